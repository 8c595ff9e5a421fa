// Assembles the site from web/, style/ and the wasm bindings.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { digest, fingerprint, ROOT } from "./files.js";
import { compiledLanguages, withSentences } from "./languages.js";
import { NOTICES_FILE, thirdPartyNotices } from "./notices.js";
import { BINDINGS, laterFiles, wasmFile } from "./wasm.js";

const WEB = join(ROOT, "web");
const STYLE = join(ROOT, "style");
const COPIED = ["icons", "manifest.webmanifest", "embed.d.ts"];
/** The entry point under web/api/ of each module that has no UI. */
const API_ENTRIES = { api: "shaftwise", lists: "lists" };
/** The first to have `:has()`, subgrid and container queries together. docs/hosting.md states them. */
export const OLDEST_BROWSERS = { chrome: "117", edge: "117", firefox: "121", safari: "16.4" };
/** Older than those, so that a browser that cannot run the wasm can still run the script that says so. */
const LOADER_TARGET = "es2020";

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
 * Stands in for web/api/packs.js.
 * @param {[string, string][]} files Each language's tag and its file under api/.
 * @returns {import("esbuild").Plugin}
 */
function apiPacks(files) {
  const members = files.map(([tag, file]) => `"${tag}": new URL("./${file}", import.meta.url)`);
  const contents = `export const PACKS = { ${members.join(", ")} };`;
  return { name: "packs", setup: (bundler) => bundler.onLoad({ filter: /api[/\\]packs\.js$/ }, () => ({ contents })) };
}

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
    // wasm-bindgen names the splitter's loader once for each module that it loads.
    logOverride: { "duplicate-object-key": "silent" },
    ...options,
    plugins: [bindingsAsNeighbours, ...(options.plugins ?? [])],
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
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Writes web/folder.js into the page, and lets that one script through the page's policy.
 * @param {string} page
 */
async function withInlineScript(page) {
  const script = (await bundle("folder.js", { minify: true, target: LOADER_TARGET })).trim();
  return page.replace(/<script data-inline[^>]*>/, () => `<script>${script}`).replace("script-src 'self'", `$& '${digest(script)}'`);
}

/**
 * Writes everything but the service worker. A module that has not been compiled is left out.
 * @param {string} site
 * @param {string} page The text of index.html.
 * @param {{ minify?: boolean, offline?: boolean }} options `offline` is whether the app asks for a service worker.
 */
export async function assemble(site, page, { minify = false, offline = true } = {}) {
  /** @type {(path: string, content: string | Uint8Array) => string} */
  const write = (path, content) => {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
    return path;
  };
  /** @type {(name: string, extension: string, content: string | Uint8Array) => string} Named by content, so no cache can mix builds. */
  const writeAsset = (name, extension, content) => write(`assets/${name}-${fingerprint(content)}.${extension}`, content);

  const languages = compiledLanguages();
  const packs = apiPacks(
    languages.filter(({ api }) => api).map(({ tag, api }) => [tag, basename(write(`api/words-${tag}.json`, JSON.stringify(api)))]),
  );

  const listsDigest = existsSync(wasmFile("lists")) ? digest(readFileSync(wasmFile("lists"))) : "";
  write(NOTICES_FILE, readFileSync(thirdPartyNotices()));
  write("api/package.json", '{ "type": "module" }\n');
  for (const [bin, name] of Object.entries(API_ENTRIES)) {
    if (!existsSync(wasmFile(bin)) || !existsSync(join(WEB, `api/${name}.js`))) continue;
    // Not minified: its comments tell other bundlers to leave the Node import alone.
    write(`api/${name}.js`, await bundle(`api/${name}.js`, { external: ["node:*"], plugins: [packs] }));
    cpSync(wasmFile(bin), join(site, "api", basename(wasmFile(bin))));
    if (bin === "lists" && existsSync(join(WEB, "lists-worker.js"))) {
      write("lists-worker.js", await bundle("lists-worker.js", { minify, define: { LISTS_DIGEST: JSON.stringify(listsDigest) } }));
    }
  }
  for (const name of readdirSync(join(WEB, "api")).filter((name) => name.endsWith(".d.ts"))) {
    cpSync(join(WEB, "api", name), join(site, "api", name));
  }
  if (!existsSync(wasmFile("app"))) return;

  const wasm = writeAsset("app", "wasm", readFileSync(wasmFile("app")));
  const [firstStyle, screensStyle] = [await stylesheet(STYLE), await stylesheet(join(STYLE, "screens"))];
  const isSplit = laterFiles().length > 0;
  const later = laterFiles().map((file) => {
    const name = basename(file, ".wasm");
    return [name, writeAsset(name, "wasm", readFileSync(file))];
  });
  const style = writeAsset("app", "css", isSplit ? firstStyle : firstStyle + screensStyle);
  const constants = {
    WASM_PATH: wasm,
    STYLE_PATH: style,
    ...(isSplit && { SCREENS_STYLE_PATH: writeAsset("screens", "css", screensStyle) }),
    OFFLINE_PATH: writeAsset("offline", "js", await bundle("offline.js", { minify, target: LOADER_TARGET })),
    WORKS_OFFLINE: offline,
    LANGUAGES: Object.fromEntries(
      languages.map(({ tag, app, sentences: { LOADING, UNSUPPORTED, FAILED } }) => [
        tag,
        { pack: writeAsset(`words-${tag}`, "json", JSON.stringify(app)), sentences: { LOADING, UNSUPPORTED, FAILED } },
      ]),
    ),
  };
  /** @param {string} toRoot The way from the script to the root of the site. */
  const options = (toRoot) => {
    const LATER_PATHS = Object.fromEntries(later.map(([name, path]) => [name, toRoot + path]));
    const values = Object.entries({ ...constants, LATER_PATHS }).map(([name, value]) => [name, JSON.stringify(value)]);
    return { minify, target: LOADER_TARGET, define: Object.fromEntries(values) };
  };
  const loader = writeAsset("app", "js", await bundle("main.js", options("../")));
  // Chromium asks for the icon again at each change of address, and so at each keystroke. An SVG would be laid out each time.
  const icon = `data:image/png;base64,${readFileSync(join(WEB, "icons/icon-32.png"), "base64")}`;
  const links = { "assets/app.wasm": wasm, "assets/app.css": style, "assets/app.js": loader, "icons/icon-32.png": icon };
  const linked = Object.entries(links).reduce((html, [from, to]) => html.replace(from, to), withSentences(page, languages));
  write("index.html", await withInlineScript(linked.replace(/data-lists(="")?/, `data-lists="${listsDigest}"`)));
  write("frame.html", withSentences(readFileSync(join(WEB, "frame.html"), "utf8"), languages));
  write("embed.js", await bundle("embed.js", options("./")));
  write("frame.js", await bundle("frame.js", { minify, external: ["./embed.js"] }));
  write("frame-host.js", await bundle("frame-host.js", { minify, format: "iife" }));
  for (const path of COPIED) cpSync(join(WEB, path), join(site, path), { recursive: true });
  for (const path of ["LICENSE", "NOTICE"]) cpSync(join(ROOT, path), join(site, `${path}.txt`));
}
