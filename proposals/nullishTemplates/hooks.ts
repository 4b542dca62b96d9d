import type { Proposal } from "../../src/patch/proposal.ts";

export const options: Proposal["options"] = [
    {
        name: "noNullishTemplates",
        type: "boolean",
        description: "Report a placeholder of a template that may be 'null' or 'undefined'.",
    },
];

export const messages: Proposal["messages"] = {
    nullishPlaceholder: {
        code: 99001,
        category: "Error",
        text: "A placeholder of type '{0}' may be written as 'null' or 'undefined'.",
    },
};

export const hooks: Proposal["hooks"] = [
    {
        why: "Each template that has no tag is checked here.",
        within: "createTypeChecker",
        wrap: "checkTemplateExpression",
        with: "placeholders.checkPlaceholders",
        given: [{ scope: "PlaceholderScope" }],
    },
];
