import assert from "node:assert/strict";
import { test } from "node:test";
import { openAnswer } from "./support/answers.js";
import { LOWER_POWER, PART, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { download, FIXTURE, follow, go, names, openWith, press, save, stored, tags } from "./support/projects.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
const PLANT = "#/projects?id=k3v9q1m7ta";
const TAGS = ["CV-01", 'CV-02 "installed"', ""];
const shows = (read, page, expected) => eventually(async () => assert.deepEqual(await read(page), expected));
const billRows = (page) => page.locator(".bill tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("an answer is saved, outlasts a reload, and reopens with its project and tag", async () => {
  const page = await site.open(ROUTE);
  await save(page, { project: "Mine", tag: "CV-01", quantity: "2" });
  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);
  await save(page, { tag: "CV-02" });
  await follow(page, "Mine");
  await page.reload();
  await shows(tags, page, ["CV-01", "CV-02"]);
  assert.deepEqual(await page.locator(".selection b").allInnerTexts(), [`Marland ${PART}`, `Marland ${SMALLER_PART}`]);
  assert.equal(await page.getByLabel("Quantity").first().inputValue(), "2");
  await page.getByText("An exported file is your backup").waitFor();

  await follow(page, "Open");
  await showsPick(page, PART);
  assert.match(page.url(), /&project=Mine&tag=CV-01&/);
  await page.locator(".reopened").getByText(`Saved: Marland ${PART} (Selected)`).waitFor();
  assert.equal(await page.locator(".reopened button").count(), 0);
});

test("a project is created, renamed, duplicated, deleted and brought back", async () => {
  const page = await openWith(site, FIXTURE);
  await press(page, "New project");
  await page.locator('[name="project"]:focus').pressSequentially("Port 2");
  await follow(page.locator("main"), "Projects");
  await press(page, "Duplicate");
  const all = ["Britagem primária", "Spares", "Unnamed project", "Port 2", "Britagem primária (copy)"];
  await shows(names, page, all);
  const before = await stored(page);
  assert.deepEqual(before[4].selections, before[0].selections);

  await press(page, "Delete");
  await shows(names, page, all.slice(1));
  await follow(page, "Spares");
  await press(page.locator(".name-bar"), "Delete");
  await shows(names, page, all.slice(2));
  assert.equal((await stored(page)).length, 3);
  await page.locator(".undo button:focus").click();
  await press(page, "Undo");
  await shows(names, page, all);
  assert.deepEqual(await stored(page), before);
});

test("a selection is retagged, counted, duplicated, deleted and brought back", async () => {
  const page = await openWith(site, FIXTURE, PLANT);
  const first = page.locator(".selection").first();
  await first.getByLabel("Tag").fill("CV-10");
  await first.getByLabel("Quantity").fill("0");
  await first.getByText("type a whole number from 1 to 9,999").waitFor();
  assert.equal(await first.getByLabel("Quantity").inputValue(), "0");
  assert.equal((await stored(page))[0].selections[0].quantity, 2);
  await first.getByLabel("Quantity").fill("12");
  await press(first, "Duplicate");
  await shows(tags, page, ["CV-10", "CV-10", ...TAGS.slice(1)]);
  const before = await stored(page);
  assert.deepEqual(before[0].selections.map(({ quantity }) => quantity), [12, 12, 1, 3]);

  await press(page.locator(".selection").nth(2), "Delete");
  await shows(tags, page, ["CV-10", "CV-10", ""]);
  await press(page, "Undo");
  await shows(stored, page, before);
});

test("a saved pick that is not today's is flagged in the list, the bill and the calculator, and is updated", async () => {
  const outdated = FIXTURE.replace(PART, SMALLER_PART);
  const sentence = `Saved: Marland ${SMALLER_PART} (Selected). Today: Marland ${PART} (Selected).`;
  for (const where of ["list", "calculator"]) {
    const page = await openWith(site, outdated, `${PLANT}&view=bill`);
    await page.locator("tr", { hasText: "CV-01" }).getByText("Changed: review").waitFor();
    await go(page, PLANT);
    await page.getByText("To review: 1").waitFor();
    assert.equal(await page.locator(".selection .badge").first().innerText(), "Changed: review");
    if (where === "calculator") await follow(page, "Open");
    const notice = page.locator(where === "list" ? ".selection .notice" : ".reopened");
    await notice.getByText(sentence).waitFor();
    await press(notice, "Update the saved selection");
    await page.getByText("Today's answer differs").waitFor({ state: "detached" });
    assert.deepEqual(await stored(page), JSON.parse(FIXTURE).projects);
  }
});

test("a reopened duty is edited and saved over, with the same series or another", async () => {
  const page = await openWith(site, FIXTURE, PLANT);
  const pick = async () => (await stored(page))[0].selections[0].picks[0];
  await follow(page, "Open");
  await powerField(page).fill("160");
  await page.getByText("You have changed the duty").waitFor();
  await press(page, "Update the saved selection");
  assert.match((await stored(page))[0].selections[0].link, /power_kw=160/);

  const vulkan = await openAnswer(page, "vulkan-261");
  await press(vulkan, "Save to project");
  await press(vulkan, "Replace the saved selection");
  assert.deepEqual([(await pick()).series, (await pick()).part], ["vulkan-261", await vulkan.getAttribute("data-part")]);
  assert.deepEqual((await stored(page))[0].selections.map(({ tag }) => tag), TAGS);
});

test("all of a drive train's picks enter the bill, until one backstop is chosen", async () => {
  const page = await site.open("#/drive-train");
  await page.locator(".positions [data-part]").first().waitFor();
  const shown = await page.locator("[data-position] > .card[data-part]").evaluateAll((all) => all.map(({ dataset }) => dataset.part));
  await save(page, { project: "Mine", quantity: "2" }, page.locator(".answers"));
  await follow(page, "Mine");
  await follow(page, "Bill of materials");
  await page.getByText("backstops are alternatives").waitFor();
  assert.equal(shown.length, 4);
  assert.deepEqual((await billRows(page)).map((row) => [row[0], row[2]]).sort(), shown.map((part) => ["2", part]).sort());

  await follow(page, "Mine");
  await page.getByLabel("Backstop to order").selectOption("slow");
  await follow(page, "Bill of materials");
  await eventually(async () => assert.equal((await billRows(page)).length, 3));
  assert.equal(await page.getByText("alternative").count(), 0);
});

test("the bill prints alone, and is copied and downloaded with no formula", async () => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await openWith(site, FIXTURE.replace("CV-01", "=1+1"), `${PLANT}&view=bill`, { permissions });
  const { name, text } = await download(page, "Download CSV");
  assert.equal(name, "Britagem primária.csv");
  assert.match(text, /^\ufeff"Quantity","Vendor",.*\r\n"2","Marland","ABC-1027","Selected",.*"160\smm","","'=1\+1","Not checked: Peak torque\."\r\n/);
  await press(page, "Copy");
  await page.getByText("Copied.").waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /"2"\t"Marland"\t.*\t"'=1\+1"/);
  await chooseLanguage(page, "pt-BR");
  assert.match((await download(page, "Baixar CSV")).text, /"2";"Marland";.*"Selecionado"/);

  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await press(page, "Imprimir");
  assert.ok(await page.evaluate(() => window.printed));
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:visible, nav:visible").count(), 0);
  assert.ok(await page.locator(".bill table").isVisible());
});

test("markup in a name or a tag stays text on every screen", async () => {
  const markup = (field) => `<img src=x onerror=alert(1)>"'&amp;<i>${field}</i>`;
  const page = await site.open(ROUTE);
  const staysText = async (...fields) => {
    for (const field of fields) await page.getByText(markup(field)).first().waitFor({ state: "attached" });
    assert.equal(await page.locator("main img, main i").count(), 0);
  };
  await save(page, { project: markup("name"), tag: markup("tag") });
  await staysText("name");
  await follow(page, markup("name"));
  await shows(tags, page, [markup("tag")]);
  await page.getByLabel("Project name").fill(markup("renamed"));
  await page.getByLabel("Tag").fill(markup("retagged"));
  await follow(page, "Open");
  await page.locator(".reopened").waitFor();
  await staysText("renamed", "retagged");
  await follow(page, markup("renamed"));
  await follow(page, "Bill of materials");
  await staysText("renamed", "retagged");
  await follow(page, markup("renamed"));
  await press(page.locator(".selection"), "Delete");
  await staysText("retagged");
  await follow(page.locator("main"), "Projects");
  await staysText("renamed");
});

test("a card that moves while the user types does not open its form or take the focus", async () => {
  const page = await site.open("#/backstop?power_kw=150&speed_rpm=55&machine=belt-conveyor&stall_torque_percent=200&shaft_mm=160");
  const marland = page.locator('.card[data-series="marland-abc"]');
  await press(marland, "Save to project");
  await marland.locator(".saver input:focus").waitFor();
  // No Marland size turns at 5,000 rpm, so its card goes and comes back.
  const speed = page.locator('[name="speed_rpm"]');
  await speed.fill("5000");
  await page.locator('[data-series="marland-abc"][data-status="none"]').waitFor({ state: "attached" });
  await speed.fill("55");
  await marland.getByRole("button", { name: "Save to project", expanded: false }).waitFor();
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  assert.equal(await page.locator(":focus").getAttribute("name"), "speed_rpm");
  await save(page, { tag: "TR-1" });
});

test("the bill states the conditions of its parts", async () => {
  const vertical = FIXTURE.replace("power_kw=150", "power_kw=150&vertical_shaft=true");
  const page = await openWith(site, vertical.replace(/("status":\s*)"selected"/, '$1"consult"'), `${PLANT}&view=bill`);
  assert.match(await page.locator(".bill section").innerText(), /^Conditions\s+ABC-1027 CV-01\s.*vertical/is);
});

const field = (page, name) => page.locator(`[name="${name}"]`);
const values = (page, ...names) => Promise.all(names.map((name) => field(page, name).inputValue()));

test("project, tag and quantity carry between the request, the Save form, the project and the sheet", async () => {
  const page = await site.open(`${ROUTE}&shaft_mm=160&view=questionnaire&pick=marland-abc`);
  for (const [name, value] of [["project", "Mine"], ["tag", "CV-01"], ["order_quantity", "4"]]) await field(page, name).fill(value);
  await follow(page, "‹ Back to the calculator");
  await press(page, "Save to project");
  assert.deepEqual(await values(page, "project", "tag", "quantity"), ["Mine", "CV-01", "4"]);
  await press(page, "Save");
  await follow(page, "Mine");
  await field(page, "quantity").fill("6");
  await field(page, "tag").fill("CV-02");
  await follow(page, "Open");
  assert.equal(await page.locator(".reopened button").count(), 0);
  await follow(page, "Request a quote");
  assert.deepEqual(await values(page, "project", "tag", "order_quantity"), ["Mine", "CV-02", "6"]);
  await follow(page, "Sheet");
  await page.locator(".title-block").getByText("CV-02").waitFor();
});

test("a half-filled Save form outlasts the reload of an update", async () => {
  const page = await site.open(`${ROUTE}&shaft_mm=160`);
  await press(page, "Save to project");
  for (const [name, value] of [["project", "North pi"], ["tag", "CV-0"], ["quantity", "12"]]) await field(page, name).fill(value);
  await eventually(() => assert.match(page.url(), /quantity=12/));
  await page.reload();
  assert.deepEqual(await values(page, "project", "tag", "quantity"), ["North pi", "CV-0", "12"]);
});

test("the request of a saved selection keeps its answers, and another selection's has none of them", async () => {
  const page = await site.open(`${ROUTE}&shaft_mm=160`);
  await save(page, { project: "Mine", tag: "CV-01" });
  await save(page, { tag: "CV-02" });
  await follow(page, "Mine");
  const project = page.url();
  const request = async (place) => {
    const tab = await site.open(project, { context: page.context() });
    await follow(tab.locator(".selection").nth(place), "Open");
    await follow(tab, "Request a quote");
    return tab;
  };
  const first = await request(0);
  await field(first, "remarks").fill("Dusty");
  await eventually(async () => assert.match((await stored(first))[0].selections[0].link, /remarks=Dusty/));
  // Another pick is not saved unasked.
  await powerField(first).fill("400");
  await first.getByText("You have changed the duty").waitFor();
  assert.deepEqual(await values(await request(0), "remarks", "power_kw"), ["Dusty", "150"]);
  assert.deepEqual(await values(await request(1), "remarks", "tag"), ["", "CV-02"]);
});

test("a request opened by an older link leaves the project's tag and quantity alone", async () => {
  const page = await openWith(site, FIXTURE, `${ROUTE}&shaft_mm=160&tag=Old&saved=k3v9q1m7ta.a1&view=questionnaire`);
  await field(page, "remarks").fill("Dusty");
  await eventually(async () => {
    const { link, tag, quantity } = (await stored(page))[0].selections[0];
    assert.deepEqual([link.includes("remarks=Dusty"), tag, quantity], [true, "CV-01", 2]);
  });
});
