// An open type is generic when its inputs are, as `` `on${T}` | string `` is, though its plain form is not.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { speculate } from "../origins/speculation.ts";
import { getOpenType, isOpen } from "../origins/openTypes.ts";
import { addDerived } from "./templates.ts";

export type Instantiate = (
    type: ts.Type,
    mapper: ts.TypeMapper,
    aliasSymbol?: ts.Symbol,
    aliasTypeArguments?: readonly ts.Type[],
) => ts.Type;

export function seeGenericInputs(stock: CheckerScope["couldContainTypeVariables"]): typeof stock {
    return type => (isOpen(type) && type.hasGenericInputs) || stock(type);
}

export function instantiateInputs(stock: Instantiate, side: SideChecker): Instantiate {
    const { scope } = side;
    return (type, mapper, aliasSymbol, aliasTypeArguments) => {
        if (!isOpen(type)) return stock(type, mapper, aliasSymbol, aliasTypeArguments);
        const plain = stock(type.plainForm, mapper, aliasSymbol, aliasTypeArguments);
        const inputs = !type.hasGenericInputs
            ? type.originInputs
            : speculate(side, () => ts.sameMap(type.originInputs, input => scope.instantiateType(input, mapper)))
                  .result;
        if (plain === type.plainForm) return getOpenType(side, plain, inputs, type.recipe);
        // Only a generic pattern gets here. It may have become several patterns, each of which takes what fits it.
        return addDerived(side, plain, inputs, type.recipe);
    };
}
