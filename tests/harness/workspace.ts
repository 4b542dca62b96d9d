import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const made = [];
process.on("exit", () => made.forEach(directory => rmSync(directory, { recursive: true, force: true })));

/** A directory outside the checkout, removed when the tests end. An object is written as JSON. */
export function createWorkspace(files = {}) {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "open-unions-")));
    made.push(root);
    const path = (name = "") => join(root, name);
    const write = more => {
        for (const [name, content] of Object.entries(more)) {
            mkdirSync(dirname(path(name)), { recursive: true });
            writeFileSync(
                path(name),
                typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
            );
        }
    };
    const run = (command, args, options = {}) => {
        // Without npm's variables, which would make a nested npm act on the checkout.
        const env = Object.fromEntries(
            Object.entries(process.env).filter(
                ([name]) => !/^(npm_(package|lifecycle|command|config_(local_prefix|user_agent))|INIT_CWD)/.test(name),
            ),
        );
        const { status, stdout, stderr, error } = spawnSync(command, args, {
            cwd: root,
            encoding: "utf8",
            timeout: 600_000,
            ...options,
            env: { ...env, ...options.env },
        });
        if (error) throw error;
        return { status, output: stdout + stderr };
    };
    write(files);
    return {
        path,
        write,
        run,
        read: name => readFileSync(path(name), "utf8"),
        tsc: (directory, ...args) => run(process.execPath, [join(directory, "bin/tsc"), ...args]),
    };
}

/** Options under which a small project builds quickly, and the same on each upstream. */
export const smallOptions = {
    strict: true,
    types: [],
    lib: ["es5"],
    target: "es2022",
    module: "preserve",
    skipDefaultLibCheck: true,
};

/** The line and column of the end of `prefix`, as tsserver counts them. */
export function locate(file, text, prefix) {
    const lines = text.slice(0, text.indexOf(prefix) + prefix.length).split("\n");
    if (!text.includes(prefix)) throw new Error(`${file} has no ${prefix}`);
    return { file, line: lines.length, offset: lines.at(-1).length + 1 };
}
