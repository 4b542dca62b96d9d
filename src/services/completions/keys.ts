// Suggested keys become properties of the plain checker, which upstream then renders as it does real ones:
// in quotes or brackets where they must be, with `?.` or a missing comma where that is needed.
import ts from "typescript";
import { mayHaveOrigins } from "../../compiler/origins/absorption.ts";
import { getIndexInfosOfMembers, getSuggestedKeys } from "../../compiler/rules/keys.ts";
import type { OriginLiteral } from "../../compiler/origins/originSets.ts";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import { askOriginChecker } from "../originRequest.ts";
import { escapeForLiteral } from "../quoting.ts";
import type { KeyPosition } from "./keyPositions.ts";
import type { CompletionRequest } from "./observation.ts";
import type { Suggestion, Suggestions } from "./suggestion.ts";

interface Key {
    readonly literal: OriginLiteral;
    readonly symbol: ts.Symbol;
}

/** Upstream inserts each entry into a sorted array, which is slow for a long one. */
const batchSize = 1000;

export function suggestQuotedKeys(
    request: CompletionRequest,
    position: KeyPosition,
    literal: ts.StringLiteralLike,
): Suggestions {
    const { file, program, cancellationToken } = request;
    const replacementSpan = ts.createTextSpanFromStringLiteralLikeContent(literal, request.position);
    const list = getKeys(request, position).map((key): Suggestion => ({
        literal: key.literal,
        entry: {
            name: escapeForLiteral(key.symbol.name, literal, file),
            kind: ts.ScriptElementKind.memberVariableElement,
            sortText: "",
            replacementSpan,
        },
        describe: () =>
            ts.createCompletionDetailsForSymbol(
                key.symbol,
                key.symbol.name,
                program.getTypeChecker(),
                file,
                literal,
                cancellationToken,
            ),
    }));
    return { list };
}

export function suggestBareKeys(
    request: CompletionRequest,
    position: KeyPosition,
    kind: ts.CompletionKind,
    stockData: ts.CompletionData,
): Suggestions {
    const { file, host, program, preferences } = request;
    // Stock has just resolved the same types, so there is no need to do that again to learn that they have no origins.
    const keys = mayHaveOrigins(program) ? getKeys(request, position) : [];
    const origin =
        keys.length && needsQuestionDot(request, stockData) ? { kind: ts.SymbolOriginInfoKind.Nullable } : undefined;
    const list: Suggestion[] = [];
    for (let start = 0; start < keys.length; start += batchSize) {
        const batch = keys.slice(start, start + batchSize);
        const data = {
            ...stockData,
            completionKind: kind,
            literals: [],
            symbols: batch.map(({ symbol }) => symbol),
            symbolToOriginInfoMap: batch.map(() => origin),
        };
        const entries =
            ts.completionInfoFromData(
                file,
                host,
                program,
                program.getCompilerOptions(),
                () => {},
                data,
                preferences,
                undefined,
                request.position,
                true,
            )?.entries ?? [];
        const entriesBySymbol = new Map(entries.map(({ symbol, ...entry }) => [symbol, entry]));
        for (const { literal, symbol } of batch) {
            const entry = entriesBySymbol.get(symbol);
            if (!entry) continue;
            const name =
                entry.name === symbol.name ? entry.name : ts.completionNameForLiteral(file, preferences, symbol.name);
            list.push({
                literal,
                entry: { ...entry, name },
                describe: getStockDetails => getStockDetails(entry, data),
            });
        }
    }
    return { list };
}

function getKeys(request: CompletionRequest, position: KeyPosition): Key[] {
    const plain = request.program.getTypeChecker();
    const types = position.getTypes(plain).filter(type => type !== undefined);
    const infos = getIndexInfosOfMembers(plain, types);
    if (!infos.length || !mayHaveOrigins(request.program)) return [];
    const literals =
        askOriginChecker(
            request,
            (origins, checker) =>
                getSuggestedKeys(
                    origins,
                    position.getTypes(checker).filter(type => type !== undefined),
                ).literals,
        ) ?? [];
    const objects = types.flatMap(getMembers).filter(type => !(type.flags & ts.InternalTypeFlags.Primitive));
    const taken = new Set([
        ...position.used,
        ...objects.flatMap(type => type.getApparentProperties()).map(({ name }) => name),
    ]);
    return literals.flatMap(literal => {
        const { value } = literal.type;
        if (typeof value === "object" || taken.has(`${value}`)) return [];
        taken.add(`${value}`);
        const keyType =
            typeof value === "number" ? plain.getNumberLiteralType(value) : plain.getStringLiteralType(value);
        const symbol = plain.createSymbol(ts.SymbolFlags.Property, ts.escapeLeadingUnderscores(`${value}`));
        symbol.links!.type = (infos.find(info => plain.isTypeAssignableTo(keyType, info.keyType)) ?? infos[0]).type;
        return [{ literal, symbol }];
    });
}

function needsQuestionDot(
    { program, preferences }: CompletionRequest,
    { propertyAccessToConvert: access }: ts.CompletionData,
): boolean {
    return (
        !!access &&
        !access.questionDotToken &&
        preferences.includeAutomaticOptionalChainCompletions !== false &&
        program.getTypeChecker().getTypeAtLocation(access.expression).getNonOptionalType().isNullableType()
    );
}
