import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ROUTE } from "./support/marland.js";
import { print, squeezed } from "./support/pdf.js";
import { download, follow, go, press, save } from "./support/projects.js";
import { appStarted, useSite } from "./support/site.js";

const site = useSite();
const field = (page, name) => page.locator(`[name="${name}"]`);
const give = (page, name, content) => field(page, name).setInputFiles({ name: "file.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
const finding = (page, words) => page.locator("[data-findings]").getByText(words).waitFor();
const isDisabled = (page, name) => page.getByRole("button", { name, exact: true }).isDisabled();
const FIXTURE = readFileSync(new URL("../fixtures/range-v1.json", import.meta.url), "utf8");

async function downloadBytes(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await file.path());
}

test("a price list and an own series become a printed quotation", async () => {
  const page = await site.open("#/backstop");
  await follow(page.locator("footer"), "My range");
  await field(page, "company.email").fill("sales");
  await field(page, "company.name").fill("<b>Example</b> Drives");
  await page.getByText("Must be one e-mail address").waitFor();
  await field(page, "company.email").fill("sales@example.com");

  await press(page, "Add backstops");
  await field(page, "series.vendor").fill("Example");
  await field(page, "series.title").fill("HB");
  await field(page, "series.factor").fill("1,3");
  const ratings = (torque) => `Size;Torque;Max speed (rpm);Max bore (mm)\nHB-20;20;150;140\nHB-40;${torque};120;180\nHB-80;80;100;230\n`;
  await give(page, "ratings", ratings(40000));
  await finding(page, "Choose its unit");
  assert.ok(await isDisabled(page, "Save the series"));
  await field(page, "ratings.torque_nm.unit").selectOption("kN·m");
  await finding(page, /Row 3.*HB-40.*factor of a thousand/);
  await give(page, "ratings", ratings("40 kNm").replace("Torque", "Torque (kN·m)"));
  await page.getByRole("cell", { name: "40,000 N·m", exact: true }).waitFor();
  await follow(page, "Projects");
  await follow(page.locator("footer"), "My range");
  await field(page, "series.method").selectOption("true");
  await field(page, "series.factors").fill("200 1.5\n250");
  await field(page, "company.phone").fill("555 0100");
  await page.reload();
  assert.equal(await field(page, "series.factors").inputValue(), "200 1.5\n250");
  await field(page, "series.method").selectOption("false");
  assert.equal(await field(page, "series.factor").inputValue(), "1,3");
  assert.equal(await field(page, "company.phone").inputValue(), "555 0100");
  await field(page, "company.phone").fill("");
  await press(page, "Save the series");
  await page.locator('[data-own="example-hb"]').waitFor();

  await give(page, "prices", "Código;Modelo;Preço;Prazo\n=100234;abc 1027;R$ 18.500,00;3 semanas\n200040;HB-40;2.900,50;0\n9;ABC-1028;5;1\n8;26-17;5;1\n");
  await finding(page, /Row 5.*26-17.*matches no part/);
  await finding(page, /Row 4.*ABC-1028.*matches no part/);
  assert.ok(await isDisabled(page, "Save the prices"));
  await field(page, "prices.usual-currency").fill("usd");
  await press(page, "Save the prices");
  await page.locator('[data-offers="2"]').waitFor();

  await go(page, ROUTE);
  await page.reload();
  await appStarted(page);
  await save(page, { project: "Crusher", tag: "CV-1", quantity: "2" });
  // 9550 × 150 / 55 × 1.3 = 33,859 N·m, which takes the HB-40.
  await go(page, `${ROUTE}&series=example-hb&part=HB-40`);
  await save(page, { tag: "CV-2", quantity: "3" }, page.locator('[data-judged="HB-40"]'));
  await go(page, "#/projects");
  await follow(page, "Crusher");
  await follow(page, "Quotation");
  await field(page, "discount_percent").fill("110");
  await page.locator(".paper").waitFor({ state: "detached" });
  assert.ok(await isDisabled(page, "Print"));
  for (const [name, typed] of Object.entries({ discount_percent: "10", customer: "Plant & Co", date: "2026-12-20", valid_days: "15" })) {
    await field(page, name).fill(typed);
  }
  await page.reload();
  await page.locator(".paper").getByText("2027-01-04").waitFor();

  const [printed, ...others] = await print(page, "A4");
  assert.deepEqual(others, []);
  // 2 × 18,500 and 3 × 2,900.50, each less a tenth.
  for (const words of [
    "<b>Example</b> Drives sales@example.com",
    "Customer Plant & Co Project Crusher",
    "=100234 21 days 2 BRL 18,500.00 BRL 37,000.00",
    "HB (own data)",
    "200040 From stock 3 USD 2,900.50 USD 8,701.50",
    "Total BRL 33,300.00",
    "Total USD 7,831.35",
    "Item 1 · Marland ABC-1027 Not checked",
    "<b>Example</b> Drives · Quotation · Plant & Co",
  ]) {
    assert.ok(printed.text.includes(squeezed(words)), `${words} in ${printed.text}`);
  }
  assert.ok(!printed.text.includes(squeezed("Download XLSX")));

  await page.getByText("Prices for this quotation only").click();
  await page.getByLabel("Marland ABC-1027").fill("18.500");
  await page.getByText("This may mean 18.5 or 18500").waitFor();
  await page.getByLabel("Marland ABC-1027").fill("10000");
  await page.locator(".total").getByText("18,000.00").waitFor();

  // The workbook is read back as a price list: the code is still text, and the price a number.
  const workbook = await downloadBytes(page, "Download XLSX");
  await go(page, "#/range");
  await give(page, "prices", workbook);
  await page.locator(".draft tr", { hasText: /ABC-1027\s*=100234\s*BRL\s10,000.00\s*21 days/ }).waitFor();
});

test("a range leaves and returns as one file, and a bad one changes nothing", async () => {
  const page = await site.open("#/range");
  await give(page, "range", FIXTURE);
  await page.getByText("Own series: 3").waitFor();
  await press(page, "Use this range");
  await page.locator('[data-offers="3"]').waitFor();
  for (const [content, cause] of [["{", "not JSON"], [FIXTURE.replace('"version": 1', '"version": 2'), "version 2"], [FIXTURE.replace("40000", "-1"), "series.0.parts.1.torque_nm"]]) {
    await give(page, "range", content);
    await finding(page, cause);
    await page.getByText("Your range is unchanged").waitFor();
  }
  await press(page, "Cancel");

  await press(page.locator('[data-own="example-jaw"]'), "Remove");
  await page.locator('[data-offers="2"]').waitFor();
  await page.getByText("Saved in this browser").waitFor();
  await press(page, "Undo");
  await page.locator('[data-offers="3"]').waitFor();

  // A series' template holds its parts, and importing it changes nothing.
  await press(page.locator('[data-own="example-hb"]'), "Edit");
  await give(page, "ratings", await downloadBytes(page, "Download to edit"));
  await field(page, "ratings.part").waitFor();
  await press(page, "Save the series");
  await page.locator(".draft").waitFor({ state: "detached" });
  const { name, text } = await download(page, "Export range.json");
  assert.deepEqual([name, JSON.parse(text)], ["range.json", JSON.parse(FIXTURE)]);

  await page.getByText("Series ticked: 5").click();
  await page.locator('[name="only"][value="marland-abc"]').uncheck();
  await page.getByText("Series ticked: 4").waitFor();
});
