import assert from "node:assert/strict";
import { test } from "node:test";
import { audit } from "./support/audit.js";
import { powerField } from "./support/marland.js";
import { press } from "./support/projects.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
// 1.75 × 9550 × 30 / 900 = 557.1 N·m, which is 66 % of the 850 N·m of an FXMS 66-25DX. Designs 231 and VXMS are smaller.
const MANY_PICKS = "#/backstop?machine=belt-conveyor&power_kw=30&speed_rpm=900&stall_torque_percent=200&shaft_mm=45";
const series = (page, id) => page.locator(`[data-series="${id}"]`);

test("of many picks, two are cards and the others are lines that open into cards", async () => {
  const page = await site.open(MANY_PICKS);
  const line = series(page, "vulkan-fxms");
  assert.match(await line.innerText(), /FXMS 66-25DX[^]*Torque 66\s% Outer Ø 132\smm Weight 2\.7\skg[^]*Selected/);
  assert.equal(await line.getAttribute("data-part"), "FXMS 66-25DX");
  assert.equal(await page.locator("article[data-part]").count(), 2);
  await eventually(async () => assert.equal(await page.locator("[data-series]").count(), 16));

  await line.locator("summary").press("Enter");
  await line.getByText(/557\.1\sN·m of 850\sN·m/).waitFor();
  // 1.75 × 9550 × 32 / 900 = 594.2 N·m.
  await powerField(page).fill("32");
  await line.getByText(/594\.2\sN·m of 850\sN·m/).waitFor();
  await line.getByText("Sheet", { exact: true }).click();
  await page.locator(".paper").getByText("FXMS 66-25DX").first().waitFor();
});

test("a ring's line says that its limit is derived", async () => {
  const page = await site.open("#/slewing");
  assert.match(await page.locator('.line[data-series="kaydon-ht"]').innerText(), /Capacity \(derived\) \d+\s%/);
});

test("an open line leads to the other designs of its size", async () => {
  const page = await site.open(MANY_PICKS);
  assert.equal(await series(page, "vulkan-257").getAttribute("data-part"), "257-63");
  await series(page, "vulkan-255").locator("summary").click();
  await page.locator(".lines").getByText(/Same size in other designs:.*257-63/).click();
  await series(page, "vulkan-257").getByText("Calculation", { exact: true }).waitFor();
  assert.equal(await page.locator("[data-series]").count(), 16);
});

test("a line says that it has a warning, and meets WCAG 2.2 AA closed and open", async () => {
  // The factor is above the low-speed table's 1.7, and below the 1.75 that the high-speed series keep.
  const page = await site.open(`${MANY_PICKS}&service_factor=1.72`);
  const line = series(page, "vulkan-fxms");
  await line.getByText("Has a warning").click();
  await line.getByText("keeps its factor of 1.75").waitFor();
  assert.doesNotMatch(await series(page, "vulkan-255").innerText(), /warning/);
  await audit(page, () => chooseLanguage(page, "pt-BR"));
});

test("a drawing is laid out once it is scrolled to, though the focus stays in the form", async () => {
  const page = await site.open(MANY_PICKS);
  await powerField(page).focus();
  const drawing = page.locator(".figures .drawing svg");
  const visibility = () => drawing.evaluate((svg) => getComputedStyle(svg).contentVisibility);
  await eventually(async () => assert.equal(await visibility(), "hidden"));
  await drawing.evaluate((svg) => scrollBy(0, svg.getBoundingClientRect().top - innerHeight + 1));
  await eventually(async () => assert.equal(await visibility(), "visible"));
  assert.ok(await powerField(page).evaluate((field) => field.matches(":focus")));
});
