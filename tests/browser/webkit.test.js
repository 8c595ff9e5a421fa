import assert from "node:assert/strict";
import { test } from "node:test";
import { DIST } from "../../scripts/lib/files.js";
import { serve } from "../../scripts/lib/server.js";
import { launchWebKit } from "../../scripts/lib/webkit.js";
import { LOWER_POWER, PART, ROUTE, SMALLER_PART } from "./support/marland.js";
import { eventually } from "./support/site.js";

const skip = process.platform !== "linux" && "WebKitGTK's driver is for Linux";
const LIST = "Tag,Machine,Power (kW),Speed (rpm),Stall torque (%)\nCV-101,Belt conveyor,150,55,200";

test("WebKit opens a link, follows an edit, reads a list and reloads with the server stopped", { skip }, async (t) => {
  const server = await serve({ root: DIST, base: "/tools/shaftwise/" });
  t.after(server.stop);
  const browser = await launchWebKit();
  t.after(browser.close);
  const lacking = (selector) => (document.querySelector(selector) ? "" : `No ${selector} in: ${document.body.innerText.slice(0, 1000)}`);
  const finds = (selector) => eventually(async () => assert.equal(await browser.evaluate(lacking, selector), ""));
  const showsPick = (part) => finds(`[data-series="marland-abc"][data-part="${part}"]`);
  const go = (route) => browser.evaluate((route) => void (location.hash = route), route);

  await browser.goto(server.url + ROUTE);
  await showsPick(PART);
  await browser.evaluate((typed) => {
    Object.assign(document.querySelector('input[name="power_kw"]'), { value: typed }).dispatchEvent(new Event("input", { bubbles: true }));
  }, LOWER_POWER);
  await showsPick(SMALLER_PART);

  await go("#/lists");
  await finds(".drop input");
  await browser.evaluate((csv) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([csv], "plant.csv"));
    Object.assign(document.querySelector(".drop input"), { files: chosen.files }).dispatchEvent(new Event("change", { bubbles: true }));
  }, LIST);
  await finds('.long a[href*="tag=CV-101"]');
  await finds("[data-kept]");

  const isKept = async () => Boolean(navigator.serviceWorker.controller && (await caches.match("api/lists-core_bg.wasm")));
  await eventually(async () => assert.ok(await browser.evaluate(isKept)));
  await server.stop();
  await browser.reload();
  await finds('.long a[href*="tag=CV-101"]');
});
