import { renderErrors, renderTypes } from "../../scripts/compare/baselineText.ts";
import { fork, openCase, stock } from "./compilers.ts";
import { checkAgainstStock } from "./stockPromises.ts";

export const compilerExtensions = [".errors.txt", ".js", ".types"];

/** The case's baselines, in the order of `compilerExtensions`. */
export function runCompilerCase(testCase) {
    const forkSide = openCase(fork, testCase);
    const { ours, theirs } = checkAgainstStock(testCase, forkSide, openCase(stock, testCase));
    const program = forkSide.service.getProgram();
    const emit = [...ours.emit].flatMap(([name, text]) => [
        `//// [${name}]\n${text}`,
        ...(theirs.emit.get(name) === text ? [] : [`//// [${name}] from stock\n${theirs.emit.get(name)}`]),
    ]);
    const types = [...testCase.files.keys()].map(name =>
        renderTypes(program.getSourceFile(name), fork.getOriginChecker(program)),
    );
    return [renderErrors(ours.errors, theirs.errors), emit.join("\n"), types.join("\n")].map(text => text || undefined);
}
