// Values outside quotes.
import ts from "typescript";
import { findSuggestions, type SideCheckers } from "../pipeline/results.ts";
import { resolveCallFirst } from "../pipeline/sides.ts";
import type { CompletionRequest } from "../pipeline/request.ts";
import type { Suggestion, Suggestions } from "./suggestion.ts";

export function suggestBareValues(
    checkers: SideCheckers,
    request: CompletionRequest,
    data: ts.CompletionData,
    previousToken: ts.Node,
): Suggestions {
    const { file, position, preferences } = request;
    const { checker } = checkers.origin.scope;
    const { literals } = findSuggestions(checkers, {
        getAttempts(side) {
            resolveCallFirst(side, previousToken);
            const type =
                ts.getContextualType(previousToken, position, file, side.scope.checker) ??
                ts.getConstraintOfTypeArgumentProperty(previousToken, side.scope.checker);
            return type ? [[type]] : [];
        },
    });
    const isEnumMember = ({ type }: Suggestion["literal"]): boolean => !!(type.flags & ts.TypeFlags.EnumLiteral);
    const enumMember = literals.find(isEnumMember);
    const tracker = getCaseTracker(data.contextToken, checker);
    const list = literals.flatMap((literal): Suggestion[] => {
        if (isEnumMember(literal) || tracker?.hasValue(literal.type.value)) return [];
        const name = ts.completionNameForLiteral(file, preferences, literal.type.value);
        const needsBraces = data.isJsxInitializer && !/^["'][^\\&]*$/.test(name);
        if (needsBraces && !preferences.includeCompletionsWithInsertText) return [];
        return [
            {
                literal,
                entry: {
                    name,
                    kind: ts.ScriptElementKind.string,
                    sortText: "",
                    insertText: needsBraces ? `{${name}}` : undefined,
                },
            },
        ];
    });
    return {
        list,
        standsAmongVariables: true,
        recommended: enumMember && ts.getRecommendedCompletion(previousToken, enumMember.type, checker)?.name,
    };
}

function getCaseTracker(
    contextToken: ts.Node | undefined,
    checker: ts.TypeChecker,
): ReturnType<typeof ts.newCaseClauseTracker> | undefined {
    const clause = ts.findAncestor(contextToken, ts.isCaseClause);
    const isInLabel =
        clause && (contextToken!.kind === ts.SyntaxKind.CaseKeyword || contextToken!.end <= clause.expression.end);
    return isInLabel ? ts.newCaseClauseTracker(checker, clause.parent.clauses) : undefined;
}
