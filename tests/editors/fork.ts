import { cpSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";

/** Makes the fork the project's TypeScript. */
export function copyForkInto(project) {
    for (const name of ["lib", "package.json"])
        cpSync(join(repositoryRoot, name), project.path(`node_modules/typescript/${name}`), { recursive: true });
}
