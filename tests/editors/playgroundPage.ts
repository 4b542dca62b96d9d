// Drives the playground in the machine's Chromium or Firefox. Playwright needs a Firefox of its own, so this uses Puppeteer.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { until } from "../../scripts/support/lspClient.ts";
import { findFirefox, firefoxPreferences } from "../../scripts/workbench/firefox.ts";
import { findChromium } from "../../scripts/workbench/install.ts";
import { chromiumArguments } from "../../scripts/workbench/workbench.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";

/** Written here apart from the page's own code, because stored links must go on opening. */
export function toLink(marked) {
    return `#code=${gzipSync(marked.replace("‸", "")).toString("base64url")}&at=${marked.indexOf("‸")}`;
}

/** Chromium does not start as root with its sandbox. */
const rootArguments = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

/** Firefox reports this as an error when a test leaves a page whose font is still loading. The status is "aborted". */
const abortedFont = /^downloadable font: download failed .* status=2152398850 /;

export const launchers = {
    Chromium: () =>
        puppeteer.launch({ executablePath: findChromium(), args: [...chromiumArguments, ...rootArguments] }),
    Firefox: () =>
        puppeteer.launch({
            browser: "firefox",
            executablePath: findFirefox(),
            extraPrefsFirefox: { ...firefoxPreferences, "dom.events.testing.asyncClipboard": true },
        }),
};

/** A page with storage of its own. */
export async function openTab(browser, name, siteUrl) {
    const context = await browser.createBrowserContext();
    if (name === "Chromium")
        await context.overridePermissions(new URL(siteUrl).origin, [
            "clipboard-read",
            "clipboard-write",
            "clipboard-sanitized-write",
        ]);
    return addTab(context, name, siteUrl, []);
}

async function addTab(context, name, siteUrl, errors) {
    const page = await context.newPage();
    await page.setViewport({ width: 1200, height: 600 });
    page.on("pageerror", ({ message }) => abortedFont.test(message) || errors.push(message));
    page.on(
        "request",
        request =>
            /^(about|data|blob):/.test(request.url()) ||
            request.url().startsWith(siteUrl) ||
            // Chromium itself may ask for this in a second tab, though the page names its icon.
            request.url() === new URL("/favicon.ico", siteUrl).href ||
            errors.push(request.url()),
    );

    const getTexts = selector =>
        page.evaluate(
            `[...document.querySelectorAll(${JSON.stringify(selector)})].filter(e => e.checkVisibility({ visibilityProperty: true })).map(e => e.textContent.replaceAll("\\u00a0", " "))`,
        );
    const waitFor = async (selector, holds) => {
        let texts;
        await until(async () => holds((texts = await getTexts(selector).catch(() => []))), 60_000).catch(() => {
            throw new Error(`${selector} has ${JSON.stringify(texts).slice(0, 500)}`);
        });
    };
    const see = (selector, text = "") => waitFor(selector, texts => texts.some(each => each.includes(text)));
    const loaded = () => see("#copy-link:enabled");
    const press = async (...chords) => {
        for (const chord of chords) {
            const keys = chord.split("+").map(key => ({ Space: " ", Period: "." })[key] ?? key);
            for (const key of keys) await page.keyboard.down(key);
            for (const key of keys.reverse()) await page.keyboard.up(key);
        }
    };
    return {
        page,
        errors,
        getTexts,
        waitFor,
        see,
        loaded,
        press,
        seeCode: text => see(".view-line", text),
        reload: () => page.reload().then(loaded),
        close: () => context.close(),
        /** It shares this one's storage and errors. */
        addTab: () => addTab(context, name, siteUrl, errors),
        /** As the browser's own command does: with the address, and with the state of the history's entry. */
        async duplicate() {
            const entry = await page.evaluate(`JSON.stringify([history.state, "", location.href])`);
            const copy = await this.addTab();
            await copy.page.goto(`${siteUrl}icon.svg`);
            await copy.page.evaluate(`history.replaceState(...${entry})`);
            await copy.reload();
            return copy;
        },
        /** At the start of the code. */
        async type(text) {
            await page.bringToFront();
            await page.evaluate(`document.querySelector("#editor :is(.native-edit-context, textarea)").focus()`);
            await press("Escape", "Control+Home");
            await page.keyboard.type(text);
        },
        getDrafts: () => page.evaluate("Object.values(localStorage).map(json => JSON.parse(json).text)"),
        async visit(fragment = "") {
            await page.goto("about:blank");
            await page.goto(siteUrl + fragment);
            await loaded();
        },
        async choose(label) {
            const options = await page.evaluate(`[...document.querySelectorAll("option")].map(o => [o.text, o.value])`);
            await page.focus("#examples");
            await page.select("#examples", options.find(([text]) => text.startsWith(label))[1]);
        },
        /** In place of all the code. */
        async paste(text) {
            await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
            await press("Escape", "Control+a", "Control+v");
        },
        async copy(button) {
            await page.click(button);
            await see("#message", "is copied");
            return page.evaluate("navigator.clipboard.readText()");
        },
        photograph(title) {
            mkdirSync(join(repositoryRoot, "built/screenshots"), { recursive: true });
            return page.screenshot({ path: join(repositoryRoot, `built/screenshots/playground-${name}-${title}.png`) });
        },
    };
}
