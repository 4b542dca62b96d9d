// The command's worker: it asks each file of each project for the problems that the language server would show in it.
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import { findSilencer } from "../../compiler/silence.ts";
import type { Problem } from "../protocol/jobs.ts";
import { runJob } from "../worker/answers.ts";
import { getComplaints } from "../worker/complaints.ts";
import { runComponentJob } from "../worker/componentJobs.ts";
import { getComponent } from "../worker/components.ts";
import { createProjectService } from "../worker/projectService.ts";
import { createServerHost } from "../worker/serverHost.ts";
import { getReportedFiles, getWarnings, updateReport } from "../worker/valuesProblems.ts";
import { loadWholeProjects } from "../worker/wholeProjects.ts";
import { BadInput, findConfig, loadProjects } from "./configs.ts";
import type { CheckOptions, FromChecker } from "./messages.ts";

const options = workerData as CheckOptions;
const send = (message: FromChecker): void => parentPort!.postMessage(message);
/** Why a part of the file that is being checked was left out. */
const omissions = new Set<string>();

function createService(): ts.server.ProjectService {
    const ignore = (): void => {};
    const watch = (): ts.FileWatcher => ({ close: ignore });
    const service = createProjectService(
        createServerHost(new Map(), { watchFile: watch, watchDirectory: watch }, ignore),
        {
            cancellationToken: { isCancellationRequested: () => false },
            onDiskChange: ignore,
            onRead: ignore,
            log(level, line) {
                // The fork catches its own failures, and goes on with stock's answer.
                if (level === "error" && !line.includes("It was stopped after")) throw new Error(line);
                if (level === "error" || line.includes("stopped at its budget"))
                    omissions.add("It took too many steps.");
            },
        },
    );
    loadWholeProjects(service);
    return service;
}

function report(fileName: string, text: string, problems: readonly Problem[]): void {
    const lineStarts = ts.computeLineStarts(text);
    for (const { span, kind, code, message } of [...problems].sort(
        (first, second) => first.span.start - second.span.start,
    )) {
        const line = ts.computeLineOfPosition(lineStarts, span.start);
        const place = { fileName, line: line + 1, column: span.start - lineStarts[line] + 1 };
        send({ type: "finding", finding: { ...place, category: kind === "error" ? kind : "warning", code, message } });
    }
}

function checkFile(project: ts.server.Project, { fileName, text: generated }: ts.SourceFile): void {
    omissions.clear();
    const target = { project, fileName, toUri: (name: string) => pathToFileURL(name).href };
    const input = { withHints: true, isWhole: true, withUnknownValues: options.reportsUnknownValues };
    const component = getComponent(project, fileName);
    const problems = component
        ? runComponentJob("problems", target, input, component)
        : runJob("problems", target, input);
    const text = component?.original ?? generated;
    const leftOut = (start: number, reason: string): Problem => ({
        span: { start, length: 0 },
        kind: "error",
        code: messages.notChecked.code,
        message: messages.notChecked.message.replace("{0}", () => reason),
    });
    const markup = Math.max(0, text.indexOf("<template"));
    const hasUnreadMarkup = component?.problem && !findSilencer(text, markup);
    report(fileName, text, [
        ...problems,
        ...[...omissions].map(reason => leftOut(0, reason)),
        ...(hasUnreadMarkup ? [leftOut(markup, `Its markup cannot be read. ${component.problem}`)] : []),
    ]);
}

/** Those that `tsc` would check, but for the files of a referenced project, which has options of its own. */
function getOwnFiles(project: ts.server.Project): ts.SourceFile[] {
    const program = project.getLanguageService().getProgram()!;
    const roots = new Set(program.getRootFileNames());
    const isOwn = (file: ts.SourceFile): boolean =>
        roots.has(file.fileName) ||
        !(
            program.isSourceFileDefaultLibrary(file) ||
            program.isSourceFileFromExternalLibrary(file) ||
            program.isSourceOfProjectReferenceRedirect(file.fileName) ||
            file.fileName.includes("/node_modules/") ||
            file.fileName.startsWith(__dirname.replaceAll("\\", "/"))
        );
    return program.getSourceFiles().filter(file => isOwn(file) && !file.fileName.endsWith(".json"));
}

function checkAll(): void {
    const config = findConfig(options.project);
    const checked = new Set<string>();
    for (const project of loadProjects(createService(), config)) {
        for (const [, text] of getComplaints(project)) send({ type: "note", text });
        const files = getOwnFiles(project).filter(({ fileName }) => !checked.has(fileName));
        for (const [index, file] of files
            .sort((first, second) => (first.fileName < second.fileName ? -1 : 1))
            .entries()) {
            send({ type: "progress", text: `File ${index + 1} of ${files.length}: ${relative(".", file.fileName)}` });
            checked.add(file.fileName);
            checkFile(project, file);
        }
        if (project.getRootFiles().length) updateReport(project);
    }
    if (!checked.size) throw new BadInput(`${relative(".", config)} has no files to check.`);
    // Last, because an entry is wrong only if it is right in none of the projects.
    for (const { fileName, text } of getReportedFiles()) report(fileName, text, getWarnings(fileName, text));
    send({ type: "done", fileCount: checked.size });
}

try {
    checkAll();
} catch (error) {
    if (!(error instanceof BadInput)) throw error;
    send({ type: "badInput", text: error.message });
}
// The project service has set timers. This ends the thread alone.
process.exit();
