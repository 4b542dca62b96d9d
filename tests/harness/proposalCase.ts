// A proposal's baseline: a unified diff of what stock and the proposal make of one case.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { getEmit, getErrors } from "../../scripts/compare/outputs.ts";
import { renderErrors, renderTypes } from "../../scripts/compare/baselineText.ts";
import { openCase, stock } from "./compilers.ts";
import { showPosition } from "./fourslashCase.ts";
import { getVerb, verbs } from "./verbs.ts";

/** Returns the baseline, and the expectations that do not hold with the proposal. */
export function runProposalCase(name, proposal, testCase) {
    // Stock runs without the proposal's own options.
    const isStocks = ([option]) => stock.optionDeclarations.some(({ name }) => name === option);
    const forStock = { ...testCase, options: Object.fromEntries(Object.entries(testCase.options).filter(isStocks)) };
    const [stockSide, proposalSide] = [openCase(stock, forStock), openCase(proposal, testCase)];
    const [before, after] = [stockSide, proposalSide].map(side => describeCase(side, testCase));
    const sections = Object.keys(before).map(title => {
        if (before[title] === after[title]) return `# ${title}: as in stock\n`;
        const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
        return `# ${title}\n${createTwoFilesPatch("stock", name, before[title], after[title], undefined, undefined, options)}`;
    });
    const source = [...testCase.files].map(([file, text]) => `# ${file}\n${text.replace(/^(?=.)/gm, " ")}`);
    if (Object.keys(testCase.options).length) source.unshift(`# options: ${JSON.stringify(testCase.options)}\n`);
    const failures = testCase.expectations.flatMap(({ marker, verb, wanted }) => {
        const { look, holds } = getVerb(verb);
        const found = look(proposalSide, marker, wanted);
        return holds(found, wanted)
            ? []
            : `${marker} ${verb} ${JSON.stringify(wanted)}, but found ${JSON.stringify(found)}`;
    });
    return { baseline: [...source, ...sections, ...failures.map(line => `# FAILED: ${line}\n`)].join("\n"), failures };
}

function describeCase(side, testCase) {
    const program = side.service.getProgram();
    const files = [...testCase.files.keys()].flatMap(name => program.getSourceFile(name) ?? []);
    const atMarkers = look =>
        [...testCase.markers.keys()]
            .map(
                marker =>
                    `${showPosition(testCase, marker)}\n${look(marker)
                        .map(line => `    ${line}\n`)
                        .join("")}`,
            )
            .join("");
    return {
        errors: renderErrors(getErrors(program), []),
        types: files.map(file => renderTypes(file, program.getTypeChecker())).join("\n"),
        emit: [...getEmit(program)].map(([name, text]) => `//// [${name}]\n${text}`).join("\n"),
        lists: atMarkers(marker => side.namesAt(marker).sort()),
        hovers: atMarkers(marker => verbs.hover.look(side, marker).split("\n")),
    };
}
