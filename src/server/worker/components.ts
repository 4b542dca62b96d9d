// Lets a project hold `.vue` and `.svelte` files, as the TypeScript that their frameworks generate.
import ts from "typescript";
import { frameworks, isComponent } from "../components/frameworks.ts";
import { type Component, generateComponent, loadGenerator } from "../components/generate.ts";
import { findPackage, type FrameworkSettings } from "../components/generator.ts";
import { getChangeRange } from "../protocol/changeRange.ts";
import { areProjectsWhole } from "./wholeProjects.ts";

export const extraFileExtensions: ts.FileExtensionInfo[] = frameworks.map(({ extension }) => ({
    extension,
    isMixedContent: false,
    scriptKind: ts.ScriptKind.Deferred,
}));

/** Upstream resolves `./A.vue` to `A.d.vue.ts`, if that exists. */
export function toDeclarationName(component: string): string {
    return component.replace(/\.(\w+)$/, ".d.$1.ts");
}

/** Nothing unless the name is one that `toDeclarationName` gives. */
function toComponentName(fileName: string): string | undefined {
    const name = fileName.replace(/\.d\.(\w+)\.ts$/, ".$1");
    return name !== fileName && isComponent(name) ? name : undefined;
}

function isNeededInFull(info: ts.server.ScriptInfo): boolean {
    return info.isScriptOpen() || areProjectsWhole();
}

/** Projects share a file's syntax tree, so the first one that has the file gives the settings for all. */
const owners = new WeakMap<ts.server.ScriptInfo, ts.server.Project>();
/** By a project's compiler options, which are a new object whenever its config is read again. */
const settingsByOptions = new WeakMap<ts.CompilerOptions, FrameworkSettings>();
const settingsIds = new Map<string | undefined, number>();

function getInfo(project: ts.server.Project, fileName: string): ts.server.ScriptInfo | undefined {
    const info = project.projectService.getScriptInfo(fileName);
    const owner = info && owners.get(info);
    if (info && (!owner || owner.isClosed() || owner.projectKind !== ts.server.ProjectKind.Configured))
        owners.set(info, project);
    return info;
}

function getSettings(info: ts.server.ScriptInfo): FrameworkSettings | undefined {
    const options = owners.get(info)!.getCompilerOptions();
    const generator = isComponent(info.fileName) ? loadGenerator(findFramework(info.fileName)!) : undefined;
    if (!generator?.readSettings || typeof options.configFilePath !== "string") return undefined;
    if (!settingsByOptions.has(options)) settingsByOptions.set(options, generator.readSettings(options.configFilePath));
    return settingsByOptions.get(options);
}

/** Opening a file makes a new version, because its markup is then generated too. So do other settings. */
function getVersion(info: ts.server.ScriptInfo): string {
    const key = getSettings(info)?.key;
    if (!settingsIds.has(key)) settingsIds.set(key, settingsIds.size);
    return `${info.getLatestVersion()} ${isNeededInFull(info)} ${settingsIds.get(key)}`;
}

function cacheByVersion<T>(
    compute: (info: ts.server.ScriptInfo, text: string) => T,
): (info: ts.server.ScriptInfo) => T {
    const cache = new WeakMap<ts.server.ScriptInfo, { version: string; value: T }>();
    return info => {
        const snapshot = info.getSnapshot();
        const version = getVersion(info);
        if (cache.get(info)?.version !== version)
            cache.set(info, { version, value: compute(info, snapshot.getText(0, snapshot.getLength())) });
        return cache.get(info)!.value;
    };
}

function findFramework(fileName: string): (typeof frameworks)[number] | undefined {
    return frameworks.find(
        ({ extension, typedScripts }) => fileName.endsWith(`.${extension}`) || typedScripts?.test(fileName),
    );
}

const generate = cacheByVersion((info, text) => {
    const { fileName } = info;
    const framework = findFramework(fileName)!;
    // Many a project has a `hooks.ts`.
    const isFrameworks = isComponent(fileName) || findPackage(fileName, framework.extension);
    return isFrameworks
        ? generateComponent(framework, fileName, text, isNeededInFull(info), getSettings(info))
        : undefined;
});

const declaresForOthers = cacheByVersion((_, text) => /declare\s+(global|module)\b/.test(text));
const reported = new Set<string>();

/** Nothing for a file that is read as it is. */
export function getComponent(project: ts.server.Project, fileName: string): Component | undefined {
    const info = findFramework(fileName) && getInfo(project, fileName);
    const component = info && generate(info);
    if (component?.problem && !reported.has(fileName)) {
        reported.add(fileName);
        project.log(
            `open-unions: the markup of ${fileName} has no suggestions while it cannot be read. ${component.problem}`,
        );
    }
    return component;
}

function createSnapshot(text: string): ts.IScriptSnapshot {
    return {
        getText: (start, end) => text.slice(start, end),
        getLength: () => text.length,
        getChangeRange: old => getChangeRange(old.getText(0, old.getLength()), text),
    };
}

export function addComponentsToProjects(): void {
    const { prototype } = ts.server.Project;
    /* eslint-disable @typescript-eslint/unbound-method -- Each is called with a project as `this`. */
    const {
        getScriptSnapshot,
        getScriptVersion,
        getScriptKind,
        getScriptFileNames,
        fileExists,
        resolveModuleNameLiterals,
    } = prototype;
    /* eslint-enable @typescript-eslint/unbound-method */
    prototype.getScriptSnapshot = function (fileName) {
        // This call attaches the file to the project.
        const stock = getScriptSnapshot.call(this, fileName);
        const component = stock && getComponent(this, fileName);
        return component ? createSnapshot(component.text) : stock;
    };
    prototype.getScriptVersion = function (fileName) {
        const stock = getScriptVersion.call(this, fileName);
        const info = isComponent(fileName) ? getInfo(this, fileName) : undefined;
        return info ? getVersion(info) : stock;
    };
    prototype.getScriptKind = function (fileName) {
        const stock = getScriptKind.call(this, fileName);
        return getComponent(this, fileName)?.scriptKind ?? stock;
    };
    // A closed component is loaded when something imports it.
    prototype.getScriptFileNames = function () {
        return getScriptFileNames.call(this).filter(fileName => {
            const info = isComponent(fileName) ? getInfo(this, fileName) : undefined;
            return !info || isNeededInFull(info) || declaresForOthers(info);
        });
    };
    // A library ships `A.svelte.d.ts` beside `A.svelte`, and that is cheaper and more exact.
    prototype.fileExists = function (fileName) {
        const component = toComponentName(fileName);
        const standsForComponent = (): boolean =>
            fileExists.call(this, component!) && !fileExists.call(this, `${component}.d.ts`);
        return fileExists.call(this, fileName) || (component !== undefined && standsForComponent());
    };
    prototype.resolveModuleNameLiterals = function (...args) {
        return resolveModuleNameLiterals.apply(this, args).map(result => {
            const { resolvedModule } = result;
            const component = resolvedModule && toComponentName(resolvedModule.resolvedFileName);
            if (!component || fileExists.call(this, resolvedModule.resolvedFileName)) return result;
            const mayBeLinked = resolvedModule.isExternalLibraryImport;
            const resolvedFileName = mayBeLinked ? ts.server.toNormalizedPath(ts.sys.realpath!(component)) : component;
            return { ...result, resolvedModule: { ...resolvedModule, resolvedFileName, extension: ts.Extension.Ts } };
        });
    };
}
