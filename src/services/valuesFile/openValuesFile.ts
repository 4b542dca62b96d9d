// A values file that is open in tsserver. To stock it is a script whose declarations merge with the globals, so it has
// false errors, and gives some to the other files that have no config.
import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import { mergeFindings } from "../../compiler/values/findings.ts";
import { isValuesFileName } from "../../fileNames/fileNames.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import type { Host } from "../pipeline/request.ts";
import { listLimits } from "../pipeline/sides.ts";
import { getValuesReports } from "../pipeline/valuesFile.ts";
import { loadProjectsBelow } from "../references/projects.ts";

/** A program of tsserver's gets only the file's line breaks. Formatting and the outline still see its text. */
export function hideFromProgram(stock: ts.DocumentRegistry, host: Host, fileName: string): ts.DocumentRegistry {
    if (!host.projectService || !isValuesFileName(fileName)) return stock;
    const withBlankText =
        (method: "acquireDocumentWithKey" | "updateDocumentWithKey"): ts.DocumentRegistry[typeof method] =>
        (name, path, settings, key, snapshot, ...rest) => {
            const blank = snapshot.getText(0, snapshot.getLength()).replace(/[^\r\n\u2028\u2029]/g, " ");
            return stock[method](name, path, settings, key, ts.ScriptSnapshot.fromString(blank), ...rest);
        };
    return {
        ...stock,
        acquireDocumentWithKey: withBlankText("acquireDocumentWithKey"),
        updateDocumentWithKey: withBlankText("updateDocumentWithKey"),
    };
}

export function extendWarnings(
    stock: (fileName: string) => ts.Diagnostic[],
    getScope: () => ServiceScope,
): typeof stock {
    const scope = getScope();
    return fileName => {
        const { projectService } = scope.host;
        return extendAnswer(scope, stock(fileName), {
            kind: "warnings",
            limits: listLimits,
            plan: () => (isValuesFileName(fileName) ? projectService : undefined),
            add(service) {
                const reports = loadProjectsBelow(service, ts.getDirectoryPath(fileName)).flatMap(project => {
                    const program = project.getLanguageService().getProgram()!;
                    const hasCode = program.getRootFileNames().some(name => !isValuesFileName(name));
                    const all = hasCode
                        ? getValuesReports({ host: project, program, cancellationToken: scope.cancellationToken })
                        : [];
                    const isLoose = !program.getCompilerOptions().configFilePath;
                    return all.filter(report => report.fileName === fileName).map(report => ({ ...report, isLoose }));
                });
                return mergeFindings(reports);
            },
            merge(errors, warnings) {
                const file = scope.getValidSourceFile(fileName);
                return [
                    ...errors,
                    ...warnings.map(({ start, length, message }) =>
                        ts.createFileDiagnostic(file, start, length, messages.inValuesFile, message),
                    ),
                ];
            },
        });
    };
}
