import assert from "node:assert/strict";
import { test } from "node:test";
import { DIST, filesIn } from "../../scripts/lib/files.js";
import { PART, powerField, ROUTE, showsPick } from "./support/marland.js";
import { go } from "./support/projects.js";
import { appStarted, eventually, laterModulesCame, useSite } from "./support/site.js";

const site = useSite();

async function visit(context, route = "") {
  const page = await context.newPage();
  await page.goto(site.url + route, { waitUntil: "commit" });
  return page;
}

test("the frame shows while the wasm is on its way, and each module is fetched once", async () => {
  const context = await site.newContext();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route("**/*.wasm", (route) => held.then(() => route.continue()));
  site.server.requests.length = 0;
  const page = await visit(context, ROUTE);
  await page.getByText("Loading the catalogues").waitFor();
  release();
  await showsPick(page, PART);
  await page.getByRole("link", { name: "Catalogue", exact: true }).click();
  await page.getByRole("heading", { name: "Catalogue", exact: true }).waitFor();
  const modules = (paths) => paths.filter((path) => /^assets.*\.wasm$/.test(path)).sort();
  const ofTheApp = modules(filesIn(DIST)).filter((path) => !path.startsWith("assets/element-"));
  await eventually(() => assert.deepEqual(modules(site.server.requests), ofTheApp));
});

test("the page's policy refuses inline script", async () => {
  const page = await site.open("", { expectedErrors: /CSP|Content Security Policy/ });
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    return window.ran === true;
  });
  assert.equal(ran, false);
});

test("a browser without WebAssembly is told so in its language", async () => {
  for (const [locale, words] of [["en-US", /needs WebAssembly/], ["pt-BR", /precisa de WebAssembly/]]) {
    const context = await site.newContext({ locale });
    await context.addInitScript(() => delete globalThis.WebAssembly);
    assert.match(await (await visit(context)).getByRole("alert").innerText(), words);
  }
});

test("a failed download is explained in the link's language", async () => {
  const context = await site.newContext({ expectedErrors: /\.wasm/ });
  await context.route("**/*.wasm", (route) => route.abort());
  assert.match(await (await visit(context)).getByRole("alert").innerText(), /could not be downloaded/);
  assert.match(await (await visit(context, `${ROUTE}&lang=pt-BR`)).getByRole("alert").innerText(), /Não foi possível baixar/);
});

test("a Wi-Fi login page in place of the wasm counts as a failed download", async () => {
  const context = await site.newContext();
  await context.route("**/*.wasm", (route) => route.fulfill({ contentType: "text/html", body: "<h1>Sign in</h1>" }));
  assert.match(await (await visit(context)).getByRole("alert").innerText(), /could not be downloaded/);
});

test("a browser without JavaScript is told so", async () => {
  const page = await visit(await site.newContext({ javaScriptEnabled: false }));
  assert.match(await page.locator("main").innerText(), /needs JavaScript/);
});

test("typing asks nothing of the server", async () => {
  const page = await site.open("#/catalog");
  await go(page, ROUTE);
  await showsPick(page, PART);
  await appStarted(page);
  await laterModulesCame(page);
  site.server.requests.length = 0;
  await powerField(page).pressSequentially("11", { delay: 100 });
  await page.waitForURL(/power_kw=\d{5}/);
  assert.deepEqual(site.server.requests, []);
});
