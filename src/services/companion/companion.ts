// What the companion server asks of the fork beyond its language service. This is no public API.
import { getAdditions } from "../pipeline/apart.ts";
import { applyValues } from "../pipeline/valuesFile.ts";

export const companion = { getAdditions, getValuesReport: applyValues };
