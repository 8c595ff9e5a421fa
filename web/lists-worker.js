// Carries messages between the list page and the wasm that holds its list. src/list_messages.rs describes them.
//
// The page sends a request, with a file beside it if it opens one, and cancels by ending the worker.
import { init, ListWorker } from "./api/lists.js";

const Holder = /** @type {typeof import("./api/lists-core.js").ListWorker} */ (ListWorker);
// Between slices of the selection, the worker hears the page again.
const SLICE_MS = 60;
// Far past the limit, so the wasm needs only the size to refuse the file.
const MOST_BYTES_LOADED = 1 << 27;

/** @type {import("./api/lists-core.js").ListWorker} */
let worker;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let nextSlice;
let queue = Promise.resolve();

function runSlice() {
  clearTimeout(nextSlice);
  const end = performance.now() + SLICE_MS;
  while (worker.step()) {
    if (performance.now() < end) continue;
    worker.sendProgress();
    nextSlice = setTimeout(() => enqueue(runSlice));
    return;
  }
}

/** @type {(request: unknown, file?: File) => Promise<void>} */
async function take(request, file) {
  await init();
  worker ??= new Holder((/** @type {unknown} */ reply) => postMessage(reply));
  const bytes = file && file.size <= MOST_BYTES_LOADED ? new Uint8Array(await file.arrayBuffer()) : undefined;
  try {
    worker.take(request, bytes, file?.size ?? 0);
  } catch (error) {
    if (file && error instanceof WebAssembly.RuntimeError) return postMessage(Holder.damaged(request));
    throw error;
  }
  runSlice();
}

/** @param {() => void | Promise<void>} task */
function enqueue(task) {
  // The page takes anything that is not a reply for a failure, and words it.
  queue = queue.then(task).catch(() => postMessage(null));
}

addEventListener("message", ({ data: [request, file] }) => enqueue(() => take(request, file)));
