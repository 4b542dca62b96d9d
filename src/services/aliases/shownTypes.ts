// The requests that show a type, with the aliases of open unions in it.
import ts from "typescript";
import { helpLimits, listLimits } from "../pipeline/sides.ts";
import { hasWideKeyword, withAliases } from "./askAgain.ts";

type Parts = ts.SymbolDisplayPart[];
type Service = ts.LanguageService;

function toText(parts: Parts | undefined): string {
    return ts.displayPartsToString(parts);
}

export const nameInHover = withAliases<Parameters<Service["getQuickInfoAtPosition"]>, ts.QuickInfo>({
    limits: helpLimits,
    servesLanguageServer: true,
    getTexts: ({ displayParts }) => [toText(displayParts)],
    merge: (stock, { displayParts }, isNamed) => (isNamed(toText(displayParts)) ? { ...stock, displayParts } : stock),
});

export const nameInSignatureHelp = withAliases<Parameters<Service["getSignatureHelpItems"]>, ts.SignatureHelpItems>({
    limits: helpLimits,
    getTexts: ({ items }) =>
        items
            .flatMap(item => [
                item.prefixDisplayParts,
                item.suffixDisplayParts,
                ...item.parameters.map(each => each.displayParts),
            ])
            .map(toText),
    merge(stock, named, isNamed) {
        const choose = (own: Parts, other: Parts | undefined): Parts => (other && isNamed(toText(other)) ? other : own);
        const items = stock.items.map((item, row) => ({
            ...item,
            prefixDisplayParts: choose(item.prefixDisplayParts, named.items[row]?.prefixDisplayParts),
            suffixDisplayParts: choose(item.suffixDisplayParts, named.items[row]?.suffixDisplayParts),
            parameters: item.parameters.map((parameter, index) => ({
                ...parameter,
                displayParts: choose(parameter.displayParts, named.items[row]?.parameters[index]?.displayParts),
            })),
        }));
        return named.items.length === items.length ? { ...stock, items } : stock;
    },
});

function getHintText({ text, displayParts = [] }: ts.InlayHint): string {
    return text + displayParts.map(part => part.text).join("");
}

export const nameInInlayHints = withAliases<Parameters<Service["provideInlayHints"]>, ts.InlayHint[]>({
    limits: helpLimits,
    getTexts: hints => hints.filter(({ kind }) => kind === ts.InlayHintKind.Type).map(getHintText),
    getArguments: (_, [fileName, span, preferences]) => [
        fileName,
        span,
        { ...preferences, includeInlayParameterNameHints: "none" },
    ],
    merge(stock, named, isNamed) {
        const byPosition = new Map(named.map(hint => [hint.position, hint]));
        return stock.flatMap(hint => {
            if (hint.kind !== ts.InlayHintKind.Type || !hasWideKeyword(getHintText(hint))) return hint;
            // There is none for `const color = pick()`, if the user wants no hint that repeats the name.
            const other = byPosition.get(hint.position);
            return !other ? [] : isNamed(getHintText(other)) ? other : hint;
        });
    },
});

export const nameInDetails = withAliases<Parameters<Service["getCompletionEntryDetails"]>, ts.CompletionEntryDetails>({
    limits: listLimits,
    // To find an import that has no `data`, upstream would hand the plain checker's symbols to the origin checker.
    getTexts: ({ displayParts }, [, , , , source, , data]) =>
        source && !source.endsWith("/") && !data ? [] : [toText(displayParts)],
    merge(stock, { displayParts, codeActions }, isNamed) {
        const writesMember = codeActions && !stock.source;
        return isNamed(toText(displayParts)) ? { ...stock, displayParts, ...(writesMember && { codeActions }) } : stock;
    },
});
