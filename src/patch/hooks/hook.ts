/** The vocabulary of the patch set. A hook is data: the patcher finds its place and writes the line. */

/** A name that is visible at the hook, or the members of an interface in `src/upstream/scopes.ts`, passed as a thunk. */
export type Argument = string | { readonly scope: string };

interface Site {
    /** Why upstream's behaviour has to change here. */
    readonly why: string;
    /** Enclosing upstream functions, outermost first, such as `createTypeChecker/getFlowTypeOfReference`. Absent for the top level. */
    readonly within?: string;
}

export interface Call extends Site {
    /** Our function, as its module under `src/` or in its proposal's folder, a dot, and its name. */
    readonly with: string;
    /** Variables made by `declare` hooks. The hook acts only where all are set, and passes them on. */
    readonly when?: readonly string[];
    /** Further arguments. */
    readonly given?: readonly Argument[];
}

/** Adds a last parameter to the function. */
export interface ParameterHook extends Site {
    readonly parameter: string;
}

/** Starts the function with a variable that holds the result of our function. */
export interface DeclareHook extends Call {
    readonly declare: string;
}

/** Starts the function with a call of ours, whose result is not used. */
export interface ObserveHook extends Call {
    readonly observe: true;
}

/** Rebinds an upstream function or variable to what our function makes of it. Every user of the name sees ours. */
export interface WrapHook extends Call {
    readonly wrap: string;
}

/** As `wrap`, but only for the uses of the name inside the function. */
export interface SwapHook extends Call {
    readonly swap: string;
    readonly times: number;
}

/** Sends the other side of each `===` or `!==` with one of these names, or both sides if it is a property, through our function. */
export interface CompareHook extends Call {
    readonly compare: readonly string[];
    readonly times: number;
}

/** Adds a public export wherever upstream lists the export named by `beside`. */
export interface ExportHook extends Site {
    readonly export: string;
    readonly with: string;
    readonly beside: string;
    readonly times: number;
}

export type Hook = ParameterHook | DeclareHook | ObserveHook | WrapHook | SwapHook | CompareHook | ExportHook;

export function describeHook(hook: Hook): string {
    return hook.within ? `${describeAction(hook)} within ${hook.within}` : describeAction(hook);
}

function describeAction(hook: Hook): string {
    if ("parameter" in hook) return `parameter ${hook.parameter}`;
    if ("declare" in hook) return `declare ${hook.declare}`;
    if ("observe" in hook) return "observe";
    if ("wrap" in hook) return `wrap ${hook.wrap}`;
    if ("swap" in hook) return `swap ${hook.swap}`;
    if ("compare" in hook) return `compare ${hook.compare.join(", ")}`;
    return `export ${hook.export}`;
}

/** The name under which the inserted section holds one of our functions. */
export function getEntryName(reference: string): string {
    return reference.replace(/\W/g, "_");
}
