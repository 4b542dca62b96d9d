import { expect } from "chai";
import { cpSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { getTarballName } from "../../scripts/support/packages.ts";
import { createWorkspace } from "../harness/workspace.ts";
import {
    bin,
    createProject,
    expectWorkingFork,
    getCopy,
    getGitUrl,
    getManagers,
    getTarball,
    install,
    succeed,
} from "./installed.ts";

describe("installing", function () {
    this.timeout(900_000);
    const tools = createWorkspace();
    const [pnpm, yarn1, yarn4, bun] = ["pnpm", "yarn1", "yarn4", "bun"].map(
        name =>
            (...args) =>
                getManagers()[name](...args),
    );

    it("the tarball can be published to a registry of one's own", () => {
        const { status, output } = tools.run("npm", [
            "publish",
            getTarball(),
            "--dry-run",
            "--force",
            "--offline",
            "--tag=fork",
        ]);
        expect(status, output).to.equal(0);
        // A dry run skips this check of npm's.
        expect(JSON.parse(succeed(tools, "tar", "-xzOf", getTarball(), "package/package.json")).private).to.equal(
            false,
        );
    });

    it("npm pack leaves the checkout as it was, and puts no install script in the tarball", () => {
        const { scripts, dependencies } = JSON.parse(
            succeed(tools, "tar", "-xzOf", getTarball(), "package/package.json"),
        );
        expect(scripts).not.to.have.any.keys("prepare", "preinstall", "install", "postinstall");
        expect(dependencies).to.equal(undefined);
        expect(succeed(getCopy(), "git", "diff", "--stat")).to.equal("");
    });

    const ways = {
        "a tarball with npm --ignore-scripts": project => install(project, "--ignore-scripts", getTarball()),
        "a tarball with npm --strict-allow-scripts": project =>
            install(project, "--strict-allow-scripts", getTarball()),

        "git with npm": project => install(project, getGitUrl()),
        "git with pnpm": project => {
            const commit = succeed(getCopy(), "git", "rev-parse", "HEAD").trim();
            pnpm(
                project,
                "add",
                "--save-dev",
                `--allow-build=typescript@${getGitUrl()}#${commit}`,
                `${getGitUrl()}#${commit}`,
            );
        },
        "git with Yarn 1": project => yarn1(project, "add", "--dev", getGitUrl()),
    };
    for (const [name, add] of Object.entries(ways)) {
        it(`from ${name}`, async () => {
            const project = createProject();
            add(project);
            await expectWorkingFork(project);
        });
    }

    /** For each manager: how it adds a tarball in the project's folder, and how it installs from its lockfile. */
    const managers = {
        "npm": [(project, name) => install(project, `./${name}`), project => succeed(project, "npm", "ci")],
        "pnpm 12": [
            (project, name) => pnpm(project, "add", "-D", `./${name}`),
            project => pnpm(project, "install", "--frozen-lockfile"),
        ],
        "Yarn 4": [
            (project, name) => yarn4(project, "add", "-D", `typescript@file:./${name}`),
            project => yarn4(project, "install", "--immutable"),
        ],
        "Yarn 1": [
            (project, name) => yarn1(project, "add", "-D", `typescript@file:./${name}`),
            project => yarn1(project, "install", "--frozen-lockfile"),
        ],
        "Bun": [
            (project, name) => bun(project, "add", "-d", `typescript@file:./${name}`),
            project => bun(project, "install", "--frozen-lockfile"),
        ],
    };
    for (const [manager, [add, installLocked]] of Object.entries(managers)) {
        it(`from a tarball with ${manager}, in place of an older release's`, async () => {
            const project = createProject({ "old/package/package.json": { name: "typescript", version: "6.0.3" } });
            const [old, current] = ["typescript-6.0.3.tgz", basename(getTarball())];
            succeed(project, "tar", "-czf", old, "-C", "old", "package");
            add(project, old);
            cpSync(getTarball(), project.path(current));
            add(project, current);
            rmSync(project.path(old));
            installLocked(project);
            await expectWorkingFork(project);
        });
    }

    it("from git with no scripts, tsc says what to do", () => {
        const project = createProject();
        install(project, "--ignore-scripts", getGitUrl());
        const { status, output } = bin(project, "tsc");
        expect(output).to.include("has not been built").and.to.include("without --ignore-scripts");
        expect(status).to.equal(1);
    });

    it("overrides gives the fork to a dependency that brings its own typescript, and stock comes back", () => {
        const project = createProject(
            {
                "tool/package.json": { name: "tool", version: "1.0.0", dependencies: { typescript: "5.9.3" } },
                "tool/index.js": 'module.exports = require("typescript");',
            },
            {
                devDependencies: { typescript: `file:${getTarball()}`, tool: "file:tool-1.0.0.tgz" },
                overrides: { typescript: "$typescript" },
            },
        );
        const isFork = () =>
            succeed(project, process.execPath, "--print", '"openUnionsVersion" in require("tool")').trim();
        succeed(project, "npm", "pack", "./tool");
        install(project);
        expect(isFork()).to.equal("true");
        succeed(project, "npm", "pkg", "delete", "overrides");
        succeed(project, "npm", "uninstall", "typescript");
        install(project, "typescript@6.0.3");
        expect(isFork()).to.equal("false");
        expect(bin(project, "tsc", "--fork-version").output).to.include("Unknown compiler option");
    });

    it("the fork of 5.9, which one command builds and packs", async () => {
        succeed(getCopy(), "npx", "hereby", "pack", "--upstream=5.9.3");
        const project = createProject();
        install(project, getCopy().path(getTarballName("5.9.3")));
        await expectWorkingFork(project, "5.9.3");
    });

    it("beside TypeScript 7, in Microsoft's layout, with typescript-eslint", () => {
        const devDependencies = {
            "@typescript/native": "npm:typescript@7",
            "typescript": "npm:@typescript/typescript6",
        };
        const project = createProject(
            { "tsconfig.json": { compilerOptions: { strict: true, types: [] }, files: ["main.ts"] } },
            { devDependencies, overrides: { "@typescript/old": `file:${getTarball()}` } },
        );
        install(project, "eslint@10", "typescript-eslint@8");
        expect(bin(project, "tsc", "--version").output).to.match(/^Version 7\./);
        expect(succeed(project, process.execPath, "--print", 'require("typescript").openUnionsVersion')).to.match(
            /^\d+\.\d+\.\d+\+/,
        );
        project.write({ "main.ts": "/** @suggest {1} */\nexport let size: string;" });
        expect(bin(project, "tsc")).to.deep.equal({ status: 0, output: "" });
        expect(bin(project, "tsc6").output).to.include("TS492201");
    });
});
