// Follows a plain string to where it meets the value that is being renamed, as in `let usual = "red"; paint(usual)`.
// Closed unions would not tell of such a use, because they would reject it before the rename too.
import ts from "typescript";
import { getTextOfValue, withWrappers } from "../../compiler/literalNodes.ts";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { findMeaningInKeys, findMeaningInTypes } from "../mentions/meaning.ts";
import type { Mention } from "../mentions/mention.ts";
import { withChecker } from "../pipeline/sides.ts";
import { getFilesToSearch, type ProjectSearch } from "../references/search.ts";

/** Where the string is inside the expression: the names of properties, `element` and `result`. */
type Path = readonly (string | symbol)[];

const element = Symbol("element");
const result = Symbol("result");
/** The last step, where the string is a key of the object. */
const key = Symbol("key");

/** A string that is wrapped in more objects than this is not followed. */
const longestPath = 6;

export class Flow {
    private readonly checker: ts.TypeChecker;
    private readonly visited = new Set<string>();

    constructor(
        private readonly origin: SideChecker,
        private readonly project: ProjectSearch,
        private readonly text: string,
    ) {
        this.checker = origin.scope.checker;
    }

    /** Whether the mention's string ends up where the value is expected, or is compared with what may hold the value. */
    meetsValue({ kind, node }: Mention): boolean {
        const { parent } = withWrappers(node);
        if (kind === "key") return ts.isObjectLiteralExpression(parent.parent) && this.follow(parent.parent, [key]);
        const other = ts.isCaseClause(parent) ? parent.parent.parent.expression : getComparedWith(withWrappers(node));
        return kind === "value" && (other ? this.mayHoldValue(other) : this.follow(node, []));
    }

    private isFirstVisit(walk: "forwards" | "uses" | "backwards", node: ts.Node, path: Path = []): boolean {
        const id = `${walk} ${ts.getNodeId(node)} ${path.map(String).join()}`;
        return !this.visited.has(id) && !!this.visited.add(id);
    }

    /** Whether the type suggests the value at the end of the path. */
    private suggests(type: ts.Type | undefined, [step, ...rest]: Path): boolean {
        const { origin, checker, text } = this;
        if (!type) return false;
        if (step === undefined || step === key) {
            const meaning = (step === key ? findMeaningInKeys : findMeaningInTypes)(origin, [type], text);
            return !!meaning?.isSuggestion && this.project.isSameValue(meaning);
        }
        const parts = getMembers(checker.getBaseConstraintOfType(type) ?? type).flatMap(member => {
            if (step === result) return member.getCallSignatures().map(signature => signature.getReturnType());
            if (typeof step === "string")
                return checker.getTypeOfPropertyOfType(member, step) ?? member.getStringIndexType() ?? [];
            return ts.getObjectFlags(member) & ts.ObjectFlags.Reference
                ? checker.getTypeArguments(member as ts.TypeReference)
                : [];
        });
        return parts.some(part => this.suggests(part, rest));
    }

    /** Forwards, from an expression that has the string at the path. */
    private follow(node: ts.Node, path: Path): boolean {
        if (path.length > longestPath || !this.isFirstVisit("forwards", node, path)) return false;
        const { checker } = this;
        const { parent } = node;
        const [step, ...rest] = path;
        if (ts.isExpression(node) && this.suggests(ts.getContextualTypeFromParent(node, checker), path)) return true;

        if (passesOn(parent, node)) return this.follow(parent, path);
        if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) return this.follow(parent.parent, path);
        if (ts.isArrayLiteralExpression(parent)) return this.follow(parent, [element, ...path]);
        if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
            return this.follow(parent.parent, [getTextOfValue(parent.name) ?? element, ...path]);
        if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
            return step === element && this.followName(parent.initializer.declarations[0].name, rest);
        if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
            return this.followAccess(parent, node, path);
        if (ts.isCallOrNewExpression(parent))
            return parent.expression === node
                ? step === result && this.follow(parent, rest)
                : this.followArgument(parent, node, path);
        if (ts.isAssignmentExpression(parent)) return parent.right === node && this.followName(parent.left, path);
        if (ts.isExportAssignment(parent)) return this.followName(parent.getChildAt(1), path);
        if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
            const owner = ts.findAncestor(parent, ts.isFunctionLike);
            const inner = owner && ts.isGetAccessor(owner) ? path : [result, ...path];
            return !!owner && (owner.name ? this.followName(owner.name, inner) : this.follow(owner, inner));
        }
        const { name, initializer } = parent as ts.VariableDeclaration;
        return initializer === node && !!name && this.followName(name, path);
    }

    private followAccess(access: ts.AccessExpression, node: ts.Node, path: Path): boolean {
        const { checker } = this;
        const [step, ...rest] = path;
        const index = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
        if (node === index) return !path.length && this.suggests(checker.getTypeAtLocation(access.expression), [key]);
        if (node !== access.expression) return this.follow(access, path);
        if (index) return step === key ? this.mayHoldValue(index) : step !== undefined && this.follow(access, rest);
        const { text: name } = (access as ts.PropertyAccessExpression).name;
        const call = access.parent;
        if (step === name || !ts.isCallExpression(call) || call.expression !== access)
            return step === name && this.follow(access, rest);
        // `names.includes(color)`, `names.forEach(paint)`, `names.at(0)` and `names.slice()`
        const meetsArgument = (argument: ts.Expression): boolean =>
            (!rest.length && this.mayHoldValue(argument)) ||
            checker
                .getTypeAtLocation(argument)
                .getCallSignatures()
                .some(({ parameters: [first] }) => this.followParameter(first, rest));
        return (
            step === element &&
            (call.arguments.some(meetsArgument) || this.follow(call, rest) || this.follow(call, path))
        );
    }

    private followArgument(call: ts.CallExpression | ts.NewExpression, argument: ts.Node, path: Path): boolean {
        const signature = this.checker.getResolvedSignature(call);
        const parameter = signature?.parameters[call.arguments?.indexOf(argument as ts.Expression) ?? -1];
        const owner = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
        const ownerType = owner && this.checker.getTypeAtLocation(owner);
        // `list.push("red")` puts it in the list, and `Object.freeze(list)` gives the list back.
        return (
            this.followParameter(parameter, path) ||
            (!!ownerType && this.checker.isArrayType(ownerType) && this.followName(owner, [element, ...path])) ||
            (!!signature?.target?.typeParameters && this.follow(call, path))
        );
    }

    private followParameter(parameter: ts.Symbol | undefined, path: Path): boolean {
        const declaration = parameter?.valueDeclaration;
        if (!declaration || !ts.isParameter(declaration)) return false;
        const hasBody = !!(declaration.parent as ts.FunctionLikeDeclaration).body;
        return (
            this.suggests(this.checker.getTypeOfSymbol(parameter), path) ||
            (hasBody && this.followName(declaration.name, path))
        );
    }

    /** To each use of the variable, property or function that is given the string. */
    private followName(name: ts.Node, path: Path): boolean {
        const [step, ...rest] = path;
        if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
            const takes = (each: ts.BindingElement): boolean =>
                ts.isArrayBindingPattern(name)
                    ? step === element
                    : step === getTextOfValue(each.propertyName ?? each.name);
            return [...name.elements]
                .filter(ts.isBindingElement)
                .some(each =>
                    each.dotDotDotToken
                        ? this.followName(each.name, path)
                        : takes(each) && this.followName(each.name, rest),
                );
        }
        const own = ts.isPropertyAccessExpression(name) ? name.name : name;
        return this.isFirstVisit("uses", own, path) && this.getUses(own).some(use => this.follow(use, path));
    }

    private getUses(name: ts.Node): ts.Node[] {
        const { program, cancellationToken } = this.project.request;
        const files = getFilesToSearch(program, []);
        const entries = ts.getReferenceEntriesForNode(
            name.getStart(),
            name,
            withChecker(program, this.origin),
            files,
            cancellationToken,
        );
        return entries?.flatMap(({ node }) => (node && node !== name ? node : [])) ?? [];
    }

    /** Backwards: whether the expression may hold the value, though its type may be plain `string`. */
    private mayHoldValue(node: ts.Node): boolean {
        if (!this.isFirstVisit("backwards", node)) return false;
        if (this.suggests(this.checker.getTypeAtLocation(node), [])) return true;
        const operands: ts.Node[] = [];
        ts.forEachChild(node, child => void (passesOn(node, child) && operands.push(child)));
        // `color.toUpperCase()` and `String(color)`
        const callee = ts.isCallExpression(node) ? node.expression : undefined;
        if (callee && ts.isPropertyAccessExpression(callee)) operands.push(callee.expression);
        else if (callee && getTextOfValue(callee) === "String") operands.push(...(node as ts.CallExpression).arguments);
        return [...operands, ...this.getAssignedValues(node)].some(each => this.mayHoldValue(each));
    }

    /** What a variable or a property is given, and the arguments of a parameter. */
    private getAssignedValues(node: ts.Node): ts.Node[] {
        const declaration =
            ts.isEntityNameExpression(node) || ts.isPropertyAccessExpression(node)
                ? this.checker.getSymbolAtLocation(node)?.valueDeclaration
                : undefined;
        if (!declaration || declaration.getSourceFile().isDeclarationFile) return [];
        const { name, initializer } = declaration as ts.VariableDeclaration;
        const getWhole = (use: ts.Node): ts.Node =>
            ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
        const assigned = (name ? this.getUses(name) : []).map(getWhole).flatMap(use => {
            const { parent } = use;
            if (ts.isPropertyAssignment(parent) && parent.name === use) return parent.initializer;
            return ts.isAssignmentExpression(parent) && parent.left === use ? parent.right : [];
        });
        const callee = ts.isParameter(declaration) ? ts.getNameOfDeclaration(declaration.parent) : undefined;
        const index = callee
            ? (declaration.parent as ts.SignatureDeclaration).parameters.indexOf(declaration as ts.ParameterDeclaration)
            : -1;
        const passed = (callee ? this.getUses(callee) : [])
            .map(getWhole)
            .flatMap(({ parent }) => (ts.isCallExpression(parent) && parent.arguments[index]) || []);
        return [...(initializer ? [initializer] : []), ...assigned, ...passed];
    }
}

/** Whether the expression may have its operand's value, as `(a)`, `await a`, `flag ? a : b` and `a ?? b` may. */
function passesOn(expression: ts.Node, operand: ts.Node): boolean {
    if (ts.isConditionalExpression(expression))
        return operand === expression.whenTrue || operand === expression.whenFalse;
    if (ts.isBinaryExpression(expression))
        return (
            operand !== expression.operatorToken &&
            ts.isLogicalOrCoalescingBinaryOperator(expression.operatorToken.kind)
        );
    const isWrapped =
        ts.isOuterExpression(expression) || ts.isAwaitExpression(expression) || ts.isJsxExpression(expression);
    return isWrapped && operand === expression.expression;
}

/** `color` for the string in `color === "red"`. */
function getComparedWith(node: ts.Node): ts.Node | undefined {
    const { parent } = node;
    if (!ts.isBinaryExpression(parent) || !ts.isEqualityOperatorKind(parent.operatorToken.kind)) return undefined;
    return parent.left === node ? parent.right : parent.left;
}
