// `"center" | (string & {})` absorbs nothing, and stock completes it. But it takes a typo as silently as an open union does.
import ts from "typescript";
import { getAbsorption } from "../../compiler/origins/absorption.ts";
import type { Origins } from "../../compiler/origins/origins.ts";
import { getAllLiterals, getOriginSet, type OriginSet } from "../../compiler/origins/originSets.ts";
import { getMembers } from "../../compiler/origins/openTypes.ts";

function isStringIntersection(type: ts.Type): boolean {
    return type.isIntersection() && type.types.some(member => member.flags & ts.TypeFlags.String);
}

/** The strings that stand beside the workaround in any union that the plain checker has made so far. */
export function getStringsBesideWorkarounds(program: ts.Program): Set<string> {
    const strings = new Set<string>();
    for (const { objectFlags, types } of getAbsorption(program).getPlainUnions?.() ?? []) {
        if (!(objectFlags & ts.InternalObjectFlags.ContainsIntersections) || !types.some(isStringIntersection))
            continue;
        for (const member of types) if (member.isStringLiteral()) strings.add(member.value);
    }
    return strings;
}

/** The types' origin literals, and those that stand beside the workaround. */
export function getOpenLiterals(origins: Origins, types: readonly ts.Type[]): OriginSet {
    const { checker, stringType, getBaseConstraintOfType } = origins.scope;
    const members = types.flatMap(type => getMembers(getBaseConstraintOfType(type) ?? type));
    const hasWorkaround = members.some(
        member => isStringIntersection(member) && checker.isTypeAssignableTo(stringType, member),
    );
    return hasWorkaround ? getAllLiterals(origins, types) : getOriginSet(origins, types);
}
