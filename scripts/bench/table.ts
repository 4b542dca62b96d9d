/** Measurements taken in turns, so that the samples with one index saw the same machine. */
export type Samples = Record<Side, number[]>;
export type Side = (typeof sides)[number];

/** Stock runs twice, to show the noise. */
export const sides = ["stock", "stock again", "fork"] as const;

export function createSamples(): Samples {
    return { "stock": [], "stock again": [], "fork": [] };
}

/** Every order of the sides comes up in turn, so that none always follows the same other. */
export function inTurn(turn: number): Side[] {
    const rotated = sides.map((_, index) => sides[(index + turn) % sides.length]);
    return Math.floor(turn / sides.length) % 2 ? rotated.reverse() : rotated;
}

export function quantile(values: readonly number[], share: number): number {
    const sorted = [...values].sort((a, b) => a - b);
    const at = (sorted.length - 1) * share;
    return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export function printHeading(...cells: string[]): void {
    console.log(`\n| ${cells.join(" | ")} |\n|${"---|".repeat(cells.length)}`);
}

export function printRow(...cells: string[]): void {
    console.log(`| ${cells.join(" | ")} |`);
}

/** Medians, then the median ratio of each pair with its quartiles. */
export function printRatios(work: string, unit: string, samples: Samples): void {
    const median = (side: Side): string => `${quantile(samples[side], 0.5).toFixed(1)} ${unit}`;
    const ratio = (side: Side): string => {
        const ratios = samples[side].map((value, index) => value / samples.stock[index]);
        const [low, middle, high] = [0.25, 0.5, 0.75].map(share => quantile(ratios, share).toFixed(2));
        return ratios.length > 1 ? `${middle}× (${low}–${high})` : `${middle}×`;
    };
    printRow(work, median("stock"), median("fork"), ratio("fork"), ratio("stock again"));
}
