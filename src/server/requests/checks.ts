// When the problems of each document are looked for: after a pause in the typing, and once for each change.
import type { Problem } from "../protocol/jobs.ts";
import type { Session } from "../session/session.ts";
import type { Job } from "../session/supervisor.ts";

/** Each document's problems, as of the last change to any. */
export class Checks {
    private readonly checks = new Map<string, Job<Problem[]>>();
    readonly finished = new Map<string, Problem[]>();
    private pause: Promise<void> = Promise.resolve();

    constructor(private readonly session: Session) {}

    restart(): void {
        for (const job of this.checks.values()) job.cancel();
        this.checks.clear();
        this.finished.clear();
        this.pause = new Promise(resolve => setTimeout(resolve, this.session.settings.pause));
    }

    /** Waits until there is an answer that no change has made stale. A request that the user waits for skips the pause. */
    async get(uri: string, isUrgent = false): Promise<Problem[]> {
        const { session } = this;
        while (session.getDocument(uri)) {
            const { pause } = this;
            if (!isUrgent) await pause;
            if (pause !== this.pause) continue;
            if (!this.checks.has(uri))
                this.checks.set(
                    uri,
                    session.supervisor.run("problems", uri, { withHints: session.settings.typoHints }),
                );
            const problems = (await this.checks.get(uri)!.result) ?? [];
            if (pause !== this.pause) continue;
            this.finished.set(uri, problems);
            return problems;
        }
        return [];
    }
}
