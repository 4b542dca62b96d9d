import axios, { type AxiosError } from "axios";
declare const error: AxiosError;
axios.get("/", { headers: { "/*1*/": "", "Authorization": "/*2*/" } });
//? 1 includes ["Idempotency-Key"]
//? 1 excludes ["Set-Cookie"]
//? 2 includes ["Bearer "]
error.response?.status === /*3*/, error.code === "/*4*/", error.response?.headers["/*5*/"];
//? 3 includes ["401"]
//? 4 starts ["ERR_NETWORK"]
//? 5 includes ["retry-after"]
