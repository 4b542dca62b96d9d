// Usage: npm run demo [-- FILE:LINE:COLUMN]
import { statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ts from "typescript";
import { repositoryRoot } from "../src/patch/manifest.ts";
import { main, UsageError } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";
import { TsServer } from "./support/tsserver.ts";

type Location = ts.server.protocol.FileLocationRequestArgs;

const maxRows = 15;
/** npm runs a script in the package's root, and says where the user was. */
const userDirectory = process.env.INIT_CWD ?? process.cwd();

function readLines(file: string): string[] {
    return (ts.sys.readFile(file) ?? "").split(/\r\n|[\r\n\u2028\u2029]/);
}

function getExampleLocations(): Location[] {
    const file = join(repositoryRoot, "examples/demo/card.ts");
    return readLines(file).flatMap((text, index) =>
        text.includes('""') ? [{ file, line: index + 1, offset: text.indexOf('""') + 2 }] : [],
    );
}

function parseLocation(argument: string): Location {
    const match = /^(.+):(\d+):(\d+)$/.exec(argument);
    if (!match) throw new UsageError(`Expected FILE:LINE:COLUMN, such as src/main.ts:12:20, but got "${argument}".`);
    const [file, line, offset] = [resolve(userDirectory, match[1]), Number(match[2]), Number(match[3])];
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`There is no file ${file}.`);
    if (!/\.([cm]?[jt]s|[jt]sx)$/.test(file)) throw new UsageError(`${file} is not a TypeScript or JavaScript file.`);
    const lines = readLines(file);
    if (line < 1 || line > lines.length)
        throw new UsageError(`There is no line ${line} in ${match[1]}: its lines are 1 to ${lines.length}.`);
    const end = lines[line - 1].length + 1;
    if (offset < 1 || offset > end)
        throw new UsageError(
            `There is no column ${offset} in line ${line} of ${match[1]}: its columns are 1 to ${end}.`,
        );
    return { file, line, offset };
}

async function getNames(packageDirectory: string, locations: readonly Location[]): Promise<string[][]> {
    const server = new TsServer(packageDirectory);
    try {
        await server.open(locations[0].file);
        const lists = await Promise.all(locations.map(location => server.complete(location)));
        return lists.map(entries => entries.map(({ name }) => name || '""'));
    } finally {
        await server.close();
    }
}

function toColumn(heading: string, names: readonly string[]): string[] {
    const rest = names.length > maxRows ? [`... and ${names.length - maxRows} more`] : [];
    return [heading, "-".repeat(heading.length), ...(names.length ? names.slice(0, maxRows) : ["(nothing)"]), ...rest];
}

function print({ file, line, offset }: Location, left: readonly string[], right: readonly string[]): void {
    const text = readLines(file)[line - 1];
    console.log(
        `\n${relative(userDirectory, file)}:${line}:${offset}\n  ${`${text.slice(0, offset - 1)}|${text.slice(offset - 1)}`.trim()}\n`,
    );
    const width = Math.max(...left.map(cell => cell.length)) + 4;
    for (let row = 0; row < Math.max(left.length, right.length); row++)
        console.log(`    ${(left[row] ?? "").padEnd(width)}${right[row] ?? ""}`.trimEnd());
}

await main(async () => {
    const given = process.argv.slice(2);
    if (given.length > 1) throw new UsageError("Expected one FILE:LINE:COLUMN. Put a path with spaces in quotes.");
    const locations = given.length ? [parseLocation(given[0])] : getExampleLocations();
    const { stock, fork, version } = getPackages();
    const [before, after] = await Promise.all([getNames(stock, locations), getNames(fork, locations)]);
    locations.forEach((location, index) =>
        print(location, toColumn(`TypeScript ${version}`, before[index]), toColumn("with open unions", after[index])),
    );
});
