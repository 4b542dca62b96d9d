// Intl's locales, currencies, units, time zones and calendars.
// @lib: esnext, dom
new Intl.NumberFormat("/*1*/", { style: "currency", currency: "/*2*/", unit: "/*3*/" });
//? 1 starts ["en-US", "en", "en-GB"]
//? 1 details ["de-DE", "German (Germany)"]
//? 2 starts ["USD", "EUR"]
//? 2 details ["CHF", "Swiss Franc"]
//? 2 excludes ["DEM", "XXX"]
//? 3 includes ["kilometer", "percent"]
new Date().toLocaleDateString(["/*4*/"], { timeZone: "/*5*/", calendar: "/*6*/" });
//? 4 includes ["zh-TW", "pt-BR", "nb-NO", "es-MX"]
//? 5 starts ["UTC", "America/New_York"]
//? 5 excludes ["Asia/Calcutta", "Etc/Unknown"]
//? 6 starts ["gregory"]
"a".localeCompare("/*7*/", "/*8*/");
//? 7 offers []
//? 8 includes ["sv"]
new Intl.RelativeTimeFormat("/*9*/"), new Intl.ListFormat("/*10*/"), Intl.DateTimeFormat("/*11*/");
//? 9 includes ["en"]
//? 10 includes ["en"]
//? 11 includes ["en"]
navigator.language === "/*12*/", 1n.toLocaleString("/*13*/", { currency: "/*14*/" });
//? 12 includes ["de-DE"]
//? 13 includes ["de-DE"]
//? 14 includes ["EUR"]
new Date().toLocaleString("en-UK", { timeZone: "/*16*/Europe/Kiev" });
//? 16 hint-lacks ["Kyiv"]
