// Each built-in value must match a declaration in every version of the typings that we name.
import { expect } from "chai";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { corpusOptions, installPackages } from "../../scripts/support/corpora.ts";
import { getPackages } from "../../scripts/support/packages.ts";
import { createService } from "../../scripts/support/service.ts";
import { createFinder } from "../../src/compiler/values/builtIns.ts";
import { parseValuesFile } from "../../src/compiler/values/entries.ts";
import { makeBuiltInValues } from "../../src/platform/builtInValues.ts";
import { parseCase } from "../harness/caseFile.ts";
import { fork, preferences } from "../harness/compilers.ts";

const sets = [
    { upstream: "5.9.3", typings: { "@types/react": "18.3.33", "@types/node": "20.19.43" } },
    { upstream: "6.0.3", typings: { "@types/react": "19.3.4", "@types/node": "26.6.12" } },
];

const source = `import { createHash } from "node:crypto";
import http from "http";
<input onKeyDown={event => event.key === "/*1*/"} />;
<link rel="/*2*/" />;
<path fill="/*3*/" />;
createHash("/*4*/");
http.request({ method: "/*5*/", headers: { "/*6*/": "" } });
http.createServer((request, response) => response.setHeader("/*7*/", ""));
fetch("", { method: "/*8*/", headers: { "/*9*/": "" } });`;
const someValues = "Enter noopener none sha256 GET Content-Type Content-Type GET Content-Type".split(" ");

for (const { upstream, typings } of sets) {
    describe(`the built-in values, on TypeScript ${upstream} with ${JSON.stringify(typings)}`, () => {
        const domPath = join(getPackages(upstream).stock, "lib/lib.dom.d.ts");
        let directory;
        before(() => (directory = installPackages(`typings-${upstream}`, typings)));

        it("all match a declaration", () => {
            const roots = ["node", "react"].map(name => join(directory, "node_modules/@types", name, "index.d.ts"));
            const program = ts.createProgram([domPath, ...roots], { noLib: true, types: [], module: 200 });
            const files = program.getSourceFiles().filter(({ fileName }) => !/\/(csstype|prop-types)\//.test(fileName));
            for (const file of files) ts.bindSourceFile(file, {});
            const find = createFinder(files);
            const { parts } = makeBuiltInValues(readFileSync(domPath, "utf8"));
            const parsed = parts.map(text => parseValuesFile("/values.d.ts", text));
            const entries = parsed.flatMap(({ entries }) => entries);
            expect(parsed.flatMap(({ file }) => file.parseDiagnostics)).to.deep.equal([]);
            expect(entries).to.have.length.above(500);
            const missed = entries.filter(entry => !find(entry).length);
            expect(missed.map(({ steps }) => steps.map(step => step.name ?? step.index).join("."))).to.deep.equal([]);
        });

        for (const lib of [["esnext", "dom"], ["esnext"]]) {
            it(`are offered with the libraries ${lib}`, () => {
                const fileName = join(directory, "main.tsx");
                const { files, markers } = parseCase(source, fileName);
                const json = { ...corpusOptions, lib, jsx: "react-jsx", types: ["node"] };
                const { options } = fork.convertCompilerOptionsFromJson(json, directory);
                const service = createService(fork, { directory, fileNames: [fileName], options, files });
                const findAt = ({ position }) =>
                    service
                        .getCompletionsAtPosition(fileName, position, preferences)
                        ?.entries.find(({ name }) => someValues.includes(name))?.name;
                expect([...markers.values()].map(findAt)).to.deep.equal(someValues);
            });
        }
    });
}
