// The literals that have a doc comment anywhere in a program. Only those are worth resolving a type for.
import ts from "typescript";
import { getProgramState, getSettings } from "../compiler/checkers/programState.ts";
import { getCommentOfDeclaration, getMemberComment, isMember } from "../compiler/docComments.ts";
import { getTextOfValue } from "../compiler/literalNodes.ts";
import { getMemberNodes, isObjectTypeNode } from "../compiler/memberNodes.ts";
import { forEachNodeAround } from "../compiler/treeWalks.ts";
import { isDocumentedBuiltIn } from "../compiler/values/builtIns.ts";

/** What the comment must have in it. */
type Marker = "/**" | "@deprecated";

interface FileLiterals {
    /** In lower case. */
    readonly texts: Set<string>;
    /** The names of members, which `keyof` turns into values. */
    readonly keys: Set<string>;
    /** Whether a documented member is a name or an operator, as `Legacy` is in `/** @deprecated *\/ Legacy | string`. */
    hasIndirect: boolean;
}

const caches = {
    "/**": new WeakMap<ts.SourceFile, FileLiterals>(),
    "@deprecated": new WeakMap<ts.SourceFile, FileLiterals>(),
};

export function getDocumentedLiterals(program: ts.Program, marker: Marker): { mayInclude(text: string): boolean } {
    if (getSettings(program).takesLongWay) return { mayInclude: () => true };
    const { files: valuesFiles, builtIn } = getProgramState(program).values;
    const sources = [...program.getSourceFiles(), ...valuesFiles];
    const files = sources.map(file => getLiteralsOfFile(file, marker));
    const texts = [...new Set(files.flatMap(file => [...file.texts]))];
    const hasIndirect = files.some(file => file.hasIndirect);
    return {
        // `bg-${Color}` and `Uppercase<Color>` keep the comment of each colour.
        mayInclude: text =>
            hasIndirect ||
            files.some(file => file.keys.has(text)) ||
            texts.some(documented => text.toLowerCase().includes(documented)) ||
            // Nobody builds a template from key names, and `"Up"` is a part of too many strings.
            (!!builtIn && isDocumentedBuiltIn(text)),
    };
}

function getLiteralsOfFile(file: ts.SourceFile, marker: Marker): FileLiterals {
    let values = caches[marker].get(file);
    if (!values) caches[marker].set(file, (values = scan(file, marker)));
    return values;
}

function scan(file: ts.SourceFile, marker: Marker): FileLiterals {
    const values: FileLiterals = { texts: new Set(), keys: new Set(), hasIndirect: false };
    const addValue = (node: ts.Node | undefined): void => {
        const literal = node && (ts.isLiteralTypeNode(node) ? node.literal : ts.skipOuterExpressions(node));
        const text = literal && !ts.isIdentifier(literal) ? getTextOfValue(literal) : undefined;
        if (text !== undefined) values.texts.add(text.toLowerCase());
    };
    const addMember = (member: ts.TypeNode): void => {
        if (ts.isLiteralTypeNode(member)) addValue(member);
        else if (mayStandForLiterals(member)) values.hasIndirect = true;
    };
    forEachNodeAround(file, marker, node => {
        if (ts.isUnionTypeNode(node)) {
            const documented = node.types.filter((_, index) => getMemberComment(file, node, index)?.includes(marker));
            documented.flatMap(getMemberNodes).forEach(addMember);
            return;
        }
        const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations.at(0) : node;
        const isElement = node.parent && (ts.isArrayLiteralExpression(node.parent) || ts.isTupleTypeNode(node.parent));
        const isDeclared = !!declaration && (isMember(declaration) || ts.isVariableDeclaration(declaration));
        if (!(isElement || isDeclared) || !getCommentOfDeclaration(node, file)?.includes(marker)) return;
        const { name, type, initializer } = declaration as Partial<ts.PropertyDeclaration>;
        for (const value of isElement ? [node] : [type, initializer]) addValue(value);
        const key = name && getTextOfValue(ts.isComputedPropertyName(name) ? name.expression : name);
        if (key !== undefined) values.keys.add(key);
    });
    return values;
}

function mayStandForLiterals(node: ts.TypeNode): boolean {
    return !isObjectTypeNode(node) && !ts.isKeyword(node.kind);
}
