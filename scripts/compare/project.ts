import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { UsageError } from "../support/main.ts";
import { loadTypeScript, type Packages, type TypeScript } from "../support/packages.ts";
import { showProgress } from "../support/progress.ts";
import { createService, type ServiceProject } from "../support/service.ts";
import { compareAnswers, requests } from "./answers.ts";
import { openKeywords } from "./openKeywords.ts";
import {
    describeDiagnostic,
    getCheckerDifferences,
    getDifferences,
    getEmit,
    getEmitDifferences,
    getErrors,
} from "./outputs.ts";
import { getPositionsToAsk } from "./positions.ts";

export interface Comparison {
    readonly differences: readonly string[];
    /** Where a line of `differences` stands for several. */
    readonly count?: number;
    /** What was compared. */
    readonly summary: string;
}

/** The project and all that it references, but for those with no files of their own. Each sees the others' sources, as in an editor. */
export function readProjects(path: string, compiler: TypeScript = ts): ServiceProject[] {
    const found = new Map<string, ServiceProject>();
    const visit = (config: string): void => {
        const project = readProject(config, compiler);
        const key = project.options.configFilePath as string;
        if (found.has(key)) return;
        found.set(key, { ...project, readsReferencedSources: true });
        for (const reference of project.projectReferences ?? []) visit(reference.path);
    };
    visit(path);
    const projects = [...found.values()].filter(({ fileNames }) => fileNames.length);
    if (!projects.length) throw new UsageError(`${path} has no files, and references no project that has any.`);
    return projects;
}

export function readProject(path: string, compiler: TypeScript = ts): ServiceProject {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return readProject(join(path, "tsconfig.json"), compiler);
    if (!stats) throw new UsageError(`There is no file ${path}.`);
    const fail = (diagnostic: ts.Diagnostic): never => {
        throw new UsageError(`Cannot use ${path}. ${describeDiagnostic(diagnostic)}`);
    };
    const parsed = compiler.getParsedCommandLineOfConfigFile(path, undefined, {
        ...ts.sys,
        onUnRecoverableConfigFileDiagnostic: fail,
    })!;
    ts.getConfigFileParsingDiagnostics(parsed).forEach(fail);
    return {
        directory: dirname(path),
        fileNames: parsed.fileNames,
        options: parsed.options,
        projectReferences: parsed.projectReferences,
    };
}

export function openToCompare(directory: string, project: ServiceProject): ts.LanguageService {
    // Emit is compared even where the project leaves it to another tool.
    const options = { ...project.options, noEmit: false, noEmitOnError: false };
    return createService(loadTypeScript(directory), { ...project, options });
}

export function getOutputs(
    service: ts.LanguageService,
    directory: string,
): { errors: string[]; emit: Map<string, string> } {
    const program = service.getProgram()!;
    // Each compiler has its own copy of the default library.
    const errors = getErrors(program).map(error => describeDiagnostic(error).replaceAll(join(directory, "lib"), "lib"));
    return { errors, emit: getEmit(program) };
}

export function compareWithStock(project: ServiceProject, packages: Packages): Comparison {
    showProgress("Checking and emitting with both");
    const [stock, fork] = [packages.stock, packages.fork].map(directory => openToCompare(directory, project));
    const [before, after] = [getOutputs(stock, packages.stock), getOutputs(fork, packages.fork)];
    const differences = [
        ...getDifferences({ "stock": before.errors, "the fork": after.errors }),
        ...getEmitDifferences(before.emit, after.emit),
    ];
    let [asked, gained] = [0, 0];
    for (const [index, fileName] of project.fileNames.entries()) {
        const file = stock.getProgram()!.getSourceFile(fileName);
        if (!file) continue;
        for (const [name, positions] of Object.entries(getPositionsToAsk(file))) {
            for (const position of positions) {
                showProgress(`Requests: file ${index + 1} of ${project.fileNames.length}, ${++asked} so far`);
                const [theirs, ours] = [stock, fork].map(service => requests[name].ask(service, fileName, position));
                const { keepsStock, isEqual } = compareAnswers(requests[name], theirs, ours);
                if (!isEqual) gained++;
                if (keepsStock) continue;
                const { line, character } = file.getLineAndCharacterOfPosition(position);
                differences.push(`${name} lacks part of stock's answer at ${fileName}(${line + 1},${character + 1})`);
            }
        }
    }
    const counts = [
        `${project.fileNames.length} files`,
        `${before.errors.length} errors in stock`,
        `${before.emit.size} emitted files`,
        `${asked} requests (${gained} with additions)`,
    ];
    return { differences, summary: counts.join(", ") };
}

export function compareCheckers(project: ServiceProject, packages: Packages): Comparison {
    const fork = loadTypeScript(packages.fork);
    const program = createService(fork, { ...project, rewrite: openKeywords }).getProgram()!;
    const differences = project.fileNames.flatMap((fileName, index) => {
        showProgress(`Both checkers: file ${index + 1} of ${project.fileNames.length}`);
        const file = program.getSourceFile(fileName);
        return file ? getCheckerDifferences(program, fork.getOriginChecker(program), file) : [];
    });
    return {
        differences,
        summary: `${project.fileNames.length} files with every string and number open, ${program.getSemanticDiagnostics().length} errors in the plain checker`,
    };
}
