// Which side checkers a request makes. Making one is set to fail, and the harness throws on that.
import { expect } from "chai";
import { openCase } from "../harness/compilers.ts";
import { loadWithFaults } from "../harness/faultyCompiler.ts";

const makers = { origin: "keepAbsorbed", twin: "closeUnions" };

const header = `// @filename: /tagged.ts
/** @suggest {"asc"} order */
export declare function sort(order: string): void;
// @filename: /main.ts
import "./tagged";
type Color = "red" | string;
interface Base { name: string; color: Color }
interface Props extends Base { size: "s" | "m" }
declare const props: Props, met: Color;
declare function greet(name: string, props?: Props): string;
`;

describe("the plan", () => {
    let faulty;
    before(() => (faulty = loadWithFaults([...Object.values(makers), "createLifetime"])));

    function askWithout(role, source) {
        const side = openCase(faulty.ts, header + source);
        side.service.getSemanticDiagnostics("/main.ts");
        return faulty.failIn(makers[role], () => {
            side.service.getQuickInfoAtPosition(...side.at(1));
            side.service.getSuggestionDiagnostics("/main.ts");
            return side.namesAt(1);
        });
    }

    for (const source of [
        "const x = /*1*/;",
        'greet("/*1*/");',
        "greet(/*1*/);",
        'greet("", { name: "/*1*/", color: "", size: "s" });',
        'props.name === "/*1*/";',
        'const partial: Partial<Props> = { size: "/*1*/s" };',
        'const /*1*/greeting = greet("");',
        "function f({ name }: Props) { /*1*/name; }",
    ]) {
        it(`makes no side checker, though there are a tag and an open union, for ${source}`, () => {
            expect(() => askWithout("origin", source)).not.to.throw();
        });
    }

    for (const source of ['props.color === "/*1*/";', 'greet("", { name: "", color: "/*1*/", size: "s" });']) {
        it(`needs no twin for ${source}`, () => {
            expect(askWithout("twin", source)).to.deep.equal(["red"]);
        });
    }

    for (const type of ['Props["color"]', "Exclude<Color, 1>"]) {
        it(`asks the twin for ${type}`, () => {
            expect(() => askWithout("twin", `const value: ${type} = "/*1*/";`)).to.throw("injected");
        });
    }

    it("keeps both checkers across an edit, but not across one of a global file", () => {
        const side = openCase(
            faulty.ts,
            `${header}const get = () => null! as Props["color"];\nget() === "/*1*/";\n// @filename: /global.ts\ntype Global = 1;`,
        );
        const edit = name => side.files.set(name, `${side.files.get(name)};`);
        const listWithKept = () => faulty.failIn("createLifetime", () => side.namesAt(1));
        side.namesAt(1);
        for (const name of ["/main.ts", "/tagged.ts"]) {
            edit(name);
            expect(listWithKept()).to.deep.equal(["red"]);
        }
        edit("/global.ts");
        expect(listWithKept).to.throw("injected");
    });
});
