// As Trunk's post-build hook, completes the site around the app that Trunk compiled.
// As `build.js BIN...`, compiles those modules unoptimised and writes dist/ without Trunk, skipping what has not changed.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DIST, ROOT } from "./lib/files.js";
import { compress, writeServiceWorker } from "./lib/seal.js";
import { assemble } from "./lib/site.js";
import { bind, compile, MODULES, optimise } from "./lib/wasm.js";

/**
 * @param {string} staging
 * @param {boolean} release
 */
async function completeTrunkBuild(staging, release) {
  // Trunk cannot split a module, so its bindings give way to those of the two halves.
  for (const name of ["app.js", "app_bg.wasm", "snippets"]) rmSync(join(staging, name), { recursive: true, force: true });
  for (const bin of Object.keys(MODULES).filter((bin) => existsSync(join(ROOT, `src/bin/${bin}.rs`)))) {
    if (bin !== "app") compile(bin, release);
    bind(bin, release);
    if (release) optimise(bin);
  }
  await assemble(staging, readFileSync(join(staging, "index.html"), "utf8"), release);
  await writeServiceWorker(staging);
  if (release) await compress(staging);
}

/** @param {string[]} bins */
async function buildQuickly(bins) {
  for (const bin of bins) {
    if (!(bin in MODULES)) throw new Error(`There is no module "${bin}". Choose from: ${Object.keys(MODULES).join(", ")}.`);
    compile(bin, false);
    bind(bin, false);
  }
  rmSync(DIST, { recursive: true, force: true });
  await assemble(DIST, readFileSync(join(ROOT, "index.html"), "utf8").replace(/<link data-trunk[^>]*>/, ""), false);
  if (existsSync(join(DIST, "index.html"))) await writeServiceWorker(DIST);
}

const { TRUNK_STAGING_DIR, TRUNK_PROFILE } = process.env;
try {
  if (TRUNK_STAGING_DIR) await completeTrunkBuild(TRUNK_STAGING_DIR, TRUNK_PROFILE === "release");
  else await buildQuickly(process.argv.slice(2));
} catch (error) {
  // The compilers have already printed their own diagnostics; a stack trace would bury them.
  console.error(error instanceof Error ? error.message : error);
  if (error instanceof Error && "signal" in error && error.signal) console.error(`It was stopped by ${error.signal}.`);
  process.exitCode = 1;
}
