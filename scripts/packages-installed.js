// Exits with 0 when node_modules holds the versions package.json pins. File times cannot tell: a checkout resets them.
import { existsSync, readFileSync } from "node:fs";

/** @param {string} folder */
function manifest(folder) {
  const file = `${folder}/package.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

const pinned = Object.entries(manifest(".").devDependencies);
process.exitCode = pinned.every(([name, version]) => manifest(`node_modules/${name}`).version === version) ? 0 : 1;
