import { expect, randomDna, refrain, test } from "./site.js";

test("a probe comes with its evidence, and can be copied", async ({ app }) => {
  await app.open("#example=16s");
  await expect(app.detail).toContainText("TCCATCAACGCAA at S000436057:183-195");
  await expect(app.detail).toContainText(/°C, by nearest neighbours.*50 mM/);
  await expect(app.detail).toContainText("4 errors from S000010674:412-424, forward strand");
  await app.button("Copy reverse complement").click();
  await expect.poll(app.clipboard).toBe("TTGCGTTGATGGA");
  expect(String(await app.download("SVG"))).toContain("shortest specific");
});

test("targets and background come from two inputs", async ({ app }) => {
  await app.open("#search=probes&strand=forward", ">t\nGTTAGGATTA\n>x\nGTTAGGATTC");
  await app.field("Background").fill(">b\nGTTAGATTA");
  await expect(app.rows).toHaveText([/AGGA/]);
  await app.openFiles({ "near.fa": ">near\nGTTAGGATTA" }, "Open background");
  await app.reaches("done", "the background record near is too close");
  await app.field("Background").fill(">t\nGTTAGGATTA");
  await app.reaches("failed", "The record t is both a target and background");
});

test("a background counts even if records were ticked before it came", async ({ app }) => {
  await app.open("#search=probes", ">a\nACGTTGCAAGGCTT\n>b\nACGTTGCAAGGCAA\n>c\nGGGGGGCCCCCTTT");
  await app.field("Target b").check();
  await app.field("Background").fill(">near\nTTACGTTGCAAGGCTTAA");
  await app.reaches("done", "the background record near is too close");
});

test("5,000 records are sorted by filter and tick, and shared among workers", async ({ app, page }) => {
  const record = (index) => `>r${index} ${index % 1000 === 7 ? "Wanted" : "Other"} kind\n${randomDna(index === 4007 ? 1200 : 120, index + 1)}\n`;
  const input = Array.from({ length: 5000 }, (_, index) => record(index)).join("");
  await app.open("#search=probes&errors=2");
  await app.openFiles({ "many.fa": input });
  const records = page.getByRole("region", { name: "Records" });
  await expect(records).toContainText("1 target, 4,999 in the background");
  await app.button("background").click();
  await app.reaches("failed", "The set of targets is empty");

  await app.field("Filter names").fill("wanted kind");
  await app.button("neither").click();
  await app.field("Target r4007").check();
  await expect(records).toContainText("1 target, 4,995 in the background");
  await app.reaches("done", "probe");
  const sets = "--target-records 4008 --background-records 1-7,9-1007,1009-2007,2009-3007,3009-4007,4009-5000";
  expect(String(await app.download("Download TSV"))).toBe(refrain(`probes - --errors 2 ${sets}`, input));
});

/** Five isolates with a stretch of their own, which the third lacks, and their two neighbours. */
function isolates() {
  const [left, own, right] = [randomDna(150, 1), randomDna(60, 2), randomDna(150, 3)];
  const records = [1, 2, 3, 4, 5].map((number) => `>iso${number} wanted\n${left}${number === 3 ? "" : own}${right}\n`);
  return `>near\n${left}${right}\n${records.join("")}>far\n${randomDna(300, 4)}\n`;
}

const TO_ORDER = "--all --min-length 18 --max-length 25 --min-gc 35 --max-gc 65 --max-run 4 --ambiguous cautious";

test("choosing targets and following the advice leads to an order sheet", async ({ app, page }) => {
  await app.open("", isolates());
  await app.ask("Probes");
  const records = page.getByRole("region", { name: "Records" });
  expect((await records.boundingBox()).y).toBeLessThan((await app.status.boundingBox()).y);
  await app.field("Filter names").fill("wanted");
  await app.button("targets").click();
  await expect(records).toContainText("5 targets, 2 in the background");
  await app.reaches("done", "the target iso3 differs from the others");
  await app.button("Accept probes in 4 of the 5 targets").click();
  await app.reaches("done", "in 4 of 5 targets");
  await expect(app.detail).toContainText("It misses iso3");
  await expect(page).toHaveURL(/max-gc=65&max-length=25&max-run=4&min-gc=35&min-length=18&min-targets=4/);

  const words = `probes - ${TO_ORDER} --min-targets 4 --target-records 2-6`;
  expect(String(await app.download("Download TSV"))).toBe(refrain(words, isolates()));
  const sheet = String(await app.download("Order sheet"));
  expect(sheet).toBe(refrain(`${words} --order-sheet`, isolates()));
  const best = sheet.split("\n").slice(1, -1).map((line) => line.split("\t")[1]);
  await expect(app.rows).toHaveText(best.map((letters) => new RegExp(letters)));
  const saved = String(await app.download("Save these as TSV"));
  expect(saved.split("\n").slice(1, -1).map((line) => line.split("\t")[4])).toEqual(best);
  await app.field("Whole sites").check();
  await expect(app.rows.nth(1).getByRole("gridcell").first()).toHaveText("1");
});

test("the paper's question is one click away, and a link's options are left alone", async ({ app, page }) => {
  await app.open("#search=probes", isolates());
  await expect(app.field("Maximum length")).toHaveValue("25");
  await app.button("Shortest strings, as in the paper").click();
  await expect(page).toHaveURL(/#search=probes&v=1/);
  await app.ask("Tandem repeats");
  await app.ask("Probes");
  await expect(app.field("Minimum length")).toHaveValue("");

  await app.open("#search=probes&errors=2");
  await app.openFiles({ "two.fa": `>t\n${randomDna(200, 5)}\n>b\n${randomDna(200, 6)}\n` });
  await app.reaches("done", "the shortest");
  await expect(page.getByText("too short to order")).toBeVisible();
});

test("a slow scan tells its time and the remedy before it starts", async ({ app, page }) => {
  await app.open("#search=probes&errors=2&metric=edit");
  await app.openFiles({ "two.fa": `>t\n${randomDna(900_000, 5)}\n>b\n${randomDna(900_000, 6)}\n` });
  await expect(page.getByRole("group", { name: "What to change" })).toContainText(/will take about \d+ (s|min)\. With Hamming distance and a minimum length of 20/, { timeout: 30_000 });
  await app.button("Cancel").click();
  await app.reaches("idle", "Cancelled");
});

test("genomes in several files are a target each, and workers share the filter", async ({ app, page }) => {
  const [common, own, plasmid] = [randomDna(150_000, 1), randomDna(40, 2), randomDna(3000, 3)];
  await app.open("#search=probes");
  await app.openFiles({ "a.fa": `>a\n${common}${own}\n>p\n${plasmid}\n`, "b.fa": `>b1\n${own}\n>b2\n${common}\n` });
  await app.openFiles({ "near.fa": `>near\n${common}\n` }, "Open background");
  await expect(page.getByText("Targets, a whole file each: a.fa, b.fa")).toBeVisible({ timeout: 60_000 });
  await app.reaches("done", "in 2 of 2 targets");
  const rows = await app.downloadedRows();
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter((row) => !own.includes(row.split(" ")[4]))).toEqual([]);
});
