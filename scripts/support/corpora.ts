// Real packages that benchmarks and slow tests read. Each set is installed on first use, under built/corpora.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { UsageError } from "./main.ts";

const react = { "@types/react": "19.3.4", "csstype": "3.2.4", "react": "19.3.1" };

const corpora = {
    bench: { ...react, "zod": "4.6.7", "aws-sdk": "2.1693.0", "@types/node": "20.19.43" },
    mui: {
        ...react,
        "@emotion/react": "11.14.0",
        "@emotion/styled": "11.14.1",
        "@mui/icons-material": "9.6.0",
        "@mui/material": "9.6.0",
        "@mui/x-date-pickers": "9.19.0",
        "@refinedev/core": "5.0.12",
        "@refinedev/mui": "8.0.2",
        "material-react-table": "3.2.1",
    },
    libraries: {
        ...react,
        "@ai-sdk/anthropic": "3.0.146",
        "@ai-sdk/openai": "3.0.141",
        "@azure/arm-compute": "24.1.0",
        "@chakra-ui/react": "3.38.0",
        "@types/node": "20.19.43",
        "ai": "6.0.347",
        "antd": "6.7.4",
        "echarts": "6.1.0",
        "kysely": "0.28.21",
        "openai": "6.49.0",
        "stripe": "23.4.0",
        "type-fest": "5.10.0",
        "zod": "4.6.7",
    },
    frameworks: {
        "@vtsls/language-server": "0.3.0",
        "@vue/typescript-plugin": "3.3.14",
        "svelte": "5.63.0",
        "svelte-language-server": "0.18.4",
        "typescript": "6.0.3",
        "vue": "3.5.48",
    },
    playground: { "monaco-editor": "0.58.0" },
    native: { typescript: "7.1.2" },
};

export const corpusOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "preserve",
    jsx: "preserve",
    lib: ["esnext", "dom"],
    types: [],
};

export function getCorpusDirectory(name: string): string {
    return join(repositoryRoot, "built/corpora", name);
}

/** Returns the directory that holds its `node_modules`. No install script runs. */
export function installCorpus(name: keyof typeof corpora): string {
    return installPackages(name, corpora[name]);
}

export function installPackages(name: string, dependencies: Record<string, string>): string {
    const directory = getCorpusDirectory(name);
    const stamp = join(directory, "installed.json");
    if (existsSync(stamp) && readFileSync(stamp, "utf8") === JSON.stringify(dependencies)) return directory;
    rmSync(directory, { recursive: true, force: true });
    writeFile(join(directory, "package.json"), { private: true, dependencies });
    const command = "npm install --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel=error";
    const { status } = spawnSync(command, { cwd: directory, stdio: ["ignore", "ignore", "inherit"], shell: true });
    if (status !== 0)
        throw new UsageError(`Could not install the packages of "${name}". This task needs the npm registry.`);
    writeFile(stamp, dependencies);
    return directory;
}

/** One package alone, named as `NAME@VERSION`, without its dependencies. Returns its directory. */
export function unpackPackage(name: string): string {
    const directory = getCorpusDirectory(`unpacked/${name.replace("/", "+")}`);
    if (existsSync(join(directory, "package/package.json"))) return join(directory, "package");
    mkdirSync(directory, { recursive: true });
    const options = { cwd: directory, encoding: "utf8", shell: true } as const;
    const packed = spawnSync(`npm pack ${name} --silent`, options);
    const isUnpacked = packed.status === 0 && spawnSync(`tar -xzf ${packed.stdout.trim()}`, options).status === 0;
    if (!isUnpacked) throw new UsageError(`Could not fetch ${name}. This task needs the npm registry, and tar.`);
    return join(directory, "package");
}

/** The sources that two heavy packages ship, each as a project on the MUI that is installed beside them. */
export function prepareMuiProjects(): Record<"refine" | "table", string> {
    const directory = installCorpus("mui");
    const prepare = (name: string, dependency: string): string => {
        const project = join(directory, name);
        cpSync(join(directory, "node_modules", dependency, "src"), join(project, "src"), { recursive: true });
        const paths = { "@*": ["./src/*"] };
        writeFile(join(project, "tsconfig.json"), {
            compilerOptions: { ...corpusOptions, jsx: "react-jsx", paths },
            include: ["src"],
        });
        return project;
    };
    return { refine: prepare("refine", "@refinedev/mui"), table: prepare("table", "material-react-table") };
}

/** An object is written as JSON. */
export function writeFile(path: string, content: string | object): void {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
}
