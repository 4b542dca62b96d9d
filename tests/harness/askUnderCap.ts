// Run in a child process under a heap cap. Reads a program from standard input, and asks at its `""` and at its `v`.
import { readFileSync } from "node:fs";
import { getCheckerDifferences } from "../../scripts/compare/outputs.ts";
import { fork, openCase, partsText, stock } from "./compilers.ts";

const text = `// @lib: es5\n${readFileSync(0, "utf8").replace('""', '"/*1*/"').replace("const v", "const /*2*/v")}`;
const side = openCase(fork, text);
const program = side.service.getProgram();
const codesOf = ({ service }) => service.getSemanticDiagnostics("/main.ts").map(({ code }) => code);
// As in an editor, the file is checked first: stock cannot resolve a long chain of aliases from its end.
const errors = codesOf(side);
const names = side.namesAt(1);
console.log(
    JSON.stringify({
        count: names.length,
        first: names[0],
        hover: partsText(side.service.getQuickInfoAtPosition(...side.at(2)).documentation),
        valueHover: partsText(side.service.getQuickInfoAtPosition(...side.at(1))?.documentation),
        errors,
        stockErrors: codesOf(openCase(stock, text)),
        checkerDifferences: getCheckerDifferences(
            program,
            fork.getOriginChecker(program),
            program.getSourceFile("/main.ts"),
        ),
    }),
);
