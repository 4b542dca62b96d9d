import { companionCommand, LspClient } from "../../scripts/support/lspClient.ts";
import { packages } from "./compilers.ts";
import { createWorkspace } from "./workspace.ts";

/** The server is built on the base release alone. A parallel run gives each file its own `describe`, so none is kept. */
export function describeServer(title, define) {
    const describeOrSkip = packages.version === "6.0.3" ? describe : describe.skip;
    describeOrSkip(title, define);
}

/** So that no answer is late, and no check waits. */
export const patient = { deadlineInQuotes: 60_000, deadlineOutsideQuotes: 60_000, pause: 0 };

/** The capabilities of a client that takes Markdown, tags and quick fixes. */
export const richClient = {
    textDocument: {
        hover: { contentFormat: ["markdown"] },
        completion: { completionItem: { documentationFormat: ["markdown"], tagSupport: { valueSet: [1] } } },
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    },
};

/** Runs the action with a companion server on new files. `‸` in the text that `open` is given marks the position. */
export async function withCompanion(files, options, action) {
    const workspace = createWorkspace(files);
    const folders = (options.folders ?? [""]).map(name => workspace.path(name));
    const [node, ...args] = companionCommand;
    const preload = options.preload ? ["--require", workspace.path(options.preload)] : [];
    const client = new LspClient([node, ...preload, ...(options.nodeArgs ?? []), ...args], {
        configuration: options.configuration,
        capabilities: options.capabilities,
        folders,
        initializationOptions: options.settings ?? patient,
    });
    const open = async (name, marked) => {
        const path = name.includes(":") ? name : workspace.path(name);
        await client.write(path, marked.replace("‸", ""));
        return [path, marked.indexOf("‸")];
    };
    const complete = async (name, marked) => client.complete(...(await open(name, marked)));
    const getLog = () => client.getNotifications("window/logMessage").map(({ message }) => message);
    try {
        await action({ workspace, client, open, complete, getLog });
    } finally {
        await client.close();
    }
}
