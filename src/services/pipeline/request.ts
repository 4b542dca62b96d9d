import type ts from "typescript";
import type { CheckerSettings } from "../../compiler/checkers/registry.ts";
import type { Additions } from "./additions.ts";

/** What a host may set as `openUnions`. This is for the companion server and the tests, and is no public API. */
export interface HostSettings extends CheckerSettings {
    /** If set, additions are left here and are not merged, so that the host can show them apart from stock's answer. */
    additions?: Partial<Additions>;
    /** Leaves the names in scope, and an object's known keys, out of stock's list. */
    skipsStockNames?: boolean;
    skipsTypoHints?: boolean;
}

export interface Host extends ts.LanguageServiceHost {
    openUnions?: HostSettings;
    /** Where the host is a project of tsserver's. */
    readonly projectService?: ts.server.ProjectService;
}

export interface Request {
    readonly host: Host;
    readonly program: ts.Program;
    readonly cancellationToken: ts.CancellationToken;
}

export interface CompletionRequest extends Request {
    readonly file: ts.SourceFile;
    readonly position: number;
    readonly preferences: ts.UserPreferences;
}
