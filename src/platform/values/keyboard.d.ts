// The names of keys.
/// <reference path="shared/keys.d.ts" />

type LegacyKey =
    /** @deprecated Browsers send "Escape". */
    | "Esc"
    /** @deprecated Browsers send " ". */
    | "Spacebar"
    /** @deprecated Browsers send "ArrowUp". */
    | "Up"
    /** @deprecated Browsers send "ArrowDown". */
    | "Down"
    /** @deprecated Browsers send "ArrowLeft". */
    | "Left"
    /** @deprecated Browsers send "ArrowRight". */
    | "Right"
    /** @deprecated Browsers send "Delete". */
    | "Del"
    /** @deprecated Browsers send "ContextMenu". */
    | "Apps"
    /** @deprecated Browsers send "Meta". */
    | "OS"
    /** @deprecated Browsers send "ScrollLock". */
    | "Scroll";

type Key =
    /** @mistakenAs Return */
    | "Enter"
    | "Escape" | "Tab"
    /** Space bar @mistakenAs Space */
    | " "
    | MovingKey | EditingKey | "Shift"
    /** @mistakenAs Ctrl */
    | "Control"
    /** @mistakenAs Option */
    | "Alt"
    /** @mistakenAs Cmd Command */
    | "Meta"
    | FunctionKey | SystemKey | "AltGraph" | "Clear"
    /** An accent that waits for the next key. */
    | "Dead"
    /** An input method has taken the key. */
    | "Process"
    | "Unidentified" | LegacyKey | string;

type KeyCode =
    | PhysicalKey | "IntlBackslash"
    /** @deprecated Browsers send "MetaLeft". */
    | "OSLeft"
    /** @deprecated Browsers send "MetaRight". */
    | "OSRight"
    | string;

declare global {
    interface KeyboardEvent { key: Key; code: KeyCode }
    interface KeyboardEventInit { key: Key; code: KeyCode }
}

declare module "react" {
    interface KeyboardEvent { key: Key; code: KeyCode }
}
