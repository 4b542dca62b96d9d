// Usage: hereby compare --project=TSCONFIG [--open | --proposal=NAME] [--upstream=VERSION]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { compareCheckers, type Comparison, compareWithStock, readProjects } from "./compare/project.ts";
import { compareProposal } from "./compare/proposal.ts";
import { exitCodes, main, UsageError } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";
import { endProgress } from "./support/progress.ts";
import { getBuiltProposal } from "./support/proposals.ts";

function report({ differences, count = differences.length, summary }: Comparison, about = ""): void {
    endProgress();
    for (const difference of differences) console.log(difference);
    console.log(`${about}${count} differences: ${summary}.`);
    if (count) process.exitCode = 1;
}

await main(async () => {
    const text = { type: "string" } as const;
    const { values } = parseArgs({
        options: { project: text, open: { type: "boolean" }, upstream: text, proposal: text },
    });
    if (!values.project)
        throw new UsageError("Name the project to compare: npx hereby compare --project=path/to/tsconfig.json");
    if (values.open && values.proposal !== undefined) throw new UsageError("Give --open or --proposal, and not both.");
    const projects = readProjects(resolve(process.env.INIT_CWD ?? ".", values.project));
    const packages = getPackages(values.upstream);
    if (values.proposal !== undefined)
        return report(compareProposal(projects, packages.stock, await getBuiltProposal(values.proposal, packages)));
    for (const project of projects) {
        const comparison = (values.open ? compareCheckers : compareWithStock)(project, packages);
        report(comparison, projects.length > 1 ? `${project.options.configFilePath as string}: ` : "");
    }
}, exitCodes.crash);
