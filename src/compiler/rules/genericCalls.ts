// In a generic call, a closed union completes because the half-typed text does not fit it, so that inference falls back
// on it. An open union takes any text, and inference never gets there. These find the type that it would have got to.
import ts from "typescript";
import type { Origins } from "../origins/origins.ts";
import { getMembers } from "../origins/openTypes.ts";

type InferTypeArguments = (
    call: ts.CallLikeExpression,
    signature: ts.Signature,
    ...rest: unknown[]
) => readonly ts.Type[];
type GetRestType = (args: readonly ts.Expression[], index: number, ...rest: unknown[]) => ts.Type;

export function watchInference(stock: InferTypeArguments, origins: Origins): InferTypeArguments {
    return (call, signature, ...rest) => {
        const typeArguments = stock(call, signature, ...rest);
        origins.inferences.set(
            call,
            (origins.inferences.get(call) ?? new Map<ts.Signature, readonly ts.Type[]>()).set(signature, typeArguments),
        );
        return typeArguments;
    };
}

/** Upstream infers nothing from the argument being typed, but it does infer from the tuple of rest arguments that holds it. */
export function skipEditedRestArguments(stock: GetRestType, origins: Origins): GetRestType {
    const { scope } = origins;
    return (args, index, ...rest) =>
        origins.isSkippingRestArguments && args.slice(index).some(scope.hasSkipDirectInferenceFlag)
            ? scope.silentNeverType
            : stock(args, index, ...rest);
}

/** The types that the constraints of the nearest call's type parameters, or its other arguments, expect of the literal. */
export function getFallbackTypes(origins: Origins, literal: ts.StringLiteralLike): ts.Type[] {
    const { scope } = origins;
    const call = ts.findAncestor(literal, ts.isCallLikeExpression);
    const inferences = call && origins.inferences.get(call);
    if (!inferences || origins.openTypes.size === 0) return [];
    const fromConstraints = [...inferences].flatMap(([signature, typeArguments]) => {
        const parameters = signature.typeParameters ?? [];
        const type = parameters.some(parameter => parameter.getConstraint())
            ? getUninstantiatedType(origins, literal, call, signature)
            : undefined;
        if (!type) return [];
        const mapper = scope.createTypeMapper(parameters, typeArguments);
        return getMembers(type).map(member =>
            scope.instantiateType(
                (parameters.includes(member) && scope.getConstraintOfTypeParameter(member)) || member,
                mapper,
            ),
        );
    });
    const hasGenericRest = [...inferences.keys()].some(signature =>
        scope.getNonArrayRestType(signature)?.isTypeParameter(),
    );
    return hasGenericRest ? [...getTypeWithoutRestArguments(origins, literal), ...fromConstraints] : fromConstraints;
}

/** Whether the call follows the text as it is typed, and is not held to a type that was inferred elsewhere. */
export function takesTypedText({ scope }: Origins, literal: ts.StringLiteralLike): boolean {
    const type = scope.checker.getContextualType(literal);
    return !type || scope.checker.isTypeAssignableTo(scope.getStringLiteralType(literal.text), type);
}

/** For `paint.call(null, "|")`: what `paint` takes. */
function getTypeWithoutRestArguments(origins: Origins, literal: ts.StringLiteralLike): ts.Type[] {
    origins.isSkippingRestArguments = true;
    const type = origins.scope.checker.getContextualType(literal, ts.ContextFlags.IgnoreNodeInferences);
    origins.isSkippingRestArguments = false;
    return type ? [type] : [];
}

function getUninstantiatedType(
    { scope }: Origins,
    literal: ts.StringLiteralLike,
    call: ts.Node,
    signature: ts.Signature,
): ts.Type | undefined {
    const links = scope.getNodeLinks(call);
    const { resolvedSignature } = links;
    links.resolvedSignature = signature;
    const type = scope.checker.getContextualType(literal);
    links.resolvedSignature = resolvedSignature;
    return type;
}
