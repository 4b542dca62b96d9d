// Stock and the fork share `.tsbuildinfo` files, but disagree about a file that has tags. Each must check such a file
// again after the other, and this is done within upstream's format. A project with no tags gets stock's bytes.
import ts from "typescript";
import { hasSuggestTags } from "./tags.ts";

type GetStatus = (state: ts.SolutionBuilderState, project: ts.ParsedCommandLine, path: string) => ts.UpToDateStatus;

type Project = Pick<ts.ParsedCommandLine, "fileNames" | "options">;

const upToDate = [
    ts.UpToDateStatusType.UpToDate,
    ts.UpToDateStatusType.UpToDateWithUpstreamTypes,
    ts.UpToDateStatusType.UpToDateWithInputFileText,
];

function mayHaveTags(text: string | undefined): boolean {
    return !!text && /@suggest[\s*]*\{/.test(text);
}

/** A file's version is an opaque hash. Where the two compilers disagree on it, each takes the file for changed. */
export function hashTaggedFilesApart(stock: typeof ts.getSourceFileVersionAsHashFromText): typeof stock {
    return (host, text) => stock(host, mayHaveTags(text) ? `open-unions\n${text}` : text);
}

type ComputeSignature = (program: ts.Program, file: ts.SourceFile, declarations: string, ...rest: unknown[]) => string;

/**
 * A file's dependents are emitted again only if its `.d.ts` changes. That leaves out an `@internal` type, whose values
 * a dependent's tag may have written out.
 */
export function signInternalTypes(stock: ComputeSignature): ComputeSignature {
    return (program, file, declarations, host, ...rest) => {
        const signature = stock(program, file, declarations, host, ...rest);
        const mayHide =
            program.getCompilerOptions().stripInternal && file.text.includes("@internal") && hasSuggestTags(program);
        return mayHide
            ? ts.getSourceFileVersionAsHashFromText(host as ts.HashingHost, signature + file.text)
            : signature;
    };
}

/** Stock omits `checkPending` where it is false, so writing it says that the tags were checked. */
export function markCheckedTags(stock: (state: { program: ts.Program }) => ts.BuildInfo): typeof stock {
    return state => {
        const buildInfo = stock(state);
        const { program } = state;
        // What `recheckAfterStock` would find counts too, such as an import in a comment. It would never be content otherwise.
        const hasTags =
            program.getSourceFiles().some(file => mayHaveTags(file.text)) ||
            (!buildInfo.fileNames && reachesTagsFrom(program));
        if (hasTags) buildInfo.checkPending ??= false;
        return buildInfo;
    };
}

/** `tsc --build` trusts timestamps, and would never look at the tags of a project that stock has built. */
export function recheckAfterStock(stock: GetStatus): GetStatus {
    return (state, project, path) => {
        const status = stock(state, project, path);
        const buildInfo = upToDate.includes(status.type) && state.buildInfoCache.get(path)?.buildInfo;
        if (!buildInfo || buildInfo.checkPending !== undefined) return status;
        const buildInfoFile = ts.getTsBuildInfoEmitOutputFilePath(project.options)!;
        const others = [...state.configFileCache.values()].filter(other => other !== project && "fileNames" in other);
        const files = buildInfo.fileNames
            ? [...ts.getBuildInfoFileVersionMap(buildInfo, buildInfoFile, state.host).fileInfos.keys()]
            : getImportedSources(state.host, project, getReferenced(project, others as Project[]));
        return someHasTags(state.host, project.options, files)
            ? { type: ts.UpToDateStatusType.OutOfDateOptions, buildInfoFile }
            : status;
    };
}

function reachesTagsFrom(program: ts.Program): boolean {
    const project = { fileNames: [...program.getRootFileNames()], options: program.getCompilerOptions() };
    const referenced = program.getResolvedProjectReferences()?.flatMap(reference => reference?.commandLine ?? []) ?? [];
    // Upstream's programs can read files, though their public type does not say so.
    const host = program as ts.Program & ts.ModuleResolutionHost;
    return someHasTags(host, project.options, getImportedSources(host, project, referenced));
}

function getReferenced({ projectReferences = [] }: ts.ParsedCommandLine, projects: readonly Project[]): Project[] {
    const paths = projectReferences.map(reference => ts.resolveProjectReferencePath(reference) as string);
    return projects.filter(({ options }) => paths.includes(options.configFilePath as string));
}

function someHasTags(host: ts.ModuleResolutionHost, options: ts.CompilerOptions, files: readonly string[]): boolean {
    const checked = options.skipLibCheck ? files.filter(name => !ts.isDeclarationFileName(name)) : files;
    return checked.some(name => mayHaveTags(host.readFile(name)));
}

/** A build that is not incremental records only the files that the project lists. Dependencies are left out. */
function getImportedSources(
    host: ts.ModuleResolutionHost,
    { fileNames, options }: Project,
    referenced: readonly Project[],
): string[] {
    // The program has only the declarations of these.
    const builtElsewhere = new Set(referenced.flatMap(project => project.fileNames));
    const files = new Set(fileNames);
    const mapsNames = !!(options.paths ?? options.baseUrl);
    for (const file of files) {
        if (builtElsewhere.has(file)) continue;
        for (const [, keyword, specifier] of (host.readFile(file) ?? "").matchAll(
            /\b(from|import|require|path)[\s(=]*["']([^"'\n]+)["']/g,
        )) {
            const isReference = keyword === "path";
            if (isReference) files.add(ts.resolveTripleslashReference(specifier, file));
            if (isReference || !(mapsNames || /^[./#]/.test(specifier))) continue;
            const { resolvedModule } = ts.resolveModuleName(specifier, file, options, host);
            if (resolvedModule && !resolvedModule.isExternalLibraryImport) files.add(resolvedModule.resolvedFileName);
        }
    }
    return [...files].filter(file => !builtElsewhere.has(file));
}
