// The release build, served under a sub-path, and the few moves that every test makes.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/server.mjs";

export { expect };

export const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");

export const refrain = (words, input) =>
  execFileSync("target/release/refrain", words.split(" "), { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });

export function randomDna(length, seed = 1) {
  const letters = Buffer.alloc(length);
  for (let index = 0; index < length; index++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    letters[index] = "ACGT".charCodeAt(seed >>> 30);
  }
  return letters.toString();
}

export const reverseComplement = (letters) => [...letters].reverse().map((letter) => "TGCA"["ACGT".indexOf(letter)]).join("");

/** Around the plot in a saved figure. */
export const FIGURE_MARGINS = { left: 24, top: 70 };

class App {
  constructor(page, url) {
    Object.assign(this, { page, url });
    this.status = page.getByRole("status");
    this.sequence = page.getByRole("textbox", { name: "Sequence" });
    this.goTo = page.getByRole("textbox", { name: "Go to" });
    this.tracks = page.getByRole("region", { name: "Tracks" });
    this.table = page.getByRole("grid", { name: "Results" });
    this.rows = this.table.getByRole("rowgroup").getByRole("row");
    this.selectedRow = this.table.getByRole("row", { selected: true });
    this.detail = page.getByRole("region", { name: "Detail" });
    this.notice = page.getByRole("complementary", { name: "Notice" });
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  ask = (name) => this.page.getByRole("radio", { name, exact: true }).check();
  card = (name) => this.page.getByRole("group", { name: "What was found" }).getByRole("button", { name });
  field = (name) => this.page.getByLabel(name, { exact: true });
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  async reaches(state, text = "") {
    await expect(this.status).toHaveAttribute("data-state", state, { timeout: 90_000 });
    await expect(this.status).toContainText(text);
  }

  /** Opens a link, and gives it an input if there is one. */
  async open(fragment = "", input = undefined) {
    await this.page.goto(this.url + fragment);
    if (input !== undefined) await this.sequence.fill(input);
    await this.reaches("done");
  }

  async openFiles(files, label = "Open file") {
    const entries = Object.entries(files).map(([name, body]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(body) }));
    await this.field(label).setInputFiles(entries);
  }

  /** Writes straight into the page's database, from a file of the site that runs no code. Each `blob` is given as text. */
  async store(entries) {
    await this.page.goto(`${this.url}manifest.json`);
    await this.page.evaluate(async (json) => {
      const entries = JSON.parse(json, (key, value) => (key === "blob" && typeof value === "string" ? new Blob([value]) : value));
      const opening = indexedDB.open("refrain");
      opening.onupgradeneeded = () => opening.result.createObjectStore("state");
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction("state", "readwrite");
      for (const [key, value] of Object.entries(entries)) transaction.objectStore("state").put(value, key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    }, JSON.stringify(entries));
  }

  /** The rows of the TSV download, with spaces between their cells. */
  async downloadedRows() {
    return String(await this.download("Download TSV")).replaceAll("\t", " ").split("\n").slice(1, -1);
  }

  async download(name) {
    if (!(await this.button(name).isVisible())) await this.button("Export").click();
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await download.path());
  }

  /** The first and last position in view. */
  async view() {
    const [, first, last] = (await this.goTo.inputValue()).replaceAll(",", "").match(/:(\d+)-(\d+)$/);
    return [Number(first), Number(last)];
  }

  async show(range) {
    await this.goTo.fill(range);
    await this.goTo.press("Enter");
    await this.goTo.blur();
  }

  /** A point of a plot, at a share of its width and so many pixels down. */
  async point(share, down, plot = this.tracks) {
    await plot.scrollIntoViewIfNeeded();
    const box = await plot.boundingBox();
    return [box.x + share * box.width, box.y + down];
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Where a label is, read from the SVG export, which draws the same picture as the canvas. */
  async label(text) {
    const [, x, y] = String(await this.download("SVG")).match(new RegExp(`<text x="([\\d.]+)" y="([\\d.]+)"[^>]*>${text}<`));
    const [left, top] = await this.point(0, 0);
    return [left + Number(x) - FIGURE_MARGINS.left, top + Number(y) - FIGURE_MARGINS.top - 4];
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve("dist", { base: "/some/where/" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  /** Fails the test if the page throws, breaks its own policy, or asks another origin for anything. */
  app: async ({ page, context, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => /planted/.test(error.message) || faults.push(error.message));
    page.on("console", (message) => /Content.Security.Policy|panicked/.test(message.text()) && faults.push(message.text()));
    context.on("request", (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()));
    await use(new App(page, site));
    expect(faults).toEqual([]);
  },
});
