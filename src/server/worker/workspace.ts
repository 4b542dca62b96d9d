// The open files, and the project that each belongs to.
import { dirname } from "node:path/posix";
import { fileURLToPath } from "node:url";
import type ts from "typescript";
import type { OpenDocument } from "../protocol/jobs.ts";
import { mayBeAmbient } from "./ambientFiles.ts";
import type { Target } from "./answers.ts";
import { Configs } from "./configs.ts";
import { DiskWatcher } from "./diskWatcher.ts";
import { type Environment, Project, type ProjectHost } from "./project.ts";

interface Loaded {
    readonly project: Project;
    readonly watcher: DiskWatcher;
    readonly idleTimer: NodeJS.Timeout;
    readonly openFiles: Set<string>;
    isStale: boolean;
    watched?: ts.Program;
}

const extensions: Record<string, string> = {
    typescriptreact: "tsx",
    tsx: "tsx",
    javascript: "js",
    javascriptreact: "jsx",
    jsx: "jsx",
};

export class Workspace {
    private readonly openFiles = new Map<string, { text: string; version: number }>();
    /** By URI. */
    private readonly fileNames = new Map<string, string>();
    /** By the path of the config, or by the name of a file that has none. */
    private readonly projects = new Map<string, Loaded>();
    private readonly host: ProjectHost;
    private folders: readonly string[] = [];
    private idleSeconds = 0;
    private version = 0;

    constructor(environment: Environment) {
        const configs = new Configs(message => environment.log("warn", message));
        this.host = { ...environment, configs, openFiles: this.openFiles, getVersion: () => this.version };
    }

    setUp(folders: readonly string[], idleSeconds: number): void {
        this.folders = folders.flatMap(uri => toPath(uri) ?? []);
        this.idleSeconds = idleSeconds;
    }

    update({ uri, languageId, text }: OpenDocument): void {
        const version = ++this.version;
        const extension = extensions[languageId] ?? "ts";
        // A document with no file stands in the first folder, so that it finds that folder's packages.
        const path = toPath(uri) ?? `${this.folders[0] ?? ""}/untitled-${version}`;
        const fileName = this.fileNames.get(uri) ?? (/\.[cm]?[jt]sx?$/.test(path) ? path : `${path}.${extension}`);
        this.fileNames.set(uri, fileName);
        this.openFiles.set(fileName, { text, version });
    }

    close(uri: string): void {
        const fileName = this.fileNames.get(uri) ?? "";
        const text = this.openFiles.get(fileName)?.text;
        this.fileNames.delete(uri);
        this.openFiles.delete(fileName);
        this.version++;
        for (const { project, openFiles } of this.projects.values()) {
            openFiles.delete(fileName);
            project.removeRoot(fileName);
        }
        // It may have been saved, with a global declaration that it did not have.
        if (text !== undefined && mayBeAmbient(fileName, text)) this.noteDiskChange();
    }

    noteDiskChange(): void {
        const isNews = [...this.projects.values()].some(({ isStale }) => !isStale);
        this.host.configs.forget();
        for (const loaded of this.projects.values()) loaded.isStale = true;
        if (isNews) this.host.onDiskChange();
    }

    getTarget(uri: string): Target | undefined {
        const fileName = this.fileNames.get(uri);
        if (!fileName) return undefined;
        const { configs } = this.host;
        const config = uri.startsWith("file:") ? configs.find(fileName) : undefined;
        const directory = config
            ? dirname(config.path)
            : (this.folders.find(folder => fileName.startsWith(`${folder}/`)) ?? dirname(fileName));
        // Files with no config may be scripts that declare the same names, so each is a project of its own.
        const key = config?.path ?? fileName;
        const loaded = this.projects.get(key) ?? this.addProject(key, new Project(this.host, directory, config));
        if (loaded.isStale) loaded.project.reload(config);
        loaded.isStale = false;
        loaded.openFiles.add(fileName);
        for (const other of this.projects.values())
            if (other !== loaded && other.openFiles.delete(fileName)) other.project.removeRoot(fileName);

        const program = loaded.project.load([...loaded.openFiles]);
        if (program !== loaded.watched) {
            loaded.watcher.watchProject(program, config ? configs.getAll() : []);
            loaded.watcher.watchAbove(fileName);
        }
        loaded.watched = program;
        loaded.idleTimer.refresh();
        return { project: loaded.project, fileName };
    }

    /** Frees the document's project. The next request loads it afresh. */
    drop(uri: string): void {
        const fileName = this.fileNames.get(uri) ?? "";
        for (const [key, { openFiles }] of this.projects) if (openFiles.has(fileName)) this.free(key);
    }

    private addProject(key: string, project: Project): Loaded {
        // The text of an open file comes from the editor.
        const watcher = new DiskWatcher(fileName => this.openFiles.has(fileName) || this.noteDiskChange());
        const idleTimer = setTimeout(() => {
            this.free(key);
            this.host.log("info", `Freed the project of ${key}, which was idle.`);
        }, 1000 * this.idleSeconds);
        const loaded = { project, watcher, idleTimer, openFiles: new Set<string>(), isStale: false };
        this.projects.set(key, loaded);
        return loaded;
    }

    private free(key: string): void {
        const { project, watcher, idleTimer } = this.projects.get(key)!;
        this.projects.delete(key);
        clearTimeout(idleTimer);
        watcher.close();
        project.service.dispose();
        // Nothing watches its config any more.
        this.host.configs.forget();
    }
}

/** With forward slashes, as the compiler writes paths. */
function toPath(uri: string): string | undefined {
    try {
        const path = fileURLToPath(uri);
        return (process.platform === "win32" ? path.replaceAll("\\", "/") : path).replace(/(?<=.)\/$/, "");
    } catch {
        return undefined;
    }
}
