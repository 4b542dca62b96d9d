// Next's helpers and its config. Its responses extend those of `fetch`, and have their values.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "next" {
    const NextResponse: { redirect(url: string, status: Redirection | { /** @override */ status: Redirection }): void };
    /** @override */
    function headers(): RequestHeadersMethods;
    type NextApiResponse = { status(code: Status): void; redirect(status: Redirection): void };
    type Header = { headers: { key: ServerHeader }[] };
    type Redirect = { statusCode: Redirection };
    interface Metadata { robots: "index, follow" | "noindex" | "noindex, nofollow" | "nofollow" | string }
    type IconDescriptor = { type: "image/png" | "image/svg+xml" | "image/x-icon" | string };
}
