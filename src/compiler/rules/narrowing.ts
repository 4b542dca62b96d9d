// Control flow takes literals away from a wide type and gives them back. It never adds one that was merely compared with.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers, replaceWideTypes } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { filterSet, getAllLiterals, getValueKey } from "../origins/originSets.ts";
import { getPlainForm, mergeForms } from "../origins/plainForms.ts";
import {
    addOrigins,
    getLeaves,
    getMembers,
    getOpenType,
    withoutOrigins,
    isOpen,
    literalFlags,
    type Recipe,
    sharesDomain,
    wideFlags,
} from "../origins/openTypes.ts";

type NarrowByEquality = (type: ts.Type, operator: ts.SyntaxKind, value: ts.Expression, assumeTrue: boolean) => ts.Type;
type NarrowBySwitch = (
    type: ts.Type,
    clauses: { switchStatement: ts.SwitchStatement; clauseStart: number; clauseEnd: number },
) => ts.Type;
type NarrowByCandidate = (type: ts.Type, candidate: ts.Type, assumeTrue: boolean, checkDerived: boolean) => ts.Type;

/** Inputs: an open type, and the literals to leave out. Each step of a narrowing points to the step before. */
const without: Recipe = {
    key: "without",
    derive([previous, dropped], side) {
        const { base, keys } = getDropped(previous);
        for (const literal of getLiterals(dropped)) keys.set(getValueKey(literal), literal);
        return filterSet(getAllLiterals(side, [base]), literal => !keys.has(getValueKey(literal)));
    },
};

export function narrowByEquality(stock: NarrowByEquality, side: SideChecker): NarrowByEquality {
    return (type, operator, value, assumeTrue) => {
        const narrowed = stock(type, operator, value, assumeTrue);
        const isEqual =
            assumeTrue ===
            (operator === ts.SyntaxKind.EqualsEqualsToken || operator === ts.SyntaxKind.EqualsEqualsEqualsToken);
        if (isEqual) return withOriginsOf(side, type, narrowed);
        const valueType = getMembers(narrowed).some(isOpen) ? side.scope.getTypeOfExpression(value) : undefined;
        return valueType && valueType.flags & literalFlags ? drop(side, narrowed, [valueType]) : narrowed;
    };
}

export function narrowBySwitch(stock: NarrowBySwitch, side: SideChecker): NarrowBySwitch {
    return (type, clauses) => {
        const narrowed = withOriginsOf(side, type, stock(type, clauses));
        if (!getMembers(narrowed).some(isOpen)) return narrowed;
        const { switchStatement, clauseStart, clauseEnd } = clauses;
        const hasDefault =
            clauseStart === clauseEnd ||
            switchStatement.caseBlock.clauses.slice(clauseStart, clauseEnd).some(ts.isDefaultClause);
        const others = hasDefault
            ? side.scope
                  .getSwitchClauseTypes(switchStatement)
                  .filter((_, index) => index < clauseStart || index >= clauseEnd)
            : [];
        return drop(side, narrowed, others);
    };
}

export function narrowByTruthiness(
    stock: (type: ts.Type, facts: ts.TypeFacts) => ts.Type,
    side: SideChecker,
): typeof stock {
    const { scope } = side;
    return (type, facts) =>
        facts === ts.TypeFacts.Truthy
            ? drop(side, stock(type, facts), [scope.emptyStringType, scope.zeroType, scope.zeroBigIntType])
            : stock(type, facts);
}

export function narrowByTypeof(stock: (type: ts.Type, name: string) => ts.Type, side: SideChecker): typeof stock {
    return (type, name) => (isOpen(type) ? withOriginsOf(side, type, stock(type, name)) : stock(type, name));
}

export function narrowByCandidate(stock: NarrowByCandidate, side: SideChecker): NarrowByCandidate {
    return (type, candidate, assumeTrue, checkDerived) => {
        const plain = getPlainForm(type, side);
        // Upstream has a shortcut for a guard of the very same type.
        const isSame = plain === getPlainForm(candidate, side);
        if (isSame && assumeTrue) return mergeForms(side, plain, [type, candidate]);
        const narrowed = stock(type, isSame ? type : candidate, assumeTrue, checkDerived);
        return assumeTrue
            ? addOriginsOf(side, [type, candidate], narrowed)
            : drop(side, narrowed, getMembers(candidate));
    };
}

/** Where branches meet, a wide type has its declared literals, but for those that every branch has ruled out. */
export function joinBranches(
    stock: CheckerScope["getUnionType"],
    side: SideChecker,
    declaredType: ts.Type,
): typeof stock {
    return (types, reduction) =>
        replaceMembers(side, stock(types, reduction), member => {
            if (!isOpen(member)) return member;
            const branches = types.flatMap(getMembers);
            const forms = branches.filter(branch => withoutOrigins(branch) === member.plainForm);
            const declared = getMembers(declaredType).find(type => withoutOrigins(type) === member.plainForm);
            if (!declared) return mergeForms(side, member.plainForm, forms);
            // A branch that has become `never` or a literal was narrowed, and the join undoes that.
            const wasNarrowed = branches.some(branch => branch.flags & (ts.TypeFlags.Never | literalFlags));
            if (!wasNarrowed && forms.every(form => form === forms[0])) return forms[0];
            const [dropped, ...others] = forms.map(form => getDropped(form, declared).keys);
            for (const literal of branches) if (literal.isLiteral()) dropped.delete(getValueKey(literal));
            return drop(
                side,
                declared,
                [...dropped].filter(([key]) => others.every(keys => keys.has(key))).map(([, literal]) => literal),
            );
        });
}

function drop(side: SideChecker, type: ts.Type, types: readonly ts.Type[]): ts.Type {
    const { scope } = side;
    return replaceMembers(side, type, member => {
        const literals = isOpen(member)
            ? types.filter(literal => literal.flags & literalFlags && sharesDomain(literal, member))
            : [];
        return literals.length
            ? getOpenType(
                  side,
                  withoutOrigins(member),
                  [member, scope.getUnionType(literals.map(scope.getRegularTypeOfLiteralType))],
                  without,
              )
            : member;
    });
}

/** Follows a narrowing back to the type that it started from, or as far as `declared`. */
function getDropped(type: ts.Type, declared?: ts.Type): { base: ts.Type; keys: Map<string | number, ts.LiteralType> } {
    const keys = new Map<string | number, ts.LiteralType>();
    let base = type;
    for (; base !== declared && isOpen(base) && base.recipe === without; base = base.originInputs[0]) {
        for (const literal of getLiterals(base.originInputs[1])) keys.set(getValueKey(literal), literal);
    }
    return { base, keys };
}

function getLiterals(type: ts.Type): ts.LiteralType[] {
    return getMembers(type).filter(member => member.isLiteral());
}

/** After `text === color`, upstream gives `text` the other side's wide type. It keeps its own literals. */
function withOriginsOf(side: SideChecker, original: ts.Type, narrowed: ts.Type): ts.Type {
    return narrowed === original
        ? narrowed
        : addOriginsOf(side, [original], replaceWideTypes(side, narrowed, withoutOrigins));
}

function addOriginsOf(side: SideChecker, inputs: readonly ts.Type[], narrowed: ts.Type): ts.Type {
    const open = inputs.flatMap(getLeaves).filter(isOpen);
    return !open.length
        ? narrowed
        : replaceWideTypes(side, narrowed, wide =>
              addOrigins(
                  side,
                  wide,
                  open.filter(input =>
                      wide.flags & wideFlags ? sharesDomain(input, wide) : input.plainForm === withoutOrigins(wide),
                  ),
              ),
          );
}
