// The format of a case file: docs/contributing.md describes it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getFileName, getRootNames, readDirective, toOption } from "../../playground/worker/directives.ts";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { getPackages } from "../../scripts/support/packages.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";

/** Every case, those that are not for the upstream release under test included. */
export function listAllCases(kind) {
    return listCasesIn(join(repositoryRoot, "tests/cases", kind), kind);
}

export function listCasesIn(directory, kind) {
    const { version } = getPackages(process.env.UPSTREAM);
    return listFiles(directory)
        .filter(file => /\.tsx?$/.test(file))
        .map(file => {
            const source = readFileSync(join(directory, file), "utf8");
            return {
                title: `${kind}/${file}`,
                name: file.replace(/\.tsx?$/, ""),
                isSkipped: source.split(/\r?\n/).includes(`// @skipOn: ${version}`),
                read: compiler => parseCase(source, file.endsWith("x") ? "/main.tsx" : "/main.ts", compiler),
            };
        });
}

export function listCases(kind) {
    return listAllCases(kind).filter(({ isSkipped }) => !isSkipped);
}

/** `compiler` is given where it has options of its own. */
export function parseCase(source, firstFile = "/main.ts", compiler) {
    const testCase = { files: new Map(), markers: new Map(), expectations: [], options: {}, keepsImports: false };
    let file = firstFile;
    for (const line of source
        .replace(/^\uFEFF/, "")
        .replace(/\r?\n$/, "")
        .split(/\r?\n/)) {
        const directive = readDirective(line);
        if (directive?.name === "skipOn") continue;
        if (directive && getFileName(directive)) file = getFileName(directive);
        else if (directive?.name === "keepsImports") testCase.keepsImports = directive.value === "true";
        else if (directive) Object.assign(testCase.options, parseOption(directive, compiler));
        else if (line.startsWith("//?")) testCase.expectations.push(parseExpectation(line));
        else addLine(testCase, file, line);
    }
    const unknown = testCase.expectations.find(({ marker }) => !testCase.markers.has(marker));
    if (unknown) throw new Error(`An expectation names marker ${unknown.marker}, which the case does not have.`);
    return testCase;
}

export { getRootNames };

function addLine({ files, markers }, file, line) {
    let text = files.get(file) ?? "";
    for (const [index, part] of line.split(/\/\*(\d+)\*\//).entries()) {
        if (index % 2 === 0) text += part;
        else if (markers.has(part)) throw new Error(`The case has marker ${part} twice.`);
        else markers.set(part, { file, position: text.length });
    }
    files.set(file, `${text}\n`);
}

function parseExpectation(line) {
    const [, marker, verb, json] = /^\/\/\? (\d+) (\S+) (.+)$/.exec(line) ?? [];
    try {
        return { marker, verb, wanted: [...JSON.parse(json)] };
    } catch {
        throw new Error(`Expected "//? MARKER VERB JSON-ARRAY", but found: ${line}`);
    }
}

function parseOption(directive, compiler) {
    const option =
        directive.name === "typings"
            ? getOptionsForTypings(directive.value.split(/\s*,\s*/))
            : toOption(directive, compiler?.optionDeclarations);
    if (!option) throw new Error(`Unknown compiler option in the case: ${directive.name}`);
    return option;
}

/** The typings that the playground serves are among this repository's own dependencies. */
function getOptionsForTypings(names) {
    const installed = join(repositoryRoot, "node_modules");
    const paths = {
        "csstype": [`${installed}/csstype/index.d.ts`],
        "react": [`${installed}/@types/react/index.d.ts`],
        "react/*": [`${installed}/@types/react/*.d.ts`],
    };
    return {
        paths,
        typeRoots: [`${installed}/@types`],
        types: names.filter(name => name === "node"),
        skipLibCheck: true,
    };
}
