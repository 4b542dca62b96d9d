// The lines above the editor. All text is set as text, never as HTML.

export function getElement<E extends HTMLElement>(selector: string): E {
    return document.querySelector<E>(selector)!;
}

export function showProgress(text: string): void {
    getElement<HTMLProgressElement>("#loading progress").value++;
    getElement("#loading span").textContent = text;
}

export function endProgress(): void {
    getElement("#loading").hidden = true;
}

export function showWaiting(isWaiting: boolean): void {
    getElement("#waiting").hidden = !isWaiting;
}

export function showMessage(text: string): void {
    Object.assign(getElement("#message"), { textContent: text, className: "" });
    getElement("#to-copy").hidden = true;
}

export function showProblem(text: string): void {
    showMessage(text);
    getElement("#message").className = "problem";
}

/** Stays while it is true of the code. */
export function showAboutCode(text: string): void {
    getElement("#about-code").textContent = text;
}

/** Safari lets a page write to the clipboard only during the click, so the write starts before the text is there. */
export async function copy(pending: Promise<string>, success: string): Promise<void> {
    const blob = pending.then(text => new Blob([text], { type: "text/plain" }));
    // A page on plain HTTP has no clipboard, and a user may refuse it.
    const write = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    const [written] = await Promise.allSettled([write(), blob]);
    const value = await pending;
    if (written.status === "fulfilled") return showMessage(success);
    showMessage("This page may not use the clipboard. Copy the selected text yourself.");
    Object.assign(getElement<HTMLTextAreaElement>("#to-copy"), { value, hidden: false }).select();
}
