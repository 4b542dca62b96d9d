import tseslint from "typescript-eslint";
import openSwitch from "./openSwitch.mjs";

export default [
    // A values file is in no program, so `projectService` would fail on it.
    { ignores: ["**/.open-unions.d.ts"] },
    {
        files: ["**/*.ts"],
        languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
        plugins: { "open-unions": { rules: { switch: openSwitch } } },
        rules: { "open-unions/switch": "error" },
    },
];
