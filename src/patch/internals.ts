import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Bundle, findAll } from "./bundle.ts";
import { Mismatch, type Problems } from "./problems.ts";
import type { UpstreamVersion } from "./versions.ts";
import { sourceDirectory } from "./manifest.ts";

/** Binds what `src/upstream` declares to the names in upstream's bundles, and so proves that each exists. */
export class Internals {
    private readonly scopes: readonly ts.InterfaceDeclaration[];
    private readonly augmentation: ts.SourceFile;

    constructor(
        codeDirectory: string,
        private readonly version: UpstreamVersion,
    ) {
        const parse = (path: string): ts.SourceFile =>
            ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
        // A proposal may have scopes of its own.
        const scopeFiles = [join(codeDirectory, "scopes.ts"), join(sourceDirectory, "upstream/scopes.ts")];
        this.scopes = scopeFiles
            .filter(path => existsSync(path))
            .flatMap(path => parse(path).statements.filter(ts.isInterfaceDeclaration));
        this.augmentation = parse(join(sourceDirectory, "upstream/internals.ts"));
    }

    /** An object literal with the interface's members. They are accessors, because hooks rebind functions and variables are set late. */
    bindScope(interfaceName: string, bundle: Bundle, place: ts.Node): string {
        const declaration = this.scopes.find(({ name }) => name.text === interfaceName);
        if (!declaration) throw new Mismatch(`there is no interface ${interfaceName}`);
        const missing: string[] = [];
        const accessors = declaration.members.flatMap(member => {
            const key = member.name!.getText();
            try {
                const { name } = bundle.findVisible(place, key);
                const isWritable =
                    ts.isPropertySignature(member) &&
                    !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly);
                return [
                    `get ${key}() { return ${name}; }`,
                    ...(isWritable ? [`set ${key}(value) { ${name} = value; }`] : []),
                ];
            } catch (error) {
                if (!(error instanceof Mismatch)) throw error;
                missing.push(key);
                return [];
            }
        });
        if (missing.length)
            throw new Mismatch(`upstream no longer has these members of ${interfaceName}: ${missing.join(", ")}`);
        return `{ ${accessors.join(", ")} }`;
    }

    /**
     * The object that our code imports as `ts`: the top-level names that it uses. Enum members are read by name,
     * and always from the library bundle, because `_tsc.js` leaves most enums out.
     */
    bindTopLevel(ourCode: string, bundle: Bundle, library: Bundle, problems: Problems): string {
        const uses = new Map<string, Set<string>>();
        for (const access of findAll(
            ts.createSourceFile("ours.js", ourCode, ts.ScriptTarget.Latest, true),
            ts.isPropertyAccessExpression,
        )) {
            if (!ts.isIdentifier(access.expression) || access.expression.text !== "upstream") continue;
            const members = uses.get(access.name.text) ?? new Set();
            // Only the members that are named are bound, so an enum that is passed on whole must fail the build.
            members.add(ts.isPropertyAccessExpression(access.parent) ? access.parent.name.text : "(used whole)");
            uses.set(access.name.text, members);
        }
        const properties = [...uses].map(([key, members]) =>
            problems.attempt(`${bundle.name}: internal ${key}`, () => {
                const values = library.getEnumMembers(
                    library.findVisible(library.file, key.replace(/^Internal/, "")).declaration,
                );
                if (!values) return `${key}: ${bundle.findVisible(bundle.file, key).name}`;
                const pairs = [...members].map(member => [
                    member,
                    values.get(this.version.renamed[`${key}.${member}`] ?? member),
                ]);
                const missing = pairs.filter(([, value]) => value === undefined).map(([member]) => member);
                if (missing.length) throw new Mismatch(`the enum has no member ${missing.join(", ")}`);
                return `${key}: { ${pairs.map(pair => pair.join(": ")).join(", ")} }`;
            }),
        );
        return `{\n  ${properties.join(",\n  ")}\n}`;
    }

    /** Properties have no scope to look in, but one that upstream has dropped no longer occurs in its text. */
    checkProperties(bundle: Bundle, problems: Problems): void {
        for (const { name, members } of findAll(this.augmentation, ts.isInterfaceDeclaration)) {
            for (const member of members) {
                const key = member.name!.getText();
                if (!bundle.identifiers.has(key))
                    problems.add(`${bundle.name}: internal ${name.text}.${key}`, "upstream has no such property");
            }
        }
    }
}
