import assert from "node:assert/strict";
import { test } from "node:test";
import { LOWER_POWER, PART, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { go, press, stored } from "./support/projects.js";
import { useSite } from "./support/site.js";

const site = useSite();
const MODULE = "**/screens-*.wasm";
const DETAILS = "**/details-*.wasm";
const STYLE = "**/screens-*.css";
const marland = (page) => page.locator('.card[data-series="marland-abc"]');

async function withoutModule(route) {
  const context = await site.newContext({ expectedErrors: /screens-\w+\.wasm/ });
  await context.route(MODULE, (request) => request.abort());
  return site.open(route, { context });
}

test("every calculator answers without the screens", async () => {
  const page = await withoutModule(ROUTE);
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);
  for (const kind of ["freewheel", "coupling", "slewing", "drive-train", "backstop"]) {
    await go(page, `#/${kind}`);
    await page.locator(`[data-kind="${kind}"] [data-part]`).first().waitFor({ state: "attached" });
    for (const fold of await page.locator(".card:visible").first().locator(".folds summary").all()) await fold.click();
  }
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a calculator answers without its details, and shows its pictures on another try", async () => {
  const context = await site.newContext({ expectedErrors: /details-\w+\.wasm/ });
  await context.route(DETAILS, (request) => request.abort());
  const page = await site.open(ROUTE, { context });
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);
  assert.match(await page.locator(".pictures").getByRole("alert").innerText(), /could not be downloaded/);
  await context.unroute(DETAILS);
  await press(page, "Try again");
  await page.locator(".pictures canvas").first().waitFor();
});

test("a calculator whose methods did not come shows no answer, and gives it on another try", async () => {
  const [context, rings] = [await site.newContext({ expectedErrors: /rings-\w+\.wasm/ }), "**/rings-*.wasm"];
  await context.route(rings, (request) => request.abort());
  const page = await site.open("#/slewing", { context });
  assert.match(await page.getByRole("alert").innerText(), /could not be downloaded/);
  assert.equal(await page.locator("[data-series]").count(), 0);
  await context.unroute(rings);
  await press(page, "Try again");
  await page.locator('[data-series^="kaydon"][data-part]').first().waitFor({ state: "attached" });
});

test("a screen that could not be downloaded says so, and opens on another try with what was typed", async () => {
  const page = await withoutModule(ROUTE);
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);
  await marland(page).locator('a[href*="view=sheet"]').click();
  assert.match(await page.getByRole("alert").innerText(), /could not be downloaded/);
  await page.context().unroute(MODULE);
  await press(page, "Try again");
  assert.match(await page.locator(".paper").innerText(), new RegExp(SMALLER_PART));
});

test("a screen does not show without its style sheet, and has it on another try", async () => {
  const context = await site.newContext({ expectedErrors: /screens-\w+\.css/ });
  await context.route(STYLE, (request) => request.abort());
  const page = await site.open("#/lists", { context });
  assert.match(await page.getByRole("alert").innerText(), /could not be downloaded/);
  await context.unroute(STYLE);
  await press(page, "Try again");
  assert.equal(await page.locator(".drop").evaluate((drop) => getComputedStyle(drop).borderStyle), "dashed");
});

test("the second style sheet changes nothing in a calculator", async () => {
  const page = await site.open(ROUTE);
  await page.waitForFunction(() => document.styleSheets.length === 2);
  for (const route of [`${ROUTE}&part=${PART}`, "#/freewheel", "#/coupling", "#/slewing", "#/drive-train"]) {
    await go(page, route);
    await page.locator(`[data-kind="${route.match(/[\w-]+/)}"] [data-part]`).first().waitFor({ state: "attached" });
    await page.locator("summary").evaluateAll((all) => all.slice(0, 20).forEach((summary) => summary.click()));
    const matching = await page.evaluate(() => {
      const selectors = (rule) => rule.selectorText ?? [...rule.cssRules].flatMap(selectors);
      const all = [...document.styleSheets[1].cssRules].flatMap(selectors);
      return all.filter((selector) => document.querySelector(selector.replace(/::\w+|:(before|after)/g, "")));
    });
    assert.deepEqual(matching, [], route);
  }
});

test("a link straight to such a screen still opens the app, in its language", async () => {
  const page = await withoutModule("#/catalog?lang=pt-BR");
  assert.match(await page.getByRole("alert").innerText(), /Não foi possível baixar esta parte/);
  await go(page, ROUTE);
  await showsPick(page, PART);
});

test("Save, pressed while the module is on its way, opens once it is here", async () => {
  const context = await site.newContext();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route(MODULE, (request) => held.then(() => request.continue()));
  const page = await site.open(ROUTE, { context });
  await press(marland(page), "Save to project");
  await marland(page).getByText("Loading…").waitFor();
  release();
  await marland(page).locator(".saver input:focus").fill("Mine");
  await press(marland(page), "Save");
  await page.getByText("Selections added: 1.").waitFor();
  assert.equal((await stored(page))[0].selections.length, 1);
});

test("the module loads from a host that does not know its content type", async () => {
  const context = await site.newContext();
  await context.route(MODULE, async (request) => {
    await request.fulfill({ body: await (await request.fetch()).body(), contentType: "application/octet-stream" });
  });
  const page = await site.open("#/catalog?series=marland-abc", { context });
  await page.getByRole("link", { name: PART }).first().waitFor();
});
