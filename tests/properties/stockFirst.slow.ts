// The same random requests and edits go to stock and to the fork. All that stock answers must be in the fork's answer.
import { expect } from "chai";
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compareAnswers, requests } from "../../scripts/compare/answers.ts";
import { describeDiagnostic } from "../../scripts/compare/outputs.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { getRootNames, listCases, parseCase } from "../harness/caseFile.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";

const seed = Number(process.env.SEED ?? 1);
const runs = Number(process.env.RUNS ?? 1);

const place = fc.record({ kind: fc.constantFrom("string", "string", "word", "doc"), index: fc.nat() });
const step = fc.oneof(
    {
        weight: 12,
        arbitrary: fc.record({ request: fc.constantFrom("list", "list", "hover", "signature help"), place }),
    },
    { weight: 1, arbitrary: fc.record({ request: fc.constant("hints"), place }) },
    { weight: 1, arbitrary: fc.record({ insert: fc.constantFrom("x", " ", ""), place }) },
);
const session = fc.record({
    diagnostics: fc.constantFrom("first", "last", "absent"),
    steps: fc.array(step, { minLength: 12, maxLength: 24 }),
});

const patterns = { string: /(?<=(?:[(,=[:]|case) ?["'])/g, word: /(?<=[.(])|\b(?=\w)/g, doc: /(?<=@\w+ \{)/g };

/** What the fork answers inside its own tag is not stock's to say. */
function findPlace(text, { kind, index }) {
    const tags = [...text.matchAll(/\/\*\*(?:(?!\*\/)[^])*@suggest[^]*?(\*\/|$)/g)];
    const isInTag = at => tags.some(tag => tag.index <= at && at <= tag.index + tag[0].length);
    const found = [kind, "word"].map(name =>
        [...text.matchAll(patterns[name])].map(match => match.index).filter(at => !isInTag(at)),
    );
    const places = found.find(({ length }) => length) ?? [0];
    return places[index % places.length];
}

function play(testCase, fileName, { diagnostics, steps }, { isPlain = false } = {}) {
    const files = new Map(testCase.files);
    const services = [stock, fork].map(ts => openCase(ts, { ...testCase, files }).service);
    const compareErrors = () => {
        const isOurs = ({ file, start, code }) =>
            code > 99999 ||
            (testCase.keepsImports && [6133, 6192, 6196].includes(code)) ||
            /@suggest[^\n]*$/.test(file.text.slice(0, start));
        const [theirs, ours] = services.map(service =>
            service
                .getSemanticDiagnostics(fileName)
                .filter(error => !isOurs(error))
                .map(describeDiagnostic),
        );
        expect(ours, "errors").to.deep.equal(theirs);
    };
    if (diagnostics === "first") compareErrors();
    for (const { request, insert, place } of steps) {
        const text = files.get(fileName);
        const at = findPlace(text, place);
        if (!request) {
            files.set(fileName, `${text.slice(0, at)}${insert}${text.slice(insert ? at : at + 1)}`);
            if (diagnostics === "first") compareErrors();
            continue;
        }
        // A name that only a tag uses is unused to stock.
        if (request === "hints" && text.includes("@suggest")) continue;
        const [theirs, ours] = services.map(service => requests[request].ask(service, fileName, at));
        const { keepsStock, isEqual } = compareAnswers(requests[request], theirs, ours);
        const where = `${request} at ${text.slice(Math.max(0, at - 60), at)}‸${text.slice(at, at + 20)}`;
        expect(isPlain ? isEqual : keepsStock, where).to.equal(true);
    }
    if (diagnostics === "last") compareErrors();
}

describe("stock answers first", () => {
    it("in the cases", () => {
        const cases = fc.constantFrom(...listCases("fourslash"));
        const property = fc.property(cases, session, ({ read }, chosen) => {
            const testCase = read();
            play(testCase, getRootNames(testCase.files).at(-1), chosen);
        });
        fc.assert(property, { seed, numRuns: 60 * runs, endOnFailure: true });
    });

    it("and alone, where generic callbacks and JSDoc meet no open union", () => {
        const testCase = parseCase(`// @lib: es5
interface Events { drop: { effect: "copy" | "move" }; key: { code: "up" | "down"; text: string } }
/**
 * @returns {Promise} the result
 * @throws {Unheard} on failure
 */
declare function on<K extends keyof Events>(name: K, run: (event: Events[K]) => void): void;
on("drop", event => { if (event.effect === "copy") on("key", inner => inner.code === "up"); });
on("key", ({ code, text }) => code === "down" && text === "free");
`);
        const property = fc.property(session, chosen => play(testCase, "/main.ts", chosen, { isPlain: true }));
        fc.assert(property, { seed, numRuns: 30 * runs, endOnFailure: true });
    });

    it("in the sources of @tanstack/query-core", () => {
        const directory = join(repositoryRoot, "node_modules/@tanstack/query-core/src");
        const names = readdirSync(directory).filter(name => name.endsWith(".ts"));
        const files = new Map(names.map(name => [`/${name}`, readFileSync(join(directory, name), "utf8")]));
        const testCase = { files, markers: new Map(), options: {} };
        const property = fc.property(fc.constantFrom(...files.keys()), session, (fileName, chosen) =>
            play(testCase, fileName, chosen),
        );
        fc.assert(property, { seed, numRuns: 6 * runs, endOnFailure: true });
    });
});
