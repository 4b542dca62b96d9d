// Values inside quotes. Upstream's list there is made of plain values, so the origin checker alone can serve it.
import ts from "typescript";
import { getFallbackTypes, takesTypedText } from "../../compiler/rules/genericCalls.ts";
import type { Origins } from "../../compiler/origins/origins.ts";
import { getAllLiterals, getOriginSet, type OriginLiteral } from "../../compiler/origins/originSets.ts";
import { askOriginChecker } from "../originRequest.ts";
import { escapeForLiteral } from "../quoting.ts";
import { getDiscriminantType } from "./discriminants.ts";
import { getQuotedKeyPosition, getSiblingStrings } from "./keyPositions.ts";
import { getCurrentObservation, type Observation } from "./observation.ts";
import type { Suggestions } from "./suggestion.ts";

export function useOriginCheckerInStrings(stock: typeof ts.getStringLiteralCompletionEntries): typeof stock {
    return (file, literal, position, program, host, preferences) => {
        const observation = getCurrentObservation();
        if (observation) observation.literal = literal;
        if (observation && isValuePosition(literal)) {
            const answer = askOriginChecker(observation.request, (_, checker) => {
                observation.attempts = new Map();
                return {
                    entries: stock(
                        file,
                        literal,
                        position,
                        { ...program, getTypeChecker: () => checker },
                        host,
                        preferences,
                    ),
                };
            });
            if (answer) return answer.entries;
            observation.attempts = undefined;
        }
        return stock(file, literal, position, program, host, preferences);
    };
}

/** Not a module name, an export name or a property name: upstream lists those from symbols or from the disk. */
export function isValuePosition(literal: ts.StringLiteralLike): boolean {
    const parent = ts.walkUpParentheses(literal.parent);
    const isModuleName =
        ts.isImportDeclaration(parent) ||
        ts.isExportDeclaration(parent) ||
        ts.isExternalModuleReference(parent) ||
        ts.isJSDocImportTag(parent) ||
        ts.isImportCall(parent) ||
        ts.isRequireCallArgument(literal) ||
        (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(ts.walkUpParentheses(parent.parent)));
    return !isModuleName && !ts.isImportOrExportSpecifier(parent) && !getQuotedKeyPosition(literal);
}

/** The strings that the position suggests, those already used nearby among them. */
export function getSuggestedStrings(
    origins: Origins,
    { literal, attempts }: Observation,
    readOpen = getOriginSet,
): readonly OriginLiteral[] {
    const discriminant = getDiscriminantType(origins, literal!);
    const getStrings = (types: readonly ts.Type[], read = readOpen): OriginLiteral[] =>
        read(origins, discriminant ? [discriminant, ...types] : types).literals.filter(
            ({ type }) => type.isStringLiteral() && (type.value !== literal!.text || !isEcho(origins, literal!, types)),
        );
    for (const types of attempts?.values() ?? []) {
        const found = getStrings(types);
        if (found.length) return found;
    }
    const fallback = getFallbackTypes(origins, literal!);
    // Stock has not seen these types, so the literals that stand beside a pattern in them are ours to add too.
    return fallback.length && getStrings(fallback).length && takesTypedText(origins, literal!)
        ? getStrings(fallback, getAllLiterals)
        : [];
}

export function suggestStringValues(observation: Observation, literal: ts.StringLiteralLike): Suggestions | undefined {
    const { request } = observation;
    return (
        observation.attempts &&
        askOriginChecker(request, (origins, checker) => {
            const isUsed = getUsedTest(literal, checker);
            const replacementSpan = ts.createTextSpanFromStringLiteralLikeContent(literal, request.position);
            const list = getSuggestedStrings(origins, observation)
                .filter(({ type }) => !isUsed(type.value as string))
                .map(found => ({
                    literal: found,
                    entry: {
                        name: escapeForLiteral(found.type.value as string, literal, request.file),
                        kind: ts.ScriptElementKind.string,
                        sortText: "",
                        replacementSpan,
                    },
                }));
            return { list };
        })
    );
}

/** In a generic call, the text being typed is inferred as a type argument, and `T | string` would absorb it. */
function isEcho(origins: Origins, literal: ts.StringLiteralLike, types: readonly ts.Type[]): boolean {
    const { checker } = origins.scope;
    const isGenericCall = (node: ts.Node): boolean =>
        ts.isCallLikeExpression(node) && !!checker.getResolvedSignature(node)?.target?.typeParameters;
    if (ts.isLiteralTypeNode(literal.parent) || !ts.findAncestor(literal, isGenericCall)) return false;
    const has = (type: ts.Type | undefined): boolean =>
        !!type && getAllLiterals(origins, [type]).literals.some(found => found.type.value === literal.text);
    // Among overloads, the type of the signature that upstream picked may not be the one with the literal.
    return (
        types.some(has) &&
        has(ts.getContextualTypeFromParent(literal, checker)) &&
        !has(ts.getContextualTypeFromParent(literal, checker, ts.ContextFlags.IgnoreNodeInferences))
    );
}

function getUsedTest(literal: ts.StringLiteralLike, checker: ts.TypeChecker): (value: string) => boolean {
    const parent = ts.walkUpParentheses(literal.parent);
    if (ts.isCaseClause(parent)) {
        const tracker = ts.newCaseClauseTracker(checker, parent.parent.clauses);
        return value => tracker.hasValue(value);
    }
    const used = getSiblingStrings(literal);
    return value => used.has(value);
}
