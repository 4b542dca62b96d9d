// Usage: npm run playground [-- --port=N]
import { parseArgs } from "node:util";
import { main, UsageError } from "./support/main.ts";
import { playgroundDirectory } from "./support/playgroundPackage.ts";
import { serveFolder } from "./support/staticServer.ts";

/** A fixed port keeps links working from one run to the next. */
const usualPort = 4922;

await main(async () => {
    const { port } = parseArgs({ options: { port: { type: "string" } } }).values;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16))
        throw new UsageError(`Expected a port from 0 to 65535, but got "${port}".`);
    const { url } = await serveFolder(playgroundDirectory, Number(port ?? usualPort)).catch((error: Error) => {
        if (port === undefined) return serveFolder(playgroundDirectory, 0);
        throw new UsageError(`Could not use port ${port}: ${error.message}`);
    });
    console.log(`The playground is at ${url}\nPress Ctrl+C to stop.`);
});
