// The pinned packages that the built-in values are generated from.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const dataPackages = [
    "csstype",
    "aria-query",
    "@mdn/browser-compat-data",
    "cldr-bcp47",
    "cldr-core",
    "language-subtag-registry",
    "mime-db",
    "statuses",
    "@vscode/web-custom-data",
    "whatwg-encoding",
] as const;

/** React's typings only tell how JSX spells an attribute. */
type DataPackage = (typeof dataPackages)[number] | "@types/react";

function getDirectory(name: string): string {
    return join(dirname(fileURLToPath(import.meta.url)), "../../node_modules", name);
}

export function readText(name: DataPackage, file: string): string {
    return readFileSync(join(getDirectory(name), file), "utf8");
}

export function readJson<T>(name: DataPackage, file: string): T {
    return JSON.parse(readText(name, file)) as T;
}

export function getLicencesOfValues(): string {
    const getLicence = (name: DataPackage): string => {
        const file = readdirSync(getDirectory(name)).find(each => /^licen[cs]e/i.test(each));
        return file ? readText(name, file).trim() : readJson<{ license: string }>(name, "package.json").license;
    };
    return dataPackages.map(name => `===== ${name} =====\n\n${getLicence(name)}\n`).join("\n");
}
