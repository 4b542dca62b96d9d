// The playground's worker, without a browser.
import { expect } from "chai";
import { builtinModules } from "node:module";
import { examples } from "../../playground/page/examples.ts";
import { createAnswers } from "../../playground/worker/answers.ts";
import { readDocument } from "../../playground/worker/document.ts";
import { createProject } from "../../playground/worker/service.ts";
import { getNeededPacks } from "../../playground/worker/typings.ts";
import { readPacks } from "../../scripts/support/playgroundTypings.ts";
import { parseCase } from "../harness/caseFile.ts";
import { describeServer } from "../harness/languageServer.ts";
import { fork, stock } from "../harness/compilers.ts";
import { runFourslashCase } from "../harness/fourslashCase.ts";

let served;

function open(text) {
    served ??= readPacks();
    const document = readDocument(text);
    const packs = getNeededPacks(document, builtinModules);
    const typings = new Map(packs.flatMap(pack => Object.entries(served[pack])));
    return createAnswers(createProject({ fork, stock }, document, packs, typings));
}

const small = "// @lib: es5\n";

describeServer("the playground's worker", () => {
    it("needs a pack of typings only for code that uses it", () => {
        const needs = text => getNeededPacks(readDocument(text), builtinModules).slice(1).join();
        expect(needs('let a = <string>"b", c = <T>(d: T) => d;')).to.equal("");
        expect(needs('const a = <p title="')).to.equal("react,csstype");
        expect(needs('import type { Properties } from "csstype";')).to.equal("csstype");
        expect(needs('import "fs/promises";')).to.equal("node");
        expect(needs("// @lib: esnext\n")).to.equal("more-libraries");
    });

    it("warns of a wrong directive or entry at its place, and names a package that it lacks", () => {
        const text = `${small}// @strikt: true\n// @target: es1\n// @filename: a.ts\nimport "./b"; import { z } from "zod"; z();\n// @filename: a.ts\n// @filename: b.vue\n// @filename: b.ts\n// @filename: .open-unions.d.ts\ntype Absent = "a" | string;`;
        const { problems, missingPackages } = open(text).problems();
        const warnings = problems.filter(({ kind }) => kind === "warning");
        expect(warnings.map(({ start, length }) => text.slice(start, start + length))).to.deep.equal([
            "// @strikt: true",
            "// @target: es1",
            "// @filename: a.ts",
            "// @filename: b.vue",
            "Absent",
        ]);
        expect(missingPackages).to.deep.equal(["zod"]);
    });

    it("takes a relative file name, and says why an indented one or a values file in a folder does nothing", () => {
        const relative = `${small}// @filename: ./colors.ts\nexport type C = "red" | string;\n// @filename: a.ts\nconst c: import("./colors").C = "";`;
        expect(open(relative).compare(relative.length - 2).added).to.deep.equal(["red"]);
        const text = `${small}  // @filename: /a.ts\n  // @todo: later\n// @filename: /src/.open-unions.d.ts\ntype A = 1;`;
        expect(open(text).problems().mistakes).to.deep.equal([
            "'// @filename:' works only at the start of its line.",
            "/src/.open-unions.d.ts is not read. It must lie at the project's root, as /.open-unions.d.ts.",
        ]);
    });

    it("gives a fix in the offsets of the editor's text", () => {
        const text = `${small}// @filename: /a.ts\nexport type Side = "left" | string;\n// @filename: /b.ts\nexport const side: import("./a").Side = "lfet";`;
        const answers = open(text);
        const [{ start, length, code }] = answers.problems().problems;
        const [{ span, newText }] = answers.fixes(start, start + length, code)[0].changes;
        expect([text.slice(span.start, span.start + span.length), newText]).to.deep.equal(["lfet", "left"]);
    });

    it("gives a value's references, its rename and a typo's fix in the offsets of the editor's text", () => {
        const text = `${small}// @filename: /a.ts\nexport type Side = "left" | string;\n// @filename: /b.ts\nimport type { Side } from "./a";\nlet a: Side = "left", b: string = "left", c: Side = "lfet";`;
        const answers = open(text);
        const starts = [text.indexOf("left"), text.indexOf('left", b')];
        expect(answers.references(starts[1]).map(({ start }) => start)).to.have.members(starts);
        expect(answers.rename(starts[1], "west")).to.have.deep.members(
            starts.map(start => ({ span: { start, length: 4 }, newText: "west" })),
        );
        expect(answers.typoFixes()).to.deep.equal([
            { span: { start: text.indexOf("lfet"), length: 4 }, newText: "left" },
        ]);
    });

    for (const [name, { text, cursor }] of examples) {
        it(`adds something in "${name}", with no error, and copies it as a case that passes`, () => {
            const answers = open(text);
            expect(answers.problems().problems.filter(({ kind }) => ["error", "warning"].includes(kind))).to.deep.equal(
                [],
            );
            const [first] = answers.compare(cursor).added;
            expect(runFourslashCase(parseCase(answers.testCase(cursor)))).to.contain(JSON.stringify(first));
        });
    }

    const awkward = {
        "an unclosed quote": 'let a: "x" | 1 | string = "',
        "tags": '// @ts-expect-error\n/** @suggest {1} */\nlet a: string;\n/** @suggest {"s" | keyof A} b Text. */\nfunction f(b: string) {}\n/** @suggest {2} */\nlet c: string;',
        "a name that only a tag uses":
            '// @noUnusedLocals: true\ntype Way = "up";\n/** @suggest {Way} */\nexport let way: string = "";',
        "a case's own syntax":
            '// @bogus: 1\n//? 9\nlet a: 1 | number /*1*/ = 2;\nlet r!: Record<"a-b" | string, 1>;\nr?.',
        "several files":
            '// @filename: /.open-unions.d.ts\ninterface String { trim(): "v" | string }\n// @filename: /main.ts\n"".trim() === "";\n// @strict: false',
    };
    for (const [name, code] of Object.entries(awkward)) {
        it(`copies a case that passes, wherever the cursor is, for code with ${name}`, () => {
            const text = small + code;
            const answers = open(text);
            for (let cursor = text.length; cursor >= 0; cursor -= process.env.RUNS ? 1 : 5) {
                const copied = answers.testCase(cursor);
                try {
                    runFourslashCase(parseCase(copied));
                } catch (error) {
                    throw new Error(`${error.message}\n${copied}`, { cause: error });
                }
            }
        });
    }
});
