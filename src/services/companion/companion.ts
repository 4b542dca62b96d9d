// What the companion server asks of the fork beyond its language service. This is no public API.
import { getAdditions } from "../pipeline/apart.ts";
import { getEditToAddValue } from "../valuesFile/addValue.ts";
import { findRealDeclarations, listNames } from "../valuesFile/names.ts";
import { getValuesReport, loadValuesFile } from "../pipeline/valuesFile.ts";

export const companion = {
    getAdditions,
    getValuesReport,
    loadValuesFile,
    listNames,
    findRealDeclarations,
    getEditToAddValue,
};
