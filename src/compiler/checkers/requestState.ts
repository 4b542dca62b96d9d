import type ts from "typescript";
import type { SideChecker } from "../origins/sideChecker.ts";
import type { Mode, Overload, Overloads } from "./overloads.ts";
import type { TypeName } from "./typeNames.ts";

export interface Budget {
    stepsLeft: number;
}

/** What another checker has found out about a call. */
export interface KnownOverload {
    readonly overload: Overload;
    /** Whether the overloads before it must still be tried. */
    readonly triesOthers: boolean;
}

/** One instance of a conditional type that `tagFilters.ts` describes. */
export interface TagFilter {
    readonly node: ts.ConditionalTypeNode;
    readonly typeArguments: readonly TypeName[];
    readonly key: string;
}

/** The tag, or `false` for `never`. */
export type TagOutcome = string | false;

/** The members of a variable's declared union, and those that its initializer fits, by the keys of their names. */
export interface Narrowing {
    readonly declared: readonly string[];
    readonly kept: readonly string[];
}

export interface KnownResults {
    getNarrowing(variable: ts.VariableDeclaration): Narrowing | undefined;
    getTagOutcome(filter: TagFilter): TagOutcome | undefined;
    getOverload(call: ts.CallLikeExpression, mode: Mode): KnownOverload | undefined;
    /** The overload that a call takes, if it is generic and the plain checker has found a primitive as its result. */
    getOverloadWithPrimitiveResult(call: ts.CallExpression): ts.Node | undefined;
    getVariances(declaration: ts.Declaration): number[] | undefined;
}

/** What a side checker is given for one request. */
export interface Assignment {
    readonly budget: Budget;
    readonly known: KnownResults;
}

/** The state of a side checker that serves requests. */
export interface RequestState {
    readonly side: SideChecker;
    readonly overloads: Overloads;
    assignment: Assignment | undefined;
    /** The call being resolved, if its overload is known. */
    knownCall: (KnownOverload & { readonly call: ts.Node }) | undefined;
}

export function createRequestState(
    side: SideChecker | undefined,
    overloads: Overloads | undefined,
): RequestState | undefined {
    return side && overloads && { side, overloads, assignment: undefined, knownCall: undefined };
}
