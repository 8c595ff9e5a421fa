/** What one company sells or owns. docs/range.md describes it. */
export interface Range {
  format: "shaftwise-range";
  version: 1;
  company?: Company;
  /** The ids of the series to show and to lead with, in order. */
  only?: string[];
  series?: OwnSeries[];
  offers?: Offer[];
}

export interface Company {
  name?: string;
  email?: string;
  /** With its country code. */
  whatsapp?: string;
  phone?: string;
  address?: string;
  tax_id?: string;
  url?: string;
}

export interface Offer {
  series: string;
  part: string;
  code?: string;
  price?: number;
  /** Such as `BRL`. */
  currency?: string;
  /** 0 is from stock. */
  lead_days?: number;
  /** http or https. */
  url?: string;
}

export type OwnSeries = OwnBackstops | OwnCouplings | OwnRings;

interface SeriesNames {
  id: string;
  vendor?: string;
  title?: string;
  /** The document that the ratings were taken from. */
  source?: string;
}

/** Rows of the stall torque in percent, rising, and the factor up to it. */
export interface StallFactorMethod {
  type: "stall-factor";
  factors: [number, number][];
}

/** With no factor, the duty gives it. */
export interface ServiceFactorMethod {
  type: "service-factor";
  factor?: number;
}

export interface OwnBackstops extends SeriesNames {
  kind: "backstop";
  method?: StallFactorMethod | ServiceFactorMethod;
  own_bearings?: boolean;
  torque_arm?: boolean;
  through_shaft?: boolean;
  parts: (ShaftPart & { lift_off_rpm?: number })[];
}

export interface OwnCouplings extends SeriesNames {
  kind: "coupling";
  method?: ServiceFactorMethod;
  parts: ShaftPart[];
}

export interface OwnRings extends SeriesNames {
  kind: "slewing";
  method?: ServiceFactorMethod;
  parts: (OwnPart & { moment_knm: number; thrust_kn: number; radial_kn?: number; height_mm?: number })[];
}

export interface OwnPart {
  part: string;
  max_speed_rpm?: number;
  /** Of a ring, its opening. */
  min_bore_mm?: number;
  outer_diameter_mm?: number;
  weight_kg?: number;
}

export interface ShaftPart extends OwnPart {
  torque_nm: number;
  peak_torque_nm?: number;
  max_bore_mm?: number;
}
