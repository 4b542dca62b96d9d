// Reads the literals out of open types. Nothing is evaluated until a request gets here.
import ts from "typescript";
import { addToGroup } from "../groups.ts";
import { getInputsInOrder } from "./joins.ts";
import type { SideChecker } from "./sideChecker.ts";
import { speculate } from "./speculation.ts";
import {
    getMembers,
    isOpen,
    isRegularLiteral,
    isTypeVariable,
    type OpenType,
    patternFlags,
    sharesDomain,
} from "./openTypes.ts";
import { getMembersInOrder, getSourcesOrInputs, getWrittenMembers, type Occurrence } from "./writtenOrder.ts";

export interface OriginLiteral extends Occurrence {
    readonly type: ts.LiteralType;
}

export interface OriginSet {
    readonly literals: readonly OriginLiteral[];
    /** Whether a limit left literals out. */
    readonly isCut: boolean;
}

const maxLiterals = 100_000;
/** Derived sets are read recursively; those that are merely joined are not, and have no such limit. */
const maxReadDepth = 200;
/** How many literals one read may look at, the duplicates and misfits among them included. */
const maxSteps = 5_000_000;

const emptySet: OriginSet = { literals: [], isCut: false };
const cutSet: OriginSet = { literals: [], isCut: true };

/** Equal for literals with the same value, such as an enum member and the string that it stands for. */
export function getValueKey({ value }: ts.LiteralType): string | number {
    return typeof value === "number" ? value : typeof value === "string" ? `"${value}` : ts.pseudoBigIntToString(value);
}

export function getLiteralOfValue(checker: ts.TypeChecker, value: ts.LiteralType["value"]): ts.LiteralType {
    if (typeof value === "object") return checker.getBigIntLiteralType(value);
    return typeof value === "string" ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value);
}

/** What the types suggest: the literals inside their wide members, and not those that are members themselves. */
export function getOriginSet(side: SideChecker, types: readonly ts.Type[]): OriginSet {
    const { scope } = side;
    const constraints = types.flatMap(type =>
        getMembers(type).some(isTypeVariable) ? (scope.getBaseConstraintOfType(type) ?? []) : [],
    );
    return getAllLiterals(
        side,
        [...types, ...constraints]
            .flatMap(getMembers)
            .filter(member => isOpen(member) || (member.isIntersection() && member.types.some(isOpen))),
    );
}

/** Every literal that the types name, as members or as origins. With `wide`, only those that fit it. */
export function getAllLiterals(side: SideChecker, types: readonly ts.Type[], wide?: ts.Type): OriginSet {
    return getLiteralsOfOccurrences(
        side,
        types.map(type => ({ type })),
        wide,
    );
}

export function getLiteralsOfOccurrences(side: SideChecker, start: readonly Occurrence[], wide?: ts.Type): OriginSet {
    const found = new Map<string | number, OriginLiteral>();
    const visited = new Set<ts.Type>();
    const pending: Occurrence[] = [];
    const visitNext = (occurrences: readonly Occurrence[], outer?: Occurrence): void => {
        for (let index = occurrences.length - 1; index >= 0; index--) pending.push(inherit(occurrences[index], outer));
    };
    const repeats = new Map<string | number, Occurrence[]>();
    const getLiterals = (): OriginLiteral[] =>
        [...found].map(([key, literal]) => withSourcesOf(literal, repeats.get(key) ?? []));
    let isCut = false;
    visitNext(inTemplateOrder(side, start));
    for (let steps = 0, next = pending.pop(); next; next = pending.pop()) {
        if (++steps % 4096 === 0) side.scope.cancellationToken?.throwIfCancellationRequested();
        const { type } = next;
        if (isRegularLiteral(type)) {
            const key = getValueKey(type);
            if (found.has(key) && getSourcesOrInputs(next).length) addToGroup(repeats, key, next);
            if (found.has(key) || (wide && !fits(side, type, wide))) continue;
            if (found.size === maxLiterals) return { literals: getLiterals(), isCut: true };
            found.set(key, next as OriginLiteral);
        } else if (steps > maxSteps) {
            return { literals: getLiterals(), isCut: true };
        } else if (!visited.has(type)) {
            visited.add(type);
            const set = readOwnSet(side, type, wide);
            isCut ||= !!set?.isCut;
            visitNext(set?.literals ?? inTemplateOrder(side, getInputs(side, type)), next);
        }
    }
    return { literals: getLiterals(), isCut };
}

/** The members of `Legacy` in `/** @deprecated *\/ Legacy | string` have its comment, unless they have their own. */
function inherit(inner: Occurrence, outer: Occurrence | undefined): Occurrence {
    const member = inner.type.flags & ts.TypeFlags.EnumLiteral ? inner.type.symbol.valueDeclaration : undefined;
    const own = member && ts.isEnumMember(member) ? { ...inner, sources: [member.initializer ?? member.name] } : inner;
    const comment = own.comment ?? outer?.comment;
    const computedFrom = getSourcesOrInputs(own).length ? own.computedFrom : outer?.computedFrom;
    return comment === own.comment && computedFrom === own.computedFrom ? own : { ...own, comment, computedFrom };
}

/** A list has each value once, but the `"red"` of `Color | Alarm` has a source in each. */
export function withSourcesOf(literal: OriginLiteral, repeats: readonly Occurrence[]): OriginLiteral {
    const isKnown = ({ sources = [] }: Occurrence): boolean => sources.every(node => literal.sources?.includes(node));
    if (!repeats.length || (literal.sources?.length && repeats.every(isKnown))) return literal;
    const collect = (field: "sources" | "computedFrom"): ts.Node[] => [
        ...new Set([literal, ...repeats].flatMap(occurrence => occurrence[field] ?? [])),
    ];
    return { ...literal, sources: collect("sources"), computedFrom: collect("computedFrom") };
}

/** Nothing for a type whose sources are walked in place. */
function readOwnSet(side: SideChecker, type: ts.Type, wide: ts.Type | undefined): OriginSet | undefined {
    if (!isOpen(type)) return type.isIntersection() ? readIntersection(side, type) : undefined;
    // So a long chain of aliases is read once, and never copied.
    const isJoinOfSameWideType = !type.recipe?.derive && type.plainForm === wide;
    return isJoinOfSameWideType ? undefined : readOpenType(side, type);
}

function getInputs(side: SideChecker, type: ts.Type): readonly Occurrence[] {
    if (isOpen(type)) {
        const written = type.recipe?.written;
        const inputs = getInputsInOrder(type).map(input => ({ type: input, computedFrom: written && [written] }));
        return written ? [...getWrittenMembers(side, written), ...inputs] : inputs;
    }
    if (type.isUnion()) return getMembersInOrder(side, type);
    const constraint = isTypeVariable(type) && side.scope.getBaseConstraintOfType(type);
    return constraint ? [{ type: constraint }] : [];
}

/**
 * `${"y" | "x"}-${Color}` is two patterns, which upstream keeps in the order in which it first met them anywhere.
 * This puts the patterns of one template in the order of their literals, and leaves all else in its place.
 */
function inTemplateOrder(side: SideChecker, occurrences: readonly Occurrence[]): readonly Occurrence[] {
    const bySet = new Map<OpenType, number[]>();
    for (const [index, { type }] of occurrences.entries()) {
        const set = type.flags & patternFlags ? findSharedSet(type) : undefined;
        if (set) addToGroup(bySet, set, index);
    }
    if (!bySet.size) return occurrences;
    const ordered = [...occurrences];
    for (const [set, indexes] of bySet) {
        if (indexes.length < 2) continue;
        const ranks = new Map(readOpenType(side, set).literals.map(({ type }, rank) => [type, rank]));
        const ranked = indexes.map(index => {
            const [first] = readOpenType(side, occurrences[index].type as OpenType).literals;
            return { occurrence: occurrences[index], rank: ranks.get(first?.type) ?? ranks.size };
        });
        ranked.sort((first, second) => first.rank - second.rank);
        indexes.forEach((index, place) => (ordered[index] = ranked[place].occurrence));
    }
    return ordered;
}

/** The derived set that a pattern takes its literals from. */
function findSharedSet(pattern: ts.Type): OpenType | undefined {
    let type: ts.Type | undefined = pattern;
    while (type && isOpen(type) && type.flags & patternFlags) type = type.originInputs[0];
    return type && isOpen(type) && type.recipe?.derive ? type : undefined;
}

function readOpenType(side: SideChecker, type: OpenType): OriginSet {
    let set = side.sets.get(type);
    if (set) return set;
    if (side.readDepth === maxReadDepth) return cutSet;
    // A type that is derived from itself adds nothing to itself.
    side.sets.set(type, emptySet);
    side.readDepth++;
    try {
        const { recipe, originInputs, plainForm } = type;
        const { result, hitLimit } = speculate(side, () =>
            recipe?.derive
                ? filterSet(recipe.derive(originInputs, side), literal => fits(side, literal, plainForm))
                : getAllLiterals(side, [type], plainForm),
        );
        return (set = hitLimit ? { ...result, isCut: true } : result);
    } finally {
        side.readDepth--;
        if (set) side.sets.set(type, set);
        else side.sets.delete(type);
    }
}

/** `Color & {}` offers the colours. `Color & Brand` offers none, because no literal has the brand. */
function readIntersection(side: SideChecker, type: ts.IntersectionType): OriginSet {
    const set = getAllLiterals(side, type.types.filter(isOpen));
    // As a whole, because a literal fits `string & { brand?: 1 }`, but not the weak type `{ brand?: 1 }` alone.
    const known = type.types.some(isTypeVariable)
        ? side.scope.getIntersectionType(type.types.filter(member => !isTypeVariable(member)))
        : type;
    return filterSet(set, literal => side.scope.checker.isTypeAssignableTo(literal, known));
}

export function filterSet(set: OriginSet, test: (literal: ts.LiteralType) => boolean): OriginSet {
    return { literals: set.literals.filter(({ type }) => test(type)), isCut: set.isCut };
}

function fits({ scope }: SideChecker, literal: ts.LiteralType, wide: ts.Type): boolean {
    if (!sharesDomain(literal, wide)) return false;
    if (!(wide.flags & patternFlags) || !scope.isPatternLiteralType(wide)) return true;
    // Matching a template is slow, and most literals fail at its first text.
    const head = wide.flags & ts.TypeFlags.TemplateLiteral ? (wide as ts.TemplateLiteralType).texts[0] : "";
    return (
        (literal.value as string).startsWith(head) && scope.isTypeMatchedByTemplateLiteralOrStringMapping(literal, wide)
    );
}
