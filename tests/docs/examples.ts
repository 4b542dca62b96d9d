// The docs' pages, and their examples. In an example, the comment after a `‸` says what is suggested there.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";

/** These are shipped as the README of a package, with no other page beside them. */
export const standAlone = ["docs/server.md", "editors/vscode/README.md"];
const docs = readdirSync(join(repositoryRoot, "docs")).filter(name => name.endsWith(".md"));
export const pages = new Set([
    "README.md",
    "CHANGELOG.md",
    "SECURITY.md",
    ...docs.map(name => `docs/${name}`),
    ...standAlone,
]);

export const read = path => readFileSync(join(repositoryRoot, path), "utf8").replaceAll("\r\n", "\n");

export function getExamples(page) {
    return [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
}

/** For `paint("‸"); // red, blue, …`: the example with that cursor alone, and whether a list fits the comment. */
export function getClaims(example) {
    return [...example.matchAll(/‸.*\/\/ (.*)$/gm)].map(({ index, 1: comment }) => {
        const names = comment.replace(/, …$/, "").split(", ");
        const [before, after] = [example.slice(0, index), example.slice(index)].map(part => part.replaceAll("‸", ""));
        const holds = list => (comment.endsWith("…") ? list.slice(0, names.length) : list).join() === names.join();
        return { before, after, comment, holds };
    });
}
