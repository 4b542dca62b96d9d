// The names of CSS properties. Each property has a part of its own for its values.
// @byMember
/// <reference path="generated/styleNames" />

interface StyleMethods {
    setProperty(name: StyleProperty, value: string, priority: "important" | string): void;
    getPropertyValue(name: StyleProperty): void;
    getPropertyPriority(name: StyleProperty): void;
    removeProperty(name: StyleProperty): void;
}

/** @incomplete */
declare global {
    interface CSSStyleDeclaration extends StyleMethods {}
    interface CSSStyleDeclarationBase extends StyleMethods {}
}
