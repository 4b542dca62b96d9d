// What the user should know about a project that will have fewer suggestions than it could.
import ts from "typescript";
import type { LogLevel } from "../protocol/jobs.ts";

/** Unknown options and values, which a later TypeScript may know, and a config that lists no file. */
const harmlessCodes = new Set([5023, 5025, 6046, 18002, 18003]);

export function getComplaints(project: ts.server.Project): [LogLevel, string][] {
    const complaints: [LogLevel, string][] = [];
    const error = project.getAllProjectErrors().find(({ code }) => !harmlessCodes.has(code));
    if (error) {
        const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
        complaints.push([
            "warn",
            `${project.getProjectName()} is broken, so some suggestions may be missing: ${reason}`,
        ]);
    }
    const findAbove = (name: string): string | undefined =>
        ts.findConfigFile(project.getCurrentDirectory(), path => ts.sys.fileExists(path), name);
    const loader = findAbove(".pnp.cjs") ?? findAbove(".pnp.js");
    if (loader) {
        const advice = 'Set "nodeLinker: node-modules" in .yarnrc.yml to have them.';
        complaints.push([
            "show",
            `Yarn's Plug'n'Play (${loader}) is not supported, so packages give no suggestions. ${advice}`,
        ]);
    }
    return complaints;
}
