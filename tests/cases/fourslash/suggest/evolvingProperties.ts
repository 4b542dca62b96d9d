// A property with no annotation has its tag's suggestions, in the constructor that gives it a type and outside it.
// @allowJs: true
// @checkJs: true
// @filename: /panel.ts
export class Panel {
    /** @suggest {"small" | "large"} */
    size;
    constructor() {
        this.size = "/*1*/";
        this.size === "/*2*/";
    }
}
new Panel().size = "/*3*/";
// @filename: /job.js
export class Job {
    /** @suggest {"low" | "high"} */
    lane;
    constructor() {
        this.lane = "/*4*/";
        /** @suggest {("nightly" | "manual")[]} */
        this.triggers = [];
        this.triggers.push("/*5*/");
        /** @suggest {"dev" | "live"} */
        this.stage = null;
        this.stage = "dev";
        this.stage === "/*6*/";
        this.other = "/*7*/";
    }
}
//? 1 offers ["small", "large"]
//? 2 offers ["small", "large"]
//? 3 offers ["small", "large"]
//? 4 offers ["low", "high"]
//? 5 offers ["nightly", "manual"]
//? 6 offers ["dev", "live"]
//? 7 offers []
