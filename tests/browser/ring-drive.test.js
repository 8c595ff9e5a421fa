// The crane of src/select/vendors/kaydon/tests/drive.rs, through the screen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { audit } from "./support/audit.js";
import { go, press, save, stored } from "./support/projects.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
const WEIGHTS = [[30, 5, 6], [12, 2.2, 3], [45, -1, 1]].map(
  ([weight, radius, height], row) => `builder.weights.${row}.weight_kn=${weight}&builder.weights.${row}.radius_m=${radius}&builder.weights.${row}.height_m=${height}`,
);
const CRANE = `#/slewing?service_factor=1&${WEIGHTS.join("&")}&builder.weights.0.payload=true&builder.speed_rpm=2`;

test("tilt, wind and the time to speed give the chosen ring's drive, on screen and on the sheet", async () => {
  const page = await site.open(`${CRANE}&part=MTE-705`);
  const builder = page.locator('[data-tool="load-builder"]');
  const field = (name) => builder.locator(`[name="${name}"]`);
  for (const fold of ["Build the cases from weights", "Tilt, and wind on areas", "Work out the torque and the drive"]) await builder.getByText(fold).click();
  await field("tilt_deg").fill("6");
  await builder.locator("[data-inclined]").waitFor();
  await builder.locator('[data-add="areas"]').click();
  await field("areas.0.surface").selectOption("lattice");
  const typed = { tilt_deg: "2", "areas.0.area_m2": "4", "areas.0.height_m": "3", "areas.0.radius_m": "2.5", start_time_s: "4" };
  for (const [name, value] of Object.entries(typed)) await field(name).fill(value);
  await page.getByRole("button", { name: "Use these cases" }).click();

  const expected = ["22.69 kN·m", "2,811 N·m", "16.14 rpm", "89.82", "5.591 kW", "14.25 kN·m", "19.65 N·m"];
  const figures = async () => (await page.locator(".ring-drive .results dd").allTextContents()).map((it) => it.replace("\u00a0", " "));
  await eventually(async () => assert.deepEqual(await figures(), expected));
  await page.locator(".ring-drive .chart", { hasText: /Friction 2.916.*Inertia 6.16.*Wind 9.03.*Tilt 4.586/ }).waitFor();
  await page.waitForURL(/add_friction=true/);
  const address = page.url();
  await audit(page, () => chooseLanguage(page, "pt-BR"));

  const sheet = await site.open(`${address}&view=sheet`);
  await sheet.locator(".paper .ring-drive", { hasText: /5.591.kW.*0.85 \(assumed\)/ }).waitFor();
});

test("a saved ring keeps its drive in the project's report", async () => {
  const jib = "builder.areas.0.surface=lattice&builder.areas.0.area_m2=4&builder.areas.0.height_m=3&builder.areas.0.radius_m=2.5";
  const page = await site.open(`${CRANE}&${jib}&builder.tilt_deg=2&builder.start_time_s=4`);
  await page.getByText("Build the cases from weights").click();
  await press(page, "Use these cases");
  const shown = page.locator(".ring-drive .results dd");
  await shown.first().waitFor();
  const figures = await shown.allTextContents();
  await save(page, { tag: "CR-01" }, page.locator(".card[data-part]").first());
  const [{ id }] = await stored(page);
  await go(page, `#/projects?id=${id}&view=report`);
  await page.locator(".paper [data-weights]", { hasText: "Tilt of the base" }).waitFor();
  await page.locator(".paper .ring-drive .chart").waitFor();
  assert.deepEqual(await page.locator(".paper .ring-drive .results dd").allTextContents(), figures);
});

test("a search for a jib crane offers the nearest rows, and leaves the choice to the user", async () => {
  const page = await site.open("#/slewing?service_factor=1");
  await page.getByLabel("Search: Application").fill("jib crane");
  await page.getByText("the choice is yours").waitFor();
  await page.keyboard.press("Enter");
  assert.equal(await page.locator('[name="application"]').inputValue(), "");
  await page.getByRole("button", { name: "Pedestal or tower crane with risk of impact" }).click();
  await eventually(async () => assert.equal(await page.locator('[name="application"]').inputValue(), "tower-crane-impact"));
});
