// The README and the docs: their examples compile, their links lead somewhere, and their version is today's.
import { expect } from "chai";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isSuggestion } from "../../scripts/compare/answers.ts";
import { describeDiagnostic } from "../../scripts/compare/outputs.ts";
import { readManifest, repositoryRoot } from "../../src/patch/manifest.ts";
import { getRootNames, parseCase } from "../harness/caseFile.ts";
import { fork, openCase, packages } from "../harness/compilers.ts";
import { getClaims, getExamples, pages, read, standAlone } from "./examples.ts";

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

function parseExample(example) {
    const typings = /"node:|process\.env/.test(example) ? "node" : "";
    const testCase = parseCase(`// @typings: ${typings}\n${example.replaceAll("‸", "")}`);
    if (!testCase.files.has("/main.ts")) testCase.files.set("/main.ts", "");
    const paths = { ...testCase.options.paths, typescript: [join(packages.fork, "lib/typescript.d.ts")] };
    Object.assign(testCase.options, { lib: ["es2022", "dom"], moduleDetection: "force", paths });
    return testCase;
}

function getProblems(example) {
    const testCase = parseExample(example);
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

    it("have the recipes that are tested on the real libraries", () => {
        const [recipe] = getExamples("docs/values.md").filter(example => example.startsWith("// A recipe"));
        const getValuesFile = text => text.slice(text.indexOf("// @filename: /.open-unions.d.ts"));
        expect(getValuesFile(recipe)).to.equal(getValuesFile(read("tests/libraries/cases/recipes.newer.tsx")));
    });

    for (const page of pages) {
        it(`${page} has examples that compile, and suggest what they say`, () => {
            // The recipes need real libraries, and `test-libraries` runs them.
            const examples = getExamples(page).filter(example => !example.startsWith("// A recipe"));
            expect(examples.flatMap(getProblems)).to.deep.equal([]);
            for (const { before, after, comment, holds } of examples.flatMap(getClaims)) {
                const { entries } = openCase(fork, parseExample(`${before}/*99*/${after}`)).listAt(99);
                const names = entries
                    .filter(isSuggestion)
                    .sort((a, b) => a.sortText.localeCompare(b.sortText))
                    .map(({ name }) => name);
                expect(holds(names), `"${comment}", but found ${names}`).to.equal(true);
            }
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
            const named = read(page).match(/(?<=open-unions(-lsp-|-| ))\d+\.\d+\.\d+/g) ?? [];
            expect(named.filter(each => each !== version)).to.deep.equal([]);
        });
    }
});
