import { expect, randomDna, refrain, reverseComplement, test } from "./site.js";

test("the fetal globin genes are one row, with its whole alignment, its notches and PAF", async ({ app }) => {
  await app.open("#example=globin-duplications");
  await expect(app.detail).toContainText(/Direct pair, copies of 3,\d{3} bp, 9\d\.\d% identical.*HBG2.*HBG1/);
  const aligned = app.detail.getByRole("group", { name: "Aligned letters" });
  await expect(aligned).toContainText("-");
  expect(await aligned.evaluate((it) => it.scrollHeight > 10 * it.clientHeight)).toBe(true);
  const notches = async () => String(await app.download("SVG")).match(/d="M[^"]+" fill="#ffe27a"/g)?.length ?? 0;
  const fromAfar = await notches();
  await app.show("33,000-37,000");
  expect(await notches()).toBeGreaterThan(fromAfar);
  expect(String(await app.download("PAF"))).toBe(refrain("duplications static/examples/globin.gb --format paf"));
});

test("the Hairpins preset lets a stem have a mismatch", async ({ app }) => {
  await app.open("", `${randomDna(400)}AAGACCTGAGCTTCGGATTTTTTCCGAAGATCAGGTCAA${randomDna(400, 2)}`);
  await app.ask("Hairpins");
  await expect(app.detail).toContainText(/arms of 15 bp, 93.3% identical, gap 5/);
});

test("a new circular record is a ring, whose copy across the origin is one row; an old link stays linear", async ({ app, page }) => {
  const copy = randomDna(300, 3);
  const letters = `${copy.slice(100)}NN${randomDna(500)}NN${reverseComplement(copy)}NN${randomDna(400, 2)}NN${copy.slice(0, 100)}`;
  const ring = { "ring.gb": `LOCUS       ring ${letters.length} bp DNA circular\nORIGIN\n${letters}\n//\n` };
  const link = "#search=pairs&orientation=inverted&min-length=50";
  await app.open(link);
  await app.openFiles(ring);
  await app.reaches("done", "1 pair · the longest 300 long");
  await expect(page).toHaveURL(/topology=declared/);
  expect(await app.downloadedRows()).toEqual(["ring 705 1004 ring 1409 200 300 404 inverted"]);
  for (const share of [0.05, 0.96]) {
    await app.tracks.press("Escape");
    await page.mouse.click(...(await app.point(share, 36)));
    await expect(app.selectedRow).toContainText("1,409");
  }

  await page.goto("about:blank");
  await page.goto(`${app.url}${link}&left-out=input&v=1`);
  await app.openFiles(ring);
  await app.reaches("done", "2 pairs");
});

test("workers share the orientations of a large input, and give the command's rows", async ({ app, page }) => {
  const letters = randomDna(600_000, 9);
  const input = `>large\n${letters}${letters.slice(0, 80)}TT${reverseComplement(letters.slice(500, 590))}\n`;
  await app.open("#search=pairs&min-length=20&mismatches=1&orientation=direct,inverted&limit=3");
  let workers = 0;
  page.on("worker", () => workers++);
  await app.openFiles({ "large.fa": input });
  await app.reaches("done", "The list is cut at 3 rows");
  expect(String(await app.download("Download TSV"))).toBe(refrain("pairs - --min-length 20 --mismatches 1 --orientation direct,inverted --limit 3", input));
  expect(workers >= 2).toBe(await page.evaluate(() => navigator.hardwareConcurrency > 1));
});
