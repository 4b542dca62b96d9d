// The paths in the project's own palette, such as "text.secondary", computed from its theme's types, and the
// attributes that MUI declares again as plain `string`.
/// <reference path="shared/attributes.d.ts" />

type Palette = import("@mui/material/styles").Palette;

type Shades<Group extends string, Colors> = {
    [Shade in keyof Colors]-?: NonNullable<Colors[Shade]> extends string ? `${Group}.${Shade & (string | number)}` : never;
}[keyof Colors];

/** `divider` is a colour, and `primary` is a group of them. */
type Paths<Key, Value> =
    Key extends "mode" | "tonalOffset" | number | symbol ? never
    : [Value] extends [string] ? Key
    : [Value] extends [number | Function] ? never
    : Shades<Key & string, Value>;

type Path = { [Key in keyof Palette]-?: Paths<Key, NonNullable<Palette[Key]>> }[keyof Palette];

/** Without MUI's own theme, `Palette` is an error, and there are no paths. */
type IfInTheme<Wanted> = 0 extends 1 & Palette ? never : Extract<Path, Wanted>;

type Color =
    | IfInTheme<"text.secondary"> | IfInTheme<"primary.main"> | IfInTheme<"background.paper"> | IfInTheme<"divider">
    | IfInTheme<"text.primary"> | IfInTheme<"error.main"> | IfInTheme<string> | string;

type Background = IfInTheme<"background.paper"> | IfInTheme<"background.default"> | IfInTheme<"primary.main"> | Color;
type Border = IfInTheme<"divider"> | IfInTheme<"primary.main"> | Color;

/** From version 9 on, Typography has no system props, and its `color` takes no path. */
type TextColor = "bgcolor" extends keyof import("@mui/material/Typography").TypographyOwnProps ? Color : string;

type Theme = import("@mui/material/styles").Theme;
type KeysInTheme<Part> = 0 extends 1 & Theme ? never : keyof Part;
type Typography = Theme["typography"];

/** A variant is a group of styles, and `fontFamily` is none. */
type Variant<Key = KeysInTheme<Typography>> = Key extends `font${string}` | "htmlFontSize" | "pxToRem" ? never : Key;

/** MUI looks `medium` up as `fontWeightMedium`. */
type Weight<Key = KeysInTheme<Typography>> = Key extends `fontWeight${infer Name}` ? Uncapitalize<Name> : never;

/** @incomplete */
declare module "@mui/system" {
    interface AllSystemCSSProperties {
        typography: Variant | string;
        fontWeight: Weight | string;
        zIndex: KeysInTheme<Theme["zIndex"]> | string;
        color: Color;
        bgcolor: Background;
        backgroundColor: Background;
        borderColor: Border;
        borderTopColor: Border;
        borderRightColor: Border;
        borderBottomColor: Border;
        borderLeftColor: Border;
        outlineColor: Border;
    }
}

/** @incomplete */
declare module "@mui/material" {
    interface TypographyOwnProps { color: TextColor }
    interface BaseTextFieldProps { autoComplete: AutoComplete }
    interface InputBaseProps { autoComplete: AutoComplete; type: InputType }
    function useMediaQuery(query: MediaQuery): void;
    interface ButtonBaseOwnProps { type: "submit" | "button" | "reset" | string }
}
