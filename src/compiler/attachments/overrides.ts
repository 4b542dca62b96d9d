// An entry with `@override` holds in place of the built-in values, and of those that its member inherits.
import ts from "typescript";
import { getOpenType, isOpen, type Recipe } from "../origins/openTypes.ts";
import { getAllLiterals } from "../origins/originSets.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import type { Attachment, Attachments } from "./attachment.ts";

/** Of the attachments that meet at one place, those that no other overrides. */
export function withoutOverridden(side: SideChecker, attachments: Attachments): Attachments {
    const overriding = attachments.filter(({ marks }) => marks?.overrides);
    return attachments.filter(each => !overriding.some(other => overrides(side, other, each)));
}

function overrides({ scope }: SideChecker, winner: Attachment, other: Attachment): boolean {
    // A built-in value never takes the place of the user's.
    if (winner.marks!.isBuiltIn !== !!other.marks?.isBuiltIn) return !winner.marks!.isBuiltIn;
    if (winner.marks!.isBuiltIn && !other.marks!.overrides) return true;
    const getOwner = ({ subject }: Attachment): ts.Type =>
        scope.checker.getDeclaredTypeOfSymbol(scope.getMergedSymbol(subject.symbol!));
    return winner.isOwner && !(other.isOwner && scope.hasBaseType(getOwner(other), getOwner(winner)));
}

/** An entry that overrides the keys of a dictionary also drops what others say of single keys, such as `"Set-Cookie"`. */
export function withoutOverriddenKeys(side: SideChecker, attachments: Attachments): Attachments {
    const overriding = attachments.filter(({ marks, path }) => marks?.overrides && path[0].kind === "key");
    return attachments.filter(each => !overriding.some(other => overrides(side, other, each)));
}

/** Whether the literals that the base's own declaration has, as in `on(event: "error" | string)`, must go too. */
export function dropsDeclaredLiterals(attachments: Attachments): boolean {
    return attachments.some(({ marks, isOwner }) => isOwner && marks!.overrides && !marks!.isBuiltIn);
}

const withoutBuiltIns: Recipe = {
    key: "withoutBuiltIns",
    derive(inputs, side) {
        const { literals, isCut } = getAllLiterals(side, inputs);
        return { literals: literals.filter(({ marks }) => !marks?.isBuiltIn), isCut };
    },
};

/** The wide type, less the overridden literals that it has already. An instance of a parameter has those of its target. */
export function dropOverriddenLiterals(side: SideChecker, wide: ts.Type, attachments: Attachments): ts.Type {
    if (!isOpen(wide) || !attachments.some(({ marks }) => marks?.overrides)) return wide;
    return dropsDeclaredLiterals(attachments)
        ? wide.plainForm
        : getOpenType(side, wide.plainForm, [wide], withoutBuiltIns);
}
