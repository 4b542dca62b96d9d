// The declaration files that the site serves. Each pack is one JSON file, fetched when the code first needs it.
import ts from "typescript";
import { type Document, playgroundOptions } from "./document.ts";

/** "libraries" has the default ones, and "more-libraries" the rest of `lib.*.d.ts`. */
export type Pack = "libraries" | "more-libraries" | "react" | "csstype" | "node";

/** The packs that the document needs. `nodeModules` are the names that Node has without `node:`. */
export function getNeededPacks(document: Document, nodeModules: readonly string[]): Pack[] {
    const { text, options, usesReactJsx, files } = document;
    const {
        importedFiles,
        ambientExternalModules = [],
        typeReferenceDirectives,
        libReferenceDirectives,
    } = ts.preProcessFile(text, true, true);
    const references = [...importedFiles, ...typeReferenceDirectives].map(({ fileName }) => fileName);
    const names = [...references, ...ambientExternalModules, ...((options.types as string[] | undefined) ?? [])];
    const isOwn = (name: string): boolean => [...files.keys()].some(file => file.includes(`/node_modules/${name}/`));
    const packages = new Set(names.map(name => name.split("/")[0]).filter(name => !isOwn(name)));
    const react = packages.has("react") || usesReactJsx || /^react/.test(`${options.jsx as string}`);
    const node =
        [...packages].some(name => name === "node" || name.startsWith("node:") || nodeModules.includes(name)) ||
        /\bprocess\.env\b/.test(text);
    const needs: Record<Pack, boolean> = {
        "libraries": true,
        "more-libraries": options.lib !== playgroundOptions.lib || libReferenceDirectives.length > 0,
        "react": react,
        "csstype": react || packages.has("csstype"),
        node,
    };
    return (Object.keys(needs) as Pack[]).filter(pack => needs[pack]);
}

export class LoadError extends Error {}

const fetched = new Map<Pack, Record<string, string>>();

const fetches = new Map<Pack, Promise<void>>();

/** A pack that could not be fetched is tried again the next time. */
export async function fetchPacks(packs: readonly Pack[]): Promise<void> {
    const fetchPack = async (pack: Pack): Promise<void> => {
        try {
            const response = await fetch(`${pack}.json`);
            fetched.set(pack, (await response.json()) as Record<string, string>);
        } catch {
            fetches.delete(pack);
            throw new LoadError(`${pack}.json could not be loaded. Check your connection.`);
        }
    };
    for (const pack of packs) if (!fetches.has(pack)) fetches.set(pack, fetchPack(pack));
    await Promise.all(packs.map(pack => fetches.get(pack)!));
}

/** The files of packs that have been fetched, by their paths in the worker. */
export function readPacks(packs: readonly Pack[]): Map<string, string> {
    return new Map(packs.flatMap(pack => Object.entries(fetched.get(pack)!)));
}
