import { expect } from "chai";
import { removeWorkaround } from "../../scripts/support/workaround.ts";
import { fork, stock } from "../harness/compilers.ts";
import { openOnLibraries } from "./libraries.ts";

const withoutWorkaround = (_, text) => removeWorkaround(text).replace("BaseType & Record<never, never>", "BaseType");

function expectSameLists(source, stockSource = source) {
    const wanted = openOnLibraries(stock, stockSource).listAll();
    for (const list of wanted) expect(list).not.to.deep.equal([]);
    expect(openOnLibraries(stock, source, { rewrite: withoutWorkaround }).listAll()).not.to.deep.equal(wanted);
    expect(openOnLibraries(fork, source, { rewrite: withoutWorkaround }).listAll()).to.deep.equal(wanted);
}

describe("with the workaround taken out, the fork offers what stock does with it", () => {
    it("ai, with two providers", () => {
        expectSameLists(`import { createProviderRegistry } from "ai";
import { openai } from "@ai-sdk/openai";
import { anthropic } from "@ai-sdk/anthropic";
const registry = createProviderRegistry({ openai, anthropic });
registry.languageModel("/*1*/");
openai("/*2*/");
anthropic.languageModel("/*3*/");
openai.embedding("/*4*/");`);
    });

    it("type-fest", () => {
        expectSameLists(`import type { LiteralUnion, SetOptional, SetRequired, Merge, Simplify, ValueOf, OmitIndexSignature, Except } from "type-fest";
type Pet = LiteralUnion<"dog" | "cat", string>;
type Pets = Record<Pet, number>;
const a: Pet = "/*1*/";
const b: SetOptional<Pets, "dog"> = { "/*2*/": 1 };
const c: SetRequired<{ pet?: Pet }, "pet"> = { pet: "/*3*/" };
const d: Merge<{ pet: Pet }, { age: 1 }> = { age: 1, pet: "/*4*/" };
const e: Simplify<Pets> = { "/*5*/": 1 };
const f: ValueOf<{ pet: Pet }> = "/*6*/";
const g: keyof OmitIndexSignature<Pets> | Pet = "/*7*/";
const h: Except<{ pet: Pet; age: 1 }, "age"> = { pet: "/*8*/" };`);
    });
});

describe("kysely", () => {
    it("offers for an open column what stock does for a closed one", () => {
        const source = (rest: string) => `import type { Kysely } from "kysely";
declare const db: Kysely<{ orders: { id: number; state: "new" | "paid"${rest} } }>;
db.selectFrom("orders").where("state", "in", ["/*1*/"]);
db.selectFrom("orders").where("state", "=", "/*2*/");
db.insertInto("orders").values({ id: 1, state: "/*3*/" });
db.updateTable("orders").set({ state: "/*4*/" });
db.selectFrom("orders").where(eb => eb("state", "!=", "/*5*/"));`;
        expectSameLists(source(" | string"), source(""));
    });
});
