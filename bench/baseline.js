// Builds bench/baseline.rs into a site, with the same compiler settings, loading order and compression as the app.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../scripts/lib/files.js";
import { numberImports } from "../scripts/lib/imports.js";
import { compress } from "../scripts/lib/seal.js";
import { TARGET, TRIPLE, WASM_OPT, wasmOptArguments } from "../scripts/lib/wasm.js";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Baseline</title><script type="module" src="main.js"></script>
<link rel="preload" href="baseline.wasm" as="fetch" type="application/wasm" crossorigin><body><h1>Baseline</h1></body></html>`;

/** Returns the site's folder. */
export async function buildBaseline() {
  const [bindings, site] = ["bindings", "site"].map((name) => join(ROOT, "build/baseline", name));
  /** @type {(program: string, ...args: string[]) => unknown} */
  const run = (program, ...args) => execFileSync(program, args, { cwd: ROOT, stdio: ["ignore", "ignore", "inherit"] });
  rmSync(site, { recursive: true, force: true });
  mkdirSync(site, { recursive: true });
  run("cargo", "build", "--release", "--target", TRIPLE, "--example", "baseline", "--features", "app");
  run("wasm-bindgen", "--target", "web", "--out-dir", bindings, join(TARGET, TRIPLE, "release/examples/baseline.wasm"));
  numberImports(bindings, "baseline");
  run(WASM_OPT, ...wasmOptArguments("app"), join(bindings, "baseline_bg.wasm"), "-o", join(site, "baseline.wasm"));
  const contents = 'import init from "./baseline.js"; init({ module_or_path: "baseline.wasm" });';
  await build({ stdin: { contents, resolveDir: bindings }, bundle: true, minify: true, format: "esm", outfile: join(site, "main.js") });
  writeFileSync(join(site, "index.html"), PAGE);
  await compress(site);
  return site;
}
