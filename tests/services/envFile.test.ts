// The names in `.env.example`.
import { expect } from "chai";
import { fork, openCase } from "../harness/compilers.ts";

const source = `declare namespace NodeJS { interface ProcessEnv { [name: string]: string | undefined } }
declare const env: NodeJS.ProcessEnv;
env./*1*/;
env.PORT === "/*2*/";
`;
const open = (name, text, extras) => openCase(fork, `${source}// @filename: /${name}\n${text}`, extras);

describe("the names of environment variables", () => {
    for (const name of [".env.example", ".env.sample", ".env.template"]) {
        it(`come from ${name}, and no value does`, () => {
            const side = open(name, '# OLD=1\nexport PORT=3000\nKEY="first\nINNER=second"');
            expect([side.namesAt(1), side.namesAt(2)]).to.deep.equal([["PORT", "KEY"], []]);
        });
    }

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
