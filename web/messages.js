// The sentences shown while the wasm is not there to speak. They are the `page-` entries under locales/.
import { languageOf } from "./languages.js";

/**
 * @param {"LOADING" | "UNSUPPORTED" | "FAILED"} key
 * @param {string} language Any language tag.
 */
export function sentence(key, language) {
  const locale = languageOf(language) ?? "en";
  const paragraph = document.createElement("p");
  paragraph.lang = locale;
  paragraph.textContent = LANGUAGES[locale].sentences[key];
  paragraph.setAttribute("role", key === "LOADING" ? "status" : "alert");
  return paragraph;
}

/**
 * Says why the wasm did not start. Safari before 15.4 compiles it, but lacks the channel that the loader opens.
 * @param {string} language
 */
export function failureSentence(language) {
  return sentence(canRunWasm() && "BroadcastChannel" in globalThis ? "FAILED" : "UNSUPPORTED", language);
}

/**
 * Compiles a module whose one type takes an `externref`: of the features that the app's wasm uses, engines gained that last.
 * This also detects a content security policy that forbids wasm.
 */
function canRunWasm() {
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x6f, 0)));
  } catch {
    return false;
  }
}
