// Finding a string's expected type is slow, so typo hints first compare its text with all that any union might suggest.
// Most files have no string that comes close, and then the origin checker is not even made.
import ts from "typescript";
import { getAbsorption } from "../../compiler/origins/absorption.ts";
import { addToGroup } from "../../compiler/groups.ts";
import { getAllLiterals } from "../../compiler/origins/originSets.ts";
import { getSuggestTags, hasSuggestTags } from "../../compiler/suggest/tags.ts";
import { isValuePosition } from "../completions/stringValues.ts";
import { couldBeTypo, getWords, isSlip } from "./nearMiss.ts";
import { askOriginChecker, type Request } from "../originRequest.ts";
import { getStringsBesideWorkarounds } from "./workarounds.ts";

export function getSuspects(request: Request, file: ts.SourceFile): ts.StringLiteralLike[] {
    const { program, cancellationToken } = request;
    const isChecked = !ts.skipTypeChecking(file, program.getCompilerOptions(), program);
    const literals = file.isDeclarationFile ? [] : getWordLikeValues(file);
    if (!literals.length) return [];
    // Stock does not check a JavaScript file without `checkJs`, so there the plain checker has yet to meet the types.
    for (const literal of isChecked ? [] : literals) {
        cancellationToken.throwIfCancellationRequested();
        ts.getContextualTypeFromParent(literal, program.getTypeChecker());
    }
    const byShape = new Map<string, string[]>();
    for (const known of [
        ...getAbsorption(program).strings,
        ...getStringsBesideWorkarounds(program),
        ...getStringsOfTags(request),
    ])
        addToGroup(byShape, getShape(known, 0), known);
    const isNear = (text: string): boolean =>
        [-1, 0, 1].some(extra => byShape.get(getShape(text, extra))?.some(known => isSlip(text, known)));
    // A template may have made the suggestion from an absorbed word.
    const near = new Set(
        [...new Set(literals.map(({ text }) => text))].filter(text => isNear(text) || getWords(text).some(isNear)),
    );
    return literals.filter(({ text }) => near.has(text));
}

/** A slip keeps the first letter, and changes the length by one at most. */
function getShape(text: string, extraLength: number): string {
    return `${text.length + extraLength} ${text.charAt(0).toLowerCase()}`;
}

function getWordLikeValues(file: ts.SourceFile): ts.StringLiteralLike[] {
    const literals: ts.StringLiteralLike[] = [];
    const pending: ts.Node[] = [file];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (!ts.isStringLiteralLike(node)) ts.forEachChild(node, child => void pending.push(child));
        else if (
            couldBeTypo(node.text) &&
            !node.isUnterminated &&
            !ts.isLiteralTypeNode(node.parent) &&
            isValuePosition(node)
        )
            literals.push(node);
    }
    return literals.reverse();
}

function getStringsOfTags(request: Request): string[] {
    const tags = hasSuggestTags(request.program)
        ? request.program
              .getSourceFiles()
              .flatMap(getSuggestTags)
              .filter(tag => !tag.isMalformed)
        : [];
    const set = tags.length
        ? askOriginChecker(request, origins =>
              getAllLiterals(
                  origins,
                  tags.map(tag => origins.scope.getTypeFromTypeNode(tag.typeExpression.type)),
              ),
          )
        : undefined;
    return set?.literals.flatMap(({ type }) => (type.isStringLiteral() ? [type.value] : [])) ?? [];
}
