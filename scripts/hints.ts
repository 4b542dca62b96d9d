// Usage: hereby hints --project=TSCONFIG
// Lists the typo hints that a project gets, and counts the strings that could have had one.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { findAll } from "../src/patch/bundle.ts";
import { messages } from "../src/compiler/messages.ts";
import { describeDiagnostic } from "./compare/outputs.ts";
import { readProjects } from "./compare/project.ts";
import { main, UsageError } from "./support/main.ts";
import { getPackages, loadTypeScript } from "./support/packages.ts";
import { endProgress, showProgress } from "./support/progress.ts";
import { createService, type ServiceProject } from "./support/service.ts";

const counts = { hints: 0, open: 0, unknown: 0 };

function listHints(project: ServiceProject): void {
    const fork = loadTypeScript(getPackages().fork);
    const service = createService(fork, project);
    const program = service.getProgram()!;
    const checker = fork.getOriginChecker(program);
    for (const [index, fileName] of project.fileNames.entries()) {
        showProgress(`File ${index + 1} of ${project.fileNames.length}`);
        for (const hint of service
            .getSuggestionDiagnostics(fileName)
            .filter(({ code }) => code === messages.didYouMean.code)) {
            counts.hints++;
            endProgress();
            console.log(
                `${describeDiagnostic(hint)} Written: ${hint.file.text.slice(hint.start, hint.start + hint.length)}`,
            );
        }
        for (const literal of findAll(program.getSourceFile(fileName)!, ts.isStringLiteralLike)) {
            const { parent } = literal;
            const isKey = ts.isPropertyAssignment(parent) && parent.name === literal;
            if (isKey || ts.isLiteralTypeNode(parent)) continue;
            const type = fork.getContextualTypeFromParent(literal, checker);
            const besideWorkaround =
                type?.isUnion() && checker.isTypeAssignableTo(checker.getStringType(), type) ? type.types : [];
            const known = type
                ? [...checker.getOriginLiterals(type), ...besideWorkaround].filter(member => member.isStringLiteral())
                : [];
            if (known.length) counts.open++;
            if (known.length && !known.some(({ value }) => value === literal.text)) counts.unknown++;
        }
    }
}

await main(() => {
    const { values } = parseArgs({ options: { project: { type: "string" } } });
    if (!values.project) throw new UsageError("Name the project: npx hereby hints --project=path/to/tsconfig.json");
    readProjects(resolve(process.env.INIT_CWD ?? ".", values.project)).forEach(listHints);
    endProgress();
    console.log(
        `${counts.hints} hints. ${counts.open} strings stand where an open union or the workaround is expected, and ${counts.unknown} of them are none of its suggestions.`,
    );
});
