// The one way of every request: stock's answer, untouched → gate → additions → merge.
import ts from "typescript";
import { createSides, type Limits, type Request, type Sides } from "./sides.ts";

/** What one kind of request adds to stock's answer. */
export interface Extension<Answer, Lead, Additions> {
    readonly name: string;
    readonly limits: Limits;
    /** Says where additions may come from, or that there are none. It makes the plain checker resolve nothing. */
    gate(): Lead | undefined;
    /** Makes plain data, with no type or symbol in it. */
    add(lead: Lead, sides: Sides): Additions | undefined;
    /** Gives a new answer with all that stock's has, and leaves that one as it is. */
    merge(stock: Answer, additions: Additions): Answer;
}

/** A host that shows the additions apart from stock's answer, as the companion server does. */
export interface AdditionsHost {
    takeAdditions?(additions: unknown): void;
}

/** If any of our code fails, the failure is logged and the answer is stock's. */
export function extendAnswer<Answer, Lead, Additions>(
    request: Request,
    stock: Answer,
    extension: Extension<Answer, Lead, Additions>,
): Answer {
    const host: ts.LanguageServiceHost & AdditionsHost = request.host;
    try {
        const lead = extension.gate();
        const additions = lead === undefined ? undefined : extension.add(lead, createSides(request, extension.limits));
        if (additions === undefined) return stock;
        if (!host.takeAdditions) return extension.merge(stock, additions);
        host.takeAdditions(additions);
    } catch (error) {
        if (error instanceof ts.OperationCanceledException) throw error;
        const cause = error instanceof Error ? error.stack : String(error);
        const message = `open-unions: our part of a request (${extension.name}) failed, so it gets stock's answer. ${cause}`;
        if (host.error) host.error(message);
        else host.log?.(message);
    }
    return stock;
}
