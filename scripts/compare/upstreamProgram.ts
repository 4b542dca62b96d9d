// Compiles one variant of an upstream test, on a disk that has nothing but its files and the compiler's libraries.
import { posix } from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../support/packages.ts";
import { describeDiagnostic } from "./outputs.ts";
import { CannotRun, type UpstreamCase } from "./upstreamCase.ts";

/** The same for each compiler, so that its errors name no other path. */
const libraryDirectory = "/.ts";
const libraries = new WeakMap<TypeScript, Map<string, ts.SourceFile>>();

/** An option that the compiler does not have is left out, as a proposal's is for stock. */
export function createUpstreamProgram(
    compiler: TypeScript,
    testCase: UpstreamCase,
    written: Readonly<Record<string, unknown>>,
): ts.Program {
    const host = createHost(compiler, testCase);
    const known = Object.entries(written).filter(([option]) =>
        compiler.optionDeclarations.some(({ name }) => name === option),
    );
    const own = compiler.convertCompilerOptionsFromJson(Object.fromEntries(known), testCase.directory);
    if (own.errors.length) throw new CannotRun(describeDiagnostic(own.errors[0]));
    const config = [...testCase.files.keys()].find(
        name => /\/[jt]sconfig\.json$/i.test(name) && !name.includes("/node_modules/"),
    );
    const parsed = config ? readConfig(compiler, host, config, own.options) : undefined;
    const options = { noErrorTruncation: true, skipDefaultLibCheck: true, ...(parsed ?? own).options };
    const rootNames = (parsed?.fileNames ?? testCase.roots).filter(name => !name.endsWith(".json"));
    return compiler.createProgram({ rootNames, options, host });
}

function readConfig(
    compiler: TypeScript,
    host: ts.CompilerHost,
    path: string,
    options: ts.CompilerOptions,
): ts.ParsedCommandLine | undefined {
    return compiler.getParsedCommandLineOfConfigFile(path, options, {
        ...host,
        useCaseSensitiveFileNames: true,
        readDirectory: host.readDirectory!.bind(host),
        onUnRecoverableConfigFileDiagnostic() {},
    });
}

function createHost(compiler: TypeScript, { directory, files, links }: UpstreamCase): ts.CompilerHost {
    const realpath = (path: string): string => {
        const link = [...links.keys()].find(each => path === each || path.startsWith(`${each}/`));
        return link ? links.get(link)! + path.slice(link.length) : path;
    };
    const onDisk = posix.dirname(compiler.getDefaultLibFilePath({}).replaceAll("\\", "/"));
    const isLibrary = (path: string): boolean => path.startsWith(`${libraryDirectory}/`);
    const readFile = (path: string): string | undefined =>
        isLibrary(path)
            ? compiler.sys.readFile(onDisk + path.slice(libraryDirectory.length))
            : files.get(realpath(posix.resolve(directory, path)));
    const getEntries = (path: string): { files: string[]; directories: string[] } => {
        const prefix = realpath(path).replace(/\/?$/, "/");
        const below = [...files.keys(), ...[...links].map(([link, target]) => (files.has(target) ? link : `${link}/`))]
            .filter(name => name.startsWith(prefix))
            .map(name => name.slice(prefix.length).split("/"));
        const pick = (isFile: boolean): string[] => [
            ...new Set(below.filter(parts => (parts.length === 1) === isFile).map(([first]) => first)),
        ];
        return { files: pick(true), directories: pick(false) };
    };
    if (!libraries.has(compiler)) libraries.set(compiler, new Map());
    const parsed = libraries.get(compiler)!;
    return {
        getSourceFile(name, options) {
            const key = `${name} ${typeof options === "object" ? options.languageVersion : options}`;
            const text = parsed.has(key) ? undefined : readFile(name);
            const file = text === undefined ? parsed.get(key) : compiler.createSourceFile(name, text, options, true);
            if (file && isLibrary(name)) parsed.set(key, file);
            return file;
        },
        readFile,
        realpath,
        fileExists: path => readFile(path) !== undefined,
        getDirectories: path => getEntries(path).directories,
        readDirectory: (path, extensions, excludes, includes, depth) =>
            compiler.matchFiles(path, extensions, excludes, includes, true, directory, depth, getEntries, realpath),
        getDefaultLibFileName: options => `${libraryDirectory}/${compiler.getDefaultLibFileName(options)}`,
        getDefaultLibLocation: () => libraryDirectory,
        getCurrentDirectory: () => directory,
        getCanonicalFileName: name => name,
        useCaseSensitiveFileNames: () => true,
        getNewLine: () => "\n",
        writeFile() {},
    };
}
