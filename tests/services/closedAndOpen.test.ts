// Every method of the language service, on the closed and the open version of the same program. Stock's answer for the
// closed union is the expectation.
import { expect } from "chai";
import { stripAliases } from "../../scripts/compare/aliasNames.ts";
import { fork, openCase, partsText, stock } from "../harness/compilers.ts";

/** The two endings have the same length, so that all positions agree. */
const endings = { closed: "         ", open: " | string" };

const build = ending => `// @lib: es2015
// @declaration: true
// @filename: /tone.ts
export type Tone = "warm" | "cold"${ending};
export type Loose<T> = T | "off"${ending};
export declare function pick(): Tone;
export declare function pickLoose(): Loose<"dim" | "lit">;
export declare function mix(tone: Tone, more?: Tone[]): Tone;
export interface Lamp { tone: Tone; spares: Tone[]; shine(tone: Tone): Tone }
export interface Box<T> { put(value: T): T }
export declare function boxOf<T>(value: T): Box<T>;
// @filename: /main.tsx
import { boxOf, mix, pick, pickLoose, type Box, type Lamp } from "./tone";
declare global { namespace JSX { interface Element {} } }
const all = [pick()], level = pickLoose();
const record = { tone: pick(), size: 1 };
mix("warm", all);
boxOf(pick()).put("cold");
class Torch implements Lamp {}
class Crate implements Box<ReturnType<typeof pick>> {
    /*1*/
}
class Wick { tone: ReturnType<typeof pick>; }
const lamp: Lamp = {};
const other: Partial<Lamp> = { /*2*/ };
function again() { return pickLoose(); }
function show(given) { const tone = pick(); mix(given); mix(tone); later(tone); }
declare function Bulb(props: Pick<Lamp, "tone">): JSX.Element;
<Bulb />;
all.map(each => each);
`;

const file = "/main.tsx";
const format = stock.getDefaultFormatCodeSettings("\n");
const preferences = {
    includeCompletionsWithInsertText: true,
    includeCompletionsWithClassMemberSnippets: true,
    includeCompletionsWithObjectLiteralMethodSnippets: true,
    useLabelDetailsInCompletionEntries: true,
    includeInlayVariableTypeHints: true,
    includeInlayFunctionParameterTypeHints: true,
    includeInlayFunctionLikeReturnTypeHints: true,
    includeInlayParameterNameHints: "all",
};

const positionsOf = (text, pattern) => [...text.matchAll(pattern)].map(({ index }) => index + 1);
const whole = text => ({ start: 0, length: text.length });
const once = ask => side => ask(side.service, side.files.get(file), side);
const each = (pattern, ask) =>
    once((service, text) => positionsOf(text, pattern).map(position => ask(service, position, text)));
const atWords = (method, ...more) => each(/\w+/g, (service, position) => service[method](file, position, ...more));
const ofFile = (method, ...more) => once(service => service[method](file, ...more));
const ofSpan = (method, ...more) => once((service, text) => service[method](file, whole(text), ...more));
const ofRange = (method, ...more) =>
    once((service, text) => service[method](file, { pos: 0, end: text.length }, ...more));
const toPlaces = spans =>
    spans?.map(({ fileName, textSpan }) => `${fileName.split("/").at(-1)} ${textSpan.start} ${textSpan.length}`).sort();
const toErrors = errors => errors.map(({ start, code }) => `${start} ${code}`);
const getFixes = service =>
    service
        .getSemanticDiagnostics(file)
        .flatMap(({ start, length, code }) =>
            service.getCodeFixesAtPosition(file, start, start + length, [code], format, {}),
        );
/** These two widen a closed union to `string`, since a value may be meant as an example. An open union needs no widening. */
const widens = ({ fixName }) => ["inferFromUsage", "fixMissingFunctionDeclaration"].includes(fixName);
const getSnippets = side =>
    [1, 2].flatMap(marker =>
        side
            .listAt(marker, preferences)
            .entries.filter(({ insertText }) => insertText)
            .map(entry => ({ marker, entry })),
    );
const getRefactorings = (service, text) =>
    ["again", "const tone = pick();", "[pick()]"].flatMap(part => {
        const range = { pos: text.indexOf(part), end: text.indexOf(part) + part.length };
        const actions = service
            .getApplicableRefactors(file, range, {})
            .flatMap(({ name, actions }) => actions.map(action => [name, action.name]));
        return actions.map(names => ({ range, names }));
    });

/** These give the same for both, in what the function takes from their answers. */
const equal = {
    ...Object.fromEntries([
        ...["getDefinitionAtPosition", "getDefinitionAndBoundSpan"].map(method => [
            method,
            each(/\b(?<!")\w+/g, (service, position) => service[method](file, position)),
        ]),
        ...[
            "getTypeDefinitionAtPosition",
            "getSmartSelectionRange",
            "getBreakpointStatementAtPosition",
            "getBraceMatchingAtPosition",
            "getDocCommentTemplateAtPosition",
            "getJsxClosingTagAtPosition",
            "getLinkedEditingRangeAtPosition",
            "getSpanOfEnclosingComment",
            "prepareCallHierarchy",
            "provideCallHierarchyIncomingCalls",
            "provideCallHierarchyOutgoingCalls",
            "toLineColumnOffset",
        ].map(method => [method, atWords(method)]),
        ...[
            "getSyntacticDiagnostics",
            "getFileReferences",
            "getNavigationBarItems",
            "getNavigationTree",
            "getOutliningSpans",
        ].map(method => [method, ofFile(method)]),
        ...["getSyntacticClassifications", "getSemanticClassifications", "getEncodedSyntacticClassifications"].map(
            method => [method, ofSpan(method)],
        ),
        ...["toggleLineComment", "toggleMultilineComment", "commentSelection", "uncommentSelection"].map(method => [
            method,
            ofRange(method),
        ]),
    ]),
    getQuickInfoAtPosition: each(/\b(all|level|record|again|each|put|boxOf|mix)\b/g, (service, position) =>
        partsText(service.getQuickInfoAtPosition(file, position).displayParts),
    ),
    getSignatureHelpItems: each(/(?<=put|mix|map)\(/g, (service, position) =>
        service
            .getSignatureHelpItems(file, position, {})
            .items.map(item =>
                partsText(
                    item.prefixDisplayParts,
                    ...item.parameters.map(({ displayParts }) => displayParts),
                    item.suffixDisplayParts,
                ),
            ),
    ),
    provideInlayHints: once((service, text) =>
        [false, true].map(interactiveInlayHints =>
            service.provideInlayHints(file, whole(text), { ...preferences, interactiveInlayHints }),
        ),
    ),
    getCompletionsAtPosition: side => getSnippets(side).map(({ entry }) => entry),
    getCompletionEntryDetails: side => [
        ...getSnippets(side).map(({ marker, entry }) =>
            side.service.getCompletionEntryDetails(...side.at(marker), entry.name, format, entry.source, preferences),
        ),
        side.service.getCompletionEntryDetails(
            file,
            side.files.get(file).length,
            "all",
            format,
            undefined,
            preferences,
        ),
    ],
    getCompletionEntrySymbol: once((service, text) => service.getCompletionEntrySymbol(file, text.length, "all").name),
    getCodeFixesAtPosition: once(service => getFixes(service).filter(fix => !widens(fix))),
    getCombinedCodeFix: once(service =>
        ["fixMissingProperties", "fixClassIncorrectlyImplementsInterface", "addMissingPropertyInitializer"].map(id =>
            service.getCombinedCodeFix({ type: "file", fileName: file }, id, format, {}),
        ),
    ),
    getApplicableRefactors: once(getRefactorings),
    getEditsForRefactor: once((service, text) =>
        getRefactorings(service, text).map(({ range, names }) =>
            service.getEditsForRefactor(file, format, range, ...names, {}),
        ),
    ),
    findReferences: each(/\w+/g, (service, position) =>
        toPlaces(service.findReferences(file, position)?.flatMap(({ references }) => references)),
    ),
    getReferencesAtPosition: each(/\w+/g, (service, position) =>
        toPlaces(service.getReferencesAtPosition(file, position)),
    ),
    getImplementationAtPosition: each(/\w+/g, (service, position) =>
        toPlaces(service.getImplementationAtPosition(file, position)),
    ),
    getDocumentHighlights: each(/\w+/g, (service, position) =>
        service
            .getDocumentHighlights(file, position, [file])
            ?.map(({ highlightSpans }) => highlightSpans.map(({ textSpan }) => textSpan)),
    ),
    getRenameInfo: each(/warm|all|tone/g, (service, position) => service.getRenameInfo(file, position, {})),
    findRenameLocations: each(/warm|all|tone/g, (service, position) =>
        toPlaces(service.findRenameLocations(file, position, false, false, {})),
    ),
    getSuggestionDiagnostics: once(service => toErrors(service.getSuggestionDiagnostics(file))),
    getCompilerOptionsDiagnostics: once(service => service.getCompilerOptionsDiagnostics()),
    getEncodedSemanticClassifications: ofSpan("getEncodedSemanticClassifications", "2020"),
    getNavigateToItems: once(service => service.getNavigateToItems("Tone")),
    getNameOrDottedNameSpan: each(/\w+/g, (service, position) =>
        service.getNameOrDottedNameSpan(file, position, position),
    ),
    getTodoComments: ofFile("getTodoComments", [{ text: "TODO", priority: 1 }]),
    getIndentationAtPosition: atWords("getIndentationAtPosition", format),
    isValidBraceCompletionAtPosition: atWords("isValidBraceCompletionAtPosition", 40),
    getFormattingEditsForDocument: ofFile("getFormattingEditsForDocument", format),
    getFormattingEditsForRange: ofFile("getFormattingEditsForRange", 0, 200, format),
    getFormattingEditsAfterKeystroke: each(/;/g, (service, position) =>
        service.getFormattingEditsAfterKeystroke(file, position, ";", format),
    ),
    organizeImports: once(service => service.organizeImports({ type: "file", fileName: file }, format, {})),
    getEditsForFileRename: once(service => service.getEditsForFileRename("/tone.ts", "/hue.ts", format, {})),
    getMoveToRefactoringFileSuggestions: ofRange("getMoveToRefactoringFileSuggestions", {}),
    preparePasteEditsForFile: once((service, text) =>
        service.preparePasteEditsForFile(file, [{ pos: 0, end: text.length }]),
    ),
    mapCode: ofFile("mapCode", ["const all = 1;"], undefined, format, {}),
};

/** These differ, by the first promise: the type is `string` to every check, so its errors and its emit are those of `string`. */
const checking = ["getSemanticDiagnostics", "getRegionSemanticDiagnostics", "getEmitOutput"];

/** These are about the service itself, and not about any code. The first adds the imports of pasted names, and only in tsserver. */
const notApplying = [
    "getPasteEdits",
    ...[
        "dispose",
        "cleanupSemanticCache",
        "getProgram",
        "getCurrentProgram",
        "getAutoImportProvider",
        "getNonBoundSourceFile",
    ],
    ...[
        "getSourceMapper",
        "clearSourceMapperCache",
        "applyCodeActionCommand",
        "getSupportedCodeFixes",
        "updateIsDefinitionOfReferencedSymbols",
    ],
];

const normalize = answer =>
    JSON.parse(JSON.stringify(answer ?? null).replace(/"[^"]*\/lib\/(lib\.[\w.]*d\.ts)"/g, '"$1"'));

describe("the language service, on an open union and on the closed one", () => {
    it("has no method that nobody has classified", () => {
        expect(Object.keys(openCase(fork, "").service)).to.have.members([
            ...Object.keys(equal),
            ...checking,
            ...notApplying,
        ]);
    });

    let sides;
    before(() => (sides = [openCase(stock, build(endings.closed)), openCase(fork, build(endings.open))]));
    for (const [method, ask] of Object.entries(equal)) {
        it(`gives the same for ${method}`, () => {
            const [closed, open] = sides.map(side => normalize(ask(side)));
            expect(open).to.deep.equal(closed);
        });
    }

    it("writes the alias where a fix would widen the closed union", () => {
        const texts = getFixes(sides[1].service)
            .filter(widens)
            .map(({ changes }) => changes[0].textChanges.at(-1).newText.trim().split("\n")[0]);
        expect(texts).to.have.members([": Tone", "function later(tone: Tone) {"]);
    });

    it("checks and emits the open union as stock does", () => {
        const [theirs, ours] = [stock, fork].map(ts => {
            const { service } = openCase(ts, build(endings.open));
            getFixes(service);
            return [
                service.getSemanticDiagnostics(file).map(({ messageText }) => messageText),
                service.getEmitOutput("/tone.ts").outputFiles,
            ];
        });
        expect(normalize(ours)).to.deep.equal(normalize(theirs));
    });
});

describe("the guard that lets an alias stand for its wide type", () => {
    const toParts = text =>
        text
            .split(/(\W)/)
            .filter(Boolean)
            .map(word => ({ text: word, kind: /^[A-Z]/.test(word) ? "aliasName" : "text" }));
    const allows = (ours, theirs) => partsText(stripAliases(toParts(ours), toParts(theirs))) === theirs;

    it("allows that, and nothing else", () => {
        expect([allows("a: Tone[]", "a: string[]"), allows('Box<sdk.Loose<"a">>', "Box<number>")]).to.deep.equal([
            true,
            true,
        ]);
        expect([
            allows("a: Tone[]", "a: boolean[]"),
            allows("b: Tone", "a: string"),
            allows("a: number", "a: string"),
        ]).to.deep.equal([false, false, false]);
    });
});
