import { expect } from "chai";
import { readFileSync } from "node:fs";
import { getUntakenKeywords } from "../../src/platform/styles.ts";
import { join } from "node:path";
import { getEntryNames } from "../../scripts/compare/lostEntries.ts";
import { createService } from "../../scripts/support/service.ts";
import { removeWorkaround } from "../../scripts/support/workaround.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { fork, stock } from "../harness/compilers.ts";
import { getPropertiesOfLastAlias } from "../harness/aliasProperties.ts";

describe("csstype", () => {
    const fileName = join(repositoryRoot, "style.ts").replaceAll("\\", "/");
    const options = { strict: true, types: [], lib: ["lib.es5.d.ts"], module: stock.ModuleKind.Preserve };
    const open = (ts, text, rewrite) =>
        createService(ts, {
            directory: repositoryRoot,
            fileNames: [fileName],
            options,
            files: new Map([
                [fileName, text],
                [fileName.replace("style.ts", ".open-unions.d.ts"), "// @no-built-in-values"],
            ]),
            rewrite,
        });
    const header = 'import type { Properties } from "csstype";\n';

    it("has the keywords that no browser takes in src/order/untakenKeywords.json", () => {
        const read = name => readFileSync(join(repositoryRoot, name), "utf8");
        expect(JSON.parse(read("src/order/untakenKeywords.json"))).to.deep.equal(
            getUntakenKeywords(read("node_modules/csstype/index.d.ts")),
        );
    });

    it("offers for each property, with no workaround, what stock offers with it", () => {
        const properties = getPropertiesOfLastAlias(open(stock, `${header}type All = Properties;`), fileName);
        const text =
            header +
            properties.map(({ name }, index) => `const style${index}: Properties = { ${name}: "" };`).join("\n");
        const positions = [...text.matchAll(/""/g)].map(({ index }) => index + 1);
        const listAll = service => positions.map(position => getEntryNames(service, fileName, position).sort().join());
        const stripped = (name, source) => (name.includes("/csstype/") ? removeWorkaround(source) : source);

        const wanted = listAll(open(stock, text));
        expect(wanted).to.have.length(922);
        expect(listAll(open(stock, text, stripped)).filter((list, index) => list === wanted[index])).to.have.length(
            224,
        );
        expect(listAll(open(fork, text, stripped))).to.deep.equal(wanted);
        expect(listAll(open(fork, text))).to.deep.equal(wanted);
    });
});
