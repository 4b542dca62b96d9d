// Traces the type that is expected of a value to the property, parameter or variable that the value is for.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";
import { getTraits, hasTag, Traits } from "./annotations.ts";
import { eitherOf, getCommonSource, type Lead, noLead, type Source, toLead, type Trace, untraced } from "./lead.ts";
import { traceParameter, traceProperty } from "./members.ts";
import { choosingOperators, traceValue } from "./values.ts";

export function getLeadOfValue(ledger: Ledger, value: ts.Node): Lead | undefined {
    return withAnchor(ledger, getLeadOfSlot(ledger, value), value);
}

/** Where the position itself is not settled, an object, array or callback around it may be. */
export function withAnchor(ledger: Ledger, lead: Lead | undefined, position: ts.Node): Lead | undefined {
    if (!lead || lead.source || !takesTypeFromParent(position)) return lead;
    return { ...lead, anchor: findAnchor(ledger, position.parent) };
}

export function findAnchor(ledger: Ledger, start: ts.Node): Lead["anchor"] {
    for (let node = start; takesTypeFromParent(node); node = node.parent) {
        const traces = traceSlot(ledger, node);
        const source = getCommonSource(traces) ?? getRepeatedSource(ledger, traces);
        if (source) return { node, source };
    }
    return undefined;
}

/** Several of the types that make up a component's props may declare one property, each in the same words. */
function getRepeatedSource({ scope }: Ledger, traces: readonly Trace[]): Source | undefined {
    const [first, ...others] = traces.map(({ source }) =>
        source && !source.holder ? ts.getEffectiveTypeAnnotationNode(source.declaration) : undefined,
    );
    const type = first && scope.getNodeLinks(first).resolvedType;
    const isRepeat = (other: ts.Node | undefined): boolean =>
        !!other && scope.getNodeLinks(other).resolvedType === type && other.getText() === first?.getText();
    return type && others.every(isRepeat) ? traces[0].source : undefined;
}

function takesTypeFromParent({ parent }: ts.Node): boolean {
    return !!parent && !ts.isJsxAttributes(parent) && !ts.isVariableDeclaration(parent) && !ts.isSourceFile(parent);
}

/** The traces of the property that the value is written for, or of the one parameter. */
function traceSlot(ledger: Ledger, value: ts.Node): Trace[] {
    const { parent } = value;
    if (ts.isCallOrNewExpression(parent)) {
        const signatures = ledger.signatures.get(parent);
        const index = parent.arguments?.indexOf(value as ts.Expression) ?? -1;
        const isSettled = signatures?.length === 1 && index >= 0 && !parent.arguments!.some(ts.isSpreadElement);
        return isSettled ? traceParameter(ledger, signatures[0], index) : [];
    }
    const isMember = (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) && parent.initializer === value;
    const holder = isMember && !hasTag(ledger, [parent]) ? ledger.holders.get(parent.parent)?.[0] : undefined;
    return isMember && holder && "text" in parent.name ? traceProperty(ledger, holder, parent.name.text) : [];
}

function getLeadOfSlot(ledger: Ledger, value: ts.Node): Lead | undefined {
    const { parent } = value;
    if (ts.isParenthesizedExpression(parent) || ts.isJsxExpression(parent)) return getLeadOfSlot(ledger, parent);
    if (ts.isArrayLiteralExpression(parent) || ts.isConditionalExpression(parent)) {
        const lead = getLeadOfSlot(ledger, parent);
        return lead && { needsTwin: lead.needsTwin };
    }
    if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) return getLeadOfMember(ledger, parent);
    if (ts.isCallOrNewExpression(parent))
        return getLeadOfArgument(ledger, parent, parent.arguments?.indexOf(value as ts.Expression) ?? -1);
    if (ts.isCaseClause(parent)) return toLead(traceValue(ledger, parent.parent.parent.expression));
    if (ts.isBinaryExpression(parent)) return getLeadOfOperand(ledger, parent, value);
    if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))
        return getLeadOfInitializer(ledger, parent);
    return noLead;
}

export function getLeadOfMember(ledger: Ledger, member: ts.PropertyAssignment | ts.JsxAttribute): Lead | undefined {
    const { name, parent } = member;
    const [holder, ...earlier] = ledger.holders.get(parent) ?? [];
    if (!holder || !("text" in name) || hasTag(ledger, [member])) return noLead;
    const traces = traceProperty(ledger, holder, name.text);
    const lead = toLead(traces);
    // A generic holder may have lost the property with inference blocked, or have inferred it from the value itself.
    const mayBeInferred = ({ traits, source }: Trace): boolean => traits === Traits.literals && !source;
    const isHidden = !traces.length || (ts.isPropertyAssignment(member) && traces.every(mayBeInferred));
    if (isHidden) return earlier.some(other => toLead(traceProperty(ledger, other, name.text))) ? noLead : undefined;
    if (!ts.isJsxAttribute(member)) return lead;
    // Upstream joins what all overloads expect of an attribute, as far as they expect it with nothing inferred.
    const others = earlier.map(other => traceProperty(ledger, other, name.text).filter(trace => trace !== untraced));
    return eitherOf([lead, ...others.filter(traces => traces.length).map(toLead)]);
}

export function getLeadOfArgument(
    ledger: Ledger,
    call: ts.CallExpression | ts.NewExpression,
    index: number,
): Lead | undefined {
    const signatures = ledger.signatures.get(call);
    if (!signatures || index < 0 || call.arguments?.some(ts.isSpreadElement)) return noLead;
    return eitherOf(signatures.map(signature => toLead(traceParameter(ledger, signature, index))));
}

function getLeadOfOperand(ledger: Ledger, expression: ts.BinaryExpression, operand: ts.Node): Lead | undefined {
    const {
        left,
        right,
        operatorToken: { kind },
    } = expression;
    const other = toLead(traceValue(ledger, operand === left ? right : left));
    if (choosingOperators.has(kind)) return other || getLeadOfSlot(ledger, expression) ? noLead : undefined;
    return other;
}

function getLeadOfInitializer(
    ledger: Ledger,
    declaration: ts.VariableDeclaration | ts.PropertyDeclaration,
): Lead | undefined {
    if (
        hasTag(ledger, [declaration]) ||
        ts.isObjectBindingPattern(declaration.name) ||
        ts.isArrayBindingPattern(declaration.name)
    )
        return noLead;
    const annotation = ts.getEffectiveTypeAnnotationNode(declaration);
    return annotation && toLead([{ traits: getTraits(ledger, [annotation]) }]);
}
