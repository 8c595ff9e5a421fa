// Cuts the app's wasm at each `later_module!`. Code that several of those need goes to a `shared` module for just those.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Changes to the loader that the splitter writes. */
export const LOADER_CHANGES = [
  // The screens count as loaded only with their style sheet, so none shows unstyled.
  ["import { initSync }", 'import { loadScreensStyle } from "../../web/screens-style.js";\nimport { initSync }'],
  [/(load_screens = [^]*?\n, \[)/, "$1loadScreensStyle, "],
  // Assets are named after their content.
  [/"\.\/split_(\w+)\.wasm"/g, "LATER_PATHS.$1"],
  [/"\.\/chunk_(\d+)\.wasm"/g, 'LATER_PATHS["shared-$1"]'],
  // Streaming would fail on a host that does not know the wasm's content type.
  [/WebAssembly\.instantiateStreaming\(src, imports\)/g, "WebAssembly.instantiate(await (await src).arrayBuffer(), imports)"],
  // A download that stalls must fail, so that it can be tried again.
  [/^/, 'import { fetchSteadily } from "../../web/download.js";\n'],
  [/\bfetch\(new URL/g, "fetchSteadily(new URL"],
  // The app copes, and leaving the page during the download is no error.
  ["console.error(e)", "console.warn(e)"],
];

/**
 * Writes the later modules and their loader into `folder`, and returns the path of the first module.
 * @param {string} input
 * @param {string} folder
 */
export function splitApp(input, folder) {
  execFileSync("wasm-split-cli", ["--out-name", "app", input, folder], { stdio: "inherit" });
  for (const name of readdirSync(folder)) {
    renameSync(join(folder, name), join(folder, name.replace(/^split_/, "").replace(/^chunk_/, "shared-")));
  }
  const path = join(folder, "__wasm_split.js");
  let loader = readFileSync(path, "utf8");
  for (const [before, after] of LOADER_CHANGES) {
    const changed = loader.replace(before, String(after));
    if (changed === loader) throw new Error(`The splitter's loader no longer has ${before}.`);
    loader = changed;
  }
  writeFileSync(path, loader);
  return join(folder, "app.wasm");
}
