// Links and stored state as release 3fcf8b3 wrote them. Add samples for each release, and never edit an old one.

import { expect, fixture, test } from "./site.js";

const MAXIMAL = "input=eJzLTazIzE3MAQALuQLq";
const TWO_SETS = "input=eJyzK-FyDwlxdHd3BJJcABzXA68&background=eJyzS-JyDwlxdHcEElwAGCEDVg";

test("every example opens on its own rows", async ({ app }) => {
  const counts = { globin: 44, lambda: 21, paxillin: 4, "16s": 1, raven: 8, pairs: 1, "fixed-gap": 6, "quasi-squares": 1, "dont-care": 2, block: 4, probes: 1, common: 2 };
  for (const [example, count] of Object.entries(counts)) {
    await app.page.goto("about:blank");
    await app.open(`#example=${example}&v=1`);
    expect(await app.downloadedRows(), example).toHaveLength(count);
  }
});

for (const [link, rows] of [
  [`#search=pairs&max-gap=10%2B2*len&show=dots&view=2-6&down=1-7&row=1&${MAXIMAL}&v=1`, ["sequence 1 2 sequence 5 6 2 2 direct"]],
  [`#vocabulary&${MAXIMAL}`, ["2 ma"]],
  [`#search=probes&errors=1&strand=forward&show=text&${TWO_SETS}&v=1`, ["t 4 7 4 AGGA"]],
  ["#example=globin&min-length=1000", ["U01317.1 34503 35560 U01317.1 39439 40496 1058 3878 direct"]],
]) {
  test(`a link opens on its own rows: ${link}`, async ({ app }) => {
    await app.open(link);
    expect(await app.downloadedRows()).toEqual(rows);
    await expect(app.notice).toBeEmpty();
  });
}

test("a link that names only a row opens on the example that it was made for", async ({ app }) => {
  await app.open("#row=2&v=1");
  await expect(app.selectedRow).toContainText("34,321");
});

test("a link to a lesson opens on its string", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=fixed-gap&string=abaababa&gap=1&step=2&v=1`);
  await expect(app.field("String")).toHaveValue("abaababa");
  await expect(app.field("Gap r")).toHaveValue("1");
  await expect(page.getByText(/^Step 2 of/)).toBeVisible();
});

test("a link that leaves a lesson's string out opens on the one that it was made with", async ({ app, page }) => {
  const strings = { pairs: "aabaabaabaab", "heap-trees": "bacadabaabacabad", "fixed-gap": "aabaabcaabaabcaabacbaa", "dont-care": "GCCTAXXXGCATA", block: "aabbaxxbxababyyayabbbuu" };
  for (const [lesson, string] of Object.entries(strings)) {
    await page.goto(`${app.url}#learn=${lesson}&step=3&v=1`);
    await expect(app.field("String")).toHaveValue(string);
  }
});

test("stored state opens whole, with its files and what was set aside", async ({ app }) => {
  await app.store({
    input: { version: 1, value: [{ Typed: "aaaaaa" }, { Typed: "" }] },
    options: { version: 1, value: "#search=fixed-gap&gap=2&v=1" },
    "earlier-input": { version: 1, value: [{ Files: [{ name: "plasmid.gb", blob: fixture("plasmid.gb") }] }, { Typed: "" }] },
    "earlier-options": { version: 1, value: "#search=pairs&min-length=15&v=1" },
  });
  await app.open();
  await expect(app.sequence).toHaveValue("aaaaaa");
  await expect(app.status).toHaveText("2 families · 4 occurrences");
  await app.button("Back to my input").click();
  await app.reaches("done", "1 pair");
  expect(await app.downloadedRows()).toEqual(["XY000001.2 21 39 XY000001.2 72 90 19 32 direct"]);
});
