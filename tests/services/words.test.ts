// A string of several words: the list completes the one at the cursor, and accepting it keeps the others.
import { expect } from "chai";
import { getPropertyNameInLine } from "../../src/order/propertyName.ts";
import { applyChanges } from "../../src/services/textChanges.ts";
import { describeServer, withLanguageServer } from "../harness/languageServer.ts";
import { fork, openCase } from "../harness/compilers.ts";
import { applyEdits } from "../server/componentProjects.ts";

const header =
    '// @lib: es5, dom\n// @typings: react\nimport type { CSSProperties, InputHTMLAttributes } from "react";\n';

/** The line after the item is accepted, once for each item of that name. */
function accept(line, name) {
    const side = openCase(fork, header + line.replace("‸", "/*1*/"));
    const entries = side.listAt(1)?.entries.filter(entry => entry.name === name) ?? [];
    return entries.map(
        ({ replacementSpan: span }) =>
            applyChanges(side.files.get("/main.ts"), [{ span, newText: name }]).split("\n")[1],
    );
}

describe("a value of several words", () => {
    const style = "document.body.style";
    for (const [line, name, word = ""] of [
        [`${style}.border = "1px ‸";`, "solid"],
        [`${style}.border = "1px so‸l red";`, "solid", /so‸l/],
        [`${style}.setProperty("grid-template-columns", "auto ‸");`, "auto"],
        ['const style: CSSProperties = { border: "‸ red" };', "dashed"],
        ['const style: CSSProperties = { border: "1px ‸" };', "dashed"],
        ['document.createElement("a").rel = "nofollow ‸";', "noopener"],
        ['const input: InputHTMLAttributes<1> = { autoComplete: "shipping ‸" };', "email"],
        ['new Response("", { headers: { "Cache-Control": "public, max‸" } });', "max-age=3600", /max‸/],
        ['new Headers().set("Accept", "text/html,‸, */*");', "text/plain"],
    ])
        it(line, () => expect(accept(line, name)).to.deep.equal([line.replace(word || "‸", name)]));

    it("is not offered what stands alone, what it has already, or a keyword inside a function", () => {
        for (const [line, name] of [
            [`${style}.border = "1px ‸";`, "inherit"],
            [`${style}.border = "1px var(‸)";`, "solid"],
            ['document.createElement("a").rel = "nofollow ‸";', "nofollow"],
            ['document.createElement("a").rel = "nofollow ‸";', "noopener noreferrer"],
        ])
            expect(accept(line, name), line).to.deep.equal([]);
    });

    it("is one value where its suggestions do not stand side by side", () => {
        expect(accept('const city: "New York" | string = "New ‸";', "New York")).to.deep.equal([
            'const city: "New York" | string = "New York";',
        ]);
        expect(accept(`${style}.position = "ab ‸";`, "absolute")).to.deep.equal([`${style}.position = "absolute";`]);
    });

    describeServer("in the language server", () =>
        it("gets a later word that TypeScript lists for the whole string, and no first word twice", () =>
            withLanguageServer({}, {}, async ({ client, open }) => {
                const declaration = 'const border: "inherit" | "initial" | "unset" | "solid" | (string & {}) =';
                const [later] = (await client.list(...(await open("a.ts", `${declaration} "1px ‸";`)))).items;
                expect(applyEdits(`${declaration} "1px ";`, [later.textEdit])).to.equal(`${declaration} "1px solid";`);
                expect((await client.list(...(await open("a.ts", `${declaration} "‸ red";`)))).items).to.deep.equal([]);
            })),
    );
});

describe("the property that a line of text is at", () => {
    it("is found without a syntax tree", () => {
        const lines = [
            '{ top: 0, display: "',
            `{ "display": wide ? "flex" : '`,
            '<Box display="fl',
            'style.display = "',
            'setProperty("display", "',
        ];
        expect(lines.map(getPropertyNameInLine)).to.deep.equal(lines.map(() => "display"));
        expect(getPropertyNameInLine('paint("')).to.equal(undefined);
    });
});
