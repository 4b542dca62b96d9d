// The suggestions for a position: those of its origin sets, and where those may not be exact, the closed twin's.
import ts from "typescript";
import { getLeaves, getMembers, hasApproximateLeaf, isRegularLiteral } from "../../compiler/origins/openTypes.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import {
    getAllLiterals,
    getLiteralOfValue,
    getValueKey,
    type OriginLiteral,
    type OriginSet,
} from "../../compiler/origins/originSets.ts";
import { getSuggestedSet } from "../../compiler/origins/suggestedSets.ts";
import { inUsefulOrder } from "../usefulOrder.ts";
import type { Sides } from "./sides.ts";
import { mayTakeAnyValue } from "./plan.ts";

/** What is asked of each side checker. */
export interface Question {
    /** The types of the position. Upstream tries several ways to find them, and the first that has literals wins. */
    getAttempts(side: SideChecker): readonly (readonly ts.Type[])[];
    /** Leaves out the literals that make no sense at the position. */
    keeps?(side: SideChecker, literal: ts.LiteralType, types: readonly ts.Type[]): boolean;
    /** Whether the position would take any literal of the twin's, though this type of it seems not to. */
    takesAnything?(type: ts.Type, expected: readonly ts.Type[]): boolean;
    /** The CSS property or the attribute that the values are for, if the syntax tells. */
    readonly property?: string;
    /** Set where the twin would answer about another place. */
    readonly skipsTwin?: boolean;
}

/** Literals of the origin checker, with the types that they are suggested for. */
export interface Result extends OriginSet {
    readonly types: readonly ts.Type[];
}

/** Both side checkers, while the origin checker is being asked. */
export interface SideCheckers {
    readonly origin: SideChecker;
    readonly sides: Sides;
}

export function withSideCheckers<T>(sides: Sides, action: (checkers: SideCheckers) => T): T | undefined {
    return sides.ask("origin", origin => action({ origin, sides }));
}

export function findSuggestions(checkers: SideCheckers, question: Question): Result {
    const result = askSideCheckers(checkers, question);
    // `T | ""` marks a field that can be cleared.
    const isNoise = result.literals.every(({ type }) => type.value === "");
    return { ...result, literals: isNoise ? [] : inUsefulOrder(result.literals, question.property) };
}

function askSideCheckers({ origin, sides }: SideCheckers, question: Question): Result {
    const attempts = question.getAttempts(origin);
    const own = readFirst(origin, question, attempts, getSuggestedSet);
    const expected = attempts.flat();
    const takesAnything = (type: ts.Type): boolean => !!question.takesAnything?.(type, expected);
    const hasRoom = (type: ts.Type): boolean => mayTakeAnyValue(type) || takesAnything(type);
    const needsTwin = own.types.some(isApproximate) || (!question.skipsTwin && expected.some(hasRoom));
    if (!needsTwin) return own;

    const closed = sides.ask("twin", twin => readFirst(twin, question, question.getAttempts(twin), readAsStock));
    const isAccepted = (literal: ts.Type): boolean =>
        expected.some(type => takesAnything(type) || (hasRoom(type) && accepts(origin, type, literal)));
    return {
        literals: joinSets(origin, own, closed?.literals ?? [], expected, isAccepted),
        isCut: own.isCut || !!closed?.isCut,
        types: own.literals.length ? own.types : expected,
    };
}

/** The origin checker's literals that still hold, and the twin's that the real type accepts. */
function joinSets(
    origin: SideChecker,
    own: Result,
    closed: readonly OriginLiteral[],
    expected: readonly ts.Type[],
    isAccepted: (literal: ts.Type) => boolean,
): readonly OriginLiteral[] {
    const ranks = new Map(closed.map(({ type }, rank) => [getValueKey(type), rank]));
    // In `"a" | `on${string}``, stock lists `"a"` itself.
    const members = expected.flatMap(type => getOfferedMembers(origin, type)).filter(isRegularLiteral);
    const listedByStock = new Set(members.map(getValueKey));
    const isNew = ({ type }: OriginLiteral): boolean => !listedByStock.has(getValueKey(type));

    const confirmed = own.literals.filter(({ type }) => ranks.has(getValueKey(type)));
    // If the two have nothing in common, `string` took a branch of a conditional type that no literal takes.
    const isContradicted = !confirmed.length && closed.some(isNew);
    const kept = isContradicted || own.types.some(isApproximate) ? confirmed : own.literals;
    const keptKeys = new Set(kept.map(({ type }) => getValueKey(type)));
    const added = closed
        .filter(({ type }) => !keptKeys.has(getValueKey(type)))
        .map(literal => translate(origin, literal))
        .filter(({ type }) => isAccepted(type));

    // Use the twin's order only if it found a literal that stock does not list.
    if (!added.some(isNew)) return kept;
    const getRank = ({ type }: OriginLiteral): number => ranks.get(getValueKey(type)) ?? ranks.size;
    return [...kept, ...added].sort((first, second) => getRank(first) - getRank(second));
}

type Read = (side: SideChecker, types: readonly ts.Type[]) => OriginSet;

function readFirst(
    side: SideChecker,
    question: Question,
    attempts: readonly (readonly ts.Type[])[],
    read: Read,
): Result {
    for (const types of attempts) {
        const { literals, isCut } = read(side, types);
        const kept = literals.filter(({ type }) => question.keeps?.(side, type, types) ?? true);
        if (kept.length) return { literals: kept, isCut, types };
    }
    return { literals: [], isCut: false, types: [] };
}

/**
 * The constraint of a conditional type joins its branches, and pairs each type argument with the results of all.
 * For an attribute that a generic overload may not have, upstream looks at all the props, which are no value's type.
 */
function isApproximate(type: ts.Type): boolean {
    const isConditional = getLeaves(type).some(leaf => leaf.flags & ts.TypeFlags.Conditional);
    return hasApproximateLeaf(type) || (isConditional && mayTakeAnyValue(type));
}

function readAsStock(twin: SideChecker, types: readonly ts.Type[]): OriginSet {
    const isConcrete = (member: ts.Type): boolean =>
        !(member.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.Intersection));
    const whole = types.flatMap(type =>
        getMembers(type).every(isConcrete) ? [type] : getOfferedMembers(twin, type).filter(isConcrete),
    );
    return getAllLiterals(twin, whole);
}

/** Stock looks through a type parameter, and through no other generic type. */
function getOfferedMembers({ scope }: SideChecker, type: ts.Type): ts.Type[] {
    return getMembers(type).flatMap(member =>
        getMembers((member.isTypeParameter() && scope.getBaseConstraintOfType(member)) || member),
    );
}

/** The origin checker's literal for one of the twin's. */
function translate({ scope }: SideChecker, literal: OriginLiteral): OriginLiteral {
    const { checker } = scope;
    const { flags, symbol, value } = literal.type;
    const member = flags & ts.TypeFlags.EnumLiteral ? symbol.declarations?.[0] : undefined;
    const type = member
        ? (scope.getRegularTypeOfLiteralType(checker.getTypeAtLocation(member)) as ts.LiteralType)
        : getLiteralOfValue(checker, value);
    return { ...literal, type };
}

/** The twin may offer what the real type rejects: `Extract<Color, "red">` is `never`. */
function accepts({ scope }: SideChecker, type: ts.Type, literal: ts.Type): boolean {
    const bound =
        scope.getBaseConstraintOfType(type) ?? (type.flags & ts.TypeFlags.Instantiable ? scope.unknownType : type);
    return scope.checker.isTypeAssignableTo(literal, bound);
}
