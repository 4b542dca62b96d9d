// Places in upstream that several sets of hooks name.

export const checker = "createTypeChecker";
export const flow = `${checker}/getFlowTypeOfReference`;

/** For a hook that acts in the origin checker and in the closed twin. */
export const side = { within: checker, when: ["sideChecker"] } as const;

/** The same, for a hook that reads attachments. */
export const attaching = { within: checker, when: ["sideChecker", "attachmentLookup"] } as const;

/** How often control flow makes a union. */
export const flowUnions = 13;

/** The functions that make a union of the types of values, and how often each does. */
export const valueUnions = {
    checkBinaryLikeExpressionWorker: 3,
    checkConditionalExpression: 1,
    checkArrayLiteral: 1,
    getReturnTypeFromBody: 3,
};

/** For a hook that acts in a side checker that serves requests. */
export const serving = { within: checker, when: ["requestState"] } as const;

/** For a hook that acts in a checker that is kept across edits. */
export const kept = { within: checker, when: ["checkerLifetime"] } as const;

/** For a hook that keeps a checker from marking the names that it meets as used. */
export const unmarking = [serving, { within: checker, when: ["closedTwin"] }] as const;
