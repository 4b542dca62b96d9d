import type { Hook } from "../../src/patch/hooks/hook.ts";

export const hooks: readonly Hook[] = [
    {
        why: "`Object.keys(x)` is `(keyof typeof x)[]`.",
        within: "createTypeChecker",
        wrap: "checkCallExpression",
        with: "keys.typeKeysByArgument",
        given: ["getNodeLinks", "checkExpressionCached", "getWidenedType", "getIndexType", "createArrayType"],
    },
    {
        why: "Upstream takes the result of a lone signature without a look at the arguments.",
        within: "createTypeChecker",
        wrap: "getQuickTypeOfExpression",
        with: "keys.skipQuickType",
    },
];
