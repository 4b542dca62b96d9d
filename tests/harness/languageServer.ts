import { languageServerCommand, LspClient, toUri } from "../../scripts/support/lspClient.ts";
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

/** Runs the action on new files, with a server of its own. */
export async function withLanguageServer(files, options, action) {
    const workspace = createWorkspace(files);
    const folders = (options.folders ?? [""]).map(name => workspace.path(name));
    const [node, ...args] = languageServerCommand;
    const preload = options.preload ? ["--require", workspace.path(options.preload)] : [];
    const client = new LspClient([node, ...preload, ...(options.nodeArgs ?? []), ...args], {
        configuration: options.configuration,
        capabilities: options.capabilities,
        folders,
        initializationOptions: options.settings ?? patient,
    });
    try {
        await action(getTools(workspace, client));
    } finally {
        await client.close();
    }
}

/** By the client's capabilities. Each ends with this process. */
const sharedClients = new Map();

/**
 * Runs the action on new files, as a further workspace folder of a server that other tests use too.
 * That saves the seconds in which a server starts and reads the default library. The action must not stop or configure it.
 */
export async function withSharedServer(files, capabilities, action) {
    const key = JSON.stringify(capabilities);
    const client =
        sharedClients.get(key) ??
        new LspClient(languageServerCommand, {
            capabilities,
            folders: [createWorkspace().path()],
            initializationOptions: patient,
        });
    // After a failed test, the next one gets a new server.
    sharedClients.delete(key);
    const handles = [client.child, ...client.child.stdio];
    for (const handle of handles) handle.ref();
    try {
        await client.initialized;
        const workspace = createWorkspace(files);
        const event = { added: [{ uri: toUri(workspace.path()), name: "test" }], removed: [] };
        await client.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
        client.notifications.length = 0;
        await action(getTools(workspace, client));
        await client.closeDocuments();
        sharedClients.set(key, client);
    } finally {
        for (const handle of handles) handle.unref();
    }
}

/** `‸` in the text that `open` and `complete` are given marks the position. */
function getTools(workspace, client) {
    const open = async (name, marked) => {
        const path = name.includes(":") ? name : workspace.path(name);
        await client.write(path, marked.replace("‸", ""));
        return [path, marked.indexOf("‸")];
    };
    const complete = async (name, marked) => client.complete(...(await open(name, marked)));
    const getLog = () => client.getNotifications("window/logMessage").map(({ message }) => message);
    return { workspace, client, open, complete, getLog };
}
