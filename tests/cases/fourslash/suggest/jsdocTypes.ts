// Beside @property, @template, @callback and nested @param, and on a property that a constructor assigns.
// @filename: /main.js
/**
 * @typedef {Object} Options
 * @property {string} mode
 * @property {number} [level]
 * @suggest {"fast"} mode
 * @suggest {9} level
 */
/** @type {Options} */
const options = { mode: "/*1*/", level: /*2*/ };
/**
 * @template {string} T
 * @suggest {"id"} T
 * @param {T} key
 * @param {Object} how
 * @param {string} how.order
 * @suggest {"asc"} how.order
 */
function sort(key, how) {}
sort("/*3*/", { order: "/*4*/" });
/**
 * @template {string} T
 * @typedef {string} Loose
 * @suggest {T} Loose
 */
/** @type {Loose<"given">} */
const loose = "/*5*/";
/**
 * @callback Done
 * @param {string} why
 * @returns {void}
 * @suggest {"timeout"} why
 */
/** @param {Done} done */
function finish(done) { done("/*6*/"); }
class Lamp {
    constructor() {
        /** @suggest {"on"} */
        this.state = "";
    }
}
new Lamp().state = "/*7*/";
//? 1 offers ["fast"]
//? 2 offers [9]
//? 3 offers ["id"]
//? 4 offers ["asc"]
//? 5 offers ["given"]
//? 6 offers ["timeout"]
//? 7 offers ["on"]
