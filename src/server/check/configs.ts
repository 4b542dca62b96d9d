// Finds the config that the command is about, and loads it and its references as the language server does.
import { relative, resolve } from "node:path";
import ts from "typescript";
import { findConfigError } from "../worker/complaints.ts";
import { fork } from "../worker/fork.ts";

/** The user can put this right. */
export class BadInput extends Error {}

const configNames = ["tsconfig.json", "jsconfig.json"];

export function findConfig(written: string | undefined): string {
    const path = ts.server.toNormalizedPath(resolve(written ?? "."));
    const findIn = (directory: string): string | undefined =>
        configNames.map(name => ts.combinePaths(directory, name)).find(name => ts.sys.fileExists(name));
    const found =
        written === undefined
            ? ts.forEachAncestorDirectory(path, findIn)
            : ts.sys.fileExists(path)
              ? path
              : findIn(path);
    if (found) return found;
    if (written === undefined)
        throw new BadInput("There is no tsconfig.json or jsconfig.json here or above. Name one with --project.");
    throw new BadInput(
        ts.sys.directoryExists(path)
            ? `${written} has no tsconfig.json or jsconfig.json.`
            : `${written} does not exist.`,
    );
}

/** The config's project, and then those that it references. Each is freed before the next is loaded. */
export function* loadProjects(service: ts.server.ProjectService, config: string): Generator<ts.server.Project> {
    const configs = new Set([config]);
    for (const path of configs) {
        const name = relative(".", path);
        if (!ts.sys.fileExists(path)) throw new BadInput(`${name} is referenced, but does not exist.`);
        const project = fork.loadProject(service, path)!;
        const error = findConfigError(project);
        if (error) throw new BadInput(`${name} is broken: ${error}`);
        if (!project.languageServiceEnabled)
            throw new BadInput(`${name} has over 20 MB of JavaScript. Exclude some, or set "disableSizeLimit".`);
        for (const reference of project.getProjectReferences() ?? [])
            configs.add(ts.resolveProjectReferencePath(reference));
        yield project;
        (service["removeProject"] as (project: ts.server.Project) => void).call(service, project);
    }
}
