import assert from "node:assert/strict";
import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/lib/files.js";
import { temporaryFolder } from "./support/folders.js";
import { openHost } from "./support/host.js";
import { DUTY, PART } from "./support/marland.js";
import { useSite } from "./support/site.js";

const site = useSite();
const marland = (outcome) => outcome.series.find(({ id }) => id === "marland-abc");
const importFrom = (folder) => import(pathToFileURL(join(folder, "shaftwise.js")));

async function loadedApi() {
  const api = await importFrom(join(DIST, "api"));
  await api.init();
  return api;
}

/** A copy of dist/api/ inside a CommonJS project, under a name that needs escaping in a URL. */
function copyOfApi(t) {
  const folder = join(temporaryFolder(t, { "package.json": '{ "type": "commonjs" }' }), "seleção #1");
  cpSync(join(DIST, "api"), folder, { recursive: true });
  return folder;
}

function problemsOf(call) {
  try {
    call();
  } catch (error) {
    assert.ok(error instanceof Error && error.problems, `not an input error: ${error}`);
    return error.problems;
  }
  assert.fail("nothing was thrown");
}

test("parseDuty reads a message in a language that is not loaded, and refuses what it cannot settle", async () => {
  const { parseDuty, select } = await loadedApi();
  const parsed = parseDuty("Motor 75 kW, 4 polos, 50 Hz, 380 V, reductor 1:25");
  assert.deepEqual(parsed.duty, { kind: "drive-train", power_kw: 75, poles: 4, frequency_hz: 50, ratio: 25 });
  assert.deepEqual([parsed.understood[0], parsed.unread], [{ text: "75 kW", field: "power_kw" }, ["380 V"]]);
  assert.equal(select(parsed.duty).positions[0].speed_rpm, 1455);
  assert.equal(parseDuty("1.500 kW", { locale: "pt-BR" }).duty.power_kw, 1500);
  const refusals = ["75 kW, 90 kW", "x".repeat(2001), 75].map((text) => problemsOf(() => parseDuty(text))[0].code);
  assert.deepEqual(refusals, ["two-powers", "too-long", "wrong-type"]);
});

test("Node selects Marland's example and gets plain JSON", async () => {
  const outcome = (await loadedApi()).select(DUTY);
  assert.equal(marland(outcome).pick.part, PART);
  assert.equal(marland(outcome).status, "selected");
  assert.equal(Math.round(marland(outcome).required_torque_nm), 29_952);
  assert.deepEqual(JSON.parse(JSON.stringify(outcome)), outcome);
});

test("a copy finds its own wasm, asks for init first and loads once", async (t) => {
  const api = await importFrom(copyOfApi(t));
  for (const call of [() => api.select(DUTY), api.catalog, () => api.parseQuantity("1", "length")]) {
    assert.throws(call, /await init\(\)/);
  }
  assert.equal(api.init(), api.init());
  await api.init();
  assert.equal(marland(api.select(DUTY)).pick.part, PART);
});

test("a failed init names the file and can be tried again", async (t) => {
  const folder = copyOfApi(t);
  const wasm = join(folder, "shaftwise-core_bg.wasm");
  const api = await importFrom(folder);
  renameSync(wasm, `${wasm}.away`);
  await assert.rejects(api.init(), /could not load .*shaftwise-core_bg\.wasm/);
  renameSync(`${wasm}.away`, wasm);
  await api.init();
  assert.equal(marland(api.select(DUTY)).pick.part, PART);
});

test("bad input throws every problem at once, and the next call works", async () => {
  const { select } = await loadedApi();
  const bad = { ...DUTY, power_kw: -1, speed_rpm: 0, shaft_mm: NaN, machine: "teapot", servce_factor: 2, motors: "two" };
  const problems = problemsOf(() => select(bad));
  assert.deepEqual(problems.map(({ field }) => field).sort(), ["machine", "motors", "power_kw", "servce_factor", "shaft_mm", "speed_rpm"]);
  assert.ok(problems.every(({ code, message }) => code && message));
  assert.equal(marland(select(DUTY)).pick.part, PART);
});

test("whatever is not a duty is refused as input, without a panic", async () => {
  const { select } = await loadedApi();
  const circular = { kind: "slewing" };
  circular.load_cases = [circular];
  const powers = [Infinity, 1e300, "150", 150n, true, [150], {}, () => 150, Symbol("150")];
  const values = [undefined, null, 7, "backstop", [], {}, { kind: "gearbox" }, circular];
  for (const value of [...values, ...powers.map((power_kw) => ({ ...DUTY, power_kw }))]) {
    assert.ok(problemsOf(() => select(value)).length > 0);
  }
  assert.equal(marland(select(DUTY)).pick.part, PART);
});

test("an absent field is asked for", async () => {
  const series = marland((await loadedApi()).select({ kind: "backstop", speed_rpm: 55 }));
  assert.equal(series.status, "needs-input");
  assert.equal(series.pick, null);
  assert.ok(series.missing.includes("power_kw"));
});

test("the locale changes the words and not the answer", async () => {
  const { select } = await loadedApi();
  const [english, portuguese] = ["en", "pt-BR"].map((locale) => problemsOf(() => select({ ...DUTY, power_kw: -1 }, { locale }))[0]);
  assert.equal(portuguese.code, english.code);
  assert.notEqual(portuguese.message, english.message);
  assert.equal(marland(select(DUTY, { locale: "pt-BR" })).pick.part, PART);
});

test("US units change the words and not the numbers, and a bad option is refused", async () => {
  const { select } = await loadedApi();
  const us = marland(select(DUTY, { units: "us" }));
  assert.equal(Math.round(us.required_torque_nm), 29_952);
  // 2,296 kgf.
  assert.match(us.facts.find(({ id }) => id === "arm_reaction").value, /^5,062\slbf$/);
  const problems = problemsOf(() => select(DUTY, { locale: "fr", units: "cgs", lang: "en" }));
  assert.deepEqual(problems.map(({ field }) => field), ["locale", "units", "lang"]);
});

test("the types declare every member of an outcome and of the catalogue", async () => {
  const { select, catalog } = await loadedApi();
  const types = readFileSync(join(DIST, "api", "shaftwise.d.ts"), "utf8");
  const outcome = select({ ...DUTY, own_bearings: true });
  const { series } = outcome;
  const candidates = series.flatMap((it) => it.candidates);
  const samples = {
    Outcome: [outcome],
    Series: series,
    Candidate: candidates,
    Check: candidates.flatMap((it) => it.checks),
    Step: marland(outcome).steps,
    Note: marland(outcome).notes,
    Fact: marland(outcome).facts,
    CatalogSeries: catalog(),
  };
  for (const [name, values] of Object.entries(samples)) {
    const body = types.split(`interface ${name} {`)[1].split("\n}")[0];
    for (const key of new Set(values.flatMap(Object.keys))) assert.match(body, new RegExp(`^  ${key}\\??:`, "m"), `${name}.${key}`);
  }
});

test("the catalogue lists Marland's eight sizes", async () => {
  const series = (await loadedApi()).catalog().find(({ id }) => id === "marland-abc");
  assert.match(series.vendor, /marland/i);
  assert.equal(series.parts.length, 8);
  assert.ok(series.parts.some(({ part }) => part === PART));
});

test("quantities are read as people type them", async () => {
  const { parseQuantity } = await loadedApi();
  // 2.4375 in × 25.4; 7.5 cv × 0.73549875.
  assert.ok(Math.abs(parseQuantity('2-7/16"', "length", "en") - 61.9125) < 1e-9);
  assert.ok(Math.abs(parseQuantity("7,5 cv", "power", "pt-BR") - 5.516240625) < 1e-9);
  for (const call of [["lots", "power", "en"], ["5 mm", "power", "en"], ["5", "colour", "en"], [undefined, "power", "en"]]) {
    assert.ok(problemsOf(() => parseQuantity(...call)).length > 0);
  }
});

test("a page on another origin gets the same outcome as Node", async (t) => {
  const page = await openHost(t, site, { body: "" });
  const outcome = await page.evaluate(
    async ([url, duty]) => {
      const { init, select } = await import(url);
      await init();
      return select(duty);
    },
    [`${site.url}api/shaftwise.js`, DUTY],
  );
  assert.equal(marland(outcome).pick.part, PART);
  assert.deepEqual(outcome, (await loadedApi()).select(DUTY));
});
