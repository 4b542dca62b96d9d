// Go to definition on a written value, or on a suggested key, leads to that literal where it was suggested.
import ts from "typescript";
import type { OriginLiteral } from "../../compiler/origins/originSets.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { findKey } from "../completions/keys.ts";
import { findSuggestion } from "../completions/writtenValues.ts";
import { getSpanInEnvFile } from "../environment/envFiles.ts";
import { getMention, type Mention } from "../mentions/mention.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { type SideCheckers, withSideCheckers } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";

type Definitions = readonly ts.DefinitionInfo[] | undefined;
type GetDefinitions = (
    fileName: string,
    position: number,
    searchOtherFilesOnly?: boolean,
    stopAtAlias?: boolean,
) => Definitions;

export function extendDefinitions(stock: GetDefinitions, getScope: () => ServiceScope): GetDefinitions {
    const scope = getScope();
    return (fileName, position, searchOtherFilesOnly, stopAtAlias) => {
        const definitions = stock(fileName, position, searchOtherFilesOnly, stopAtAlias);
        // The last two are for "Go to source definition", which looks for JavaScript.
        return searchOtherFilesOnly || stopAtAlias
            ? definitions
            : addDefinition(scope, fileName, position, definitions);
    };
}

type GetBound = (fileName: string, position: number) => ts.DefinitionInfoAndBoundSpan | undefined;

export function extendBoundDefinitions(stock: GetBound, getScope: () => ServiceScope): GetBound {
    const scope = getScope();
    return (fileName, position) => {
        const answer = stock(fileName, position);
        const definitions = addDefinition(scope, fileName, position, answer?.definitions);
        if (definitions === answer?.definitions) return answer;
        const node = ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position);
        return { textSpan: answer?.textSpan ?? ts.createTextSpanFromBounds(node.getStart(), node.end), definitions };
    };
}

function addDefinition(scope: ServiceScope, fileName: string, position: number, stock: Definitions): Definitions {
    return extendAnswer(scope, stock, {
        kind: "definition",
        limits: helpLimits,
        plan: () => getSubject(ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position), stock),
        add(subject, sides) {
            const literal = withSideCheckers(sides, checkers => find(checkers, scope, subject));
            return literal && toDefinition(literal, subject.text);
        },
        merge(definitions = [], ours) {
            const isSame = (other: ts.DefinitionInfo): boolean =>
                other.fileName === ours.fileName && other.textSpan.start === ours.textSpan.start;
            return definitions.some(isSame) ? definitions : [ours, ...definitions];
        },
    });
}

function getSubject(node: ts.Node, stock: Definitions): Mention | undefined {
    const mention = getMention(node);
    if (mention?.kind !== "key") return mention?.kind === "value" ? mention : undefined;
    // Stock finds the key itself in `{ red: 1 }`. Any other definition is that of a real property.
    const isOther = ({ kind, fileName, textSpan }: ts.DefinitionInfo): boolean =>
        kind !== ts.ScriptElementKind.indexSignatureElement &&
        !(fileName === node.getSourceFile().fileName && textSpan.start === node.getStart());
    return stock?.some(isOther) ? undefined : mention;
}

function find(checkers: SideCheckers, scope: ServiceScope, subject: Mention): OriginLiteral | undefined {
    return subject.kind === "key"
        ? findKey(checkers, subject.keys, subject.text)
        : findSuggestion(checkers, scope, subject.node);
}

/** A built-in value is in no file. */
function toDefinition({ sources = [], marks }: OriginLiteral, name: string): ts.DefinitionInfo | undefined {
    const source = sources.at(0);
    const written = source && ts.isEnumMember(source.parent) ? source.parent.name : source;
    if (!written || marks?.isBuiltIn) return undefined;
    const textSpan = ts.createTextSpanFromBounds(written.getStart(), written.end);
    const place = getSpanInEnvFile(written) ?? { fileName: written.getSourceFile().fileName, textSpan };
    return {
        ...place,
        name,
        kind: ts.ScriptElementKind.string,
        containerName: "",
        containerKind: ts.ScriptElementKind.unknown,
    };
}
