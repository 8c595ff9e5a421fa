// site.js [loading] [typing] [memory] [workbook]: measures dist/ in Chromium. docs/performance.md explains the figures.
import { cpus } from "node:os";
import { launchChromium } from "../scripts/lib/browsers.js";
import { DIST } from "../scripts/lib/files.js";
import { serve } from "../scripts/lib/server.js";
import { buildBaseline } from "./baseline.js";
import { measureLoading } from "./loading.js";
import { measureMemory } from "./memory.js";
import { measureTyping } from "./typing.js";
import { measureWorkbook } from "./workbook.js";

/** @param {string} part */
const wanted = (part) => process.argv.length === 2 || process.argv.includes(part);

const browser = await launchChromium();
const server = await serve({ root: DIST });
try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
  if (wanted("loading")) {
    const [baseline, shaftwise] = await measureLoading(browser, [await buildBaseline(), DIST]);
    console.table({ baseline, shaftwise });
    console.log(`First answer: ${(shaftwise["first answer ms"] / baseline["first answer ms"]).toFixed(2)} × the baseline`);
  }
  if (wanted("typing")) console.table(await measureTyping(browser, server.url));
  if (wanted("memory")) console.table(await measureMemory(browser, server.url));
  if (wanted("workbook")) console.table(await measureWorkbook(browser, server.url));
} finally {
  await browser.close();
  await server.stop();
}
