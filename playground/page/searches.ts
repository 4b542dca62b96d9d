// Find All References and rename.
import type { Ask } from "./compiler.ts";
import { languages, Range } from "./monaco.ts";
import { toRange } from "./spans.ts";

export function provideSearches(ask: Ask): void {
    languages.registerReferenceProvider("typescript", {
        async provideReferences(model, position) {
            const spans = await ask(model.getValue(), "references", model.getOffsetAt(position));
            return spans?.map(span => ({ uri: model.uri, range: toRange(model, span) }));
        },
    });
    languages.registerRenameProvider("typescript", {
        async resolveRenameLocation(model, position) {
            const found = await ask(model.getValue(), "renameStart", model.getOffsetAt(position));
            if (!found || typeof found === "string")
                return {
                    range: Range.fromPositions(position),
                    text: "",
                    rejectReason: found ?? "This cannot be renamed.",
                };
            const range = toRange(model, found);
            return { range, text: model.getValueInRange(range) };
        },
        async provideRenameEdits(model, position, name) {
            const versionId = model.getVersionId();
            const changes = await ask(model.getValue(), "rename", model.getOffsetAt(position), name);
            const edits = (changes ?? []).map(({ span, newText }) => ({
                resource: model.uri,
                versionId,
                textEdit: { range: toRange(model, span), text: newText },
            }));
            return { edits };
        },
    });
}
