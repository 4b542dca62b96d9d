import ts from "typescript";
import { dropOriginChecker, getOrigins } from "../compiler/origins/originChecker.ts";
import type { Origins } from "../compiler/origins/origins.ts";

export interface Request {
    readonly host: ts.LanguageServiceHost;
    readonly program: ts.Program;
    readonly cancellationToken: ts.CancellationToken;
}

/**
 * The only way in which a request uses the origin checker. If that fails, the failure is logged and the result is
 * `undefined`, so that the caller gives stock's answer.
 */
export function askOriginChecker<T>(
    { host, program, cancellationToken }: Request,
    ask: (origins: Origins, checker: ts.TypeChecker) => T,
): T | undefined {
    try {
        const origins = getOrigins(program);
        return origins.scope.checker.runWithCancellationToken(cancellationToken, checker => ask(origins, checker));
    } catch (error) {
        dropOriginChecker(program);
        if (error instanceof ts.OperationCanceledException) throw error;
        const message = `open-unions: the origin checker failed, so this request gets stock's answer. ${error instanceof Error ? error.stack : String(error)}`;
        if (host.error) host.error(message);
        else host.log?.(message);
        return undefined;
    }
}
