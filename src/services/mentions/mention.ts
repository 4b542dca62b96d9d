// A mention is a place in the source that spells a value: `"red"` in a call or a type, or the key `red`.
// Only syntax is read here. `meaning.ts` finds which declared literal a mention stands for.
import ts from "typescript";
import { getTextOfValue, isLiteralNode, type LiteralNode, withWrappers } from "../../compiler/literalNodes.ts";
import type { KeyPosition } from "../completions/keyPositions.ts";
import { isWrittenValue, type WrittenValue } from "../completions/writtenValues.ts";

export type Mention = { readonly text: string } &
    /** `paint("red")` or `case -1:` */
    (
        | { readonly kind: "value"; readonly node: WrittenValue }
        /** `tins.red`, `tins["red"]`, `{ red: 1 }` or `<Tins red />` */
        | { readonly kind: "key"; readonly node: ts.Node; readonly keys: KeyPosition }
        /** `type Color = "red" | string` or `Exclude<Color, "red">` */
        | { readonly kind: "type"; readonly node: LiteralNode }
    );

export function getMention(token: ts.Node): Mention | undefined {
    const node = token.parent && isLiteralNode(token.parent) ? token.parent : token;
    const text = isLiteralNode(node) || ts.isIdentifier(node) ? getTextOfValue(node) : undefined;
    if (text === undefined || (ts.isStringLiteralLike(node) && node.isUnterminated)) return undefined;
    const owner = getOwnerOfKey(node);
    if (owner) return { kind: "key", node, text, keys: { ...owner, used: new Set() } };
    if (isWrittenValue(node)) return { kind: "value", node, text };
    const isType = isLiteralNode(node) && ts.isLiteralTypeNode(node.parent) && !ts.isImportTypeNode(node.parent.parent);
    return isType ? { kind: "type", node, text } : undefined;
}

/** `tins` for the key in `tins.red`, and the object for the key in `{ red: 1 }`. */
function getOwnerOfKey(key: ts.Node): Omit<KeyPosition, "used"> | undefined {
    const { parent } = key;
    if (ts.isPropertyAccessExpression(parent) && parent.name === key)
        return { kind: "access", node: parent.expression };
    if (ts.isQualifiedName(parent) && parent.right === key)
        return ts.isInTypeQuery(parent) ? { kind: "access", node: parent.left } : undefined;
    // In `{ [red]: 1 }` and `tins[red]`, `red` is a variable.
    const name = ts.isIdentifier(key) ? key : withWrappers(key);
    const member = name.parent;
    if (ts.isJsxAttribute(member))
        return member.name === name ? { kind: "jsxAttribute", node: member.parent } : undefined;
    if (ts.isObjectLiteralExpression(member.parent ?? member) && (member as ts.NamedDeclaration).name === name)
        return { kind: "member", node: member.parent };
    if (ts.isBindingElement(member) && ts.isObjectBindingPattern(member.parent)) {
        const isKey = !member.dotDotDotToken && (member.propertyName ?? member.name) === name;
        return isKey ? { kind: "member", node: member.parent } : undefined;
    }
    if (ts.isIdentifier(key)) return undefined;
    if (ts.isElementAccessExpression(member) && member.argumentExpression === name)
        return { kind: "access", node: member.expression };
    if (ts.isBinaryExpression(member) && member.operatorToken.kind === ts.SyntaxKind.InKeyword && member.left === name)
        return { kind: "access", node: member.right };
    const index = ts.isLiteralTypeNode(parent) ? getEnclosingUnion(parent) : undefined;
    const isIndex = index && ts.isIndexedAccessTypeNode(index.parent) && index.parent.indexType === index;
    return isIndex ? { kind: "access", node: index.parent.objectType } : undefined;
}

/** The whole of `"a" | ("b" | "c")`, for one of its members. */
export function getEnclosingUnion(node: ts.TypeNode): ts.TypeNode {
    const { parent } = node;
    return ts.isUnionTypeNode(parent) || ts.isParenthesizedTypeNode(parent) ? getEnclosingUnion(parent) : node;
}

/** `{ red }`, in an object or in a pattern, names a variable as well as a key. */
export function isShorthand(node: ts.Node): boolean {
    const { parent } = node;
    const isBound = ts.isBindingElement(parent) && !parent.propertyName;
    return (isBound || ts.isShorthandPropertyAssignment(parent)) && parent.name === node;
}

/** The mentions in a file whose text is this one, or with `isPart`, has it inside in any letter case. */
export function findMentions(file: ts.SourceFile, text: string, isPart = false): Mention[] {
    const matches = (other: string): boolean =>
        isPart ? other.toLowerCase().includes(text.toLowerCase()) : other === text;
    const tokens = findSpellings(file, text, isPart).map(position => ts.getTouchingPropertyName(file, position));
    const mentions = [...new Set(tokens)].flatMap(token => getMention(token) ?? []);
    return [...new Map(mentions.map(each => [each.node, each])).values()].filter(each => matches(each.text));
}

/** The positions at which the text may be spelt. It may have escapes, as in `"r\u0065d"`, and 255 may be `0xff`. */
function findSpellings({ text: source }: ts.SourceFile, text: string, ignoresCase: boolean): number[] {
    const plain = text
        .replace(/^-(?=\d)/, "")
        .replace(/[^\w\s]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const others = Number.isNaN(Number(text.replace(/n$/, ""))) ? /\\[^nrt]/ : /\\[ux]|\b0[xob]|\d[_.e]|\.\d/;
    const spellings = [plain || /""|''|``/.source, /\s/.test(text) ? /\\/.source : others.source];
    return [...source.matchAll(new RegExp(spellings.join("|"), ignoresCase ? "gi" : "g"))].map(({ index }) => index);
}
