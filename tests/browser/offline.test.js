import assert from "node:assert/strict";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DIST } from "../../scripts/lib/files.js";
import { LOWER_POWER, PART, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { acceptUpdate, buildOf, cacheNames, checkForUpdate, fetchText, install, publish, UPDATE_CHECK, updateButton } from "./support/releases.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();

test("the manifest is installable and its icons exist", async () => {
  const page = await site.open();
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  const { icons, display } = JSON.parse(data);
  assert.equal(display, "standalone");
  assert.ok(icons.some(({ purpose }) => purpose === "maskable"));
  for (const { src, sizes, type } of icons) {
    assert.ok(existsSync(join(DIST, src)), src);
    // A PNG gives its width and height at bytes 16 and 20.
    const image = readFileSync(join(DIST, src));
    if (type === "image/png") assert.equal(`${image.readUInt32BE(16)}x${image.readUInt32BE(20)}`, sizes);
  }
});

test("after one visit everything works with the server stopped", async (t) => {
  const { server, context, page: firstVisit } = await install(t, site, { expectedErrors: UPDATE_CHECK });
  assert.equal(await updateButton(firstVisit).count(), 0, "a first visit is not an update");
  await firstVisit.close();
  await server.stop();

  const page = await site.open(`${server.url}index.html?from=mail${ROUTE}`, { context });
  await showsPick(page, PART);
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);

  for (const [kind, series] of [["freewheel", "vulkan-"], ["coupling", "omega-"], ["slewing", "kaydon-"]]) {
    const calculator = await site.open(`${server.url}#/${kind}`, { context });
    await calculator.locator(`[data-series^="${series}"][data-part]`).first().waitFor({ state: "attached" });
  }
  const sheet = await site.open(`${server.url}${ROUTE}&view=sheet`, { context });
  await sheet.getByText(PART).first().waitFor({ state: "attached" });

  const rows = await page.evaluate(async () => {
    const { init, selectList } = await import("./api/lists.js");
    await init();
    const csv = "tag,kind,power_kw,speed_rpm,stall_torque_percent,machine\nCV-1,backstop,150,55,200,belt-conveyor\n";
    return (await selectList(new TextEncoder().encode(csv), { locale: "en" })).rows;
  });
  assert.equal(rows[0].picks["marland-abc"], PART);
});

test("a release waits for consent and keeps what was typed, however long the host lets files be cached", async (t) => {
  const { root, build: first, page } = await install(t, site, { headers: { "Cache-Control": "max-age=86400" } });
  await powerField(page).fill(LOWER_POWER);
  await eventually(() => assert.match(page.url(), /power_kw=120/));
  const second = await publish(root, "second");
  assert.notEqual(second, first);
  await checkForUpdate(page);
  await updateButton(page).waitFor();

  await page.reload();
  await updateButton(page).waitFor();
  assert.equal(await buildOf(page), first);
  assert.match(await fetchText(page, "lists-worker.js"), /first$/);

  await acceptUpdate(page);
  await showsPick(page, SMALLER_PART);
  assert.equal(await buildOf(page), second);
  assert.equal(await powerField(page).inputValue(), LOWER_POWER);
  assert.match(await fetchText(page, "lists-worker.js"), /second$/);
  assert.equal(await updateButton(page).count(), 0);
});

test("a second tab keeps its own build until it agrees too, and only that build's cache is then deleted", async (t) => {
  const { root, build: first, server, context, page } = await install(t, site);
  const other = await site.open(server.url + ROUTE, { context });
  const strangers = ["intranet", `shaftwise ${server.url}beta/ ${first}`];
  await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name))), strangers);
  const second = await publish(root, "second");
  await checkForUpdate(page);
  await updateButton(other).waitFor();

  await acceptUpdate(page);
  await showsPick(page, PART);
  assert.equal(await buildOf(page), second);
  assert.match(await fetchText(page, "lists-worker.js"), /second$/);
  assert.equal(await buildOf(other), first);
  assert.match(await fetchText(other, "lists-worker.js"), /first$/);
  assert.match(await fetchText(other, "embed.js"), /first$/);

  await acceptUpdate(other);
  assert.equal(await buildOf(other), second);
  await eventually(async () => assert.deepEqual(await cacheNames(page), [`shaftwise-range ${server.url}`, ...strangers, `shaftwise ${server.url} ${second}`]));
});

test("a half-uploaded release is not offered until it is whole", async (t) => {
  const { root, build: first, page } = await install(t, site, { expectedErrors: /integrity|embed\.js|Failed to fetch/ });
  await publish(root, "second");
  appendFileSync(join(root, "embed.js"), " and not what sw.js expects");
  const state = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) => installing.addEventListener("statechange", () => resolve(installing.state)));
  });
  assert.equal(state, "redundant");
  assert.equal(await updateButton(page).count(), 0);
  await page.reload();
  await showsPick(page, PART);
  assert.equal(await buildOf(page), first);

  await publish(root, "second");
  await eventually(async () => {
    await checkForUpdate(page);
    assert.equal(await updateButton(page).count(), 1);
  });
});
