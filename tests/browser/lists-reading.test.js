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
