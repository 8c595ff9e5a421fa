import assert from "node:assert/strict";
import { test } from "node:test";
import { audit } from "./support/audit.js";
import { appStarted, chooseLanguage, eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const MARLAND = "power_kw=150&speed_rpm=55&stall_torque_percent=200";
const headline = (page) => page.getByRole("heading", { level: 1, name: /^Size backstops, freewheels/ });
const power = (page) => page.locator('input[name="power_kw"]');

/** Leaves the app, and comes back in another tab. */
async function returnTo(route, page) {
  await page.goto("about:blank");
  return site.open(route, { context: page.context() });
}

test("a first visit shows the start page without the second module, and each job opens its page", async () => {
  const context = await site.newContext();
  let allow;
  const allowed = new Promise((resolve) => (allow = resolve));
  await context.route("**/screens-*", (route) => allowed.then(() => route.continue()));
  const page = await site.open("", { context });
  await headline(page).waitFor();
  allow();
  const jobs = { "Drive train": "drive-train", Backstop: "backstop", Freewheel: "freewheel", Coupling: "coupling", "Slewing ring": "slewing", Lists: "lists" };
  for (const [name, route] of Object.entries(jobs)) {
    // In its corner, since the whole card is the link.
    await page.locator(".job", { has: page.getByRole("link", { name, exact: true }) }).click({ position: { x: 12, y: 12 } });
    await page.locator(`.top a[aria-current][href="#/${route}"]`).waitFor();
    await page.goBack();
    await headline(page).waitFor();
  }
});

test("a part number leads to checking or replacing that part", async () => {
  const page = await site.open();
  await page.getByLabel("Part number on the nameplate").fill("abc 1027");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Check against a duty" }).waitFor();
  await page.getByRole("link", { name: "Find a replacement" }).click();
  await page.getByRole("heading", { name: "Replace Marland ABC-1027" }).waitFor();
});

test("a link with a duty and no route opens the backstops, on arrival and later", async () => {
  const page = await site.open(`#/?${MARLAND}`);
  await page.locator('[data-series="marland-abc"][data-part="ABC-1027"]').waitFor();
  await page.getByRole("link", { name: "Shaftwise", exact: true }).click();
  await headline(page).waitFor();
  await page.goto(`${site.url}#?${MARLAND.replace("150", "90")}`);
  await eventually(async () => assert.equal(await power(page).inputValue(), "90"));
});

test("a returning visitor finds the page and the duty as last typed, unless a link names another", async () => {
  const page = await site.open("#/coupling?power_kw=15&speed_rpm=1750");
  await power(page).fill("37");
  await page.waitForURL(/power_kw=37/);
  const back = await returnTo("#/?lang=es", page);
  await back.locator('[data-kind="coupling"]').waitFor();
  assert.equal(await power(back).inputValue(), "37");
  assert.equal(await back.locator("html").getAttribute("lang"), "es");
  const linked = await returnTo(`#/backstop?${MARLAND}`, back);
  assert.equal(await power(linked).inputValue(), "150");
  assert.equal(await linked.locator("html").getAttribute("lang"), "en");
});

test("the start page outlasts a reload, whatever another tab has opened", async () => {
  const page = await site.open();
  await page.waitForURL(/lang=en/);
  await page.addInitScript(() => localStorage.setItem("shaftwise.place", "#/coupling"));
  await page.reload();
  await appStarted(page);
  await headline(page).waitFor();
});

test("a stored place that is no page, or blocked storage, gives the start page", async () => {
  for (const prepare of [
    () => location.protocol === "http:" && localStorage.setItem("shaftwise.place", "#/gone?%"),
    () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("Blocked", "SecurityError"); } }),
  ]) {
    const context = await site.newContext();
    await context.addInitScript(prepare);
    await headline(await site.open("", { context })).waitFor();
  }
});

test("on a phone every section's link is in view, in each language", async () => {
  const page = await site.open("", { viewport: PHONE });
  for (const tag of ["pt-BR", "es", "en"]) {
    await chooseLanguage(page, tag);
    await page.locator(`html[lang="${tag}"]`).waitFor();
    const boxes = await page.locator(".top a").evaluateAll((links) => links.map((link) => link.getBoundingClientRect().toJSON()));
    assert.ok(boxes.length >= 10);
    assert.deepEqual(boxes.filter(({ left, right, width }) => left < 0 || right > PHONE.width || width === 0), [], tag);
  }
});

test("the start page is accessible", async () => {
  const page = await site.open();
  await page.getByRole("searchbox").fill("261");
  await audit(page, async () => {
    await chooseLanguage(page, "pt-BR");
    await page.getByRole("heading", { name: /^Dimensione contra-recuos/ }).waitFor();
  });
});
