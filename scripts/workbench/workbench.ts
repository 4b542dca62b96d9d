// Drives the workbench in a browser, on loopback, as a user would. Every wait is for a condition.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { writeFile } from "../support/corpora.ts";
import { until } from "../support/lspClient.ts";
import { installWorkbench } from "./install.ts";

export interface WorkbenchOptions {
    readonly project: string;
    /** Each is a `.vsix`, or the directory of an extension. */
    readonly extensions?: readonly string[];
    readonly settings?: object;
    readonly keybindings?: readonly object[];
    readonly isUntrusted?: boolean;
}

const offline = {
    "telemetry.telemetryLevel": "off",
    "update.mode": "none",
    "extensions.autoCheckUpdates": false,
    "extensions.autoUpdate": false,
    "extensions.ignoreRecommendations": true,
    "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
    "typescript.disableAutomaticTypeAcquisition": true,
    "json.schemaDownload.enable": false,
    "chat.disableAIFeatures": true,
    "remote.autoForwardPorts": false,
    "workbench.enableExperiments": false,
};

const plainLook = {
    "editor.minimap.enabled": false,
    "editor.wordBasedSuggestions": "off",
    "files.autoSave": "off",
    "files.hotExit": "off",
    "security.workspace.trust.startupPrompt": "never",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
};

const loadLimit = 90_000;
const retryLimit = 40_000;

/** With these it can reach no host but loopback. */
export const chromiumArguments = [
    "--disable-gpu",
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export function launchBrowser(executablePath: string): Promise<Browser> {
    return chromium.launch({ executablePath, args: chromiumArguments });
}

export class Workbench {
    page!: Page;
    private browser: Browser | undefined;
    private server: ChildProcess | undefined;
    private readonly home = mkdtempSync(join(tmpdir(), "workbench-"));

    static async start(options: WorkbenchOptions): Promise<Workbench> {
        const workbench = new Workbench();
        try {
            await workbench.launch(options);
            return workbench;
        } catch (error) {
            await workbench.close();
            throw error;
        }
    }

    private async launch({
        project,
        extensions = [],
        settings,
        keybindings = [],
        isUntrusted,
    }: WorkbenchOptions): Promise<void> {
        const { node, codeServer, chromium: executablePath } = installWorkbench();
        const path = (name: string): string => join(this.home, name);
        writeFile(path("data/User/settings.json"), { ...offline, ...plainLook, ...settings });
        writeFile(path("data/User/keybindings.json"), keybindings);
        writeFile(path("config.yaml"), "auth: none\nbind-addr: 127.0.0.1:0\n");
        // With no PATH to a Node, as on a user's machine.
        const env = { PATH: path("bin"), HOME: this.home, TMPDIR: this.home, EXTENSIONS_GALLERY: "{}" };
        const places = [
            `--config=${path("config.yaml")}`,
            `--user-data-dir=${path("data")}`,
            `--extensions-dir=${path("extensions")}`,
        ];
        const args = [codeServer, ...places, "--disable-telemetry", "--disable-update-check"];
        for (const directory of extensions.filter(name => !name.endsWith(".vsix")))
            cpSync(directory, path(`extensions/${basename(directory)}`), { recursive: true });
        for (const vsix of extensions.filter(name => name.endsWith(".vsix")))
            execFileSync(node, [...args, `--install-extension=${vsix}`], { env, stdio: "pipe" });

        this.server = spawn(node, [...args, "--disable-proxy", ...(isUntrusted ? [] : ["--disable-workspace-trust"])], {
            env,
            detached: true,
        });
        let output = "";
        for (const stream of [this.server.stdout!, this.server.stderr!])
            stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
        const [address] = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output));
        this.browser = await launchBrowser(executablePath);
        this.page = await this.browser.newPage({ viewport: { width: 1200, height: 700 } });
        await this.page.goto(`${address}/?folder=${project}`);
        await this.waitUntilLoaded();
    }

    /** The explorer shows before the extensions are registered. Until they are, a notebook opens as plain JSON. */
    async waitUntilLoaded(): Promise<void> {
        const hasExtensions = (): boolean => performance.getEntriesByName("code/didLoadExtensions").length > 0;
        await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor({ timeout: loadLimit });
        await until(() => this.page.evaluate(hasExtensions), loadLimit);
    }

    async getTexts(selector: string): Promise<string[]> {
        const texts = await this.page.locator(selector).filter({ visible: true }).allInnerTexts();
        return texts.map(text => text.replaceAll("\u00a0", " "));
    }

    /** Waits until what the selector shows has the text, and returns all that it shows. */
    async waitForText(selector: string, text: string, limit?: number): Promise<string> {
        let shown = "";
        const hasText = async (): Promise<boolean> => {
            shown = (await this.getTexts(selector)).join("\n");
            return shown.includes(text);
        };
        await until(hasText, limit).catch((cause: unknown) => {
            throw new Error(`${selector} does not show "${text}". It shows:\n${shown}`, { cause });
        });
        return shown;
    }

    /** Repeats steps that a late change of focus, or a server that is still loading, can spoil. */
    async retry<T>(steps: () => Promise<T>): Promise<T> {
        for (const end = Date.now() + retryLimit; ;) {
            try {
                return await steps();
            } catch (error) {
                if (Date.now() > end) throw error;
            }
        }
    }

    async pick(label: string): Promise<void> {
        await this.page
            .locator(".quick-input-list .monaco-list-row", { hasText: label })
            .first()
            .click({ timeout: 5000 });
        await this.page.mouse.move(0, 0);
    }

    async runCommand(title: string): Promise<void> {
        await this.retry(() => this.usePalette(`>${title}`, title));
    }

    async open(name: string, line: number, column: number): Promise<void> {
        await this.retry(async () => {
            await this.usePalette(`${name}:${line}:${column}`, name);
            await this.page.locator(`.tab.active[data-resource-name="${name}"]`).waitFor({ timeout: 5000 });
            await this.waitForText(".statusbar", `Ln ${line}, Col ${column}`, 5000);
            await this.page.locator(".editor-instance .monaco-editor.focused").waitFor({ timeout: 5000 });
        });
    }

    private async usePalette(query: string, label: string): Promise<void> {
        await this.page.keyboard.press("Escape");
        await this.page.keyboard.press("F1");
        await this.page.locator(".quick-input-box input").fill(query, { timeout: 5000 });
        await this.pick(label);
    }

    /** The visible entries of the list, from the top. */
    async getList(): Promise<string[]> {
        const rows = await this.page.locator(".suggest-widget.visible:not(.message) .monaco-list-row").all();
        const read = async (row: (typeof rows)[number]): Promise<[number, string]> => [
            Number(await row.getAttribute("data-index", { timeout: 1000 })),
            await row.locator(".label-name").innerText({ timeout: 1000 }),
        ];
        const entries = await Promise.all(rows.map(read)).catch(() => []);
        return entries.sort(([first], [second]) => first - second).map(([, label]) => label);
    }

    waitForList(entry: string, limit?: number): Promise<string[]> {
        return until(async () => {
            const list = await this.getList();
            return list.includes(entry) ? list : undefined;
        }, limit);
    }

    async close(): Promise<void> {
        await this.browser?.close();
        // It leads a process group of its own, with the extension host and the language servers.
        if (this.server?.pid && this.server.exitCode === null) process.kill(-this.server.pid, "SIGKILL");
        rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
    }
}
