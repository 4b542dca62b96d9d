import ts from "typescript";
import { mayBeOpen } from "../../compiler/origins/absorption.ts";
import type { Origins } from "../../compiler/origins/origins.ts";
import { hasSuggestTags } from "../../compiler/suggest/tags.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { getTypeAsDeclared } from "../declaredTypes.ts";
import { askOriginChecker } from "../originRequest.ts";
import { summarizeObjectTypes } from "./suggestedObjects.ts";
import { appendSummary, summarize } from "./summary.ts";

type GetSignatureHelp = (...args: unknown[]) => ts.SignatureHelpItems | undefined;
type CreateItems = (
    candidates: readonly ts.Signature[],
    resolved: ts.Signature,
    argumentList: ts.ArgumentListInfo,
    ...rest: unknown[]
) => ts.SignatureHelpItems;

/** What upstream made each answer from. */
const sources = new WeakMap<
    ts.SignatureHelpItems,
    { candidates: readonly ts.Signature[]; argumentList: ts.ArgumentListInfo }
>();

export function watchCandidates(stock: CreateItems): CreateItems {
    return (candidates, resolved, argumentList, ...rest) => {
        const help = stock(candidates, resolved, argumentList, ...rest);
        sources.set(help, { candidates, argumentList });
        return help;
    };
}

export function addSuggestionsToParameters(stock: GetSignatureHelp, getScope: () => ServiceScope): GetSignatureHelp {
    const scope = getScope();
    return (...args) => {
        const help = stock(...args);
        const source = help && sources.get(help);
        if (!source) return help;
        sources.delete(help);
        const {
            invocation: { node },
            isTypeParameterList,
            argumentCount,
        } = source.argumentList;
        if (isTypeParameterList || !node || !ts.isCallLikeExpression(node)) return help;
        const open = getParametersToAskAbout(scope.program, source.candidates);
        if (!open.flat().some(Boolean)) return help;
        const summaries = askOriginChecker(scope, (origins, checker) => {
            const asDeclared = hasSuggestTags(scope.program) ? undefined : summarizeAsDeclared(origins, open);
            if (asDeclared) return asDeclared;
            const candidates: ts.Signature[] = [];
            checker.getResolvedSignatureForSignatureHelp(node, candidates, argumentCount);
            return candidates.flatMap(candidate =>
                checker
                    .getExpandedParameters(candidate)
                    .map(list => list.map(parameter => summarizeParameter(origins, candidate, parameter))),
            );
        });
        if (summaries?.length !== help.items.length) return help;
        for (const [item, { parameters }] of help.items.entries()) {
            for (const [index, parameter] of parameters.entries()) {
                const summary = summaries[item][index];
                if (summary) parameter.documentation = appendSummary(parameter.documentation, summary);
            }
        }
        return help;
    };
}

/** For each item of the help, its parameters, with a gap for each that can have no suggestions. */
function getParametersToAskAbout(
    program: ts.Program,
    candidates: readonly ts.Signature[],
): (ts.Symbol | undefined)[][] {
    const checker = program.getTypeChecker();
    return candidates.flatMap(candidate =>
        checker
            .getExpandedParameters(candidate)
            .map(list =>
                list.map(parameter =>
                    hasSuggestTags(program) ||
                    getTypesOfParameter(checker, candidate, parameter).some(type => mayBeOpen(type, program))
                        ? parameter
                        : undefined,
                ),
            ),
    );
}

function summarizeAsDeclared(
    origins: Origins,
    parameters: (ts.Symbol | undefined)[][],
): (string | undefined)[][] | undefined {
    const types = parameters.map(list =>
        list.map(parameter => parameter && (getTypeAsDeclared(origins, parameter) ?? "unsettled")),
    );
    if (types.flat().includes("unsettled")) return undefined;
    return types.map((list, item) =>
        list.map(
            (type, index) =>
                type &&
                summarize(origins, getTypeOfArgument(origins.scope.checker, parameters[item][index]!, type as ts.Type)),
        ),
    );
}

function summarizeParameter(origins: Origins, signature: ts.Signature, parameter: ts.Symbol): string {
    const summaries = getTypesOfParameter(origins.scope.checker, signature, parameter).map(type =>
        summarize(origins, type),
    );
    return [summaries.find(Boolean), summarizeObjectTypes(origins, parameter)].filter(Boolean).join("\n\n");
}

/** The parameter's type in this call, then as declared: once `T` is inferred from the argument, only its constraint suggests. */
function getTypesOfParameter(checker: ts.TypeChecker, signature: ts.Signature, parameter: ts.Symbol): ts.Type[] {
    const declared =
        signature.target?.typeParameters && signature.target.parameters[signature.parameters.indexOf(parameter)];
    return [parameter, ...(declared ? [declared] : [])].map(symbol =>
        getTypeOfArgument(checker, parameter, checker.getTypeOfSymbol(symbol)),
    );
}

function getTypeOfArgument(checker: ts.TypeChecker, { valueDeclaration }: ts.Symbol, type: ts.Type): ts.Type {
    return (
        (valueDeclaration &&
            ts.isParameter(valueDeclaration) &&
            valueDeclaration.dotDotDotToken &&
            checker.getElementTypeOfArrayType(type)) ||
        type
    );
}
