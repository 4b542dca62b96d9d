// What every case must keep, whatever else it shows.
import { expect } from "chai";
import { describeDiagnostic, getCheckerDifferences, getEmit, getErrors } from "../../scripts/compare/outputs.ts";
import { getLostNames } from "../../scripts/compare/lostEntries.ts";
import { getRootNames } from "./caseFile.ts";
import { fork } from "./compilers.ts";

const unusedNameCodes = [6133, 6192, 6196];

function isInSuggestTag({ file, start }) {
    return !!file && !!fork.findAncestor(fork.getTokenAtPosition(file, start), fork.isJSDocSuggestTag);
}

/** Stock sees no error in a wrong tag, so it calls the `@ts-expect-error` before one unused. */
function isAboutWrongTag({ file, start, code }) {
    const next = file?.text.slice(start).split("\n")[1];
    return code === 2578 && !!next?.includes("@suggest");
}

export function getComparableErrors({ keepsImports }, errors) {
    return errors.filter(({ code }) => !(keepsImports && unusedNameCodes.includes(code)));
}

/** Returns the errors and emit of both. With `keepsImports`, a tag may keep a name in use and in the `.d.ts`. */
export function checkAgainstStock(testCase, forkSide, stockSide) {
    const [ours, theirs] = [forkSide, stockSide].map(({ service }) => ({
        errors: getErrors(service.getProgram()).filter(error => !isAboutWrongTag(error)),
        emit: getEmit(service.getProgram()),
    }));
    const { keepsImports } = testCase;
    const comparable = errors => getComparableErrors(testCase, errors).map(describeDiagnostic);
    expect(
        comparable(ours.errors.filter(error => !isInSuggestTag(error))),
        "errors outside @suggest tags",
    ).to.deep.equal(comparable(theirs.errors));
    const [ourFiles, theirFiles] = [ours, theirs].map(({ emit }) =>
        [...emit].filter(([name]) => !(keepsImports && name.endsWith(".d.ts"))),
    );
    // A module that a tag imports is loaded, and so emitted, before the file that has the tag.
    expect(ourFiles, "emit").to.have.deep.members(theirFiles);

    const program = forkSide.service.getProgram();
    for (const name of getRootNames(testCase.files)) {
        expect(
            getCheckerDifferences(program, fork.getOriginChecker(program), program.getSourceFile(name)),
        ).to.deep.equal([]);
    }
    for (const marker of testCase.markers.keys()) {
        const [names, stockNames] = [forkSide.namesAt(marker), stockSide.namesAt(marker)];
        expect(getLostNames(stockNames, names), `entries lost at marker ${marker}`).to.deep.equal([]);
        const repeats = list => list.length - new Set(list).size;
        expect(repeats(names), `entries listed twice at marker ${marker}`).to.be.at.most(repeats(stockNames));
    }
    return { ours, theirs };
}
