// The selection core with no UI. shaftwise.d.ts documents it.
import { loader } from "./load.js";
import { PACKS } from "./packs.js";
import * as core from "./shaftwise-core.js";

const bindings = { default: core.default, initSync: core.initSync, languagesIn: core.languagesIn };
const wasm = loader(bindings, new URL("./shaftwise-core_bg.wasm", import.meta.url), { packs: PACKS, add: core.addLanguage });

/** @type {typeof import("./shaftwise.js").init} */
export const init = wasm.init;

/** @type {typeof import("./shaftwise.js").select} */
export const select = (duty, options) => {
  wasm.assertReady();
  return core.select(duty, options);
};

/** @type {typeof import("./shaftwise.js").catalog} */
export const catalog = () => {
  wasm.assertReady();
  return core.catalog();
};

/** @type {typeof import("./shaftwise.js").parseDuty} */
export const parseDuty = (text, options) => {
  wasm.assertReady();
  return core.parseDuty(text, options);
};

/** @type {typeof import("./shaftwise.js").parseQuantity} */
export const parseQuantity = (text, dimension, locale) => {
  wasm.assertReady();
  return core.parseQuantity(text, dimension, locale);
};
