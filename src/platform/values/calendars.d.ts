// Intl's calendars and numbering systems.
// @byMember
/// <reference path="generated/calendars" />

/** @incomplete */
declare global {
    namespace Intl {
        interface DateTimeFormatOptions { calendar: Calendar; numberingSystem: NumberingSystem }
        interface LocaleOptions { calendar: Calendar; numberingSystem: NumberingSystem }
        interface NumberFormatOptions { numberingSystem: NumberingSystem }
    }
}
