import ts from "typescript";
import { getTextOfValue } from "../../compiler/literalNodes.ts";
import { messages } from "../../compiler/messages.ts";
import { isSilenced } from "../../compiler/silence.ts";
import { isDocumentedBuiltIn } from "../../compiler/values/builtIns.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { isWrittenValue, type WrittenValue } from "../completions/writtenValues.ts";
import { getDocumentedLiterals } from "../documentedLiterals.ts";
import type { Hint } from "../pipeline/additions.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { getApart } from "../pipeline/apart.ts";
import type { Request } from "../pipeline/request.ts";
import { type SideCheckers, withSideCheckers } from "../pipeline/results.ts";
import { checkLimits, hintLimits, type Sides } from "../pipeline/sides.ts";
import { type Candidate, diagnose, glanceAt } from "./diagnose.ts";
import { couldBeTypo } from "./nearMiss.ts";

export function extendHints(
    stock: (fileName: string) => ts.DiagnosticWithLocation[],
    getScope: () => ServiceScope,
): typeof stock {
    const scope = getScope();
    return fileName => {
        scope.synchronizeHostData();
        const file = scope.getValidSourceFile(fileName);
        // Stock checks the whole file here. The language server shows none of that, and needs no more than the values' types.
        const diagnostics = getApart() ? [] : stock(fileName);
        return extendAnswer(scope, diagnostics, {
            kind: "hints",
            limits: getApart()?.seeksAllHints ? checkLimits : hintLimits,
            plan: () => (file.isDeclarationFile ? undefined : getWrittenValues(file)),
            add: (values, sides) => findHints(scope, sides, values),
            merge: (answer, hints) => [...answer, ...hints.map(hint => toDiagnostic(file, hint))],
        });
    };
}

function toDiagnostic(file: ts.SourceFile, { start, length, kind, value }: Hint): ts.DiagnosticWithLocation {
    return ts.createFileDiagnostic(file, start, length, messages[kind], value);
}

function findHints(request: Request, sides: Sides, values: readonly WrittenValue[]): Hint[] | undefined {
    const deprecated = getDocumentedLiterals(request.program, "@deprecated");
    const candidates = values.flatMap((value): Candidate[] => {
        const text = getTextOfValue(value);
        const mayBeDeprecated = deprecated.mayInclude(text);
        const mayBeTypo = !getApart()?.skipsTypoHints && (couldBeTypo(text) || isDocumentedBuiltIn(text));
        const mayBeUnknown = !!getApart()?.seeksUnknownValues;
        return mayBeDeprecated || mayBeTypo || mayBeUnknown
            ? [{ value, mayBeDeprecated, mayBeTypo, mayBeUnknown }]
            : [];
    });
    // Each is asked about alone, so that those before the budget ran out keep their hints.
    const ask = <T>(question: (checkers: SideCheckers) => T): T | undefined => {
        request.cancellationToken.throwIfCancellationRequested();
        return withSideCheckers(sides, question);
    };
    const hints: Hint[] = [];
    const addHint = (candidate: Candidate): void => {
        const hint = ask(checkers => diagnose(checkers, request, candidate));
        if (hint && !isSilenced(candidate.value.getSourceFile(), hint.start)) hints.push(hint);
    };
    const open: Candidate[] = [];
    for (const candidate of candidates) {
        const glance = ask(({ origin }) => glanceAt(origin, candidate));
        if (glance === "suspect") addHint(candidate);
        else if (glance === "open") open.push(candidate);
    }
    // Last, because the twin is slower and seldom finds more.
    for (const candidate of open) {
        if (ask(() => sides.ask("twin", twin => glanceAt(twin, candidate))) === "suspect") addHint(candidate);
    }
    return hints.length ? hints.sort((first, second) => first.start - second.start) : undefined;
}

function getWrittenValues(file: ts.SourceFile): WrittenValue[] {
    const values: WrittenValue[] = [];
    const pending: ts.Node[] = [file];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (isWrittenValue(node)) values.push(node);
        else ts.forEachChild(node, child => void pending.push(child));
    }
    return values.reverse();
}
