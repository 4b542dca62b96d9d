// The options of `Intl.NumberFormat`.
// @byMember
/// <reference path="generated/currencies" />

/** ECMA-402 lists these. Any two may be joined by `-per-`. */
type Unit =
    | "kilometer" | "meter" | "percent" | "kilogram" | "megabyte" | "celsius" | "kilometer-per-hour" | "mile-per-hour"
    | "acre" | "bit" | "byte" | "centimeter" | "day" | "degree" | "fahrenheit" | "fluid-ounce" | "foot" | "gallon"
    | "gigabit" | "gigabyte" | "gram" | "hectare" | "hour" | "inch" | "kilobit" | "kilobyte" | "liter" | "megabit"
    | "microsecond" | "mile" | "mile-scandinavian" | "milliliter" | "millimeter" | "millisecond" | "minute" | "month"
    | "nanosecond" | "ounce" | "petabyte" | "pound" | "second" | "stone" | "terabit" | "terabyte" | "week" | "yard"
    | "year" | string;

/** @incomplete */
declare global {
    namespace Intl {
        interface NumberFormatOptions { currency: Currency; unit: Unit }
    }
    interface BigIntToLocaleStringOptions { currency: Currency; unit: Unit }
    interface PaymentCurrencyAmount { currency: Currency }
}
