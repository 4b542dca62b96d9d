import { expect } from "chai";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

describe("an incremental build", () => {
    it("writes the new values of an @internal type that another file's tag names", () => {
        const declare = values => ({
            "woods.ts": `/** @internal */\nexport type Wood = ${values};\nexport const count = 2;`,
        });
        const workspace = createWorkspace({
            "tsconfig.json": {
                compilerOptions: {
                    ...smallOptions,
                    incremental: true,
                    declaration: true,
                    stripInternal: true,
                    outDir: "out",
                },
            },
            "saw.ts":
                'import type { Wood } from "./woods";\n/** @suggest {Wood} wood */\nexport function saw(wood: string) {}',
            ...declare('"oak" | "elm"'),
        });
        workspace.tsc(packages.fork);
        workspace.write(declare('"oak" | "yew"'));
        workspace.tsc(packages.fork);
        expect(workspace.read("out/saw.d.ts")).to.contain('{"oak" | "yew"}');
    });
});
