// The tags that feed the side checkers, by what they are about.
import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { declaresType } from "./tagState.ts";
import { getSubject } from "./subjects.ts";
import { getAllTags } from "./syntheticTags.ts";
import { getEnclosingSuggestTag, getNamesIn, type SuggestTag } from "./tags.ts";

export interface SideTags {
    readonly scope: TagCheckerScope;
    /** Those that hold wherever the symbol is used. One symbol can be both a value and a type. */
    getTags(symbol: ts.Symbol | undefined, meaning: "value" | "type"): readonly SuggestTag[];
    /** Those from a values file that hold only in some calls, or for one owner. */
    getScopedTags(symbol: ts.Symbol): readonly SuggestTag[];
    getTagsOfOwner(symbol: ts.Symbol | undefined): readonly SuggestTag[];
    /** With no braces, what names something unknown is prose. */
    isUsable(tag: SuggestTag): boolean;
}

export type TagsByNode = Pick<ReadonlyMap<ts.Node, readonly SuggestTag[]>, "get">;

/** The tags from values files. */
export interface ValueTags {
    readonly own: readonly SuggestTag[];
    readonly builtIn: TagsByNode | undefined;
}

const noTags: readonly SuggestTag[] = [];
const noValueTags: ValueTags = { own: noTags, builtIn: undefined };
const valueTagsOfPrograms = new WeakMap<ts.Program, ValueTags>();
const writtenBySubject = new WeakMap<ts.Program, TagsByNode>();
const valuesBySubject = new WeakMap<readonly SuggestTag[], TagsByNode>();

export function getValueTags(program: ts.Program): ValueTags {
    return valueTagsOfPrograms.get(program) ?? noValueTags;
}

export function setValueTags(program: ts.Program, tags: ValueTags): void {
    valueTagsOfPrograms.set(program, tags);
}

/** The well-formed tags about a declaration: written, synthetic or from a values file. The program must be bound. */
export function getTagsOfDeclaration(program: ts.Program, declaration: ts.Node): readonly SuggestTag[] {
    const { own, builtIn } = getValueTags(program);
    const groups = [getWrittenTags(program), getBySubject(own), builtIn];
    return groups.flatMap(group => group?.get(declaration) ?? noTags);
}

function getWrittenTags(program: ts.Program): TagsByNode {
    let groups = writtenBySubject.get(program);
    if (!groups) {
        const tags = program.getSourceFiles().flatMap(getAllTags);
        writtenBySubject.set(program, (groups = groupBySubject(tags.filter(tag => !tag.isMalformed))));
    }
    return groups;
}

function getBySubject(tags: readonly SuggestTag[]): TagsByNode {
    let groups = valuesBySubject.get(tags);
    if (!groups) valuesBySubject.set(tags, (groups = groupBySubject(tags)));
    return groups;
}

function groupBySubject(tags: readonly SuggestTag[]): TagsByNode {
    const groups = new Map<ts.Node, SuggestTag[]>();
    for (const tag of tags) {
        const subject = tag.match?.subject ?? getSubject(tag)?.declaration;
        if (!subject) continue;
        addToGroup(groups, subject, tag);
        if (ts.isSetAccessor(subject)) addToGroup(groups, subject.parameters[0], tag);
    }
    return groups;
}

function isScoped({ match }: SuggestTag): boolean {
    return !!match && (!!match.owner || match.selectors.length > 0);
}

export function createSideTags(
    role: unknown,
    side: SideChecker | undefined,
    getScope: () => TagCheckerScope,
): SideTags | undefined {
    if (!side) return undefined;
    const scope = getScope();
    const resolves = (name: ts.EntityName): boolean =>
        !!scope.resolveEntityName(name, ts.isInTypeQuery(name) ? ts.SymbolFlags.Value : ts.SymbolFlags.Type, true);
    const isUsable = (tag: SuggestTag): boolean =>
        !tag.isSynthetic ||
        getNamesIn(tag).every(name => resolves(ts.isInTypeQuery(name) ? ts.getFirstIdentifier(name) : name));

    // The API knows no values file. The twin knows no built-in values, since a closed `event.key` would tell nothing new.
    const groupsOfPrograms = new WeakMap<ts.Program, readonly TagsByNode[]>();
    const getOwn = (): readonly SuggestTag[] =>
        role === "origin" || role === "twin" ? getValueTags(scope.host).own : noTags;
    const getGroups = (): readonly TagsByNode[] => {
        const program = scope.host;
        let groups = groupsOfPrograms.get(program);
        if (!groups) {
            const builtIn = role === "origin" ? getValueTags(program).builtIn : undefined;
            groups = [getWrittenTags(program), getBySubject(getOwn()), ...(builtIn ? [builtIn] : [])];
            groupsOfPrograms.set(program, groups);
        }
        return groups;
    };
    const findTags = (
        symbol: ts.Symbol | undefined,
        test: (tag: SuggestTag, node: ts.Node) => boolean,
    ): readonly SuggestTag[] => {
        let found = noTags;
        for (const group of getGroups()) {
            for (const declaration of symbol?.declarations ?? []) {
                const tags = group.get(declaration);
                if (tags) found = [...found, ...tags.filter(tag => test(tag, declaration))];
            }
        }
        return found;
    };
    return {
        scope,
        isUsable,
        getTags: (symbol, meaning) =>
            findTags(
                symbol,
                (tag, node) => declaresType(node) === (meaning === "type") && !isScoped(tag) && isUsable(tag),
            ),
        getScopedTags: symbol => findTags(symbol, isScoped),
        getTagsOfOwner: symbol =>
            getOwn().filter(({ match }) => symbol?.declarations?.some(node => node === match!.owner)),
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
