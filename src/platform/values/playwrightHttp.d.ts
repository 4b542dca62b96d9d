// The requests and responses of Playwright.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "playwright-core" {
    interface Route { fulfill(options: { status: Status; contentType: ResponseType; headers: ResponseHeaders }): void }
    interface Request { method(): Method }
    interface Response { status(): Status }
    interface APIResponse { status(): Status }
}
