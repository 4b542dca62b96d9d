// Origin work evaluates types that stock never would. It must not use up the checker's limits, or report that it met them.
import ts from "typescript";
import type { SideChecker } from "./sideChecker.ts";

type ReportError = (
    location: ts.Node | undefined,
    message: ts.DiagnosticMessage,
    ...args: unknown[]
) => ts.Diagnostic | undefined;

export function speculate<T>(side: SideChecker, action: () => T): { result: T; hitLimit: boolean } {
    const { scope, speculation: outer } = side;
    const { instantiationCount, instantiationDepth } = scope;
    const speculation = (side.speculation = { hitLimit: false });
    // Nested speculation shares one allowance, so that it ends.
    if (!outer) scope.instantiationCount = scope.instantiationDepth = 0;
    try {
        return { result: action(), hitLimit: speculation.hitLimit };
    } finally {
        side.speculation = outer;
        scope.instantiationDepth = instantiationDepth;
        if (!outer) scope.instantiationCount = instantiationCount;
    }
}

export function isLimitError(message: ts.DiagnosticMessage): boolean {
    return (
        message === ts.Diagnostics.Type_instantiation_is_excessively_deep_and_possibly_infinite ||
        message === ts.Diagnostics.Expression_produces_a_union_type_that_is_too_complex_to_represent
    );
}

export function muteLimitErrors(stock: ReportError, side: SideChecker): ReportError {
    return (location, message, ...args) => {
        if (!isLimitError(message) || !side.speculation) return stock(location, message, ...args);
        side.speculation.hitLimit = true;
        return undefined;
    };
}
