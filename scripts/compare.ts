// Usage: hereby compare --project=TSCONFIG [--open] [--upstream=VERSION]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { compareCheckers, compareWithStock, readProject } from "./compare/project.ts";
import { main, UsageError } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";
import { endProgress } from "./support/progress.ts";

await main(() => {
    const { values } = parseArgs({
        options: { project: { type: "string" }, open: { type: "boolean" }, upstream: { type: "string" } },
    });
    if (!values.project)
        throw new UsageError("Name the project to compare: npx hereby compare --project=path/to/tsconfig.json");
    const project = readProject(resolve(process.env.INIT_CWD ?? ".", values.project));
    const { differences, summary } = (values.open ? compareCheckers : compareWithStock)(
        project,
        getPackages(values.upstream),
    );
    endProgress();
    for (const difference of differences) console.log(difference);
    console.log(`${differences.length} differences: ${summary}.`);
    process.exitCode = differences.length ? 1 : 0;
});
