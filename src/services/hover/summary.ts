// The sentence that hover and signature help add. It is Markdown, so every literal goes in a code span.
import ts from "typescript";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import type { OriginLiteral } from "../../compiler/origins/originSets.ts";
import { getLeaves, getMembers, isOpen, isWide, patternFlags } from "../../compiler/origins/openTypes.ts";
import { getDisguisedType } from "../../compiler/origins/workarounds.ts";
import { hasOnlyCssWideKeywords } from "../usefulOrder.ts";
import type { Result } from "../pipeline/results.ts";
import { isDeprecated } from "../literalDocs.ts";

/** The characters of the values that are shown, so that the sentence fits about one line. */
const roomForValues = 60;
const maxLength = 100;

export function summarize(origin: SideChecker, result: Result): string | undefined {
    const { checker } = origin.scope;
    const { isCut, types } = result;
    const literals = result.literals.filter(({ marks }) => !marks?.skipsHover);
    if (!literals.length || hasOnlyCssWideKeywords(literals)) return undefined;
    const deprecated = new Set(literals.filter(isDeprecated));
    const inOrder = [...literals.filter(literal => !deprecated.has(literal)), ...deprecated];
    const show = (literal: OriginLiteral): string =>
        toCodeSpan(formatLiteral(checker, literal)) + (deprecated.has(literal) ? " (deprecated)" : "");
    let room = roomForValues;
    const firstLeftOut = inOrder.findIndex(
        literal => (room -= formatLiteral(checker, literal).length + ", ".length) < 0,
    );
    // The last value takes little more room than "and 1 more".
    const count = firstLeftOut < 0 || firstLeftOut === inOrder.length - 1 ? inOrder.length : Math.max(1, firstLeftOut);
    const shown = inOrder.slice(0, count).map(show).join(", ");
    const rest = literals.length > count ? ` and ${literals.length - count} more` : "";
    const members = types.flatMap(type => [type, checker.getBaseConstraintOfType(type) ?? type]).flatMap(getMembers);
    const leaves = members.flatMap(member => getLeaves(getDisguisedType(origin, member) ?? member));
    const isAnyValue = (leaf: ts.Type): boolean => isOpen(leaf) && !isWide(leaf);
    const known = leaves.filter(leaf => isWide(leaf) || isAnyValue(leaf));
    // Only the twin has literals for an `any` that an index signature left.
    const wide = known.length ? known : [checker.getAnyType()];
    // Beside `string`, a pattern allows nothing more.
    const takesAnyString = wide.some(({ flags }) => flags & ts.TypeFlags.String);
    const telling = wide.filter(({ flags }) => !(takesAnyString && flags & patternFlags));
    // Upstream's order of a union's members depends on earlier requests, so patterns go by their text.
    const described = telling.map(leaf => ({ flags: leaf.flags, text: describeWide(checker, leaf) }));
    described.sort((first, second) => first.flags - second.flags || (first.text < second.text ? -1 : 1));
    const allowed = [...new Set(described.map(({ text }) => text))];
    const others = allowed.length > 3 ? [...allowed.slice(0, 3), "any match of the other patterns"] : allowed;
    return `Suggestions: ${shown}${rest}${isCut ? " (the list was cut at a limit)" : ""}. Also allowed: ${others.join(", ")}.`;
}

/** Stock's documentation, then the summary as a paragraph of its own. */
export function appendSummary(
    documentation: readonly ts.SymbolDisplayPart[] | undefined,
    summary: string,
): ts.SymbolDisplayPart[] {
    return [...(documentation ?? []), ts.textPart(documentation?.length ? `\n\n${summary}` : summary)];
}

export function toCodeSpan(code: string): string {
    // A blank line would end the span, and what follows would be Markdown.
    const oneLine = code.replace(/\r/g, "\\r").replace(/\n/g, "\\n");
    // Editors expand `{@link}` even inside a code span, and may end a line at a Unicode separator.
    const text = oneLine.replace(
        /[\u2028\u2029]|(?<=\{)@/g,
        character => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map(run => run.length));
    const fence = "`".repeat(longestRun + 1);
    return longestRun ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
}

function formatLiteral(checker: ts.TypeChecker, { type }: OriginLiteral): string {
    if (type.flags & ts.TypeFlags.EnumLiteral || typeof type.value !== "string") return checker.typeToString(type);
    const characters = Array.from(type.value.slice(0, 2 * maxLength + 2));
    const quoted = JSON.stringify(characters.slice(0, maxLength).join(""));
    return characters.length > maxLength ? `${quoted}…` : quoted;
}

function describeWide(checker: ts.TypeChecker, type: ts.Type): string {
    return type.flags & patternFlags
        ? `any match of ${toCodeSpan(checker.typeToString(type))}`
        : type.flags & ts.InternalTypeFlags.AnyOrUnknown
          ? "any value"
          : `any ${checker.typeToString(type)}`;
}
