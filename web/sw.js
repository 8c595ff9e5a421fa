// Serves the app offline, from one cache for each build.
//
// Two rules keep builds from mixing. A file enters a cache only if it is that build's. And each open page is pinned to
// the build it started with, so a tab left open through an update goes on receiving its own files.
// Whatever a cache lacks comes from the network, so one that is full or was cleared never stands in the app's way.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
// The space cannot occur in a URL, so a copy of the app in a sub-folder does not share the prefix.
const PREFIX = `shaftwise ${SCOPE} `;
const CURRENT = PREFIX + BUILD.id;
const DIGESTS = new Map(Object.entries({ ...BUILD.core, ...BUILD.lists }));
const FILES = new Set([...DIGESTS.keys(), ...BUILD.extras]);
// Pins are cache entries because the browser stops an idle worker and forgets its variables.
const PINS = `${SCOPE}.pins/`;
// The host's own file, which changes without a release and so has a cache apart.
const RANGE = "range.json";
const RANGE_CACHE = `shaftwise-range ${SCOPE}`;
const RANGE_WAIT_MS = 3000;

worker.addEventListener("install", (event) => event.waitUntil(install()));

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data?.type === "activate") event.waitUntil(worker.skipWaiting());
  if (event.data?.type === "running" && event.source instanceof Client) {
    // What fails now is tried again when a page next announces itself.
    event.waitUntil(welcome(event.source.id, PREFIX + event.data.build).catch(() => {}));
  }
  if (event.data?.type === "update-failed") {
    event.waitUntil(areReleasesWithheld().then((are) => are && event.source?.postMessage("withheld")));
  }
});

worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (event.request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const asked = address.slice(SCOPE.length) || "index.html";
  // Some hosts drop `.html` from their addresses.
  const path = FILES.has(`${asked}.html`) ? `${asked}.html` : asked;
  if (path === RANGE) event.respondWith(range(event));
  else if (FILES.has(path) || path.startsWith("assets/")) {
    event.respondWith(kept(event, path).catch(() => {}).then((response) => response ?? fetch(event.request)));
  }
});

async function install() {
  const isUpdate = Boolean(worker.registration.active);
  // With no build in use, any other cache is what a failed installation left.
  if (!isUpdate) await Promise.all((await ownCaches()).filter((name) => name !== CURRENT).map((name) => caches.delete(name)));
  // A first visit leaves the large list module for later; an update must not take away what already works offline.
  const needed = Promise.all((isUpdate ? [...DIGESTS.keys()] : Object.keys(BUILD.core)).map(keep));
  await Promise.all([needed, Promise.allSettled([...BUILD.extras.map(keep), freshRange()])]);
}

/**
 * @param {FetchEvent} event
 * @param {string} path
 */
async function kept({ request, clientId, resultingClientId }, path) {
  const cacheName = request.mode === "navigate" ? CURRENT : await cacheOf(clientId);
  // A new page runs the current build, and a list worker runs the build of the page that starts it.
  if (resultingClientId) await pin(resultingClientId, cacheName).catch(() => {});
  return caches.match(SCOPE + path, { cacheName, ignoreVary: true });
}

/**
 * Puts a file of this build in its cache, unless it is there.
 * @param {string} path
 */
async function keep(path) {
  const cache = await caches.open(CURRENT);
  if (await cache.match(SCOPE + path, { ignoreVary: true })) return;
  // Content networks rewrite pages, so a page is known by the build's name in it and not by its digest.
  const isPage = path.endsWith(".html");
  const download = await fetch(SCOPE + path, { cache: "reload", integrity: isPage ? "" : DIGESTS.get(path) });
  if (!download.ok || (isPage && !(await download.clone().text()).includes(BUILD.id))) throw new Error(`${path} is not this build's.`);
  // Some hosts redirect index.html to its folder, and a redirected response cannot answer a navigation.
  await cache.put(SCOPE + path, new Response(download.body, download));
}

/** After a lapsed login, a host answers with something other than this script. The app opens from its cache, so nobody would notice. */
async function areReleasesWithheld() {
  const answer = await fetch(`${SCOPE}sw.js`, { cache: "no-store", redirect: "manual" }).catch(() => {});
  if (!answer || answer.status >= 500) return false;
  return !answer.ok || !answer.headers.get("Content-Type")?.includes("javascript");
}

/**
 * Prices change, so the host is asked first. If it is slow or out of reach, its last answer stands.
 * @param {FetchEvent} event
 */
async function range(event) {
  const fresh = freshRange();
  event.waitUntil(fresh.catch(() => {}));
  const late = new Promise((resolve) => setTimeout(resolve, RANGE_WAIT_MS));
  const answer = await Promise.race([fresh, late]).catch(() => {});
  if (answer instanceof Response && answer.status < 500) return answer;
  return (await caches.match(SCOPE + RANGE, { cacheName: RANGE_CACHE, ignoreVary: true }).catch(() => {})) ?? fresh;
}

async function freshRange() {
  const answer = await fetch(SCOPE + RANGE, { cache: "no-cache" });
  // That there is none is an answer too: a range that was taken down must not live on.
  if (answer.status < 500) await caches.open(RANGE_CACHE).then((cache) => cache.put(SCOPE + RANGE, answer.clone())).catch(() => {});
  return answer;
}

/**
 * @param {string} clientId
 * @param {string} cacheName
 */
async function welcome(clientId, cacheName) {
  if (await caches.has(cacheName)) await pin(clientId, cacheName).catch(() => {});
  await dropUnusedBuilds();
  // One by one, so that a full cache or a newer release on the host costs one download and not all.
  for (const path of DIGESTS.keys()) await keep(path);
  await Promise.allSettled(BUILD.extras.map(keep));
}

/**
 * @param {string} clientId
 * @param {string} cacheName
 */
async function pin(clientId, cacheName) {
  await (await caches.open(cacheName)).put(PINS + clientId, new Response());
}

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** @param {string} clientId */
async function cacheOf(clientId) {
  for (const cacheName of await ownCaches()) {
    if (await caches.match(PINS + clientId, { cacheName })) return cacheName;
  }
  return CURRENT;
}

async function dropUnusedBuilds() {
  for (const name of await ownCaches()) {
    const cache = await caches.open(name);
    const pins = (await cache.keys()).filter(({ url }) => url.startsWith(PINS));
    let inUse = name === CURRENT;
    for (const request of pins) {
      if (await worker.clients.get(request.url.slice(PINS.length))) inUse = true;
      else await cache.delete(request);
    }
    // The cache of a release that is still on its way has no pages yet.
    if (!inUse && !worker.registration.installing && !worker.registration.waiting) await caches.delete(name);
  }
}
