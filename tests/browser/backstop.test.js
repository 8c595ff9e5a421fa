import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openAnswer } from "./support/answers.js";
import { LOWER_POWER, PART, powerField, ROUTE, showsPick, SMALLER_PART } from "./support/marland.js";
import { chooseLanguage, eventually, PHONE, useSite } from "./support/site.js";

const site = useSite();
const marland = (page) => page.locator('[data-series="marland-abc"]');
const field = (page, name) => page.locator(`[name="${name}"]`);
const lineUnder = async (page, name) => page.locator(`[id="${await field(page, name).getAttribute("aria-describedby")}"]`);
const linkValue = (page, key) => new URLSearchParams(page.url().split("?")[1]).get(key);

/** The first chart's size in pixels, and a checksum of what is drawn on it. */
const chartOf = (page) =>
  page.locator("canvas").first().evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const colours = new Set(new Uint32Array(data.buffer));
    return { density: canvas.width / canvas.clientWidth, colours: colours.size, sum: data.reduce((sum, byte, at) => (sum + byte * at) % 1e9) };
  });

test("a link opens Marland's example, and a new power changes the pick and the chart", async () => {
  const page = await site.open(ROUTE, { deviceScaleFactor: 2 });
  await showsPick(page, PART);
  assert.match(await marland(page).innerText(), /29,952\sN·m of 37,710\sN·m[^]*ABC-900 is too weak: 26,850\sN·m/);
  await eventually(async () => assert.ok((await chartOf(page)).colours > 10));
  const before = await chartOf(page);
  assert.equal(before.density, 2);

  await powerField(page).fill(LOWER_POWER);
  await showsPick(page, SMALLER_PART);
  await eventually(async () => assert.notEqual((await chartOf(page)).sum, before.sum));
  assert.equal(await page.locator("[data-series]").count(), 16);
  await page.reload();
  await showsPick(page, SMALLER_PART);
});

test("it opens on a marked example, which can be cleared and brought back", async () => {
  const page = await site.open("#/backstop");
  await page.getByText("Example", { exact: true }).waitFor();
  await showsPick(page, PART);
  await page.getByRole("button", { name: "Clear" }).click();
  await page.locator('[data-series="marland-abc"][data-status="needs-input"]').waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Undo" }).click();
  await showsPick(page, PART);
});

test("the reasoning is a click away and stays open while typing", async () => {
  const page = await site.open(ROUTE);
  await marland(page).getByText("Calculation", { exact: true }).click();
  await marland(page).getByText("9550 · 150 / 55").waitFor();
  await marland(page).getByText("Table B").waitFor();
  await powerField(page).fill("");
  await powerField(page).pressSequentially(LOWER_POWER);
  await marland(page).getByText("9550 · 120 / 55").waitFor();
  await marland(page).getByText("All sizes").click();
  assert.equal(await marland(page).locator("tbody tr").count(), 8);
});

test("bad input is named beside its field, hides the answers and survives a reload", async () => {
  const page = await site.open(ROUTE);
  for (const [name, typed, cause] of [
    ["power_kw", "-5", /greater than zero/],
    ["power_kw", "12 mm", /“mm” is not a unit/],
    ["power_kw", "1e9", /at most 200,000/],
    ["speed_rpm", "0", /greater than zero/],
    ["speed_rpm", "<b>fast</b>", /“<b>fast<\/b>” is not a number/],
  ]) {
    await field(page, name).fill(typed);
    await (await lineUnder(page, name)).getByText(cause).waitFor();
    assert.equal(await field(page, name).getAttribute("aria-invalid"), "true");
    assert.equal(await page.locator("[data-series], canvas").count(), 0);
  }
  await page.reload();
  assert.equal(await field(page, "speed_rpm").inputValue(), "<b>fast</b>");
});

test("a mangled link says what is wrong and keeps the rest", async () => {
  const page = await site.open(`${ROUTE.replace("belt-conveyor", "belt%ZZ")}&service_facter=3`);
  await page.getByText("“service_facter” is not a field").waitFor();
  await (await lineUnder(page, "machine")).getByText("is not one of the options").waitFor();
  assert.equal(await page.locator("[data-part]").count(), 0);
  await field(page, "machine").selectOption("belt-conveyor");
  await page.getByRole("button", { name: /Ignore/ }).click();
  await showsPick(page, PART);
  await (await site.open("#/backstpo?power_kw=1")).getByText("“backstpo”, which is not a page").waitFor();
});

test("language and units change the words and never the duty", async () => {
  const page = await site.open(`${ROUTE}&lang=pt-BR`);
  await powerField(page).fill("200 cv");
  await (await lineUnder(page, "power_kw")).getByText("147,1").waitFor();
  await field(page, "speed_rpm").fill("1.750");
  await eventually(() => assert.equal(linkValue(page, "speed_rpm"), "1750"));
  await chooseLanguage(page, "en");
  await page.getByRole("button", { name: "US", exact: true }).click();
  await page.getByText("lbf·ft").locator("visible=true").first().waitFor();
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
  assert.deepEqual([linkValue(page, "speed_rpm"), linkValue(page, "power_kw")], ["1750", "147.09975"]);

  const later = await site.open("", { context: page.context() });
  assert.equal(await later.getByRole("button", { name: "US", exact: true }).getAttribute("aria-pressed"), "true");
});

test("an ambiguous number offers its other reading", async () => {
  const page = await site.open(ROUTE);
  await field(page, "speed_rpm").fill("1.750");
  await page.getByRole("button", { name: /Did you mean 1750/ }).click();
  await eventually(() => assert.equal(linkValue(page, "speed_rpm"), "1750"));
});

test("mounting narrows the designs, and the ordering code follows the choices", async () => {
  const page = await site.open(`${ROUTE}&shaft_mm=160&mounting=through-shaft&hub_length_mm=240&direction=clockwise&arm_type=l`);
  assert.equal(await page.locator('[data-series="vulkan-255"]').getAttribute("data-status"), "none");
  const design261 = await openAnswer(page, "vulkan-261");
  await design261.getByText("Ordering and care").click();
  await design261.getByText('CR-261/1P-7"-160H7-240-HR-D1JS9-PP-L-0').waitFor();
});

test("each calculator keeps its duty while another is visited, even through a reload", async () => {
  const page = await site.open(ROUTE);
  await powerField(page).fill(LOWER_POWER);
  await page.getByRole("link", { name: "Coupling", exact: true }).click();
  await page.locator('[data-series="omega-standard"]').waitFor({ state: "attached" });
  await page.reload();
  await page.getByRole("link", { name: "Backstop", exact: true }).click();
  await showsPick(page, SMALLER_PART);
});

test("on a phone the leading answer stays in view", async () => {
  const page = await site.open(ROUTE, { viewport: { ...PHONE, height: 500 } });
  const { y, height } = await page.locator(".pinned").getByText(PART).boundingBox();
  assert.ok(y + height <= 500);
});

test("going back keeps the units chosen since", async () => {
  const page = await site.open(ROUTE);
  await page.getByRole("link", { name: "Coupling", exact: true }).click();
  await page.getByRole("button", { name: "US", exact: true }).click();
  await page.goBack();
  // 37,710 N·m.
  await marland(page).getByText(/27,813\slbf·ft/).waitFor();
  assert.equal(linkValue(page, "units"), "us");
});

test("preferences and drafts stored by version 1 still open", async () => {
  const stored = JSON.parse(readFileSync(new URL("../fixtures/browser-storage-v1.json", import.meta.url), "utf8"));
  const context = await site.newContext();
  await context.addInitScript((stored) => {
    if (location.protocol === "http:") for (const [area, items] of Object.entries(stored)) Object.assign(window[area], items);
  }, stored);
  const page = await site.open("", { context });
  // 120 cv: 9550 × 88.26 / 55 × 1.15 = 17,624 N·m, within the smallest size's 18,850.
  await showsPick(page, "ABC-800");
  assert.equal(await powerField(page).inputValue(), "120");
  assert.match(await marland(page).innerText(), /12\.999\slbf·ft/);
});

test("a card's gauge takes the colour of its verdict", async () => {
  // ABC-900 carries 26,850 N·m: too little for the example's 29,952, and enough for two thirds of it.
  const page = await site.open(`${ROUTE}&part=ABC-900`);
  const isFilled = (colour) => eventually(async () => {
    const fill = await marland(page).locator(".gauge").evaluate((gauge) => getComputedStyle(gauge).backgroundImage);
    assert.ok(fill.includes(colour), fill);
  });
  const [red, green] = ["rgb(184, 38, 29)", "rgb(23, 113, 58)"];
  await isFilled(red);
  await powerField(page).fill("100");
  await isFilled(green);
});

test("the charts of one part leave its rivals out", async () => {
  const page = await site.open(`${ROUTE}&part=ABC-900`);
  await marland(page).waitFor();
  // Marland lists eight sizes, and has no life curve.
  assert.match(await page.locator("figure.chart").first().innerText(), /Sizes that pass: \d of 8\./);
});

test("a nameplate's ratio and a power of ten are read aloud, and an unworked division is refused with what to type", async () => {
  const page = await site.open(`${ROUTE}&cycles=1000`);
  const lines = [["stall_torque_percent", "2,4", /^Read as 240\s%/], ["cycles", "10^7", /^Read as 10000000/], ["speed_rpm", "1775/40", /Type one number\.$/]];
  for (const [name, typed, advice] of lines) {
    await field(page, name).fill(typed);
    await eventually(async () => assert.match(await (await lineUnder(page, name)).innerText(), advice));
  }
});
