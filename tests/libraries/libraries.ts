// Real typings, as published or with the workaround taken out as they are read.
import { join } from "node:path";
import { isSuggestion } from "../../scripts/compare/answers.ts";
import { corpusOptions, installCorpus } from "../../scripts/support/corpora.ts";
import { createService } from "../../scripts/support/service.ts";
import { parseCase } from "../harness/caseFile.ts";
import { partsText, preferences } from "../harness/compilers.ts";

export function openOnLibraries(ts, source, { rewrite, corpus = "libraries" } = {}) {
    const directory = installCorpus(corpus);
    const fileName = join(directory, "main.tsx");
    const { files, markers } = parseCase(source, fileName);
    const { options } = ts.convertCompilerOptionsFromJson({ ...corpusOptions, jsx: "react-jsx" }, directory);
    const service = createService(ts, { directory, fileNames: [fileName], options, files, rewrite });
    const namesAt = position =>
        service
            .getCompletionsAtPosition(fileName, position, preferences)
            ?.entries.map(({ name }) => name)
            .filter(Boolean) ?? [];
    const positionOf = marker => markers.get(`${marker}`).position;
    return {
        service,
        fileName,
        namesAt: marker => namesAt(positionOf(marker)),
        suggestionsAt: marker =>
            service
                .getCompletionsAtPosition(fileName, positionOf(marker), preferences)
                .entries.filter(isSuggestion)
                .map(({ name }) => name),
        listAll: () => [...markers.values()].map(({ position }) => namesAt(position).sort()),
        hoverAt: marker => partsText(service.getQuickInfoAtPosition(fileName, positionOf(marker))?.documentation),
    };
}
