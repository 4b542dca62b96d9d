export interface ServerOptions {
    host: string;
    port?: 80 | 443 | number;
    /** @suggest {"gzip" | "br"} */
    encoding?: string;
}
