import ts from "typescript";
import type { SideChecker } from "./sideChecker.ts";
import type { OriginSet } from "./originSets.ts";

/** How an open type's literals follow from its inputs. With no recipe, they are the inputs' own. */
export interface Recipe {
    /** Equal for recipes that do the same. */
    readonly key: string;
    /** The union as written, which gives the literals their order and their doc comments. */
    readonly written?: ts.UnionTypeNode;
    /** The values of the attachment that the literals come from. */
    readonly attached?: ts.Node;
    /** The alias that the type is printed as. Only the first input has its literals. */
    readonly alias?: ts.Symbol;
    /** Whether the type is printed as its first input is. */
    readonly keepsAlias?: boolean;
    readonly isApproximate?: boolean;
    /** Whether the first input is an order hint. */
    readonly givesOrderHint?: boolean;
    /** Runs when the literals are first read. */
    derive?(inputs: readonly ts.Type[], side: SideChecker): OriginSet;
}

/** A wide type with origin literals. It points to where they come from, and never holds a copy of them. */
export interface OpenType extends ts.Type {
    readonly plainForm: ts.Type;
    readonly originInputs: readonly ts.Type[];
    readonly recipe: Recipe | undefined;
    readonly hasGenericInputs: boolean;
    /** Whether the literals may be more than the closed union would give. See `approximation.ts`. */
    readonly isApproximate: boolean;
    /** See `workarounds.ts`. */
    readonly orderHints: readonly ts.Type[];
}

export const patternFlags = ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping;
export const wideFlags = ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt | patternFlags;
export const literalFlags = ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral | ts.TypeFlags.BigIntLiteral;
/** `any` and `unknown` have literals only where those are written beside the keyword, or in a tag. */
export const openableFlags = wideFlags | ts.InternalTypeFlags.AnyOrUnknown;

/** What upstream keeps on the kinds of type that can be open. */
const copiedFields = ["intrinsicName", "objectFlags", "texts", "types", "symbol", "type"];

export function isOpen(type: ts.Type): type is OpenType {
    return !!(type.flags & openableFlags) && (type as OpenType).plainForm !== undefined;
}

export function hasApproximateLeaf(type: ts.Type): boolean {
    return getLeaves(type).some(leaf => isOpen(leaf) && leaf.isApproximate);
}

export function isWide(type: ts.Type): boolean {
    return !!(type.flags & wideFlags);
}

export function withoutOrigins(type: ts.Type): ts.Type {
    return isOpen(type) ? type.plainForm : type;
}

/** A literal that was declared, as opposed to one that merely appears in an expression. */
export function isRegularLiteral(type: ts.Type): type is ts.LiteralType {
    return !!(type.flags & literalFlags) && (type as ts.LiteralType).freshType !== type;
}

export function getMembers(type: ts.Type): readonly ts.Type[] {
    return type.flags & ts.TypeFlags.Union ? (type as ts.UnionType).types : [type];
}

/** The members of a union, with those that are intersections taken apart too. */
export function getLeaves(type: ts.Type): readonly ts.Type[] {
    if (
        type.flags & ts.TypeFlags.Union &&
        !((type as ts.UnionType).objectFlags & ts.InternalObjectFlags.ContainsIntersections)
    )
        return getMembers(type);
    return type.flags & ts.TypeFlags.UnionOrIntersection
        ? (type as ts.UnionOrIntersectionType).types.flatMap(getLeaves)
        : [type];
}

/** Whether values of the two types are of the same primitive kind. `any` and `unknown` take every kind. */
export function sharesDomain(first: ts.Type, second: ts.Type): boolean {
    const common = (flags: ts.TypeFlags): boolean => !!(first.flags & flags && second.flags & flags);
    return (
        !!((first.flags | second.flags) & ts.InternalTypeFlags.AnyOrUnknown) ||
        common(ts.TypeFlags.StringLike) ||
        common(ts.TypeFlags.NumberLike) ||
        common(ts.TypeFlags.BigIntLike)
    );
}

export function absorbs({ scope }: SideChecker, wide: ts.Type, type: ts.Type): boolean {
    if (!sharesDomain(wide, type)) return false;
    if (!(wide.flags & patternFlags)) return true;
    const canMatch = isRegularLiteral(type) && scope.isPatternLiteralType(wide);
    return canMatch && scope.isTypeMatchedByTemplateLiteralOrStringMapping(type, wide);
}

export function isTypeVariable(type: ts.Type): boolean {
    return type.isIntersection()
        ? type.types.some(isTypeVariable)
        : !!(type.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index));
}

/** Whether the type may still be instantiated. Upstream says so of every pattern, even of `on${string}`. */
export function isGeneric({ scope }: SideChecker, type: ts.Type): boolean {
    const isGenericMember = (member: ts.Type): boolean =>
        scope.isPatternLiteralType(member)
            ? isOpen(member) && member.hasGenericInputs
            : scope.couldContainTypeVariables(member);
    return scope.couldContainTypeVariables(type) && getMembers(type).some(isGenericMember);
}

/** The wide type `plain` with those literals of the inputs that fit it. The same arguments give the same type. */
export function getOpenType(side: SideChecker, plain: ts.Type, inputs: readonly ts.Type[], recipe?: Recipe): ts.Type {
    if (!recipe && inputs.length === 0) return plain;
    if (!recipe && inputs.length === 1 && withoutOrigins(inputs[0]) === plain) return inputs[0];
    const { scope } = side;
    const key = `${plain.id}|${recipe?.key ?? ""}|${scope.getTypeListId(inputs)}`;
    let type = side.openTypes.get(key);
    if (!type) {
        const hasGenericInputs = inputs.some(input => isGeneric(side, input));
        const openInputs = (recipe?.alias ? [inputs[0]] : inputs).flatMap(getLeaves).filter(isOpen);
        const isApproximate = recipe?.isApproximate ?? openInputs.some(input => input.isApproximate);
        const orderHints = recipe?.givesOrderHint
            ? [inputs[0]]
            : [...new Set(openInputs.flatMap(input => input.orderHints))];
        type = Object.assign(scope.createType(plain.flags), {
            plainForm: plain,
            originInputs: inputs,
            recipe,
            hasGenericInputs,
            isApproximate,
            orderHints,
        });
        for (const field of copiedFields) if (field in plain) Reflect.set(type, field, Reflect.get(plain, field));
        // Upstream would rebuild a pattern to find its constraint, and so get the plain form.
        if (scope.isPatternLiteralType(plain)) type.immediateBaseConstraint = type.resolvedBaseConstraint = type;
        side.openTypes.set(key, type);
    }
    return type;
}

/** The wide type, open or not, with the literals of the inputs added to its own. */
export function addOrigins(side: SideChecker, wide: ts.Type, inputs: readonly ts.Type[]): ts.Type {
    return getOpenType(side, withoutOrigins(wide), isOpen(wide) ? [...new Set([wide, ...inputs])] : inputs);
}
