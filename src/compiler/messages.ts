import ts from "typescript";

/** Upstream's codes have five digits at most. Ours start with 49220, the number of its proposal for `@suggest`. */
function define(code: number, category: ts.DiagnosticCategory, message: string): ts.DiagnosticMessage {
    return { code, category, key: `open_unions_${code}`, message };
}

export const messages = {
    notASubtype: define(
        492201,
        ts.DiagnosticCategory.Error,
        "Suggested type must be a subtype of the declared type. Type '{0}' is not assignable to type '{1}'.",
    ),
    unknownName: define(
        492202,
        ts.DiagnosticCategory.Error,
        "JSDoc '@suggest' tag has name '{0}', but the comment documents nothing with that name.",
    ),
    nameNeeded: define(492203, ts.DiagnosticCategory.Error, "JSDoc '@suggest' tag must name one of: {0}."),
    noSubject: define(
        492204,
        ts.DiagnosticCategory.Error,
        "JSDoc '@suggest' tag must document a parameter, type parameter, variable, property or type alias.",
    ),
    malformed: define(
        492205,
        ts.DiagnosticCategory.Error,
        "JSDoc '@suggest' tag must have a complete type between '{' and '}'.",
    ),
    didYouMean: define(492209, ts.DiagnosticCategory.Suggestion, "Did you mean {0}?"),
    deprecated: { ...define(492210, ts.DiagnosticCategory.Suggestion, "{0} is deprecated."), reportsDeprecated: true },
    inValuesFile: define(492211, ts.DiagnosticCategory.Warning, "{0}"),
    unknownValue: define(492212, ts.DiagnosticCategory.Suggestion, "{0} is not among the suggested values."),
    notChecked: define(492213, ts.DiagnosticCategory.Error, "This file was not checked in full. {0}"),
};
