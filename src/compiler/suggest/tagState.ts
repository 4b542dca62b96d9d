import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { hasSuggestTags } from "./tags.ts";

/** The role of the checker that checks a program's tags and nothing else. */
export const tagRole = "tags";

/** What a checker knows of written tags. Where a program has none there is none, and no hook that needs it acts. */
export interface TagState {
    readonly role: unknown;
    readonly scope: TagCheckerScope;
}

/** A role is what `createTypeChecker` is given. The tag checker's is an object, through which it hands back its tagState. */
interface TagCheckerRequest {
    tagState?: TagState;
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
    role: unknown,
    getScope: () => TagCheckerScope,
): TagState | undefined {
    if (!hasSuggestTags(program)) return undefined;
    const request = typeof role === "object" ? (role as TagCheckerRequest) : undefined;
    const tagState = { role: request ? tagRole : role, scope: getScope() };
    if (request) request.tagState = tagState;
    return tagState;
}

const tagCheckers = new WeakMap<ts.Program, TagState>();

/** The one that checks and emits the program's tags. */
export function getTagChecker(program: ts.Program): TagState {
    let tagState = tagCheckers.get(program);
    if (!tagState) tagCheckers.set(program, (tagState = createTagChecker(program)));
    return tagState;
}

/** The program must have tags. */
export function createTagChecker(program: ts.Program): TagState {
    const request: TagCheckerRequest = {};
    ts.createTypeChecker(program, request);
    return request.tagState!;
}

/** `--generateTrace` lists types by id, and each checker counts from one. */
export function leaveOutOfTrace(): undefined {
    return undefined;
}
