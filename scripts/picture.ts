// Usage: hereby picture
// Makes the README's picture: the same keystrokes in VS Code, without the extension and with it.
import { join } from "node:path";
import { repositoryRoot } from "../src/patch/manifest.ts";
import { corpusOptions, installCorpus, writeFile } from "./support/corpora.ts";
import { packExtension, vsixPath } from "./support/extensionPackage.ts";
import { main } from "./support/main.ts";
import { Workbench } from "./workbench/workbench.ts";

const line = "    <div style={{ width:  }} />";

function prepareProject(): string {
    const project = join(installCorpus("bench"), "picture");
    writeFile(join(project, "tsconfig.json"), { compilerOptions: { ...corpusOptions, jsx: "react-jsx" } });
    writeFile(join(project, "Card.tsx"), `export const Card = () => (\n${line}\n);\n`);
    return project;
}

async function photograph(code: Workbench, hasExtension: boolean): Promise<string> {
    await code.open("Card.tsx", 2, line.indexOf(" }}") + 1);
    // The missing value is an error once TypeScript has read the project.
    await code.page.locator(".squiggly-error").first().waitFor({ state: "attached", timeout: 90_000 });
    await code.page.keyboard.type('"');
    await code.page.locator(".squiggly-error").first().waitFor({ state: "detached" });
    if (hasExtension) {
        await code.waitForList("auto");
    } else {
        await code.page.keyboard.press("Control+Space");
        await code.waitForText(".suggest-widget", "No suggestions");
    }
    const { x, y } = (await code.page.locator(".editor-instance").boundingBox())!;
    return (await code.page.screenshot({ clip: { x, y, width: 760, height: 330 } })).toString("base64");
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
                .newPage({ viewport: { width: 1580, height: 400 } });
            await page.setContent(
                `<body style="display: flex; gap: 20px; margin: 0 16px; font: bold 18px sans-serif">${panels.join("")}</body>`,
            );
            await page.screenshot({ path: join(repositoryRoot, "docs/completion.png") });
        } finally {
            await code.close();
        }
    }
});
