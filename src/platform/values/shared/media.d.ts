type MediaQuery =
    | "(prefers-color-scheme: dark)" | "(prefers-reduced-motion: reduce)" | "(min-width: 768px)" | "(max-width: 768px)"
    | "(prefers-color-scheme: light)" | "(prefers-reduced-motion: no-preference)" | "(min-width: 640px)"
    | "(max-width: 640px)" | "(min-width: 1024px)" | "(max-width: 1024px)" | "(hover: hover)" | "(hover: none)"
    | "(pointer: coarse)" | "(pointer: fine)" | "(orientation: portrait)" | "(orientation: landscape)"
    | "(display-mode: standalone)" | "(prefers-contrast: more)" | "(forced-colors: active)" | "print" | "screen" | string;
