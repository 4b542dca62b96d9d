// Two major versions of the typings of each library that has built-in values, where it has two.
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { installPackages, unpackPackage } from "../../scripts/support/corpora.ts";

export const typings = {
    older: {
        "@cloudflare/workers-types": "4.20260702.1",
        "@mui/material": "7.3.11",
        "@playwright/test": "1.45.3",
        "@testing-library/jest-dom": "6.9.1",
        "@testing-library/user-event": "13.5.0",
        "@types/express": "4.17.25",
        "@types/koa": "2.15.2",
        "@types/node": "20.19.43",
        "@types/react": "18.3.33",
        "axios": "0.36.0",
        "bun-types": "0.8.1",
        "fastify": "4.29.1",
        "h3": "1.15.11",
        "ofetch": "1.5.1",
        "hono": "4.13.28",
        "preact": "10.29.8",
        "solid-js": "1.9.21",
        "undici": "7.30.5",
        "vite": "7.3.8",
    },
    newer: {
        "@cloudflare/workers-types": "5.20261217.1",
        "@mui/material": "9.6.0",
        "@playwright/test": "1.66.1",
        "@solidjs/web": "2.0.4",
        "@testing-library/jest-dom": "8.0.0",
        "@testing-library/user-event": "14.6.15",
        "@types/express": "5.0.6",
        "@types/koa": "3.0.3",
        "@types/node": "26.6.12",
        "@types/react": "19.3.4",
        "axios": "1.23.0",
        "bun-types": "1.4.5",
        "fastify": "5.12.10",
        "h3": "2.1.2",
        "hono": "5.0.3",
        "ofetch": "1.5.1",
        "i18next": "27.2.15",
        "next-themes": "0.4.6",
        "preact": "11.3.0",
        "solid-js": "2.0.5",
        "undici": "8.14.1",
        "vite": "8.4.5",
    },
};

/** These come without their dependencies, which are large and have none of the types that are tested. */
const alone = {
    older: ["next@15.5.31", "@sveltejs/kit@2.70.4", "nuxt@3.21.11"],
    newer: ["next@16.5.3", "@sveltejs/kit@3.7.0", "nuxt@4.7.1", "@nuxt/nitro-server@4.7.1"],
};

export function installTypings(age) {
    const directory = installPackages(`typings-${age}`, typings[age]);
    for (const name of alone[age]) {
        const target = join(directory, "node_modules", name.replace(/@[^@]+$/, ""));
        if (existsSync(target)) continue;
        mkdirSync(dirname(target), { recursive: true });
        renameSync(unpackPackage(name), target);
    }
    return directory;
}
