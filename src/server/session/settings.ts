export interface Settings {
    /** Milliseconds within which a list or hover is answered. */
    readonly deadlineInQuotes: number;
    readonly deadlineOutsideQuotes: number;
    /** Milliseconds without an edit before diagnostics are made. */
    readonly pause: number;
    readonly idleSeconds: number;
    /** The worker's heap, in megabytes. */
    readonly maxMemory: number;
    readonly hover: boolean;
    readonly typoHints: boolean;
}

export const defaultSettings: Settings = {
    deadlineInQuotes: 150,
    deadlineOutsideQuotes: 30,
    pause: 500,
    idleSeconds: 600,
    maxMemory: 3072,
    hover: true,
    typoHints: true,
};

/** The longest that a timer can wait, in seconds. */
const maxNumber = 2_000_000;

/** A value of the wrong kind is reported and left as it was. Names that are not ours are the client's business. */
export function readSettings(current: Settings, given: unknown, warn: (message: string) => void): Settings {
    const accepted = Object.entries(given ?? {}).filter(([name, value]) => {
        if (!Object.hasOwn(defaultSettings, name)) return false;
        const isSwitch = typeof defaultSettings[name as keyof Settings] === "boolean";
        const isValid = isSwitch
            ? typeof value === "boolean"
            : typeof value === "number" && value >= 0 && value <= maxNumber;
        const wanted = isSwitch ? "true or false" : `a number from 0 to ${maxNumber}`;
        if (!isValid)
            warn(`The setting "${name}" takes ${wanted}, not ${JSON.stringify(value)}. It is left as it was.`);
        return isValid;
    });
    return { ...current, ...Object.fromEntries(accepted) };
}
