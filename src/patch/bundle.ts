import ts from "typescript";
import { expectCount, Mismatch } from "./problems.ts";

export type Scope = ts.FunctionDeclaration | ts.SourceFile;

export interface Binding {
    /** The name as upstream's bundler wrote it. */
    readonly name: string;
    readonly declaration: ts.Node;
}

/** Upstream's bundler tells names apart by numbering them: `error` may be `error2`. */
function isSpellingOf(name: string, written: string): boolean {
    return written.startsWith(name) && /^\d*$/.test(written.slice(name.length));
}

export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
    const found: T[] = [];
    const visit = (node: ts.Node): void => {
        if (test(node)) found.push(node);
        ts.forEachChild(node, visit);
    };
    visit(root);
    return found;
}

/** One of upstream's built files, parsed, with look-ups by name and scope. */
export class Bundle {
    readonly file: ts.SourceFile;
    readonly identifiers = new Set<string>();
    private readonly functions: ts.FunctionDeclaration[] = [];
    private readonly bindings = new Map<ts.Node, Binding[]>();
    /** The node whose statements are the top level: `typescript.js` keeps them inside one arrow function. */
    private readonly top: ts.Block | ts.SourceFile;

    constructor(
        readonly name: string,
        readonly text: string,
    ) {
        this.file = ts.createSourceFile(
            name,
            text,
            { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
            true,
        );
        const visit = (node: ts.Node): void => {
            if (ts.isIdentifier(node)) this.identifiers.add(node.text);
            else if (ts.isFunctionDeclaration(node)) this.functions.push(node);
            ts.forEachChild(node, visit);
        };
        visit(this.file);
        this.top = this.functions.length && ts.isBlock(this.functions[0].parent) ? this.functions[0].parent : this.file;
    }

    /** The one function that a hook's `within` names. */
    findScope(path: string | undefined): Scope {
        if (!path) return this.file;
        const names = path.split("/");
        const matches = this.functions.filter(candidate => {
            if (!isSpellingOf(names[names.length - 1], candidate.name?.text ?? "")) return false;
            let wanted = names.length - 2;
            for (let node: ts.Node = candidate.parent; node && wanted >= 0; node = node.parent) {
                if (ts.isFunctionDeclaration(node) && isSpellingOf(names[wanted], node.name?.text ?? "")) wanted--;
            }
            return wanted < 0;
        });
        // A top-level function goes before its namesakes inside other functions.
        const topLevel = matches.filter(match => match.parent === this.top);
        return expectCount(topLevel.length ? topLevel : matches, 1, `function ${path}`)[0];
    }

    /** A name declared by the scope itself. */
    findOwn(scope: Scope, name: string): Binding {
        const matches = this.getBindings(scope).filter(binding => isSpellingOf(name, binding.name));
        return expectCount(matches, 1, `declaration of ${name}`)[0];
    }

    /** A name as the code at a place sees it. */
    findVisible(place: ts.Node, name: string): Binding {
        for (let node: ts.Node | undefined = place; node; node = node.parent) {
            const matches = this.getBindings(node).filter(binding => isSpellingOf(name, binding.name));
            if (matches.length)
                return (
                    matches.find(binding => binding.name === name) ??
                    expectCount(matches, 1, `declaration of ${name}`)[0]
                );
        }
        throw new Mismatch(`upstream has no ${name} here`);
    }

    /** The start of a statement that reads a top-level name while the bundle loads, as to make another table from it. */
    findUseOnLoad(name: string): string | undefined {
        const mentions = (node: ts.Node): boolean => {
            if (ts.isIdentifier(node)) return node.text === name && (node.parent as ts.NamedDeclaration).name !== node;
            if (ts.isShorthandPropertyAssignment(node)) return node.name.text === name;
            return !ts.isFunctionLike(node) && !ts.isClassLike(node) && !!ts.forEachChild(node, mentions);
        };
        // Our section comes before upstream's last one.
        const end = this.text.lastIndexOf("\n// src/");
        const use = this.top.statements.find(statement => statement.end <= end && mentions(statement));
        return use && `\`${use.getText().split("\n")[0].slice(0, 60)}\``;
    }

    /** The members of a top-level enum, or nothing if the declaration is something else. */
    getEnumMembers(declaration: ts.Node): Map<string, string> | undefined {
        if (
            !ts.isVariableDeclaration(declaration) ||
            !declaration.initializer ||
            !ts.isCallExpression(declaration.initializer)
        )
            return undefined;
        const members = new Map<string, string>();
        for (const { left, right } of findAll(declaration.initializer.expression, ts.isBinaryExpression)) {
            if (ts.isElementAccessExpression(left) && ts.isStringLiteral(left.argumentExpression)) {
                const value = right.getText();
                if (/^(-?\d|")/.test(value)) members.set(left.argumentExpression.text, value);
            }
        }
        return members.size && ts.isParenthesizedExpression(declaration.initializer.expression) ? members : undefined;
    }

    private getBindings(node: ts.Node): Binding[] {
        let bindings = this.bindings.get(node);
        if (!bindings) {
            const isFunction = ts.isFunctionDeclaration(node) || ts.isArrowFunction(node);
            const body = node === this.file ? this.top : isFunction ? node.body : undefined;
            const statements: readonly ts.Statement[] =
                body && (ts.isBlock(body) || ts.isSourceFile(body)) ? body.statements : [];
            const declarations: ts.NamedDeclaration[] = [
                ...(isFunction ? node.parameters : []),
                ...statements.filter(ts.isFunctionDeclaration),
                ...statements
                    .filter(ts.isVariableStatement)
                    .flatMap(statement => statement.declarationList.declarations),
            ];
            bindings = declarations.flatMap(declaration =>
                declaration.name && ts.isIdentifier(declaration.name)
                    ? [{ name: declaration.name.text, declaration }]
                    : [],
            );
            this.bindings.set(node, bindings);
        }
        return bindings;
    }
}
