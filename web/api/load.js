// Loads a wasm module in a browser, a worker or Node.

/**
 * @typedef {object} Bindings What wasm-bindgen wrote for a module.
 * @property {(options: { module_or_path: URL }) => Promise<unknown>} default
 * @property {(options: { module: WebAssembly.Module }) => unknown} initSync
 */

/**
 * Node cannot fetch a file, so there it is read instead.
 * @param {Bindings} bindings
 * @param {URL} url
 */
async function instantiate(bindings, url) {
  if (url.protocol !== "file:" || !globalThis.process?.versions?.node) return bindings.default({ module_or_path: url });
  // Named through a variable so that bundlers for the browser do not try to include it.
  const fileSystem = "node:fs/promises";
  const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ fileSystem);
  return bindings.initSync({ module: await WebAssembly.compile(await readFile(url)) });
}

/**
 * Makes a module's `init`, which loads it once however often it is called and may be retried after a failure,
 * and `assertReady`, which its functions call first.
 * @param {Bindings} bindings
 * @param {URL} url
 */
export function loader(bindings, url) {
  /** @type {Promise<void> | undefined} */
  let loading;
  let ready = false;

  async function load() {
    try {
      await instantiate(bindings, url);
      ready = true;
    } catch (cause) {
      loading = undefined;
      throw new Error(`Shaftwise could not load ${url}: ${cause}`, { cause });
    }
  }

  return {
    init: () => (loading ??= load()),
    assertReady() {
      if (!ready) throw new Error("Shaftwise is not loaded yet: call `await init()` first.");
    },
  };
}
