// Upstream already works out what kind of position a request is at, and which types belong there.
// These hooks capture what it finds, and change none of its answers. Each finds its capture by the checker that it is given.
import type ts from "typescript";
import { addToGroup } from "../../compiler/groups.ts";

export interface Capture {
    /** Inside quotes: the string. */
    literal?: ts.StringLiteralLike;
    /** Inside quotes: the expected types, one list for each of upstream's attempts. */
    readonly attempts: Map<object, ts.Type[]>;
    isInsideUnion?: boolean;
    /** Outside quotes: upstream's account of the position, and the type that it expects there. */
    data?: ts.CompletionData;
    expectedType?: ts.Type;
    /** The types that upstream got for nodes. */
    readonly types: Map<ts.Node, ts.Type[]>;
    /** Makes upstream describe our keys as it does real properties. */
    readonly dataToUse?: ts.CompletionData;
}

type Query = (...args: never[]) => ts.Type | undefined;

/** The methods that give the type of a node, and which of their arguments that node is. */
const queries = { getContextualType: 0, getTypeAtLocation: 0, getTypeFromTypeNode: 0, getTypeOfSymbolAtLocation: 1 };

const captures = new WeakMap<ts.TypeChecker, Capture>();

export function runCaptured<T>(checker: ts.TypeChecker, action: () => T, dataToUse?: ts.CompletionData): [T, Capture] {
    const capture: Capture = { attempts: new Map(), types: new Map(), dataToUse };
    const methods = checker as unknown as Record<string, Query>;
    const originals: Record<string, Query> = {};
    for (const [name, index] of Object.entries(queries)) {
        const stock = (originals[name] = methods[name]);
        methods[name] = (...args) => {
            const type = stock(...args);
            if (type) addToGroup(capture.types, args[index], type);
            return type;
        };
    }
    captures.set(checker, capture);
    try {
        return [action(), capture];
    } finally {
        captures.delete(checker);
        Object.assign(methods, originals);
    }
}

export function captureString(program: ts.Program, literal: ts.StringLiteralLike): void {
    const capture = captures.get(program.getTypeChecker());
    if (capture) capture.literal = literal;
}

export function captureStringTypes(
    stock: (type: ts.Type | undefined, seen?: Set<string>) => readonly ts.Type[],
): typeof stock {
    return (type, seen = new Set()) => {
        const capture = type && captures.get(type.checker);
        if (!capture || capture.isInsideUnion) return stock(type, seen);
        // The types of one attempt share the set with which upstream avoids duplicates.
        addToGroup(capture.attempts, seen, type);
        capture.isInsideUnion = true;
        const literals = stock(type, seen);
        capture.isInsideUnion = false;
        return literals;
    };
}

export function captureData(
    stock: (program: ts.Program, ...rest: unknown[]) => ts.CompletionData | undefined,
): typeof stock {
    return (program, ...rest) => {
        const capture = captures.get(program.getTypeChecker());
        const data = capture?.dataToUse ?? stock(program, ...rest);
        if (capture && data && "symbols" in data) capture.data = data;
        return data;
    };
}

export function captureExpectedType(stock: (...args: unknown[]) => ts.Type | undefined): typeof stock {
    return (...args) => {
        const type = stock(...args);
        const capture = type && captures.get(type.checker);
        if (capture) capture.expectedType = type;
        return type;
    };
}
