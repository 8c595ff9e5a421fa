import assert from "node:assert/strict";
import { test } from "node:test";
import { LOWER_POWER, powerField, ROUTE, showsPick } from "./support/marland.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const ladder = (page) => page.locator(".figures .chart").first();
const reach = (page) => page.locator(".figures .chart", { hasText: "How far can this go?" });
const size = (chart, name) => chart.locator(`[data-size="${name}"]`);
const choice = (page) => ["use.series", "use.part"].map((key) => new URLSearchParams(page.url().split("?")[1]).get(key));
const hasChosen = (page, series, part) => eventually(async () => assert.deepEqual(choice(page), [series, part]));
const focused = (page) => page.evaluate(() => document.activeElement?.getAttribute("data-size"));
const reads = (locator, pattern) => eventually(async () => assert.match((await locator.textContent()).replace(/\s+/g, " "), pattern));

test("pointing at a size gives its verdict, and only one that does not fail can be chosen", async () => {
  const page = await site.open(ROUTE);
  const chart = ladder(page);
  await size(chart, "ABC-900").hover();
  await reads(chart.locator(".readout"), /ABC-900 Fails .*29,952 N·m.*26,850 N·m/);
  await size(chart, "ABC-900").click({ force: true });
  await showsPick(page, "ABC-1027");
  assert.deepEqual(choice(page), [null, null]);

  await size(chart, "ABC-1051").click();
  await showsPick(page, "ABC-1051");
  await hasChosen(page, "marland-abc", "ABC-1051");
  await reads(page.locator(".figures .drawing"), /ABC-1051.*C = Ø455 mm/);

  // The series' own pick follows the duty again.
  await size(chart, "ABC-1027").click();
  await hasChosen(page, "marland-abc", null);
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, "ABC-900");
});

test("the keyboard moves among the sizes, and keeps its place when it chooses another series", async () => {
  const page = await site.open(ROUTE);
  const chart = ladder(page);
  await chart.locator('.size[tabindex="0"]').focus();
  assert.equal(await focused(page), "ABC-1027");
  await page.keyboard.press("ArrowDown");
  await reads(chart.locator(".readout"), /ABC-900 Fails/);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Home");
  await reads(chart.locator(".readout"), /ABC-2000 Passes .*294,850 N·m/);
  assert.deepEqual(choice(page), [null, null]);
  await page.keyboard.press("Space");
  await showsPick(page, "ABC-2000");

  await size(chart, "261-7").focus();
  await page.keyboard.press("Enter");
  await hasChosen(page, "vulkan-261", null);
  await reads(chart.locator("figcaption"), /Design 261/);
  await eventually(async () => assert.equal(await focused(page), "261-7"));
});

test("a tap on a phone chooses a size", async () => {
  const page = await site.open(ROUTE, { viewport: PHONE, hasTouch: true });
  await size(ladder(page), "ABC-1250").tap();
  await hasChosen(page, "marland-abc", "ABC-1250");
  await reads(ladder(page).locator(".readout"), /ABC-1250 Passes/);
});

test("the steps between sizes follow the duty", async () => {
  const page = await site.open(ROUTE);
  // 37,710 N·m × 55 rpm / (9550 × 1.15), and the same at 44 rpm.
  await reads(reach(page), /Your duty: 150 kW.*ABC-1027 Passes It passes up to 188\.8 kW/);
  await page.locator('[name="speed_rpm"]').fill("44");
  await reads(size(reach(page), "ABC-1027"), /151 Passes/);
});

test("the sizes beside an installed part give their verdicts and choose nothing", async () => {
  const page = await site.open(`${ROUTE}&part=ABC-900`);
  await size(ladder(page), "ABC-1051").click({ force: true });
  await reads(ladder(page).locator(".readout"), /ABC-1051 Passes/);
  assert.deepEqual(choice(page), [null, null]);
});

for (const calculator of ["backstop", "freewheel", "coupling", "slewing"]) {
  test(`the ${calculator} chart is in view at 1440 × 900`, async () => {
    const page = await site.open(`#/${calculator}`, { viewport: { width: 1440, height: 900 } });
    const { x, y, height } = await ladder(page).locator("canvas").boundingBox();
    assert.ok(x > 720 && y + height < 900, `${x}, ${y} + ${height}`);
  });
}

test("the letters that the drawing lacks are folded away", async () => {
  const page = await site.open(`${ROUTE}&part=ABC-1027`);
  await page.locator("summary", { hasText: "Dimensions" }).click();
  const values = page.locator(".card .dimensions").first();
  await reads(values, /Outer diameter C ?375 mm/);
  assert.doesNotMatch(await values.textContent(), /101\.6/);
  await values.getByText("shown on the vendor's drawing").click();
  await reads(values, /Dimension B ?101\.6 mm/);
});
