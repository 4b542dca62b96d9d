// The fork's entry points for the companion, which `typescript.d.ts` does not declare.
import ts from "typescript";
import type { companion } from "../../services/companion/companion.ts";
import type { Request } from "../../services/pipeline/request.ts";

export const fork = (ts as typeof ts & { openUnionsCompanion: typeof companion }).openUnionsCompanion;

const neverCancelled = { isCancellationRequested: () => false, throwIfCancellationRequested: () => {} };

export function toRequest(project: ts.server.Project): Request {
    return { host: project, program: project.getLanguageService().getProgram()!, cancellationToken: neverCancelled };
}
