// What `TextDecoder` decodes. Each encoding has other labels too, so there are no hints.
/// <reference path="generated/encodings" />

/** @incomplete */
declare global {
    var TextDecoder: { new (label: Encoding): void };
    interface FileReader { readAsText(blob: unknown, encoding: Encoding): void }
}

/** @incomplete */
declare module "node:util" {
    class TextDecoder { constructor(label: Encoding) }
    var TextDecoder: { new (label: Encoding): void };
}
