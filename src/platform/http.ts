// Status codes and media types.
import { readJson } from "./dataPackages.ts";
import { commonestFirst, declareUnion, type Value } from "./unions.ts";

const commonStatuses = "200 201 204 400 401 403 404 409 422 429 500 302 301 304 202 206 303 307 308";
const commonTypes =
    "application/json text/plain text/html application/octet-stream text/csv application/pdf application/xml text/css text/javascript image/png image/jpeg image/svg+xml image/webp application/zip application/problem+json";

/** RFC 9110 has renamed the first two. The others are unused or unofficial. */
const corrections: Readonly<Record<string, string>> = {
    413: "Content Too Large",
    422: "Unprocessable Content",
    305: "",
    418: "",
    509: "",
    510: "",
};

export function declareStatuses(): string {
    const names = Object.entries({ ...readJson<Record<string, string>>("statuses", "codes.json"), ...corrections });
    const all = names.filter(([, docs]) => docs).map(([code, docs]) => ({ value: Number(code), docs }));
    const pick = (test: (code: number) => boolean): Value[] =>
        commonestFirst(
            all.filter(({ value }) => test(value)),
            commonStatuses,
        );
    return [
        // `new Response()` throws on an interim status.
        declareUnion(
            "Status",
            pick(code => code >= 200),
        ),
        declareUnion(
            "Redirection",
            pick(code => [301, 302, 303, 307, 308].includes(code)),
        ),
        declareUnion(
            "ErrorStatus",
            pick(code => code >= 400),
        ),
    ].join("");
}

/** Of mime-db's 2,500 types, those of files that its maintainers have looked at, and that IANA has registered. */
export function declareMediaTypes(): string {
    type MediaType = { source?: string; extensions?: string[]; compressible?: boolean };
    const types = readJson<Record<string, MediaType>>("mime-db", "db.json");
    const isOfOneVendor = /\/(prs\.|vnd\.(?!ms-excel$|ms-powerpoint$|openxml|oasis))|^model\/|\+(xml|json|zip)$/;
    const isInUse = (name: string): boolean => {
        const { source, extensions, compressible } = types[name];
        return source === "iana" && !!extensions && compressible !== undefined && !isOfOneVendor.test(name);
    };
    const chosen =
        `${commonTypes} image/gif image/avif video/mp4 video/webm audio/mpeg audio/wav font/woff2 application/yaml`.split(
            " ",
        );
    const names = Object.keys(types).filter(name => chosen.includes(name) || isInUse(name));
    return `/** With no parameter, so that it can be matched against a header. */\n${declareUnion("BareMediaType", commonestFirst(names, chosen.join(" ")))}`;
}
