// Runs a job on a component's generated text, and gives its result in the component's own offsets.
import ts from "typescript";
import { findSilencer } from "../../compiler/silence.ts";
import type { Component } from "../components/generate.ts";
import { getInsertionRule, placeItems, toGenerated, toOriginal } from "../components/offsets.ts";
import type { Input, JobKind, ListInput, Output, Problem } from "../protocol/jobs.ts";
import { runJob } from "./answers.ts";
import type { Target } from "./workspace.ts";

/** Inside `:size="…"`, a string takes the other quote. */
function withQuote<T extends ListInput>(component: Component, input: T): T {
    const quote = component.getAttributeQuote?.(input.offset);
    return quote ? { ...input, quotePreference: quote === '"' ? "single" : "double" } : input;
}

/** The first answer that has anything, among the copies of the position. */
function askAtEachMapping<Kind extends Exclude<JobKind, "load" | "problems">>(
    kind: Kind,
    target: Target,
    input: Input<Kind>,
    component: Component,
): Output<Kind> | undefined {
    const offsets = toGenerated(component, input.offset, kind === "list" || kind === "details");
    return ts.forEach(offsets, offset => {
        const answer = runJob(kind, target, { ...input, offset });
        return answer && !(Array.isArray(answer) && !answer.length) ? answer : undefined;
    });
}

const jobs: { [Kind in JobKind]: (target: Target, input: Input<Kind>, component: Component) => Output<Kind> } = {
    load: (target, input) => runJob("load", target, input),
    signatureHelp: (target, input, component) => askAtEachMapping("signatureHelp", target, input, component) ?? [],
    definition: (target, input, component) => askAtEachMapping("definition", target, input, component) ?? [],
    isOnValue: (target, input, component) => askAtEachMapping("isOnValue", target, input, component) ?? false,
    references: (target, input, component) => askAtEachMapping("references", target, input, component) ?? null,
    highlights: (target, input, component) => askAtEachMapping("highlights", target, input, component) ?? [],
    rename: (target, input, component) => askAtEachMapping("rename", target, input, component) ?? null,
    addValue: (target, input, component) => askAtEachMapping("addValue", target, input, component) ?? null,

    list(target, input, component) {
        const entries =
            askAtEachMapping("list", target, { ...withQuote(component, input), withEdits: true }, component) ?? [];
        return placeItems(component, target.fileName, input.offset, entries);
    },

    details(target, input, component) {
        const details = askAtEachMapping("details", target, withQuote(component, input), component);
        return details ? { ...details, edits: [] } : null;
    },

    hover(target, input, component) {
        const hover = askAtEachMapping("hover", target, input, component);
        if (!hover) return null;
        // A generator writes the quotes around a plain attribute's value, and Svelte those around its name.
        const inner = { start: hover.span.start + 1, length: hover.span.length - 2 };
        const span = toOriginal(component, hover.span, input.offset) ?? toOriginal(component, inner, input.offset);
        return { ...hover, span: span ?? { start: input.offset, length: 0 } };
    },

    problems(target, input, component) {
        const problems = runJob("problems", target, input).flatMap((problem): Problem | [] => {
            const span = toOriginal(component, problem.span);
            if (!span || (problem.kind !== "error" && findSilencer(component.original, span.start))) return [];
            const { fix } = problem;
            const canFix = fix && getInsertionRule(component, target.fileName, span.start)(fix.newText, true);
            return { ...problem, span, fix: canFix ? { ...fix, span } : undefined };
        });
        return [...new Map(problems.map(problem => [`${problem.code} ${problem.span.start}`, problem])).values()];
    },
};

export function runComponentJob<Kind extends JobKind>(
    kind: Kind,
    target: Target,
    input: Input<Kind>,
    component: Component,
): Output<Kind> {
    return jobs[kind](target, input, component);
}
