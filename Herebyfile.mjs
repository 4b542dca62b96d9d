import { task } from "hereby";
import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(fileURLToPath(import.meta.url));

/** hereby leaves options that it does not know alone, so a task can pass them on. Write them as `--name=value`. */
const options = process.argv.slice(2).filter(argument => argument.startsWith("--"));

const prettier = "node_modules/prettier/bin/prettier.cjs";

const node = (...args) => runNode(root, args);

function runNode(cwd, args) {
    const { status } = spawnSync(process.execPath, args, { cwd, stdio: "inherit" });
    // With no status it was killed, as when its heap is full. 3 is the tasks' code for a crash.
    if (status !== 0) process.exit(status ?? 3);
}

/** The playground is written against Monaco's types, which `npm ci` leaves out. */
const monaco = task({
    name: "install-monaco",
    hiddenFromTaskList: true,
    run: () => node("--import", "tsx/esm", "scripts/installPlayground.ts"),
});

function script(name, ...args) {
    return () => node("--import", "tsx/esm", `scripts/${name}.ts`, ...args, ...options);
}

export const build = task({
    name: "build",
    description:
        "Patches stock TypeScript into lib/. --upstream=VERSION builds on another release, in built/VERSION/. --proposal=NAME builds that instead.",
    run: script("build"),
});

export const lint = task({
    name: "lint",
    description: "Checks the formatting, and runs ESLint, on all code.",
    dependencies: [monaco],
    run: () => {
        node(prettier, "--check", ".");
        node("node_modules/eslint/bin/eslint.js", "--max-warnings=0", ".");
    },
});

export const format = task({
    name: "format",
    description: "Formats all code with Prettier.",
    run: () => node(prettier, "--write", "--log-level=warn", "."),
});

export const typecheck = task({
    name: "typecheck",
    description: "Type-checks the source with stock TypeScript.",
    dependencies: [monaco],
    run: () => {
        for (const project of [".", "playground"]) node("node_modules/typescript/bin/tsc", "--project", project);
    },
});

const quickTests = "tests/{harness,compiler,services,suggest,server,properties,docs}/*.test.ts";
/** These start whole builds, wait for a failure, read heavy types, or take every case again. `test-slow` runs them. */
const slowTests = "tests/*/*.slow.ts";
/** Each takes minutes. `test-large` runs them. */
const largeProperties = "tests/properties/*.large.ts";
const picksTests = options.some(option => option.startsWith("--tests="));

export const runtests = task({
    name: "runtests",
    description:
        "Builds, then runs the quick tests. --tests=PATTERN picks some, slow ones too; --upstream=VERSION tests another release.",
    dependencies: [build],
    run: script("runTests", quickTests, ...(picksTests ? [slowTests, largeProperties] : []), "--parallel"),
});

export const testSlow = task({
    name: "test-slow",
    description: "Runs the tests that are too slow for runtests. --upstream=VERSION tests another release.",
    dependencies: [build],
    run: script("runTests", slowTests, "--parallel"),
});

export const testLarge = task({
    name: "test-large",
    description: "Tests the size limits, a whole real project against stock, and the two largest properties.",
    dependencies: [build],
    run: script("runTests", "tests/large/*.test.ts", largeProperties, "--parallel"),
});

export const testPackage = task({
    name: "test-package",
    description:
        "Installs the package in every supported way and runs real tools on it. Slow, and needs the npm registry.",
    dependencies: [build],
    run: script("runTests", "tests/package/*.test.ts"),
});

export const testLibraries = task({
    name: "test-libraries",
    description: "Tests the suggestions on the typings of real libraries, which it installs on first use.",
    dependencies: [build],
    run: script("runTests", "tests/libraries/*.test.ts"),
});

export const pack = task({
    name: "pack",
    description:
        "Builds and packs the drop-in, as typescript-UPSTREAM-open-unions-VERSION.tgz. --upstream=VERSION picks the release.",
    dependencies: [build],
    run: script("pack"),
});

export const packServer = task({
    name: "pack-server",
    description: "Builds and packs the language server as open-unions-lsp-VERSION.tgz.",
    dependencies: [build],
    run: script("packServer"),
});

export const packVscode = task({
    name: "pack-vscode",
    description: "Builds and packs the VS Code extension as open-unions.vsix.",
    dependencies: [build],
    run: script("packVscode"),
});

export const packPlayground = task({
    name: "pack-playground",
    description: "Builds the playground as a static folder, built/playground. It installs Monaco on first use.",
    dependencies: [build],
    run: () => node("--import", "tsx/esm", "scripts/packPlayground.ts"),
});

export const playground = task({
    name: "playground",
    description: "Builds the playground, and serves it on loopback. --port=N picks the port.",
    dependencies: [packPlayground],
    run: script("playground"),
});

export const release = task({
    name: "release",
    description: "Builds all that we ship into built/release, with checksums.",
    run: script("release"),
});

export const testEditors = task({
    name: "test-editors",
    description:
        "Tests a real VS Code workbench, frameworks' servers and the playground, installed on first use. Needs Chromium and Firefox.",
    dependencies: [build],
    run: script("runTests", "tests/editors/*.test.ts"),
});

export const picture = task({
    name: "picture",
    description: "Makes the README's picture in a real VS Code workbench.",
    dependencies: [build],
    run: script("picture"),
});

export const bench = task({
    name: "bench",
    description:
        "Measures the drop-in and the language server against stock. --only=WORD,WORD picks rows; --rounds=N scales the samples.",
    dependencies: [build],
    run: script("bench"),
});

export const diff = task({
    name: "diff",
    description: "Shows how the last test run differed from the reference baselines.",
    run: script("baselines", "diff"),
});

export const baselineAccept = task({
    name: "baseline-accept",
    description: "Makes the last test run's results the reference baselines.",
    run: script("baselines", "accept"),
});

export const compare = task({
    name: "compare",
    description:
        "Compares the drop-in with stock on --project=TSCONFIG. --proposal=NAME compares that instead, also on upstream's tests in --cases=DIR, with --set=OPTION. --open makes every string and number an open union.",
    run: script("compare"),
});

export const hints = task({
    name: "hints",
    description: "Runs open-unions-check on --project=TSCONFIG.",
    dependencies: [build],
    run: () => runNode(process.env.INIT_CWD ?? root, [join(root, "bin/open-unions-check"), ...options]),
});

export const hovers = task({
    name: "hovers",
    description: "Lists a sample of the lines that hover gains in the typings of --packages=NAME,NAME.",
    run: script("hovers"),
});

export const countValues = task({
    name: "count-values",
    description: "Counts the commonest values in published code, and measures their order on other code.",
    run: script("countValues"),
});

export default build;
