// Plans a rename of a value. No compiler error tells of a use that is left behind, so a
// rename that is not sure of one refuses.
import ts from "typescript";
import { getTextOfValue } from "../../compiler/literalNodes.ts";
import { getMemberNodes } from "../../compiler/memberNodes.ts";
import { isEnvFileName } from "../../fileNames/fileNames.ts";
import type { Meaning } from "../mentions/meaning.ts";
import { findMentions, getEnclosingUnion, type Mention } from "../mentions/mention.ts";
import { getSpanKey, getSpanOfNode } from "../mentions/spans.ts";
import type { Refusal, RenamePlan, Site } from "../pipeline/renamePlan.ts";
import type { Request } from "../pipeline/request.ts";
import type { Sides } from "../pipeline/sides.ts";
import {
    findMeanings,
    type Found,
    getFilesToSearch,
    getMeaningOfStart,
    isLibraryFile,
    listNodes,
    type ProjectSearch,
    searchValue,
} from "../references/search.ts";
import { mayBeSuggestedKey, type Start } from "../references/start.ts";
import { findNewError, isGeneratedRepeat } from "./closedCheck.ts";
import { Flow } from "./flow.ts";
import { toSite } from "./sites.ts";

/** Nothing if no open union is involved. */
export function planRename(
    request: Request,
    sides: Sides,
    start: Start,
    preferences: ts.UserPreferences,
): RenamePlan | undefined {
    const meaning = getMeaningOfStart(request, sides, start);
    if (!meaning) return undefined;
    const plan = {
        text: start.text,
        span: getSpanOfNode(start.node)!.textSpan,
        sites: [],
        siblings: getSiblings(meaning),
    };
    const foreign = refuseSources(request.program, meaning, start.text);
    if (foreign) return meaning.isSuggestion ? { ...plan, refusal: foreign } : undefined;

    const search = searchValue(request, sides, start)!;
    const find = (refuse: (project: ProjectSearch) => Refusal | undefined): Refusal | undefined =>
        ts.forEach(search.projects, refuse);
    const leftBehind = find(project => refuseLeftBehind(project, start.text));
    if (leftBehind) return { ...plan, refusal: leftBehind };
    if (!search.isOpen) return undefined;

    const nodes = listNodes(search);
    const sites = nodes.flatMap(({ node, span }) => toSite(node, span, preferences) ?? []);
    const unquotable = nodes.find(({ node, span }) => !toSite(node, span, preferences));
    const refusal =
        (search.crossesBuild ? { reason: "another project sees it only in a built declaration file" } : undefined) ??
        (unquotable && { reason: "it is also a name at {0}", place: unquotable.span }) ??
        find(refuseSharedPlace) ??
        find(project => refuseNewError(project, sites));
    return refusal ? { ...plan, refusal } : { ...plan, sites };
}

function getSiblings({ sources }: Meaning): string[] {
    const unions = sources.flatMap(({ parent }) =>
        ts.isLiteralTypeNode(parent) ? getMemberNodes(getEnclosingUnion(parent)) : [],
    );
    return unions.filter(ts.isLiteralTypeNode).flatMap(({ literal }) => getTextOfValue(literal) ?? []);
}

function refuseSources(program: ts.Program, { sources, isComputed }: Meaning, text: string): Refusal | undefined {
    return ts.forEach(sources, source => {
        const place = getSpanOfNode(source);
        if (!place) return { reason: "it is a built-in value" };
        if (isLibraryFile(program, place.fileName)) return { reason: "a library declares it, at {0}", place };
        if (isComputed || getTextOfValue(source) !== text) return { reason: "it is computed from {0}", place };
        return isEnvFileName(place.fileName)
            ? { reason: "it is the name of an environment variable, at {0}, which is also set outside the code", place }
            : undefined;
    });
}

/** `const both: Color | Alarm = "red"` would lose its meaning for the union that is not renamed. */
function refuseSharedPlace({ references, isSameValue }: ProjectSearch): Refusal | undefined {
    const isShared = ({ meaning }: Found): boolean =>
        meaning.sources.some(source => !isSameValue({ ...meaning, sources: [source] }));
    const shared = references.find(isShared);
    return shared && { reason: "another union has it too, at {0}", place: getSpanOfNode(shared.mention.node) };
}

/** `"bg-red"` from a template, and `"red"` in a plain string that gets to where the value is expected. */
function refuseLeftBehind(project: ProjectSearch, text: string): Refusal | undefined {
    const { request, sides, isSameValue } = project;
    const mentions = getFilesToSearch(request.program, []).flatMap(file => findMentions(file, text, true));
    // Many a real property has the text inside, as `borderRed` has.
    const mayMatter = (mention: Mention): boolean =>
        mention.kind !== "key" || mention.text === text || mayBeSuggestedKey(request.program, mention);
    return ts.forEach(findMeanings(project, mentions.filter(mayMatter)), ({ mention, meaning }) => {
        const place = getSpanOfNode(mention.node);
        if (isSameValue(meaning))
            return meaning.isComputed && meaning.isSuggestion
                ? { reason: "the value at {0} is computed from it", place }
                : undefined;
        const isAlike =
            mention.text.toLowerCase() === text.toLowerCase() &&
            !isGeneratedRepeat(mention.node.getSourceFile(), mention.node.end);
        const meets = isAlike && sides.ask("origin", origin => new Flow(origin, project, text).meetsValue(mention));
        return meets ? { reason: "the use at {0} would be left behind", place } : undefined;
    });
}

/** An editor asks once before it shows its box and once after, and each time for the refusal and for the places. */
const lastChecks = new WeakMap<ts.Program, { readonly sites: string; readonly place: ts.DocumentSpan | undefined }>();

function refuseNewError(
    { request: { program, cancellationToken } }: ProjectSearch,
    all: readonly Site[],
): Refusal | undefined {
    const sites = all.map(getSpanKey).join();
    if (lastChecks.get(program)?.sites !== sites)
        lastChecks.set(program, { sites, place: findNewError(program, all, cancellationToken) });
    const { place } = lastChecks.get(program)!;
    return place && { reason: "the use at {0} would be left behind", place };
}

/** `locate` gives the line and the character, from 0. */
export function describeRefusal(
    text: string,
    { reason, place }: Refusal,
    locate: (place: ts.DocumentSpan) => ts.LineAndCharacter,
): string {
    const at = place && locate(place);
    const name =
        at && `${place.fileName.split("/").slice(-2).join("/").replace(/^\//, "")}(${at.line + 1},${at.character + 1})`;
    return `${JSON.stringify(text)} cannot be renamed: ${reason.replace("{0}", () => name!)}.`;
}
