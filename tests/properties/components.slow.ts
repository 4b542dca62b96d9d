// In a half-typed component, an entry changes only the text at the cursor, and never ends the attribute around it.
import { expect } from "chai";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { describeServer } from "../harness/languageServer.ts";
import { compose, withComponents } from "../server/componentProjects.ts";

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) };

/** Each has the characters that an entry must not have there. */
const places = {
    vue: [
        ['<Child fit="c‸o" />', '"'],
        ["<Child fit='‸' />", "'"],
        [`<Child :fit="'c‸'" />`, `"'`],
        [`<Child :fit='"‸"' />`, `"'`],
        ['<Child :fit="pick(c‸)" />', '"'],
        ['<p :title="tins.‸">a</p>', '"'],
        ['<p>{{ pick("‸") }}</p>', '"'],
    ],
    svelte: [
        ['<Child fit="c‸o" />', '"{'],
        ["<Child fit='‸' />", "'{"],
        ["<Child fit=c‸ />", "\"' {"],
        ['<Child fit={"c‸"} />', '"'],
        ["<Child fit={pick(c‸)} />", "\\"],
        ['<p style:display="‸">a</p>', '"'],
    ],
};
const noise = fc.constantFrom(
    "",
    '<p title="é😀">ü</p>\n',
    "<!-- <script> 日本 -->\n",
    "<p>\n",
    "<Child\n",
    "{#if \n",
    "{{ \n",
);

for (const [framework, marked] of Object.entries(places)) {
    describeServer(`a half-typed ${framework} component`, () => {
        it("gets edits that stay at the cursor", () =>
            withComponents(framework, {}, async ({ client, open, getLog }) => {
                let entries = 0;
                const component = fc.record({
                    place: fc.constantFrom(...marked),
                    before: noise,
                    after: noise,
                    cut: fc.nat(8),
                    isCrlf: fc.boolean(),
                });
                const check = async ({ place: [markup, forbidden], before, after, cut, isCrlf }) => {
                    const typed = markup.slice(
                        0,
                        Math.max(markup.indexOf("‸") + 1, markup.length - Math.max(0, cut - 3)),
                    );
                    const source = compose(
                        framework,
                        "// 😀\nfunction pick(fit: Fit) {}\nconst tins: Record<Fit, 1> = {};",
                        `${before}${typed}\n${after}`,
                    );
                    const text = isCrlf ? source.replaceAll("\n", "\r\n") : source;
                    const [path, cursor] = await open(`src/App.${framework}`, text);
                    const document = TextDocument.create("", "", 0, text.replace("‸", ""));
                    for (const { textEdit, additionalTextEdits } of (await client.list(path, cursor)).items) {
                        entries++;
                        const [start, end] = [textEdit.range.start, textEdit.range.end].map(position =>
                            document.offsetAt(position),
                        );
                        expect(start <= cursor && cursor <= end && !additionalTextEdits, text).to.equal(true);
                        expect(document.getText().slice(start, end), text).to.match(/^\.?\w*$/);
                        expect(
                            [...forbidden].filter(character => textEdit.newText.includes(character)),
                            text,
                        ).to.deep.equal([]);
                    }
                };
                await fc.assert(fc.asyncProperty(component, check), { ...settings, includeErrorInReport: true });
                expect(entries).to.be.above(0);
                expect(getLog().filter(line => line.includes("failed"))).to.deep.equal([]);
            }));
    });
}

/** Each is typed from its first character to its last. The first string of each pair stands before the cursor. */
const typed = {
    vue: {
        tags: [
            ['<Child fit="', 'co" shape="wide" />'],
            ["<Child\n  :shape=\"pick('a')\"\n  fit='", "co'>it's</Child>"],
            [`<Child :fit="'`, `co'" @click="pick(\`\${1}\`)" />`],
        ],
        around: [
            ["<div>\n", "\n</div>"],
            ['<ul>\n<li v-for="(item, index) in [1, 2]" :key="index">', "</li>\n</ul>"],
            ['<template v-if="1 < 2">\n<br>{{ { a: "}" }.a }}', "\n</template>\n<!-- <b> -->"],
        ],
    },
    svelte: {
        tags: [
            ['<Child fit="', 'co" shape="wide {pick("a")}" />'],
            ["<Child\n  {...{ tone: '>' }}\n  fit='", "co'>it's</Child>"],
            ['<Child fit={"', 'co"} onclick={() => { pick(`${1}`); }} />'],
        ],
        around: [
            ["<div>\n", "\n</div>"],
            ["<ul>\n{#each [1, 2] as item, index (index)}\n<li>", "</li>\n{/each}\n</ul>"],
            ["{#if 1 < 2}\n<div><br>{'}'}", "</div>\n{:else if pick}\n<b>a</b>\n{/if}\n<!-- <b> -->"],
            ["{#snippet row(size: string)}\n", "\n{/snippet}\n{@render row('')}"],
        ],
    },
};

for (const [framework, { tags, around }] of Object.entries(typed)) {
    describeServer(`a ${framework} component that is being typed`, () => {
        it("has its list in the attribute's quotes after every keystroke", () =>
            withComponents(framework, {}, async ({ complete, getLog }) => {
                const pick = list => fc.constantFrom(...list);
                const check = async (tag, wrappers, standsAlone, lineEnd) => {
                    const [before, after] = wrappers.reduce(([a, b], [c, d]) => [c + a, b + d], tag);
                    const whole = compose(framework, "function pick(fit: Fit) { return fit; }", `${before}‸${after}`);
                    const rest = standsAlone ? "" : `\n<p class="note">a</p>${whole.split(after).at(-1)}`;
                    const last = standsAlone ? whole.length : whole.indexOf("‸") + after.length + 1;
                    for (let end = whole.indexOf("‸") + 1; end <= last; end++) {
                        const text = (whole.slice(0, end) + rest).replaceAll("\n", lineEnd);

                        expect(await complete(`src/App.${framework}`, text), text).to.include("cover");
                    }
                };
                for (const lineEnd of ["\n", "\r\n"]) {
                    const parts = [pick(tags), fc.array(pick(around), { maxLength: 2 }), fc.boolean()];
                    await fc.assert(fc.asyncProperty(...parts, fc.constant(lineEnd), check), {
                        seed: settings.seed + lineEnd.length,
                        numRuns: Math.ceil(settings.numRuns / 40),
                        endOnFailure: true,
                        includeErrorInReport: true,
                    });
                }
                expect(getLog().filter(line => line.includes("failed"))).to.deep.equal([]);
            }));
    });
}
