// The call and the overloads that upstream made signature help for.
import type ts from "typescript";

export interface HelpedCall {
    readonly candidates: readonly ts.Signature[];
    readonly argumentList: ts.ArgumentListInfo;
}

type CreateItems = (
    candidates: readonly ts.Signature[],
    resolved: ts.Signature,
    argumentList: ts.ArgumentListInfo,
    ...rest: unknown[]
) => ts.SignatureHelpItems;

const calls = new WeakMap<ts.SignatureHelpItems, HelpedCall>();

export function captureCandidates(stock: CreateItems): CreateItems {
    return (candidates, resolved, argumentList, ...rest) => {
        const help = stock(candidates, resolved, argumentList, ...rest);
        calls.set(help, { candidates, argumentList });
        return help;
    };
}

/** Once only, so that an answer that a client keeps does not keep a checker. */
export function takeHelpedCall(help: ts.SignatureHelpItems): HelpedCall | undefined {
    const call = calls.get(help);
    calls.delete(help);
    return call;
}
