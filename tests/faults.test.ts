import { expect } from "chai";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { fork, openCase, stock } from "./harness/compilers.ts";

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

function injectFault(side, error) {
    fork.getOriginChecker(side.service.getProgram()).runWithCancellationToken = () => {
        throw error;
    };
}

describe("a fault in the origin checker", () => {
    for (const [name, request] of Object.entries(requests)) {
        it(`gives stock's answer to ${name}, is logged, and is gone at the next request`, () => {
            const log = [];
            const side = openCase(fork, source, { onError: message => log.push(message) });
            const [stockAnswer, forkAnswer] = [stock, fork].map(ts => JSON.stringify(request(openCase(ts, source))));
            expect(forkAnswer).not.to.equal(stockAnswer);
            injectFault(side, new Error("injected"));
            expect(JSON.stringify(request(side))).to.equal(stockAnswer);
            expect(log).to.have.length(1);
            expect(log[0]).to.match(/^open-unions: the origin checker failed.*injected/);
            expect(JSON.stringify(request(side))).to.equal(forkAnswer);
        });
    }

    it("fails a test that does not ask for the log", () => {
        const side = openCase(fork, source);
        injectFault(side, new Error("injected"));
        expect(() => side.listAt(2)).to.throw(/injected/);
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
            const first = fork.getOriginChecker(side.service.getProgram());
            left = allowed;
            try {
                side.listAt(1);
                continue;
            } catch (error) {
                expect(error).to.be.instanceOf(fork.OperationCanceledException);
            }
            cancelled++;
            left = Infinity;
            expect(fork.getOriginChecker(side.service.getProgram())).not.to.equal(first);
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
