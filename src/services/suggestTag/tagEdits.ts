// Refactorings and fixes know nothing of tags. Whatever one does, the tags that were right before it are right after.
import ts from "typescript";
import { getEnclosingSuggestTag, getSuggestTags, getTagsWithin, hasSuggestTags } from "../../compiler/suggest/tags.ts";
import { forEachDescendant, getNamesIn } from "../../compiler/treeWalks.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { mendTags } from "./mending.ts";

type OnReference = (symbol: ts.Symbol, isTypeOnly: boolean) => void;
type ForEachReference = (
    node: ts.Node,
    checker: ts.TypeChecker,
    range: ts.TextRange | undefined,
    onReference: OnReference,
) => void;

type ChangeImport = (
    file: ts.SourceFile,
    reference: ts.Node,
    changes: { replaceRangeWithText(file: ts.SourceFile, range: ts.TextRange, text: string): void },
) => void;

type Edits = readonly ts.FileTextChanges[];
type Action = { readonly edits: Edits } | { readonly changes: Edits };
type Answer = Action | readonly Action[] | undefined;

export function visitNamesInTags(stock: ForEachReference): ForEachReference {
    return (node, checker, range, onReference) => {
        stock(node, checker, range, onReference);
        const tagsOfFile = getSuggestTags(node.getSourceFile());
        if (tagsOfFile.length) visitShorthands(node, checker, range, onReference);
        const tags = getTagsWithin(tagsOfFile, node);
        for (const name of tags.flatMap(tag => getNamesIn(tag.typeExpression))) {
            const isInRange = !range || (range.pos <= name.pos && name.end <= range.end);
            const symbol = isInRange ? checker.getSymbolAtLocation(ts.getFirstIdentifier(name)) : undefined;
            // Upstream would turn an `@import` into a statement.
            if (symbol && !symbol.declarations?.some(({ flags }) => flags & ts.NodeFlags.JSDoc))
                onReference(symbol, !ts.isInJSFile(name));
        }
    };
}

/**
 * Upstream misses the variable in `{ order }` and in `export { order }`. If it moves to a file with no imports, it is
 * a global there and may still be found. The import that a tag needs makes that file a module.
 */
const visitShorthands: ForEachReference = (root, checker, range, onReference) => {
    forEachDescendant(root, node => {
        if (range && (node.pos < range.pos || range.end < node.end)) return;
        const isLocalExport = ts.isExportSpecifier(node) && !node.parent.parent.moduleSpecifier;
        const name =
            isLocalExport || ts.isShorthandPropertyAssignment(node)
                ? (isLocalExport && node.propertyName) || node.name
                : undefined;
        const symbol = name && checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);
        if (symbol) onReference(checker.getExportSymbolOfSymbol(symbol), false);
    });
};

/** Upstream throws where an `import("…").Name` must come to name a default export. */
export function importDefaultInTags(stock: ChangeImport): ChangeImport {
    return (file, reference, changes) => {
        if (!ts.isImportTypeNode(reference.parent) || !getEnclosingSuggestTag(reference))
            return stock(file, reference, changes);
        changes.replaceRangeWithText(file, { pos: reference.getStart(), end: reference.end }, "default");
    };
}

export function extendEdits(stock: (...args: unknown[]) => Answer, getScope: () => ServiceScope): typeof stock {
    const scope = getScope();
    return (...args) => {
        const answer = stock(...args);
        const actions = [answer ?? []].flat();
        const getEdits = (action: Action): Edits => ("edits" in action ? action.edits : action.changes);
        return extendAnswer(scope, answer, {
            kind: "edits",
            limits: helpLimits,
            plan: () => (actions.length && hasSuggestTags(scope.program) ? actions.map(getEdits) : undefined),
            add: all => all.map(edits => mendTags(scope.program, edits)),
            merge(_, edits) {
                const mended = actions.map((action, index) => ({
                    ...action,
                    ["edits" in action ? "edits" : "changes"]: edits[index],
                }));
                return Array.isArray(answer) ? mended : mended[0];
            },
        });
    };
}
