import type ts from "typescript";
import type { Origins } from "../origins/sideChecker.ts";
import { combineValues } from "./unions.ts";

/** To upstream, `Color` and `string` are the same candidate, so the one that it picks is arbitrary. */
export function mergeCandidates(stock: (candidates: readonly ts.Type[]) => ts.Type, origins: Origins): typeof stock {
    return candidates => combineValues(origins, stock(candidates), candidates);
}
