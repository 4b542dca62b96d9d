// What a proposal's `hooks.ts` exports. Its options and messages are data, and go into upstream's own tables.
import ts from "typescript";
import type { Hook } from "./hooks/hook.ts";
import { Problems } from "./problems.ts";

export interface Proposal {
    readonly hooks: readonly Hook[];
    readonly options?: readonly ProposedOption[];
    /** Each becomes a member of upstream's `Diagnostics`. */
    readonly messages?: Readonly<Record<string, ProposedMessage>>;
}

export interface ProposedOption {
    readonly name: string;
    /** A list is the strings that it may be. */
    readonly type: "boolean" | "string" | "number" | readonly string[];
    /** For `tsc --help --all`. */
    readonly description: string;
}

export interface ProposedMessage {
    readonly code: number;
    readonly category: "Error" | "Warning" | "Suggestion" | "Message";
    /** `{0}` stands for the first argument. */
    readonly text: string;
}

/** More items for an array or an object that upstream declares at its top level. */
export interface TableItems {
    readonly table: string;
    readonly items: readonly string[];
}

const categories = ["Error", "Warning", "Suggestion", "Message"];

export function getTableItems({ options = [], messages = {} }: Proposal): TableItems[] {
    const problems = new Problems();
    const names = new Set(ts.optionDeclarations.map(({ name }) => name.toLowerCase()));
    for (const { name, type, description } of options) {
        const report = (problem: string): void => problems.add(`option ${name}`, problem);
        if (!/^[a-z]\w*$/i.test(name ?? "")) report("its name must be one word");
        else if (names.has(name.toLowerCase())) report("there is an option of that name already");
        else names.add(name.toLowerCase());
        if (!Array.isArray(type) && !["boolean", "string", "number"].includes(type as string))
            report('its type must be "boolean", "string", "number" or a list of strings');
        if (typeof description !== "string") report("it needs a description");
    }
    const codes = new Set(Object.values(ts.Diagnostics).map(({ code }) => code));
    for (const [name, { code, category, text }] of Object.entries(messages)) {
        const report = (problem: string): void => problems.add(`message ${name}`, problem);
        if (name in ts.Diagnostics) report("upstream has a message of that name");
        if (!Number.isInteger(code) || codes.has(code))
            report(`its code must be a whole number that no other message has, and ${code} is not`);
        if (!categories.includes(category) || typeof text !== "string")
            report(`it needs a text, and one of the categories ${categories.join(", ")}`);
        codes.add(code);
    }
    problems.throwIfAny("The proposal's options or messages are wrong. Nothing was written.");
    const writeMessage = ([name, { code, category, text }]: [string, ProposedMessage]): string =>
        `${JSON.stringify(name)}: ${JSON.stringify({ code, category: ts.DiagnosticCategory[category], key: `${name}_${code}`, message: text })}`;
    return [
        { table: "commandOptionsWithoutBuild", items: options.map(writeOption) },
        { table: "Diagnostics", items: Object.entries(messages).map(writeMessage) },
    ];
}

/** It may change anything, so no file, error or output is kept when it changes. */
function writeOption({ name, type, description }: ProposedOption): string {
    const data = {
        name,
        description: { code: 0, category: ts.DiagnosticCategory.Message, key: name, message: description },
        defaultValueDescription: type === "boolean" ? false : undefined,
        affectsSourceFile: true,
        affectsSemanticDiagnostics: true,
        affectsEmit: true,
        affectsBuildInfo: true,
    };
    const values =
        typeof type === "string"
            ? `"${type}"`
            : `new Map(${JSON.stringify(type.map(value => [value.toLowerCase(), value]))})`;
    return `{ ...${JSON.stringify(data)}, type: ${values}, category: Diagnostics.Type_Checking }`;
}
