// Skips the slow steps of a build whose result is already known.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprint, ROOT, TARGET } from "./files.js";

/** How to learn the version of each tool. */
export const VERSIONS = {
  wasmBindgen: () => execFileSync("wasm-bindgen", ["--version"], { encoding: "utf8" }),
  wasmOpt: () => `binaryen ${JSON.parse(readFileSync(join(ROOT, "node_modules/binaryen/package.json"), "utf8")).version}`,
  // It cannot print its version, but the installer keeps it at this one.
  splitter: () => String(readFileSync(join(ROOT, "scripts/install.sh"), "utf8").match(/^SPLITTER_VERSION=.*/m)),
};

/**
 * The folder that `produce` fills from `input`; it runs again only when the input or the recipe changes.
 * @param {string} step
 * @param {string} input
 * @param {string[]} recipe The versions of the tools, and their arguments.
 * @param {(folder: string) => void} produce
 */
export function cached(step, input, recipe, produce) {
  const folder = join(TARGET, "site-cache", step);
  const stamp = `${folder}.stamp`;
  const key = JSON.stringify([fingerprint(readFileSync(input)), ...recipe]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === key) return folder;
  rmSync(stamp, { force: true });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  console.log(step);
  produce(folder);
  writeFileSync(stamp, key);
  return folder;
}
