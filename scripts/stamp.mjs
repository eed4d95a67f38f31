// Trunk's last step. Moves the files of this version into a folder named after their content, so
// that no cache can ever pair an old file with a new one.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("This script is run by Trunk.");

const TEMPLATES = ["index.html", "service-worker.js"];
/** A browser finds these by a fixed address. */
const UNVERSIONED = [...TEMPLATES, "manifest.json", "icons"];

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return entries.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

const hash = createHash("sha256");
for (const path of filesIn(site)) hash.update(path).update(readFileSync(join(site, path)));
const assets = `assets-${hash.digest("hex").slice(0, 12)}`;

const versioned = readdirSync(site).filter((name) => !UNVERSIONED.includes(name));
mkdirSync(join(site, assets));
for (const name of versioned) renameSync(join(site, name), join(site, assets, name));

const stored = filesIn(site).filter((path) => !TEMPLATES.includes(path));
for (const name of TEMPLATES) {
  const template = readFileSync(join(site, name), "utf8").replace(/\s*<link data-trunk[^>]*>\s*/g, "\n");
  writeFileSync(join(site, name), template.replaceAll("%ASSETS%", assets).replace("%FILES%", stored.join(" ")));
}
