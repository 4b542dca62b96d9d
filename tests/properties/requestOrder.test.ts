import { expect } from "chai";
import fc from "fast-check";
import { describeDiagnostic, getEmit, getErrors } from "../../scripts/compare/outputs.ts";
import { getRootNames, listCases } from "../harness/caseFile.ts";
import { fork, openCase } from "../harness/compilers.ts";

describe("the order of requests", () => {
    const cases = listCases("fourslash");
    const outputsOf = ({ service }) => [
        getErrors(service.getProgram()).map(describeDiagnostic),
        [...getEmit(service.getProgram())],
    ];
    const listOf = (side, marker) =>
        side
            .listAt(marker)
            ?.entries.map(({ name, sortText }) => `${sortText} ${name}`)
            .sort();

    it("does not change errors or emit", () => {
        for (const { title, read } of cases) {
            const testCase = read();
            testCase.options.declaration = true;
            const late = openCase(fork, testCase);
            const checker = fork.getOriginChecker(late.service.getProgram());
            for (const name of getRootNames(testCase.files))
                checker.getDiagnostics(late.service.getProgram().getSourceFile(name));
            expect(outputsOf(late), title).to.deep.equal(outputsOf(openCase(fork, testCase)));
        }
    });

    it("does not change a list or its ranks", () => {
        for (const { title, read } of cases) {
            const testCase = read();
            const markers = [...testCase.markers.keys()];
            const alone = new Map(markers.map(marker => [marker, listOf(openCase(fork, testCase), marker)]));
            for (const order of [
                markers.toReversed(),
                ...fc.sample(fc.shuffledSubarray(markers, { minLength: markers.length }), { seed: 1, numRuns: 1 }),
            ]) {
                const side = openCase(fork, testCase);
                for (const marker of order)
                    expect(listOf(side, marker), `${title}, marker ${marker} in ${order}`).to.deep.equal(
                        alone.get(marker),
                    );
            }
        }
    });
});
