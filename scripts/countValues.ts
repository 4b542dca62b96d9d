// Usage: hereby count-values
// Counts the values of CSS properties and of a few attributes in published code, writes the commonest to a table, and
// measures that table on other code. docs/measurements.md has the method.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { attributeSigns, createRanking, getCssGroup, getRowName, type Table } from "../src/order/commonest.ts";
import { getPropertyName } from "../src/order/propertyName.ts";
import { findAll } from "../src/patch/bundle.ts";
import { repositoryRoot } from "../src/patch/manifest.ts";
import { commonLengths } from "../src/platform/lengths.ts";
import { getKeywordsOfCsstype, getUntakenKeywords } from "../src/platform/styles.ts";
import { unpackPackage } from "./support/corpora.ts";
import { main } from "./support/main.ts";
import { endProgress, showProgress } from "./support/progress.ts";

/** Each is a package, and the folder that has one copy of its code. */
const counted = {
    "antd@6.7.4": "es",
    "@chakra-ui/react@3.38.0": "dist/esm",
    "@mui/x-data-grid@9.19.0": "components",
    "ra-ui-materialui@5.15.7": "src",
    "@refinedev/antd@6.0.3": "src",
    "@refinedev/chakra-ui@3.0.2": "src",
    "@toolpad/core@0.16.0": "esm",
    "@backstage/core-components@0.18.16": "dist",
    "@backstage/plugin-catalog@2.1.0": "dist",
    "@backstage/plugin-scaffolder@1.41.0": "dist",
    "@grafana/ui@13.2.3": "dist/esm",
    "baseui@18.2.0": ".",
    "@fluentui/react@8.125.7": "lib",
    "@ant-design/pro-layout@7.22.7": "es",
    "@jbrowse/core@4.3.0": "esm",
    "@strapi/content-manager@5.61.0": "dist/admin",
    "@rjsf/mui@6.10.1": "src",
    "mirador@4.0.0": "src",
    "@lobehub/ui@5.51.2": "es",
    "mui-tiptap@1.31.0": "dist/esm",
};
const heldOut = {
    "material-react-table@3.2.1": "src",
    "@refinedev/mui@8.0.2": "src",
    "mantine-react-table@1.3.4": "src",
    "@jsonforms/material-renderers@3.8.0": "src",
    "@keystone-6/core@8.1.0": ".",
    "@devexpress/dx-react-scheduler-material-ui@4.0.11": "dist",
};

const mostInRow = 8;
/** A value that fewer packages write is one team's habit. */
const fewestPackages = 2;
/** Every colour takes these, where the counts of the others depend on a project's theme. */
const firstColors = ["transparent", "currentColor"];

const keywords = getKeywordsOfCsstype(readFileSync(join(repositoryRoot, "node_modules/csstype/index.d.ts"), "utf8"));

interface Use {
    readonly property: string;
    readonly value: string;
}

function readUses([name, folder]: [string, string]): Use[] {
    showProgress(`Reading ${name}`);
    const files = ts.sys.readDirectory(
        join(unpackPackage(name), folder),
        [".js", ".mjs", ".jsx", ".ts", ".tsx"],
        ["**/*.d.ts", "**/*.min.js"],
    );
    return files.flatMap(fileName => {
        const file = ts.createSourceFile(fileName, readFileSync(fileName, "utf8"), ts.ScriptTarget.Latest, true);
        return findAll(file, ts.isStringLiteral).flatMap(literal => {
            const property = getPropertyName(ts, literal);
            return property ? { property, value: literal.text } : [];
        });
    });
}

/** Whether a list could have the value. */
function isListed({ property, value }: Use): boolean {
    if (Object.hasOwn(attributeSigns, property)) return /^_?[a-z-]+$/.test(value);
    return !!(keywords.get(property)?.includes(value) || commonLengths[property]?.includes(value));
}

/** Each package has one vote for each property, shared among the values that it writes. */
function countRows(packages: readonly (readonly Use[])[]): Table {
    const rows = new Map<string, Map<string, number[]>>();
    for (const uses of packages) {
        const listed = uses.filter(
            use => isListed(use) && !(getRowName(use.property) === "color" && getCssGroup(use.value)),
        );
        for (const own of ts.group(listed, ({ property }) => getRowName(property))) {
            const name = getRowName(own[0].property);
            const row = rows.get(name) ?? new Map<string, number[]>();
            rows.set(name, row);
            for (const same of ts.group(own, ({ value }) => value))
                row.set(same[0].value, [...(row.get(same[0].value) ?? []), same.length / own.length]);
        }
    }
    const sum = (shares: readonly number[]): number => shares.reduce((total, share) => total + share, 0);
    const byVotes = [...rows].sort(
        ([, first], [, second]) => sum([...second.values()].flat()) - sum([...first.values()].flat()),
    );
    return Object.fromEntries(
        byVotes.flatMap(([name, row]) => {
            const common = [...row].filter(
                ([value, shares]) => shares.length >= fewestPackages && getCssGroup(value) < 2,
            );
            const values = common.sort(([, first], [, second]) => sum(second) - sum(first)).map(([value]) => value);
            const kept = [...new Set([...(name === "color" ? firstColors : []), ...values])].slice(0, mostInRow);
            return kept.length ? [[name, kept.join()]] : [];
        }),
    );
}

/** How often the written value is first among csstype's keywords, with the property's own before those of all. */
function countFirst(uses: readonly Use[], table: Table): number {
    return uses.filter(({ property, value }) => {
        const values = keywords.get(property)!;
        const getRank = Object.keys(table).length
            ? (createRanking(values, property, table) ?? getCssGroup)
            : getCssGroup;
        return values.reduce((first, each) => (getRank(each) < getRank(first) ? each : first)) === value;
    }).length;
}

await main(() => {
    const table = countRows(Object.entries(counted).map(readUses));
    const csstype = readFileSync(join(repositoryRoot, "node_modules/csstype/index.d.ts"), "utf8");
    writeFileSync(
        join(repositoryRoot, "src/order/untakenKeywords.json"),
        `${JSON.stringify(getUntakenKeywords(csstype), undefined, 4)}\n`,
    );
    writeFileSync(
        join(repositoryRoot, "src/order/commonestValues.json"),
        `${JSON.stringify(table, undefined, 4)}
`,
    );
    const results = Object.entries(heldOut).map(entry => {
        const uses = readUses(entry).filter(({ property, value }) => keywords.get(property)?.includes(value));
        return [entry[0], uses.length, countFirst(uses, {}), countFirst(uses, table)];
    });
    endProgress();
    console.log("| Package | Keywords written | First in csstype's order | First by the table |\n|---|---|---|---|");
    for (const row of results) console.log(`| ${row.join(" | ")} |`);
});
