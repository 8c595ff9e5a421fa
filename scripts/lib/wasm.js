// Turns the crate's binaries into wasm modules and their JavaScript bindings.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { cached, VERSIONS } from "./cache.js";
import { ROOT } from "./files.js";
import { LOADER_CHANGES, splitApp } from "./split.js";

/** Laid out like web/, whose files import the bindings as if they were neighbours. */
export const BINDINGS = join(ROOT, "build/bindings");
export const LANGUAGES_FILE = join(BINDINGS, "languages.json");

// -Oz counts raw bytes. Repeats cost next to nothing once compressed, and like functions compress best side by side.
const FOR_BROTLI = [
  // Leptos's server functions export classes for streams, which nothing here calls.
  "--remove-exports=*intounderlying*",
  "--skip-pass=memory-packing",
  "--skip-pass=merge-similar-functions",
  "--always-inline-max-function-size=8",
  // Only a stack that has overflowed reaches the first kilobyte, so offsets may be folded into loads.
  "--low-memory-unused",
  // A second round finds what the first one's inlining exposed.
  "-Oz",
  "-Oz",
  "--reorder-functions-by-name",
];

/** @type {Record<string, { folder: string, name: string, releaseProfile: string, optimisation: string[] }>} */
export const MODULES = {
  app: { folder: ".", name: "app", releaseProfile: "release", optimisation: FOR_BROTLI },
  api: { folder: "api", name: "shaftwise-core", releaseProfile: "release", optimisation: ["-Oz"] },
  // Functions stay apart, for the reason that src/lists/mod.rs gives.
  lists: { folder: "api", name: "lists-core", releaseProfile: "release-lists", optimisation: ["-Os", "--one-caller-inline-max-function-size=20"] },
};

const TRIPLE = "wasm32-unknown-unknown";
const WASM_OPT = join(ROOT, "node_modules/.bin/wasm-opt");
// What rustc emits by default. A stripped module no longer lists them itself.
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "mutable-globals", "reference-types", "multivalue"];

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args) {
  execFileSync(program, args, { cwd: ROOT, stdio: "inherit" });
}

/** @param {string} bin */
export function wasmFile(bin) {
  return join(BINDINGS, MODULES[bin].folder, `${MODULES[bin].name}_bg.wasm`);
}

/** The app's modules after the first. There are none if it is unsplit. */
export function laterFiles() {
  const names = existsSync(BINDINGS) ? readdirSync(BINDINGS).filter((name) => name.endsWith(".wasm")) : [];
  return names.map((name) => join(BINDINGS, name)).filter((path) => path !== wasmFile("app"));
}

function removeLaterFiles() {
  for (const file of laterFiles()) rmSync(file);
}

/**
 * Compiles a module, and puts the languages that build.rs wrote for it in BINDINGS. Returns the path of its wasm.
 * @param {string} bin
 * @param {string} profile
 * @param {string} feature
 */
function compile(bin, profile, feature) {
  // The lists' crates are optimised for speed. Linking them for size keeps that speed, and saves a tenth of the module.
  const linking = profile === "release-lists" ? ["--", "-C", "opt-level=s"] : [];
  const args = ["--message-format=json-render-diagnostics", "--target", TRIPLE, "--profile", profile, "--bin", bin, "--features", feature];
  const output = execFileSync("cargo", ["rustc", ...args, ...linking], { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"], maxBuffer: 1 << 26 });
  const messages = String(output).trim().split("\n").map((line) => JSON.parse(line));
  const { executable, package_id } = messages.findLast((message) => message.executable);
  const { out_dir } = messages.find((message) => message.package_id === package_id && message.out_dir);
  cpSync(join(out_dir, "languages.json"), LANGUAGES_FILE);
  return String(executable);
}

/**
 * @param {string} bin
 * @param {string} profile
 * @param {string} input
 */
function bind(bin, profile, input) {
  const { folder, name } = MODULES[bin];
  const isSplit = bin === "app";
  // The app's later modules import the memory, the table and the stack pointer of the first.
  const args = ["--target", "web", "--no-demangle", "--out-name", name, ...(isSplit ? ["--keep-lld-exports"] : [])];
  const recipe = [VERSIONS.wasmBindgen(), ...args, ...(isSplit ? [VERSIONS.splitter(), ...LOADER_CHANGES.flat().map(String)] : [])];
  const output = cached(`wasm-bindgen-${bin}-${profile}`, input, recipe, (into) => {
    const first = isSplit ? splitApp(input, into) : input;
    run("wasm-bindgen", [...args, "--out-dir", into, first]);
    if (isSplit) rmSync(first);
  });
  if (isSplit) removeLaterFiles();
  cpSync(output, join(BINDINGS, folder), { recursive: true });
}

/** @param {string} bin */
function optimise(bin) {
  const args = [...MODULES[bin].optimisation, "--strip-debug", "--strip-producers", ...FEATURES.map((name) => `--enable-${name}`)];
  for (const input of bin === "app" ? [wasmFile(bin), ...laterFiles()] : [wasmFile(bin)]) {
    const output = cached(`wasm-opt-${basename(input, ".wasm")}`, input, [VERSIONS.wasmOpt(), ...args], (into) => {
      run(WASM_OPT, [...args, input, "-o", join(into, "optimised.wasm")]);
    });
    cpSync(join(output, "optimised.wasm"), input);
  }
}

/**
 * Puts a module and its JavaScript in BINDINGS; the app, in its parts.
 * @param {string} bin
 * @param {{ release: boolean }} options
 */
export function buildModule(bin, { release }) {
  if (!(bin in MODULES)) throw new Error(`There is no module "${bin}". Choose from: ${Object.keys(MODULES).join(", ")}.`);
  const profile = release ? MODULES[bin].releaseProfile : "dev";
  bind(bin, profile, compile(bin, profile, bin === "app" ? "split" : bin));
  if (release) optimise(bin);
}

/**
 * Puts the app in BINDINGS as Trunk has built it for development.
 * @param {string} staging
 */
export function adoptUnsplitApp(staging) {
  // Nothing is left to compile, but only cargo knows where the languages are.
  compile("app", "dev", "app");
  removeLaterFiles();
  cpSync(staging, BINDINGS, { recursive: true, filter: (path) => basename(path) !== "index.html" });
}
