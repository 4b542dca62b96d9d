// The first script is small, so that the page can show its progress while the editor loads.
import { connect } from "./compiler.ts";
import { endProgress, showProblem, showProgress } from "./notices.ts";

try {
    const ask = connect();
    const { openPlayground } = await import("./playground.ts");
    showProgress("Loading TypeScript…");
    await openPlayground(ask);
} catch (error) {
    showProblem(`The playground could not start. Try loading the page again. ${String(error)}`);
    endProgress();
}
