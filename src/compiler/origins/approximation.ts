// A closed union is taken apart, so each result knows which literal it came from. An open type goes in whole, and the
// results get every literal. Such a set is marked, and the editor offers of it only what the closed twin confirms.
import type ts from "typescript";
import { replaceLeaves } from "./members.ts";
import { getOpenType, isOpen, type Recipe } from "./openTypes.ts";
import type { SideChecker } from "./sideChecker.ts";

const approximated: Recipe = { key: "approximate", isApproximate: true, keepsAlias: true };

export function approximate(side: SideChecker, type: ts.Type): ts.Type {
    return replaceLeaves(side, type, leaf =>
        isOpen(leaf) && !leaf.isApproximate ? getOpenType(side, leaf.plainForm, [leaf], approximated) : leaf,
    );
}
