// Drives the release build in Chromium.

import { existsSync, readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { serve } from "../../scripts/lib/server.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {Awaited<ReturnType<typeof serve>> | undefined} */
let server;
/** @type {import("@playwright/test").Browser | undefined} */
let browser;

/** @returns {Promise<void>} */
export async function closeBrowser() {
  await browser?.close();
  server?.close();
}

/**
 * Opens a link in a new tab and process, waits for the first example's answer, and calls `use`.
 * @template T
 * @param {string} search
 * @param {(page: Page) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withPage(search, use) {
  server ??= await serve("dist");
  browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM });
  const context = await browser.newContext({ viewport: { width: 1366, height: 900 }, serviceWorkers: "block" });
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(600_000);
    await page.goto(`${server.url}#search=${search}`);
    await page.locator("[data-state=done], [data-state=failed]").waitFor();
    return await use(page);
  } finally {
    await context.close();
  }
}

/**
 * The seconds from the last input event of `act` to the frame that shows its answer, by the page's
 * own clock.
 * @param {Page} page
 * @param {() => Promise<unknown>} act
 * @returns {Promise<number>}
 */
export async function secondsToAnswer(page, act) {
  const watch = await page.evaluateHandle(() => {
    const status = /** @type {HTMLElement} */ (document.querySelector("[role=status]"));
    let began = NaN;
    addEventListener("input", () => (began = performance.now()), { capture: true });
    /** @type {Promise<number>} */
    const seconds = new Promise((resolve, reject) => {
      new MutationObserver(() => {
        if (status.dataset.state === "failed") reject(new Error(status.innerText));
        if (status.dataset.state === "done") requestAnimationFrame(() => resolve((performance.now() - began) / 1000));
      }).observe(status, { attributes: true });
    });
    return { seconds };
  });
  await act();
  return watch.evaluate(({ seconds }) => seconds);
}

/**
 * The peak resident memory of the tab's process, which holds its workers too.
 * @returns {Promise<number>}
 */
export async function peakMebibytes() {
  const session = await browser?.newBrowserCDPSession();
  const processes = (await session?.send("SystemInfo.getProcessInfo"))?.processInfo ?? [];
  const files = processes.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  const peaks = files.filter(existsSync).map((file) => Number(readFileSync(file, "utf8").match(/VmHWM:\s*(\d+)/)?.[1] ?? 0) / 1024);
  return peaks.length > 0 ? Math.max(...peaks) : NaN;
}

/**
 * From choosing the file to the plot. The output is the downloaded TSV.
 * @param {string} search
 * @param {string | string[]} file
 * @param {string} [background]
 * @returns {Promise<import("./measure.mjs").Cost>}
 */
export function inPage(search, file, background) {
  return withPage(search, async (page) => {
    if (background) {
      await page.getByRole("textbox", { name: "Sequence" }).fill("");
      await page.getByLabel("Open background").setInputFiles(background);
    }
    const seconds = await secondsToAnswer(page, () => page.getByLabel("Open file").setInputFiles(file));
    const mebibytes = await peakMebibytes();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download TSV" }).click()]);
    return { seconds, mebibytes, output: readFileSync(await download.path(), "utf8") };
  });
}
