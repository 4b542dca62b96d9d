// The closed twin rejects a value of the user's own, which the real type accepts. That must not spoil the rest of a call.
import type ts from "typescript";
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
        const isOwnValue = (value: ts.Type): boolean => {
            const isOfSameKind = getMembers(inferred).some(member => member.isLiteral() && sharesDomain(member, value));
            return isOfSameKind && !scope.checker.isTypeAssignableTo(value, inferred);
        };
        const hasOwnValue = values?.every(value => value.flags & (literalFlags | wideFlags)) && values.some(isOwnValue);
        const isTypedText = (value: ts.Type): boolean =>
            value.isStringLiteral() && value.value === twin.typedText?.text;
        if (!hasOwnValue || values!.some(isTypedText) || !scope.getConstraintOfTypeParameter(inference.typeParameter))
            return inferred;
        const wide = values!.find(value => !value.isLiteral());
        inference.inferredType = wide ?? scope.getUnionType(values!.map(scope.getRegularTypeOfLiteralType));
        return inference.inferredType;
    };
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
