// Reads each CSS property's own keywords from csstype's typings.
import ts from "typescript";

export interface StyleProperty {
    /** As `element.style` has it. */
    readonly name: string;
    readonly keywords: readonly string[];
    /** Whether a word that is not among them is wrong. Many properties take names that the user makes up. */
    readonly isComplete: boolean;
}

const commonProperties =
    "display width height position top left right bottom transform opacity visibility color backgroundColor overflow cursor";
const commonKeywords =
    "none auto block flex grid inline-block inline inline-flex hidden visible absolute relative fixed sticky center pointer default normal";

/** csstype leaves these open for their values of several words. */
const completeThoughOpen = ["display", "overflow", "cursor", "justifyContent", "alignItems", "alignSelf"];

/** What every property takes, and the names of colours. */
const leftOut = /^(Globals|NamedColor|SystemColor|DeprecatedSystemColor)$/;

/** `common` is a list of words. The other values follow them, in the order that they had. */
export function commonestFirst(values: readonly string[], common: string): string[] {
    return [...new Set([...common.split(" ").filter(word => values.includes(word)), ...values])];
}

function findStatements<T extends ts.Node>(text: string, test: (node: ts.Node) => node is T): T[] {
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const visit = (node: ts.Node): T[] => {
        const body = ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body) ? node.body : undefined;
        return test(node) ? [node] : (body?.statements.flatMap(visit) ?? []);
    };
    return ts.createSourceFile("typings.d.ts", text, options, true).statements.flatMap(visit);
}

function getPropertySignatures(typings: string, interfaces: RegExp): ts.PropertySignature[] {
    const declarations = findStatements(typings, ts.isInterfaceDeclaration).filter(({ name }) =>
        interfaces.test(name.text),
    );
    return declarations.flatMap(({ members }) => members.filter(ts.isPropertySignature));
}

export function getStyleProperties(csstype: string, domTypings: string): StyleProperty[] {
    const inDom = new Set(
        getPropertySignatures(domTypings, /^CSSStyle(Declaration|Properties)$/).map(({ name }) => name.getText()),
    );
    const declared = getPropertySignatures(csstype, /^(Standard(Longhand|Shorthand)|Svg)Properties$/);
    const types = new Map(declared.map(({ name, type }) => [name.getText(), type!]));
    const expand = createExpander(csstype);
    const names = [...types.keys()].filter(name => inDom.has(name));
    return commonestFirst(names, commonProperties).map(name => {
        const members = expand(types.get(name)!);
        const values = members.flatMap(member =>
            ts.isLiteralTypeNode(member) && ts.isStringLiteral(member.literal) ? member.literal.text : [],
        );
        const isClosed = members.every(
            member => ts.isLiteralTypeNode(member) || member.kind === ts.SyntaxKind.UndefinedKeyword,
        );
        return {
            name,
            keywords: commonestFirst(
                values.filter(value => !value.startsWith("-")),
                commonKeywords,
            ),
            isComplete: isClosed || completeThoughOpen.includes(name),
        };
    });
}

/** Gives the members of a union, with those of the aliases that it names. */
function createExpander(csstype: string): (type: ts.TypeNode) => ts.TypeNode[] {
    const getNamespace = (node: ts.Node): string => ts.findAncestor(node, ts.isModuleDeclaration)?.name.text ?? "";
    const aliases = new Map(
        findStatements(csstype, ts.isTypeAliasDeclaration).map(node => [
            `${getNamespace(node)}.${node.name.text}`,
            node.type,
        ]),
    );
    const expand = (type: ts.TypeNode): ts.TypeNode[] => {
        if (ts.isUnionTypeNode(type)) return type.types.flatMap(expand);
        if (!ts.isTypeReferenceNode(type)) return [type];
        const name = type.typeName.getText();
        if (leftOut.test(name.split(".").at(-1)!)) return [];
        const aliased = aliases.get(name) ?? aliases.get(`${getNamespace(type)}.${name}`);
        return aliased ? expand(aliased) : [type];
    };
    return expand;
}
