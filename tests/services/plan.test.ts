// Which side checkers a request makes. Making one is set to fail, and the harness throws on that.
import { expect } from "chai";
import { openCase } from "../harness/compilers.ts";
import { loadWithFaults } from "../harness/faultyCompiler.ts";

const header = `// @filename: /tagged.ts
/** @suggest {"asc"} order */
export declare function sort(order: string): void;
// @filename: /main.ts
import "./tagged";
type Color = "red" | string;
interface Props { name: string; color: Color; size: "s" | "m" }
declare const props: Props;
`;

describe("the plan", () => {
    let faulty;
    before(() => (faulty = loadWithFaults(["keepAbsorbed", "createLifetime"])));

    function askWithoutSideChecker(source) {
        const side = openCase(faulty.ts, header + source);
        return faulty.failIn("keepAbsorbed", () => {
            side.service.getQuickInfoAtPosition(...side.at(1));
            side.namesAt(1);
        });
    }

    for (const source of ["const x = /*1*/;", "props.size === /*1*/;", "const /*1*/copy = props;", "[1]./*1*/"]) {
        it(`skips where stock's type has no room: ${source}`, () => {
            expect(() => askWithoutSideChecker(source)).not.to.throw();
        });
    }

    for (const source of ['props.name === "/*1*/";', "props./*1*/name;"]) {
        it(`asks where it has: ${source}`, () => {
            expect(() => askWithoutSideChecker(source)).to.throw("injected");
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
