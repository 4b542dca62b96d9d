// Where a locale goes. Any well-formed tag is taken, so there are no hints.
// @byMember
/// <reference path="generated/locales" />

type Locales = Locale | Locale[];

interface Service {
    new (locales: Locales): void;
    (locales: Locales): void;
}

/** @incomplete */
declare global {
    namespace Intl {
        interface CollatorConstructor extends Service {}
        interface DateTimeFormatConstructor extends Service {}
        interface NumberFormatConstructor extends Service {}
        interface PluralRulesConstructor extends Service {}
        const DisplayNames: Service;
        const DurationFormat: Service;
        const ListFormat: Service;
        const Locale: Service;
        const RelativeTimeFormat: Service;
        const Segmenter: Service;
        function getCanonicalLocales(locales: Locales): void;
    }
    interface String {
        localeCompare(that: string, locales: Locales): void;
        toLocaleLowerCase(locales: Locales): void;
        toLocaleUpperCase(locales: Locales): void;
    }
    interface Number { toLocaleString(locales: Locales): void }
    interface BigInt { toLocaleString(locales: Locales): void }
    interface Date {
        toLocaleString(locales: Locales): void;
        toLocaleDateString(locales: Locales): void;
        toLocaleTimeString(locales: Locales): void;
    }
    interface NavigatorLanguage { language: Locale; languages: Locale[] }
    interface SpeechSynthesisUtterance { lang: Locale }
}

/** Open Graph writes `en_US`. */
type Underscored<Tag> = Tag extends `${infer Language}-${infer Region}` ? `${Language}_${Region}` : string;

/** @incomplete */
declare module "next" {
    interface I18NConfig { defaultLocale: Locale; locales: Locale[] }
    interface DomainLocale { defaultLocale: Locale; locales: Locale[] }
    type OpenGraphMetadata = { locale: Underscored<Locale> | string };
}

/** @incomplete */
declare module "unhead" {
    interface HtmlAttributes { lang: Locale }
    interface GlobalAttributes { lang: Locale }
}

/** @incomplete */
declare module "playwright" {
    interface PlaywrightTestOptions { locale: Locale }
}

/** @incomplete */
declare module "playwright-core" {
    interface BrowserContextOptions { locale: Locale }
}
