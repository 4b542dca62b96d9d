// The names in `.env.example`.
import { expect } from "chai";
import { fork, openCase, partsText } from "../harness/compilers.ts";

const source = `declare namespace NodeJS { interface ProcessEnv { [name: string]: string | undefined } }
declare const env: NodeJS.ProcessEnv;
env./*1*/;
env.PORT === "/*2*/";
`;
const open = (name, text, extras) => openCase(fork, `${source}// @filename: /${name}\n${text}`, extras);

describe("the names of environment variables", () => {
    for (const name of [".env.example", ".env.sample", ".env.template", ".env.local.example", ".env.dist"]) {
        it(`come from ${name}, and no value does`, () => {
            const side = open(name, '# OLD=1\nexport PORT=3000\nKEY="first\nINNER=second"');
            expect([side.namesAt(1), side.namesAt(2)]).to.deep.equal([["OLD", "PORT", "KEY"], []]);
        });
    }

    it("add up from the example files of one folder", () => {
        expect(open(".env.example", "PORT=\n// @filename: /.env.dist\nHOST=\nPORT=").namesAt(1)).to.deep.equal([
            "PORT",
            "HOST",
        ]);
    });

    it("are no line of a value, and no prose", () => {
        const values = [
            "-----BEGIN KEY-----\nAAAA=\n-----END KEY-----",
            "\n-----BEGIN KEY-----\nAAAA=\n-----END KEY-----",
            "one \\\nTWO=2",
            "c2FtcGxl\nc2FtcGxlIG9ubHk=",
            "'a\r\nB=b' # note",
            '"open\n# Note: a = b',
        ];
        for (const value of values)
            expect(open(".env.example", `KEY=${value}\nNEXT="1"`).namesAt(1), value).to.deep.equal(["KEY", "NEXT"]);
    });

    it("go on after a Windows path that ends in a backslash", () => {
        expect(open(".env.example", "HOME=C:\\data\\\nNEXT=1").namesAt(1)).to.deep.equal(["HOME", "NEXT"]);
    });

    it("have the comment above them as docs, unless that has a value in it", () => {
        const text =
            '# The port.\n# Any free one.\nPORT=1\n# OLD="hidden\n# hidden"\n# Such as HOST=hidden\nHOST=hidden # hidden\n# Loose.\n\nBARE=';
        const side = open(".env.example", text);
        const getDocs = name =>
            partsText(
                side.service.getCompletionEntryDetails(...side.at(1), name, {}, undefined, {}).documentation,
            ).trim();
        expect(side.namesAt(1).map(name => [name, getDocs(name)])).to.deep.equal([
            ["PORT", "The port. Any free one."],
            ["OLD", ""],
            ["HOST", ""],
            ["BARE", ""],
        ]);
    });

    it("are in import.meta.env under Vite only with its prefix", () => {
        const namesWith = config =>
            openCase(
                fork,
                `interface ImportMetaEnv { [name: string]: string }\ndeclare const env: ImportMetaEnv;\nenv./*1*/;\n// @filename: /.env.example\nVITE_URL=\nAPP_NAME=\nDB_PASSWORD=\n${config && `// @filename: /vite.config.ts\n${config}`}`,
            ).namesAt(1);
        expect(namesWith("")).to.have.length(3);
        expect(namesWith("export default { /* envPrefix: 'DB_' */ };")).to.deep.equal(["VITE_URL"]);
        expect(namesWith("export default { envPrefix: ['VITE_', 'APP_'] };")).to.deep.equal(["VITE_URL", "APP_NAME"]);
        expect(namesWith("const envPrefix = 'APP_' as const; export default () => ({ envPrefix });")).to.deep.equal([
            "APP_NAME",
        ]);
        expect(namesWith("export default { envPrefix: 'DB_'.trim() };")).to.deep.equal(["VITE_URL"]);
    });

    it("follow a change to Vite's config, and are all there in Astro", () => {
        const text = `interface ImportMetaEnv { [name: string]: string }\ndeclare const env: ImportMetaEnv;\nenv./*1*/;
// @filename: /.env.example\nVITE_URL=\nAPP_NAME=\n// @filename: /vite.config.ts\nexport default {};`;
        const side = openCase(fork, text);
        expect(side.namesAt(1)).to.deep.equal(["VITE_URL"]);
        side.files.set("/vite.config.ts", "export default { envPrefix: 'APP_' };");
        expect(side.namesAt(1)).to.deep.equal(["APP_NAME"]);
        const astro = `${text}\nimport "astro";\n// @filename: /node_modules/astro/index.d.ts\nexport {};`;
        expect(openCase(fork, astro).namesAt(1)).to.deep.equal(["VITE_URL", "APP_NAME"]);
    });

    it("never come from .env", () => expect(open(".env", "SECRET=1").namesAt(1)).to.deep.equal([]));

    it("follow a change to the file", () => {
        const side = open(".env.example", "PORT=");
        side.namesAt(1);
        side.files.set("/.env.example", "HOST=");
        expect(side.namesAt(1)).to.deep.equal(["HOST"]);
        side.files.delete("/.env.example");
        expect(side.namesAt(1)).to.deep.equal([]);
    });

    it("are read up to the size limit, and past it the log says why not", () => {
        const log = [];
        const namesWith = length =>
            open(".env.example", "PORT=".padEnd(length - 1), { onLog: line => log.push(line) }).namesAt(1);
        expect([namesWith(100_000), namesWith(100_001)]).to.deep.equal([["PORT"], []]);
        expect(log.filter(line => line.includes("more than 100000"))).to.have.length(1);
    });

    it("are off with the built-in values", () => {
        expect(
            open(".env.example", "PORT=\n// @filename: /.open-unions.d.ts\n// @no-built-in-values").namesAt(1),
        ).to.deep.equal([]);
    });
});
