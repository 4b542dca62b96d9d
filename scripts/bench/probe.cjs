// Loaded into the programs that are measured: with --require it reports peak memory and CPU time, and as a tsserver plugin, the live heap.
if (process.env.BENCH_REPORT_PEAK && require("worker_threads").isMainThread) {
    process.on("exit", () => {
        const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
        console.error(`peak ${maxRSS}\ncpu ${userCPUTime + systemCPUTime}`);
    });
}

module.exports = () => ({
    create({ session, languageService }) {
        session.addProtocolHandler("liveHeap", () => {
            globalThis.gc();
            return { response: process.memoryUsage().heapUsed, responseRequired: true };
        });
        return languageService;
    },
});
