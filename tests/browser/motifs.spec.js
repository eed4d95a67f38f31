import { expect, randomDna, refrain, test } from "./site.js";

test("occurrences follow the typing, each pattern in its own lane, and a wrong one is marked", async ({ app }) => {
  await app.open("#example=lambda");
  await app.ask("Find a motif");
  await app.reaches("idle", "No pattern yet");
  await app.field("Pattern").fill("GAATTC");
  await app.reaches("done", "5 occurrences");
  await app.field("Pattern").fill("GAATTC;GGATCC");
  await app.reaches("done", "10 occurrences");
  expect(String(await app.download("SVG"))).toMatch(/fill="#0b66b2">GAATTC</);
  expect(String(await app.download("SVG"))).toMatch(/fill="#bf4b08">GGATCC</);
  expect(String(await app.download("Download TSV"))).toBe(refrain("find static/examples/lambda.fa --pattern GAATTC;GGATCC"));
  await app.field("Pattern").fill("GAN{3");
  await expect(app.field("Pattern")).toHaveAccessibleDescription(/GAN\{3▸.*looks like TTGACA/);
});

test("Go to hands a pattern over", async ({ app }) => {
  await app.open("", `${randomDna(200)}TTGACA${randomDna(17, 2)}TATAAT${randomDna(200, 3)}`);
  await app.goTo.fill("TTGACAN{15,19}TATAAT");
  await app.goTo.press("Enter");
  await expect(app.rows).toHaveText([/^201229\+0TTGACA/]);
});

test("a dyad shows in each promoter's line, under its logo, and one click carries it into find", async ({ app, page }) => {
  await app.open("#example=crp");
  await expect(app.status).toContainText("the best is GTGN{7}TCA, 9 times where chance gives 1.3");
  await expect(app.rows.nth(1)).toContainText("TGAN{8}ACA1");
  for (const name of ["Sequence logo", "Count against gap"]) await expect(app.detail.getByRole("img", { name })).toBeVisible();
  expect(String(await app.download("SVG"))).toMatch(/>ce1cg<[^]*>ara</);
  expect(String(await app.download("BED"))).toBe(refrain("dyads static/examples/crp.fa --format bed"));
  await app.button("Find this motif").click();
  await expect(app.field("Pattern")).toHaveValue("GTGN{7}TCA");
  await expect(page.getByText(/Of 18 records, GTGN\{7\}TCA is in \d+ with 0 mismatches/)).toBeVisible();
});

test("a dyad that repeats explain says so, and so does a longest motif that is an exact repeat", async ({ app, page }) => {
  const copy = randomDna(60, 9);
  await app.open("#search=dyads", Array.from({ length: 10 }, (_, index) => randomDna(100, index + 20) + copy).join(""));
  await expect(app.detail).toContainText("Repeats in the input explain this");
  await app.ask("Longest spaced motif");
  await app.sequence.fill(`${copy}N${randomDna(50)}N${copy}`);
  await expect(page.getByText(/merely an exact repeat/)).toBeVisible();
});
