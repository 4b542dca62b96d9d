/**
 * Upstream invents a declaration for an intrinsic element such as `<div>`, only to print it in signature help.
 * Naming its types is a quarter of a keystroke in a `style` attribute, and the origin checker never shows it.
 */
export function skipTypeNames(): Record<"symbolToEntityName" | "typeToTypeNode", () => undefined> {
    return { symbolToEntityName: () => undefined, typeToTypeNode: () => undefined };
}
