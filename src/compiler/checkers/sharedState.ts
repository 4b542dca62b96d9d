// All checkers of a program share its nodes, symbols and flow nodes. A side checker must leave on them nothing that
// changes stock's errors, even if it is interrupted.
import type ts from "typescript";
import type { RequestState } from "./requestState.ts";

type ResolveName = (
    location: unknown,
    name: unknown,
    meaning: unknown,
    message: unknown,
    isUse: boolean,
    excludeGlobals: unknown,
) => ts.Symbol | undefined;

/** For each file, the label before each `finally` block, and the antecedents that the binder gave it. */
const finallyLabels = new WeakMap<ts.SourceFile, Map<ts.FlowLabel, ts.FlowLabel["antecedent"]>>();

export function recordFinallyLabel(file: ts.SourceFile, label: ts.FlowLabel): void {
    if (!finallyLabels.has(file)) finallyLabels.set(file, new Map());
    finallyLabels.get(file)!.set(label, label.antecedent);
}

/** Upstream swaps a label's antecedents while it looks through a `finally`. A throw skips the line that puts them back. */
export function restoreFlowGraphs(program: ts.Program): void {
    for (const file of program.getSourceFiles()) {
        for (const [label, antecedent] of finallyLabels.get(file) ?? []) label.antecedent = antecedent;
    }
}

/** The twin reads `this[key]` as `this["token"]`. Stock must still report that `token` is never used. */
export function markNothing(): () => void {
    return () => {};
}

export function resolveWithoutMarking(stock: (options: unknown) => ResolveName): typeof stock {
    return options => {
        const resolve = stock(options);
        return (location, name, meaning, message, _, excludeGlobals) =>
            resolve(location, name, meaning, message, false, excludeGlobals);
    };
}

/** Each variable is marked with the position of its last assignment. Half of that walk would leave an earlier one. */
export function withoutBudget(stock: (node: ts.Node) => void, request: RequestState): typeof stock {
    return node => {
        const { assignment } = request;
        request.assignment = undefined;
        stock(node);
        request.assignment = assignment;
    };
}
