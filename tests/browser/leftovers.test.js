// Values that the user may not mean: the example's, a misread one, and those of the last machine.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const field = (page, name) => page.locator(`[name="${name}"]`);
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const DUTY = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200";

test("what is left of the example is named until it is typed over or confirmed", async () => {
  const page = await site.open("#/backstop");
  const notice = page.locator("[data-leftovers]");
  await field(page, "power_kw").fill("185");
  await notice.getByText("Stall torque").waitFor();
  assert.doesNotMatch(await notice.innerText(), /power/);
  assert.equal(await field(page, "stall_torque_percent").evaluate((input) => getComputedStyle(input).fontStyle), "italic");
  await field(page, "stall_torque_percent").fill("250");
  await eventually(async () => assert.doesNotMatch(await notice.innerText(), /Stall/));
  await page.getByRole("link", { name: "Sheet", exact: true }).first().click();
  await page.locator(".document [data-leftovers]").waitFor();
  await press(page, "They are right");
  await notice.waitFor({ state: "detached" });
});

test("the example's load case stays marked when it moves up, and after an undo", async () => {
  const page = await site.open("#/slewing");
  await field(page, "load_cases.0.axial_kn").fill("90");
  await press(page, "Remove: Case 1");
  await page.locator('[name="load_cases.0.moment_knm"][data-leftover]').waitFor();
  await press(page, "Undo");
  await page.locator('[name="load_cases.1.moment_knm"][data-leftover]').waitFor();
});

test("a doubtful weight is asked about once its cases are in use, and again on saving", async () => {
  const page = await site.open("#/slewing");
  await page.getByText("Build the cases from weights").click();
  await field(page, "weights.0.weight_kn").fill("1.500");
  await page.locator('[data-tool] [data-leftovers]', { hasText: "Weight 2" }).waitFor();
  await press(page, "Use these cases");
  await page.locator("[data-doubt]", { hasText: /Weight 1.*1500/ }).waitFor();
  await page.getByRole("button", { name: "Save to project" }).first().click();
  await page.locator(".saver form", { hasText: "you may mean" }).waitFor();
});

test("a link that shares values with the example is not taken for it", async () => {
  const page = await site.open("#/backstop");
  await field(page, "power_kw").waitFor();
  await page.evaluate((hash) => (location.hash = hash), DUTY.replace("150", "185"));
  await eventually(async () => assert.equal(await field(page, "power_kw").inputValue(), "185"));
  assert.equal(await page.locator("[data-leftovers], [data-leftover]").count(), 0);
});

test("a number that may be a thousand times larger holds back the pinned verdict", async () => {
  const page = await site.open(DUTY, { viewport: PHONE });
  await field(page, "power_kw").fill("1.250");
  await page.locator(".pinned", { hasText: "Confirm: Motor power" }).waitFor();
  await page.locator("[data-doubt] button", { hasText: "1250" }).click();
  await page.locator("[data-doubt]").waitFor({ state: "detached" });
  assert.equal(await field(page, "power_kw").inputValue(), "1250");
});

test("the tab that is open already leaves the duty in the address", async () => {
  const page = await site.open(DUTY);
  await field(page, "power_kw").fill("400");
  for (const name of ["Backstop", "Shaftwise"]) {
    await page.getByRole("link", { name, exact: true }).click();
    await eventually(async () => assert.match(await page.evaluate(() => location.hash), /^#\/backstop\?.*power_kw=400/));
  }
});

test("clearing drops the last machine's tag and saved selection, and undoing brings them back", async () => {
  const page = await site.open(`${DUTY}&tag=CV-01&saved=a.b&project=Mill&site_notes=Dusty`);
  await page.locator(".kept").waitFor();
  await press(page, "Clear");
  await eventually(() => assert.match(page.url(), /#\/backstop\?project=Mill&lang=en&units=metric$/));
  await press(page, "Undo");
  await eventually(() => assert.match(page.url(), /power_kw=150.*saved=a\.b.*tag=CV-01/));
});
