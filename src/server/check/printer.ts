// Prints findings as `tsc` prints errors. A terminal also gets colour and progress.
import { relative } from "node:path";
import type { Finding } from "./messages.ts";

const { stdout, stderr } = process;
const colors = { file: 96, error: 91, warning: 93, code: 90 };

function paint(kind: keyof typeof colors, text: string): string {
    return stdout.isTTY && stdout.hasColors() ? `\x1b[${colors[kind]}m${text}\x1b[0m` : text;
}

function count(amount: number, noun: string): string {
    return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export class Printer {
    private findingCount = 0;
    private readonly files = new Set<string>();

    showProgress(text: string): void {
        if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
    }

    note(text: string): void {
        this.showProgress("");
        stderr.write(`open-unions-check: ${text}\n`);
    }

    print({ fileName, line, column, category, code, message }: Finding): void {
        this.findingCount++;
        this.files.add(fileName);
        const place = `${paint("file", relative(".", fileName).replaceAll("\\", "/"))}(${line},${column})`;
        this.showProgress("");
        stdout.write(`${place}: ${paint(category, category)} ${paint("code", `TS${code}`)}: ${message}\n`);
    }

    /** The result is the number of findings. */
    printCount(checkedCount: number): number {
        const found = this.findingCount
            ? `\nFound ${count(this.findingCount, "problem")} in ${count(this.files.size, "file")}`
            : "Found no problems";
        this.showProgress("");
        stdout.write(`${found}. Checked ${count(checkedCount, "file")}.\n`);
        return this.findingCount;
    }
}
