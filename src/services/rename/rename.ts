// Rename on a value.
import ts from "typescript";
import { isBesideProgram } from "../../fileNames/fileNames.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { isShorthand } from "../mentions/mention.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import type { RenamePlan } from "../pipeline/renamePlan.ts";
import { searchLimits } from "../pipeline/sides.ts";
import { getDisk } from "../projectFiles.ts";
import { markAsWhole } from "../references/projects.ts";
import { findStart } from "../references/start.ts";
import { describeRefusal, planRename } from "./plan.ts";
import { toRenameLocation } from "./sites.ts";

type Locations = readonly ts.RenameLocation[] | undefined;
type GetRenameInfo = (fileName: string, position: number, preferences?: ts.UserPreferences) => ts.RenameInfo;
type FindLocations = (
    fileName: string,
    position: number,
    findInStrings: boolean,
    findInComments: boolean,
    preferences?: ts.UserPreferences | boolean,
) => Locations;

function extend<Answer>(
    scope: ServiceScope,
    stock: Answer,
    at: { fileName: string; position: number; preferences: ts.UserPreferences | boolean | undefined },
    merge: (plan: RenamePlan) => Answer,
): Answer {
    const preferences = typeof at.preferences === "object" ? at.preferences : {};
    return extendAnswer(scope, stock, {
        kind: "rename",
        limits: searchLimits,
        plan() {
            const start = findStart(scope, at.fileName, at.position);
            // A rename of `{ red }` is one of the variable.
            return start && !isShorthand(start.node) ? start : undefined;
        },
        add: (start, sides) => planRename(scope, sides, start, preferences),
        merge: (_, plan) => merge(plan),
    });
}

export function extendRenameInfo(stock: GetRenameInfo, getScope: () => ServiceScope): GetRenameInfo {
    const scope = getScope();
    const locate = ({ fileName, textSpan }: ts.DocumentSpan): ts.LineAndCharacter => {
        // The place may be in an unsaved file of another project.
        const snapshot =
            scope.host.projectService?.getScriptInfo(fileName)?.getSnapshot() ?? scope.host.getScriptSnapshot(fileName);
        const text = snapshot?.getText(0, snapshot.getLength()) ?? getDisk(scope.host).readFile(fileName) ?? "";
        return ts.computeLineAndCharacterOfPosition(ts.computeLineStarts(text), textSpan.start);
    };
    return (fileName, position, preferences) => {
        scope.synchronizeHostData();
        const info: ts.RenameInfo = isBesideProgram(fileName)
            ? { canRename: false, localizedErrorMessage: "You cannot rename this element." }
            : stock(fileName, position, preferences);
        return extend(scope, info, { fileName, position, preferences }, ({ text, span, refusal }): ts.RenameInfo => {
            if (refusal) return { canRename: false, localizedErrorMessage: describeRefusal(text, refusal, locate) };
            const kind = ts.ScriptElementKind.string;
            return {
                canRename: true,
                kind,
                kindModifiers: "",
                displayName: text,
                fullDisplayName: text,
                triggerSpan: span,
            };
        });
    };
}

export function extendRenameLocations(stock: FindLocations, getScope: () => ServiceScope): FindLocations {
    const scope = getScope();
    return (fileName, position, inStrings, inComments, preferences) => {
        scope.synchronizeHostData();
        const locations = isBesideProgram(fileName)
            ? undefined
            : stock(fileName, position, inStrings, inComments, preferences);
        return extend(scope, locations, { fileName, position, preferences }, ({ sites }) =>
            markAsWhole(sites.map(toRenameLocation)),
        );
    };
}
