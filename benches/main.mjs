// Runs the benchmarks. Each checks its answers, and a wrong one ends the run.

import { cpus, totalmem } from "node:os";
import { arrays } from "./arrays.mjs";
import { chromosomes, diverged } from "./diverged.mjs";
import { checkExports } from "./exports.mjs";
import { growth, observer } from "./growth.mjs";
import { interaction, sizes } from "./interaction.mjs";
import { closeBrowser } from "./lib/page.mjs";
import { MissingData } from "./lib/data.mjs";
import { motifs } from "./motifs.mjs";
import { overview } from "./overview.mjs";
import { peers, repeats, searches } from "./peers.mjs";
import { genomes, kernels, probes } from "./probes.mjs";

/** @type {Record<string, () => void | Promise<void>>} */
const ALL = { peers, repeats, searches, arrays, diverged, chromosomes, overview, motifs, probes, genomes, kernels, growth, interaction, sizes, observer, exports: checkExports };

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ALL);
const unknown = wanted.find((name) => !(name in ALL));
if (unknown) throw new Error(`There is no benchmark ${unknown}. Choose from: ${Object.keys(ALL).join(" ")}`);

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`);
try {
  for (const name of wanted) {
    console.log(`\n## ${name}\n`);
    try {
      await ALL[name]();
    } catch (error) {
      if (!(error instanceof MissingData)) throw error;
      console.log(`Skipped: ${error.message}`);
    }
  }
} finally {
  await closeBrowser();
}
