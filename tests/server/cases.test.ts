// Every editor case gives, through the language server, exactly the fork's answer less stock's.
import { expect } from "chai";
import { getLostNames } from "../../scripts/compare/lostEntries.ts";
import { languageServerCommand, LspClient, toPosition, toUri } from "../../scripts/support/lspClient.ts";
import { getRootNames, listCases } from "../harness/caseFile.ts";
import { describeServer, patient } from "../harness/languageServer.ts";
import { defaultOptions, fork, openCase, partsText, stock } from "../harness/compilers.ts";
import { createWorkspace } from "../harness/workspace.ts";

const preferences = { includeCompletionsWithInsertText: true };

describeServer("the language server", () => {
    const workspace = createWorkspace();
    let client;
    before(() => {
        const capabilities = { textDocument: { diagnostic: {} } };
        client = new LspClient(languageServerCommand, {
            folders: [workspace.path()],
            initializationOptions: { ...patient, idleSeconds: 5 },
            capabilities,
        });
    });
    after(() => client.close());

    async function checkMarker(sides, path, { file, position }) {
        const [ours, theirs] = sides.map(
            ({ service }) =>
                service.getCompletionsAtPosition(file, position, preferences)?.entries.map(({ name }) => name) ?? [],
        );
        expect(await client.complete(path, position), "list").to.have.members(getLostNames(ours, theirs));

        const [hover, stockHover] = sides.map(({ service }) =>
            partsText(service.getQuickInfoAtPosition(file, position)?.documentation),
        );
        const shown = (await client.ask("textDocument/hover", path, position))?.contents.value ?? "";
        // In a tag, the fork's own hover has the docs of what is named there.
        const isInTag = /@suggest[^\n]*$/.test(sides[0].files.get(file).slice(0, position));
        if (!isInTag)
            expect(shown.replace(/(\n\n|^)(\*@|`[^\n]*` is shown as)[^]*/, ""), "hover").to.equal(
                hover.slice(stockHover.length).trim(),
            );

        const [help, stockHelp] = sides.map(
            ({ service }) =>
                service
                    .getSignatureHelpItems(file, position, {})
                    ?.items.flatMap(({ parameters }) =>
                        parameters.map(({ documentation }) => partsText(documentation)),
                    ) ?? [],
        );
        const added = (await client.ask("openUnions/signatureHelp", path, position)).flatMap(({ parameters }) =>
            parameters.map(({ text }) => text),
        );
        expect(added.filter(Boolean), "signature help").to.deep.equal(
            help.map((text, index) => text.slice(stockHelp[index].length).trim()).filter(Boolean),
        );
    }

    async function checkDiagnostics(sides, path, file) {
        const describe = ({ start, code }) => JSON.stringify([toPosition(sides[0].files.get(file), start), code]);
        const [ours, theirs] = sides.map(({ service }) =>
            [...service.getSemanticDiagnostics(file), ...service.getSuggestionDiagnostics(file)].map(describe),
        );
        const { items } = await client.connection.sendRequest("textDocument/diagnostic", {
            textDocument: { uri: toUri(path) },
        });
        // An unused name moves where a tag uses its neighbour.
        expect(
            items.map(({ range, code }) => JSON.stringify([range.start, code])),
            "diagnostics",
        ).to.have.members(getLostNames(ours, theirs).filter(text => !text.endsWith(",6133]")));
    }

    for (const [index, { title, read }] of listCases("fourslash").entries()) {
        it(`adds what the fork adds: ${title}`, async () => {
            const testCase = read();
            const pathOf = name => workspace.path(`${index}${name}`);
            const config = {
                compilerOptions: { ...defaultOptions, ...testCase.options },
                files: getRootNames(testCase.files).map(name => `.${name}`),
            };
            workspace.write(
                Object.fromEntries(
                    [...testCase.files, ["/tsconfig.json", config]].map(([name, text]) => [`${index}${name}`, text]),
                ),
            );
            const sides = [fork, stock].map(ts => openCase(ts, testCase));
            const opened = [...new Set([...testCase.markers.values()].map(({ file }) => file))];
            for (const file of opened) await client.write(pathOf(file), testCase.files.get(file));
            for (const file of opened) await checkDiagnostics(sides, pathOf(file), file);
            for (const marker of testCase.markers.values()) await checkMarker(sides, pathOf(marker.file), marker);
            for (const file of opened) await client.closeDocument(pathOf(file));
            expect(client.getNotifications("window/logMessage").filter(({ type }) => type < 3)).to.deep.equal([]);
        });
    }
});
