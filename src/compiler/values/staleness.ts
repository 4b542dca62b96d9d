// Whether a side checker that was kept across an edit has made types from values that no longer hold.
// A kept checker makes new links for each file that an edit reaches, so the same links mean the same declarations.
import ts from "typescript";
import type { Attachment } from "../attachments/attachment.ts";
import type { ProgramValues } from "../attachments/lookup.ts";
import { getProgramState } from "../checkers/programState.ts";
import { dropChecker, getLookup } from "../checkers/registry.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { fingerprintImportedLiterals } from "./borrowed.ts";
import { getModules } from "./modules.ts";
import type { ValuesFile } from "./valuesFile.ts";

/** What an origin checker knew of the values files at the last request. */
interface Snapshot {
    /** The links of each values file, and of the modules that it names. */
    readonly links: readonly object[];
    /** The links of the modules that have entries. */
    readonly matchedLinks: readonly object[];
    /** How many modules go by each name. */
    readonly moduleCounts: string;
    readonly importedLiterals: string;
}

const snapshots = new WeakMap<SideChecker, Snapshot>();

function getMatchedLinks(origin: SideChecker, all: readonly ValuesFile[]): object[] {
    const modules = all.flatMap(({ file, entries }) =>
        [...new Set(entries.flatMap(({ module }) => module?.text ?? []))].flatMap(name =>
            getModules(origin, file, name),
        ),
    );
    return modules.map(origin.scope.getSymbolLinks);
}

/** Whether no edit has reached a module that has entries, so that they need not be matched again. */
export function areMatchesKept(origin: SideChecker, all: readonly ValuesFile[]): boolean {
    const last = snapshots.get(origin);
    return !!last && ts.arrayIsEqualTo(last.matchedLinks, getMatchedLinks(origin, all));
}

/** `old` is what the program's values were before they were matched again. */
export function isStale(origin: SideChecker, all: readonly ValuesFile[], old: ProgramValues): boolean {
    const { host: program, checker, getNodeLinks, getSymbolLinks } = origin.scope;
    const modules = all.flatMap(({ file, moduleNames }) => moduleNames.map(name => getModules(origin, file, name)));
    const links = [...all.map(({ file }) => getNodeLinks(file)), ...modules.flat().map(getSymbolLinks)];
    const moduleCounts = modules.map(({ length }) => length).join();
    const last = snapshots.get(origin);
    if (last && ts.arrayIsEqualTo(last.links, links)) return false;

    // A checker has forgotten the edited files, so only an attachment that comes or goes in another file can mislead it.
    const oldFiles = new Set(old.programFiles);
    const isInKeptFile = ({ subject }: Attachment): boolean => {
        const file = subject.getSourceFile();
        return !last || (oldFiles.has(file) && program.getSourceFile(file.fileName) === file);
    };
    const { own } = getProgramState(program).values;
    const hasOthers = own !== old.own && !ts.arrayIsEqualTo(old.own.filter(isInKeptFile), own.filter(isInKeptFile));
    if ((hasOthers && getLookup(checker)!.hasBeenRead) || (last && last.moduleCounts !== moduleCounts)) return true;
    // The twin may be older than this origin checker.
    if (!last) dropChecker(program, "twin");
    origin.sets.clear();
    const importedLiterals = fingerprintImportedLiterals(origin, all);
    snapshots.set(origin, { links, matchedLinks: getMatchedLinks(origin, all), moduleCounts, importedLiterals });
    return !!last && last.importedLiterals !== importedLiterals;
}
