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
    // A comment such as `<!-- @fallthroughAttributes true -->` sets an option.
    { extension: "vue", exportedMarkup: /<slot\b|<!--\s*@\w/ },
    {
        extension: "svelte",
        hasBlocks: true,
        typedScripts: /\/(\+(page|layout|server)[^/]*|hooks(\.server|\.client)?)\.[jt]s$/,
        // `on:keydown` with no value forwards the event, and a module script may export a snippet.
        exportedMarkup: /<slot\b|\$\$(props|restProps)|<svelte:options|\son:[^\s=>]+(\s*[/>]|\s+[^\s=])|\{#snippet\b/,
    },
];

export function isComponent(fileName: string): boolean {
    return frameworks.some(({ extension }) => fileName.endsWith(`.${extension}`));
}
