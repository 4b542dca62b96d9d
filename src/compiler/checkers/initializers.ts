// In `const props: Filled | Outlined = { … }`, the initializer narrows the variable to the members that it fits.
// With MUI's props, that comparison is most of a first request. Its outcome is a list of names, so checkers can share it.
import ts from "typescript";
import type { CheckerScope, InitializerScope, PlainScope } from "../../upstream/scopes.ts";
import { getLeaves, getMembers } from "../origins/openTypes.ts";
import type { Narrowing, RequestState } from "./requestState.ts";
import { getTypeNames } from "./typeNames.ts";

type GetTypeAtAssignment = (flow: { readonly node: ts.Node }) => ts.Type;

function isAnnotatedObject(node: ts.Node): node is ts.VariableDeclaration {
    return (
        ts.isVariableDeclaration(node) &&
        ts.isIdentifier(node.name) &&
        !!node.type &&
        !!node.initializer &&
        ts.isObjectLiteralExpression(node.initializer)
    );
}

function getMemberKeys(type: ts.Type): string[] | undefined {
    return getTypeNames(getMembers(type))?.map(({ key }) => key);
}

export function takeKnownNarrowing(
    stock: GetTypeAtAssignment,
    request: RequestState,
    getScope: () => InitializerScope,
): GetTypeAtAssignment {
    return flow => {
        const { node } = flow;
        if (!isAnnotatedObject(node)) return stock(flow);
        const { reference, declaredType, isMatchingReference, isReachableFlowNode } = getScope();
        const isNarrowed = declaredType.isUnion() && isMatchingReference(reference, node) && isReachableFlowNode(flow);
        const keys = isNarrowed ? getMemberKeys(declaredType) : undefined;
        const known = keys && request.assignment?.known.getNarrowing(node);
        if (!known || [...known.declared].sort().join() !== [...keys].sort().join()) return stock(flow);
        return request.side.scope.filterType(declaredType, member => known.kept.includes(getMemberKeys(member)![0]));
    };
}

function describe(declared: ts.Type, assigned: ts.Type, narrowed: ts.Type | undefined): Narrowing | undefined {
    // Upstream narrows by the constraint of `{ ...generic }` at some uses, and not at others.
    if (!narrowed || !getLeaves(assigned).every(({ flags }) => flags & ts.TypeFlags.Object)) return undefined;
    const [all, kept] = [declared, narrowed].map(getMemberKeys);
    return all && kept && { declared: all, kept };
}

/** Reads what the plain checker has cached, and asks it nothing. */
export function findNarrowing(
    scope: PlainScope,
    { symbol, initializer }: ts.VariableDeclaration,
): Narrowing | undefined {
    const declared = scope.getSymbolLinks(scope.getMergedSymbol(symbol!)).type;
    const assigned = scope.getNodeLinks(initializer!).resolvedType;
    return (
        declared && assigned && describe(declared, assigned, scope.cachedTypes.get(`A${declared.id},${assigned.id}`))
    );
}

export function computeNarrowing(
    scope: CheckerScope,
    { symbol, initializer }: ts.VariableDeclaration,
): Narrowing | undefined {
    const declared = scope.checker.getTypeOfSymbol(scope.getMergedSymbol(symbol!));
    const assigned = scope.getTypeOfInitializer(initializer!);
    return describe(declared, assigned, scope.getAssignmentReducedType(declared, assigned));
}
