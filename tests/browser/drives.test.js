// The coupling, freewheel and drive-train screens. Expected parts are worked from the catalogues.
import assert from "node:assert/strict";
import { test } from "node:test";
import { follow, press, save, stored } from "./support/projects.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();

const PUMP = "#/coupling?power_kw=75&speed_rpm=1780";
const FAN = "#/freewheel?machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=1200";
const CONVEYOR =
  "#/drive-train?machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&ratio=32&stall_torque_percent=200&incline_deg=12";

const field = (page, name) => page.locator(`[name="${name}"]`);

/** Waits until a series shows this status and part. */
function shows(scope, series, status, part) {
  const pick = part ? `[data-part="${part}"]` : "";
  return scope.locator(`[data-series="${series}"][data-status="${status}"]${pick}`).waitFor({ state: "attached" });
}

/** Waits for an element's text to match, with every kind of space made plain. */
function reads(locator, pattern) {
  return eventually(async () => assert.match((await locator.textContent()).replace(/\s+/g, " "), pattern));
}

function isPainted(canvas) {
  const hasInk = (element) => element.getContext("2d").getImageData(0, 0, element.width, element.height).data.some(Boolean);
  return eventually(async () => assert.ok(await canvas.evaluate(hasInk)));
}

test("a coupling's application is found in Portuguese without accents, and heat adds to its factor", async () => {
  const page = await site.open(PUMP);
  await shows(page, "omega-standard", "needs-input");
  await page.getByRole("searchbox").fill("britador minerio");
  await page.getByRole("button", { name: "Ore or stone crusher" }).click();
  await shows(page, "omega-standard", "selected", "E60-M");

  await page.getByText("Environment", { exact: true }).click();
  await field(page, "ambient_c").fill("180 °F");
  await shows(page, "omega-standard", "selected", "E70-M");
  const card = page.locator('[data-series="omega-standard"]');
  await card.getByText("Calculation").click();
  await reads(card, /SF = Fa \+ Ft = 3 \+ 0\.75 = 3\.75/);
});

test("a coupling is charted, and drawn with the shaft gap as typed", async () => {
  const page = await site.open(`${PUMP}&service_factor=1.5&gap_mm=140&series=omega-spacer`);
  await shows(page, "omega-spacer", "selected", "ES40-M");
  await isPainted(page.locator(".chart canvas").first());
  await reads(page.locator(".chart").first(), /603\.6 N·m at 1,780 rpm.*ES40-M is rated 622 N·m up to 3,600 rpm/);

  await field(page, "gap_mm").fill("200");
  await shows(page, "omega-spacer", "selected", "ES60-M");
  await reads(page.locator(".drawing"), /Gap C = 200 mm/);
  // The lines of the overall length, 200 + 2 · 82 mm, and of the gap are to one scale.
  const widths = await page.locator(".drawing .measure").evaluateAll((lines) => lines.map((line) => line.getBBox().width));
  const [length, gap] = widths.sort((a, b) => b - a);
  assert.ok(Math.abs(gap / length - 200 / 364) < 0.005, `${gap} of ${length}`);
});

test("a freewheel's pick follows the ring that overruns and the strokes it indexes", async () => {
  const page = await site.open(FAN);
  await shows(page, "vulkan-222", "none");
  await field(page, "overrunning_ring").selectOption("outer");
  await shows(page, "vulkan-222", "selected", "222-63");
  await shows(page, "vulkan-vxms", "none");

  await page.getByText("Indexing and life").click();
  await field(page, "strokes_per_minute").fill("20");
  await shows(page, "vulkan-222", "needs-input");
  await field(page, "life_hours").fill("500");
  await shows(page, "vulkan-222", "selected", "222-25");
  await reads(page.locator(".chart").last(), /1,401 N·m for 600,000/);
  await isPainted(page.locator(".chart canvas").last());
});

test("a freewheel set is drawn with both shafts", async () => {
  const page = await site.open(`${FAN}&overrunning_ring=outer&driven_shaft_mm=60&part=228-63/214`);
  await reads(page.locator(".figures .drawing"), /269\.5 mm.*Ø45 mm.*Ø60 mm.*Ø214 mm/);
  await reads(page.locator(".chart").first(), /1,700 N·m from 0 rpm to 1,400 rpm/);
});

test("a drive train shows its shafts and picks, and a position opens its own calculator filled in", async () => {
  const page = await site.open(CONVEYOR);
  await reads(page.locator(".train"), /1,760 rpm 813\.9 N·m.*E60-M.*55 rpm 26,045 N·m.*ABC-1027/);
  await reads(page.locator('[data-position="fast-backstop"]'), /the load runs back/);

  await field(page, "ratio").fill("44");
  await reads(page.locator('[data-place="slow-backstop"]'), /ABC-1051/);
  await reads(page.locator('[data-place="output-coupling"]'), /No fit/);
  await page.locator('[data-position="slow-backstop"]').getByRole("link").click();
  await shows(page.locator('[data-kind="backstop"]'), "marland-abc", "selected", "ABC-1051");
  assert.equal(await field(page, "speed_rpm").inputValue(), "40");

  await page.goBack();
  await eventually(async () => assert.equal(await field(page, "ratio").inputValue(), "44"));
});

test("another series taken for a position holds in the link, the sheet, the bill and its own calculator", async () => {
  const page = await site.open(CONVEYOR);
  const slow = page.locator('[data-position="slow-backstop"]');
  await slow.getByText(/^Other series/).click();
  await press(slow, "Use this one 261-7");
  await reads(page.locator('[data-place="slow-backstop"]'), /261-7/);
  await eventually(() => assert.match(page.url(), /use\.slow-backstop=vulkan-261/));
  const link = page.url();

  await save(page, { tag: "TR-01" }, page.locator(".answers"));
  assert.equal((await stored(page))[0].selections[0].picks.at(-1).part, "261-7");

  const shared = await site.open(link);
  await follow(shared.locator(".answers"), "Sheet");
  await reads(shared.locator('.paper [data-place="slow-backstop"]'), /261-7/);
  assert.doesNotMatch(await shared.locator(".paper").textContent(), /ABC-1027/);
  await shared.goBack();
  await follow(shared.locator('[data-position="slow-backstop"]'), "Open in its calculator");
  await shared.locator('[data-kind="backstop"] .leading > [data-part="261-7"]').waitFor();
});

test("a position's missing bore leads to the train's own field", async () => {
  const page = await site.open(CONVEYOR);
  await press(page.locator('[data-position="slow-backstop"] [data-not-checked]'), "Bore");
  await page.locator('[name="pulley_shaft_mm"]:focus').waitFor();
});

test("a wrong ratio leaves no stale train, and a missing one is named", async () => {
  const page = await site.open(CONVEYOR);
  await field(page, "ratio").fill("0.04");
  await reads(page.locator("[data-problems]"), /Gearbox ratio: Must be at least 1\./);
  assert.equal(await page.locator(".train").count(), 0);
  await field(page, "ratio").fill("");
  await reads(page.locator('[data-position="slow-backstop"]'), /Needs: Gearbox ratio\./);
  await shows(page.locator('[data-position="motor-coupling"]'), "omega-standard", "selected", "E60-M");
});

test("a request from a tandem names its real motors, and the open-ended form of design 261", async () => {
  const page = await site.open(`${CONVEYOR}&layout=tandem&primary_drives=2&secondary_power_kw=75`);
  await page.locator('[data-position="slow-backstop"]').getByRole("link", { name: "Open in its calculator" }).click();
  const card = page.locator('article[data-series="vulkan-261"]');
  await reads(card, /for a through shaft/);
  await card.getByText("Dimensions", { exact: true }).click();
  await card.locator(".drawing svg").waitFor();
  await reads(card.locator(".dimensions").first(), /[12]P/);
  await card.getByRole("link", { name: "Request a quote" }).click();
  await reads(page.locator(".paper"), /2 × 150 kW on the primary, 1 × 75 kW on the secondary/);
});

test("tandem pulleys keep Marland's referral, in Portuguese", async () => {
  const page = await site.open(`${CONVEYOR}&layout=tandem&primary_drives=2&lang=pt-BR`);
  const secondary = page.locator('[data-position="secondary-slow-backstop"]');
  await shows(page.locator('[data-position="slow-backstop"]'), "marland-abc", "consult", "ABC-1300");
  await shows(secondary, "marland-abc", "consult", "ABC-1027");
  await reads(secondary, /Regra da Marland para tandem/);
  assert.equal(await page.locator("[data-place]").count(), 8);
});

test("the API gives a train's positions as plain duties that select the same alone", async () => {
  const page = await site.open();
  const { slow, alone } = await page.evaluate(async (address) => {
    const { init, select } = await import(address);
    await init();
    const train = { kind: "drive-train", power_kw: 150, motor_speed_rpm: 1760, ratio: 32, stall_torque_percent: 200 };
    const slow = select(train).positions.find((position) => position.id === "slow-backstop");
    return { slow, alone: select(slow.duty) };
  }, new URL("api/shaftwise.js", site.url).href);
  assert.deepEqual(slow.duty, { kind: "backstop", power_kw: 150, speed_rpm: 55, stall_torque_percent: 200 });
  assert.equal(slow.series.find((series) => series.id === slow.leading).pick.part, "ABC-1027");
  assert.deepEqual(slow.series, alone.series);
  assert.equal("positions" in alone, false);
});

test("a train offers only the series that the link names", async () => {
  const page = await site.open(`${CONVEYOR}&series=vulkan-261,omega-spacer`);
  await reads(page.locator('[data-place="slow-backstop"]'), /261-7/);
  await reads(page.locator('[data-place="motor-coupling"]'), /ES60-M/);
  assert.equal(await page.locator('[data-series="marland-abc"]').count(), 0);
});

test("sets fold under their freewheel, and lead once there is a second shaft", async () => {
  // 1,401 N·m at 900 rpm takes size 63, which designs 228 and 238 join to a coupling.
  const page = await site.open("#/freewheel?machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=900&shaft_mm=45");
  const leading = () => page.locator(".leading > .card").getAttribute("data-part");
  await shows(page, "vulkan-228", "selected", "228-63/214");
  assert.match(await leading(), /^22[012]-63$/);
  await page.locator(".twins > summary").click();
  await reads(page.locator('.twins .card[data-series="vulkan-228"]'), /freewheel with elastic coupling/);

  await page.getByText("Joining two shafts").click();
  await field(page, "driven_shaft_mm").fill("50");
  await eventually(async () => assert.match(await leading(), /^2[23]8-63\//));
});

test("a size that passes only with the high-speed ring says so among all the sizes", async () => {
  // Without the ring, ES60 runs to 2,800 rpm.
  const page = await site.open("#/coupling?service_factor=1.25&power_kw=200&speed_rpm=3560&shaft_mm=65&gap_mm=140");
  await page.locator(".card:visible", { hasText: /ES\d/ }).first().getByText("All sizes").click();
  await reads(page.getByRole("row", { name: /^ES60-M/ }), /Passes.*high-speed ring/s);
});

test("a search of the applications leads with the one that is named so", async () => {
  const page = await site.open(PUMP);
  await page.getByPlaceholder("Search").fill("centrifugal pump");
  await page.keyboard.press("Enter");
  await page.locator('[data-chosen^="Centrifugal pump, normal"]').waitFor();
});
