// With every shortcut off, each list, hover, signature help and hint must be the same as with them on.
import { expect } from "chai";
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openKeywords } from "../../scripts/compare/openKeywords.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { listRequests, longWay } from "../harness/additions.ts";
import { listCases } from "../harness/caseFile.ts";
import { fork, openCase } from "../harness/compilers.ts";
import { makeProgram, positions, typeAndValue } from "./positions.ts";

const seed = Number(process.env.SEED ?? 1);
const runs = Number(process.env.RUNS ?? 1);

/** The language server's plain checker takes shortcuts too. */
const asLanguageServer = { openUnions: { keepsPlainChecker: true } };

/** The plan reads what the plain checker has resolved, so it matters whether the file was checked first. */
function compare(testCase, file, requests, isChecked) {
    const [long, ...short] = [longWay, {}, asLanguageServer].map(extras => openCase(fork, testCase, extras).service);
    if (isChecked) for (const service of [long, ...short]) service.getSemanticDiagnostics(file);
    for (const { title, run } of requests) {
        const expected = run(long);
        for (const service of short) expect(run(service), title).to.deep.equal(expected);
    }
}

describe("shortcuts change no answer", () => {
    it("in the cases", () => {
        for (const [index, { read }] of listCases("fourslash").entries()) {
            const testCase = read();
            for (const [file, text] of testCase.files) {
                const markers = [...testCase.markers.values()].filter(marker => marker.file === file);
                const marked = markers.map(({ position }) => position);
                if (marked.length) compare(testCase, file, listRequests(file, text, marked), (index + seed) % 2);
            }
        }
    });

    it("at each kind of position, in TypeScript and in JavaScript", () => {
        for (const [index, position] of positions.entries()) {
            const property = fc.property(
                typeAndValue,
                fc.boolean(),
                fc.boolean(),
                ({ type, value }, isChecked, isReversed) => {
                    const { testCase, file, bare } = makeProgram(position, type, value);
                    const requests = listRequests(file, testCase.files.get(file), bare);
                    compare(testCase, file, isReversed ? requests.toReversed() : requests, isChecked);
                },
            );
            fc.assert(property, { seed: 1000 * seed + index, numRuns: 3 * runs, endOnFailure: true });
        }
    });

    it("where a union keeps one of two like objects, whichever a request meets first", () => {
        const template = "declare const a: { b: T }, c: { b: string }; a.b = ‸; (L.flag ? c : a).b === ‸;";
        const { testCase, file } = makeProgram({ template, file: "/main.ts" }, "L.Color & {}", '"small"');
        compare(testCase, file, listRequests(file, testCase.files.get(file)).toReversed(), true);
    });

    it("in the sources of @tanstack/query-core, with every other file's strings opened", () => {
        const directory = join(repositoryRoot, "node_modules/@tanstack/query-core/src");
        const names = readdirSync(directory).filter(name => name.endsWith(".ts"));
        const read = (name, index) => {
            const text = readFileSync(join(directory, name), "utf8");
            return [`/${name}`, index % 2 ? openKeywords(name, text) : text];
        };
        const testCase = { files: new Map(names.map(read)), markers: new Map(), options: {} };
        const property = fc.property(fc.constantFrom(...testCase.files), fc.boolean(), ([file, text], isChecked) => {
            const requests = listRequests(file, text);
            compare(testCase, file, fc.sample(fc.constantFrom(...requests), { seed, numRuns: 200 }), isChecked);
        });
        fc.assert(property, { seed, numRuns: 3 * runs, endOnFailure: true });
    });
});
