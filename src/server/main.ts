// The command line of open-unions-lsp.
import { setFlagsFromString } from "node:v8";
import { createConnection } from "vscode-languageserver/node";
import { describeVersion } from "./protocol/version.ts";
import { serve } from "./server.ts";

const usage = `Usage: open-unions-lsp --stdio

A language server that runs beside your editor's TypeScript server, and adds the suggestions of open unions
such as "red" | "blue" | string. An editor starts it; the package's README says how.

  --stdio     Speak LSP on standard input and output.
  --version   Print the version.
  --help      Print this text.`;

const args = process.argv.slice(2);
// A client built on vscode-languageclient passes the last two.
const transports = ["--stdio", "--node-ipc"];
const unknown = args.find(arg => !transports.includes(arg) && !arg.startsWith("--clientProcessId="));

if (args.includes("--help") || args.includes("-h")) {
    console.log(usage);
} else if (args.includes("--version") || args.includes("-v")) {
    console.log(`open-unions-lsp ${describeVersion(__dirname)}`);
} else if (unknown || !args.some(arg => transports.includes(arg))) {
    console.error(`open-unions-lsp: ${unknown ? `unknown argument ${unknown}` : "--stdio is missing"}.\n\n${usage}`);
    process.exitCode = 2;
} else {
    // V8 spends more CPU time on inlining the compiler's large functions than that saves: about a fifth of a cold start.
    setFlagsFromString("--no-turbo-inlining");
    serve(createConnection(), __dirname, describeVersion(__dirname));
}
