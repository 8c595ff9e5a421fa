import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, ROOT } from "../../scripts/lib/files.js";
import { chooseLanguage, eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const api = await import(pathToFileURL(join(DIST, "api/lists.js")).href);
await api.init();

const HEADINGS = "Tag\tMachine\tPower (kW)\tSpeed (rpm)\tStall torque (%)";
const fixture = (name) => join(ROOT, "tests/fixtures/lists", name);
const manyRows = (count) => Array.from({ length: count }, (_, index) => `TR-${index + 1}\tBelt conveyor\t150\t55\t200`).join("\n");

const control = (page, name) => page.locator(`[name="${name}"]`);
const rows = (page) => page.locator("tbody tr:not(.gap)");
const row = (page, tag) => rows(page).filter({ has: page.getByText(tag, { exact: true }) });
const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();
const choose = (page, files) => page.locator('input[type="file"]').setInputFiles(files);
const chooseText = (page, text) => choose(page, { name: "plant.tsv", mimeType: "text/plain", buffer: Buffer.from(text) });

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button, exact: true }).click()]);
  return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()) };
}

test("a workbook is imported, corrected, exported and read back", async () => {
  const page = await site.open("#/lists");
  await choose(page, fixture("plant.xls"));
  await shows(row(page, "TR-01"), "ABC-1027");

  // 150 cv is 110.3 kW: 9550 · 110.3 / 55 · 1.15 = 22,030 N·m, within the 26,850 of ABC-900.
  await page.locator("summary", { hasText: "Columns" }).click();
  await control(page, "columnUnits.C").selectOption("cv");
  await control(page, "columns.E").selectOption("");
  await shows(row(page, "TR-01"), "ABC-900");

  for (const [button, name] of [["Export XLSX", "plant-shaftwise.xlsx"], ["CSV", "plant-shaftwise.csv"]]) {
    const file = await download(page, button);
    const [{ tag, duty, picks }] = api.selectList(file.buffer).rows;
    assert.deepEqual([file.name, tag, duty.shaft_mm, picks["marland-abc"]], [name, "TR-01", undefined, "ABC-900"]);
    assert.ok(Math.abs(duty.power_kw - 150 * 0.73549875) < 1e-9);
  }
  const exported = await download(page, "Export XLSX");
  await page.getByRole("button", { name: "Another list" }).click();
  await choose(page, { ...exported, mimeType: "application/octet-stream" });
  await shows(row(page, "TR-01"), /110\.3\skW.*ABC-900/);
});

test("pasted rows raise questions, and the answers bring the picks", async () => {
  const page = await site.open("#/lists", { locale: "pt-BR", viewport: PHONE });
  await page.locator("textarea").fill("Tag\tPotência\tRotação\n<b>TR-01</b>\t150\t55");
  await page.getByRole("button", { name: "Ler as linhas" }).click();
  await shows(page.locator(".notice"), "Em que unidade está a coluna B “Potência”?");
  await shows(row(page, "<b>TR-01</b>"), "Erro de leitura");

  await control(page, "columnUnits.B").selectOption("kW");
  await shows(page.locator(".notice"), "Conjugado máximo");
  await page.locator("summary", { hasText: "Valores para" }).click();
  const stall = control(page, "assume.stall_torque_percent");
  await stall.fill("2");
  await stall.press("Enter");
  await shows(page.getByRole("alert"), "Deve ser no mínimo 100");
  await stall.fill("200");
  await stall.press("Enter");
  await shows(row(page, "<b>TR-01</b>"), /Valor adotado: Conjugado máximo.*ABC-1027/);

  await chooseLanguage(page, "en");
  await shows(row(page, "<b>TR-01</b>"), "Assumed: Motor stall torque");
});

test("a doubtful column can be declined, and the pick is the one that leads in the calculator", async () => {
  const page = await site.open("#/lists");
  await chooseText(page, `${HEADINGS}\tSF\tInstalled part\nTR-01\tBelt conveyor\t150\t55\t200\t1.15\t261-8`);
  await shows(row(page, "TR-01"), /Check.*Pick: /s);
  assert.notEqual(await control(page, "columns.F").inputValue(), "");
  await control(page, "columns.F").selectOption({ label: "Not used" });
  await shows(row(page, "TR-01"), "Selected");
  const pick = await row(page, "TR-01").locator('[data-role="status"] small').innerText();
  await page.getByRole("link", { name: "TR-01" }).click();
  assert.ok(pick.endsWith(` ${await page.locator(".card[data-part]").first().getAttribute("data-part")}`), pick);
});

test("filters, problems and the summary follow the example's rows", async () => {
  const page = await site.open("#/lists");
  await page.getByRole("button", { name: "Try an example" }).click();
  await shows(row(page, "CV-102"), "Undersized");
  await control(page, "status").selectOption("undersized");
  await eventually(async () => assert.equal(await rows(page).count(), 1));
  await control(page, "status").selectOption("attention");
  await control(page, "search").pressSequentially("sc-3");
  await shows(page.getByRole("status"), "Rows: 1 of 6");
  await page.getByRole("button", { name: "Problems" }).click();
  await shows(row(page, "SC-301"), /Row 7.*D7.*Shaft speed: “90\/45” holds two values/);
  await page.getByRole("button", { name: "Summary" }).click();
  await shows(row(page, "Marland ABC"), /\d\s×\sABC-\W?1027/);
});

test("a long list keeps few rows in the page, and its place through a visit to the calculator", async () => {
  const page = await site.open("#/lists");
  await chooseText(page, `${HEADINGS}\n${manyRows(2000)}`);
  await row(page, "TR-1").waitFor();
  await page.locator(".long").evaluate((frame) => frame.scrollTo(0, 1499 * 52));
  const place = () => row(page, "TR-1500").evaluate((it) => it.getBoundingClientRect().top - it.closest(".long").querySelector("th").getBoundingClientRect().bottom);
  assert.ok(Math.abs(await place()) < 1, "rows are as tall as the page assumes");
  assert.ok((await rows(page).count()) <= 60);

  await page.getByRole("link", { name: "TR-1500" }).dispatchEvent("click");
  await page.locator('[data-series="marland-abc"][data-part="ABC-1027"]').waitFor();
  await page.goBack();
  await eventually(async () => assert.ok(Math.abs(await place()) < 1));
});

test("the focus stays on its row while the table scrolls", async () => {
  const page = await site.open("#/lists");
  await chooseText(page, `${HEADINGS}\n${manyRows(200)}`);
  await page.getByRole("link", { name: "TR-40", exact: true }).focus();
  await page.locator(".long").evaluate((frame) => frame.scrollTo(0, 35 * 52));
  await row(page, "TR-1").waitFor({ state: "detached" });
  await eventually(async () => assert.equal(await page.locator(":focus").textContent(), "TR-40"));
});

test("the rows shown are saved to a project with the chosen series", async () => {
  const page = await site.open("#/lists");
  await page.getByRole("button", { name: "Try an example" }).click();
  await control(page, "series").selectOption("marland-abc");
  await control(page, "search").fill("CV-101");
  await shows(page.getByRole("status"), "Rows: 1 of 6");
  await page.getByRole("button", { name: "Save to project" }).click();
  await control(page, "project").fill("North plant");
  await control(page, "project").press("Enter");
  await page.getByRole("link", { name: "North plant" }).click();
  await shows(page.locator(".projects"), "ABC-1027");
  assert.deepEqual(await control(page, "tag").evaluateAll((all) => all.map((input) => input.value)), ["CV-101"]);
});

test("a selection under way can be cancelled", async () => {
  const page = await site.open("#/lists");
  await chooseText(page, `${HEADINGS}\n${manyRows(100_000)}`);
  await page.locator("progress.known").waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.locator(".drop").waitFor();
  await eventually(() => assert.deepEqual(page.workers(), []));
});

test("a file that cannot be read gets its reason, and a dropped one then opens", async () => {
  const page = await site.open("#/lists");
  await choose(page, fixture("password.xlsx"));
  await shows(page.getByRole("alert"), "protected by a password");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.csv"));
    return transfer;
  }, `${HEADINGS}\n${manyRows(1)}`);
  await page.dispatchEvent(".drop", "drop", { dataTransfer });
  await shows(row(page, "TR-1"), "ABC-1027");
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("the module is fetched only when needed, and a failed download is said and can be retried", async () => {
  const page = await site.open("#/lists", { expectedErrors: /lists-core_bg\.wasm/ });
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  assert.deepEqual([fetched.filter((name) => name.includes("lists")), page.workers()], [[], []]);
  await page.context().route("**/lists-core_bg.wasm?*", (route) => route.abort(), { times: 2 });
  await page.getByRole("button", { name: "Try an example" }).click();
  await shows(page.getByRole("alert"), "could not be processed");
  await page.context().unrouteAll();
  await page.getByRole("button", { name: "Try an example" }).click();
  await row(page, "CV-101").waitFor();
});

test("a template is in the page's language and opens as its kind", async () => {
  const page = await site.open("#/lists?lang=pt-BR");
  await page.getByLabel("Modelo").selectOption("coupling");
  const { kind, columns } = api.selectList((await download(page, "XLSX")).buffer);
  assert.deepEqual([kind, columns.find((column) => column.field === "power_kw").heading], ["coupling", "Potência do motor (kW)"]);
});

test("a list opens with the server stopped", async () => {
  const server = await site.serve({ root: DIST, base: "/plant/" });
  const page = await site.open(`${server.url}#/backstop`, { serviceWorkers: "allow", expectedErrors: /fetching the script/ });
  const files = ["lists-worker.js", "api/lists.js", "api/lists-core_bg.wasm"];
  const cached = (paths) => Promise.all(paths.map(async (path) => Boolean(await caches.match(path))));
  await eventually(async () => assert.deepEqual(await page.evaluate(cached, files), [true, true, true]));
  await server.stop();
  await page.reload();
  await page.getByRole("link", { name: "Lists" }).click();
  await choose(page, fixture("plant.xls"));
  await shows(row(page, "TR-01"), "ABC-1027");
});

test("a list's outcome is read out, and its quantities reach the project", async () => {
  const page = await site.open("#/lists");
  const spoken = await page.locator(".lists > [role=status]").elementHandle();
  await chooseText(page, `${HEADINGS}\tQuantity to order\nTR-01\tBelt conveyor\t150\t55\t200\t3\nTR-02\tBelt conveyor\tabc\t55\t200\t1`);
  await eventually(async () => assert.equal(await spoken.textContent(), "Rows: 2 of 2; Needs attention (1)"));
  await page.getByRole("button", { name: "Save to project" }).click();
  await page.locator('.saver form [data-look="primary"]').click();
  await page.locator(".saver [role=status] a").click();
  assert.equal(await page.locator('.selection [name="quantity"]').inputValue(), "3");
});

test("pasted rows outlast the reload of an update", async () => {
  const page = await site.open("#/lists");
  const pasted = `${HEADINGS}\n${manyRows(2)}`;
  await page.locator("textarea").fill(pasted);
  await page.reload();
  assert.equal(await page.locator("textarea").inputValue(), pasted);
});

test("a row's guessed number is asked about again in its calculator", async () => {
  const page = await site.open("#/lists");
  await chooseText(page, `${HEADINGS}\nTR-01\tBelt conveyor\t1.500\t55\t200`);
  await page.getByRole("link", { name: "TR-01" }).click();
  await shows(page.locator("[data-doubt]"), /1\.5\skW.*1500\skW/s);
});
