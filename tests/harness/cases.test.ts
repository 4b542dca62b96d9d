import { listFiles, referenceDirectory } from "../../scripts/support/baselineFiles.ts";
import { checkBaselines } from "./baselines.ts";
import { listAllCases } from "./caseFile.ts";
import { compilerExtensions, runCompilerCase } from "./compilerCase.ts";
import { runFourslashCase } from "./fourslashCase.ts";

describe("cases", () => {
    const owned = new Set();
    const add = ({ title, name, isSkipped, read }, extensions, run) => {
        for (const extension of extensions) owned.add(name + extension);
        (isSkipped ? it.skip : it)(title, () => {
            const texts = run(read());
            checkBaselines(Object.fromEntries(extensions.map((extension, index) => [name + extension, texts[index]])));
        });
    };
    for (const testCase of listAllCases("compiler")) add(testCase, compilerExtensions, runCompilerCase);
    for (const testCase of listAllCases("fourslash")) {
        const onFailures = (failures, text) => checkBaselines({ [`${testCase.name}.baseline`]: text }, { failures });
        add(testCase, [".baseline"], parsed => [runFourslashCase(parsed, onFailures)]);
    }

    it("leave no baseline orphaned", () => {
        checkBaselines(
            Object.fromEntries(
                listFiles(referenceDirectory)
                    .filter(name => !owned.has(name))
                    .map(name => [name, undefined]),
            ),
        );
    });
});
