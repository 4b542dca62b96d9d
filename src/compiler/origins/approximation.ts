// A closed union is taken apart, so each result knows which literal it came from. An open type goes in whole, and the
// results get every literal. Such a set is marked, and the editor offers of it only what the closed twin confirms.
import type ts from "typescript";
import { replaceLeaves } from "./members.ts";
import { getOpenType, isOpen, type Recipe } from "./openTypes.ts";
import type { Origins } from "./sideChecker.ts";

const approximated: Recipe = { key: "approximate", isApproximate: true };

export function approximate(origins: Origins, type: ts.Type): ts.Type {
    return replaceLeaves(origins, type, leaf =>
        isOpen(leaf) && !leaf.isApproximate ? getOpenType(origins, leaf.plainForm, [leaf], approximated) : leaf,
    );
}
