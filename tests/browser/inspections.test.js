import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { PROGRAMS, requireProgram } from "../../scripts/lib/programs.js";
import { download, FIXTURE_2, follow, openWith, press, save, stored } from "./support/projects.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const { link: CRANE, wear: WEAR } = JSON.parse(FIXTURE_2).projects[0].selections[0];
const RECORD = "#/projects?view=inspections&saved=h7t2m9c4ra.g1";
const field = (page, name) => page.locator(`[name="${name}"]`);
const dates = (page) => page.locator("tr[data-date]").evaluateAll((rows) => rows.map(({ dataset }) => dataset.date));

async function inspect(page, date, tilt, others = "0.2") {
  await field(page, "date").fill(date);
  for (const angle of [0, 90, 180, 270]) await field(page, `tilt_${angle}_mm`).fill(angle === 90 ? tilt : others);
  await press(page, "Save the inspection");
}

test("on a phone with no network, the wear history is kept across a restart, extrapolated and put in a calendar", async () => {
  // Balls of 1 in may wear 0.045 in, or 1.143 mm.
  const before = await site.open(`${CRANE}&wear.element=ball&wear.element_diameter_mm=25.4&wear.first_0_mm=0.2`, { viewport: PHONE });
  await save(before, { project: "Yard", tag: "GR-01" }, before.locator(".card[data-part]").first());
  await follow(before, "Yard");
  await follow(before, "Inspections");
  await press(before, "Take those when new");
  await press(before, "Save the inspection");
  await before.getByRole("alert").getByText("give the day of the inspection").waitFor();
  await inspect(before, "2021-01-01", "0.2");
  await inspect(before, "2022-01-01", "0.4");
  await before.getByText("needs sound readings from three different days").waitFor();
  assert.equal(await before.locator("[data-extrapolation]").count(), 0);

  // Only what a browser keeps on its disk goes on.
  const [address, storageState] = [before.url(), await before.context().storageState()];
  await before.context().close();
  const expectedErrors = /fetching the script|ERR_INTERNET_DISCONNECTED/;
  const page = await site.open(address, { storageState, viewport: PHONE, serviceWorkers: "allow", expectedErrors });
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  await page.context().setOffline(true);
  await page.clock.setFixedTime(new Date(2023, 0, 5, 12));
  await page.reload();
  await eventually(async () => assert.deepEqual(await dates(page), ["2022-01-01", "2021-01-01"]));
  await inspect(page, "2023-01-01", "0.6");

  // At 0.2 mm a year from 0.4 mm, 0.857 mm is 834 days away and 1.143 mm is 1,355.
  assert.match(await page.locator("[data-extrapolation]").innerText(), /^Extrapolation.*75\s%.*2025-04-14.*100\s%.*2026-09-17/s);
  assert.match(await page.locator(".chart .legend").innerText(), /Extrapolation.*0\.857.*1\.14/s);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  const { name, text } = await download(page, "Add to a calendar");
  assert.equal(name, "GR-01.ics");
  assert.match(text, /\r\nDTSTART;VALUE=DATE:20240101\r\n.*\r\nSUMMARY:Measure the slewing ring's tilt: GR-01\\, Yard\r\n/s);
});

test("a worn ring is flagged in its project and its calculator, and a slip is corrected or deleted", async () => {
  const page = await openWith(site, FIXTURE_2, RECORD);
  await inspect(page, "2026-03-02", "1.5", "0.7");
  await follow(page, "Pátio de minério");
  await page.locator('.selection [data-worn][data-tone="fail"]').getByText("Replace the ring.").waitFor();
  await follow(page, "Open");
  await page.locator('[data-tool="wear-check"] .notice').getByText("Replace the ring.").waitFor();
  await follow(page, "Keep these readings in the inspection record");

  await press(page, "Correct");
  await field(page, "tilt_90_mm").fill("1.1");
  await page.reload();
  await press(page, "Save the inspection");
  await page.locator(".paper").getByText("Inspect more often: every").waitFor();
  assert.equal((await dates(page)).length, 5);
  await press(page, "Delete");
  await press(page, "Delete");
  await press(page, "Undo");
  assert.deepEqual((await stored(page))[0].selections[0].wear, WEAR);
});

test("the record prints on one page, with its ring and its readings and without its forms", async () => {
  const page = await openWith(site, FIXTURE_2, RECORD);
  await page.locator("[data-extrapolation]").waitFor();
  const text = execFileSync(requireProgram(PROGRAMS.pdftotext), ["-layout", "-", "-"], { input: await page.pdf({ format: "A4" }) }).toString();
  assert.match(text, /Inspection record.*GR-01.*25\.4\smm.*Extrapolation.*Wear against its limits.*2026-03-01\s+0\.66\smm.*Comissionamento/s);
  assert.doesNotMatch(text, /Save the inspection|Delete|calendar/);
  assert.equal(text.match(/\f/g).length, 1);
});
