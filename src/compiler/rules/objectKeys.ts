// `Object.keys(tin)`, `Object.entries(tin)` and `for (const key in tin)` give strings that suggest the keys of `tin`.
import ts from "typescript";
import { compareValues } from "../origins/compareValues.ts";
import { getNameNodes } from "../origins/computedMembers.ts";
import { getLeaves, getMembers, getOpenType } from "../origins/openTypes.ts";
import { getLiteralsOfOccurrences, getOriginSet, type OriginLiteral, type OriginSet } from "../origins/originSets.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";
import type { Marks } from "../origins/writtenOrder.ts";

type GetType = (node: ts.Node, ...rest: unknown[]) => ts.Type | undefined;

/** An object may have more keys than its type says. */
const marks: Marks = { isBuiltIn: false, isIncomplete: true, ignoresCase: false, overrides: false, skipsHover: true };

export function suggestKeysInLoop(stock: GetType, side: SideChecker): GetType {
    return (declaration, ...rest) => {
        const type = stock(declaration, ...rest);
        const loop = ts.isVariableDeclaration(declaration) && declaration.parent.parent;
        const isKey = loop && ts.isForInStatement(loop) && type === side.scope.stringType;
        return isKey ? getKeyType(side, loop.expression) : type;
    };
}

export function suggestKeysInCall(stock: GetType, side: SideChecker): GetType {
    return (node, ...rest) => {
        const type = stock(node, ...rest);
        const object = type && getObjectOfCall(side, ts.skipParentheses(node));
        return object ? replaceFirstString(side, type, getKeyType(side, object)) : type;
    };
}

/** `tin` in `Object.keys(tin)`. */
function getObjectOfCall({ scope }: SideChecker, call: ts.Node): ts.Expression | undefined {
    if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
    if (!["keys", "entries"].includes(call.expression.name.text)) return undefined;
    const owner = scope.getNodeLinks(call.expression).resolvedSymbol?.declarations?.[0].parent;
    const isOfObject = owner && ts.isInterfaceDeclaration(owner) && owner.name.text === "ObjectConstructor";
    return isOfObject ? call.arguments.find((argument, index) => !index && !ts.isSpreadElement(argument)) : undefined;
}

/** `string[]` becomes `Key[]`, and `[string, V][]` becomes `[Key, V][]`. */
function replaceFirstString(side: SideChecker, type: ts.Type, key: ts.Type): ts.Type {
    const { checker, stringType, createTypeReference } = side.scope;
    if (type === stringType) return key;
    if (!checker.isArrayType(type) && !checker.isTupleType(type)) return type;
    const [first, ...others] = checker.getTypeArguments(type as ts.TypeReference);
    const replaced = first && replaceFirstString(side, first, key);
    return replaced === first ? type : createTypeReference((type as ts.TypeReference).target, [replaced, ...others]);
}

/** The keys are looked up only when a request reads them. */
function getKeyType(side: SideChecker, object: ts.Expression): ts.Type {
    return getOpenType(side, side.scope.stringType, [], {
        key: `keys of ${getSyntaxId(side, object)}`,
        derive: () => getKeys(side, side.scope.getTypeOfExpression(object)),
    });
}

function getKeys(side: SideChecker, type: ts.Type): OriginSet {
    const { checker, getBaseConstraintOfType } = side.scope;
    const objects = getMembers(getBaseConstraintOfType(type) ?? type).filter(
        member =>
            !getLeaves(member).some(({ flags }) => flags & ts.InternalTypeFlags.Primitive) &&
            member.flags & ts.TypeFlags.StructuredType &&
            !checker.isArrayLikeType(member),
    );
    const lists = objects.map(object => {
        const all = checker.getPropertiesOfType(object);
        // `ReadonlyMap` and `Response` have all their members on a prototype. `RequestInit` is a plain object.
        const ofPlatform = new Set(
            all.filter(({ declarations }) => declarations?.some(node => isOfPlatform(side, node))),
        );
        const isInstance = [...ofPlatform].some(({ flags }) => flags & ts.SymbolFlags.Method);
        const properties = all.filter(
            property => !(isInstance && ofPlatform.has(property)) && isListed(side, property),
        );
        const named = properties.map(property => ({
            type: checker.getStringLiteralType(property.name),
            sources: getNameNodes(property),
        }));
        const open = getOriginSet(
            side,
            checker.getIndexInfosOfType(object).map(({ keyType }) => keyType),
        );
        // `Record<"b" | "a", V>` has no written order.
        const inOrder = properties.every(({ declarations }) => declarations)
            ? named
            : named.sort((first, second) => compareValues(first.type, second.type));
        return [...inOrder, ...open.literals];
    });
    // Upstream's order of a union's members depends on earlier requests.
    const spell = (keys: readonly OriginLiteral[]): string => JSON.stringify(keys.map(({ type }) => type.value));
    lists.sort((first, second) => (spell(first) < spell(second) ? -1 : 1));
    return getLiteralsOfOccurrences(
        side,
        lists.flat().map(key => ({ ...key, marks })),
    );
}

function isOfPlatform({ scope }: SideChecker, declaration: ts.Node): boolean {
    const file = ts.getSourceFileOfNode(declaration) as ts.SourceFile | undefined;
    const platformPackage = /\/(@types\/(node|web)|undici-types|bun-types|@cloudflare\/workers-types)\//;
    return !!file && (scope.host.isSourceFileDefaultLibrary(file) || platformPackage.test(file.fileName));
}

/** Not a symbol, nor what is private or on a prototype: the methods of a class, and the members of `Map` or `Date`. */
function isListed({ scope }: SideChecker, { flags, escapedName, declarations = [] }: ts.Symbol): boolean {
    const isHidden = (member: ts.Declaration): boolean => {
        const { parent } = member;
        if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) return true;
        if (!parent || ts.isClassLike(parent)) return ts.isFunctionLike(member);
        const isBuiltIn =
            ts.isInterfaceDeclaration(parent) && scope.host.isSourceFileDefaultLibrary(parent.getSourceFile());
        return isBuiltIn && !!(scope.checker.getSymbolAtLocation(parent.name)!.flags & ts.SymbolFlags.Value);
    };
    return (
        !(flags & ts.SymbolFlags.Prototype) && !/^__[@#]/.test(escapedName as string) && !declarations.some(isHidden)
    );
}
