// Usage: hereby pack-vscode
import { basename } from "node:path";
import { packExtension, vsixPath } from "./support/extensionPackage.ts";
import { main } from "./support/main.ts";

await main(async () => {
    await packExtension();
    console.log(basename(vsixPath));
});
