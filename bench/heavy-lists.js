// Lists that take as much as they can of one limit each.
import { rival } from "./sample-lists.js";

const MB = 2 ** 20;
const HEADINGS = ["Tag", "Machine", "Power (kW)", "Speed (rpm)", "Stall torque (%)"];

/** @type {(count: number, make: (at: number) => string) => string} */
const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("");
const values = (/** @type {number} */ at) => [`TR-${at}`, "Belt conveyor", 10 + (at % 300), 30 + (at % 70), 200];
/** A text of about this length that no other row has. @type {(at: number, length: number) => string} */
const prose = (at, length) => `${at} ${"pulley ".repeat(length / 7)}`;

/** @type {(rows: number, row?: (at: number) => unknown[], headings?: string[]) => unknown[][]} */
const table = (rows, row = values, headings = HEADINGS) => [headings, ...Array.from({ length: rows }, (_, at) => row(at))];
const csv = (/** @type {unknown[][]} */ rows) => rows.map((row) => `${row.join(",")}\r\n`).join("");
const html = (/** @type {unknown[][]} */ rows) => `<table>${rows.map((row) => `<tr><td>${row.join("<td>")}\r\n`).join("")}</table>`;

/** @param {Record<string, string>} members */
function zip(members) {
  const { CFB } = rival();
  const archive = CFB.utils.cfb_new();
  for (const [path, content] of Object.entries(members)) CFB.utils.cfb_add(archive, path, Buffer.from(content));
  return CFB.write(archive, { fileType: "zip", type: "buffer" });
}

/** @type {(rows: unknown[][], more?: { after?: string, texts?: string, styles?: string }) => Buffer} */
function xlsx(rows, { after = "", texts = "", styles = "" } = {}) {
  const cell = (/** @type {unknown} */ value) => (typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="str"><v>${value}</v></c>`);
  return zip({
    "xl/workbook.xml": '<workbook><sheet name="List" id="a"/></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Type="/worksheet" Target="sheet.xml"/></Relationships>',
    "xl/sharedStrings.xml": `<sst>${texts}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    "xl/sheet.xml": `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>${after}</worksheet>`,
  });
}

/** Each row ends in a cell that fills all the other columns. @param {number} rows */
function wideOds(rows) {
  const cells = (/** @type {unknown[]} */ row) => row.map((value) => `<table-cell><p>${value}</p></table-cell>`).join("");
  const filler = '<table-cell number-columns-repeated="494"><p>x</p></table-cell>';
  const body = `<table-row>${cells(HEADINGS)}</table-row><table-row number-rows-repeated="${rows}">${cells(values(1))}${filler}</table-row>`;
  return zip({ "content.xml": `<document><spreadsheet><table>${body}</table></spreadsheet></document>` });
}

/** @param {unknown[][]} rows */
function xls(rows) {
  const { utils, write } = rival();
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), "List");
  return write(book, { type: "buffer", bookType: "biff8", bookSST: true });
}

/** @type {(rows: number, length: number) => unknown[][]} */
const withNotes = (rows, length) => table(rows, (at) => [...values(at), prose(at, length)], [...HEADINGS, "Notes"]);

/** @type {{ name: string, rows: number, write: (rows: number) => string | Buffer, refusal?: string }[]} */
export const HEAVY_LISTS = [
  { name: "CSV, long notes", rows: 1000, write: (rows) => csv(withNotes(rows, 32_000)) },
  { name: "CSV, long tags and machines", rows: 1000, write: (rows) => csv(table(rows, (at) => [prose(at, 16_000), prose(at, 16_000), 150, 55, 200])) },
  { name: "CSV, empty fields", rows: 1000, write: (rows) => csv(table(rows, (at) => [...values(at), ",".repeat(50_000)])) },
  { name: "CSV, 500 columns", rows: 9999, write: (rows) => csv(table(rows, (at) => [...values(at), ...Array(495).fill("1")], [...HEADINGS, ...Array(495).fill("Note")])) },
  { name: "HTML, long notes", rows: 1000, write: (rows) => html(withNotes(rows, 32_000)) },
  { name: "MHTML, long notes", rows: 1000, write: (rows) => `MIME-Version: 1.0\r\nContent-Type: text/html\r\n\r\n${html(withNotes(rows, 32_000))}` },
  { name: "XLS, long notes", rows: 1000, write: (rows) => xls(withNotes(rows, 4000)) },
  { name: "ODS, repeated cells", rows: 9999, write: wideOds },
  { name: "XLSX, texts that no cell uses", rows: 1000, write: (rows) => xlsx(table(rows), { texts: repeat(1000, (at) => `<si><t>${prose(at, 32_000)}</t></si>`) }) },
  { name: "XLSX, styles", rows: 1000, write: (rows) => xlsx(table(rows), { styles: `<cellXfs>${"<xf/>".repeat(MB - 1000)}</cellXfs>` }) },
  { name: "XLSX, merges", rows: 1000, write: (rows) => xlsx(table(rows), { after: repeat(MB, (at) => `<mergeCell ref="G${at + 1}:H${at + 2}"/>`) }) },
  { name: "XLSX, a tag merged down", rows: 1000, write: (rows) => xlsx(table(rows, (at) => [at ? "" : prose(0, 32_000), ...values(at).slice(1)]), { after: `<mergeCell ref="A2:A${rows + 1}"/>` }) },
  {
    name: "XLSX, a tag merged too far",
    rows: 9999,
    write: (rows) => xlsx(table(rows, (at) => [at ? "" : prose(0, 32_000), ...values(at).slice(1)]), { after: `<mergeCell ref="A2:A${rows + 1}"/>` }),
    refusal: "too-much-text",
  },
];
