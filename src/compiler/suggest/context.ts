import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";
import { getSubject } from "./subjects.ts";
import { getSuggestTags, hasSuggestTags, type SuggestTag } from "./tags.ts";

/** The role of the checker that checks a program's tags and nothing else. */
export const tagRole = "tags";

/** What a checker knows of `@suggest`. Where a program has no tags there is none, and no hook that needs it acts. */
export interface TagContext {
    readonly program: ts.Program;
    readonly role: unknown;
    readonly scope: TagCheckerScope;
    /** One symbol can be both a value and a type. */
    getTags(symbol: ts.Symbol | undefined, meaning: "value" | "type"): readonly SuggestTag[];
}

const noTags: readonly SuggestTag[] = [];
const tagsBySubject = new WeakMap<ts.Program, Map<ts.Node, SuggestTag[]>>();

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
    return {
        program,
        role,
        scope: getScope(),
        getTags(symbol, meaning) {
            const byDeclaration = getTagsBySubject(program);
            let found: readonly SuggestTag[] = noTags;
            for (const declaration of symbol?.declarations ?? []) {
                const tags = byDeclaration.get(declaration);
                if (tags && declaresType(declaration) === (meaning === "type")) found = [...found, ...tags];
            }
            return found;
        },
    };
}

/** Made on first use, because subjects are found through parent pointers, which the binder sets. */
export function getTagsBySubject(program: ts.Program): ReadonlyMap<ts.Node, readonly SuggestTag[]> {
    let groups = tagsBySubject.get(program);
    if (!groups) tagsBySubject.set(program, (groups = groupBySubject(program)));
    return groups;
}

function groupBySubject(program: ts.Program): Map<ts.Node, SuggestTag[]> {
    const groups = new Map<ts.Node, SuggestTag[]>();
    for (const tag of hasSuggestTags(program) ? program.getSourceFiles().flatMap(getSuggestTags) : []) {
        const subject = tag.isMalformed ? undefined : getSubject(tag);
        if (!subject) continue;
        addToGroup(groups, subject.declaration, tag);
        if (ts.isSetAccessor(subject.declaration)) addToGroup(groups, subject.declaration.parameters[0], tag);
    }
    return groups;
}
