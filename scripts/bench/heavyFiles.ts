// Real components on MUI, whose types are among the costliest that people write.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";

export const heavyFiles = {
    refine: ["components/breadcrumb/index.tsx", "components/crud/list/index.tsx"],
    table: [
        "components/buttons/MRT_CopyButton.tsx",
        "components/head/MRT_TableHeadCell.tsx",
        "components/toolbar/MRT_TablePagination.tsx",
    ],
};

/** Two of the table's, for the benchmark of reading. */
export const readInTurn = ["components/toolbar/MRT_TablePagination.tsx", "components/buttons/MRT_CopyButton.tsx"];

/** Of 59 components of the table, those in which the first hovers cost the most, against stock. */
export const worstForHover = [
    "components/inputs/MRT_EditCellTextField.tsx",
    "components/inputs/MRT_FilterTextField.tsx",
];

export function parseFile(file: string): ts.SourceFile {
    return ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
}

/** The position inside each string that is no module name, or inside at most so many, evenly spaced. */
export function listStrings(file: string, most = Infinity): number[] {
    const strings = findAll(parseFile(file), ts.isStringLiteralLike).filter(
        ({ parent }) => !ts.isImportDeclaration(parent),
    );
    const count = Math.min(strings.length, most);
    return Array.from(
        { length: count },
        (_, index) => strings[Math.floor(((index + 0.5) * strings.length) / count)].getStart() + 1,
    );
}
