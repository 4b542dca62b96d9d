// Notices changes to what a project is made of. Not every editor reports them.
import { type FSWatcher, watch } from "node:fs";
import { dirname } from "node:path/posix";
import ts from "typescript";
import { type Config, getAncestors } from "./configs.ts";

const relevantName = /(\.([cm]?[jt]sx?|json)|^[^.]*)$/;

export class DiskWatcher {
    private readonly watchers = new Map<string, Pick<FSWatcher, "close"> | undefined>();

    constructor(private readonly onChange: (fileName: string) => void) {}

    /** Adds to what is watched already. */
    watchProject(program: ts.Program, configs: readonly Config[]): void {
        const files = program
            .getSourceFiles()
            .filter(file => !program.isSourceFileDefaultLibrary(file))
            .map(({ fileName }) => fileName);
        for (const directory of new Set(
            [...files, ...configs.flatMap(({ sources }) => sources)].map(name => dirname(name)),
        ))
            this.watchDirectory(directory);
        for (const directory of configs.flatMap(({ wildcardDirectories }) => Object.keys(wildcardDirectories ?? {}))) {
            const key = `${directory}/**`;
            if (!this.watchers.has(key))
                this.watchers.set(
                    key,
                    ts.sys.watchDirectory?.(directory, name => this.report(name), true),
                );
        }
    }

    /** A config or a package may appear in any directory above a file. */
    watchAbove(fileName: string): void {
        for (const directory of getAncestors(dirname(fileName))) {
            this.watchDirectory(directory, /^([jt]sconfig.*\.json|package\.json|node_modules)$/);
            this.watchDirectory(`${directory}/node_modules`);
        }
    }

    close(): void {
        for (const watcher of this.watchers.values()) watcher?.close();
        this.watchers.clear();
    }

    private watchDirectory(directory: string, names = /^/): void {
        const key = `${directory} ${names.source}`;
        if (this.watchers.has(key) || !ts.sys.directoryExists(directory)) return;
        try {
            const watcher = watch(
                directory,
                (_, name) => name && names.test(name) && this.report(`${directory}/${name}`),
            );
            this.watchers.set(
                key,
                watcher.on("error", () => watcher.close()),
            );
        } catch {
            // The system may be out of watches. The editor's own reports still arrive.
            this.watchers.set(key, undefined);
        }
    }

    private report(fileName: string): void {
        if (relevantName.test(fileName.slice(fileName.lastIndexOf("/") + 1))) this.onChange(fileName);
    }
}
