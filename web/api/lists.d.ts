import type { Duty, InitOptions, InputError, Locale, Problem, Range, Seat, Status, Verdict } from "./shaftwise.js";

export type { Duty, InitOptions, InputError, Locale, Problem, Range, Seat };

export type ListKind = "backstop" | "freewheel" | "coupling" | "slewing" | "conveyor";
export type FileType = "xlsx" | "csv";

export interface Wording {
  /** The language of messages. It also decides how `1.750` reads when the file's other numbers do not. */
  locale?: Locale;
  /** The units of messages and templates. Duties are always in base units. */
  units?: "metric" | "us";
}

/** Each option answers a question that a warning may ask. Columns are named by their letter. */
export interface ListOptions extends Wording {
  /** Adds a company's own series. Its `only` limits and orders the result's `series`. */
  range?: Range | null;
  kind?: ListKind;
  sheet?: string;
  /** 0 if the list has no headings. */
  headingRow?: number;
  decimal?: "." | ",";
  /** A duty field, `tag`, `installed_part` or `quantity`; null leaves the column out. */
  columns?: Record<string, string | null>;
  /** Such as `{ C: "cv" }`. */
  columnUnits?: Record<string, string>;
  /** The option that a text stands for, such as `{ machine: { Redler: "chain-conveyor" } }`. */
  words?: Record<string, Record<string, string>>;
  /** Values for the rows that lack them. A number is in the field's base unit. */
  assume?: Record<string, string | number | boolean>;
}

/** A problem, note or warning. `field` is empty unless it is about one. */
export interface Finding extends Problem {
  column: string | null;
}

export type RowStatus = "selected" | "check" | "consult" | "none" | "needs-input" | "unsuitable" | "undersized" | "invalid";

export interface ListRow {
  /** As a spreadsheet shows it. */
  row: number;
  tag: string;
  status: RowStatus;
  /** Null if a value cannot be read. */
  duty: Duty | null;
  /** The id of the series that the app shows first for this duty, if any has a pick. */
  leading: string | null;
  /** By series id. A pick is provisional unless its entry in `statuses` is `selected`. */
  picks: Record<string, string | null>;
  statuses: Record<string, Status | null>;
  /** The audit of the installed part. `usage` is the share of its limit that the governing load takes. */
  installed: { part: string; series: string; verdict: Verdict | "unchecked"; usage: number | null } | null;
  /** Each stated shaft with its key, the driving one first, at the torque that `seats_series` requires. */
  seats: Seat[];
  /** The installed part's series, or else the one that asks most among those with the best status. Null without `seats`. */
  seats_series: string | null;
  /** Only for a conveyor whose forces are known. Its picks are those of the backstop on the drive pulley. */
  figures?: import("./shaftwise.js").ConveyorFigures;
  /** The fields that `assume` supplied. */
  assumed: string[];
  /** What is wrong, missing or doubtful in the row's cells. */
  problems: Finding[];
  /** Why the selection or the installed part needs attention. */
  notes: Finding[];
}

export interface ListResult {
  kind: ListKind;
  /** The ids of the series of that kind. */
  series: string[];
  /** The sheet that was read; empty for a text file. */
  sheet: string;
  sheets: string[];
  columns: { column: string; heading: string; field: string | null; unit: string | null }[];
  rows: ListRow[];
  warnings: Finding[];
}

/** Loads the wasm that lies beside this module. Further calls do nothing. */
export function init(options?: InitOptions): Promise<void>;

/**
 * Reads a CSV file or a workbook and selects every row.
 * @throws {InputError} If the file cannot be read, or an option is not understood.
 */
export function selectList(bytes: ArrayBuffer | ArrayBufferView, options?: ListOptions): ListResult;

/**
 * The same list with its results, as a file that imports again to the same duties.
 * @throws {InputError}
 */
export function exportList(bytes: ArrayBuffer | ArrayBufferView, type: FileType, options?: ListOptions): Uint8Array;

/**
 * A list to fill in, with one example row.
 * @throws {InputError}
 */
export function listTemplate(kind: ListKind, type: FileType, options?: Wording): Uint8Array;

/** @internal For the app's worker. */
export const ListWorker: unknown;
