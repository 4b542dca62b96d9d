import { expect } from "chai";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { buildFork } from "../../src/patch/build.ts";
import { BuildError } from "../../src/patch/problems.ts";
import { packages } from "../harness/compilers.ts";
import { createWorkspace } from "../harness/workspace.ts";

/** Builds on a changed copy of stock, over a previous `lib/`, and returns the build's complaint. */
async function failToBuild(changes) {
    const workspace = createWorkspace({ "fork/lib/tsc.js": "previous" });
    cpSync(packages.stock, workspace.path("stock"), { recursive: true });
    for (const [name, change] of Object.entries(changes))
        workspace.write({ [`stock/${name}`]: change(workspace.read(`stock/${name}`)) });
    const error = await buildFork(workspace.path("stock"), workspace.path("fork")).then(
        () => undefined,
        failure => failure,
    );
    expect(error).to.be.instanceOf(BuildError);
    expect(listFiles(workspace.path("fork"))).to.deep.equal(["lib/tsc.js"]);
    expect(workspace.read("fork/lib/tsc.js")).to.equal("previous");
    return error.message;
}

describe("the build", () => {
    it("gives the same bytes each time, and every file of stock's", async () => {
        const workspace = createWorkspace();
        await buildFork(packages.stock, workspace.path());
        const files = listFiles(workspace.path("lib"));
        expect(files).to.have.members([...listFiles(join(packages.stock, "lib")), "open-unions.json"]);
        expect(
            files.filter(
                name =>
                    !readFileSync(workspace.path(`lib/${name}`)).equals(readFileSync(join(packages.fork, "lib", name))),
            ),
        ).to.deep.equal([]);
    });

    it("puts no origin code in tsc", () => {
        const [tsc, library] = ["_tsc.js", "typescript.js"].map(name =>
            /\borigins\b.*openUnions|function getOpenType/.test(readFileSync(join(packages.fork, "lib", name), "utf8")),
        );
        expect({ tsc, library }).to.deep.equal({ tsc: false, library: true });
    });

    it("names every hook and internal that does not fit, and keeps the previous lib", async () => {
        const message = await failToBuild({
            "lib/typescript.js": text =>
                text
                    .replaceAll("getUnionTypeWorker", "makeUnion")
                    .replace("  function getCommonSubtype(", "  function getCommonSubtype2() {}\n$&")
                    .replace("  function checkConditionalExpression(node, checkMode) {", "$& getUnionType([]);")
                    .replaceAll("zeroBigIntType", "bigZero")
                    .replaceAll("newCaseClauseTracker", "trackCases")
                    .replaceAll('"PrimitiveUnion"', '"Primitives"')
                    .replaceAll("immediateBaseConstraint", "firstConstraint"),
            "lib/_tsc.js": text => text.replaceAll("parseUnknownTag", "parseOtherTag"),
        });
        expect(
            message
                .split("\n")
                .slice(1)
                .map(line => line.trim()),
        ).to.have.members([
            "typescript.js: wrap getUnionTypeWorker within createTypeChecker: expected 1 declaration of getUnionTypeWorker, found 0",
            "typescript.js: wrap getCommonSubtype within createTypeChecker: expected 1 declaration of getCommonSubtype, found 2",
            "typescript.js: swap getUnionType within createTypeChecker/checkConditionalExpression: expected 1 uses of getUnionType, found 2",
            "typescript.js: declare sideChecker within createTypeChecker: upstream no longer has these members of CheckerScope: zeroBigIntType",
            "typescript.js: internal newCaseClauseTracker: upstream has no newCaseClauseTracker here",
            "typescript.js: internal InternalObjectFlags: the enum has no member PrimitiveUnion",
            "typescript.js: internal Type.immediateBaseConstraint: upstream has no such property",
            "_tsc.js: wrap parseUnknownTag within parseJSDocCommentWorker: expected 1 declaration of parseUnknownTag, found 0",
        ]);
    });

    it("refuses a version that it has not been tried on", async () => {
        expect(await failToBuild({ "package.json": text => text.replace(packages.version, "6.1.0") })).to.match(
            /^TypeScript 6\.1\.0 is not supported/,
        );
    });

    it("exits with a message and no stack", () => {
        const { status, output } = createWorkspace().run(
            process.execPath,
            ["node_modules/hereby/bin/hereby.js", "build", "--upstream=4.0.0"],
            { cwd: process.cwd() },
        );
        expect(status).to.equal(1);
        expect(output).to.include("TypeScript 4.0.0 is not supported").and.not.to.include("    at ");
    });
});
