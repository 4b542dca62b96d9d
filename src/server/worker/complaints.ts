// What the user should know about a project that will have fewer suggestions than it could.
import ts from "typescript";
import type { LogLevel } from "../protocol/jobs.ts";
import { isNarrowed } from "./largeProjects.ts";

/** Unknown options and values, which a later TypeScript may know, and a config that lists no file. */
const harmlessCodes = new Set([5023, 5025, 6046, 18002, 18003]);

export function findConfigError(project: ts.server.Project): string | undefined {
    const error = project.getAllProjectErrors().find(({ code }) => !harmlessCodes.has(code));
    return error && ts.flattenDiagnosticMessageText(error.messageText, " ");
}

export function getComplaints(project: ts.server.Project): [LogLevel, string][] {
    const complaints: [LogLevel, string][] = [];
    const error = findConfigError(project);
    if (error)
        complaints.push([
            "warn",
            `${project.getProjectName()} is broken, so some suggestions may be missing: ${error}`,
        ]);
    const loader = findPlugAndPlay(project);
    if (loader) {
        const advice = 'Set "nodeLinker: node-modules" in .yarnrc.yml to have them.';
        complaints.push([
            "show",
            `Yarn's Plug'n'Play (${loader}) is not supported, so packages give no suggestions. ${advice}`,
        ]);
    }
    return complaints;
}

function findPlugAndPlay(project: ts.server.Project): string | undefined {
    const findAbove = (name: string): string | undefined =>
        ts.findConfigFile(project.getCurrentDirectory(), path => ts.sys.fileExists(path), name);
    return findAbove(".pnp.cjs") ?? findAbove(".pnp.js");
}

/** Whether the editor's TypeScript may see files that we do not. We must not say then that a name is missing. */
export function isPartial(project: ts.server.Project): boolean {
    return isNarrowed(project) || !!findPlugAndPlay(project);
}
