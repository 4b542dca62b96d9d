// An example from the docs marks its cursor with `‸`, and a test case with `/*1*/`. Pasting either puts the cursor there.
import { type editor, Selection } from "./monaco.ts";

export function takeMarkersFromPastes(target: editor.IStandaloneCodeEditor, onTaken: () => void): void {
    target.onDidPaste(({ range }) => {
        const model = target.getModel()!;
        const pasted = model.getValueInRange(range);
        const marker = /^\/\/\? \d/m.test(pasted) ? /‸|\/\*\d+\*\//g : /‸/g;
        const first = pasted.search(marker);
        if (first < 0) return;
        const start = model.getOffsetAt(range.getStartPosition());
        target.executeEdits(undefined, [{ range, text: pasted.replace(marker, "") }], () => [
            Selection.fromPositions(model.getPositionAt(start + first)),
        ]);
        target.revealPosition(target.getPosition()!);
        onTaken();
    });
}
