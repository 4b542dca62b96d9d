// What the server and its worker say to each other. Positions are offsets.
import type ts from "typescript";
import type { SignatureAdditions } from "./methods.ts";

export interface Edit {
    readonly span: ts.TextSpan;
    readonly newText: string;
}

export interface ListItem {
    readonly name: string;
    readonly source?: string;
    /** Shown beside the name, as "Not Found" is beside `404`. */
    readonly label?: string;
    readonly isKey: boolean;
    readonly isDeprecated: boolean;
    /** Further edits, such as an import, for a client that cannot ask for them later. */
    readonly edits?: readonly Edit[];
    readonly sortText: string;
    readonly newText: string;
    /** Absent where the entry replaces the word at the cursor. */
    readonly span?: ts.TextSpan;
}

export interface Problem {
    readonly span: ts.TextSpan;
    readonly code: number;
    readonly message: string;
    readonly kind: "error" | "warning" | "typo" | "deprecated";
    readonly fix?: Edit & { readonly title: string };
}

/** In a file that need not be open, so by line and character. */
export interface Location {
    readonly uri: string;
    readonly range: { readonly start: ts.LineAndCharacter; readonly end: ts.LineAndCharacter };
}

/** `changes` has the edits by document, if a new value was given. */
export type Rename =
    | { readonly refusal: string }
    | {
          readonly text: string;
          readonly range: Location["range"];
          readonly changes: Record<string, { range: Location["range"]; newText: string }[]>;
      };

/** A doc comment, or our own line. The text is Markdown. */
export interface Docs {
    readonly text: string;
    readonly tags: readonly { readonly name: string; readonly text: string }[];
}

export interface ListInput {
    readonly offset: number;
    readonly quotePreference: ts.UserPreferences["quotePreference"];
}

/** "show" is a warning that the editor shows to the user. */
export type LogLevel = "info" | "warn" | "error" | "show";

/** For each kind of job: what it is given beside the document, and its result. */
export interface Jobs {
    load: [object, null];
    list: [ListInput & { trigger?: ts.CompletionsTriggerCharacter; withEdits: boolean }, ListItem[]];
    details: [ListInput & { name: string; source?: string }, { detail: string; docs: Docs; edits: Edit[] } | null];
    hover: [{ offset: number }, { span: ts.TextSpan; docs: Docs } | null];
    signatureHelp: [{ offset: number }, SignatureAdditions[]];
    definition: [{ offset: number }, Location[]];
    isOnValue: [{ offset: number }, boolean];
    /** `warning` says why some may be missing. */
    references: [{ offset: number; withSources: boolean }, { locations: Location[]; warning?: string } | null];
    highlights: [{ offset: number }, Location[]];
    rename: [{ offset: number; value?: string; quotePreference: ListInput["quotePreference"] }, Rename | null];
    addValue: [{ offset: number }, { title: string; fileName: string; text: string | undefined; edit: Edit } | null];
    /** The last two are for `open-unions-check`. With `isWhole`, the search for hints does not stop to spare the editor. */
    problems: [{ withHints: boolean; isWhole?: boolean; withUnknownValues?: boolean }, Problem[]];
}

export type JobKind = keyof Jobs;
export type Input<Kind extends JobKind> = Jobs[Kind][0];
export type Output<Kind extends JobKind> = Jobs[Kind][1];

export interface OpenDocument {
    readonly uri: string;
    readonly languageId: string;
    readonly text: string;
}

export type ToWorker =
    | { readonly type: "document"; readonly document: OpenDocument }
    | { readonly type: "close"; readonly uri: string }
    /** Files that the editor has seen change. */
    | { readonly type: "disk"; readonly uris: readonly string[] }
    | { readonly type: "setUp"; readonly folders: readonly string[]; readonly idleSeconds: number }
    | {
          readonly type: "job";
          readonly id: number;
          readonly kind: JobKind;
          readonly uri: string;
          readonly input: object;
      };

export type FromWorker =
    /** The output is absent if the job was cancelled or failed. */
    | { readonly type: "done"; readonly output?: Output<JobKind> }
    | { readonly type: "log"; readonly level: LogLevel; readonly message: string }
    /** What is wrong with a values file, which need not be open. */
    | { readonly type: "valuesFile"; readonly fileName: string; readonly text: string; readonly problems: Problem[] }
    | { readonly type: "disk" };

export interface WorkerData {
    /** The id of the job to cancel. It is shared memory, because a busy worker reads no messages. */
    readonly cancelledId: Int32Array;
    /** How often the worker has read the disk, which shows that it is loading and not stuck. */
    readonly diskReads: Int32Array;
    readonly maxMemory: number;
}
