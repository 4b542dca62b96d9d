// Cases cut off or mangled as in mid-typing, asked about at every position.
import { expect } from "chai";
import fc from "fast-check";
import { getLostNames } from "../../scripts/compare/lostEntries.ts";
import { getRootNames, listCases } from "../harness/caseFile.ts";
import { fork, openCase, partsText, preferences, stock } from "../harness/compilers.ts";

const insertions = [
    '"',
    "'",
    "`",
    "{",
    "}",
    "(",
    "<",
    "|",
    ".",
    ",",
    "${",
    "/** @suggest {",
    "@suggest ",
    '/** @suggest {"a"} */',
    "*/",
];

const mangle = fc.oneof(
    fc.constant((text, at) => text.slice(0, at)),
    fc.integer({ min: 1, max: 12 }).map(length => (text, at) => text.slice(0, at) + text.slice(at + length)),
    fc.constantFrom(...insertions).map(insertion => (text, at) => text.slice(0, at) + insertion + text.slice(at)),
);

/** Runs the request on the fork too, unless stock itself throws. */
function askBoth(sides, request, check) {
    let theirs;
    try {
        theirs = request(sides[0].service);
    } catch {
        return;
    }
    check(theirs, request(sides[1].service));
}

function checkEveryPosition(testCase, file) {
    const sides = [stock, fork].map(ts => openCase(ts, testCase));
    const text = testCase.files.get(file);
    const namesOf = list => list?.entries.map(({ name }) => name) ?? [];
    const keepsText = (theirs, ours) =>
        expect(partsText(ours?.documentation)).to.include(partsText(theirs?.documentation));
    askBoth(
        sides,
        service => service.getSemanticDiagnostics(file),
        (_, ours) => expect(ours).to.be.an("array"),
    );
    askBoth(
        sides,
        service => service.getSuggestionDiagnostics(file),
        (_, ours) => expect(ours).to.be.an("array"),
    );
    for (let position = text.indexOf("\n"); position <= text.length; position++) {
        const place = `${text.slice(0, position)}‸${text.slice(position)}`;
        askBoth(
            sides,
            service => service.getCompletionsAtPosition(file, position, preferences),
            (theirs, ours) => expect(getLostNames(namesOf(theirs), namesOf(ours)), place).to.deep.equal([]),
        );
        askBoth(sides, service => service.getQuickInfoAtPosition(file, position), keepsText);
        askBoth(
            sides,
            service => service.getSignatureHelpItems(file, position, {}),
            (theirs, ours) => expect(ours?.items.length ?? 0, place).to.be.at.least(theirs?.items.length ?? 0),
        );
    }
}

describe("code in mid-typing", () => {
    for (const [folder, share] of [
        ["suggest", 2],
        ["core", 1],
        ["carry", 1],
        ["editor", 1],
        ["values", 2],
    ]) {
        it(`never makes the fork throw or lose an entry: ${folder}`, () => {
            const cases = listCases("fourslash").filter(({ name }) => name.startsWith(folder));
            fc.assert(
                fc.property(fc.constantFrom(...cases), fc.nat(999), mangle, ({ read }, permille, change) => {
                    const testCase = read();
                    const file = getRootNames(testCase.files).at(-1);
                    // In a case with a values file, every other run mangles that file.
                    const mangled =
                        permille % 2 && testCase.files.has("/.open-unions.d.ts") ? "/.open-unions.d.ts" : file;
                    const text = testCase.files.get(mangled);
                    testCase.files.set(mangled, change(text, Math.floor((text.length * permille) / 1000)));
                    testCase.options = { ...testCase.options, lib: ["es5"], types: [] };
                    checkEveryPosition(testCase, file);
                }),
                {
                    seed: Number(process.env.SEED ?? 1),
                    numRuns: share * Number(process.env.RUNS ?? 4),
                    endOnFailure: true,
                    unbiased: true,
                },
            );
        });
    }
});
