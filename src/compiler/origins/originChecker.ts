import ts from "typescript";
import type { CheckerObject } from "../../upstream/scopes.ts";
import { originRole, type Origins } from "./origins.ts";
import { getOriginSet } from "./originSets.ts";
import type { TagContext } from "../suggest/context.ts";

/** Supplied by the build. */
declare const forkVersion: string;

export const openUnionsVersion: string = forkVersion;

const checkers = new WeakMap<ts.Program, ts.TypeChecker>();
const states = new WeakMap<ts.TypeChecker, { origins: Origins; tags: TagContext | undefined }>();

export function getOriginChecker(program: ts.Program): ts.TypeChecker {
    let checker = checkers.get(program);
    if (!checker) checkers.set(program, (checker = ts.createTypeChecker(program, originRole)));
    return checker;
}

export function getOrigins(program: ts.Program): Origins {
    return states.get(getOriginChecker(program))!.origins;
}

export function getTagContext(originChecker: ts.TypeChecker): TagContext | undefined {
    return states.get(originChecker)?.tags;
}

/** A checker that was interrupted may hold half-resolved types. */
export function dropOriginChecker(program: ts.Program): void {
    checkers.delete(program);
}

export function addCheckerApi(
    initialize: () => void,
    origins: Origins | undefined,
    tags: TagContext | undefined,
    getScope: () => CheckerObject,
): () => void {
    return () => {
        const { checker } = getScope();
        checker.getOriginLiterals = type => {
            if (!origins) return [];
            if (type.checker !== checker)
                throw new TypeError(
                    "getOriginLiterals needs a type from the same checker: get the type from ts.getOriginChecker(program) too.",
                );
            return getOriginSet(origins, [type]).literals.map(literal => literal.type);
        };
        if (origins) states.set(checker, { origins, tags });
        initialize();
    };
}
