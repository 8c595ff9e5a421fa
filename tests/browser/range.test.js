// A range in the app, the element and the API, and a part of another make.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, ROOT } from "../../scripts/lib/files.js";
import { openAnswer } from "./support/answers.js";
import { lastEvent, openHost } from "./support/host.js";
import { go, save, stored, storedText } from "./support/projects.js";
import { PHONE, appStarted, eventually, useSite } from "./support/site.js";

const site = useSite();
const FILE = readFileSync(join(ROOT, "tests/fixtures/range-v1.json"), "utf8");
const RANGE = JSON.parse(FILE);
const DUTY = { kind: "backstop", machine: "belt-conveyor", power_kw: 150, speed_rpm: 55, shaft_mm: 160, stall_torque_percent: 200 };
const BELT = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";

const shown = (page) => page.locator("[data-series]").evaluateAll((all) => all.map((it) => it.dataset.series));
const shows = (scope, text) => scope.getByText(text).first().waitFor();

/** Answers for range.json with whatever `host.reply` is at the time. */
async function hosting(body, options) {
  const host = { reply: { body }, context: await site.newContext(options) };
  await host.context.route("**/range.json", (route) => route.fulfill({ contentType: "application/json", ...host.reply }));
  host.reload = async (page, reply) => {
    host.reply = reply;
    await page.reload();
    await appStarted(page);
  };
  return host;
}

test("a site's range is sold in the calculators, the catalogue and lists", async () => {
  const page = await site.open(BELT, await hosting(FILE));
  await shows(page.locator(".leading [data-offer]"), "BRL 18,500.00");
  assert.equal(await page.locator(".leading [data-offer]").textContent(), "BRL\u00a018,500.00 Code 100234 Lead time 20 days Product page");
  assert.deepEqual(await shown(page), ["marland-abc", "example-hb"]);
  await page.locator('.size-lines .heading:has-text("from own data") + [data-size="HB-40"]').waitFor();
  const own = await openAnswer(page, "example-hb");
  assert.equal(await own.getAttribute("data-part"), "HB-40");
  await shows(own, "Own data");
  await own.getByRole("link", { name: "Sheet" }).click();
  await shows(page, "Bulletin 12, 2025");
  await shows(page, "Example HB-40 (own data)");

  await go(page, "#/drive-train?machine=belt-conveyor&stall_torque_percent=200&power_kw=75&motor_speed_rpm=1500&ratio=30");
  await page.locator('[data-position="motor-coupling"] [data-series="example-jaw"] [data-own]').waitFor();
  await go(page, "#/freewheel");
  await shows(page, "This range shows no series of this kind.");
  await go(page, "#/slewing?load_cases.0.axial_kn=200&load_cases.0.moment_knm=120");
  await page.locator('[data-part="R-900"][data-status="selected"]').waitFor();
  await go(page, `${BELT}&part=261-7`);
  await page.locator('[data-judged="261-7"]').waitFor();
  await page.getByRole("link", { name: "Find a replacement" }).click();
  await page.locator('[data-replacement="HB-80"] [data-own]').waitFor();
  await go(page, "#/catalog?view=compare&part=HB-40,ABC-1027");
  await shows(page.locator('[data-line="torque"]'), "40,000");
  await go(page, "#/catalog?series=example-hb&part=HB-40");
  await shows(page.locator("[data-offer]"), "In stock");

  await go(page, "#/lists");
  const list = "Tag,Machine,Power (kW),Speed (rpm),Stall torque (%),Installed part\nTR-01,Belt conveyor,150,55,200,HB-20\n";
  await page.locator('input[type="file"]').setInputFiles({ name: "plant.csv", mimeType: "text/csv", buffer: Buffer.from(list) });
  await shows(page.locator("tbody"), "HB-20 (own data)");
  await shows(page.locator("tbody"), "HB-40");
});

test("an own series is marked in the conveyor, on the pinned bar, on a fitter's card and in a report", async () => {
  const page = await site.open(BELT, await hosting(JSON.stringify({ ...RANGE, only: ["example-hb", "example-jaw"] }), { viewport: PHONE }));
  await shows(page.locator(".pinned"), /HB-40.*own data/);
  await shows(page.locator(".figures"), "Example · HB holdbacks (own data)");
  await save(page, { project: "Port", tag: "CV-1" }, await openAnswer(page, "example-hb"));
  await go(page, `${BELT}&view=card`);
  await shows(page.locator(".paper h2"), "Example HB-40 (own data)");
  await go(page, `#/projects?id=${(await stored(page))[0].id}&view=report`);
  for (const place of ["[data-picks]", "[data-bill]", "[data-sheet]"]) await shows(page.locator(place), "(own data)");

  const profile = "sections.0.length_m=260&sections.0.lift_m=48&capacity_tph=1800&belt_width_mm=1200&belt_speed_mps=3.2&pulley_mm=800";
  await go(page, `#/conveyor?${profile}&motor_speed_rpm=1480&stall_torque_percent=200`);
  await page.locator('[data-position="slow-backstop"] [data-series="example-hb"] [data-own]').waitFor();
  await page.locator('[data-place="slow-backstop"] [data-own]').waitFor();
});

test("the alternatives are sorted by price, and the range's text stays text", async () => {
  const series = [300, 100, 200].map((price) => ({ ...RANGE.series[0], id: `hb-${price}`, vendor: "<img src=x>" }));
  const offers = series.map(({ id }) => ({ series: id, part: "HB-40", price: Number(id.slice(3)), code: "<b>1</b>" }));
  const page = await site.open(BELT, await hosting(JSON.stringify({ ...RANGE, only: ["marland-abc", ...series.map(({ id }) => id)], series, offers })));
  await shows(page, "<img src=x>");
  await page.locator(".others-bar select").selectOption("price");
  await eventually(async () => assert.deepEqual(await shown(page), ["marland-abc", "hb-100", "hb-200", "hb-300"]));
  await shows(await openAnswer(page, "hb-100"), "Code <b>1</b>");
});

test("a bad range never replaces a good one, and what needs an absent one loses nothing", async () => {
  const host = await hosting(FILE, { expectedErrors: /range\.json/ });
  const page = await site.open(BELT, host);
  await page.locator('[data-series="example-hb"]').waitFor();
  await save(page, { tag: "CV-1" }, await openAnswer(page, "example-hb"));
  const saved = await storedText(page);
  for (const [reply, cause] of [
    [{ body: FILE.slice(0, 500) }, "The file is damaged"],
    [{ body: FILE.replace('"version": 1', '"version": 2') }, "The range is of version 2"],
    [{ body: FILE.replace("40000", "-1") }, "series.0.parts.1.torque_nm: Must be greater than zero."],
    [{ body: FILE.padEnd(5_000_001) }, "larger than 5 MB"],
    [{ status: 500 }, "could not be downloaded"],
    [{ body: "<p>Log in", contentType: "text/html" }, "could not be downloaded"],
  ]) {
    await host.reload(page, reply);
    await shows(page.locator("[data-range-refused]"), cause);
    assert.deepEqual(await shown(page), ["marland-abc", "example-hb"]);
  }

  await host.reload(page, { status: 404 });
  await go(page, `${BELT}&use.series=example-hb`);
  await shows(page, "This needs the series “example-hb”");
  assert.ok((await shown(page)).includes("vulkan-261") && page.url().includes("use.series=example-hb"));
  assert.equal(await page.locator("[data-range-refused]").count(), 0);
  await go(page, `#/projects?id=${JSON.parse(saved).projects[0].id}`);
  await shows(page, "This needs the series “example-hb”");
  await go(page, `#/projects?id=${JSON.parse(saved).projects[0].id}&view=quotation`);
  await shows(page.locator(".quotation"), "This needs the series “example-hb”");
  await go(page, `#/projects?id=${JSON.parse(saved).projects[0].id}`);
  assert.equal(await storedText(page), saved);
  await host.reload(page, { body: FILE });
  await shows(page, "Example HB-40 (own data)");
});

test("an element reads the range that it names, and no other", async (t) => {
  const asked = [];
  const prepare = (context) =>
    context.route("**/*.range", (route) => {
      asked.push(route.request().url().split("/").pop());
      return route.fulfill({ body: asked.at(-1) === "good.range" ? FILE : "{", headers: { "Access-Control-Allow-Origin": "*" } });
    });
  const element = `<shaftwise-selector id="a" range="${site.url}good.range" series="example-hb" duty='${JSON.stringify(DUTY)}'></shaftwise-selector>`;
  const page = await openHost(t, site, { body: `<script type="module" src="${site.url}embed.js"></script>${element}`, prepare });
  await shows(page.locator("[data-offer]"), "14,900.50");
  await eventually(async () => {
    const { outcome } = await lastEvent(page, "shaftwise-result", "a");
    assert.deepEqual([outcome.leading, outcome.series.at(-1).own, outcome.series.at(-1).pick.offer], ["example-hb", true, RANGE.offers[1]]);
  });
  await page.locator("#a").evaluate((it, address) => it.setAttribute("range", address), `${site.url}bad.range`);
  await shows(page.locator("[data-range-refused]"), "The last good range is still in use");
  assert.deepEqual([await shown(page), asked], [["example-hb"], ["good.range", "bad.range"]]);
});

test("a part of another make is judged from its nameplate, beside its replacement", async () => {
  const page = await site.open(`${BELT}&other_make=Acme+HB&other_max_speed_rpm=100&other_max_bore_mm=180&other_torque_nm=20000`);
  const card = page.locator('[data-series="other"]');
  await shows(card, "Acme HB");
  for (const [torque, status] of [["26000", "none"], ["40000", "consult"], ["60000", "selected"]]) {
    await page.locator('[name="other_torque_nm"]').fill(torque);
    await page.locator(`[data-series="other"][data-status="${status}"]`).waitFor();
  }
  assert.equal(await card.locator("[data-replacement]").getAttribute("data-replacement"), await page.locator(".leading [data-part]").first().getAttribute("data-part"));

  await go(page, `${BELT}&other_make=Acme+HB&other_torque_nm=20000&view=sheet`);
  await shows(page.locator('.closing [data-verdict-of="other"]:has([data-tone="fail"])'), "Acme HB");
});

test("the API takes a range, and names each fault of a bad one", async () => {
  const [api, lists] = await Promise.all(["shaftwise", "lists"].map((name) => import(pathToFileURL(join(DIST, `api/${name}.js`)).href)));
  await Promise.all([api.init(), lists.init()]);
  const range = structuredClone(RANGE);
  const own = () => api.select(DUTY, { range }).series.at(-1);
  assert.deepEqual([own().id, own().own, own().pick.part, own().pick.offer], ["example-hb", true, "HB-40", RANGE.offers[1]]);
  const list = new TextEncoder().encode("machine,power_kw,speed_rpm,stall_torque_percent\nbelt-conveyor,150,55,200\n");
  assert.deepEqual(lists.selectList(list, { range }).rows[0].picks, { "marland-abc": "ABC-1027", "example-hb": "HB-40" });
  range.series[0].parts[1].torque_nm = 30_000;
  assert.equal(own().pick.part, "HB-80");
  range.series[0].parts[1].max_speed_rpm = NaN;
  range.offers[0].url = "javascript:alert(1)";
  const places = ({ problems }) => problems.map(({ field }) => field).join() === "series.0.parts.1.max_speed_rpm,offers.0.url";
  assert.throws(own, places);
  assert.throws(() => lists.selectList(list, { range }), places);
  assert.ok(api.select(DUTY).series.every((series) => !series.own));
});
