// Node, and the environment that bundlers give a browser's code.

type Hash = "sha256" | "sha512" | "sha1" | "md5" | "sha384" | "sha224" | "sha3-256" | "sha3-512" | "ripemd160" | string;

type Mode = "production" | "development" | "test" | string;

type SystemErrorCode =
    /** There is no such file or directory. */
    | "ENOENT"
    /** The file exists already. */
    | "EEXIST"
    /** Permission was denied. */
    | "EACCES"
    /** The address is in use already. */
    | "EADDRINUSE"
    /** The connection was refused. */
    | "ECONNREFUSED"
    /** The other side closed the connection. */
    | "ECONNRESET"
    /** The operation timed out. */
    | "ETIMEDOUT"
    /** The operation is not permitted. */
    | "EPERM"
    /** The host name was not found. */
    | "ENOTFOUND"
    /** Nobody reads from the pipe or socket. */
    | "EPIPE"
    /** The path is a directory. */
    | "EISDIR"
    /** A part of the path is no directory. */
    | "ENOTDIR"
    /** The directory is not empty. */
    | "ENOTEMPTY"
    /** The resource is busy or locked. */
    | "EBUSY"
    /** Too many files are open. */
    | "EMFILE"
    /** No space is left on the device. */
    | "ENOSPC"
    /** An argument is invalid. */
    | "EINVAL"
    /** The resource is unavailable for now. */
    | "EAGAIN"
    /** The lookup of the host name failed for now. */
    | "EAI_AGAIN"
    /** The connection was aborted. */
    | "ECONNABORTED"
    /** There is no route to the host. */
    | "EHOSTUNREACH"
    /** The network cannot be reached. */
    | "ENETUNREACH"
    /** The address is not available. */
    | "EADDRNOTAVAIL"
    /** The link would cross devices. */
    | "EXDEV"
    /** The file system is read-only. */
    | "EROFS"
    /** There are too many symbolic links. */
    | "ELOOP"
    /** The name is too long. */
    | "ENAMETOOLONG"
    /** The file descriptor is bad. */
    | "EBADF"
    /** There is no such process. */
    | "ESRCH"
    | "ABORT_ERR" | "MODULE_NOT_FOUND" | "ERR_MODULE_NOT_FOUND" | "ERR_REQUIRE_ESM" | "ERR_STREAM_PREMATURE_CLOSE" | string;

declare global {
    namespace NodeJS {
        interface ProcessEnv { NODE_ENV: Mode }
    }
}

/** @incomplete */
declare global {
    namespace NodeJS {
        interface ErrnoException { code: SystemErrorCode }
    }
    interface ImportMetaEnv { MODE: Mode }
}

declare module "bun" {
    interface Env { NODE_ENV: Mode }
}

/** @incomplete */
declare module "node:crypto" {
    function createHash(algorithm: Hash): void;
    function createHmac(algorithm: Hash): void;
}
