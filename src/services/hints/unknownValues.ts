// For `open-unions-check --unknown-values`: a value that is none of the suggestions which the project itself declares.
import ts from "typescript";
import type { Request } from "../pipeline/request.ts";
import { isSameText } from "../../compiler/attachments/paths.ts";
import { getTextOfLiteral, getTextOfValue } from "../../compiler/literalNodes.ts";
import { getAllLiterals, type OriginLiteral } from "../../compiler/origins/originSets.ts";
import { getSourcesOrInputs } from "../../compiler/origins/writtenOrder.ts";
import { findValues, getSpanOfValue, type WrittenValue } from "../completions/writtenValues.ts";
import { getSpanInEnvFile } from "../environment/envFiles.ts";
import type { Hint } from "../pipeline/additions.ts";
import type { SideCheckers } from "../pipeline/results.ts";
import { meetsRewrittenValue } from "./rewrittenValues.ts";

export function diagnoseUnknown(checkers: SideCheckers, request: Request, value: WrittenValue): Hint | undefined {
    const { origin } = checkers;
    const { literals } = findValues(checkers, request, value);
    const isIncomplete = literals.some(({ marks }) => marks?.isIncomplete && !marks.isBuiltIn);
    if (isIncomplete || !literals.some(literal => isDeclaredByProject(request.program, literal))) return undefined;
    // The value may be a closed member beside the open ones.
    const declared = ts.getContextualTypeFromParent(value, origin.scope.checker, ts.ContextFlags.IgnoreNodeInferences);
    const all = [...literals, ...getAllLiterals(origin, declared ? [declared] : []).literals];
    const { ignoresCase, separator } = literals.find(({ marks }) => marks)?.marks ?? {};
    const isKnown = (text: string): boolean =>
        all.some(({ type }) => isSameText(getTextOfLiteral(type), text, ignoresCase));
    const text = getTextOfValue(value);
    const isListOfKnown = separator && text.split(separator).every(word => isKnown(word.trim()));
    if (isKnown(text) || isListOfKnown || meetsRewrittenValue(origin.scope.checker, value)) return undefined;
    return { ...getSpanOfValue(value), kind: "unknownValue", value: value.getText() };
}

function isDeclaredByProject(program: ts.Program, literal: OriginLiteral): boolean {
    const isOwn = (file: ts.SourceFile): boolean =>
        !program.isSourceFileDefaultLibrary(file) && !file.fileName.includes("/node_modules/");
    // A name in `.env.example` is a string too, but no member of a union.
    const isOwnSource = (node: ts.Node): boolean => isOwn(node.getSourceFile()) && !getSpanInEnvFile(node);
    return !literal.marks?.isBuiltIn && getSourcesOrInputs(literal).some(isOwnSource);
}
