// Times dist/api/lists.js on generated backstop lists, beside the `xlsx` package merely reading the same workbook.
// Each run is a fresh process, which loads the module, reads the file, and reads it again once warm.
// Prints the figures as one line of JSON, then as a table.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { DIST, ROOT } from "../scripts/lib/files.js";

const FOLDER = join(ROOT, "build/bench");
const RIVAL = "xlsx@0.18.5";
const RUNS = 9;
const HEADINGS = ["Tag", "Machine", "Power (kW)", "Motors", "Speed (rpm)", "Shaft (mm)", "Stall torque (%)", "Incline (deg)"];
const MACHINES = ["Belt conveyor", "Belt conveyor", "Bucket elevator", "Screw conveyor", "Chain conveyor"];
const POWERS = [5.5, 7.5, 11, 18.5, 30, 45, 75, 110, 150, 220, 315, 450];

const rival = () => createRequire(join(FOLDER, "bench.js"))("xlsx");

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

/**
 * The same rows on every run, with hardly two duties alike.
 * @param {number} count
 */
function machines(count) {
  let state = 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  /** @type {<T>(options: T[]) => T} */
  const oneOf = (options) => options[Math.floor(next() * options.length)];
  return Array.from({ length: count }, (_, index) => {
    const power = oneOf(POWERS);
    const speed = Math.round(next() < 0.7 ? 300 + next() * 900 : 9000 + next() * 9000) / 10;
    const shaft = 5 * Math.ceil(26 * Math.cbrt(power / speed));
    const stall = oneOf([175, 200, 225, 250]);
    return [`TR-${index + 1}`, oneOf(MACHINES), power, next() < 0.9 ? 1 : 2, speed, shaft, stall, Math.floor(next() * 18)];
  });
}

/** @type {(rows: number, type: string) => string} */
function writeList(rows, type) {
  const [path, table] = [join(FOLDER, `list-${rows}.${type}`), [HEADINGS, ...machines(rows)]];
  if (type === "csv") {
    writeFileSync(path, table.map((row) => `${row.join(",")}\r\n`).join(""));
  } else {
    const { utils, write } = rival();
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet(table), "List");
    writeFileSync(path, write(book, { type: "buffer", bookSST: true, compression: true }));
  }
  return path;
}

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

/** @type {(reader: string, rows: number, type: string) => object} */
function measure(reader, rows, type) {
  const args = [fileURLToPath(import.meta.url), reader, writeList(rows, type)];
  const runs = Array.from({ length: RUNS }, () => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })));
  if (runs.some((run) => run.rows !== rows)) throw new Error(`${reader} did not read all ${rows} rows.`);
  const median = (/** @type {string} */ key) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]);
  return { reader, type, ...Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(key)])) };
}

const [reader, path] = process.argv.slice(2);
if (reader) {
  console.log(JSON.stringify(await runOnce(reader, path)));
} else {
  if (!existsSync(join(FOLDER, "node_modules/xlsx"))) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, "package.json"), '{ "private": true }\n');
    execFileSync("npm", ["install", "--no-save", "--no-audit", "--no-fund", "--silent", RIVAL], { cwd: FOLDER, stdio: "inherit" });
  }
  const results = [
    measure("shaftwise", 10_000, "csv"),
    measure("shaftwise", 100_000, "csv"),
    measure("shaftwise", 10_000, "xlsx"),
    measure("xlsx", 10_000, "xlsx"),
  ];
  console.log(JSON.stringify({ rival: RIVAL, runs: RUNS, results }));
  console.table(results);
}
