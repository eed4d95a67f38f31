import { gzipSync } from "node:zlib";
import { expect, fixture, randomDna, test } from "./site.js";

const PLASMID = fixture("plasmid.fa");

test("several files are one input, and what was guessed is said", async ({ app, page }) => {
  await app.open("#search=pairs");
  await app.openFiles({ "a.gb.gz": gzipSync(fixture("plasmid.gb")), "b.fa": Buffer.from(`\ufeff${PLASMID}`, "utf16le") });
  await expect(page.getByText("GenBank, FASTA · 2 records · 300 bp")).toBeVisible();
  await expect(page.getByText("1 duplicate name made distinct: XY000001.2_2.")).toBeVisible();
  await expect(app.detail).toContainText("copies of 150 bp, in two records");
});

test("a dropped file is opened", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle((text) => {
    const carried = new DataTransfer();
    carried.items.add(new File([text], "dropped.embl"));
    return carried;
  }, fixture("plasmid.embl"));
  await app.tracks.dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("EMBL · 1 record · 150 bp")).toBeVisible();
});

test("a long paste is read without entering the box", async ({ app, page }) => {
  await app.open();
  await page.evaluate((text) => navigator.clipboard.writeText(text), randomDna(1_000_000));
  await app.sequence.press("ControlOrMeta+v");
  await expect(page.getByText("1 record · 1,000,000 bp")).toBeVisible();
  await expect(app.sequence).toHaveAttribute("placeholder", /Pasted text \(1,000 kB\)/);
});

test("a stray character is refused, with the offer to read it as text", async ({ app, page }) => {
  await app.open();
  await app.sequence.fill(`${PLASMID}AC!GT`);
  await app.reaches("failed", "Line 5: '!' is no DNA letter");
  await app.button("Read as text").click();
  await expect(page.getByText("1 record · 155 letters")).toBeVisible();
});

test("a small gzip file that expands past the limit is refused", async ({ app }) => {
  await app.open();
  await app.openFiles({ "bomb.gz": Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(1 << 20, "A")))) });
  await app.reaches("failed", "limit of 50,000,000 letters");
});

test("a record named like markup stays text", async ({ app, page }) => {
  const name = "<img/src=x/onerror=document.title='hit'>";
  await app.open("#search=pairs&min-length=6", `>${name} <img src=x onerror=alert(1)>\n${randomDna(60)}\n>b\n${randomDna(40)}`);
  await expect(app.goTo).toHaveValue(`${name}:1-b:40`);
  await expect(app.rows.first()).toContainText("<img/src=x");
  expect(String(await app.download("SVG"))).toContain("&lt;img/src=x/onerror");
  await page.getByRole("radio", { name: "Probes" }).check();
  await expect(page.getByRole("region", { name: "Records" })).toContainText("<img src=x onerror=alert(1)>");
  await expect(page.locator("img")).toHaveCount(0);
  await expect(page).toHaveTitle("Refrain");
});

test("a reload restores the input and the options, and Forget removes them", async ({ app, page }) => {
  await app.open("#search=pairs");
  await app.openFiles({ "plasmid.fa": PLASMID });
  await app.field("Minimum length").fill("5");
  await expect(app.detail).toContainText("copies of 19 bp");
  await expect(page).toHaveURL(/min-length=5/);
  for (const comeBack of [() => page.reload(), () => page.goto(app.url)]) {
    await comeBack();
    await expect(app.detail).toContainText("copies of 19 bp");
    await expect(app.field("Minimum length")).toHaveValue("5");
  }
  await app.button("Forget").click();
  await app.reaches("idle", "No input yet");
  await page.goto(app.url);
  await app.reaches("done", "chloroplast");
});

test("an example does not cost the user's own input", async ({ app, page }) => {
  await app.open("#search=pairs", "banana");
  await app.button("Examples").click();
  await app.button("A block of don't cares").click();
  await app.reaches("done", "1 motif");
  // Nor does an edit of the example, a lesson's string, or a reload after either.
  await app.sequence.press("End");
  await app.sequence.press("Q");
  await app.reaches("done", "1 motif");
  await page.reload();
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Open this in Explore" }).click();
  await page.reload();
  await expect(app.sequence).toHaveValue(/mississippi/);
  await app.button("Back to my input").click();
  await expect(app.sequence).toHaveValue("banana");
  await app.reaches("done", "the longest 3 long");
});

test.describe(() => {
  test.use({ serviceWorkers: "block" });

  test("an example that arrives late gives way to typing", async ({ app, page }) => {
    const held = new Promise((resolve) => page.route("**/examples/*", resolve));
    await page.goto(app.url);
    await app.sequence.focus();
    await (await held).continue();
    await app.reaches("done", "chloroplast");
    await page.keyboard.type("banana");
    await expect(app.sequence).toHaveValue("banana");
  });

  test("an example that has not arrived leaves no options behind", async ({ app, page }) => {
    const held = new Promise((resolve) => page.route("**/examples/*", resolve));
    await page.goto(app.url);
    await held;
    await app.sequence.fill("banana");
    await app.reaches("done", "1 tandem repeat");
    await expect(page).toHaveURL(/#search=overview&v=1$/);
  });
});

test("a stray key does not cost an opened file", async ({ app, page }) => {
  await app.open();
  await app.openFiles({ "plasmid.fa": PLASMID });
  await app.sequence.pressSequentially(" x");
  await app.button("Back to my input").click();
  await expect(page.getByText("FASTA · 1 record · 150 bp")).toBeVisible();
});

test("a link without its input waits for the file, and then shows its view", async ({ app, page }) => {
  await page.goto(`${app.url}#search=pairs&min-length=15&view=10-50&row=1&left-out=input&v=1`);
  await app.reaches("idle", "No input yet");
  await expect(app.notice).toContainText("Open the same file");
  await app.openFiles({ "plasmid.fa": PLASMID });
  await expect(app.selectedRow).toContainText("GATTACA");
  expect(await app.view()).toEqual([10, 50]);
});

test("damaged stored state and a damaged link fall back with a note", async ({ app, page }) => {
  for (const input of ["rubbish", { version: 1, value: [{ Files: [{ name: "x", blob: 7 }] }, { Typed: "" }] }]) {
    await app.store({ input });
    await app.open();
    await expect(app.notice).toContainText("damaged");
    await expect(app.status).toContainText("chloroplast");
  }
  await page.goto(`${app.url}#search=pairs&min-length=1000&input=eJzLTa`);
  await expect(app.notice).toContainText("ignored: input");
  await app.reaches("done", "1 pair");
});

test("Share restores the request, the view and a small input elsewhere", async ({ app, browser }) => {
  await app.open("#search=pairs&orientation=inverted", PLASMID);
  await app.rows.first().click();
  await app.show("90-140");
  await app.button("Share").click();
  await expect(app.notice).toContainText("with the input");
  const other = await browser.newPage();
  await other.goto(await app.clipboard());
  await expect(other.getByRole("textbox", { name: "Sequence" })).toHaveValue(PLASMID);
  await expect(other.getByRole("row", { selected: true })).toContainText("inverted");
  await expect(other.getByRole("textbox", { name: "Go to" })).toHaveValue("XY000001.2:90-140");
  await other.close();
});

test("Share says so when the input is left out, and the command is quoted", async ({ app }) => {
  await app.open("#search=pairs&max-gap=2*len");
  await app.openFiles({ "my genome.fa": randomDna(500_000) });
  await app.reaches("done");
  await app.button("Share").click();
  await expect(app.notice).toContainText("The input is left out");
  expect(await app.clipboard()).toContain("#search=pairs&max-gap=2*len&left-out=input&v=1");
  await app.button("Export").click();
  await app.button("Copy as command").click();
  await expect.poll(app.clipboard).toBe("refrain pairs 'my genome.fa' --max-gap '2*len'");
});
