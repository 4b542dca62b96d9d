// The built-in values on real typings. Each file of tests/libraries/cases is run on two major versions of its library.
import { expect } from "chai";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpusOptions } from "../../scripts/support/corpora.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { parseCase } from "../harness/caseFile.ts";
import { fork, openCase } from "../harness/compilers.ts";
import { verbs } from "../harness/verbs.ts";
import { installTypings } from "./typings.ts";

const casesDirectory = join(repositoryRoot, "tests/libraries/cases");

/** `name.newer.ts` is for that set of typings alone. */
function listCases(age) {
    const other = age === "older" ? "newer" : "older";
    return readdirSync(casesDirectory).filter(name => !name.includes(`.${other}.`));
}

function open(age, name) {
    const directory = installTypings(age);
    const testCase = parseCase(
        readFileSync(join(casesDirectory, name), "utf8"),
        name.endsWith("x") ? "/main.tsx" : "/main.ts",
    );
    const files = new Map([...testCase.files].map(([file, text]) => [directory + file, text]));
    const markers = new Map(
        [...testCase.markers].map(([id, { file, position }]) => [id, { file: directory + file, position }]),
    );
    const options = { ...corpusOptions, jsx: "react-jsx", ...testCase.options };
    const log = [];
    const side = openCase(fork, { files, markers, options }, { directory, onLog: line => log.push(line) });
    return { side, log, expectations: testCase.expectations };
}

for (const age of ["older", "newer"]) {
    describe(`values, on the ${age} typings`, () => {
        for (const name of listCases(age)) {
            it(name, () => {
                const { side, log, expectations } = open(age, name);
                const failures = expectations.flatMap(({ marker, verb, wanted }) => {
                    const found = verbs[verb].look(side, marker, wanted);
                    return verbs[verb].holds(found, wanted)
                        ? []
                        : `${marker} ${verb} ${wanted}, but found ${found.slice(0, 12)}`;
                });
                expect(expectations).not.to.have.length(0);
                expect([...failures, ...log.filter(line => line.startsWith("open-unions"))]).to.deep.equal([]);
            });
        }
    });
}
