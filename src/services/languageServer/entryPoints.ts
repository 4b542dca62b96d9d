// What the language server asks of the fork beyond its language service. This is no public API.
import { toCodeSpan } from "../hover/summary.ts";
import { getAdditions } from "../pipeline/apart.ts";
import { loadValuesFile } from "../pipeline/loadValues.ts";
import { getValuesReports } from "../pipeline/valuesFile.ts";
import { loadProject } from "../references/projects.ts";
import { getNewReferences } from "../references/references.ts";
import { isOnValue } from "../references/start.ts";
import { describeRefusal } from "../rename/plan.ts";
import { toTextChange } from "../rename/sites.ts";
import { getEditToAddValue } from "../valuesFile/addValue.ts";
import { findRealDeclarations, listNames } from "../valuesFile/names.ts";

export const entryPoints = {
    getAdditions,
    getValuesReports,
    loadValuesFile,
    loadProject,
    listNames,
    findRealDeclarations,
    getEditToAddValue,
    isOnValue,
    getNewReferences,
    describeRefusal,
    toTextChange,
    toCodeSpan,
};
