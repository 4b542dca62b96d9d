// One config's language service, or that of a file that has none.
import { statSync } from "node:fs";
import { dirname } from "node:path/posix";
import ts from "typescript";
import type { Additions } from "../../services/pipeline/additions.ts";
import type { Host, HostSettings } from "../../services/pipeline/request.ts";
import { type AmbientFiles, findAmbientFiles } from "./ambientFiles.ts";
import type { Config, Configs } from "./configs.ts";
import { createSnapshot, registry } from "./sourceFiles.ts";

export interface Environment {
    readonly cancellationToken: ts.HostCancellationToken;
    log(this: void, level: "info" | "warn" | "error", message: string): void;
    onDiskChange(this: void): void;
}

export interface ProjectHost extends Environment {
    readonly configs: Configs;
    /** By file name. */
    readonly openFiles: ReadonlyMap<string, { readonly text: string; readonly version: number }>;
    /** Changes with any edit. */
    getVersion(): number;
}

/** What editors give tsserver for files that have no config. */
const looseOptions: ts.CompilerOptions = {
    allowJs: true,
    allowImportingTsExtensions: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
    strict: true,
};

const noAmbientFiles: AmbientFiles = { global: [], augmenting: new Map(), libs: [] };

export class Project {
    readonly service: ts.LanguageService;
    private readonly roots = new Set<string>();
    private ambient = noAmbientFiles;
    private options = looseOptions;
    private readonly diskVersions = new Map<string, string>();
    private version = 0;
    private mustResolveAgain = false;
    private readonly settings: HostSettings = { additions: {} };

    constructor(
        private readonly host: ProjectHost,
        readonly directory: string,
        private config: Config | undefined,
    ) {
        this.service = ts.createLanguageService(this.createServiceHost(), registry);
        this.reload(config);
    }

    /** After a change on disk. Files that are as they were are not parsed again. */
    reload(config: Config | undefined): void {
        this.config = config;
        this.ambient = config ? findAmbientFiles(config) : noAmbientFiles;
        this.options = { ...(config?.options ?? looseOptions), allowNonTsExtensions: true, noEmit: true };
        this.roots.clear();
        this.diskVersions.clear();
        this.mustResolveAgain = true;
        this.version++;
    }

    /** Makes the program, with the open files and all that can bear on them. */
    load(openFiles: readonly string[]): ts.Program {
        const libs = this.ambient.libs.map(
            name => `${dirname(ts.getDefaultLibFilePath({}))}/lib.${name.toLowerCase()}.d.ts`,
        );
        for (let added = [...this.ambient.global, ...libs, ...openFiles]; ;) {
            const before = this.roots.size;
            for (const name of added) this.roots.add(name);
            if (this.roots.size > before) this.version++;
            const program = this.service.getProgram()!;
            this.mustResolveAgain = false;
            const isWanted = ([name, targets]: [string, readonly string[]]): boolean =>
                !this.roots.has(name) &&
                !program.getSourceFile(name) &&
                targets.some(target => program.getSourceFile(target));
            added = [...this.ambient.augmenting].filter(isWanted).map(([name]) => name);
            if (!added.length) return program;
        }
    }

    removeRoot(fileName: string): void {
        this.diskVersions.delete(fileName);
        if (this.roots.delete(fileName)) this.version++;
    }

    /** Stock's answer, and apart from it what the fork adds. */
    ask<Answer>(request: (service: ts.LanguageService) => Answer): [Answer, Partial<Additions>] {
        const additions = (this.settings.additions = {});
        return [request(this.service), additions];
    }

    /** The errors in the file's tags. With no nodes to check, upstream checks nothing else. */
    check(fileName: string): readonly ts.Diagnostic[] {
        const program = this.service.getProgram()!;
        return program.getSemanticDiagnostics(program.getSourceFile(fileName), undefined, []);
    }

    private getFileVersion(fileName: string): string {
        const open = this.host.openFiles.get(fileName);
        if (open) return `open ${open.version}`;
        if (!this.diskVersions.has(fileName)) {
            const stats = ts.sys.fileExists(fileName) ? statSync(fileName) : undefined;
            this.diskVersions.set(fileName, `${stats?.mtimeMs} ${stats?.size}`);
        }
        return this.diskVersions.get(fileName)!;
    }

    private createServiceHost(): Host & UpstreamHost {
        const { openFiles, configs, log, cancellationToken } = this.host;
        const readFile = (name: string): string | undefined => openFiles.get(name)?.text ?? ts.sys.readFile(name);
        return {
            openUnions: this.settings,
            getProjectVersion: () => `${this.version} ${this.host.getVersion()}`,
            getCompilationSettings: () => this.options,
            getScriptFileNames: () => [...this.roots],
            getScriptVersion: name => this.getFileVersion(name),
            getScriptSnapshot: name => createSnapshot(readFile(name)),
            getProjectReferences: () => this.config?.projectReferences,
            getParsedCommandLine: path => configs.get(path),
            useSourceOfProjectReferenceRedirect: () => !this.options.disableSourceOfProjectReferenceRedirect,
            hasInvalidatedResolutions: () => this.mustResolveAgain,
            getCurrentDirectory: () => this.directory,
            getDefaultLibFileName: options => ts.getDefaultLibFilePath(options),
            getCancellationToken: () => cancellationToken,
            useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
            readFile,
            fileExists: name => openFiles.has(name) || ts.sys.fileExists(name),
            directoryExists: name => ts.sys.directoryExists(name),
            getDirectories: name => ts.sys.getDirectories(name),
            realpath: name => ts.sys.realpath?.(name) ?? name,
            error: message => log("error", message),
        };
    }
}

/** Members that upstream's language service reads from a host, but does not publish. */
interface UpstreamHost {
    getParsedCommandLine(path: string): ts.ParsedCommandLine;
    useSourceOfProjectReferenceRedirect(): boolean;
    hasInvalidatedResolutions(): boolean;
}
