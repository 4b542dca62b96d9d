// Upstream keeps a union's members in the order in which it first met them anywhere, which depends on earlier requests,
// and one literal type serves every union. So order and doc comments are read from the syntax.
import ts from "typescript";
import { getMemberComment } from "../docComments.ts";
import { compareValues } from "./compareValues.ts";
import { getComputedMembers, getKeys } from "./computedMembers.ts";
import { getMembers, isGeneric } from "./openTypes.ts";
import type { SideChecker } from "./sideChecker.ts";

/** A type where it stands in a union. */
export interface Occurrence {
    readonly type: ts.Type;
    /** The source text of the doc comment before it. */
    readonly comment?: string;
    /** The literals or keys in the source that declare the value. Where two unions meet, it may have several. */
    readonly sources?: readonly ts.Node[];
    /** For a value with no source: what it is computed from, such as the `"red"` behind the `bg-red` of a template. */
    readonly computedFrom?: readonly ts.Node[];
    readonly marks?: Marks;
}

export function getSourcesOrInputs({ sources, computedFrom = [] }: Occurrence): readonly ts.Node[] {
    return sources?.length ? sources : computedFrom;
}

/** What a values file or a rule says of a set of values. */
export interface Marks {
    readonly isBuiltIn: boolean;
    /** A value that is not listed may well be right, so it gets no typo hint. */
    readonly isIncomplete: boolean;
    readonly ignoresCase: boolean;
    /** The values hold in place of the inherited and the built-in ones. */
    readonly overrides: boolean;
    /** The values are for `error.name === "|"`, and not for `this.name = "|"`. */
    readonly isOnlyCompared?: boolean;
    /** What stands between several values in one string, as in `rel="nofollow noopener"`. */
    readonly separator?: " " | ",";
    /** For the keys of an object, which a hover on the object shows already. */
    readonly skipsHover?: boolean;
}

/** The members as written, but for generic ones: what those stand for depends on the instantiation. */
export function getWrittenMembers(side: SideChecker, node: ts.UnionTypeNode): Occurrence[] {
    return node.types.flatMap((_, index) => getWrittenMember(side, node, index));
}

export function getWrittenMember(side: SideChecker, node: ts.UnionTypeNode, index: number): Occurrence[] {
    const member = node.types[index];
    const comment = getMemberComment(ts.getSourceFileOfNode(node), node, index);
    return getOccurrences(side, member).map(occurrence =>
        comment && !occurrence.comment ? { ...occurrence, comment } : occurrence,
    );
}

/** The type that the node stands for, after those of its members whose order only the node knows. */
export function getOccurrences(side: SideChecker, typeNode: ts.TypeNode): Occurrence[] {
    const { scope } = side;
    const node = ts.skipTypeParentheses(typeNode);
    const type = scope.getRegularTypeOfLiteralType(scope.getTypeFromTypeNode(node));
    if (ts.isUnionTypeNode(node)) return getWrittenMembers(side, node);
    if (isGeneric(side, type)) return [];
    if (ts.isLiteralTypeNode(node)) return [{ type, sources: [node.literal] }];
    const whole = { type, computedFrom: [node] };
    if (!type.isUnion() && !type.isLiteral()) return [whole];
    const members = getComputedMembers(side, node).filter(member => scope.containsType(getMembers(type), member.type));
    return [...members, whole];
}

/** Where the syntax gives no order, literals are sorted by value. A member may be listed more than once. */
export function getMembersInOrder(side: SideChecker, union: ts.UnionType): Occurrence[] {
    if (union.flags & ts.TypeFlags.EnumLiteral) return union.types.map(type => ({ type }));
    const node = union.aliasTypeArguments ? undefined : getAliasedNode(union.aliasSymbol?.declarations?.[0]);
    const written = node ? getOccurrences(side, node) : [];
    // In `A2 = A1 | "b"`, the members of `A1` come with that named part.
    const own = union.origin?.isUnion() ? union.origin.types.filter(type => !type.isUnion()) : union.types;
    const sorted = [...own].sort(compareValues);
    return [...written, ...getNamedParts(side, union), ...sorted.map(type => ({ type }))];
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
function getNamedParts(side: SideChecker, { origin, types }: ts.UnionType): Occurrence[] {
    if (origin?.isUnion()) return origin.types.filter(type => type.isUnion()).map(type => ({ type }));
    if (!origin?.isIndexType()) return [];
    return getKeys(side, origin.type).filter(key => side.scope.containsType(types, key.type));
}
