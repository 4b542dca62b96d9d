// What is wrong with a values file, as plain data.
import ts from "typescript";

export interface ValuesProblem extends ts.TextSpan {
    readonly message: string;
    /** The start of the declaration that it is about, if that may be right in another project. */
    readonly declaration?: number;
}

/** In one project. */
export interface Findings {
    readonly problems: readonly ValuesProblem[];
    /** The starts of the declarations that are right in this project. */
    readonly sound: readonly number[];
}

/** One file may serve several projects, and what is right in one of them is not wrong. `isLoose` is for a file with no config. */
export function mergeFindings(all: readonly (Findings & { readonly isLoose: boolean })[]): ValuesProblem[] {
    const sound = new Set(all.flatMap(findings => findings.sound));
    // A loose script has none of the typings that a config names.
    const configured = all.filter(({ isLoose }) => !isLoose);
    const problems = (configured.length ? configured : all).flatMap(findings => findings.problems);
    const wrong = problems.filter(({ declaration = -1 }) => !sound.has(declaration));
    return [...new Map(wrong.map(problem => [problem.start, problem])).values()];
}
