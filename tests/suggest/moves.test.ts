import { expect } from "chai";
import { applyChanges } from "../../src/services/textChanges.ts";
import { fork, openCase } from "../harness/compilers.ts";

describe("moving a variable whose tag needs an import", () => {
    for (const use of ["export const query = { order };", "export { order };", "export { order as sorting };"]) {
        it(`leaves an import for ${use}`, () => {
            const main = `import type { Order } from "./types";\n/** @suggest {Order} */\nconst order: string = "";\n${use}\n`;
            const files = new Map([
                ["/types.ts", 'export type Order = "asc";'],
                ["/main.ts", main],
            ]);
            const open = () => openCase(fork, { files, markers: new Map(), options: {} }).service;
            const pos = main.indexOf("const order");
            const { edits } = open().getEditsForRefactor(
                "/main.ts",
                fork.getDefaultFormatCodeSettings("\n"),
                { pos, end: main.indexOf("\n", pos) },
                "Move to a new file",
                "Move to a new file",
                { allowTextChangesInNewFiles: true },
            );
            for (const { fileName, textChanges } of edits)
                files.set(fileName, applyChanges(files.get(fileName) ?? "", textChanges));
            expect(files.get("/main.ts")).to.include('import { order } from "./order"');
            expect([...files.keys()].flatMap(name => open().getSemanticDiagnostics(name))).to.deep.equal([]);
        });
    }
});
