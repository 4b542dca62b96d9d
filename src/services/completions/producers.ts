import { suggestBareValues } from "./bareValues.ts";
import { getBareKeyPosition, getQuotedKeyPosition } from "./keyPositions.ts";
import { suggestBareKeys, suggestQuotedKeys } from "./keys.ts";
import type { Observation } from "./observation.ts";
import { suggestStringValues } from "./stringValues.ts";
import type { Suggestions } from "./suggestion.ts";

/** A position takes keys or values, inside quotes or outside them. */
export function getSuggestions(observation: Observation): Suggestions | undefined {
    const { request, literal, data } = observation;
    if (literal) {
        const keys = getQuotedKeyPosition(literal);
        return keys ? suggestQuotedKeys(request, keys, literal) : suggestStringValues(observation, literal);
    }
    if (!data) return undefined;
    const bare = getBareKeyPosition(data, request.file, request.position);
    const keys = bare && suggestBareKeys(request, bare.keys, bare.kind, data);
    // Upstream also takes `{ size: 1 + |` for a place where a member could follow.
    return keys?.list.length ? keys : suggestBareValues(observation, data);
}
