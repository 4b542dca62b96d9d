// Finding a string's expected type is slow, so typo hints first compare its text with all that any union might suggest.
// Most files have no string that comes close, and then the origin checker is not even made.
import ts from "typescript";
import { getLedger, getSideTags } from "../../compiler/checkers/registry.ts";
import { addToGroup } from "../../compiler/groups.ts";
import { getAllLiterals } from "../../compiler/origins/originSets.ts";
import { getTagsOfProgram, hasAnyTags } from "../../compiler/suggest/sideTags.ts";
import { getDeprecatedValues } from "../documentedValues.ts";
import { type Lead, noLead } from "../gate/lead.ts";
import { mayHaveSuggestions } from "../gate/plainTypes.ts";
import { getLeadOfValue } from "../gate/slots.ts";
import type { Sides } from "../pipeline/sides.ts";
import { isWrittenValue, type WrittenValue } from "../completions/writtenValues.ts";
import { couldBeTypo, getWords, isSlip } from "./nearMiss.ts";

export interface Candidate {
    readonly value: WrittenValue;
    readonly lead: Lead;
    readonly mayBeDeprecated: boolean;
}

/** Lists the suspects, the cheap ones first. It needs a side checker only to read the values of tags. */
export type ListSuspects = (sides: Sides) => Candidate[];

export function getHintCandidates(program: ts.Program, file: ts.SourceFile): ListSuspects | undefined {
    const ledger = getLedger(program);
    // The plain checker has met none of the types of a file that it does not check.
    const isChecked = !ts.skipTypeChecking(file, program.getCompilerOptions(), program);
    const values = file.isDeclarationFile || (isChecked && !mayHaveSuggestions(ledger)) ? [] : getWrittenValues(file);
    if (!values.length) return undefined;
    return sides => {
        const deprecated = getDeprecatedValues(program);
        const words = [...new Set(values.map(({ text }) => text))].filter(couldBeTypo);
        const near = new Set(
            isChecked && words.length
                ? words.filter(createNearnessTest([...ledger.strings, ...getStringsOfTags(program, sides)]))
                : words,
        );
        const candidates = values.flatMap(value => {
            const mayBeDeprecated = deprecated.has(value.text);
            if (!mayBeDeprecated && !near.has(value.text)) return [];
            const lead = isChecked ? getLeadOfValue(ledger, value) : noLead;
            return lead ? [{ value, lead, mayBeDeprecated }] : [];
        });
        return [...candidates.filter(({ lead }) => lead.source), ...candidates.filter(({ lead }) => !lead.source)];
    };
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

function getStringsOfTags(program: ts.Program, sides: Sides): string[] {
    if (!hasAnyTags(program)) return [];
    const set = sides.ask("origin", origin => {
        const { checker, getTypeFromTypeNode } = origin.scope;
        const tags = getTagsOfProgram(program).filter(tag => getSideTags(checker)!.isUsable(tag));
        return getAllLiterals(
            origin,
            tags.map(tag => getTypeFromTypeNode(tag.typeExpression.type)),
        );
    });
    return set?.literals.flatMap(({ type }) => (type.isStringLiteral() ? [type.value] : [])) ?? [];
}
