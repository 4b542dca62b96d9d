import { expect } from "chai";
import { join } from "node:path";
import { fork, openCase, packages, stock } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

describe("the API", () => {
    const open = source => {
        const program = openCase(fork, source).service.getProgram();
        return { program, statements: program.getSourceFile("/main.ts").statements };
    };

    it("has one origin checker for a program, and only that one has literals", () => {
        const {
            program,
            statements: [alias],
        } = open('type A = "a" | 1 | 2n | string | number | bigint | boolean;');
        const [origin, plain] = [fork.getOriginChecker(program), program.getTypeChecker()];
        expect(fork.getOriginChecker(program)).to.equal(origin).and.not.to.equal(plain);
        expect(origin.getOriginLiterals(origin.getTypeAtLocation(alias)).map(({ value }) => value)).to.deep.equal([
            "a",
            1,
            { negative: false, base10Value: "2" },
        ]);
        expect(origin.getOriginLiterals(origin.getStringType())).to.deep.equal([]);
        expect(plain.getOriginLiterals(plain.getTypeAtLocation(alias))).to.deep.equal([]);
        expect(() => origin.getOriginLiterals(plain.getTypeAtLocation(alias))).to.throw(/from the same checker/);
    });

    it("gives a tag's type, name and comment, and prints the tag whole", () => {
        const text =
            '/**\n * @suggest {"a" | "b"} mode Which one.\n * @suggest no braces\n */\nfunction f(mode: string) { }\n';
        const {
            program,
            statements: [declaration],
        } = open(text);
        const [tag, prose] = fork.getJSDocTags(declaration);
        expect([fork.isJSDocSuggestTag(tag), fork.isJSDocSuggestTag(prose)]).to.deep.equal([true, false]);
        expect([tag.typeExpression.type.getText(), tag.name.text, tag.comment]).to.deep.equal([
            '"a" | "b"',
            "mode",
            "Which one.",
        ]);
        expect(tag.getChildren().map(child => child.getText())).to.deep.equal(["suggest", '{"a" | "b"}', "mode"]);
        expect(
            fork.createPrinter().printNode(fork.EmitHint.Unspecified, tag, program.getSourceFile("/main.ts")),
        ).to.equal('@suggest {"a" | "b"} mode Which one.');
    });

    it("moves no SyntaxKind, and uses no error code of upstream's", () => {
        expect(fork.SyntaxKind).to.deep.equal(stock.SyntaxKind);
        expect(Math.max(...Object.values(stock.Diagnostics).map(({ code }) => code))).to.be.below(492_200);
    });

    it("is declared in typescript.d.ts", () => {
        const workspace = createWorkspace({
            "tsconfig.json": {
                compilerOptions: {
                    ...smallOptions,
                    lib: ["es2020"],
                    noEmit: true,
                    paths: { typescript: [join(packages.fork, "lib/typescript.d.ts")] },
                },
            },
            "main.ts": `import ts = require("typescript");
                declare const program: ts.Program, node: ts.Node;
                const checker: ts.TypeChecker = ts.getOriginChecker(program);
                const literals: readonly ts.LiteralType[] = checker.getOriginLiterals(checker.getTypeAtLocation(node));
                const types: ts.TypeNode[] = ts.getJSDocTags(node).filter(ts.isJSDocSuggestTag).map(tag => tag.typeExpression.type);
                const version: string = ts.openUnionsVersion;`,
        });
        expect(workspace.tsc(packages.stock)).to.deep.equal({ status: 0, output: "" });
    });
});
