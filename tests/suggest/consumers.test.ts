// Every case with a tag is emitted, checked again, and asked again as a consumer.
import { expect } from "chai";
import { describeDiagnostic, getEmit } from "../../scripts/compare/outputs.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { listTaggedCases } from "../harness/taggedCases.ts";

const maxDepth = 4;

/** The suggestions at each path that a consumer can reach, such as `make().resize(0)`, where a tag may be their source. */
function getSuggestionsByPath(program, fileNames) {
    const checker = fork.getOriginChecker(program);
    const found = {};
    const isOwn = ({ declarations }) => declarations?.some(node => fileNames.includes(node.getSourceFile().fileName));
    const isPublic = ({ name, valueDeclaration: node }) =>
        !name.startsWith("#") && !(node && fork.getCombinedModifierFlags(node) & fork.ModifierFlags.Private);
    // A type that is inferred from a value is written into a `.d.ts` as `string`.
    const isInferred = ({ valueDeclaration: node }) =>
        node?.initializer && !node.type && !fork.getJSDocTags(node).length;
    const visit = (path, whole, depth, isKept) => {
        const type = checker.getNonNullableType(whole);
        const values = [type, checker.getElementTypeOfArrayType(type) ?? type].flatMap(part =>
            checker.getOriginLiterals(part),
        );
        if (isKept && values.length) found[path] = [...new Set(values.map(({ value }) => value))];
        // What an inferred interface stands for is visited under its own name.
        if (depth === maxDepth || (!isKept && type.symbol?.flags & fork.SymbolFlags.Interface)) return;
        for (const property of type.getProperties().filter(isOwn).filter(isPublic))
            visitValue(`${path}.${property.name}`, property, depth);
        for (const [overload, signature] of [...type.getCallSignatures(), ...type.getConstructSignatures()].entries()) {
            signature.parameters.forEach((parameter, index) =>
                visit(`${path}#${overload}(${index})`, checker.getTypeOfSymbol(parameter), depth + 1, true),
            );
            visit(`${path}#${overload}()`, signature.getReturnType(), depth + 1, !!signature.declaration?.type);
        }
    };
    const visitValue = (path, symbol, depth) =>
        visit(path, checker.getTypeOfSymbol(symbol), depth + 1, !isInferred(symbol));
    for (const file of fileNames.map(name => program.getSourceFile(name))) {
        for (const symbol of file.symbol ? checker.getExportsOfModule(file.symbol) : file.locals.values()) {
            if (symbol.flags & fork.SymbolFlags.Value) visitValue(symbol.name, symbol, 0);
            if (symbol.flags & fork.SymbolFlags.Type)
                visit(`type ${symbol.name}`, checker.getDeclaredTypeOfSymbol(symbol), 0, true);
        }
    }
    return found;
}

function build(ts, testCase) {
    const program = openCase(ts, {
        ...testCase,
        options: { ...testCase.options, declaration: true, emitDeclarationOnly: true },
    }).service.getProgram();
    const files = getEmit(program);
    for (const [name, text] of testCase.files) if (name.endsWith(".d.ts")) files.set(`/out${name}`, text);
    return { program, files };
}

function check(ts, { options }, files) {
    const program = openCase(ts, { files, markers: new Map(), options }).service.getProgram();
    const errors = [...files.keys()].flatMap(name => program.getSemanticDiagnostics(program.getSourceFile(name)));
    return { program, errors };
}

describe("what the fork builds works for its consumers", () => {
    for (const { title, read } of listTaggedCases()) {
        const testCase = read();
        // The line that describes a case makes a file, whose output would be that of `main.js`.
        if (testCase.files.has("/main.js")) testCase.files.delete("/main.ts");
        const expectsErrors =
            testCase.expectations.some(({ verb }) => verb === "error") || /Errors|Unchecked|insideTheTag/.test(title);
        if (expectsErrors) continue;
        it(title, () => {
            const [ours, theirs] = [fork, stock].map(ts => build(ts, testCase));
            expect([...ours.files.keys()], "files written").to.have.members([...theirs.files.keys()]);
            const consumer = check(fork, testCase, ours.files);
            const stockErrors = check(stock, testCase, theirs.files).errors;
            expect(
                consumer.errors.map(({ code }) => code),
                consumer.errors.map(describeDiagnostic).join("\n"),
            ).to.deep.equal(stockErrors.map(({ code }) => code));
            const wanted = getSuggestionsByPath(ours.program, [...testCase.files.keys()]);
            const offered = getSuggestionsByPath(consumer.program, [...ours.files.keys()]);
            for (const path of Object.keys(wanted)) expect(offered[path], path).to.deep.equal(wanted[path]);
        });
    }
});
