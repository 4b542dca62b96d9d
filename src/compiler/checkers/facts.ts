// What the plain checker notes as it does stock's work. The gate reads this, so that it never has to ask that checker
// a question: a question can report an error, or fix a type.
import ts from "typescript";
import type { LedgerScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";
import { getLeaves, isRegularLiteral, isWide, isWideIntersection, patternFlags } from "../origins/openTypes.ts";

/** The companion server sets this while it checks a file, so that a list need not wait for that. */
export interface InterruptibleProgram extends ts.Program {
    interrupter?: ts.CancellationToken;
}

export interface Ledger {
    readonly program: InterruptibleProgram;
    readonly scope: LedgerScope;
    /** Whether any union so far has dropped a literal, or has one beside the workaround. */
    hasOpenUnions: boolean;
    /** The strings of those unions. */
    readonly strings: Set<string>;
    /** For an object literal or a list of JSX attributes: each type that was expected of it, the latest first. */
    readonly holders: Map<ts.Node, ts.Type[]>;
    /** For a call: the signatures that it chose from. */
    readonly signatures: Map<ts.Node, readonly ts.Signature[]>;
    /** For a call that succeeded: the declaration of the signature that it took. */
    readonly choices: Map<ts.Node, ts.Node | undefined>;
    /** Properties and signatures that were compared in a way that may have let one stand for the other. */
    readonly lookalikes: Map<ts.Node, ts.Node[]>;
    /** References that a type guard has narrowed to a wide type. */
    readonly guarded: Set<ts.Node>;
}

type RemoveAt = (types: ts.Type[], index: number) => void;
type Instantiate = (type: ts.Type | undefined, node: ts.Node, contextFlags: unknown) => ts.Type | undefined;

export function createLedger(program: ts.Program, role: unknown, getScope: () => LedgerScope): Ledger | undefined {
    if (role !== undefined) return undefined;
    return {
        program,
        scope: getScope(),
        hasOpenUnions: false,
        strings: new Set(),
        holders: new Map(),
        signatures: new Map(),
        choices: new Map(),
        lookalikes: new Map(),
        guarded: new Set(),
    };
}

export function noteAbsorbed(stock: RemoveAt, ledger: Ledger): RemoveAt {
    return (types, index) => {
        noteSuggestible(ledger, types[index]);
        stock(types, index);
    };
}

export function noteWorkaround<T>(stock: T, ledger: Ledger, members: readonly ts.Type[]): T {
    if (members.some(isWideIntersection)) for (const member of members) noteSuggestible(ledger, member);
    return stock;
}

function noteSuggestible(ledger: Ledger, type: ts.Type): void {
    if (!isRegularLiteral(type) && !(type.flags & patternFlags)) return;
    ledger.hasOpenUnions = true;
    if (type.isStringLiteral()) ledger.strings.add(type.value);
}

export function noteHolder(stock: Instantiate, ledger: Ledger): Instantiate {
    return (contextualType, node, contextFlags) => {
        const type = stock(contextualType, node, contextFlags);
        if (!type || !(ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))) return type;
        const holders = ledger.holders.get(node) ?? [];
        if (holders[0] !== type) ledger.holders.set(node, [type, ...holders.filter(other => other !== type)]);
        return type;
    };
}

/** The last signature that a call tries is the one that it takes, unless `noteFailure` follows. */
export function noteAttempt(
    ledger: Ledger | undefined,
    call: ts.Node,
    signature: ts.Signature,
    isReporting: boolean,
): void {
    if (ledger && !isReporting && isNormalResolution(ledger)) ledger.choices.set(call, signature.declaration);
}

export function noteFailure(ledger: Ledger | undefined, call: ts.Node): void {
    if (ledger && isNormalResolution(ledger)) ledger.choices.delete(call);
}

/** Completions and signature help resolve a call in ways of their own. */
function isNormalResolution({ scope }: Ledger): boolean {
    return !scope.isInferencePartiallyBlocked && scope.apparentArgumentCount === undefined;
}

export function noteCall(ledger: Ledger | undefined, call: ts.Node, signatures: readonly ts.Signature[]): void {
    ledger?.program.interrupter?.throwIfCancellationRequested();
    ledger?.signatures.set(call, signatures);
}

export function noteGuard(ledger: Ledger | undefined, reference: ts.Node, candidate: ts.Type): void {
    if (getLeaves(candidate).some(isWide)) ledger?.guarded.add(reference);
}

export function noteRelatedProperties(
    ledger: Ledger | undefined,
    relation: unknown,
    source: ts.Symbol,
    target: ts.Symbol,
): void {
    ledger?.program.interrupter?.throwIfCancellationRequested();
    if (ledger && canMerge(ledger, relation)) noteLookalikes(ledger, source.valueDeclaration, target.valueDeclaration);
}

export function noteRelatedSignatures(
    ledger: Ledger | undefined,
    relation: unknown,
    source: ts.Signature,
    target: ts.Signature,
): void {
    if (ledger && canMerge(ledger, relation)) noteMatchedSignatures(ledger, source, target);
}

export function noteMatchedSignatures(ledger: Ledger | undefined, source: ts.Signature, target: ts.Signature): void {
    if (ledger) noteLookalikes(ledger, source.declaration, target.declaration);
}

/** Upstream lets one type stand for another where it is a strict supertype or identical. */
function canMerge({ scope }: Ledger, relation: unknown): boolean {
    return relation === scope.strictSubtypeRelation || relation === scope.identityRelation;
}

function noteLookalikes({ lookalikes }: Ledger, first: ts.Node | undefined, second: ts.Node | undefined): void {
    if (!first || !second || first === second) return;
    addOnce(lookalikes, first, second);
    addOnce(lookalikes, second, first);
}

/** A reader takes a group of this size for "too many to tell". */
export const fullGroup = 16;

function addOnce(groups: Map<ts.Node, ts.Node[]>, node: ts.Node, other: ts.Node): void {
    const group = groups.get(node) ?? [];
    if (group.length < fullGroup && !group.includes(other)) addToGroup(groups, node, other);
}
