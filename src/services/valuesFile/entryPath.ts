// Finds the names by which a values file can reach a declaration: its module, its namespaces and its export.
import ts from "typescript";
import type { NamedSegment, Segment } from "../../compiler/attachments/paths.ts";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { getModules } from "../../compiler/values/modules.ts";
import { followPath } from "../../compiler/values/realTypes.ts";
import { findRoot } from "../../compiler/values/roots.ts";
import type { ValuesFile } from "../../compiler/values/valuesFile.ts";
import { getRelativeName } from "./names.ts";
import type { Route } from "./pathsOfValue.ts";

/** The path that a new entry gets. */
export interface EntryPath {
    /** Absent for a global. */
    readonly module: string | undefined;
    readonly segments: readonly Segment[];
    readonly isClass: boolean;
}

/** The route with a name that a values file can write, if it leads to a library's plain `string`. */
export function findEntryPath(
    side: SideChecker,
    values: ValuesFile,
    user: ts.SourceFile,
    { root, kind, segments }: Route,
): EntryPath | undefined {
    const { checker, getMergedSymbol } = side.scope;
    const symbol = getMergedSymbol(root);
    const [declaration] = symbol.declarations ?? [];
    if (!declaration?.getSourceFile().isDeclarationFile) return undefined;
    const { types, missed } = followPath(side, { symbol, kind, path: segments });
    const isString = ({ flags }: ts.Type): boolean => !!(flags & ts.TypeFlags.String);
    if (missed || !types.some(type => getMembers(checker.getBaseConstraintOfType(type) ?? type).some(isString)))
        return undefined;

    const toSegment = (name: string, segmentKind: NamedSegment["kind"]): Segment => ({
        kind: segmentKind,
        name,
        node: declaration,
    });
    const namespaces = getNamespaces(declaration).map(name => toSegment(name, "namespace"));
    const findIn = (module: string | undefined, start: ts.Symbol | undefined): EntryPath | undefined => {
        const exported = start
            ? checker.getExportsOfModule(start).filter(each => ts.skipAlias(each, checker) === symbol)
            : [];
        const names = [
            ...exported.map(({ name }) => name).sort((a, b) => Number(a === "default") - Number(b === "default")),
            symbol.name,
        ];
        // With `export = React`, the outermost namespace is the module.
        const heads = names.flatMap(name =>
            [[], namespaces, namespaces.slice(1)].map(outer => [...outer, toSegment(name, kind)]),
        );
        const head = heads.find(each => {
            const found = findRoot(side, start, each);
            return "symbol" in found && getMergedSymbol(found.symbol) === symbol && !found.path.length;
        });
        return head && { module, segments: [...head, ...segments], isClass: !!(symbol.flags & ts.SymbolFlags.Class) };
    };
    const findInModule = (name: string): EntryPath | undefined =>
        ts.forEach(getModules(side, values.file, name), start => findIn(name, start));
    return (
        findIn(undefined, undefined) ??
        ts.forEach(getModuleNames(side.scope.host, values, user, declaration), findInModule)
    );
}

function getNamespaces(declaration: ts.Node): string[] {
    const outer = ts.findAncestor(declaration.parent, ts.isModuleDeclaration);
    return outer && ts.isIdentifier(outer.name) && !ts.isGlobalScopeAugmentation(outer)
        ? [...getNamespaces(outer), outer.name.text]
        : [];
}

/** The packages that the user's file imports come first, since a library's inner files may move. */
function getModuleNames(program: ts.Program, values: ValuesFile, user: ts.SourceFile, declaration: ts.Node): string[] {
    const files = [
        user,
        ...program.getSourceFiles().filter(file => !file.isDeclarationFile),
        ...program.getSourceFiles(),
    ];
    const packages = files
        .flatMap(({ imports }) => imports.map(({ text }) => text))
        .filter(name => !ts.isExternalModuleNameRelative(name));
    const ambient = ts.findAncestor(declaration, node => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name));
    const { fileName } = declaration.getSourceFile();
    const own = fileName.includes("/node_modules/") ? [] : [getRelativeName(program, values.file.fileName, fileName)];
    return [...new Set([...packages, ...(ambient ? [(ambient as ts.ModuleDeclaration).name.text] : []), ...own])];
}
