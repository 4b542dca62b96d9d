// Usage: hereby picture
// Makes the README's picture: the same keystrokes in VS Code, without the extension and with it.
import { join } from "node:path";
import { repositoryRoot } from "../src/patch/manifest.ts";
import { corpusOptions, getCorpusDirectory, writeFile } from "./support/corpora.ts";
import { packExtension, vsixPath } from "./support/extensionPackage.ts";
import { main } from "./support/main.ts";
import { Workbench } from "./workbench/workbench.ts";

const lines = ['type Color = "red" | "blue" | string;', "", "const color: Color = ;"];

function prepareProject(): string {
    const project = getCorpusDirectory("picture");
    writeFile(join(project, "tsconfig.json"), { compilerOptions: corpusOptions });
    writeFile(join(project, "color.ts"), lines.join("\n"));
    return project;
}

async function photograph(code: Workbench, hasExtension: boolean): Promise<string> {
    await code.open("color.ts", lines.length, lines.at(-1)!.length);
    // The missing value is an error once TypeScript has read the project.
    await code.page.locator(".squiggly-error").first().waitFor({ state: "attached", timeout: 90_000 });
    await code.page.keyboard.type('"');
    await code.page.locator(".squiggly-error").first().waitFor({ state: "detached" });
    if (hasExtension) {
        await code.waitForList("blue");
    } else {
        await code.page.keyboard.press("Control+Space");
        await code.waitForText(".suggest-widget", "No suggestions");
    }
    const { x, y } = (await code.page.locator(".editor-instance").boundingBox())!;
    return (await code.page.screenshot({ clip: { x, y, width: 760, height: 150 } })).toString("base64");
}

await main(async () => {
    await packExtension();
    const panels: string[] = [];
    for (const [caption, extensions] of [
        ["VS Code", []],
        ["VS Code with Open Unions", [vsixPath]],
    ] as const) {
        const code = await Workbench.start({
            project: prepareProject(),
            extensions,
            settings: { "breadcrumbs.enabled": false },
        });
        try {
            const image = await photograph(code, extensions.length > 0);
            panels.push(
                `<div><p>${caption}</p><img style="border: 1px solid #999" src="data:image/png;base64,${image}"></div>`,
            );
            if (!extensions.length) continue;
            const page = await code.page
                .context()
                .browser()!
                .newPage({ viewport: { width: 1580, height: 220 } });
            await page.setContent(
                `<body style="display: flex; gap: 20px; margin: 0 16px; font: bold 18px sans-serif">${panels.join("")}</body>`,
            );
            await page.screenshot({ path: join(repositoryRoot, "docs/completion.png") });
        } finally {
            await code.close();
        }
    }
});
