// Finds the annotations that say what is expected of a value. Only the shapes named here are proved.
import ts from "typescript";
import type { CheckerFacts } from "../../compiler/checkers/facts.ts";
import { type Annotations, hasTag } from "./annotations.ts";
import {
    getAnnotationsOfMember,
    getAnnotationsOfSymbol,
    getAnnotationsOfValue,
    getSignatures,
    join,
} from "./values.ts";

export function getExpectedAnnotations(facts: CheckerFacts, value: ts.Node): Annotations {
    const { parent } = value;
    // In JavaScript, a comment on the parentheses is a cast, and one on a property gives its type.
    if (parent.jsDoc && ts.isInJSFile(parent)) return undefined;
    if (ts.isExpressionStatement(parent)) return [];
    if (ts.isVariableDeclaration(parent)) return getAnnotationsOfInitializer(facts, parent);
    if (ts.isPropertyAssignment(parent)) return getAnnotationsOfProperty(facts, parent);
    if (ts.isCaseClause(parent)) return getAnnotationsOfValue(facts, parent.parent.parent.expression);
    if (ts.isCallOrNewExpression(parent))
        return getAnnotationsOfArgument(facts, parent, parent.arguments?.findIndex(each => each === value) ?? -1);
    if (ts.isParenthesizedExpression(parent) || (ts.isConditionalExpression(parent) && value !== parent.condition))
        return getExpectedAnnotations(facts, parent);
    if (ts.isReturnStatement(parent)) return getAnnotationsOfResult(facts, ts.findAncestor(parent, ts.isFunctionLike));
    if (!ts.isBinaryExpression(parent)) return undefined;
    const { left, operatorToken, right } = parent;
    // Only a compared value has its type from the other side. An object literal there has none.
    const isCompared = ts.isEqualityOperatorKind(operatorToken.kind) && !ts.isObjectLiteralExpression(value);
    if (isCompared) return getAnnotationsOfValue(facts, value === left ? right : left);
    const isAssigned = operatorToken.kind === ts.SyntaxKind.EqualsToken && value === right && !ts.isInJSFile(parent);
    return isAssigned ? getAnnotationsOfValue(facts, left) : undefined;
}

/** The token is the word being typed, or what stands before a value that is yet to be typed. */
export function getExpectedAnnotationsAfter(facts: CheckerFacts, token: ts.Node): Annotations {
    const { parent, kind } = token;
    if (ts.isIdentifier(token)) return ts.isDeclarationName(token) ? undefined : getExpectedAnnotations(facts, token);
    if (kind === ts.SyntaxKind.ColonToken && ts.isPropertyAssignment(parent))
        return getAnnotationsOfProperty(facts, parent);
    if (kind === ts.SyntaxKind.EqualsToken && ts.isVariableDeclaration(parent))
        return getAnnotationsOfInitializer(facts, parent);
    const startsArgument = kind === ts.SyntaxKind.OpenParenToken || kind === ts.SyntaxKind.CommaToken;
    if (!startsArgument || !ts.isCallExpression(parent) || token.end < parent.arguments.pos) return undefined;
    return getAnnotationsOfArgument(facts, parent, parent.arguments.filter(({ end }) => end <= token.pos).length);
}

function getAnnotationsOfInitializer(facts: CheckerFacts, variable: ts.VariableDeclaration): Annotations {
    if (hasTag(facts, [variable]) || ts.isInJSFile(variable) || !ts.isIdentifier(variable.name)) return undefined;
    return variable.type ? [variable.type] : [];
}

function getAnnotationsOfProperty(facts: CheckerFacts, property: ts.PropertyAssignment): Annotations {
    if (hasTag(facts, [property]) || ts.isAssignmentTarget(property.parent)) return undefined;
    return getAnnotationsOfMember(facts, getExpectedAnnotations(facts, property.parent), property.name);
}

/** In `async` functions and generators, the annotation is not the type of what is returned. */
function getAnnotationsOfResult(facts: CheckerFacts, container: ts.SignatureDeclaration | undefined): Annotations {
    if (!container?.type || ts.getFunctionFlags(container) || hasTag(facts, [container])) return undefined;
    return [container.type];
}

function getAnnotationsOfArgument(
    facts: CheckerFacts,
    call: ts.CallExpression | ts.NewExpression,
    index: number,
): Annotations {
    if (index < 0 || call.arguments!.some(ts.isSpreadElement)) return undefined;
    const signatures = getSignatures(facts, call);
    return signatures && join(signatures.map(signature => getAnnotationsOfParameter(facts, signature, index)));
}

/** Those of the parameter that takes the argument with this index. */
export function getAnnotationsOfParameter(
    facts: CheckerFacts,
    signature: ts.SignatureDeclaration,
    index: number,
): Annotations {
    const parameters = signature.parameters.filter(parameter => !ts.parameterIsThisKeyword(parameter));
    const rest = parameters.slice(0, index + 1).find(parameter => parameter.dotDotDotToken);
    if (rest)
        return rest.type && ts.isArrayTypeNode(rest.type) && !hasTag(facts, [rest])
            ? [rest.type.elementType]
            : undefined;
    const symbol = parameters.at(index)?.symbol;
    // A JavaScript function that reads `arguments` has one more parameter.
    if (!symbol) return ts.isInJSFile(signature) ? undefined : [];
    return ts.isJSDocFunctionType(signature) ? undefined : getAnnotationsOfSymbol(facts, symbol);
}
