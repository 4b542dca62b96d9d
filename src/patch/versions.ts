import { BuildError } from "./problems.ts";

/** A release of upstream that the patch set has been tried on. */
export interface UpstreamVersion {
    readonly version: string;
    /** The devDependency that holds it. */
    readonly dependency: string;
    /** Enum members that this release calls something else. */
    readonly renamed: Readonly<Record<string, string>>;
}

export const upstreamVersions: readonly UpstreamVersion[] = [
    { version: "6.0.3", dependency: "typescript", renamed: {} },
    { version: "5.9.3", dependency: "typescript-5.9", renamed: { "ContextFlags.IgnoreNodeInferences": "Completions" } },
];

export function getUpstreamVersion(version: string): UpstreamVersion {
    const found = upstreamVersions.find(candidate => candidate.version === version);
    if (found) return found;
    const supported = upstreamVersions.map(candidate => candidate.version).join(", ");
    throw new BuildError(
        `TypeScript ${version} is not supported. The patch set is for ${supported}; docs/upstream.md says how to add a version.`,
    );
}
