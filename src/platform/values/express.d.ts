// Express, whose types are those of this package.
/// <reference path="shared/http.d.ts" />

type Setting =
    | "trust proxy" | "view engine" | "views" | "x-powered-by" | "etag" | "env" | "json spaces" | "query parser"
    | "strict routing" | "case sensitive routing" | "view cache" | "json escape" | "json replacer"
    | "jsonp callback name" | "subdomain offset" | string;

type Switch =
    | "x-powered-by" | "trust proxy" | "etag" | "strict routing" | "case sensitive routing" | "view cache" | "json escape"
    | string;

interface Settings {
    "trust proxy": "loopback" | "linklocal" | "uniquelocal" | string;
    "view engine": "ejs" | "pug" | "hbs" | "handlebars" | "njk" | string;
    "etag": "weak" | "strong" | string;
    "env": "development" | "production" | "test" | string;
    "query parser": "simple" | "extended" | string;
}

/** Express looks a short name up as a file's extension. */
type Type = "json" | "html" | "text" | ResponseType;

/** @incomplete */
declare module "express-serve-static-core" {
    interface Application {
        set(setting: Setting): void;
        set<K extends string>(setting: K, value: Settings[K]): void;
        enable(setting: Switch): void;
        disable(setting: Switch): void;
        enabled(setting: Switch): void;
        disabled(setting: Switch): void;
    }
    interface Request {
        method: Method;
        /** @override */
        headers: ReceivedHeaders;
        get(name: RequestHeader): void;
        header(name: RequestHeader): void;
        get<K extends string>(name: K): WholeFetchValues[K];
        header<K extends string>(name: K): WholeFetchValues[K];
        is(type: BodyType | BodyType[]): void;
        accepts(...types: AcceptedType[]): void;
    }
    interface Response {
        status(code: Status): void;
        sendStatus(code: Status): void;
        redirect(status: Redirection): void;
        type(type: Type): void;
        contentType(type: Type): void;
        set: SetResponseHeader;
        header: SetResponseHeader;
        append: SetResponseHeader;
        get(name: ServerHeader): void;
        vary(field: "Origin" | "Accept-Encoding" | "Accept" | "Authorization" | "Cookie" | string): void;
    }
}
