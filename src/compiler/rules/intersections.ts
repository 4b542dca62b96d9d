import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceLeaves } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getPlainForms, groupByPlainForm, mergeForms } from "../origins/plainForms.ts";
import { addOrigins, getLeaves, isOpen, sharesDomain, openableFlags, wideFlags } from "../origins/openTypes.ts";

/** An intersection is stock's intersection of the plain forms. Each wide type in it gets the operands' literals that fit it. */
export function keepOperandOrigins(stock: CheckerScope["getIntersectionType"], side: SideChecker): typeof stock {
    return (types, flags, aliasSymbol, aliasTypeArguments) => {
        const plainTypes = getPlainForms(types, side);
        const intersection = stock(plainTypes, flags, aliasSymbol, aliasTypeArguments);
        if (plainTypes === types) return intersection;
        const leaves = types.flatMap(getLeaves);
        const open = leaves.filter(isOpen);
        const forms = groupByPlainForm(side, leaves);
        return replaceLeaves(side, intersection, leaf => {
            if (!(leaf.flags & openableFlags)) return mergeForms(side, leaf, forms.get(leaf) ?? []);
            // `any` swallows the other operands, so their literals say nothing about it.
            const inputs =
                leaf.flags & wideFlags ? open.filter(input => sharesDomain(input, leaf)) : (forms.get(leaf) ?? []);
            return addOrigins(side, leaf, inputs);
        });
    };
}
