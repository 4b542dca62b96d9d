// Usage: hereby pack-playground
import { relative } from "node:path";
import { main } from "./support/main.ts";
import { buildPlayground, playgroundDirectory } from "./support/playgroundPackage.ts";

await main(async () => {
    await buildPlayground();
    console.log(relative(process.cwd(), playgroundDirectory));
});
