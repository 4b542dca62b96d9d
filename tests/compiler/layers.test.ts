import { expect } from "chai";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { stock } from "../harness/compilers.ts";

describe("the source", () => {
    it("has no folder that imports one that imports it", () => {
        const imports = new Map();
        for (const name of listFiles(`${repositoryRoot}/src`).filter(file => file.endsWith(".ts"))) {
            const { importedFiles } = stock.preProcessFile(readFileSync(`${repositoryRoot}/src/${name}`, "utf8"));
            const folders = importedFiles
                .filter(({ fileName }) => fileName.startsWith("."))
                .map(({ fileName }) => dirname(join(dirname(name), fileName)))
                .filter(folder => folder !== dirname(name));
            imports.set(dirname(name), new Set([...(imports.get(dirname(name)) ?? []), ...folders]));
        }
        const reachesItself = folder => {
            const reached = new Set(imports.get(folder));
            for (const next of reached) for (const other of imports.get(next) ?? []) reached.add(other);
            return reached.has(folder);
        };
        expect([...imports.keys()].filter(reachesItself)).to.deep.equal([]);
    });
});
