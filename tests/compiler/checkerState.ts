// Every variable of upstream's `createTypeChecker` and every field of its links, by what an edit does to it.
// A throw in mid-check may leave any of them half done, so an interrupted side checker is dropped, and the language server's
// plain checker is never interrupted.

export const variables = {
    "Never changes, or follows from the options, whose change drops the checker": `
        Symbol Type Signature emptySymbols compilerOptions languageVersion moduleKind legacyDecorators
        useDefineForClassFields emitStandardClassFields allowSyntheticDefaultImports strictNullChecks strictFunctionTypes
        strictBindCallApply strictPropertyInitialization strictBuiltinIteratorReturn noImplicitAny noImplicitThis
        useUnknownInCatchVariables exactOptionalPropertyTypes noUncheckedSideEffectImports stableTypeOrdering
        canCollectSymbolAliasAccessabilityData isolatedModulesLikeFlagName checker checkBinaryExpression emitResolver
        nodeBuilder syntacticNodeBuilder evaluate resolveName resolveNameForSymbolSuggestion scanner arrayVariances
        suggestedExtensions maximumSuggestionCount asyncIterationTypesResolver syncIterationTypesResolver
        seenIntrinsicNames _jsxNamespace _jsxFactoryEntity`,
    "A type, symbol or signature that belongs to no file": `
        undefinedSymbol globalThisSymbol argumentsSymbol requireSymbol unknownSymbol resolvingSymbol anyType autoType
        wildcardType blockedStringType errorType unresolvedType nonInferrableAnyType intrinsicMarkerType unknownType
        undefinedType undefinedWideningType missingType undefinedOrMissingType optionalType nullType nullWideningType
        stringType numberType bigintType falseType regularFalseType trueType regularTrueType booleanType esSymbolType
        voidType neverType silentNeverType implicitNeverType unreachableNeverType nonPrimitiveType stringOrNumberType
        stringNumberSymbolType numberOrBigIntType templateConstraintType numericStringType restrictiveMapper
        permissiveMapper uniqueLiteralType uniqueLiteralMapper reportUnreliableMapper reportUnmeasurableMapper
        emptyObjectType emptyJsxObjectType emptyFreshJsxObjectType emptyTypeLiteralSymbol emptyTypeLiteralType
        unknownEmptyObjectType unknownUnionType emptyGenericType anyFunctionType noConstraintType circularConstraintType
        resolvingDefaultType markerSuperType markerSubType markerOtherType markerSuperTypeForCheck markerSubTypeForCheck
        noTypePredicate anySignature unknownSignature resolvingSignature silentNeverSignature enumNumberIndexInfo
        anyBaseTypeIndexInfo anyIterationTypes noIterationTypes silentNeverIterationTypes emptyStringType zeroType
        zeroBigIntType typeofType`,
    "From the files that declare for others, whose edit drops the checker": `
        globals amalgamatedDuplicates ambientModulesCache patternAmbientModules patternAmbientModuleAugmentations
        globalObjectType globalFunctionType globalCallableFunctionType globalNewableFunctionType globalArrayType
        globalReadonlyArrayType globalStringType globalNumberType globalBooleanType globalRegExpType globalThisType
        anyArrayType autoArrayType anyReadonlyArrayType deferredGlobal*`,
    "Keyed by the ids of types or by plain values. A forgotten type's id is never used again": `
        tupleTypes unionTypes unionOfUnionTypes intersectionTypes stringLiteralTypes numberLiteralTypes
        bigIntLiteralTypes indexedAccessTypes templateLiteralTypes stringMappingTypes substitutionTypes
        subtypeReductionCache decoratorContextOverrideTypeCache evolvingArrayTypes markerTypes unresolvedSymbols
        errorTypes iterationTypesCache reverseMappedCache reverseHomomorphicMappedCache subtypeRelation
        strictSubtypeRelation assignableRelation comparableRelation identityRelation`,
    "Counts ids or statistics, or matters only to errors, which nobody reads from a kept checker": `
        typeCount symbolCount totalInstantiationCount flowInvocationCount suggestionCount addLazyDiagnostic
        withinUnreachableCode reportedUnreachableNodes potentialThisCollisions potentialNewTargetCollisions
        potentialWeakMapSetCollisions potentialReflectCollisions potentialUnusedRenamedBindingElementsInTypes`,
    "A stack or a mode, which is back at its start when a question ends": `
        cancellationToken instantiationDepth inlineLevel currentNode varianceTypeParameter isInferencePartiallyBlocked
        apparentArgumentCount outofbandVarianceMarkerHandler flowLoopStart flowLoopCount flowLoopNodes flowLoopKeys
        flowLoopTypes sharedFlowCount sharedFlowNodes sharedFlowTypes contextualTypeCount contextualTypeNodes
        contextualTypes contextualIsCache contextualBindingPatterns inferenceContextCount inferenceContextNodes
        inferenceContexts activeTypeMappersCount activeTypeMappers activeTypeMappersCaches resolutionStart
        resolutionTargets resolutionResults resolutionPropertyNames inVarianceComputation awaitedTypeStack
        reverseExpandingFlags reverseMappedSourceStack reverseMappedTargetStack`,
    "Read only together with a variable that is reset": `
        lastFlowNodeReachable lastGetCombinedNodeFlagsResult lastGetCombinedModifierFlagsResult`,
    "Made only under an option with which no checker is kept": "fileIndexMap",
    "Reset by lifetime.ts": `
        nodeLinks symbolLinks mergedSymbols flowTypeCache lastFlowNode flowLoopCaches flowNodeReachable flowNodePostSuper
        cachedTypes enumLiteralTypes enumRelation undefinedProperties allPotentiallyUnusedIdentifiers diagnostics
        suggestionDiagnostics deferredDiagnosticsCallbacks flowAnalysisDisabled instantiationCount
        lastGetCombinedNodeFlagsNode lastGetCombinedModifierFlagsNode`,
};

export const linkFields = {
    "Follows from the owner's file and what that imports, and is forgotten with it": `
        resolvedSignature type checkFlags declarationRequiresScopeChange aliasTarget typeOnlyDeclaration
        typeOnlyExportStarName resolvedExports resolvedMembers target originatingImport typeOnlyExportStarMap
        isConstructorDeclaredProperty resolvedType writeType declaredType typeParameters lateSymbol resolvedSymbol nameType
        propertyType mappedType constraintType keyType syntheticOrigin containingType mapper deferralParent
        deferralConstituents deferralWriteConstituents containsArgumentsReference resolvedJSDocType tupleLabelDeclaration
        leftSpread rightSpread uniqueESSymbolType outerTypeParameters variances isDiscriminantProperty switchTypes
        effectsSignature flags parameterInitializerContainsUndefined immediateTarget jsxFlags jsxImplicitImportContainer
        jsxNamespace resolvedJsxElementAttributesType jsxFragmentType assertionExpressionType decoratorSignature
        isExhaustive contextFreeType enumMemberValue filteredIndexSymbolCache inferredClassSymbol`,
    "Keyed by the ids of types": "instantiations instantiationExpressionTypes",
    "Matters only to errors or emit": `
        isVisible referenced isReferenced capturedBlockScopeBindings nonExistentPropCheckCache typeParametersChecked
        exportsChecked deferredNodes isDeclarationWithCollidingName calculatedFlags requestedExternalEmitHelpers
        externalHelpersModule hasReportedStatementInAmbientContext potentialThisCollisions potentialNewTargetCollisions
        potentialWeakMapSetCollisions potentialReflectCollisions potentialUnusedRenamedBindingElementsInTypes`,
    "Set only while a question runs": "skipDirectInference fakeScopeForSignatureDeclaration",
    "A merge across files, whose edit drops the checker": "cjsExportMerged",
    "Reset by lifetime.ts":
        "accessibleChainCache extendedContainers extendedContainersByFile specifierCache serializedTypes",
};
