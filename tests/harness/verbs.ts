// What each verb of an expectation looks at, and when it holds.
import { partsText, preferences, stock } from "./compilers.ts";

const entriesAt = (side, marker) => side.listAt(marker)?.entries ?? [];

/** Inside quotes, names are as written. In a generic call, stock lists the text typed so far, which counts only if it is wanted. */
function literalsAt(side, marker, wanted) {
    const [file, position] = side.at(marker);
    const source = side.service.getProgram().getSourceFile(file);
    const token = stock.findPrecedingToken(position, source);
    const names = entriesAt(side, marker)
        .filter(({ kind }) => kind === "string")
        .map(({ name }) => name);
    if (stock.isInString(source, position)) return names.filter(name => name !== token.text || wanted.includes(name));
    return names.map(name => (/^-?\d+n$/.test(name) ? { bigint: name.slice(0, -1) } : JSON.parse(name)));
}

function namesAt(side, marker) {
    return side.namesAt(marker).map(name => name.replace(/^"(.*)"$/, "$1"));
}

function describe({ displayParts, documentation, tags = [] } = {}) {
    return [
        partsText(displayParts),
        partsText(documentation),
        ...tags.map(tag => `@${tag.name} ${partsText(tag.text)}`),
    ]
        .filter(Boolean)
        .join("\n");
}

function hoverAt(side, marker) {
    return describe(side.service.getQuickInfoAtPosition(...side.at(marker)));
}

function parameterHelpAt(side, marker) {
    const help = side.service.getSignatureHelpItems(...side.at(marker), {});
    return describe(help?.items[help.selectedItemIndex].parameters[help.argumentIndex]);
}

function detailsAt(side, marker, [name]) {
    const entry = entriesAt(side, marker).find(candidate => candidate.name === name);
    const details =
        entry &&
        side.service.getCompletionEntryDetails(...side.at(marker), name, {}, entry.source, preferences, entry.data);
    return details ? `${name}: ${describe(details)}` : "";
}

const messagesAt = method => (side, marker) => {
    const [file, position] = side.at(marker);
    const covering = side.service[method](file).filter(
        ({ start, length }) => start <= position && position <= start + length,
    );
    return covering.map(({ messageText }) => stock.flattenDiagnosticMessageText(messageText, "\n")).join("\n");
};

/** The markers that lie in the references, or in the highlights. One with no marker in it is given by its line. */
const markersIn = getSpans => (side, marker) =>
    getSpans(side.service, ...side.at(marker))
        .map(({ fileName, textSpan: { start, length } }) => {
            const isInSpan = ({ file, position }) =>
                file === fileName && start <= position && position <= start + length;
            const found = [...side.markers].find(([, place]) => isInSpan(place));
            return found
                ? Number(found[0])
                : `${fileName}:${(side.files.get(fileName) ?? "").slice(0, start).split("\n").length}`;
        })
        .sort((first, second) => `${first}`.localeCompare(`${second}`, "en", { numeric: true }));

const referencesAt = markersIn(
    (service, file, position) => service.findReferences(file, position)?.flatMap(({ references }) => references) ?? [],
);

const highlightsAt = markersIn((service, file, position) =>
    (service.getDocumentHighlights(file, position, [file]) ?? []).flatMap(({ fileName, highlightSpans }) =>
        highlightSpans.map(({ textSpan }) => ({ fileName, textSpan })),
    ),
);

const asJson = values => values.map(value => JSON.stringify(value));
const inOrder = (found, wanted) => asJson(found).join() === asJson(wanted).join();
const inAnyOrder = (found, wanted) => asJson(found).sort().join() === asJson(wanted).sort().join();
const hasAll = (found, wanted) => wanted.every(item => found.includes(item));
const hasNone = (found, wanted) => wanted.every(item => !found.includes(item));

/** `isFiltered` marks lists that hold every global, of which a baseline shows only the names in question. */
export const verbs = {
    "offers": { look: literalsAt, holds: inAnyOrder },
    "offers-in-order": { look: literalsAt, holds: inOrder },
    "starts": {
        look: literalsAt,
        holds: (found, wanted) => inOrder(found.slice(0, wanted.length), wanted),
        isFiltered: true,
    },
    "includes": { look: namesAt, holds: hasAll, isFiltered: true },
    "excludes": { look: namesAt, holds: hasNone, isFiltered: true },
    "recommends": {
        look: (side, marker) =>
            entriesAt(side, marker)
                .filter(entry => entry.isRecommended)
                .map(({ name }) => name),
        holds: hasAll,
    },
    "details": { look: detailsAt, holds: hasAll },
    "hover": { look: hoverAt, holds: hasAll },
    "hover-lacks": { look: hoverAt, holds: hasNone },
    "parameter-help": { look: parameterHelpAt, holds: hasAll },
    "references": { look: referencesAt, holds: inAnyOrder },
    "highlights": { look: highlightsAt, holds: inAnyOrder },
    "error": { look: messagesAt("getSemanticDiagnostics"), holds: hasAll },
    "hint": { look: messagesAt("getSuggestionDiagnostics"), holds: hasAll },
    "hint-lacks": { look: messagesAt("getSuggestionDiagnostics"), holds: hasNone },
};

export function getVerb(name) {
    if (Object.hasOwn(verbs, name)) return verbs[name];
    throw new Error(`Unknown verb "${name}". The verbs are ${Object.keys(verbs).join(", ")}.`);
}
