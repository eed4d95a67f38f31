// What a biologist asks, each with no flag and at most three clicks.

import { FIGURE_MARGINS, expect, fixture, randomDna, refrain, reverseComplement, test } from "./site.js";

const CHLOROPLAST = "static/examples/chloroplast.gb";

test.use({ viewport: { width: 1366, height: 768 } });

test("the landing page tells of the chloroplast's inverted repeat, on one screen", async ({ app, page }) => {
  await app.open();
  await expect(app.card("1 duplication")).toContainText("inverted, 26,264 bp, identical");
  await expect(app.card(/CRISPR/)).toHaveCount(0);
  for (const card of ["1 duplication", "short repeats", "tandem repeats", "hairpins"]) {
    await app.card(card).click();
    const parts = [app.tracks, page.getByRole("group", { name: "Options" }), app.rows.first(), app.detail.getByRole("heading"), page.getByRole("radio", { name: "Common to all" })];
    for (const part of parts) await expect(part).toBeInViewport({ ratio: part === parts[2] ? 0.3 : 1 });
  }
});

test("a pasted CAG repeat is counted with no click", async ({ app }) => {
  await app.open("", `${randomDna(100)}TT${"CAG".repeat(21)}TT${randomDna(100, 2)}`);
  await expect(app.card("1 tandem repeat")).toContainText("(CAG)×21");
  await expect(app.card("No short repeat")).toBeVisible();
  await expect(app.rows).toHaveText([/^\(CAG\)×21/]);
});

test("a hairpin and a direct repeat in one construct are one row each, and a click in the plot chooses their track", async ({ app, page }) => {
  const [copy, stem] = [randomDna(40, 7), randomDna(18, 8)];
  await app.open("", [randomDna(90), copy, randomDna(80, 2), `A${stem}TTTTT${reverseComplement(stem)}A`, randomDna(70, 3), copy, randomDna(50, 4)].join("N"));
  await expect(app.status).toContainText("1 short repeat. No tandem repeat. 1 hairpin");
  await expect(app.detail).toContainText("Direct pair, copies of 40 bp");
  // The hairpin's arms are the only orange bars.
  const [, x, y] = String(await app.download("SVG")).match(/d="M([\d.]+) ([\d.]+)[^"]*" fill="#bf4b08" opacity="0.9\d"/);
  const [left, top] = await app.point(0, 0);
  await page.mouse.click(left + Number(x) - FIGURE_MARGINS.left + 8, top + Number(y) - FIGURE_MARGINS.top + 2);
  await expect(app.card("1 hairpin")).toHaveAttribute("aria-pressed", "true");
  await expect(app.detail).toContainText("a stem of 18 around a loop of 5");
});

test("the chloroplast's microsatellites come as a table with their genes, and as a chart that filters", async ({ app, page }) => {
  await app.open();
  await app.card("tandem repeats").click();
  const table = String(await app.download("Download TSV"));
  expect(table).toBe(refrain(`overview ${CHLOROPLAST} --topology declared --track tandem`));
  expect(table).toMatch(/\t59041\t59059\t.*\tbetween accD and psaI\tTTCTATTTCTATTTCTATT\n/);
  expect(String(await app.download("Save counts"))).toMatch(/^unit length\tcount\n1 bp\t69\n2 bp\t18\n3 bp\t6\n4 bp\t9\n5 bp\t2\n6 bp\t1\n/);
  expect(String(await app.download("Save chart"))).toMatch(/>69<[^]*tandem repeats, by unit length/);

  await app.button("2 bp 18").click();
  await expect(page.getByText(/^18 of \d+ rows. Downloads hold all.$/)).toBeVisible();
  expect(String(await app.download("Save these as TSV")).trim().split("\n").map((line) => line.split("\t")[4])).toEqual(["period", ...Array(18).fill("2")]);
  await app.button("2 bp 18").click();
  await app.field("Filter rows").fill("accD and");
  await expect(app.rows.first()).toContainText("between accD and psaI");
});

test("the circular figure has a title, an accession and a legend, and its ribbon can be selected", async ({ app, page }) => {
  await app.open();
  await app.button("Circle").click();
  const figure = String(await app.download("SVG"));
  for (const text of [">Arabidopsis thaliana chloroplast", ">NC_000932.1, 154,478 bp<", ">inverted repeat<", ">tandem repeat<", ">hairpin<", ">ycf2<"]) expect(figure).toContain(text);
  expect(String((await app.download("PNG")).subarray(1, 4))).toBe("PNG");
  const { width } = await app.tracks.boundingBox();
  await page.mouse.click(...(await app.point(0.36, 0.36 * width)));
  await expect(app.selectedRow).toContainText("26,264");
});

test("Aquifex's spacers are saved as FASTA", async ({ app }) => {
  await app.open();
  await app.field("Open file").setInputFiles("static/examples/aquifex.fa");
  await app.card("1 CRISPR array").click();
  expect(String(await app.download("Spacers as FASTA")).match(/^>spacer/gm)).toHaveLength(4);
});

test("all tracks are one GFF3, and the methods name the version, the settings and the papers", async ({ app }) => {
  await app.open();
  expect(String(await app.download("All tracks as GFF3"))).toBe(refrain(`overview ${CHLOROPLAST} --topology declared --format gff3`));
  await app.button("Export").click();
  await app.button("Copy a methods sentence").click();
  await expect.poll(app.clipboard).toMatch(/^Refrain \d.*NC_000932.1.*Kucherov \(2000\).*min-length 30, mismatches 3.*Stoye \(1999\)/);
});

test("an option changes its own track alone, and Reset takes it back", async ({ app, page }) => {
  await app.open();
  await app.card("tandem repeats").click();
  await app.field("Longest unit").fill("6");
  await app.field("Least identity").fill("100");
  await app.reaches("done", "105 tandem repeats");
  await expect(page).toHaveURL(/tandem=max-period:6;min-identity:100/);
  await app.field("Longest unit").fill("six");
  await app.reaches("failed", "Longest unit: Expected a whole number");
  await expect(app.card("1 duplication")).toBeVisible();
  await app.button("Reset").click();
  await app.reaches("done");
  await expect(app.field("Longest unit")).toHaveValue("");
});

test("a slow track holds up no other, and can be cancelled", async ({ app }) => {
  await app.open("#search=overview&repeats=min-length:24;mismatches:3&track=tandem");
  await app.openFiles({ "big.txt": `${randomDna(4_000_000)}N${"CAG".repeat(99)}` });
  await expect(app.card("tandem repeat")).toContainText("(CAG)×99");
  await expect(app.card("Short repeats")).toContainText("searching…");
  await app.button("Cancel").click();
  await app.reaches("idle", "Cancelled");
  await expect(app.rows.first()).toContainText("(CAG)×99");
});

test("a protein and a poem get the tracks that suit them", async ({ app, page }) => {
  for (const example of ["paxillin", "raven"]) {
    await app.open(`#example=${example}&search=overview`);
    await expect(app.card(/^\d+ short repeats/)).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByRole("group", { name: "What was found" }).getByRole("button")).toHaveCount(3);
  }
});

test("genes from a GFF3 file fill the Where column", async ({ app }) => {
  await app.open("#search=pairs&min-length=15", fixture("plasmid.fa"));
  await expect(app.table).not.toContainText("Where");
  await app.openFiles({ "plasmid.gff3": fixture("plasmid.gff3") }, "Open features");
  await expect(app.rows.first()).toContainText("demé;A (exon)");
  expect(String(await app.download("TSV with genes and letters"))).toMatch(/where1\twhere2\tsequence\n.*demé;A/);
});
