// What the command's two threads tell each other.

export interface CheckOptions {
    readonly project?: string;
    readonly reportsUnknownValues: boolean;
}

export interface Finding {
    readonly fileName: string;
    /** Both count from 1. */
    readonly line: number;
    readonly column: number;
    readonly category: "error" | "warning";
    readonly code: number;
    readonly message: string;
}

export type FromChecker =
    | { readonly type: "finding"; readonly finding: Finding }
    | { readonly type: "progress"; readonly text: string }
    | { readonly type: "note"; readonly text: string }
    | { readonly type: "badInput"; readonly text: string }
    | { readonly type: "done"; readonly fileCount: number };
