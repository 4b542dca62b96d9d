// What a values file takes from the program's own types, which an edit may change.
import ts from "typescript";
import { getAllLiterals } from "../origins/originSets.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getNamesIn } from "../treeWalks.ts";
import { getHelpers } from "./helpers.ts";
import type { ValuesFile } from "./valuesFile.ts";

/** Equal while `import("./zones").Zone` and its like stand for the same literals. */
export function fingerprintImportedLiterals(origin: SideChecker, files: readonly ValuesFile[]): string {
    const { checker, getTypeFromTypeNode } = origin.scope;
    const types = files.flatMap(getBorrowingNodes).map(node => getTypeFromTypeNode(node));
    const describe = (type: ts.Type): string => {
        const { literals } = getAllLiterals(origin, [type, checker.getElementTypeOfArrayType(type) ?? type]);
        return literals.map(literal => literal.type.id).join();
    };
    const descriptions = new Map([...new Set(types)].map(type => [type, describe(type)]));
    return types.map(type => descriptions.get(type)).join(";");
}

const borrowingNodes = new WeakMap<ValuesFile, ts.TypeNode[]>();

/** With no module named, no edit that keeps a checker can change what a name means. */
function getBorrowingNodes(values: ValuesFile): ts.TypeNode[] {
    if (!borrowingNodes.has(values)) {
        const members = values.moduleNames.length ? getMembersOfEntries(values) : [];
        const namesSomething = (node: ts.TypeNode): boolean =>
            getNamesIn(node).length > 0 || node.getText().includes("import");
        borrowingNodes.set(values, members.filter(namesSomething));
    }
    return borrowingNodes.get(values)!;
}

/** `"a"` and `Zone`, for an entry `"a" | Near` with the helper `type Near = Zone`. Each helper is read once. */
function getMembersOfEntries({ entries }: ValuesFile): ts.TypeNode[] {
    const members: ts.TypeNode[] = [];
    const pending = new Set(entries.map(({ type }) => type));
    for (const written of pending) {
        const node = ts.skipTypeParentheses(written);
        const [helper] = getHelpers(node);
        if (ts.isUnionTypeNode(node)) node.types.forEach(member => pending.add(member));
        else if (helper && ts.isTypeAliasDeclaration(helper) && !helper.typeParameters) pending.add(helper.type);
        else members.push(node);
    }
    return members;
}
