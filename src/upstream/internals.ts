/**
 * Upstream's internals that our code reaches through `ts`, in our own words and only as far as we use them.
 * In the built bundles `ts.name` is upstream's top-level name, exported or not; the build checks each one.
 */
import "typescript";

declare module "typescript" {
    function readJson(path: string, host: { readFile(path: string): string | undefined }): object;
    function normalizePath(path: string): string;
    function isInString(file: SourceFile, position: number): boolean;
    interface OptionDeclaration {
        readonly name: string;
        readonly type: string | ReadonlyMap<string, unknown>;
    }
    const optionDeclarations: readonly OptionDeclaration[];
    // Types

    enum UnionReduction {
        None,
        Literal,
    }
    enum IntersectionFlags {
        NoSupertypeReduction,
    }
    enum TypeFacts {
        Truthy,
    }
    enum ContextFlags {
        IgnoreNodeInferences,
    }
    enum AssignmentDeclarationKind {
        None,
        ThisProperty,
    }
    /** Members that the published enums leave out. `ts.InternalX` is bound to upstream's `X`. */
    const InternalTypeFlags: Record<"Primitive" | "Nullable" | "AnyOrUnknown", TypeFlags>;
    const InternalObjectFlags: Record<
        | "PrimitiveUnion"
        | "ContainsIntersections"
        | "IsConstrainedTypeVariable"
        | "SingleSignatureType"
        | "InstantiationExpressionType",
        ObjectFlags
    >;
    const InternalNodeFlags: Record<"PossiblyContainsDynamicImport" | "Ambient", NodeFlags>;

    interface TypeMapper {
        readonly kind: number;
    }
    interface Type {
        readonly id: number;
        readonly checker: TypeChecker;
        getNonOptionalType(): Type;
        isNullableType(): boolean;
        immediateBaseConstraint?: Type;
        resolvedBaseConstraint?: Type;
    }
    interface UnionType {
        readonly origin?: Type;
        readonly objectFlags: ObjectFlags;
    }
    interface IntersectionType {
        readonly objectFlags: ObjectFlags;
    }
    interface InferenceContext {
        readonly inferences: readonly {
            readonly typeParameter: TypeParameter;
            readonly candidates?: readonly Type[];
            readonly contraCandidates?: readonly Type[];
            inferredType?: Type;
        }[];
    }
    interface ObjectType {
        /** Set once the members are resolved. */
        readonly members?: SymbolTable;
        readonly callSignatures?: readonly Signature[];
        readonly constructSignatures?: readonly Signature[];
        readonly indexInfos?: readonly IndexInfo[];
        /** Of a mapped type. */
        readonly constraintType?: Type;
        readonly mapper?: TypeMapper;
    }
    interface TypeReference {
        readonly resolvedTypeArguments?: readonly Type[];
    }
    interface IndexType {
        readonly indexFlags: number;
    }
    interface IndexedAccessType {
        readonly accessFlags: number;
    }
    interface ConditionalType {
        readonly mapper?: TypeMapper;
    }
    interface TypeParameter {
        readonly isThisType?: boolean;
        readonly target?: TypeParameter;
        readonly constraint?: Type;
    }
    interface Signature {
        readonly target?: Signature;
        readonly resolvedReturnType?: Type;
        readonly resolvedTypePredicate?: TypePredicate;
    }
    interface NodeLinks {
        resolvedSignature?: Signature;
        readonly resolvedType?: Type;
        readonly resolvedSymbol?: Symbol;
        readonly outerTypeParameters?: readonly TypeParameter[];
        serializedTypes?: object;
    }
    interface SymbolLinks {
        cjsExportMerged?: Symbol;
        type?: Type;
        writeType?: Type;
        readonly declaredType?: Type;
        /** One for each type parameter. Empty while they are being measured. */
        variances?: number[];
        readonly target?: Symbol;
        readonly syntheticOrigin?: Symbol;
        readonly aliasTarget?: Symbol;
        readonly mappedType?: Type;
        readonly keyType?: Type;
        readonly mapper?: TypeMapper;
        readonly containingType?: Type;
        readonly typeParameters?: readonly TypeParameter[];
        accessibleChainCache?: object;
        extendedContainers?: object;
        extendedContainersByFile?: object;
        specifierCache?: object;
    }
    interface NodeBuilderContext {
        readonly flags: NodeBuilderFlags;
        approximateLength: number;
        readonly enclosingDeclaration: Node | undefined;
    }

    interface FlowLabel {
        antecedent: readonly object[] | undefined;
    }
    interface Symbol {
        mergeId?: number;
        readonly links?: SymbolLinks;
        readonly exportSymbol?: Symbol;
        readonly parent?: Symbol;
        isReferenced?: SymbolFlags;
    }
    interface SymbolVisibilityResult {
        readonly aliasesToMakeVisible?: readonly Node[];
    }
    interface TypeChecker {
        createSymbol(flags: SymbolFlags, name: __String): Symbol;
        getDiagnostics(file: SourceFile, cancellationToken?: CancellationToken): Diagnostic[];
        getContextualType(node: Expression, flags?: ContextFlags): Type | undefined;
        getTypeOfPropertyOfType(type: Type, name: string): Type | undefined;
        getTypeArgumentConstraint(node: TypeNode): Type | undefined;
        getElementTypeOfArrayType(type: Type): Type | undefined;
        getPromisedTypeOfPromise(type: Type): Type | undefined;
        isEmptyAnonymousObjectType(type: Type): boolean;
        getExportsAndPropertiesOfModule(module: Symbol): Symbol[];
        resolveExternalModuleSymbol(module: Symbol): Symbol;
        getParameterType(signature: Signature, index: number): Type;
        getExpandedParameters(signature: Signature): readonly (readonly Symbol[])[];
        getResolvedSignatureForSignatureHelp(
            node: CallLikeExpression,
            candidates: Signature[],
            argumentCount: number,
        ): Signature | undefined;
    }
    /** The parameter that our first hook adds. The plain checker has none. */
    type CheckerRole = "origin" | "twin" | "closed" | "api" | "tags" | undefined;
    function createTypeChecker(program: Program, role?: CheckerRole): TypeChecker;
    function bindSourceFile(file: SourceFile, options: CompilerOptions): void;
    function createDiagnosticCollection(): object;
    function compareDataObjects(first: object, second: object): boolean;
    function arrayIsEqualTo<T>(first: readonly T[], second: readonly T[]): boolean;
    interface Program {
        isSourceOfProjectReferenceRedirect(fileName: string): boolean;
        readonly getCanonicalFileName: (name: string) => string;
        readonly resolvedModules: object | undefined;
        getSemanticDiagnostics(
            file: SourceFile | undefined,
            cancellationToken: CancellationToken | undefined,
            nodesToCheck: readonly Node[],
        ): readonly Diagnostic[];
        forEachResolvedModule(
            action: (resolution: ResolvedModuleWithFailedLookupLocations, name: string) => void,
            file?: SourceFile,
        ): void;
    }
    function getObjectFlags(type: Type): ObjectFlags;
    function getNodeId(node: Node): number;
    function getSymbolId(symbol: Symbol): number;
    function pseudoBigIntToString(value: PseudoBigInt): string;
    function forEach<T, U>(items: readonly T[], find: (item: T) => U | undefined): U | undefined;
    function group<T>(items: readonly T[], getKey: (item: T) => number | string): readonly (readonly T[])[];
    function getSpellingSuggestion<T>(
        name: string,
        candidates: readonly T[],
        getName: (item: T) => string,
    ): T | undefined;
    function sameMap<T>(items: readonly T[], map: (item: T, index: number) => T): readonly T[];

    // Syntax

    interface Node {
        readonly jsDoc?: readonly JSDoc[];
        readonly symbol?: Symbol;
    }
    interface PrinterOptions {
        readonly onlyPrintJsDocStyle?: boolean;
    }
    interface SourceFile {
        readonly path: Path;
        readonly resolvedPath: Path;
        /** Set on a second copy of a package, which stands for the first. */
        readonly redirectInfo?: { readonly redirectTarget: SourceFile };
        readonly scriptKind: ScriptKind;
        imports: readonly StringLiteralLike[];
        readonly locals?: SymbolTable;
        readonly parseDiagnostics: readonly DiagnosticWithLocation[];
        externalModuleIndicator?: Node | true;
        readonly moduleAugmentations: readonly Node[];
        readonly jsGlobalAugmentations?: SymbolTable;
        readonly commentDirectives?: readonly { readonly range: TextRange }[];
        readonly patternAmbientModules?: readonly object[];
    }
    interface Scanner {
        setSkipJsDocLeadingAsterisks(skip: boolean): void;
    }
    function getSourceFileOfNode(node: Node): SourceFile;
    function getTokenPosOfNode(node: Node, file?: SourceFile): number;
    function getEffectiveTypeAnnotationNode(node: Node): TypeNode | undefined;
    function getEffectiveReturnTypeNode(node: SignatureDeclaration | JSDocSignature): TypeNode | undefined;
    function hasEffectiveReadonlyModifier(node: Node): boolean;
    function isGlobalScopeAugmentation(node: ModuleDeclaration): boolean;
    function hasStaticModifier(node: Node): boolean;
    function tryGetTextOfPropertyName(name: PropertyName): __String | undefined;
    function signatureHasRestParameter(signature: Signature): boolean;
    function computeLineOfPosition(lineStarts: readonly number[], position: number): number;
    function computeLineAndCharacterOfPosition(lineStarts: readonly number[], position: number): LineAndCharacter;
    function getDirectoryPath(path: string): string;
    function getNormalizedAbsolutePath(path: string, directory: string): string;
    function getRelativePathFromFile(from: string, to: string, getCanonicalFileName: (name: string) => string): string;
    function isIdentifierText(text: string, target: ScriptTarget): boolean;
    function combinePaths(directory: string, name: string): string;
    function containsPath(parent: string, child: string, ignoreCase: boolean): boolean;
    function forEachAncestorDirectory<T>(start: string, action: (directory: string) => T | undefined): T | undefined;
    function isLiteralKind(kind: SyntaxKind): boolean;
    function isEqualityOperatorKind(kind: SyntaxKind): boolean;
    function isLogicalOrCoalescingBinaryOperator(kind: SyntaxKind): boolean;
    function skipTrivia(text: string, position: number): number;
    function getSetExternalModuleIndicator(options: CompilerOptions): (file: SourceFile) => void;
    function getReferenceEntriesForNode(
        position: number,
        node: Node,
        program: Program,
        files: readonly SourceFile[],
        cancellationToken: CancellationToken,
    ): readonly { readonly node?: Node }[] | undefined;
    function isVarConst(node: VariableDeclaration): boolean;
    function isKeyword(kind: SyntaxKind): boolean;
    function isAssignmentExpression(node: Node): node is BinaryExpression;
    function forEachReturnStatement(body: Block, action: (statement: ReturnStatement) => void): void;
    function isAssignmentTarget(node: Node): boolean;
    function parameterIsThisKeyword(parameter: ParameterDeclaration): boolean;
    function tryGetTypeLiteralNode(contextToken: Node): TypeLiteralNode | undefined;
    function isDeclarationName(node: Node): boolean;
    function isInTypeQuery(node: Node): boolean;
    function isLateVisibilityPaintedStatement(node: Node): boolean;
    function isAnyImportSyntax(node: Node): boolean;
    function isExpressionNode(node: Node): boolean;
    function isDeclaration(node: Node): boolean;
    function setParentRecursive(node: Node, isIncremental: boolean): void;
    function computeLineStarts(text: string): number[];
    function getFirstIdentifier(name: EntityName): Identifier;
    function getAssignmentDeclarationKind(node: BinaryExpression): AssignmentDeclarationKind;
    function entityNameToString(name: EntityName): string;
    function isInJSFile(node: Node): boolean;
    function isLiteralImportTypeNode(node: Node): node is ImportTypeNode & { argument: { literal: StringLiteral } };
    function isRequireCallArgument(node: Node): boolean;
    function isEntityNameExpression(node: Node): boolean;
    function isImportCall(node: Node): boolean;
    function isOuterExpression(node: Node): node is ParenthesizedExpression;
    function skipOuterExpressions(node: Node): Node;
    function parseValidBigInt(text: string): PseudoBigInt;
    function skipParentheses(node: Node): Node;
    function skipTypeParentheses(node: TypeNode): TypeNode;
    function walkUpParentheses(node: Node): Node;
    function setParent(node: Node, parent: Node): void;
    function tokenIsIdentifierOrKeyword(kind: SyntaxKind): boolean;
    function parseJSDocTypeExpressionForTests(
        text: string,
    ): { jsDocTypeExpression: JSDocTypeExpression; diagnostics: Diagnostic[] } | undefined;
    function parseIsolatedJSDocComment(text: string): { jsDoc: JSDoc } | undefined;

    // Diagnostics and builds

    const Diagnostics: Record<
        | "Type_instantiation_is_excessively_deep_and_possibly_infinite"
        | "Expression_produces_a_union_type_that_is_too_complex_to_represent",
        DiagnosticMessage
    >;
    function createFileDiagnostic(
        file: SourceFile,
        start: number,
        length: number,
        message: DiagnosticMessage,
        ...args: string[]
    ): DiagnosticWithLocation;
    function skipTypeChecking(file: SourceFile, options: CompilerOptions, program: Program): boolean;
    function isDeclarationFileName(fileName: string): boolean;
    enum UpToDateStatusType {
        UpToDate,
        UpToDateWithUpstreamTypes,
        UpToDateWithInputFileText,
        OutOfDateOptions,
    }
    interface UpToDateStatus {
        readonly type: UpToDateStatusType;
        readonly buildInfoFile?: string;
    }
    interface BuildInfo {
        readonly fileNames?: readonly string[];
        checkPending?: boolean;
    }
    interface HashingHost {
        createHash?(text: string): string;
    }
    interface SolutionBuilderState {
        readonly configFileCache: ReadonlyMap<string, ParsedCommandLine | Diagnostic>;
        readonly host: HashingHost & ModuleResolutionHost;
        readonly buildInfoCache: ReadonlyMap<string, { buildInfo: BuildInfo | false }>;
    }
    function getBuildInfoFileVersionMap(
        buildInfo: BuildInfo,
        path: string,
        host: HashingHost,
    ): { fileInfos: ReadonlyMap<string, string> };
    function getSourceFileVersionAsHashFromText(host: HashingHost, text: string): string;

    // Language service

    enum CompletionKind {
        Global,
        ObjectPropertyDeclaration,
        PropertyAccess,
        MemberLike,
    }
    enum SymbolOriginInfoKind {
        Nullable,
    }
    enum QuotePreference {
        Single,
    }
    enum SemanticMeaning {
        All,
    }
    interface CompletionData {
        readonly symbols: readonly Symbol[];
        readonly completionKind: CompletionKind;
        readonly literals: readonly unknown[];
        readonly symbolToOriginInfoMap: readonly ({ kind: SymbolOriginInfoKind } | undefined)[];
        readonly previousToken: Node | undefined;
        readonly contextToken: Node | undefined;
        readonly propertyAccessToConvert: PropertyAccessExpression | undefined;
        readonly isJsxInitializer: boolean | Identifier;
        readonly isJsxIdentifierExpected: boolean;
        readonly isRightOfOpenTag: boolean;
        readonly isRightOfDotOrQuestionDot: boolean;
        readonly location: Node;
    }
    interface ArgumentListInfo {
        readonly invocation: { readonly node?: Node };
        readonly isTypeParameterList: boolean;
        readonly argumentCount: number;
    }
    interface CodeFixContext {
        readonly sourceFile: SourceFile;
        readonly span: TextSpan;
        readonly program: Program;
        readonly host: LanguageServiceHost;
        readonly cancellationToken: CancellationToken;
    }
    function getTokenAtPosition(file: SourceFile, position: number): Node;
    function findPrecedingToken(position: number, file: SourceFile): Node | undefined;
    interface LanguageService {
        getNonBoundSourceFile(fileName: string): SourceFile;
    }
    interface DocumentPosition {
        readonly fileName: string;
        readonly pos: number;
    }
    enum ConfiguredProjectLoadKind {
        Create,
    }
    const mapDefinitionInProject: object;
    function getPerProjectReferences<Result>(
        projects: readonly server.Project[],
        own: server.Project,
        start: DocumentPosition,
        definition: DocumentPosition | undefined,
        mapDefinition: object,
        getResults: (project: server.Project, position: DocumentPosition) => readonly Result[] | undefined,
        forEachPosition: (result: Result, follow: (position: DocumentPosition) => void) => void,
    ): object;
    function getContextualTypeFromParentOrAncestorTypeNode(node: Expression, checker: TypeChecker): Type | undefined;
    namespace server {
        interface ProjectService {
            forEachEnabledProject(action: (project: Project) => void): void;
            findCreateOrReloadConfiguredProject(
                config: string,
                kind: ConfiguredProjectLoadKind,
                reason: string,
            ): { project: ConfiguredProject } | undefined;
            getOrCreateScriptInfoNotOpenedByClient(
                fileName: string,
                directory: string,
                host: ModuleResolutionHost,
                mayBeDeleted: boolean,
            ): ScriptInfo | undefined;
        }
        interface Project {
            markAsDirty(): void;
            resolveModuleNameLiterals(
                ...args: Parameters<NonNullable<LanguageServiceHost["resolveModuleNameLiterals"]>>
            ): readonly ResolvedModuleWithFailedLookupLocations[];
            getCurrentProgram(): Program | undefined;
            updateTypingFiles(
                options: CompilerOptions,
                acquisition: TypeAcquisition,
                unresolved: unknown,
                files: string[],
            ): void;
        }
    }
    namespace JsTyping {
        function discoverTypings(host: System, ...rest: unknown[]): { newTypingNames: string[] };
    }
    function mangleScopedPackageName(name: string): string;
    function isInComment(file: SourceFile, position: number): CommentRange | undefined;
    function skipAlias(symbol: Symbol, checker: TypeChecker): Symbol;
    function getTouchingPropertyName(file: SourceFile, position: number): Node;
    function getDeclarationModifierFlagsFromSymbol(symbol: Symbol): ModifierFlags;
    function findLast<T>(items: readonly T[], test: (item: T) => boolean): T | undefined;
    function findLastIndex<T>(items: readonly T[], test: (item: T) => boolean): number;
    /** The index of the item with that key, or `~` the index where it would go. */
    function binarySearchKey<T>(
        items: readonly T[],
        key: number,
        getKey: (item: T) => number,
        compare: (first: number, second: number) => number,
    ): number;
    function compareValues(first: number, second: number): number;
    function matchFiles(
        path: string,
        extensions: readonly string[] | undefined,
        excludes: readonly string[] | undefined,
        includes: readonly string[] | undefined,
        isCaseSensitive: boolean,
        currentDirectory: string,
        depth: number | undefined,
        getEntries: (path: string) => { files: readonly string[]; directories: readonly string[] },
        realpath: (path: string) => string,
    ): string[];
    function stringToToken(text: string): SyntaxKind | undefined;
    function getContextualType(
        previousToken: Node,
        position: number,
        file: SourceFile,
        checker: TypeChecker,
    ): Type | undefined;
    function getContextualTypeFromParent(
        node: Expression,
        checker: TypeChecker,
        flags?: ContextFlags,
    ): Type | undefined;
    function getConstraintOfTypeArgumentProperty(node: Node, checker: TypeChecker): Type | undefined;
    function getSymbolAtLocationForQuickInfo(node: Node, checker: TypeChecker): Symbol | undefined;
    function getRecommendedCompletion(previousToken: Node, type: Type, checker: TypeChecker): Symbol | undefined;
    function tryGetObjectLikeCompletionContainer(
        contextToken: Node | undefined,
        position: number,
        file: SourceFile,
    ): ObjectLiteralExpression | ObjectBindingPattern | undefined;
    function tryGetObjectLiteralContextualType(node: ObjectLiteralExpression, checker: TypeChecker): Type | undefined;
    function getExhaustiveCaseSnippets(
        caseBlock: CaseBlock,
        file: SourceFile,
        preferences: UserPreferences,
        options: CompilerOptions,
        host: LanguageServiceHost,
        program: Program,
        formatContext: FormatContext | undefined,
    ): { entry: CompletionEntry } | undefined;
    interface FormatContext {
        readonly options: FormatCodeSettings;
    }
    function newCaseClauseTracker(
        checker: TypeChecker,
        clauses: readonly CaseOrDefaultClause[],
    ): { hasValue(value: LiteralType["value"]): boolean };
    function completionNameForLiteral(
        file: SourceFile,
        preferences: UserPreferences,
        value: LiteralType["value"],
    ): string;
    function completionInfoFromData(
        file: SourceFile,
        host: LanguageServiceHost,
        program: Program,
        options: CompilerOptions,
        log: (message: string) => void,
        data: CompletionData,
        preferences: UserPreferences,
        formatContext: undefined,
        position: number,
        includeSymbol: boolean,
    ): CompletionInfo | undefined;
    function getStringLiteralCompletionEntries(
        file: SourceFile,
        literal: StringLiteralLike,
        position: number,
        program: Program,
        host: LanguageServiceHost,
        preferences: UserPreferences,
    ): unknown;
    function createCompletionDetailsForSymbol(
        symbol: Symbol,
        name: string,
        checker: TypeChecker,
        file: SourceFile,
        location: Node,
        cancellationToken: CancellationToken,
    ): CompletionEntryDetails;
    function createTextSpanFromStringLiteralLikeContent(
        node: StringLiteralLike,
        position: number,
    ): TextSpan | undefined;
    function escapeString(text: string, quote: number): string;
    function registerCodeFix(registration: {
        errorCodes: readonly number[];
        getCodeActions(context: CodeFixContext): CodeFixAction[];
    }): void;
    function textPart(text: string): SymbolDisplayPart;
    function displayPart(text: string, kind: SymbolDisplayPartKind): SymbolDisplayPart;
}
