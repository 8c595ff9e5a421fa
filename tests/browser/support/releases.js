// Releases on a mock host, and a browser that has installed one.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DIST, isCompressedCopy } from "../../../scripts/lib/files.js";
import { writeServiceWorker } from "../../../scripts/lib/seal.js";
import { temporaryFolder } from "./folders.js";
import { ROUTE } from "./marland.js";
import { eventually } from "./site.js";

const LIST_FILES = ["lists-worker.js", "api/lists.js", "api/lists-core_bg.wasm"];
// Chromium logs the check for a new release when the server is gone.
export const UPDATE_CHECK = /fetching the script/;

export const updateButton = (page) => page.locator('[data-action="update"]');
export const buildOf = (page) => page.locator("html").getAttribute("data-build");
export const cacheNames = (page) => page.evaluate(() => caches.keys());
export const fetchText = (page, path) => page.evaluate(async (path) => (await fetch(path)).text(), path);
export const checkForUpdate = (page) => page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

/** Puts the built site in `folder` as a release whose unhashed scripts end with its name. Returns the build's id. */
export async function publish(folder, name) {
  // Made aside, since an open page may look for a release at any moment.
  const next = `${folder}.next`;
  cpSync(DIST, next, { recursive: true, filter: (path) => !isCompressedCopy(path) });
  for (const script of ["embed.js", "lists-worker.js"]) appendFileSync(join(next, script), `\n// ${name}`);
  await writeServiceWorker(next);
  rmSync(folder, { recursive: true, force: true });
  renameSync(next, folder);
  return /data-build="(\w+)"/.exec(readFileSync(join(folder, "index.html"), "utf8"))[1];
}

/** Visits a first release and waits until all of it is cached. */
export async function install(t, site, { headers, intercept, ...options } = {}) {
  const root = join(temporaryFolder(t), "site");
  const build = await publish(root, "first");
  const server = await site.serve({ root, base: "/plant/tools/", headers, intercept });
  const context = await site.newContext({ serviceWorkers: "allow", ...options });
  const page = await site.open(server.url + ROUTE, { context });
  await eventually(async () => {
    const cached = await page.evaluate((paths) => Promise.all(paths.map(async (path) => Boolean(await caches.match(path)))), LIST_FILES);
    assert.ok(cached.every(Boolean), "the list module is cached in the background");
  });
  return { root, build, server, context, page };
}

export async function acceptUpdate(page) {
  await Promise.all([page.waitForEvent("load"), updateButton(page).click()]);
}
