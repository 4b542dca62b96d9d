// In two places upstream resolves the type of every property, though an optional one cannot matter there.
// One optional prop of MUI's, of the type `ElementType<Props>`, takes over 100,000 steps.
import ts from "typescript";
import type { Lifetime } from "./lifetime.ts";

type GetProperties = (type: ts.IntersectionType) => ts.Symbol[];

/** Only a property that is required or private in some member can make `A & B` the same as `never`. */
export function listPropertiesThatMayConflict(_: GetProperties, { scope }: Lifetime): GetProperties {
    const mayConflict = (property: ts.Symbol): boolean =>
        !isOptional(property) || !!(ts.getDeclarationModifierFlagsFromSymbol(property) & ts.ModifierFlags.Private);
    return type => {
        const properties = type.types.flatMap(member => scope.getPropertiesOfType(member).filter(mayConflict));
        const names = new Set(properties.map(({ escapedName }) => escapedName));
        return [...names].flatMap(name => scope.getPropertyOfUnionOrIntersectionType(type, name, true) ?? []);
    };
}

type Find = (properties: readonly ts.Symbol[], test: (property: ts.Symbol) => boolean) => ts.Symbol | undefined;

/**
 * Before it compares `{ kind: "a" }` with `{ kind: "b" }`, upstream looks for a property such as `kind`, which has one
 * value. Under `strictNullChecks`, an optional property has `undefined` as a second value.
 */
export function findRequiredKey(stock: Find, { scope }: Lifetime): Find {
    if (!scope.strictNullChecks) return stock;
    return (properties, test) => stock(properties, property => !isOptional(property) && test(property));
}

function isOptional({ flags }: ts.Symbol): boolean {
    return !!(flags & ts.SymbolFlags.Optional);
}
