// Generated backstop lists, and the `xlsx` package that is timed beside ours. Both are kept in build/bench.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../scripts/lib/files.js";

export const FOLDER = join(ROOT, "build/bench");
export const RIVAL = "xlsx@0.18.5";
const HEADINGS = ["Tag", "Machine", "Power (kW)", "Motors", "Speed (rpm)", "Shaft (mm)", "Stall torque (%)", "Incline (deg)"];
const MACHINES = ["Belt conveyor", "Belt conveyor", "Bucket elevator", "Screw conveyor", "Chain conveyor"];
const POWERS = [5.5, 7.5, 11, 18.5, 30, 45, 75, 110, 150, 220, 315, 450];

export const rival = () => createRequire(join(FOLDER, "bench.js"))("xlsx");

export function installRival() {
  if (existsSync(join(FOLDER, "node_modules/xlsx"))) return;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, "package.json"), '{ "private": true }\n');
  execFileSync("npm", ["install", "--no-save", "--no-audit", "--no-fund", "--silent", RIVAL], { cwd: FOLDER, stdio: "inherit" });
}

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

/**
 * Returns the file's name.
 * @param {number} rows
 * @param {"csv" | "xlsx"} type
 */
export function writeList(rows, type) {
  const [name, table] = [`list-${rows}.${type}`, [HEADINGS, ...machines(rows)]];
  mkdirSync(FOLDER, { recursive: true });
  if (type === "csv") {
    writeFileSync(join(FOLDER, name), table.map((row) => `${row.join(",")}\r\n`).join(""));
  } else {
    const { utils, write } = rival();
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet(table), "List");
    writeFileSync(join(FOLDER, name), write(book, { type: "buffer", bookSST: true, compression: true }));
  }
  return name;
}
