// A part for each CSS property. There are hundreds, so all but a property's own keywords is a piece that they share.
import { commonLengths } from "./lengths.ts";
import type { Part } from "./parts.ts";
import { type StyleProperty, toCssName } from "./styles.ts";
import { declareUnion, toUnion } from "./unions.ts";

const assertions = "/** @incomplete */declare module 'playwright'{interface LocatorAssertions extends T{}}";

export function getStyleParts(properties: readonly StyleProperty[]): Part[] {
    const aliases = Object.entries(commonLengths).map(([name, lengths]) =>
        declareUnion(name[0].toUpperCase() + name.slice(1), lengths),
    );
    return [
        { pieces: [`/** @incomplete */\ndeclare module "csstype"{namespace Property{${aliases.join("")}}}`] },
        ...properties.filter(({ name, keywords }) => keywords.length || name in commonLengths).map(getStylePart),
    ];
}

function getStylePart({ name, keywords, isComplete, isClosed }: StyleProperty): Part {
    const values = toUnion([...(commonLengths[name] ?? []), ...keywords]);
    // The names are short, because they repeat: K for the keywords, V for all values, P for the property, M for the method.
    const own = `type K=${values};interface P{${name}:V}interface M{setProperty(n:'${toCssName(name)}',v:V):void}`;
    // TypeScript 6.0 moved the properties and the methods to two bases.
    const shared = `type V=K|${toUnion(["inherit", "initial", "unset", "revert"])};
/** @ignoreCase${isComplete ? "" : " @incomplete"}${isClosed ? "" : " @spaceSeparated"} */
declare global {
    interface CSSStyleProperties extends P {}
    interface CSSStyleDeclarationBase extends M {}
    interface CSSStyleDeclaration extends P, M {}
}`;
    // A test compares the computed value, which is a keyword only where the property has nothing else.
    const inTests = isComplete ? [`interface T{toHaveCSS(n:'${toCssName(name)}',v:K):void}`, assertions] : [];
    return { pieces: [own, shared, ...inTests], isByMember: true };
}
