// What a proposal would change in a project: its errors, its emit, and the CPU time that its check takes.
import { addToGroup } from "../../src/compiler/groups.ts";
import { collectGarbage } from "../support/garbage.ts";
import { loadTypeScript } from "../support/packages.ts";
import { showProgress } from "../support/progress.ts";
import { createService, type ServiceProject } from "../support/service.ts";
import { getEmitDifferences, getErrors } from "./outputs.ts";
import { type Comparison, getOutputs, openToCompare } from "./project.ts";

/** The two compilers take turns to go first, and the cheapest round of each counts. A slow project gets fewer rounds. */
const [leastRounds, mostRounds] = [2, 8];
const enoughMilliseconds = 20_000;

export function compareProposal(projects: readonly ServiceProject[], stock: string, proposal: string): Comparison {
    const [gained, lost, emit]: string[][] = [[], [], []];
    const times = [0, 0];
    for (const project of projects) {
        showProgress(`Checking and emitting ${project.directory}`);
        const [before, after] = [stock, proposal].map(directory =>
            getOutputs(openToCompare(directory, project), directory),
        );
        gained.push(...subtract(after.errors, before.errors));
        lost.push(...subtract(before.errors, after.errors));
        emit.push(...getEmitDifferences(before.emit, after.emit));
        const rounds: number[][] = [];
        for (
            const end = Date.now() + enoughMilliseconds;
            rounds.length < (Date.now() < end ? mostRounds : leastRounds);
        ) {
            const round: number[] = [];
            for (const side of rounds.length % 2 ? [1, 0] : [0, 1])
                round[side] = timeCheck([stock, proposal][side], project);
            rounds.push(round);
        }
        for (const side of times.keys()) times[side] += Math.min(...rounds.map(round => round[side]));
    }
    const ratio = (times[1] / times[0]).toFixed(2);
    return {
        differences: [...groupByCode("gained", gained), ...groupByCode("lost", lost), ...emit],
        count: gained.length + lost.length + emit.length,
        summary: `${gained.length} errors gained, ${lost.length} lost, ${emit.length} emitted files differ, and the check takes ${ratio}× stock's CPU time`,
    };
}

function subtract(lines: readonly string[], others: readonly string[]): string[] {
    const known = new Set(others);
    return lines.filter(line => !known.has(line));
}

function timeCheck(directory: string, project: ServiceProject): number {
    const program = createService(loadTypeScript(directory), project).getProgram()!;
    // So that neither pays for the other's garbage.
    collectGarbage();
    const start = process.cpuUsage();
    getErrors(program);
    const { user, system } = process.cpuUsage(start);
    return user + system;
}

/** The commonest code comes first. Of each error, only the first line is shown. */
function groupByCode(verb: string, errors: readonly string[]): string[] {
    const groups = new Map<string, string[]>();
    for (const error of errors) addToGroup(groups, /(?:^|\): )(TS\d+):/.exec(error)![1], error.split("\n")[0]);
    return [...groups]
        .sort(([, first], [, second]) => second.length - first.length)
        .map(([code, lines]) => [`${code}: ${lines.length} ${verb}`, ...lines].join("\n  "));
}
