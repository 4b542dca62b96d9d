// Where the language server cannot see the whole program, it says of no name that it is missing.
import { expect } from "chai";
import { until } from "../../scripts/support/lspClient.ts";
import { describeServer, patient, withLanguageServer } from "../harness/languageServer.ts";
import { smallOptions } from "../harness/workspace.ts";

const options = { settings: patient, capabilities: { textDocument: { diagnostic: {} } } };
const getCodes = async (client, path) =>
    (await client.ask("textDocument/diagnostic", path, 0)).items.map(({ code }) => code);

describeServer("a project that is partly out of sight", () => {
    it("has only the errors of a tag's own syntax under Plug'n'Play", () =>
        withLanguageServer(
            { ".pnp.cjs": "", "tsconfig.json": { compilerOptions: smallOptions } },
            options,
            async ({ client, open }) => {
                const [path] = await open(
                    "a.ts",
                    '/** @suggest {import("zoo").Animal} */\nlet a: string;\n/** @suggest {"b"} c */\nlet b: string;',
                );
                expect(await getCodes(client, path)).to.deep.equal([492202]);
            },
        ));

    for (const [name, count, text] of [
        ["App.vue", 0, '<script setup lang="ts">\nconst tone: Tone = "‸";\n</script>'],
        ["b.ts", 5001, 'export const tone: Tone = "‸";'],
    ]) {
        it(`still has ${name}, among ${count} more files, after a search has loaded it and an edit has left it out`, () => {
            const files = {
                ...Object.fromEntries(Array.from({ length: count }, (_, index) => [`parts/${index}.ts`, "export {};"])),
                "tsconfig.json": { compilerOptions: smallOptions },
                "tone.d.ts": 'type Tone = "warm" | string;',
                [name]: text.replace("‸", ""),
            };
            return withLanguageServer(files, options, async ({ client, open, complete }) => {
                const at = await open("a.ts", 'export const tone: Tone = "wa‸rm";');
                const context = { includeDeclaration: true };
                expect(await client.ask("textDocument/references", ...at, { context })).to.have.length(2);
                expect(await complete("a.ts", 'export const tone: Tone = "‸";')).to.deep.equal(["warm"]);
                expect(await complete(name, text)).to.deep.equal(["warm"]);
            });
        });
    }

    it("has a package's globals above 5,000 files, and an augmentation that a closed file gains", () => {
        const files = {
            ...Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [`parts/${index}.ts`, "export {};"])),
            "tsconfig.json": { compilerOptions: smallOptions },
            "node_modules/zoo/index.d.ts": "declare global { interface Animals { yak: 1 } }\nexport const zoo: 1;",
            "visit.ts": 'import { zoo } from "zoo";',
        };
        return withLanguageServer(files, options, async ({ client, open, workspace }) => {
            const at = await open("a.ts", '/** @suggest {keyof Animals | Hidden} */\nexport const a: string = "‸";');
            expect([await client.complete(...at), await getCodes(client, at[0])]).to.deep.equal([["yak"], []]);
            workspace.write({ "parts/7.ts": "export {};\ndeclare global { interface Animals { emu: 1 } }" });
            await until(async () => (await client.complete(...at)).includes("emu"));
        });
    });
});
