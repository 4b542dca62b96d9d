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

/** Runs the action with a companion server on new files. `‸` in the text that `open` is given marks the position. */
export async function withCompanion(files, options, action) {
    const workspace = createWorkspace(files);
    const folders = (options.folders ?? [""]).map(name => workspace.path(name));
    const client = new LspClient(companionCommand, {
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
