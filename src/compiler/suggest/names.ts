import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { getCandidates } from "./subjects.ts";
import { getAnySuggestTag, getEnclosingSuggestTag } from "./tags.ts";

/**
 * A tag sees the type parameters of what it documents. Upstream would miss those of `const f = <T>(…) => …`,
 * whose comment is outside the function, and those of a `@typedef`.
 */
export function resolveOwnTypeParameters(
    stock: TagCheckerScope["resolveEntityName"],
    { scope }: { scope: TagCheckerScope },
): typeof stock {
    return (name, meaning, ignoreErrors, dontResolveAlias, location) => {
        const tag =
            name.kind === ts.SyntaxKind.Identifier && meaning & ts.SymbolFlags.TypeParameter
                ? getAnySuggestTag(name)
                : undefined;
        const own =
            tag &&
            getCandidates(tag).find(
                subject =>
                    ts.isTypeParameterDeclaration(subject.declaration) && subject.name === ts.entityNameToString(name),
            );
        if (!own) return stock(name, meaning, ignoreErrors, dontResolveAlias, location);
        // A type parameter that the tag's own type declares comes first.
        const inner = stock(name, meaning, true, dontResolveAlias, location);
        return inner?.declarations?.some(declaration => getEnclosingSuggestTag(declaration) === tag)
            ? inner
            : scope.getSymbolOfDeclaration(own.declaration);
    };
}
