// Files just within the limits, each beside an ordinary list with as many rows, under a cap on memory and time.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { HEAVY_LISTS } from "./heavy-lists.js";
import { FOLDER, installRival, writeList } from "./sample-lists.js";
import { ratio } from "./statistics.js";

export const MOST_MEMORY_RATIO = 3;
const MOST_SECONDS = 120;
const MOST_MB = 1024;
const WASM_PAGES_PER_MB = 16;
const READER = fileURLToPath(new URL("read-once.js", import.meta.url));

/** @type {(site: string, file: string) => { outcome: string, "peak MB": number, seconds: number }} */
function runCapped(site, file) {
  const caps = [`--max-old-space-size=${MOST_MB}`, `--wasm-max-mem-pages=${MOST_MB * WASM_PAGES_PER_MB}`];
  const { status, stdout } = spawnSync(process.execPath, [...caps, READER, site, join(FOLDER, file)], { encoding: "utf8", timeout: 1000 * MOST_SECONDS });
  return status === 0 ? JSON.parse(stdout) : { outcome: "past a cap", "peak MB": Infinity, seconds: Infinity };
}

/** @param {string} site */
export function measureLimits(site) {
  installRival();
  const sizes = new Set(HEAVY_LISTS.map(({ rows }) => rows));
  const ordinary = new Map([...sizes].map((rows) => [rows, runCapped(site, writeList(rows, "csv"))["peak MB"]]));
  return Object.fromEntries(HEAVY_LISTS.map(({ name, rows, write, refusal }) => {
    writeFileSync(join(FOLDER, "heavy"), write(rows));
    const [run, usual] = [runCapped(site, "heavy"), ordinary.get(rows) ?? NaN];
    rmSync(join(FOLDER, "heavy"));
    // A file that is refused by mistake, or trapped by the cap, would look light.
    const isExpected = run.outcome === (refusal ?? `${rows} rows`) && Number.isFinite(usual);
    return [name, { ...run, "ordinary MB": usual, ratio: isExpected ? ratio(run["peak MB"], usual) : Infinity }];
  }));
}
