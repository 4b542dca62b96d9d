// The playground in Chromium and Firefox, served from a sub-path. Screenshots go to built/screenshots.
import { expect } from "chai";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { until } from "../../scripts/support/lspClient.ts";
import { examples } from "../../playground/page/examples.ts";
import { buildPlayground, playgroundDirectory } from "../../scripts/support/playgroundPackage.ts";
import { serveFolder } from "../../scripts/support/staticServer.ts";
import { getClaims, getExamples, pages } from "../docs/examples.ts";
import { parseCase } from "../harness/caseFile.ts";
import { runFourslashCase } from "../harness/fourslashCase.ts";
import { testDrafts } from "./playgroundDrafts.ts";
import { launchers, openTab, toLink } from "./playgroundPage.ts";

describe("the playground", () => {
    let site;
    const requested = [];
    before(async () => {
        await buildPlayground();
        site = await serveFolder(playgroundDirectory, 0, "/some/path/");
        site.server.on("request", ({ url }) => requested.push(url.split("/").at(-1)));
    });
    after(() => site?.server.close());

    async function withoutFile(name, action) {
        const path = join(playgroundDirectory, name);
        renameSync(path, `${path}.away`);
        await action().finally(() => renameSync(`${path}.away`, path));
    }

    /** The server answers a request for that file only after the action. */
    async function withSlowFile(name, action) {
        const [serve] = site.server.listeners("request");
        const held = [];
        const hold = (request, response) =>
            request.url.endsWith(name) ? held.push([request, response]) : serve(request, response);
        site.server.off("request", serve).prependListener("request", hold);
        await action().finally(() => site.server.off("request", hold).prependListener("request", serve));
        for (const exchange of held) serve(...exchange);
    }

    for (const [name, launch] of Object.entries(launchers)) {
        describe(`in ${name}`, () => {
            let browser, tab, page, see, press, visit;
            before(async () => (browser = await launch()));
            after(() => browser?.close());
            beforeEach(async () => ({ page, see, press, visit } = tab = await openTab(browser, name, site.url)));
            afterEach(async () => {
                await tab.close();
                expect(tab.errors, "uncaught errors, and requests outside the folder").to.deep.equal([]);
            });
            const seeCode = text => tab.seeCode(text);

            testDrafts(() => tab);

            it("opens in a string with the list, beside what official TypeScript offers, and fetches no typings", async () => {
                requested.length = 0;
                await visit();
                await see(".suggest-widget", "purple");
                expect(await tab.getTexts("#official li, #added li")).to.deep.equal([
                    "Nothing here",
                    "black",
                    "orange",
                    "purple",
                ]);
                expect(requested.filter(file => file.endsWith(".json"))).to.deep.equal(["libraries.json"]);
                await press("ArrowDown", "Enter");
                await seeCode('paint("orange");');
            });

            it("says so if the compiler or some typings cannot be loaded, and tries the typings again", async () => {
                await withoutFile("compiler.js", () =>
                    page.goto(site.url).then(() => see("#message", "could not start")),
                );
                // Firefox reports the missing script.
                tab.errors.length = 0;
                await withoutFile("react.json", async () => {
                    await visit(toLink('const a = <a rel="‸" />;'));
                    await see("#about-code", "react.json could not be loaded");
                });
                await press("ArrowLeft", "ArrowRight");
                await see("#added li", "noopener");
            });

            it("says that it waits for typings, and answers for other examples meanwhile", async () => {
                await visit();
                const react = [...examples.keys()].find(example => example.includes("React"));
                await withSlowFile("react.json", async () => {
                    await tab.choose(react);
                    await see("#waiting", "Loading");
                    expect(await tab.getTexts("aside li")).to.deep.equal([]);
                    await tab.choose("Narrowing");
                    await see("#added li", "queued");
                    expect(await tab.getTexts("#waiting")).to.deep.equal([]);
                    await tab.choose(react);
                    await see("#waiting", "Loading");
                });
                await see("#added li", "100%");
            });

            it("shows a value's references, renames it, and names the alias", async () => {
                await visit();
                await tab.choose("References and rename");
                await see(".suggest-widget", "black");
                await press("Escape", "ArrowUp", "Control+k", "Control+i");
                await see(".monaco-hover", "const favorite: Color");
                await press("Escape", "ArrowUp", "Home", ...Array(8).fill("ArrowRight"), "Shift+F12");
                await see(".peekview-title", "References (3)");
                await tab.photograph("references");
                await press("Escape", "F2");
                await until(() => page.evaluate(`document.activeElement.matches(".rename-input")`));
                await page.keyboard.type("amber\n");
                await seeCode('if (favorite === "amber") log("orange");');
                await seeCode('type Color = "black" | "amber" | string;');
            });

            it("has details, hover, signature help, errors, and a hint with its fix", async () => {
                await visit(
                    toLink(`declare function f(side: /** Near. */ "left" | string): void;\nf("‸");\nf("lfet");\nf(1);`),
                );
                await see(".suggest-widget", "left");
                // The key shows the details only once they have come.
                await until(async () => {
                    if (!(await tab.getTexts(".suggest-details")).length) await press("Control+Space");
                    await setTimeout(300);
                    return (await tab.getTexts(".suggest-details")).join().includes("Near.");
                });
                await press("Escape", "Control+Shift+Space");
                await see(".parameter-hints-widget", "Also allowed: any string");
                await press("Escape", "Home", "Control+k", "Control+i");
                await see(".monaco-hover", "Also allowed: any string");
                await see(".squiggly-error");
                await press("Escape", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight", "Control+Period");
                await see(".action-widget", "left");
                await press("Enter");
                await seeCode('f("left");');
            });

            it("gives the editor the focus and the list in every example, and copies a case that passes", async () => {
                await visit();
                const firstAdded = [
                    "black",
                    "auto",
                    "queued",
                    "black",
                    "ascending",
                    "Enter",
                    "100%",
                    "theme",
                    "application/json",
                ];
                for (const [index, example] of [...[...examples.keys()].entries()].reverse()) {
                    await tab.choose(example);
                    await see("#added li:first-child", firstAdded[index]);
                    await see(".monaco-editor.focused .suggest-widget", firstAdded[index]);
                    if (index > 5) await tab.photograph(`example-${index}`);
                }
                expect(runFourslashCase(parseCase(await tab.copy("#copy-case")))).to.contain("black");
                await see("#message", "baseline-accept");
            });

            it("gives what the docs say for each of their examples that is pasted", async function () {
                // It takes long, and tests the compiler, which is the same in both browsers.
                if (name !== "Chromium") this.skip();
                await visit();
                const isServed = example => !/(from|module) "(?!\.|node:|react"|csstype")/.test(example);
                const claims = [...pages].flatMap(getExamples).filter(isServed).flatMap(getClaims);
                expect(claims).not.to.have.length(0);
                for (const { before, after, holds } of claims) {
                    await tab.paste("‸");
                    await see("#added li", "Nothing here");
                    await tab.paste(`${before}‸${after}`);
                    await tab.waitFor("#added li", holds);
                }
            });

            it("shows a values file's warning, and names an import that it cannot serve", async () => {
                await visit(
                    toLink(
                        '// @filename: /.open-unions.d.ts\ntype Abs‸ent = "a" | string;\n// @filename: /a.ts\nimport "zod";',
                    ),
                );
                await see(".squiggly-warning");
                await see("#about-code", 'no typings for "zod"');
            });

            it("says that a link is broken or huge, keeps it, and opens the first example", async () => {
                const links = {
                    "The link is broken": toLink("let a = 1;‸").slice(0, 20),
                    "too large for a link": toLink(`‸${"a".repeat(20_000_000)}`),
                };
                for (const [message, fragment] of Object.entries(links)) {
                    await visit(fragment);
                    await see("#message", message);
                    await see("#added li", "orange");
                    expect(await page.evaluate("location.hash")).to.equal(fragment);
                }
            });

            it("says that a link's cursor is damaged, and opens its code", async () => {
                for (const at of ["1x", "999"]) {
                    await visit(toLink("‸let kept;").replace(/0$/, at));
                    await see("#message", "cursor is damaged");
                    await seeCode("let kept");
                }
            });

            it("lists a key that needs brackets after `?.`, and lets a doc comment be typed", async () => {
                await visit(toLink('declare const r: Record<"dark red" | string, 1> | undefined;\nr?.‸'));
                await see(".suggest-widget", "dark red");
                await press("Enter", "End");
                await seeCode('r?.["dark red"]');
                await page.keyboard.type("; /** text */");
                await tab.waitFor(".view-line", lines => lines.includes('r?.["dark red"]; /** text */'));
            });

            it("renders Markdown, keeps HTML as text, and never runs the code", async () => {
                const markup = "<img src=x onerror=document.title=1> ![a](picture.png)";
                await visit(
                    toLink(
                        `document.title = "ran";\n/** **Bold** \`<b>\` ${markup} */\nlet t: "<img src=x>" | string = "";\nt === "‸";`,
                    ),
                );
                await see(".suggest-widget", "<img src=x>");
                await press("Escape", "Home", "Control+k", "Control+i");
                await see(".monaco-hover strong", "Bold");
                await see(".monaco-hover", `<b> ${markup}`);
                expect(await page.evaluate("[document.images.length, document.title]")).to.deep.equal([
                    0,
                    "Open unions playground",
                ]);
                await visit(toLink('new EventTarget().addEvent‸Listener("a", null);'));
                await press("Escape", "Control+k", "Control+i");
                await see(".monaco-hover a", "MDN Reference");
                await tab.photograph("hover");
            });

            it("says in plain words that the compiler threw, empties the panel, and recovers", async () => {
                await visit();
                await tab.paste(`let a = ${"[".repeat(5000)}${"(".repeat(5000)}`);
                await see("#about-code", "nested too deeply");
                expect(await tab.getTexts("aside li")).to.deep.equal([]);
                await tab.paste('let a: "again" | string = "‸";');
                await see("#added li", "again");
                await tab.waitFor("#about-code", texts => !texts.join(""));
            });

            it("starts its write to the clipboard during the click, and shows the text where it may not write", async () => {
                await visit();
                await page.evaluate(
                    `navigator.clipboard.write = async () => { window.writtenIn = window.event?.type; throw new Error(); }`,
                );
                await page.click("#copy-case");
                await see("#message", "Copy the selected text");
                expect(
                    await page.evaluate("[writtenIn, document.querySelector('#to-copy').value.slice(0, 6)]"),
                ).to.deep.equal(["click", "// Say"]);
            });

            it("lets Tab leave the editor on arrival, and keeps the focus in the menu for an arrow key", async () => {
                const getFocus = () => page.evaluate("document.activeElement.id || document.activeElement.localName");
                await visit();
                await see(".suggest-widget", "purple");
                await tab.photograph("wide");
                await press("Tab");
                expect(await getFocus()).to.equal("aside");
                await page.focus("#examples");
                await press("ArrowDown", "ArrowDown");
                await see("#added li", "queued");
                expect(await getFocus()).to.equal("examples");
                expect(await tab.getDrafts()).to.deep.equal([]);
            });

            it("has the comparison in sight on a phone, and a button for a hint's fix, and follows the dark scheme", async () => {
                await page.setViewport({ width: 380, height: 720 });
                await visit(
                    toLink('type Side = "left" | "right" | string;\nlet a: Side = "lfet";\nlet b: Side = "‸";'),
                );
                await see("#added li", "right");
                await see(".monaco-editor.vs");
                // Firefox's driver cannot change the scheme.
                if (name === "Chromium") {
                    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
                    await see(".monaco-editor.vs-dark");
                }
                await see("#fixes button", "lfet");
                await page.mouse.click(200, 600);
                await press("End", "ArrowLeft", "ArrowLeft", "Control+Space");
                await see(".suggest-widget", "right");
                await see("#added li", "right");
                await tab.photograph("narrow");
                expect(await page.evaluate("document.documentElement.scrollWidth")).to.equal(380);
                const isInSight = `(row => document.elementFromPoint(row.getBoundingClientRect().x + 2, row.getBoundingClientRect().y + 2) === row)`;
                expect(await page.evaluate(`[...document.querySelectorAll("aside li")].every(${isInSight})`)).to.equal(
                    true,
                );
                await page.click("#fixes button");
                await seeCode('let a: Side = "left";');
            });
        });
    }
});
