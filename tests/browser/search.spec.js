import { expect, fixture, randomDna, refrain, test } from "./site.js";

const PLASMID = fixture("plasmid.fa");
/** Minutes of work. */
const SLOW_PROBES = { "slow.fa": `>target\n${randomDna(300_000)}\n>other\n${randomDna(3_000_000, 2)}\n` };

test("an example leaves the box free for a paste", async ({ app }) => {
  await app.open("#example=globin");
  await expect(app.status).toHaveText("44 pairs · 35 direct, 9 inverted");
  await expect(app.sequence).toHaveAttribute("placeholder", /^Paste your/);
});

test("paste, plot, select, download", async ({ app, page }) => {
  await app.open("#example=globin");
  await page.evaluate((text) => navigator.clipboard.writeText(text), PLASMID);
  await app.sequence.click();
  await page.keyboard.press("ControlOrMeta+v");
  // The paste replaces the example, whose minimum length goes with it. Inverted pairs stay on for DNA.
  await expect(app.sequence).toHaveValue(PLASMID);
  await app.ask("Repeated pairs");
  await app.reaches("done", "2 direct, 1 inverted");

  await page.mouse.click(...(await app.label("19 bp")).map((at, axis) => at - 10 * axis));
  await expect(app.selectedRow).toContainText("GATTACAGGCTCAGTTCGA");
  await expect(app.detail).toContainText("Direct pair, copies of 19 bp, gap 32");
  expect(String(await app.download("Download TSV"))).toBe(refrain("pairs - --orientation direct,inverted", PLASMID));
});

for (const [fragment, flags] of [
  ["pairs&min-length=3&max-gap=10+2*len&orientation=direct,mirror&limit=50", "pairs - --min-length 3 --max-gap 10+2*len --orientation direct,mirror --limit 50"],
  ["fixed-gap&gap=2&min-length=1", "fixed-gap - --gap 2 --min-length 1"],
  ["quasi-squares&min-length=2", "quasi-squares - --min-length 2"],
  ["dont-care&gap=3", "dont-care - --gap 3"],
  ["block&parameters=AT&center=mask:=*", "block - --parameters AT --center mask:=*"],
  ["probes&metric=edit&all=true", "probes - --metric edit --all"],
  ["common", "common -"],
  ["overview&track=repeats&repeats=min-length:9;mismatches:2", "overview - --track repeats --repeats min-length:9;mismatches:2"],
  ["pairs&mismatches=2&orientation=direct,inverted&topology=circular", "pairs - --mismatches 2 --orientation direct,inverted --topology circular"],
  ["duplications&min-length=12&min-identity=75", "duplications - --min-length 12 --min-identity 75"],
  ["tandem&min-copies=4,2&min-identity=80", "tandem - --min-copies 4,2 --min-identity 80"],
]) {
  test(`the link and the flags give the same bytes: ${fragment}`, async ({ app }) => {
    const input = `>a\n${randomDna(400)}\n>b\n${randomDna(400, 9)}\n`;
    await app.open(`#search=${fragment}`, input);
    expect(String(await app.download("Download TSV"))).toBe(refrain(flags, input));
    for (const format of ["json", "bed", "gff3", "fasta"]) {
      expect(String(await app.download(format.toUpperCase()))).toBe(refrain(`${flags} --format ${format}`, input));
    }
  });
}

test("a wrong option is named beside its field, and the input stays", async ({ app }) => {
  await app.open("#search=pairs", PLASMID);
  await app.field("Maximum gap").fill("wide");
  await app.reaches("failed", "Maximum gap: Expected a number");
  await expect(app.field("Maximum gap")).toHaveAttribute("aria-invalid", "true");
  await expect(app.field("Maximum gap")).toHaveAccessibleDescription(/found “wide”/);
  await expect(app.sequence).toHaveValue(PLASMID);
  await app.field("Maximum gap").fill("-99");
  await app.reaches("done", "Try a minimum length below");
});

test("a preset asks a common question", async ({ app }) => {
  await app.open("", PLASMID);
  await app.ask("Hairpins");
  await expect(app.detail).toContainText("Inverted pair, arms of 17 bp, gap 6");
  await expect(app.field("Mismatches")).toHaveValue("1");
  await expect(app.field("Maximum gap")).toHaveValue("12");
});

test("the Hairpins preset finds a stem whose loop has ends that pair, and a palindrome", async ({ app }) => {
  const [stem, other] = ["GACCTGAAGCTTCGGATC", "GATCCGAAGCTTCAGGTC"];
  for (const [loop, arms, fold] of [["TTTA", "19 bp, gap 2", "18 around a loop of 4"], ["", "18 bp, gap 0", "16 around a loop of 4"]]) {
    await app.open("", `${randomDna(300)}A${stem}${loop}${other}A${randomDna(300, 2)}`);
    await app.ask("Hairpins");
    await expect(app.detail).toContainText(`arms of ${arms}`);
    await expect(app.detail).toContainText(`a stem of ${fold}`);
  }
});

test("a million equal letters finish, and the cut is announced", async ({ app }) => {
  await app.open("#search=pairs&alphabet=text");
  await app.openFiles({ "a.txt": "a".repeat(1_000_000) });
  await app.reaches("done", "cut at 100,000 rows");
  await app.field("Maximum gap").fill("0");
  await app.reaches("done", "the longest 999,999 long");
});

test("motifs that only slide are one row, with their renamings", async ({ app }) => {
  await app.open("#search=block&parameters=xy", "abcxyxd-abcyxyd");
  await expect(app.status).toContainText("5 motifs · in 1 group");
  await expect(app.rows).toHaveCount(1);
  await expect(app.detail).toContainText("right x→y y→x");
  await app.detail.getByRole("slider").fill("4");
  await expect(app.detail).toContainText("Motif 5, block after 5");
  await expect(app.detail).toContainText("left x→y y→x");
});

test("Cancel stops long work, and the next search runs", async ({ app, page }) => {
  await app.open("#search=probes");
  await app.openFiles(SLOW_PROBES);
  await expect(page.getByText(/about .* left/)).toBeVisible();
  await app.button("Cancel").click();
  await app.reaches("idle", "Cancelled");
  await page.getByRole("radio", { name: "Common to all" }).check();
  await app.reaches("done", "common string");
});

test("an answer that comes late never replaces a newer one", async ({ app, page }) => {
  await app.open("#search=dont-care");
  await app.openFiles({ "big.txt": randomDna(3_000_000) });
  await app.reaches("running");
  await app.sequence.fill("abcdXYabcdZW");
  await app.reaches("done", "2 motifs");
  await page.waitForTimeout(3000);
  await app.reaches("done", "2 motifs");
});

test("a crash of the worker becomes a message, and the next search works", async ({ app, page }) => {
  await app.open("#search=probes", PLASMID + ">other\nACGT");
  await page.workers().find((worker) => worker.url().includes("prober")).evaluate(() => {
    // The next reply is never sent: it traps, as a panic or a lack of memory does.
    globalThis.Uint8Array = function () {
      throw new WebAssembly.RuntimeError("planted");
    };
  });
  await app.field("Errors").fill("2");
  await app.reaches("failed", "stopped unexpectedly");
  await expect(app.sequence).toHaveValue(PLASMID + ">other\nACGT");
  await app.button("Run again").click();
  await app.reaches("done", "probe");
});
