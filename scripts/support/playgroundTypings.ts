// The declaration files that the playground serves, by their paths in its worker.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { playgroundOptions } from "../../playground/worker/document.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { listFiles } from "./baselineFiles.ts";

const packages = { react: ["@types/react"], csstype: ["csstype"], node: ["@types/node", "undici-types"] };

export const servedPackages = Object.values(packages).flatMap(names => names.map(name => `node_modules/${name}`));

export function readPacks(): Record<string, Record<string, string>> {
    const libraries = readFiles("lib", name => /^lib\..*d\.ts$/.test(name));
    const usual = new Set(playgroundOptions.lib.map(name => `/lib/lib.${name}.d.ts`));
    for (const path of usual) {
        const references = ts.preProcessFile(libraries[path], false).libReferenceDirectives;
        for (const { fileName } of references) usual.add(`/lib/lib.${fileName}.d.ts`);
    }
    const pick = (isUsual: boolean): Record<string, string> =>
        Object.fromEntries(Object.entries(libraries).filter(([path]) => usual.has(path) === isUsual));
    // A folder such as `ts5.0` is for older compilers.
    const isNeeded = (name: string): boolean => /\.d\.ts$|^package\.json$/.test(name) && !/^ts\d/.test(name);
    const packs = Object.entries(packages).map(([pack, names]) => {
        const files = names.flatMap(name => Object.entries(readFiles(`node_modules/${name}`, isNeeded)));
        return [pack, Object.fromEntries(files)] as const;
    });
    return { "libraries": pick(true), "more-libraries": pick(false), ...Object.fromEntries(packs) };
}

function readFiles(directory: string, isWanted: (name: string) => boolean): Record<string, string> {
    const paths = listFiles(join(repositoryRoot, directory))
        .filter(isWanted)
        .map(name => `/${directory}/${name}`);
    return Object.fromEntries(paths.map(path => [path, readFileSync(join(repositoryRoot, path), "utf8")]));
}
