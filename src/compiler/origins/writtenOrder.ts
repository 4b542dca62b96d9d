// Upstream keeps a union's members in the order in which it first met them anywhere, which depends on earlier requests,
// and one literal type serves every union. So order and doc comments are read from the syntax.
import ts from "typescript";
import { getCommentOfDeclaration, getMemberComment } from "../docComments.ts";
import type { SideChecker } from "./sideChecker.ts";
import { getMembers, literalFlags } from "./openTypes.ts";
import { compareValues } from "./compareValues.ts";

/** A type where it stands in a union. */
export interface Occurrence {
    readonly type: ts.Type;
    /** The source text of the doc comment before it. */
    readonly comment?: string;
    /** Where it is written. */
    readonly node?: ts.Node;
    readonly marks?: Marks;
}

/** What a values file or a rule says of a set of values. */
export interface Marks {
    readonly isBuiltIn: boolean;
    /** A value that is not listed may well be right, so it gets no typo hint. */
    readonly isIncomplete: boolean;
    readonly ignoresCase: boolean;
    /** On an inherited method: the values hold in the named type only, in place of the built-in ones. */
    readonly overrides: boolean;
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
    if (scope.couldContainTypeVariables(type)) return [];
    if (ts.isLiteralTypeNode(node)) return [{ type, node }];
    if (!type.isUnion() && !type.isLiteral()) return [{ type }];
    const members = getComputedMembers(side, node).filter(member => scope.containsType(getMembers(type), member.type));
    return [...members, { type }];
}

/** What `typeof Zone.Coast`, `keyof T`, `T[K]` or `ValueOf<T>` may be made of, in the order of `T`. */
function getComputedMembers(side: SideChecker, node: ts.TypeNode): Occurrence[] {
    const { getTypeFromTypeNode } = side.scope;
    const constant = ts.isTypeQueryNode(node) && side.scope.checker.getSymbolAtLocation(node.exprName);
    if (constant) return [getValueOf(side, constant, getTypeFromTypeNode(node))];
    if (ts.isTypeOperatorNode(node))
        return getKeyLiterals(side, getTypeFromTypeNode(node.type)).map(type => ({ type }));
    if (ts.isTemplateLiteralTypeNode(node)) return getFilledIn(side, node);
    if (ts.isIndexedAccessTypeNode(node)) return getValues(side, getTypeFromTypeNode(node.objectType));
    const typeArguments = ts.isTypeReferenceNode(node) ? (node.typeArguments ?? []) : [];
    return typeArguments.filter(ts.isTypeQueryNode).flatMap(object => getValues(side, getTypeFromTypeNode(object)));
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

/** `compact-${Size}`, in the order of `Size`. With several placeholders, no order is more natural than another. */
function getFilledIn(side: SideChecker, { head, templateSpans }: ts.TemplateLiteralTypeNode): Occurrence[] {
    const { scope } = side;
    if (templateSpans.length > 1) return [];
    const [{ type: placeholder, literal: tail }] = templateSpans;
    const expand = ({ type }: Occurrence): ts.Type[] =>
        type.isUnion()
            ? getMembersInOrder(side, type).flatMap(member => (member.type === type ? [] : expand(member)))
            : [type];
    const values = getOccurrences(side, placeholder)
        .flatMap(expand)
        .filter(type => type.isLiteral());
    return values.map(value => ({ type: scope.getTemplateLiteralType([head.text, tail.text], [value]) }));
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
    return getKeyLiterals(side, origin.type).filter(key => side.scope.containsType(types, key));
}

function getKeyLiterals({ scope }: SideChecker, type: ts.Type): ts.Type[] {
    return scope.checker
        .getPropertiesOfType(type)
        .map(property => scope.getLiteralTypeFromProperty(property, literalFlags));
}

/** The elements of a tuple, or the constants of an object, a class or a module, as written or as a `.d.ts` has them. */
function getValues(side: SideChecker, type: ts.Type): Occurrence[] {
    const { checker } = side.scope;
    if (checker.isTupleType(type)) return checker.getTypeArguments(type as ts.TypeReference).map(type => ({ type }));
    const constants = checker.getPropertiesOfType(type).filter(isConstant);
    const values = constants.map(property => getValueOf(side, property, checker.getTypeOfSymbol(property)));
    // With `/** @deprecated */ Old: "west", West: "west"`, only the old name is deprecated.
    const isRenamed = (value: Occurrence): boolean =>
        !!value.comment?.includes("@deprecated") &&
        values.some(other => other.type === value.type && other.comment !== value.comment);
    return values.filter(value => !isRenamed(value));
}

function isConstant({ valueDeclaration: node, declarations }: ts.Symbol): boolean {
    const declaration = node ?? declarations?.[0];
    if (!declaration) return false;
    const isNamed = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
    return isNamed || ts.isObjectLiteralElement(declaration) || isLiteralProperty(declaration);
}

/** `readonly West: "west"` */
export function isLiteralProperty(node: ts.Node): node is ts.PropertySignature & { type: ts.LiteralTypeNode } {
    const isReadonly = node.kind === ts.SyntaxKind.PropertySignature && ts.hasEffectiveReadonlyModifier(node);
    return isReadonly && ts.isPropertySignature(node) && node.type?.kind === ts.SyntaxKind.LiteralType;
}

function getValueOf({ scope }: SideChecker, constant: ts.Symbol, type: ts.Type): Occurrence {
    const declaration = constant.declarations?.[0];
    const hasDocs = declaration && (ts.isPropertyAssignment(declaration) || isLiteralProperty(declaration));
    return {
        type: scope.getRegularTypeOfLiteralType(type),
        comment: hasDocs ? getCommentOfDeclaration(declaration) : undefined,
    };
}
