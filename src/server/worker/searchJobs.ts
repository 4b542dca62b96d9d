// References, highlights and rename of a value.
import ts from "typescript";
import type { Refusal, RenamePlan, Site } from "../../services/pipeline/renamePlan.ts";
import { getInsertionRule, isInScript, toOriginal } from "../components/offsets.ts";
import type { Location, Rename } from "../protocol/jobs.ts";
import { getComponent } from "./components.ts";
import { ask, fork, type JobTable, toRequest } from "./fork.ts";
import { toDefinition, toLocation } from "./locations.ts";
import { loadWholeProjects } from "./wholeProjects.ts";
import type { Target } from "./workspace.ts";

export const searchJobs: Pick<JobTable, "isOnValue" | "references" | "highlights" | "rename"> = {
    isOnValue: ({ project, fileName }, { offset }) => fork.isOnValue(toRequest(project), fileName, offset),

    references(target, { offset, withSources }) {
        if (!searchJobs.isOnValue(target, { offset })) return null;
        loadWholeProjects(target.project.projectService);
        const { stock = [], references } = ask(target, service =>
            service.getReferencesAtPosition(target.fileName, offset),
        );
        if (!references) return null;
        const wanted = references.references.filter(({ isSource }) => withSources || !isSource);
        const unread = findUnreadComponent(target, references.text);
        return {
            locations: toLocations(target, fork.getNewReferences(wanted, references.isUnknownToStock ? [] : stock)),
            warning: unread && `The markup of ${unread} cannot be read, so the references in it are missing.`,
        };
    },

    // An editor may show one server's highlights alone, so those that TypeScript has are sent too.
    highlights(target, { offset }) {
        const { fileName } = target;
        const { references } = ask(target, service => service.getDocumentHighlights(fileName, offset, [fileName]));
        return toLocations(target, references?.references ?? []);
    },

    rename(target, { offset, value, quotePreference }) {
        if (!searchJobs.isOnValue(target, { offset })) return null;
        loadWholeProjects(target.project.projectService);
        const { rename: plan } = ask(target, service =>
            service.getRenameInfo(target.fileName, offset, { quotePreference }),
        );
        const here = plan && toLocation(target, { fileName: target.fileName, textSpan: plan.span });
        if (!plan || !here) return null;
        const outcome = refuse(target, plan, value) ?? getChanges(target, plan.sites, value ?? plan.text);
        if (!("reason" in outcome)) return { text: plan.text, range: here.range, changes: outcome.changes };
        return { refusal: fork.describeRefusal(plan.text, outcome, place => toDefinition(target, place).range.start) };
    },
};

/** A generator may copy one place several times. */
function toLocations(target: Target, spans: readonly ts.DocumentSpan[]): Location[] {
    const locations = spans.flatMap(span => toLocation(target, span) ?? []);
    return [...new Map(locations.map(location => [JSON.stringify(location), location])).values()];
}

function findUnreadComponent({ project: { projectService } }: Target, text: string): string | undefined {
    return ts.forEach([...projectService.configuredProjects.values(), ...projectService.inferredProjects], project =>
        project.getFileNames().find(fileName => {
            const component = getComponent(project, fileName);
            return component?.problem && component.original.includes(text);
        }),
    );
}

function refuse(
    target: Target,
    { refusal, siblings, text }: RenamePlan,
    value: string | undefined,
): Refusal | undefined {
    if (refusal) return refusal;
    if (value !== undefined && value !== text && siblings.includes(value))
        return { reason: `its union has ${JSON.stringify(value)} already` };
    const unread = findUnreadComponent(target, text);
    return unread ? { reason: `the markup of ${unread} cannot be read` } : undefined;
}

function getChanges(
    target: Target,
    sites: readonly Site[],
    value: string,
): Refusal | Pick<Extract<Rename, { text: string }>, "changes"> {
    const changes: Record<string, Map<string, { range: Location["range"]; newText: string }>> = {};
    const isWritten = (site: Site): boolean => !!toLocation(target, site);
    for (const site of sites) {
        // A generator repeats some of the user's text without saying where it is from.
        if (!isWritten(site) && sites.some(other => other.fileName === site.fileName && isWritten(other))) continue;
        const change = fork.toTextChange(site, value);
        const location = change && toLocation(target, { fileName: site.fileName, textSpan: change.span });
        if (!location || !fitsComponent(target, site, change, value))
            return { reason: `${JSON.stringify(value)} cannot be written at {0}`, place: site };
        (changes[location.uri] ??= new Map()).set(JSON.stringify(location.range), {
            range: location.range,
            newText: change.newText,
        });
    }
    return { changes: Object.fromEntries(Object.entries(changes).map(([uri, edits]) => [uri, [...edits.values()]])) };
}

function fitsComponent(
    { project }: Target,
    { fileName, form }: Site,
    { span, newText }: ts.TextChange,
    value: string,
): boolean {
    const component = getComponent(project, fileName);
    if (!component) return true;
    const { start } = toOriginal(component, span)!;
    // What is a key in the generated text may be the name of an attribute, which takes no quotes.
    const mayBeAttribute = form.kind !== "string" && newText !== value && !isInScript(component, fileName, start);
    return !mayBeAttribute && getInsertionRule(component, fileName, start)(newText, form.kind === "string");
}
