// Loads a wasm module in a browser, a worker or Node.

/**
 * What wasm-bindgen's initialiser needs for the module at `url`. Node cannot fetch a file, so it is read instead.
 * @param {URL} url
 * @returns {Promise<URL | BufferSource>}
 */
export async function wasmSource(url) {
  if (url.protocol !== "file:" || !globalThis.process?.versions?.node) return url;
  // Named through a variable so that bundlers for the browser do not try to include it.
  const fileSystem = "node:fs/promises";
  const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ fileSystem);
  return readFile(url);
}

/**
 * Makes a module's `init`, which loads it once however often it is called and may be retried after a failure,
 * and `assertReady`, which its functions call first.
 * @param {(options: { module_or_path: URL | BufferSource }) => Promise<unknown>} instantiate
 * @param {URL} url
 */
export function loader(instantiate, url) {
  /** @type {Promise<void> | undefined} */
  let loading;
  let ready = false;

  async function load() {
    try {
      await instantiate({ module_or_path: await wasmSource(url) });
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
