import { expect } from "chai";
import { findAll } from "../../src/patch/bundle.ts";
import { fork, stock } from "../harness/compilers.ts";
import { getPropertiesOfLastAlias } from "../harness/aliasProperties.ts";
import { openOnLibraries } from "./libraries.ts";

describe("libraries as they are published", () => {
    it("@azure/arm-compute: each alias offers all the values of its Known enum", () => {
        const header = 'import type * as sdk from "@azure/arm-compute";\n';
        const files = openOnLibraries(stock, header).service.getProgram().getSourceFiles();
        const all = files
            .filter(({ fileName }) => fileName.includes("arm-compute"))
            .flatMap(file => findAll(file, stock.isEnumDeclaration));
        const aliases = new Set(
            files
                .flatMap(file => file.statements.filter(stock.isTypeAliasDeclaration))
                .map(({ name }) => `Known${name.text}`),
        );
        const enums = all.filter(({ name }) => aliases.has(name.text));
        const lines = enums.map(
            ({ name }, index) => `const v${index}: sdk.${name.text.replace("Known", "")} = "/*${index}*/";`,
        );
        const wanted = enums.map(({ members }) => members.map(({ initializer }) => initializer.text).sort());
        expect(wanted).to.have.length(136);
        expect(openOnLibraries(fork, header + lines.join("\n")).listAll()).to.deep.equal(wanted);
    });

    it("React: every property of CSSProperties has a list", () => {
        const header = 'import type { CSSProperties } from "react";\n';
        const { service, fileName } = openOnLibraries(stock, `${header}type All = CSSProperties;`);
        const properties = getPropertiesOfLastAlias(service, fileName);
        const source =
            header +
            properties
                .map(({ name }, index) => `const s${index}: CSSProperties = { ${name}: "/*${index}*/" };`)
                .join("\n");
        const counts = [stock, fork].map(
            ts =>
                openOnLibraries(ts, source)
                    .listAll()
                    .filter(({ length }) => length).length,
        );
        expect([properties.length, ...counts]).to.deep.equal([922, 641, 922]);
    });

    it("antd: a gap has the library's own sizes, then the CSS keywords", () => {
        const side = openOnLibraries(fork, 'import { Flex } from "antd";\n<Flex /*1*/gap="/*2*/"> </Flex>;');
        expect(side.hoverAt(1)).to.match(/Suggestions: `"small"`, .*`"large"`, .*`"inherit"`/);
        expect(side.namesAt(2)).to.include.members(["small", "middle", "large", "inherit"]);
    });
});

describe("a first list, within the budget", () => {
    const lists = {
        "React": ["libraries", '<div style={{ width: "/*1*/" }} />;', "fit-content"],
        "Chakra": ["libraries", 'import { Box } from "@chakra-ui/react";\n<Box display="/*1*/" />;', "inline-flex"],
        "MUI": [
            "mui",
            'import { Button } from "@mui/material";\n<Button sx={{ "&:hover": { alignItems: "/*1*/" } }} />;',
            "baseline",
        ],
        "the AWS SDK": [
            "bench",
            'import * as AWS from "aws-sdk";\nnew AWS.EC2().runInstances({ MinCount: 1, MaxCount: 1, InstanceType: "/*1*/" });',
            "t2.micro",
        ],
    };
    for (const [name, [corpus, source, value]] of Object.entries(lists)) {
        it(name, () => {
            const side = openOnLibraries(fork, `import "react";\n${source}`, { corpus });
            expect(side.suggestionsAt(1)).to.include(value);
        });
    }
});

describe("a first hover, within the budget", () => {
    for (const component of ["Box", "Select"]) {
        it(`a key of sx on MUI's ${component}`, () => {
            const source = `import { ${component} } from "@mui/material";\n<${component} sx={{ /*1*/alignItems: "center" }} />;`;
            expect(openOnLibraries(fork, source, { corpus: "mui" }).hoverAt(1)).to.include("Suggestions: ");
        });
    }
});
