// The inputs of the benchmarks, written to target/bench.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { gunzipSync } from "node:zlib";

export class MissingData extends Error {}

export const FOLDER = resolve("target/bench");
mkdirSync(FOLDER, { recursive: true });

/**
 * @param {string} name
 * @param {string | Buffer} content
 * @returns {string} its path
 */
export function saved(name, content) {
  writeFileSync(resolve(FOLDER, name), content);
  return resolve(FOLDER, name);
}

/**
 * @param {string} variable
 * @param {string} debianPath
 * @param {string} debianPackage
 * @returns {Buffer}
 */
function load(variable, debianPath, debianPackage) {
  const path = process.env[variable] ?? debianPath;
  if (!existsSync(path)) throw new MissingData(`install Debian's ${debianPackage}, or set ${variable} to its ${path.split("/").pop()}.`);
  return readFileSync(path);
}

/** @returns {string} */
export function ecoli() {
  return saved("ecoli.fa", gunzipSync(load("ECOLI", "/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz", "bowtie-examples")));
}

/** @returns {string} */
export function fly() {
  return saved("fly.fa", load("FLY_2R", "/usr/share/doc/augustus/tutorial/data/chr2R.fa", "augustus-doc"));
}

/** @returns {string} */
export function humanX() {
  return saved("x.fa", gunzipSync(load("HUMAN_X", "/usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz", "smalt-examples")));
}

/**
 * @param {string} file FASTA with one record
 * @returns {string}
 */
export const lettersOf = (file) => readFileSync(file, "utf8").replace(/^>.*|\n/gm, "");

/** @returns {() => number} the same numbers from 0 to 1 on every run */
export function randomNumbers() {
  let state = 2463534242;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x9e3779b1) >>> 0) / 2 ** 32;
  };
}

/**
 * Genomes of Staphylococcus aureus, or the first part of each.
 * @param {number} share
 * @returns {{ targets: string[], background: string }}
 */
export function aureus(share) {
  const folder = process.env.S_AUREUS ?? "/usr/share/doc/ragout/examples/S.Aureus/references";
  if (!existsSync(folder)) throw new MissingData("install Debian's ragout-examples, or set S_AUREUS to its folder of reference genomes.");
  const [background, ...targets] = ["RF122", "COL", "N315", "JKD6008", "USA300_FPR3757"].map((name) => {
    const fasta = gunzipSync(readFileSync(resolve(folder, `${name}.fasta.gz`)));
    return saved(`${name}-${share}.fa`, fasta.subarray(0, Math.floor(share * fasta.length)));
  });
  return { targets, background };
}

/**
 * The 16S gene of Thermotoga maritima, and all those of other genera.
 * @returns {{ targets: string, background: string }}
 */
export function genes() {
  const all = load("GENES_16S", "/usr/share/microbiomeutil-data/RESOURCES/rRNA16S.gold.fasta", "microbiomeutil-data");
  const records = all.toString().split(/^(?=>)/m);
  return {
    targets: saved("target.fa", records.filter((record) => record.startsWith(">S000436057")).join("")),
    background: saved("background.fa", records.filter((record) => !record.includes("Thermotoga ")).join("")),
  };
}

/**
 * Random DNA whose first thousand letters come again at its end.
 * @param {number} length
 * @returns {Buffer}
 */
export function randomGenome(length) {
  const [letters, random] = [Buffer.alloc(length), randomNumbers()];
  for (let index = 0; index < length; index++) letters[index] = "ACGT".charCodeAt(4 * random());
  letters.copy(letters, length - 1000, 0, 1000);
  return letters;
}

/** @type {Record<string, (length: number) => string>} Over A and T, so that every orientation has pairs. */
export const WORST_CASES = {
  "aⁿ": (length) => "A".repeat(length),
  "(aab)ⁿ": (length) => "AAT".repeat(length).slice(0, length),
  Fibonacci: (length) => {
    let [shorter, word] = ["A", "AT"];
    while (word.length < length) [shorter, word] = [word, word + shorter];
    return word.slice(0, length);
  },
};
