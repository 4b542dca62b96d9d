// Upstream's watchers can lose a folder that is deleted and made again, as by `rm -rf dist && tsc`. So each file that
// they have reported is looked at again, and they are told of any change that they have missed.
import { statSync } from "node:fs";
import ts from "typescript";

interface FolderWatch {
    readonly path: string;
    readonly callback: ts.DirectoryWatcherCallback;
    restart(): void;
}

/** The most files that are looked at again. A checkout of another branch may report thousands. */
const maxSuspects = 500;
/** Milliseconds after an event, by when a folder that was replaced is mostly there again. */
const settlingTime = 1000;

/** Equal while the file is the same one, unchanged. Empty if it is missing. */
function getStamp(path: string): string {
    try {
        const { ino, mtimeMs, size } = statSync(path);
        return `${ino} ${mtimeMs} ${size}`;
    } catch {
        return "";
    }
}

export class Watchers {
    private readonly files = new Map<string, Set<ts.FileWatcherCallback>>();
    private readonly folders = new Set<FolderWatch>();
    /** The files that were reported, the latest last, each with its stamp at that time. */
    private readonly suspects = new Map<string, string>();
    private timer: NodeJS.Timeout | undefined;

    readonly watchFile: ts.server.ServerHost["watchFile"] = (path, callback, ...options) => {
        const callbacks = this.files.get(path) ?? new Set();
        this.files.set(path, callbacks.add(callback));
        const onEvent: ts.FileWatcherCallback = (...event) => {
            this.suspect(path);
            callback(...event);
        };
        const watcher = ts.sys.watchFile!(path, onEvent, ...options);
        return {
            close: () => {
                watcher.close();
                callbacks.delete(callback);
                if (!callbacks.size) this.files.delete(path);
            },
        };
    };

    readonly watchDirectory: ts.server.ServerHost["watchDirectory"] = (path, callback, ...options) => {
        let watcher = ts.sys.watchDirectory!(path, callback, ...options);
        const restart = (): void => {
            watcher.close();
            watcher = ts.sys.watchDirectory!(path, callback, ...options);
        };
        const watch = { path, callback, restart };
        this.folders.add(watch);
        return {
            close: () => {
                watcher.close();
                this.folders.delete(watch);
            },
        };
    };

    /** Tells upstream of a change that its own watchers may not have seen. */
    report(path: string): void {
        if (this.suspects.get(path) === getStamp(path)) return;
        this.suspect(path);
        const kind = this.suspects.get(path) ? ts.FileWatcherEventKind.Changed : ts.FileWatcherEventKind.Deleted;
        for (const callback of [...(this.files.get(path) ?? [])]) callback(path, kind);
        for (const { callback } of this.getFoldersAround(path)) callback(path);
    }

    /** Reports what the watchers have missed, and starts those again that should have seen it. */
    catchUp(): void {
        const missed = [...this.suspects].filter(([path, stamp]) => stamp !== getStamp(path)).map(([path]) => path);
        const lost = new Set(missed.flatMap(path => this.getFoldersAround(path)));
        for (const folder of lost) folder.restart();
        for (const path of missed) this.report(path);
    }

    private getFoldersAround(path: string): FolderWatch[] {
        return [...this.folders].filter(folder => path.startsWith(`${folder.path}/`));
    }

    private suspect(path: string): void {
        this.suspects.delete(path);
        this.suspects.set(path, getStamp(path));
        if (this.suspects.size > maxSuspects) this.suspects.delete(this.suspects.keys().next().value!);
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.catchUp(), settlingTime);
    }
}
