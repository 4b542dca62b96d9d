// A conditional type takes the branch that the plain form takes. Where the result is wide, each literal goes through the test.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { approximate } from "../origins/approximation.ts";
import { applyToEachLiteral, withDerivedOrigins } from "./eachLiteral.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";
import { getLeaves, isOpen, type Recipe } from "../origins/openTypes.ts";

type CanTailRecurse = (type: ts.Type, mapper: ts.TypeMapper | undefined) => boolean;

export function testEachLiteral(stock: CheckerScope["getConditionalType"], side: SideChecker): typeof stock {
    return (root, mapper, forConstraint, aliasSymbol, aliasTypeArguments) => {
        const outer = side.isTestingEachLiteral;
        const isTesting = !!mapper && distributesOverOpenType(side, root, mapper);
        const approximating = mapper && approximateTested(side, root, mapper);
        side.isTestingEachLiteral = isTesting;
        let result: ts.Type;
        try {
            result = stock(root, approximating, forConstraint, aliasSymbol, aliasTypeArguments);
        } finally {
            side.isTestingEachLiteral = outer;
        }
        if (!isTesting) return result;
        // Each literal passes a test against an open type, though a closed one would reject most.
        const isTestExact = !getLeaves(root.extendsType).some(isOpen);
        const inputs = root.outerTypeParameters!.map(parameter =>
            side.scope.getMappedType(parameter, isTestExact && parameter === root.checkType ? mapper : approximating!),
        );
        return withDerivedOrigins(side, result, inputs, testedBy(side, root));
    };
}

/** An open type that takes part in the test carries its literals down the branch of the wide type, whatever theirs is. */
function approximateTested(side: SideChecker, root: ts.ConditionalRoot, mapper: ts.TypeMapper): ts.TypeMapper {
    const { scope } = side;
    if (side.openTypes.size === 0) return mapper;
    let result = mapper;
    for (const parameter of root.outerTypeParameters ?? []) {
        const argument = scope.getMappedType(parameter, mapper);
        const isTested =
            getLeaves(argument).some(isOpen) && scope.isTypeParameterPossiblyReferenced(parameter, root.node.checkType);
        if (isTested) result = scope.prependTypeMapping(parameter, approximate(side, argument), result);
    }
    return result;
}

/** Upstream evaluates a conditional type in tail position in a loop, where `testEachLiteral` would not see it. */
export function leaveLoopForOpenTypes(stock: CanTailRecurse, side: SideChecker): CanTailRecurse {
    return (type, mapper) => {
        const { root, mapper: own } = type as ts.ConditionalType;
        const mustLeave =
            !side.isTestingEachLiteral &&
            mapper &&
            type.flags & ts.TypeFlags.Conditional &&
            distributesOverOpenType(side, root, side.scope.combineTypeMappers(own, mapper));
        return !mustLeave && stock(type, mapper);
    };
}

function distributesOverOpenType(side: SideChecker, root: ts.ConditionalRoot, mapper: ts.TypeMapper): boolean {
    return (
        side.openTypes.size > 0 &&
        root.isDistributive &&
        !!root.outerTypeParameters?.includes(root.checkType) &&
        getLeaves(side.scope.getMappedType(root.checkType, mapper)).some(isOpen)
    );
}

function testedBy(side: SideChecker, root: ts.ConditionalRoot): Recipe {
    const parameters = root.outerTypeParameters!;
    const checked = parameters.indexOf(root.checkType);
    return {
        key: `conditional${getSyntaxId(side, root.node)}`,
        derive: typeArguments =>
            applyToEachLiteral(side, typeArguments[checked], member => {
                const mapper = side.scope.createTypeMapper(
                    parameters,
                    typeArguments.map((argument, index) => (index === checked ? member : argument)),
                );
                return side.scope.getConditionalType(root, mapper, false);
            }),
    };
}
