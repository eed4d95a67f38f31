import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./site.js";

const VIEWS = [
  "",
  "#example=chloroplast&track=tandem&show=circle",
  "#row=2",
  "#example=globin&show=dots",
  "#example=raven&show=text",
  "#example=16s",
  "#example=block",
  "#example=androgen-receptor&min-identity=80",
  "#example=aquifex",
  "#example=crp",
  "#example=restriction-sites",
  "#example=globin-duplications",
  "#example=fixed-gap",
  "#example=globin&search=pairs&orientation=mirror,complement&min-length=12&row=1",
  "#example=pairs&max-gap=wrong&unknown=1",
  "#learn=pairs&step=20",
  "#learn=probes&string=",
  "#help",
];

for (const colorScheme of ["light", "dark"]) {
  test.describe(`the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    for (const view of VIEWS) {
      test(`has no serious or critical fault at ${view}`, async ({ app, page }) => {
        await page.goto(app.url + view);
        await page.locator("[data-state=done], [data-state=failed], .stage, .problem .error, .help").first().waitFor();
        if (await app.button("Export").isVisible()) await app.button("Export").click();
        const { violations } = await new AxeBuilder({ page }).analyze();
        const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
        expect(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
      });
    }
  });
}

test("the theme can be switched, and is remembered; figures stay light unless asked", async ({ app, page }) => {
  await app.open();
  await app.button("Dark theme").click();
  await page.reload();
  await app.reaches("done");
  expect(String(await app.download("SVG"))).not.toContain('fill="#1b2029"');
  await app.button("Export").click();
  await app.field("Dark figure").check();
  expect(String(await app.download("SVG"))).toContain('fill="#1b2029"');
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(18, 22, 28)");
});

test("at 200% zoom nothing is wider than the window", async ({ app, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  for (const [view, ready] of [["#example=16s", app.table], ["#learn=block", app.button("Play")], ["#help", page.locator(".help")]]) {
    await page.goto(app.url + view);
    await ready.waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(640);
  }
});
