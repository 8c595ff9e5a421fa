// Serves the app offline, from one cache for each build.
//
// Two rules keep builds from mixing. A file enters a cache only if its digest is that build's. And each open page is
// pinned to the build it started with, so a tab left open through an update goes on receiving its own files.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
// The space cannot occur in a URL, so a copy of the app in a sub-folder does not share the prefix.
const PREFIX = `shaftwise ${SCOPE} `;
const CURRENT = PREFIX + BUILD.id;
const DIGESTS = new Map(Object.entries({ ...BUILD.core, ...BUILD.lists }));
// Pins are cache entries because the browser stops an idle worker and forgets its variables.
const PINS = `${SCOPE}.pins/`;

worker.addEventListener("install", (event) => {
  // A first visit leaves the large list module for later; an update must not take away what already works offline.
  const files = worker.registration.active ? [...DIGESTS.keys()] : Object.keys(BUILD.core);
  event.waitUntil(Promise.all(files.map(currentFile)));
});

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data?.type === "activate") event.waitUntil(worker.skipWaiting());
  if (event.data?.type === "running" && event.source instanceof Client) {
    event.waitUntil(welcome(event.source.id, PREFIX + event.data.build));
  }
});

worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (event.request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const path = address.slice(SCOPE.length) || "index.html";
  if (DIGESTS.has(path) || path.startsWith("assets/")) event.respondWith(respond(event, path));
});

/**
 * @param {FetchEvent} event
 * @param {string} path
 */
async function respond({ request, clientId, resultingClientId }, path) {
  const cacheName = request.mode === "navigate" ? CURRENT : await cacheOf(clientId);
  // A new page runs the current build, and a list worker runs the build of the page that starts it.
  if (resultingClientId) await pin(resultingClientId, cacheName).catch(() => {});
  if (cacheName === CURRENT && DIGESTS.has(path)) return currentFile(path);
  const kept = await caches.match(SCOPE + path, { cacheName, ignoreVary: true });
  // Assets are named after their content, so the network cannot answer with another build's.
  return kept ?? (path.startsWith("assets/") ? fetch(request) : Response.error());
}

/**
 * A file of this build, downloaded and kept if it is not yet in the cache.
 * @param {string} path
 */
async function currentFile(path) {
  const cache = await caches.open(CURRENT);
  const kept = await cache.match(SCOPE + path, { ignoreVary: true });
  if (kept) return kept;
  const download = await fetch(SCOPE + path, { cache: "reload", integrity: DIGESTS.get(path) });
  // Some hosts redirect index.html to its folder, and a redirected response cannot answer a navigation.
  const response = new Response(download.body, download);
  await cache.put(SCOPE + path, response.clone());
  return response;
}

/**
 * @param {string} clientId
 * @param {string} cacheName
 */
async function welcome(clientId, cacheName) {
  if (await caches.has(cacheName)) await pin(clientId, cacheName);
  await dropUnusedBuilds();
  // What fails now is tried again when a page next announces itself.
  await Promise.allSettled(Object.keys(BUILD.lists).map(currentFile));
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
