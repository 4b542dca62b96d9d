// A request's only way to the side checkers.
import ts from "typescript";
import { OverBudget } from "../../compiler/checkers/budget.ts";
import { getKnownResults } from "../../compiler/checkers/knownResults.ts";
import { getProgramState } from "../../compiler/checkers/programState.ts";
import { dropChecker, getSideChecker } from "../../compiler/checkers/registry.ts";
import type { SideChecker, SideRole } from "../../compiler/origins/sideChecker.ts";
import { getApart } from "./apart.ts";
import type { Request } from "./request.ts";

/** How many steps each side checker may take in one request. docs/performance.md says how long that is. */
export interface Limits extends Readonly<Record<SideRole, number>> {
    /**
     * The limit once a checker has met its budget, since the next request would mostly repeat that work. At the same
     * position, or after a second overrun, no new checker is made. An edit or a list ends all that.
     */
    readonly afterOverrun?: number;
    /** For a request that asks many small questions: after this many steps, it starts no other. None is cancelled. */
    readonly inPieces?: number;
    /** For a request that must not give a part of its answer. Only the user ends it. */
    readonly isUnbounded?: boolean;
}

/** For what the user waits for. */
export const listLimits: Limits = { origin: 5_000_000, twin: 1_000_000 };
/** For what the editor asks by itself. */
export const helpLimits: Limits = { origin: 600_000, twin: 600_000, afterOverrun: 20_000 };

/** The editor asks for hints after every edit. Stopping between two strings leaves the checkers warm for the next list. */
export const hintLimits: Limits = { origin: 1_200_000, twin: 1_200_000, inPieces: 600_000 };

/** For one file in `open-unions-check`. */
export const checkLimits: Limits = { origin: 10_000_000, twin: 10_000_000 };

/** For references and rename. */
export const searchLimits: Limits = {
    origin: Number.MAX_SAFE_INTEGER,
    twin: Number.MAX_SAFE_INTEGER,
    isUnbounded: true,
};

const mostOverruns = 2;

export interface Sides {
    /** Whether a checker has met its budget, so that an answer may lack something. */
    isSpent(): boolean;
    /** The result is `undefined` once that checker's budget is spent. The twin is asked only while the origin checker is. */
    ask<T>(role: SideRole, question: (side: SideChecker) => T): T | undefined;
}

export function createSides({ host, program, cancellationToken }: Request, limits: Limits, at?: string): Sides {
    const { settings, overruns, keptCheckers } = getProgramState(program);
    const { takesLongWay, maxSteps = Infinity } = settings;
    const getLimit = (role: SideRole): number => {
        if (limits.isUnbounded || takesLongWay) return searchLimits[role];
        return Math.min((overruns[role].length && limits.afterOverrun) || limits[role], maxSteps);
    };
    const start = { origin: getLimit("origin"), twin: getLimit("twin") };
    const budgets = { origin: { stepsLeft: start.origin }, twin: { stepsLeft: start.twin } };
    return {
        isSpent: () => budgets.origin.stepsLeft < 0 || budgets.twin.stepsLeft < 0,
        ask(role, question) {
            const budget = budgets[role];
            if (!limits.afterOverrun && !keptCheckers.has(role)) overruns[role] = [];
            if (overruns[role].length >= mostOverruns || (at && overruns[role].includes(at))) budget.stepsLeft = -1;
            const isSpent = start[role] - budget.stepsLeft > (limits.inPieces ?? Infinity);
            if (budget.stepsLeft < 0 || isSpent) return undefined;
            const state = getSideChecker(program, role);
            state.assignment = { budget, known: getKnownResults(program, role) };
            try {
                // A cancelled checker is lost. The language server's editor does not wait for it, so there it runs on and stays warm.
                if (getApart() || limits.inPieces) return question(state.side);
                return state.side.scope.checker.runWithCancellationToken(cancellationToken, () => question(state.side));
            } catch (error) {
                dropChecker(program, role);
                if (!(error instanceof OverBudget) || budget.stepsLeft >= 0) throw error;
                overruns[role].push(at);
                host.log?.(`open-unions: the ${role} checker stopped at its budget of ${start[role]} steps.`);
                return undefined;
            } finally {
                state.assignment = undefined;
            }
        },
    };
}

/** The program, for upstream's code to use with a side checker in place of the plain one. */
export function withChecker(program: ts.Program, { scope }: SideChecker, checker = scope.checker): ts.Program {
    const copy = { ...program, getTypeChecker: () => checker };
    realPrograms.set(copy, program);
    return copy;
}

const realPrograms = new WeakMap<ts.Program, ts.Program>();

/** Nothing unless the program is from `withChecker`. */
export function getRealProgram(program: ts.Program): ts.Program | undefined {
    return realPrograms.get(program);
}

/** A question about an argument resolves its call in odd ways, and the first resolution fixes callbacks' types for good. */
export function resolveCallFirst({ scope }: SideChecker, node: ts.Node): void {
    const call = ts.findAncestor(node, ts.isCallLikeExpression);
    if (call) scope.checker.getResolvedSignature(call);
}
