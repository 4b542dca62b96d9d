// Upstream keeps a union's members in the order in which it first met them anywhere, which depends on earlier requests,
// and one literal type serves every union. So order and doc comments are read from the syntax.
import ts from "typescript";
import type { SideChecker } from "./sideChecker.ts";
import { literalFlags } from "./openTypes.ts";

/** A type where it stands in a union. */
export interface Occurrence {
    readonly type: ts.Type;
    /** The source text of the doc comment before it. */
    readonly comment?: string;
}

/** The members as written, but for generic ones: what those stand for depends on the instantiation. */
export function getWrittenMembers(side: SideChecker, node: ts.UnionTypeNode): Occurrence[] {
    return node.types.flatMap((_, index) => getWrittenMember(side, node, index));
}

export function getWrittenMember(side: SideChecker, node: ts.UnionTypeNode, index: number): Occurrence[] {
    const member = node.types[index];
    const comment = getMemberComment(ts.getSourceFileOfNode(node), node, index);
    return getOccurrences(side, member).map(occurrence =>
        comment && !occurrence.comment ? { type: occurrence.type, comment } : occurrence,
    );
}

/** The type that the node stands for, after those of its members whose order only the node knows. */
export function getOccurrences(side: SideChecker, typeNode: ts.TypeNode): Occurrence[] {
    const { scope } = side;
    const node = ts.skipTypeParentheses(typeNode);
    const type = scope.getTypeFromTypeNode(node);
    if (ts.isUnionTypeNode(node)) return getWrittenMembers(side, node);
    if (scope.couldContainTypeVariables(type)) return [];
    if (!type.isUnion()) return [{ type }];
    const ordered = ts.isTypeOperatorNode(node)
        ? getKeys(side, scope.getTypeFromTypeNode(node.type))
        : ts.isIndexedAccessTypeNode(node)
          ? getValues(side, scope.getTypeFromTypeNode(node.objectType))
          : [];
    return [...ordered.filter(member => scope.containsType(type.types, member)), type].map(member => ({
        type: member,
    }));
}

/** Where the syntax gives no order, literals are sorted by value. A member may be listed more than once. */
export function getMembersInOrder(side: SideChecker, union: ts.UnionType): Occurrence[] {
    if (union.flags & ts.TypeFlags.EnumLiteral) return union.types.map(type => ({ type }));
    const node = union.aliasTypeArguments ? undefined : getAliasedNode(union.aliasSymbol?.declarations?.[0]);
    const written = node ? getOccurrences(side, node) : [];
    const sorted = [...union.types].sort(compareValues);
    return [...written, ...[...getNamedParts(side, union), ...sorted].map(type => ({ type }))];
}

/** Equal unions are one type. An alias of its own lets a written union keep its order and its doc comments. */
export function createAliasOfNode({ scope }: SideChecker, node: ts.UnionTypeNode): ts.Symbol {
    const symbol = scope.checker.createSymbol(ts.SymbolFlags.TypeAlias, ts.escapeLeadingUnderscores("written"));
    symbol.declarations = [node as ts.Node as ts.Declaration];
    return symbol;
}

/** What a type alias, a `@typedef` or an alias from `createAliasOfNode` stands for. */
export function getAliasedNode(declaration: ts.Node | undefined): ts.TypeNode | undefined {
    if (!declaration) return undefined;
    if (ts.isUnionTypeNode(declaration)) return declaration;
    if (ts.isTypeAliasDeclaration(declaration)) return declaration.type;
    const expression = ts.isJSDocTypedefTag(declaration) ? declaration.typeExpression : undefined;
    return expression?.kind === ts.SyntaxKind.JSDocTypeExpression ? expression.type : undefined;
}

/** The aliases that the union was made of, or the keys that it is. */
function getNamedParts(side: SideChecker, { origin, types }: ts.UnionType): ts.Type[] {
    if (origin?.isUnion()) return origin.types.filter(type => type.isUnion());
    if (!origin?.isIndexType()) return [];
    return getKeys(side, origin.type).filter(key => side.scope.containsType(types, key));
}

function getKeys({ scope }: SideChecker, type: ts.Type): ts.Type[] {
    return scope.checker
        .getPropertiesOfType(type)
        .map(property => scope.getLiteralTypeFromProperty(property, literalFlags));
}

function getValues({ scope: { checker } }: SideChecker, type: ts.Type): readonly ts.Type[] {
    if (checker.isTupleType(type)) return checker.getTypeArguments(type as ts.TypeReference);
    const isObjectLiteral = type.symbol?.flags & ts.SymbolFlags.ObjectLiteral;
    return isObjectLiteral ? checker.getPropertiesOfType(type).map(property => checker.getTypeOfSymbol(property)) : [];
}

/** Strings come first, then numbers, then what is no literal. */
export function compareValues(first: ts.Type, second: ts.Type): number {
    if (!first.isLiteral() || !second.isLiteral()) return Number(second.isLiteral()) - Number(first.isLiteral());
    const [a, b] = [first, second].map(getSortValue);
    if (typeof a !== typeof b) return typeof a === "string" ? -1 : 1;
    return Number(a > b) - Number(a < b);
}

function getSortValue({ value }: ts.LiteralType): string | number {
    return typeof value === "object" ? Number(ts.pseudoBigIntToString(value)) : value;
}

/** The doc comment before a member of a union, on either side of its bar. */
export function getMemberComment(file: ts.SourceFile, union: ts.UnionTypeNode, index: number): string | undefined {
    const start = index ? union.types[index - 1].end : union.pos;
    // Only trivia and the bar lie between two members.
    const between = file.text.slice(start, ts.getTokenPosOfNode(union.types[index], file));
    if (!between.includes("/**")) return undefined;
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, between);
    let last: ts.TextRange | undefined;
    while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
        const text = scanner.getTokenText();
        if (text.startsWith("/**") && text !== "/**/")
            last = { pos: scanner.getTokenStart(), end: scanner.getTokenEnd() };
    }
    if (!last) return undefined;
    // In `| "a" /** About a. */`, with `| "b"` on the next line, the comment is not about `"b"`.
    const endsPreviousLine =
        index > 0 && !between.slice(0, last.pos).includes("\n") && between.slice(last.end).includes("\n");
    return endsPreviousLine ? undefined : between.slice(last.pos, last.end);
}
