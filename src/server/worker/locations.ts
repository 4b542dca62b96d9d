// Turns a span in a project's file into LSP's location. The file need not be open, and may be a component.
import ts from "typescript";
import { toOriginal } from "../components/offsets.ts";
import type { Location } from "../protocol/jobs.ts";
import { getComponent } from "./components.ts";
import type { Target } from "./workspace.ts";

/** In the text that the user wrote. Nothing for text that a framework's generator wrote. */
export function toLocation({ project, toUri }: Target, { fileName, textSpan }: ts.DocumentSpan): Location | undefined {
    const component = getComponent(project, fileName);
    const span = component ? toOriginal(component, textSpan) : textSpan;
    if (!span) return undefined;
    const { projectService } = project;
    const info = projectService.getScriptInfo(fileName);
    const starts = info ? [] : ts.computeLineStarts(projectService.host.readFile(fileName) ?? "");
    const locate = (position: number): ts.LineAndCharacter => {
        if (!info) return ts.computeLineAndCharacterOfPosition(starts, position);
        const { line, offset } = info.positionToLineOffset(position);
        return { line: line - 1, character: offset - 1 };
    };
    return { uri: toUri(fileName), range: { start: locate(span.start), end: locate(span.start + span.length) } };
}

/** A jump to generated text leads to the start of its component. */
export function toDefinition(target: Target, span: ts.DocumentSpan): Location {
    const start = { line: 0, character: 0 };
    return toLocation(target, span) ?? { uri: target.toUri(span.fileName), range: { start, end: start } };
}
