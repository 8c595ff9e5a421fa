import assert from "node:assert/strict";
import { test } from "node:test";
import { openAnswer } from "./support/answers.js";
import { audit } from "./support/audit.js";
import { powerField } from "./support/marland.js";
import { press } from "./support/projects.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
// 1.75 × 9550 × 30 / 900 = 557.1 N·m, which is 66 % of the 850 N·m of an FXMS 66-25DX. A VXMS is smaller.
const MANY_PICKS = "#/backstop?machine=belt-conveyor&power_kw=30&speed_rpm=900&stall_torque_percent=200&shaft_mm=45";
const series = (page, id) => page.locator(`[data-series="${id}"]`);
const CONVEYOR = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200";
const card = (page) => page.locator(".leading > article");
const leads = (page, part) => eventually(async () => assert.equal(await card(page).getAttribute("data-part"), part));

test("the leading pick is the one card, and the others are lines that open into cards", async () => {
  const page = await site.open(MANY_PICKS);
  await leads(page, "VXMS 45");
  assert.equal(await page.locator("article[data-part]").count(), 1);
  assert.deepEqual(await page.locator('.cards [data-look="primary"]').allInnerTexts(), ["Sheet"]);
  await eventually(async () => assert.equal(await page.locator("[data-series]").count(), 16));

  const line = series(page, "vulkan-fxms");
  assert.match(await line.innerText(), /FXMS 66-25DX[^]*Torque 66\s% Outer Ø 132\smm Weight 2\.7\skg[^]*Selected/);
  await line.locator("summary").press("Enter");
  await line.getByText(/557\.1\sN·m of 850\sN·m/).waitFor();
  // 1.75 × 9550 × 32 / 900 = 594.2 N·m.
  await powerField(page).fill("32");
  await line.getByText(/594\.2\sN·m of 850\sN·m/).waitFor();
  await line.getByText("Sheet", { exact: true }).click();
  await page.locator(".paper").getByText("FXMS 66-25DX").first().waitFor();
});

test("the pictures stand beside the card, and follow the line that is opened", async () => {
  const page = await site.open(`${CONVEYOR}&shaft_mm=160`, { viewport: { width: 1440, height: 900 } });
  const [answer, chart] = await Promise.all([card(page), page.locator(".chart canvas").first()].map((it) => it.boundingBox()));
  assert.ok(chart.x > answer.x + answer.width && chart.y + chart.height < 900, JSON.stringify(chart));
  await page.locator(".drawing figcaption", { hasText: "ABC-1027" }).waitFor();
  await openAnswer(page, "vulkan-261");
  await page.locator(".drawing figcaption", { hasText: "261-7" }).waitFor();
});

test("a chosen series leads through a reload, gives way while it fails, and can be taken back", async () => {
  const page = await site.open(`${CONVEYOR}&shaft_mm=160`);
  await press(await openAnswer(page, "vulkan-261"), "Use this one 261-7");
  await leads(page, "261-7");
  await eventually(async () => assert.ok(await page.locator(".leading").evaluate((it) => it.matches(":focus"))));
  await eventually(() => assert.match(page.url(), /use\.series=vulkan-261/));
  await page.reload();
  await leads(page, "261-7");

  // No size of design 261 that takes 160 mm runs at 190 rpm.
  await page.locator('[name="speed_rpm"]').fill("190");
  await page.locator('[data-choice="fails"]').waitFor();
  assert.notEqual(await card(page).getAttribute("data-series"), "vulkan-261");
  await page.locator('[name="speed_rpm"]').fill("55");
  await leads(page, "261-7");
  await press(page.locator('[data-choice="holds"]'), "Undo");
  await leads(page, "ABC-1027");
});

test("a card says what sets the size, and states no overload", async () => {
  // 100 kW needs 19,968 N·m, which ABC-900 holds, but not on this shaft.
  const page = await site.open(`${CONVEYOR.replace("150", "100")}&shaft_mm=175`);
  assert.match(await card(page).locator("[data-why]").innerText(), /^The shaft sets this size: ABC-900 takes up to/);
  assert.doesNotMatch(await card(page).innerText(), /against a limit|fails/);
});

test("a card lists as not checked only what a field would settle, and leads to that field", async () => {
  const page = await site.open(CONVEYOR);
  await press(card(page).locator("[data-not-checked]"), "Bore");
  await page.locator('[name="shaft_mm"]:focus').fill("160");
  await card(page).locator("[data-not-checked]").waitFor({ state: "detached" });

  const ring = await site.open("#/slewing");
  await card(ring).waitFor();
  assert.doesNotMatch(await card(ring).innerText(), /Not checked/);
});

test("provisional picks are not counted as fits, and lead to the vendor", async () => {
  const page = await site.open(`${CONVEYOR}&reverse_start=true`);
  assert.match(await page.locator(".cards h2").first().innerText(), /^No firm answer/);
  assert.deepEqual(await page.locator('.cards [data-look="primary"]').allInnerTexts(), ["Request a quote"]);
});

test("a ring's line says that its limit is derived", async () => {
  const page = await site.open("#/slewing");
  assert.match(await page.locator('.line[data-series="kaydon-ht"]').innerText(), /Capacity \(derived\) \d+\s%/);
});

test("an open line leads to the other designs of its size", async () => {
  const page = await site.open(`${CONVEYOR}&shaft_mm=160`);
  assert.equal(await series(page, "vulkan-257").getAttribute("data-part"), "257-2500");
  await openAnswer(page, "vulkan-255");
  await page.locator(".lines").getByText(/Same size in other designs:.*257-2500/).click();
  await series(page, "vulkan-257").getByText("Calculation", { exact: true }).waitFor();
  assert.equal(await page.locator("[data-series]").count(), 16);
});

test("a line says that it has a warning, and meets WCAG 2.2 AA closed and open", async () => {
  // The factor is above the low-speed table's 1.7, and below the 1.75 that the high-speed series keep.
  const page = await site.open(`${MANY_PICKS}&service_factor=1.72`);
  const line = series(page, "vulkan-fxms");
  await line.getByText("Has a warning").click();
  await line.getByText("keeps its factor of 1.75").waitFor();
  assert.doesNotMatch(await page.locator(".line").last().innerText(), /warning/);
  await audit(page, () => chooseLanguage(page, "pt-BR"));
});

