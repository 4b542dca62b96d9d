// Where stock's answer shows or writes a wide type, upstream makes it again with the origin checker, which prints
// `Color` for that `string`. Each request then takes the texts that gained an alias.
import ts from "typescript";
import { getAlias, mayHaveLostAlias } from "../../compiler/aliases/namedTypes.ts";
import { printAliases } from "../../compiler/aliases/printing.ts";
import { getSettings } from "../../compiler/checkers/programState.ts";
import { getPlainChecker } from "../../compiler/checkers/registry.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import type { AliasAdditions } from "../pipeline/additions.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { getApart } from "../pipeline/apart.ts";
import { getRealProgram, type Limits, resolveCallFirst, withChecker } from "../pipeline/sides.ts";
import { writeSuggestions } from "./inventedValues.ts";

export interface NamedRequest<Args extends unknown[], Answer> {
    readonly limits: Limits;
    /** The texts in stock's answer that may have a type in them. */
    getTexts(answer: Answer, args: Args): readonly (string | undefined)[];
    /** Whether the answer may have a value that a fix made up. */
    mayInventValue?(answer: Answer, args: Args): boolean;
    /** The arguments for the second time, if they differ. */
    getArguments?(answer: Answer, args: Args): Args;
    /** `isNamed` says whether a text of the second answer has an alias or a suggestion in it. */
    merge(stock: Answer, named: Answer, isNamed: (text: string | undefined) => boolean): Answer;
    /** Whether the language server has a use for it. */
    readonly servesLanguageServer?: boolean;
}

export function hasWideKeyword(text: string | undefined): boolean {
    return /\b(string|number|bigint)\b/.test(text ?? "");
}

export function withAliases<Args extends unknown[], Answer extends object>(
    request: NamedRequest<Args, Answer>,
): (stock: (...args: Args) => Answer | undefined, getScope: () => ServiceScope) => typeof stock {
    return (stock, getScope) => {
        const scope = getScope();
        return (...args) => {
            const answer = stock(...args);
            if (!answer || (getApart() && !request.servesLanguageServer)) return answer;
            return extendAnswer(scope, answer, {
                kind: "aliases",
                limits: request.limits,
                at: typeof args[1] === "number" ? `${args[0] as string}:${args[1]}` : undefined,
                plan() {
                    const { program } = scope;
                    const mayHaveAlias =
                        getSettings(program).takesLongWay || mayHaveLostAlias(program.getTypeChecker());
                    const isWorthIt =
                        (mayHaveAlias && request.getTexts(answer, args).some(hasWideKeyword)) ||
                        request.mayInventValue?.(answer, args);
                    return isWorthIt ? (request.getArguments?.(answer, args) ?? args) : undefined;
                },
                add: (again, sides) => sides.ask("origin", origin => askOriginChecker(scope, origin, again, stock)),
                merge(_, { answer: named, aliases, values }) {
                    const marks = [...aliases.map(({ name }) => name), ...values];
                    return request.merge(answer, named as Answer, text => marks.some(mark => text?.includes(mark)));
                },
            });
        };
    };
}

function askOriginChecker<Args extends unknown[]>(
    scope: ServiceScope,
    origin: SideChecker,
    args: Args,
    ask: (...args: Args) => object | undefined,
): AliasAdditions | undefined {
    const { program, synchronizeHostData } = scope;
    const { checker } = origin.scope;
    const [fileName, position] = args;
    if (typeof fileName === "string" && typeof position === "number")
        resolveCallFirst(origin, ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position));
    // Whether this checker may be cancelled is for `Sides` to say.
    const uncancelled: ts.TypeChecker = { ...checker, runWithCancellationToken: (_, action) => action(uncancelled) };
    Object.assign(scope, { program: withChecker(program, origin, uncancelled), synchronizeHostData: () => {} });
    try {
        const print = <T>(action: () => T): [T, ts.Type[]] =>
            printAliases(origin, getPlainChecker(program).scope, action);
        const [[answer, values], printed] = print(() => writeSuggestions(origin, () => ask(...args)));
        const aliases = printed.map(type => ({
            name: getAlias(type)!.symbol.name,
            text: print(() => checker.typeToString(type))[0],
            wideText: checker.typeToString(type),
        }));
        return answer && (aliases.length || values.length) ? { answer, aliases, values } : undefined;
    } finally {
        Object.assign(scope, { program, synchronizeHostData });
    }
}

interface ImportAdder {
    readonly addImportFromExportedSymbol: (symbol: ts.Symbol, ...rest: unknown[]) => void;
}

/** The host keeps a table of all exports, with the plain checker's symbols. So that checker finds each import. */
export function importWithPlainChecker(
    stock: (file: ts.SourceFile, program: ts.Program, ...rest: unknown[]) => ImportAdder,
): typeof stock {
    return (file, program, ...rest) => {
        const real = getRealProgram(program);
        const adder = stock(file, real ?? program, ...rest);
        if (!real) return adder;
        const { getMergedSymbol } = getPlainChecker(real).scope;
        return {
            ...adder,
            addImportFromExportedSymbol: (symbol, ...options) =>
                adder.addImportFromExportedSymbol(
                    getMergedSymbol(symbol.declarations?.[0].symbol ?? symbol),
                    ...options,
                ),
        };
    };
}
