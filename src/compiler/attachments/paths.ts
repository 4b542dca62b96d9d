// Where a path leads in a type. Overlays, the warnings of a values file and the refactoring all go by this file.
// In `interface Chart { series: { kind: "bar" | string }[] }`, the path is: type Chart, member series, element, member kind.
import ts from "typescript";
import type { SideChecker } from "../origins/sideChecker.ts";

/** In `set(name: "speed", value: "fast" | string)`, the values hold only where argument 0 is `"speed"`. */
export interface Selector {
    readonly index: number;
    readonly value: string | number;
    readonly node: ts.Node;
}

export interface NamedSegment {
    readonly kind: "namespace" | "type" | "value" | "member";
    readonly name: string;
    readonly node: ts.Node;
}

export interface ParameterSegment {
    readonly kind: "parameter" | "constructorParameter";
    readonly index: number;
    /** Whether it stands for all later parameters too. */
    readonly isRest: boolean;
    readonly selectors: readonly Selector[];
    readonly node: ts.Node;
}

/** `node` is where the values file has the segment. */
export type Segment =
    | NamedSegment
    | ParameterSegment
    | { readonly kind: "result"; readonly selectors: readonly Selector[]; readonly node: ts.Node }
    /** `Map<Here, number>` */
    | { readonly kind: "typeArgument"; readonly generic: string; readonly index: number; readonly node: ts.TypeNode }
    /** `Here[]`, `Promise<Here>`, `Record<Here, number>` and `Record<string, Here>` */
    | { readonly kind: "element" | "awaited" | "key" | "anyKey"; readonly node: ts.Node };

export type Path = readonly Segment[];

/** A place in a real type, one level down. */
export type Part =
    | { readonly kind: "member"; readonly name: string }
    | { readonly kind: ParameterSegment["kind"]; readonly index: number; readonly signature: ts.Signature }
    | { readonly kind: "result" }
    /** Of the type's alias, or of the class, interface, array or tuple that it is an instance of. */
    | { readonly kind: "aliasArgument" | "typeArgument"; readonly index: number; readonly owner: ts.Type }
    /** Of an index signature: its keys, its values, or its value under a name that no member has. */
    | { readonly kind: "key" | "value" | "namedValue"; readonly info: ts.IndexInfo; readonly owner: ts.ObjectType };

export function isParameterSegment(segment: Segment | undefined): segment is ParameterSegment {
    return segment?.kind === "parameter" || segment?.kind === "constructorParameter";
}

export function isSameText(written: string, found: string, ignoresCase: boolean | undefined): boolean {
    return written === found || (!!ignoresCase && written.toLowerCase() === found.toLowerCase());
}

/** The one member that the path may lead into. */
export function getMemberName([first]: Path): string | undefined {
    return first?.kind === "member" ? first.name : first?.kind === "awaited" ? "then" : undefined;
}

/** What is left of the path inside the part. There is none if it leads elsewhere, and there may be two. */
export function getPathsInside(side: SideChecker, [first, ...rest]: Path, part: Part, ignoresCase?: boolean): Path[] {
    if (!first) return [];
    const { node } = first;
    const restIf = (leadsHere: boolean): Path[] => (leadsHere ? [rest] : []);
    switch (part.kind) {
        case "member": {
            // The value of a thenable is what `then` hands to its callback.
            const callback = { kind: "parameter", index: 0, isRest: false, selectors: [], node } as const;
            if (first.kind === "awaited" && part.name === "then") return [[callback, callback, ...rest]];
            return restIf(first.kind === "member" && isSameText(first.name, part.name, ignoresCase));
        }
        case "parameter":
        case "constructorParameter": {
            if (first.kind !== part.kind) return [];
            const { index, signature } = part;
            if (!ts.signatureHasRestParameter(signature) || index < signature.parameters.length - 1)
                return restIf(first.isRest ? first.index <= index : first.index === index);
            // `...all: [key, count]` has the second parameter as its member "1".
            if (first.isRest) return [[{ kind: "element", node }, ...rest]];
            return first.index < index ? [] : [[{ kind: "member", name: `${first.index - index}`, node }, ...rest]];
        }
        case "result":
            // `load(): "a" | string` fits a function that returns `Promise<string>` too.
            if (first.kind !== "result") return [];
            return rest[0]?.kind === "awaited" ? [rest] : [rest, [{ kind: "awaited", node }, ...rest]];
        case "aliasArgument":
        case "typeArgument": {
            const generic = part.kind === "aliasArgument" ? part.owner.aliasSymbol : part.owner.symbol;
            if (first.kind === "typeArgument")
                return restIf(first.generic === generic?.name && first.index === part.index);
            return restIf(part.kind === "typeArgument" && leadsToTypeArgument(side, first, part.owner, part.index));
        }
        case "key":
            return restIf(first.kind === "key");
        case "value":
            return restIf(
                first.kind === "anyKey" ||
                    (first.kind === "element" && !!(part.info.keyType.flags & ts.TypeFlags.Number)),
            );
        case "namedValue": {
            const isMissing =
                first.kind === "member" && !part.owner.members!.has(ts.escapeLeadingUnderscores(first.name));
            return restIf(isMissing && takesKey(side, part.info, first.name));
        }
    }
}

/** The value of a promise and the elements of an array or a tuple are type arguments. */
function leadsToTypeArgument(
    { scope: { checker } }: SideChecker,
    segment: Segment,
    owner: ts.Type,
    index: number,
): boolean {
    if (segment.kind === "awaited") return isPromise(owner) && index === 0;
    if (!checker.isTupleType(owner)) return segment.kind === "element" && checker.isArrayType(owner) && index === 0;
    // In `[key: string, ...more: string[]]`, every element after the first is the second type argument.
    const { fixedLength, elementFlags } = (owner as ts.TupleTypeReference).target;
    const position = segment.kind === "member" ? Math.min(Number(segment.name), fixedLength) : undefined;
    return index < elementFlags.length && (segment.kind === "element" || position === index);
}

/** Whether the segment may lead to a member, a signature or an index signature of the object. */
export function mayLeadInside({ scope: { checker } }: SideChecker, [first]: Path, object: ts.Type): boolean {
    if (first.kind === "typeArgument" || checker.isTupleType(object)) return false;
    return first.kind === "member" || !(checker.isArrayType(object) || isPromise(object));
}

function isPromise(type: ts.Type): boolean {
    return type.symbol?.name === "Promise" && !!(ts.getObjectFlags(type) & ts.ObjectFlags.Reference);
}

function takesKey({ scope: { checker } }: SideChecker, { keyType }: ts.IndexInfo, name: string): boolean {
    if (keyType.flags & ts.TypeFlags.Number) return `${Number(name)}` === name;
    return (
        !!(keyType.flags & ts.TypeFlags.String) ||
        checker.isTypeAssignableTo(checker.getStringLiteralType(name), keyType)
    );
}
