// Runs inside the editor's own tsserver. It puts the commonest CSS values first, and asks no checker.
import type ts from "typescript";
import { isCssList, rankCssList } from "../../../src/order/commonest.ts";
import { getPropertyName } from "../../../src/order/propertyName.ts";

interface Configuration {
    readonly enable?: boolean;
}

export function createPlugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
    // Off until the extension has read its setting.
    let isEnabled = false;
    const configure = ({ enable }: Configuration): void => void (isEnabled = enable ?? isEnabled);

    const create = ({ languageService, config }: ts.server.PluginCreateInfo): ts.LanguageService => {
        configure(config as Configuration);
        const getCompletionsAtPosition: ts.LanguageService["getCompletionsAtPosition"] = (
            fileName,
            position,
            ...rest
        ) => {
            const list = languageService.getCompletionsAtPosition(fileName, position, ...rest);
            const isInQuotes = list?.entries.every(({ kind }) => kind === typescript.ScriptElementKind.string);
            if (!isEnabled || !list || !isInQuotes || !isCssList(list.entries.map(({ name }) => name))) return list;
            const file = languageService.getProgram()?.getSourceFile(fileName);
            const literal = file && findNodeAt(file, position);
            const property =
                literal && typescript.isStringLiteralLike(literal) ? getPropertyName(typescript, literal) : undefined;
            return { ...list, entries: rankCssList(list.entries, ({ name }) => name, property) };
        };
        return { ...languageService, getCompletionsAtPosition };
    };
    return { create, onConfigurationChanged: configure };
}

function findNodeAt(node: ts.Node, position: number): ts.Node {
    const inner = node.forEachChild(child => (child.pos < position && position <= child.end ? child : undefined));
    return inner ? findNodeAt(inner, position) : node;
}
