// Turns the crate's binaries into wasm modules and their JavaScript bindings.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fingerprint, ROOT } from "./files.js";
import { numberImports } from "./imports.js";
import { LOADER_CHANGES, SCREENS, splitApp } from "./split.js";

/** Laid out like web/, whose files import the bindings as if they were neighbours. */
export const BINDINGS = join(ROOT, "build/bindings");
export const SCREENS_FILE = join(BINDINGS, SCREENS);

// -Oz counts raw bytes. Repeats cost next to nothing once compressed, and like functions compress best side by side.
const FOR_BROTLI = [
  // Leptos's server functions export classes for streams, which nothing here calls.
  "--remove-exports=*intounderlying*",
  "--skip-pass=memory-packing",
  "--skip-pass=merge-similar-functions",
  "--always-inline-max-function-size=8",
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

export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
export const TRIPLE = "wasm32-unknown-unknown";
export const WASM_OPT = join(ROOT, "node_modules/.bin/wasm-opt");
// What rustc emits by default. A stripped module no longer lists them itself.
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "mutable-globals", "reference-types", "multivalue"];

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args) {
  execFileSync(program, args, { cwd: ROOT, stdio: "inherit" });
}

/**
 * The folder that `produce` fills from `input`; it runs again only when the input or the arguments change.
 * @param {string} step
 * @param {string} input
 * @param {string[]} args
 * @param {(folder: string) => void} produce
 */
function cached(step, input, args, produce) {
  const folder = join(TARGET, "site-cache", step);
  const stamp = `${folder}.stamp`;
  const key = [fingerprint(readFileSync(input)), ...args].join(" ");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === key) return folder;
  rmSync(stamp, { force: true });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  console.log(step);
  produce(folder);
  writeFileSync(stamp, key);
  return folder;
}

/** @param {string} bin */
export function wasmFile(bin) {
  return join(BINDINGS, MODULES[bin].folder, `${MODULES[bin].name}_bg.wasm`);
}

/** @type {(bin: string, release: boolean) => string} */
const profileOf = (bin, release) => (release ? MODULES[bin].releaseProfile : "dev");

/**
 * @param {string} bin
 * @param {boolean} release
 */
export function compile(bin, release) {
  // The lists' crates are optimised for speed. Linking them for size keeps that speed, and saves a tenth of the module.
  const linking = release && bin === "lists" ? ["--", "-C", "opt-level=s"] : [];
  run("cargo", ["rustc", "--target", TRIPLE, "--profile", profileOf(bin, release), "--bin", bin, "--features", bin, ...linking]);
}

/**
 * Puts a compiled module and its JavaScript in BINDINGS.
 * @param {string} bin
 * @param {boolean} release
 */
export function bind(bin, release) {
  const [{ folder, name }, profile] = [MODULES[bin], profileOf(bin, release)];
  const input = join(TARGET, TRIPLE, release ? profile : "debug", `${bin}.wasm`);
  // The app's second module imports the memory, the table and the stack pointer of the first.
  const args = ["--target", "web", "--no-demangle", "--out-name", name, ...(bin === "app" ? ["--keep-lld-exports"] : [])];
  const output = cached(`wasm-bindgen-${bin}-${profile}`, input, [...args, ...LOADER_CHANGES.flat()], (into) => {
    run("wasm-bindgen", [...args, "--out-dir", into, bin === "app" ? splitApp(input, into) : input]);
    if (bin === "app") numberImports(into, name);
  });
  cpSync(output, join(BINDINGS, folder), { recursive: true });
}

/** @param {string} bin */
export function wasmOptArguments(bin) {
  return [...MODULES[bin].optimisation, "--strip-debug", "--strip-producers", ...FEATURES.map((name) => `--enable-${name}`)];
}

/** @param {string} bin */
export function optimise(bin) {
  const args = wasmOptArguments(bin);
  for (const input of bin === "app" ? [wasmFile(bin), SCREENS_FILE] : [wasmFile(bin)]) {
    const output = cached(`wasm-opt-${basename(input, ".wasm")}`, input, args, (into) => {
      run(WASM_OPT, [...args, input, "-o", join(into, "optimised.wasm")]);
    });
    cpSync(join(output, "optimised.wasm"), input);
  }
}
