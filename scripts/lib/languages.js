// The site's share of locales/, as build.rs has checked and ordered it.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { TARGET, TRIPLE } from "./wasm.js";

/**
 * @typedef {object} Language
 * @property {string} tag
 * @property {Record<string, string>} sentences Those shown before the wasm runs.
 * @property {string[]} app The texts of the app and the element.
 * @property {string[] | null} api The texts of the API, unless its wasm holds them.
 */

/** @param {string} folder */
const inside = (folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []);

/**
 * The build of every module writes the same file, so the newest is the current one. Trunk does not say where its own is.
 * @returns {Language[]}
 */
export function compiledLanguages() {
  const outputs = inside(join(TARGET, TRIPLE)).flatMap((profile) => inside(join(profile, "build")));
  const files = outputs.map((folder) => join(folder, "out/languages.json")).filter(existsSync);
  const [newest] = files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  if (!newest) throw new Error("No module has been compiled, so there are no languages to publish.");
  return JSON.parse(readFileSync(newest, "utf8"));
}

/**
 * Replaces each `<p data-sentence="NAME"></p>` of a page with that sentence in every language.
 * @param {string} html
 * @param {Language[]} languages
 */
export function withSentences(html, languages) {
  const escaped = (/** @type {string} */ text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return html.replace(/<p data-sentence="(\w+)"><\/p>/g, (_, name) =>
    languages.map(({ tag, sentences }) => `<p lang="${tag}">${escaped(sentences[name])}</p>`).join(""),
  );
}
