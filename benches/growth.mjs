// How time grows on the worst-case words, and what the lessons' observer costs.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { WORST_CASES, randomGenome, saved } from "./lib/data.mjs";
import { REFRAIN, cells, command, printHeader, printRow, race, rowsOf, run } from "./lib/measure.mjs";

/** `NEARLY_ALL` stands for 100 less than the word's length. */
const SEARCHES = [
  "pairs&min-length=1",
  "pairs&min-length=1&min-gap=0&max-gap=2",
  "pairs&min-length=1&min-gap=NEARLY_ALL",
  "pairs&min-length=1&min-gap=0&max-gap=2&right-maximal",
  "pairs&min-length=1&min-gap=5&max-gap=7&orientation=inverted,mirror,complement",
  "pairs&min-length=1&min-gap=NEARLY_ALL&orientation=inverted,mirror,complement",
  "pairs&min-length=1&max-length=50&vocabulary",
  "fixed-gap&min-length=1&gap=0",
  "fixed-gap&min-length=1&gap=1000",
  "fixed-gap&min-length=1&word=AT",
  "quasi-squares&min-length=1",
  "dont-care&gap=3",
  "block&gap=3&parameters=AT&center=rename",
  "block&parameters=A&center=mask:=*=",
  "common",
  "probes&errors=2&target-records=1",
  "probes&errors=2&target-records=1&metric=edit",
];

/**
 * @param {string} search
 * @param {string} word
 * @returns {string[]}
 */
function commandFor(search, word) {
  // A probe search grows with its background; the target stays as it is.
  const first = search.startsWith("probes") ? `${word.slice(0, 300)}CCC` : word;
  const records = /^(quasi|common|probes)/.test(search) ? [first, word] : [word];
  const file = saved(`word-${word.length}.fa`, records.map((record, index) => `>r${index}\n${record}\n`).join(""));
  return [...command(search.replace("NEARLY_ALL", String(word.length - 100))), file];
}

const READ = "ATTCCCGTAATCTACGATTAAGTCACAACC";
/** @type {(length: number) => string} */
const duplicateReads = (length) => `>first\nA${READ}\n${`>read\n${READ}\n`.repeat(length / READ.length)}`;
/** @type {(word: string) => string} */
const ownBackground = (word) => `>target\n${word}\n>background\n${word}${word}\n`;

/**
 * Inputs that invite quadratic work: the search, what the input is, its larger size, its maker,
 * and perhaps its number of rows.
 * @type {[string, string, number, (length: number) => string, number?][]}
 */
const CLIFFS = [
  ["dont-care", "duplicate reads", 600_000, duplicateReads],
  ["block&center=rename&parameters=AT", "duplicate reads", 600_000, duplicateReads],
  ["pairs&min-length=20&limit=100", "duplicate reads", 600_000, duplicateReads],
  ["dont-care&limit=10", "aⁿ", 5_000_000, WORST_CASES["aⁿ"]],
  ["probes&metric=edit", "a target that is in the background", 100_000, (length) => ownBackground(randomGenome(length).toString())],
  ["probes&min-length=20&min-gc=90", "a GC share that nothing has", 1_000_000, (length) => `>target\n${randomGenome(length)}\n>background\n${READ}\n`],
];

/**
 * Prints the larger input's cost, and fails if it is over twenty times the smaller one's.
 * @param {typeof CLIFFS} cliffs
 * @returns {Promise<void>}
 */
export async function holdGrowth(cliffs) {
  printHeader("search", "input", "letters", "time", "memory", "÷ time for a tenth");
  for (const [search, name, length, make, rows] of cliffs) {
    const files = [length / 10, length].map((size) => saved(`cliff-${size}.fa`, make(size)));
    const [small, large] = await race(...files.map((file) => () => run([...command(search), file])));
    printRow(`\`${search}\``, name, length, ...cells(large), (large.seconds / small.seconds).toFixed(1));
    if (rows !== undefined) assert.equal(rowsOf(large.output).length, rows, search);
    assert.ok(large.seconds <= 20 * small.seconds, search);
  }
}

/** @returns {Promise<void>} */
export async function growth() {
  await holdGrowth(CLIFFS);
  console.log("\nThe time for 500,000 letters, and its ratio to the time for 50,000.\n");
  printHeader("search", ...Object.keys(WORST_CASES));
  for (const search of SEARCHES) {
    const results = [];
    for (const word of Object.values(WORST_CASES)) {
      const commands = [50_000, 500_000].map((length) => commandFor(search, word(length)));
      const [small, large] = await race(...commands.map((words) => () => run(words)));
      results.push(`${cells(large)[0]}, ${(large.seconds / small.seconds).toFixed(1)}×`);
    }
    printRow(`\`${search.replace("NEARLY_ALL", "n−100")}\``, ...results);
  }
}

/**
 * The command against a build whose searches have no calls to an observer at all.
 * @returns {Promise<void>}
 */
export async function observer() {
  const env = { ...process.env, RUSTFLAGS: "--cfg unobserved --cap-lints allow" };
  execFileSync("cargo", ["build", "--quiet", "--release", "--locked", "--target-dir", "target/unobserved"], { env });
  const letters = randomGenome(1_000_000).toString();
  const file = saved("observed.fa", `>a\n${letters.slice(0, 100)}\n>b\n${letters.slice(100)}\n`);
  printHeader("search, by the paper's method", "nobody listens", "no observer", "ratio");
  for (const search of ["pairs&min-length=4&max-gap=0", "pairs&min-length=4&min-gap=999000", "fixed-gap&gap=9&min-length=1", "dont-care", "probes"]) {
    const words = [...command(search).slice(1), "--method=paper", file];
    const [quiet, bare] = await race(...[REFRAIN, resolve("target/unobserved/release/refrain")].map((program) => () => run([program, ...words])));
    assert.equal(quiet.output, bare.output);
    printRow(`\`${search}\``, cells(quiet)[0], cells(bare)[0], (quiet.seconds / bare.seconds).toFixed(2));
  }
}
