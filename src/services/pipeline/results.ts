// The suggestions for a position: those of its origin sets, and where those may not be exact, the closed twin's.
import ts from "typescript";
import { getLeaves, getMembers, hasApproximateLeaf, isRegularLiteral } from "../../compiler/origins/openTypes.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { getAllLiterals, getValueKey, type OriginLiteral, type OriginSet } from "../../compiler/origins/originSets.ts";
import { getSuggestedSet } from "../../compiler/origins/suggestedSets.ts";
import { fromAnchor, getTypeOfSource, type Lead } from "../gate/lead.ts";
import type { Sides } from "./sides.ts";

/** What is asked of each side checker. */
export interface Question {
    /** The types of the position. Upstream tries several ways to find them, and the first that has literals wins. */
    getAttempts(side: SideChecker): readonly (readonly ts.Type[])[];
    /** Leaves out the literals that make no sense at the position. */
    keeps?(side: SideChecker, literal: ts.LiteralType, types: readonly ts.Type[]): boolean;
    /** Whether the position would take any literal of the twin's, though this type of it seems not to. */
    takesAnything?(type: ts.Type): boolean;
}

/** Literals of the origin checker, with the types that they are suggested for. */
export interface Result extends OriginSet {
    readonly types: readonly ts.Type[];
}

/** Both side checkers, while the origin checker is being asked. */
export interface Context {
    readonly origin: SideChecker;
    readonly sides: Sides;
}

export function withContext<T>(sides: Sides, action: (context: Context) => T): T | undefined {
    return sides.ask("origin", origin => action({ origin, sides }));
}

export function find(context: Context, lead: Lead, question: Question): Result {
    const result = findAll(context, lead, question);
    // `T | ""` marks a field that can be cleared.
    const isNoise = result.literals.every(({ type }) => type.value === "");
    return isNoise ? { ...result, literals: [] } : result;
}

function findAll({ origin, sides }: Context, lead: Lead, asked: Question): Result {
    const { source, needsTwin } = lead;
    const question: Question = source ? { getAttempts: side => [[getTypeOfSource(side, source)]] } : asked;
    const ask = (side: SideChecker, read: Read): Result & { expected: ts.Type[] } =>
        fromAnchor(side, lead, () => {
            const attempts = question.getAttempts(side);
            return { ...readFirst(side, question, attempts, read), expected: attempts.flat() };
        });
    const own = ask(origin, getSuggestedSet);
    const isExact = !own.types.some(isApproximate);
    if (isExact && !needsTwin) return own;

    const { expected } = own;
    const closed = sides.ask("twin", twin => ask(twin, readAsStock));
    const confirmed = new Map(closed?.literals.map(literal => [getValueKey(literal.type), literal]));
    // Stock offers the members of a closed union itself.
    const members = new Set(
        expected
            .flatMap(type => getOfferedMembers(origin, type))
            .filter(isRegularLiteral)
            .map(getValueKey),
    );
    const shared = own.literals.filter(({ type }) => confirmed.has(getValueKey(type)));
    // Where the two have nothing in common, the wide type has taken a branch that this position does not.
    const isContradicted = !shared.length && [...confirmed.keys()].some(key => !members.has(key));
    const kept = isExact && !isContradicted ? own.literals : shared;
    const isCut = own.isCut || !!closed?.isCut;
    const ranks = new Map([...confirmed.keys()].map((key, rank) => [key, rank]));
    for (const { type } of kept) confirmed.delete(getValueKey(type));
    const added = [...confirmed.values()]
        .map(literal => translate(origin, literal))
        .filter(literal => expected.some(type => accepts(origin, question, type, literal.type)));
    // Members take a rank only where the twin has more.
    const hasNews = added.some(({ type }) => !members.has(getValueKey(type)));
    // Which of two merged objects is left, and so which literals are our own, depends on earlier requests.
    const getRank = ({ type }: OriginLiteral): number => ranks.get(getValueKey(type)) ?? ranks.size;
    const literals = hasNews ? [...kept, ...added].sort((first, second) => getRank(first) - getRank(second)) : kept;
    return { literals, isCut, types: own.literals.length ? own.types : expected };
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

/** The constraint of a conditional type joins its branches, and pairs each type argument with the results of all. */
function isApproximate(type: ts.Type): boolean {
    return hasApproximateLeaf(type) || getLeaves(type).some(leaf => leaf.flags & ts.TypeFlags.Conditional);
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
function translate({ scope }: SideChecker, { type, comment }: OriginLiteral): OriginLiteral {
    const { checker } = scope;
    const { value } = type;
    const member = type.flags & ts.TypeFlags.EnumLiteral ? type.symbol.declarations?.[0] : undefined;
    if (member)
        return {
            type: scope.getRegularTypeOfLiteralType(checker.getTypeAtLocation(member)) as ts.LiteralType,
            comment,
        };
    if (typeof value === "object") return { type: checker.getBigIntLiteralType(value), comment };
    return {
        type: typeof value === "string" ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value),
        comment,
    };
}

/** The twin may offer what the real type rejects: `Extract<Color, "red">` is `never`. */
function accepts({ scope }: SideChecker, question: Question, type: ts.Type, literal: ts.Type): boolean {
    const bound =
        scope.getBaseConstraintOfType(type) ?? (type.flags & ts.TypeFlags.Instantiable ? scope.unknownType : type);
    return scope.checker.isTypeAssignableTo(literal, bound) || !!question.takesAnything?.(type);
}
