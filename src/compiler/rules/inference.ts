import type ts from "typescript";
import type { SideChecker } from "../origins/sideChecker.ts";
import { combineValues } from "./unions.ts";

/** To upstream, `Color` and `string` are the same candidate, so the one that it picks is arbitrary. */
export function mergeCandidates(stock: (candidates: readonly ts.Type[]) => ts.Type, side: SideChecker): typeof stock {
    return candidates => combineValues(side, stock(candidates), candidates);
}
