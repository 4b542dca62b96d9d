import { expect } from "chai";
import { describeDiagnostic } from "../../scripts/compare/outputs.ts";
import { fork, openCase, preferences, stock } from "./compilers.ts";
import { checkAgainstStock, getComparableErrors } from "./stockPromises.ts";
import { getVerb } from "./verbs.ts";

function throwFailures(failures) {
    throw new Error(failures.join("\n"));
}

/** Returns a baseline with stock's answer beside the fork's. `onFailures` gets the expectations that do not hold, and that baseline. */
export function runFourslashCase(testCase, onFailures = throwFailures) {
    if (!testCase.expectations.length)
        throw new Error('The case expects nothing. Add a line such as: //? 1 offers ["red"]');
    const [forkSide, stockSide] = [openCase(fork, testCase), openCase(stock, testCase)];
    const failures = [];
    const sections = testCase.expectations.map(({ marker, verb, wanted }) => {
        const { look, holds, isFiltered } = getVerb(verb);
        const [ours, theirs] = [forkSide, stockSide].map(side => look(side, marker, wanted));
        const show = found =>
            typeof found === "string"
                ? found.replace(/\n+/g, "\n         ") || "(nothing)"
                : JSON.stringify(isFiltered ? wanted.filter(name => found.includes(name)) : found);
        const failure = holds(ours, wanted) ? "" : `  FAILED, expected: ${JSON.stringify(wanted)}\n`;
        if (failure) failures.push(`${marker} ${verb} ${JSON.stringify(wanted)}, but found ${show(ours)}`);
        // Stock's order depends on which literal it met first, in any file.
        const stable = Array.isArray(theirs) ? [...theirs].sort() : theirs;
        return `${marker} ${verb}: ${showPosition(testCase, marker)}\n  stock: ${show(stable)}\n  fork:  ${show(ours)}\n${failure}`;
    });
    if (failures.length) onFailures(failures, sections.join("\n"));
    for (const marker of testCase.markers.keys()) checkDetails(forkSide, marker);

    const { ours, theirs } = checkAgainstStock(testCase, forkSide, stockSide);
    const expected = testCase.expectations
        .filter(({ verb }) => verb === "error")
        .map(({ marker }) => testCase.markers.get(marker));
    const unexpected = errors =>
        getComparableErrors(testCase, errors).filter(
            ({ file, start, length }) =>
                !expected.some(
                    at => at.file === file?.fileName && start <= at.position && at.position <= start + length,
                ),
        );
    expect(unexpected(ours.errors).map(describeDiagnostic), "errors that the case does not expect").to.deep.equal(
        unexpected(theirs.errors).map(describeDiagnostic),
    );
    return sections.join("\n");
}

/** Each request for details makes the list again. So of a long list, such as the time zones, a long run alone asks all. */
const mostDetails = process.env.RUNS ? Infinity : 40;

function checkDetails(side, marker) {
    const list = side.listAt(marker, { ...preferences, useLabelDetailsInCompletionEntries: true });
    const ours = list?.entries.filter(entry => entry.labelDetails) ?? [];
    const stride = Math.max(1, Math.ceil(ours.length / mostDetails));
    for (const { name, source } of ours.filter((_, index) => index % stride === 0)) {
        const details = side.service.getCompletionEntryDetails(
            ...side.at(marker),
            name,
            {},
            source,
            preferences,
            undefined,
        );
        expect(details?.name, `details at marker ${marker}`).to.equal(name);
    }
}

export function showPosition({ files, markers }, marker) {
    const { file, position } = markers.get(marker);
    const text = files.get(file);
    return `${text.slice(text.lastIndexOf("\n", position - 1) + 1, position)}‸${text.slice(position, text.indexOf("\n", position))}`.trim();
}
