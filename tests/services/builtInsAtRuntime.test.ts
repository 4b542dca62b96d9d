// Each built-in value is tried on the runtime, where Node has the API.
import { expect } from "chai";
import { isSuggestion } from "../../scripts/compare/answers.ts";
import { fork, openCase } from "../harness/compilers.ts";

/** Runs the code with each value that is offered at `‸`, and gives those on which it throws or gives false. */
async function findRefused(code, leastCount) {
    const isBare = !code.includes('"‸"');
    const side = openCase(fork, `// @lib: esnext, dom\nexport {};\n${code.replace("‸", "/*1*/")}`);
    const ours = side.listAt(1).entries.filter(isSuggestion);
    expect(ours.length, code).to.be.at.least(leastCount);
    const run = new Function("value", `return (async () => ${code.replace(/"‸"|‸/, "value")})()`);
    const works = name => run(isBare ? Number(name) : name).catch(() => false);
    const results = await Promise.all(ours.map(({ name }) => works(name)));
    return ours.map(({ name }) => name).filter((_, index) => results[index] === false);
}

function itWorks(code, leastCount, isRuntimeOld = false) {
    (isRuntimeOld ? it.skip : it)(code, async () => expect(await findRefused(code, leastCount)).to.deep.equal([]));
}

describe("the built-in values work in", () => {
    const hasOlderData = Number(process.versions.cldr) < 48;
    itWorks('Intl.DateTimeFormat.supportedLocalesOf(new Intl.Locale("‸")).length > 0', 300, hasOlderData);
    itWorks(
        '/[a-z]/.test(new Intl.NumberFormat("en", { style: "currency", currency: "‸", currencyDisplay: "name" }).format(1))',
        150,
        hasOlderData,
    );
    itWorks('new TextDecoder("‸")', 30);
    itWorks('crypto.subtle.digest("‸", new Uint8Array())', 4);
    itWorks('crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "‸" }, false, ["sign"])', 3);
    itWorks('crypto.subtle.generateKey({ name: "AES-GCM", length: ‸ }, false, ["encrypt"])', 2);
    // With no usages, a known algorithm fails with a SyntaxError or a DataError, and one that lacks a parameter with a TypeError.
    const isKnown = 'catch(({ name }) => name !== "NotSupportedError" && name !== "TypeError")';
    const parameters =
        'hash: "SHA-256", namedCurve: "P-256", length: 256, modulusLength: 1024, publicExponent: new Uint8Array([1, 0, 1])';
    itWorks(`crypto.subtle.importKey("raw", new Uint8Array(32), "‸", false, []).${isKnown}`, 8);
    itWorks(`crypto.subtle.generateKey({ name: "‸", ${parameters} }, false, []).${isKnown}`, 12);
    itWorks("new Response(null, { status: ‸ })", 50);
    itWorks('Response.redirect("https://example.test", ‸)', 5);
    itWorks('new Blob([], { type: "‸" }).type === value', 50);
    itWorks('new Intl.NumberFormat("en", { style: "unit", unit: "‸" })', 45);
    itWorks('new Intl.DateTimeFormat("en", { timeZone: "‸" })', 400, hasOlderData);
    itWorks('new Intl.DateTimeFormat("th", { calendar: "‸" }).resolvedOptions().calendar === value', 15);
    itWorks(
        'new Intl.NumberFormat("en", { numberingSystem: "‸" }).resolvedOptions().numberingSystem === value',
        60,
        hasOlderData,
    );
});
