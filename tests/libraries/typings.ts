// Two major versions of the typings of each library that has built-in values, where it has two.
import { installPackages } from "../../scripts/support/corpora.ts";

export const typings = {
    older: {
        "@cloudflare/workers-types": "4.20260702.1",
        "@mui/material": "7.3.11",
        "@types/express": "4.17.25",
        "@types/koa": "2.15.2",
        "@types/node": "20.19.43",
        "@types/react": "18.3.33",
        "bun-types": "0.8.1",
        "fastify": "4.29.1",
        "hono": "4.13.28",
        "preact": "10.29.8",
        "solid-js": "1.9.21",
        "undici": "7.30.5",
        "vite": "7.3.8",
    },
    newer: {
        "@cloudflare/workers-types": "5.20261217.1",
        "@mui/material": "9.6.0",
        "@solidjs/web": "2.0.4",
        "@types/express": "5.0.6",
        "@types/koa": "3.0.3",
        "@types/node": "26.6.12",
        "@types/react": "19.3.4",
        "axios": "1.23.0",
        "bun-types": "1.4.5",
        "fastify": "5.12.10",
        "hono": "5.0.3",
        "i18next": "27.2.15",
        "next-themes": "0.4.6",
        "preact": "11.3.0",
        "solid-js": "2.0.5",
        "undici": "8.14.1",
        "vite": "8.4.5",
    },
};

export function installTypings(age) {
    return installPackages(`typings-${age}`, typings[age]);
}
