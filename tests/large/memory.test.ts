import { expect } from "chai";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { fork, openCase } from "../harness/compilers.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

describe("kept checkers", () => {
    for (const keepsPlainChecker of [false, true]) {
        it(`keep the heap flat over 1,000 edits${keepsPlainChecker ? ", with the plain one" : ""}`, async () => {
            const members = Array.from({ length: 300 }, (_, index) => `p${index}: "v${index}" | string`).join("; ");
            const side = openCase(
                fork,
                `// @lib: es5\nexport interface All { ${members} }\nconst value: Required<All>[keyof All] = "/*1*/";`,
                { openUnions: { keepsPlainChecker } },
            );
            const text = side.files.get("/main.ts");
            const heaps = [];
            for (let edit = 1; edit <= 1000; edit++) {
                side.files.set("/main.ts", `${text}// ${edit}`);
                expect(side.namesAt(1)).to.have.length(300);
                if (edit % 50) continue;
                await new Promise(resolve => setTimeout(resolve, 50));
                collect();
                heaps.push(process.memoryUsage().heapUsed);
            }
            expect(Math.max(...heaps.slice(10)) / Math.max(...heaps.slice(0, 10))).to.be.below(1.1);
        });
    }
});
