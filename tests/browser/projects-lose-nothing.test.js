import assert from "node:assert/strict";
import { test } from "node:test";
import { powerField } from "./support/marland.js";
import { download, FIXTURE, follow, importFile, names, openWith, press, stored, tags } from "./support/projects.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();
const PLANT = "#/projects?id=k3v9q1m7ta";
const { projects: PROJECTS } = JSON.parse(FIXTURE);
const shows = (read, page, expected) => eventually(async () => assert.deepEqual(await read(page), expected));
const first = async (page) => (await stored(page))[0].selections[0];
const fileOf = (projects) => JSON.stringify({ format: "shaftwise-projects", version: 2, projects });

test("a double click deletes one project, and deletions are all named and undone after a reload", async () => {
  const page = await openWith(site, FIXTURE);
  await page.getByRole("button", { name: "Delete" }).first().dblclick({ delay: 40 });
  await shows(names, page, ["Spares", "Unnamed project"]);
  await press(page, "Delete");
  await page.reload();
  await page.getByText("Deleted: Spares. Before that: Britagem primária.").waitFor();
  await press(page, "Undo");
  await press(page, "Undo");
  await shows(stored, page, PROJECTS);
});

test("an update whose series no longer fits saves the part that leads, and can be undone", async () => {
  // No Marland size turns at 400 rpm.
  const page = await openWith(site, FIXTURE, PLANT);
  await follow(page, "Open");
  await page.locator('[name="speed_rpm"]').fill("400");
  await page.locator('[name="shaft_mm"]').fill("90");
  await page.getByText("of another series").waitFor();
  const leading = await page.locator(".card[data-part]").first().getAttribute("data-part");
  await press(page, "Update the saved selection");
  assert.equal((await first(page)).picks[0].part, leading);
  await page.getByText("You have changed the duty").waitFor({ state: "detached" });
  await press(page, "Undo");
  await shows(stored, page, PROJECTS);

  const outdated = FIXTURE.replace("speed_rpm=55&shaft_mm=160", "speed_rpm=400&shaft_mm=90");
  const list = await openWith(site, outdated, PLANT);
  await press(list, "Update the saved selection");
  assert.equal((await first(list)).picks[0].part, leading);
  await press(list, "Undo");
  await shows(stored, list, JSON.parse(outdated).projects);
});

test("a tab whose selection another tab changed says so, and does not revert it", async () => {
  const one = await openWith(site, FIXTURE, PLANT);
  const [two, request] = [await site.open(PLANT, { context: one.context() }), await site.open(PLANT, { context: one.context() })];
  for (const page of [one, two, request]) await follow(page, "Open");
  await follow(request, "Request a quote");
  await request.locator('[name="remarks"]').waitFor();
  await two.locator(".reopened").waitFor();
  await powerField(one).fill("160");
  await press(one, "Update the saved selection");

  await request.getByText("changed in another tab").waitFor();
  await request.locator('[name="remarks"]').fill("Dusty");
  await two.reload();
  await two.getByText("changed in another tab").waitFor();
  assert.equal(await two.locator(".reopened button").count(), 0);
  await follow(two, "Open the saved selection");
  await eventually(async () => assert.equal(await powerField(two).inputValue(), "160"));
  await two.getByText("changed in another tab").waitFor({ state: "detached" });
  assert.match((await first(two)).link, /power_kw=160/);
});

test("two tabs that type at once lose no edit, and a deleted row does not move the other's typing", async () => {
  const one = await openWith(site, FIXTURE, PLANT);
  const two = await site.open(PLANT, { context: one.context() });
  const duplicate = (page, at, moment) => page.evaluate(([at, moment]) => {
    const button = document.querySelectorAll(".selection")[at].querySelector('[title^="Duplicate"]');
    for (let count = 0; count < 10; count++) {
      while (Date.now() < moment + 30 * count);
      button.click();
    }
  }, [at, moment]);
  await two.locator(".selection").first().waitFor();
  const soon = Date.now() + 500;
  await Promise.all([duplicate(one, 0, soon), duplicate(two, 1, soon)]);
  const sorted = async (page) => (await tags(page)).sort();
  for (const page of [one, two]) await shows(sorted, page, ["", ...Array(11).fill("CV-01"), ...Array(11).fill('CV-02 "installed"')]);
  const expected = await tags(one);

  await two.getByLabel("Tag").last().pressSequentially("TR");
  await press(one.locator(".selection").first(), "Delete");
  await shows(tags, two, [...expected.slice(1, -1), "TR"]);
  await two.keyboard.type("-7");
  await shows(tags, one, [...expected.slice(1, -1), "TR-7"]);
});

test("an export of over 20 MB imports", async () => {
  const page = await site.open("#/projects");
  const selections = (id) => [{ ...PROJECTS[0].selections[0], id, tag: id.repeat(11_000_000) }];
  for (const id of ["a", "b"]) {
    await importFile(page, fileOf([{ id, name: id, selections: selections(id) }]));
    await page.getByRole("link", { name: id, exact: true }).waitFor();
  }
  await page.getByText("A phone may close the tab without asking").waitFor();
  const { text } = await download(page, "Export all");
  assert.ok(text.length > 22_000_000);
  const other = await site.open("#/projects");
  await importFile(other, text);
  await shows(names, other, ["a", "b"]);
});

test("a bad value is named, and the rest of its file or of the storage is kept", async () => {
  const damaged = FIXTURE.replace('"quantity": 2', '"quantity": -2');
  const expected = JSON.parse(FIXTURE.replace('"quantity": 2', '"quantity": 1')).projects;
  const page = await site.open("#/projects");
  await importFile(page, damaged);
  await page.getByText(/Projects imported: 3\..*check them: projects\.0\.selections\.0\.quantity\./).waitFor();
  assert.deepEqual(await stored(page), expected);

  const other = await openWith(site, damaged);
  await press(other, "Set it aside and save again");
  assert.deepEqual(await stored(other), expected);
});

test("Duplicate stops at the limit of a project", async () => {
  const selections = Array.from({ length: 10_000 }, (_, at) => ({ ...PROJECTS[1].selections[0], id: `s${at}` }));
  const page = await openWith(site, fileOf([{ ...PROJECTS[0], selections }]), PLANT);
  await press(page.locator(".selection"), "Duplicate");
  await page.getByRole("alert").getByText("A project holds up to 10,000 selections.").waitFor();
  assert.equal((await stored(page))[0].selections.length, 10_000);
});

test("the first change asks the browser to keep the storage, and the last backup is dated", async () => {
  const page = await openWith(site, FIXTURE);
  await page.clock.setFixedTime(new Date(2026, 2, 31, 12));
  await page.evaluate(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await page.getByText("No backup yet.").waitFor();
  await download(page, "Export all");
  await press(page, "Duplicate");
  await press(page, "Duplicate");
  await page.getByText("has agreed to keep them").waitFor();
  assert.equal(await page.evaluate(() => window.asked), 1);
  await page.reload();
  await page.getByText("Last backup: 2026-03-31. Projects never exported: 2.").waitFor();
});
