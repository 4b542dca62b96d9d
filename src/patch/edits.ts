import type MagicString from "magic-string";
import ts from "typescript";
import { type Bundle, findAll, type Scope } from "./bundle.ts";
import {
    type Argument,
    type Call,
    type CompareHook,
    type ExportHook,
    getEntryName,
    type Hook,
    type SwapHook,
} from "./hooks/hook.ts";
import type { Internals } from "./internals.ts";
import { expectCount, Mismatch } from "./problems.ts";
import type { TableItems } from "./proposal.ts";

/** The variable in a patched bundle that holds our functions. */
export const namespace = "openUnions";

/** Turns hooks into edits of one bundle. Nothing here touches the disk. */
export class HookWriter {
    /** Top-level wraps, which must follow our section because they call it at once. */
    readonly trailer: string[] = [];
    /** Several hooks may replace one node, each in its own role. */
    private readonly replaced = new Map<ts.Node, string>();
    private readonly added = new Set<string>();

    constructor(
        private readonly bundle: Bundle,
        private readonly output: MagicString,
        private readonly internals: Internals,
    ) {}

    apply(hook: Hook): void {
        if ("parameter" in hook) this.reserve(hook.parameter);
        if ("declare" in hook) this.reserve(hook.declare);
        const scope = this.bundle.findScope(hook.within);
        if ("parameter" in hook) {
            const { parameters } = asFunction(scope);
            this.output.appendLeft(parameters.end, `${parameters.length ? ", " : ""}${hook.parameter}`);
        } else if ("declare" in hook) {
            this.addStatement(scope, `var ${hook.declare} = ${this.call(hook, scope, [])};`);
        } else if ("observe" in hook) {
            this.addStatement(scope, `${this.call(hook, scope, [])};`);
        } else if ("wrap" in hook) {
            const { name, declaration } = this.bundle.findOwn(scope, hook.wrap);
            if (!ts.isSourceFile(scope) && !ts.isFunctionDeclaration(declaration))
                throw new Mismatch(`${name} is not a hoisted function`);
            const earlyUse = ts.isSourceFile(scope) ? this.bundle.findUseOnLoad(name) : undefined;
            if (earlyUse)
                throw new Mismatch(
                    `upstream has read it for ${earlyUse} before a wrap at the top level runs, so the hook would not act there`,
                );
            this.addStatement(
                scope,
                `${hook.when ? `if (${hook.when.join(" && ")}) ` : ""}${name} = ${this.call(hook, scope, [name])};`,
            );
        } else if ("swap" in hook) this.swap(hook, scope);
        else if ("compare" in hook) this.compare(hook, scope);
        else this.addExport(hook);
    }

    /** Puts the items first in the table, so that they are there before upstream reads it. */
    extend({ table, items }: TableItems): void {
        const { initializer } = this.bundle.findOwn(this.bundle.file, table).declaration as ts.VariableDeclaration;
        this.output.appendLeft(initializer!.getStart() + 1, items.map(item => `\n  ${item},`).join(""));
    }

    private reserve(name: string): void {
        if (this.bundle.identifiers.has(name)) throw new Mismatch(`upstream now uses the name ${name}`);
        this.added.add(name);
    }

    private addStatement(scope: Scope, statement: string): void {
        if (ts.isSourceFile(scope)) {
            this.trailer.push(statement);
            return;
        }
        const indent = " ".repeat(this.bundle.file.getLineAndCharacterOfPosition(scope.getStart()).character + 2);
        this.output.appendLeft(scope.body!.getStart() + 1, `\n${indent}${statement}`);
    }

    private swap(hook: SwapHook, scope: Scope): void {
        const { name } = this.bundle.findVisible(scope, hook.swap);
        const uses = findAll(scope, ts.isIdentifier).filter(
            node => node.text === name && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node),
        );
        for (const use of expectCount(uses, hook.times, `uses of ${name}`)) this.replace(use, hook);
    }

    private compare(hook: CompareHook, scope: Scope): void {
        const isNamed = (node: ts.Node): boolean => ts.isIdentifier(node) && hook.compare.includes(node.text);
        const isProperty = (node: ts.Node): boolean =>
            ts.isPropertyAccessExpression(node) && hook.compare.includes(`.${node.name.text}`);
        const comparisons = findAll(scope, ts.isBinaryExpression).filter(
            ({ left, operatorToken: { kind }, right }) =>
                (kind === ts.SyntaxKind.EqualsEqualsEqualsToken ||
                    kind === ts.SyntaxKind.ExclamationEqualsEqualsToken) &&
                [left, right].some(side => isNamed(side) || isProperty(side)),
        );
        for (const { left, right } of expectCount(comparisons, hook.times, "comparisons")) {
            for (const side of [left, right]) if (!isNamed(side)) this.replace(side, hook);
        }
    }

    private replace(node: ts.Node, hook: Call): void {
        const stock = node.getText();
        const otherwise = this.replaced.get(node);
        if (otherwise && !hook.when) throw new Mismatch(`another hook has replaced ${stock} already`);
        const ours = this.call(hook, node, [stock]);
        const text = hook.when ? `(${hook.when.join(" && ")} ? ${ours} : ${otherwise ?? stock})` : ours;
        this.replaced.set(node, text);
        this.output.update(node.getStart(), node.end, text);
    }

    private addExport(hook: ExportHook): void {
        const lists = findAll(this.bundle.file, ts.isObjectLiteralExpression).flatMap(list =>
            list.properties.filter(({ name }) => name && ts.isIdentifier(name) && name.text === hook.beside),
        );
        for (const neighbour of expectCount(lists, hook.times, `exports of ${hook.beside}`)) {
            // The shorthand list never runs: Node reads it to learn the names that `import` may ask for.
            const entry = ts.isShorthandPropertyAssignment(neighbour)
                ? hook.export
                : `${hook.export}: () => ${namespace}.${getEntryName(hook.with)}`;
            this.output.appendLeft(neighbour.end, `,\n  ${entry}`);
        }
    }

    private call(hook: Call, place: ts.Node, first: readonly string[]): string {
        const rest = [...(hook.when ?? []), ...(hook.given ?? [])].map(argument => this.argument(argument, place));
        return `${namespace}.${getEntryName(hook.with)}(${[...first, ...rest].join(", ")})`;
    }

    private argument(argument: Argument, place: ts.Node): string {
        if (typeof argument === "string") {
            if (this.added.has(argument)) return argument;
            const { name, declaration } = this.bundle.findVisible(place, argument);
            if (isSetAfter(declaration, place))
                throw new Mismatch(`upstream sets ${argument} only after this hook has run. Give it in a { scope }`);
            return name;
        }
        return `() => (${this.internals.bindScope(argument.scope, this.bundle, place)})`;
    }
}

/** `place` is a node that a hook replaces, or a function that starts with the hook. */
function isSetAfter(declaration: ts.Node, place: ts.Node): boolean {
    const getFunction = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isFunctionLike);
    return (
        ts.isVariableDeclaration(declaration) &&
        getFunction(declaration) === getFunction(place) &&
        declaration.pos > place.pos
    );
}

function asFunction(scope: Scope): ts.FunctionDeclaration {
    if (ts.isSourceFile(scope)) throw new Mismatch("the hook must name a function in `within`");
    return scope;
}
