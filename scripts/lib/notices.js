// The licence notices of the crates that are compiled into the wasm modules.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cached } from "./cache.js";
import { filesIn, fingerprint, ROOT } from "./files.js";

export const NOTICES_FILE = "THIRD-PARTY.txt";
const LICENCE_FILE = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;
const RULE = "=".repeat(100);

/**
 * @typedef {object} Crate As `cargo metadata` describes it.
 * @property {string} id
 * @property {string} name
 * @property {string} version
 * @property {string | null} license
 * @property {string[]} authors
 * @property {string | null} repository
 * @property {string} manifest_path
 * @property {{ kind: string[] }[]} targets
 */

/** @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} Node */

/** Macros, build scripts and tests leave none of their crates in a module. */
function compiledCrates() {
  const args = ["metadata", "--format-version=1", "--locked", "--all-features", "--filter-platform=wasm32-unknown-unknown"];
  /** @type {{ packages: Crate[], resolve: { root: string, nodes: Node[] } }} */
  const { packages, resolve } = JSON.parse(execFileSync("cargo", args, { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 26 }));
  const macros = packages.filter(({ targets }) => targets.some(({ kind }) => kind.includes("proc-macro"))).map(({ id }) => id);
  const reached = new Set([resolve.root]);
  for (const id of reached) {
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? []) {
      if (dep_kinds.some(({ kind }) => kind === null) && !macros.includes(pkg)) reached.add(pkg);
    }
  }
  return packages.filter(({ id }) => reached.has(id) && id !== resolve.root);
}

/**
 * The MIT licence, for those who grant it by name alone.
 * @param {string} holders
 */
function mitLicence(holders) {
  return readFileSync(join(ROOT, "LICENSE"), "utf8").replace(/^Copyright.*$/m, () => `Copyright (c) ${holders}`);
}

/** @param {Crate} crate */
function licenceTexts({ name, license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const entries = readdirSync(folder).filter((entry) => LICENCE_FILE.test(entry)).sort().map((entry) => join(folder, entry));
  const files = entries.flatMap((path) => (statSync(path).isFile() ? path : filesIn(path).map((inner) => join(path, inner))));
  if (files.length > 0) return files.map((path) => readFileSync(path, "utf8"));
  if (!/\bMIT\b/.test(license ?? "") || /\bAND\b/.test(license ?? "")) throw new Error(`The crate ${name} (${license}) has no licence file to ship.`);
  return [mitLicence(authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ") || `The authors of ${name}`)];
}

function notices() {
  const works = compiledCrates().map((crate) => ({
    title: `${crate.name} ${crate.version} (${crate.license ?? "see below"}) ${crate.repository ?? ""}`.trim(),
    texts: licenceTexts(crate),
  }));
  works.push({ title: "The Rust standard library (MIT OR Apache-2.0)", texts: [mitLicence("The Rust Project Contributors")] });
  /** @type {Map<string, { text: string, titles: Set<string> }>} Many crates share a text, but for its line breaks. */
  const licences = new Map();
  for (const { title, texts } of works) {
    for (const text of texts) {
      const key = text.replace(/\s+/g, " ").trim();
      const licence = licences.get(key) ?? { text: text.replaceAll("\r", "").trimEnd(), titles: new Set() };
      licences.set(key, licence).get(key)?.titles.add(title);
    }
  }
  const sections = [...licences.values()].map(({ text, titles }) => [RULE, ...titles, RULE, "", text, ""].join("\n"));
  // The byte order mark names the encoding on hosts that do not.
  return ["\ufeffShaftwise's WebAssembly modules contain these libraries. Each licence follows the libraries that it covers.\n", ...sections].join("\n");
}

/** The path of the notices, which are gathered again when the crates change. */
export function thirdPartyNotices() {
  const recipe = [import.meta.url, new URL("../../Cargo.toml", import.meta.url)].map((file) => fingerprint(readFileSync(new URL(file))));
  const folder = cached("notices", join(ROOT, "Cargo.lock"), recipe, (into) => writeFileSync(join(into, NOTICES_FILE), notices()));
  return join(folder, NOTICES_FILE);
}
