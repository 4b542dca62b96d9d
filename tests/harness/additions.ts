// Asks a language service for all that the fork adds, in a form that two services can be compared by.
import { isSuggestion } from "../../scripts/compare/answers.ts";
import { getPositionsToAsk } from "../../scripts/compare/positions.ts";
import { partsText, preferences, stock } from "./compilers.ts";

const ask = {
    "list": (service, file, position) =>
        service
            .getCompletionsAtPosition(file, position, preferences)
            ?.entries.filter(isSuggestion)
            .map(({ name, sortText }) => `${sortText} ${name}`) ?? [],
    "hover"(service, file, position) {
        const info = service.getQuickInfoAtPosition(file, position);
        // Without the order of a union's members, which depends on earlier requests.
        const aliases = info?.displayParts
            .filter(({ kind }) => kind === "aliasName")
            .map(({ text }) => text)
            .sort();
        return [aliases, partsText(info?.documentation), ...(info?.tags ?? []).map(({ name }) => name)];
    },
    "signature help": (service, file, position) =>
        service
            .getSignatureHelpItems(file, position, {})
            ?.items.map(({ parameters }) => parameters.map(({ documentation }) => partsText(documentation))),
    "hints": (service, file) =>
        service
            .getSuggestionDiagnostics(file)
            .filter(({ code }) => code > 99999)
            .map(({ start, messageText }) => `${start} ${messageText}`),
};

/** Each request that is worth making in the text: at every string, name, member and call, and at the extra positions. */
export function listRequests(file, text, extraPositions = []) {
    const source = stock.createSourceFile(file, text, stock.ScriptTarget.Latest, true);
    const requests = Object.entries(getPositionsToAsk(source)).flatMap(([kind, positions]) =>
        [...new Set([...positions, ...extraPositions])].map(position => ({ kind, position })),
    );
    return [...requests, { kind: "hints", position: 0 }].map(({ kind, position }) => ({
        kind,
        position,
        title: `${kind} at ${text.slice(Math.max(0, position - 70), position)}‸${text.slice(position, position + 25)}`,
        run: service => ask[kind](service, file, position),
    }));
}

export const longWay = { openUnions: { takesLongWay: true } };
