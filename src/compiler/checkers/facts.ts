// What the plain checker records as it does stock's work. The plan reads this, so that it never has to ask that checker
// a question: a question can report an error, or fix a type.
import ts from "typescript";
import type { CheckerScope, FactsScope } from "../../upstream/scopes.ts";
import { getMembers, isRegularLiteral, isTypeVariable, patternFlags } from "../origins/openTypes.ts";
import { mayHaveWorkaround } from "../origins/workarounds.ts";
import { hasAnyKeyword } from "../rules/anyAndUnknown.ts";
import { getTagsOfDeclaration, getValueTags } from "../suggest/sideTags.ts";
import { forEachDescendant, type SuggestTag } from "../suggest/tags.ts";

export interface CheckerFacts {
    readonly scope: FactsScope;
    /** Whether any union so far has dropped a literal, or has one beside the workaround. */
    hasOpenUnions: boolean;
    /** The strings of those unions, and those in the branches of conditional types, which the twin may take. */
    readonly strings: Set<string>;
    /** Symbols whose types were resolved, and that `getUsedTags` has yet to look at. */
    readonly newSymbols: ts.Symbol[];
    readonly taggedSubjects: Set<ts.Node>;
    /** For a call: the signatures that it chose from. */
    readonly signatures: WeakMap<ts.NodeLinks, readonly ts.Signature[]>;
    /** References that a type guard or `instanceof` has narrowed. */
    readonly guarded: WeakSet<ts.Node>;
}

type GetUnionType = CheckerScope["getUnionType"];
type RemoveAt = (types: ts.Type[], index: number) => void;

export function createFacts(role: unknown, getScope: () => FactsScope): CheckerFacts | undefined {
    if (role !== undefined) return undefined;
    return {
        scope: getScope(),
        hasOpenUnions: false,
        strings: new Set(),
        newSymbols: [],
        taggedSubjects: new Set(),
        signatures: new WeakMap(),
        guarded: new WeakSet(),
    };
}

export function noteAbsorbed(stock: RemoveAt, facts: CheckerFacts): RemoveAt {
    return (types, index) => {
        noteSuggestible(facts, types[index]);
        stock(types, index);
    };
}

export function noteWorkaround<T>(stock: T, facts: CheckerFacts, members: readonly ts.Type[]): T {
    if (mayHaveWorkaround(members)) for (const member of members) noteSuggestible(facts, member);
    return stock;
}

export function noteAnyKeyword(stock: GetUnionType, facts: CheckerFacts, node: ts.UnionTypeNode): GetUnionType {
    if (!hasAnyKeyword(node)) return stock;
    return (operands, ...rest) => {
        // A type parameter among them may bring literals later.
        facts.hasOpenUnions ||= operands.some(isTypeVariable);
        for (const member of operands.flatMap(getMembers)) noteSuggestible(facts, member);
        return stock(operands, ...rest);
    };
}

function noteSuggestible(facts: CheckerFacts, type: ts.Type): void {
    if (!isRegularLiteral(type) && !(type.flags & patternFlags)) return;
    facts.hasOpenUnions = true;
    if (type.isStringLiteral()) facts.strings.add(type.value);
}

export function noteBranches<T>(stock: T, facts: CheckerFacts, { trueType, falseType }: ts.ConditionalTypeNode): T {
    const note = (node: ts.Node): void => {
        if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) facts.strings.add(node.literal.text);
    };
    forEachDescendant(trueType, note);
    forEachDescendant(falseType, note);
    return stock;
}

export function noteSymbol(facts: CheckerFacts | undefined, symbol: ts.Symbol): void {
    facts?.newSymbols.push(symbol);
}

export function noteType<T>(stock: T, facts: CheckerFacts, symbol: ts.Symbol): T {
    noteSymbol(facts, symbol);
    return stock;
}

export function noteSignatures(
    facts: CheckerFacts | undefined,
    call: ts.Node,
    signatures: readonly ts.Signature[],
): void {
    facts?.signatures.set(facts.scope.getNodeLinks(call), signatures);
}

export function noteGuard(facts: CheckerFacts | undefined, reference: ts.Node): void {
    facts?.guarded.add(reference);
}

/** The tags of the declarations whose types the checker has resolved, and all those of the user's values file. */
export function getUsedTags({ scope: { host }, newSymbols, taggedSubjects }: CheckerFacts): SuggestTag[] {
    for (const declaration of newSymbols.splice(0).flatMap(({ declarations = [] }) => declarations)) {
        // The tag of an index signature is about its parameter.
        const subject = ts.isIndexSignatureDeclaration(declaration) ? declaration.parameters[0] : declaration;
        if (getTagsOfDeclaration(host, subject).length) taggedSubjects.add(subject);
    }
    return [...getValueTags(host).own, ...[...taggedSubjects].flatMap(subject => getTagsOfDeclaration(host, subject))];
}
