// The README and the docs: their examples compile, their links lead somewhere, and their version is today's.
import { expect } from "chai";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describeDiagnostic } from "../../scripts/compare/outputs.ts";
import { readManifest, repositoryRoot } from "../../src/patch/manifest.ts";
import { getRootNames, parseCase } from "../harness/caseFile.ts";
import { fork, openCase, packages } from "../harness/compilers.ts";

/** These are shipped as the README of a package, with no other page beside them. */
const standAlone = ["docs/server.md", "editors/vscode/README.md"];
const docs = readdirSync(join(repositoryRoot, "docs")).filter(name => name.endsWith(".md"));
const pages = new Set(["README.md", "SECURITY.md", ...docs.map(name => `docs/${name}`), ...standAlone]);

const read = path => readFileSync(join(repositoryRoot, path), "utf8").replaceAll("\r\n", "\n");
const withoutCode = text => text.replace(/^```[^]*?^```/gm, "");

/** As GitHub makes them. */
function getAnchors(page) {
    const headings = [...withoutCode(read(page)).matchAll(/^#+ (.*)$/gm)].map(([, heading]) => heading);
    return headings.map(heading =>
        heading
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
    );
}

function getProblems(example) {
    const testCase = parseCase(example.replaceAll("‸", ""));
    if (!testCase.files.has("/main.ts")) testCase.files.set("/main.ts", "");
    const paths = { typescript: [join(packages.fork, "lib/typescript.d.ts")] };
    Object.assign(testCase.options, { lib: ["es2022", "dom"], moduleDetection: "force", paths });
    const problems = [];
    const { service } = openCase(fork, testCase, {
        onLog: line => line.startsWith("open-unions:") && problems.push(line),
    });
    for (const name of getRootNames(testCase.files)) {
        const errors = [...service.getSyntacticDiagnostics(name), ...service.getSemanticDiagnostics(name)];
        problems.push(...errors.map(describeDiagnostic));
        // Any request reads the values file.
        service.getSuggestionDiagnostics(name);
    }
    return problems;
}

describe("the docs", () => {
    it("would show a wrong example", () => {
        expect(getProblems("/** @suggest {keyof T} key */\ndeclare function f<T>(key: string): T;")).to.have.length(1);
        expect(getProblems('// @filename: /.open-unions.d.ts\ntype Absent = "a" | string;')).to.have.length(1);
    });

    for (const page of pages) {
        it(`${page} has examples that compile`, () => {
            const examples = [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
            expect(examples.flatMap(getProblems)).to.deep.equal([]);
        });

        it(`${page} has no dead link, and no old version`, () => {
            const links = [...withoutCode(read(page)).matchAll(/\]\((?!https:)([^)]*)\)/g)].map(([, link]) => link);
            const isDead = link => {
                const [path, anchor] = link.split("#");
                const target = path ? join(dirname(page), path) : page;
                if ((path && standAlone.includes(page)) || !existsSync(join(repositoryRoot, target))) return true;
                return !!anchor && !getAnchors(target).includes(anchor);
            };
            expect(links.filter(isDead)).to.deep.equal([]);

            const { version } = readManifest(repositoryRoot).openUnions;
            const named = read(page).match(/(?<=open-unions(-lsp-| ))\d+\.\d+\.\d+/g) ?? [];
            expect(named.filter(each => each !== version)).to.deep.equal([]);
        });
    }
});
