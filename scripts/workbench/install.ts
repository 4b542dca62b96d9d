// A real VS Code workbench: code-server from its npm package, and the Node that it asks for. Linux only.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { getCorpusDirectory } from "../support/corpora.ts";
import { UsageError } from "../support/main.ts";

export interface Installation {
    readonly node: string;
    readonly codeServer: string;
    readonly chromium: string;
}

const codeServerPackage = "code-server@4.139.1";
const nodeMajor = "24";
/** Built-in extensions that can reach for the network. */
const networked =
    /^(copilot|microsoft-authentication|github.*|git|npm|tunnel-forwarding|simple-browser|ms-vscode\..*|debug-.*)$/;

export function installWorkbench(): Installation {
    if (process.platform !== "linux") throw new UsageError("The editor tests need Linux.");
    const chromium = findChromium();
    const directory = getCorpusDirectory("workbench");
    mkdirSync(directory, { recursive: true });
    const node = findNode(directory);
    const codeServer = join(directory, "package");
    const stamp = join(directory, codeServerPackage);
    if (!existsSync(stamp)) {
        rmSync(codeServer, { recursive: true, force: true });
        const tarball = run(`npm pack --silent ${codeServerPackage}`, directory).trim();
        run(`tar -xzf ${tarball} && rm ${tarball}`, directory);
        const extensions = join(codeServer, "lib/vscode/extensions");
        for (const part of [codeServer, join(codeServer, "lib/vscode"), extensions])
            run("npm install --omit=dev --ignore-scripts --no-audit --no-fund", part);
        for (const name of readdirSync(extensions).filter(extension => networked.test(extension)))
            rmSync(join(extensions, name), { recursive: true });
        writeFileSync(stamp, "");
    }
    return { node, codeServer: join(codeServer, "out/node/entry.js"), chromium };
}

/** The one that is named, or that runs this script, or else conda-forge's build. */
function findNode(directory: string): string {
    if (process.env.WORKBENCH_NODE) return process.env.WORKBENCH_NODE;
    if (process.versions.node.startsWith(`${nodeMajor}.`)) return process.execPath;
    const node = join(directory, "node/bin/node");
    if (existsSync(node)) return node;
    if (!findOnPath("micromamba"))
        throw new UsageError(
            `The editor tests need Node ${nodeMajor}. Run them with it, name it in the variable WORKBENCH_NODE, ` +
                "or put micromamba on the PATH to have it installed.",
        );
    run(`micromamba create --yes --prefix ./node --override-channels -c conda-forge nodejs=${nodeMajor}`, directory);
    return node;
}

export function findChromium(): string {
    const found = process.env.CHROMIUM ?? findOnPath("chromium") ?? findOnPath("chromium-browser");
    if (!found)
        throw new UsageError(
            "The editor tests need Chromium. Put it on the PATH, or name it in the variable CHROMIUM.",
        );
    return found;
}

export function findOnPath(name: string): string | undefined {
    const directories = (process.env.PATH ?? "").split(delimiter);
    return directories.map(directory => join(directory, name)).find(path => existsSync(path));
}

function run(command: string, cwd: string): string {
    const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
    if (status !== 0) throw new UsageError(`Could not install the workbench: "${command}" failed.\n${stderr}`);
    return stdout;
}
