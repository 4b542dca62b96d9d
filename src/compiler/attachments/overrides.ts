// An entry with `@override` holds in place of the built-in values, and of those that its member inherits.
import ts from "typescript";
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
    const getOwner = ({ subject }: Attachment): ts.Type =>
        scope.checker.getDeclaredTypeOfSymbol(scope.getMergedSymbol(subject.symbol!));
    return winner.isOwner && !(other.isOwner && scope.hasBaseType(getOwner(other), getOwner(winner)));
}

/** Whether the literals that the base's own declaration has, as in `on(event: "error" | string)`, must go too. */
export function dropsDeclaredLiterals(attachments: Attachments): boolean {
    return attachments.some(({ marks, isOwner }) => isOwner && marks!.overrides && !marks!.isBuiltIn);
}
