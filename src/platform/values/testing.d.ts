// Playwright and Testing Library. Each CSS property's own part has its values for `toHaveCSS`.
/// <reference path="shared/attributeNames.d.ts" />
/// <reference path="shared/keys.d.ts" />
/// <reference path="generated/attributeValues" />
/// <reference path="generated/styleNames" />

type Pressed =
    | "Enter" | "Escape" | "Tab" | MovingKey | EditingKey | "Space" | "Shift" | "Control" | "Alt" | "Meta" | "Shift+Tab"
    | "ControlOrMeta+A" | PhysicalKey;

/** user-event reads `{Enter}` as that key. */
type Typed = `{${"Enter" | "Escape" | "Tab" | MovingKey | EditingKey}}` | string;

interface HasAttribute {
    (name: Attribute): void;
    (name: "type", value: InputType): void;
    <K extends string>(name: K, value: AttributeValues[K]): void;
    <K extends string>(name: K, value: AriaValues[K]): void;
}

type Granted =
    | "geolocation" | "clipboard-read" | "clipboard-write" | "notifications" | "camera" | "microphone" | "midi"
    | "background-sync" | "accelerometer" | "gyroscope" | "magnetometer" | "payment-handler" | string;

/** @incomplete */
declare module "playwright-core" {
    interface Keyboard {
        press(key: Pressed): void;
        down(key: "Shift" | "Control" | "Alt" | "Meta" | PhysicalKey): void;
        up(key: "Shift" | "Control" | "Alt" | "Meta" | PhysicalKey): void;
    }
    interface Locator { press(key: Pressed): void; getAttribute(name: Attribute): void }
    interface ElementHandle { press(key: Pressed): void; getAttribute(name: Attribute): void }
    interface Page { press(selector: string, key: Pressed): void }
    interface BrowserContext { grantPermissions(permissions: Granted[]): void }
    interface BrowserContextOptions { permissions: Granted[] }
}

/** @incomplete */
declare module "playwright" {
    interface LocatorAssertions { toHaveAttribute: HasAttribute; toHaveCSS(name: StyleProperty): void }
    interface PlaywrightTestOptions { permissions: Granted[] }
}

/** @incomplete */
declare module "@testing-library/jest-dom" {
    namespace matchers {
        interface TestingLibraryMatchers { toHaveAttribute: HasAttribute }
    }
}

/** @incomplete */
declare module "@testing-library/user-event" {
    function keyboard(text: Typed): void;
}
