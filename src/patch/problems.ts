/** Something in upstream is not as the patch set expects. */
export class Mismatch extends Error {}

/** The build cannot go on. The message is meant for a person, without a stack. */
export class BuildError extends Error {}

/** Collects mismatches, so that one failed build names all of them. */
export class Problems {
    private readonly lines = new Set<string>();

    attempt<T>(subject: string, action: () => T): T | undefined {
        try {
            return action();
        } catch (error) {
            if (!(error instanceof Mismatch)) throw error;
            this.add(subject, error.message);
            return undefined;
        }
    }

    add(subject: string, problem: string): void {
        this.lines.add(`  ${subject}: ${problem}`);
    }

    throwIfAny(heading: string): void {
        if (this.lines.size) throw new BuildError([heading, ...this.lines].join("\n"));
    }
}

export function expectCount<T>(found: readonly T[], times: number, what: string): readonly T[] {
    if (found.length !== times) throw new Mismatch(`expected ${times} ${what}, found ${found.length}`);
    return found;
}
