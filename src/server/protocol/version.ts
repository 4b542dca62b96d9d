import { readFileSync } from "node:fs";
import { join } from "node:path";

/** `1.4.0 on TypeScript 6.0.3`, for the package in that directory. */
export function describeVersion(directory: string): string {
    const text = readFileSync(join(directory, "lib/open-unions.json"), "utf8");
    const { version, upstream } = JSON.parse(text) as Record<string, string>;
    return `${version} on TypeScript ${upstream}`;
}
