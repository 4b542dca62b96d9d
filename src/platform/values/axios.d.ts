/// <reference path="shared/http.d.ts" />

type Code =
    | "ERR_NETWORK" | "ERR_CANCELED" | "ECONNABORTED" | "ETIMEDOUT" | "ERR_BAD_REQUEST" | "ERR_BAD_RESPONSE"
    | "ERR_INVALID_URL" | "ERR_FR_TOO_MANY_REDIRECTS" | "ERR_BAD_OPTION" | "ERR_BAD_OPTION_VALUE" | "ERR_NOT_SUPPORT" | string;

/** @incomplete */
declare module "axios" {
    interface AxiosRequestConfig {
        method: Method;
        headers: FetchHeaders;
        validateStatus(status: Status): void;
    }
    interface CreateAxiosDefaults { headers: FetchHeaders }
    interface AxiosResponse { status: Status; headers: Record<Lowercase<ServerHeader>, string> }
    class AxiosError { code: Code; status: Status }
}
