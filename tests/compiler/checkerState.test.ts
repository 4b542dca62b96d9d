import { expect } from "chai";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { Bundle, findAll } from "../../src/patch/bundle.ts";
import { packages } from "../harness/compilers.ts";
import { linkFields, variables } from "./checkerState.ts";

const toNames = text => text.trim().split(/\s+/);

function getUnclassified(names, classes) {
    const known = new Set(Object.values(classes).flatMap(toNames));
    // Upstream's bundler numbers some names.
    return names.filter(name => !known.has(name.replace(/\d+$/, "").replace(/^deferredGlobal.*/, "deferredGlobal*")));
}

describe("the state of upstream's checker", () => {
    let checker;
    before(() => {
        const text = readFileSync(join(packages.stock, "lib/typescript.js"), "utf8");
        checker = new Bundle("typescript.js", text).findScope("createTypeChecker");
    });

    it("has no variable that nobody has classified", () => {
        const names = checker.body.statements
            .filter(ts.isVariableStatement)
            .flatMap(({ declarationList }) => declarationList.declarations.map(({ name }) => name.getText()));
        expect(names).to.have.length.above(250);
        expect(getUnclassified(names, variables)).to.deep.equal([]);
    });

    it("has no such field in its links", () => {
        const names = findAll(checker, ts.isPropertyAccessExpression)
            .filter(node => ts.isAssignmentTarget(node) && /links\d*(\(.*\))?$/i.test(node.expression.getText()))
            .map(({ name }) => name.text);
        expect(names).to.include("resolvedSignature");
        expect(getUnclassified(names, linkFields)).to.deep.equal([]);
    });

    it("is reset where its class says so", () => {
        const source = readFileSync(join(repositoryRoot, "src/compiler/checkers/lifetime.ts"), "utf8");
        const names = [variables, linkFields].flatMap(classes => toNames(classes["Reset by lifetime.ts"]));
        expect(names.filter(name => !source.includes(`.${name}`))).to.deep.equal([]);
    });
});
