// The frameworks that the server reads. Each generator is a bundle of its own, which only that framework's projects load.

export interface Framework {
    /** Of its components' files, and the name of its module in this folder. */
    readonly extension: string;
    /** Script files that the framework gives types to. */
    readonly typedScripts?: RegExp;
    /** Whether its markup has `{size}` and `{#if}…{/if}`, as Svelte's does. Otherwise it has `{{ size }}`. */
    readonly hasBlocks?: boolean;
    /** What an importer can see of a component's markup. A closed file's markup is read only if it has this. */
    readonly exportedMarkup: RegExp;
}

export const frameworks: readonly Framework[] = [
    { extension: "vue", exportedMarkup: /<slot\b/ },
    {
        extension: "svelte",
        hasBlocks: true,
        typedScripts: /\/(\+(page|layout|server)[^/]*|hooks(\.server|\.client)?)\.[jt]s$/,
        exportedMarkup: /<slot\b|\$\$(props|restProps)|<svelte:options/,
    },
];

export function isComponent(fileName: string): boolean {
    return frameworks.some(({ extension }) => fileName.endsWith(`.${extension}`));
}
