// A request's work in a side checker is counted in steps and not in time, so that its result repeats.
import type { RequestState } from "./requestState.ts";

/** Thrown through upstream's code, as a cancellation is. The checker is then of no further use. */
export class OverBudget extends Error {}

type Step = (first: unknown, second: unknown, third: unknown) => unknown;

const stepsBetweenPolls = 4096;
const membersPerStep = 4;
/** A union of CSS values has some hundred members, and MUI makes thousands of those in very little time. */
const freeMembers = 1000;

export function takeBudgetStep(request: RequestState): void {
    const budget = request.assignment?.budget;
    if (!budget) return;
    if (--budget.stepsLeft < 0) throw new OverBudget();
    if (budget.stepsLeft % stepsBetweenPolls === 0)
        request.side.scope.cancellationToken?.throwIfCancellationRequested();
}

export function countSteps(stock: Step, request: RequestState): Step {
    return (first, second, third) => {
        takeBudgetStep(request);
        return stock(first, second, third);
    };
}

/** In `A2 = A1 | "b"; A3 = A2 | "c"; …`, each union is one type, but the twin copies all the members before it. */
export function countMembers<Rest extends unknown[], Result>(
    stock: (members: readonly unknown[], ...rest: Rest) => Result,
    request: RequestState,
): typeof stock {
    return (members, ...rest) => {
        for (let counted = freeMembers + membersPerStep; counted <= members.length; counted += membersPerStep)
            takeBudgetStep(request);
        return stock(members, ...rest);
    };
}

/** Thrown in place of the result of work that was ended by the clock. None of its `finally` blocks has run. */
export class OverTime extends Error {}

interface Vm {
    readonly Script: new (code: string) => { runInContext(context: object, options: object): unknown };
    createContext(globals: object): object;
}

const runtime = globalThis as { process?: { getBuiltinModule?(name: "node:vm"): Vm } };
const sandbox: { work?: () => unknown } = {};
let callWork: InstanceType<Vm["Script"]> | undefined;

/** The last resort, for a loop that counts no steps. Only Node can end one, from 20.16 on. */
export function runWithinTime<T>(milliseconds: number, work: () => T): T {
    const vm = runtime.process?.getBuiltinModule?.("node:vm");
    if (!vm) return work();
    if (!callWork) vm.createContext(sandbox);
    callWork ??= new vm.Script("work()");
    sandbox.work = work;
    try {
        return callWork.runInContext(sandbox, { timeout: milliseconds, displayErrors: false }) as T;
    } catch (error) {
        if ((error as { code?: string } | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
        throw new OverTime(`It was stopped after ${milliseconds} ms.`);
    } finally {
        sandbox.work = undefined;
    }
}
