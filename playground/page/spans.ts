import type ts from "typescript";
import { type editor, Range } from "./monaco.ts";

export function toRange(model: editor.ITextModel, { start, length }: ts.TextSpan): Range {
    return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
}
