import { expect } from "chai";
import { fork, openCase, stock } from "../harness/compilers.ts";

describe("a @suggest tag in the editor", () => {
    const side = openCase(
        fork,
        `// @filename: /names.ts
export type /*1*/Known = "a";
export type Unused = "b";
// @filename: /main.ts
import type { /*2*/Known, Unused } from "./names";
/**
 * @suggest {/*3*/Known} /*4*/order
 * @suggest {"k"} /*5*/K
 */
export const list = </*6*/K>(/*7*/order: string, key: /*8*/K) => /*9*/order;
/** @suggest {"a"} /*10*/Alias */
type /*11*/Alias = string;`,
    );
    const placesOf = results => results.map(({ fileName, textSpan }) => [fileName, textSpan.start]);
    const places = (...markers) => markers.map(side.at);

    it("goes to definitions from its type and its name", () => {
        for (const [from, to] of [
            [3, 1],
            [4, 7],
            [5, 6],
            [10, 11],
        ])
            expect(placesOf(side.service.getDefinitionAtPosition(...side.at(from)))).to.deep.equal(places(to));
    });

    for (const group of [
        [1, 2, 3],
        [4, 7, 9],
        [5, 6, 8],
        [10, 11],
    ]) {
        it(`is among the references, and is renamed, from each of markers ${group}`, () => {
            for (const marker of group) {
                expect(placesOf(side.service.getReferencesAtPosition(...side.at(marker)))).to.have.deep.members(
                    places(...group),
                );
                expect(side.service.getRenameInfo(...side.at(marker), {}).canRename).to.equal(true);
                expect(
                    placesOf(
                        side.service.findRenameLocations(...side.at(marker), false, false, {
                            providePrefixAndSuffixTextForRename: false,
                        }),
                    ),
                ).to.have.deep.members(places(...group));
            }
        });
    }

    it("keeps its import when imports are organized", () => {
        const [{ textChanges }] = side.service.organizeImports(
            { type: "file", fileName: "/main.ts" },
            fork.getDefaultFormatCodeSettings("\n"),
            {},
        );
        expect(textChanges.map(({ newText }) => newText)).to.deep.equal(['import type { Known } from "./names";\n']);
    });

    it("shows in hover as it does in stock, under the suggestions", () => {
        const source = '/** @suggest {"a"} mode The comment. */\nfunction /*1*/f(mode: string) {}';
        const [ours, theirs] = [fork, stock]
            .map(ts => openCase(ts, source))
            .map(({ service, at }) => service.getQuickInfoAtPosition(...at(1)));
        const summary = { kind: "text", text: '`mode`: Suggestions: `"a"`. Also allowed: any string.' };
        expect(ours).to.deep.equal({ ...theirs, documentation: [summary] });
    });

    it("has errors that @ts-expect-error can expect", () => {
        expect(
            openCase(fork, "// @ts-expect-error\n/** @suggest {1} */\nlet a: string;").service.getSemanticDiagnostics(
                "/main.ts",
            ),
        ).to.deep.equal([]);
    });
});
