// Lets a project hold `.vue` and `.svelte` files, as the TypeScript that their frameworks generate.
import ts from "typescript";
import { type Framework, frameworks, isComponent } from "../components/frameworks.ts";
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

function getInfo(project: ts.server.Project, fileName: string): ts.server.ScriptInfo | undefined {
    // A project's file names are normalized already.
    const info = project.projectService.getScriptInfoForNormalizedPath(fileName as ts.server.NormalizedPath);
    const owner = info && owners.get(info);
    if (info && (!owner || owner.isClosed() || owner.projectKind !== ts.server.ProjectKind.Configured))
        owners.set(info, project);
    return info;
}

function getSettings(info: ts.server.ScriptInfo, framework: Framework): FrameworkSettings | undefined {
    const generator = isComponent(info.fileName) ? loadGenerator(framework) : undefined;
    const options = owners.get(info)!.getCompilerOptions();
    if (!generator?.readSettings || typeof options.configFilePath !== "string") return undefined;
    if (!settingsByOptions.has(options)) settingsByOptions.set(options, generator.readSettings(options.configFilePath));
    return settingsByOptions.get(options);
}

const frameworksByName = new Map<string, Framework | undefined>();

function findFramework(fileName: string): Framework | undefined {
    if (!frameworksByName.has(fileName)) {
        const owns = ({ extension, typedScripts }: Framework): boolean =>
            fileName.endsWith(`.${extension}`) || !!typedScripts?.test(fileName);
        frameworksByName.set(fileName, frameworks.find(owns));
    }
    return frameworksByName.get(fileName);
}

/** What was last generated from a file, and from what. */
interface Generation {
    readonly from: ts.IScriptSnapshot;
    readonly isFull: boolean;
    readonly settingsKey: string | undefined;
    readonly component: Component | undefined;
    /** It stays the same while the generated text does, as when one types between two tags. */
    readonly version: string;
}

const generations = new WeakMap<ts.server.ScriptInfo, Generation>();
let lastVersion = 0;

function getText(snapshot: ts.IScriptSnapshot): string {
    return snapshot.getText(0, snapshot.getLength());
}

function generate(project: ts.server.Project, fileName: string): Generation | undefined {
    const framework = findFramework(fileName);
    const info = framework && getInfo(project, fileName);
    if (!info) return undefined;
    const [from, isFull, settings] = [info.getSnapshot(), isNeededInFull(info), getSettings(info, framework)];
    const last = generations.get(info);
    if (last?.from === from && last.isFull === isFull && last.settingsKey === settings?.key) return last;
    // Many a project has a `hooks.ts`.
    const isFrameworks = isComponent(fileName) || findPackage(fileName, framework.extension);
    const component = isFrameworks
        ? generateComponent(framework, fileName, getText(from), isFull, settings)
        : undefined;
    const isSame =
        last && last.component?.text === component?.text && last.component?.scriptKind === component?.scriptKind;
    const version = isSame ? last.version : `generated ${++lastVersion}`;
    generations.set(info, { from, isFull, settingsKey: settings?.key, component, version });
    return generations.get(info);
}

const declarers = new WeakMap<ts.IScriptSnapshot, boolean>();

function declaresForOthers(info: ts.server.ScriptInfo): boolean {
    const snapshot = info.getSnapshot();
    if (!declarers.has(snapshot)) declarers.set(snapshot, /declare\s+(global|module)\b/.test(getText(snapshot)));
    return declarers.get(snapshot)!;
}

const reported = new Set<string>();

/** Nothing for a file that is read as it is. */
export function getComponent(project: ts.server.Project, fileName: string): Component | undefined {
    const component = generate(project, fileName)?.component;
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
        getChangeRange: old => getChangeRange(getText(old), text),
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
        const generation = generate(this, fileName);
        return generation?.component ? generation.version : getScriptVersion.call(this, fileName);
    };
    prototype.getScriptKind = function (fileName) {
        return getComponent(this, fileName)?.scriptKind ?? getScriptKind.call(this, fileName);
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
