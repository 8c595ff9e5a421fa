// Times dist/api/lists.js on generated backstop lists, beside the `xlsx` package merely reading the same workbook.
// Each run is a fresh process, which loads the module, reads the file, and reads it again once warm.
// Prints the figures as one line of JSON, then as a table.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { DIST } from "../scripts/lib/files.js";
import { FOLDER, RIVAL, installRival, rival, writeList } from "./sample-lists.js";

const RUNS = 9;

/**
 * Each loads its library, and gives a function that returns the number of rows it read.
 * @type {Record<string, () => Promise<(bytes: Buffer) => number>>}
 */
const READERS = {
  async shaftwise() {
    /** @type {typeof import("../web/api/lists.js")} */
    const { init, selectList } = await import(pathToFileURL(join(DIST, "api/lists.js")).href);
    await init();
    return (bytes) => selectList(bytes).rows.filter((row) => row.duty).length;
  },
  async xlsx() {
    const library = rival();
    return (bytes) => {
      const { Sheets, SheetNames } = library.read(bytes, { dense: true });
      return library.utils.decode_range(Sheets[SheetNames[0]]["!ref"]).e.r;
    };
  },
};

/** @type {(reader: string, path: string) => Promise<Record<string, number>>} */
async function runOnce(reader, path) {
  const bytes = readFileSync(path);
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
  const read = await READERS[reader]();
  const loaded = performance.now();
  const rows = read(bytes);
  const [end, { user, system }] = [performance.now(), process.cpuUsage(cpuAtStart)];
  const peakMb = process.resourceUsage().maxRSS / 1024;
  read(bytes);
  const againMs = performance.now() - end;
  return { rows, totalMs: end - start, loadMs: loaded - start, readMs: end - loaded, againMs, cpuMs: (user + system) / 1000, peakMb };
}

/** @type {(reader: string, rows: number, type: "csv" | "xlsx") => object} */
function measure(reader, rows, type) {
  const args = [fileURLToPath(import.meta.url), reader, join(FOLDER, writeList(rows, type))];
  const runs = Array.from({ length: RUNS }, () => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })));
  if (runs.some((run) => run.rows !== rows)) throw new Error(`${reader} did not read all ${rows} rows.`);
  const median = (/** @type {string} */ key) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]);
  return { reader, type, ...Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(key)])) };
}

const [reader, path] = process.argv.slice(2);
if (reader) {
  console.log(JSON.stringify(await runOnce(reader, path)));
} else {
  installRival();
  const results = [
    measure("shaftwise", 10_000, "csv"),
    measure("shaftwise", 100_000, "csv"),
    measure("shaftwise", 10_000, "xlsx"),
    measure("xlsx", 10_000, "xlsx"),
  ];
  console.log(JSON.stringify({ rival: RIVAL, runs: RUNS, results }));
  console.table(results);
}
