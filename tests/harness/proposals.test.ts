import { join } from "node:path";
import { getReferencePath, listFiles } from "../../scripts/support/baselineFiles.ts";
import { getPackages, loadTypeScript } from "../../scripts/support/packages.ts";
import { getBuiltProposal, listProposals, proposalsDirectory } from "../../scripts/support/proposals.ts";
import { checkBaselines } from "./baselines.ts";
import { listCasesIn } from "./caseFile.ts";
import { packages } from "./compilers.ts";
import { runProposalCase } from "./proposalCase.ts";

// Their baselines are of the base release.
const describeOnBase = packages.version === getPackages().version ? describe : describe.skip;

for (const proposal of listProposals()) {
    describeOnBase(`proposals/${proposal}`, () => {
        const cases = listCasesIn(join(proposalsDirectory, proposal, "cases"), "cases");
        const toBaseline = name => `proposals/${proposal}/${name}`;
        let compiler;
        before(async () => (compiler = loadTypeScript(await getBuiltProposal(proposal, packages))));

        for (const { title, name, read } of cases) {
            it(title, () => {
                const { baseline, failures } = runProposalCase(proposal, compiler, read(compiler));
                checkBaselines({ [toBaseline(`${name}.diff`)]: baseline }, { failures });
            });
        }

        it("leaves no baseline orphaned", () => {
            const orphans = listFiles(getReferencePath(toBaseline(""))).filter(
                file => !cases.some(({ name }) => file === `${name}.diff`),
            );
            checkBaselines(Object.fromEntries(orphans.map(file => [toBaseline(file), undefined])));
        });
    });
}
