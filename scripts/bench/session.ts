import { readFileSync } from "node:fs";
import type ts from "typescript";
import type { Packages } from "../support/packages.ts";
import { TsServer } from "../support/tsserver.ts";
import { benchDirectory } from "./projects.ts";
import type { Side } from "./table.ts";

/** One side's tsserver, with one file open. */
export class Session {
    private readonly lines: string[];
    private isTyped = false;

    private constructor(
        readonly server: TsServer,
        readonly file: string,
    ) {
        this.lines = readFileSync(file, "utf8").split("\n");
    }

    static async start(packages: Packages, side: Side, file: string): Promise<Session> {
        const server = new TsServer(side === "fork" ? packages.fork : packages.stock, {
            nodeArgs: ["--expose-gc", "--max-old-space-size=3072"],
            args: ["--globalPlugins", "probe", "--pluginProbeLocations", benchDirectory],
        });
        await server.request("configure", {
            preferences: { includeCompletionsWithInsertText: true, includePackageJsonAutoImports: "off" },
        });
        await server.open(file, readFileSync(file, "utf8").replace('"/*string*/', '/*string*/"'));
        return new Session(server, file);
    }

    /** The position after the comment with this name. */
    at(name: string): ts.server.protocol.FileLocationRequestArgs {
        const comment = `/*${name}*/`;
        const line = this.lines.findIndex(text => text.includes(comment));
        return { file: this.file, line: line + 1, offset: this.lines[line].indexOf(comment) + comment.length + 1 };
    }

    /** Types a space, or takes it back. Either makes a new program and new checkers. */
    async type(): Promise<void> {
        await this.server.edit(this.file, this.at("edit"), this.isTyped ? 1 : 0, this.isTyped ? "" : " ");
        this.isTyped = !this.isTyped;
    }

    /** A request that must have an answer, so that a failure cannot pass for speed. */
    async ask(command: string, name: string): Promise<void> {
        if (!(await this.server.request(command, this.at(name))))
            throw new Error(`${command} at ${name} had no answer.`);
    }

    async getDiagnostics(): Promise<void> {
        for (const kind of ["syntactic", "semantic", "suggestion"])
            await this.server.request(`${kind}DiagnosticsSync`, { file: this.file });
    }
}
