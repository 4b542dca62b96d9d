import ts from "typescript";
import { mayBeTagged } from "../compiler/absorption.ts";
import type { Origins } from "../compiler/origins.ts";
import { hasSuggestTags } from "../compiler/suggest/tags.ts";
import type { ServiceScope } from "../upstream/scopes.ts";
import { summarizeObjectTypes } from "./hover.ts";
import { askOriginChecker } from "./originRequest.ts";
import { appendSummary, summarize } from "./summary.ts";

type GetSignatureHelp = (...args: unknown[]) => ts.SignatureHelpItems | undefined;
type CreateItems = (candidates: readonly ts.Signature[], resolved: ts.Signature, argumentList: ts.ArgumentListInfo, ...rest: unknown[]) => ts.SignatureHelpItems;

/** What upstream made each answer from. */
const sources = new WeakMap<ts.SignatureHelpItems, { candidates: readonly ts.Signature[]; argumentList: ts.ArgumentListInfo }>();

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
        const { invocation: { node }, isTypeParameterList, argumentCount } = source.argumentList;
        if (isTypeParameterList || !node || !ts.isCallLikeExpression(node) || !mayHaveSuggestions(scope.program, source.candidates)) return help;
        const summaries = askOriginChecker(scope, (origins, checker) => {
            const candidates: ts.Signature[] = [];
            checker.getResolvedSignatureForSignatureHelp(node, candidates, argumentCount);
            return candidates.flatMap(candidate => checker.getExpandedParameters(candidate).map(list => list.map(parameter => summarizeParameter(origins, candidate, parameter))));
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

function mayHaveSuggestions(program: ts.Program, candidates: readonly ts.Signature[]): boolean {
    const checker = program.getTypeChecker();
    return hasSuggestTags(program) || candidates.some(candidate =>
        checker.getExpandedParameters(candidate).flat().some(parameter => getTypesOfParameter(checker, candidate, parameter).some(type => mayBeTagged(type, program))));
}

function summarizeParameter(origins: Origins, signature: ts.Signature, parameter: ts.Symbol): string {
    const summaries = getTypesOfParameter(origins.scope.checker, signature, parameter).map(type => summarize(origins, type));
    return [summaries.find(Boolean), summarizeObjectTypes(origins, parameter)].filter(Boolean).join("\n\n");
}

/** The parameter's type in this call, then as declared: once `T` is inferred from the argument, only its constraint suggests. */
function getTypesOfParameter(checker: ts.TypeChecker, signature: ts.Signature, parameter: ts.Symbol): ts.Type[] {
    const declared = signature.target?.typeParameters && signature.target.parameters[signature.parameters.indexOf(parameter)];
    const isRest = !!parameter.valueDeclaration && ts.isParameter(parameter.valueDeclaration) && !!parameter.valueDeclaration.dotDotDotToken;
    return [parameter, ...declared ? [declared] : []].map(symbol => checker.getTypeOfSymbol(symbol)).map(type => isRest && checker.getElementTypeOfArrayType(type) || type);
}
