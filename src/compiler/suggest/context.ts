import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { hasSuggestTags } from "./tags.ts";

/** The role of the checker that checks a program's tags and nothing else. */
export const tagRole = "tags";

/** What a checker knows of written tags. Where a program has none there is none, and no hook that needs it acts. */
export interface TagContext {
    readonly role: unknown;
    readonly scope: TagCheckerScope;
}

/** A role is what `createTypeChecker` is given. The tag checker's is an object, through which it hands back its context. */
interface TagCheckerRequest {
    context?: TagContext;
}

export function declaresType(declaration: ts.Node): boolean {
    return (
        ts.isTypeAliasDeclaration(declaration) ||
        ts.isJSDocTypedefTag(declaration) ||
        ts.isTypeParameterDeclaration(declaration)
    );
}

export function createTagContext(
    program: ts.Program,
    role: unknown,
    getScope: () => TagCheckerScope,
): TagContext | undefined {
    if (!hasSuggestTags(program)) return undefined;
    const request = typeof role === "object" ? (role as TagCheckerRequest) : undefined;
    const context = { role: request ? tagRole : role, scope: getScope() };
    if (request) request.context = context;
    return context;
}

const tagCheckers = new WeakMap<ts.Program, TagContext>();

/** The one that checks and emits the program's tags. */
export function getTagChecker(program: ts.Program): TagContext {
    let context = tagCheckers.get(program);
    if (!context) tagCheckers.set(program, (context = createTagChecker(program)));
    return context;
}

/** The program must have tags. */
export function createTagChecker(program: ts.Program): TagContext {
    const request: TagCheckerRequest = {};
    ts.createTypeChecker(program, request);
    return request.context!;
}

/** `--generateTrace` lists types by id, and each checker counts from one. */
export function leaveOutOfTrace(): undefined {
    return undefined;
}
