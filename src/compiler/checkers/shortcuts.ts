// During a request, a side checker takes over what the plain checker has found, and does not find it again.
import type ts from "typescript";
import type { SideChecker } from "../origins/sideChecker.ts";

export interface Shortcuts {
    /** The declaration of the signature that a call takes, where that is known. */
    getChoice(call: ts.Node): ts.Node | undefined;
    /** An expression whose expected type is known from a declaration. */
    anchor?: { readonly node: ts.Node; readonly type: ts.Type };
}

type ResolveCall = (
    call: ts.CallLikeExpression,
    signatures: readonly ts.Signature[],
    ...rest: unknown[]
) => ts.Signature;
type CheckCall<Result> = (call: ts.Node, args: unknown, signature: ts.Signature, ...rest: unknown[]) => Result;
type GetContextualType = (node: ts.Node, contextFlags: unknown) => ts.Type | undefined;

export function takeKnownOverload(stock: ResolveCall, side: SideChecker): ResolveCall {
    return (call, signatures, ...rest) => {
        const choice = side.shortcuts?.getChoice(call);
        const isKnown = choice && signatures.filter(({ declaration }) => declaration === choice).length === 1;
        // The twin's call must be able to fail on the text being typed.
        const mustCheck = side.typedText && call.pos <= side.typedText.pos && side.typedText.end <= call.end;
        const outer = side.knownCall;
        side.knownCall = isKnown && !mustCheck ? { call, choice } : undefined;
        // Should the API ask for this checker's errors later, the arguments are checked then.
        if (side.knownCall) side.scope.checkNodeDeferred(call);
        try {
            return stock(call, signatures, ...rest);
        } finally {
            side.knownCall = outer;
        }
    };
}

/** Arity is what upstream tests first, before it infers anything. */
export function passOverOtherOverloads(stock: CheckCall<boolean>, side: SideChecker): CheckCall<boolean> {
    return (call, args, signature, ...rest) =>
        side.knownCall?.call === call
            ? signature.declaration === side.knownCall.choice
            : stock(call, args, signature, ...rest);
}

/** Most of a costly call is in comparing its arguments with its parameters. */
export function skipArgumentChecks(stock: CheckCall<unknown>, side: SideChecker): CheckCall<unknown> {
    return (call, args, signature, ...rest) =>
        side.knownCall?.call === call ? undefined : stock(call, args, signature, ...rest);
}

export function startAtAnchor(stock: GetContextualType, side: SideChecker): GetContextualType {
    return (node, contextFlags) => {
        const anchor = side.shortcuts?.anchor;
        return anchor?.node === node ? anchor.type : stock(node, contextFlags);
    };
}
