// What a rename of a value changes, or why it is refused, as plain data.
import type ts from "typescript";

export interface Refusal {
    /** A sentence. `{0}` stands for the place. */
    readonly reason: string;
    readonly place?: ts.DocumentSpan;
}

export interface RenamePlan {
    readonly text: string;
    /** Where the cursor is. */
    readonly span: ts.TextSpan;
    readonly sites: readonly Site[];
    readonly refusal?: Refusal;
    /** The other values of the union, which the new one must not be. */
    readonly siblings: readonly string[];
}

/** One place that a rename changes. */
export interface Site extends ts.DocumentSpan {
    readonly form: Form;
    /** What `textSpan` grows to if a key needs quotes: the `.red` of `tins.red`. */
    readonly quotedSpan: ts.TextSpan;
    readonly oldText: string;
}

export type Form =
    /** Between quotes. A JSX attribute has entities in place of escapes. */
    | { readonly kind: "string"; readonly quote: string; readonly isJsx: boolean }
    /** `80` */
    | { readonly kind: "number" }
    /** `<Tins red />` */
    | { readonly kind: "attribute" }
    /** `{ red: 1 }` */
    | { readonly kind: "member"; readonly quote: string }
    /** `{ red }` */
    | { readonly kind: "shorthand"; readonly quote: string }
    /** `tins.red` */
    | { readonly kind: "access"; readonly quote: string; readonly isOptional: boolean };
