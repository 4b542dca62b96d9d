import { aliasEditHooks, aliasHooks } from "./aliases.ts";
import { checkerHooks } from "./checkers.ts";
import type { Hook } from "./hook.ts";
import { lifetimeHooks } from "./lifetime.ts";
import { originHooks } from "./origins.ts";
import { overloadHooks } from "./overloads.ts";
import { serviceHooks } from "./services.ts";
import { suggestHooks, suggestOriginHooks, suggestToolingHooks } from "./suggest.ts";
import { twinHooks } from "./twin.ts";

const role: Hook = {
    why: "One function makes the plain checker, the origin checker, its closed twin, and the checker of `@suggest` tags.",
    within: "createTypeChecker",
    parameter: "checkerRole",
};

/** `_tsc.js` gets no origin code at all: only what it takes to check and emit `@suggest` tags. */
export const tscHooks: readonly Hook[] = [role, ...suggestHooks];

export const libraryHooks: readonly Hook[] = [
    ...tscHooks,
    ...checkerHooks,
    ...lifetimeHooks,
    ...overloadHooks,
    ...originHooks,
    ...twinHooks,
    ...suggestOriginHooks,
    ...aliasEditHooks,
    ...suggestToolingHooks,
    ...serviceHooks,
    ...aliasHooks,
];
