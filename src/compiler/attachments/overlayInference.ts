// From one instance of a generic type to another, upstream infers by the type arguments. An overlay has the real ones,
// so `first(store.names)` would lose what the overlay has on `names`.
import ts from "typescript";
import { getPlainForm, mergeForms } from "../origins/plainForms.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getAttachmentsOfCopy } from "./copies.ts";
import { getOverlay } from "./overlays.ts";

type Types = readonly ts.Type[];

export function inferFromOverlay(stock: (source: ts.Type, target: ts.Type) => void, side: SideChecker): typeof stock {
    return (source, target) => {
        const mayLoseValues = getOverlay(source) && side.scope.couldContainTypeVariables(target);
        stock(mayLoseValues ? withValuesInTypeArguments(side, source, target) : source, target);
    };
}

function withValuesInTypeArguments(side: SideChecker, overlay: ts.Type, target: ts.Type): ts.Type {
    const { scope } = side;
    const { aliasSymbol, aliasTypeArguments } = overlay;
    if (aliasSymbol && aliasTypeArguments && aliasSymbol === target.aliasSymbol) {
        const generic = scope.checker.getDeclaredTypeOfSymbol(aliasSymbol);
        const parameters = scope.getSymbolLinks(aliasSymbol).typeParameters!;
        const inferred = inferTypeArguments(side, overlay, generic, parameters, aliasTypeArguments);
        return inferred === aliasTypeArguments ? overlay : scope.getTypeAliasInstantiation(aliasSymbol, inferred);
    }
    const generic = (overlay as ts.TypeReference).target;
    if (!generic?.typeParameters || generic !== (target as ts.TypeReference).target) return overlay;
    const real = scope.checker.getTypeArguments(overlay as ts.TypeReference);
    const inferred = inferTypeArguments(side, overlay, generic, generic.typeParameters, real);
    return inferred === real ? overlay : scope.createTypeReference(generic, inferred);
}

/** Each real type argument, with the values that the overlay has where its parameter is used. */
function inferTypeArguments(
    side: SideChecker,
    overlay: ts.Type,
    generic: ts.Type,
    parameters: Types,
    real: Types,
): Types {
    const { scope, typesBeingLaid } = side;
    if (typesBeingLaid.has(overlay)) return real;
    const { members, callSignatures, constructSignatures, indexInfos } = scope.resolveStructuredTypeMembers(overlay);
    const copies = new Map([...members!].filter(([, member]) => getAttachmentsOfCopy(member).length));
    const shape = scope.createAnonymousType(undefined, copies, callSignatures!, constructSignatures!, indexInfos!);
    const { inferences } = scope.createInferenceContext(parameters, undefined, 0);
    typesBeingLaid.add(overlay);
    scope.inferTypes(inferences, shape, generic);
    typesBeingLaid.delete(overlay);
    return ts.sameMap(real, (argument, index) => {
        const { candidates = [], contraCandidates = [] } = inferences.at(index) ?? {};
        const plain = getPlainForm(argument, side);
        const alike = [...candidates, ...contraCandidates].filter(each => getPlainForm(each, side) === plain);
        return mergeForms(side, plain, [argument, ...alike]);
    });
}
