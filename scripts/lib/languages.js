// The site's share of locales/, as build.rs has checked and ordered it.
import { readFileSync } from "node:fs";
import { LANGUAGES_FILE } from "./wasm.js";

/**
 * @typedef {object} Language
 * @property {string} tag
 * @property {Record<string, string>} sentences Those shown before the wasm runs.
 * @property {string[]} app The texts of the app and the element.
 * @property {string[] | null} api The texts of the API, unless its wasm holds them.
 */

/** @returns {Language[]} */
export function compiledLanguages() {
  return JSON.parse(readFileSync(LANGUAGES_FILE, "utf8"));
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
