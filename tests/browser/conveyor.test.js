// The conveyor through the screen, its sheet, a project, the element and the API. Figures are worked in docs/conveyor.md.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/files.js";
import { audit } from "./support/audit.js";
import { lastEvent, openHost } from "./support/host.js";
import { save, stored } from "./support/projects.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();

const BELT = { capacity_tph: 1800, belt_width_mm: 1200, belt_speed_mps: 3.2, pulley_mm: 800 };
const SECTIONS = [
  { length_m: 120, lift_m: 0 },
  { length_m: 260, lift_m: 48 },
  { length_m: 40, lift_m: 0 },
];
const DECLINE =
  "#/conveyor?sections.0.length_m=400&sections.0.lift_m=-60&capacity_tph=360&belt_width_mm=800&belt_speed_mps=2&pulley_mm=500" +
  "&motor_speed_rpm=1480&stall_torque_percent=200";

const RISING =
  `#/conveyor?${SECTIONS.map((it, at) => `sections.${at}.length_m=${it.length_m}&sections.${at}.lift_m=${it.lift_m}`).join("&")}` +
  `&${new URLSearchParams(BELT)}&motor_speed_rpm=1480&stall_torque_percent=200`;

const field = (page, name) => page.locator(`[name="${name}"]`);
const reads = (locator, pattern) =>
  eventually(async () => assert.match((await locator.textContent()).replace(/\s+/g, " "), pattern));

test("a typed profile gives the motor and the run-back, and its assumptions can be replaced", async () => {
  const page = await site.open("#/");
  await page.locator(".machines").getByRole("link", { name: "Conveyor" }).click();
  for (const [index, section] of SECTIONS.entries()) {
    if (index > 0) await page.locator('[data-add="sections"]').click();
    for (const [key, value] of Object.entries(section)) await field(page, `sections.${index}.${key}`).fill(String(value));
  }
  await reads(page.locator(".answers [data-profile]"), /48 m.*2 · 10\.6°.*415\.5 m/);
  await reads(page.locator("[data-missing]"), /Throughput Belt speed Belt width Pulley diameter/);
  for (const [key, value] of Object.entries(BELT)) await field(page, key).fill(String(value));
  await reads(page.locator('[data-figure="motor"]'), /355 kW 331 kW required/);
  await reads(page.locator('[data-figure="backstop"]'), /27,196 N·m/);
  await page.locator('[data-position="slow-backstop"] [data-part]').first().waitFor();

  const band = () => page.locator(".answers [data-profile] .material path").evaluate((path) => path.getBBox().width);
  const rising = await band();
  await page.locator('[data-loading-case="full"]').click();
  await eventually(async () => assert.ok(Math.abs(rising / (await band()) - 255.53 / 415.53) < 0.005));

  await page.locator("[data-measures]").selectOption({ label: "Horizontal run and angle" });
  assert.match(await field(page, "sections.1.slope_deg").inputValue(), /^10\.63/);
  await page.reload();
  await reads(page.locator('[data-figure="backstop"]'), /27,196 N·m/);

  await page.locator('[data-assumed="drive_efficiency"] button').click();
  await page.locator('[name="drive_efficiency"]:focus').fill("0.8");
  await reads(page.locator('[data-figure="motor"]'), /400 kW 380\.7 kW required/);
  assert.equal(await page.locator('[data-assumed="drive_efficiency"]').count(), 0);
  await audit(page, () => chooseLanguage(page, "es"));
});

test("bad input is named at its place, and nothing typed is lost", async () => {
  const page = await site.open(DECLINE);
  const error = (name) => page.locator(`[id="conveyor-${name}-help"] .error`);
  await field(page, "sections.0.lift_m").fill("-401");
  await field(page, "belt_speed_mps").fill("0");
  await reads(error("sections.0.lift_m"), /more than its length, 400 m/);
  await reads(error("belt_speed_mps"), /greater than zero/);
  await page.getByRole("button", { name: "Remove: Section 1" }).click();
  await reads(page.locator(".rows > .error"), /at least one section/);
  await page.locator(".removed button").click();
  assert.equal(await field(page, "sections.0.lift_m").inputValue(), "-401");

  const many = Array.from({ length: 51 }, (_, index) => `sections.${index}.length_m=10`).join("&");
  const long = await site.open(`#/conveyor?${many}`);
  await reads(long.locator(".rows > .error"), /At most 50/);
  assert.ok(long.url().includes("sections.50.length_m=10"));
});

test("a brake refers every position on screen, on the sheet, in a request and in the bill", async () => {
  const page = await site.open(DECLINE);
  // 29,420 N of fall, less 2,884 N of friction, at a radius of 250 mm.
  await reads(page.locator('[data-figure="brake"]'), /6,634 N·m/);
  assert.equal(await page.locator('[data-position] > article[data-status="consult"]').count(), 4);
  assert.equal(await page.locator('[data-position] [data-status="selected"]').count(), 0);
  await save(page, { project: "Quarry", tag: "CV-7" }, page.locator(".answers"));
  const [project] = await stored(page);
  assert.deepEqual(project.selections[0].picks.map((pick) => pick.status), Array(4).fill("consult"));

  await page.goto(`${site.url}${DECLINE}&view=sheet`);
  await reads(page.locator(".paper"), /needs a brake.*Assumed values.*Special resistances 0 N.*FB = .*ISO 5048/);
  await page.goto(`${site.url}${DECLINE}&view=questionnaire&position=slow-backstop`);
  await reads(page.locator(".document"), /needs a brake/);
  await page.goto(`${site.url}#/projects?id=${project.id}&view=bill`);
  await reads(page.locator("main"), /needs a brake/);

  await page.goto(site.url + DECLINE);
  await page.locator('[data-position="slow-backstop"] a[href^="#/backstop"]').click();
  await reads(page.locator("[data-doubt]"), /needs consulting.*needs a brake/);
  await page.locator('[data-series][data-status="consult"]').first().waitFor();
  assert.equal(await page.locator('[data-series][data-status="selected"], [data-doubt] button').count(), 0);
  await page.getByRole("button", { name: "Clear", exact: true }).click();
  await page.locator("[data-doubt]").waitFor({ state: "detached" });
});

test("the figures reach a request and a project's report, and follow the units", async () => {
  const page = await site.open(`${RISING}&view=questionnaire&position=slow-backstop`);
  await reads(page.locator(".document"), /run-back torque on the pulley shaft: 27,196 N·m/);

  await page.goto(site.url + RISING);
  await save(page, { project: "Quarry", tag: "CV-8" }, page.locator(".answers"));
  const [project] = await stored(page);
  await page.goto(`${site.url}#/projects?id=${project.id}&view=report`);
  await reads(page.locator(".paper [data-conveyor]"), /355 kW.*27,196 N·m.*415\.5 m/);

  // 355 kW are 476.1 hp, and 27,195.6 N·m are 20,058 lbf·ft.
  const inches = await site.open(`${RISING}&units=us`);
  await reads(inches.locator("[data-conveyor]"), /476\.1 hp.*IEC 355 kW.*20,058 lbf·ft/);
});

test("a range's own series answers a conveyor's position, and is referred beside a brake", async () => {
  const context = await site.newContext();
  await context.route("**/range.json", (route) => route.fulfill({ path: join(ROOT, "tests/fixtures/range-v1.json") }));
  const page = await site.open(DECLINE.replace("lift_m=-60", "lift_m=60"), { context });
  const own = page.locator('[data-position="motor-coupling"] [data-series="example-jaw"]');
  await own.and(page.locator('[data-status="selected"]')).waitFor({ state: "attached" });
  await field(page, "sections.0.lift_m").fill("-60");
  await own.and(page.locator('[data-status="consult"]')).waitFor({ state: "attached" });
});

test("a load with no motor leads from the backstop to the conveyor, with what was typed", async () => {
  const page = await site.open("#/backstop?machine=bucket-elevator&capacity_tph=90&lift_m=40");
  await page.locator("[data-to-conveyor] a").click();
  await field(page, "belt_speed_mps").fill("2");
  // 90 t/h up 40 m take 9.807 kW, times 1.15, over 0.92.
  await reads(page.locator('[data-figure="motor"]'), /15 kW 12\.26 kW required/);
  assert.equal(await page.locator('[data-add="sections"]').count(), 0);
});

test("the element shows a conveyor and reports its figures", async (t) => {
  const duty = JSON.stringify({ kind: "conveyor", sections: SECTIONS, ...BELT });
  const body = `<script type="module" src="${site.url}embed.js"></script><shaftwise-selector id="it" duty='${duty}'></shaftwise-selector>`;
  const page = await openHost(t, site, { body });
  await reads(page.locator('[data-figure="motor"]'), /355 kW/);
  await eventually(async () => {
    const { figures, assumed } = (await lastEvent(page, "shaftwise-result", "it")).outcome;
    assert.deepEqual([figures.motor_kw, Math.round(figures.runback_torque_nm), assumed.belt_kg_m], [355, 27196, 15.5]);
  });
});
