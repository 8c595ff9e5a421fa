// Fetches and stores the text of a range. src/ui/ranges.rs reads it, and words what goes wrong.

/**
 * @typedef {object} Download
 * @property {string} [text]
 * @property {"missing" | "withheld" | "failed" | "unreachable" | "too-large"} [fault] For a file that is not there, some
 * hosts answer 403 or a page: that is `withheld`, since a lapsed login looks the same.
 */
/** @typedef {(text: string | undefined, fault: string, done: (isGood: boolean) => void) => void} Receiver */

// The reader has the same limit. This one only ends a download that would fill the memory.
const MOST_BYTES = 5_000_000;
const DOWNLOAD_MS = 60_000;
/** How long a first answer waits for a range that is known to be on its way. A later one is taken when it comes. */
const PATIENCE_MS = 3000;
const DATABASE = "shaftwise.range";

/** @type {(promise: Promise<unknown>, ms?: number) => Promise<unknown>} */
export const atMost = (promise, ms = PATIENCE_MS) => Promise.race([promise, new Promise((resolve) => setTimeout(resolve, ms))]);

/** @type {(receive: Receiver, download: Download) => Promise<boolean>} */
export const hand = (receive, { text, fault }) => new Promise((done) => receive(text, fault ?? "", done));

/**
 * @param {string} address
 * @param {() => void} [started] Called when the file proves to be there.
 * @returns {Promise<Download>}
 */
export async function downloadRange(address, started) {
  try {
    const url = new URL(address, document.baseURI);
    if (!["http:", "https:"].includes(url.protocol)) return { fault: "unreachable" };
    const response = await fetch(url, { cache: "no-cache", signal: AbortSignal.timeout(DOWNLOAD_MS) });
    const isPage = response.ok && response.headers.get("Content-Type")?.startsWith("text/html");
    if ([204, 404, 410].includes(response.status)) return { fault: "missing" };
    if (isPage || response.status === 403) return { fault: "withheld" };
    if (!response.ok || !response.body) return { fault: "failed" };
    started?.();
    const reader = response.body.getReader();
    const pieces = [];
    for (let size = 0, piece; (piece = (await reader.read()).value); pieces.push(piece)) {
      if ((size += piece.length) <= MOST_BYTES) continue;
      await reader.cancel();
      return { fault: "too-large" };
    }
    return { text: await new Blob(pieces).text() };
  } catch {
    return { fault: "unreachable" };
  }
}

/**
 * One transaction on the stored ranges. They are too large for localStorage, which holds the projects.
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest} ask
 * @returns {Promise<string | undefined>}
 */
function transact(mode, ask) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction("files", mode);
        const request = ask(transaction.objectStore("files"));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      }
      opening.result.close();
    };
  });
}

/** @param {string} key */
const read = (key) => transact("readonly", (store) => store.get(key)).catch(() => undefined);
/** @type {(key: string, text: string | undefined) => Promise<unknown>} */
const write = (key, text) => transact("readwrite", (store) => (text === undefined ? store.delete(key) : store.put(text, key)));

/**
 * Starts to look for the app's ranges while its wasm downloads: the user's own, and the site's with its last good copy.
 * @param {typeof import("./app.js")} app
 * @returns {() => Promise<void>} Call it once the wasm runs. It ends when the ranges that are at hand are in use.
 */
export function findRanges(app) {
  const address = new URL("range.json", document.baseURI).href;
  let isSiteComing = false;
  const [own, copy] = [read("own"), read(address)];
  const site = downloadRange(address, () => (isSiteComing = true));
  /** @type {(origin: string, download: Download) => Promise<boolean>} */
  const take = (origin, download) => hand((...rest) => app.takeRange(origin, ...rest), download);

  async function takeStored() {
    const [ownText, siteText] = await Promise.all([own, copy]);
    await Promise.all([ownText && take("own", { text: ownText }), siteText && take("site", { text: siteText })]);
  }

  // An empty copy records that the site has no range, so that being offline is no fault.
  async function takeSite() {
    const [kept, { text, fault }] = await Promise.all([copy, site]);
    if (fault === "missing" || (fault === "withheld" && !kept)) {
      if (kept) await take("site", {});
      if (kept !== "") write(address, "").catch(() => {});
    } else if (fault === "unreachable") {
      if (kept !== "" && navigator.onLine) await take("site", { fault });
    } else if ((fault || !text || text !== kept) && (await take("site", { text, fault }))) {
      write(address, text).catch(() => {});
    }
  }

  return async () => {
    const tabs = new BroadcastChannel(DATABASE);
    tabs.onmessage = async () => take("own", { text: await read("own") });
    app.keepRangesWith((/** @type {string | undefined} */ text) => write("own", text).then(() => tabs.postMessage("")));
    const stored = takeStored();
    const fetched = stored.then(takeSite);
    await atMost(stored.then(() => (isSiteComing ? fetched : undefined)));
  };
}
