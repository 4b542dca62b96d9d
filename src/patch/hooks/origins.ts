import type { Hook } from "./hook.ts";
import { checker, flow, flowUnions, side, valueUnions } from "./places.ts";

/** Most hooks act in the origin checker alone. */
const origin = { within: checker, when: ["originChecker"] } as const;

const setUp: readonly Hook[] = [
    {
        why: "A long chain of aliases must not overflow the stack.",
        ...side,
        wrap: "getDeclaredTypeOfTypeAlias",
        with: "compiler/origins/aliasChains.resolveChainsFromTheirStart",
    },
    {
        why: "Work that only the plain checker's signature help needs.",
        ...side,
        within: `${checker}/createSignatureForJSXIntrinsic`,
        swap: "nodeBuilder",
        times: 2,
        with: "compiler/rules/jsx.skipTypeNames",
    },
    {
        why: 'Origin work never causes a "too complex" or "excessively deep" error.',
        ...origin,
        wrap: "error",
        with: "compiler/origins/speculation.muteLimitErrors",
    },
];

const objectKeys: readonly Hook[] = [
    {
        why: "The variable of a `for…in` loop suggests the object's keys.",
        ...origin,
        wrap: "getTypeForVariableLikeDeclaration",
        with: "compiler/rules/objectKeys.suggestKeysInLoop",
    },
    ...["checkCallExpression", "getQuickTypeOfExpression"].map(wrap => ({
        why: "So do the results of `Object.keys` and `Object.entries`. Upstream has two ways to a call's type.",
        ...origin,
        wrap,
        with: "compiler/rules/objectKeys.suggestKeysInCall",
    })),
];

const identity: readonly Hook[] = [
    {
        why: "Every relation normalizes both sides here, then compares and caches by identity.",
        ...origin,
        wrap: "getNormalizedType",
        with: "compiler/origins/identity.relatePlainForms",
    },
    {
        why: "Control flow picks its union reduction by identity.",
        ...origin,
        wrap: "isTypeSubsetOf",
        with: "compiler/origins/identity.testPlainForms",
    },
    {
        why: "A union's members stay in the order of their plain forms.",
        ...origin,
        wrap: "getUnionTypeFromSortedList",
        with: "compiler/origins/identity.recordPlainMembers",
    },
    ...["createTypeReference", "getObjectTypeInstantiation"].map((name): Hook => ({
        why: "That order is the order in which types are made.",
        ...origin,
        wrap: name,
        with: "compiler/origins/identity.makePlainFormAtOnce",
    })),
    {
        why: "This is a binary search in that order.",
        ...origin,
        wrap: "containsType",
        with: "compiler/origins/identity.searchPlainMembers",
    },
    {
        why: "Distribution tells an unchanged member by identity.",
        ...origin,
        within: `${checker}/mapTypeWithAlias`,
        swap: "mapType",
        times: 1,
        with: "compiler/origins/identity.keepUnchangedUnion",
    },
    {
        why: "A conditional type's true branch knows the checked type by identity.",
        ...origin,
        wrap: "getImpliedConstraint",
        with: "compiler/origins/identity.implyForPlainForm",
    },
    {
        why: "An open `string` is `string`, and index signatures are found by key type.",
        ...origin,
        compare: ["stringType", "numberType", "numericStringType", ".keyType"],
        times: 19,
        with: "compiler/origins/plainForms.getPlainForm",
    },
];

const carrying: readonly Hook[] = [
    {
        why: "A union of functions with like signatures keeps the first one's parameters.",
        ...origin,
        wrap: "createUnionSignature",
        with: "compiler/rules/unionSignatures.mergeParameters",
    },
    {
        why: "Reduction drops the literals here; hand them to the wide type that absorbed them.",
        ...origin,
        wrap: "getUnionTypeWorker",
        with: "compiler/rules/unions.keepAbsorbed",
    },
    {
        why: "Which of two like objects a union keeps must not depend on earlier requests.",
        within: checker,
        wrap: "removeSubtypes",
        with: "compiler/checkers/subtypes.keepFirstDeclared",
        given: ["checkerRole"],
    },
    {
        why: "Only the syntax has the order and the doc comments.",
        ...origin,
        within: `${checker}/getTypeFromUnionTypeNode`,
        swap: "getUnionType",
        times: 1,
        with: "compiler/rules/writtenUnions.recordWrittenUnion",
        given: ["node"],
    },
    {
        why: "The same for a union that a type argument opens.",
        ...origin,
        wrap: "instantiateTypeWorker",
        with: "compiler/rules/writtenUnions.recordInstantiatedUnion",
    },
    ...["instantiateTypeWorker", "getIndexedAccessTypeOrUndefined"].map((name): Hook => ({
        why: "These make a union type too, so the literal of a constant counts in it.",
        ...side,
        within: `${checker}/${name}`,
        swap: "getUnionType",
        times: 1,
        with: "compiler/rules/constants.absorbConstants",
    })),
    {
        why: "The same for a union that is a type argument.",
        ...origin,
        wrap: "getTypeFromTypeAliasReference",
        with: "compiler/rules/typeArguments.keepArgumentOrder",
    },
    ...Object.entries(valueUnions).map(([name, times]): Hook => ({
        why: "A literal that merely appears in an expression is no suggestion.",
        ...origin,
        within: `${checker}/${name}`,
        swap: "getUnionType",
        times,
        with: "compiler/rules/unions.absorbVocabulariesOnly",
    })),
    {
        why: "The compiler makes a literal for the length of a tuple.",
        ...side,
        wrap: "createUnionOrIntersectionProperty",
        with: "compiler/rules/tupleLengths.forgetTupleLengths",
    },
    {
        why: "Two forms of `string` must meet as one.",
        ...origin,
        wrap: "getIntersectionType",
        with: "compiler/rules/intersections.keepOperandOrigins",
    },
    {
        why: "Upstream skips instantiation for `string`.",
        ...origin,
        wrap: "couldContainTypeVariables",
        with: "compiler/rules/instantiation.seeGenericInputs",
    },
    {
        why: "What a wide type absorbed may be generic.",
        ...origin,
        wrap: "instantiateTypeWorker",
        with: "compiler/rules/instantiation.instantiateInputs",
    },
    ...["getCommonSupertype", "getCommonSubtype"].map((name): Hook => ({
        why: "Inference keeps one of several equal candidates.",
        ...origin,
        wrap: name,
        with: "compiler/rules/inference.mergeCandidates",
    })),
    {
        why: "`${Open}` is plain `string` or a pattern to upstream.",
        ...origin,
        wrap: "getTemplateLiteralType",
        with: "compiler/rules/templates.multiplyPlaceholders",
    },
    {
        why: "Only the syntax has the order of a union that is written as a placeholder.",
        ...origin,
        within: `${checker}/getTypeFromTemplateTypeNode`,
        swap: "getTemplateLiteralType",
        times: 1,
        with: "compiler/rules/templates.keepPlaceholderOrder",
        given: ["node"],
    },
    {
        why: "`Uppercase<Open>` is `Uppercase<string>` to upstream.",
        ...origin,
        wrap: "getStringMappingType",
        with: "compiler/rules/templates.mapLiterals",
    },
    {
        why: "`Exclude<Open, X>` must filter the literals.",
        ...origin,
        wrap: "getConditionalType",
        with: "compiler/rules/conditionals.testEachLiteral",
    },
    {
        why: "Tail recursion goes around that hook.",
        ...origin,
        within: `${checker}/getConditionalType`,
        wrap: "canTailRecurse",
        with: "compiler/rules/conditionals.leaveLoopForOpenTypes",
    },
    {
        why: "An open key selects the index signature alone.",
        ...origin,
        wrap: "getIndexedAccessTypeOrUndefined",
        with: "compiler/rules/indexedAccess.indexByEachKey",
    },
    {
        why: "A mapped type gives its index signature the plain key type.",
        ...origin,
        within: `${checker}/addMemberForKeyTypeWorker`,
        swap: "createIndexInfo",
        times: 1,
        with: "compiler/rules/keys.keepMappedKey",
        given: ["propNameType"],
    },
    {
        why: "Its value type is computed once, from the open key.",
        ...origin,
        within: `${checker}/addMemberForKeyTypeWorker`,
        swap: "appendTypeMapping",
        times: 1,
        with: "compiler/rules/keys.approximateMappedKey",
    },
    {
        why: "A rest binding cannot take a key out of an index signature.",
        ...origin,
        within: `${checker}/getRestType`,
        swap: "getIndexInfosOfType",
        times: 1,
        with: "compiler/rules/keys.approximateRestKeys",
    },
    {
        why: "Two signatures with one key type become one.",
        ...origin,
        wrap: "appendIndexInfo",
        with: "compiler/rules/keys.mergeKeys",
    },
    {
        why: "`keyof` replaces a `string` key.",
        ...origin,
        within: `${checker}/getLiteralTypeFromProperties`,
        swap: "stringOrNumberType",
        times: 1,
        with: "compiler/rules/keys.keepStringKey",
        given: ["info"],
    },
    {
        why: "That key absorbs the names of the properties.",
        ...origin,
        within: `${checker}/getLiteralTypeFromProperties`,
        swap: "getUnionType",
        times: 1,
        with: "compiler/rules/keys.pointToKeys",
        given: ["type"],
    },
    {
        why: "`keyof` a mapped type replaces a `string` key too.",
        ...origin,
        within: `${checker}/getIndexTypeForMappedType`,
        swap: "stringOrNumberType",
        times: 1,
        with: "compiler/rules/keys.keepStringKey",
        given: ["propNameType"],
    },
];

const anyAndUnknown: readonly Hook[] = [
    ...[
        "checkPropertyAccessExpressionOrQualifiedName",
        "getIndexedAccessTypeOrUndefined",
        "getBindingElementTypeFromParentType",
        "checkIteratedTypeOrElementType",
    ].map((name): Hook => ({
        why: "A part of `any` is that very `any`.",
        ...origin,
        wrap: name,
        with: "compiler/rules/anyAndUnknown.forgetOwnersLiterals",
    })),
    {
        why: "Control flow loses the literals of an `unknown`.",
        ...origin,
        wrap: "getFlowTypeOfReference",
        with: "compiler/rules/anyAndUnknown.keepLiteralsOfUnknown",
    },
];

const narrowing: readonly Hook[] = [
    {
        why: "The false branch of `===` rules a literal out.",
        ...origin,
        within: flow,
        wrap: "narrowTypeByEquality",
        with: "compiler/rules/narrowing.narrowByEquality",
    },
    {
        why: "So does `default`.",
        ...origin,
        within: flow,
        wrap: "narrowTypeBySwitchOnDiscriminant",
        with: "compiler/rules/narrowing.narrowBySwitch",
    },
    {
        why: 'A truthy value is not `""` or `0`.',
        ...origin,
        wrap: "getTypeWithFacts",
        with: "compiler/rules/narrowing.narrowByTruthiness",
    },
    {
        why: "`typeof` replaces `any` and `unknown` with a plain type.",
        ...origin,
        within: flow,
        wrap: "narrowTypeByTypeName",
        with: "compiler/rules/narrowing.narrowByTypeof",
    },
    {
        why: "A type guard keeps one of two equal types.",
        ...origin,
        within: flow,
        wrap: "getNarrowedTypeWorker",
        with: "compiler/rules/narrowing.narrowByCandidate",
    },
    {
        why: "A join brings literals back, and must not absorb those that were only compared with.",
        ...origin,
        within: flow,
        swap: "getUnionType",
        times: flowUnions,
        with: "compiler/rules/narrowing.joinBranches",
        given: ["declaredType"],
    },
];

export const originHooks: readonly Hook[] = [
    ...setUp,
    ...objectKeys,
    ...identity,
    ...carrying,
    ...anyAndUnknown,
    ...narrowing,
];
