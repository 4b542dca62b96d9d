import type ts from "typescript";
import type { OriginLiteral } from "../../compiler/origins/originSets.ts";

/** Asks upstream for the details of an entry, as if the origin checker had found `data` at the position. */
export type GetStockDetails = (
    entry: ts.CompletionEntry,
    data: ts.CompletionData,
) => ts.CompletionEntryDetails | undefined;

export interface Suggestion {
    readonly literal: OriginLiteral;
    /** The entry, before it is ranked and marked. */
    readonly entry: ts.CompletionEntry;
    /** Only for keys: a value needs no more than its text. */
    describe?(getStockDetails: GetStockDetails): ts.CompletionEntryDetails | undefined;
}

export interface Suggestions {
    readonly list: readonly Suggestion[];
    /** The name of an enum to recommend. */
    readonly recommended?: string;
    /** Whether these are values outside quotes, where the user may as well want a name. */
    readonly standsAmongVariables?: boolean;
    readonly isLaterWord?: boolean;
}
