// An entry gives its values exactly where its library's author would have, by writing them at that place.
import { expect } from "chai";
import fc from "fast-check";
import { fork, openCase } from "../harness/compilers.ts";
import { libraries, toCases } from "./libraries.ts";

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) };

function listAll(source, count, extras) {
    const side = openCase(fork, source, extras);
    return Array.from({ length: count }, (_, index) => `${index + 1}: ${side.namesAt(index + 1).filter(Boolean)}`);
}

describe("an entry of a values file", () => {
    it("gives the lists of the same union in a type of its own, and changes no other", () => {
        fc.assert(
            fc.property(libraries, library => {
                const { markers, ownMarkers, plain, withEntry, byAuthor } = toCases(library);
                const log = [];
                const found = listAll(withEntry, markers, { onLog: line => log.push(line) });
                expect(found, withEntry).to.deep.equal(listAll(byAuthor, markers));
                expect(found.slice(ownMarkers), withEntry).to.deep.equal(listAll(plain, markers).slice(ownMarkers));
                expect(
                    log.filter(line => line.includes(".open-unions.d.ts")),
                    withEntry,
                ).to.deep.equal([]);
            }),
            { ...settings, includeErrorInReport: true },
        );
    });
});
