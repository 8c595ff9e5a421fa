// Starts the app in index.html.
import * as app from "./app.js";
import { languageLoader, languageOf } from "./languages.js";
import { failureSentence } from "./messages.js";
import { findRanges } from "./range.js";

/**
 * A browser's first layout of each font and control is slow. This gets it done, unseen, while the wasm downloads.
 * @param {Element} waiting Out of the page once the app has started, and then this costs nothing.
 */
function layOutSpecimen(waiting) {
  const specimen = /** @type {HTMLTemplateElement} */ (document.getElementById("specimen")).content.children[0];
  waiting.appendChild(specimen).getBoundingClientRect();
  specimen.remove();
}

/** The language that the app will start in, so that its words need not wait for the wasm: the link's, the one chosen, or the browser's. */
function firstLanguage() {
  const named = (/** @type {string | null | undefined} */ query) => languageOf(new URLSearchParams(query ?? "").get("lang"));
  const chosen = () => {
    try {
      return named(localStorage.getItem("shaftwise.preferences"));
    } catch {
      return undefined;
    }
  };
  return named(location.hash.split("?")[1]) ?? chosen() ?? navigator.language;
}

/** The first answer does without this script, so it comes after. */
async function keepOffline() {
  /** @type {typeof import("./offline.js")} */
  const offline = await import(new URL(OFFLINE_PATH, document.baseURI).href);
  await offline.keepOffline(app.reportRelease);
}

/** @param {HTMLElement} container */
async function start(container) {
  const waiting = container.querySelector("main");
  if (waiting) requestAnimationFrame(() => setTimeout(layOutSpecimen, 0, waiting));
  const load = languageLoader(document.baseURI);
  const takeRanges = findRanges(app);
  let language = firstLanguage();
  try {
    await load(language);
    await takeRanges();
    // The address may have changed meanwhile.
    await load((language = firstLanguage()));
  } catch (error) {
    // Not `replaceChildren`, which the browsers that need this sentence may lack.
    waiting?.querySelectorAll("p").forEach((line) => line.remove());
    waiting?.append(failureSentence(language));
    console.warn(error);
    return;
  }
  app.startApp(container);
  // Private windows and plain-HTTP hosts refuse service workers; the app still works online.
  if (WORKS_OFFLINE) keepOffline().catch((error) => console.warn("Shaftwise will not work offline:", error));
}

start(/** @type {HTMLElement} */ (document.getElementById("app")));
