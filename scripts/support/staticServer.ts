import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join } from "node:path";

const contentTypes: Record<string, string> = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
};

/** Serves the files of one flat folder on loopback, under `base`. With port 0, the system picks one. */
export function serveFolder(directory: string, port: number, base = "/"): Promise<{ server: Server; url: string }> {
    const server = createServer(({ url = "" }, response) => {
        const path = url.split("?")[0];
        const wanted = path === base ? `${base}index.html` : path;
        const name = existsSync(directory) && readdirSync(directory).find(each => base + each === wanted);
        if (!name) return void response.writeHead(404).end("Not found");
        response.writeHead(200, { "Content-Type": contentTypes[extname(name)] ?? "text/plain; charset=utf-8" });
        response.end(readFileSync(join(directory, name)));
    });
    return new Promise((resolve, reject) => {
        server.once("error", reject).listen(port, "127.0.0.1", () => {
            resolve({ server, url: `http://127.0.0.1:${(server.address() as { port: number }).port}${base}` });
        });
    });
}
