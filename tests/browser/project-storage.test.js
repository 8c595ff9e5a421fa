import assert from "node:assert/strict";
import { test } from "node:test";
import { ROUTE } from "./support/marland.js";
import { download, FIXTURE, follow, go, importFile, KEY, names, openWith, press, save, stored, storedText, tags } from "./support/projects.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const NEWER = FIXTURE.replace('"version": 1', '"version": 3');
const alerts = (page, words) => page.getByRole("alert").getByText(words).first().waitFor();
const tagsIn = (projects) => projects.flatMap(({ selections }) => selections.map(({ tag }) => tag));
const exportedTags = async (page) => tagsIn(JSON.parse((await download(page, "Export all")).text).projects);
const warnsOnLeaving = (page) => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

test("projects survive export, cleared storage and import unchanged", async () => {
  const page = await openWith(site, FIXTURE, "#/slewing");
  await save(page, { tag: "Grua ñ 🏗" }, page.locator(".card[data-part]").first());
  await go(page, "#/projects");
  const before = await storedText(page);
  const { name, text } = await download(page, "Export all");
  assert.equal(name, "projects.shaftwise.json");

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByText("Nothing here yet").waitFor();
  await importFile(page, text);
  await alerts(page, "Projects imported: 3. Already here: 0.");
  assert.deepEqual(await stored(page), JSON.parse(before).projects);
  assert.deepEqual(JSON.parse((await download(page, "Export")).text).projects, [JSON.parse(FIXTURE).projects[0]]);

  await importFile(page, FIXTURE.replace("CV-09", "CV-10"));
  await alerts(page, "Projects imported: 2. Already here: 1.");
  assert.deepEqual((await stored(page)).slice(0, 3), JSON.parse(before).projects);
  assert.equal((await names(page))[3], "Spares (imported)");
});

test("a project of thousands of selections is imported whole", async () => {
  const file = JSON.parse(FIXTURE);
  const [project] = file.projects;
  project.selections = Array.from({ length: 1200 }, (_, at) => ({ ...project.selections[0], id: `s${at}`, tag: `CV-${at}` }));
  const page = await site.open("#/projects");
  await importFile(page, JSON.stringify(file));
  await follow(page, project.name);
  await press(page, "Show more");
  await eventually(async () => assert.equal((await tags(page)).length, 100));
  assert.deepEqual(await stored(page), file.projects);
});

test("a damaged, foreign, newer or huge file is refused with its cause", async () => {
  const page = await openWith(site, FIXTURE);
  const cases = [
    [FIXTURE.slice(0, 500), "cut short"],
    ['{"name":"package"}', "does not hold Shaftwise projects"],
    [NEWER, "newer Shaftwise (format 3)"],
    [" ".repeat(20_000_001), "over 20 MB"],
  ];
  for (const [text, cause] of cases) {
    await importFile(page, text);
    await alerts(page, cause);
    await alerts(page, "“plant.json” was not imported");
    assert.equal(await storedText(page), FIXTURE);
  }
});

test("two tabs see each other's changes and lose none", async () => {
  const one = await site.open(ROUTE);
  await save(one, { project: "Mine", tag: "A" });
  await follow(one, "Mine");
  const two = await site.open(ROUTE, { context: one.context() });
  await save(two, { tag: "B" });
  await eventually(async () => assert.deepEqual(await tags(one), ["A", "B"]));

  // A tab that has not yet heard of a change must not write its old copy over it.
  const deaf = await one.context().newPage();
  await deaf.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await deaf.goto(one.url());
  await deaf.getByLabel("Tag").first().waitFor();
  await save(two, { tag: "C" });
  await eventually(async () => assert.equal(tagsIn(await stored(deaf)).length, 3));
  assert.deepEqual(await tags(deaf), ["A", "B"]);
  await deaf.getByLabel("Tag").first().fill("A2");
  await eventually(async () => assert.deepEqual(await tags(one), ["A2", "B", "C"]));
});

test("two tabs that write at the same moment keep both changes", async () => {
  const one = await site.open(ROUTE);
  const warnings = [];
  one.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await save(one, { project: "Mine", tag: "A" });
  await save(one, { tag: "B" });
  await follow(one, "Mine");
  const two = await site.open(one.url(), { context: one.context() });
  await eventually(async () => assert.deepEqual(await tags(two), ["A", "B"]));

  // A busy tab hears nothing, so each writes from the same text.
  const retag = (page, at, tag, moment) => page.evaluate(([at, tag, moment]) => {
    while (Date.now() < moment);
    const field = document.querySelectorAll('.selection [name="tag"]')[at];
    field.value = tag;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }, [at, tag, moment]);
  const soon = Date.now() + 1000;
  await Promise.all([retag(one, 0, "A2", soon), retag(two, 1, "B2", soon + 300)]);
  await eventually(async () => assert.deepEqual([await tags(one), await tags(two), tagsIn(await stored(one))], Array(3).fill(["A2", "B2"])));
  await download(one, "Export");
  assert.deepEqual(warnings, []);
});

test("with storage blocked, projects work in the tab and can be exported", async () => {
  const context = await site.newContext();
  await context.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  });
  const page = await site.open(ROUTE, { context });
  assert.equal(await warnsOnLeaving(page), false);
  await save(page, { project: "Mine", tag: "A" });
  await alerts(page, "This browser blocks storage. Changes last only while this tab is open");
  await follow(page, "Mine");
  await page.locator(".selection").waitFor();
  assert.deepEqual(await exportedTags(page), ["A"]);
  assert.equal(await warnsOnLeaving(page), true);
});

test("with storage full, what was stored stays, and the rest is stored once there is room", async () => {
  const page = await site.open(ROUTE);
  await save(page, { project: "Mine", tag: "A" });
  await page.evaluate(() => {
    for (let size = 1 << 22, filler = ""; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler = localStorage.getItem("filler");
      } catch {
        continue;
      }
    }
  });
  await save(page, { tag: "B" });
  await alerts(page, "storage is full");
  assert.deepEqual(tagsIn(await stored(page)), ["A"]);
  assert.deepEqual(await exportedTags(page), ["A", "B"]);

  await page.evaluate(() => localStorage.removeItem("filler"));
  await save(page, { tag: "C" });
  assert.deepEqual(tagsIn(await stored(page)), ["A", "B", "C"]);
  assert.equal(await page.getByText("storage is full").count(), 0);
  assert.equal(await warnsOnLeaving(page), false);
});

test("damaged storage is left alone, can be downloaded, and is kept when set aside", async () => {
  const damaged = FIXTURE.slice(0, 700);
  const page = await openWith(site, damaged, ROUTE);
  await save(page, { project: "Mine", tag: "A" });
  await alerts(page, "cannot be read, and was left untouched");
  assert.equal(await storedText(page), damaged);
  assert.equal((await download(page, "Download the stored data")).text, damaged);
  await press(page, "Set it aside and save again");
  assert.deepEqual(tagsIn(await stored(page)), ["A"]);
  const kept = await page.evaluate((key) => Object.entries(localStorage).find(([name]) => name.startsWith(`${key}.damaged.`))[1], KEY);
  assert.equal(kept, damaged);
});

test("what a newer version stored is never written over", async () => {
  const page = await openWith(site, NEWER, ROUTE);
  await save(page, { project: "Mine", tag: "A" });
  await alerts(page, "newer Shaftwise (format 3)");
  assert.equal(await page.getByText("Set it aside").count(), 0);
  assert.equal(await storedText(page), NEWER);
  assert.deepEqual(await exportedTags(page), ["A"]);
});
