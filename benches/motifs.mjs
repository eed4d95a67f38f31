// Typed patterns beside EMBOSS fuzznuc, and dyads beside Vmatch's exact search.

import assert from "node:assert/strict";
import { holdGrowth } from "./growth.mjs";
import { ecoli } from "./lib/data.mjs";
import { cells, command, isInstalled, printHeader, printRow, race, rowsOf, run } from "./lib/measure.mjs";
import { inPage } from "./lib/page.mjs";
import { vmatch } from "./peers.mjs";

const PROMOTER = "find&pattern=TTGACAN(15,19)TATAAT&mismatches=2";

/** @returns {Promise<void>} */
export async function motifs() {
  const file = ecoli();
  const fuzznuc = ["fuzznuc", "-sequence", file, ..."-pattern TTGACAN(15,19)TATAAT -pmismatch 2 -complement -rformat excel -stdout -auto".split(" ")];
  /** @type {[string, string, string[][]][]} */
  const rivals = [[PROMOTER, "fuzznuc", [fuzznuc]], ["dyads", "vmatch", vmatch(file, "-l 20").commands]];
  printHeader("search on *E. coli*", "rows", "command", "page", "peer", "its time", "command ÷ peer");
  for (const [search, name, commands] of rivals.filter(([, name]) => isInstalled(name))) {
    const [native, page, peer] = await race(() => run([...command(search), file]), () => inPage(search, file), () => run(...commands));
    printRow(`\`${search}\``, rowsOf(native.output).length, cells(native)[0], cells(page)[0], name, cells(peer)[0], (native.seconds / peer.seconds).toFixed(3));
    assert.equal(page.output, native.output);
    if (name !== "fuzznuc") continue;
    const theirs = peer.output.split("\n").map((line) => line.split("\t")).filter((row) => Number(row[1]) > 0);
    assert.deepEqual(new Set(rowsOf(native.output).map((row) => `${row[2]} ${row[3]}`)), new Set(theirs.map((row) => `${row[1]} ${row[2]}`)));
  }
  console.log();
  const gaps = "AN(0,50)".repeat(10);
  await holdGrowth([
    [`find&pattern=${gaps}C`, "`A` repeated, which never ends the pattern", 5_000_000, (length) => "A".repeat(length), 0],
    [`find&pattern=${gaps}A`, "`A` repeated, where every choice fits", 5_000_000, (length) => "A".repeat(length)],
  ]);
}
