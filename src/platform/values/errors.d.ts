// The names of errors.

type ExceptionName =
    | "AbortError" | "TimeoutError" | "NotAllowedError" | "NotFoundError" | "QuotaExceededError" | "SecurityError"
    | "NetworkError" | "InvalidStateError" | "NotSupportedError" | "NotReadableError" | "DataCloneError" | "SyntaxError"
    | "ConstraintError" | "DataError" | "OperationError" | "VersionError" | "InvalidAccessError" | "InvalidCharacterError"
    | "HierarchyRequestError" | "IndexSizeError" | "EncodingError" | "UnknownError" | string;

type ErrorName =
    | "AbortError" | "TimeoutError" | "TypeError" | "SyntaxError" | "RangeError" | "ReferenceError" | "AggregateError"
    | "URIError" | "Error" | string;

/** @incomplete */
declare global {
    /** @onlyCompared */
    interface Error { name: ErrorName }
    interface DOMException { name: ExceptionName }
    var DOMException: new (message: string, name: ExceptionName) => void;
}
