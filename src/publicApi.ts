// What the fork adds to upstream's API. The build copies the body of this block into `lib/typescript.d.ts`.
import "typescript";

declare module "typescript" {
    /** The version and build of the open-unions fork, such as `1.0.0+0123456789ab`. Stock TypeScript has no such export. */
    const openUnionsVersion: string;
    /**
     * The program's origin checker: a checker whose wide types remember the literals that they absorbed.
     * It is made on first use. Do not mix its types, signatures or symbols with those of `program.getTypeChecker()`.
     */
    function getOriginChecker(program: Program): TypeChecker;
    interface TypeChecker {
        /**
         * The literals that the type absorbed or that `@suggest` gave it, such as `"red"` for `"red" | string`.
         * Empty where there are none, and always empty on any checker but the origin checker.
         */
        getOriginLiterals(type: Type): readonly LiteralType[];
    }
    /** `@suggest {type} name comment`. Its `kind` is that of an unknown tag, so tools that do not know it pass over it. */
    interface JSDocSuggestTag extends JSDocTag {
        readonly kind: SyntaxKind.JSDocTag;
        readonly typeExpression: JSDocTypeExpression;
        readonly name?: EntityName;
    }
    function isJSDocSuggestTag(node: Node): node is JSDocSuggestTag;
}
