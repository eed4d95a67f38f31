// Runs programs, and prints what they cost.

import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { FOLDER } from "./data.mjs";

export const REFRAIN = resolve("target/release/refrain");
export const RUNS = Number(process.env.RUNS ?? 5);

/** @typedef {{ seconds: number, mebibytes: number, output: string }} Cost Memory is NaN where it cannot be read. */

/**
 * @param {string} program
 * @returns {boolean}
 */
export const isInstalled = (program) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;

const hasGnuTime = spawnSync("time", ["-f", "%M", "true"]).status === 0;

/**
 * Runs commands one after the other. The output is that of the last.
 * @param {...string[]} commands
 * @returns {Cost}
 */
export function run(...commands) {
  const [outputPath, memoryPath] = [join(FOLDER, "output"), join(FOLDER, "memory")];
  const cost = { seconds: 0, mebibytes: 0, output: "" };
  for (const command of commands) {
    const [program, ...words] = hasGnuTime ? ["time", "-f", "%M", "-o", memoryPath, ...command] : command;
    const [output, began] = [openSync(outputPath, "w"), performance.now()];
    const { status, stderr } = spawnSync(program, words, { cwd: FOLDER, stdio: ["ignore", output, "pipe"] });
    cost.seconds += (performance.now() - began) / 1000;
    closeSync(output);
    if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
    cost.mebibytes = Math.max(cost.mebibytes, hasGnuTime ? Number(readFileSync(memoryPath, "utf8")) / 1024 : NaN);
  }
  return { ...cost, output: readFileSync(outputPath, "utf8") };
}

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

/**
 * The median time and the peak memory of each contender. They take turns, so that a slow spell of
 * the machine hits all alike. One that takes long is run less often.
 * @param {(() => Cost | Promise<Cost>)[]} contenders
 * @returns {Promise<Cost[]>}
 */
export async function race(...contenders) {
  const all = contenders.map(() => /** @type {Cost[]} */ ([]));
  for (let round = 0; round < RUNS; round++) {
    for (const [index, contender] of contenders.entries()) {
      if (all[index].reduce((sum, cost) => sum + cost.seconds, 0) < 12) all[index].push(await contender());
    }
  }
  return all.map((costs) => ({
    seconds: quantile(costs.map((cost) => cost.seconds), 0.5),
    mebibytes: Math.max(...costs.map((cost) => cost.mebibytes)),
    output: costs[0].output,
  }));
}

/**
 * @param {string} search such as `pairs&min-length=20`, as a link spells it
 * @returns {string[]} the command, without its input
 */
export function command(search) {
  const [name, ...options] = search.split("&");
  return [REFRAIN, name, ...options.map((option) => `--${option}`)];
}

/**
 * @param {string} tsv
 * @returns {string[][]}
 */
export const rowsOf = (tsv) => tsv.split("\n").slice(1, -1).map((line) => line.split("\t"));

/**
 * @param {Cost} cost
 * @returns {string[]}
 */
export const cells = ({ seconds, mebibytes }) => [`${seconds.toFixed(2)} s`, `${mebibytes.toFixed(0)} MiB`];

/**
 * @param {(string | number)[]} values
 * @returns {void}
 */
export const printRow = (...values) => console.log(`| ${values.map((value) => value.toLocaleString("en")).join(" | ")} |`);

/**
 * @param {string[]} titles
 * @returns {void}
 */
export function printHeader(...titles) {
  printRow(...titles);
  console.log(`|${"---|".repeat(titles.length)}`);
}
