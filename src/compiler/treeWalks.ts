// Walks over syntax trees.
import ts from "typescript";

export function forEachDescendant(node: ts.Node, action: (node: ts.Node) => void): void {
    action(node);
    ts.forEachChild(node, child => forEachDescendant(child, action));
}

export function findDescendants(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[] {
    const found: ts.Node[] = [];
    forEachDescendant(root, node => test(node) && found.push(node));
    return found;
}

/** The types and values that a piece of syntax refers to. */
export function getNamesIn(root: ts.Node): ts.EntityName[] {
    const names: ts.EntityName[] = [];
    forEachDescendant(root, node => {
        if (ts.isTypeReferenceNode(node) && !ts.isConstTypeReference(node)) names.push(node.typeName);
        else if (ts.isTypeQueryNode(node)) names.push(node.exprName);
    });
    return names;
}

/** Visits the nodes that have the text inside them or in the comments before them, outer nodes first. */
export function forEachNodeAround(file: ts.SourceFile, text: string, action: (node: ts.Node) => void): void {
    const positions: number[] = [];
    for (let at = file.text.indexOf(text); at >= 0; at = file.text.indexOf(text, at + 1)) positions.push(at);
    const pending: ts.Node[] = positions.length ? [file] : [];
    const visitIfAround = (node: ts.Node): void => {
        const next = positions[countBefore(positions.length, index => positions[index] < node.pos)];
        if (next < node.end) pending.push(node);
    };
    for (let node = pending.pop(); node; node = pending.pop()) {
        action(node);
        ts.forEachChild(node, visitIfAround);
    }
}

/** The length of the run at the start of a sorted list that passes the test. */
export function countBefore(length: number, isBefore: (index: number) => boolean): number {
    let low = 0;
    for (let high = length; low < high;) {
        const middle = (low + high) >> 1;
        if (isBefore(middle)) low = middle + 1;
        else high = middle;
    }
    return low;
}
