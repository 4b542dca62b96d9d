// Spells a tag's type without the names that a `.d.ts` will not have.
import ts from "typescript";
import { compareValues } from "../../origins/compareValues.ts";
import { getMembers, isWide } from "../../origins/openTypes.ts";
import { getNamesIn } from "../../treeWalks.ts";
import type { TagState } from "../tagState.ts";
import { resolveFirst } from "./keptNames.ts";

type IsThere = (name: ts.EntityName) => boolean;

/** Nothing where every name is there, and `false` where the values cannot be known. */
export function writeOut(tagState: TagState, node: ts.TypeNode, isThere: IsThere): string | undefined | false {
    if (getNamesIn(node).every(isThere)) return undefined;
    const evaluated: ts.TypeNode[] = [];
    const text = writeOutNode(tagState, node, isThere, evaluated);
    // `ts.transpileDeclaration` has neither the imports nor the default library.
    const isAlone = tagState.scope.host.getCompilerOptions().noResolve;
    if (isAlone && evaluated.some(part => needsOtherFiles(tagState, part))) return false;
    return toOneLine(text).replaceAll("*/", "*\\u002f");
}

function needsOtherFiles(tagState: TagState, node: ts.Node, seen = new Set<ts.Node>()): boolean {
    if (seen.has(node)) return false;
    seen.add(node);
    const needs = (other: ts.Node): boolean => needsOtherFiles(tagState, other, seen);
    if (ts.isAnyImportSyntax(node) || ts.isImportTypeNode(node) || ts.isImportCall(node)) return true;
    if (ts.isConstTypeReference(node)) return false;
    if (!ts.isIdentifier(node)) return !!ts.forEachChild(node, needs);
    if (ts.isDeclarationName(node) && !ts.isShorthandPropertyAssignment(node.parent)) return false;
    const { checker } = tagState.scope;
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
    const isElsewhere = (declaration: ts.Node): boolean =>
        ts.getSourceFileOfNode(declaration) !== ts.getSourceFileOfNode(node) ||
        !!ts.findAncestor(declaration, ts.isAnyImportSyntax);
    if (!symbol?.declarations?.length) return node.escapedText !== ts.escapeLeadingUnderscores("undefined");
    return symbol.declarations.some(declaration => isElsewhere(declaration) || needs(declaration));
}

/** Joins the lines of a doc comment, without the star that starts each. */
export function toOneLine(text: string): string {
    return text.replace(/\s*[\r\n]\s*\*?/g, " ");
}

/** Adds the parts that it evaluates to `evaluated`. */
function writeOutNode(tagState: TagState, node: ts.Node, isThere: IsThere, evaluated: ts.TypeNode[]): string {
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
    if (isWhole) {
        evaluated.push(node);
        return spellValues(tagState, node);
    }
    let result = "";
    let copied = start;
    ts.forEachChild(node, child => {
        result += text.slice(copied, ts.getTokenPosOfNode(child)) + writeOutNode(tagState, child, isThere, evaluated);
        copied = child.end;
    });
    return result + text.slice(copied, node.end);
}

export function spellValues({ scope }: TagState, node: ts.TypeNode): string {
    const type = scope.getTypeFromTypeNode(node);
    // The order of a union's members depends on the files that were checked before, which a rebuild leaves out.
    const spellType = (whole: ts.Type): string[] => {
        const members = getMembers(whole);
        const literals = whole.flags & ts.TypeFlags.EnumLiteral ? members : [...members].sort(compareValues);
        const elements = members.flatMap(member => scope.checker.getElementTypeOfArrayType(member) ?? []);
        const arrays = elements.map(element => `(${spellType(element).join(" | ") || "never"})[]`);
        return [...literals.flatMap(member => spellLiteral(member) ?? []), ...arrays.sort()];
    };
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
        return getKeysInOrder(scope.checker, scope.getTypeFromTypeNode(node.type)).map(key => JSON.stringify(key));
    const list = ts.isIndexedAccessTypeNode(node) && scope.getTypeFromTypeNode(node.objectType);
    if (list && scope.checker.isTupleType(list))
        return scope.checker.getTypeArguments(list as ts.TypeReference).map(type => spellLiteral(type) ?? "");
    const symbol = ts.isTypeReferenceNode(node)
        ? scope.resolveEntityName(node.typeName, ts.SymbolFlags.Type, true)
        : undefined;
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    return alias ? getWrittenOrder(scope, alias.type, seen) : [spellLiteral(scope.getTypeFromTypeNode(node)) ?? ""];
}

/** `Record<"b" | "a", V>` has its properties in the order of a union. They go by their place then, or by their name. */
function getKeysInOrder(checker: ts.TypeChecker, type: ts.Type): string[] {
    const properties = checker.getPropertiesOfType(type);
    const isComputed = properties.some(({ flags }) => flags & ts.SymbolFlags.Transient);
    const getPlace = ({ declarations }: ts.Symbol): number =>
        Math.min(...(declarations ?? []).map(({ pos }) => pos), 2 ** 31);
    const compare = (first: ts.Symbol, second: ts.Symbol): number =>
        getPlace(first) - getPlace(second) || (first.escapedName < second.escapedName ? -1 : 1);
    return (isComputed ? [...properties].sort(compare) : properties).map(ts.symbolName);
}
