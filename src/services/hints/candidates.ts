// Finding a string's expected type is slow, so hints first compare its text with all that any union might suggest.
// Most files have no string that comes close, and then no side checker is even made.
import ts from "typescript";
import { getUsedTags } from "../../compiler/checkers/facts.ts";
import { getFacts, getSettings, getSideTags } from "../../compiler/checkers/registry.ts";
import { addToGroup } from "../../compiler/groups.ts";
import { getMemberComment } from "../../compiler/docComments.ts";
import { getMemberNodes } from "../../compiler/memberNodes.ts";
import { getAllLiterals } from "../../compiler/origins/originSets.ts";
import { getAllTags } from "../../compiler/suggest/syntheticTags.ts";
import type { SuggestTag } from "../../compiler/suggest/tags.ts";
import { getAliasInBuiltIns } from "../../compiler/values/builtIns.ts";
import { isWrittenValue, planWrittenValue, type WrittenValue } from "../completions/writtenValues.ts";
import { getDocumentedLiterals } from "../documentedLiterals.ts";
import type { Host, Request } from "../pipeline/request.ts";
import type { Sides } from "../pipeline/sides.ts";
import { getMet } from "../plan/annotations.ts";
import type { Plan } from "../plan/plan.ts";
import { couldBeTypo, getWords, isSlip } from "./nearMiss.ts";

/** A value that may get a hint. */
export interface Candidate {
    readonly value: WrittenValue;
    readonly plan: Plan;
    readonly mayBeDeprecated: boolean;
    readonly mayBeTypo: boolean;
}

/** Lists the candidates, the cheap ones first. It needs a side checker only for a tag that names a type. */
export type ListCandidates = (sides: Sides) => Candidate[];

export function getHintCandidates({ host, program }: Request, file: ts.SourceFile): ListCandidates | undefined {
    // The plain checker has met none of the types of a file that it does not check.
    const { keepsPlainChecker, takesLongWay } = getSettings(program);
    const isChecked = keepsPlainChecker || !ts.skipTypeChecking(file, program.getCompilerOptions(), program);
    const usesFacts = isChecked && !takesLongWay;
    const mayHaveHints = !file.isDeclarationFile && (!usesFacts || getMet(getFacts(program), file) !== "nothing");
    const values = mayHaveHints ? getWrittenValues(file) : [];
    if (!values.length) return undefined;
    return sides => {
        const deprecated = getDocumentedLiterals(program, "@deprecated");
        const words = [...new Set(values.map(({ text }) => text))].filter(text => isWorthTypoHint(host, text));
        const near = new Set(
            usesFacts && words.length ? words.filter(createNearnessTest(getKnownStrings(program, file, sides))) : words,
        );
        const candidates = values.flatMap(value => {
            const mayBeDeprecated = deprecated.mayInclude(value.text);
            const plan = mayBeDeprecated || near.has(value.text) ? planWrittenValue(program, value) : "skip";
            return plan === "skip" ? [] : [{ value, plan, mayBeDeprecated, mayBeTypo: near.has(value.text) }];
        });
        return candidates.sort((first, second) => Number(first.plan === "full") - Number(second.plan === "full"));
    };
}

/** Makes the plain checker meet the unions that a check of the file would, as far as they bear on a hint. */
export function resolveValues({ host, program, cancellationToken }: Request, file: ts.SourceFile): void {
    const deprecated = getDocumentedLiterals(program, "@deprecated");
    for (const value of file.isDeclarationFile ? [] : getWrittenValues(file)) {
        if (!isWorthTypoHint(host, value.text) && !deprecated.mayInclude(value.text)) continue;
        cancellationToken.throwIfCancellationRequested();
        const checker = program.getTypeChecker();
        const type = ts.getContextualTypeFromParent(value, checker);
        if (type) checker.getBaseConstraintOfType(type);
    }
}

function isWorthTypoHint(host: Host, text: string): boolean {
    return !host.openUnions?.skipsTypoHints && couldBeTypo(text);
}

function createNearnessTest(known: readonly string[]): (text: string) => boolean {
    const byShape = new Map<string, string[]>();
    for (const text of known) addToGroup(byShape, getShape(text, 0), text);
    const isNear = (text: string): boolean =>
        [-1, 0, 1].some(extra => byShape.get(getShape(text, extra))?.some(other => isSlip(text, other)));
    // A template may have made the suggestion from an absorbed word.
    return text => isNear(text) || getWords(text).some(isNear);
}

/** A slip keeps the first letter, and changes the length by one at most. */
function getShape(text: string, extraLength: number): string {
    return `${text.length + extraLength} ${text.charAt(0).toLowerCase()}`;
}

function getWrittenValues(file: ts.SourceFile): WrittenValue[] {
    const values: WrittenValue[] = [];
    const pending: ts.Node[] = [file];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (isWrittenValue(node)) values.push(node);
        else ts.forEachChild(node, child => void pending.push(child));
    }
    return values.reverse();
}

/** The strings of the open unions and the tags that the plain checker has met. */
function getKnownStrings(program: ts.Program, file: ts.SourceFile, sides: Sides): string[] {
    const facts = getFacts(program);
    const used = new Set([...getUsedTags(facts), ...getAllTags(file)]);
    const tags = [...used].filter(tag => !tag.isMalformed && !tag.match?.isIncomplete);
    const written = tags.map(tag => getWrittenStrings(tag.typeExpression.type));
    const named = tags.filter((_, index) => !written[index]);
    return [
        ...facts.strings,
        ...written.flatMap(strings => strings ?? []),
        ...(named.length ? resolveStrings(named, sides) : []),
    ];
}

/** Nothing if only a checker can tell. The built-in values name no more than their own aliases, so they need none. */
function getWrittenStrings(type: ts.TypeNode): string[] | undefined {
    const strings = getMemberNodes(type).map(member => {
        // No hint names a deprecated value, so `"right"` need not be checked for the key name `"Right"`.
        if (isDeprecatedMember(member)) return [];
        if (ts.isLiteralTypeNode(member)) return ts.isStringLiteralLike(member.literal) ? [member.literal.text] : [];
        const aliased = getAliasInBuiltIns(member);
        return aliased ? getWrittenStrings(aliased) : ts.isKeyword(member.kind) ? [] : undefined;
    });
    return strings.every(each => each !== undefined) ? strings.flat() : undefined;
}

function isDeprecatedMember(member: ts.TypeNode): boolean {
    const { parent } = member;
    const comment =
        ts.isUnionTypeNode(parent) && getMemberComment(member.getSourceFile(), parent, parent.types.indexOf(member));
    return !!comment && comment.startsWith("/** @deprecated ");
}

function resolveStrings(tags: readonly SuggestTag[], sides: Sides): string[] {
    const set = sides.ask("origin", origin => {
        const { checker, getTypeFromTypeNode } = origin.scope;
        const usable = tags.filter(tag => getSideTags(checker)!.isUsable(tag));
        return getAllLiterals(
            origin,
            usable.map(tag => getTypeFromTypeNode(tag.typeExpression.type)),
        );
    });
    return set?.literals.flatMap(({ type }) => (type.isStringLiteral() ? [type.value] : [])) ?? [];
}
