import type ts from "typescript";
import type { CheckerSettings } from "../../compiler/checkers/programState.ts";

export interface Host extends ts.LanguageServiceHost {
    readonly openUnions?: CheckerSettings;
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
