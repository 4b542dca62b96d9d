// The warnings in a values file.
import { dirname } from "node:path/posix";
import type ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import type { ValuesReport } from "../../services/pipeline/additions.ts";
import type { Problem } from "../protocol/jobs.ts";
import { toKey } from "./serverHost.ts";
import { fork, toRequest } from "./fork.ts";

export function toProblems({ problems }: ValuesReport): Problem[] {
    const { code } = messages.inValuesFile;
    return problems.map(({ start, length, message }) => ({ span: { start, length }, code, message, kind: "warning" }));
}

/** A file may serve several projects, and an entry that is right for one of them is not wrong. */
export function checkValuesFile(own: ts.server.Project, fileName: string): Problem[] {
    const isBelow = (project: ts.server.Project): boolean =>
        toKey(`${project.getCurrentDirectory()}/`).startsWith(toKey(`${dirname(fileName)}/`));
    const { configuredProjects, inferredProjects } = own.projectService;
    const projects = [...configuredProjects.values(), ...inferredProjects].filter(
        project => project !== own && isBelow(project),
    );
    const reports = projects
        .flatMap(project => fork.getValuesReport(toRequest(project)) ?? [])
        .filter(report => toKey(report.fileName) === toKey(fileName));
    const [first = [], ...others] = reports.map(toProblems);
    return first.filter(({ span }) =>
        others.every(problems => problems.some(other => other.span.start === span.start)),
    );
}
