// Errors and hints, and their fixes.
import type ts from "typescript";
import type { Problem } from "../worker/problems.ts";
import type { Ask } from "./compiler.ts";
import { editor, languages, MarkerSeverity, MarkerTag, Range } from "./monaco.ts";
import { toRange } from "./spans.ts";

const looks: Record<Problem["kind"], Pick<editor.IMarkerData, "severity" | "tags">> = {
    error: { severity: MarkerSeverity.Error },
    warning: { severity: MarkerSeverity.Warning },
    hint: { severity: MarkerSeverity.Info },
    deprecated: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Deprecated] },
    unused: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Unnecessary] },
};

export function showProblems(model: editor.ITextModel, problems: readonly Problem[]): void {
    const toMarker = (problem: Problem): editor.IMarkerData => ({
        ...toRange(model, problem),
        ...looks[problem.kind],
        message: problem.message,
        code: problem.code?.toString(),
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
                const fixes = marker.code ? await ask(model.getValue(), "fixes", start, end, Number(marker.code)) : [];
                return (fixes ?? []).map(({ description, changes }) => ({
                    title: description,
                    kind: "quickfix",
                    diagnostics: [marker],
                    edit: { edits: changes.map(toEdit) },
                }));
            };
            return { actions: (await Promise.all(markers.map(getActions))).flat(), dispose() {} };
        },
    });
}
