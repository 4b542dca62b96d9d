// Usage: hereby build [--upstream=VERSION]
import { parseArgs } from "node:util";
import { buildFork } from "../src/patch/build.ts";
import { main } from "./main.ts";
import { getPackages } from "./packages.ts";

await main(async () => {
    const { values } = parseArgs({ options: { upstream: { type: "string" } }, strict: false });
    const { stock, fork, version } = getPackages(values.upstream as string | undefined);
    console.error(`Built typescript-open-unions ${await buildFork(stock, fork)} on TypeScript ${version}.`);
});
