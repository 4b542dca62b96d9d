// The JSON files and the other values files that a values file names.
import { expect } from "chai";
import { fork, openCase } from "../harness/compilers.ts";

function open(values, others, options = "") {
    const log = [];
    const main =
        'import { send } from "./sdk";\nsend("/*1*/");\n// @filename: /sdk.ts\nexport declare function send(queue: string): void;';
    const side = openCase(fork, `${options}// @filename: /main.ts\n${main}`, {
        onLog: line => line.startsWith("open-unions") && log.push(line),
    });
    for (const [name, text] of Object.entries({ "/.open-unions.d.ts": values, ...others })) side.files.set(name, text);
    return { ...side, log };
}
const entry = (type, module = "./sdk") => `declare module "${module}" { function send(queue: ${type} | string): void }`;
const keys = entry('keyof typeof import("./en.json")');

describe("a JSON file that a values file names", () => {
    for (const module of ["commonjs", "nodenext", "preserve"]) {
        it(`gives its keys, follows changes and enters no program, with module ${module}`, () => {
            const side = open(
                keys,
                { "/en.json": '\uFEFF{ "title": "Cart",\r\n"empty": "" }' },
                `// @module: ${module}\n`,
            );
            expect(side.namesAt(1)).to.deep.equal(["title", "empty"]);
            side.files.set("/en.json", '{ "pay": "" }');
            expect(side.namesAt(1)).to.deep.equal(["pay"]);
            expect(side.service.getProgram().getSourceFile("/en.json")).to.equal(undefined);
            expect(side.log).to.deep.equal([]);
        });
    }

    it("can be imported by a name", () => {
        const side = open(`import en from "./en.json";\n${entry("keyof typeof en")}`, {
            "/en.json": '{ "title": "" }',
        });
        expect(side.namesAt(1)).to.deep.equal(["title"]);
    });

    it("is where a key is defined, and renamed", () => {
        const side = open(keys, { "/en.json": '{ "title": "" }' });
        const [file, position] = side.at(1);
        side.files.set(file, side.files.get(file).replace('send("")', 'send("title")'));
        expect(side.service.getDefinitionAtPosition(file, position)[0].fileName).to.equal("/en.json");
        const places = side.service.findRenameLocations(file, position, false, false, {});
        expect(
            places.map(({ fileName, textSpan }) => [fileName, textSpan.start, textSpan.length]),
        ).to.have.deep.members([
            ["/en.json", 3, 5],
            [file, position, 5],
        ]);
    });

    it("is used once it exists", () => {
        const side = open(keys, {});
        expect([side.namesAt(1), side.log.join()]).to.satisfy(([names, log]) => !names.length && /not found/.test(log));
        side.files.set("/en.json", '{ "late": 1 }');
        expect(side.namesAt(1)).to.deep.equal(["late"]);
    });

    it("is refused past its size limit, and a syntax error is named", () => {
        const sized = length => open(keys, { "/en.json": '{ "title": "" }'.padEnd(length) });
        const [fitting, large, broken] = [sized(1_000_000), sized(1_000_001), open(keys, { "/en.json": '{\n"a" 1 }' })];
        expect([fitting, large].map(side => side.namesAt(1))).to.deep.equal([["title"], []]);
        broken.namesAt(1);
        expect(large.log).to.have.length(1);
        expect(large.log[0]).to.contain('"./en.json" has 1000001 characters, and the limit is 1000000');
        expect(broken.log.join()).to.contain("syntax error on line 2");
    });
});

describe("a values file that another one references", () => {
    const reference = path => `/// <reference path="${path}" />\n`;

    it("adds its values, by its own relative names, and follows changes", () => {
        const side = open(reference("./shared/values.d.ts") + entry('"own"'), {
            "/shared/values.d.ts": entry('"shared"', "../sdk"),
        });
        expect(side.namesAt(1)).to.deep.equal(["own", "shared"]);
        side.files.set("/shared/values.d.ts", entry('"newer"', "../sdk"));
        expect([side.namesAt(1), side.log]).to.deep.equal([["own", "newer"], []]);
    });

    it("may reference the first one again", () => {
        const side = open(reference("a.d.ts") + entry('"own"'), {
            "/a.d.ts": reference("./.open-unions.d.ts") + reference("a.d.ts") + entry('"a"'),
        });
        expect([side.namesAt(1), side.log]).to.deep.equal([["own", "a"], []]);
    });

    it("gets a warning if it is missing or is no values file, and its own mistakes name it", () => {
        const side = open(reference("gone.d.ts") + reference(".env") + reference("a.d.ts") + entry('"own"'), {
            "/.env": "SECRET=hidden",
            "/a.d.ts": 'declare module "./sdk" { function sned(queue: "a" | string): void }',
        });
        expect(side.namesAt(1)).to.deep.equal(["own"]);
        expect(side.log).to.deep.equal([
            "open-unions: /.open-unions.d.ts:1: 'gone.d.ts' was not found.",
            "open-unions: /.open-unions.d.ts:2: '.env' is no values file, whose name would end in .d.ts.",
            `open-unions: /a.d.ts:1: 'sned' matches nothing in the module "./sdk". Did you mean 'send'?`,
        ]);
    });

    it("cannot turn the built-in values off", () => {
        const side = open(reference("a.d.ts"), { "/a.d.ts": "// @no-built-in-values\n" });
        const [file] = side.at(1);
        side.files.set(file, 'new Intl.Collator("");');
        expect(side.service.getCompletionsAtPosition(file, 19, {}).entries[0].name).to.equal("en-US");
    });
});
