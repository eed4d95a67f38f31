// Tandem arrays beside Tandem Repeats Finder, and CRISPR arrays.

import assert from "node:assert/strict";
import { holdGrowth } from "./growth.mjs";
import { WORST_CASES, ecoli, fly, lettersOf, randomGenome, randomNumbers, saved } from "./lib/data.mjs";
import { cells, command, isInstalled, printHeader, printRow, race, rowsOf, run } from "./lib/measure.mjs";
import { inPage } from "./lib/page.mjs";

const LIKE_TRF = "tandem&min-identity=80&min-copies=2&min-length=25&max-period=500";

/**
 * Its exit status is no verdict.
 * @param {string} file
 * @returns {string[]}
 */
const trf = (file) => ["sh", "-c", 'trf "$0" 2 7 7 80 10 50 500 -h -ngs || true', file];

/**
 * The share of TRF's firm arrays of which our rows cover four fifths, and their number.
 * @param {string} ours
 * @param {string} theirs
 * @returns {[number, number]}
 */
function recall(ours, theirs) {
  const arrays = theirs.split("\n").map((line) => line.split(" ").map(Number)).filter((it) => it[7] >= 60 && it[3] >= 2.1);
  const covered = new Uint8Array(Math.max(...arrays.map((it) => it[1])) + 1);
  for (const row of rowsOf(ours)) covered.fill(1, Number(row[1]), Number(row[2]) + 1);
  const found = arrays.filter(([start, end]) => 5 * covered.subarray(start, end + 1).reduce((sum, it) => sum + it, 0) >= 4 * (end - start + 1));
  return [found.length / arrays.length, arrays.length];
}

/**
 * Copies of a 171-letter unit in which one letter in ten is replaced, dropped or doubled.
 * @param {number} length
 * @returns {string}
 */
function satellite(length) {
  const [unit, random] = [randomGenome(1000).toString().slice(0, 171), randomNumbers()];
  /** @type {(letter: string) => string} */
  const worn = (letter) => (random() > 0.1 ? letter : ["A", "C", "G", "T", "", letter + letter][Math.floor(6 * random())]);
  return [...unit.repeat(length / 171)].map(worn).join("");
}

/** @returns {Promise<void>} */
async function besideTrf() {
  printHeader("input", "rows", "command", "page", "TRF", "TRF ÷ command", "TRF ÷ page", "its firm arrays", "covered");
  for (const [name, file] of [["*E. coli*", ecoli()], ["the fly's 2R", fly()]]) {
    const [native, page, peer] = await race(() => run([...command(LIKE_TRF), file]), () => inPage(LIKE_TRF, file), () => run(trf(file)));
    const [share, count] = recall(native.output, peer.output);
    const ratios = [native, page].map((cost) => (peer.seconds / cost.seconds).toFixed(1));
    printRow(name, rowsOf(native.output).length, ...[native, page, peer].map((cost) => cells(cost)[0]), ...ratios, count, `${(100 * share).toFixed(1)}%`);
    assert.equal(page.output, native.output);
    assert.ok(share >= 0.95);
  }
}

/** @returns {Promise<void>} */
export async function arrays() {
  if (isInstalled("trf")) await besideTrf();

  const [file, random] = [ecoli(), randomNumbers()];
  const shuffled = [...lettersOf(file).slice(0, 2_000_000)].map((letter) => ({ letter, lot: random() })).sort((a, b) => a.lot - b.lot);
  const byChance = rowsOf(run([...command(LIKE_TRF), saved("shuffled.txt", shuffled.map((it) => it.letter).join(""))]).output).length;
  console.log(`\nRows in two million shuffled letters: ${byChance}.\n`);
  assert.ok(byChance <= 10);

  printHeader("search on *E. coli*", "rows", "command", "÷ exact pairs");
  const counts = { "pairs&min-length=20": 4558, tandem: 185, "tandem&max-period=6": 163, crispr: 0 };
  const costs = await race(...Object.keys(counts).map((search) => () => run([...command(search), file])));
  for (const [index, [search, count]] of Object.entries(counts).entries()) {
    assert.equal(rowsOf(costs[index].output).length, count);
    printRow(`\`${search}\``, count, cells(costs[index])[0], (costs[index].seconds / costs[0].seconds).toFixed(2));
  }

  console.log();
  await holdGrowth([
    ["tandem", "`GGAAT` repeated", 1_500_000, (length) => "GGAAT".repeat(length / 5), 1],
    ["tandem&min-identity=80", "`GGAAT` repeated", 1_500_000, (length) => "GGAAT".repeat(length / 5), 1],
    ["tandem&min-identity=80", "6,000 worn copies of 171 letters", 1_026_000, satellite, 1],
    ["tandem", "Fibonacci", 1_500_000, WORST_CASES.Fibonacci],
    ["tandem&min-identity=80", "Fibonacci", 1_500_000, WORST_CASES.Fibonacci],
    ["crispr", "6,000 worn copies of 171 letters", 1_026_000, satellite, 0],
    ["crispr", "`GGAAT` repeated", 1_500_000, (length) => "GGAAT".repeat(length / 5), 0],
  ]);
}
