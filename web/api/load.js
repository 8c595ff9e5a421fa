// Loads a wasm module in a browser, a worker or Node.

/**
 * @typedef {object} Bindings What wasm-bindgen wrote for a module.
 * @property {(options: { module_or_path: URL }) => Promise<unknown>} default
 * @property {(options: { module: WebAssembly.Module }) => unknown} initSync
 * @property {(options: unknown) => string[]} languagesIn
 */

/**
 * Node cannot fetch a file, so there it is read instead. Anywhere else, this gives nothing.
 * @param {URL} url
 * @returns {Promise<Uint8Array<ArrayBuffer> | undefined>}
 */
async function readInNode(url) {
  if (url.protocol !== "file:" || !globalThis.process?.versions?.node) return undefined;
  // Named through a variable so that bundlers for the browser do not try to include it.
  const fileSystem = "node:fs/promises";
  const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ fileSystem);
  return readFile(url);
}

/**
 * @param {Bindings} bindings
 * @param {URL} url
 */
async function instantiate(bindings, url) {
  const bytes = await readInNode(url);
  return bytes ? bindings.initSync({ module: await WebAssembly.compile(bytes) }) : bindings.default({ module_or_path: url });
}

/** @param {URL} url */
async function readJson(url) {
  const bytes = await readInNode(url);
  const response = bytes ? new Response(bytes) : await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

/**
 * Makes a module's `init`, which loads each file once however often it is called and may be retried after a failure,
 * and `assertReady`, which its functions call first.
 * @param {Bindings} bindings
 * @param {URL} url
 * @param {{ packs: Record<string, URL>, add: (tag: string, texts: string[]) => void }} [languages] Those that the wasm lacks.
 */
export function loader(bindings, url, languages) {
  /** @type {Map<URL, Promise<void>>} */
  const started = new Map();
  let ready = false;

  /** @type {(file: URL, load: () => Promise<void>) => Promise<void>} */
  const once = (file, load) => {
    const loading =
      started.get(file) ??
      load().catch((cause) => {
        started.delete(file);
        throw new Error(`Shaftwise could not load ${file}: ${cause}`, { cause });
      });
    started.set(file, loading);
    return loading;
  };

  /** @param {string} tag */
  function addLanguage(tag) {
    const pack = languages?.packs[tag];
    return pack && once(pack, async () => languages.add(tag, await readJson(pack)));
  }

  return {
    /** @param {unknown} [options] */
    init(options) {
      const wasm = once(url, async () => {
        await instantiate(bindings, url);
        ready = true;
      });
      return options ? wasm.then(async () => void (await Promise.all(bindings.languagesIn(options).map(addLanguage)))) : wasm;
    },
    assertReady() {
      if (!ready) throw new Error("Shaftwise is not loaded yet: call `await init()` first.");
    },
  };
}
