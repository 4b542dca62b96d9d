import type ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import type { OriginSet } from "./originSets.ts";
import type { OpenType } from "./openTypes.ts";

/** The state of one origin checker. Plain checkers have none, and none of the hooks that need it. */
export interface Origins {
    /** The checker's own functions, with our hooks applied. */
    readonly scope: CheckerScope;
    readonly openTypes: Map<string, OpenType>;
    readonly openIntersections: Map<string, ts.Type>;
    readonly plainForms: Map<ts.Type, ts.Type>;
    /** For the member list of a union that has origins: the plain forms, whose order the list is in. */
    readonly plainMembers: WeakMap<readonly ts.Type[], readonly ts.Type[]>;
    readonly sets: Map<OpenType, OriginSet>;
    /** How many open types are being read, one inside another. */
    readDepth: number;
    /** Set while we evaluate types that stock never would. */
    speculation: { hitLimit: boolean } | undefined;
    /** Whether the conditional type being evaluated will send each literal through its test. */
    isTestingEachLiteral: boolean;
    /** For each call, the type arguments last inferred for each of its generic signatures. */
    readonly inferences: Map<ts.Node, Map<ts.Signature, readonly ts.Type[]>>;
    /** Whether inference passes over rest arguments that hold the text being typed. */
    isSkippingRestArguments: boolean;
}

export const originRole = "origin";

export function createOrigins(role: unknown, getScope: () => CheckerScope): Origins | undefined {
    return role !== originRole
        ? undefined
        : {
              scope: getScope(),
              openTypes: new Map(),
              openIntersections: new Map(),
              plainForms: new Map(),
              plainMembers: new WeakMap(),
              sets: new Map(),
              readDepth: 0,
              speculation: undefined,
              isTestingEachLiteral: false,
              inferences: new Map(),
              isSkippingRestArguments: false,
          };
}
