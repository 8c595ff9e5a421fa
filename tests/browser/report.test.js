import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { print, sizeOf, squeezed } from "./support/pdf.js";
import { FIXTURE_2, KEY, follow, go, openWith, press, save, stored } from "./support/projects.js";
import { chooseLanguage, eventually, useSite } from "./support/site.js";

const site = useSite();
const FIVE = readFileSync(new URL("../fixtures/five-selections.json", import.meta.url), "utf8");
const LOGO = readFileSync(new URL("../../web/icons/icon-192.png", import.meta.url));
const PROJECT = "#/projects?id=port";
const REPORT = `${PROJECT}&view=report`;
const SHEET = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200&view=sheet";

const field = (page, name) => page.locator(`main [name="${name}"]`);
const unfold = (page, title) => page.locator("summary", { hasText: title }).click();
const chooseLogo = (page, name, mimeType, buffer) => field(page, "logo").setInputFiles({ name, mimeType, buffer });
const rows = (page, table) => page.locator(`[data-${table}] tbody tr`).evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent.replaceAll("\u00a0", " "))));

async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

async function issue(page, description, label) {
  await field(page, "description").fill(description);
  await press(page, "Issue");
  await page.getByText(`Revision ${label} is issued.`).waitFor();
}

test("a sheet's title block has the firm from the device, and the rest from its link", async () => {
  const context = await site.newContext();
  const page = await site.open(`${SHEET}&quantity=3`, { context });
  await unfold(page, "Your firm");
  await unfold(page, "Client, number");
  await fill(page, { firm: "Example Engineering", registration: "CREA-XX 0000", author: "Design", client: "Example Mining" });
  await fill(page, { "sheet.number": "MC-001", "sheet.revision": "B", "sheet.art": "2026-1", "sheet.checker": "Review", "sheet.approver": "Management" });
  await fill(page, { "sheet.premises": "Belt fully loaded.\n<b>No</b> jogging." });
  await chooseLogo(page, "logo.png", "image/png", LOGO);
  await page.locator(".letterhead img").waitFor();
  await eventually(() => assert.match(page.url(), /jogging/));
  await page.reload();
  await page.locator(".letterhead img").waitFor();
  const pages = await print(page, "A4");
  for (const words of ["Example Engineering", "Client Example Mining", "Quantity 3", "number MC-001", "Revision B", "Belt fully loaded. <b>No</b> jogging."]) {
    assert.ok(pages[0].text.includes(squeezed(words)), words);
  }
  assert.match(pages.find(({ text }) => text.includes("Conclusion")).text, /PreparedbyDesignCREA-XX0000ART\(Brazil\):2026-1.*CheckedbyReview.*ApprovedbyManagement/);
  assert.doesNotMatch(page.url(), /Engineering|CREA|Design/);
  assert.doesNotMatch(await page.locator(".closing a").getAttribute("href"), /Review|jogging/);

  const next = await site.open("#/coupling?view=sheet", { context });
  await next.locator(".letterhead:has(img)", { hasText: "Example Engineering" }).waitFor();
  assert.doesNotMatch(await next.locator(".title-block").innerText(), /Mining|MC-001/);
});

test("a logo of the wrong type or size is refused with its cause, and the last one stays", async () => {
  const page = await site.open(SHEET);
  await unfold(page, "Your firm");
  const drawn = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"><rect width="30" height="10"/></svg>';
  await chooseLogo(page, "logo.svg", "image/svg+xml", Buffer.from(drawn));
  const kept = await page.locator(".letterhead img").getAttribute("src");
  for (const [name, type, content, cause] of [
    ["logo.pdf", "application/pdf", LOGO, "“logo.pdf” is not a PNG, JPEG, WebP or SVG picture"],
    ["photo.png", "image/png", Buffer.alloc(2_000_001), "“photo.png” has 2.1 MB, and the limit is 2 MB"],
    ["notes.png", "image/png", Buffer.from("Not a picture"), "“notes.png” cannot be read as a picture"],
    ["icon.png", "image/png", readFileSync(new URL("../../web/icons/icon-32.png", import.meta.url)), "32 × 32 pixels, and would print blurred"],
  ]) {
    await chooseLogo(page, name, type, content);
    await page.getByRole("alert").getByText(cause).waitFor();
    assert.equal(await page.locator(".letterhead img").getAttribute("src"), kept);
  }
  await press(page, "Remove the logo");
  await page.locator(".letterhead img").waitFor({ state: "detached" });
  assert.equal(await page.evaluate(() => localStorage.getItem("shaftwise.logo")), null);
});

test("a project prints as one report: cover, summary, bill, then each sheet", async () => {
  const page = await openWith(site, FIVE, PROJECT);
  await follow(page, "Report");
  await page.locator('[data-sheet="5"] .closing').waitFor();
  const subjects = await page.locator("[data-sheet] .verdict").evaluateAll((all) => all.map((it) => it.dataset.subject));
  assert.deepEqual(subjects, JSON.parse(FIVE).projects[0].selections.flatMap(({ picks }) => picks.map(({ part }) => part)));
  const pages = await print(page, "Letter");
  const titles = ["Calculation report", "Summary of selections", "Bill of materials", ...[1, 2, 3, 4, 5].map((number) => `${number}. Calculation sheet`)];
  const starts = titles.map((title) => pages.findIndex(({ text }) => text.includes(squeezed(title))));
  assert.ok(starts.every((start, at) => start > (starts[at - 1] ?? -1)), String(starts));
  assert.equal(sizeOf(pages[starts[3]], titles[3]).toFixed(1), "11.7");
  assert.ok(pages.every(({ text }) => text.includes(squeezed("Port · Draft, not issued"))));
  for (const [at, { tag }] of JSON.parse(FIVE).projects[0].selections.entries()) {
    const own = pages.slice(starts[3 + at], starts[4 + at]);
    assert.ok(own.every(({ text }) => text.includes(`${at + 1}.${tag}`)), `A page does not name ${tag}`);
  }
  assert.match(pages[starts[2] - 1].text, /Notchecked.*Selected:9Consult:1Nofit:1.*Preparedby.*Apreliminaryselection/);

  // Longer words on the narrower paper.
  await chooseLanguage(page, "pt-BR");
  await page.getByRole("heading", { name: "Lista de materiais" }).waitFor();
  const fifth = squeezed("5. Memorial de cálculo");
  assert.equal(sizeOf((await print(page, "A4")).find(({ text }) => text.includes(fifth)), fifth).toFixed(1), "11.7");
});

test("an issued revision stays as it was, and the next lists what changed", async () => {
  const page = await openWith(site, FIVE, REPORT);
  await unfold(page, "Client, number");
  await fill(page, { client: "Example Mining", checker: "Review", author: "Design" });
  await press(page, "Issue");
  await page.getByRole("alert").getByText("Description: say what").waitFor();
  await issue(page, "For aproval", "0");
  await press(page, "Undo");
  await eventually(async () => assert.equal(await field(page, "description").inputValue(), "For aproval"));
  await issue(page, "For approval", "0");
  const [address, issued] = [page.url(), await page.locator(".paper").innerText()];

  await go(page, PROJECT);
  await page.locator('.selection [name="quantity"]').first().fill("4");
  await press(page.locator(".selection").last(), "Delete");
  await follow(page.locator(".selection").first(), "Open");
  await field(page, "power_kw").fill("110");
  await field(page, "shaft_mm").fill("130");
  await press(page, "Update the saved selection");
  await go(page, REPORT);
  await fill(page, { checker: "Second review", author: "Redesign" });
  // Marland: 9550 · 110 / 55 · 1.15 = 21,965 N·m of ABC-900's 26,850, after 29,952 of ABC-1027's 37,710.
  const changes = [
    ["Title block", "Author", "Design", "Redesign"],
    ["Title block", "Checked by", "Review", "Second review"],
    ["CV-01", "Quantity", "2", "4"],
    ["CV-01", "Motor power", "150 kW", "110 kW"],
    ["CV-01", "Shaft diameter", "160 mm", "130 mm"],
    ["CV-01", "Part", "Marland ABC-1027 (Selected)", "Marland ABC-900 (Selected)"],
    ["CV-01", "Used", "80 %", "82 %"],
    ["CR-01", "Selection removed", "Kaydon 16307001 (Consult)", "–"],
  ];
  await eventually(async () => assert.deepEqual(await rows(page, "changes"), changes));
  await fill(page, { label: "0", description: "Smaller motor" });
  await press(page, "Issue");
  await page.getByText("“0” has been issued already").waitFor();
  await fill(page, { label: "A" });
  await issue(page, "Smaller motor", "A");

  await page.reload();
  await eventually(async () => assert.deepEqual(await rows(page, "changes"), changes));
  const revisions = (await rows(page, "revisions")).map(([label, , ...rest]) => [label, ...rest]);
  assert.deepEqual(revisions, [["0", "For approval", "Design", "Review", ""], ["A", "Smaller motor", "Redesign", "Second review", ""]]);
  await field(page, "revision").selectOption((await stored(page))[0].report.revisions[0].id);
  await eventually(async () => assert.equal(await page.locator(".paper").innerText(), issued));
  assert.equal(page.url().split("&lang")[0], address.split("&lang")[0]);

  await go(page, "#/projects");
  await press(page, "Duplicate");
  assert.deepEqual((await stored(page)).map(({ report }) => report.revisions.length), [2, 0]);
});

test("a revision freezes a conveyor's own figures, and the next lists those that changed", async () => {
  const page = await openWith(site, FIVE, REPORT);
  await issue(page, "For approval", "0");
  await go(page, PROJECT);
  await follow(page.locator(".selection").nth(3), "Open");
  await field(page, "motor_speed_rpm").fill("1480");
  await press(page, "Update the saved selection");
  await go(page, REPORT);
  // The pulley turns at 60 · 2.5 / (π · 0.63) = 75.79 rpm.
  const ratio = async () => (await rows(page, "changes")).find(([, item]) => /ratio/i.test(item))?.slice(2);
  await eventually(async () => assert.deepEqual(await ratio(), ["23.49", "19.53"]));

  // As if an earlier release had given another motor.
  const issued = await page.evaluate((key) => {
    const file = JSON.parse(localStorage.getItem(key));
    const [revision] = file.projects[0].report.revisions;
    revision.selections[3].figures.motor_kw += 1;
    localStorage.setItem(key, JSON.stringify(file));
    return revision.id;
  }, KEY);
  await page.reload();
  await field(page, "revision").selectOption(issued);
  await page.locator('[data-sheet="4"]', { hasText: "no longer gets the answer that was issued" }).waitFor();
});

test("a revision freezes the data of a range's own part", async () => {
  const range = JSON.parse(readFileSync(new URL("../fixtures/range-v1.json", import.meta.url), "utf8"));
  const context = await site.newContext();
  await context.route("**/range.json", (route) => route.fulfill({ json: range }));
  const page = await site.open(SHEET.replace("view=sheet", "part=HB-40"), { context });
  await save(page, { project: "Quarry", tag: "CV-9" }, page.locator('[data-judged="HB-40"]'));
  await go(page, `#/projects?id=${(await stored(page))[0].id}&view=report`);
  await issue(page, "For approval", "0");
  // Neither its use nor its conditions change.
  range.series[0].parts[1].max_speed_rpm += 10;
  await page.reload();
  await page.locator('[data-sheet="1"]', { hasText: "no longer gets the answer that was issued" }).waitFor();
  await field(page, "revision").selectOption("");
  await page.locator("[data-changes]", { hasText: "Its data in the range" }).waitFor();
});

test("a worn ring is in the report though its record names no ring", async () => {
  const file = JSON.parse(FIXTURE_2);
  const [project] = file.projects;
  // Balls of 25.4 mm are worn out long before 3 mm.
  project.selections[0].wear.inspections.at(-1).tilt_mm.fill(3);
  delete project.report;
  const page = await openWith(site, JSON.stringify(file), `#/projects?id=${project.id}&view=report`);
  await page.locator('.remarks [data-worn][data-tone="fail"]').waitFor();
  await page.locator('[data-sheet="1"] [data-wear]').waitFor();
});

test("an answer that has changed is neither issued nor printed in an issued revision's name", async () => {
  const page = await openWith(site, FIVE, REPORT);
  await issue(page, "For approval", "0");
  // As if an earlier release had given other answers.
  await page.evaluate((key) => {
    const file = JSON.parse(localStorage.getItem(key));
    file.projects[0].report.revisions[0].selections[0].findings[0].used_percent = 70;
    file.projects[0].selections[0].picks[0].part = "ABC-900";
    localStorage.setItem(key, JSON.stringify(file));
  }, KEY);
  await page.reload();
  await page.locator('[data-sheet="1"]', { hasText: "no longer gets the answer that was issued" }).waitFor();
  assert.equal(await page.locator('[data-sheet="1"] .verdict').count(), 0);
  assert.deepEqual((await rows(page, "picks"))[0].slice(3), ["Marland ABC-1027", "70 %", "Changed: review"]);
  await field(page, "revision").selectOption("");
  await field(page, "description").fill("Again");
  await press(page, "Issue");
  await page.getByRole("alert").getByText("answers have changed: CV-01").waitFor();
  assert.equal((await stored(page))[0].report.revisions.length, 1);
});

test("a large project's sheets come in volumes", async () => {
  const file = JSON.parse(FIVE);
  file.projects[0].selections = Array.from({ length: 22 }, (_, at) => ({ ...file.projects[0].selections[0], id: `s${at}` }));
  const page = await openWith(site, JSON.stringify(file), REPORT);
  await page.locator('[data-sheet="20"] .closing').waitFor();
  assert.deepEqual([(await rows(page, "picks")).length, await page.locator("[data-sheet]").count()], [22, 20]);
  await field(page, "volume").selectOption({ label: "Sheets 21 to 22" });
  await page.locator('[data-sheet="22"] .closing').waitFor();
  assert.equal(await page.locator(".leaf").count(), 2);
});
