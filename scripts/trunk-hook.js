// Trunk's post-build hook: completes the site around the app that Trunk compiled.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { runBuild } from "./lib/failure.js";
import { compress, writeServiceWorker } from "./lib/seal.js";
import { assemble } from "./lib/site.js";
import { adoptUnsplitApp, buildModule, MODULES } from "./lib/wasm.js";

const { TRUNK_STAGING_DIR: site = "", TRUNK_PROFILE, BINS } = process.env;

function removeTrunksBindings() {
  for (const name of ["app.js", "app_bg.wasm", "snippets"]) rmSync(join(site, name), { recursive: true, force: true });
}

/** @param {string} page */
async function release(page) {
  // Trunk cannot split a module, so its bindings give way to those of the parts.
  removeTrunksBindings();
  for (const bin of Object.keys(MODULES)) buildModule(bin, { release: true });
  await assemble(site, page, { minify: true });
  await writeServiceWorker(site);
  await compress(site);
}

/** @param {string} page */
async function develop(page) {
  adoptUnsplitApp(site);
  removeTrunksBindings();
  const others = (BINS?.match(/\S+/g) ?? Object.keys(MODULES)).filter((bin) => bin !== "app");
  for (const bin of others) buildModule(bin, { release: false });
  // The policy would block Trunk's inline script, which reloads the page.
  await assemble(site, page.replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, ""), { offline: false });
}

await runBuild(async () => {
  if (!site) throw new Error('Trunk runs this script: use "make build" or "make watch".');
  const page = readFileSync(join(site, "index.html"), "utf8");
  await (TRUNK_PROFILE === "release" ? release(page) : develop(page));
});
