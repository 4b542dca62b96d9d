// Every rename, refactoring and fix that the tagged cases offer. Where stock's edit adds no error, the fork's adds none.
import { expect } from "chai";
import { describeDiagnostic } from "../../scripts/compare/outputs.ts";
import { findAll } from "../../src/patch/bundle.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { listTaggedCases } from "../harness/taggedCases.ts";

const format = stock.getDefaultFormatCodeSettings("\n");
const preferences = { allowTextChangesInNewFiles: true, providePrefixAndSuffixTextForRename: true };
/** It takes an expression away from its comment. */
const exempt = "Extract Symbol";

function rename(service, name, position) {
    const places = service.findRenameLocations(name, position, false, false, preferences) ?? [];
    const toChange = ({ textSpan: span, prefixText = "", suffixText = "" }) => ({
        span,
        newText: `${prefixText}renamed${suffixText}`,
    });
    const fileNames = [...new Set(places.map(({ fileName }) => fileName))];
    return fileNames.map(fileName => ({
        fileName,
        textChanges: places.filter(place => place.fileName === fileName).map(toChange),
    }));
}

/** Each edit that stock offers outside comments, as a function of a service. */
function* getEdits(service, name) {
    const file = service.getProgram().getSourceFile(name);
    const declared = findAll(file, node => stock.isIdentifier(node) && stock.isDeclarationName(node)).map(node =>
        node.getStart(),
    );
    for (const position of declared) yield [`rename at ${position}`, side => rename(side, name, position)];
    const ranges = [
        ...declared,
        ...file.statements.map(statement => ({ pos: statement.getStart(), end: statement.end })),
    ];
    for (const range of ranges) {
        const refactors = service
            .getApplicableRefactors(name, range, preferences, "invoked")
            .filter(refactor => refactor.name !== exempt);
        for (const refactor of refactors) {
            for (const action of refactor.actions.filter(({ notApplicableReason }) => !notApplicableReason)) {
                yield [
                    `${action.name} at ${range.pos ?? range}`,
                    side =>
                        side.getEditsForRefactor(name, format, range, refactor.name, action.name, preferences)?.edits,
                ];
            }
        }
    }
    for (const { start, length, code } of [
        ...service.getSuggestionDiagnostics(name),
        ...service.getSemanticDiagnostics(name),
    ]) {
        const getFixes = side => side.getCodeFixesAtPosition(name, start, start + length, [code], format, preferences);
        // The fork does not call a name unused that a tag uses.
        const isReported = side =>
            [...side.getSuggestionDiagnostics(name), ...side.getSemanticDiagnostics(name)].some(
                other => other.start === start && other.code === code,
            );
        for (const { description } of getFixes(service)) {
            yield [
                description,
                side => (isReported(side) ? getFixes(side).find(fix => fix.description === description)?.changes : []),
            ];
        }
    }
}

function applyChanges(text, changes) {
    return stock.textChanges.applyChanges(
        text,
        changes.toSorted((a, b) => a.span.start - b.span.start),
    );
}

function getErrorsAfter(ts, testCase, edits) {
    const files = new Map(testCase.files);
    for (const { fileName, textChanges } of edits)
        files.set(fileName, applyChanges(files.get(fileName) ?? "", textChanges));
    const { service } = openCase(ts, { ...testCase, files });
    return [...files.keys()].flatMap(name => [
        ...service.getSyntacticDiagnostics(name),
        ...service.getSemanticDiagnostics(name),
    ]);
}

function attempt(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}

describe("edits keep tagged code compiling", () => {
    const isLong = !!process.env.RUNS;
    for (const { title, read } of listTaggedCases().filter(
        ({ name }) => isLong || /library-shapes|suggestImports|members|javascript/.test(name),
    )) {
        it(title, () => {
            const testCase = read();
            testCase.options.lib ??= ["es5"];
            const [theirs, ours] = [stock, fork].map(ts => openCase(ts, testCase).service);
            const [stockErrors, forkErrors] = [stock, fork].map(ts => getErrorsAfter(ts, testCase, []).length);
            const failures = [];
            let tried = 0;
            for (const [name, getEditsOf] of [...testCase.files.keys()].flatMap(file => [...getEdits(theirs, file)])) {
                const stockEdits = attempt(() => getEditsOf(theirs));
                if (stockEdits?.length) tried++;
                const errors = stockEdits ? getErrorsAfter(fork, testCase, getEditsOf(ours) ?? []) : [];
                if (errors.length <= forkErrors) continue;
                // Taking out a declaration leaves the names that its tag used as unused as stock found them.
                const isUnusedName = errors.every(({ code }) => code === 6133) && name.startsWith("Inline");
                if (isUnusedName || getErrorsAfter(stock, testCase, stockEdits).length > stockErrors) continue;
                failures.push(`${name}: ${errors.map(describeDiagnostic).join(" ")}`);
            }
            expect(failures).to.deep.equal([]);
            expect(tried, "edits that were tried").to.be.above(0);
        });
    }
});

describe("a request in a half-typed tag", () => {
    const requests = [
        "getSmartSelectionRange",
        "getQuickInfoAtPosition",
        "getDefinitionAtPosition",
        "getReferencesAtPosition",
        "getRenameInfo",
        "getBraceMatchingAtPosition",
        "getApplicableRefactors",
    ];
    it("throws only where stock's does", () => {
        const tag = '@suggest {"a" | `b${1}` | Pick<{ c: 1 }, "c">} order.by {@link f}';
        for (let length = "@suggest".length; length <= tag.length; length++) {
            const text = `// @lib: es5\n/**\n * ${tag.slice(0, length)}\n * @param order x\n */\nfunction f(order: string) {}`;
            const [theirs, ours] = [stock, fork].map(ts => openCase(ts, text).service);
            for (const position of [length - 1, length, length + 2].map(offset => "/**\n * ".length + offset)) {
                for (const request of requests.filter(name => attempt(() => [theirs[name]("/main.ts", position)]))) {
                    expect(
                        () => ours[request]("/main.ts", position),
                        `${request} at ${position} in ${text}`,
                    ).not.to.throw();
                }
            }
        }
    });
});
