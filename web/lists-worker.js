// Holds the open list for the page, and carries its requests to the wasm. The page cancels by ending the worker.
//
// Each message, either way, is a name followed by its arguments. src/ui/lists/store.rs is the other end.
import { exampleList, init, listTemplate, openList } from "./api/lists.js";

/** @typedef {import("./api/lists.js").FileType} FileType */

// Between slices of the selection, the worker hears the page again.
const SLICE_MS = 60;
const STEP_ROWS = 50;
const WINDOW_ROWS = 60;
// Far past the limit, so the wasm needs only the size to refuse the file.
const MOST_BYTES_LOADED = 1 << 27;

/** @type {import("./api/lists-core.js").OpenList} */
let list;
/** @type {import("./api/lists.js").Wording} */
let wording = {};
let fileName = "";
let firstRow = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let nextSlice;
let queue = Promise.resolve();

/** @type {(name: string, payload: unknown) => void} */
const send = (name, payload) => postMessage([name, payload]);

/** @type {(bytes: Uint8Array, name: string, type: FileType) => void} */
const sendFile = (bytes, name, type) => send("file", { name: `${name}.${type}`, bytes });

function sendResults() {
  clearTimeout(nextSlice);
  const end = performance.now() + SLICE_MS;
  let done;
  do done = list.advance(STEP_ROWS);
  while (done < list.size && performance.now() < end);
  if (done < list.size) {
    send("progress", done / list.size);
    nextSlice = setTimeout(() => enqueue(sendResults));
  } else {
    send("results", { ...JSON.parse(list.results()), window: currentWindow() });
  }
}

function sendAll() {
  send("setup", JSON.parse(list.setup()));
  sendResults();
}

function currentWindow() {
  return { first: firstRow, rows: JSON.parse(list.window(firstRow, WINDOW_ROWS)) };
}

/** @type {Record<string, (...args: any[]) => void | Promise<void>>} */
const requests = {
  /** @type {(locale: string, units: "metric" | "us") => void} */
  wording(locale, units) {
    wording = { locale, units };
    if (list?.reword(wording)) sendAll();
  },

  /** @param {File | string} [source] A file, pasted text, or nothing for the example. */
  async open(source) {
    const file = new Blob([source ?? exampleList(wording)]);
    fileName = source instanceof File ? source.name.replace(/\.\w+$/, "-") : "";
    const bytes = file.size > MOST_BYTES_LOADED ? undefined : await file.arrayBuffer();
    list = /** @type {typeof list} */ (openList(bytes, wording, file.size));
    sendAll();
  },

  /** @type {(name: string, value: string) => void} */
  answer(name, value) {
    firstRow = 0;
    if (list.answer(name, value)) sendAll();
    else sendResults();
  },

  /** @param {number} first */
  window(first) {
    firstRow = first;
    send("window", currentWindow());
  },

  /** @param {FileType} type */
  export(type) {
    sendFile(list.export(type), `${fileName}shaftwise`, type);
  },

  /** @type {(kind: import("./api/lists.js").ListKind, type: FileType) => void} */
  template(kind, type) {
    sendFile(listTemplate(kind, type, wording), `shaftwise-${kind}`, type);
  },
};

/** @param {() => void | Promise<void>} task */
function enqueue(task) {
  // Only bad input has a message for the user; the page words any other failure.
  queue = queue.then(() => init()).then(task).catch((error) => send("failed", error.problems ? error.message : ""));
}

addEventListener("message", ({ data: [name, ...args] }) => enqueue(() => requests[name](...args)));
