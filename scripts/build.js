// build.js BIN...: writes dist/ in the shape of a release from those modules, unoptimised, skipping what has not changed.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { runBuild } from "./lib/failure.js";
import { DIST, ROOT } from "./lib/files.js";
import { writeServiceWorker } from "./lib/seal.js";
import { assemble } from "./lib/site.js";
import { buildModule } from "./lib/wasm.js";

await runBuild(async () => {
  for (const bin of process.argv.slice(2)) buildModule(bin, { release: false });
  rmSync(DIST, { recursive: true, force: true });
  await assemble(DIST, readFileSync(join(ROOT, "index.html"), "utf8").replace(/<link data-trunk[^>]*>/, ""));
  if (existsSync(join(DIST, "index.html"))) await writeServiceWorker(DIST);
});
