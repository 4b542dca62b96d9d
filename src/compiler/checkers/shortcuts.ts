// Work that a kept checker leaves out, because another checker has done it or because nobody reads its errors.
import type ts from "typescript";
import { getMode, type ResolveCall } from "./overloads.ts";
import type { Lifetime } from "./lifetime.ts";
import type { RequestState } from "./requestState.ts";

type CheckCall<Result> = (call: ts.Node, args: unknown, signature: ts.Signature, ...rest: unknown[]) => Result;

export function takeKnownOverload(stock: ResolveCall, request: RequestState): ResolveCall {
    return (call, signatures, ...rest) => {
        const { typedText } = request.side;
        // The twin's call must be able to fail on the text being typed.
        const mustCheck = typedText && call.pos <= typedText.pos && typedText.end <= call.end;
        const known = mustCheck ? undefined : request.assignment?.known.getOverload(call, getMode(request.overloads));
        const matches = signatures.filter(({ declaration }) => declaration === known?.overload);
        const outer = request.knownCall;
        request.knownCall =
            known && (known.overload === "none" || matches.length === 1) ? { ...known, call } : undefined;
        try {
            return stock(call, signatures, ...rest);
        } finally {
            request.knownCall = outer;
        }
    };
}

type GetVariances = (symbol: ts.Symbol, typeParameters: unknown) => number[];

/** Measuring the variances of Fastify's generic types takes seconds. Origins change no check, so they change no variance. */
export function takeKnownVariances(stock: GetVariances, request: RequestState): GetVariances {
    return (symbol, typeParameters) => {
        const declaration = symbol.declarations?.[0];
        const links = request.side.scope.getSymbolLinks(symbol);
        links.variances ??= declaration && request.assignment?.known.getVariances(declaration);
        return stock(symbol, typeParameters);
    };
}

/** A call with one signature and nothing to infer comes to that signature, whether its arguments fit or not. */
export function skipOnlySignature(
    stock: CheckCall<unknown>,
    _: Lifetime,
    candidates: readonly ts.Signature[],
): CheckCall<unknown> {
    return candidates.length === 1 && !candidates[0].typeParameters ? () => undefined : stock;
}

/** `<div style={…}>` has one signature too. In the twin a value of the user's own does not fit, and explaining why is slow. */
export function skipAttributesCheck(): () => boolean {
    return () => true;
}

type MakeSignature = (element: ts.Node, attributes: ts.Type) => ts.Signature;

/** By the links of a `JSX` namespace, so that a checker forgets these with them, and then by the attributes' type. */
const intrinsicSignatures = new WeakMap<ts.SymbolLinks, WeakMap<ts.Type, ts.Signature>>();

/** Upstream makes up a new signature at each question about a `<div>`, and so computes React's props for it again. */
export function reuseIntrinsicSignature(stock: MakeSignature, { scope }: Lifetime): MakeSignature {
    return (element, attributes) => {
        const namespace = scope.getJsxNamespaceAt(element);
        if (!namespace) return stock(element, attributes);
        const links = scope.getSymbolLinks(namespace);
        const signatures = intrinsicSignatures.get(links) ?? new WeakMap<ts.Type, ts.Signature>();
        intrinsicSignatures.set(links, signatures);
        if (!signatures.has(attributes)) signatures.set(attributes, stock(element, attributes));
        return signatures.get(attributes)!;
    };
}

/** Arity is what upstream tests first, before it infers anything. */
export function passOverOtherOverloads(stock: CheckCall<boolean>, request: RequestState): CheckCall<boolean> {
    return (call, args, signature, ...rest) =>
        request.knownCall?.call === call && !request.knownCall.triesOthers
            ? signature.declaration === request.knownCall.overload
            : stock(call, args, signature, ...rest);
}

/** Most of a costly call is in comparing its arguments with its parameters. */
export function skipArgumentChecks(stock: CheckCall<unknown>, request: RequestState): CheckCall<unknown> {
    return (call, args, signature, relation, ...rest) => {
        const known = request.knownCall?.call === call ? request.knownCall : undefined;
        // Upstream tries all overloads strictly, then all leniently. The known one must not win before the second round.
        const mustWait = known?.triesOthers && relation === request.overloads.scope.subtypeRelation;
        const fits = known && known.overload === signature.declaration && !mustWait;
        return fits ? undefined : stock(call, args, signature, relation, ...rest);
    };
}

/** To index a large union by its discriminant, upstream resolves every property of its members: 900 for a CSS object. */
export function skipDiscriminantIndex(): () => undefined {
    return () => undefined;
}

/** Upstream words no error for a call while this flag is set. Wording them is slow. */
export function muteCallErrors(): boolean {
    return true;
}
