// A conditional type takes the branch that the plain form takes. Where the result is wide, each literal goes through the test.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { applyToEachLiteral, withDerivedOrigins } from "./eachLiteral.ts";
import type { Origins } from "../origins/origins.ts";
import { getLeaves, isOpen, type Recipe } from "../origins/openTypes.ts";

type CanTailRecurse = (type: ts.Type, mapper: ts.TypeMapper | undefined) => boolean;

export function testEachLiteral(stock: CheckerScope["getConditionalType"], origins: Origins): typeof stock {
    const { scope } = origins;
    return (root, mapper, forConstraint, aliasSymbol, aliasTypeArguments) => {
        const outer = origins.isTestingEachLiteral;
        const isTesting = (origins.isTestingEachLiteral = !!mapper && distributesOverOpenType(origins, root, mapper));
        const result = stock(root, mapper, forConstraint, aliasSymbol, aliasTypeArguments);
        origins.isTestingEachLiteral = outer;
        return !isTesting
            ? result
            : withDerivedOrigins(
                  origins,
                  result,
                  root.outerTypeParameters!.map(parameter => scope.getMappedType(parameter, mapper)),
                  testedBy(root),
              );
    };
}

/** Upstream evaluates a conditional type in tail position in a loop, where `testEachLiteral` would not see it. */
export function leaveLoopForOpenTypes(stock: CanTailRecurse, origins: Origins): CanTailRecurse {
    return (type, mapper) => {
        const { root, mapper: own } = type as ts.ConditionalType;
        const mustLeave =
            !origins.isTestingEachLiteral &&
            mapper &&
            type.flags & ts.TypeFlags.Conditional &&
            distributesOverOpenType(origins, root, origins.scope.combineTypeMappers(own, mapper));
        return !mustLeave && stock(type, mapper);
    };
}

function distributesOverOpenType(origins: Origins, root: ts.ConditionalRoot, mapper: ts.TypeMapper): boolean {
    return (
        origins.openTypes.size > 0 &&
        root.isDistributive &&
        !!root.outerTypeParameters?.includes(root.checkType) &&
        getLeaves(origins.scope.getMappedType(root.checkType, mapper)).some(isOpen)
    );
}

function testedBy(root: ts.ConditionalRoot): Recipe {
    const parameters = root.outerTypeParameters!;
    const checked = parameters.indexOf(root.checkType);
    return {
        key: `conditional${ts.getNodeId(root.node)}`,
        derive: (typeArguments, origins) =>
            applyToEachLiteral(origins, typeArguments[checked], member => {
                const mapper = origins.scope.createTypeMapper(
                    parameters,
                    typeArguments.map((argument, index) => (index === checked ? member : argument)),
                );
                return origins.scope.getConditionalType(root, mapper, false);
            }),
    };
}
