// A workbook read and selected by dist/api/lists.js, beside the baseline and the `xlsx` package merely reading it.
import { serve } from "../scripts/lib/server.js";
import { FOLDER, installRival, writeList } from "./sample-lists.js";
import { percentile } from "./statistics.js";

const ROWS = 10_000;
const RUNS = 9;
// A new page keeps the browser busy for a moment, and nobody chooses a file that soon.
const SETTLE_MS = 1500;

/**
 * Runs in the page: loads a library, reads the file, and reads it again.
 * @param {{ module: string, file: string }} addresses
 */
async function readTwice({ module, file }) {
  const bytes = new Uint8Array(await (await fetch(file)).arrayBuffer());
  const start = performance.now();
  const library = await import(module);
  await library.init?.();
  /** @returns {number} The rows read. */
  function read() {
    if (library.selectList) return library.selectList(bytes).rows.filter((/** @type {{ duty: unknown }} */ row) => row.duty).length;
    const { Sheets, SheetNames } = library.read(bytes, { dense: true });
    return library.utils.decode_range(Sheets[SheetNames[0]]["!ref"]).e.r;
  }
  const loaded = performance.now();
  const rows = read();
  const end = performance.now();
  read();
  return { rows, total: end - start, first: end - loaded, second: performance.now() - end };
}

/**
 * Each run has a browser context of its own, so nothing is cached or compiled. The readers take turns.
 * @param {import("playwright-core").Browser} browser
 * @param {string[]} urls The baseline's, then ours.
 */
export async function measureWorkbook(browser, urls) {
  installRival();
  const samples = await serve({ root: FOLDER });
  const file = samples.url + writeList(ROWS, "xlsx");
  const modules = { baseline: `${urls[0]}api/lists.js`, shaftwise: `${urls[1]}api/lists.js`, xlsx: `${samples.url}node_modules/xlsx/xlsx.mjs` };
  /** @type {Record<string, Awaited<ReturnType<typeof readTwice>>[]>} */
  const runs = { baseline: [], shaftwise: [], xlsx: [] };
  try {
    for (let run = 0; run < RUNS; run++) {
      for (const [reader, module] of Object.entries(modules)) {
        const page = await browser.newPage();
        // Any document will do that has no script of its own.
        await page.goto(`${samples.url}package.json`);
        await page.waitForTimeout(SETTLE_MS);
        runs[reader].push(await page.evaluate(readTwice, { module, file }));
        await page.close();
      }
    }
  } finally {
    await samples.stop();
  }
  return Object.fromEntries(Object.entries(runs).map(([reader, own]) => {
    if (own.some((run) => run.rows !== ROWS)) throw new Error(`${reader} did not read all ${ROWS} rows.`);
    const median = (/** @type {keyof (typeof own)[0]} */ span) => Math.round(percentile(own.map((run) => run[span]), 0.5));
    return [reader, { "loading and first read ms": median("total"), "first read ms": median("first"), "second read ms": median("second") }];
  }));
}
