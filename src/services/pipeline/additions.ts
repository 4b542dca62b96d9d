// What each kind of request adds to stock's answer. It is plain data, with no type or symbol in it.
import type ts from "typescript";
import type { Findings, ValuesProblem } from "../../compiler/values/findings.ts";
import type { RenamePlan } from "./renamePlan.ts";

export interface ListAdditions {
    /** Ranked and marked. */
    readonly entries: readonly ts.CompletionEntry[];
    /** In a `switch`: the entry that writes the missing cases. */
    readonly allCases?: ts.CompletionEntry;
    /** The name of an enum to recommend. */
    readonly recommended?: string;
    /** Inside quotes: the string's content. */
    readonly span?: ts.TextSpan;
    /** As in `"1px |"`. Stock's own items replace the whole string, so an editor shows none of them there. */
    readonly isLaterWord?: boolean;
}

export interface HoverAdditions {
    readonly span: ts.TextSpan;
    /** The hovered text, for a value that stock says nothing about. */
    readonly title: string;
    /** Markdown, which may be empty. */
    readonly text: string;
    readonly tags: readonly ts.JSDocTagInfo[];
}

export interface Hint extends ts.TextSpan {
    readonly kind: "didYouMean" | "deprecated" | "unknownValue";
    /** The value that was probably meant, or the one that is deprecated or unknown, as it is written in source. */
    readonly value: string;
    /** For a typo: what takes the place of the hint's span. */
    readonly fix?: { readonly title: string; readonly newText: string };
}

/** What is wrong with a project's values file. */
export interface ValuesReport extends Findings {
    readonly fileName: string;
    readonly text: string;
}

export interface ReferenceAdditions {
    /** The value, with no quotes. */
    readonly text: string;
    /** The sources come first. Those that stock finds are here too. */
    readonly references: readonly (ts.DocumentSpan & { readonly isSource: boolean })[];
    /** Whether stock's matches belong to other values. */
    readonly replacesStock: boolean;
    /** Whether the search started in a tag or a values file, where official TypeScript finds nothing. */
    readonly isUnknownToStock: boolean;
}

export interface AliasAdditions {
    /** The request's answer, as upstream makes it with the aliases. */
    readonly answer: object;
    /** Such as `Loose` for `Loose<"a">`, which stock prints as `string`. */
    readonly aliases: readonly { readonly name: string; readonly text: string; readonly wideText: string }[];
    /** The suggestions that a fix has written as values. */
    readonly values: readonly string[];
}

export interface Additions {
    references: ReferenceAdditions;
    rename: RenamePlan;
    warnings: readonly ValuesProblem[];
    aliases: AliasAdditions;
    list: ListAdditions;
    tagList: ts.CompletionInfo;
    details: ts.CompletionEntryDetails;
    hover: HoverAdditions;
    /** For each signature, for each of its parameters: the Markdown to add, which may be empty. */
    signatureHelp: readonly (readonly string[])[];
    hints: readonly Hint[];
    fix: ts.CodeFixAction;
    definition: ts.DefinitionInfo;
    /** For each refactoring or fix: its edits, with those that keep the tags right. */
    edits: readonly (readonly ts.FileTextChanges[])[];
}
