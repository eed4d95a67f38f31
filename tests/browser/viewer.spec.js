import { expect, fixture, test } from "./site.js";

const span = ([first, last]) => last - first + 1;
/** Below the ruler and the features, and clear of every arc of the first example. */
const EMPTY_ROW = 88;

test.beforeEach(({ app }) => app.open("#example=globin"));

test("the buttons, the keys and a double-click zoom and pan", async ({ app, page }) => {
  await app.button("Zoom in").click();
  expect(await app.view()).toEqual([18_328, 54_981]);
  await app.button("Zoom out").click();
  expect(await app.view()).toEqual([1, 73_308]);

  await app.show("1001..2000");
  for (const [key, view] of [["ArrowRight", [1151, 2150]], ["+", [1401, 1900]], ["ArrowLeft", [1326, 1825]], ["-", [1076, 2075]], ["Home", [1, 73_308]]]) {
    await app.tracks.press(key);
    expect(await app.view(), key).toEqual(view);
  }
  await page.mouse.dblclick(...(await app.point(0.02, 200)));
  await expect.poll(async () => span(await app.view())).toBe(24_436);
});

test("a drag pans, and a drag on the ruler zooms to its range", async ({ app }) => {
  await app.drag(await app.point(0.25, 10), await app.point(0.5, 10));
  const [first, last] = await app.view();
  expect([Math.round(first / 1000), Math.round(last / 1000)]).toEqual([18, 37]);
  await app.drag(await app.point(0.75, EMPTY_ROW), await app.point(0.25, EMPTY_ROW));
  expect(((await app.view())[0] - first) / (last - first)).toBeCloseTo(0.5, 1);
});

test("Ctrl and the wheel zoom, and the wheel alone scrolls the page", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 560 });
  await page.mouse.move(...(await app.point(0.5, 150)));
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(span(await app.view())).toBe(73_308);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => span(await app.view())).toBeLessThan(50_000);
});

test("the overview's window is dragged, and a click centres it", async ({ app, page }) => {
  const overview = page.getByRole("img", { name: "Overview" });
  await app.show("1-7000");
  await app.drag(await app.point(0.05, 12, overview), await app.point(0.55, 12, overview));
  expect(Math.round((await app.view())[0] / 1000)).toBe(37);
  await page.mouse.click(...(await app.point(0.2, 12, overview)));
  expect(Math.round((await app.view())[0] / 1000)).toBe(11);
});

test("Go to takes a range, a position, a feature and letters", async ({ app, page }) => {
  for (const [query, view] of [
    ["U01317.1:1,000-2,000", [1000, 2000]],
    ["5000", [4988, 5012]],
    ["hbg1", [39_021, 41_378]],
    ["ttatcaataagctcctag", [34_491, 34_532]],
  ]) {
    await app.show(query);
    expect(await app.view(), query).toEqual(view);
  }
  await app.show("ttatcaataagctcctag");
  expect((await app.view())[0]).toBe(39_427);
  await app.goTo.fill("no such thing");
  await app.goTo.press("Enter");
  await expect(page.getByRole("alert")).toContainText("No record, position, feature or letters match");
});

test("hover explains, and a click on an arrow goes to the copy that is off screen", async ({ app, page }) => {
  await app.show("34,600-35,500");
  const [x, y] = await app.label("4,936 bp away");
  await page.mouse.move(x + 10, y);
  await expect(page.getByRole("tooltip")).toContainText("Click to go to U01317.1:39,439-40,496");
  await page.mouse.click(x + 10, y);
  expect((await app.view())[0]).toBe(39_536);
  await expect(app.selectedRow).toContainText("1,058");
  await expect(app.detail).toContainText("HBG2");
});

test("a marked range is copied", async ({ app, page }) => {
  await app.show("34503-34522");
  await page.keyboard.down("Shift");
  await app.drag(await app.point(0.25, EMPTY_ROW), await app.point(0.75, EMPTY_ROW));
  await page.keyboard.up("Shift");
  await app.button("Export").click();
  await app.button("Copy letters marked").click();
  await expect.poll(app.clipboard).toBe("AATAAGCTCC");
});

test("a pinned result stays as a track beside the next, also after a reload", async ({ app, page }) => {
  await app.button("Pin").click();
  await app.ask("Tandem repeats");
  await app.reaches("done", "tandem repeats");
  await page.reload();
  await app.reaches("done", "tandem repeats");
  expect(String(await app.download("SVG"))).toMatch(/Current: tandem[^]*Pinned: pairs · min-length 30/);
  await page.getByRole("button", { name: /^Unpin/ }).click();
  expect(String(await app.download("SVG"))).not.toContain("Pinned");
  expect(String((await app.download("PNG")).subarray(1, 4))).toBe("PNG");
});

test("the dot plot zooms to a box, and the text view selects in place", async ({ app, page }) => {
  await app.button("Dot plot").click();
  await app.drag(await app.point(0.52, 270), await app.point(0.58, 306));
  expect(span(await app.view())).toBeLessThan(6000);
  await expect(page).toHaveURL(/show=dots&view=\d+-\d+&down=\d+-\d+/);

  await app.sequence.fill("the cat sat on the mat");
  await app.ask("Repeated pairs");
  await app.button("Text").click();
  await app.reaches("done", "the longest 4 long");
  await page.mouse.click(...(await app.label("h")));
  await expect(app.selectedRow).toContainText("the␣");
});

test("a box in the plot of length against gap sets the bounds", async ({ app, page }) => {
  const plot = page.getByRole("img", { name: "Length against gap" });
  await app.drag(await app.point(0.6, 20, plot), await app.point(0.95, 60, plot));
  await app.reaches("done", "1 pair · the longest 1,058 long");
  for (const name of ["Minimum gap", "Maximum gap", "Maximum length"]) await expect(app.field(name)).toHaveValue(/^\d+$/);
});

test("the table sorts, filters, follows the view and works from the keyboard", async ({ app }) => {
  await app.table.getByRole("button", { name: "Gap" }).click();
  await expect(app.rows.first()).toContainText("-");
  await app.field("Filter rows").fill("inverted");
  await expect(app.rows).toHaveCount(9);
  await app.field("Filter rows").fill("");
  await app.show("34,600-35,500");
  await app.field("Only those in view").check();
  await expect(app.rows).toHaveText([/34,503/, /34,818/, /34,926/]);
  await app.field("Only those in view").uncheck();

  await app.table.press("End");
  await expect(app.selectedRow).toHaveAttribute("aria-rowindex", "45");
  await app.table.press("ArrowUp");
  await expect(app.selectedRow).toHaveAttribute("aria-rowindex", "44");
  await app.table.press("Enter");
  expect(span(await app.view())).toBeLessThan(200);
});

test("the table reaches the last of 100,000 rows with few in the document", async ({ app }) => {
  await app.field("Minimum length").fill("5");
  await app.reaches("done", "100,000 pairs");
  await app.table.evaluate((table) => (table.scrollTop = table.scrollHeight));
  await expect(app.rows.last()).toHaveAttribute("aria-rowindex", "100001");
  expect(await app.rows.count()).toBeLessThan(30);
  expect(String(await app.download("SVG"))).toContain("of 100,000 in view drawn");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 3 });

  test("nothing is wider than the screen, the plot is sharp, and fingers pinch and pan", async ({ app, page }) => {
    await app.sequence.fill(fixture("plasmid.gb"));
    await app.ask("Repeated pairs");
    await app.reaches("done", "2 direct");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await app.tracks.locator("canvas").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(3);

    const session = await page.context().newCDPSession(page);
    const touch = async (type, ...shares) => {
      const points = await Promise.all(shares.map((share) => app.point(share, 120)));
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    };
    await touch("touchStart", 0.4, 0.6);
    await touch("touchMove", 0.3, 0.7);
    await touch("touchMove", 0.2, 0.8);
    await touch("touchEnd");
    await expect.poll(async () => span(await app.view())).toBeLessThan(80);
    const [before] = await app.view();
    await touch("touchStart", 0.8);
    await touch("touchMove", 0.6);
    await touch("touchMove", 0.4);
    await touch("touchEnd");
    await expect.poll(async () => (await app.view())[0]).toBeGreaterThan(before + 10);
  });
});
