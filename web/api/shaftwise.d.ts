import type { BackstopDuty, CouplingDuty, Duty } from "./duty.js";
import type { Offer, Range } from "./range.js";

export type * from "./duty.js";
export type * from "./range.js";

/** A language tag. Its region, as in `es-CL`, decides how numbers are read and written. */
export type Locale = "en" | "pt-BR" | (string & {});
/** Base units: kW, rpm, mm, N·m, kN and °C. */
export type Dimension = "power" | "speed" | "length" | "torque" | "force" | "temperature";
export type Verdict = "pass" | "consult" | "fail";
export type Status = "selected" | "consult" | "none" | "needs-input";

export interface Outcome {
  kind: Duty["kind"];
  /** The id of the series that the app shows first, if any has a pick. Null for a drive train, whose positions have their own. */
  leading: string | null;
  /** Every series of that kind, whether or not it fits. */
  series: Series[];
  /** Only for a drive train or a conveyor, whose own `series` is empty. */
  positions?: Position[];
  /** Only for a conveyor, as the next four are. Null while `missing` names a field that the forces need. */
  figures?: ConveyorFigures | null;
  /** From the profile to the motor and the ratio. */
  steps?: Step[];
  /** Whether a backstop or a brake is needed, and what deserves attention. */
  notes?: Note[];
  /** The fields that some of the figures need. */
  missing?: string[];
  /** The value that stands in for each blank field, by its name. */
  assumed?: Record<string, number>;
}

/** Each force is at the rim of the drive pulley, in the loading that is worst for it. They need no motor data. */
export interface ConveyorFigures {
  drive_force_n: number;
  pulley_kw: number;
  /** Of all the motors together, to drive or to brake. */
  required_kw: number;
  /** Of one motor: `power_kw` if it is stated, or else the standard rating. */
  motor_kw: number;
  /** Null without `pulley_mm`, as the torques are. */
  pulley_rpm: number | null;
  runback_n: number;
  runback_torque_nm: number | null;
  braking_torque_nm: number | null;
  /** Whether twice the throughput would run the belt back, though `runback_n` may be 0. */
  backstop_needed: boolean;
  /** Whether twice the throughput would run it away forwards. Every position is then `consult`. */
  brake_needed: boolean;
}

export type Role = "motor-coupling" | "output-coupling" | "fast-backstop" | "slow-backstop";

/** One place in a drive train, answered by its own calculator. */
export interface Position {
  id: Role | `secondary-${Role}`;
  label: string;
  /** One part for each drive on the pulley. */
  quantity: number;
  /** Selecting it alone gives the same series, without the whole machine's reasons to consult. */
  duty: BackstopDuty | CouplingDuty;
  /** The fragment that opens that duty in the app. */
  link: string;
  speed_rpm: number | null;
  /** Of the motors it carries or holds, before any service factor. */
  torque_nm: number | null;
  /** The id of the series that the app shows in place, if any has a pick. */
  leading: string | null;
  series: Series[];
  /** From the train to the duty. */
  steps: Step[];
  /** Where to mount it, and what it relies on. */
  notes: Note[];
  /** The fields of the train that some of its series need. */
  missing: string[];
}

export interface Series {
  /** `other` is the part that the `other_*` fields describe. It comes last, and never leads. */
  id: string;
  /** Only on a range's own series, which follow the built-in ones. */
  own?: true;
  status: Status;
  required_torque_nm: number | null;
  pick: Candidate | null;
  candidates: Candidate[];
  steps: Step[];
  notes: Note[];
  /** The duty fields this series needs before it can answer. */
  missing: string[];
  /** Ordering, mounting and care of the pick. */
  facts: Fact[];
  /** One for each stated shaft, the driving one first. */
  seats: Seat[];
}

/** A shaft and its key. The key's members are null where it is not checked. */
export interface Seat {
  shaft_mm: number;
  key_width_mm: number | null;
  key_height_mm: number | null;
  /** In torsion alone, at the largest torque that the shaft sees. */
  shear_mpa: number;
  least_shaft_yield_mpa: number;
  /** On the key's flank, at the required torque. */
  pressure_mpa: number | null;
  /** Of the key, the shaft and the hub. */
  least_key_yield_mpa: number | null;
}

export interface Candidate {
  part: string;
  /** Of the part alone: the series' status also tells whether the whole duty needs consulting. */
  verdict: Verdict;
  checks: Check[];
  notes: Note[];
  /** Only if the range has one for it. */
  offer?: Offer;
}

export interface Check {
  id: string;
  verdict: Verdict | "unchecked";
  demand: number | null;
  /** A maximum, or a minimum such as the lift-off speed. */
  limit: number | null;
  unit: string;
  /** The governing load case, or why a condition is not met. */
  remark?: string;
}

export interface Step {
  symbol: string;
  label: string;
  formula: string;
  value: number;
  unit: string;
  /** The catalogue and section the step comes from. */
  source: string;
  /** True where the step is Shaftwise's and not the vendor's. */
  derived: boolean;
}

export interface Note {
  code: string;
  /** Why the vendor must be asked, what deserves attention, why this is the pick, or an assumption. */
  level: "consult" | "warning" | "reason" | "info";
  message: string;
}

export interface Fact {
  /** Such as `ordering_code`. */
  id: string;
  label: string;
  /** In words, with its unit. */
  value: string;
  /** True where the rule is Shaftwise's and not the vendor's. */
  derived: boolean;
}

export interface Options {
  /** Default `en`. */
  locale?: Locale;
  /** Of the quantities inside messages and facts; numeric members stay in base units. Default `metric`. */
  units?: "metric" | "us";
}

export interface SelectOptions extends Options {
  /** Adds a company's own series and offers. */
  range?: Range | null;
}

export interface CatalogSeries {
  id: string;
  vendor: string;
  catalogue: string;
  edition: string;
  /** The unit of each numeric column. */
  units: Record<string, string>;
  /** With the errata applied. A cell that is not printed is null. */
  parts: { part: string; [column: string]: string | number | number[] | null }[];
}

export interface Problem {
  field: string;
  code: string;
  message: string;
}

/** What bad input throws, with every problem at once. */
export interface InputError extends Error {
  problems: Problem[];
}

export interface InitOptions {
  /** The languages to load beside `en` and `pt-BR`, which are always there. */
  locales?: Locale[];
}

/**
 * Loads the wasm that lies beside this module. A further call loads only the languages that it adds.
 * @throws {InputError} If a language is not known.
 */
export function init(options?: InitOptions): Promise<void>;

/**
 * Judges every part of every series against a duty.
 * @throws {InputError}
 */
export function select(duty: Duty, options?: SelectOptions): Outcome;

/** Every series with its table. */
export function catalog(): CatalogSeries[];

export interface ParsedDuty {
  /** Only what the text states. */
  duty: Extract<Duty, { kind: "drive-train" }>;
  /** Each piece of the text that gave a field, in order. */
  understood: { text: string; field: string }[];
  /** The rest of the text, which the duty leaves out. */
  unread: string[];
}

/**
 * Reads a motor's nameplate or a customer's message, in any of the languages. The locale decides a number such as
 * `1.500`, and words the errors.
 * @throws {InputError} for over 2,000 characters, two different powers, or more than two motors.
 */
export function parseDuty(text: string, options?: { locale?: Locale }): ParsedDuty;

/**
 * Reads a quantity as people type it, such as `2-7/16"` or `200 cv`, into the dimension's base unit.
 * @throws {InputError}
 */
export function parseQuantity(text: string, dimension: Dimension, locale?: Locale): number;
