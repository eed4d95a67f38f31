// One short visit in each of the other two engines.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { serve } from "../../scripts/lib/server.mjs";
import { DRIVERS, until } from "./drivers.mjs";

const GENES = readFileSync("static/examples/16s.fa", "utf8");

for (const [name, start] of Object.entries(DRIVERS)) {
  test(name, async (context) => {
    const server = await serve("dist");
    context.after(() => server.close());
    const page = await start();
    context.after(page.close);
    const text = (selector) => page.run((selector) => document.querySelector(selector)?.textContent ?? "", selector);
    const shows = (selector, wanted) => until(`${wanted} in ${selector}`, async () => wanted.test(await text(selector)));
    const answers = (wanted) => shows("[data-state=done]", wanted);

    await context.test("the landing page has its overview, in colour", async () => {
      await page.open(server.url);
      await answers(/chloroplast.*131 tandem repeats/);
      assert.match(await page.run(() => getComputedStyle(document.querySelector(".card")).backgroundColor), /^rgb\(/);
    });

    await context.test("a paste gets its overview", async () => {
      await page.run((text) => {
        const box = document.getElementById("sequence");
        box.value = text;
        box.dispatchEvent(new Event("input", { bubbles: true }));
      }, `>gene\nTTGACCGTAGGCTATT${"CAG".repeat(21)}TTAGGCATCCGAT\n`);
      await answers(/gene.*1 tandem repeat/);
      await shows("[role=grid]", /\(CAG\)×21/);
    });

    await context.test("an opened file gets probes", async () => {
      await page.run((text) => {
        const [picker, files] = [document.querySelector("[aria-label='Open file']"), new DataTransfer()];
        files.items.add(new File([text], "genes.fa"));
        picker.files = files.files;
        picker.dispatchEvent(new Event("change", { bubbles: true }));
      }, GENES);
      await shows(".facts", /11 records/);
      await page.click("//label[normalize-space()='Probes']");
      await answers(/306 probes/);
    });

    let link;
    await context.test("Share copies a link", async () => {
      await page.run(() => {
        const write = navigator.clipboard.write.bind(navigator.clipboard);
        navigator.clipboard.write = async (items) => {
          await write(items);
          window.copied = await (await items[0].getType("text/plain")).text();
        };
      });
      await page.click("//button[.='Share']");
      await shows(".toast", /^Copied a link, with the input in it/);
      link = await page.run(() => window.copied);
      assert.match(link, /#search=probes.*&input=/);
    });

    await context.test("a reload restores the file", async () => {
      await page.reload();
      await answers(/306 probes/);
      assert.match(await page.run(() => document.getElementById("sequence").placeholder), /genes\.fa/);
    });

    await context.test("a lesson steps, and answers to a click", async () => {
      await page.click("//a[.='Learn']");
      await shows("[aria-label=Explanation]", /A suffix is the rest/);
      await page.click("//button[.='The idea']");
      await shows("[aria-label=Explanation]", /Click a start/);
      await page.click("//button[@aria-label='Suffix 8']");
      await shows("[aria-label=Explanation]", /and 8 the least value is 1/);
    });

    await context.test("the link opens on its own input", async () => {
      await page.open(link.replace("#", "?shared#"));
      await answers(/306 probes/);
      assert.match(await page.run(() => document.getElementById("sequence").value), /^>S000436057/);
    });
  });
}
