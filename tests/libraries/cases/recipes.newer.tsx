// The recipes of docs/values.md. tests/docs/docs.test.ts holds that page to this file.
// @types: node
import axios from "axios";
import i18next from "i18next";
import { useTheme } from "next-themes";
import { useState } from "react";
const { theme, setTheme } = useTheme();
setTheme("/*1*/");
theme === "/*2*/";
useState("")[1]("/*3*/");
//? 1 offers-in-order ["light", "dark", "system"]
//? 2 offers-in-order ["light", "dark", "system"]
//? 3 offers []
i18next.t("/*4*/");
i18next.changeLanguage("/*5*/");
//? 4 offers ["cart.title", "cart.empty"]
//? 5 offers ["en", "de"]
axios.get("/*6*/");
axios.create().post("/*7*/");
axios.isAxiosError(0 as unknown) && new axios.AxiosError().code === "/*8*/";
//? 6 offers ["/api/users", "/api/orders"]
//? 7 offers ["/api/users", "/api/orders"]
//? 8 includes ["ERR_NETWORK"]
process.env.LOG_LEVEL === "/*9*/";
process.env./*10*/;
//? 9 offers ["debug", "info", "error"]
//? 10 includes ["LOG_LEVEL", "DATABASE_URL"]
// @filename: /.open-unions.d.ts
type Theme = "light" | "dark" | "system" | string;
declare module "next-themes" {
    interface UseThemeProps { theme: Theme; setTheme(theme: Theme): void }
}

declare module "i18next" {
    interface TFunction { (key: "cart.title" | "cart.empty" | string): void }
    interface i18n { changeLanguage(language: "en" | "de" | string): void }
}

type Route = "/api/users" | "/api/orders" | string;
declare module "axios" {
    class Axios { get(url: Route): void; post(url: Route): void }
    class AxiosError { code: "ERR_NETWORK" | "ERR_CANCELED" | "ECONNABORTED" | string }
}

declare namespace NodeJS {
    interface ProcessEnv { LOG_LEVEL: "debug" | "info" | "error" | string; DATABASE_URL: string }
}
