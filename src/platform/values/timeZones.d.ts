// Where a time zone goes. Older names, such as "Europe/Kiev", are taken too, so there are no hints.
// @byMember
/// <reference path="generated/timeZones" />

/** @incomplete */
declare global {
    namespace Intl {
        interface DateTimeFormatOptions { timeZone: TimeZone }
        interface ResolvedDateTimeFormatOptions { timeZone: TimeZone }
    }
    namespace Temporal {
        type TimeZoneLike = TimeZone;
    }
}

/** @incomplete */
declare module "playwright" {
    interface PlaywrightTestOptions { timezoneId: TimeZone }
}

/** @incomplete */
declare module "playwright-core" {
    interface BrowserContextOptions { timezoneId: TimeZone }
}
