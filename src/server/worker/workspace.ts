// The open documents, and which of them the project service has open. An idle project's are closed until they are needed.
import { fileURLToPath, pathToFileURL } from "node:url";
import ts from "typescript";
import { isBesideProgram, isEnvFileName } from "../../fileNames/fileNames.ts";
import { frameworks, isComponent } from "../components/frameworks.ts";
import { getChangeRange } from "../protocol/changeRange.ts";
import type { OpenDocument } from "../protocol/jobs.ts";
import { getComplaints } from "./complaints.ts";
import { createProjectService, type Environment } from "./projectService.ts";
import { createServerHost, toKey } from "./serverHost.ts";
import { Watchers } from "./watchers.ts";
import { narrowProjects } from "./wholeProjects.ts";

export interface Target {
    readonly project: ts.server.Project;
    readonly fileName: string;
    toUri(this: void, fileName: string): string;
}

interface Document {
    readonly fileName: ts.server.NormalizedPath;
    text: string;
}

const extensions: Record<string, string> = {
    typescriptreact: "tsx",
    tsx: "tsx",
    javascript: "js",
    javascriptreact: "jsx",
    jsx: "jsx",
    ...Object.fromEntries(frameworks.map(({ extension }) => [extension, extension])),
};

export class Workspace {
    private readonly byUri = new Map<string, Document>();
    /** Those that have a file, by `toKey`. */
    private readonly files = new Map<string, Document>();
    private readonly watchers = new Watchers();
    private readonly service: ts.server.ProjectService;
    private readonly idleTimers = new Map<ts.server.Project, NodeJS.Timeout>();
    private readonly said = new Set<string>();
    private folders: readonly string[] = [];
    private idleSeconds = 0;
    private untitledCount = 0;

    constructor(private readonly environment: Environment) {
        this.service = createProjectService(
            createServerHost(this.files, this.watchers, environment.onRead),
            environment,
        );
    }

    setUp(folders: readonly string[], idleSeconds: number): void {
        this.folders = folders.flatMap(uri => toPath(uri) ?? []);
        this.idleSeconds = idleSeconds;
    }

    update({ uri, languageId, text }: OpenDocument): void {
        const document = this.byUri.get(uri) ?? this.add(uri, languageId);
        const { span, newLength } = getChangeRange(document.text, text);
        if (document.text) narrowProjects(this.service);
        document.text = text;
        // If a project has read the file from disk, it must have the editor's text from now on.
        const info = this.service.getScriptInfoForNormalizedPath(document.fileName);
        if (info?.isScriptOpen())
            info.editContent(span.start, span.start + span.length, text.substr(span.start, newLength));
        else if (info) this.open(document);
    }

    close(uri: string): void {
        const document = this.byUri.get(uri);
        if (!document) return;
        this.byUri.delete(uri);
        this.files.delete(toKey(document.fileName));
        if (this.isOpen(document)) this.service.closeClientFile(document.fileName);
    }

    reportChanges(uris: readonly string[]): void {
        for (const path of uris.flatMap(uri => toPath(uri) ?? [])) this.watchers.report(path);
    }

    /** A document with no file has a made-up name in the project service. */
    private toUri(fileName: string): string {
        const open = [...this.byUri].find(([, document]) => toKey(document.fileName) === toKey(fileName));
        return open?.[0] ?? pathToFileURL(fileName).href;
    }

    getTarget(uri: string): Target | undefined {
        const document = this.byUri.get(uri);
        if (!document) return undefined;
        this.watchers.catchUp();
        // A values file is in no project, so upstream frees the project beside it as other files open. Opening loads it again.
        if (!this.isOpen(document) || isBesideProgram(document.fileName)) this.open(document);
        const project = this.service.getDefaultProjectForFile(document.fileName, true)!;
        clearTimeout(this.idleTimers.get(project));
        const onIdle = (): void => {
            this.free(project);
            this.environment.log("info", `Freed the project of ${project.getProjectName()}, which was idle.`);
        };
        this.idleTimers.set(project, setTimeout(onIdle, 1000 * this.idleSeconds));
        for (const [level, message] of getComplaints(project)) {
            if (!this.said.has(message)) this.environment.log(level, message);
            this.said.add(message);
        }
        return { project, fileName: document.fileName, toUri: fileName => this.toUri(fileName) };
    }

    /** The next request loads the project afresh. */
    free(project: ts.server.Project): void {
        clearTimeout(this.idleTimers.get(project));
        this.idleTimers.delete(project);
        const open = [...this.byUri.values()].filter(document => this.isOpen(document));
        const own = open.filter(({ fileName }) => this.service.getDefaultProjectForFile(fileName, false) === project);
        for (const { fileName } of own) this.service.closeClientFile(fileName);
        // Upstream frees the projects that have no open file only as another file opens. This private method does it.
        (this.service["cleanupProjectsAndScriptInfos"] as () => void).call(this.service);
    }

    private add(uri: string, languageId: string): Document {
        const path = toPath(uri);
        // A document with no file stands in the first folder, so that it finds that folder's packages.
        const name = path ?? `${this.folders[0] ?? ""}/untitled-${++this.untitledCount}`;
        const fileName =
            /\.[cm]?[jt]sx?$/.test(name) || isComponent(name) || isEnvFileName(name)
                ? name
                : `${name}.${extensions[languageId] ?? "ts"}`;
        const document = { fileName: ts.server.toNormalizedPath(fileName), text: "" };
        this.byUri.set(uri, document);
        if (path) this.files.set(toKey(document.fileName), document);
        return document;
    }

    private isOpen({ fileName }: Document): boolean {
        return !!this.service.getScriptInfoForNormalizedPath(fileName)?.isScriptOpen();
    }

    private open({ fileName, text }: Document): void {
        const roots = this.folders.filter(folder => toKey(fileName).startsWith(toKey(folder.replace(/\/?$/, "/"))));
        // The search for a config ends at the workspace folder, the outermost one where they are nested.
        const [root] = roots.sort((first, second) => first.length - second.length);
        this.service.openClientFile(fileName, text, undefined, root);
        // A very large project has its open files as roots.
        for (const project of this.service.getScriptInfoForNormalizedPath(fileName)!.containingProjects)
            project.markAsDirty();
    }
}

/** With forward slashes, as the compiler writes paths. */
function toPath(uri: string): string | undefined {
    try {
        return ts.server.toNormalizedPath(fileURLToPath(uri)).replace(/(?<=[^:])\/$/, "");
    } catch {
        return undefined;
    }
}
