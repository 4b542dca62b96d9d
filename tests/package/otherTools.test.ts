// Tools that do not know `@suggest`, and what docs/tools.md advises for each.
import { expect } from "chai";
import { smallOptions } from "../harness/workspace.ts";
import { bin, createProject, getTarball, install, succeed } from "./installed.ts";

const tagged = type =>
    `/** @suggest {${type}} region */\nexport function deploy(region: string): string {\n    return region;\n}\n`;
const files = {
    "tokens.ts": 'export type Region = "north" | "south";',
    "imported.ts": `import type { Region } from "./tokens.js";\n${tagged("Region")}`,
    "inline.ts": tagged('import("./tokens.js").Region'),
    "literal.ts": tagged('"north" | "south"'),
    "exported.ts": `export type Region = "north" | "south";\n${tagged("Region")}`,
    "tsconfig.json": { compilerOptions: { ...smallOptions, ignoreDeprecations: "6.0" }, include: ["*.ts"] },
};

describe("tools that do not know the tag", function () {
    this.timeout(900_000);
    const project = createProject(files);
    before(() =>
        install(
            project,
            getTarball(),
            "eslint@10",
            "typescript-eslint@8.76.0",
            "ts-morph",
            "typedoc",
            "oxlint",
            "oxlint-tsgolint",
            "tsup",
        ),
    );

    it("no-unused-vars reports an import that only a tag uses, and not an import type", () => {
        project.write({
            "eslint.config.mjs":
                'import tseslint from "typescript-eslint";\nexport default tseslint.configs.recommended;',
        });
        expect(bin(project, "eslint", "imported.ts").output).to.include("no-unused-vars");
        expect(bin(project, "eslint", "inline.ts")).to.deep.equal({ status: 0, output: "" });
    });

    it("ts-morph deletes that import, and keeps an import type", () => {
        const script =
            'new (require("ts-morph").Project)().addSourceFileAtPath(process.argv[1]).organizeImports().getFullText()';
        const organize = name => succeed(project, process.execPath, "--print", script, name);
        expect(organize("imported.ts")).not.to.include("tokens.js");
        expect(organize("inline.ts")).to.include("tokens.js");
    });

    it("TypeDoc keeps the values once it is told of the tag", () => {
        const document = () => bin(project, "typedoc", "literal.ts", "--json", "docs.json").output;
        expect(document()).to.include("unknown block tag @suggest");
        expect(project.read("docs.json")).not.to.include("north");
        project.write({
            "typedoc.config.mjs": `import { OptionDefaults } from "typedoc";
                export default { blockTags: [...OptionDefaults.blockTags, "@suggest"], preservedTypeAnnotationTags: ["@suggest"] };`,
        });
        expect(document()).not.to.include("unknown block tag");
        expect(project.read("docs.json")).to.include("north");
    });

    it("tsup drops a type that only a tag names, and keeps one that is exported or written out", () => {
        const bundle = name => {
            succeed(
                project,
                project.path("node_modules/.bin/tsup"),
                `${name}.ts`,
                "--dts-only",
                "--out-dir",
                "bundled",
            );
            return project.read(`bundled/${name}.d.ts`);
        };
        expect(bundle("imported")).not.to.include("north");
        expect(bundle("inline")).not.to.include("north");
        expect(bundle("exported")).to.include("north");
        expect(bundle("literal")).to.include("north");
    });

    it("oxlint objects to an open union until its rule is off", () => {
        const lint = () => bin(project, "oxlint", "--type-aware", "main.ts").output;
        expect(lint()).to.include("no-redundant-type-constituents");
        project.write({ ".oxlintrc.json": { rules: { "typescript/no-redundant-type-constituents": "off" } } });
        expect(lint()).not.to.include("no-redundant-type-constituents");
    });
});
