// Upstream joins the properties or results of a union's members in the order in which it first met those members,
// which depends on earlier requests. So such a join is read in the order in which its inputs were written.
import ts from "typescript";
import { getMembers, isOpen, type OpenType, type Recipe } from "./openTypes.ts";
import { compareValues } from "./compareValues.ts";

export const unorderedJoin: Recipe = { key: "join" };

/** How far down its inputs a type's node is looked for. */
const maxDepth = 20;

export function getInputsInOrder({ recipe, originInputs }: OpenType): readonly ts.Type[] {
    if (recipe?.alias) return [originInputs[0]];
    // The join under a written union has the order of that union's type parameters.
    if (recipe?.written) return originInputs.flatMap(input => (isUnorderedJoin(input) ? input.originInputs : input));
    if (recipe !== unorderedJoin) return originInputs;
    return originInputs
        .map(type => ({ type, node: getOriginNode(type), least: getLeastMember(type) }))
        .sort((first, second) => compareNodes(first.node, second.node) || compareValues(first.least, second.least))
        .map(({ type }) => type);
}

function isUnorderedJoin(type: ts.Type): type is OpenType {
    return isOpen(type) && type.recipe === unorderedJoin;
}

/** The union, tag or enum member that the type's first literals come from. */
function getOriginNode(type: ts.Type | undefined, depth = 0): ts.Node | undefined {
    if (!type || depth > maxDepth) return undefined;
    if (!isOpen(type)) return (type.aliasSymbol ?? type.symbol)?.declarations?.[0];
    return type.recipe?.written ?? type.recipe?.attached ?? getOriginNode(type.originInputs[0], depth + 1);
}

function getLeastMember(type: ts.Type): ts.Type {
    return getMembers(type).reduce((least, member) => (compareValues(member, least) < 0 ? member : least));
}

/** By file name, and then by position. What has no node comes last. */
export function compareNodes(first: ts.Node | undefined, second: ts.Node | undefined): number {
    if (!first || !second) return Number(!first) - Number(!second);
    const [a, b] = [first, second].map(node => ts.getSourceFileOfNode(node).fileName);
    return Number(a > b) - Number(a < b) || first.pos - second.pos;
}
