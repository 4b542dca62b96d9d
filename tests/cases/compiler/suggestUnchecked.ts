// Tags are not checked where nothing else is, and a broken tag does not swallow the next one.
// @skipLibCheck: true
// @checkJs: false
// @noEmit: true
// @filename: /library.d.ts
/** @suggest {1} */
declare let skipped: string;
// @filename: /nocheck.ts
// @ts-nocheck
/** @suggest {1} */
let off: string;
// @filename: /plain.js
/** @suggest {1} */
let unchecked = "";
// @filename: /checked.js
// @ts-check
/**
 * @suggest {"a" |
 * @param {string} text
 */
function stillTyped(text) {}
