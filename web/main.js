// Starts the app in index.html.
import * as app from "./app.js";
import { failureSentence } from "./messages.js";
import { keepOffline } from "./offline.js";

/** @param {HTMLElement} container */
async function start(container) {
  try {
    await app.default({ module_or_path: new URL(WASM_PATH, document.baseURI) });
  } catch (error) {
    const language = new URLSearchParams(location.hash.split("?")[1]).get("lang") ?? navigator.language;
    container.querySelector("main")?.replaceChildren(failureSentence(language));
    console.warn(error);
    return;
  }
  app.startApp(container);
  // Private windows and plain-HTTP hosts refuse service workers; the app still works online.
  keepOffline(app.updateReady).catch((error) => console.warn("Shaftwise will not work offline:", error));
}

start(/** @type {HTMLElement} */ (document.getElementById("app")));
