// Records which overload each call takes, so that a side checker need not compare the arguments again.
import type ts from "typescript";
import type { OverloadScope } from "../../upstream/scopes.ts";

/** Upstream's `resolveCall`, which picks one of the signatures. */
export type ResolveCall = (
    call: ts.CallLikeExpression,
    signatures: readonly ts.Signature[],
    ...rest: unknown[]
) => ts.Signature;

/** The declaration of the signature that fits the call, or "none" if no signature does. */
export type Overload = ts.Node | "none";

/**
 * A list resolves a call with inference blocked at one node, and signature help with a number of arguments. Either can
 * take another overload than the normal resolution, whose mode is `undefined`.
 */
export type Mode = ts.Node | number | undefined;

interface Resolution {
    /** The overload that was tried last, and the relation that its arguments were compared by. */
    tried?: ts.Node;
    relation?: object;
    /** The overload that gave the call's callbacks their parameter types, which upstream does only once. */
    typedCallbacks?: ts.Node;
    hasFailed?: boolean;
    /** What the call came to the last time that it was resolved in this mode. */
    readonly earlier?: Overload | "varies";
}

export interface Overloads {
    readonly scope: OverloadScope;
    /** By the links of a call, so that a checker forgets these with them. */
    readonly resolutions: WeakMap<ts.NodeLinks, Map<Mode, Resolution>>;
    blockedNode: ts.Node | undefined;
    /** What the filters of `ElementType` came to in this program, by their keys. See `tagFilters.ts`. */
    readonly tagOutcomes: Map<string, string | false>;
}

export function createOverloads(role: ts.CheckerRole, getScope: () => OverloadScope): Overloads | undefined {
    const servesRequests = role === undefined || role === "origin" || role === "twin";
    if (!servesRequests) return undefined;
    return { scope: getScope(), resolutions: new WeakMap(), blockedNode: undefined, tagOutcomes: new Map() };
}

export function getMode({ scope, blockedNode }: Overloads): Mode {
    return scope.isInferencePartiallyBlocked ? blockedNode : scope.apparentArgumentCount;
}

function getResolution({ scope, resolutions }: Overloads, call: ts.Node, mode: Mode): Resolution | undefined {
    return resolutions.get(scope.getNodeLinks(call))?.get(mode);
}

/** Nothing if the call was not resolved in that mode, or if trying only that overload would give other types. */
export function getOverload(overloads: Overloads, call: ts.Node, mode: Mode): Overload | undefined {
    const resolution = getResolution(overloads, call, mode);
    const outcome = resolution && getOutcome(resolution);
    return outcome === "varies" ? undefined : outcome;
}

function getOutcome({ tried, typedCallbacks, hasFailed, earlier }: Resolution): Overload | "varies" {
    const outcome = hasFailed ? "none" : tried;
    const isSettled = (typedCallbacks ?? outcome) === outcome && (earlier ?? outcome) === outcome;
    return outcome && isSettled ? outcome : "varies";
}

export function noteBlockedNode(overloads: Overloads | undefined, node: ts.Node): void {
    if (overloads) overloads.blockedNode = node;
}

export function noteCall(overloads: Overloads | undefined, call: ts.Node): void {
    if (!overloads) return;
    const links = overloads.scope.getNodeLinks(call);
    const byMode = overloads.resolutions.get(links) ?? new Map<Mode, Resolution>();
    const mode = getMode(overloads);
    const last = byMode.get(mode);
    byMode.set(mode, { earlier: last && getOutcome(last) });
    overloads.resolutions.set(links, byMode);
}

export function noteAttempt(
    overloads: Overloads | undefined,
    call: ts.Node,
    { declaration }: ts.Signature,
    relation: object,
    isReporting: boolean,
): void {
    const resolution = overloads && !isReporting && getResolution(overloads, call, getMode(overloads));
    if (!resolution) return;
    // Upstream tries an overload a second time, with the callbacks, once the other arguments fit.
    if (resolution.tried === declaration && resolution.relation === relation) resolution.typedCallbacks ??= declaration;
    resolution.tried = declaration;
    resolution.relation = relation;
}

export function noteFailure(overloads: Overloads | undefined, call: ts.Node): void {
    const resolution = overloads && getResolution(overloads, call, getMode(overloads));
    if (resolution) resolution.hasFailed = true;
}
