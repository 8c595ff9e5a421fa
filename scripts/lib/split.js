// Cuts the app's wasm in two where src/ui/app/deferred.rs says.
import { execFileSync } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const SCREENS = "screens.wasm";

/** Changes to the loader that the splitter writes. */
export const LOADER_CHANGES = [
  // The module counts as loaded only with its style sheet, so no screen shows unstyled.
  ["import { initSync }", 'import { loadScreensStyle } from "../../web/screens-style.js";\nimport { initSync }'],
  [", []));", ", [loadScreensStyle]));"],
  // Assets are named after their content.
  ['new URL("./split_screens.wasm", import.meta.url)', "new URL(SCREENS_PATH, document.baseURI)"],
  // Streaming would fail on a host that does not know the wasm's content type.
  ["WebAssembly.instantiateStreaming(src, imports)", "WebAssembly.instantiate(await (await src).arrayBuffer(), imports)"],
  // The app copes, and leaving the page during the download is no error.
  ["console.error(e)", "console.warn(e)"],
];

/**
 * Writes the second module and its loader into `folder`, and returns the path of the first.
 * @param {string} input
 * @param {string} folder
 */
export function splitApp(input, folder) {
  execFileSync("wasm-split-cli", ["--out-name", "app", input, folder], { stdio: "inherit" });
  renameSync(join(folder, "split_screens.wasm"), join(folder, SCREENS));
  const path = join(folder, "__wasm_split.js");
  let loader = readFileSync(path, "utf8");
  for (const [before, after] of LOADER_CHANGES) {
    if (!loader.includes(before)) throw new Error(`The splitter's loader no longer has "${before}".`);
    loader = loader.replace(before, after);
  }
  writeFileSync(path, loader);
  return join(folder, "app.wasm");
}
