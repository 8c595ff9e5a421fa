import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DIST, ROOT } from "../../scripts/lib/files.js";
import { audit } from "./support/audit.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
const IN_ENGLISH = "Os capítulos do manual estão em inglês.";
const chapter = (page, id) => page.locator(`[data-chapter="${id}"]`);
const targets = (links) => links.evaluateAll((all) => all.map((link) => link.getAttribute("href")));

test("Help names the sources, and shows the methods, the limits and the licences", async () => {
  const page = await site.open("#/backstop");
  await page.getByRole("link", { name: "Help", exact: true }).click();
  const sources = await page.locator("[data-sources]").innerText();
  for (const name of ["Marland", "Vulkan", "Rexnord", "Kaydon", "DIN"]) assert.ok(sources.includes(name), name);
  for (const [name, words] of [["Backstop", /9550 · P/], ["Limits", /No vendor is affiliated/], ["Licences", /vendors' data[^]*MIT License/]]) {
    await page.getByRole("navigation", { name: "Chapters" }).getByRole("link", { name, exact: true }).click();
    await page.getByRole("heading", { level: 1, name }).waitFor();
    assert.match(await page.locator(".written").innerText(), words);
  }
});

test("every link in a chapter leads to a chapter, a section or a table that exists", async () => {
  const page = await site.open("#/help");
  await page.locator(".chapters").waitFor();
  const [known, linked] = [new Set(), new Set()];
  for (const address of await targets(page.locator(".chapters a"))) {
    await page.goto(site.url + address);
    const shown = chapter(page, address.split("=")[1]);
    await shown.waitFor();
    const ids = await shown.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    for (const place of ["", ...ids.map((id) => id.replace("section-", "&section="))]) known.add(address + place);
    for (const target of await targets(shown.locator(".written a"))) linked.add(target);
  }
  const tables = [...linked].filter((target) => target.startsWith("#/catalog?"));
  assert.ok(tables.length > 0 && linked.size > tables.length);
  assert.deepEqual([...linked].filter((target) => !known.has(target) && !tables.includes(target)), []);
  for (const target of tables) {
    const table = await site.open(target, { context: page.context() });
    await table.locator(".catalog h1").waitFor();
    assert.equal(await table.getByRole("alert").count(), 0, target);
    await table.close();
  }
});

test("a link to a section scrolls to it, and one to no chapter says so", async () => {
  const page = await site.open("#/help?view=slewing&section=bolts");
  await eventually(async () => assert.ok(Math.abs((await page.locator("#section-bolts").boundingBox()).y) < 40));
  await page.goto(`${site.url}#/help?view=gears`);
  assert.equal(await page.getByRole("alert").innerText(), "Help has no chapter “gears”.");
});

test("the errata come from the tables, in the user's language", async () => {
  const page = await site.open("#/help?view=errata&lang=pt-BR");
  await page.getByText(IN_ENGLISH).waitFor();
  await page.locator("summary", { hasText: /Vulkan.*261/ }).first().click();
  assert.match(await page.locator(".errata-by-table .facts").innerText(), /261-3\s[^\n]*110\.000\sN·m[^\n]*11\.000\sN·m/);
  await chooseLanguage(page, "en");
  await page.getByText(/The manual's chapters|Os capítulos/).waitFor({ state: "detached" });
});

test("the manual is in the second module alone", () => {
  const sentence = readFileSync(join(ROOT, "docs/backstops.md"), "utf8").split("\n")[2].slice(0, 40);
  const modules = readdirSync(join(DIST, "assets")).filter((name) => name.endsWith(".wasm"));
  const holders = modules.filter((name) => readFileSync(join(DIST, "assets", name)).includes(sentence));
  assert.deepEqual(holders.map((name) => name.split("-")[0]), ["screens"]);
});

test("Help opens offline, without having been opened before", async () => {
  const context = await site.newContext({ serviceWorkers: "allow" });
  const server = await site.serve({ root: DIST });
  const page = await site.open(server.url, { context });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  await chapter(await site.open(`${server.url}#/help?view=couplings`, { context }), "couplings").waitFor();
});

for (const view of ["", "backstops", "errata"]) {
  test(`Help's ${view || "first"} page is accessible`, async () => {
    const page = await site.open(`#/help?view=${view}`);
    await page.locator(".manual h1").waitFor();
    if (view === "errata") await page.locator(".errata-by-table summary").first().click();
    await audit(page, async () => {
      await chooseLanguage(page, "pt-BR");
      await page.getByText(IN_ENGLISH).waitFor();
    });
  });
}
