import { applyChanges } from "../../src/services/textChanges.ts";

/** Renames as an editor does with tsserver's answer. Returns the files' new texts, or the message of the refusal. */
export function rename({ service, files }, [file, position], newText) {
    const info = service.getRenameInfo(file, position, {});
    if (!info.canRename) return info.localizedErrorMessage;
    const places = service.findRenameLocations(file, position, false, false, {
        providePrefixAndSuffixTextForRename: true,
    });
    const toChange = ({ textSpan, prefixText = "", suffixText = "" }) => ({
        span: textSpan,
        newText: prefixText + newText + suffixText,
    });
    return new Map(
        [...files].map(([name, text]) => [
            name,
            applyChanges(text, places.filter(({ fileName }) => fileName === name).map(toChange)),
        ]),
    );
}
