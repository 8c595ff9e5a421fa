// Equipment lists with no UI. lists.d.ts documents it.
import * as core from "./lists-core.js";
import { loader } from "./load.js";

const wasm = loader({ default: core.default, initSync: core.initSync, languagesIn: core.languagesIn }, new URL("./lists-core_bg.wasm", import.meta.url));
// Rows cross as JSON text; a few at a time keep that text small.
const BATCH = 250;
const LETTER_A = 65;

/** @type {typeof import("./lists.js").init} */
export const init = wasm.init;

// It is no part of the API, but a released import of it must still link.
export const ListWorker = core.ListWorker;

/**
 * The list behind the other functions.
 * @param {unknown} bytes
 * @param {unknown} options
 */
function openList(bytes, options) {
  wasm.assertReady();
  /** @type {Uint8Array | undefined} */
  let view;
  if (ArrayBuffer.isView(bytes)) view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  else if (bytes instanceof ArrayBuffer) view = new Uint8Array(bytes);
  try {
    return new core.OpenList(view, options);
  } catch (error) {
    throw error instanceof WebAssembly.RuntimeError ? core.damagedFile(options) : error;
  }
}

/**
 * @template T
 * @param {unknown} bytes
 * @param {unknown} options
 * @param {(list: core.OpenList) => T} use
 */
function withList(bytes, options, use) {
  const list = openList(bytes, options);
  try {
    return use(list);
  } finally {
    list.free();
  }
}

/**
 * Makes an object by series of a word with one letter for each. Rows repeat these words, and copying an object is quicker
 * than filling one.
 * @param {string[]} series
 * @param {string[][]} legend For each series, what `A`, `B` and so on stand for.
 */
function speller(series, legend) {
  /** @type {Record<string, string | null>} */
  const blank = Object.fromEntries(series.map((id) => [id, null]));
  /** @type {Map<string, typeof blank>} */
  const known = new Map();
  return (/** @type {string} */ word) => {
    let object = known.get(word);
    if (!object) {
      known.set(word, (object = { ...blank }));
      for (let at = 0; at < series.length; at++) {
        if (word[at] !== "-") object[series[at]] = legend[at][word.charCodeAt(at) - LETTER_A];
      }
    }
    return { ...object };
  };
}

/** @type {typeof import("./lists.js").selectList} */
export const selectList = (bytes, options) =>
  withList(bytes, options, (list) => {
    list.requireFields();
    const report = { rows: [], ...JSON.parse(list.report()) };
    const legend = JSON.parse(list.legend());
    const [picks, statuses] = [speller(report.series, legend.picks), speller(report.series, legend.statuses)];
    while (report.rows.length < list.size) {
      for (const row of JSON.parse(list.rows(report.rows.length, BATCH))) {
        row.picks = picks(row.picks);
        row.statuses = statuses(row.statuses);
        report.rows.push(row);
      }
    }
    return report;
  });

/** @type {typeof import("./lists.js").exportList} */
export const exportList = (bytes, type, options) =>
  withList(bytes, options, (list) => {
    list.requireFields();
    return list.export(type);
  });

/** @type {typeof import("./lists.js").listTemplate} */
export const listTemplate = (kind, type, options) => {
  wasm.assertReady();
  return core.listTemplate(kind, type, options);
};
