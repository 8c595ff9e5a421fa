// Fails if what a browser fetches for the first answer weighs more than the budget.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./lib/browsers.js";
import { DIST } from "./lib/files.js";
import { serve } from "./lib/server.js";

const BUDGET_KIB = 400;
// A browser with a window fetches these too; a headless one may not.
const ALWAYS_COUNTED = ["icons/icon.svg", "manifest.webmanifest"];

if (!existsSync(join(DIST, "index.html.br"))) {
  console.error('The budget applies to a release: run "make build" first.');
  process.exit(1);
}

const browser = await launchChromium();
const server = await serve({ root: DIST });
try {
  const page = await browser.newPage({ serviceWorkers: "block" });
  // The app asks for its other modules after the first answer. Refusing them proves that the answer does without them.
  await page.route("**/{details,screens,shared}-*", (route) => route.abort());
  await page.goto(`${server.url}#/backstop`, { waitUntil: "networkidle" });
  await page.locator("[data-series][data-part]").first().waitFor({ state: "attached" });
} finally {
  await browser.close();
  await server.stop();
}

let total = 0;
for (const path of new Set([...server.requests, ...ALWAYS_COUNTED])) {
  const kib = statSync(join(DIST, `${path}.br`)).size / 1024;
  total += kib;
  console.log(`${kib.toFixed(1).padStart(7)} KiB  ${path}`);
}
console.log(`${total.toFixed(1).padStart(7)} KiB  of brotli for the first answer; the budget is ${BUDGET_KIB} KiB`);
if (total > BUDGET_KIB) process.exitCode = 1;
