// The literals that have a doc comment anywhere in a program. Only those are worth resolving a type for.
import ts from "typescript";
import { getMemberNodes, isObjectTypeNode } from "../compiler/memberNodes.ts";
import { getCommentOfDeclaration, getMemberComment } from "../compiler/docComments.ts";
import { isLiteralProperty } from "../compiler/origins/writtenOrder.ts";
import { forEachNodeAround } from "../compiler/suggest/tags.ts";
import { isDocumentedBuiltIn } from "../compiler/values/builtIns.ts";
import { getSettings, getProgramState } from "../compiler/checkers/programState.ts";

/** What the comment must have in it. */
type Marker = "/**" | "@deprecated";

interface FileLiterals {
    /** In lower case. */
    readonly texts: Set<string>;
    /** Whether a documented member is a name or an operator, as `Legacy` is in `/** @deprecated *\/ Legacy | string`. */
    hasIndirect: boolean;
}

const caches = {
    "/**": new WeakMap<ts.SourceFile, FileLiterals>(),
    "@deprecated": new WeakMap<ts.SourceFile, FileLiterals>(),
};

export function getDocumentedLiterals(program: ts.Program, marker: Marker): { mayInclude(text: string): boolean } {
    if (getSettings(program).takesLongWay) return { mayInclude: () => true };
    const { sources: valuesFiles, builtIn } = getProgramState(program).valueTags;
    const sources = [...program.getSourceFiles(), ...valuesFiles];
    const files = sources.map(file => getLiteralsOfFile(file, marker));
    const texts = [...new Set(files.flatMap(file => [...file.texts]))];
    const hasIndirect = files.some(file => file.hasIndirect);
    return {
        // `bg-${Color}` and `Uppercase<Color>` keep the comment of each colour.
        mayInclude: text =>
            hasIndirect ||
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
    const values: FileLiterals = { texts: new Set(), hasIndirect: false };
    const addValue = (node: ts.Node): void => {
        const literal = ts.isPrefixUnaryExpression(node) ? node.operand : node;
        if (ts.isLiteralExpression(literal)) values.texts.add(literal.text.toLowerCase());
    };
    const addMember = (member: ts.TypeNode): void => {
        if (ts.isLiteralTypeNode(member)) addValue(member.literal);
        else if (mayStandForLiterals(member)) values.hasIndirect = true;
    };
    forEachNodeAround(file, marker, node => {
        if (ts.isUnionTypeNode(node)) {
            const documented = node.types.filter((_, index) => getMemberComment(file, node, index)?.includes(marker));
            documented.flatMap(getMemberNodes).forEach(addMember);
            return;
        }
        const hasInitializer = ts.isEnumMember(node) || ts.isPropertyAssignment(node);
        const value = hasInitializer ? node.initializer : isLiteralProperty(node) ? node.type.literal : undefined;
        if (value && getCommentOfDeclaration(node, file)?.includes(marker)) addValue(value);
    });
    return values;
}

function mayStandForLiterals(node: ts.TypeNode): boolean {
    return !isObjectTypeNode(node) && !ts.isKeyword(node.kind);
}
