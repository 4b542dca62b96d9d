// Nobody wrote the `2` in the length of `[number, number] | number[]`, so it is no suggestion.
import ts from "typescript";
import { getMembers, withoutOrigins } from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";

type CreateProperty = (owner: ts.UnionOrIntersectionType, name: string, ...rest: unknown[]) => ts.Symbol | undefined;

export function forgetTupleLengths(stock: CreateProperty, { scope }: SideChecker): CreateProperty {
    return (owner, name, ...rest) => {
        const { checker } = scope;
        const property = stock(owner, name, ...rest);
        if (
            name !== "length" ||
            !property?.links ||
            !owner.isUnion() ||
            !owner.types.some(type => checker.isTupleType(type))
        )
            return property;
        const lengths = owner.types.flatMap(
            type => checker.getTypeOfPropertyOfType(checker.getApparentType(type), name) ?? [],
        );
        const hasAnyLength = lengths.flatMap(getMembers).map(withoutOrigins).includes(checker.getNumberType());
        if (hasAnyLength && lengths.flatMap(getMembers).every(({ flags }) => flags & ts.TypeFlags.NumberLike))
            property.links.type = checker.getNumberType();
        return property;
    };
}
