import ts from "typescript";
import { getAbsorption, mayBeTagged, mayHaveOrigins } from "../compiler/absorption.ts";
import { addToGroup } from "../compiler/groups.ts";
import { messages } from "../compiler/messages.ts";
import { getAllLiterals } from "../compiler/originSets.ts";
import { hasSuggestTags } from "../compiler/suggest/tags.ts";
import { getMembers, patternFlags } from "../compiler/taggedTypes.ts";
import type { ServiceScope } from "../upstream/scopes.ts";
import { type Observation, observe } from "./completions/observation.ts";
import { getSuggestedStrings, isValuePosition } from "./completions/stringValues.ts";
import { isDeprecated } from "./literalDocs.ts";
import { couldBeTypo, findIntended, isClose } from "./nearMiss.ts";
import { askOriginChecker, type Request } from "./originRequest.ts";
import { escapeForLiteral } from "./quoting.ts";

export function addTypoHints(stock: (fileName: string) => ts.DiagnosticWithLocation[], getScope: () => ServiceScope): typeof stock {
    const scope = getScope();
    return fileName => {
        const diagnostics = stock(fileName);
        const file = scope.getValidSourceFile(fileName);
        const hints = getSuspects(scope, file).flatMap(literal => {
            const intended = getIntendedValue(scope, file, literal);
            return intended === undefined ? [] : [ts.createFileDiagnostic(file, literal.getStart(file), literal.getWidth(file), messages.didYouMean, JSON.stringify(intended))];
        });
        return hints.length ? [...diagnostics, ...hints] : diagnostics;
    };
}

export function registerTypoFix<T>(registry: T): T {
    ts.registerCodeFix({
        errorCodes: [messages.didYouMean.code],
        getCodeActions(context) {
            const { sourceFile: file, span } = context;
            const literal = ts.getTokenAtPosition(file, span.start);
            if (!ts.isStringLiteralLike(literal)) return [];
            const intended = getIntendedValue(context, file, literal);
            if (intended === undefined) return [];
            const change = { span: { start: literal.getStart(file) + 1, length: literal.getWidth(file) - 2 }, newText: escapeForLiteral(intended, literal, file) };
            return [{ fixName: "openUnionSpelling", description: `Change spelling to ${JSON.stringify(intended)}`, changes: [{ fileName: file.fileName, textChanges: [change] }] }];
        },
    });
    return registry;
}

/** The strings worth asking the origin checker about. Most files have none, and then it is not even made. */
function getSuspects({ program, cancellationToken }: Request, file: ts.SourceFile): ts.StringLiteralLike[] {
    // Stock does not check a JavaScript file without `checkJs`, so there the plain checker has yet to meet the types.
    const isChecked = !ts.skipTypeChecking(file, program.getCompilerOptions(), program);
    if (file.isDeclarationFile || isChecked && !mayHaveOrigins(program)) return [];
    const literals: ts.StringLiteralLike[] = [];
    const pending: ts.Node[] = [file];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (!ts.isStringLiteralLike(node)) ts.forEachChild(node, child => void pending.push(child));
        else if (couldBeTypo(node.text) && !node.isUnterminated && !ts.isLiteralTypeNode(node.parent) && isValuePosition(node)) literals.push(node);
    }
    const checker = program.getTypeChecker();
    const expected = literals.reverse().map(literal => {
        cancellationToken.throwIfCancellationRequested();
        return ts.getContextualTypeFromParent(literal, checker);
    });
    const byLength = new Map<number, string[]>();
    for (const absorbed of getAbsorption(program).strings) addToGroup(byLength, absorbed.length, absorbed);
    return literals.filter(({ text }, index) => {
        const type = expected[index];
        // In a generic call, the expected type is the literal itself.
        if (!type || !mayBeTagged(type, program) && !(type.isStringLiteral() && type.value === text)) return false;
        // What a tag or a template suggests was never absorbed as it is.
        return hasSuggestTags(program) || getMembers(type).some(member => member.flags & patternFlags)
            || [-1, 0, 1].some(extra => byLength.get(text.length + extra)?.some(absorbed => isClose(text, absorbed)));
    });
}

/** Compares the string with what completions would offer in its place. */
function getIntendedValue({ host, program, cancellationToken }: Request, file: ts.SourceFile, literal: ts.StringLiteralLike): string | undefined {
    const position = literal.getStart(file) + 1;
    const request = { host, program, cancellationToken, file, position, preferences: {} };
    return askOriginChecker(request, (origins, checker) => {
        const observation: Observation = { request, literal, attempts: new Map() };
        observe(observation, () => ts.getStringLiteralCompletionEntries(file, literal, position, { ...program, getTypeChecker: () => checker }, host, {}));
        const suggested = getSuggestedStrings(origins, observation);
        const intended = findIntended(literal.text, suggested.map(({ type }) => type.value as string));
        if (intended === undefined || suggested.some(found => found.type.value === intended && isDeprecated(found))) return undefined;
        // The value may be a member in its own right, or one that narrowing has ruled out.
        const declared = ts.getContextualTypeFromParent(literal, checker, ts.ContextFlags.IgnoreNodeInferences);
        return declared && getAllLiterals(origins, [declared]).literals.some(({ type }) => type.value === literal.text) ? undefined : intended;
    });
}
