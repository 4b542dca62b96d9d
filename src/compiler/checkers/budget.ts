// A request's work in a side checker is counted in steps and not in time, so that its result repeats.
import type { RequestState } from "./requestState.ts";

/** Thrown through upstream's code, as a cancellation is. The checker is then of no further use. */
export class OverBudget extends Error {}

type Step = (first: unknown, second: unknown, third: unknown) => unknown;

const stepsBetweenPolls = 4096;

export function countSteps(stock: Step, request: RequestState): Step {
    return (first, second, third) => {
        const budget = request.assignment?.budget;
        if (budget) {
            if (--budget.stepsLeft < 0) throw new OverBudget();
            if (budget.stepsLeft % stepsBetweenPolls === 0)
                request.side.scope.cancellationToken?.throwIfCancellationRequested();
        }
        return stock(first, second, third);
    };
}
