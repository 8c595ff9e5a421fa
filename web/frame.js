// The inside of frame.html: one element, set up from the query, that reports its height and events to the parent page.
import "./embed.js";
import { ATTRIBUTES, EVENTS } from "./attributes.js";

const query = new URLSearchParams(location.search);
const selector = document.createElement("shaftwise-selector");
for (const name of ATTRIBUTES) {
  const value = query.get(name);
  if (value !== null) selector.setAttribute(name, value);
}
for (const [name, value] of query) {
  if (name.startsWith("--shaftwise-")) selector.style.setProperty(name, value);
}
document.documentElement.lang = query.get("lang") ?? navigator.language;
document.body.style.margin = "0";
document.body.style.display = "flow-root";
document.body.replaceChildren(selector);

// Any site may frame the selector, and what a visitor types there is meant for that site.
/** @type {(type: string, detail: unknown) => void} */
const report = (type, detail) => parent.postMessage({ type, detail }, "*");
const reportHeight = () => report("shaftwise-height", { height: Math.ceil(document.body.getBoundingClientRect().height) });

new ResizeObserver(reportHeight).observe(document.body);
addEventListener("message", (event) => {
  if (event.source !== parent) return;
  const { type, lang } = event.data ?? {};
  if (type === "shaftwise-measure") reportHeight();
  if (type === "shaftwise-language" && typeof lang === "string" && !query.has("lang")) {
    document.documentElement.lang = lang;
    selector.setAttribute("lang", lang);
  }
});
for (const type of EVENTS) selector.addEventListener(type, (event) => report(type, /** @type {CustomEvent} */ (event).detail));
