// The first visit on a slow phone.
import { percentile, tenths } from "./statistics.js";

const VISITS = 9;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const CPU_SLOWDOWN = 4;

/** Runs in the page before its own scripts. */
function observe() {
  const seen = { shift: 0, answer: 0 };
  Object.assign(window, { seen });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) seen.shift += entry.toJSON().value;
  }).observe({ type: "layout-shift", buffered: true });
  new MutationObserver((_, observer) => {
    if (!document.querySelector("[data-part]")) return;
    observer.disconnect();
    // A task queued from the frame callback runs once that frame is painted, and this one ahead of the page's own.
    const note = () => (seen.answer = performance.now());
    requestAnimationFrame(() => Reflect.get(window, "scheduler").postTask(note, { priority: "user-blocking" }));
  }).observe(document, { childList: true, subtree: true });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 */
async function visit(browser, url) {
  const page = await browser.newPage({ viewport: { width: 375, height: 740 }, deviceScaleFactor: 2, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.addInitScript(observe);
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction(() => Reflect.get(window, "seen")?.answer, null, { polling: 500 });
  const times = await page.evaluate(() => {
    const seen = /** @type {{ shift: number, answer: number }} */ (Reflect.get(window, "seen"));
    const arrived = performance.getEntries().map((entry) => entry.toJSON()).filter(({ responseEnd }) => responseEnd <= seen.answer);
    return {
      ...seen,
      frame: performance.getEntriesByName("first-contentful-paint")[0].startTime,
      wasm: Number(arrived.find(({ name }) => name.endsWith(".wasm")).responseEnd),
      bytes: arrived.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    };
  });
  await page.close();
  return times;
}

/** @param {Awaited<ReturnType<typeof visit>>[]} visits */
function summarise(visits) {
  /** @param {number[]} samples */
  const median = (samples) => Math.round(percentile(samples, 0.5));
  return {
    "brotli KiB": tenths(median(visits.map(({ bytes }) => bytes)) / 1024),
    "frame painted ms": median(visits.map(({ frame }) => frame)),
    "wasm arrived ms": median(visits.map(({ wasm }) => wasm)),
    "first answer ms": median(visits.map(({ answer }) => answer)),
    "worst layout shift": Math.max(...visits.map(({ shift }) => shift)),
  };
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string[]} urls
 */
export async function measureLoading(browser, urls) {
  /** @type {Parameters<typeof summarise>[0][]} */
  const visits = urls.map(() => []);
  for (let count = 0; count < VISITS; count++) {
    for (const [at, url] of urls.entries()) visits[at].push(await visit(browser, `${url}#/backstop`));
  }
  return visits.map(summarise);
}
