// dist/api/lists.js as a Node program uses it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { DIST, ROOT } from "../../scripts/lib/files.js";

const { init, selectList, exportList, listTemplate } = await import(pathToFileURL(join(DIST, "api/lists.js")).href);
const fixture = (name) => readFileSync(join(ROOT, "tests/fixtures/lists", name));
const bytes = (text) => new TextEncoder().encode(text);
const LIST = bytes("Tag,Machine,Power (kW),Speed (rpm),Stall torque (%)\nTR-01,Belt conveyor,150,55,200\n\nTR-02,Fan,muito,55,200\n");
const DUTY = { kind: "backstop", machine: "belt-conveyor", power_kw: 150, speed_rpm: 55, stall_torque_percent: 200 };

function problems(call) {
  try {
    call();
  } catch (error) {
    assert.ok(error instanceof Error);
    return error.problems.map(({ field, code }) => `${field} ${code}`);
  }
  assert.fail("It should have thrown.");
}

before(init);

test("each row has its number, tag, duty, picks and problems", () => {
  const { rows, warnings } = selectList(LIST, { locale: "pt-BR" });
  assert.deepEqual(warnings, []);
  assert.deepEqual([rows[0].row, rows[0].tag, rows[0].duty, rows[0].problems], [2, "TR-01", DUTY, []]);
  assert.equal(rows[0].picks["marland-abc"], "ABC-1027");
  assert.deepEqual([rows[1].row, rows[1].duty, rows[1].picks["marland-abc"]], [4, null, null]);
  const message = "Linha 4. Coluna C, Potência do motor: “muito” não é um número.";
  assert.deepEqual(rows[1].problems, [{ field: "power_kw", column: "C", code: "not-a-number", message }]);
});

test("a row with a shaft has its key and the least steels, and a steel may be named", () => {
  const [row] = selectList(bytes("Tag,kW,rpm,Stall torque (%),Shaft (mm),Shaft material\nTR-01,150,55,200,160,SAE 1020")).rows;
  const [{ key_width_mm, least_shaft_yield_mpa, least_key_yield_mpa }] = row.seats;
  // The figures are worked out in shaft-and-key.test.js. The key needs more than this steel's 175 MPa.
  assert.deepEqual([key_width_mm, Math.ceil(least_shaft_yield_mpa), Math.ceil(least_key_yield_mpa)], [40, 150, 223]);
  assert.deepEqual([row.duty.shaft_yield_mpa, row.statuses["marland-abc"], row.seats_series], [175, "consult", "marland-abc"]);
});

test("a list longer than one batch keeps every row in order", () => {
  const tags = Array.from({ length: 600 }, (_, index) => `TR-${index}`);
  const { rows } = selectList(bytes(`Tag,kW,rpm\n${tags.map((tag) => `${tag},150,55`).join("\n")}`).buffer);
  assert.deepEqual(rows.map((row) => row.tag), tags);
});

test("options answer the reader's questions, and a wrong one is refused", () => {
  const list = bytes("Tag\tPower\tGiro\nTR-01\t150\t55");
  assert.equal(selectList(list).warnings[0].code, "unit-unknown");
  const assume = { machine: "belt-conveyor", stall_torque_percent: 200 };
  const [row] = selectList(list, { columnUnits: { B: "kW" }, columns: { C: "speed_rpm" }, assume }).rows;
  assert.deepEqual([row.duty, row.assumed], [DUTY, Object.keys(assume)]);
  assert.deepEqual(problems(() => selectList(list, { colums: 1, assume: { power_kw: -1 }, columnUnits: { B: "mm" } })), [
    "colums unknown-option",
    "assume.power_kw not-positive",
    "columnUnits.B unknown-id",
  ]);
});

test("exports and templates read back", () => {
  const workbook = fixture("plant.xls");
  const duties = (file) => selectList(file).rows.map((row) => row.duty);
  assert.deepEqual(duties(workbook)[0], { ...DUTY, shaft_mm: 160 });
  for (const type of ["xlsx", "csv"]) {
    assert.deepEqual(duties(exportList(workbook, type, { locale: "pt-BR" })), duties(workbook));
    assert.equal(selectList(listTemplate("slewing", type)).kind, "slewing");
  }
});

test("no number of damaged workbooks wears the module out", () => {
  const whole = fixture("shown.xls");
  for (let at = 200; at < 500; at++) {
    const damaged = Uint8Array.from(whole).fill(0, at - (at % 4) + 1, at - (at % 4) + 2);
    assert.deepEqual(problems(() => selectList(damaged)), ["file damaged-file"]);
  }
  for (const name of ["shown.xls", "shown.html", "shown.xml"]) assert.deepEqual(selectList(fixture(name)).rows[1].duty, { ...DUTY, shaft_mm: 160 });
  assert.deepEqual(selectList(LIST).rows[0].duty, DUTY);
});

test("a file that cannot be read throws, and the next call works", () => {
  assert.deepEqual(problems(() => selectList(fixture("password.xlsx"))), ["file encrypted-file"]);
  assert.deepEqual(problems(() => selectList(fixture("plant.xls").subarray(0, 900))), ["file damaged-file"]);
  assert.deepEqual(problems(() => selectList(bytes("Dear colleague,\nthe list follows."))), ["file no-headings"]);
  assert.deepEqual(problems(() => selectList(new Uint8Array(60 << 20))), ["file file-too-large"]);
  assert.deepEqual(problems(() => selectList("Tag,kW")), ["bytes wrong-type"]);
  assert.deepEqual(selectList(LIST).rows[0].duty, DUTY);
});
