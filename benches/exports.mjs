// Checks the exports with the tools that they are for.

import assert from "node:assert/strict";
import { ecoli, saved } from "./lib/data.mjs";
import { command, isInstalled, run } from "./lib/measure.mjs";

/** @returns {void} */
export function checkExports() {
  if (isInstalled("bedtools")) {
    const genome = ecoli();
    const rows = run([...command("pairs&min-length=20&orientation=direct,inverted&format=bedpe"), genome]).output.trim().split("\n");
    const [firsts, seconds] = [[0, 1, 2, 6, 7, 8], [3, 4, 5, 6, 7, 9]].map((columns) => {
      const bed = rows.map((row) => `${columns.map((column) => row.split("\t")[column]).join("\t")}\n`).join("");
      return run(["bedtools", "getfasta", "-s", "-fi", genome, "-bed", saved("copies.bed", bed)]).output.match(/^[ACGT]+$/gm);
    });
    assert.deepEqual([firsts?.length, firsts], [rows.length, seconds]);
    console.log(`bedtools getfasta -s cuts two equal copies from each of ${rows.length} BEDPE rows.`);
  }
  if (isInstalled("gt")) {
    const file = saved("named.fa", ">a;b=c%<é>\nGATTACAGGATTACAATTAATTCCTGTAATC\n>#2\nGATTACTGGATTACAATTGATTCCTGTAATC\n");
    const all = ["pairs&orientation=direct,inverted,mirror,complement", "pairs&vocabulary", "fixed-gap", "fixed-gap&gap=2", "quasi-squares&min-length=1", "dont-care", "block", "probes", "common", "tandem&min-copies=2", "duplications&min-length=9", "pairs&mismatches=1&topology=circular"];
    for (const search of all) {
      const { output } = run([...command(`${search}&format=gff3`), file]);
      assert.match(output, /\tID=/);
      run(["gt", "gff3validator", "-typecheck", "so", saved("features.gff3", output)]);
    }
    console.log(`gt gff3validator -typecheck so accepts the GFF3 of ${all.length} searches.`);
  }
}
