// Upstream's project service, which finds configs, reads files and watches the disk exactly as in tsserver.
import ts from "typescript";
import type { LogLevel } from "../protocol/jobs.ts";
import { maxRootFiles, narrowIfLarge } from "./largeProjects.ts";
import { createRegistry } from "./registry.ts";
import { applyVersionDefaults } from "./versionDefaults.ts";
import { keepRootsInProjects } from "./wholeProjects.ts";
import type { CheckerSettings } from "../../compiler/checkers/programState.ts";
import { createTypingsReader } from "./typingsCache.ts";
import { addComponentsToProjects, extraFileExtensions } from "./components.ts";

export interface Environment {
    readonly cancellationToken: ts.HostCancellationToken;
    log(this: void, level: LogLevel, message: string): void;
    onDiskChange(this: void): void;
    onRead(this: void): void;
}

/** What editors give tsserver for files that have no config. */
const looseOptions: ts.server.protocol.InferredProjectCompilerOptions = {
    allowJs: true,
    allowImportingTsExtensions: true,
    jsx: ts.server.protocol.JsxEmit.ReactJSX,
    module: ts.server.protocol.ModuleKind.Preserve,
    target: ts.server.protocol.ScriptTarget.ESNext,
    strict: true,
};

export function createProjectService(host: ts.server.ServerHost, environment: Environment): ts.server.ProjectService {
    const { log, cancellationToken, onDiskChange } = environment;
    extendProjects();
    addComponentsToProjects();
    keepRootsInProjects();
    const service = new ts.server.ProjectService({
        host,
        logger: createLogger(log),
        cancellationToken,
        throttleWaitMilliseconds: 0,
        // Files with no config may be scripts that declare the same names, so each is a project of its own.
        useSingleInferredProject: false,
        useInferredProjectPerProjectRoot: false,
        suppressDiagnosticEvents: true,
        session: undefined,
        typingsInstaller: createTypingsReader(),
        eventHandler(event) {
            if (event.eventName === ts.server.ProjectsUpdatedInBackgroundEvent) onDiskChange();
            if (event.eventName === ts.server.ProjectLoadingStartEvent) watchSize(event.data.project, log);
        },
    });
    Object.assign(service, { documentRegistry: createRegistry(host) });
    service.setHostConfiguration({ preferences: { includePackageJsonAutoImports: "off" }, extraFileExtensions });
    service.setCompilerOptionsForInferredProjects(looseOptions);
    return service;
}

function extendProjects(): void {
    const { prototype } = ts.server.Project;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with each project as `this`.
    const { getCompilationSettings } = prototype;
    const completed = new WeakSet<ts.CompilerOptions>();
    // Each project is the host of its language service.
    Object.assign(prototype, { openUnions: { keepsPlainChecker: true } satisfies CheckerSettings });
    prototype.getCompilationSettings = function (this: ts.server.Project) {
        const options = getCompilationSettings.call(this);
        if (!completed.has(options)) applyVersionDefaults(options, this.getCurrentDirectory());
        completed.add(options);
        return options;
    };
}

function watchSize(project: ts.server.Project, log: Environment["log"]): void {
    if (Object.hasOwn(project, "getScriptFileNames")) return;
    narrowIfLarge(project, count => {
        const loaded = "the open ones, those that they import, and those that declare something global";
        log(
            "info",
            `${project.getProjectName()} has ${count} files, more than ${maxRootFiles}. Only ${loaded} are loaded.`,
        );
    });
}

/** Of all that upstream logs, only the fork's own lines are passed on. */
function createLogger(log: Environment["log"]): ts.server.Logger {
    const ignore = (): undefined => undefined;
    const msg = (line: string, type?: ts.server.Msg): void => {
        if (line.startsWith("open-unions:")) log(type === ts.server.Msg.Err ? "error" : "info", line);
    };
    return {
        msg,
        info: msg,
        hasLevel: () => false,
        loggingEnabled: () => false,
        close: ignore,
        perftrc: ignore,
        startGroup: ignore,
        endGroup: ignore,
        getLogFileName: ignore,
    };
}
