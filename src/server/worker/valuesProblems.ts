// The warnings in each values file.
import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import { mergeFindings, type ValuesProblem } from "../../compiler/values/findings.ts";
import type { ValuesReport } from "../../services/pipeline/additions.ts";
import type { FromWorker, Problem } from "../protocol/jobs.ts";
import { isPartial } from "./complaints.ts";
import { fork, toRequest } from "./fork.ts";
import { toKey } from "./serverHost.ts";

interface ProjectReports {
    readonly reports: readonly ValuesReport[];
    /** What they are about. */
    readonly loaded: WeakRef<object>;
    /** Absent for a config. */
    readonly project: WeakRef<ts.server.Project> | undefined;
}

/** Each project's last reports, by its name. Those of a config outlast the project, so that closing a file loses no warning. */
const byProject = new Map<string, ProjectReports>();
/** What was last sent about each values file. */
const sent = new Map<string, { readonly fileName: string; readonly summary: string }>();

export function updateReport(project: ts.server.Project): void {
    const request = toRequest(project);
    // Where files are out of sight, so may be the declaration that an entry names.
    const isCertain = ({ declaration }: ValuesProblem): boolean => declaration === undefined || !isPartial(project);
    const reports = fork
        .getValuesReports(request)
        .filter(({ fileName }, index) => !index || !fileName.includes("/node_modules/"))
        .map(report => ({ ...report, problems: report.problems.filter(isCertain) }));
    const loaded = fork.loadValuesFile(request);
    const isConfigured = project.projectKind === ts.server.ProjectKind.Configured;
    if (loaded)
        byProject.set(project.getProjectName(), {
            reports,
            loaded: new WeakRef(loaded),
            project: isConfigured ? undefined : new WeakRef(project),
        });
    else byProject.delete(project.getProjectName());
}

/** Whether one of the project's values files has come, gone or changed since its last reports. */
export function isReportStale(project: ts.server.Project): boolean {
    const [now, last] = [
        fork.loadValuesFile({ host: project, program: project.getCurrentProgram()! }),
        byProject.get(project.getProjectName()),
    ];
    return now ? now !== last?.loaded.deref() : !!last;
}

function getReports(): (ValuesReport & { readonly isLoose: boolean })[] {
    return [...byProject.values()].flatMap(({ reports, project }) =>
        reports.map(report => ({ ...report, isLoose: !!project })),
    );
}

/** Each values file that some project has read. */
export function getReportedFiles(): ValuesReport[] {
    return [...new Map(getReports().map(report => [toKey(report.fileName), report])).values()];
}

export function getWarnings(fileName: string, text: string | undefined): Problem[] {
    for (const [name, { project }] of byProject)
        if (project && (project.deref()?.isClosed() ?? true)) byProject.delete(name);
    const current = getReports().filter(report => toKey(report.fileName) === toKey(fileName) && report.text === text);
    const { code } = messages.inValuesFile;
    return mergeFindings(current).map(({ start, length, message }) => ({
        span: { start, length },
        code,
        message,
        kind: "warning",
    }));
}

/** A message for each values file whose warnings are not those that were last sent. */
export function getChangedWarnings(host: ts.server.ServerHost): FromWorker[] {
    const files = new Map([...sent.values(), ...getReports()].map(({ fileName }) => [toKey(fileName), fileName]));
    return [...files].flatMap(([key, fileName]): FromWorker[] => {
        const text = host.readFile(fileName);
        const problems = getWarnings(fileName, text);
        const summary = JSON.stringify(problems);
        if (summary === (sent.get(key)?.summary ?? "[]")) return [];
        sent.set(key, { fileName, summary });
        return [{ type: "valuesFile", fileName, text: text ?? "", problems }];
    });
}

/** So that the warnings are sent again, as when the editor has closed the file. */
export function forgetSent(): void {
    for (const [key, { fileName }] of sent) sent.set(key, { fileName, summary: "" });
}
