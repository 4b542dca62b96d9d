/**
 * Names from inside upstream's closures. The patcher reads these interfaces, finds each member where the hook sits,
 * and fails the build if one has gone. A property that is not `readonly` can be assigned.
 */
import type ts from "typescript";

type Types = readonly ts.Type[];
type Alias = [aliasSymbol?: ts.Symbol, aliasTypeArguments?: Types];

export interface CheckerObject {
    readonly checker: ts.TypeChecker;
}

/** The caches that a checker must clear before it serves another program, and what such a checker's shortcuts use. */
export interface LifetimeScope {
    host: ts.Program;
    /** Sparse arrays, by id. */
    readonly nodeLinks: Partial<Record<number, ts.NodeLinks>>;
    readonly symbolLinks: Partial<Record<number, ts.SymbolLinks>>;
    readonly mergedSymbols: Partial<Record<number, ts.Symbol>>;
    flowAnalysisDisabled: boolean;
    instantiationCount: number;
    lastGetCombinedNodeFlagsNode: ts.Node | undefined;
    lastGetCombinedModifierFlagsNode: ts.Node | undefined;
    flowTypeCache: object | undefined;
    lastFlowNode: object | undefined;
    readonly flowLoopCaches: object[];
    readonly flowNodeReachable: boolean[];
    readonly flowNodePostSuper: boolean[];
    readonly cachedTypes: Map<string, ts.Type>;
    readonly enumLiteralTypes: Map<string, ts.Type>;
    readonly enumRelation: Map<string, number>;
    readonly undefinedProperties: ts.SymbolTable;
    readonly allPotentiallyUnusedIdentifiers: Map<ts.Path, ts.Node[]>;
    diagnostics: object;
    suggestionDiagnostics: object;
    deferredDiagnosticsCallbacks: (() => void)[];

    getNodeLinks(this: void, node: ts.Node): ts.NodeLinks;
    getSymbolLinks(this: void, symbol: ts.Symbol): ts.SymbolLinks;
    getJsxNamespaceAt(this: void, location: ts.Node): ts.Symbol | undefined;

    readonly strictNullChecks: boolean;
    getPropertiesOfType(this: void, type: ts.Type): ts.Symbol[];
    getPropertyOfUnionOrIntersectionType(
        this: void,
        type: ts.Type,
        name: ts.__String,
        skipsMembersOfObject: boolean,
    ): ts.Symbol | undefined;
}

/** What the plan uses of the plain checker. None of it resolves anything that stock has not. */
export interface PlainScope {
    readonly checker: ts.TypeChecker;

    getNodeLinks(this: void, node: ts.Node): ts.NodeLinks;
    getSymbolLinks(this: void, symbol: ts.Symbol): ts.SymbolLinks;
    getMergedSymbol(this: void, symbol: ts.Symbol): ts.Symbol;
    readonly cachedTypes: ReadonlyMap<string, ts.Type>;
    readonly stringLiteralTypes: ReadonlyMap<string, ts.Type>;
    readonly numberLiteralTypes: ReadonlyMap<number, ts.Type>;
    /** Only after stock has listed the intrinsic elements. */
    getJsxType(this: void, name: string, location: ts.Node): ts.Type;
}

/** What the printing of aliases uses of `createNodeBuilder`. */
export interface NodeBuilderScope {
    isTypeSymbolAccessible(this: void, symbol: ts.Symbol, from: ts.Node | undefined): boolean;
    mapToTypeNodes(this: void, types: Types, context: ts.NodeBuilderContext): ts.TypeNode[] | undefined;
    symbolToTypeNode(
        this: void,
        symbol: ts.Symbol,
        context: ts.NodeBuilderContext,
        meaning: ts.SymbolFlags,
        typeArguments: readonly ts.TypeNode[] | undefined,
    ): ts.TypeNode;
}

/** What the narrowing by an initializer uses of `getFlowTypeOfReference`. */
export interface InitializerScope {
    readonly reference: ts.Node;
    readonly declaredType: ts.Type;
    isMatchingReference(this: void, source: ts.Node, target: ts.Node): boolean;
    isReachableFlowNode(this: void, flow: object): boolean;
}

export interface OverloadScope {
    readonly apparentArgumentCount: number | undefined;
    readonly isInferencePartiallyBlocked: boolean;
    readonly subtypeRelation: object;
    getNodeLinks(this: void, node: ts.Node): ts.NodeLinks;
}

/** What the side checkers use of `createTypeChecker`. */
export interface CheckerScope {
    readonly host: ts.Program;
    readonly checker: ts.TypeChecker;
    readonly cancellationToken: ts.CancellationToken | undefined;
    instantiationCount: number;
    instantiationDepth: number;

    readonly anyType: ts.Type;
    readonly unknownType: ts.Type;
    readonly stringType: ts.Type;
    readonly numberType: ts.Type;
    readonly stringOrNumberType: ts.Type;
    readonly emptyStringType: ts.Type;
    readonly emptyTypeLiteralType: ts.Type;
    readonly zeroType: ts.Type;
    readonly zeroBigIntType: ts.Type;

    createType(this: void, flags: ts.TypeFlags): ts.Type;
    createTypeReference(this: void, target: ts.GenericType, typeArguments: Types): ts.Type;
    createIntersectionType(this: void, types: Types, objectFlags: ts.ObjectFlags, ...alias: Alias): ts.Type;
    createOriginUnionOrIntersectionType(this: void, flags: ts.TypeFlags, types: Types): ts.Type;
    createIndexInfo(
        this: void,
        keyType: ts.Type,
        type: ts.Type,
        isReadonly: boolean,
        declaration?: ts.IndexSignatureDeclaration,
    ): ts.IndexInfo;
    createTypeMapper(this: void, sources: Types, targets: Types): ts.TypeMapper;
    combineTypeMappers(this: void, first: ts.TypeMapper | undefined, second: ts.TypeMapper): ts.TypeMapper;

    getTypeListId(this: void, types: Types | undefined): string;
    getAliasId(this: void, ...alias: Alias): string;
    getNodeLinks(this: void, node: ts.Node): ts.NodeLinks;
    getSymbolLinks(this: void, symbol: ts.Symbol): ts.SymbolLinks;
    getTypeFromTypeNode(this: void, node: ts.TypeNode): ts.Type;
    resolveEntityName(
        this: void,
        name: ts.EntityName,
        meaning: ts.SymbolFlags,
        ignoreErrors: boolean,
        dontResolveAlias?: boolean,
    ): ts.Symbol | undefined;
    getTypeOfExpression(this: void, node: ts.Expression): ts.Type;
    getTypeOfInitializer(this: void, node: ts.Expression): ts.Type;
    getAssignmentReducedType(this: void, declared: ts.Type, assigned: ts.Type): ts.Type;
    getSymbolForExpression(this: void, node: ts.Expression): ts.Symbol | undefined;
    getSwitchClauseTypes(this: void, node: ts.SwitchStatement): Types;
    getBaseConstraintOfType(this: void, type: ts.Type): ts.Type | undefined;
    getConstraintOfTypeParameter(this: void, parameter: ts.TypeParameter): ts.Type | undefined;
    getModifiersTypeFromMappedType(this: void, type: ts.Type): ts.Type;
    getRegularTypeOfLiteralType(this: void, type: ts.Type): ts.Type;
    convertAutoToAny(this: void, type: ts.Type): ts.Type;
    getStringLiteralType(this: void, value: string): ts.StringLiteralType;
    getTemplateStringForType(this: void, type: ts.Type): string | undefined;
    getLiteralTypeFromProperty(this: void, property: ts.Symbol, include: ts.TypeFlags): ts.Type;

    getUnionType(
        this: void,
        types: Types,
        reduction?: ts.UnionReduction,
        aliasSymbol?: ts.Symbol,
        aliasTypeArguments?: Types,
        origin?: ts.Type,
    ): ts.Type;
    getUnionTypeFromSortedList(
        this: void,
        types: Types,
        objectFlags: ts.ObjectFlags,
        aliasSymbol?: ts.Symbol,
        aliasTypeArguments?: Types,
        origin?: ts.Type,
    ): ts.Type;
    getIntersectionType(this: void, types: Types, flags?: ts.IntersectionFlags, ...alias: Alias): ts.Type;
    getIndexType(this: void, type: ts.Type, indexFlags?: number): ts.Type;
    getIndexedAccessTypeOrUndefined(
        this: void,
        objectType: ts.Type,
        indexType: ts.Type,
        accessFlags?: number,
        node?: ts.Node,
        ...alias: Alias
    ): ts.Type | undefined;
    getTemplateLiteralType(this: void, texts: readonly string[], types: Types): ts.Type;
    getStringMappingType(this: void, symbol: ts.Symbol, type: ts.Type): ts.Type;
    getOrCreateSubstitutionType(this: void, baseType: ts.Type, constraint: ts.Type): ts.Type;
    getConditionalType(
        this: void,
        root: ts.ConditionalRoot,
        mapper: ts.TypeMapper | undefined,
        forConstraint: boolean,
        ...alias: Alias
    ): ts.Type;
    getConditionalTypeInstantiation(
        this: void,
        type: ts.ConditionalType,
        mapper: ts.TypeMapper,
        forConstraint: boolean,
        ...alias: Alias
    ): ts.Type;
    getObjectTypeInstantiation(this: void, type: ts.Type, mapper: ts.TypeMapper, ...alias: Alias): ts.Type;
    substituteIndexedMappedType(this: void, objectType: ts.Type, index: ts.Type): ts.Type;

    getTypeWithThisArgument(this: void, type: ts.Type, thisArgument: ts.Type): ts.Type;
    getTypeAliasInstantiation(this: void, alias: ts.Symbol, typeArguments: Types): ts.Type;
    createInferenceContext(this: void, parameters: Types, signature: undefined, flags: number): ts.InferenceContext;
    inferTypes(this: void, inferences: ts.InferenceContext["inferences"], source: ts.Type, target: ts.Type): void;
    createAnonymousType(
        this: void,
        symbol: undefined,
        members: ts.SymbolTable,
        callSignatures: readonly ts.Signature[],
        constructSignatures: readonly ts.Signature[],
        indexInfos: readonly ts.IndexInfo[],
    ): ts.Type;
    resolveStructuredTypeMembers(this: void, type: ts.Type): ts.ObjectType;
    hasBaseType(this: void, type: ts.Type, base: ts.Type): boolean;
    getVariancesWorker(this: void, symbol: ts.Symbol, typeParameters: Types): number[];
    isGenericMappedType(this: void, type: ts.Type): boolean;

    createSymbolWithType(this: void, symbol: ts.Symbol, type: ts.Type | undefined): ts.Symbol;
    cloneSignature(this: void, signature: ts.Signature): ts.Signature;
    setStructuredTypeMembers(
        this: void,
        type: ts.Type,
        members: ts.SymbolTable,
        callSignatures: readonly ts.Signature[],
        constructSignatures: readonly ts.Signature[],
        indexInfos: readonly ts.IndexInfo[],
    ): void;
    resolveExternalModuleName(
        this: void,
        location: ts.Node,
        name: ts.Expression,
        ignoreErrors: boolean,
    ): ts.Symbol | undefined;
    tryFindAmbientModule(this: void, name: string, withAugmentations: boolean): ts.Symbol | undefined;
    getMergedSymbol(this: void, symbol: ts.Symbol): ts.Symbol;
    isErrorType(this: void, type: ts.Type): boolean;
    getJsxType(this: void, name: string, location: ts.Node): ts.Type;
    runWithoutResolvedSignatureCaching<T>(this: void, node: ts.Node, action: () => T): T;

    prependTypeMapping(this: void, source: ts.Type, target: ts.Type, mapper: ts.TypeMapper): ts.TypeMapper;
    isTypeParameterPossiblyReferenced(this: void, parameter: ts.Type, node: ts.Node): boolean;
    getMinTypeArgumentCount(this: void, parameters: Types): number;
    fillMissingTypeArguments(
        this: void,
        typeArguments: Types | undefined,
        parameters: Types,
        minCount: number,
        isJavaScript: boolean,
    ): Types;
    getMappedType(this: void, type: ts.Type, mapper: ts.TypeMapper): ts.Type;
    instantiateType(this: void, type: ts.Type, mapper: ts.TypeMapper | undefined): ts.Type;
    couldContainTypeVariables(this: void, type: ts.Type): boolean;
    containsType(this: void, types: Types, type: ts.Type): boolean;
    filterType(this: void, type: ts.Type, test: (member: ts.Type) => boolean): ts.Type;
    mapType(this: void, type: ts.Type, map: (member: ts.Type) => ts.Type): ts.Type;
    isPatternLiteralType(this: void, type: ts.Type): boolean;
    isTypeMatchedByTemplateLiteralOrStringMapping(this: void, type: ts.Type, pattern: ts.Type): boolean;
}

/** What `@suggest` uses of `createTypeChecker`, in `tsc` too. */
export interface TagCheckerScope {
    /** The program, which changes where the checker is kept across an edit. */
    readonly host: ts.Program;
    readonly checker: ts.TypeChecker;
    readonly cancellationToken: ts.CancellationToken | undefined;
    readonly diagnostics: { add(diagnostic: ts.Diagnostic): void };
    checkSourceElement(this: void, node: ts.Node): void;
    getTypeFromTypeNode(this: void, node: ts.TypeNode): ts.Type;
    getSymbolOfDeclaration(this: void, node: ts.Node): ts.Symbol | undefined;
    getWriteTypeOfSymbol(this: void, symbol: ts.Symbol): ts.Type;
    isErrorType(this: void, type: ts.Type): boolean;
    resolveEntityName(
        this: void,
        name: ts.EntityName,
        meaning: ts.SymbolFlags,
        ignoreErrors?: boolean,
        dontResolveAlias?: boolean,
        location?: ts.Node,
    ): ts.Symbol | undefined;
}

export interface ParserState {
    hasDeprecatedTag: boolean;
}

/** What `@suggest` uses of the JSDoc parser. */
export interface ParserScope {
    readonly scanner: ts.Scanner;
    readonly sourceText: string;
    identifiers: Map<string, string>;
    readonly parseDiagnostics: readonly ts.Diagnostic[];
    token(this: void): ts.SyntaxKind;
    nextToken(this: void): ts.SyntaxKind;
    nextTokenJSDoc(this: void): ts.SyntaxKind;
    lookAhead<T>(this: void, action: () => T): T;
    tryParse<T>(this: void, action: () => T): T;
    parseJSDocTypeExpression(this: void): ts.JSDocTypeExpression;
    parseJSDocIdentifierName(this: void): ts.Identifier;
    createQualifiedName(this: void, left: ts.EntityName, right: ts.Identifier): ts.QualifiedName;
}

/** What `@suggest` uses of the declaration transformer. */
export interface DeclarationScope {
    readonly options: ts.CompilerOptions;
    readonly resolver: {
        isEntityNameVisible(name: ts.EntityName, location: ts.Node): ts.SymbolVisibilityResult;
    };
    readonly lateStatementReplacementMap: ReadonlyMap<number, unknown>;
    handleSymbolAccessibilityError(this: void, result: ts.SymbolVisibilityResult): boolean;
}

/** What requests use of `createLanguageService`. */
export interface ServiceScope {
    readonly host: ts.LanguageServiceHost & { readonly projectService?: ts.server.ProjectService };
    program: ts.Program;
    readonly cancellationToken: ts.CancellationToken;
    synchronizeHostData: () => void;
    getValidSourceFile(this: void, fileName: string): ts.SourceFile;
    getNodeForQuickInfo(this: void, node: ts.Node): ts.Node;
}
