// Errors and hints, and their fixes.
import type ts from "typescript";
import type { Problem } from "../worker/answers.ts";
import type { Ask } from "./compiler.ts";
import { editor, languages, MarkerSeverity, MarkerTag, Range } from "./monaco.ts";
import { toRange } from "./spans.ts";

const looks: Record<Problem["kind"], Pick<editor.IMarkerData, "severity" | "tags">> = {
    error: { severity: MarkerSeverity.Error },
    hint: { severity: MarkerSeverity.Info },
    deprecated: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Deprecated] },
    unused: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Unnecessary] },
};

export async function showProblems(ask: Ask, model: editor.ITextModel): Promise<void> {
    const text = model.getValue();
    const problems = await ask(text, "problems");
    if (text !== model.getValue()) return;
    const toMarker = (problem: Problem): editor.IMarkerData => ({
        ...toRange(model, problem),
        ...looks[problem.kind],
        message: problem.message,
        code: `${problem.code}`,
    });
    editor.setModelMarkers(model, "typescript", problems.map(toMarker));
}

export function provideFixes(ask: Ask): void {
    languages.registerCodeActionProvider("typescript", {
        async provideCodeActions(model, _range, { markers }) {
            const versionId = model.getVersionId();
            const toEdit = ({ span, newText }: ts.TextChange): languages.IWorkspaceTextEdit => ({
                resource: model.uri,
                versionId,
                textEdit: { range: toRange(model, span), text: newText },
            });
            const getActions = async (marker: editor.IMarkerData): Promise<languages.CodeAction[]> => {
                const start = model.getOffsetAt(Range.getStartPosition(marker));
                const end = model.getOffsetAt(Range.getEndPosition(marker));
                const fixes = await ask(model.getValue(), "fixes", start, end, Number(marker.code));
                return fixes.map(({ description, changes }) => ({
                    title: description,
                    kind: "quickfix",
                    diagnostics: [marker],
                    edit: { edits: changes.flatMap(({ textChanges }) => textChanges.map(toEdit)) },
                }));
            };
            return { actions: (await Promise.all(markers.map(getActions))).flat(), dispose() {} };
        },
    });
}
