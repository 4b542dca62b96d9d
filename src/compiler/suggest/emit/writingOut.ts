// Spells a tag's type without the names that a `.d.ts` will not have.
import ts from "typescript";
import { getMembers, isWide } from "../../origins/openTypes.ts";
import type { TagState } from "../tagState.ts";
import { getNamesIn } from "../tags.ts";
import { resolveFirst } from "./keptNames.ts";

type IsThere = (name: ts.EntityName) => boolean;

/** Nothing where every name is there. */
export function writeOut(tagState: TagState, node: ts.TypeNode, isThere: IsThere): string | undefined {
    return getNamesIn(node).every(isThere)
        ? undefined
        : toOneLine(writeOutNode(tagState, node, isThere)).replaceAll("*/", "*\\u002f");
}

/** Joins the lines of a doc comment, without the star that starts each. */
export function toOneLine(text: string): string {
    return text.replace(/\s*[\r\n]\s*\*?/g, " ");
}

function writeOutNode(tagState: TagState, node: ts.Node, isThere: IsThere): string {
    const { text } = ts.getSourceFileOfNode(node);
    const names = getNamesIn(node);
    const start = ts.getTokenPosOfNode(node);
    if (names.every(isThere)) return text.slice(start, node.end);
    // What is generic, or a list of members, is taken apart. The rest is evaluated.
    const isGeneric = names.some(
        name => isThere(name) && (resolveFirst(tagState, name)?.flags ?? 0) & ts.SymbolFlags.TypeParameter,
    );
    const lacksOwnName = ts.isTypeReferenceNode(node) ? !isThere(node.typeName) : ts.isTypeQueryNode(node);
    const isWhole =
        ts.isTypeNode(node) && (lacksOwnName || !(isGeneric || ts.isUnionTypeNode(node) || ts.isArrayTypeNode(node)));
    if (isWhole) return spellValues(tagState, node);
    let result = "";
    let copied = start;
    ts.forEachChild(node, child => {
        result += text.slice(copied, ts.getTokenPosOfNode(child)) + writeOutNode(tagState, child, isThere);
        copied = child.end;
    });
    return result + text.slice(copied, node.end);
}

export function spellValues({ scope }: TagState, node: ts.TypeNode): string {
    const type = scope.getTypeFromTypeNode(node);
    const spellType = (whole: ts.Type): string[] =>
        getMembers(whole).flatMap(member => {
            const element = scope.checker.getElementTypeOfArrayType(member);
            return element ? [`(${spellType(element).join(" | ") || "never"})[]`] : (spellLiteral(member) ?? []);
        });
    const members = spellType(type);
    // An open union's literals are in its syntax alone.
    const isOpenUnion = getMembers(type).some(isWide);
    const written = getWrittenOrder(scope, node).filter(value => value && (isOpenUnion || members.includes(value)));
    const values = [...new Set([...written, ...members])];
    const isMember = ts.isUnionTypeNode(node.parent) || ts.isJSDocTypeExpression(node.parent);
    return values.length > 1 && !isMember ? `(${values.join(" | ")})` : values.join(" | ") || "never";
}

function spellLiteral(type: ts.Type): string | undefined {
    if (!(type.flags & ts.TypeFlags.Literal) || type.flags & ts.TypeFlags.BooleanLiteral) return undefined;
    const { value } = type as ts.LiteralType;
    return typeof value === "object" ? `${ts.pseudoBigIntToString(value)}n` : JSON.stringify(value);
}

/** Upstream orders a union by when it first met each member. This follows the syntax, as far as aliases and keys go. */
function getWrittenOrder(scope: TagState["scope"], node: ts.TypeNode, seen = new Set<ts.Node>()): string[] {
    if (seen.has(node)) return [];
    seen.add(node);
    if (ts.isUnionTypeNode(node)) return node.types.flatMap(member => getWrittenOrder(scope, member, seen));
    if (ts.isTypeOperatorNode(node))
        return scope.checker
            .getPropertiesOfType(scope.getTypeFromTypeNode(node.type))
            .map(key => JSON.stringify(ts.symbolName(key)));
    const symbol = ts.isTypeReferenceNode(node)
        ? scope.resolveEntityName(node.typeName, ts.SymbolFlags.Type, true)
        : undefined;
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    return alias ? getWrittenOrder(scope, alias.type, seen) : [spellLiteral(scope.getTypeFromTypeNode(node)) ?? ""];
}
