type MovingKey = "ArrowDown" | "ArrowUp" | "ArrowLeft" | "ArrowRight";
type EditingKey = "Backspace" | "Delete" | "Home" | "End" | "PageUp" | "PageDown";
type SystemKey = "Insert" | "CapsLock" | "NumLock" | "ScrollLock" | "ContextMenu" | "PrintScreen" | "Pause";
type FunctionKey = "F1" | "F2" | "F3" | "F4" | "F5" | "F6" | "F7" | "F8" | "F9" | "F10" | "F11" | "F12";

type PhysicalKey =
    | "Enter" | "Escape" | "Space" | "Tab" | MovingKey | EditingKey
    | "KeyA" | "KeyB" | "KeyC" | "KeyD" | "KeyE" | "KeyF" | "KeyG" | "KeyH" | "KeyI" | "KeyJ" | "KeyK" | "KeyL" | "KeyM"
    | "KeyN" | "KeyO" | "KeyP" | "KeyQ" | "KeyR" | "KeyS" | "KeyT" | "KeyU" | "KeyV" | "KeyW" | "KeyX" | "KeyY" | "KeyZ"
    | "Digit0" | "Digit1" | "Digit2" | "Digit3" | "Digit4" | "Digit5" | "Digit6" | "Digit7" | "Digit8" | "Digit9"
    | "ShiftLeft" | "ShiftRight" | "ControlLeft" | "ControlRight" | "AltLeft" | "AltRight" | "MetaLeft" | "MetaRight"
    | "Minus" | "Equal" | "Comma" | "Period" | "Slash" | "Backslash" | "Semicolon" | "Quote" | "Backquote"
    | "BracketLeft" | "BracketRight" | FunctionKey
    | "NumpadEnter" | "NumpadAdd" | "NumpadSubtract" | "NumpadMultiply" | "NumpadDivide" | "NumpadDecimal"
    | "Numpad0" | "Numpad1" | "Numpad2" | "Numpad3" | "Numpad4" | "Numpad5" | "Numpad6" | "Numpad7" | "Numpad8" | "Numpad9"
    | SystemKey | string;
