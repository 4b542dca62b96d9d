// The language server shows our additions apart from stock's answer, which another server gives.
import type { Additions } from "./additions.ts";

export interface ApartOptions {
    /** Leaves the names in scope, and an object's known keys, out of stock's list. */
    readonly skipsStockNames?: boolean;
    readonly skipsTypoHints?: boolean;
    /** Gives the hints a larger budget, since nobody is typing. */
    readonly seeksAllHints?: boolean;
    readonly seeksUnknownValues?: boolean;
}

interface Apart extends ApartOptions {
    readonly additions: Partial<Additions>;
}

/** Set while `getAdditions` runs. It has to cross upstream's language service to reach our hooks. */
let apart: Apart | undefined;

export function getApart(): Apart | undefined {
    return apart;
}

/** Makes one request of a language service, and gives stock's answer and our additions unmerged. */
export function getAdditions<Answer>(
    request: () => Answer,
    options: ApartOptions = {},
): Partial<Additions> & { readonly stock: Answer } {
    const { additions } = (apart = { ...options, additions: {} });
    try {
        const stock = request();
        return { ...additions, stock };
    } finally {
        apart = undefined;
    }
}
