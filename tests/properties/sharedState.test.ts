// What a side checker leaves on the nodes, symbols and flow nodes that it shares with the plain checker.
import { expect } from "chai";
import { listRequests } from "../harness/additions.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";

const allowedWrites = {
    id: "An index into each checker's own tables.",
    mergeId: "The same, for a merged symbol.",
    lastAssignmentPos: "It follows from the syntax, and the walk that sets it is never interrupted.",
    jsDocCache: "The tags of a node, which follow from the syntax.",
    modifierFlagsCache: "The modifiers of a node, likewise.",
    lineMap: "Where the lines start.",
    localJsxNamespace: "It follows from the file's pragmas.",
    localJsxFactory: "The same.",
};

const text = `// @noUnusedLocals: true
// @jsx: react
// @lib: es5
// @filename: /main.tsx
/** @jsx make */
export {};
declare const make: any, unused: 1;
declare global { namespace JSX { interface IntrinsicElements { lamp: { tint: Tint } } } }
type Tint = "amber" | "violet" | string;
declare function open<T extends Tint>(tint: T): { [K in T]: Tint } & { tint: Tint; close(): void };
export class Room {
    [name: string]: unknown;
    private amber = 1;
    read(key: Tint) { const found = this[key]; return found; }
    light(flag: boolean) {
        let lamp: ReturnType<typeof open> | undefined, step: "off" | "on" = "off", count: number;
        const report = () => count;
        try { lamp = open("amber"); step = "on"; if (flag) return; } finally { if (step === "off") lamp.close(); }
        count += 1;
        count = 2;
        lamp.tint === "violett";
        return [report, <lamp tint="" />];
    }
}`;

/** Each field of each object that can be reached from the file. */
function takeSnapshot(file) {
    const fields = new Map([[file, undefined]]);
    for (const object of fields.keys()) {
        const entries = object instanceof Map ? [...object] : Object.entries(object);
        fields.set(object, new Map(entries));
        for (const [, value] of entries)
            if (value && typeof value === "object" && !fields.has(value)) fields.set(value);
    }
    return fields;
}

function getWrites(before) {
    const names = [...before].flatMap(([object, old]) => {
        const now = object instanceof Map ? [...object] : Object.entries(object);
        const isNewEmptyList = (name, value) => name === "jsDoc" && !old.get(name) && !value.length;
        // This flag only says to look in the checker's own cache of types.
        const isTypeCached = (name, value) =>
            name === "flags" && value === (old.get(name) | stock.NodeFlags.TypeCached);
        return now.filter(
            ([name, value]) =>
                !Object.is(old.get(name), value) && !isNewEmptyList(name, value) && !isTypeCached(name, value),
        );
    });
    return [...new Set(names.map(([name]) => name))].filter(name => !(name in allowedWrites));
}

describe("a side checker", () => {
    const getErrors = ({ service }) =>
        service.getSemanticDiagnostics("/main.tsx").map(({ start, code }) => `${start} ${code}`);

    it("leaves nothing on what it shares, wherever it is interrupted", () => {
        const stockErrors = getErrors(openCase(stock, text));
        let interrupted = 0;
        for (let maxSteps = 1; maxSteps < 3000; maxSteps += maxSteps < 150 ? 1 : 200) {
            // Each run has a text of its own, so that it is bound anew.
            const onLog = line => (interrupted += Number(line.includes("budget")));
            const side = openCase(fork, `${text} // ${maxSteps}`, { openUnions: { maxSteps }, onLog });
            const before = takeSnapshot(side.service.getProgram().getSourceFile("/main.tsx"));
            // Hints alone ask the plain checker nothing, where they are taken apart from stock's answer.
            fork.openUnionsCompanion.getAdditions(() => side.service.getSuggestionDiagnostics("/main.tsx"));
            expect(getWrites(before), `after ${maxSteps} steps`).to.deep.equal([]);
            expect(getErrors(side), `after ${maxSteps} steps`).to.deep.equal(stockErrors);
        }
        expect(interrupted).to.be.above(20);
    });

    it("changes none of stock's errors by any request", () => {
        const [ours, theirs] = [fork, stock].map(ts => openCase(ts, `${text} // all`));
        for (const { kind, run } of listRequests("/main.tsx", ours.files.get("/main.tsx"))) {
            if (kind !== "hints") for (const { service } of [ours, theirs]) run(service);
        }
        expect(getErrors(ours)).to.deep.equal(getErrors(theirs)).and.to.have.length.above(3);
    });
});
