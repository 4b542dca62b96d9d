// Values outside quotes. The list is the plain checker's, and we add to it.
import ts from "typescript";
import { mayBeOpen } from "../../compiler/origins/absorption.ts";
import { getOriginSet } from "../../compiler/origins/originSets.ts";
import { askOriginChecker } from "../originRequest.ts";
import type { Observation } from "./observation.ts";
import type { Suggestions } from "./suggestion.ts";

export function suggestBareValues(
    { request, expectedType }: Observation,
    data: ts.CompletionData,
): Suggestions | undefined {
    const { file, position, preferences, program } = request;
    const { previousToken } = data;
    if (
        !previousToken ||
        ts.isStringLiteralLike(previousToken) ||
        (data.isJsxIdentifierExpected && !data.isJsxInitializer)
    )
        return undefined;
    const plainType = expectedType ?? ts.getConstraintOfTypeArgumentProperty(previousToken, program.getTypeChecker());
    if (!plainType || !mayBeOpen(plainType, program)) return undefined;
    return askOriginChecker(request, (origins, checker) => {
        const type =
            ts.getContextualType(previousToken, position, file, checker) ??
            ts.getConstraintOfTypeArgumentProperty(previousToken, checker);
        const { literals } = getOriginSet(origins, type ? [type] : []);
        const enumMember = literals.find(literal => literal.type.flags & ts.TypeFlags.EnumLiteral);
        const tracker = getCaseTracker(data.contextToken, checker);
        const list = literals
            .filter(
                literal => !(literal.type.flags & ts.TypeFlags.EnumLiteral) && !tracker?.hasValue(literal.type.value),
            )
            .map(literal => {
                const name = ts.completionNameForLiteral(file, preferences, literal.type.value);
                const needsBraces = data.isJsxInitializer && !/^["'][^\\&]*$/.test(name);
                return {
                    literal,
                    entry: {
                        name,
                        kind: ts.ScriptElementKind.string,
                        sortText: "",
                        insertText: needsBraces ? `{${name}}` : undefined,
                    },
                };
            });
        return {
            list: list.filter(({ entry }) => !entry.insertText || preferences.includeCompletionsWithInsertText),
            recommended: enumMember && ts.getRecommendedCompletion(previousToken, enumMember.type, checker)?.name,
        };
    });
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
