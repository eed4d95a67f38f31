// From file to rows, beside Vmatch, GenomeTools and MUMmer.

import assert from "node:assert/strict";
import { ecoli, fly, humanX } from "./lib/data.mjs";
import { cells, command, isInstalled, printHeader, printRow, race, rowsOf, run } from "./lib/measure.mjs";
import { inPage } from "./lib/page.mjs";

/** @typedef {{ name: string, commands: string[][], pairs: (output: string) => string[] }} Peer */

/**
 * @param {string} output
 * @returns {string[][]}
 */
const fields = (output) => output.split("\n").filter((line) => /^\s*\d/.test(line)).map((line) => line.trim().split(/\s+/));

/**
 * Vmatch and GenomeTools count from 0, and report a palindrome whole where we report its two arms.
 * @param {number} minLength
 * @returns {Peer["pairs"]}
 */
const vmatchPairs = (minLength) => (output) =>
  fields(output).flatMap(([length, , first, kind, , , second]) => {
    const [start, other, isInverted] = [Number(first) + 1, Number(second) + 1, kind === "P"];
    const arm = isInverted && start === other ? Math.floor(Number(length) / 2) : Number(length);
    return arm < minLength ? [] : [`${start} ${other + Number(length) - arm} ${arm} ${isInverted ? "inverted" : "direct"}`];
  });

/**
 * @param {string} file
 * @param {string} options
 * @returns {Peer}
 */
export function vmatch(file, options) {
  // Only the tables that the search needs. Inverted pairs are found by a query, which needs more.
  const tables = /-p|-h/.test(options) ? "-pl -suf -tis -bwt -lcp -bck -sti1" : "-pl -suf -tis -bwt -lcp";
  const commands = [["mkvtree", "-db", file, "-dna", "-indexname", "vmatch", ...tables.split(" ")], ["vmatch", ...options.split(" "), "vmatch"]];
  return { name: "Vmatch", commands, pairs: vmatchPairs(parseInt(options.split("-l ")[1])) };
}

/**
 * @param {string} file
 * @returns {Peer[]}
 */
const otherPeers = (file) => [
  {
    name: "GenomeTools",
    commands: [["gt", "suffixerator", "-db", file, ..."-dna -suf -lcp -tis -indexname gt".split(" ")], "gt repfind -l 20 -ii gt".split(" ")],
    pairs: vmatchPairs(20),
  },
  {
    name: "MUMmer",
    commands: [["repeat-match", "-f", "-n", "20", file]],
    pairs: (output) => fields(output).map(([first, second, length]) => `${first} ${second} ${length} direct`),
  },
];

/** @returns {Promise<void>} */
export async function peers() {
  const file = ecoli();
  /** @type {[string, number, Peer[]][]} */
  const tasks = [
    ["pairs&min-length=20", 4558, [vmatch(file, "-l 20"), ...otherPeers(file)]],
    ["pairs&min-length=20&orientation=direct,inverted", 4558 + 3341, [vmatch(file, "-d -p -l 20")]],
    ["pairs&min-length=8&min-gap=0&max-gap=100", 13_502, [vmatch(file, "-l 8 0 100")]],
  ];
  printHeader("search", "program", "time", "memory", "time ÷ Vmatch's", "rows");
  for (const [search, count, candidates] of tasks) {
    const installed = candidates.filter((peer) => isInstalled(peer.commands[0][0]));
    const ours = [() => run([...command(search), file]), () => inPage(search, file)];
    const [native, page, ...theirs] = await race(...ours, ...installed.map((peer) => () => run(...peer.commands)));
    const pairs = rowsOf(native.output).map((row) => `${row[1]} ${row[4]} ${row[6]} ${row[8]}`).sort();
    assert.equal(pairs.length, count);
    assert.equal(page.output, native.output);
    const yardstick = installed[0]?.name === "Vmatch" ? theirs[0].seconds : NaN;
    for (const [index, cost] of [native, page, ...theirs].entries()) {
      const peer = installed[index - 2];
      const found = new Set(peer?.pairs(cost.output) ?? pairs);
      const agreeing = pairs.filter((pair) => found.has(pair)).length;
      const rows = agreeing === count && found.size === count ? count : `${found.size}, of which ${agreeing} agree`;
      // MUMmer leaves out some pairs unless it is told to be exhaustive, which takes far longer.
      assert.ok(peer?.name === "MUMmer" ? agreeing === found.size : rows === count, `${peer?.name}: ${rows}`);
      printRow(index ? "" : `\`${search}\``, peer?.name ?? ["command", "page"][index], ...cells(cost), (cost.seconds / yardstick).toFixed(2), rows);
    }
  }
}

/** @type {[string, number][]} Each with its number of rows. */
const OTHER_SEARCHES = [
  ["fixed-gap&gap=0&min-length=12", 20],
  ["fixed-gap&gap=33&min-length=12", 29],
  ["dont-care&gap=1", 2],
  ["block&gap=3&center=groups:purine-pyrimidine", 6],
  ["block&gap=3&parameters=ACGT&center=rename", 2],
  ["pairs&min-length=20&min-gap=1000000", 2642],
  ["pairs&min-length=14", 100_000],
  ["pairs&min-length=20&orientation=mirror,complement&vocabulary", 27],
];

/** @returns {Promise<void>} */
export async function searches() {
  const file = ecoli();
  const yardstick = isInstalled("vmatch") ? (await race(() => run(...vmatch(file, "-l 20").commands)))[0].seconds : NaN;
  printHeader("search", "rows", "command", "memory", "paper's method alone", "page", "memory", "page ÷ Vmatch's first row");
  for (const [search, count] of OTHER_SEARCHES) {
    const [native, page] = await race(() => run([...command(search), file]), () => inPage(search, file));
    const paper = run([...command(search), "--method=paper", file]);
    assert.equal(page.output, native.output);
    assert.equal(rowsOf(native.output).length, count, search);
    // Which rows of the last length survive a cut is free.
    if (count < 100_000) assert.equal(paper.output, native.output);
    printRow(`\`${search}\``, rowsOf(native.output).length, ...cells(native), cells(paper)[0], ...cells(page), (page.seconds / yardstick).toFixed(2));
  }
}

/**
 * Direct pairs on genomes that are rich in repeats. The page does not take one as long as human X.
 * @returns {Promise<void>}
 */
export async function repeats() {
  printHeader("input", "rows", "Vmatch", "command", "÷ Vmatch's", "on one thread", "page", "÷ Vmatch's");
  const search = "pairs&min-length=100";
  for (const [name, file] of [["the fly's 2R", fly()], ["human X", humanX()]]) {
    const peer = vmatch(file, "-l 100");
    const absent = () => ({ seconds: NaN, mebibytes: NaN, output: "" });
    const [native, alone, page, theirs] = await race(
      () => run([...command(search), file]),
      () => run([...command(search), "--threads=1", file]),
      name === "human X" ? absent : () => inPage(search, file),
      isInstalled("vmatch") ? () => run(...peer.commands) : absent,
    );
    const pairs = rowsOf(native.output).map((row) => `${row[1]} ${row[4]} ${row[6]} ${row[8]}`).sort();
    assert.equal(alone.output, native.output);
    if (page.output) assert.equal(page.output, native.output);
    if (theirs.output) assert.deepEqual(pairs, peer.pairs(theirs.output).sort());
    const [ours, inTab] = [native, page].map((cost) => (cost.output ? [cells(cost)[0], (cost.seconds / theirs.seconds).toFixed(2)] : ["", ""]));
    printRow(name, pairs.length, cells(theirs)[0], ...ours, cells(alone)[0], ...inTab);
  }
}
