// The plain checker notes the literals that it drops. A request has already resolved its types there,
// so if none was dropped, the origin checker can have nothing to add and is not even made.
import ts from "typescript";
import type { UnionCache } from "../../upstream/scopes.ts";
import { hasSuggestTags } from "../suggest/tags.ts";
import { getLeaves, isRegularLiteral, patternFlags, openableFlags, wideFlags } from "./openTypes.ts";

export interface Absorption {
    isSeen: boolean;
    readonly strings: Set<string>;
    getPlainUnions?(): Iterable<ts.UnionType>;
}

type RemoveAt = (types: ts.Type[], index: number) => void;

const absorptions = new WeakMap<ts.Program, Absorption>();

export function getAbsorption(program: ts.Program): Absorption {
    let absorption = absorptions.get(program);
    if (!absorption) absorptions.set(program, (absorption = { isSeen: false, strings: new Set() }));
    return absorption;
}

export function attachAbsorption(program: ts.Program, role: unknown, getScope: () => UnionCache): Absorption {
    const absorption = getAbsorption(program);
    if (role === undefined) absorption.getPlainUnions = () => getScope().unionTypes.values();
    return absorption;
}

export function noteAbsorbed(stock: RemoveAt, absorption: Absorption): RemoveAt {
    return (types, index) => {
        const type = types[index];
        if (type.flags & patternFlags) absorption.isSeen = true;
        else if (isRegularLiteral(type)) {
            absorption.isSeen = true;
            if (typeof type.value === "string") absorption.strings.add(type.value);
        }
        stock(types, index);
    };
}

/** False only if the types that the plain checker has resolved so far have no origin literals. */
export function mayHaveOrigins(program: ts.Program): boolean {
    return getAbsorption(program).isSeen || hasSuggestTags(program);
}

/** Whether the origin checker could have an open type in place of this type of the plain checker's. */
export function mayBeOpen(type: ts.Type, program: ts.Program): boolean {
    const leaves = getLeaves(type);
    // A constraint may be an open union that nothing has resolved yet.
    const constraint = leaves.some(leaf => leaf.flags & ts.TypeFlags.Instantiable)
        ? program.getTypeChecker().getBaseConstraintOfType(type)
        : undefined;
    const flags = hasSuggestTags(program) ? openableFlags | ts.TypeFlags.Instantiable : wideFlags;
    return (
        mayHaveOrigins(program) &&
        [...leaves, ...(constraint ? getLeaves(constraint) : [])].some(leaf => leaf.flags & flags)
    );
}
