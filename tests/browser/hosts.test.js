// Hosts, networks and devices that do not do as docs/hosting.md asks.
import assert from "node:assert/strict";
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DIST, digest, ROOT } from "../../scripts/lib/files.js";
import { OLDEST_BROWSERS } from "../../scripts/lib/site.js";
import { temporaryFolder } from "./support/folders.js";
import { PART, ROUTE, showsPick } from "./support/marland.js";
import { follow, go, press } from "./support/projects.js";
import { acceptUpdate, buildOf, checkForUpdate, fetchText, install, publish, UPDATE_CHECK } from "./support/releases.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const REFUSED = /integrity|Failed to fetch/;
const action = (page, name) => page.locator(`[data-action="${name}"]`);
const isCached = (page, path) => eventually(async () => assert.ok(await page.evaluate(async (path) => Boolean(await caches.match(path)), path), path));

async function readsExample(page) {
  await go(page, "#/lists");
  await press(page, "Try an example");
  await page.getByRole("link", { name: "CV-101" }).waitFor();
}

test("a host that alters pages and icons, drops .html and has no manifest still gives updates and offline use", async (t) => {
  const intercept = (request, response) => {
    request.url = request.url.replace(/\/frame(\?|$)/, "/frame.html$1");
    return request.url.endsWith(".webmanifest") && response.writeHead(404).end();
  };
  const expectedErrors = new RegExp(`anifest|favicon|${UPDATE_CHECK.source}`);
  const { root, server, context, page } = await install(t, site, { intercept, expectedErrors });
  const second = await publish(root, "second");
  for (const path of ["index.html", "frame.html", "icons/icon-192.png"]) appendFileSync(join(root, path), "<!-- served by edge 7 -->");
  await checkForUpdate(page);
  await acceptUpdate(page);
  assert.equal(await buildOf(page), second);

  await server.stop();
  await page.reload();
  await showsPick(page, PART);
  await page.goto(`${server.url}frame?kind=backstop`);
  await page.locator("[data-series][data-part]").first().waitFor();
  const help = await site.open(`${server.url}#/help?view=licences`, { context });
  const [notices] = await Promise.all([context.waitForEvent("page"), follow(help, "Licences of the libraries in Shaftwise")]);
  await notices.getByText(/^leptos \d/m).waitFor();
});

test("a release that cannot be kept is announced, and can be used online", async (t) => {
  const { root, build: first, page } = await install(t, site, { expectedErrors: REFUSED });
  const second = await publish(root, "second");
  appendFileSync(join(root, "embed.js"), "// minified by the host");
  await page.reload();
  await page.getByText(/A new version is out.*could not be saved/).waitFor();
  assert.equal(await buildOf(page), first);

  await Promise.all([page.waitForEvent("load"), action(page, "go-online").click()]);
  await showsPick(page, PART);
  assert.equal(await buildOf(page), second);
  await page.getByText("will not open without a connection").waitFor();
  await action(page, "dismiss").click();
  await action(page, "dismiss").waitFor({ state: "detached" });
});

test("a host that withholds its releases, as after a lapsed login, is told from one that is out of reach", async (t) => {
  const refusals = [
    (response) => response.writeHead(302, { Location: "/login" }).end(),
    (response) => response.writeHead(200, { "Content-Type": "text/html" }).end("<h1>Sign in</h1>"),
    (response) => response.writeHead(403).end(),
  ];
  let refuse;
  const intercept = (request, response) => request.url.endsWith("sw.js") && refuse?.(response);
  const { server, page } = await install(t, site, { intercept, expectedErrors: /script/ });
  const notice = page.getByText("you may be missing a correction");
  const comesToShow = (count) =>
    eventually(async () => {
      await page.evaluate(() => dispatchEvent(new Event("online")));
      assert.equal(await notice.count(), count);
    });
  for (refuse of refusals) {
    await comesToShow(1);
    refuse = undefined;
    await comesToShow(0);
  }

  await server.stop();
  await page.reload();
  await readsExample(page);
  assert.equal(await notice.count(), 0);
});

test("after the caches were cleared a release opens, and a full cache does not stop Lists", async (t) => {
  const { root, server, context, page } = await install(t, site, { expectedErrors: REFUSED });
  const clear = () => page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await clear();
  await page.reload();
  await isCached(page, "api/lists-core_bg.wasm");

  await page.goto(`${server.url}NOTICE.txt`);
  await clear();
  const second = await publish(root, "second");
  await (await context.newCDPSession(page)).send("Storage.overrideQuotaForOrigin", { origin: server.origin, quotaSize: 1 });
  await page.goto(server.url + ROUTE);
  await showsPick(page, PART);
  assert.equal(await buildOf(page), second);
  await readsExample(page);
  assert.equal(await page.evaluate(async () => Boolean(await caches.match("api/lists-core_bg.wasm"))), false, "the cache took nothing");
});

test("the host's range follows the host, and offline is its last answer", async (t) => {
  let isDown = false;
  const intercept = (request, response) => isDown && request.url.endsWith("range.json") && response.writeHead(503).end();
  const { root, server, page } = await install(t, site, { intercept, expectedErrors: /range\.json|fetching the script/ });
  const offer = (name) => writeFileSync(join(root, "range.json"), JSON.stringify({ format: "shaftwise-range", version: 1, company: { name } }));
  offer("Withdrawn");
  assert.match(await fetchText(page, "range.json"), /Withdrawn/);
  rmSync(join(root, "range.json"));
  assert.equal(await fetchText(page, "range.json"), "");
  isDown = true;
  assert.equal(await page.evaluate(async () => (await fetch("range.json")).status), 204);
  isDown = false;
  offer("Example Drives");
  await fetchText(page, "range.json");
  await server.stop();
  assert.match(await fetchText(page, "range.json"), /Example Drives/);
});

test("a folder's address without its slash opens, styled, and is kept for offline use", async () => {
  const intercept = (request) => void (request.url = request.url.replace(/^\/plant\/tools$/, "/plant/tools/"));
  const server = await site.serve({ root: DIST, base: "/plant/tools/", intercept });
  const page = await site.open(`${server.origin}/plant/tools${ROUTE}`, { serviceWorkers: "allow", expectedErrors: /\/plant\/(assets|manifest)|anifest/ });
  await showsPick(page, PART);
  assert.ok(page.url().startsWith(`${server.url}#/backstop?`), page.url());
  assert.equal(await page.locator("header.top").evaluate((top) => getComputedStyle(top).display), "flex");
  await isCached(page, "api/lists-core_bg.wasm");
});

test("a module that stalls holds up neither the app nor another try", async () => {
  let isStalled = true;
  const intercept = (request, response) => isStalled && /screens-\w+\.wasm/.test(request.url) && (response.writeHead(200).write("\0asm"), true);
  const server = await site.serve({ root: DIST, intercept });
  const page = await (await site.newContext()).newPage();
  await page.goto(`${server.url}${ROUTE}&view=sheet`);
  await page.getByRole("navigation").waitFor();
  await go(page, ROUTE);
  await showsPick(page, PART);
  await page.goBack();
  await page.getByText("could not be downloaded").waitFor();
  isStalled = false;
  await press(page, "Try again");
  await page.locator(".paper").getByText(PART).first().waitFor();
});

test("a page that outlives a release does not run the newer list module", async (t) => {
  const root = join(temporaryFolder(t), "site");
  await publish(root, "first");
  const server = await site.serve({ root });
  const page = await site.open(`${server.url}#/lists`, { expectedErrors: REFUSED });
  const wasm = join(root, "api/lists-core_bg.wasm");
  const before = digest(readFileSync(wasm));
  // An empty custom section: another module, and still a valid one.
  appendFileSync(wasm, Uint8Array.of(0, 1, 0));
  await press(page, "Try an example");
  await page.getByText("could not be processed").waitFor();

  for (const file of ["lists-worker.js", "index.html"].map((name) => join(root, name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(before, digest(readFileSync(wasm))));
  }
  await press(page, "Try an example");
  await page.getByText("has been updated since this page was opened").waitFor();
  await page.reload();
  await readsExample(page);
});

test("an engine that is too old for the wasm is not told to check its connection", async () => {
  const lackReferenceTypes = () => {
    const refuse = () => {
      throw new WebAssembly.CompileError("invalid value type 'externref'");
    };
    const construct = (Module, [bytes]) => (bytes.includes(0x6f) ? refuse() : new Module(bytes));
    Object.assign(WebAssembly, { Module: new Proxy(WebAssembly.Module, { construct }), instantiate: refuse, instantiateStreaming: refuse });
  };
  for (const age of [lackReferenceTypes, () => delete globalThis.BroadcastChannel]) {
    const context = await site.newContext();
    await context.addInitScript(age);
    const page = await context.newPage();
    await page.goto(site.url);
    assert.match(await page.getByRole("alert").innerText(), /too old/);
  }
});

test("the manual states the browsers that the stylesheets are compiled for", () => {
  const rows = readFileSync(join(ROOT, "docs/hosting.md"), "utf8").matchAll(/^\| (\w+) \| ([\d.]+) \|$/gm);
  assert.deepEqual(Object.fromEntries([...rows].map(([, name, version]) => [name.toLowerCase(), version])), OLDEST_BROWSERS);
});
