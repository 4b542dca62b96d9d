import ts from "typescript";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { type Capture, runCaptured } from "../completions/capture.ts";
import { isWrittenValue } from "../completions/writtenValues.ts";
import type { HoverAdditions } from "../pipeline/additions.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { planFunction } from "./functions.ts";
import { type Describe, planName } from "./names.ts";
import { appendSummary } from "./summary.ts";
import { planValue } from "./values.ts";

type GetQuickInfo = (fileName: string, position: number, ...rest: unknown[]) => ts.QuickInfo | undefined;

interface HoverWork {
    readonly node: ts.Node;
    readonly describers: readonly Describe[];
}

export function extendHover(stock: GetQuickInfo, getScope: () => ServiceScope): GetQuickInfo {
    const scope = getScope();
    return (fileName, position, ...rest) => {
        scope.synchronizeHostData();
        const [info, capture] = runCaptured(scope.program.getTypeChecker(), () => stock(fileName, position, ...rest));
        return extendAnswer(scope, info, {
            kind: "hover",
            limits: helpLimits,
            plan() {
                const touched = ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position);
                return planHover(scope, touched, info && capture);
            },
            add({ node, describers }, sides) {
                const descriptions =
                    withSideCheckers(sides, checkers => describers.map(describe => describe(checkers))) ?? [];

                const text = descriptions.flatMap(description => description.text || []).join("\n\n");
                const tags = descriptions.flatMap(description => description.tags ?? []);
                const span = info?.textSpan ?? ts.createTextSpanFromBounds(node.getStart(), node.end);
                return text || tags.length ? { span, title: node.getText(), text, tags } : undefined;
            },
            merge: mergeHover,
        });
    };
}

/** `capture` is absent where stock has no hover. */
function planHover(scope: ServiceScope, touched: ts.Node, capture: Capture | undefined): HoverWork | undefined {
    if (ts.isSourceFile(touched)) return undefined;
    const node = scope.getNodeForQuickInfo(touched);
    const planned = isWrittenValue(node)
        ? [planValue(scope, node)]
        : capture && [planName(scope.program, node, capture.types.get(node)), planFunction(scope.program, node)];
    const describers = planned?.filter(describe => describe !== undefined);
    return describers?.length ? { node: touched, describers } : undefined;
}

function mergeHover(stock: ts.QuickInfo | undefined, { span, title, text, tags }: HoverAdditions): ts.QuickInfo {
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
