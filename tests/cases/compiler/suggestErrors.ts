// Each fault of a tag has one error of its own. Prose has none, and comment directives apply.
// @noEmit: true
/** @suggest {"a" | 7 | true} */
let misfit: string;
/** @suggest {"a"} missing */
function unknownName(text: string) {}
/** @suggest {"a"} */
function several(first: string, second: string) {}
/** @suggest {"a"} */
enum Nothing {}
/** @suggest {"a" */
let unclosed: string;
/** @suggest {"a" | } halfTyped */
let halfTyped: string;
/** @suggest {} */
let empty: string;
/** @suggest {Absent} */
let absent: string;
/** @suggest {"a"} rest */
function numbers(...rest: number[]) {}
/** @suggest {1} T */
function constrained<T extends string>() {}
/** @suggest {@link misfit} is prose, and so is this: @suggest another way. */
let prose: string;
// @ts-ignore
/** @suggest {1} */
let ignored: string;
