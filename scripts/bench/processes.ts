// What a process has used, from Linux's /proc.
import { readFileSync } from "node:fs";

/** Of all its threads. */
export function getCpuSeconds(pid: number): number {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
    return (Number(user) + Number(system)) / 100;
}

export function getMegabytes(pid: number): number {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]) / 1024;
}
