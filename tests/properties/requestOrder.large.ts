import { expect } from "chai";
import fc from "fast-check";
import { describeDiagnostic, getEmit, getErrors } from "../../scripts/compare/outputs.ts";
import { getRootNames, listCases } from "../harness/caseFile.ts";
import { fork, openCase, partsText } from "../harness/compilers.ts";

describe("the order of requests", () => {
    const cases = listCases("fourslash");
    const outputsOf = ({ service }) => [
        getErrors(service.getProgram()).map(describeDiagnostic),
        [...getEmit(service.getProgram())],
    ];
    const listOf = (side, marker) =>
        side
            .listAt(marker)
            ?.entries.map(({ name, sortText }) => `${sortText} ${name}`)
            .sort();

    it("does not change errors or emit", () => {
        for (const { title, read } of cases) {
            const testCase = read();
            testCase.options.declaration = true;
            const late = openCase(fork, testCase);
            const checker = fork.getOriginChecker(late.service.getProgram());
            for (const name of getRootNames(testCase.files))
                checker.getDiagnostics(late.service.getProgram().getSourceFile(name));
            expect(outputsOf(late), title).to.deep.equal(outputsOf(openCase(fork, testCase)));
        }
    });

    it("does not change a list or its ranks", () => {
        for (const { title, read } of cases) {
            const testCase = read();
            const markers = [...testCase.markers.keys()];
            const alone = new Map(markers.map(marker => [marker, listOf(openCase(fork, testCase), marker)]));
            for (const order of [
                markers.toReversed(),
                ...fc.sample(fc.shuffledSubarray(markers, { minLength: markers.length }), { seed: 1, numRuns: 1 }),
            ]) {
                const side = openCase(fork, testCase);
                for (const marker of order)
                    expect(listOf(side, marker), `${title}, marker ${marker} in ${order}`).to.deep.equal(
                        alone.get(marker),
                    );
            }
        }
    });

    it("does not change the order of several templates' values after an edit", () => {
        const source = first => `type Room = "${first}" | "hall"; type Deed = "enter" | "leave" | string;
            const right: \`\${Room}/\${Deed}\` | \`\${Room}/all/\${Deed}\` = "/*1*/"; export {};`;
        const edited = openCase(fork, source("loft"));
        edited.listAt(1);
        edited.files.set("/main.ts", edited.files.get("/main.ts").replace("loft", "shed"));
        const rooms = middle => ["shed", "hall"].flatMap(room => [`${room}${middle}enter`, `${room}${middle}leave`]);
        expect(edited.namesAt(1)).to.deep.equal([...rooms("/"), ...rooms("/all/")]);
    });

    // Upstream keeps the patterns of a template in the order in which it first met them.
    it("does not change the order of a template's values", () => {
        const colors = ['"teal" | string', '"teal" | (string & {})', '"teal" | "aqua" | (string & {})'];
        const templates = ["Joined", 'Joined | "z"', "Joined | string", "Uppercase<Joined>", "`${Joined}!`"];
        const earlier = ['"x" | "x-teal" | `x-${string & {}}` | `x-${string}`', '"y" | "y-aqua" | `y-${string & {}}`'];
        for (const [color, template] of colors.flatMap(color => templates.map(template => [color, template]))) {
            const [first, second] = earlier.map(met => {
                const text = `let met: { is: ${met} }["is"] | string = "";
                    type Color = ${color};
                    type Joined = \`\${"y" | "x"}-\${Color}\`;
                    let value: ${template};`;
                const { service } = openCase(fork, {
                    files: new Map([["/main.ts", text]]),
                    markers: new Map(),
                    options: { lib: ["es5"] },
                });
                service.getQuickInfoAtPosition("/main.ts", text.indexOf("met"));
                return partsText(service.getQuickInfoAtPosition("/main.ts", text.indexOf("value")).documentation);
            });
            expect(first, `${template} of ${color}`)
                .to.match(/^Suggestions: `"y-teal/i)
                .and.to.equal(second);
        }
    });
});
