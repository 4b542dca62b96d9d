// The attachments that a program's own files have: tags, and an `enum KnownTier` beside `type Tier = string`.
import ts from "typescript";
import { getBracelessTypes } from "../suggest/braceless.ts";
import { getSubject } from "../suggest/subjects.ts";
import { getAnySuggestTag, getSuggestTags } from "../suggest/tags.ts";
import type { Attachment, Attachments } from "./attachment.ts";

const attachmentsOfFiles = new WeakMap<ts.SourceFile, Attachments>();

/** In the order of their values. The file must be bound. */
export function getWrittenAttachments(file: ts.SourceFile): Attachments {
    if (!attachmentsOfFiles.has(file)) {
        const types = getSuggestTags(file).flatMap(tag => (tag.isMalformed ? [] : tag.typeExpression.type));
        const ofTags = [...types, ...getBracelessTypes(file)].flatMap(type =>
            attach(getSubject(getAnySuggestTag(type)!)?.declaration, type),
        );
        const ofEnums = file.text.includes("enum Known") ? attachKnownEnums(file.statements) : [];
        attachmentsOfFiles.set(
            file,
            [...ofTags, ...ofEnums].sort((first, second) => first.values.pos - second.values.pos),
        );
    }
    return attachmentsOfFiles.get(file)!;
}

function attach(subject: ts.Node | undefined, values: Attachment["values"]): Attachment[] {
    return subject ? [{ subject, values, path: [], selectors: [], isOwner: false }] : [];
}

function attachKnownEnums(statements: readonly ts.Statement[]): Attachment[] {
    const enums = new Map(statements.filter(ts.isEnumDeclaration).map(node => [node.name.text, node]));
    return statements.flatMap(statement => {
        if (ts.isModuleDeclaration(statement)) return attachKnownEnums(getBody(statement));
        if (!ts.isTypeAliasDeclaration(statement)) return [];
        const known = enums.get(`Known${statement.name.text}`);
        return known && enumFits(known, statement.type) ? attach(statement, known) : [];
    });
}

function getBody({ body }: ts.ModuleDeclaration): readonly ts.Statement[] {
    if (body && ts.isModuleDeclaration(body)) return getBody(body);
    return body && ts.isModuleBlock(body) ? body.statements : [];
}

/** Whether all the enum's values are strings for `string`, or numbers for `number`. */
function enumFits({ members }: ts.EnumDeclaration, { kind }: ts.TypeNode): boolean {
    const strings = members.filter(({ initializer }) => initializer && ts.isStringLiteralLike(initializer));
    if (kind === ts.SyntaxKind.StringKeyword) return strings.length === members.length;
    return kind === ts.SyntaxKind.NumberKeyword && !strings.length;
}
