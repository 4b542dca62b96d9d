// Loaded into the programs that are measured: with --require it reports peak memory, and as a tsserver plugin, the live heap.
if (process.env.BENCH_REPORT_PEAK) process.on("exit", () => console.error(`peak ${process.resourceUsage().maxRSS}`));

module.exports = () => ({
    create({ session, languageService }) {
        session.addProtocolHandler("liveHeap", () => {
            globalThis.gc();
            return { response: process.memoryUsage().heapUsed, responseRequired: true };
        });
        return languageService;
    },
});
