// Runs a folder of upstream's own tests on stock and on a proposal, and shows those whose baselines would differ.
import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import ts from "typescript";
import { listFiles } from "../support/baselineFiles.ts";
import { UsageError } from "../support/main.ts";
import type { TypeScript } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { renderErrors, renderTypes } from "./baselineText.ts";
import { getEmit, getErrors } from "./outputs.ts";
import type { Comparison } from "./project.ts";
import { CannotRun, readUpstreamCase, type UpstreamCase } from "./upstreamCase.ts";
import { createUpstreamProgram } from "./upstreamProgram.ts";

type Options = Readonly<Record<string, unknown>>;

function describeCase(compiler: TypeScript, testCase: UpstreamCase, options: Options): Record<string, string> {
    const program = createUpstreamProgram(compiler, testCase, options);
    const files = [...testCase.files.keys()].flatMap(name => program.getSourceFile(name) ?? []);
    return {
        errors: renderErrors(getErrors(program)),
        types: files.map(file => renderTypes(file, program.getTypeChecker())).join("\n"),
        emit: [...getEmit(program)].map(([name, text]) => `//// [${name}]\n${text}`).join("\n"),
    };
}

/** The diff of each variant that differs. A failure of stock's is thrown, and one of the proposal's is a difference. */
function compareCase(name: string, text: string, stock: TypeScript, proposal: TypeScript, given: Options): string[] {
    const testCase = readUpstreamCase(basename(name), text, proposal.optionDeclarations);
    return testCase.variants.flatMap(({ title, options }) => {
        const before = describeCase(stock, testCase, options);
        const toDiff = ([part, after]: [string, string]): string | [] =>
            before[part] === after
                ? []
                : createTwoFilesPatch(
                      `stock: ${part}`,
                      `proposal: ${part}`,
                      before[part],
                      after,
                      undefined,
                      undefined,
                      { context: 2, headerOptions: FILE_HEADERS_ONLY },
                  );
        try {
            const diffs = Object.entries(describeCase(proposal, testCase, { ...given, ...options })).flatMap(toDiff);
            return diffs.length ? `# ${name}${title}\n${diffs.join("")}` : [];
        } catch (error) {
            if (error instanceof CannotRun) throw error;
            return `# ${name}${title}\nThe proposal throws. ${(error as Error).stack}\n`;
        }
    });
}

/** Each diff is printed as it is found. `given` are options for the proposal. */
export function compareCases(directory: string, stock: TypeScript, proposal: TypeScript, given: Options): Comparison {
    if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
        throw new UsageError(`There is no folder ${directory}.`);
    const names = listFiles(directory).filter(name => /\.[cm]?tsx?$/i.test(name));
    if (!names.length) throw new UsageError(`${directory} has no .ts or .tsx files.`);
    const notRun: string[] = [];
    let count = 0;
    for (const [index, name] of names.entries()) {
        showProgress(`File ${index + 1} of ${names.length}, ${count} differ so far`);
        try {
            const diffs = compareCase(name, ts.sys.readFile(join(directory, name))!, stock, proposal, given);
            if (!diffs.length) continue;
            count++;
            endProgress();
            console.log(diffs.join("\n"));
        } catch (error) {
            notRun.push(
                `Not run: ${name}, because ${error instanceof CannotRun ? error.message : `stock throws ${String(error).split("\n")[0]}`}`,
            );
        }
    }
    return {
        differences: notRun,
        count,
        summary: `${names.length - notRun.length} files were run, and ${notRun.length} could not be`,
    };
}
