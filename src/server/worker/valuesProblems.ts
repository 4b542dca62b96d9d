// The warnings in each values file.
import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import { mergeFindings } from "../../compiler/values/findings.ts";
import type { ValuesReport } from "../../services/pipeline/additions.ts";
import type { FromWorker, Problem } from "../protocol/jobs.ts";
import { isPartial } from "./complaints.ts";
import { fork, toRequest } from "./fork.ts";
import { toKey } from "./serverHost.ts";

/** Each project's last report, by its name. That of a config outlasts the project, so that closing a file loses no warning. */
const reports = new Map<string, ValuesReport & { readonly project: WeakRef<ts.server.Project> | undefined }>();
/** What was last sent about each values file. */
const sent = new Map<string, { readonly fileName: string; readonly summary: string }>();

export function updateReport(project: ts.server.Project): void {
    const found = fork.getValuesReport(toRequest(project));
    // Where files are out of sight, so may be the declaration that an entry names.
    const report =
        found && isPartial(project)
            ? { ...found, problems: found.problems.filter(({ declaration }) => declaration === undefined) }
            : found;
    const isConfigured = project.projectKind === ts.server.ProjectKind.Configured;
    if (report)
        reports.set(project.getProjectName(), { ...report, project: isConfigured ? undefined : new WeakRef(project) });
    else reports.delete(project.getProjectName());
}

/** Whether the project's values file has come, gone or changed since its last report. */
export function isReportStale(project: ts.server.Project): boolean {
    const [now, last] = [
        fork.loadValuesFile({ host: project, program: project.getCurrentProgram()! }),
        reports.get(project.getProjectName()),
    ];
    return now?.fileName !== last?.fileName || now?.text !== last?.text;
}

export function getWarnings(fileName: string, text: string | undefined): Problem[] {
    for (const [name, { project }] of reports)
        if (project && (project.deref()?.isClosed() ?? true)) reports.delete(name);
    const current = [...reports.values()].filter(
        report => toKey(report.fileName) === toKey(fileName) && report.text === text,
    );
    const { code } = messages.inValuesFile;
    return mergeFindings(current.map(report => ({ ...report, isLoose: !!report.project }))).map(
        ({ start, length, message }) => ({
            span: { start, length },
            code,
            message,
            kind: "warning",
        }),
    );
}

/** A message for each values file whose warnings are not those that were last sent. */
export function getChangedWarnings(host: ts.server.ServerHost): FromWorker[] {
    const files = new Map([...sent.values(), ...reports.values()].map(({ fileName }) => [toKey(fileName), fileName]));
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
