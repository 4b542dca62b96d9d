// A request's only way to the side checkers.
import ts from "typescript";
import { dropSide, getLedger, getSide } from "../../compiler/checkers/registry.ts";
import { OverBudget } from "../../compiler/checkers/budget.ts";
import type { SideChecker, SideRole } from "../../compiler/origins/sideChecker.ts";

export interface Request {
    readonly host: ts.LanguageServiceHost;
    readonly program: ts.Program;
    readonly cancellationToken: ts.CancellationToken;
}

/** How many steps each side checker may take in one request. docs/performance.md says how long that is. */
export type Limits = Readonly<Record<SideRole, number>>;

/** For what the user waits for. */
export const listLimits: Limits = { origin: 5_000_000, twin: 1_000_000 };
/** For what the editor asks by itself. */
export const helpLimits: Limits = { origin: 20_000, twin: 20_000 };

export interface Sides {
    /** The result is `undefined` once that checker's budget is spent. */
    ask<T>(role: SideRole, question: (side: SideChecker) => T): T | undefined;
}

export function createSides({ host, program, cancellationToken }: Request, limits: Limits): Sides {
    const budgets = { origin: { stepsLeft: limits.origin }, twin: { stepsLeft: limits.twin } };
    const { choices } = getLedger(program);
    return {
        ask(role, question) {
            if (budgets[role].stepsLeft < 0) return undefined;
            const side = getSide(program, role);
            side.budget = budgets[role];
            side.shortcuts = { getChoice: call => choices.get(call) };
            try {
                return side.scope.checker.runWithCancellationToken(cancellationToken, () => question(side));
            } catch (error) {
                dropSide(program, role);
                if (!(error instanceof OverBudget)) throw error;
                host.log?.(`open-unions: the ${role} checker stopped at its budget of ${limits[role]} steps.`);
                return undefined;
            } finally {
                side.budget = undefined;
                side.shortcuts = undefined;
            }
        },
    };
}

/** The program, for upstream's code to use with a side checker in place of the plain one. */
export function withChecker(program: ts.Program, { scope }: SideChecker): ts.Program {
    return { ...program, getTypeChecker: () => scope.checker };
}

/** A question about an argument resolves its call in odd ways, and the first resolution fixes callbacks' types for good. */
export function resolveCallFirst({ scope, shortcuts }: SideChecker, node: ts.Node): void {
    const call = ts.findAncestor(node, (ancestor: ts.Node) =>
        ancestor === shortcuts?.anchor?.node ? "quit" : ts.isCallLikeExpression(ancestor),
    );
    if (call) scope.checker.getResolvedSignature(call as ts.CallLikeExpression);
}
