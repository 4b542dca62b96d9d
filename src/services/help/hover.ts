import ts from "typescript";
import { getLedger } from "../../compiler/checkers.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { extendAnswer } from "../answer.ts";
import { inquire } from "../findings.ts";
import { helpLimits } from "../sides.ts";
import { gateName } from "./names.ts";
import { appendSummary } from "./summary.ts";

type GetQuickInfo = (fileName: string, position: number, ...rest: unknown[]) => ts.QuickInfo | undefined;

export interface HoverAdditions {
    readonly span: ts.TextSpan;
    /** Markdown. */
    readonly text: string;
}

export function extendHover(stock: GetQuickInfo, getScope: () => ServiceScope): GetQuickInfo {
    const scope = getScope();
    return (fileName, position, ...rest) => {
        const info = stock(fileName, position, ...rest);
        return extendAnswer(scope, info, {
            name: "hover",
            limits: helpLimits,
            gate() {
                const ledger = getLedger(scope.program);
                if (!info) return undefined;
                return gateName(
                    ledger,
                    scope.getNodeForQuickInfo(ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position)),
                );
            },
            add(describe, sides): HoverAdditions | undefined {
                const text = inquire(sides, describe);
                return text ? { span: info!.textSpan, text } : undefined;
            },
            merge: mergeHover,
        });
    };
}

function mergeHover(stock: ts.QuickInfo | undefined, { text }: HoverAdditions): ts.QuickInfo {
    return { ...stock!, documentation: appendSummary(stock!.documentation, text) };
}
