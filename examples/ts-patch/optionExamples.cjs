// A ts-patch transformer. For each exported interface, it writes NAME.examples.json: a JSON Schema fragment
// whose `examples` are the values that each property suggests. It leaves the emitted code as it is.
const { join } = require("node:path");

/**
 * @param {import("typescript").Program} program
 * @param {unknown} _config
 * @param {{ ts: typeof import("typescript") }} extras
 * @returns {import("typescript").TransformerFactory<import("typescript").SourceFile>}
 */
module.exports =
    (program, _config, { ts }) =>
    () =>
    file => {
        const checker = ts.getOriginChecker(program);
        const moduleSymbol = checker.getSymbolAtLocation(file);
        for (const symbol of moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : []) {
            if (!(symbol.flags & ts.SymbolFlags.Interface)) continue;
            const properties = {};
            for (const property of checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))) {
                // JSON has no bigint, whose value is an object here.
                const examples = checker
                    .getOriginLiterals(checker.getTypeOfSymbol(property))
                    .map(({ value }) => value)
                    .filter(value => typeof value !== "object");
                if (examples.length) properties[property.name] = { examples };
            }
            const path = join(program.getCompilerOptions().outDir ?? ".", `${symbol.name}.examples.json`);
            ts.sys.writeFile(path, `${JSON.stringify({ title: symbol.name, properties }, undefined, 2)}\n`);
        }
        return file;
    };
