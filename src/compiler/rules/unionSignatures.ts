// Of signatures that look alike in a union of functions, upstream keeps the parameters of the first.
import ts from "typescript";
import { compareNodes } from "../origins/joins.ts";
import { getPlainForm, mergeForms } from "../origins/plainForms.ts";
import type { SideChecker } from "../origins/sideChecker.ts";

type CreateUnionSignature = (first: ts.Signature, all: readonly ts.Signature[]) => ts.Signature;

/** On `Mail | Pager`, `send("|")` suggests what either `send` does. */
export function mergeParameters(stock: CreateUnionSignature, side: SideChecker): CreateUnionSignature {
    const { scope } = side;
    return (first, all) => {
        const inOrder = [...all].sort((one, other) => compareNodes(one.declaration, other.declaration));
        const parameters = ts.sameMap(first.parameters, (parameter, index) => {
            const type = scope.checker.getTypeOfSymbol(parameter);
            const plain = getPlainForm(type, side);
            const forms = inOrder
                .flatMap(signature => signature.parameters[index] ?? [])
                .map(symbol => scope.checker.getTypeOfSymbol(symbol))
                .filter(form => getPlainForm(form, side) === plain);
            const merged = mergeForms(side, plain, forms);
            return merged === type ? parameter : scope.createSymbolWithType(parameter, merged);
        });
        return Object.assign(stock(first, all), { parameters });
    };
}
