// Memory over many edits, and over many mounts of the element.
import { useExample } from "./example.js";

/** The most that may be gained without counting as a leak. Wasm memory grows in pages of 64 KiB, and compiled code is on the heap. */
const SLACK = { "wasm KiB": 128, "JS heap KiB": 256, "DOM nodes": 0, listeners: 0 };

/** Runs in the page before its own scripts, to get hold of the wasm's memory. */
function watchWasm() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiate(...args);
    Object.assign(window, { wasmMemory: result.instance.exports.memory });
    return result;
  };
}

/** @param {number} count */
async function edit(count) {
  const input = /** @type {HTMLInputElement} */ (document.getElementsByName("power_kw")[0]);
  for (let index = 1; index <= count; index++) {
    // Every 25th is refused, which takes the cards away; a run ends on the value it began with.
    input.value = index === count ? "150" : index % 25 === 0 ? "x" : (150 * 3 ** Math.sin(index)).toFixed(1);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    // Every edit reaches the DOM, through microtasks; laying out each one as well would only make the run long.
    for (let turn = 0; turn < 100; turn++) await null;
    if (index % 20 === 0) await new Promise(requestAnimationFrame);
  }
}

/** @param {number} count */
async function mount(count) {
  await import(new URL("embed.js", location.href).href);
  for (let index = 0; index < count; index++) {
    const element = document.createElement("shaftwise-selector");
    await new Promise((resolve) => {
      element.addEventListener("shaftwise-result", resolve);
      document.body.prepend(element);
    });
    element.remove();
  }
}

/**
 * @param {import("playwright-core").Page} page
 * @param {number} passes
 */
async function collectGarbage(page, passes) {
  const session = await page.context().newCDPSession(page);
  // Finalizers run between collections.
  for (let pass = 0; pass < passes; pass++) {
    await session.send("HeapProfiler.collectGarbage");
    await page.waitForTimeout(500);
  }
  await session.detach();
}

/** @param {import("playwright-core").Page} page */
async function usage(page) {
  await collectGarbage(page, 4);
  const session = await page.context().newCDPSession(page);
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  return {
    "wasm KiB": (await page.evaluate(() => Reflect.get(window, "wasmMemory").buffer.byteLength)) / 1024,
    "JS heap KiB": Math.round((await session.send("Runtime.getHeapUsage")).usedSize / 1024),
    "DOM nodes": nodes,
    listeners: jsEventListeners,
  };
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 */
export async function measureMemory(browser, url) {
  const spans = [];
  for (const { name, work, batch, count } of [
    { name: "edits", work: edit, batch: 500, count: 10_000 },
    { name: "mounts", work: mount, batch: 20, count: 200 },
  ]) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.addInitScript(watchWasm);
    await page.goto(`${url}#/backstop`);
    await page.locator("[data-part]").first().waitFor({ state: "attached" });
    await useExample(page);
    // A listener's wasm memory is freed by a collection, and wasm memory never shrinks. Without one after each batch, the
    // figure would only tell how long the browser chose to wait.
    const run = async (/** @type {number} */ total) => {
      for (let done = 0; done < total; done += batch) {
        await page.evaluate(work, batch);
        await collectGarbage(page, 1);
      }
    };
    await run(2 * batch);
    const before = await usage(page);
    await run(count);
    spans.push({ name: `${count} ${name}`, before, after: await usage(page) });
    await page.close();
  }
  return spans;
}

/** @param {{ before: Record<string, number>, after: Record<string, number> }} span */
export function isFlat({ before, after }) {
  return Object.entries(SLACK).every(([measure, slack]) => after[measure] - before[measure] <= slack);
}
