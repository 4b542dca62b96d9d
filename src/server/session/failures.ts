// Which projects the worker has failed on. One that keeps failing is given up alone, and the others go on.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const maxFailures = 3;
/** Failures further apart than this have nothing to do with each other. */
const failureWindow = 10 * 60_000;

/** The nearest config, or else the document itself. The main thread has no compiler to ask, and the worker may be dead. */
export function getProjectName(uri: string): string {
    let file: string;
    try {
        file = fileURLToPath(uri);
    } catch {
        return uri;
    }
    for (let inner = file, folder = dirname(file); folder !== inner; inner = folder, folder = dirname(folder)) {
        const config = ["tsconfig.json", "jsconfig.json"].map(name => join(folder, name)).find(existsSync);
        if (config) return config;
    }
    return file;
}

export class Failures {
    private readonly times = new Map<string, number[]>();
    private readonly givenUp = new Set<string>();

    isGivenUp(uri: string): boolean {
        return this.givenUp.size > 0 && this.givenUp.has(getProjectName(uri));
    }

    /** Returns whether the project is given up now. `isCertain` says that another try would end in the same way. */
    add(project: string, isCertain: boolean): boolean {
        const recent = (this.times.get(project) ?? []).filter(time => Date.now() - time < failureWindow);
        this.times.set(project, [...recent, Date.now()]);
        if (isCertain || recent.length + 1 >= maxFailures) this.givenUp.add(project);
        return this.givenUp.has(project);
    }

    clear(): void {
        this.times.clear();
        this.givenUp.clear();
    }
}
