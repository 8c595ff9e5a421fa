// run.js BASELINE [loading] [typing] [offers] [memory] [lists] [workbook] [limits]: measures dist/ beside a baseline, taking turns so that a busy
// spell of the machine slows both alike. docs/performance.md explains the figures.
import { cpus, loadavg } from "node:os";
import { launchChromium } from "../scripts/lib/browsers.js";
import { DIST } from "../scripts/lib/files.js";
import { serve } from "../scripts/lib/server.js";
import { baselineSite } from "./baseline.js";
import { MOST_MEMORY_RATIO, measureLimits } from "./limits.js";
import { measureLists } from "./lists.js";
import { measureLoading } from "./loading.js";
import { isFlat, measureMemory } from "./memory.js";
import { measureOffers, measureTyping } from "./typing.js";
import { measureWorkbook } from "./workbook.js";

const PARTS = ["loading", "typing", "offers", "memory", "lists", "workbook", "limits"];
const MOST_SLOWDOWN = 1.25;

const [baseline, ...asked] = process.argv.slice(2);
if (!baseline || asked.some((part) => !PARTS.includes(part))) {
  console.error(`Name a baseline (a commit, or the folder of a release build), then any of: ${PARTS.join(", ")}.`);
  process.exit(1);
}
const wanted = (/** @type {string} */ part) => asked.length === 0 || asked.includes(part);

/** @type {(target: string, isMet: boolean) => void} */
const conclude = (target, isMet) => console.log(`${isMet ? "Met" : "MISSED"}: ${target}\n`);

/** @type {(what: string, rows: Record<string, { ratio?: number }>, against?: string) => void} */
function compare(what, rows, against = "the baseline's") {
  console.table(rows);
  const worst = Math.max(...Object.values(rows).flatMap(({ ratio }) => ratio ?? []));
  conclude(`${what} at most ${MOST_SLOWDOWN} × ${against} (at worst ${worst} ×)`, worst <= MOST_SLOWDOWN);
}

const roots = [baselineSite(baseline), DIST];
const browser = await launchChromium();
const servers = await Promise.all(roots.map((root) => serve({ root })));
const urls = servers.map(({ url }) => url);
try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  if (wanted("loading")) {
    const [before, now] = await measureLoading(browser, urls);
    console.table({ baseline: before, shaftwise: now });
  }
  if (wanted("typing")) compare("the median keystroke", await measureTyping(browser, urls));
  if (wanted("offers")) compare("a keystroke with 20,000 offers", await measureOffers(browser, urls[1]), "one with none");
  if (wanted("memory")) {
    const spans = await measureMemory(browser, urls[1]);
    console.table(Object.fromEntries(spans.flatMap(({ name, before, after }) => [[`before ${name}`, before], [`after ${name}`, after]])));
    conclude("memory flat", spans.every(isFlat));
  }
  if (wanted("lists")) compare("the time for 10,000 rows", measureLists(roots));
  if (wanted("workbook")) console.table(await measureWorkbook(browser, urls));
  if (wanted("limits")) {
    const files = measureLimits(DIST);
    console.table(files);
    const worst = Math.max(...Object.values(files).map(({ ratio }) => ratio));
    conclude(`no file at more than ${MOST_MEMORY_RATIO} × the memory of an ordinary list (at worst ${worst} ×)`, worst <= MOST_MEMORY_RATIO);
  }
} finally {
  await browser.close();
  await Promise.all(servers.map((server) => server.stop()));
}
