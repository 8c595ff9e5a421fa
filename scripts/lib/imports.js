// wasm-bindgen ends the name of each import with a hash. Hashes do not compress, so numbers take their place.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const HASHED_NAME = /(__wbg_\w+_)([0-9a-f]{16})\b/g;

/**
 * Rewrites a module and its bindings alike. Each name keeps its length, so nothing else in the module moves.
 * @param {string} folder
 * @param {string} name
 */
export function numberImports(folder, name) {
  /** @type {string[]} */
  const hashes = [];
  /** @type {(match: string, stem: string, hash: string) => string} */
  const numbered = (_, stem, hash) => {
    if (!hashes.includes(hash)) hashes.push(hash);
    return stem + String(hashes.indexOf(hash)).padStart(hash.length, "0");
  };
  for (const file of [join(folder, `${name}_bg.wasm`), join(folder, `${name}.js`)]) {
    writeFileSync(file, readFileSync(file, "latin1").replace(HASHED_NAME, numbered), "latin1");
  }
}
