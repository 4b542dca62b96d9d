// What a side checker takes from another checker, and so need not work out.
// The origin checker takes what the plain one happens to know. That is a shortcut, because it would come to the same.
// The twin might not, so it always asks the origin checker. No answer then depends on earlier requests.
import ts from "typescript";
import type { SideRole } from "../origins/sideChecker.ts";
import { isFixedPrimitive } from "./callResults.ts";
import { computeNarrowing, findNarrowing } from "./initializers.ts";
import { getOverload, type Mode, type Overload } from "./overloads.ts";
import { getSettings } from "./programState.ts";
import { getPlainChecker, getSideChecker } from "./registry.ts";
import type { KnownResults, Narrowing } from "./requestState.ts";
import { runTagFilter } from "./tagFilters.ts";

export function getKnownResults(program: ts.Program, role: SideRole): KnownResults {
    const plain = getSettings(program).takesLongWay ? undefined : getPlainChecker(program);
    const getPlainOverload = (call: ts.Node, mode: Mode): Overload | undefined =>
        plain && getOverload(plain.overloads!, call, mode);
    const getOverloadWithPrimitiveResult = (call: ts.CallExpression): ts.Node | undefined => {
        const { target, declaration, resolvedReturnType } = plain?.scope.getNodeLinks(call).resolvedSignature ?? {};
        const isPrimitive = target?.typeParameters && resolvedReturnType && isFixedPrimitive(resolvedReturnType);
        return isPrimitive && getPlainOverload(call, undefined) === declaration ? declaration : undefined;
    };
    const getPlainNarrowing = (variable: ts.VariableDeclaration): Narrowing | undefined =>
        plain && findNarrowing(plain.scope, variable);
    if (role === "origin") {
        return {
            getNarrowing: getPlainNarrowing,
            getOverloadWithPrimitiveResult,
            getOverload(call, mode) {
                const overload = getPlainOverload(call, mode);
                return overload && { overload, triesOthers: false };
            },
            getTagOutcome: ({ key }) => plain?.overloads!.tagOutcomes.get(key),
            getVariances({ symbol }) {
                const variances = symbol && plain?.scope.getSymbolLinks(plain.scope.getMergedSymbol(symbol)).variances;
                return variances?.length ? variances : undefined;
            },
        };
    }
    return {
        getOverloadWithPrimitiveResult,
        getOverload(call, mode) {
            const overload = getPlainOverload(call, undefined) ?? resolveInOriginChecker(program, call);
            // In `paint("mine")` a closed parameter rejects the argument, but the call must go on as the real one does.
            // Where a list blocks inference, an earlier overload may fit in the twin alone.
            // That is not tried for a component, whose first overload is costly and mostly lacks a required prop.
            return overload && { overload, triesOthers: mode !== undefined && !ts.isJsxOpeningLikeElement(call) };
        },
        getNarrowing: variable =>
            getPlainNarrowing(variable) ?? computeNarrowing(getSideChecker(program, "origin").side.scope, variable),
        getTagOutcome: filter => runTagFilter(getSideChecker(program, "origin").side.scope, filter),
        getVariances: declaration => measureInOriginChecker(program, declaration),
    };
}

function measureInOriginChecker(program: ts.Program, declaration: ts.Declaration): number[] | undefined {
    const { scope } = getSideChecker(program, "origin").side;
    const symbol = scope.getMergedSymbol(declaration.symbol!);
    const type = scope.checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
    const isAlias = symbol.flags & ts.SymbolFlags.TypeAlias;
    const parameters = isAlias ? scope.getSymbolLinks(symbol).typeParameters : type.typeParameters;
    return parameters && scope.getVariancesWorker(symbol, parameters);
}

function resolveInOriginChecker(program: ts.Program, call: ts.CallLikeExpression): Overload | undefined {
    const { side, overloads } = getSideChecker(program, "origin");
    side.scope.checker.getResolvedSignature(call);
    return getOverload(overloads, call, undefined);
}
