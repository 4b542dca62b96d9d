import ts from "typescript";
import { getAbsorption } from "../../compiler/origins/absorption.ts";
import { messages } from "../../compiler/messages.ts";
import type { Origins } from "../../compiler/origins/origins.ts";
import { getAllLiterals, type OriginLiteral } from "../../compiler/origins/originSets.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { type Observation, observe } from "../completions/observation.ts";
import { getSuggestedStrings } from "../completions/stringValues.ts";
import { getTypeAsDeclared, isMemberWithoutTag } from "../declaredTypes.ts";
import { isDeprecated } from "../literalDocs.ts";
import { findIntended } from "./nearMiss.ts";
import { askOriginChecker, type Request } from "../originRequest.ts";
import { escapeForLiteral } from "../quoting.ts";
import { getSuspects } from "./typoSuspects.ts";
import { getOpenLiterals, getStringsBesideWorkarounds } from "./workarounds.ts";

export function addTypoHints(
    stock: (fileName: string) => ts.DiagnosticWithLocation[],
    getScope: () => ServiceScope,
): typeof stock {
    const scope = getScope();
    return fileName => {
        const diagnostics = stock(fileName);
        const file = scope.getValidSourceFile(fileName);
        const hints = getSuspects(scope, file).flatMap(literal => {
            const intended = getIntendedValue(scope, file, literal);
            return intended === undefined
                ? []
                : [
                      ts.createFileDiagnostic(
                          file,
                          literal.getStart(file),
                          literal.getWidth(file),
                          messages.didYouMean,
                          JSON.stringify(intended),
                      ),
                  ];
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
            const change = {
                span: { start: literal.getStart(file) + 1, length: literal.getWidth(file) - 2 },
                newText: escapeForLiteral(intended, literal, file),
            };
            return [
                {
                    fixName: "openUnionSpelling",
                    description: `Change spelling to ${JSON.stringify(intended)}`,
                    changes: [{ fileName: file.fileName, textChanges: [change] }],
                },
            ];
        },
    });
    return registry;
}

function getIntendedValue(request: Request, file: ts.SourceFile, literal: ts.StringLiteralLike): string | undefined {
    return askOriginChecker(request, origins => {
        const suggested = getSuggestionsFor(origins, request, file, literal);
        const intended = findIntended(
            literal.text,
            suggested.map(({ type }) => type.value as string),
        );
        return suggested.some(found => found.type.value === intended && isDeprecated(found)) ? undefined : intended;
    });
}

/** What completions would offer in the string's place, or nothing if the string is a known value. The cheap ways come first. */
function getSuggestionsFor(
    origins: Origins,
    { host, program, cancellationToken }: Request,
    file: ts.SourceFile,
    literal: ts.StringLiteralLike,
): readonly OriginLiteral[] {
    const { checker } = origins.scope;
    const isKnownTo = (type: ts.Type | undefined): boolean =>
        !!type && getAllLiterals(origins, [type]).literals.some(found => found.type.value === literal.text);
    const { parent } = literal;
    const declared = isMemberWithoutTag(parent)
        ? getTypeAsDeclared(origins, ts.getSymbolAtLocationForQuickInfo(parent.name, program.getTypeChecker()))
        : undefined;
    if (isKnownTo(declared)) return [];
    // If some union has the string, that may be the union of another overload.
    const isInSomeUnion = (): boolean =>
        getAbsorption(program).strings.has(literal.text) || getStringsBesideWorkarounds(program).has(literal.text);
    if (declared && !isInSomeUnion())
        return getOpenLiterals(origins, [declared]).literals.filter(({ type }) => type.isStringLiteral());
    const expected = ts.getContextualTypeFromParent(literal, checker);
    if (!expected?.isStringLiteral() && isKnownTo(expected)) return [];

    const position = literal.getStart(file) + 1;
    const observation: Observation = {
        request: { host, program, cancellationToken, file, position, preferences: {} },
        literal,
        attempts: new Map(),
    };
    observe(observation, () =>
        ts.getStringLiteralCompletionEntries(
            file,
            literal,
            position,
            { ...program, getTypeChecker: () => checker },
            host,
            {},
        ),
    );
    return isKnownTo(ts.getContextualTypeFromParent(literal, checker, ts.ContextFlags.IgnoreNodeInferences))
        ? []
        : getSuggestedStrings(origins, observation, getOpenLiterals);
}
