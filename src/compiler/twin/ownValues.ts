// The closed twin rejects a value of the user's own, which the real type accepts. That must not spoil the rest of a call.
import ts from "typescript";
import { getMembers, literalFlags, sharesDomain, wideFlags } from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";

type GetInferredType = (context: ts.InferenceContext, index: number) => ts.Type;

/** For `header("X-Mine", …)`, upstream would infer every known name in place of the one that does not fit. */
export function inferOwnValues(stock: GetInferredType, twin: SideChecker): GetInferredType {
    const { scope } = twin;
    return (context, index) => {
        const inference = context.inferences[index];
        const wasInferred = !!inference.inferredType;
        const inferred = stock(context, index);
        const values = wasInferred ? undefined : inference.candidates?.flatMap(getMembers);
        if (!values || !scope.getConstraintOfTypeParameter(inference.typeParameter)) return inferred;
        if (!values.some(value => hasOwnValue(twin, value, inferred))) return inferred;
        if (!inference.contraCandidates && values.every(({ flags }) => flags & ts.TypeFlags.Object))
            return (inference.inferredType = scope.checker.getWidenedType(scope.getUnionType(values)));
        if (
            !values.every(({ flags }) => flags & (literalFlags | wideFlags)) ||
            values.some(value => isTypedText(twin, value))
        )
            return inferred;
        const wide = values.find(value => !value.isLiteral());
        inference.inferredType = wide ?? scope.getUnionType(values.map(scope.getRegularTypeOfLiteralType));
        return inference.inferredType;
    };
}

function isTypedText({ typedText }: SideChecker, value: ts.Type): boolean {
    return value.isStringLiteral() && value.value === typedText?.text;
}

/** How deep in an argument a value of the user's own is looked for. */
const deepest = 5;

/** Whether the value is `"mine"`, or has it inside as `{ color: "mine" }` does, where the closed type has other literals. */
function hasOwnValue(twin: SideChecker, value: ts.Type, closed: ts.Type, depth = 0): boolean {
    const { checker } = twin.scope;
    if (value === closed || depth > deepest || isTypedText(twin, value)) return false;
    if (value.isUnion()) return value.types.some(member => hasOwnValue(twin, member, closed, depth));
    // Inside an array, the text being typed may have been widened to `string`.
    if (value.flags & (depth && twin.typedText ? literalFlags : literalFlags | wideFlags))
        return (
            getMembers(closed).some(member => member.isLiteral() && sharesDomain(member, value)) &&
            !checker.isTypeAssignableTo(value, closed)
        );
    const expected = closed.getNonNullableType();
    const hasInside = (part: ts.Type | undefined, closedPart: ts.Type | undefined): boolean =>
        !!part && !!closedPart && hasOwnValue(twin, part, closedPart, depth + 1);
    if (checker.isArrayLikeType(value)) return hasInside(value.getNumberIndexType(), expected.getNumberIndexType());
    const properties = ts.getObjectFlags(value) & ts.ObjectFlags.Anonymous ? value.getProperties() : [];
    return properties.some(property =>
        hasInside(
            checker.getTypeOfSymbol(property),
            checker.getTypeOfPropertyOfType(expected, property.name) ?? expected.getStringIndexType(),
        ),
    );
}

/** The text being typed is no value yet. That it does not fit is what makes upstream fall back on the known ones. */
export function whileTyping<T>(twin: SideChecker, literal: ts.StringLiteralLike, action: () => T): T {
    twin.typedText = literal;
    try {
        return twin.scope.runWithoutResolvedSignatureCaching(literal, action);
    } finally {
        twin.typedText = undefined;
    }
}
