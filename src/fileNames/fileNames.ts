// The files beside a project that give it values. The server's main thread and the extension read this too.
export const valuesFileName = ".open-unions.d.ts";

/** `.env` itself holds secrets, and is never read. */
export const envFileNames = [".env.example", ".env.sample", ".env.template", ".env.local.example", ".env.dist"];

/** Each of these takes a path or a URI. */
export function isValuesFileName(path: string): boolean {
    return path.endsWith(`/${valuesFileName}`);
}

export function isEnvFileName(path: string): boolean {
    return envFileNames.some(name => path.endsWith(`/${name}`));
}

/** A values file or an `.env.example`. Neither is a part of the program that it gives values to. */
export function isBesideProgram(path: string): boolean {
    return isValuesFileName(path) || isEnvFileName(path);
}
