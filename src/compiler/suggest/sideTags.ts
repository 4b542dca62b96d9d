// The tags that feed the side checkers, by what they are about.
import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { declaresType } from "./context.ts";
import { getAllTags } from "./syntheticTags.ts";
import { getSubject } from "./subjects.ts";
import { getEnclosingSuggestTag, getNamesIn, type SuggestTag } from "./tags.ts";

/** Where a program has no tags there is none, and no hook that needs it acts. */
export interface SideTags {
    readonly scope: TagCheckerScope;
    /** One symbol can be both a value and a type. */
    getTags(symbol: ts.Symbol | undefined, meaning: "value" | "type"): readonly SuggestTag[];
    /** With no braces, what names something unknown is prose. */
    isUsable(tag: SuggestTag): boolean;
}

const noTags: readonly SuggestTag[] = [];
const tagsOfPrograms = new WeakMap<ts.Program, readonly SuggestTag[]>();
const tagsBySubject = new WeakMap<ts.Program, Map<ts.Node, SuggestTag[]>>();

/** The well-formed tags, written or synthetic. The program must be bound. */
export function getTagsOfProgram(program: ts.Program): readonly SuggestTag[] {
    let tags = tagsOfPrograms.get(program);
    if (!tags)
        tagsOfPrograms.set(
            program,
            (tags = program
                .getSourceFiles()
                .flatMap(getAllTags)
                .filter(tag => !tag.isMalformed)),
        );
    return tags;
}

export function hasAnyTags(program: ts.Program): boolean {
    return getTagsOfProgram(program).length > 0;
}

export function getTagsBySubject(program: ts.Program): ReadonlyMap<ts.Node, readonly SuggestTag[]> {
    let groups = tagsBySubject.get(program);
    if (!groups) tagsBySubject.set(program, (groups = groupBySubject(getTagsOfProgram(program))));
    return groups;
}

function groupBySubject(tags: readonly SuggestTag[]): Map<ts.Node, SuggestTag[]> {
    const groups = new Map<ts.Node, SuggestTag[]>();
    for (const tag of tags) {
        const subject = getSubject(tag);
        if (!subject) continue;
        addToGroup(groups, subject.declaration, tag);
        if (ts.isSetAccessor(subject.declaration)) addToGroup(groups, subject.declaration.parameters[0], tag);
    }
    return groups;
}

export function createSideTags(
    program: ts.Program,
    side: SideChecker | undefined,
    getScope: () => TagCheckerScope,
): SideTags | undefined {
    if (!side || !hasAnyTags(program)) return undefined;
    return readTags(getScope());
}

/** It is a function of its own so that its closures hold no program. */
function readTags(scope: TagCheckerScope): SideTags {
    const resolves = (name: ts.EntityName): boolean =>
        !!scope.resolveEntityName(name, ts.isInTypeQuery(name) ? ts.SymbolFlags.Value : ts.SymbolFlags.Type, true);
    const isUsable = (tag: SuggestTag): boolean =>
        !tag.isSynthetic ||
        getNamesIn(tag).every(name => resolves(ts.isInTypeQuery(name) ? ts.getFirstIdentifier(name) : name));
    return {
        scope,
        isUsable,
        getTags(symbol, meaning) {
            const byDeclaration = getTagsBySubject(scope.host);
            let found = noTags;
            for (const declaration of symbol?.declarations ?? []) {
                const tags = byDeclaration.get(declaration);
                if (tags && declaresType(declaration) === (meaning === "type"))
                    found = [...found, ...tags.filter(isUsable)];
            }
            return found;
        },
    };
}

/** Resolving a name marks it as used, on a symbol that all checkers share. A synthetic tag must not hide an unused name. */
export function leaveNamesUnused(
    stock: (name: ts.EntityName, ...rest: unknown[]) => ts.Symbol,
    { scope }: SideTags,
): typeof stock {
    return (name, ...rest) => {
        if (!ts.isIdentifier(name) || !getEnclosingSuggestTag(name)?.isSynthetic) return stock(name, ...rest);
        const symbol = scope.checker.resolveName(ts.idText(name), name, ts.SymbolFlags.All, false);
        const mark = symbol?.isReferenced;
        const resolved = stock(name, ...rest);
        if (symbol) symbol.isReferenced = mark;
        return resolved;
    };
}
