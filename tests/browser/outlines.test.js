import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openAnswer } from "./support/answers.js";
import { ROUTE } from "./support/marland.js";
import { useSite } from "./support/site.js";

const site = useSite();

async function outline(page, scope, format) {
  const [file] = await Promise.all([page.waitForEvent("download"), scope.locator(`[data-download="${format}"]`).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

test("a card's outline has the duty's shaft, in mm whatever the units on screen", async () => {
  const page = await site.open(`${ROUTE}&shaft_mm=160&units=us`);
  const { name, text } = await outline(page, await openAnswer(page, "marland-abc"), "dxf");
  assert.equal(name, "Marland ABC-1027.dxf");
  assert.match(text, /CIRCLE\s+8\s+BORE\s+10\s+\S+\s+20\s+0\s+30\s+0\s+40\s+80\s/);
  assert.match(text, /Not a certified drawing.*the stated shaft, 160 mm/s);
});

test("a part's SVG is full size in a browser", async () => {
  const page = await site.open("#/catalog?series=marland-abc&part=ABC-1027");
  const viewer = await page.context().newPage();
  await viewer.setContent((await outline(page, page, "svg")).text);
  const millimetres = await viewer.locator("#OUTLINE circle").evaluate((it) => (2 * it.r.baseVal.value * it.getScreenCTM().a * 25.4) / 96);
  assert.ok(Math.abs(millimetres - 375) < 0.1, String(millimetres));
});
