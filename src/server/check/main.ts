// The command line of open-unions-check. The compiler runs in a worker, so that a full heap is a crash with a message.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { describeVersion } from "../protocol/version.ts";
import type { CheckOptions, FromChecker } from "./messages.ts";
import { Printer } from "./printer.ts";

const usage = `Usage: open-unions-check [--project PATH] [--unknown-values]

Reports likely typos and deprecated values of open unions, errors in @suggest tags, and the mistakes of a values
file. It repeats none of tsc's errors, and runs no code of the project's.

  --project, -p PATH   A tsconfig.json or its folder. By default, the nearest tsconfig.json or jsconfig.json.
  --unknown-values     Also report each value that is not among the suggestions that the project declares.
  --version            Print the version.
  --help               Print this text.

A comment that starts with open-unions-ignore silences the line below it.
It exits with 0 if clean, 1 on findings, 2 on bad input, and 3 on a crash.`;

const exitCodes = { clean: 0, findings: 1, badInput: 2, crash: 3 };

function check(options: CheckOptions): void {
    const printer = new Printer();
    const fail = (code: number, message: string): void => {
        printer.note(message);
        process.exitCode = code;
    };
    // Until the worker says otherwise.
    process.exitCode = exitCodes.crash;
    // As in the language server, inlining the compiler's large functions costs more than it saves.
    setFlagsFromString("--no-turbo-inlining");
    const worker = new Worker(join(__dirname, "checker.cjs"), { workerData: options });
    worker.on("error", (error: NodeJS.ErrnoException) => {
        const advice = "It ran out of memory. Give it more with NODE_OPTIONS=--max-old-space-size=8192.";
        fail(exitCodes.crash, error.code === "ERR_WORKER_OUT_OF_MEMORY" ? advice : `It crashed. ${error.stack}`);
    });
    worker.on("message", (message: FromChecker) => {
        if (message.type === "progress") printer.showProgress(message.text);
        else if (message.type === "finding") printer.print(message.finding);
        else if (message.type === "note") printer.note(message.text);
        else if (message.type === "badInput") fail(exitCodes.badInput, message.text);
        else process.exitCode = printer.printCount(message.fileCount) ? exitCodes.findings : exitCodes.clean;
    });
}

function readArguments(): (CheckOptions & { help?: boolean; version?: boolean }) | undefined {
    try {
        const { values } = parseArgs({
            options: {
                "project": { type: "string", short: "p" },
                "unknown-values": { type: "boolean" },
                "help": { type: "boolean", short: "h" },
                "version": { type: "boolean", short: "v" },
            },
        });
        return { ...values, reportsUnknownValues: !!values["unknown-values"] };
    } catch (error) {
        console.error(`open-unions-check: ${(error as Error).message.split(". ")[0]}.\n\n${usage}`);
        return undefined;
    }
}

// As when the output goes to `head`.
process.stdout.on("error", () => {});
const options = readArguments();
if (!options) process.exitCode = exitCodes.badInput;
else if (options.help) console.log(usage);
else if (options.version) console.log(`open-unions-check ${describeVersion(__dirname)}`);
else check(options);
