// Usage: hereby compare --project=TSCONFIG [--open] [--upstream=VERSION]
//        hereby compare --proposal=NAME (--project=TSCONFIG | --cases=DIR) [--set=OPTION[=VALUE]]…
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { toOption } from "../playground/worker/directives.ts";
import { compareCases } from "./compare/cases.ts";
import { compareCheckers, type Comparison, compareWithStock, readProjects } from "./compare/project.ts";
import { compareProposal } from "./compare/proposal.ts";
import { exitCodes, main, UsageError } from "./support/main.ts";
import { getPackages, loadTypeScript, type TypeScript } from "./support/packages.ts";
import { endProgress } from "./support/progress.ts";
import { getBuiltProposal } from "./support/proposals.ts";

function report({ differences, count = differences.length, summary }: Comparison, about = ""): void {
    endProgress();
    for (const difference of differences) console.log(difference);
    console.log(`${about}${count} differences: ${summary}.`);
    if (count) process.exitCode = 1;
}

const toPath = (written: string): string => resolve(process.env.INIT_CWD ?? ".", written);

/** From `--set=level=2`, or `--set=flag` for true, to the options as a `tsconfig.json` would have them. */
function readSettings(settings: readonly string[], stock: TypeScript, proposal: TypeScript): Record<string, unknown> {
    const own = proposal.optionDeclarations.filter(
        ({ name }) => !stock.optionDeclarations.some(each => each.name === name),
    );
    const names = own.map(({ name }) => name).join(", ");
    if (own.length && !settings.length)
        console.error(`None of the proposal's options is given. --set takes: ${names}.`);
    const options = settings.map(setting => {
        const [name, ...value] = setting.split("=");
        const option = toOption({ name, value: value.length ? value.join("=") : "true" }, own);
        if (!option) throw new UsageError(`The proposal has no option "${name}". It has: ${names || "none"}.`);
        const error = proposal.convertCompilerOptionsFromJson(option, "/").errors.at(0);
        if (error) throw new UsageError(proposal.flattenDiagnosticMessageText(error.messageText, " "));
        return option;
    });
    return Object.assign({}, ...options) as Record<string, unknown>;
}

await main(async () => {
    const text = { type: "string" } as const;
    const { values } = parseArgs({
        options: {
            project: text,
            cases: text,
            open: { type: "boolean" },
            upstream: text,
            proposal: text,
            set: { ...text, multiple: true },
        },
    });
    const { project, cases, set = [] } = values;
    if (!project === !cases)
        throw new UsageError(
            "Name one thing to compare: --project=path/to/tsconfig.json, or with a proposal, --cases=DIR.",
        );
    const packages = getPackages(values.upstream);
    if (values.proposal === undefined) {
        if (!project || set.length) throw new UsageError("--cases and --set need --proposal=NAME.");
        const projects = readProjects(toPath(project));
        for (const each of projects) {
            const comparison = (values.open ? compareCheckers : compareWithStock)(each, packages);
            report(comparison, projects.length > 1 ? `${each.options.configFilePath as string}: ` : "");
        }
        return;
    }
    if (values.open) throw new UsageError("Give --open or --proposal, and not both.");
    const directory = await getBuiltProposal(values.proposal, packages);
    const [stock, proposal] = [packages.stock, directory].map(loadTypeScript);
    const given = readSettings(set, stock, proposal);
    if (cases) return report(compareCases(toPath(cases), stock, proposal, given));
    // Stock passes over an option that it does not know.
    const { options } = proposal.convertCompilerOptionsFromJson(given, "/");
    const projects = readProjects(toPath(project!), proposal).map(each => ({
        ...each,
        options: { ...each.options, ...options },
    }));
    report(compareProposal(projects, packages.stock, directory));
}, exitCodes.crash);
