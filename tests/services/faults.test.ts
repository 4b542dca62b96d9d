import { expect } from "chai";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { loadWithFaults } from "../harness/faultyCompiler.ts";

const source = `declare function align(how: "center" | "left" | string, keys?: Record<"top" | string, 1>): void;
declare const si/*1*/de: "left" | string;
align("/*2*/");
align(/*3*/);
align("centre", { /*4*/ });
`;

const requests = {
    "hover": side => side.service.getQuickInfoAtPosition(...side.at(1)),
    "a list in quotes": side => side.listAt(2),
    "a list outside quotes": side => side.listAt(3),
    "a list of keys": side => side.listAt(4),
    "signature help": side => side.service.getSignatureHelpItems(...side.at(3), {}),
    "typo hints": side => side.service.getSuggestionDiagnostics("/main.ts").map(({ code }) => code),
};

describe("a fault in a side checker", () => {
    let faulty;
    before(() => (faulty = loadWithFaults(["getSuggestedSet"])));

    for (const [name, request] of Object.entries(requests)) {
        it(`gives stock's answer to ${name}, is logged, and is gone at the next request`, () => {
            const log = [];
            const side = openCase(faulty.ts, source, { onError: message => log.push(message) });
            const [stockAnswer, forkAnswer] = [stock, fork].map(ts => JSON.stringify(request(openCase(ts, source))));
            expect(forkAnswer).not.to.equal(stockAnswer);
            expect(JSON.stringify(faulty.failIn("getSuggestedSet", () => request(side)))).to.equal(stockAnswer);
            expect(log).to.have.length(1);
            expect(log[0]).to.match(/^open-unions: our part of a request .* failed.*injected/);
            expect(JSON.stringify(request(side))).to.equal(forkAnswer);
        });
    }

    it("fails a test that does not ask for the log", () => {
        const side = openCase(faulty.ts, source);
        expect(() => faulty.failIn("getSuggestedSet", () => side.listAt(2))).to.throw(/injected/);
    });
});

describe("a fault at any stage of a request", () => {
    const stages = {
        "hover": ["nameHasRoom", "isWorthAsking", "describeName", "summarize", "mergeHover"],
        "a list in quotes": ["getContexts", "mayTakeAnyValue", "suggestStringValues", "rank", "mergeList"],
        "a list outside quotes": ["getContexts", "suggestBareValues", "isDeprecated", "mergeList"],
        "a list of keys": ["getBareKeyPosition", "suggestBareKeys", "closeUnions", "mergeList"],
        "details": ["getContexts", "suggestStringValues", "getLiteralDocs", "mergeDetails"],
        "signature help": ["planCall", "describeCall", "mergeHelp"],
        "typo hints": ["findHints", "glanceAt", "diagnose", "toDiagnostic"],
        "the fix": ["getStringAt", "findIntendedValue", "createFix"],
        "a list in a tag": ["isAtName", "listSubjects", "mergeListInTag"],
    };
    const tagged = '/** @suggest {"a"} /*1*/ */\nfunction f(size: string) {}';
    const more = {
        "details": side => side.service.getCompletionEntryDetails(...side.at(2), "left", {}, undefined, {}, undefined),
        "the fix": side => {
            const start = side.files.get("/main.ts").indexOf("centre");
            return side.service.getCodeFixesAtPosition("/main.ts", start, start + 6, [492209], {}, {});
        },
        "a list in a tag": side => side.listAt(1),
    };
    let faulty;
    before(() => (faulty = loadWithFaults(Object.values(stages).flat())));

    for (const [name, functions] of Object.entries(stages)) {
        it(`leaves stock's answer, and a line in the log: ${name}`, () => {
            const [request, text] = [requests[name] ?? more[name], name.endsWith("tag") ? tagged : source];
            const stockAnswer = name === "the fix" ? [] : request(openCase(stock, text));
            for (const stage of functions) {
                const log = [];
                const side = openCase(faulty.ts, text, { onError: message => log.push(message) });
                const answer = faulty.failIn(stage, () => request(side));
                expect(JSON.stringify(answer), stage).to.equal(JSON.stringify(stockAnswer));
                expect(log.join(), stage).to.match(/^open-unions: .*injected/);
                expect(JSON.stringify(request(side)), stage).not.to.equal(JSON.stringify(stockAnswer));
            }
        });
    }
});

describe("hints", () => {
    it("are not lost beside a library with many tags", () => {
        const members = Array.from(
            { length: 3000 },
            (_, index) => `/** @suggest {Name | "v${index}"} */\np${index}: string;`,
        );
        const log = [];
        const side = openCase(
            fork,
            `// @filename: /library.d.ts\ntype Name = "name";\nexport interface Options {\n${members.join("\n")}\n}
// @filename: /main.ts\nimport "./library";\nconst side: "center" | string = "centre";`,
            { onLog: message => log.push(message) },
        );
        expect(requests["typo hints"](side)).to.include(492209);
        expect(log.filter(line => line.includes("budget"))).to.deep.equal([]);
    });
});

describe("cancellation", () => {
    it("at any point of a request leaves the next one whole", () => {
        const text = `type Many = ${Array.from({ length: 20 }, (_, index) => `"v${index}"`).join(" | ")} | string;\nconst v: Exclude<Many, "v0"> = "/*1*/";`;
        const whole = openCase(fork, text).namesAt(1);
        expect(whole).to.have.length(19);
        let cancelled = 0;
        for (let allowed = 0; allowed < 30; allowed++) {
            let left = Infinity;
            const side = openCase(fork, text, { cancellationToken: { isCancellationRequested: () => left-- <= 0 } });
            side.service.getProgram();
            left = allowed;
            try {
                side.listAt(1);
                continue;
            } catch (error) {
                expect(error).to.be.instanceOf(fork.OperationCanceledException);
            }
            cancelled++;
            left = Infinity;

            expect(side.namesAt(1)).to.deep.equal(whole);
        }
        expect(cancelled).to.be.at.least(20);
    });
});

describe("edits", () => {
    it("in another file show at the next request, and old programs are freed", async () => {
        setFlagsFromString("--expose-gc");
        const collect = runInNewContext("gc");
        const side = openCase(
            fork,
            '// @filename: /a.ts\nexport type A = string;\n// @filename: /main.ts\nconst a: import("./a").A = "/*1*/";',
        );
        const old = Array.from({ length: 10 }, (_, index) => {
            side.files.set("/a.ts", `/** @suggest {"tag"} */\nexport type A = "v${index}" | string;`);
            expect(side.namesAt(1)).to.deep.equal([`v${index}`, "tag"]);
            expect(side.service.getSemanticDiagnostics("/a.ts")).to.deep.equal([]);
            const program = side.service.getProgram();
            return [new WeakRef(program), new WeakRef(fork.getOriginChecker(program))];
        });
        // V8 holds a checker, stock's too, while it optimizes one of its functions in the background. A leak outlasts that.
        let alive = old.slice(0, -2).flat();
        for (let tries = 0; alive.length && tries < 50; tries++) {
            await new Promise(resolve => setTimeout(resolve, 100));
            collect();
            alive = alive.filter(reference => reference.deref());
        }
        expect(alive).to.have.length(0);
    });
});
