// Fails if what a browser fetches for the first answer of any calculator weighs more than it may.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./lib/browsers.js";
import { DIST } from "./lib/files.js";
import { serve } from "./lib/server.js";

const BUDGET_KIB = 400;
// A calculator with a module of its own misses the budget. Its ceiling keeps it from growing unnoticed.
const CEILINGS_KIB = { backstop: BUDGET_KIB, freewheel: BUDGET_KIB, coupling: 410, slewing: 430, "drive-train": 485, conveyor: 485 };
// A browser with a window fetches these too; a headless one may not.
const ALWAYS_COUNTED = ["icons/icon.svg", "manifest.webmanifest"];
// These come after the first answer too, but not by `fetch`.
const LATER = /screens-\w+\.css|offline-\w+\.js/;

/**
 * The files asked for before the app started. Refusing the later ones proves that the answer does without them.
 * @param {import("playwright-core").Browser} browser
 * @param {string} address
 */
async function firstFiles(browser, address) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.addInitScript(() => {
    const { fetch } = window;
    const hasStarted = () => !document.querySelector("#app > main.loading");
    window.fetch = (...args) => (hasStarted() ? Promise.reject(new TypeError("Refused")) : fetch(...args));
  });
  /** @type {string[]} */
  const paths = [];
  page.on("request", (request) => paths.push(new URL(request.url()).pathname.slice(1) || "index.html"));
  await page.route(LATER, (route) => route.abort());
  await page.goto(address, { waitUntil: "networkidle" });
  await page.locator("[data-series][data-part]").first().waitFor({ state: "attached" });
  await page.close();
  return new Set([...paths, ...ALWAYS_COUNTED].filter((path) => !LATER.test(path)));
}

if (!existsSync(join(DIST, "index.html.br"))) {
  console.error('The budget applies to a release: run "make build" first.');
  process.exit(1);
}

const kib = (/** @type {string} */ path) => statSync(join(DIST, `${path}.br`)).size / 1024;
const line = (/** @type {number} */ size, /** @type {string} */ what) => console.log(`${size.toFixed(1).padStart(7)} KiB  ${what}`);

const browser = await launchChromium();
const server = await serve({ root: DIST });
try {
  const listed = new Set();
  for (const [calculator, ceiling] of Object.entries(CEILINGS_KIB)) {
    const paths = [...(await firstFiles(browser, `${server.url}#/${calculator}`))].filter((path) => existsSync(join(DIST, path)));
    for (const path of paths.filter((path) => !listed.has(path))) {
      line(kib(path), path);
      listed.add(path);
    }
    const total = paths.reduce((sum, path) => sum + kib(path), 0);
    line(total, `of brotli for the first answer of #/${calculator}; at most ${ceiling} KiB\n`);
    if (total > ceiling) process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.stop();
}
