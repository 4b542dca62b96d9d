import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";

/** Where each request is worth asking, by its name in `answers.ts`. */
export function getPositionsToAsk(file: ts.SourceFile): Record<"list" | "hover" | "signature help", number[]> {
    const strings = findAll(file, ts.isStringLiteralLike).map(literal => literal.getStart(file) + 1);
    const members = findAll(file, ts.isPropertyAccessExpression).map(access => access.name.getStart(file));
    const names = findAll(file, ts.isIdentifier).map(name => name.getStart(file));
    const argumentLists = findAll(file, ts.isCallOrNewExpression).flatMap(call => call.arguments?.pos ?? []);
    return { "list": [...strings, ...members], "hover": [...names, ...strings], "signature help": argumentLists };
}
