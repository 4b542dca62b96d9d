// Starts one of the built programs, or says how to get a build where the package manager skipped it.
const { existsSync } = require("fs");
const { join } = require("path");

const lib = join(__dirname, "..", "lib");

module.exports = program => {
    if (!existsSync(join(lib, `${program}.js`))) {
        console.error(
            [
                `${program}: this copy of typescript (the open-unions fork) has not been built: ${lib} is missing.`,
                'An install from git builds it in the "prepare" script, which did not run. Either:',
                "  - install it again without --ignore-scripts (with pnpm, list it in onlyBuiltDependencies), or",
                '  - install the tarball that "npm ci && npm pack" makes in a checkout, which needs no scripts.',
            ].join("\n"),
        );
        process.exitCode = 1;
    } else if (process.argv[2] === "--fork-version") {
        const { version, upstream } = require(join(lib, "open-unions.json"));
        console.log(`typescript-open-unions ${version} on TypeScript ${upstream}`);
    } else {
        require(join(lib, `${program}.js`));
    }
};
