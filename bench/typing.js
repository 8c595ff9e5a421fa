// The work that one keystroke causes, in each calculator.
import { useExample } from "./example.js";
import { fullRange } from "./sample-range.js";
import { median, percentile, ratio, tenths } from "./statistics.js";

const WARM_UP = 20;
const KEYSTROKES = 100;

const sixLoadCases = [0, 1, 2, 3, 4, 5].map((index) =>
  Object.entries({ axial_kn: 120 + 10 * index, radial_kn: 8, moment_knm: 140 - 15 * index, speed_rpm: 2, gear_torque_knm: 10 })
    .map(([key, value]) => `load_cases.${index}.${key}=${value}`)
    .join("&"),
);

/** A belt over rolling ground that climbs on the whole. */
const fiftySections = Array.from({ length: 50 }, (_, index) => `sections.${index}.length_m=20&sections.${index}.lift_m=${[1, 0, 2, -0.1, 0][index % 5]}`);
const BELT =
  "capacity_tph=400&belt_width_mm=800&belt_speed_mps=2.5&pulley_mm=630&motor_speed_rpm=1780&stall_torque_percent=200&pulley_shaft_mm=130";
const SIX_CASES = [`#/slewing?service_factor=1.25&${sixLoadCases.join("&")}`, "load_cases.0.moment_knm"];
const FIFTY_SECTIONS = [`#/conveyor?${fiftySections.join("&")}&${BELT}`, "sections.0.lift_m"];

const FAN = "machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=900&shaft_mm=45";

/** The route of each calculator and the field typed in. */
const CALCULATORS = {
  backstop: ["#/backstop", "power_kw"],
  freewheel: ["#/freewheel", "power_kw"],
  "freewheel, two shafts": [`#/freewheel?${FAN}&driven_shaft_mm=50`, "power_kw"],
  coupling: ["#/coupling", "power_kw"],
  "drive train": ["#/drive-train", "power_kw"],
  "slewing, six cases": SIX_CASES,
};

/**
 * Runs in the page. Returns the milliseconds of script, style, layout and chart drawing that the key press caused.
 * @param {{ name: string, text: string }} typing
 */
async function press({ name, text }) {
  const input = /** @type {HTMLInputElement} */ (document.getElementsByName(name)[0]);
  /** @returns {Promise<number>} */
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  /** @param {string} type */
  const key = (type) => input.dispatchEvent(new KeyboardEvent(type, { bubbles: true }));
  const frameStart = frame();
  const start = performance.now();
  key("keydown");
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  // Effects run as chains of microtasks, all far shorter than this one.
  for (let turn = 0; turn < 100; turn++) await null;
  // With a field in focus, the browser would otherwise lay out the page between the two timed spans.
  document.body.getBoundingClientRect();
  const script = performance.now() - start;
  // Charts are painted by the frame callbacks between these two.
  await frame();
  document.body.getBoundingClientRect();
  const drawing = performance.now() - (await frameStart);
  // A quick typist holds a key for about this long.
  await new Promise((resolve) => setTimeout(resolve, 50));
  key("keyup");
  return script + drawing;
}

/**
 * A calculator with the focus in one of its fields.
 * @param {import("playwright-core").Browser} browser
 * @param {string} address
 * @param {string} name
 * @param {object} [range] The site's.
 */
async function openCalculator(browser, address, name, range) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, serviceWorkers: "block" });
  if (range) await page.route("**/range.json", (route) => route.fulfill({ json: range }));
  await page.goto(address);
  if (range) await page.locator("[data-offer]").first().waitFor();
  await page.locator("[data-part]").first().waitFor({ state: "attached" });
  await useExample(page);
  const field = page.locator(`input[name="${name}"]`).first();
  await field.focus();
  const first = Number(await field.inputValue());
  if (!(first > 0)) throw new Error(`${address} has no value in ${name}.`);

  // The main thread's own clock also counts painting and whatever is put off, and stops while other programs run.
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const threadMs = async () => 1000 * Number((await session.send("Performance.getMetrics")).metrics.find((it) => it.name === "TaskDuration")?.value);

  /** @type {number[]} */
  const updates = [];
  /** @type {number[]} */
  const cpu = [];
  /** @param {number} index Each value is between a third and three times the first, so picks keep changing. */
  async function type(index) {
    const before = await threadMs();
    const update = await page.evaluate(press, { name, text: (first * 3 ** Math.sin(index)).toFixed(1) });
    if (index < WARM_UP) return;
    updates.push(update);
    cpu.push((await threadMs()) - before);
  }
  return { page, type, updates, cpu };
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string[]} urls The baseline's, then ours.
 */
export async function measureTyping(browser, urls) {
  /** @type {Record<string, Record<string, number>>} */
  const results = {};
  const pairs = Object.entries(CALCULATORS).map(([calculator, typed]) => ({ calculator, sites: urls, typed: [typed, typed] }));
  // Its baseline is our own six load cases, which it must cost no more than.
  pairs.push({ calculator: "conveyor, 50 sections, against six cases", sites: [urls[1], urls[1]], typed: [SIX_CASES, FIFTY_SECTIONS] });
  for (const { calculator, sites, typed } of pairs) {
    const [before, now] = await Promise.all(typed.map(([route, name], at) => openCalculator(browser, sites[at] + route, name)));
    for (let index = 0; index < WARM_UP + KEYSTROKES; index++) {
      await before.type(index);
      await now.type(index);
    }
    results[calculator] = {
      "baseline ms": tenths(median(before.updates)),
      "median ms": tenths(median(now.updates)),
      ratio: ratio(median(now.updates), median(before.updates)),
      "p95 ms": tenths(percentile(now.updates, 0.95)),
      "baseline CPU ms": tenths(median(before.cpu)),
      "CPU ms": tenths(median(now.cpu)),
      "CPU ratio": ratio(median(now.cpu), median(before.cpu)),
    };
    await Promise.all([before.page.close(), now.page.close()]);
  }
  return results;
}

/**
 * Each calculator with 20,000 offers, against itself with no range.
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 */
export async function measureOffers(browser, url) {
  /** @type {Record<string, Record<string, number>>} */
  const results = {};
  for (const calculator of /** @type {const} */ (["backstop", "drive train"])) {
    const [route, name] = CALCULATORS[calculator];
    const [bare, priced] = await Promise.all([undefined, await fullRange()].map((range) => openCalculator(browser, url + route, name, range)));
    for (let index = 0; index < WARM_UP + KEYSTROKES; index++) {
      await bare.type(index);
      await priced.type(index);
    }
    results[calculator] = {
      "no offers ms": tenths(median(bare.updates)),
      "20,000 offers ms": tenths(median(priced.updates)),
      ratio: ratio(median(priced.updates), median(bare.updates)),
      "CPU ratio": ratio(median(priced.cpu), median(bare.cpu)),
    };
    await Promise.all([bare.page.close(), priced.page.close()]);
  }
  return results;
}
