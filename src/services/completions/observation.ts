// Upstream already works out what kind of position a request is at, and which types belong there.
// These hooks watch it do so, and change none of its answers.
import type ts from "typescript";
import { addToGroup } from "../../compiler/groups.ts";
import type { Request } from "../originRequest.ts";

export interface CompletionRequest extends Request {
    readonly file: ts.SourceFile;
    readonly position: number;
    readonly preferences: ts.UserPreferences;
}

export interface Observation {
    readonly request: CompletionRequest;
    /** Inside quotes: the string. */
    literal?: ts.StringLiteralLike;
    /** Inside quotes: the origin checker's types for the position, one list for each of upstream's attempts. */
    attempts?: Map<object, ts.Type[]>;
    /** Outside quotes: upstream's account of the position, and the plain type that it expects there. */
    data?: ts.CompletionData;
    expectedType?: ts.Type;
    /** Makes upstream describe our keys as it does real properties. */
    readonly dataToUse?: ts.CompletionData;
}

let current: Observation | undefined;
let isInsideUnion = false;

export function getCurrentObservation(): Observation | undefined {
    return current;
}

export function observe<T>(observation: Observation, action: () => T): T {
    const outer = current;
    current = observation;
    try {
        return action();
    } finally {
        current = outer;
        isInsideUnion = false;
    }
}

export function watchStringTypes(
    stock: (type: ts.Type | undefined, seen?: Set<string>) => readonly ts.Type[],
): typeof stock {
    return (type, seen = new Set()) => {
        if (!type || !current?.attempts || isInsideUnion) return stock(type, seen);
        // The types of one attempt share the set with which upstream avoids duplicates.
        addToGroup(current.attempts, seen, type);
        isInsideUnion = true;
        const literals = stock(type, seen);
        isInsideUnion = false;
        return literals;
    };
}

export function watchData(stock: (...args: unknown[]) => ts.CompletionData | undefined): typeof stock {
    return (...args) => {
        const data = current?.dataToUse ?? stock(...args);
        if (current && data && "symbols" in data) current.data = data;
        return data;
    };
}

export function watchExpectedType(stock: typeof ts.getContextualType): typeof stock {
    return (previousToken, position, file, checker) => {
        const type = stock(previousToken, position, file, checker);
        if (current) current.expectedType = type;
        return type;
    };
}
