// One 16S gene against 5,174 others, and four genomes against a fifth, on both strands.

import assert from "node:assert/strict";
import { aureus, genes, lettersOf, saved } from "./lib/data.mjs";
import { cells, command, isInstalled, printHeader, printRow, race, rowsOf, run } from "./lib/measure.mjs";
import { inPage } from "./lib/page.mjs";

/** @type {[string, number, string][]} Each with its number of rows and its first probe. */
const TASKS = [
  ["probes&errors=3&all", 1494, "CCATACGCTCCATCAA"],
  ["probes&errors=2&metric=edit&all", 1502, "CCATACGCTCCATCA"],
];

/** @returns {Promise<void>} */
export async function probes() {
  const { targets, background } = genes();
  printHeader("search", "rows", "command", "memory", "page", "memory");
  for (const [search, count, first] of TASKS) {
    const onCommandLine = () => run([...command(search), "--targets", targets, "--background", background]);
    const [native, page] = await race(onCommandLine, () => inPage(search, targets, background));
    assert.deepEqual([rowsOf(native.output).length, rowsOf(native.output)[0][4], page.output], [count, first, native.output]);
    printRow(`\`${search}\``, count, ...cells(native), ...cells(page));
  }
}

/**
 * The sieves against the plain scans, on one thread. The plain scans take minutes.
 * @returns {Promise<void>}
 */
export async function kernels() {
  const { targets, background } = genes();
  const onOneCore = isInstalled("taskset") ? ["taskset", "--cpu-list", "0"] : [];
  printHeader(onOneCore.length ? "search, on one thread" : "search, on all threads", "plain scan", "with the sieve", "ratio");
  for (const [search] of TASKS) {
    const words = [...onOneCore, ...command(search), "--targets", targets, "--background", background];
    const [plain, tuned] = await race(() => run([...words, "--method=paper"]), () => run(words));
    assert.equal(tuned.output, plain.output);
    printRow(`\`${search}\``, cells(plain)[0], cells(tuned)[0], (plain.seconds / tuned.seconds).toFixed(0));
  }
}

const GENOMES = "probes&target-by=file&errors=2&min-length=22";
/** The letters of the reference, in each of a few places, whose rows are held to the plain scan. */
const SAMPLE = 150;

/**
 * @param {string} search
 * @param {{ targets: string[], background: string }} files
 * @returns {string[]}
 */
const onFiles = (search, { targets, background }) => [...command(search), ...targets.flatMap((file) => ["--targets", file]), "--background", background];

/**
 * Takes pieces of the reference in place of all of it, so that the paper's scan can finish.
 * @param {{ targets: string[], background: string }} files
 * @returns {number} the rows that were compared
 */
function compareSamples({ targets, background }) {
  const search = `${GENOMES}&reference=1&max-length=22&all&limit=9000000`;
  const all = rowsOf(run(onFiles(search, { targets, background })).output);
  const starts = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => Number(all[Math.floor(share * all.length)][1]) - SAMPLE / 3);
  const letters = lettersOf(targets[0]);
  const pieces = saved("pieces.fa", starts.map((start) => `>${start}\n${letters.slice(start, start + SAMPLE)}\n`).join(""));
  const scanned = rowsOf(run(onFiles(`${search}&method=paper`, { targets: [pieces, ...targets.slice(1)], background })).output);
  const filtered = all.filter((row) => starts.some((start) => Number(row[1]) > start && Number(row[2]) <= start + SAMPLE));
  assert.deepEqual(scanned.map((row) => [Number(row[0]) + Number(row[1]), row[4]]), filtered.map((row) => [Number(row[1]), row[4]]));
  return scanned.length;
}

/** @returns {Promise<void>} */
export async function genomes() {
  printHeader("share of each genome", "rows", "command", "memory", "page", "memory");
  const seconds = [];
  for (const share of [0.1, 0.3, 1]) {
    const files = aureus(share);
    const [native, page] = await race(() => run(onFiles(GENOMES, files)), () => inPage(GENOMES, files.targets, files.background));
    assert.equal(page.output, native.output);
    printRow(share, rowsOf(native.output).length, ...cells(native), ...cells(page));
    seconds.push(native.seconds);
  }
  assert.ok(seconds[2] <= 30 * seconds[0], "the time grows with the square of the genomes");
  console.log(`\n${compareSamples(aureus(1))} rows of five samples equal those of the plain scan.`);
}
