// The one way of every request: stock's answer, untouched → plan → additions → merge.
import ts from "typescript";
import { OverTime, runWithinTime } from "../../compiler/checkers/budget.ts";
import { getSettings } from "../../compiler/checkers/programState.ts";
import { dropChecker } from "../../compiler/checkers/registry.ts";
import type { Additions } from "./additions.ts";
import { getApart } from "./apart.ts";
import type { Request } from "./request.ts";
import { createSides, getRealProgram, type Limits, type Sides } from "./sides.ts";
import { applyValues, logWarnings } from "./valuesFile.ts";

/** What one kind of request adds to stock's answer. */
export interface Extension<Kind extends keyof Additions, Answer, Work> {
    readonly kind: Kind;
    readonly limits: Limits;
    /** The request's file and position. One that has met its budget there is not tried again. */
    readonly at?: string;
    /** Says what work may find additions, or that there are none. It asks no checker anything. */
    plan(): Work | undefined;
    add(work: Work, sides: Sides): Additions[Kind] | undefined;
    /** Gives a new answer with all that stock's has, and leaves that one as it is. */
    merge(stock: Answer, additions: Additions[Kind]): Answer;
}

/** Milliseconds. The budget in steps is met long before. */
const longestRequest = 30_000;

/** If any of our code fails, the failure is logged and the answer is stock's. */
export function extendAnswer<Kind extends keyof Additions, Answer, Work>(
    request: Request,
    stock: Answer,
    extension: Extension<Kind, Answer, Work>,
): Answer {
    const { host, program } = request;
    // The request is being made again, for the names of aliases.
    if (getRealProgram(program)) return stock;
    try {
        const work = extension.plan();
        if (work === undefined) return stock;
        const { maxMilliseconds = longestRequest, takesLongWay } = getSettings(program);
        const add = (): Additions[Kind] | undefined => {
            applyValues(request);
            const found = extension.add(work, createSides(request, extension.limits, extension.at));
            logWarnings(request);
            return found;
        };
        const additions = takesLongWay || extension.limits.isUnbounded ? add() : runWithinTime(maxMilliseconds, add);
        if (additions === undefined) return stock;
        const apart = getApart();
        if (!apart) return extension.merge(stock, additions);
        apart.additions[extension.kind] = additions;
    } catch (error) {
        if (error instanceof ts.OperationCanceledException) throw error;
        if (error instanceof OverTime) for (const role of ["origin", "twin"] as const) dropChecker(program, role);
        const cause = error instanceof Error ? error.stack : String(error);
        const message = `open-unions: our part of a request (${extension.kind}) failed, so it gets stock's answer. ${cause}`;
        if (host.error) host.error(message);
        else host.log?.(message);
    }
    return stock;
}
