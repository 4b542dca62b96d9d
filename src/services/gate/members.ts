// Traces a property or parameter of the plain checker to the annotation that it has its type from.
import ts from "typescript";
import { fullGroup, type Ledger } from "../../compiler/checkers/facts.ts";
import { getLeaves, literalFlags } from "../../compiler/origins/openTypes.ts";
import { canSuggest, getHeritageTraits, getTraits, hasTag, Traits } from "./annotations.ts";
import { getCommonSource, type Source, type Trace, untraced, withoutSources } from "./lead.ts";
import { isEvolving, isGenericMappedType, mayHoldOpenType } from "./plainTypes.ts";
import { namesTypeParameter, seesTypeParameters } from "./typeParameters.ts";

/** Traces a declaration that has no annotation. */
export type TraceInferred = (declaration: ts.Declaration) => Trace[];

const giveUp: TraceInferred = () => [untraced];

export function traceProperty(ledger: Ledger, holder: ts.Type, name: string, traceInferred = giveUp): Trace[] {
    return getLeaves(holder).flatMap(leaf => {
        if (leaf.flags & ts.TypeFlags.InstantiableNonPrimitive) return [untraced];
        if (!(leaf.flags & ts.TypeFlags.Object)) return [];
        const { members, indexInfos } = leaf as ts.ObjectType;
        const property = members?.get(ts.escapeLeadingUnderscores(name));
        if (property) return traceSymbol(ledger, property, leaf, traceInferred);
        if (!members || isGenericMappedType(leaf)) return [untraced];
        // An index signature may have swallowed the property, and `any` may be all that is left of its type.
        const maySuggest = ({ type }: ts.IndexInfo): boolean =>
            !!(type.flags & ts.InternalTypeFlags.AnyOrUnknown) || mayHoldOpenType(ledger, type);
        const applicable =
            indexInfos?.filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.Number) || /^\d/.test(name)) ?? [];
        return applicable.map(info => (maySuggest(info) ? untraced : { traits: Traits.none }));
    });
}

export function traceSymbol(ledger: Ledger, symbol: ts.Symbol, holder?: ts.Type, traceInferred = giveUp): Trace[] {
    if (hasTag(ledger, symbol.declarations)) return [untraced];
    const { type } = ledger.scope.getSymbolLinks(symbol);
    const annotation = getAnnotation(symbol);
    const traits = annotation ? getTraits(ledger, [annotation]) : Traits.none;
    const traces = traceAnnotation(ledger, symbol, traits, holder, traceInferred);
    if (!type || mayHoldOpenType(ledger, type) || isEvolving(symbol, type) || traits & Traits.tagged) return traces;
    // It suggests nothing itself, but what is written inside it may start from its declaration.
    const hasLiterals = getLeaves(type).some(leaf => leaf.flags & literalFlags);
    return [{ traits: hasLiterals ? Traits.literals : Traits.none, source: getCommonSource(traces) }];
}

function traceAnnotation(
    ledger: Ledger,
    symbol: ts.Symbol,
    traits: number,
    holder: ts.Type | undefined,
    traceInferred: TraceInferred,
): Trace[] {
    const { containingType, mappedType, syntheticOrigin } = ledger.scope.getSymbolLinks(symbol);
    if (containingType) return traceProperty(ledger, containingType, symbol.name, traceInferred);
    if (mappedType)
        return syntheticOrigin && copiesValues(ledger, mappedType)
            ? traceSymbol(ledger, syntheticOrigin, undefined, traceInferred)
            : [untraced];
    const declaration = symbol.declarations?.length === 1 ? symbol.valueDeclaration : undefined;
    if (!declaration || mayBeMerged(ledger, ts.isParameter(declaration) ? declaration.parent : declaration))
        return [untraced];
    // The closed union may take another branch than the wide type did.
    if (ts.findAncestor(declaration, ts.isConditionalTypeNode)) return [untraced];
    const annotation = getAnnotation(symbol);
    if (!annotation) return traceInferred(declaration);
    // `getTraits` looks neither inside a type operator nor inside an object type.
    const isGeneric =
        traits & Traits.generic || (seesTypeParameters(annotation) && namesTypeParameter(ledger, annotation));
    if (!isGeneric) return [{ traits, source: { declaration } }];
    const made = holder && describeHolder(holder);
    if (!made) return [{ traits }];
    const heritage = getHeritageTraits(ledger, holder);
    return [{ traits: (traits & ~Traits.generic) | heritage, source: { declaration, ...made } }];
}

function getAnnotation({ valueDeclaration }: ts.Symbol): ts.TypeNode | undefined {
    return valueDeclaration && !ts.isFunctionLike(valueDeclaration)
        ? ts.getEffectiveTypeAnnotationNode(valueDeclaration)
        : undefined;
}

/** For a type that every checker can make from declarations alone: `Props`, or `Props<Theme>`. */
function describeHolder(type: ts.Type): Omit<Source, "declaration"> | undefined {
    const holder = getClassOrInterface(type);
    const given = (type as ts.TypeReference).resolvedTypeArguments ?? [];
    const typeArguments = getTypeParameters(type).map((_, index) => {
        const argument = given[index];
        return argument && !getTypeParameters(argument).length ? getClassOrInterface(argument) : undefined;
    });
    return holder && typeArguments.every(node => node !== undefined) ? { holder, typeArguments } : undefined;
}

function getDeclaredType(type: ts.Type): ts.Type {
    return ts.getObjectFlags(type) & ts.ObjectFlags.Reference ? (type as ts.TypeReference).target : type;
}

function getTypeParameters(type: ts.Type): readonly ts.Type[] {
    return (getDeclaredType(type) as ts.InterfaceType).typeParameters ?? [];
}

function getClassOrInterface(type: ts.Type): ts.Node | undefined {
    const declarations = getDeclaredType(type).isClassOrInterface() ? type.symbol.declarations : undefined;
    return declarations?.find(node => ts.isInterfaceDeclaration(node) || ts.isClassLike(node));
}

/** `Partial`, `Pick` and their like: each property has the type of the one that it was made from. */
function copiesValues({ program }: Ledger, mappedType: ts.Type): boolean {
    const node = mappedType.symbol.declarations?.[0];
    if (!node || !ts.isMappedTypeNode(node) || node.nameType || !node.type || !ts.isIndexedAccessTypeNode(node.type))
        return false;
    if (program.isSourceFileDefaultLibrary(node.getSourceFile())) return true;
    const { name, constraint } = node.typeParameter;
    return (
        node.type.indexType.getText() === name.text &&
        constraint?.getText() === `keyof ${node.type.objectType.getText()}`
    );
}

/** Whether the declaration may stand for another, whose suggestions differ from its own. */
export function mayBeMerged(ledger: Ledger, declaration: ts.Node): boolean {
    const group = new Set([declaration]);
    for (const member of group) {
        for (const other of ledger.lookalikes.get(member) ?? []) group.add(other);
        if (group.size > fullGroup) return true;
    }
    group.delete(declaration);
    return [...group].some(other => mayDeclareSuggestions(ledger, other));
}

function mayDeclareSuggestions(ledger: Ledger, declaration: ts.Node): boolean {
    const parts = ts.isFunctionLike(declaration) ? [declaration, ...declaration.parameters] : [declaration];
    return parts.some(part => {
        const annotation = ts.isFunctionLike(part)
            ? ts.getEffectiveReturnTypeNode(part)
            : ts.getEffectiveTypeAnnotationNode(part);
        if (hasTag(ledger, [part])) return true;
        if (annotation) return canSuggest(getTraits(ledger, [annotation]));
        const value = ts.isPropertyAssignment(part) ? part.initializer : undefined;
        return !ts.isFunctionLike(part) && !(value && ts.isLiteralExpression(value));
    });
}

/** Traces the parameter that takes the argument with this index. */
export function traceParameter(ledger: Ledger, signature: ts.Signature, index: number): Trace[] {
    const last = signature.parameters.length - 1;
    const rest = signature.parameters[last]?.valueDeclaration;
    const isRest =
        index >= last && !!rest && (ts.isParameter(rest) || ts.isJSDocParameterTag(rest)) && ts.isRestParameter(rest);
    const parameter = signature.parameters[isRest ? last : index];
    if (signature.compositeSignatures) return [untraced];
    const traces = parameter ? traceSymbol(ledger, parameter) : [];
    const annotation = isRest ? getAnnotation(parameter) : undefined;
    const isPlainArray = annotation && ts.isArrayTypeNode(annotation) && ts.isParameter(rest!);
    return isRest && !isPlainArray ? withoutSources(traces) : traces;
}
