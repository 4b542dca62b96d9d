// An ESLint rule: a `switch` on an open union must have a case for each of its literals, or a `default`.
import ts from "typescript";

export default {
    create: context => ({
        SwitchStatement({ discriminant, cases }) {
            const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
            const checker = ts.getOriginChecker(program);
            const getType = node => checker.getTypeAtLocation(esTreeNodeToTSNodeMap.get(node));
            if (cases.some(({ test }) => !test)) return;
            const handled = cases.map(({ test }) => getType(test).value);
            const missing = checker
                .getOriginLiterals(getType(discriminant))
                .filter(({ value }) => !handled.includes(value));
            const names = missing.map(({ value }) => JSON.stringify(value)).join(", ");
            if (names) context.report({ node: discriminant, message: `This switch has no case for ${names}.` });
        },
    }),
};
