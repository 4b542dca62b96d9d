// The value that references, highlights or a rename start from. An ordinary name is none, and stays TypeScript's.
import ts from "typescript";
import { getWrittenAttachments } from "../../compiler/attachments/writtenAttachments.ts";
import { getTextOfValue, isLiteralNode } from "../../compiler/literalNodes.ts";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import { isInBracelessTag } from "../../compiler/suggest/braceless.ts";
import { findDescendants } from "../../compiler/treeWalks.ts";
import { parseValuesFile } from "../../compiler/values/valuesFile.ts";
import { isBesideProgram, isEnvFileName } from "../../fileNames/fileNames.ts";
import { parseEnvFile } from "../environment/envFiles.ts";
import { getMention, type Mention } from "../mentions/mention.ts";
import { getSpanOfNode } from "../mentions/spans.ts";
import { mayTakeAnyKey } from "../pipeline/plan.ts";
import type { Request } from "../pipeline/request.ts";
import { createSides, searchLimits } from "../pipeline/sides.ts";
import { applyValues } from "../pipeline/valuesFile.ts";
import { readBesideProgram } from "../projectFiles.ts";
import { getMeaningOfStart } from "./search.ts";

export interface Start {
    readonly node: ts.Node;
    readonly text: string;
    /** Absent where the node declares the value outside the program's trees: in a values file, or a tag with no braces. */
    readonly mention?: Mention;
}

export function findStart(request: Request, fileName: string, position: number): Start | undefined {
    const findAmong = (nodes: readonly ts.Node[]): Start | undefined => {
        const node = nodes.find(each => {
            const { textSpan } = getSpanOfNode(each)!;
            return textSpan.start - 1 <= position && position <= ts.textSpanEnd(textSpan) + 1;
        });
        return node && { node, text: getTextOfValue(node)! };
    };
    if (isBesideProgram(fileName)) return findAmong(getDeclaredValues(request, fileName));
    const file = request.program.getSourceFile(fileName)!;
    const mention = getMention(ts.getTouchingPropertyName(file, position));
    if (mention)
        return mention.kind === "key" && !mayBeSuggestedKey(request.program, mention)
            ? undefined
            : { ...mention, mention };
    const types = getWrittenAttachments(file)
        .map(({ values }) => values)
        .filter(isInBracelessTag);
    return findAmong(types.flatMap(type => findDescendants(type, isLiteralNode)));
}

/** The literals and the names of members. */
function getDeclaredValues({ host }: Request, fileName: string): ts.Node[] {
    const text = readBesideProgram(host, fileName) ?? "";
    const { file } = isEnvFileName(fileName) ? parseEnvFile(fileName, text) : parseValuesFile(fileName, text);
    const isValue = (node: ts.Node): boolean =>
        !!node.parent &&
        (ts.isLiteralTypeNode(node.parent) || (ts.isPropertySignature(node.parent) && node.parent.name === node)) &&
        getTextOfValue(node) !== undefined;
    return findDescendants(file, isValue);
}

/** Only an index signature suggests keys. The plain checker is asked what stock's own search asks it. */
export function mayBeSuggestedKey(
    program: ts.Program,
    { keys: { kind, node }, text }: Mention & { kind: "key" },
): boolean {
    const checker = program.getTypeChecker();
    const isWritten = kind !== "access" && (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node));
    const type = isWritten ? checker.getContextualType(node) : checker.getTypeAtLocation(node);
    const objects = type ? getMembers(checker.getBaseConstraintOfType(type) ?? type) : [];
    return objects.some(object => !object.getProperty(text) && mayTakeAnyKey(program, object));
}

/** For a key, the plain checker alone decides, so that the language server can say at once that a name is an ordinary one. */
export function isOnValue(request: Request, fileName: string, position: number): boolean {
    const start = findStart(request, fileName, position);
    if (!start?.mention || start.mention.kind === "key") return !!start;
    applyValues(request);
    return !!getMeaningOfStart(request, createSides(request, searchLimits), start);
}
