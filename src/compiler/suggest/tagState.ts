import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { hasSuggestTags } from "./tags.ts";

/** What a checker knows of written tags. Where a program has none there is none, and no hook that needs it acts. */
export interface TagState {
    readonly role: ts.CheckerRole;
    readonly scope: TagCheckerScope;
}

export function declaresType(declaration: ts.Node): boolean {
    return (
        ts.isTypeAliasDeclaration(declaration) ||
        ts.isJSDocTypedefTag(declaration) ||
        ts.isTypeParameterDeclaration(declaration)
    );
}

export function createTagState(
    program: ts.Program,
    role: ts.CheckerRole,
    getScope: () => TagCheckerScope,
): TagState | undefined {
    if (!hasSuggestTags(program)) return undefined;
    const tagState = { role, scope: getScope() };
    if (role === "tags") newestTagChecker = tagState;
    return tagState;
}

/** Set while `createTagChecker` runs. `tsc` has no other way from a checker to its state. */
let newestTagChecker: TagState | undefined;
const tagCheckers = new WeakMap<ts.Program, TagState>();

/** The one that checks and emits the program's tags. */
export function getTagChecker(program: ts.Program): TagState {
    if (!tagCheckers.has(program)) tagCheckers.set(program, createTagChecker(program));
    return tagCheckers.get(program)!;
}

/** The program must have tags. */
export function createTagChecker(program: ts.Program): TagState {
    try {
        ts.createTypeChecker(program, "tags");
        return newestTagChecker!;
    } finally {
        newestTagChecker = undefined;
    }
}

/** `--generateTrace` lists types by id, and each checker counts from one. */
export function leaveOutOfTrace(): undefined {
    return undefined;
}
