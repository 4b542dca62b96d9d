// The playground in Chromium, served from a sub-path. Screenshots go to built/screenshots.
import { expect } from "chai";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { examples } from "../../playground/page/examples.ts";
import { buildPlayground, playgroundDirectory } from "../../scripts/support/playgroundPackage.ts";
import { serveFolder } from "../../scripts/support/staticServer.ts";
import { findChromium } from "../../scripts/workbench/install.ts";
import { launchBrowser } from "../../scripts/workbench/workbench.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { parseCase } from "../harness/caseFile.ts";
import { runFourslashCase } from "../harness/fourslashCase.ts";

/** Written here apart from the page's own code, because stored links must go on opening. */
function toLink(marked) {
    return `#code=${gzipSync(marked.replace("‸", "")).toString("base64url")}&at=${marked.indexOf("‸")}`;
}

describe("the playground", () => {
    let browser, site, page, strays;

    before(async () => {
        await buildPlayground();
        site = await serveFolder(playgroundDirectory, 0, "/some/path/");
        browser = await launchBrowser(findChromium());
    });
    after(async () => {
        await browser?.close();
        site?.server.close();
    });
    afterEach(async () => {
        await page.context().close();
        expect(strays, "uncaught errors, and requests outside the folder").to.deep.equal([]);
    });

    async function visit(options = {}) {
        const permissions = ["clipboard-read", "clipboard-write"];
        page = await browser.newPage({ viewport: { width: 1200, height: 600 }, permissions, ...options });
        strays = [];
        page.on("pageerror", error => strays.push(error.message));
        page.context().on("request", request => request.url().startsWith(site.url) || strays.push(request.url()));
    }
    async function open(fragment = "", options) {
        await visit(options);
        await page.goto(site.url + fragment);
        await page.locator("#loading").waitFor({ state: "hidden" });
    }
    const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
    const getRows = id => page.locator(`#${id} li`).allTextContents();
    const photograph = name =>
        page.screenshot({
            animations: "disabled",
            path: join(repositoryRoot, `built/screenshots/playground-${name}.png`),
        });
    async function press(...keys) {
        for (const key of keys) await page.keyboard.press(key);
    }
    async function copy(button) {
        await page.getByRole("button", { name: button }).click();
        await see("#message", "is copied");
        return page.evaluate("navigator.clipboard.readText()");
    }

    it("opens in a string with the list, beside what official TypeScript offers", async () => {
        await open();
        await see(".suggest-widget", "purple");
        expect([await getRows("official"), await getRows("added")]).to.deep.equal([
            ["Nothing here"],
            ["black", "orange", "purple"],
        ]);
        await photograph("light");
        await press("ArrowDown", "Enter");
        await see(".view-line", 'paint("orange");');
    });

    it("shows its progress, and says so if the compiler cannot be loaded", async () => {
        await visit();
        const held = new Promise(resolve => page.context().route("**/compiler.js", resolve));
        await page.goto(site.url);
        await see("#loading", "Loading TypeScript");
        await photograph("loading");
        await (await held).abort();
        await see("#message", "could not start");
    });

    it("has details, hover, signature help, errors, and a hint with its fix", async () => {
        await open(toLink(`declare function f(side: /** Near. */ "left" | string): void;\nf("‸");\nf("lfet");\nf(1);`));
        await see(".suggest-widget", "left");
        await press("Control+Space");
        await see(".suggest-details", "Near.");
        await press("Escape", "Control+Shift+Space");
        await see(".parameter-hints-widget", "Also allowed: any string");
        await press("Escape", "Home", "Control+k", "Control+i");
        await see(".monaco-hover", "Also allowed: any string");
        await photograph("hover");
        await page.locator(".squiggly-error").waitFor({ state: "attached" });
        await press("Escape", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight", "Control+.");
        await see(".action-widget", "left");
        await press("Enter");
        await see(".view-line", 'f("left");');
    });

    it("adds something in every example, and copies each as a case that passes", async () => {
        await open();
        const firstAdded = ["black", "auto", "queued", "ascending", "Enter"];
        for (const [index, name] of [...examples.keys()].entries()) {
            await page.getByLabel("Example").selectOption(name);
            await see("#added li:first-child", firstAdded[index]);
            expect(runFourslashCase(parseCase(await copy("Copy as a test case")))).to.contain(firstAdded[index]);
        }
    });

    it("copies a case that passes for code with errors in tags, and with what looks like a case's own syntax", async () => {
        const code = `// @bogus: 1\n//? 9\n/** @suggest {1} */\nlet a: string /*1*/;\ndeclare const r: Record<"a-b" | string, 1>;\nr.‸`;
        await open(toLink(code));
        const baseline = runFourslashCase(parseCase(await copy("Copy as a test case")));
        expect(baseline).to.contain("error:").and.contain('["a-b"]');
    });

    it("keeps the code in its link, and Undo brings it back after an example", async () => {
        await open();
        await page.goto(site.url + toLink('let é: "ü" | string = "‸";'));
        await see("#added li", "ü");
        await press("End");
        await page.keyboard.insertText(" // mine");
        const link = await copy("Copy link");
        await page.goto("about:blank");
        await page.goto(link);
        await page.locator("#loading").waitFor({ state: "hidden" });
        await see(".view-line", "mine");
        await page.getByLabel("Example").selectOption("Narrowing");
        await see(".view-line", "Status");
        await page.locator(".view-lines").first().click();
        await press("Control+z");
        await see(".view-line", "mine");
    });

    for (const [title, fragment, message] of [
        ["broken", toLink("let a = 1;‸").slice(0, 20), "The link is broken"],
        ["huge", toLink(`‸${"a".repeat(20_000_000)}`), "too large for a link"],
    ]) {
        it(`says that a link is ${title}, keeps it, and opens the first example`, async () => {
            await open(fragment);
            await see("#message", message);
            await see("#added li", "orange");
            expect(page.url()).to.equal(site.url + fragment);
        });
    }

    it("never runs the code, and shows its text as text", async () => {
        const markup = "<img src=x onerror=document.title=1> ![a](picture.png) [b](page.html)";
        const code = `document.title = "ran";\ntype T = /** ${markup} */ "<img src=x>" | string;\nlet t: T = "‸";`;
        await open(toLink(code));
        await see(".suggest-widget", "<img src=x>");
        await press("Control+Space");
        await see(".suggest-details", markup);
        expect(await getRows("added")).to.deep.equal(["<img src=x>"]);
        expect(await page.locator("img, .suggest-details a").count()).to.equal(0);
        expect(await page.title()).to.equal("Open unions playground");
    });

    it("follows the dark scheme, fits a narrow window, and lets the keyboard leave the editor", async () => {
        await open("", { colorScheme: "dark", viewport: { width: 380, height: 720 }, permissions: [] });
        await see(".vs-dark .suggest-widget", "purple");
        await photograph("narrow-dark");
        expect(await page.evaluate("document.documentElement.scrollWidth")).to.equal(380);
        await press("Escape", "Shift+Tab");
        expect(await page.evaluate("document.activeElement.id")).to.equal("copy-case");
        await page.emulateMedia({ colorScheme: "light" });
        await page.locator(".monaco-editor.vs").first().waitFor();
    });
});
