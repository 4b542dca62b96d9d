// Suggested keys become properties of the origin checker, which upstream then renders as it does real ones:
// in quotes or brackets where they must be, with `?.` or a missing comma where that is needed.
import ts from "typescript";
import { getMembers, literalFlags } from "../../compiler/origins/openTypes.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import type { OriginLiteral } from "../../compiler/origins/originSets.ts";
import { whileTyping } from "../../compiler/twin/ownValues.ts";
import { findSuggestions, type SideCheckers } from "../pipeline/results.ts";

import { escapeForLiteral } from "../quoting.ts";
import { withChecker } from "../pipeline/sides.ts";
import { getTypesWithKeys, type KeyPosition } from "./keyPositions.ts";
import { isInGenericCall } from "./stringValues.ts";
import type { CompletionRequest } from "../pipeline/request.ts";
import type { Suggestion, Suggestions } from "./suggestion.ts";

interface Key {
    readonly literal: OriginLiteral;
    readonly symbol: ts.Symbol;
}

/** Upstream inserts each entry into a sorted array, which is slow for a long one. */
const batchSize = 1000;

const completionKinds = {
    access: ts.CompletionKind.PropertyAccess,
    member: ts.CompletionKind.ObjectPropertyDeclaration,
    jsxAttribute: ts.CompletionKind.MemberLike,
    jsxTag: ts.CompletionKind.Global,
};

export function suggestQuotedKeys(
    checkers: SideCheckers,
    request: CompletionRequest,
    position: KeyPosition,
    literal: ts.StringLiteralLike,
): Suggestions {
    const { file, cancellationToken } = request;
    const { checker } = checkers.origin.scope;
    const replacementSpan = ts.createTextSpanFromStringLiteralLikeContent(literal, request.position);
    const list = getKeys(checkers, position, literal).map((key): Suggestion => ({
        literal: key.literal,
        entry: {
            name: escapeForLiteral(key.symbol.name, literal, file),
            kind: ts.ScriptElementKind.memberVariableElement,
            sortText: "",
            replacementSpan,
        },
        describe: () =>
            ts.createCompletionDetailsForSymbol(key.symbol, key.symbol.name, checker, file, literal, cancellationToken),
    }));
    return { list };
}

export function suggestBareKeys(
    checkers: SideCheckers,
    request: CompletionRequest,
    position: KeyPosition,
    stockData: ts.CompletionData,
): Suggestions {
    const keys = getKeys(checkers, position);
    const isNullable = keys.length && needsQuestionDot(checkers.origin, request, stockData);
    const origin = isNullable ? { kind: ts.SymbolOriginInfoKind.Nullable } : undefined;
    const list: Suggestion[] = [];
    for (let start = 0; start < keys.length; start += batchSize) {
        const batch = keys.slice(start, start + batchSize);
        const data = {
            ...stockData,
            completionKind: completionKinds[position.kind],
            literals: [],
            symbols: batch.map(({ symbol }) => symbol),
            symbolToOriginInfoMap: batch.map(() => origin),
        };
        const entries = render(checkers.origin, request, data);
        for (const { literal, symbol } of batch) {
            const entry = entries.get(symbol);
            const isWritable = entry && (entry.name === symbol.name || position.kind === "member");
            // `typeof record.` has no brackets to fall back on.
            if (!isWritable || (entry.insertText && position.kind === "access" && !stockData.propertyAccessToConvert))
                continue;
            const name =
                entry.name === symbol.name
                    ? entry.name
                    : ts.completionNameForLiteral(request.file, request.preferences, symbol.name);
            list.push({
                literal,
                entry: { ...entry, name },
                describe: getStockDetails => getStockDetails(entry, data),
            });
        }
    }
    return { list };
}

/** The suggested key with this name. */
export function findKey(checkers: SideCheckers, position: KeyPosition, name: string): OriginLiteral | undefined {
    return getKeys(checkers, position).find(({ symbol }) => symbol.name === name)?.literal;
}

function render(
    origin: SideChecker,
    request: CompletionRequest,
    data: ts.CompletionData,
): Map<ts.Symbol | undefined, ts.CompletionEntry> {
    const { file, host, preferences, position } = request;
    const program = withChecker(request.program, origin);
    const info = ts.completionInfoFromData(
        file,
        host,
        program,
        program.getCompilerOptions(),
        () => {},
        data,
        preferences,
        undefined,
        position,
        true,
    );
    return new Map(info?.entries.map(({ symbol, ...entry }) => [symbol, entry]));
}

function getKeys(checkers: SideCheckers, position: KeyPosition, typed?: ts.StringLiteralLike): Key[] {
    const { origin } = checkers;
    const { checker } = origin.scope;
    const objects = getObjects(origin, position);
    const infos = objects.flatMap(type => checker.getIndexInfosOfType(type));
    // A key that a type argument was inferred from shows as a property, and any other would do as well.
    const typedKey = position.kind === "member" ? typed : undefined;
    const named = typedKey && objects.map(type => type.getProperty(typedKey.text)).find(Boolean);
    const inferred = named && isInGenericCall(origin, typedKey) ? named : undefined;
    if (!infos.length && !inferred) return [];
    const properties = new Set(objects.flatMap(type => type.getApparentProperties()).map(({ name }) => name));
    const taken = new Set([...position.used, ...properties]);
    const keyTypes = inferred
        ? [...infos.map(({ keyType }) => keyType), checker.getStringType()]
        : infos.map(({ keyType }) => keyType);
    const getNames = (twin: SideChecker): ts.Type[] =>
        inferred ? whileTyping(twin, typed!, () => getPropertyNames(twin, position)) : getPropertyNames(twin, position);
    const isNew = (name: ts.Type): boolean =>
        name.isLiteral() && typeof name.value !== "object" && !properties.has(`${name.value}`);
    // What is a suggested key to the origin checker is a property to the twin.
    const { literals } = findSuggestions(checkers, {
        getAttempts: side => [side === origin ? keyTypes : getNames(side).filter(isNew)],
        // A `string` key takes numbers too.
        takesAnything: keyType => !!(keyType.flags & ts.TypeFlags.String),
    });
    return literals.flatMap(literal => {
        const { value } = literal.type;
        if (typeof value === "object" || taken.has(`${value}`)) return [];
        taken.add(`${value}`);
        const symbol = checker.createSymbol(ts.SymbolFlags.Property, ts.escapeLeadingUnderscores(`${value}`));
        const info = infos.find(({ keyType }) => checker.isTypeAssignableTo(literal.type, keyType)) ?? infos[0];
        symbol.links!.type = info ? info.type : checker.getTypeOfSymbol(inferred!);
        return [{ literal, symbol }];
    });
}

function getObjects(side: SideChecker, position: KeyPosition): ts.Type[] {
    const members = getTypesWithKeys(side, position).flatMap(type =>
        getMembers(side.scope.getBaseConstraintOfType(type) ?? type),
    );
    return members.filter(member => !(member.flags & ts.InternalTypeFlags.Primitive));
}

function getPropertyNames(twin: SideChecker, position: KeyPosition): ts.Type[] {
    const properties = getObjects(twin, position).flatMap(type => type.getProperties());
    // Those that are made from a union come in upstream's order, which depends on earlier requests.
    const made = properties
        .filter(({ declarations }) => !declarations?.length)
        .sort((first, second) => (first.name < second.name ? -1 : 1));
    const written = properties
        .filter(({ declarations }) => declarations?.length)
        .sort((first, second) => first.declarations![0].pos - second.declarations![0].pos);
    return [...written, ...made].map(property => twin.scope.getLiteralTypeFromProperty(property, literalFlags));
}

function needsQuestionDot(
    { scope }: SideChecker,
    { preferences }: CompletionRequest,
    data: ts.CompletionData,
): boolean {
    const access = data.propertyAccessToConvert;
    if (!access || access.questionDotToken || preferences.includeAutomaticOptionalChainCompletions === false)
        return false;
    return scope.checker.getTypeAtLocation(access.expression).getNonOptionalType().isNullableType();
}
