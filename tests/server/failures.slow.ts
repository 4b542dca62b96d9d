// A worker that runs out of memory, or stops answering.
import { expect } from "chai";
import { until } from "../../scripts/support/lspClient.ts";
import { describeServer, patient, withLanguageServer } from "../harness/languageServer.ts";
import { smallOptions } from "../harness/workspace.ts";

const config = () => ({ compilerOptions: smallOptions });
const alone = 'const color: "red" | "blue" | string = "‸";';

describeServer("the language server", () => {
    it("gives up a project that does not fit its heap, with one message, and serves the others", () =>
        withLanguageServer(
            {
                "small/tsconfig.json": config(),
                "huge/tsconfig.json": config(),
                "huge/all.d.ts": "type T = [{ a: 1 }];\n".repeat(150_000),
            },
            { settings: { ...patient, pause: 600_000, maxMemory: 96 }, nodeArgs: ["--max-old-space-size=4096"] },
            async ({ client, open, complete, getLog }) => {
                const getShown = () => client.getNotifications("window/showMessage");
                await complete("small/main.ts", alone);
                const huge = await open("huge/main.ts", alone);
                for (const tab of ["huge/b.ts", "huge/c.ts"]) await open(tab, "export {};");
                await until(() => getShown().length);
                expect(client.getNotifications("openUnions/status").at(-1)).to.deep.equal({ state: "failed" });
                expect(await complete("small/main.ts", alone)).to.deep.equal(["red", "blue"]);
                expect(await client.complete(...huge)).to.deep.equal([]);
                expect(getShown()).to.have.length(1);
                // Beside the small project, it may have been only the last straw, so it got a try alone.
                expect(getLog().filter(line => /memory/i.test(line))).to.have.length.above(1);
                expect(getShown()[0].message).to.match(/huge.tsconfig\.json.*96 MB.*maxMemory/);
                await client.connection.sendNotification("workspace/didChangeConfiguration", {
                    settings: { openUnions: { maxMemory: 2000 } },
                });
                expect(await client.complete(...huge)).to.deep.equal(["red", "blue"]);
            },
        ));

    for (const [title, wait, isReplaced] of [
        ["replaces a worker that stops answering, and says why", 'path.endsWith("stuck.ts") && Infinity', true],
        ["lets a slow load go on", "/slow\\d/.test(path) && 700", false],
    ]) {
        it(title, () => {
            const slowDisk = `const fs = require("fs"), read = fs.readFileSync;
                fs.readFileSync = (path, ...rest) => {
                    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, (typeof path === "string" && ${wait}) || 0);
                    return read(path, ...rest);
                };`;
            const slow = Array.from({ length: 8 }, (_, index) => [`a/slow${index}.ts`, ""]);
            const files = {
                "disk.cjs": slowDisk,
                "a/tsconfig.json": config(),
                "a/stuck.ts": "",
                "b/tsconfig.json": config(),
            };
            const options = { preload: "disk.cjs", settings: { ...patient, pause: 600_000, stallSeconds: 4 } };
            return withLanguageServer(
                { ...files, ...Object.fromEntries(slow) },
                options,
                async ({ open, complete, getLog }) => {
                    await open("a/main.ts", alone);
                    expect(await complete("b/main.ts", alone)).to.deep.equal(["red", "blue"]);
                    expect(getLog().join().includes("neither answered nor read a file for 4 seconds")).to.equal(
                        isReplaced,
                    );
                },
            );
        });
    }
});
