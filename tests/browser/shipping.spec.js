import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/lib/server.mjs";
import { expect, test } from "./site.js";

const ASSETS = readdirSync("dist").find((name) => name.startsWith("assets-"));

const isStored = (page, assets) =>
  page.evaluate(async (assets) => {
    const cacheName = (await caches.keys()).find((name) => name.endsWith(assets));
    return Boolean(navigator.serviceWorker.controller && cacheName && (await caches.match("./", { cacheName })));
  }, assets);

test.describe(() => {
  // The service worker stores the lessons too, but only after the page has started.
  test.use({ serviceWorkers: "block" });

  for (const link of ["", "#example=16s", "#example=crp"]) {
    test(`the code and styles fetched before the first result are at most 700 kB gzipped: ${link}`, async ({ app, context }) => {
      const fetched = new Set(["index.html"]);
      context.on("request", (request) => fetched.add(request.url().replace(app.url, "")));
      await app.open(link);
      const files = [...fetched].filter((name) => /\.(wasm|js|css|html)$/.test(name));
      expect(files.filter((name) => name.endsWith(".wasm"))).toHaveLength(2);
      expect(files.reduce((sum, name) => sum + gzipSync(readFileSync(join("dist", name))).length, 0)).toBeLessThanOrEqual(700_000);
    });
  }
});

test("the page sets a policy, and its manifest and icons are sound", async ({ app, page }) => {
  await app.open();
  await expect(page.locator("meta[http-equiv=Content-Security-Policy]")).toHaveAttribute("content", /default-src 'self'/);
  const { errors, data } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  for (const { src } of JSON.parse(data).icons) expect((await page.request.get(app.url + src)).ok()).toBe(true);
});

test("after one visit it works with the server gone, and a new version replaces it whole", async ({ app, page }, info) => {
  const site = info.outputPath("site");
  cpSync("dist", site, { recursive: true });
  const server = await serve(site, { base: "/app/" });
  await page.goto(server.url);
  await expect.poll(() => isStored(page, ASSETS)).toBe(true);

  // The new version's files are the old ones under another name, and the old ones are gone.
  const oldTab = await page.context().newPage();
  await oldTab.goto(server.url);
  renameSync(join(site, ASSETS), join(site, "assets-new"));
  for (const name of ["index.html", "service-worker.js"]) {
    writeFileSync(join(site, name), readFileSync(join(site, name), "utf8").replaceAll(ASSETS, "assets-new"));
  }
  await page.reload();
  await app.reaches("done", "chloroplast");
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  expect(loaded.filter((name) => name.includes(ASSETS))).toEqual([]);
  await expect.poll(() => isStored(page, "assets-new")).toBe(true);
  await oldTab.getByRole("link", { name: "Learn" }).click();
  await expect(oldTab.getByRole("region", { name: "Explanation" })).toBeVisible();

  server.close();
  await page.goto(`${server.url}?offline#example=lambda`);
  await app.reaches("done", "21 pairs");
  await app.ask("Fixed-gap repeats");
  await app.reaches("done", "famil");
  await expect(page.locator("html")).toHaveAttribute("data-assets", "assets-new");
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.getByRole("region", { name: "Explanation" })).toBeVisible();
});

test("a browser that lacks something gets a plain message", async ({ app, page }) => {
  await page.addInitScript(() => (CSS.supports = () => false));
  await page.goto(app.url);
  await expect(page.getByText(/This browser cannot run Refrain.*Safari 16\.4/)).toBeVisible();
});

test("a file survives a reload where blobs cannot be stored", async ({ app, page }) => {
  await page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (entry, key) {
      if (entry.value?.[0]?.Files?.[0].blob instanceof Blob) throw new DOMException("No blobs", "DataCloneError");
      const request = put.call(this, entry, key);
      if (key === "input") this.transaction.addEventListener("complete", () => (document.title = "stored"));
      return request;
    };
  });
  await app.open("#search=pairs");
  await app.openFiles({ "word.txt": "maximal" });
  await expect(page).toHaveTitle("stored");
  await page.reload();
  await app.reaches("done", "1 pair");
  await expect(app.sequence).toHaveAttribute("placeholder", /word\.txt/);
});
