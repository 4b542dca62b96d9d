// Hover on a written value: the docs of that literal.
import type { Ledger } from "../../compiler/checkers/facts.ts";
import { isDocumented } from "../documentedValues.ts";
import { getLeadOfValue } from "../gate/slots.ts";
import { getLiteralDocs } from "../literalDocs.ts";
import type { Request } from "../pipeline/sides.ts";
import { findSuggestion, type WrittenValue } from "../completions/writtenValues.ts";
import type { Describe } from "./names.ts";

export function gateValue(request: Request, ledger: Ledger, value: WrittenValue): Describe | undefined {
    const lead = isDocumented(request.program, value.text) ? getLeadOfValue(ledger, value) : undefined;
    if (!lead) return undefined;
    return context => {
        const literal = findSuggestion(context, request, lead, value);
        const { documentation = [], tags = [] } = literal ? getLiteralDocs(literal) : {};
        return { text: documentation.map(({ text }) => text).join(""), tags };
    };
}
