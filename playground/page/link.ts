// A link's fragment is `#code=…&at=N`: the code in UTF-8, gzip and base64url, and the cursor's offset.
// People keep links, so this form must go on opening.

export interface Code {
    readonly text: string;
    readonly cursor: number;
}

const maxBytes = 100_000;
const tooLarge = `The code is too large for a link: the limit is ${maxBytes / 1000} kB.`;

export class LinkError extends Error {}

export async function toFragment({ text, cursor }: Code): Promise<string> {
    const blob = new Blob([text]);
    if (blob.size > maxBytes) throw new LinkError(tooLarge);
    const packed = await new Response(blob.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
    const base64 = btoa(Array.from(new Uint8Array(packed), byte => String.fromCharCode(byte)).join(""));
    return `#code=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}&at=${cursor}`;
}

/** The cursor is absent if the link has none that lies in the code. */
export async function fromFragment(fragment: string): Promise<{ text: string; cursor?: number }> {
    const fields = new URLSearchParams(fragment.slice("#".length));
    try {
        const base64 = (fields.get("code") ?? "").replaceAll("-", "+").replaceAll("_", "/");
        const text = await unpack(Uint8Array.from(atob(base64), character => character.charCodeAt(0)));
        const at = fields.get("at") ?? "";
        return { text, cursor: /^\d+$/.test(at) && Number(at) <= text.length ? Number(at) : undefined };
    } catch (error) {
        throw error instanceof LinkError ? error : new LinkError("The link is broken. It may have been cut short.");
    }
}

/** A short link can unpack to a huge text, so this stops at the limit. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
    const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
    let whole = new Blob();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
        whole = new Blob([whole, part.value]);
        if (whole.size <= maxBytes) continue;
        await reader.cancel();
        throw new LinkError(tooLarge);
    }
    return whole.text();
}
