// The overview in the page, from choosing the file to its first track and to its last.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { ecoli, fly, randomGenome, saved } from "./lib/data.mjs";
import { cells, printHeader, printRow, race } from "./lib/measure.mjs";
import { peakMebibytes, secondsToAnswer, withPage } from "./lib/page.mjs";

/**
 * The output is the status, which names what each track found.
 * @param {string} file
 * @param {number[]} firsts Gains the seconds to the first track.
 * @returns {Promise<import("./lib/measure.mjs").Cost>}
 */
function timed(file, firsts) {
  return withPage("overview", async (page) => {
    const watch = await page.evaluateHandle(() => {
      const times = { began: NaN, isWaiting: false, first: NaN };
      addEventListener("input", () => (times.began = performance.now()), { capture: true });
      const cards = /** @type {HTMLElement} */ (document.querySelector(".cards"));
      new MutationObserver(() => {
        const isDone = [...cards.children].some((card) => !card.textContent?.includes("searching"));
        if (times.isWaiting && isDone) times.first ||= performance.now();
        times.isWaiting ||= !isDone;
      }).observe(cards, { subtree: true, childList: true, characterData: true });
      return times;
    });
    const seconds = await secondsToAnswer(page, () => page.getByLabel("Open file").setInputFiles(file));
    firsts.push(await watch.evaluate(({ began, first }) => (first - began) / 1000));
    return { seconds, mebibytes: await peakMebibytes(), output: (await page.getByRole("status").textContent()) ?? "" };
  });
}

/** @returns {Promise<void>} */
export async function overview() {
  printHeader("input", "first track", "all tracks", "memory", "found");
  /** @type {[string, () => string, string][]} */
  const inputs = [
    ["50,000 random letters", () => saved("short.txt", randomGenome(50_000).toString()), "1 duplication"],
    ["the chloroplast", () => resolve("static/examples/chloroplast.gb"), "1 duplication"],
    ["*E. coli*", ecoli, "duplications"],
    ["the fly's 2R", fly, "duplications"],
  ];
  for (const [name, file, expected] of inputs) {
    /** @type {number[]} */
    const firsts = [];
    const [cost] = await race(() => timed(file(), firsts));
    assert.ok(cost.output.includes(expected), cost.output);
    const first = firsts.sort((a, b) => a - b)[firsts.length >> 1];
    printRow(name, `${first.toFixed(2)} s`, ...cells(cost), cost.output.split(/bp\. /).at(-1)?.replaceAll(". ", ", ") ?? "");
  }
}
