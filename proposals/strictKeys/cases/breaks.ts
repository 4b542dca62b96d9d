// What it breaks: the keys of a dictionary may be numbers, and no other string can be looked for.
declare const scores: { [player: string]: number };
Object.keys(scores).map(player => player.toUpperCase());
declare const typed: string;
Object.keys({ oak: 3 }).includes(typed);
