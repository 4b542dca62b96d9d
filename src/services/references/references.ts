// Find All References and highlights on a value.
import ts from "typescript";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import { getEnclosingSuggestTag } from "../../compiler/suggest/tags.ts";
import { isBesideProgram, isEnvFileName } from "../../fileNames/fileNames.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { getSpanKey } from "../mentions/spans.ts";
import type { ReferenceAdditions } from "../pipeline/additions.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { helpLimits, type Limits, searchLimits } from "../pipeline/sides.ts";
import { markAsWhole } from "./projects.ts";
import { listNodes, searchValue } from "./search.ts";
import { findStart, type Start } from "./start.ts";

type Symbols = ts.ReferencedSymbol[] | undefined;
type Entries = ts.ReferenceEntry[] | undefined;
type Highlights = ts.DocumentHighlights[] | undefined;
type Ask<Answer> = (fileName: string, position: number, filesToSearch?: string[]) => Answer;

/** How one of the three requests takes the references in. `kept` is what holds of stock's answer. */
interface Form<Answer> {
    readonly limits: Limits;
    merge(kept: Answer | undefined, additions: ReferenceAdditions): Answer;
}

function extend<Answer>(stock: Ask<Answer | undefined>, scope: ServiceScope, form: Form<Answer>): typeof stock {
    return (fileName, position, filesToSearch) => {
        scope.synchronizeHostData();
        const answer = isBesideProgram(fileName) ? undefined : stock(fileName, position, filesToSearch);
        return extendAnswer(scope, answer, {
            kind: "references",
            limits: form.limits,
            plan: () => findStart(scope, fileName, position),
            add(start, sides) {
                const files = filesToSearch?.flatMap(name => scope.program.getSourceFile(name) ?? []);
                const search = searchValue(scope, sides, start, files);
                if (!search?.isOpen) return undefined;
                const all = listNodes(search).map(({ span, isSource }) => ({ ...span, isSource }));
                return {
                    text: start.text,
                    references: all.filter(span => filesToSearch?.includes(span.fileName) ?? true),
                    replacesStock: hasWrongMatches(scope.program, start),
                    isUnknownToStock: !start.mention || !!getEnclosingSuggestTag(start.node),
                };
            },
            merge: (_, additions) => form.merge(additions.replacesStock ? undefined : answer, additions),
        });
    };
}

/**
 * Stock matches two strings if the same type is expected of both. Where that has lost the literal, as
 * `string | undefined` has, the matches are other unions' and plain strings. In a doc comment it matches by text alone.
 */
function hasWrongMatches(program: ts.Program, { node, text, mention }: Start): boolean {
    if (mention?.kind === "key" || !ts.isStringLiteralLike(node)) return false;
    if (!mention || node.flags & ts.NodeFlags.JSDoc) return true;
    const type = ts.getContextualTypeFromParentOrAncestorTypeNode(node, program.getTypeChecker());
    return !!type && !getMembers(type).some(member => member.isStringLiteral() && member.value === text);
}

/** Those that stock does not have. The two may differ on whether the quotes belong to a span. */
export function getNewReferences<T extends ts.DocumentSpan>(
    references: readonly T[],
    stock: readonly ts.DocumentSpan[],
): T[] {
    const skipQuote = ({ fileName, textSpan }: ts.DocumentSpan): ts.DocumentSpan => ({
        fileName,
        textSpan: { ...textSpan, start: textSpan.start + 1 },
    });
    const known = new Set([...stock, ...stock.map(skipQuote)].map(getSpanKey));
    return references.filter(span => !known.has(getSpanKey(span)));
}

function toEntry({ fileName, textSpan }: ts.DocumentSpan): ts.ReferenceEntry {
    return { fileName, textSpan, isWriteAccess: false };
}

export function extendReferences(stock: Ask<Symbols>, getScope: () => ServiceScope): Ask<Symbols> {
    return extend(stock, getScope(), {
        limits: searchLimits,
        merge(kept = [], { text, references }) {
            const [{ fileName, textSpan }] = references;
            const definition = {
                fileName,
                textSpan,
                name: text,
                kind: ts.ScriptElementKind.string,
                containerName: "",
                containerKind: ts.ScriptElementKind.unknown,
                displayParts: [ts.displayPart(text, ts.SymbolDisplayPartKind.stringLiteral)],
            };
            const added = getNewReferences(
                references,
                kept.flatMap(symbol => symbol.references),
            ).map(toEntry);
            return markAsWhole(added.length ? [...kept, { definition, references: added }] : [...kept]);
        },
    });
}

export function extendReferenceEntries(stock: Ask<Entries>, getScope: () => ServiceScope): Ask<Entries> {
    return extend(stock, getScope(), {
        limits: searchLimits,
        merge: (kept = [], { references }) => [...kept, ...getNewReferences(references, kept).map(toEntry)],
    });
}

/** An editor asks for these at each move of the cursor. */
export function extendHighlights(stock: Ask<Highlights>, getScope: () => ServiceScope): Ask<Highlights> {
    return extend(stock, getScope(), {
        limits: helpLimits,
        merge(kept = [], { references }) {
            const own = kept.flatMap(({ fileName, highlightSpans }) =>
                highlightSpans.map(span => ({ fileName, ...span })),
            );
            const added = getNewReferences(references, own).map(({ fileName, textSpan }) => ({
                fileName,
                textSpan,
                kind: ts.HighlightSpanKind.reference,
            }));
            const byFile = ts.group([...own, ...added], ({ fileName }) => fileName);
            return byFile.map(spans => ({ fileName: spans[0].fileName, highlightSpans: [...spans] }));
        },
    });
}

type ToItem = (
    service: unknown,
    reference: ts.ReferenceEntry,
    preferences: unknown,
) => ts.server.protocol.ReferencesResponseItem;

/** tsserver sends the line of each reference. In an `.env.example`, the rest of that line is a value. */
export function hideEnvValues(stock: ToItem): ToItem {
    return (service, reference, preferences) => {
        const item = stock(service, reference, preferences);
        return isEnvFileName(item.file) ? { ...item, lineText: item.lineText?.slice(0, item.end.offset - 1) } : item;
    };
}
