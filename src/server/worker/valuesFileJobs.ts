// The jobs for an open values file or `.env.example`. It is in no program, so they ask the projects that use it.
import ts from "typescript";
import { isEnvFileName } from "../../fileNames/fileNames.ts";
import type { ListItem, Input, JobKind, Output } from "../protocol/jobs.ts";
import { toDocs } from "./answers.ts";
import { fork, type JobTable, toRequest } from "./fork.ts";
import { toDefinition } from "./locations.ts";
import { searchJobs } from "./searchJobs.ts";
import { toKey } from "./serverHost.ts";
import { getWarnings, updateReport } from "./valuesProblems.ts";
import type { Target } from "./workspace.ts";

function getUsers({ project: own, fileName }: Target): ts.server.Project[] {
    const { configuredProjects, inferredProjects } = own.projectService;
    const isBelow = (project: ts.server.Project): boolean =>
        toKey(`${project.getCurrentDirectory()}/`).startsWith(toKey(`${ts.getDirectoryPath(fileName)}/`));
    const others = [...configuredProjects.values(), ...inferredProjects].filter(
        project => project !== own && isBelow(project),
    );
    const users = others.filter(
        project => toKey(fork.loadValuesFile(toRequest(project))?.fileName ?? "") === toKey(fileName),
    );
    // A config that only has references has no files.
    return users.filter(project => project.getRootFiles().length > 0);
}

function findDeclarations(
    target: Target,
    offset: number,
): (ReturnType<typeof fork.findRealDeclarations> & { project: ts.server.Project }) | undefined {
    return ts.forEach(getUsers(target), project => {
        const found = fork.findRealDeclarations(toRequest(project), offset);
        return found && { ...found, project };
    });
}

/** An `.env.example` has only the references of its names. */
const envFileJobs: JobTable = {
    ...searchJobs,
    load: () => null,
    list: () => [],
    details: () => null,
    hover: () => null,
    signatureHelp: () => [],
    definition: () => [],
    addValue: () => null,
    problems: () => [],
};

const jobs: JobTable = {
    ...envFileJobs,

    list(target, { offset }): ListItem[] {
        const names = getUsers(target).flatMap(project => fork.listNames(toRequest(project), offset));
        const unique = [...new Map(names.map(entry => [entry.name, entry])).values()];
        return unique.map((entry, index) => ({
            ...entry,
            isKey: !entry.span,
            isDeprecated: false,
            sortText: `${index}`.padStart(6, "0"),
        }));
    },

    hover(target, { offset }) {
        const found = findDeclarations(target, offset);
        if (!found) return null;
        const [{ fileName, textSpan: span }] = found.places;
        const service = found.project.getLanguageService();
        const info = span.length
            ? fork.getAdditions(() => service.getQuickInfoAtPosition(fileName, span.start)).stock
            : undefined;
        const code = info ? ts.displayPartsToString(info.displayParts) : `module ${JSON.stringify(fileName)}`;
        const text = `\`\`\`typescript\n${code}\n\`\`\`\n\n${ts.displayPartsToString(info?.documentation)}`;
        return { span: found.span, docs: toDocs(text.trim(), info?.tags) };
    },

    definition(target, { offset }) {
        const found = findDeclarations(target, offset);
        return found?.places.map(place => toDefinition(target, place)) ?? [];
    },

    problems(target) {
        for (const project of getUsers(target)) updateReport(project);
        return getWarnings(target.fileName, target.project.projectService.host.readFile(target.fileName));
    },
};

export function runValuesFileJob<Kind extends JobKind>(kind: Kind, target: Target, input: Input<Kind>): Output<Kind> {
    return (isEnvFileName(target.fileName) ? envFileJobs : jobs)[kind](target, input);
}
