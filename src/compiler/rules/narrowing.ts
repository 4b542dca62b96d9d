// Control flow takes literals away from a wide type and gives them back. It never adds one that was merely compared with.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers, replaceWideTypes } from "../origins/members.ts";
import type { Origins } from "../origins/sideChecker.ts";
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
    derive([previous, dropped], origins) {
        const { base, keys } = getDropped(previous);
        for (const literal of getLiterals(dropped)) keys.set(getValueKey(literal), literal);
        return filterSet(getAllLiterals(origins, [base]), literal => !keys.has(getValueKey(literal)));
    },
};

export function narrowByEquality(stock: NarrowByEquality, origins: Origins): NarrowByEquality {
    return (type, operator, value, assumeTrue) => {
        const narrowed = stock(type, operator, value, assumeTrue);
        const isEqual =
            assumeTrue ===
            (operator === ts.SyntaxKind.EqualsEqualsToken || operator === ts.SyntaxKind.EqualsEqualsEqualsToken);
        if (isEqual) return withOriginsOf(origins, type, narrowed);
        const valueType = getMembers(narrowed).some(isOpen) ? origins.scope.getTypeOfExpression(value) : undefined;
        return valueType && valueType.flags & literalFlags ? drop(origins, narrowed, [valueType]) : narrowed;
    };
}

export function narrowBySwitch(stock: NarrowBySwitch, origins: Origins): NarrowBySwitch {
    return (type, clauses) => {
        const narrowed = withOriginsOf(origins, type, stock(type, clauses));
        if (!getMembers(narrowed).some(isOpen)) return narrowed;
        const { switchStatement, clauseStart, clauseEnd } = clauses;
        const hasDefault =
            clauseStart === clauseEnd ||
            switchStatement.caseBlock.clauses.slice(clauseStart, clauseEnd).some(ts.isDefaultClause);
        const others = hasDefault
            ? origins.scope
                  .getSwitchClauseTypes(switchStatement)
                  .filter((_, index) => index < clauseStart || index >= clauseEnd)
            : [];
        return drop(origins, narrowed, others);
    };
}

export function narrowByTruthiness(
    stock: (type: ts.Type, facts: ts.TypeFacts) => ts.Type,
    origins: Origins,
): typeof stock {
    const { scope } = origins;
    return (type, facts) =>
        facts === ts.TypeFacts.Truthy
            ? drop(origins, stock(type, facts), [scope.emptyStringType, scope.zeroType, scope.zeroBigIntType])
            : stock(type, facts);
}

export function narrowByTypeof(stock: (type: ts.Type, name: string) => ts.Type, origins: Origins): typeof stock {
    return (type, name) => (isOpen(type) ? withOriginsOf(origins, type, stock(type, name)) : stock(type, name));
}

export function narrowByCandidate(stock: NarrowByCandidate, origins: Origins): NarrowByCandidate {
    return (type, candidate, assumeTrue, checkDerived) => {
        const plain = getPlainForm(type, origins);
        // Upstream has a shortcut for a guard of the very same type.
        const isSame = plain === getPlainForm(candidate, origins);
        if (isSame && assumeTrue) return mergeForms(origins, plain, [type, candidate]);
        const narrowed = stock(type, isSame ? type : candidate, assumeTrue, checkDerived);
        return assumeTrue
            ? addOriginsOf(origins, [type, candidate], narrowed)
            : drop(origins, narrowed, getMembers(candidate));
    };
}

/** Where branches meet, a wide type has its declared literals, but for those that every branch has ruled out. */
export function joinBranches(
    stock: CheckerScope["getUnionType"],
    origins: Origins,
    declaredType: ts.Type,
): typeof stock {
    return (types, reduction) =>
        replaceMembers(origins, stock(types, reduction), member => {
            if (!isOpen(member)) return member;
            const branches = types.flatMap(getMembers);
            const forms = branches.filter(branch => withoutOrigins(branch) === member.plainForm);
            const declared = getMembers(declaredType).find(type => withoutOrigins(type) === member.plainForm);
            if (!declared) return mergeForms(origins, member.plainForm, forms);
            // A branch that has become `never` or a literal was narrowed, and the join undoes that.
            const wasNarrowed = branches.some(branch => branch.flags & (ts.TypeFlags.Never | literalFlags));
            if (!wasNarrowed && forms.every(form => form === forms[0])) return forms[0];
            const [dropped, ...others] = forms.map(form => getDropped(form, declared).keys);
            for (const literal of branches) if (literal.isLiteral()) dropped.delete(getValueKey(literal));
            return drop(
                origins,
                declared,
                [...dropped].filter(([key]) => others.every(keys => keys.has(key))).map(([, literal]) => literal),
            );
        });
}

function drop(origins: Origins, type: ts.Type, types: readonly ts.Type[]): ts.Type {
    const { scope } = origins;
    return replaceMembers(origins, type, member => {
        const literals = isOpen(member)
            ? types.filter(literal => literal.flags & literalFlags && sharesDomain(literal, member))
            : [];
        return literals.length
            ? getOpenType(
                  origins,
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
function withOriginsOf(origins: Origins, original: ts.Type, narrowed: ts.Type): ts.Type {
    return narrowed === original
        ? narrowed
        : addOriginsOf(origins, [original], replaceWideTypes(origins, narrowed, withoutOrigins));
}

function addOriginsOf(origins: Origins, sources: readonly ts.Type[], narrowed: ts.Type): ts.Type {
    const open = sources.flatMap(getLeaves).filter(isOpen);
    return !open.length
        ? narrowed
        : replaceWideTypes(origins, narrowed, wide =>
              addOrigins(
                  origins,
                  wide,
                  open.filter(source =>
                      wide.flags & wideFlags ? sharesDomain(source, wide) : source.plainForm === withoutOrigins(wide),
                  ),
              ),
          );
}
