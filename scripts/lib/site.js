// Assembles the site from web/, style/ and the wasm bindings.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { fingerprint, ROOT } from "./files.js";
import { BINDINGS, SCREENS_FILE, wasmFile } from "./wasm.js";

const WEB = join(ROOT, "web");
const STYLE = join(ROOT, "style");
const COPIED = ["icons", "manifest.webmanifest", "frame.html", "embed.d.ts"];
/** The entry point under web/api/ of each module that has no UI. */
const API_ENTRIES = { api: "shaftwise", lists: "lists" };

/** @type {import("esbuild").Plugin} Does for the bundler what `rootDirs` does for TypeScript. */
const bindingsAsNeighbours = {
  name: "bindings",
  setup(bundler) {
    bundler.onResolve({ filter: /\/(app|[a-z]+-core)\.js$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir.replace(WEB, BINDINGS), path),
    }));
  },
};

/**
 * @param {string} entry A path under web/.
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [join(WEB, entry)],
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    plugins: [bindingsAsNeighbours],
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Tokens come first and print rules last, so that they override the rest.
 * @param {string} folder
 */
async function stylesheet(folder) {
  const rank = (/** @type {string} */ name) => Number(name === "print.css") - Number(name === "tokens.css");
  const names = readdirSync(folder).filter((name) => name.endsWith(".css"));
  const imports = names.sort().sort((a, b) => rank(a) - rank(b)).map((name) => `@import "./${name}";`);
  const { outputFiles } = await build({
    stdin: { contents: imports.join("\n"), resolveDir: folder, loader: "css" },
    bundle: true,
    minify: true,
    target: ["chrome111", "firefox115", "safari16.4"],
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Writes everything but the service worker. A module that has not been compiled is left out.
 * @param {string} site
 * @param {string} page The text of index.html.
 * @param {boolean} minify
 */
export async function assemble(site, page, minify) {
  /** @type {(path: string, content: string | Uint8Array) => string} */
  const write = (path, content) => {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
    return path;
  };
  /** @type {(name: string, extension: string, content: string | Uint8Array) => string} Named by content, so no cache can mix builds. */
  const writeAsset = (name, extension, content) => write(`assets/${name}-${fingerprint(content)}.${extension}`, content);

  write("api/package.json", '{ "type": "module" }\n');
  for (const [bin, name] of Object.entries(API_ENTRIES)) {
    if (!existsSync(wasmFile(bin)) || !existsSync(join(WEB, `api/${name}.js`))) continue;
    // Not minified: its comments tell other bundlers to leave the Node import alone.
    write(`api/${name}.js`, await bundle(`api/${name}.js`, { external: ["node:*"] }));
    cpSync(wasmFile(bin), join(site, "api", basename(wasmFile(bin))));
    if (bin === "lists" && existsSync(join(WEB, "lists-worker.js"))) {
      write("lists-worker.js", await bundle("lists-worker.js", { minify, external: ["./api/lists.js"] }));
    }
  }
  for (const name of readdirSync(join(WEB, "api")).filter((name) => name.endsWith(".d.ts"))) {
    cpSync(join(WEB, "api", name), join(site, "api", name));
  }
  if (!existsSync(wasmFile("app"))) return;

  const wasm = writeAsset("app", "wasm", readFileSync(wasmFile("app")));
  const style = writeAsset("app", "css", await stylesheet(STYLE));
  const paths = {
    WASM_PATH: wasm,
    STYLE_PATH: style,
    SCREENS_PATH: writeAsset("screens", "wasm", readFileSync(SCREENS_FILE)),
    SCREENS_STYLE_PATH: writeAsset("screens", "css", await stylesheet(join(STYLE, "screens"))),
  };
  const options = { minify, define: Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, JSON.stringify(path)])) };
  const loader = writeAsset("app", "js", await bundle("main.js", options));
  // Chromium asks for the icon again at each change of address, and so at each keystroke. An SVG would be laid out each time.
  const icon = `data:image/png;base64,${readFileSync(join(WEB, "icons/icon-32.png"), "base64")}`;
  const links = { "assets/app.wasm": wasm, "assets/app.css": style, "assets/app.js": loader, "icons/icon-32.png": icon };
  write("index.html", Object.entries(links).reduce((html, [from, to]) => html.replace(from, to), page));
  write("embed.js", await bundle("embed.js", options));
  write("frame.js", await bundle("frame.js", { minify, external: ["./embed.js"] }));
  write("frame-host.js", await bundle("frame-host.js", { minify, format: "iife" }));
  for (const path of COPIED) cpSync(join(WEB, path), join(site, path), { recursive: true });
  for (const path of ["LICENSE", "NOTICE"]) cpSync(join(ROOT, path), join(site, `${path}.txt`));
}
