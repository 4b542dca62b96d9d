// Turns a user's values file into tags, and says what is wrong with it. A wrong entry costs no other.
import ts from "typescript";
import { getLeaves } from "../origins/openTypes.ts";
import { getAllLiterals } from "../origins/originSets.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { forEachDescendant, getNamesIn, type SuggestTag } from "../suggest/tags.ts";
import { type Entry, getStepNames, type Step, type ValuesFile } from "./entries.ts";
import { follow, type Found, toMatches } from "./matching.ts";
import { isInstalled } from "./modules.ts";
import { getValueTag } from "./valueTags.ts";
import { getSideChecker } from "../checkers/registry.ts";

export interface ValuesProblem extends ts.TextSpan {
    readonly message: string;
}

type Report = (node: ts.Node, message: string) => void;

export function matchValuesFile(
    program: ts.Program,
    values: ValuesFile,
): { tags: SuggestTag[]; problems: ValuesProblem[] } {
    const { file, entries, unsupported } = values;
    const problems = new Map<string, ValuesProblem>();
    const syntaxErrors = file.parseDiagnostics;
    const isBroken = ({ pos, end }: ts.Node): boolean => syntaxErrors.some(({ start }) => pos <= start && start <= end);
    const report: Report = (node, message) => {
        const start = node.getStart(file);
        if (!isBroken(node.parent)) problems.set(`${start} ${message}`, { start, length: node.end - start, message });
    };
    // One slip makes several errors on its line.
    for (const { start, length, messageText } of [...syntaxErrors].reverse()) {
        const message = `Syntax error: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
        problems.set(`${file.getLineAndCharacterOfPosition(start).line}`, { start, length, message });
    }
    for (const node of unsupported) report(node, "This kind of declaration takes no values.");

    const side = entries.length ? getSideChecker(program, "origin").side : undefined;
    const tags = entries.flatMap(entry => matchEntry(side!, entry, report));
    return { tags, problems: [...problems.values()].sort((first, second) => first.start - second.start) };
}

function matchEntry(side: SideChecker, entry: Entry, report: Report): SuggestTag[] {
    const { module } = entry;
    const root = module && side.scope.resolveExternalModuleName(module, module, true);
    if (module && !root) {
        // A package that this project does not import needs no values.
        if (!isInstalled(side.scope.host, module)) report(module, `The module ${module.getText()} was not found.`);
        return [];
    }
    const found = follow(side, entry, root);
    if (!Array.isArray(found)) {
        if (!isHelper(found)) report(found.node, describeMiss(entry, found));
        return [];
    }
    checkValues(side, entry, found, report);
    return found.flatMap(each => toMatches(each, entry)).map(match => getValueTag(entry, match, false));
}

/** An alias that other entries use need not be one of the program's. */
function isHelper({ node }: Step): boolean {
    const isNamed = (name: ts.EntityName): boolean => ts.getFirstIdentifier(name).text === node.getText();
    return ts.isTypeAliasDeclaration(node.parent) && getNamesIn(node.getSourceFile()).some(isNamed);
}

function describePath(steps: readonly Step[]): string {
    return getStepNames(steps).join(".");
}

function describeMiss({ module, steps }: Entry, step: Step): string {
    const path = describePath(steps.slice(0, steps.indexOf(step) + 1));
    const place = module ? `in the module ${module.getText()}` : "among the globals";
    return "name" in step
        ? `'${path}' matches nothing ${place}.`
        : `'${step.node.getText()}' matches nothing: '${path}' ${place} has no parameter ${step.index + 1}.`;
}

function checkValues(side: SideChecker, entry: Entry, found: readonly Found[], report: Report): void {
    const { checker, getTypeFromTypeNode, isErrorType, getBaseConstraintOfType } = side.scope;
    forEachDescendant(entry.type, node => {
        const isName = ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node) || ts.isTypeQueryNode(node);
        if (isName && isErrorType(getTypeFromTypeNode(node)))
            report(node, `The type '${node.getText()}' was not found in this project.`);
    });
    const withElements = (type: ts.Type): ts.Type[] => [
        type,
        ...getLeaves(type).flatMap(leaf => checker.getElementTypeOfArrayType(leaf) ?? []),
    ];
    const getKeyTypes = (type: ts.Type): ts.Type[] =>
        getLeaves(type).flatMap(leaf => checker.getIndexInfosOfType(leaf).map(({ keyType }) => keyType));
    const real = found.map(each => each.getType()).map(type => getBaseConstraintOfType(type) ?? type);
    const targets = real.flatMap(entry.isKey ? getKeyTypes : withElements);
    const path = describePath(entry.steps);
    if (!targets.length) return report(entry.type, `'${path}' has no index signature.`);

    // An unconstrained `T` takes anything, and a `string` key takes numbers too.
    const accepts = (target: ts.Type, literal: ts.Type): boolean =>
        target.isTypeParameter() ||
        (entry.isKey && !!(target.flags & ts.TypeFlags.String)) ||
        checker.isTypeAssignableTo(literal, target);
    const { literals } = getAllLiterals(side, withElements(getTypeFromTypeNode(entry.type)));
    const rejected = literals.filter(({ type }) => !targets.some(target => accepts(target, type)));
    if (!rejected.length) return;
    const values = rejected.slice(0, 5).map(({ type }) => checker.typeToString(type));
    const type = checker.typeToString(targets[0]);
    report(
        entry.type,
        `'${path}' does not accept ${values.join(", ")}${rejected.length > 5 ? " and more" : ""}: its type is '${type}'.`,
    );
}
