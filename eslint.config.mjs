import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const noNode = { group: ["node:*"], message: "typescript.js also runs in browsers." };
const noPatch = { group: ["**/patch/**"], message: "The patcher is no part of the built compiler." };
const noServices = { group: ["**/services/**"], message: "The compiler does not depend on the language service." };

const noServer = { group: ["**/server/**", "vscode*"], message: "Only the language server knows LSP." };
const noCompiler = {
    group: ["typescript", "**/compiler/**", "**/services/**", "**/worker/**"],
    message: "The extension is a thin client.",
};
const noTasks = { regex: "^\\.\\./(?!\\.)", message: "What the tasks share does not depend on one of them." };

function restrictImports(files, ...patterns) {
    return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
    {
        ignores: [
            "lib",
            "built",
            "tests/cases",
            "tests/libraries/cases",
            "tests/baselines",
            "proposals/*/cases",
            "src/platform/values",
        ],
    },
    js.configs.recommended,
    tseslint.configs.recommended,
    {
        files: ["**/*.mjs", "**/*.cjs", "bin/tsc", "bin/tsserver", "bin/open-unions-*"],
        languageOptions: {
            globals: {
                process: "readonly",
                console: "readonly",
                require: "readonly",
                module: "readonly",
                __dirname: "readonly",
            },
        },
        rules: { "@typescript-eslint/no-require-imports": "off" },
    },
    {
        files: ["src/**/*.ts", "scripts/**/*.ts", "editors/**/*.ts", "playground/**/*.ts", "proposals/**/*.ts"],
        extends: [tseslint.configs.recommendedTypeChecked],
        languageOptions: { parserOptions: { projectService: true } },
        rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
    },
    // These add to upstream's own namespaces.
    {
        files: ["src/upstream/**"],
        rules: { "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }] },
    },
    {
        files: ["src/compiler/**", "src/services/**", "proposals/**"],
        rules: {
            "no-restricted-syntax": [
                "error",
                {
                    selector: "VariableDeclarator[init.name='ts']",
                    message: "The patcher binds only the names that are written as `ts.name`.",
                },
            ],
        },
    },
    restrictImports("src/compiler/**", noNode, noPatch, noServices, noServer),
    restrictImports("src/services/**", noNode, noPatch, noServer),
    restrictImports("src/server/**", noPatch),
    restrictImports("editors/vscode/src/**", noCompiler),
    restrictImports("scripts/support/**", noTasks),
);
