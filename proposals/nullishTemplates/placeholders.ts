import ts from "typescript";
import type { PlaceholderScope } from "./scopes.ts";

type CheckTemplate = (node: ts.TemplateExpression) => ts.Type;

export function checkPlaceholders(stock: CheckTemplate, getScope: () => PlaceholderScope): CheckTemplate {
    return node => {
        const { compilerOptions, Diagnostics, getTypeOfExpression, maybeTypeOfKind, typeToString, error } = getScope();
        const result = stock(node);
        // A tag gets the values themselves.
        if (!compilerOptions.noNullishTemplates || ts.isTaggedTemplateExpression(node.parent)) return result;
        for (const { expression } of node.templateSpans) {
            const type = getTypeOfExpression(expression);
            if (maybeTypeOfKind(type, ts.TypeFlags.Null) || maybeTypeOfKind(type, ts.TypeFlags.Undefined))
                error(expression, Diagnostics.nullishPlaceholder, typeToString(type));
        }
        return result;
    };
}
