// Generated programs that grow with one number. Each has one `""`, where completions are asked for.

export function repeat(count: number, item: (index: number) => string, separator: string): string {
    return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

export function openUnionOf(count: number, prefix = "v"): string {
    return `${repeat(count, index => `"${prefix}${index}"`, " | ")} | string`;
}

export const growingInputs: Record<string, { small: number; make: (size: number) => string }> = {
    "literals in one union": { small: 5000, make: size => `const v: ${openUnionOf(size)} = "";` },
    "open aliases in one union": {
        small: 1000,
        make: size =>
            `${repeat(size, index => `type A${index} = "v${index}" | string;`, "\n")}\nconst v: ${repeat(size, index => `A${index}`, " | ")} = "";`,
    },
    "aliases that each add a literal": {
        small: 1000,
        make: size =>
            `type A0 = string;\n${repeat(size, index => `type A${index + 1} = A${index} | "v${index}";`, "\n")}\nconst v: A${size} = "";`,
    },
    "cases of a switch": {
        small: 500,
        make: size =>
            `declare const v: ${openUnionOf(2 * size)};\nswitch (v) {\n${repeat(size, index => `case "v${2 * index}": break;`, "\n")}\ndefault: v === "";\n}`,
    },
};
