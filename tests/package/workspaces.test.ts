// The steps of docs/install.md for a workspace whose packages list their own `typescript`.
import { expect } from "chai";
import { cpSync } from "node:fs";
import { getTarballName } from "../../scripts/support/packages.ts";
import { createWorkspace } from "../harness/workspace.ts";
import { getManagers, getTarball, succeed } from "./installed.ts";

const tarballName = getTarballName("6.0.3");
const tarball = `file:./${tarballName}`;
const toPackage = (name, typescript) => ({ name, version: "1.0.0", devDependencies: { typescript } });
const root = { name: "root", private: true, workspaces: ["packages/*"], devDependencies: { typescript: "6.0.3" } };
const packages = {
    "packages/a/package.json": toPackage("a", "^6.0.0"),
    "packages/b/package.json": toPackage("b", "5.9.3"),
};
const pnpmPackages = "packages:\n  - packages/*\n";

describe("in a workspace", function () {
    this.timeout(900_000);
    const npm = (project, ...args) => succeed(project, "npm", "--no-audit", "--no-fund", ...args);
    const [pnpm, yarn1, yarn4, bun] = ["pnpm", "yarn1", "yarn4", "bun"].map(
        name =>
            (...args) =>
                getManagers()[name](...args),
    );
    const switchedBy = key => ({
        "package.json": { ...root, devDependencies: { typescript: tarball }, [key]: { typescript: tarball } },
    });
    const ways = {
        "npm": {
            run: npm,
            switched: {
                "package.json": {
                    ...root,
                    devDependencies: { typescript: tarball },
                    overrides: { typescript: "$typescript" },
                },
            },
            check: ["exec", "--workspaces", "--", "tsc", "--fork-version"],
            // The lockfile still has the fork, whose version fits.
            back: ["install", "--save-dev", "--save-exact", "typescript@6.0.3"],
        },
        "pnpm 12": {
            run: pnpm,
            switched: { "pnpm-workspace.yaml": `${pnpmPackages}overrides:\n  typescript: ${tarball}\n` },
            check: ["--recursive", "exec", "tsc", "--fork-version"],
        },
        "Yarn 4": {
            run: yarn4,
            switched: switchedBy("resolutions"),
            check: ["workspaces", "foreach", "--all", "--exclude=root", "exec", "tsc", "--fork-version"],
        },
        "Yarn 1": {
            run: yarn1,
            switched: switchedBy("resolutions"),
            check: ["workspaces", "run", "tsc", "--fork-version"],
        },
        "Bun": { run: bun, switched: switchedBy("overrides") },
    };
    for (const [name, { run, switched, check, back }] of Object.entries(ways)) {
        it(`${name} gives every package the fork, and then stock again`, () => {
            const onStock = { "package.json": root, "pnpm-workspace.yaml": pnpmPackages };
            const project = createWorkspace({ ...onStock, ...packages });
            cpSync(getTarball(), project.path(tarballName));
            const describeInstalled = directory => {
                const script =
                    'const ts = require("typescript"); ts.openUnionsVersion ? "fork" : ts.version.slice(0, 3)';
                return project
                    .run(process.execPath, ["--print", script], { cwd: project.path(directory) })
                    .output.trim();
            };
            const install = (files, command = ["install"]) => {
                project.write(files);
                run(project, ...command);
                return ["", "packages/a", "packages/b"].map(describeInstalled);
            };
            expect(install({})).to.deep.equal(["6.0", "6.0", "5.9"]);
            expect(install(switched)).to.deep.equal(["fork", "fork", "fork"]);
            if (check) expect(run(project, ...check).match(/typescript-open-unions /g)).to.have.length(2);
            expect(install(onStock, back)).to.deep.equal(["6.0", "6.0", "5.9"]);
        });
    }
});
