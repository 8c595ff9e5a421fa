import assert from "node:assert/strict";
import { test } from "node:test";
import { launchFirefox } from "../../scripts/lib/browsers.js";
import { DIST } from "../../scripts/lib/files.js";
import { serve } from "../../scripts/lib/server.js";
import { LOWER_POWER, PART, ROUTE, SMALLER_PART } from "./support/marland.js";
import { eventually, PATIENCE_MS } from "./support/site.js";

test("Firefox opens a link, follows typing and reloads with the server stopped", async (t) => {
  const server = await serve({ root: DIST, base: "/tools/shaftwise/" });
  t.after(server.stop);
  const browser = await launchFirefox();
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const showsPick = (part) =>
    eventually(async () => assert.equal(await page.evaluate(() => document.querySelector('[data-series="marland-abc"]')?.dataset.part), part));

  await page.goto(server.url + ROUTE);
  await showsPick(PART);
  await page.evaluate(() => {
    const power = document.querySelector('input[name="power_kw"]');
    power.focus();
    power.select();
  });
  await page.keyboard.type(LOWER_POWER);
  await showsPick(SMALLER_PART);

  await eventually(async () => assert.ok(await page.evaluate(() => navigator.serviceWorker.controller && location.hash.includes("power_kw=120"))));
  assert.deepEqual(errors, []);
  await server.stop();
  await page.reload();
  await showsPick(SMALLER_PART);
});
