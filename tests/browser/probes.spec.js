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
