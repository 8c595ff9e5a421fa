// Carries messages between the list page and the wasm that holds its list. src/list_messages.rs describes them.
//
// The page sends a request, with a file beside it if it opens one, and cancels by ending the worker.
import instantiate, { ListWorker as Holder } from "./api/lists-core.js";

// A page that was opened before a release would misread this module's replies, or show its picks beside older ones.
const IS_FOR_THIS_PAGE = new URLSearchParams(location.search).get("module") === LISTS_DIGEST;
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

async function start() {
  // The query keeps a host's cache from answering with the module of an earlier release.
  await instantiate({ module_or_path: await fetch(`api/lists-core_bg.wasm${location.search}`, { integrity: LISTS_DIGEST }) });
  return new Holder((/** @type {unknown} */ reply) => postMessage(reply));
}

/** @type {(request: unknown, file?: File) => Promise<void>} */
async function take(request, file) {
  if (!IS_FOR_THIS_PAGE) return postMessage("outdated");
  worker ??= await start();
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
