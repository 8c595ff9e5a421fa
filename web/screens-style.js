// The style sheet of the screens, whose loader waits for it.
import { STALL_MS } from "./download.js";

/** @type {Promise<unknown> | undefined} */
let loading;

/** After a failure, the next call tries again. */
export function loadScreensStyle() {
  return (loading ??= new Promise((resolve, reject) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: SCREENS_STYLE_PATH });
    const fail = () => {
      clearTimeout(timer);
      link.onerror = null;
      link.remove();
      loading = undefined;
      reject(new Error(`${link.href} could not be loaded.`));
    };
    // It shares the connection with the modules, and shows no progress of its own.
    const timer = setTimeout(fail, 4 * STALL_MS);
    link.onload = () => resolve(clearTimeout(timer));
    link.onerror = fail;
    document.head.append(link);
  }));
}
