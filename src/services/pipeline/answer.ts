// The one way of every request: stock's answer, untouched → plan → additions → merge.
import ts from "typescript";
import type { Additions } from "./additions.ts";
import type { Request } from "./request.ts";
import { createSides, type Limits, type Sides } from "./sides.ts";
import { applyValues } from "./valuesFile.ts";

/** What one kind of request adds to stock's answer. */
export interface Extension<Kind extends keyof Additions, Answer, Work> {
    readonly kind: Kind;
    readonly limits: Limits;
    /** Says what work may find additions, or that there are none. Only for the companion's hints may it ask the plain checker. */
    plan(): Work | undefined;
    add(work: Work, sides: Sides): Additions[Kind] | undefined;
    /** Gives a new answer with all that stock's has, and leaves that one as it is. */
    merge(stock: Answer, additions: Additions[Kind]): Answer;
}

/** If any of our code fails, the failure is logged and the answer is stock's. */
export function extendAnswer<Kind extends keyof Additions, Answer, Work>(
    request: Request,
    stock: Answer,
    extension: Extension<Kind, Answer, Work>,
): Answer {
    const { host } = request;
    try {
        const valuesFile = applyValues(request);
        if (host.openUnions?.additions) host.openUnions.additions.valuesFile = valuesFile;
        const work = extension.plan();
        const additions = work === undefined ? undefined : extension.add(work, createSides(request, extension.limits));
        if (additions === undefined) return stock;
        if (!host.openUnions?.additions) return extension.merge(stock, additions);
        host.openUnions.additions[extension.kind] = additions;
    } catch (error) {
        if (error instanceof ts.OperationCanceledException) throw error;
        const cause = error instanceof Error ? error.stack : String(error);
        const message = `open-unions: our part of a request (${extension.kind}) failed, so it gets stock's answer. ${cause}`;
        if (host.error) host.error(message);
        else host.log?.(message);
    }
    return stock;
}
