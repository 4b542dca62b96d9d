import ts from "typescript";
import { getTextOfValue } from "../../compiler/literalNodes.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { type Capture, runCaptured } from "../completions/capture.ts";
import { findSuggestion, type WrittenValue } from "../completions/writtenValues.ts";
import { getDocumentedLiterals } from "../documentedLiterals.ts";
import { getLiteralDocs } from "../literalDocs.ts";
import { getMention } from "../mentions/mention.ts";
import type { HoverAdditions } from "../pipeline/additions.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import type { Request } from "../pipeline/request.ts";
import { type SideCheckers, withSideCheckers } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { describeFunction, findOpenSignature } from "./functions.ts";
import { describeName, nameHasRoom } from "./names.ts";
import { appendSummary } from "./summary.ts";

type GetQuickInfo = (fileName: string, position: number, ...rest: unknown[]) => ts.QuickInfo | undefined;

/** What a hover is about. The name of a variable that holds a function is both of the last two. */
type HoverSubject =
    /** `paint("r|ed")` */
    | { readonly kind: "literal"; readonly literal: WrittenValue }
    /** `const co|lor: Color` */
    | { readonly kind: "name"; readonly name: ts.Node }
    /** `pa|int("red")` */
    | { readonly kind: "function"; readonly name: ts.Node; readonly declaration: ts.Node | undefined };

interface Description {
    /** Markdown, which may be empty. */
    readonly text: string;
    readonly tags?: readonly ts.JSDocTagInfo[];
}

export function extendHover(stock: GetQuickInfo, getScope: () => ServiceScope): GetQuickInfo {
    const scope = getScope();
    return (fileName, position, ...rest) => {
        scope.synchronizeHostData();
        const [info, capture] = runCaptured(scope.program.getTypeChecker(), () => stock(fileName, position, ...rest));
        return extendAnswer(scope, info, {
            kind: "hover",
            limits: helpLimits,
            at: `${fileName}:${position}`,
            plan() {
                const node = ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position);
                const subjects = ts.isSourceFile(node) ? [] : getSubjects(scope, node, info && capture);
                return subjects.length ? { node, subjects } : undefined;
            },
            add({ node, subjects }, sides) {
                const descriptions =
                    withSideCheckers(sides, checkers => subjects.map(each => describe(checkers, scope, each))) ?? [];
                const text = descriptions.flatMap(description => description.text || []).join("\n\n");
                const tags = descriptions.flatMap(description => description.tags ?? []);
                const span = info?.textSpan ?? ts.createTextSpanFromBounds(node.getStart(), node.end);
                return text || tags.length ? { span, title: node.getText(), text, tags } : undefined;
            },
            merge: mergeHover,
        });
    };
}

/** Those that have room for a suggestion. `capture` is absent where stock has no hover. */
function getSubjects(scope: ServiceScope, touched: ts.Node, capture: Capture | undefined): HoverSubject[] {
    const name = scope.getNodeForQuickInfo(touched);
    const mention = getMention(name);
    if (mention?.kind === "value") return [{ kind: "literal", literal: mention.node }];
    if (!capture) return [];
    const subjects: HoverSubject[] = [];
    if (nameHasRoom(scope.program, name, capture.types.get(name))) subjects.push({ kind: "name", name });
    const signature = findOpenSignature(scope.program, name);
    if (signature) subjects.push({ kind: "function", name, declaration: signature.declaration });
    return subjects;
}

function describe(checkers: SideCheckers, request: Request, subject: HoverSubject): Description {
    switch (subject.kind) {
        case "name":
            return { text: describeName(checkers, subject.name) };
        case "function":
            return { text: describeFunction(checkers, subject.name, subject.declaration) };
        case "literal": {
            const mayHaveDocs = getDocumentedLiterals(request.program, "/**").mayInclude(
                getTextOfValue(subject.literal),
            );
            const literal = mayHaveDocs ? findSuggestion(checkers, request, subject.literal) : undefined;
            const { documentation = [], tags = [] } = literal ? getLiteralDocs(literal) : {};
            return { text: documentation.map(({ text }) => text).join(""), tags };
        }
    }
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
