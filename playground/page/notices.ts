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

export function showMessage(text: string): void {
    Object.assign(getElement("#message"), { textContent: text, className: "" });
    getElement("#to-copy").hidden = true;
}

export function showProblem(text: string): void {
    showMessage(text);
    getElement("#message").className = "problem";
}

/** A page on plain HTTP has no clipboard, and a user may refuse it. */
export async function copy(text: string, success: string): Promise<void> {
    try {
        await navigator.clipboard.writeText(text);
        showMessage(success);
    } catch {
        showMessage("This page may not use the clipboard. Copy the selected text yourself.");
        Object.assign(getElement<HTMLTextAreaElement>("#to-copy"), { value: text, hidden: false }).select();
    }
}
