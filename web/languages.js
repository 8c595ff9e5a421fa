// Fetches the words of a language for the app and the element, whose wasm holds none.
import * as app from "./app.js";

/**
 * The language of this build that a tag names, such as `pt-BR` for `pt-PT`.
 * @param {string | null | undefined} tag
 */
export function languageOf(tag) {
  const subtag = (/** @type {string} */ it) => it.split(/[-_]/)[0].toLowerCase();
  return Object.keys(LANGUAGES).find((known) => subtag(known) === subtag(tag ?? ""));
}

/**
 * Makes a function that loads the wasm and a language side by side, each once. What failed is tried again by the next call.
 * @param {string} base The address of the site.
 */
export function languageLoader(base) {
  /** @type {Map<string, Promise<unknown>>} */
  const started = new Map();

  /** @type {(path: string, start: (url: URL) => Promise<unknown>) => Promise<unknown>} */
  const once = (path, start) => {
    const loading =
      started.get(path) ??
      start(new URL(path, base)).catch((error) => {
        started.delete(path);
        throw error;
      });
    started.set(path, loading);
    return loading;
  };

  /** @param {string} tag English stands in for a language that this build lacks. */
  function load(tag) {
    const language = languageOf(tag) ?? "en";
    return once(LANGUAGES[language].pack, async (url) => {
      const wasm = once(WASM_PATH, (module_or_path) => app.default({ module_or_path }).then(() => app.loadLanguagesWith(load)));
      const [texts] = await Promise.all([fetchJson(url), wasm]);
      app.addLanguage(language, texts);
    });
  }
  return load;
}

/** @param {URL} url */
async function fetchJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}
