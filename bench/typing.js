// The work that one keystroke causes, in each calculator.
import { useExample } from "./example.js";
import { percentile, tenths } from "./statistics.js";

const WARM_UP = 20;
const KEYSTROKES = 200;

const sixLoadCases = [0, 1, 2, 3, 4, 5].map((index) =>
  Object.entries({ axial_kn: 120 + 10 * index, radial_kn: 8, moment_knm: 140 - 15 * index, speed_rpm: 2, gear_torque_knm: 10 })
    .map(([key, value]) => `load_cases.${index}.${key}=${value}`)
    .join("&"),
);

const FAN = "machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=900&shaft_mm=45";

/** The route of each calculator and the field typed in. */
const CALCULATORS = {
  backstop: ["#/backstop", "power_kw"],
  freewheel: ["#/freewheel", "power_kw"],
  "freewheel, two shafts": [`#/freewheel?${FAN}&driven_shaft_mm=50`, "power_kw"],
  coupling: ["#/coupling", "power_kw"],
  "drive train": ["#/drive-train", "power_kw"],
  "slewing, six cases": [`#/slewing?service_factor=1.25&${sixLoadCases.join("&")}`, "load_cases.0.moment_knm"],
};

/**
 * Runs in the page. Each value is between a third and three times the first, so picks keep changing.
 * @param {{ name: string, count: number }} typing
 */
async function type({ name, count }) {
  const input = /** @type {HTMLInputElement} */ (document.getElementsByName(name)[0]);
  const first = Number(input.value);
  input.focus();
  /** @returns {Promise<number>} */
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const nextTask = () => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  /** @param {string} type */
  const key = (type) => input.dispatchEvent(new KeyboardEvent(type, { bubbles: true }));
  const samples = [];
  for (let index = 0; index < count; index++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    const frameStart = frame();
    const start = performance.now();
    key("keydown");
    input.value = (first * 3 ** Math.sin(index)).toFixed(1);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    // Effects run as chains of microtasks, all far shorter than this one.
    for (let turn = 0; turn < 100; turn++) await null;
    // With a field in focus, the browser would otherwise lay out the page between the two timed spans.
    document.body.getBoundingClientRect();
    const script = performance.now() - start;
    // Charts are painted by the frame callbacks between these two.
    await frame();
    document.body.getBoundingClientRect();
    const updated = script + performance.now() - (await frameStart);
    await nextTask();
    const painted = script + performance.now() - (await frameStart);
    // A quick typist holds a key for about this long.
    await new Promise((resolve) => setTimeout(resolve, 50));
    const release = performance.now();
    key("keyup");
    samples.push({ updated, painted, released: performance.now() - release });
  }
  return samples;
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 */
export async function measureTyping(browser, url) {
  /** @type {Record<string, object>} */
  const results = {};
  for (const [calculator, [route, name]] of Object.entries(CALCULATORS)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, serviceWorkers: "block" });
    await page.goto(url + route);
    await page.locator("[data-part]").first().waitFor({ state: "attached" });
    await useExample(page);
    const samples = (await page.evaluate(type, { name, count: WARM_UP + KEYSTROKES })).slice(WARM_UP);
    /** @type {(span: keyof (typeof samples)[0], share: number) => number} */
    const at = (span, share) => tenths(percentile(samples.map((sample) => sample[span]), share));
    results[calculator] = {
      "median ms": at("updated", 0.5),
      "p95 ms": at("updated", 0.95),
      "p95 with painting": at("painted", 0.95),
      "p95 of the release": at("released", 0.95),
    };
    await page.close();
  }
  return results;
}
