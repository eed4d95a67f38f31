import { expect, randomDna, test } from "./site.js";

test("a pasted CAG repeat is one row that counts its copies", async ({ app }) => {
  await app.open("", `${randomDna(100)}TT${"CAG".repeat(21)}TT${randomDna(100, 2)}`);
  await app.ask("Tandem repeats");
  await app.reaches("done", "1 tandem repeat · (CAG)×21");
  await expect(app.rows).toHaveText([/^\(CAG\)×21103165/]);
  await expect(app.detail).toContainText("103CAG ×21");
});

test("an imperfect array's copies are stacked under its consensus, with the differences marked", async ({ app }) => {
  const unit = "GATTCCAGTACG";
  await app.open("#search=tandem&min-identity=80", [unit, unit, "GATTCAAGTACG", unit, "GATTCCAGACG", unit, unit].join(""));
  await expect(app.detail).toContainText(`consensus${unit}`);
  await expect(app.detail.locator(".differs")).toHaveText(["A", "-"]);
});

test("a CRISPR array shows its repeats beside its spacers, which export as FASTA", async ({ app }) => {
  await app.open("#example=aquifex");
  await expect(app.status).toHaveText("1 CRISPR array · 4 spacers");
  await expect(app.detail).toContainText(/160GTTCCTAATGTACCGT ?GTGGAGTTGAAAC ?C CAGTCAGATTG/);
  const fasta = String(await app.download("Spacers as FASTA"));
  expect(fasta.match(/^>spacer/gm)).toHaveLength(4);
  expect(fasta).toContain("\nCAGTCAGATTGAAGTTATCGTCAACTTCAAAATACG\n");
});

test("a run that starts mid-unit is found and counted under the unit that people know", async ({ app }) => {
  await app.open("#example=androgen-receptor");
  await expect(app.detail).toContainText(/\(GCA\)×23.*also reads as \(CAG\)×22/);
  await app.field("Filter rows").fill("CAG");
  await expect(app.rows.first()).toContainText("(GCA)×23");
});
