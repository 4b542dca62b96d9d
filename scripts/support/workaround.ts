/** Turns each `(string & {})` and `(number & {})` into the plain type. */
export function removeWorkaround(text: string): string {
    return text.replace(/\b(string|number) & \{\}/g, "$1");
}
