// Values that a declaration has only in some calls, or only as a member of one type.
import ts from "typescript";
import type { ResolveCall } from "../checkers/overloads.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import type { SideTags } from "../suggest/sideTags.ts";
import { withSuggestedKeys, withSuggestions } from "../suggest/suggestedTypes.ts";
import type { Selector, SuggestTag } from "../suggest/tags.ts";

type ResolveMembers = (type: ts.ObjectType, declared: ts.Type, ...rest: unknown[]) => void;

/** In `setAttribute("role", …)`, the call gets a copy of the signature whose second parameter suggests roles. */
export function selectByArguments(stock: ResolveCall, side: SideChecker, sideTags: SideTags): ResolveCall {
    const { scope } = side;
    const isSelected = (
        { arguments: args }: ts.CallExpression | ts.NewExpression,
        { index, literal }: Selector,
    ): boolean => {
        const argument = args?.[index];
        const isConstant = argument && (ts.isLiteralExpression(argument) || ts.isEntityNameExpression(argument));
        const type = isConstant ? scope.getTypeOfExpression(argument) : undefined;
        return (
            !!type?.isLiteral() && type.value === (ts.isNumericLiteral(literal) ? Number(literal.text) : literal.text)
        );
    };
    const select = (call: ts.CallExpression | ts.NewExpression, signature: ts.Signature): ts.Signature => {
        const parameters = ts.sameMap(signature.parameters, parameter => {
            const tags = sideTags.getScopedTags(parameter).filter(({ match }) => match!.selectors.length);
            const selected = tags.filter(({ match }) => match!.selectors.every(selector => isSelected(call, selector)));
            return selected.length ? withTags(side, sideTags, parameter, selected) : parameter;
        });
        return parameters === signature.parameters
            ? signature
            : Object.assign(scope.cloneSignature(signature), { parameters });
    };
    return (call, signatures, ...rest) =>
        stock(
            call,
            ts.isCallOrNewExpression(call) ? ts.sameMap(signatures, each => select(call, each)) : signatures,
            ...rest,
        );
}

function withTags(side: SideChecker, sideTags: SideTags, symbol: ts.Symbol, tags: readonly SuggestTag[]): ts.Symbol {
    const { checker, createSymbolWithType } = side.scope;
    const type = withSuggestions(side, sideTags, checker.getTypeOfSymbol(symbol), tags);
    const copy = createSymbolWithType(symbol, type);
    if (symbol.flags & ts.SymbolFlags.Accessor) copy.links!.writeType = type;
    return copy;
}

/** A class or an interface gets its own copies of the inherited properties and the index signatures that have values. */
export function suggestForOwner(stock: ResolveMembers, side: SideChecker, sideTags: SideTags): ResolveMembers {
    const { scope } = side;
    return (type, declared, ...rest) => {
        stock(type, declared, ...rest);
        const tags = sideTags.getTagsOfOwner(declared.symbol);
        if (!tags.length) return;
        const members: ts.SymbolTable = new Map(type.members);
        for (const [name, member] of members) {
            const own = tags.filter(({ match }) => member.declarations?.some(node => node === match!.subject));
            if (own.length) members.set(name, withTags(side, sideTags, member, own));
        }
        const keyTags = tags.filter(({ match }) => match!.subject === match!.owner);
        const infos = withSuggestedKeys(side, sideTags, type.indexInfos!, keyTags);
        scope.setStructuredTypeMembers(type, members, type.callSignatures!, type.constructSignatures!, infos);
    };
}
