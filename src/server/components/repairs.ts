// Finds what half-typed markup lacks: the end of a string, an expression, a tag, an element or a block.
// `{#if open}<Child side="le` needs `" />{/if}`. The generators get the text with those ends in it.
import ts from "typescript";
import type { Framework } from "./frameworks.ts";
import type { ScriptBlock } from "./scriptBlocks.ts";

export interface Insertion {
    readonly at: number;
    readonly text: string;
}

/** An element or a block that has not ended yet. */
interface Opened {
    /** `</div>` or `{/if}`. */
    readonly closer: string;
    /** The offset of the `>` of an element whose end tag HTML lets one leave out. */
    readonly selfClosesAt?: number;
}

interface Scan {
    readonly text: string;
    readonly framework: Framework;
    readonly dropsUnfinished: boolean;
    readonly opened: Opened[];
    readonly insertions: Insertion[];
}

const voidElement = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const optionalEnd = /^(p|li|dt|dd|rt|rp|optgroup|option|thead|tbody|tfoot|tr|td|th)$/;

/**
 * In the order of their offsets. There are none for markup that is whole. With `dropsUnfinished`, a `{` that has no end
 * becomes a comment: no bracket mends `{#snip`.
 */
export function findRepairs(
    framework: Framework,
    text: string,
    scripts: readonly ScriptBlock[],
    dropsUnfinished: boolean,
): Insertion[] {
    const scan: Scan = { text, framework, dropsUnfinished, opened: [], insertions: [] };
    const token = /<!--[^]*?(?:-->|$)|<([A-Za-z][\w:.-]*)|<\/[\w:.-]*(?:\s*>)?|\{\/\w*(?:\s*\})?|\{|<!?-?/g;
    for (let match; (match = token.exec(text));) {
        const { index: start, 0: found, 1: name } = match;
        const script = name && scripts.find(each => each.start === start);
        if (script) {
            closeAll(scan, 0, start);
            if (script.end === script.contentEnd) insert(scan, script.end, "\n</script>");
            token.lastIndex = script.end;
        } else if (name) token.lastIndex = scanElement(scan, name, start);
        else if (found.startsWith("</") || (found.startsWith("{/") && framework.hasBlocks))
            scanCloser(scan, found, start);
        else if (found.startsWith("{")) token.lastIndex = scanBraces(scan, start);
        else if (found.startsWith("<!--") && !found.slice(4).endsWith("-->")) insert(scan, text.length, "-->");
        else if (found.length < 4 && framework.hasBlocks) commentOut(scan, start, token.lastIndex);
    }
    closeAll(scan, 0, text.length);
    return scan.insertions.sort((first, second) => first.at - second.at);
}

function insert({ insertions }: Scan, at: number, text: string): void {
    if (text) insertions.push({ at, text });
}

function commentOut(scan: Scan, start: number, end: number): void {
    insert(scan, start, "<!--");
    insert(scan, end, " -->");
}

/** Ends all that is open beyond that depth. */
function closeAll(scan: Scan, depth: number, at: number): void {
    for (const { closer, selfClosesAt } of scan.opened.splice(depth).reverse())
        insert(scan, selfClosesAt ?? at, selfClosesAt ? " /" : closer);
}

function scanCloser(scan: Scan, written: string, start: number): void {
    const depth = ts.findLastIndex(scan.opened, ({ closer }) => closer === written.replace(/\s/g, ""));
    if (depth < 0) return commentOut(scan, start, start + written.length);
    closeAll(scan, depth + 1, start);
    scan.opened.pop();
}

/** Vue's `{{ size }}`, or Svelte's `{size}`, `{#if open}` and `{:else}`. The result is the offset after them. */
function scanBraces(scan: Scan, start: number): number {
    const { text, framework, opened } = scan;
    if (!framework.hasBlocks && text[start + 1] !== "{") return start + 1;
    if (scan.dropsUnfinished && scanCode(text, start, text.length, true).end === undefined) {
        const lineEnd = findFrom(text, /$/gm, start);
        commentOut(scan, start, lineEnd);
        return lineEnd;
    }
    const [, sigil, name] = /^\{([#:]?)(\w*)/.exec(text.slice(start, start + 20))!;
    if (sigil === "#") opened.push({ closer: `{/${name}}` });
    if (sigil === ":") closeAll(scan, ts.findLastIndex(opened, ({ closer }) => closer.startsWith("{")) + 1, start);
    return scanExpression(scan, start);
}

function scanElement(scan: Scan, name: string, start: number): number {
    const { text, framework, opened } = scan;
    const part = /\s*(?:(\/?>)|(=\s*)|(?=\{)|[^\s=<>{]+?(?=\/?>|[\s=<{]|$))/y;
    // Words that follow the last value may be the text after a tag that has no end yet.
    let lastValueEnd = (part.lastIndex = start + 1 + name.length);
    for (let match; (match = part.exec(text));) {
        const { 1: tagEnd, 2: equals } = match;
        const at = part.lastIndex;
        if (tagEnd === "/>" || (tagEnd && voidElement.test(name))) return at;
        if (tagEnd) {
            if (name === "style" && /^[\r\n]?$/.test(text.charAt(start - 1))) closeAll(scan, 0, start);
            opened.push({
                closer: `</${name}>`,
                selfClosesAt: framework.hasBlocks && optionalEnd.test(name) ? at - 1 : undefined,
            });
            const rawEnd = /^(script|style|textarea)$/.test(name) ? text.indexOf(`</${name}`, at) : at;
            return rawEnd < 0 ? text.length : rawEnd;
        }
        if (equals) lastValueEnd = part.lastIndex = scanValue(scan, at);
        else if (text[at] === "{") {
            if (!framework.hasBlocks || /[#:/]/.test(text.charAt(at + 1))) break;
            lastValueEnd = part.lastIndex = scanExpression(scan, at);
        }
    }
    insert(scan, lastValueEnd, " />");
    return lastValueEnd;
}

/** What follows an attribute's `=`. The result is the offset after it. */
function scanValue(scan: Scan, start: number): number {
    const { text, framework } = scan;
    const quote = text.charAt(start);
    if (quote === "{" && framework.hasBlocks) return scanExpression(scan, start);
    if (quote !== '"' && quote !== "'") {
        const end = findFrom(text, /\/?>|[\s<]|$/g, start);
        if (end === start) insert(scan, start, '""');
        return end;
    }
    const inner: Scan = { ...scan, insertions: [] };
    const stop = new RegExp(framework.hasBlocks ? `[${quote}{]|$` : `${quote}|$`, "g");
    let end = findFrom(text, stop, start + 1);
    while (text[end] === "{") end = findFrom(text, stop, scanExpression(inner, end));
    // A quote that a word follows is the start of another attribute's value.
    const hasEnd = end < text.length && /^[\s/<>]?$/.test(text.charAt(end + 1));
    const lineEnd = hasEnd ? end : findFrom(text, /[ \t]*(\/?>[ \t]*)?$/gm, start + 1);
    scan.insertions.push(...inner.insertions.filter(({ at }) => at <= lineEnd));
    if (hasEnd) return end + 1;
    const isExpression =
        !framework.hasBlocks && /\s([:@#]|v-)[^\s=]*\s*=\s*$/.test(text.slice(Math.max(0, start - 100), start));
    insert(scan, lineEnd, (isExpression ? scanCode(text, start + 1, lineEnd).missing : "") + quote);
    return lineEnd;
}

function findFrom(text: string, pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.exec(text)!.index;
}

/** From a `{` to the offset after its `}`. One that has none ends with its line. */
function scanExpression(scan: Scan, start: number): number {
    const whole = scanCode(scan.text, start, scan.text.length, true);
    if (whole.end !== undefined) {
        insert(scan, whole.end - 1, whole.missing);
        return whole.end;
    }
    const lineEnd = findFrom(scan.text, /[ \t]*$/gm, start);
    insert(scan, lineEnd, scanCode(scan.text, start, lineEnd).missing);
    return lineEnd;
}

const closers = new Map([
    [ts.SyntaxKind.OpenBraceToken, "}"],
    [ts.SyntaxKind.OpenParenToken, ")"],
    [ts.SyntaxKind.OpenBracketToken, "]"],
    [ts.SyntaxKind.TemplateHead, "}`"],
]);

/** The quote and the brackets that the code leaves open. With `endsAtBrace`, it stops after the `}` of its first `{`. */
function scanCode(text: string, start: number, limit: number, endsAtBrace = false): { missing: string; end?: number } {
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text, undefined, start, limit - start);
    const open: string[] = [];
    for (let kind; (kind = scanner.scan()) !== ts.SyntaxKind.EndOfFileToken;) {
        // No expression has `</`, so the markup has gone on.
        if (scanner.isUnterminated() || text.startsWith("</", scanner.getTokenStart())) {
            if (scanner.isUnterminated()) open.push(text[scanner.getTokenStart()].replace("/", ""));
            break;
        }
        if (closers.has(kind)) open.push(closers.get(kind)!);
        else if (kind === ts.SyntaxKind.CloseBraceToken) {
            const [closer, ...inside] = open.splice(
                Math.max(
                    0,
                    ts.findLastIndex(open, each => each.startsWith("}")),
                ),
            );
            if (closer === "}`" && scanner.reScanTemplateToken(false) === ts.SyntaxKind.TemplateMiddle)
                open.push(closer);
            if (scanner.isUnterminated()) return { missing: ["`", ...open.reverse()].join("") };
            if (endsAtBrace && !open.length) return { missing: inside.reverse().join(""), end: scanner.getTokenEnd() };
        } else if (open.at(-1) === scanner.getTokenText()) open.pop();
    }
    return { missing: open.reverse().join("") };
}
