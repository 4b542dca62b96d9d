// Real packages for the benchmark. They are installed when it first runs, under built/bench.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { repositoryRoot } from "../../src/patch/build.ts";
import { UsageError } from "../support/main.ts";
import { removeWorkaround } from "../support/workaround.ts";

const dependencies = {
    "zod": "4.6.7",
    "@types/react": "19.3.4",
    "csstype": "3.2.4",
    "aws-sdk": "2.1693.0",
    "@types/node": "20.19.43",
};

export const benchDirectory = join(repositoryRoot, "built/bench");
export const probe = join(repositoryRoot, "scripts/bench/probe.cjs");

const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "preserve",
    jsx: "preserve",
    lib: ["esnext", "dom"],
    types: [],
};

/** Each comment names the position after it. */
const app = `import * as React from "react";
import * as z from "./zod/index.js";

const User = z.object({ name: z.string(), age: z.number() });
declare function greet(name: string, times: number): void;
declare function place(where: React.CSSProperties["alignItems"], gap: number): void;

export function Card({ user, title }: { user: z.infer<typeof User>; title: string }) {
    greet(/*argument*/title, user./*dot*/age);
    const copy = /*identifier*/title;
    place(/*openArgument*/"center", 1);
    return <div style={{ /*openProperty*/alignItems: "/*string*/center", display: "flex", justifyContent: "space-betwen" }}>{copy}</div>;
}
${Array.from({ length: 40 }, (_, index) => `export const Row${index} = () => <p style={{ color: "gray", cursor: "pointer", overflow: "hidden", width: ${index} }} title="Row">{User.parse(${index}).name}</p>;`).join("\n")}
/*edit*/
`;

const aws = `import * as AWS from "aws-sdk";

new AWS.EC2().runInstances({ MinCount: 1, MaxCount: 1, /*openProperty*/InstanceType: "/*string*/t2.micro" });
new AWS.S3().putObject({ Bucket: "bucket", Key: "key", ACL: "private", StorageClass: "STANDARD" });
/*edit*/
`;

export const openFiles = {
    workaround: join(benchDirectory, "workaround/main.tsx"),
    open: join(benchDirectory, "open/main.tsx"),
    aws: join(benchDirectory, "aws/main.ts"),
};

function write(path: string, content: string | object): void {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
}

export function prepareCorpora(): void {
    const path = (name: string): string => join(benchDirectory, name);
    write(path("package.json"), { private: true, dependencies });
    console.error("Installing the benchmark's packages");
    if (
        spawnSync("npm install --ignore-scripts --no-audit --no-fund --silent", {
            cwd: benchDirectory,
            stdio: "inherit",
            shell: true,
        }).status !== 0
    ) {
        throw new UsageError("The benchmark could not install its packages. It needs the npm registry.");
    }
    cpSync(probe, path("node_modules/probe/index.js"));
    for (const name of ["zod", "workaround", "open", "aws"]) {
        if (existsSync(path(name))) rmSync(path(name), { recursive: true });
        write(path(`${name}/tsconfig.json`), { compilerOptions });
    }
    const zod = path("node_modules/zod/src");
    cpSync(zod, path("zod/src"), { recursive: true });
    for (const name of ["workaround", "open"] as const) {
        cpSync(zod, path(`${name}/zod`), {
            recursive: true,
            filter: source => !/[\\/](tests|benchmarks)$/.test(source),
        });
        for (const dependency of ["@types/react", "csstype"])
            cpSync(path(`node_modules/${dependency}`), path(`${name}/node_modules/${dependency}`), { recursive: true });
        write(openFiles[name], app);
    }
    const csstype = path("open/node_modules/csstype/index.d.ts");
    write(csstype, removeWorkaround(readFileSync(csstype, "utf8")));
    write(openFiles.aws, aws);
}
