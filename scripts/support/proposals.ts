// A proposal is a folder in `proposals/`. It is built on stock, apart from the fork, into `built/proposals/`.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import type { Proposal } from "../../src/patch/proposal.ts";
import { UsageError } from "./main.ts";
import type { Packages } from "./packages.ts";
import { runUnlessUpToDate } from "./upToDate.ts";

export const proposalsDirectory = join(repositoryRoot, "proposals");

export function listProposals(): string[] {
    const entries = existsSync(proposalsDirectory) ? readdirSync(proposalsDirectory, { withFileTypes: true }) : [];
    return entries.filter(entry => entry.isDirectory()).map(({ name }) => name);
}

/** Returns the folder of a `typescript` package that has the proposal. */
export async function getBuiltProposal(name: string, { stock }: Packages): Promise<string> {
    if (!listProposals().includes(name))
        throw new UsageError(`There is no proposal "${name}". proposals/ has: ${listProposals().join(", ")}.`);
    const source = join(proposalsDirectory, name);
    const target = join(repositoryRoot, "built/proposals", name);
    const code = readdirSync(source).filter(entry => !["cases", "baselines", "README.md"].includes(entry));
    const step = {
        inputs: [...code.map(entry => join(source, entry)), "src", join(stock, "package.json")],
        outputs: [join(target, "lib")],
        stamp: join(target, "built/build.stamp"),
    };
    await runUnlessUpToDate(step, async () => {
        const path = join(source, "hooks.ts");
        const proposal = (existsSync(path) ? await import(pathToFileURL(path).href) : {}) as Proposal;
        if (!Array.isArray(proposal.hooks))
            throw new UsageError(`proposals/${name}/hooks.ts must export an array named hooks.`);
        if (proposal.options && !Array.isArray(proposal.options))
            throw new UsageError(`In proposals/${name}/hooks.ts, options must be an array.`);
        await (await import("../../src/patch/build.ts")).buildProposal(stock, target, source, proposal);
    });
    return target;
}
