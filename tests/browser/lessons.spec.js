import { expect, test } from "./site.js";

const explanation = (page) => page.getByRole("region", { name: "Explanation" });
const counter = (page) => page.getByText(/^Step \d+ of \d+$/);

for (const lesson of ["suffix-tree", "pairs", "heap-trees", "fixed-gap", "dont-care", "block", "probes", "probes&metric=edit"]) {
  test(`${lesson} steps to its end and back`, async ({ app, page }) => {
    await page.goto(`${app.url}#learn=${lesson}`);
    const steps = Number((await counter(page).innerText()).split(" ").pop());
    const sentences = [await explanation(page).innerText()];
    await expect(app.button("Previous step")).toBeDisabled();
    for (let step = 1; step < steps; step++) {
      await app.button("Next step").click();
      sentences.push(await explanation(page).innerText());
    }
    await expect(app.button("Next step")).toBeDisabled();
    expect(new Set(sentences).size).toBeGreaterThan(Math.max(8, steps / 2));
    for (const sentence of sentences.reverse().slice(1)) {
      await app.button("Previous step").click();
      await expect(explanation(page)).toHaveText(sentence);
    }
  });
}

test("the keys step, jump, play and present", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=pairs`);
  await expect(counter(page)).toContainText("Step 1 ");
  await page.keyboard.press("ArrowRight");
  await expect(counter(page)).toContainText("Step 2 ");
  await page.keyboard.press("n");
  await expect(explanation(page)).toContainText("are a maximal pair");
  await expect(page.getByText("Found so far: 1 maximal pair")).toBeVisible();
  for (const key of ["Home", "+", "+", "p"]) await page.keyboard.press(key);
  await expect(counter(page)).toContainText(/Step ([5-9]|\d\d) /);
  await app.button("Pause").click();

  await page.keyboard.press("f");
  await expect.poll(async () => (await explanation(page).boundingBox()).width).toBeGreaterThan(page.viewportSize().width * 0.9);
  await app.button("Leave").click();
  await expect(app.button("Present")).toBeVisible();
});

test("a link restores the string and the step, and the step exports as SVG", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=dont-care`);
  await app.field("String").fill("<b>a<i>a&");
  await expect(page.getByRole("region", { name: "Questions" })).toContainText("<b>a<i>a&");
  await page.getByRole("slider", { name: "Step" }).fill("4");
  await expect(page).toHaveURL(/step=4/);
  const sentence = await explanation(page).innerText();
  await page.reload();
  await expect(explanation(page)).toHaveText(sentence);
  expect(String(await app.download("SVG"))).toContain(sentence.split(" ").slice(0, 4).join(" "));
  await expect(page.locator(".stage :is(b, i)")).toHaveCount(0);
});

test("a string that is too long gets a message", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=fixed-gap`);
  await app.field("String").fill("ab".repeat(21));
  await expect(page.getByRole("alert")).toContainText("up to 40 letters, and this is 42");
});

test("the ending plots the counts and checks the answers", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=suffix-tree&string=banana`);
  await expect(counter(page)).toBeVisible();
  await page.keyboard.press("End");
  await expect(page.getByText("rival, slope 2.0", { exact: true })).toHaveCount(2);
  const question = page.locator("form").first();
  for (const [answer, verdict] of [["2", "It is more than 2"], ["3", "Right. The search finds “ana” at 2 and “ana” at 4"]]) {
    await question.getByRole("textbox").fill(answer);
    await question.getByRole("button", { name: "Check" }).click();
    await expect(question).toContainText(verdict);
  }
});

test("Explore links to the lesson of its search, and back", async ({ app, page }) => {
  await app.open("#search=dont-care&gap=2", "abcdXYabcdZW");
  await page.getByRole("link", { name: "Watch how this search works" }).click();
  await expect(page.getByRole("heading", { name: "Don't cares" })).toBeVisible();
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await expect(app.sequence).toHaveValue("abcdXYabcdZW");
  await expect(app.field("Don't cares")).toHaveValue("2");
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Open this in Explore" }).click();
  await expect(app.sequence).toHaveValue(/AAGAGGTTAGATAGA/);
  await app.reaches("done", "1 motif");
});

test("the idea answers to a click, and a term to the focus", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=suffix-tree&string=banana`);
  const term = explanation(page).getByText("LCP", { exact: true });
  await term.focus();
  expect(await term.evaluate((it) => getComputedStyle(it, "::after").content)).toContain("Longest common prefix");
  await app.button("The idea").click();
  await app.button("Suffix 4").click();
  await expect(explanation(page)).toContainText("Between suffixes 6 and 4 the least value is 1");
  await app.button("Suffix 1").click();
  await expect(explanation(page)).toContainText("Between suffixes 6 and 1 the least value is 0");
});

test("practice asks for the next step, and explains a wrong answer", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=suffix-tree&string=banana`);
  await app.button("Practise").click();
  await expect(explanation(page)).toContainText("are two groups joined next?");
  await app.button("LCP value 1, which is 1").click();
  await expect(explanation(page)).toContainText("✗ That 1 must wait");
  await expect(page.getByText("Found so far: 0")).toBeVisible();
  await app.button("LCP value 2, which is 3").click();
  await expect(explanation(page)).toContainText("✓ Right. The value between {4} and {2} is 3");
  await app.button("Next step").click();
  await expect(explanation(page)).toContainText("joined next?");
  await app.button("Next step").click();
  await expect(explanation(page)).toContainText("The value between {6} and {2, 4} is 1");
});

test("the keys work after a string is typed, and presenting has large pseudocode", async ({ app, page }) => {
  await page.goto(`${app.url}#learn=pairs`);
  await app.field("String").fill("");
  await app.field("String").pressSequentially("nfpnfp");
  await expect(explanation(page)).toContainText("“nfp” at 1");
  await page.keyboard.press("ArrowRight");
  await expect(counter(page)).toContainText("Step 2 ");
  await page.keyboard.press("f");
  await expect(app.field("String")).toHaveValue("nfpnfp");
  const size = () => page.getByRole("list", { name: "Pseudocode" }).evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  await expect.poll(size).toBeGreaterThan(20);
});
