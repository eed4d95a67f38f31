// What carries over from one input, search or view to the next, and what must not.

import { expect, fixture, randomDna, test } from "./site.js";

const PLASMID = fixture("plasmid.fa");

test("neither a protein nor Forget turns inverted pairs off for the next DNA", async ({ app, page }) => {
  await app.open();
  await app.ask("Repeated pairs");
  await app.sequence.fill("MKWVTFISLLLLFSSAYSRGVFRRDTHKSEIAHRFKDLGEEHFKGLVLIAFSQYLQQ");
  await expect(page.getByText("57 aa")).toBeVisible();
  await app.reaches("done");
  await app.sequence.fill(PLASMID);
  await app.reaches("done", "1 inverted");
  await app.button("Forget").click();
  await app.ask("Repeated pairs");
  await app.sequence.fill(PLASMID);
  await app.reaches("done", "1 inverted");
});

test("a preset does not stick to new input, and Reset clears the options", async ({ app, page }) => {
  await app.open();
  await app.button("Organelle repeats (30, 3)").click();
  await app.reaches("done", "pairs");
  await app.sequence.fill(PLASMID);
  await expect(page.getByRole("radio", { name: "Overview" })).toBeChecked();
  await app.ask("Repeated pairs");
  await expect(app.field("Mismatches")).toHaveValue("");
  await app.field("Minimum length").fill("99");
  await app.reaches("done", "0 pairs");
  await app.button("Reset").click();
  await app.reaches("done", "2 direct, 1 inverted");
});

test("Back and Forward walk through the searches, and keep the user's input", async ({ app, page }) => {
  await app.open();
  await app.sequence.fill(PLASMID);
  for (const [question, link] of [["Overview", /#search=overview/], ["Tandem repeats", /search=tandem/], ["Repeated pairs", /search=pairs/]]) {
    await app.ask(question);
    await expect(page).toHaveURL(link);
  }
  for (const [move, words] of [["goBack", "0 tandem repeats"], ["goBack", "No duplication"], ["goBack", "chloroplast"], ["goForward", "XY000001.2"]]) {
    await page[move]();
    await expect(app.status).toContainText(words);
  }
  await expect(app.sequence).toHaveValue(PLASMID);
});

test("the arrow to a long partner leads to the letters that match those in view", async ({ app, page }) => {
  await app.open("#example=chloroplast&search=duplications");
  await app.show("109,147-110,694");
  const [x, y] = await app.label("19 kb away");
  await page.mouse.click(x + 10, y);
  expect(await app.view()).toEqual([128_084, 129_631]);
});

test("the detail names every gene of an arm", async ({ app }) => {
  await app.open();
  await expect(app.detail).toContainText(/84,171-110,434 overlaps rps19, rpl2, .*rrn16S.*ycf1/);
  await expect(app.detail).not.toContainText("more");
});

test("positions of eight digits fit the table, and the length and gap plot keeps its numbers", async ({ app, page }) => {
  const copy = randomDna(60, 5);
  await app.open("#search=pairs&min-length=50");
  await app.openFiles({ "long.txt": `${"N".repeat(10_000_000)}${copy}NN${copy}` });
  await expect(app.rows.first()).toContainText("10,000,063");
  const cells = app.rows.first().getByRole("gridcell", { name: /^10,/ });
  expect(await cells.evaluateAll((all) => all.map((cell) => cell.scrollWidth <= cell.clientWidth))).toEqual([true, true]);
  const inkAtLeft = (canvas) => new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 20, 46, 130).data.buffer)).size;
  expect(await page.getByRole("img", { name: "Length against gap" }).evaluate(inkAtLeft)).toBeGreaterThan(5);
});

test("Go to has a label, pasted lines wrap, and the dot plot is square", async ({ app, page }) => {
  await app.open("#search=pairs&show=dots", randomDna(500).repeat(2));
  await expect(page.getByText("Go to", { exact: true })).toBeVisible();
  expect(await app.sequence.evaluate((box) => box.scrollWidth <= box.clientWidth)).toBe(true);
  const frames = [...String(await app.download("SVG")).matchAll(/d="M([\d.]+) ([\d.]+)H([\d.]+)V([\d.]+)H[\d.]+Z" fill="none"/g)];
  const [left, top, right, bottom] = frames[0].slice(1).map(Number);
  expect(right - left).toBeCloseTo(bottom - top, 0);
});
