// Usage: hereby pack-server
import { spawnSync } from "node:child_process";
import { repositoryRoot } from "../src/patch/manifest.ts";

const command = "npm pack --loglevel=warn ./built/server";
process.exitCode = spawnSync(command, { cwd: repositoryRoot, stdio: "inherit", shell: true }).status ?? 1;
