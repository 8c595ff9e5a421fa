// The time and memory that generated backstop lists take in Node, each run in a fresh process.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FOLDER, installRival, writeList } from "./sample-lists.js";
import { median, ratio } from "./statistics.js";

const ROWS = 10_000;
const RUNS = 9;
const READER = fileURLToPath(new URL("read-list.js", import.meta.url));

/** @typedef {{ rows: number, firstMs: number, againMs: number, cpuMs: number, peakMb: number }} Run */

/** @type {(site: string, file: string) => Run} */
function runOnce(site, file) {
  const run = JSON.parse(execFileSync(process.execPath, [READER, site, join(FOLDER, file)], { encoding: "utf8" }));
  if (run.rows !== ROWS) throw new Error(`${site} read ${run.rows} of the ${ROWS} rows in ${file}.`);
  return run;
}

/** @param {Run[]} runs */
function summarise(runs) {
  const middle = (/** @type {keyof Run} */ key) => Math.round(median(runs.map((run) => run[key])));
  return { "loading and first read ms": middle("firstMs"), "its CPU ms": middle("cpuMs"), "second read ms": middle("againMs"), "peak MB": middle("peakMb") };
}

/** @param {string[]} sites The baseline's folder, then ours. */
export function measureLists(sites) {
  installRival();
  /** @type {Record<string, ReturnType<typeof summarise> & { ratio?: number }>} */
  const results = {};
  for (const type of /** @type {const} */ (["csv", "xlsx"])) {
    const file = writeList(ROWS, type);
    const turns = Array.from({ length: RUNS }, () => sites.map((site) => runOnce(site, file)));
    const [before, now] = sites.map((_, at) => summarise(turns.map((turn) => turn[at])));
    results[`${type}, baseline`] = before;
    results[type] = { ...now, ratio: ratio(now["loading and first read ms"], before["loading and first read ms"]) };
  }
  return results;
}
