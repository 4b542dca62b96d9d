// Which declaration a tag is about. This is a matter of syntax alone.
import ts from "typescript";
import { getMemberNodes } from "../memberNodes.ts";

export interface Subject {
    readonly name: string;
    readonly declaration: ts.Node;
    /** Whether a tag with no name can mean it. */
    readonly isDefault: boolean;
}

/** All that the tag's comment could be about. */
export function getCandidates(tag: ts.JSDocTag): Subject[] {
    const comment = tag.parent as ts.JSDoc;
    const declaredByTags = (comment.tags ?? []).flatMap(getSubjectsOfTag);
    const ofNode = getSubjectsOfNode(comment.parent);
    return [...declaredByTags, ...(isAboutOwnType(comment) ? ofNode.map(byNameOnly) : ofNode)];
}

/** A comment that declares a type is about that type, and not about the statement that happens to follow it. */
export function isAboutOwnType({ tags }: ts.JSDoc): boolean {
    return !!tags?.some(tag => ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag) || ts.isJSDocOverloadTag(tag));
}

export function getSubject(tag: ts.JSDocTag & { readonly name?: ts.EntityName }): Subject | undefined {
    const candidates = getCandidates(tag);
    const name = tag.name && ts.entityNameToString(tag.name);
    const matches = candidates.filter(candidate =>
        name === undefined ? candidate.isDefault : candidate.name === name,
    );
    return name !== undefined || matches.length === 1 ? matches[0] : undefined;
}

function byNameOnly(subject: Subject): Subject {
    return { ...subject, isDefault: false };
}

function itself(declaration: ts.Declaration | ts.Expression): Subject[] {
    return [{ name: getName(declaration), declaration, isDefault: true }];
}

/** In `tsc`, an identifier has no `text`. */
function getName(declaration: ts.Declaration | ts.Expression): string {
    const name = ts.getNameOfDeclaration(declaration);
    return !name ? "" : ts.isMemberName(name) ? ts.idText(name) : ts.isLiteralExpression(name) ? name.text : "";
}

export function getSubjectsOfNode(node: ts.Node): Subject[] {
    if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(getSubjectsOfNode);
    if (ts.isExpressionStatement(node) || ts.isExportAssignment(node) || ts.isParenthesizedExpression(node))
        return getSubjectsOfNode(node.expression);
    if (ts.isAccessor(node))
        return [
            ...itself(node),
            ...node.parameters.flatMap(itself).map(({ name }) => ({ name, declaration: node, isDefault: false })),
        ];
    const signature = getSignatureOfTypeTag(node);
    if (signature) return withSignature(ts.isFunctionLike(node) ? [] : itself(node as ts.Declaration), signature);
    if (ts.isFunctionLike(node))
        return [...getTypeParameters(node), ...node.parameters.flatMap(getSubjectsOfParameter)];
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return getTypeParameters(node);
    if (ts.isTypeAliasDeclaration(node))
        return [
            ...withSignature(itself(node), node.type),
            ...getTypeParameters(node).map(byNameOnly),
            ...getMembersOf(node.type, ""),
        ];
    if (ts.isTypeParameterDeclaration(node) || ts.isShorthandPropertyAssignment(node)) return itself(node);
    if (ts.isPropertyAssignment(node)) return withSignature(itself(node), node.initializer);
    if (ts.isPropertySignature(node)) return withSignature(itself(node), node.type);
    if (ts.isPropertyDeclaration(node)) return withSignature(itself(node), node.type ?? node.initializer);
    if (ts.isVariableDeclaration(node) || ts.isParameter(node))
        return withSignature(getSubjectsOfBinding(node), node.type ?? node.initializer);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
        // `this.size = …` and `exports.size = …` declare a property; the binder says which node does so.
        const declaration = [node, node.left].find(candidate => candidate.symbol);
        return withSignature(declaration ? itself(declaration) : [], node.right);
    }
    return [];
}

/** In JavaScript, callers see the parameters of `@type {(order: string) => void}`, and not those of the function. */
function getSignatureOfTypeTag(node: ts.Node): ts.FunctionTypeNode | undefined {
    const canHaveOne =
        ts.isFunctionDeclaration(node) ||
        ts.isMethodDeclaration(node) ||
        ts.isVariableDeclaration(node) ||
        ts.isPropertyDeclaration(node) ||
        ts.isPropertyAssignment(node);
    const type = canHaveOne && ts.isInJSFile(node) ? ts.getJSDocTypeTag(node)?.typeExpression.type : undefined;
    return type && ts.isFunctionTypeNode(type) ? type : undefined;
}

/** A comment on `const list = (order: string) => …` is about the function's parameters. */
function withSignature(own: Subject[], value: ts.Node | undefined): Subject[] {
    const inner = value && (ts.isTypeNode(value) ? ts.skipTypeParentheses(value) : ts.skipParentheses(value));
    // A function that is given properties is declared as an object with one call signature.
    const calls = inner && ts.isTypeLiteralNode(inner) ? inner.members.filter(ts.isCallSignatureDeclaration) : [];
    if (calls.length === 1 && own.every(({ declaration }) => ts.isVariableDeclaration(declaration)))
        return withSignature(own, calls[0]);
    const parameters =
        inner && (ts.isFunctionLike(inner) || ts.isClassExpression(inner)) ? getSubjectsOfNode(inner) : [];
    return parameters.length ? [...parameters, ...own.map(byNameOnly)] : own;
}

function getSubjectsOfParameter(parameter: ts.ParameterDeclaration): Subject[] {
    const prefix = ts.isIdentifier(parameter.name) ? `${ts.idText(parameter.name)}.` : undefined;
    return [...getSubjectsOfBinding(parameter), ...(prefix ? getMembersOf(parameter.type, prefix) : [])];
}

/** `options.order`, which is how a JavaScript function's `@param` tags come out in a `.d.ts`. */
function getMembersOf(type: ts.TypeNode | undefined, prefix: string): Subject[] {
    return (type ? getMemberNodes(type) : []).flatMap(node => {
        if (ts.isArrayTypeNode(node)) return getMembersOf(node.elementType, prefix);
        const members = ts.isTypeLiteralNode(node) ? node.members.filter(ts.isPropertySignature) : [];
        return members.flatMap(declaration => {
            const name = prefix + getName(declaration);
            return [{ name, declaration, isDefault: false }, ...getMembersOf(declaration.type, `${name}.`)];
        });
    });
}

function getSubjectsOfBinding(node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement): Subject[] {
    if (!node.name || ts.isIdentifier(node.name)) return getName(node) === "this" ? [] : itself(node);
    return [...node.name.elements].filter(ts.isBindingElement).flatMap(getSubjectsOfBinding);
}

function getTypeParameters(
    node: ts.SignatureDeclaration | ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration,
): Subject[] {
    return node.typeParameters?.flatMap(itself) ?? [];
}

function getSubjectsOfTag(tag: ts.JSDocTag): Subject[] {
    if (!ts.isInJSFile(tag)) return getSubjectsOfEmittedTag(tag);
    if (ts.isJSDocTemplateTag(tag)) {
        const isForAlias = (tag.parent as ts.JSDoc).tags?.some(
            other => ts.isJSDocTypedefTag(other) || ts.isJSDocCallbackTag(other),
        );
        return tag.typeParameters.flatMap(itself).map(subject => (isForAlias ? byNameOnly(subject) : subject));
    }
    if (ts.isJSDocTypedefTag(tag)) return [...itself(tag), ...getPropertySubjects(tag.typeExpression)];
    if (ts.isJSDocCallbackTag(tag) || ts.isJSDocOverloadTag(tag))
        return [...tag.typeExpression.parameters].filter(ts.isJSDocParameterTag).flatMap(getSubjectsOfProperty);
    return ts.isJSDocParameterTag(tag) ? getPropertySubjects(tag.typeExpression?.type) : [];
}

function getPropertySubjects(type: ts.Node | undefined): Subject[] {
    return type && ts.isJSDocTypeLiteral(type) ? (type.jsDocPropertyTags?.flatMap(getSubjectsOfProperty) ?? []) : [];
}

function getSubjectsOfProperty(tag: ts.JSDocPropertyLikeTag): Subject[] {
    return [
        { name: ts.entityNameToString(tag.name), declaration: tag, isDefault: true },
        ...getPropertySubjects(tag.typeExpression?.type),
    ];
}

/** A `.d.ts` made from JavaScript keeps a `@typedef` comment where it was, and declares the type elsewhere in the file. */
function getSubjectsOfEmittedTag(tag: ts.JSDocTag): Subject[] {
    const file = ts.getSourceFileOfNode(tag);
    const name =
        file.isDeclarationFile && (ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)) ? getName(tag) : undefined;
    const alias =
        name === undefined
            ? undefined
            : file.statements.filter(ts.isTypeAliasDeclaration).find(statement => getName(statement) === name);
    return alias
        ? [...getSubjectsOfNode(alias), ...(ts.isTypeLiteralNode(alias.type) ? alias.type.members.flatMap(itself) : [])]
        : [];
}

/** A private member is emitted with no type, and no consumer can reach it. */
export function isPrivateMember(node: ts.Node): boolean {
    return ts.isClassElement(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
}
