// TypeScript 7's own language server.
import { join } from "node:path";
import { installCorpus } from "./corpora.ts";

export const nativeConfiguration = {
    "typescript": { disableAutomaticTypeAcquisition: true, suggest: { autoImports: false } },
    "js/ts": { tsserver: { automaticTypeAcquisition: { enabled: false } }, suggest: { autoImports: false } },
};

/** The program itself, and not the Node script that starts it. `directory` has `typescript@7` installed. */
export function getNativeCommand(directory = installCorpus("native")): string[] {
    return [
        join(directory, `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`),
        "--lsp",
        "--stdio",
    ];
}
