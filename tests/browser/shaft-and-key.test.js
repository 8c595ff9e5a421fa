// Marland's example stalls at 52,091 N·m, so a shaft of 160 mm bears 64.77 MPa and needs 150. Its 40 × 22 key is seated
// 13 deep and counts for 208: at 29,952 N·m that is 2000 · 29,952 / (160 · 9 · 208) = 200 MPa, which needs 223.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openAnswer } from "./support/answers.js";
import { PART, ROUTE } from "./support/marland.js";
import { FIXTURE, follow, openWith } from "./support/projects.js";
import { eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const SEATED = `${ROUTE}&shaft_mm=160`;

const field = (page, name) => page.locator(`[name="${name}"]`);
const marland = (page, status) => page.locator(`.card[data-series="marland-abc"][data-status="${status}"]`);
const holds = (locator, ...parts) =>
  eventually(async () => {
    const text = (await locator.textContent()).replaceAll("\u00a0", " ");
    for (const part of parts) assert.ok(text.includes(part), `no "${part}" in: ${text}`);
  });

test("the card gives shaft and key in one line, and a thin shaft takes away the firm pick", async () => {
  const page = await site.open(ROUTE);
  await marland(page, "selected").waitFor();
  assert.equal(await page.locator("[data-seat]").count(), 0);

  await field(page, "shaft_mm").fill("160");
  await holds(marland(page, "selected").locator("[data-seat]"), "160 mm needs steel of 150 MPa", "40 mm × 22 mm needs 223 MPa");

  // 149.6 · (160 / 60)³ = 2,836.5 MPa.
  await field(page, "shaft_mm").fill("60");
  await holds(marland(page, "consult"), "needs a yield strength of 2,837 MPa");
  assert.equal(await page.locator('[data-status="selected"]').count(), 0);
});

test("the line follows the language and the units", async () => {
  const brazil = await site.open(SEATED, { locale: "pt-BR" });
  await holds(marland(brazil, "selected").locator("[data-seat]"), "Eixo de 160 mm pede aço de 150 MPa", "chaveta 40 mm × 22 mm");

  // On 6 in the shaft needs 173.1 MPa, or 25.1 ksi. Its square key of 1.5 in bears 104.2 MPa and needs 16.8 ksi.
  const us = await site.open(`${ROUTE}&shaft_mm=152.4&key_standard=ansi&units=us`);
  await holds(marland(us, "selected").locator("[data-seat]"), "6 in needs steel of 25.", "1.5 in × 1.5 in needs 16.8", "ksi");
});

test("a drive train has a line for each shaft of a position", async () => {
  const drive = "machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&ratio=32&stall_torque_percent=200";
  const page = await site.open(`#/drive-train?${drive}&pulley_shaft_mm=160&motor_shaft_mm=75&input_shaft_mm=60`);
  const seats = (position) => page.locator(`[data-position="${position}"] [data-seat]`);
  await holds(seats("slow-backstop"), "160 mm needs steel of 150 MPa");
  await holds(seats("motor-coupling").first(), "75 mm", "20 mm × 12 mm");
  await holds(seats("motor-coupling").last(), "60 mm", "18 mm × 11 mm");
});

test("a usual steel fills in the yield strength, and the verdict follows it", async () => {
  const page = await site.open(`${SEATED}&shaft_yield_mpa=500`, { viewport: PHONE });
  const steels = page.locator('[data-presets="key_yield_mpa"]');
  await steels.selectOption({ label: "S235 or SAE 1020, hot rolled" });
  await page.locator('[data-series="marland-abc"][data-status="consult"]').waitFor();
  await holds(await openAnswer(page, "marland-abc"), "223 MPa, against the stated 175 MPa");
  assert.equal(await field(page, "key_yield_mpa").inputValue(), "175");

  await steels.selectOption({ label: "C45 or SAE 1045, cold drawn (key steel)" });
  await marland(page, "selected").waitFor();
  await eventually(() => assert.match(page.url(), /key_yield_mpa=310/));

  await field(page, "key_yield_mpa").fill("333");
  await eventually(async () => assert.equal(await steels.inputValue(), ""));
  const [list, help] = await Promise.all([steels, page.getByText("Or of the hub")].map((it) => it.boundingBox()));
  assert.ok(help.y + help.height <= list.y || list.y + list.height <= help.y, "the steels cover the field's help");
});

test("the sheet gives the whole calculation and the torque arm's force", async () => {
  const page = await site.open(`${SEATED}&view=sheet&pick=marland-abc`);
  const paper = page.locator(".paper");
  await holds(paper, "52,091 N·m", "64.77 MPa", "149.6 MPa", "208 mm", "200 MPa", "222.2 MPa", "seated 13 mm deep");
  await holds(paper, "Bending and fatigue are not included");
  // 29,952 and 52,091 N·m over the arm's 1,675 mm.
  await holds(paper, "17.88 kN at the required torque, 31.1 kN at the stall torque");
});

test("a project saved before the shaft was checked says that its answer changed, and why", async () => {
  const page = await openWith(site, FIXTURE.replace("shaft_mm=160", "shaft_mm=60"));
  await follow(page, "Britagem primária");
  const change = [`Saved: Marland ${PART} (Selected). Today: Marland ${PART} (Consult).`, "needs a yield strength of 2,837 MPa"];
  await holds(page.locator(".selection .notice"), ...change);
  await follow(page, "Open");
  await holds(page.locator(".reopened"), ...change);
});
