// The playground's tests of drafts, links and the browser's history.
import { expect } from "chai";
import fc from "fast-check";
import { until } from "../../scripts/support/lspClient.ts";
import { toLink } from "./playgroundPage.ts";

/** It needs no large library, so a page loads fast. */
const small = "\n// @lib: es5\n";

const getFragment = ({ page }) => page.evaluate("location.hash");
const enterFragment = ({ page }, fragment) => page.evaluate(`location.hash = ${JSON.stringify(fragment)}`);

/** `getTab` gives the running test's tab. */
export function testDrafts(getTab) {
    let tab;
    beforeEach(() => void (tab = getTab()));

    it("keeps the user's code through an example, Back, Reload, a link and Undo", async () => {
        const { page, see, seeCode, press, visit, reload } = tab;
        await visit(toLink(`let é: "ü" | string = "‸";${small}`));
        await see("#added li", "ü");
        await press("Escape", "End");
        await page.keyboard.type(" // mine");
        await reload();
        await seeCode("mine");
        await tab.choose("Narrowing");
        await seeCode("Status");
        await press("Escape", "Control+z");
        await seeCode("mine");
        await tab.choose("Narrowing");
        await reload();
        await seeCode("Status");
        await page.evaluate("history.back()");
        await seeCode("mine");
        await tab.choose("@suggest");
        await seeCode("Order");
        await tab.choose("Your code");
        await seeCode("mine");
        await visit();
        await seeCode("mine");
    });

    it("shows a link's own code, and keeps the newer text, when a tab is duplicated", async () => {
        await tab.visit(toLink(`let a: "x" | string = "‸";${small}`));
        await tab.type("older;");
        await tab.press("Escape", "End", "ArrowLeft", "ArrowLeft");
        await tab.see("#added li", "x");
        await tab.copy("#copy-link");
        const copy = await tab.duplicate();
        await tab.type("newer;");
        await copy.page.bringToFront();
        await copy.reload();
        await copy.waitFor(".view-line", lines => lines[0].startsWith("older;let"));
        await copy.see(".suggest-widget", "x");
        const before = await getFragment(copy);
        await copy.press("Escape", "ArrowLeft");
        await until(async () => (await getFragment(copy)) !== before);
        await copy.type("other;");
        await tab.page.bringToFront();
        await tab.reload();
        await tab.seeCode("newer;older;");
        const starts = (await tab.getDrafts()).map(text => text.split("let")[0]);
        expect(starts).to.have.members(["newer;older;", "other;older;"]);
    });

    it("writes no draft for a link, and keeps the user's code through 25 links and one that is cut short", async () => {
        await tab.visit(toLink(`‸${small}`));
        await tab.type("mine;");
        await enterFragment(tab, toLink("let cut‸;").slice(0, 20));
        await tab.see("#message", "The link is broken");
        await tab.seeCode("mine;");
        for (let index = 0; index < 25; index++) {
            await enterFragment(tab, toLink(`let link${index}‸;${small}`));
            await tab.seeCode(`link${index};`);
        }
        expect(await tab.page.evaluate("document.querySelector('option:checked').text")).to.equal("From a link");
        expect(await tab.getDrafts()).to.deep.equal([`mine;${small}`]);
        await tab.choose("Your code");
        await tab.seeCode("mine;");
    });

    it("opens all the drafts that 1.3.0 stored, adds to them, and deletes one only when asked", async () => {
        const { page } = tab;
        await tab.visit();
        for (let id = 1; id <= 20; id++) {
            const stored = JSON.stringify({ text: `let old${id};${small}`, cursor: 4, id });
            await page.evaluate(`localStorage.setItem("open-unions-draft-${id}", ${JSON.stringify(stored)})`);
        }
        await tab.visit();
        await tab.seeCode("old20;");
        await tab.choose("Earlier: let old1;");
        await tab.seeCode("old1;");
        await tab.type("more;");
        expect(await tab.getDrafts()).to.have.length(21);
        page.once("dialog", dialog => dialog.accept());
        await page.click("#delete-draft");
        await tab.seeCode("old20;");
        expect(await tab.getDrafts())
            .to.have.length(20)
            .and.to.contain(`let old1;${small}`);
    });

    it("keeps code that is too large for a link, and says so", async () => {
        await tab.visit();
        await tab.paste(`let large‸;${small}${"// filler\n".repeat(11_000)}`);
        await tab.see("#message", "too large for a link");
        await tab.reload();
        await tab.seeCode("let large");
        expect(await getFragment(tab)).to.equal("");
    });

    it("loses no typed text in two tabs, after a random sequence of typing, links, examples, Back and Reload", async () => {
        await tab.visit(toLink(`‸${small}`));
        await tab.type("0;");
        const tabs = [tab, await tab.duplicate()];
        const getFirstLine = async each => (await each.getTexts(".view-line"))[0];
        const typed = [];
        const moves = {
            async type(each, step) {
                await each.type(`${step};`);
                await each.waitFor(".view-line", lines => lines.some(line => line.startsWith(`${step};`)));
                typed.push(await getFirstLine(each));
            },
            async link(each, step) {
                await enterFragment(each, toLink(`let link${step}‸;${small}`));
                await each.seeCode(`link${step};`);
            },
            async linkOfOther(each) {
                const other = tabs.find(one => one !== each);
                await other.page.bringToFront();
                await until(() => getFragment(other));
                const [fragment, line] = [await getFragment(other), await getFirstLine(other)];
                await each.page.bringToFront();
                await enterFragment(each, fragment);
                await each.seeCode(line);
            },
            example: each => each.choose("Narrowing").then(() => each.seeCode("Status")),
            draft: each => each.choose("Your code").then(() => each.seeCode(typed.at(-1) ?? "0;")),
            // A step forward first, so that Back cannot leave the site.
            async back(each) {
                await until(() => getFragment(each));
                const line = await getFirstLine(each);
                await each.choose("@suggest");
                await each.seeCode("Order");
                await each.page.evaluate("history.back()");
                await each.waitFor(".view-line", lines => lines.includes(line));
            },
            async reload(each) {
                await until(() => getFragment(each));
                const line = await getFirstLine(each);
                await each.reload();
                await each.seeCode(line);
            },
        };
        const move = fc.tuple(fc.constantFrom(...tabs), fc.constantFrom("type", "type", ...Object.keys(moves)));
        const steps = fc.sample(move, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25) });
        for (const [index, [each, name]] of steps.entries()) {
            await each.page.bringToFront();
            await moves[name](each, index + 1);
        }
        const drafts = await tab.getDrafts();
        expect(typed).not.to.have.length(0);
        expect(typed.filter(line => !drafts.some(text => text.includes(line)))).to.deep.equal([]);
    });
}
