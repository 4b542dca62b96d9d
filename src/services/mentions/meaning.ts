// Which declared literal a mention stands for. Two mentions are references to each other if they share one.
import ts from "typescript";
import { getProgramState } from "../../compiler/checkers/programState.ts";
import { getTextOfLiteral, getTextOfValue, type LiteralNode, withWrappers } from "../../compiler/literalNodes.ts";
import { getNameNodes, getValuesOfSymbol } from "../../compiler/origins/computedMembers.ts";
import { getLeaves, getMembers, hasApproximateLeaf } from "../../compiler/origins/openTypes.ts";
import {
    getAllLiterals,
    getLiteralsOfOccurrences,
    type OriginLiteral,
    type OriginSet,
} from "../../compiler/origins/originSets.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { getSuggestedSet } from "../../compiler/origins/suggestedSets.ts";
import { getSourcesOrInputs, type Occurrence } from "../../compiler/origins/writtenOrder.ts";
import { isInBracelessTag } from "../../compiler/suggest/braceless.ts";
import { getEnclosingSuggestTag } from "../../compiler/suggest/tags.ts";
import { getTypesWithKeys, type KeyPosition } from "../completions/keyPositions.ts";
import { findKey } from "../completions/keys.ts";
import { findSuggestion, type WrittenValue } from "../completions/writtenValues.ts";
import { mayTakeAnyValue } from "../pipeline/plan.ts";
import type { Request } from "../pipeline/request.ts";
import type { SideCheckers } from "../pipeline/results.ts";
import { resolveCallFirst } from "../pipeline/sides.ts";
import { getEnclosingUnion, getMention, type Mention } from "./mention.ts";

export interface Meaning {
    /** The literals or keys that declare the value, or those that it is computed from. A declaration is its own source. */
    readonly sources: readonly ts.Node[];
    /** As `"bg-red"` is by a template. */
    readonly isComputed: boolean;
    /** Whether the value is a suggestion here. A member of a closed union is none. */
    readonly isSuggestion: boolean;
}

/** Each holds for one program with one set of values. */
const cache = new WeakMap<ts.Program, { readonly values: object; readonly byNode: Map<ts.Node, Meaning> }>();

export function getMeaning(checkers: SideCheckers, request: Request, mention: Mention): Meaning {
    const { values, settings } = getProgramState(request.program);
    if (cache.get(request.program)?.values !== values) cache.set(request.program, { values, byNode: new Map() });
    const known = settings.takesLongWay ? new Map<ts.Node, Meaning>() : cache.get(request.program)!.byNode;

    // `tins.red` may lead to the key in `{ red: 1 } satisfies Tins`, which leads on to the literal in `Color`.
    const follow = (each: Mention, visited: readonly ts.Node[]): Meaning => {
        const meaning = known.get(each.node) ?? findOwnMeaning(checkers, request, each);
        if (!checkers.sides.isSpent()) known.set(each.node, meaning);
        const further = meaning.sources.map((source): Meaning => {
            const isDeclared =
                source === each.node || visited.includes(source) || !isInProgram(request.program, source);
            const next = isDeclared ? undefined : getMention(source);
            return next
                ? follow(next, [...visited, each.node])
                : { sources: [source], isComputed: false, isSuggestion: false };
        });
        return {
            sources: [...new Set(further.flatMap(({ sources }) => sources))],
            isComputed: [meaning, ...further].some(({ isComputed }) => isComputed),
            isSuggestion: meaning.isSuggestion,
        };
    };
    return follow(mention, []);
}

function isInProgram(program: ts.Program, node: ts.Node): boolean {
    const file = node.getSourceFile();
    return program.getSourceFile(file.fileName) === file && !isInBracelessTag(node);
}

function findOwnMeaning(checkers: SideCheckers, request: Request, mention: Mention): Meaning {
    const itself = { sources: [mention.node], isComputed: false, isSuggestion: false };
    switch (mention.kind) {
        case "value":
            return findMeaningOfValue(checkers, request, mention.node, mention.text) ?? itself;
        case "key":
            return findMeaningOfKey(checkers, mention.keys, mention.text) ?? itself;
        case "type":
            return (
                findMeaningInTypeArgument(checkers.origin, mention.node, mention.text) ?? {
                    ...itself,
                    isSuggestion: declaresSuggestion(checkers.origin, mention.node),
                }
            );
    }
}

function toMeaning(literal: Occurrence | undefined, isSuggestion: boolean): Meaning | undefined {
    const sources = literal && getSourcesOrInputs(literal);
    return sources?.length ? { sources, isComputed: !literal!.sources?.length, isSuggestion } : undefined;
}

/** The literal with this text among the types' suggestions, or else among their members. */
export function findMeaningInTypes(origin: SideChecker, types: readonly ts.Type[], text: string): Meaning | undefined {
    const find = ({ literals }: OriginSet): OriginLiteral | undefined =>
        literals.find(({ type }) => getTextOfLiteral(type) === text);
    return (
        toMeaning(find(getSuggestedSet(origin, types)), true) ?? toMeaning(find(getAllLiterals(origin, types)), false)
    );
}

/** First in the overload that the call takes, then as a list would have it, and last in the annotations. */
function findMeaningOfValue(
    checkers: SideCheckers,
    request: Request,
    value: WrittenValue,
    text: string,
): Meaning | undefined {
    const { origin } = checkers;
    resolveCallFirst(origin, value);
    const expected = ts.getContextualTypeFromParent(value, origin.scope.checker);
    const fromAnnotations = (): Occurrence | undefined => {
        const written = getAnnotatedSymbols(origin, value).flatMap(symbol => getValuesOfSymbol(origin, symbol));
        return getLiteralsOfOccurrences(origin, written).literals.find(({ type }) => getTextOfLiteral(type) === text);
    };
    const found = expected && !hasApproximateLeaf(expected) ? findMeaningInTypes(origin, [expected], text) : undefined;
    if (found && !found.isComputed) return found;
    const suggested = found ?? toMeaning(findSuggestion(checkers, request, value), true);
    if (suggested && !suggested.isComputed) return suggested;
    const annotated = expected && toMeaning(fromAnnotations(), mayTakeAnyValue(expected));
    return annotated && !annotated.isComputed ? annotated : (suggested ?? annotated);
}

/**
 * The variable, parameter or properties whose annotations say what the value may be. A type does not always tell:
 * `"a" | "b"` is one type wherever it is written, and narrowing may leave a lone `"a"`.
 */
function getAnnotatedSymbols({ scope: { checker } }: SideChecker, value: WrittenValue): ts.Symbol[] {
    const node = withWrappers(value);
    const { parent } = node;
    const isAnnotated = ({ declarations }: ts.Symbol): boolean =>
        !!declarations?.every(ts.getEffectiveTypeAnnotationNode);
    const getSymbols = (): (ts.Symbol | undefined)[] => {
        if (ts.isCaseClause(parent)) return [checker.getSymbolAtLocation(parent.parent.parent.expression)];
        if (ts.isBinaryExpression(parent))
            return [checker.getSymbolAtLocation(parent.left === node ? parent.right : parent.left)];
        if (ts.isCallOrNewExpression(parent)) {
            const index = parent.arguments?.indexOf(node as ts.Expression) ?? -1;
            return [checker.getResolvedSignature(parent)?.parameters[index]];
        }
        if (!ts.isPropertyAssignment(parent) && !ts.isJsxAttribute(parent)) return [parent.symbol];
        const object = checker.getContextualType(parent.parent);
        return (object ? getMembers(object) : []).map(member => member.getProperty(getTextOfValue(parent.name) ?? ""));
    };
    return getSymbols()
        .flatMap(symbol => (symbol ? ts.skipAlias(symbol, checker) : []))
        .filter(isAnnotated);
}

function findMeaningOfKey(checkers: SideCheckers, keys: KeyPosition, name: string): Meaning | undefined {
    const { origin } = checkers;
    const found = findMeaningInKeys(origin, getTypesWithKeys(origin, keys), name);
    return found ?? toMeaning(findKey(checkers, keys, name), true);
}

/** The key with this name, as a property of the objects or as a suggestion of their index signatures. */
export function findMeaningInKeys(origin: SideChecker, types: readonly ts.Type[], name: string): Meaning | undefined {
    const { checker, getBaseConstraintOfType } = origin.scope;
    const objects = types.flatMap(type => getLeaves(getBaseConstraintOfType(type) ?? type));
    const meanings = objects.flatMap(object => {
        const property = object.flags & ts.TypeFlags.Object ? object.getProperty(name) : undefined;
        if (property) return findMeaningOfProperty(origin, property) ?? [];
        const keyTypes = checker.getIndexInfosOfType(object).map(({ keyType }) => keyType);
        return (keyTypes.some(hasApproximateLeaf) ? undefined : findMeaningInTypes(origin, keyTypes, name)) ?? [];
    });
    return meanings.length
        ? {
              sources: meanings.flatMap(({ sources }) => sources),
              isComputed: meanings.some(({ isComputed }) => isComputed),
              isSuggestion: meanings.some(({ isSuggestion }) => isSuggestion),
          }
        : undefined;
}

/** A property that `Record<"red" | "blue", V>` makes has no declaration, but its key has a source. */
function findMeaningOfProperty(origin: SideChecker, property: ts.Symbol): Meaning | undefined {
    const sources = getNameNodes(property);
    if (sources.length) return { sources, isComputed: false, isSuggestion: false };
    const { syntheticOrigin, mappedType, keyType } = property.links ?? {};
    if (!mappedType || !keyType?.isLiteral()) return undefined;
    const key = getTextOfLiteral(keyType);
    const meaning = syntheticOrigin
        ? findMeaningOfProperty(origin, syntheticOrigin)
        : findMeaningInTypes(origin, [(mappedType as ts.ObjectType).constraintType!], key);
    return meaning && { ...meaning, isComputed: meaning.isComputed || key !== property.name };
}

/** In `Exclude<Color, "red">`, `Slot<"red">` and `C extends "red" ? 1 : 2`, the literal picks one that is declared elsewhere. */
function findMeaningInTypeArgument(origin: SideChecker, literal: LiteralNode, text: string): Meaning | undefined {
    const { checker, getTypeFromTypeNode } = origin.scope;
    const node = getEnclosingUnion(literal.parent as ts.TypeNode);
    const { parent } = node;
    const findIn = (type: ts.Type | undefined): Meaning | undefined => type && findMeaningInTypes(origin, [type], text);
    if (ts.isConditionalTypeNode(parent) && parent.extendsType === node)
        return findIn(getTypeFromTypeNode(parent.checkType));
    if (ts.isTypeParameterDeclaration(parent) && parent.default === node)
        return findIn(parent.constraint && getTypeFromTypeNode(parent.constraint));
    const [first, second] = (parent as ts.NodeWithTypeArguments).typeArguments ?? [];
    const name = ts.isTypeReferenceNode(parent) && second === node ? ts.entityNameToString(parent.typeName) : undefined;
    if (name === "Exclude" || name === "Extract") return findIn(getTypeFromTypeNode(first));
    if (name === "Omit" || name === "Pick") return findMeaningInKeys(origin, [getTypeFromTypeNode(first)], text);
    return findIn(first && checker.getTypeArgumentConstraint(node));
}

/** Whether the literal stands in a tag, or in a type that suggests it, such as `"red" | string` or `Loose<"red">`. */
function declaresSuggestion(origin: SideChecker, literal: LiteralNode): boolean {
    const suggests = (node: ts.Node): boolean | "quit" => {
        if (!ts.isTypeNode(node)) return "quit";
        const { literals } = getSuggestedSet(origin, [origin.scope.getTypeFromTypeNode(node)]);
        return literals.some(({ sources }) => sources?.includes(literal));
    };
    return !!getEnclosingSuggestTag(literal) || !!ts.findAncestor(literal.parent, suggests);
}
