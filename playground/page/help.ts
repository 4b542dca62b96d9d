// Hover and signature help.
import type ts from "typescript";
import type { Ask } from "./compiler.ts";
import { toCodeBlock, toDocs, toText } from "./markdown.ts";
import { languages } from "./monaco.ts";
import { toRange } from "./spans.ts";

export function provideHelp(ask: Ask): void {
    languages.registerHoverProvider("typescript", {
        async provideHover(model, position) {
            const info = await ask(model.getValue(), "hover", model.getOffsetAt(position));
            if (!info) return undefined;
            const code = toText(info.displayParts);
            return {
                range: toRange(model, info.textSpan),
                contents: [...(code ? [toCodeBlock(code)] : []), toDocs(info)],
            };
        },
    });
    languages.registerSignatureHelpProvider("typescript", {
        signatureHelpTriggerCharacters: ["(", ","],
        async provideSignatureHelp(model, position) {
            const help = await ask(model.getValue(), "signatureHelp", model.getOffsetAt(position));
            if (!help) return undefined;
            const { items, selectedItemIndex: activeSignature, argumentIndex: activeParameter } = help;
            return { value: { signatures: items.map(toSignature), activeSignature, activeParameter }, dispose() {} };
        },
    });
}

function toSignature(item: ts.SignatureHelpItem): languages.SignatureInformation {
    const parameters = item.parameters.map(each => ({ label: toText(each.displayParts), documentation: toDocs(each) }));
    const list = parameters.map(({ label }) => label).join(toText(item.separatorDisplayParts));
    return {
        label: toText(item.prefixDisplayParts) + list + toText(item.suffixDisplayParts),
        documentation: toDocs({ documentation: item.documentation }),
        parameters,
    };
}
