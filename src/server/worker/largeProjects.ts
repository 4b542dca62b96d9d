// A very large project is rooted at its open files, and at those that may declare something for others.
import ts from "typescript";

export const maxRootFiles = 5000;

/** `onNarrowed` is called once, when the project is first found to be too large. */
export function narrowIfLarge(project: ts.server.Project, onNarrowed: (count: number) => void): void {
    const getAll = project.getScriptFileNames.bind(project);
    const isAmbientByName = new Map<string, boolean>();
    const isNeeded = (fileName: string): boolean => {
        const isOpen = !!project.getScriptInfo(fileName)?.isScriptOpen();
        // An open file is read again once it is closed, since it may have changed.
        if (isOpen) isAmbientByName.delete(fileName);
        else if (!isAmbientByName.has(fileName))
            isAmbientByName.set(fileName, mayBeAmbient(project.readFile(fileName)));
        return isOpen || isAmbientByName.get(fileName)!;
    };
    project.getScriptFileNames = () => {
        const all = getAll();
        if (all.length <= maxRootFiles) return all;
        if (!isAmbientByName.size) onNarrowed(all.length);
        return all.filter(isNeeded);
    };
}

/** A script, or a module with `declare global`, `declare module`, a reference directive or an import for its effects. */
function mayBeAmbient(text = ""): boolean {
    const { SyntaxKind } = ts;
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, text);
    let isModule = false;
    let depth = 0;
    for (let before = SyntaxKind.Unknown; scanner.scan() !== SyntaxKind.EndOfFileToken; before = scanner.getToken()) {
        const token = scanner.getToken();
        if (token === SyntaxKind.OpenBraceToken) depth++;
        if (token === SyntaxKind.CloseBraceToken) depth--;
        const isAugmentation = token === SyntaxKind.GlobalKeyword || token === SyntaxKind.ModuleKeyword;
        if (before === SyntaxKind.DeclareKeyword && isAugmentation) return true;
        if (
            before === SyntaxKind.ImportKeyword &&
            token === SyntaxKind.StringLiteral &&
            !scanner.getTokenValue().startsWith(".")
        )
            return true;
        const isImport = before === SyntaxKind.ImportKeyword && token !== SyntaxKind.OpenParenToken;
        isModule ||=
            depth <= 0 && (isImport || token === SyntaxKind.ExportKeyword || token === SyntaxKind.RequireKeyword);
    }
    return !isModule || text.startsWith("///");
}
