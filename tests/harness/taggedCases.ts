import { listCases } from "./caseFile.ts";

/** The cases that have a tag with braces. */
export function listTaggedCases() {
    const cases = [...listCases("compiler"), ...listCases("fourslash")];
    return cases.filter(({ read }) => [...read().files.values()].some(text => /@suggest\s*\{/.test(text)));
}
