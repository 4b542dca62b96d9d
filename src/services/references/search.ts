// Finds the references of a value: it takes each mention with the same text, and keeps those that share a source.
import ts from "typescript";
import { withWrappers } from "../../compiler/literalNodes.ts";
import { getMeaning, type Meaning } from "../mentions/meaning.ts";
import { findMentions, type Mention } from "../mentions/mention.ts";
import { getSourceKey, getSpanKey, getSpanOfNode } from "../mentions/spans.ts";
import type { Request } from "../pipeline/request.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import { createSides, searchLimits, type Sides } from "../pipeline/sides.ts";
import { applyValues } from "../pipeline/valuesFile.ts";
import { getProjectsToSearch } from "./projects.ts";
import type { Start } from "./start.ts";

export interface Found {
    readonly mention: Mention;
    readonly meaning: Meaning;
}

/** One project's part of a search. */
export interface ProjectSearch {
    readonly request: Request;
    readonly sides: Sides;
    readonly references: readonly Found[];
    /** Whether the meaning has one of the sources that are searched for. */
    isSameValue(this: void, meaning: Meaning | undefined): boolean;
}

export interface Search {
    readonly start: Start;
    readonly meaning: Meaning;
    readonly projects: readonly ProjectSearch[];
    /** Whether an open union, a tag or a values file is involved. If not, the answer is TypeScript's alone. */
    readonly isOpen: boolean;
    /** Whether some project sees a source only in a built `.d.ts`. */
    readonly crossesBuild: boolean;
}

/** Nothing for a plain string, or if the budget was spent. With `files`, no other file or project is searched. */
export function searchValue(
    request: Request,
    sides: Sides,
    start: Start,
    files?: readonly ts.SourceFile[],
): Search | undefined {
    const meaning = getMeaningOfStart(request, sides, start);
    if (!meaning) return undefined;
    const spans = meaning.sources.flatMap(source => getSpanOfNode(source) ?? []);
    const { requests, counterparts } = files
        ? { requests: [request], counterparts: [] }
        : getProjectsToSearch(request, spans);
    const keys = new Set([...meaning.sources.map(getSourceKey), ...counterparts.map(getSpanKey)]);
    const isSameValue = (other: Meaning | undefined): boolean =>
        !!other?.sources.some(source => keys.has(getSourceKey(source)));

    const projects = requests.map(each => {
        const isOwn = each.program === request.program;
        if (!isOwn) applyValues(each);
        const project = { request: each, sides: isOwn ? sides : createSides(each, searchLimits) };
        const mentions = (files ?? getFilesToSearch(each.program, spans)).flatMap(file =>
            findMentions(file, start.text),
        );
        const references = findMeanings(project, mentions).filter(found => isSameValue(found.meaning));
        return { ...project, references, isSameValue };
    });
    const isOpen =
        meaning.isSuggestion || projects.some(({ references }) => references.some(found => found.meaning.isSuggestion));
    return sides.isSpent() ? undefined : { start, meaning, projects, isOpen, crossesBuild: counterparts.length > 0 };
}

export function getMeaningOfStart(request: Request, sides: Sides, { node, mention }: Start): Meaning | undefined {
    if (!mention) return { sources: [node], isComputed: false, isSuggestion: true };
    const [found] = findMeanings({ request, sides }, [mention]);
    const isOwnSource = found?.meaning.sources.includes(node);
    return isOwnSource && mention.kind !== "type" && !mayDeclareConstant(node) ? undefined : found?.meaning;
}

/** `const ROW = "row"`, an enum's member, or a part of an `as const` value. A type may take its literal from those. */
function mayDeclareConstant(node: ts.Node): boolean {
    const { parent } = withWrappers(node);
    const isConstant = (each: ts.Node): boolean => ts.isAssertionExpression(each) && ts.isConstTypeReference(each.type);
    const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isEnumMember(parent);
    return isDeclared || !!ts.findAncestor(node, isConstant);
}

/** A library knows nothing of the project's values, and TypeScript's own library knows nothing of any other. */
export function getFilesToSearch(program: ts.Program, sources: readonly ts.DocumentSpan[]): readonly ts.SourceFile[] {
    const isOfLibrary = sources.some(({ fileName }) => isLibraryFile(program, fileName));
    return program
        .getSourceFiles()
        .filter(file => !file.redirectInfo && (isOfLibrary || !isLibraryFile(program, file.fileName)));
}

export function isLibraryFile(program: ts.Program, fileName: string): boolean {
    const file = program.getSourceFile(fileName);
    return fileName.includes("/node_modules/") || (!!file && program.isSourceFileDefaultLibrary(file));
}

/** Each is asked about alone, so that a cancellation between two of them costs no checker. */
export function findMeanings(
    { request, sides }: Pick<ProjectSearch, "request" | "sides">,
    mentions: readonly Mention[],
): Found[] {
    return mentions.flatMap(mention => {
        request.cancellationToken.throwIfCancellationRequested();
        const meaning = withSideCheckers(sides, checkers => getMeaning(checkers, request, mention));
        return meaning ? { mention, meaning } : [];
    });
}

/** The nodes of the sources and of the references, each place once. A computed value has no source of its own. */
export function listNodes({
    meaning,
    projects,
}: Search): { node: ts.Node; span: ts.DocumentSpan; isSource: boolean }[] {
    const sources = meaning.isComputed ? [] : meaning.sources;
    const uses = projects.flatMap(({ references }) => references.map(({ mention }) => mention.node));
    const all = [...sources, ...uses].flatMap((node, index) => {
        const span = getSpanOfNode(node);
        return span ? { node, span, isSource: index < sources.length } : [];
    });
    return ts.group(all, ({ span }) => getSpanKey(span)).map(([first]) => first);
}
