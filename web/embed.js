// Defines <shaftwise-selector>. Rust draws it and fires its events; this file decides when it is loaded and mounted.
import * as app from "./app.js";
import { ATTRIBUTES } from "./attributes.js";
import { languageLoader } from "./languages.js";
import { failureSentence, sentence } from "./messages.js";
import { atMost, downloadRange, hand } from "./range.js";

const NEAR_VIEWPORT = "400px";

/** One download serves every element on the page. */
const load = languageLoader(import.meta.url);

/** @param {ShadowRoot} root */
function loadStyle(root) {
  const link = root.querySelector("link") ?? document.createElement("link");
  if (link.sheet) return Promise.resolve();
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => {
      link.remove();
      reject(new Error(`${link.href} did not load`));
    };
    if (link.parentNode) return;
    link.rel = "stylesheet";
    link.href = new URL(STYLE_PATH, import.meta.url).href;
    root.prepend(link);
  });
}

// A server that renders pages may import this too, and has no elements.
class ShaftwiseSelector extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes = ATTRIBUTES;

  #root = this.attachShadow({ mode: "open" });
  #container = document.createElement("div");
  /** @type {app.Selector | undefined} */
  #selector;
  /** @type {string | undefined} What the visitor had typed when the element left the page. */
  #typed;
  /** @type {Promise<import("./range.js").Download> | undefined} The file that `range` names, once it is asked for. */
  #range;
  #observer = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) this.#mount();
    },
    { rootMargin: NEAR_VIEWPORT },
  );

  constructor() {
    super();
    this.#root.append(this.#container);
  }

  connectedCallback() {
    if (this.#selector) return;
    this.#container.replaceChildren(sentence("LOADING", this.#language()));
    this.#observer.observe(this);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    // An element that is only being moved is back by then, and keeps its form untouched.
    queueMicrotask(() => {
      if (this.isConnected || !this.#selector) return;
      this.#typed = this.#selector.typed();
      this.#selector.free();
      this.#selector = undefined;
    });
  }

  /**
   * @param {string} name
   * @param {string | null} previous
   * @param {string | null} value
   */
  attributeChangedCallback(name, previous, value) {
    if (name === "duty" || (name === "kind" && value !== previous)) {
      this.#typed = undefined;
    } else if (value === previous) {
      return;
    }
    if (name === "range") {
      this.#range = undefined;
      if (this.#selector) this.#takeRange();
    }
    if (name !== "lang") this.#selector?.setAttribute(name, this.#setting(name));
    else if (this.#selector) this.#switchLanguage();
  }

  /** Words that cannot be downloaded leave the element in the language it has. */
  async #switchLanguage() {
    const language = this.#language();
    try {
      await load(language);
      if (language === this.#language()) this.#selector?.setAttribute("lang", language);
    } catch (error) {
      console.warn(error);
    }
  }

  #downloadRange() {
    const address = this.getAttribute("range")?.trim();
    return (this.#range ??= address ? downloadRange(address) : Promise.resolve({}));
  }

  async #takeRange() {
    const asked = this.#downloadRange();
    const download = await asked;
    const selector = this.#selector;
    if (asked === this.#range && selector) await hand((...rest) => selector.takeRange(...rest), download);
  }

  #language() {
    return this.closest("[lang]")?.getAttribute("lang") ?? navigator.language;
  }

  /** @param {string} name */
  #setting(name) {
    if (name === "lang") return this.#language();
    return this.getAttribute(name) ?? undefined;
  }

  async #mount() {
    this.#observer.disconnect();
    const range = this.#downloadRange();
    try {
      await Promise.all([load(this.#language()), loadStyle(this.#root)]);
      await atMost(range);
      // The language may change while its words are on their way.
      for (let loaded; loaded !== this.#language(); ) {
        loaded = this.#language();
        await Promise.all([load(loaded), loadStyle(this.#root)]);
      }
    } catch (error) {
      if (!this.#selector) this.#container.replaceChildren(failureSentence(this.#language()));
      console.warn(error);
      return;
    }
    if (!this.isConnected || this.#selector) return;
    this.#container.replaceChildren();
    this.#selector = new app.Selector(this, this.#container);
    this.#selector.setAttribute("site", new URL("index.html", import.meta.url).href);
    for (const name of ATTRIBUTES) {
      const value = this.#setting(name);
      if (value !== undefined) this.#selector?.setAttribute(name, value);
    }
    if (this.#typed) this.#selector.resume(this.#typed);
    if (!this.getAttribute("range")) return;
    // Or the visitor would first see the series that the range leaves out.
    this.#container.style.visibility = "hidden";
    await atMost(this.#takeRange(), 1000);
    this.#container.style.visibility = "";
  }
}

// A page assembled from several snippets may load this script under more than one address.
if (globalThis.customElements && !customElements.get("shaftwise-selector")) customElements.define("shaftwise-selector", ShaftwiseSelector);
