import { expect } from "chai";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { createWorkspace } from "../harness/workspace.ts";

describe("the demo", () => {
    const workspace = createWorkspace({ "my file.ts": 'let a: "own" | string = "";\n', "notes.txt": "" });
    const demo = (...args) =>
        workspace.run(process.execPath, ["--import", "tsx/esm", "scripts/demo.ts", ...args], {
            cwd: repositoryRoot,
            env: { INIT_CWD: workspace.path() },
        });

    it("shows an open union, a tag and a built-in value, each beside stock's list", () => {
        expect(demo().output).to.match(
            /\(nothing\) +black\n +red\n[^]*\(nothing\) +asc\n[^]*\(nothing\) +[A-Z]+\n[^]*POST/,
        );
    });

    it("takes a position in the user's own file", () => {
        expect(demo("my file.ts:1:26").output).to.match(/\(nothing\) +own\n/);
    });

    for (const [argument, message] of Object.entries({
        "my file.ts": "Expected FILE:LINE:COLUMN",
        "none.ts:1:1": "There is no file",
        "notes.txt:1:1": "is not a TypeScript or JavaScript file",
        "my file.ts:9:1": "its lines are 1 to 2",
        "my file.ts:1:0": "its columns are 1 to 28",
    })) {
        it(`rejects ${argument}`, () => {
            const { status, output } = demo(argument);
            expect(output).to.include(message);
            expect(status).to.equal(2);
        });
    }
});
