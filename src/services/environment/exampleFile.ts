// Reads the names out of an `.env.example`, with the comments above them. No value is kept.

export interface EnvName {
    readonly name: string;
    /** Where the name is in the text. */
    readonly start: number;
    readonly docs: string;
}

/** `PORT=3000`, `export PORT = 3000` or `PORT: 3000`. */
const setting = /^(\s*(?:export\s+)?)([\w.-]+)(?:\s*=|:\s)\s*(.*)$/s;
/** `# PORT=3000`. It is stricter, because `# Note: …` and `# a = b` are prose. */
const optionalSetting = /^(\s*#+\s*(?:export\s+)?)([A-Z_][A-Z\d_]*\s*=|[A-Za-z_]\w*=)\s*(.*)$/s;

export function readEnvNames(text: string): EnvName[] {
    const lines = [...text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)].map(({ index, 0: line }) => ({
        start: index,
        text: line.trimEnd(),
    }));
    const names: EnvName[] = [];
    let comments: string[] = [];
    for (let index = 0; index < lines.length; index++) {
        const line = lines[index];
        const [, before, written, value] = setting.exec(line.text) ?? optionalSetting.exec(line.text) ?? [];
        if (written === undefined) {
            const comment = /^\s*#+(.*)$/s.exec(line.text)?.[1].trim();
            // `# For example, URL=https://…` has a value in it, and `# -----` is a rule.
            comments =
                comment === undefined
                    ? []
                    : /\w=\S/.test(comment) || !/[\p{L}\d]/u.test(comment)
                      ? comments
                      : [...comments, comment];
            continue;
        }
        const name = written.replace(/\s*=$/, "");
        if (!isEndOfBase64(name, value))
            names.push({ name, start: line.start + before.length, docs: comments.join(" ") });
        comments = [];
        index = findEndOfValue(lines, index, value);
    }
    return names;
}

/** `c2FtcGxlIG9ubHk=` is the last line of a key, and no name with an empty value. */
function isEndOfBase64(name: string, value: string): boolean {
    return (
        /^=?$/.test(value) &&
        /^(?=.*[a-z])(?=.*[A-Z].*[A-Z\d].*[A-Z\d])[A-Za-z\d]{10,}$/.test(name) &&
        (name.length + value.length) % 4 === 3
    );
}

/** The line on which the value ends. It may run on in quotes, in a PEM block, or after a backslash. */
function findEndOfValue(lines: readonly { text: string }[], first: number, value: string): number {
    const findLine = (isLast: (text: string) => boolean): number => {
        let index = first + 1;
        while (index < lines.length && !isLast(lines[index].text)) index++;
        return index < lines.length ? index : first;
    };
    const quote = /^["'`]/.exec(value)?.[0];
    const closes = (text: string): boolean => text.replace(/\\./g, "").includes(quote!);
    if (quote && !closes(value.slice(1))) {
        // A quote that is never closed at the end of a line is a part of a one-line value.
        const last = findLine(closes);
        return new RegExp(`^[^${quote}]*${quote}\\s*(#.*)?$`).test(lines[last].text.replace(/\\./g, "")) ? last : first;
    }
    const start = (value || lines.at(first + 1)?.text) ?? "";
    const startsBlock = start.startsWith("-----BEGIN") && !start.includes("-----END");
    if (startsBlock) return findLine(text => text.includes("-----END"));
    return value.endsWith("\\") && !/^\w:\\/.test(value) ? findLine(text => !text.endsWith("\\")) : first;
}
