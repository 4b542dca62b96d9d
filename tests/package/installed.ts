import { expect } from "chai";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { getTarballName } from "../../scripts/support/packages.ts";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { createWorkspace, locate, smallOptions } from "../harness/workspace.ts";

const main =
    'interface Card { borderColor: "black" | "red" | string }\nexport const card: Card = { borderColor: "" };\n';

export function succeed(workspace, command, ...args) {
    const { status, output } = workspace.run(command, args);
    expect(status, `${command} ${args.join(" ")}\n${output}`).to.equal(0);
    return output;
}

function once(make) {
    let value;
    return () => (value ??= make());
}

/** A repository of the files as they are now, committed or not. Packing happens there, and leaves the checkout alone. */
export const getCopy = once(() => {
    const copy = createWorkspace();
    const names = succeed(
        copy,
        "git",
        "-C",
        repositoryRoot,
        "ls-files",
        "-z",
        "--cached",
        "--others",
        "--exclude-standard",
    ).split("\0");
    for (const name of names.filter(candidate => candidate && existsSync(join(repositoryRoot, candidate))))
        cpSync(join(repositoryRoot, name), copy.path(name));
    succeed(copy, "git", "init", "--quiet");
    succeed(copy, "git", "add", ".");
    succeed(
        copy,
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "commit",
        "--quiet",
        "--message=copy",
    );
    symlinkSync(join(repositoryRoot, "node_modules"), copy.path("node_modules"), "junction");
    return copy;
});

export const getGitUrl = () => `git+${pathToFileURL(getCopy().path(".git"))}`;

export const getTarball = once(() => {
    succeed(getCopy(), "npx", "hereby", "pack");
    return getCopy().path(getTarballName("6.0.3"));
});

export function createProject(files = {}, manifest = {}) {
    return createWorkspace({
        "package.json": { name: "app", private: true, ...manifest },
        "tsconfig.json": { compilerOptions: smallOptions, files: ["main.ts"] },
        "main.ts": main,
        ...files,
    });
}

export function install(project, ...args) {
    return succeed(project, "npm", "install", "--save-dev", "--no-audit", "--no-fund", ...args);
}

export function bin(project, name, ...args) {
    return project.run(project.path(`node_modules/.bin/${name}`), args);
}

async function expectSuggestions(project) {
    const server = new TsServer(project.path("node_modules/typescript"));
    try {
        await server.open(project.path("main.ts"));
        const entries = await server.complete(locate(project.path("main.ts"), main, '= { borderColor: "'));
        expect(entries.map(({ name }) => name)).to.deep.equal(["black", "red"]);
    } finally {
        await server.close();
    }
}

export async function expectWorkingFork(project, version = "6.0.3") {
    expect(bin(project, "tsc")).to.deep.equal({ status: 0, output: "" });
    expect(project.read("main.js")).to.include('borderColor: ""');
    expect(bin(project, "tsc", "--version").output.trim()).to.equal(`Version ${version}`);
    expect(bin(project, "tsc", "--fork-version").output)
        .to.match(/^typescript-open-unions \d+\.\d+\.\d+\+[0-9a-f]{12} on TypeScript /)
        .and.to.include(version);
    await expectSuggestions(project);
}

/** Each runs a command in a project, and returns its output. */
export const getManagers = once(() => {
    const tools = createWorkspace({ "package.json": {} });
    install(tools, "pnpm@12", "@yarnpkg/cli-dist@4", "yarn@1", "bun@1");
    const registry = succeed(tools, "npm", "config", "get", "registry").trim();
    const toRunner =
        (path, env) =>
        (project, ...args) => {
            const { status, output } = project.run(tools.path(`node_modules/${path}`), args, { env });
            expect(status, output).to.equal(0);
            return output;
        };
    // Where `CI` is set, some would refuse to change their lockfile.
    return {
        pnpm: toRunner(".bin/pnpm", {
            pnpm_config_store_dir: tools.path("pnpm-store"),
            pnpm_config_frozen_lockfile: "false",
        }),
        yarn1: toRunner("yarn/bin/yarn.js", { YARN_REGISTRY: registry, YARN_CACHE_FOLDER: tools.path("yarn-cache") }),
        yarn4: toRunner("@yarnpkg/cli-dist/bin/yarn.js", {
            YARN_NPM_REGISTRY_SERVER: registry,
            YARN_GLOBAL_FOLDER: tools.path("yarn-global"),
            YARN_NODE_LINKER: "node-modules",
            YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
            YARN_ENABLE_TELEMETRY: "false",
        }),
        bun: toRunner(".bin/bun", { BUN_INSTALL_CACHE_DIR: tools.path("bun-cache"), DO_NOT_TRACK: "1" }),
    };
});
