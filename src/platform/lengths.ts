// The lengths that people write most, by CSS property. Typings list only keywords.

const widths = ["100%", "50%", "100vw"];
const heights = ["100%", "100vh", "100dvh", "50%"];
const offsets = ["50%", "100%", "0"];

export const commonLengths: Readonly<Record<string, readonly string[]>> = {
    width: widths,
    minWidth: widths,
    maxWidth: widths,
    inlineSize: widths,
    height: heights,
    minHeight: heights,
    maxHeight: heights,
    blockSize: heights,
    flexBasis: ["100%", "50%"],
    top: offsets,
    right: offsets,
    bottom: offsets,
    left: offsets,
    borderRadius: ["50%"],
    margin: ["0 auto"],
};
