let isEnabled = false;
let lastShown = 0;

/** For a task that a person is waiting on. Tests that use the same code print their results alone. */
export function enableProgress(): void {
    isEnabled = true;
}

/** Shows what is going on: in place on a terminal, and every few seconds in a log. */
export function showProgress(text: string): void {
    const { stderr } = process;
    if (!isEnabled || Date.now() - lastShown < (stderr.isTTY ? 100 : 5000)) return;
    lastShown = Date.now();
    stderr.write(stderr.isTTY ? `\r\x1b[K${text.slice(0, stderr.columns - 1)}` : `${text}\n`);
}

export function endProgress(): void {
    if (isEnabled && process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    lastShown = 0;
}
