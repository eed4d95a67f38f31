// One 16S gene against 5,174 others, on both strands.

import assert from "node:assert/strict";
import { genes } from "./lib/data.mjs";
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
