// Runs one expression in a page of a real browser, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { findFirefox, firefoxPreferences } from "../../scripts/workbench/firefox.ts";
import { findChromium } from "../../scripts/workbench/install.ts";
import { launchBrowser } from "../../scripts/workbench/workbench.ts";
import { createWorkspace } from "../harness/workspace.ts";

export async function evaluateInChromium(expression) {
    const browser = await launchBrowser(findChromium());
    try {
        return await (await browser.newPage()).evaluate(expression);
    } finally {
        await browser.close();
    }
}

export async function evaluateInFirefox(expression) {
    const page = `<!doctype html><script>fetch("/", { method: "POST", body: JSON.stringify(${expression}) });</script>`;
    const server = createServer((request, response) => {
        if (request.method === "POST") void text(request).then(body => server.emit("result", JSON.parse(body)));
        response.setHeader("Content-Type", "text/html").end(page);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const preferences = Object.entries(firefoxPreferences).map(
        pair => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
    );
    const profile = createWorkspace({ "user.js": preferences.join("\n") }).path();
    const args = ["--headless", "--no-remote", "--profile", profile, `http://127.0.0.1:${server.address().port}/`];
    const firefox = spawn(findFirefox(), args, {
        stdio: "ignore",
        detached: true,
        env: { ...process.env, HOME: profile },
    });
    try {
        return (await once(server, "result"))[0];
    } finally {
        const exited = once(firefox, "exit");
        process.kill(-firefox.pid, "SIGKILL");
        await exited;
        server.close().closeAllConnections();
    }
}
