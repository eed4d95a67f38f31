// How the page feels: frames while dragging, the wait after an edit, and the largest inputs.

import assert from "node:assert/strict";
import { ecoli, randomGenome, saved } from "./lib/data.mjs";
import { cells, command, printHeader, printRow, quantile, race, rowsOf, run } from "./lib/measure.mjs";
import { inPage, secondsToAnswer, withPage } from "./lib/page.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * The milliseconds between frames, with `move` called once in each.
 * @param {import("@playwright/test").Locator} target
 * @param {"drag" | "scroll"} move
 * @returns {Promise<number[]>}
 */
function frames(target, move) {
  return target.evaluate(async (element, move) => {
    const { left, top, width } = element.getBoundingClientRect();
    /** @type {(type: string, share: number) => void} */
    const send = (type, share) => {
      element.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerId: 1, clientX: left + share * width, clientY: top + 150 }));
    };
    /** @type {number[]} */
    const times = [];
    if (move === "drag") send("pointerdown", 0.5);
    for (let frame = 0; frame <= 150; frame++) {
      times.push(await new Promise(requestAnimationFrame));
      if (move === "drag") send("pointermove", 0.5 + 0.4 * Math.sin(frame / 12));
      else element.scrollTop += 9000;
    }
    if (move === "drag") send("pointerup", 0.5);
    return times.slice(1).map((time, index) => time - times[index]);
  }, move);
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function dragging(page) {
  await secondsToAnswer(page, () => page.getByLabel("Open file").setInputFiles(ecoli()));
  const goTo = page.getByRole("textbox", { name: "Go to" });
  /** @type {(title: string, times: number[]) => void} */
  const print = (title, times) => printRow(title, ...[0.5, 0.95].map((share) => `${quantile(times, share).toFixed(0)} ms`));
  printHeader("100,000 pairs on E. coli", "median frame", "95% of frames");
  for (const letters of [4_500_000, 500_000, 50_000, 5000, 1000, 100]) {
    await goTo.fill(`229000..${229_000 + letters}`);
    await goTo.press("Enter");
    const before = await goTo.inputValue();
    print(`dragging ${letters.toLocaleString("en")} letters`, await frames(page.getByRole("region", { name: "Tracks" }).locator("canvas"), "drag"));
    assert.notEqual(await goTo.inputValue(), before);
  }
  print("scrolling the table", await frames(page.getByRole("grid"), "scroll"));
}

/** @type {[string, string, number][]} A search, the option to edit, and its first value. */
const EDITS = [
  ["pairs&orientation=direct,inverted", "Minimum length", 10],
  ["pairs&min-length=4", "Maximum gap", 20],
  ["fixed-gap", "Gap", 1],
  ["dont-care", "Don't cares", 2],
  ["block&parameters=ACGT&center=rename", "Center length", 2],
];

/** @returns {Promise<void>} */
export async function interaction() {
  // Without its planted repeat, so that no fast path applies to the motifs.
  const file = saved("50k.txt", randomGenome(51_000).subarray(0, 50_000));
  printHeader("an edit on 50,000 letters", "median", "slowest of 6");
  for (const [search, label, first] of EDITS) {
    const waits = await withPage(search, async (page) => {
      await secondsToAnswer(page, () => page.getByLabel("Open file").setInputFiles(file));
      const waits = [];
      for (let value = first; value < first + 6; value++) {
        waits.push(1000 * (await secondsToAnswer(page, () => page.getByLabel(label, { exact: true }).fill(String(value)))));
      }
      return waits;
    });
    printRow(`${label} in \`${search}\``, `${quantile(waits, 0.5).toFixed(0)} ms`, `${Math.max(...waits).toFixed(0)} ms`);
  }
  console.log();
  await withPage("pairs&min-length=14", dragging);
}

/** @type {[number, string][]} */
const SIZES = [
  [5, "pairs&orientation=direct,inverted"],
  [50, "pairs&orientation=direct,inverted"],
  [50, "fixed-gap"],
  [5, "pairs&min-length=30&method=paper"],
  [50, "pairs&min-length=30&method=paper"],
  [5, "dont-care&method=paper"],
  [50, "dont-care&method=paper"],
];

/** @returns {Promise<void>} */
export async function sizes() {
  printHeader("million letters", "search", "command", "memory", "page", "memory");
  for (const [millions, search] of SIZES) {
    const file = saved("random.txt", randomGenome(millions * 1e6));
    const [native, page] = await race(() => run([...command(search), file]), () => inPage(search, file));
    assert.equal(page.output, native.output);
    if (search.startsWith("pairs")) assert.equal(rowsOf(native.output)[0][6], "1000");
    printRow(millions, `\`${search}\``, ...cells(native), ...cells(page));
  }
}
