// Hover on a written value: the docs of that literal.
import { findSuggestion, planWrittenValue, type WrittenValue } from "../completions/writtenValues.ts";
import { getDocumentedLiterals } from "../documentedLiterals.ts";
import { getLiteralDocs } from "../literalDocs.ts";
import type { Request } from "../pipeline/request.ts";
import type { Describe } from "./names.ts";

export function planValue(request: Request, value: WrittenValue): Describe | undefined {
    const plan = planWrittenValue(request.program, value);
    if (plan === "skip" || !getDocumentedLiterals(request.program, "/**").mayInclude(value.text)) return undefined;
    return checkers => {
        const literal = findSuggestion(checkers, request, plan, value);
        const { documentation = [], tags = [] } = literal ? getLiteralDocs(literal) : {};
        return { text: documentation.map(({ text }) => text).join(""), tags };
    };
}
