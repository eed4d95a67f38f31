// Pairs with mismatches beside Vmatch, and duplications beside BLAST.

import assert from "node:assert/strict";
import { holdGrowth } from "./growth.mjs";
import { ecoli, fly, humanX, lettersOf, saved } from "./lib/data.mjs";
import { cells, command, isInstalled, printHeader, printRow, race, rowsOf, run } from "./lib/measure.mjs";
import { inPage } from "./lib/page.mjs";
import { vmatch } from "./peers.mjs";

const ORGANELLE = "pairs&min-length=30&mismatches=3&orientation=direct,inverted";

/** @returns {Promise<void>} */
async function besideVmatch() {
  const whole = ecoli();
  const first = saved("million.fa", `>first\n${lettersOf(whole).slice(0, 1_000_000)}\n`);
  printHeader("input", "rows", "command", "page", "Vmatch's search", "its time", "command ÷ Vmatch", "page ÷ Vmatch");
  for (const [name, file, options] of [["*E. coli*", whole, "-l 20"], ["its first million", first, "-d -p -l 30 -h 3"]]) {
    const [native, page, peer] = await race(() => run([...command(ORGANELLE), file]), () => inPage(ORGANELLE, file), () => run(...vmatch(file, options).commands));
    assert.equal(page.output, native.output);
    if (file === whole) assert.equal(rowsOf(native.output).length, 8284 + 7383);
    const ratios = [native, page].map((cost) => (cost.seconds / peer.seconds).toFixed(2));
    printRow(name, rowsOf(native.output).length, cells(native)[0], cells(page)[0], `\`${options}\``, cells(peer)[0], ...ratios);
  }
}

/** @typedef {{ copies: number[][], isInverted: boolean }} Hit */

/** @type {(row: Hit, hit: Hit) => boolean} Nine tenths of both copies. */
const covers = (row, hit) =>
  row.isInverted === hit.isInverted &&
  hit.copies.every(([start, end], copy) => Math.min(end, row.copies[copy][1]) - Math.max(start, row.copies[copy][0]) + 1 >= 0.9 * (end - start + 1));

/** @returns {Promise<void>} */
async function besideBlast() {
  const file = ecoli();
  const blast = [["makeblastdb", "-in", file, ..."-dbtype nucl -out blast".split(" ")], ["blastn", "-query", file, ..."-dust no -db blast -outfmt 6".split(" ")]];
  const [native, page, peer] = await race(() => run([...command("duplications"), file]), () => inPage("duplications", file), () => run(...blast));
  const ours = rowsOf(native.output).map((row) => ({ copies: [[+row[1], +row[2]], [+row[4], +row[5]]], isInverted: row[8] === "inverted" }));
  const lines = peer.output.trim().split("\n").map((line) => line.split("\t").map(Number));
  const hits = lines
    .map(([, , identity, columns, , , start, end, from, to]) => ({ identity, columns, copies: [[start, end], [Math.min(from, to), Math.max(from, to)]], isInverted: from > to }))
    .filter(({ copies }) => copies[0][0] < copies[1][0]);
  const firm = hits.filter((hit) => hit.columns >= 300 && hit.identity >= 90);
  const covered = firm.filter((hit) => ours.some((row) => covers(row, hit))).length;
  const theirs = hits.filter((hit) => hit.columns >= 200 && hit.identity >= 85).length;
  printHeader("rows", "BLAST's", "its firm hits", "covered", "command", "page", "BLAST", "command ÷ BLAST");
  printRow(ours.length, theirs, firm.length, covered, ...[native, page, peer].map((cost) => cells(cost)[0]), (native.seconds / peer.seconds).toFixed(2));
  assert.equal(page.output, native.output);
  assert.ok(covered >= 0.98 * firm.length && ours.length <= 1.5 * theirs);
}

/** @returns {Promise<void>} */
export async function diverged() {
  if (isInstalled("vmatch")) await besideVmatch();
  console.log();
  if (isInstalled("blastn")) await besideBlast();
  console.log();
  /** @type {Parameters<typeof holdGrowth>[0]} */
  const cliffs = [];
  for (const search of [ORGANELLE, "duplications&min-length=30"]) {
    for (const unit of ["A", "GGAAT"]) cliffs.push([search, `\`${unit}\` repeated`, 1_000_000, (length) => unit.repeat(length / unit.length)]);
  }
  await holdGrowth(cliffs);
}

/**
 * These take minutes.
 * @returns {Promise<void>}
 */
export async function chromosomes() {
  printHeader("input", "search", "rows", "command", "memory");
  for (const [name, file] of [["the fly's 2R", fly()], ["human X", humanX()]]) {
    for (const search of ["pairs&min-length=100&mismatches=3&orientation=direct,inverted", "duplications"]) {
      const cost = run([...command(search), file]);
      printRow(name, `\`${search}\``, rowsOf(cost.output).length, ...cells(cost));
    }
  }
}
