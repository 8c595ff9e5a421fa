// The reader's questions, answered on the Lists page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/files.js";
import { eventually, useSite } from "./support/site.js";

const site = useSite();

const fixture = (name) => readFileSync(join(ROOT, "tests/fixtures/lists", name));
const choose = (page, content) => page.locator('input[type="file"]').setInputFiles({ name: "plant.xls", mimeType: "application/vnd.ms-excel", buffer: Buffer.from(content) });
const control = (page, name) => page.locator(`[name="${name}"]`);
const row = (page, tag) => page.locator("tbody tr").filter({ has: page.getByText(tag, { exact: true }) });
const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();

test("a damaged workbook is refused, and the next shows what its cells show", async () => {
  const page = await site.open("#/lists");
  await choose(page, fixture("shown.xls").fill(0, 201, 202));
  await shows(page.getByRole("alert"), "The file is damaged");
  await choose(page, fixture("shown.xls"));
  await shows(row(page, "under-merge-1"), /150\skW/);
  await shows(page.locator(".notice"), "Column I “Motors” is hidden in the workbook");
  await control(page, "columns.I").selectOption("motors");
  await eventually(async () => assert.equal(await page.locator(".notice", { hasText: "Column I “Motors” is hidden" }).count(), 0));
});

test("a motor's speed is divided by the ratio, in each row's own unit of power", async () => {
  const page = await site.open("#/lists");
  await choose(page, "Tag;Machine;Power;UOM;RPM;Ratio;Stall torque (%)\nTC-1;Belt conveyor;150;KW;1760;32;200");
  await shows(page.locator(".notice"), "Is the part after the gearbox?");
  await control(page, "columns.F").selectOption({ label: "Divide the speed by this ratio" });
  await shows(row(page, "TC-1"), /150\skW · 55\srpm/);
  await shows(row(page, "TC-1"), "ABC-1027");
});

test("a list of pumps asks which part is wanted", async () => {
  const page = await site.open("#/lists");
  await choose(page, "Tag,Service,Power (kW),Speed (rpm),Shaft (mm)\nP-1,Centrifugal pump,15,2950,42");
  await shows(page.locator(".notice"), "Which part is wanted?");
  await control(page, "kind").selectOption("coupling");
  await shows(row(page, "P-1"), "Rexnord");
});

test("a conveyor's installed backstop opens in the backstop calculator, by its name or by its nameplate", async () => {
  const page = await site.open("#/lists");
  // 15 kW at 76.39 rpm are 1,875 N·m.
  const belt = "200,10,180,2,650,500,15,200";
  const text = `Tag,Length (m),Lift (m),Throughput (t/h),Belt speed (m/s),Belt width (mm),Pulley diameter (mm),Power (kW),Stall torque (%),\
Installed part,Installed rated torque (Nm)\nCV-1,${belt},ABC-900,\nCV-2,${belt},Acme 2,1800`;
  await page.locator('input[type="file"]').setInputFiles({ name: "belts.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await page.getByRole("link", { name: "ABC-900", exact: true }).click();
  await page.locator('[data-judged="ABC-900"] [data-verdict="pass"]').waitFor();
  await page.goBack();
  await page.locator("tbody tr", { hasText: "Undersized" }).getByRole("link", { name: "Acme 2" }).click();
  await page.locator('[data-series="other"]').first().waitFor();
  assert.equal(await page.locator('[name="other_torque_nm"]').inputValue(), "1800");
});
