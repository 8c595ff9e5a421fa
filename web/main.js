// Starts the app in index.html.
import * as app from "./app.js";
import { failureSentence } from "./messages.js";
import { keepOffline } from "./offline.js";

/**
 * A browser's first layout of each font and control is slow. This gets it done, unseen, while the wasm downloads.
 * @param {Element} waiting Out of the page once the app has started, and then this costs nothing.
 */
function layOutSpecimen(waiting) {
  const specimen = /** @type {HTMLTemplateElement} */ (document.getElementById("specimen")).content.children[0];
  waiting.appendChild(specimen).getBoundingClientRect();
  specimen.remove();
}

/** @param {HTMLElement} container */
async function start(container) {
  const waiting = container.querySelector("main");
  if (waiting) requestAnimationFrame(() => setTimeout(layOutSpecimen, 0, waiting));
  try {
    await app.default({ module_or_path: new URL(WASM_PATH, document.baseURI) });
  } catch (error) {
    const language = new URLSearchParams(location.hash.split("?")[1]).get("lang") ?? navigator.language;
    waiting?.replaceChildren(failureSentence(language));
    console.warn(error);
    return;
  }
  app.startApp(container);
  // Private windows and plain-HTTP hosts refuse service workers; the app still works online.
  keepOffline(app.updateReady).catch((error) => console.warn("Shaftwise will not work offline:", error));
}

start(/** @type {HTMLElement} */ (document.getElementById("app")));
