// @types: node
import type { Metadata, NextApiResponse, NextConfig } from "next";
import { headers } from "next/headers";
import { NextResponse } from "next/server";
NextResponse.json({}, { status: /*1*/ }), NextResponse.redirect("/", /*2*/), NextResponse.redirect("/", { status: /*3*/ });
//? 1 includes ["404"]
//? 2 includes ["307"]
//? 2 excludes ["200"]
//? 3 includes ["307"]
//? 3 excludes ["200"]
(await headers()).get("/*4*/");
//? 4 includes ["Authorization"]
//? 4 excludes ["Set-Cookie"]
declare const response: NextApiResponse;
response.status(/*5*/).redirect(/*6*/3, "/");
//? 5 includes ["405"]
//? 6 includes ["308"]
const config: NextConfig = {
    headers: async () => [{ source: "/", headers: [{ key: "/*7*/", value: "" }] }],
    i18n: { locales: ["/*8*/"], defaultLocale: "en" },
};
//? 7 includes ["X-Frame-Options"]
//? 8 includes ["fr"]
const metadata: Metadata = { openGraph: { locale: "/*9*/" } };
//? 9 starts ["en_US"]
//? 9 excludes ["en-US"]
