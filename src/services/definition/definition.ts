// Go to definition on a written value, or on a suggested key, leads to that literal where it was suggested.
import ts from "typescript";
import type { OriginLiteral } from "../../compiler/origins/originSets.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { getQuotedKeyPosition, type KeyPosition } from "../completions/keyPositions.ts";
import { findKey } from "../completions/keys.ts";
import { findSuggestion, isWrittenValue, type WrittenValue } from "../completions/writtenValues.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { getPlaceOfName } from "../pipeline/envFile.ts";
import { type SideCheckers, withSideCheckers } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { getEnclosingSuggestTag } from "../../compiler/suggest/tags.ts";

type Definitions = readonly ts.DefinitionInfo[] | undefined;
type GetDefinitions = (
    fileName: string,
    position: number,
    searchOtherFilesOnly?: boolean,
    stopAtAlias?: boolean,
) => Definitions;

type Subject =
    /** `paint("r|ed")` */
    | { readonly kind: "value"; readonly node: WrittenValue }
    /** `process.env.PO|RT` and `tins["r|ed"]` */
    | { readonly kind: "key"; readonly node: ts.Identifier | ts.StringLiteralLike; readonly keys: KeyPosition };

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
            return literal && toDefinition(literal, subject.node.text);
        },
        merge(definitions = [], ours) {
            const isSame = (other: ts.DefinitionInfo): boolean =>
                other.fileName === ours.fileName && other.textSpan.start === ours.textSpan.start;
            return definitions.some(isSame) ? definitions : [ours, ...definitions];
        },
    });
}

function getSubject(node: ts.Node, stock: Definitions): Subject | undefined {
    if (isWrittenValue(node)) return { kind: "value", node };
    // Stock has found a real property.
    if (stock?.some(({ kind }) => kind !== ts.ScriptElementKind.indexSignatureElement)) return undefined;
    if (ts.isIdentifier(node) && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
        return { kind: "key", node, keys: { kind: "access", node: node.parent.expression, used: new Set() } };
    const keys = ts.isStringLiteralLike(node) && "text" in node ? getQuotedKeyPosition(node) : undefined;
    return keys && { kind: "key", node: node as ts.StringLiteralLike, keys };
}

function find(checkers: SideCheckers, scope: ServiceScope, subject: Subject): OriginLiteral | undefined {
    return subject.kind === "value"
        ? findSuggestion(checkers, scope, subject.node)
        : findKey(checkers, subject.keys, subject.node.text);
}

/** A built-in value is in no file, and a synthetic tag has no text of its own. */
function toDefinition({ sources = [], marks }: OriginLiteral, name: string): ts.DefinitionInfo | undefined {
    const source = sources.at(0);
    const written = source && ts.isEnumMember(source.parent) ? source.parent.name : source;
    if (!written || marks?.isBuiltIn) return undefined;
    const tag = getEnclosingSuggestTag(written);
    const textSpan = tag?.isSynthetic
        ? { start: tag.pos, length: 0 }
        : ts.createTextSpanFromBounds(written.getStart(), written.end);
    const place = getPlaceOfName(written) ?? { fileName: written.getSourceFile().fileName, textSpan };
    return {
        ...place,
        name,
        kind: ts.ScriptElementKind.string,
        containerName: "",
        containerKind: ts.ScriptElementKind.unknown,
    };
}
