import ts from "typescript";
import { getLedger } from "../../compiler/checkers/registry.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withContext } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { isWrittenValue } from "../completions/writtenValues.ts";
import { gateFunction } from "./functions.ts";
import { type Describe, type Description, gateName } from "./names.ts";
import { appendSummary } from "./summary.ts";
import { gateValue } from "./values.ts";

type GetQuickInfo = (fileName: string, position: number, ...rest: unknown[]) => ts.QuickInfo | undefined;

export interface HoverAdditions extends Description {
    readonly span: ts.TextSpan;
    /** The hovered text, for a value that stock says nothing about. */
    readonly title: string;
}

interface HoverLead {
    readonly node: ts.Node;
    readonly describers: readonly Describe[];
}

export function extendHover(stock: GetQuickInfo, getScope: () => ServiceScope): GetQuickInfo {
    const scope = getScope();
    return (fileName, position, ...rest) => {
        const info = stock(fileName, position, ...rest);
        return extendAnswer(scope, info, {
            name: "hover",
            limits: helpLimits,
            gate: () =>
                gateHover(scope, ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position), info),
            add({ node, describers }, sides): HoverAdditions | undefined {
                const descriptions = withContext(sides, context => describers.map(describe => describe(context))) ?? [];
                const text = descriptions.flatMap(description => description.text || []).join("\n\n");
                const tags = descriptions.flatMap(description => description.tags ?? []);
                const span = info?.textSpan ?? ts.createTextSpanFromBounds(node.getStart(), node.end);
                return text || tags.length ? { span, title: node.getText(), text, tags } : undefined;
            },
            merge: mergeHover,
        });
    };
}

function gateHover(scope: ServiceScope, touched: ts.Node, info: ts.QuickInfo | undefined): HoverLead | undefined {
    if (ts.isSourceFile(touched)) return undefined;
    const ledger = getLedger(scope.program);
    const node = scope.getNodeForQuickInfo(touched);
    const gated = isWrittenValue(node)
        ? [gateValue(scope, ledger, node)]
        : info && [gateName(ledger, node), gateFunction(ledger, node)];
    const describers = gated?.filter(describe => describe !== undefined);
    return describers?.length ? { node: touched, describers } : undefined;
}

function mergeHover(stock: ts.QuickInfo | undefined, { span, title, text, tags = [] }: HoverAdditions): ts.QuickInfo {
    const info: ts.QuickInfo = stock ?? {
        kind: ts.ScriptElementKind.string,
        kindModifiers: "",
        textSpan: span,
        displayParts: [ts.displayPart(title, ts.SymbolDisplayPartKind.stringLiteral)],
    };
    return {
        ...info,
        documentation: text ? appendSummary(info.documentation, text) : info.documentation,
        tags: tags.length ? [...(info.tags ?? []), ...tags] : info.tags,
    };
}
