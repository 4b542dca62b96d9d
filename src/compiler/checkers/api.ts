// The public API. Its origin checker serves no request, so it has no budget and stays the same for one program.
import ts from "typescript";
import type { CheckerObject } from "../../upstream/scopes.ts";
import { getOriginSet } from "../origins/originSets.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getProgramState } from "./programState.ts";

/** Supplied by the build. */
declare const forkVersion: string;

export const openUnionsVersion: string = forkVersion;

export function getOriginChecker(program: ts.Program): ts.TypeChecker {
    return (getProgramState(program).apiChecker ??= ts.createTypeChecker(program, "api"));
}

export function addCheckerApi(
    initialize: () => void,
    side: SideChecker | undefined,
    getScope: () => CheckerObject,
): () => void {
    return () => {
        getScope().checker.getOriginLiterals = type => (side ? getOriginLiterals(side, type) : []);
        initialize();
    };
}

function getOriginLiterals(side: SideChecker, type: ts.Type): ts.LiteralType[] {
    if (type.checker !== side.scope.checker) {
        throw new TypeError(
            "getOriginLiterals needs a type from the same checker: get the type from ts.getOriginChecker(program) too.",
        );
    }
    return getOriginSet(side, [type]).literals.map(literal => literal.type);
}
