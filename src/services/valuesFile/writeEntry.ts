// Prints a path and its values as a declaration, such as `interface Storage { getItem(key: "a" | string): void }`.
import ts from "typescript";
import { isParameterSegment, type NamedSegment, type Segment } from "../../compiler/attachments/paths.ts";
import { toPropertyName } from "./names.ts";

export function writeStatement([first, ...rest]: readonly Segment[], values: string, isClass: boolean): string {
    const { kind, name } = first as NamedSegment;
    if (kind === "namespace") return `namespace ${name} { ${writeStatement(rest, values, isClass)} }`;
    const [head, ownName] = name === "default" ? ["export default ", "Default"] : ["", name];
    const next = rest.at(0)?.kind;
    if (kind === "type" && next === "member")
        return `${head}${isClass ? "class" : "interface"} ${ownName} ${writeType(rest, values)}`;
    if (next === "constructorParameter" && isClass)
        return `${head}class ${ownName} { constructor${writeParameters(rest, values)} }`;
    if (kind === "value" && (next === "parameter" || next === "result"))
        return `${head}function ${ownName}${writeSignature(rest, values, ":")};`;
    const type = writeType(rest, values);
    const declaration = kind === "type" ? `type ${ownName} = ${type};` : `const ${ownName}: ${type};`;
    return head ? `${declaration} ${head}${ownName};` : declaration;
}

function writeType(segments: readonly Segment[], values: string): string {
    const [segment, ...rest] = segments;
    if (!segment) return values;
    if (segment.kind === "constructorParameter") return `new ${writeSignature(segments, values, " =>")}`;
    if (segment.kind === "parameter" || segment.kind === "result") return writeSignature(segments, values, " =>");
    if (!("name" in segment)) return `${segment.kind === "awaited" ? "Promise" : "Array"}<${writeType(rest, values)}>`;
    const isMethod = rest[0]?.kind === "parameter" || rest[0]?.kind === "result";
    return `{ ${toPropertyName(segment.name)}${isMethod ? writeSignature(rest, values, ":") : `: ${writeType(rest, values)}`} }`;
}

function writeSignature(segments: readonly Segment[], values: string, separator: string): string {
    return isParameterSegment(segments[0])
        ? `${writeParameters(segments, values)}${separator} void`
        : `(${writeArguments(segments[0], [], 0).join(", ")})${separator} ${writeType(segments.slice(1), values)}`;
}

/** The first parameters, up to `count` or to the last selector. Those that select no call only fill their places. */
function writeArguments(segment: Segment, names: readonly string[], count: number): string[] {
    const selectors = "selectors" in segment ? segment.selectors : [];
    return Array.from({ length: Math.max(count, ...selectors.map(({ index }) => index + 1)) }, (_, at) => {
        const selector = selectors.find(({ index }) => index === at);
        return `${names[at] ?? `argument${at + 1}`}: ${selector ? JSON.stringify(selector.value) : "unknown"}`;
    });
}
function writeParameters([segment, ...rest]: readonly Segment[], values: string): string {
    const { index, node } = segment as Segment & { index: number };
    const real = ts.isParameter(node.parent)
        ? node.parent.parent.parameters.filter(each => !ts.parameterIsThisKeyword(each))
        : [];
    const names = Array.from({ length: index + 1 }, (_, at) =>
        real[at] && ts.isIdentifier(real[at].name) ? real[at].name.text : `argument${at + 1}`,
    );
    return `(${[...writeArguments(segment, names, index), `${names[index]}: ${writeType(rest, values)}`].join(", ")})`;
}
