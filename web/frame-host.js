// Optional, for a page that holds frame.html in an iframe: fits the iframe to its content, tells it the page's
// language and fires its events on it.
import { EVENTS } from "./attributes.js";

const script = /** @type {HTMLScriptElement} */ (document.currentScript);
const framePage = new URL("frame.html", script.src);
const ourFrames = () => [...document.querySelectorAll("iframe")].filter((frame) => frame.src.startsWith(framePage.href));

/** @param {HTMLIFrameElement} frame */
function tellLanguage(frame) {
  frame.contentWindow?.postMessage({ type: "shaftwise-language", lang: frame.closest("[lang]")?.getAttribute("lang") || undefined }, "*");
}

addEventListener("message", ({ source, origin, data }) => {
  // A sandboxed iframe has the origin "null".
  const frame = [framePage.origin, "null"].includes(origin) && ourFrames().find((frame) => frame.contentWindow === source);
  if (!frame) return;
  if (data?.type === "shaftwise-height") {
    frame.style.boxSizing = "content-box";
    frame.style.height = `${Number(data.detail.height)}px`;
    // A height is the first sign that the frame listens.
    tellLanguage(frame);
  } else if (EVENTS.includes(data?.type)) {
    frame.dispatchEvent(new CustomEvent(data.type, { detail: data.detail, bubbles: true }));
  }
});

// Frames that loaded before this script have already reported, to nobody.
for (const frame of ourFrames()) frame.contentWindow?.postMessage({ type: "shaftwise-measure" }, "*");
