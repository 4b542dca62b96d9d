export interface Settings {
    /** Milliseconds within which a list or hover is answered. */
    readonly deadlineInQuotes: number;
    readonly deadlineOutsideQuotes: number;
    /** Milliseconds without an edit before diagnostics are made. */
    readonly pause: number;
    readonly idleSeconds: number;
    /** How long the worker may go without answering or reading a file. */
    readonly stallSeconds: number;
    /** The worker's heap, in megabytes. */
    readonly maxMemory: number;
    readonly hover: boolean;
    readonly typoHints: boolean;
    /** For a client that shows each server's hover as it arrives, so that ours needs no deadline. */
    readonly waitsForHover: boolean;
    /** With "auto", the editor's own preference holds, or else the file's imports decide. */
    readonly quotePreference: QuoteStyle;
}

const quoteStyles = ["auto", "single", "double"] as const;
export type QuoteStyle = (typeof quoteStyles)[number];

/** Where editors keep the settings of their own TypeScript. */
export const editorSections = ["js/ts", "typescript", "javascript"] as const;

export function readQuoteStyle(section: unknown): QuoteStyle | undefined {
    const { preferences } = (section ?? {}) as { preferences?: { quoteStyle?: string; quotePreference?: string } };
    return quoteStyles.find(style => style === (preferences?.quoteStyle ?? preferences?.quotePreference));
}

export const defaultSettings: Settings = {
    deadlineInQuotes: 150,
    deadlineOutsideQuotes: 30,
    pause: 500,
    idleSeconds: 600,
    stallSeconds: 120,
    maxMemory: 3072,
    hover: true,
    typoHints: true,
    waitsForHover: false,
    quotePreference: "auto",
};

/** The longest that a timer can wait, in seconds. */
const maxNumber = 2_000_000;

/** A value of the wrong kind is reported and left as it was. Names that are not ours are the client's business. */
export function readSettings(current: Settings, given: unknown, warn: (message: string) => void): Settings {
    const accepted = Object.entries(given ?? {}).filter(([name, value]) => {
        if (!Object.hasOwn(defaultSettings, name)) return false;
        const wanted = describeIfWrong(defaultSettings[name as keyof Settings], value);
        if (wanted) warn(`The setting "${name}" takes ${wanted}, not ${JSON.stringify(value)}. It is left as it was.`);
        return !wanted;
    });
    return { ...current, ...Object.fromEntries(accepted) };
}

/** What a setting with this default takes, unless the value is such. */
function describeIfWrong(usual: Settings[keyof Settings], value: unknown): string | undefined {
    if (typeof usual === "boolean") return typeof value === "boolean" ? undefined : "true or false";
    if (typeof usual === "string")
        return quoteStyles.some(style => style === value) ? undefined : '"auto", "single" or "double"';
    return typeof value === "number" && value >= 0 && value <= maxNumber
        ? undefined
        : `a number from 0 to ${maxNumber}`;
}
