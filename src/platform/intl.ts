// Locales, currencies, time zones and calendars, from Unicode's CLDR. The names of languages and regions are IANA's.
import { readJson } from "./dataPackages.ts";
import { commonestFirst, declareUnion, type Value } from "./unions.ts";

const commonLocales =
    "en-US en en-GB de-DE de fr-FR fr es-ES es ja-JP ja zh-CN zh pt-BR it-IT nl-NL ko-KR ru-RU en-IN en-CA en-AU";
const commonCurrencies = "USD EUR GBP JPY CAD AUD CHF CNY INR BRL";
const commonZones =
    "UTC America/New_York Europe/London Europe/Berlin Europe/Paris America/Los_Angeles America/Chicago Asia/Tokyo Asia/Shanghai Asia/Kolkata Australia/Sydney";
/** A language gets a locale for each region where so many speak it. */
const leastSpeakers = 1_000_000;

interface Keyword {
    readonly _description: string;
    readonly _deprecated?: boolean;
    readonly _alias?: string;
    readonly _iana?: string;
}

/** The values of one of Unicode's extension keys, such as `cu` for currencies. */
function readKeywords(file: string, key: string): [string, Keyword][] {
    type Data = { keyword: { u: Record<string, Record<string, Keyword>> } };
    const all = Object.entries(readJson<Data>("cldr-bcp47", `bcp47/${file}.json`).keyword.u[key]);
    return all.filter(([name, { _deprecated }]) => !name.startsWith("_") && !_deprecated);
}

function readSupplement<T>(name: string): T {
    return readJson<{ supplemental: Record<string, T> }>("cldr-core", `supplemental/${name}.json`).supplemental[name];
}

function named(value: string, name: string): Value {
    return { value, docs: name.replace(/\.$/, "") };
}

function getLocales(): Value[] {
    type Subtag = { Type: string; Subtag: string; Description: string[] };
    type Territory = { _population: string; languagePopulation?: Record<string, { _populationPercent: string }> };
    const registry = readJson<Subtag[]>("language-subtag-registry", "data/json/registry.json");
    const subtags = registry.filter(({ Type }) => Type === "language" || Type === "region");
    // As in "Modern Greek (1453-)".
    const names = new Map(subtags.map(({ Subtag, Description }) => [Subtag, Description[0].replace(/ \(.*/, "")]));
    const { coverageLevels } = readJson<{ coverageLevels: Record<string, string> }>("cldr-core", "coverageLevels.json");
    const { availableLocales } = readJson<{ availableLocales: { full: string[] } }>(
        "cldr-core",
        "availableLocales.json",
    );
    const { defaultContent } = readJson<{ defaultContent: string[] }>("cldr-core", "defaultContent.json");
    const territories = readSupplement<Record<string, Territory | undefined>>("territoryInfo");
    const isSpoken = (language: string, region: string): boolean => {
        const { _population = 0, languagePopulation = {} } = territories[region] ?? {};
        const shares = Object.entries(languagePopulation).filter(([name]) => name.split("_")[0] === language);
        return shares.some(([, share]) => (+_population * +share._populationPercent) / 100 >= leastSpeakers);
    };
    const likely = readSupplement<Record<string, string | undefined>>("likelySubtags");
    // `zh-Hant-TW` is written `zh-TW`.
    const tags = new Set([...availableLocales.full, ...defaultContent].map(tag => tag.replace(/-[A-Z][a-z]{3}\b/, "")));
    return [...tags].sort().flatMap(tag => {
        const [language, region, variant] = tag.split("-") as [string, string?, string?];
        if (variant || !(coverageLevels[language] === "modern" || language === "nb")) return [];
        if (!region) return named(tag, names.get(language)!);
        const isUsed = likely[language]?.endsWith(`-${region}`) || isSpoken(language, region);
        return isUsed ? named(tag, `${names.get(language)} (${names.get(region)})`) : [];
    });
}

/** Those that are legal tender somewhere today. */
function getCurrencies(): Value[] {
    type Use = Record<string, { _to?: string; _tender?: string }>;
    const uses = Object.values(readSupplement<{ region: Record<string, Use[]> }>("currencyData").region).flat();
    const current = uses
        .flatMap(Object.entries<Use[string]>)
        .filter(([, { _to, _tender }]) => !_to && _tender !== "false");
    const codes = new Set(current.map(([code]) => code));
    const all = readKeywords("currency", "cu").map(([code, { _description }]) => [code.toUpperCase(), _description]);
    return all.filter(([code]) => codes.has(code)).map(([code, name]) => named(code, name));
}

/** By IANA's names, so `Asia/Kolkata` and not `Asia/Calcutta`. */
function getTimeZones(): string[] {
    const names = readKeywords("timezone", "tz").map(([, { _iana, _alias = "" }]) => _iana ?? _alias.split(" ")[0]);
    return ["UTC", ...names.filter(name => name.includes("/") && !name.startsWith("Etc/")).sort()];
}

function getCalendars(): Value[] {
    // ECMA-402 has dropped these two, whose rules were never fixed.
    const all = readKeywords("calendar", "ca").filter(([name]) => name !== "islamic" && name !== "islamic-rgsa");
    return all.map(([name, { _description }]) => named(name, _description.replace(/ \(.*/, "")));
}

function getNumberingSystems(): string[] {
    const systems = Object.entries(readSupplement<Record<string, { _type: string }>>("numberingSystems"));
    return systems.filter(([, { _type }]) => _type === "numeric").map(([name]) => name);
}

export function declareIntl(): Record<string, string> {
    return {
        locales: declareUnion("Locale", commonestFirst(getLocales(), commonLocales)),
        // For `setAttribute`, which nearly every program has. Reading all locales would slow its first list.
        commonLocales: declareUnion("CommonLocale", commonLocales.split(" ")),
        currencies: declareUnion("Currency", commonestFirst(getCurrencies(), commonCurrencies)),
        timeZones: declareUnion("TimeZone", commonestFirst(getTimeZones(), commonZones)),
        calendars:
            declareUnion("Calendar", commonestFirst(getCalendars(), "gregory iso8601")) +
            declareUnion("NumberingSystem", commonestFirst(getNumberingSystems(), "latn arab")),
    };
}
