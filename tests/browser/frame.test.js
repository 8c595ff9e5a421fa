import assert from "node:assert/strict";
import { test } from "node:test";
import { lastEvent, openHost } from "./support/host.js";
import { DUTY, LOWER_POWER, PART, powerField, showsPick, SMALLER_PART } from "./support/marland.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();

function iframe(more = "") {
  const query = new URLSearchParams({ kind: "backstop", series: "marland-abc", lang: "pt-BR", duty: JSON.stringify(DUTY) });
  return `<iframe id="a" title="Shaftwise" width="400" height="150" ${more} src="${site.url}frame.html?${query}"></iframe>`;
}

async function fitsItsContent(page) {
  await eventually(async () => {
    const [content, window] = await page.frameLocator("#a").locator("body").evaluate((body) => [body.scrollHeight, innerHeight]);
    assert.ok(content > 150 && Math.abs(content - window) <= 1, `${content} px of content in a frame of ${window}`);
  });
}

test("the iframe takes its settings from the query, fits its content and relays its events", async (t) => {
  const page = await openHost(t, site, { body: `<script src="${site.url}frame-host.js"></script>${iframe()}` });
  const frame = page.frameLocator("#a");
  await showsPick(frame, PART);
  await frame.getByText(/potência/i).first().waitFor();
  await fitsItsContent(page);

  await page.locator("#a").evaluate((iframe) => (iframe.width = "1100"));
  await fitsItsContent(page);
  await powerField(frame).fill(LOWER_POWER);
  await eventually(async () => assert.equal((await lastEvent(page, "shaftwise-result", "a")).duty.power_kw, Number(LOWER_POWER)));
  await powerField(frame).fill("-1");
  await eventually(async () => assert.equal((await lastEvent(page, "shaftwise-invalid", "a")).problems[0].field, "power_kw"));
});

test("it works sandboxed, with storage blocked and no script in the host", async (t) => {
  const page = await openHost(t, site, { body: iframe('sandbox="allow-scripts"'), serviceWorkers: "allow" });
  const frame = page.frameLocator("#a");
  await showsPick(frame, PART);
  await assert.rejects(frame.locator("body").evaluate(() => localStorage.length), /SecurityError/);
  await powerField(frame).fill(LOWER_POWER);
  await showsPick(frame, SMALLER_PART);
});

test("a host script that comes late still learns the height, and only from the frame", async (t) => {
  const page = await openHost(t, site, { body: iframe() });
  await showsPick(page.frameLocator("#a"), PART);
  await page.addScriptTag({ url: `${site.url}frame-host.js` });
  await fitsItsContent(page);

  const height = await page.evaluate(async () => {
    postMessage({ type: "shaftwise-height", detail: { height: 7 } }, "*");
    await new Promise((resolve) => addEventListener("message", ({ source }) => source === window && resolve()));
    return document.getElementById("a").clientHeight;
  });
  assert.ok(height > 150);
});
