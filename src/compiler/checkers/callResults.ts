// A call of `draw<T>(options: Options<T>): string` gives `string` whatever is inferred for `T`. So where only its
// result is wanted, its arguments need not be read.
import ts from "typescript";
import { holdsInEveryCall } from "../attachments/attachment.ts";
import { getAttachmentsOfResult } from "../attachments/copies.ts";
import { getMembers } from "../origins/openTypes.ts";
import type { RequestState } from "./requestState.ts";

type CheckCall = (call: ts.CallExpression | ts.NewExpression, mode: unknown) => ts.Type;

const fixedFlags =
    ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Literal | ts.TypeFlags.Undefined | ts.TypeFlags.Null;

export function isFixedPrimitive(type: ts.Type): boolean {
    return getMembers(type).every(({ flags }) => flags & fixedFlags);
}

export function takeFixedResult(stock: CheckCall, request: RequestState): CheckCall {
    const { scope } = request.side;
    const getFixedResult = (call: ts.CallExpression): ts.Type | undefined => {
        const overload = request.assignment?.known.getOverloadWithPrimitiveResult(call);
        if (!overload || ts.isOptionalChain(call) || scope.getNodeLinks(call).resolvedSignature) return undefined;
        if (!ts.isIdentifier(call.expression) && !ts.isPropertyAccessExpression(call.expression)) return undefined;
        const signatures = scope.getTypeOfExpression(call.expression).getCallSignatures();
        const [signature, other] = signatures.filter(({ declaration }) => declaration === overload);
        // With an entry for `get("mode")` alone, the result does depend on the arguments.
        if (!signature || other || !getAttachmentsOfResult(signature).every(holdsInEveryCall)) return undefined;
        const result = signature.getReturnType();
        return isFixedPrimitive(result) && !scope.couldContainTypeVariables(result) ? result : undefined;
    };
    return (call, mode) => (ts.isCallExpression(call) && getFixedResult(call)) || stock(call, mode);
}
