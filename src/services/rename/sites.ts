// The places that a rename changes, and how the new value is spelt at each.
import ts from "typescript";
import { isMember } from "../../compiler/docComments.ts";
import { getTextOfValue, isLiteralNode } from "../../compiler/literalNodes.ts";
import { isShorthand } from "../mentions/mention.ts";
import type { Form, Site } from "../pipeline/renamePlan.ts";
import { escapeInQuotes } from "../quoting.ts";

/** Nothing for a name that cannot take quotes, such as that of an export. */
export function toSite(node: ts.Node, span: ts.DocumentSpan, preferences: ts.UserPreferences): Site | undefined {
    const form = getForm(node, preferences);
    const { parent } = node;
    const owner = ts.isPropertyAccessExpression(parent) ? parent.expression : ts.isQualifiedName(parent) && parent.left;
    const dot = owner && form?.kind === "access" ? ts.skipTrivia(node.getSourceFile().text, owner.end) : undefined;
    const quotedSpan = dot === undefined ? span.textSpan : ts.createTextSpanFromBounds(dot, node.end);
    return form && { ...span, form, quotedSpan, oldText: getTextOfValue(node)! };
}

function getForm(node: ts.Node, preferences: ts.UserPreferences): Form | undefined {
    const file = node.getSourceFile();
    const { parent } = node;
    if (ts.isStringLiteralLike(node))
        return { kind: "string", quote: file.text[node.getStart()], isJsx: ts.isJsxAttribute(parent) };
    const quote = ts.completionNameForLiteral(file, preferences, "")[0];
    if (isShorthand(node)) return { kind: "shorthand", quote };
    if (ts.isJsxAttribute(parent)) return { kind: "attribute" };
    if (ts.isPropertyAccessExpression(parent) && parent.name === node)
        return { kind: "access", quote, isOptional: !!parent.questionDotToken };
    if (ts.isQualifiedName(parent) && parent.right === node) return { kind: "access", quote, isOptional: false };
    if (isLiteralNode(node)) return { kind: "number" };
    const isKey = isMember(parent) ? parent.name === node : ts.isBindingElement(parent) && parent.propertyName === node;
    return isKey ? { kind: "member", quote } : undefined;
}

/** TypeScript's protocol does not tell the new value, so each key gets quotes, which are valid whatever it is. */
export function toRenameLocation(site: Site): ts.RenameLocation {
    const [prefixText, suffixText] = getAffixes(site);
    return { fileName: site.fileName, textSpan: site.quotedSpan, ...(prefixText && { prefixText, suffixText }) };
}

function getAffixes({ form, oldText }: Site): [prefix: string, suffix: string] {
    switch (form.kind) {
        case "member":
            return [form.quote, form.quote];
        case "shorthand":
            return [form.quote, `${form.quote}: ${oldText}`];
        case "access":
            return [`${form.isOptional ? "?." : ""}[${form.quote}`, `${form.quote}]`];
        default:
            return ["", ""];
    }
}

/** The edit for a known new value, with quotes only where they are needed. Nothing if it cannot be written there. */
export function toTextChange(site: Site, value: string): ts.TextChange | undefined {
    const { form, textSpan: span, oldText } = site;
    const isName = ts.isIdentifierText(value, ts.ScriptTarget.Latest);
    switch (form.kind) {
        case "string":
            return { span, newText: escapeInQuotes(value, form.quote, form.isJsx) };
        case "number":
            return /^-?(0|[1-9]\d*)(\.\d+|n)?$/.test(value) && value.endsWith("n") === oldText.endsWith("n")
                ? { span, newText: value }
                : undefined;
        case "attribute":
            return /^[\p{ID_Start}_$][\p{ID_Continue}$-]*$/u.test(value) ? { span, newText: value } : undefined;
        default: {
            if (isName) return { span, newText: form.kind === "shorthand" ? `${value}: ${oldText}` : value };
            const [prefix, suffix] = getAffixes(site);
            return { span: site.quotedSpan, newText: prefix + escapeInQuotes(value, form.quote, false) + suffix };
        }
    }
}
