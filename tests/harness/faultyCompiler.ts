import { loadWatched } from "./watchedCompiler.ts";

/** A copy of the fork in which each of the named functions of ours can be made to throw. */
export function loadWithFaults(names) {
    let failing;
    const ts = loadWatched(names, name => {
        if (name === failing) throw new Error("injected");
    });
    return {
        ts,
        failIn(name, action) {
            failing = name;
            try {
                return action();
            } finally {
                failing = undefined;
            }
        },
    };
}
