// The projects that may use a value. Closed ones are loaded, as they are for the references of a name.
import ts from "typescript";
import { isBesideProgram } from "../../fileNames/fileNames.ts";
import type { Request } from "../pipeline/request.ts";

export interface Reach {
    readonly requests: readonly Request[];
    /** Where other projects see the sources: in a built `.d.ts`, or in the file that one was built from. */
    readonly counterparts: readonly ts.DocumentSpan[];
}

export function getProjectsToSearch(request: Request, sources: readonly ts.DocumentSpan[]): Reach {
    const { host, cancellationToken } = request;
    if (!host.projectService) return { requests: [request], counterparts: [] };
    const own = host as ts.server.Project;
    const projects = new Set([own]);
    const counterparts: ts.DocumentSpan[] = [];
    for (const { fileName, textSpan } of sources) {
        // A values file may lie above its projects or beside them, and so may the files that it names.
        if (isBesideProgram(fileName) || !request.program.getSourceFile(fileName)) {
            const hasProject = (folder: string): string | undefined =>
                ts.containsPath(folder, own.getCurrentDirectory(), false) ? folder : undefined;
            const directory = ts.getDirectoryPath(fileName);
            const above = ts.forEachAncestorDirectory(directory, hasProject) ?? directory;
            const isElsewhere = fileName.includes("/node_modules/") || above === ts.getDirectoryPath(above);
            for (const project of isElsewhere ? [] : loadProjectsBelow(own.projectService, above))
                projects.add(project);
            // tsserver turns a position into a line only for a file that it has read.
            own.projectService.getOrCreateScriptInfoNotOpenedByClient(fileName, "", own.projectService.host, false);
            continue;
        }
        const start = { fileName, pos: textSpan.start };
        const visit = (project: ts.server.Project, seen: ts.DocumentPosition): ts.DocumentPosition[] => {
            projects.add(project);
            if (seen.fileName !== fileName)
                counterparts.push({ fileName: seen.fileName, textSpan: { ...textSpan, start: seen.pos } });
            return [seen];
        };
        ts.getPerProjectReferences([own], own, start, start, ts.mapDefinitionInProject, visit, (seen, follow) =>
            follow(seen),
        );
    }
    // Upstream's walk ends early, and in silence, when it is cancelled.
    cancellationToken.throwIfCancellationRequested();
    const requests = [...projects].flatMap(project => {
        const program = project === own ? request.program : project.getLanguageService().getProgram();
        return program ? { host: project, program, cancellationToken } : [];
    });
    return { requests, counterparts };
}

export function loadProject(service: ts.server.ProjectService, config: string): ts.server.Project | undefined {
    return service.findCreateOrReloadConfiguredProject(config, ts.ConfiguredProjectLoadKind.Create, "open-unions")
        ?.project;
}

/** The loaded projects at or below the folder, and those of each config there, with the configs that they reference. */
export function loadProjectsBelow(service: ts.server.ProjectService, directory: string): ts.server.Project[] {
    const patterns = ["**/tsconfig.json", "**/jsconfig.json"];
    const configs = new Set(service.host.readDirectory(directory, [".json"], ["**/node_modules"], patterns));
    for (const config of configs) {
        for (const reference of loadProject(service, config)?.getProjectReferences() ?? [])
            configs.add(ts.resolveProjectReferencePath(reference));
    }
    const projects: ts.server.Project[] = [];
    service.forEachEnabledProject(project => {
        if (ts.containsPath(directory, project.getCurrentDirectory(), !service.host.useCaseSensitiveFileNames))
            projects.push(project);
    });
    return projects;
}

/** Answers that have the results of all projects already. */
const wholeAnswers = new WeakSet<object>();

export function markAsWhole<Answer extends object>(answer: Answer): Answer {
    wholeAnswers.add(answer);
    return answer;
}

/** tsserver would ask each other project again, at a definition that may be an ordinary name there. */
export function stopAtWholeAnswer(stock: typeof ts.getPerProjectReferences): typeof stock {
    return (projects, own, start, definition, map, getResults, forEachPosition) => {
        const first = getResults(own, start);
        if (first && wholeAnswers.has(first)) return first;
        const getOnce: typeof getResults = (project, position) =>
            project === own ? first : getResults(project, position);
        return stock(projects, own, start, definition, map, getOnce, forEachPosition);
    };
}
