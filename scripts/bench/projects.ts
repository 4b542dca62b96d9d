// The small projects that the benchmark's editor rows open.
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { corpusOptions, getCorpusDirectory, installCorpus, writeFile } from "../support/corpora.ts";
import { removeWorkaround } from "../support/workaround.ts";

export const benchDirectory = getCorpusDirectory("bench");
export const probe = join(repositoryRoot, "scripts/bench/probe.cjs");

/** Each comment names the position after it. */
const app = `import * as React from "react";
import * as z from "./zod/index.js";

const User = z.object({ name: z.string(), age: z.number() });
declare function greet(name: string, times: number): void;
declare function place(where: React.CSSProperties["alignItems"], gap: number): void;

export function Card({ user, title }: { user: z.infer<typeof User>; title: string }) {
    greet(/*argument*/title, user./*dot*/age);
    greet("/*plainString*/", 1);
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

export function prepareProjects(): void {
    const path = (name: string): string => join(benchDirectory, name);
    installCorpus("bench");
    cpSync(probe, path("node_modules/probe/index.js"));
    for (const name of ["zod", "workaround", "open", "aws"]) {
        if (existsSync(path(name))) rmSync(path(name), { recursive: true });
        writeFile(path(`${name}/tsconfig.json`), { compilerOptions: corpusOptions });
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
        writeFile(openFiles[name], app);
    }
    const csstype = path("open/node_modules/csstype/index.d.ts");
    writeFile(csstype, removeWorkaround(readFileSync(csstype, "utf8")));
    writeFile(openFiles.aws, aws);
}
