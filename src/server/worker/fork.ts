// The fork's entry points for the language server, which `typescript.d.ts` does not declare.
import ts from "typescript";
import type { entryPoints } from "../../services/languageServer/entryPoints.ts";
import type { Additions } from "../../services/pipeline/additions.ts";
import type { ApartOptions } from "../../services/pipeline/apart.ts";
import type { Request } from "../../services/pipeline/request.ts";
import type { Input, JobKind, Output } from "../protocol/jobs.ts";
import type { Target } from "./workspace.ts";

export const fork = (ts as typeof ts & { openUnionsCompanion: typeof entryPoints }).openUnionsCompanion;

const neverCancelled = { isCancellationRequested: () => false, throwIfCancellationRequested: () => {} };

export function toRequest(project: ts.server.Project): Request {
    return { host: project, program: project.getLanguageService().getProgram()!, cancellationToken: neverCancelled };
}

/** Stock's answer, and apart from it what the fork adds. */
export function ask<Answer>(
    { project }: Target,
    request: (service: ts.LanguageService) => Answer,
    options?: ApartOptions,
): Partial<Additions> & { stock: Answer } {
    return fork.getAdditions(() => request(project.getLanguageService()), options);
}

/** For each kind of job, the function that does it. */
export type JobTable = { [Kind in JobKind]: (target: Target, input: Input<Kind>) => Output<Kind> };
