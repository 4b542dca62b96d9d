// What the gate hands on: how much work a position needs, and where that work can start.
import ts from "typescript";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { canSuggest, Traits } from "./annotations.ts";

/** A declaration that settles a position's type, so that a side checker need not resolve the expression again. */
export interface Source {
    readonly declaration: ts.Node;
    /** The class or interface that gives an inherited declaration its type arguments. */
    readonly holder?: ts.Node;
    /** The classes and interfaces that are the holder's own type arguments. */
    readonly typeArguments?: readonly ts.Node[];
}

export interface Lead {
    readonly source?: Source;
    /** Failing that: an expression around the position whose expected type is settled. */
    readonly anchor?: { readonly node: ts.Node; readonly source: Source };
    /** False where nothing is computed or merged, so that an origin set is exact. */
    readonly needsTwin: boolean;
}

/** What is known of one of the types that make up a position's type. */
export interface Trace {
    readonly traits: number;
    readonly source?: Source;
}

export const untraced: Trace = { traits: Traits.computed };
export const noLead: Lead = { needsTwin: true };

/** Nothing if the type that the traces make up has no suggestions. */
export function toLead(traces: readonly Trace[]): Lead | undefined {
    const traits = traces.reduce((all, trace) => all | trace.traits, 0);
    if (!canSuggest(traits)) return undefined;
    return { source: getCommonSource(traces), needsTwin: !!(traits & (Traits.computed | Traits.generic)) };
}

export function getCommonSource(traces: readonly Trace[]): Source | undefined {
    const source = traces[0]?.source;
    return traces.every(trace => isSameSource(trace.source, source)) ? source : undefined;
}

/** For overloads and the like, of which the position takes one. */
export function eitherOf(leads: readonly (Lead | undefined)[]): Lead | undefined {
    const [first] = leads;
    if (!leads.some(Boolean)) return undefined;
    const isSettled = leads.every(lead => lead && isSameSource(lead.source, first?.source));
    return { source: isSettled ? first?.source : undefined, needsTwin: leads.some(lead => lead?.needsTwin) };
}

/** For a type that is the declared one but for narrowing, or an element of it. */
export function withoutSources(traces: readonly Trace[]): Trace[] {
    return traces.map(({ traits }) => ({ traits }));
}

function isSameSource(first: Source | undefined, second: Source | undefined): boolean {
    const [parts, others] = [first, second].map(source => [
        source?.declaration,
        source?.holder,
        ...(source?.typeArguments ?? []),
    ]);
    return parts.every((part, index) => part === others[index]);
}

export function getTypeOfSource({ scope }: SideChecker, { declaration, holder, typeArguments = [] }: Source): ts.Type {
    const { checker } = scope;
    const symbol = scope.getSymbolOfDeclaration(declaration);
    const getDeclaredType = (node: ts.Node): ts.Type =>
        checker.getDeclaredTypeOfSymbol(scope.getSymbolOfDeclaration(node));
    const declared = holder && getDeclaredType(holder);
    const holderType = typeArguments.length
        ? scope.createTypeReference(declared as ts.GenericType, typeArguments.map(getDeclaredType))
        : declared;
    const type = checker.getTypeOfSymbol(holderType?.getProperty(symbol.name) ?? symbol);
    const isRest = ts.isParameter(declaration) && declaration.dotDotDotToken;
    return (isRest && checker.getElementTypeOfArrayType(type)) || type;
}

/** Runs a question so that the side checker finds the expected type at the anchor, and resolves nothing around it. */
export function fromAnchor<T>(side: SideChecker, { anchor }: Lead, question: () => T): T {
    if (!anchor) return question();
    const shortcuts = side.shortcuts!;
    shortcuts.anchor = { node: anchor.node, type: getTypeOfSource(side, anchor.source) };
    try {
        return question();
    } finally {
        shortcuts.anchor = undefined;
    }
}
