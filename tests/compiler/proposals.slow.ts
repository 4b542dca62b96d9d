// What a proposal can declare, and the mistakes that its build names.
import { expect } from "chai";
import { getBuiltProposal } from "../../scripts/support/proposals.ts";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { buildProposal } from "../../src/patch/build.ts";
import { getTableItems } from "../../src/patch/proposal.ts";
import { describeServer } from "../harness/languageServer.ts";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const getProblems = error =>
    error.message
        .split("\n")
        .slice(1)
        .map(line => line.trim());

describeServer("a proposal", () => {
    it("has its option and its message in tsc, in a tsconfig.json and in tsserver", async () => {
        const built = await getBuiltProposal("nullishTemplates", packages);
        const workspace = createWorkspace({
            "off.json": { compilerOptions: { ...smallOptions, noEmit: true } },
            "tsconfig.json": { extends: "./off.json", compilerOptions: { noNullishTemplates: true } },
            "main.ts": "export const greet = (name?: string) => `${name}`;",
        });
        expect(workspace.tsc(built, "-p", "off.json")).to.deep.equal({ status: 0, output: "" });
        for (const args of [[], ["-p", "off.json", "--noNullishTemplates"]])
            expect(workspace.tsc(built, ...args).output).to.contain("main.ts(1,44): error TS99001: A placeholder");
        expect(workspace.tsc(built, "--help", "--all").output).to.contain("--noNullishTemplates\nReport a placeholder");
        const server = new TsServer(built);
        try {
            await server.open(workspace.path("main.ts"));
            const errors = await server.request("semanticDiagnosticsSync", { file: workspace.path("main.ts") });
            expect(errors.map(({ code }) => code)).to.deep.equal([99001]);
        } finally {
            await server.close();
        }
    });

    it("gets one line for a hook that would act too late or too early", async () => {
        const workspace = createWorkspace({ "code.ts": "export const keep = stock => stock;" });
        const hooks = [
            { why: "", wrap: "commandOptionsWithoutBuild", with: "code.keep" },
            {
                why: "",
                within: "createTypeChecker",
                wrap: "checkExpression",
                with: "code.keep",
                given: ["compilerOptions"],
            },
        ];
        const error = await buildProposal(packages.stock, workspace.path("out"), workspace.path(), { hooks }).catch(
            each => each,
        );
        expect(getProblems(error)).to.deep.equal([
            "typescript.js: wrap commandOptionsWithoutBuild: upstream has read it for `var optionDeclarations = [` before a wrap at the top level runs, so the hook would not act there",
            "typescript.js: wrap checkExpression within createTypeChecker: upstream sets compilerOptions only after this hook has run. Give it in a { scope }",
        ]);
    });

    it("gets one line for each wrong option or message", () => {
        const options = [
            { name: "Strict", type: "boolean", description: "" },
            { name: "level", type: "integer", description: "" },
        ];
        const messages = { taken: { code: 2322, category: "Error", text: "" } };
        expect(() => getTableItems({ options, messages })).to.throw(
            /option Strict: there is an.*\n.*option level: its type.*\n.*message taken: its code/,
        );
    });
});
