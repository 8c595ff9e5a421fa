// A number is in the unit that ends its name. An absent field is no error: a series that needs it answers `needs-input`.

export type Duty = BackstopDuty | FreewheelDuty | CouplingDuty | SlewingDuty | DriveTrainDuty;

/** The driven machines of Vulkan's tables. */
export type Machine =
  | "belt-conveyor" | "bucket-elevator" | "screw-conveyor" | "chain-conveyor" | "chip-conveyor"
  | "goods-elevator" | "light-roller-table" | "heavy-roller-table" | "screw-pump" | "centrifugal-pump"
  | "rotary-pump" | "gear-pump" | "reciprocating-pump" | "ball-mill" | "hammer-mill"
  | "cement-mill" | "stone-crusher" | "rolling-mill" | "rotary-kiln" | "rotary-dryer"
  | "rotary-cement-dryer" | "fan" | "light-fan" | "exhaust-fan" | "light-blower"
  | "screw-compressor" | "reciprocating-compressor" | "agitator" | "light-agitator" | "mixer"
  | "concrete-mixer" | "cement-mixer" | "centrifuge" | "light-centrifuge" | "vibrating-machine"
  | "vibrator" | "gearbox" | "generator" | "auxiliary-generator" | "welding-generator"
  | "control-mechanism" | "machine-tool" | "woodworking-machine" | "calender" | "paper-machine-drive";

/** They hold for every shaft of the duty. */
export interface ShaftAndKey {
  shaft_yield_mpa?: number;
  key_yield_mpa?: number;
  /** Default `din`. */
  key_standard?: "din" | "ansi";
  /** 1 or 2. Default 1. */
  keys?: number;
  /** The length that bears. Default, and at most, 1.3 shaft diameters. */
  key_length_mm?: number;
}

export interface BackstopDuty extends ShaftAndKey, Installation, Enquiry {
  kind: "backstop";
  machine?: Machine;
  /** Of one motor. */
  power_kw?: number;
  /** Of the shaft that carries the backstop. */
  speed_rpm?: number;
  shaft_mm?: number;
  /** Breakdown over rated torque: 250, not 2.5. */
  stall_torque_percent?: number;
  /** The steepest part of a belt conveyor. */
  incline_deg?: number;

  /** Default 1. Each backstop is sized for all of them. */
  motors?: number;
  /** On the secondary pulley of a tandem drive, where `motors` counts only its own. Every pick is then `consult`. */
  other_drives?: boolean;
  /** The lowest sustained speed, checked against lift-off. Default `speed_rpm`. */
  min_speed_rpm?: number;
  /** The motor may be started against the backstop. */
  reverse_start?: boolean;
  frequent_jogging?: boolean;
  /** Between the backstop and the load. */
  elastic_element?: boolean;

  /** Static, at this shaft. The high-speed series use it, or lift and capacity, instead of the power. */
  load_torque_nm?: number;
  lift_m?: number;
  capacity_tph?: number;
  /** Checked against the peak torque. */
  max_reverse_torque_nm?: number;
  /** Lock-ups over the service life. */
  cycles?: number;
  /** Replaces Marland's and Vulkan's low-speed factor. */
  service_factor?: number;
  /** Replaces Vulkan's high-speed η. */
  efficiency?: number;

  mounting?: "shaft-end" | "through-shaft";
  /** True rules out the designs without. */
  own_bearings?: boolean;
  /** True rules out the designs without. */
  torque_arm?: boolean;
  vertical_shaft?: boolean;
  /** Default `never`. */
  release?: "never" | "emergency" | "often";
  dust?: boolean;
  min_ambient_c?: number;
  /** The highest. */
  ambient_c?: number;

  // For Vulkan's ordering code.
  direction?: "clockwise" | "anticlockwise";
  hub_length_mm?: number;
  /** Default `standard`. */
  paint?: "standard" | "special" | "none";
  /** Of design 261. */
  arm_type?: "n1" | "n2" | "l" | "c" | "none";
  /** In degrees. Default `"0"`. */
  arm_position?: "0" | "90" | "180" | "270";
}

export interface FreewheelDuty extends ShaftAndKey, Installation, Enquiry, Pick<BackstopDuty, AskedOfFreewheels> {
  kind: "freewheel";
  machine?: Machine;
  power_kw?: number;
  /** While it drives. */
  speed_rpm?: number;
  overrun_rpm?: number;
  /** Default `inner`. */
  overrunning_ring?: "inner" | "outer";
  shaft_mm?: number;

  /** For indexing, together with `life_hours`. */
  strokes_per_minute?: number;
  life_hours?: number;
  /** Lock-ups over the service life. */
  cycles?: number;
  service_factor?: number;

  /** In the coupling hub of sets 228 and 238. */
  driven_shaft_mm?: number;
  /** Radial misalignment between the two shafts. */
  offset_mm?: number;

  /** True rules out the designs without. */
  own_bearings?: boolean;
  vertical_shaft?: boolean;
  min_ambient_c?: number;
  /** The highest. */
  ambient_c?: number;
}

/** The machines of Rexnord's list. */
export type Application =
  | "ball-mill" | "mining-kiln" | "cement-kiln" | "rod-mill" | "stone-crusher" | "rotary-dryer" | "hammer-mill"
  | "concrete-mixer" | "banbury-mixer" | "rubber-calender" | "rubber-mill" | "tyre-press" | "rubber-tuber" | "saw"
  | "log-haul" | "planer" | "non-reversing-rolls" | "reversing-rolls" | "sawdust-conveyor" | "slab-conveyor"
  | "sorting-table" | "barking-drum" | "pulp-agitator" | "chipper" | "bleacher" | "paper-calender" | "paper-dryer"
  | "felt-stretcher" | "fourdrinier" | "jordan" | "paper-press" | "pulp-grinder" | "stock-chest"
  | "centrifugal-stock-pump" | "reciprocating-stock-pump" | "rotary-stock-pump" | "suction-roll" | "paper-winder"
  | "live-rolls" | "off-bearing-rolls" | "planer-feed-chain" | "planer-floor-chain" | "planer-hoist" | "chip-feeder"
  | "barker-hydraulics" | "mechanical-barker" | "converting-machine" | "paper-cutter" | "paper-cylinder"
  | "felt-whipper" | "press-section" | "paper-reel" | "pulp-washer" | "coiler" | "draw-bench" | "aligner"
  | "reel-drive" | "transfer-table" | "reversing-transfer-table" | "soaking-pit-cover" | "tube-conveyor"
  | "wire-drawing" | "batcher" | "textile-calender" | "carding-machine" | "textile-dryer" | "dyeing-machine"
  | "loom" | "mangle" | "napper" | "soaper" | "spinning-machine" | "tenter-frame" | "textile-winder"
  | "variable-density-agitator" | "liquid-agitator" | "centrifugal-pump" | "boiler-feed-pump" | "slurry-pump"
  | "dredge-pump" | "reciprocating-pump" | "rotary-pump" | "gear-pump" | "light-feeder" | "heavy-feeder"
  | "clarifier" | "centrifugal-compressor" | "lobe-compressor" | "screw-compressor" | "reciprocating-compressor"
  | "axial-compressor" | "car-dumper" | "dynamometer" | "dredge-reel" | "dredge-conveyor" | "dredge-cutter"
  | "dredge-screen" | "dredge-utility-winch" | "dredge-manoeuvring-winch" | "bucket-elevator" | "goods-elevator"
  | "continuous-elevator" | "gravity-elevator" | "escalator" | "metal-extruder" | "plastic-extruder" | "generator"
  | "hoist-generator" | "medium-hoist" | "heavy-hoist" | "skip-hoist" | "crane-travel" | "printing-press"
  | "centrifugal-blower" | "lobe-blower" | "car-puller" | "belt-conveyor" | "chain-conveyor" | "apron-conveyor"
  | "assembly-conveyor" | "oven-conveyor" | "reciprocating-conveyor" | "screw-conveyor" | "centrifugal-fan"
  | "axial-fan" | "mine-fan" | "propeller-fan" | "cooling-tower-fan";

/** For a machine that Rexnord does not list. */
export type LoadClass =
  | "uniform" | "variable" | "frequent-starts" | "shock" | "heavy-shock" | "reversing";

export interface CouplingDuty extends ShaftAndKey, Enquiry {
  kind: "coupling";
  application?: Application | LoadClass;
  power_kw?: number;
  speed_rpm?: number;
  /** The driving shaft. */
  shaft_mm?: number;
  driven_shaft_mm?: number;
  /** Between the shaft ends. */
  gap_mm?: number;

  /** Default `motor`. An engine needs `cylinders`. */
  driver?: "motor" | "turbine" | "engine";
  cylinders?: number;
  /** Default true. */
  flywheel?: boolean;
  /** The driven machine is, although the application does not say so. */
  reciprocating?: boolean;
  reverse_start?: boolean;
  sleeve_bearings?: boolean;
  /** Replaces the application's factor, before the adders. */
  service_factor?: number;

  max_outer_mm?: number;
  /** Angular misalignment. */
  angle_deg?: number;
  /** Parallel misalignment. */
  offset_mm?: number;

  /** The highest. */
  ambient_c?: number;
  min_ambient_c?: number;
  hot_and_humid?: boolean;
}

export interface DriveTrainDuty extends ShaftAndKey {
  kind: "drive-train";
  machine?: Machine;
  /** One drive (the default), two on one pulley, or two pulleys. */
  layout?: "single" | "dual" | "tandem";
  /** Of one motor. */
  power_kw?: number;
  motor_speed_rpm?: number;
  /** Of the gearbox, input over output speed. */
  ratio?: number;
  stall_torque_percent?: number;

  motor_shaft_mm?: number;
  /** Of the gearbox. */
  input_shaft_mm?: number;
  /** Of the gearbox. */
  output_shaft_mm?: number;
  pulley_shaft_mm?: number;
  /** Between the shaft ends at the motor coupling. */
  motor_gap_mm?: number;
  output_gap_mm?: number;

  /** Default 1. It counts for the output coupling only. */
  gearbox_efficiency?: number;
  min_motor_speed_rpm?: number;
  incline_deg?: number;
  lift_m?: number;
  capacity_tph?: number;
  /** For the couplings. Default: the entry with the machine's id, if Rexnord lists one. */
  application?: Application | LoadClass;
  reverse_start?: boolean;
  frequent_jogging?: boolean;

  // For the tandem layout.
  /** 1 (the default) or 2. */
  primary_drives?: number;
  secondary_drives?: number;
  /** Default `power_kw`. */
  secondary_power_kw?: number;
  /** Default `pulley_shaft_mm`. */
  secondary_shaft_mm?: number;

  /** The highest. */
  ambient_c?: number;
  min_ambient_c?: number;
  dust?: boolean;
  hot_and_humid?: boolean;
}

/** The applications of Kaydon's Table 2-4. */
export type SlewingApplication =
  | "aerial-lift" | "amusement-ride" | "conveyor" | "mobile-crane-tyres"
  | "mobile-crane-crawler" | "mobile-crane-production" | "forestry-crane" | "stacker-crane"
  | "tower-crane-monitored" | "tower-crane-impact" | "offshore-crane" | "excavator-tipping"
  | "excavator-hydraulic" | "hook-rotator" | "index-table-occasional" | "index-table-frequent"
  | "index-table-impact" | "index-table-continuous" | "robot-occasional" | "robot-frequent"
  | "robot-continuous" | "mining-shovel" | "stacker-reclaimer" | "arc-furnace"
  | "ladle-car" | "ladle-turret" | "steering-pneumatic" | "steering-solid"
  | "tunnel-borer" | "clarifier" | "wind-turbine";

/** Loads at the ring's centre, without the service factor. */
export interface LoadCase {
  type?: "static" | "normal" | "maximum" | "test";
  name?: string;
  axial_kn?: number;
  /** Default 0. */
  radial_kn?: number;
  moment_knm?: number;
  /** The mean; 0 when parked. */
  speed_rpm?: number;
  /** Held briefly. */
  max_speed_rpm?: number;
  /** On the ring's gear, from all pinions together. */
  gear_torque_knm?: number;
  /** Turning cases without it share the remaining time equally. */
  time_percent?: number;
}

export interface SlewingDuty extends RingService, RingWishes, Enquiry, Pick<Installation, "lubricant" | "site_notes"> {
  kind: "slewing";
  application?: SlewingApplication;
  /** Absent accepts any. */
  gear?: "none" | "internal" | "external";
  /** 1 to 20. */
  load_cases?: LoadCase[];

  /** Absent counts as `intermittent`, with a warning above 10 rpm. */
  rotation?: "intermittent" | "oscillating" | "continuous";
  /** Required L10 life. */
  life_hours?: number;
  /** Default 1. */
  pinions?: number;
  /** Two or more pinions stand so that their reactions on the ring cancel. */
  pinions_opposed?: boolean;
  /** Default `compression`. */
  axial_direction?: "compression" | "suspended";
  /** Default `vertical`. */
  axis?: "vertical" | "horizontal" | "inclined";

  /** Replaces the application's. */
  service_factor?: number;
  /** Already in the loads. It is reported, and reduces nothing. */
  included_safety_factor?: number;
  /** Ff of the bolt formula. Default 3. */
  flexibility_factor?: number;

  min_bore_mm?: number;
  max_outer_mm?: number;
  max_height_mm?: number;
  /** Dw, for the mounting and wear limits. */
  element_diameter_mm?: number;
  min_ambient_c?: number;
  /** The highest. */
  ambient_c?: number;
}

// The rest is asked by the vendors' questionnaires only.

/** The commercial side of a request. No method reads it. */
export interface Enquiry {
  reference?: string;
  order_quantity?: number;
  pieces_per_month?: number;
  pieces_per_year?: number;
  delivery_weeks?: number;
  target_price?: string;
  quote_by?: string;
  encloses_specification?: boolean;
  encloses_data_sheet?: boolean;
  encloses_drawing?: boolean;
  other_enclosures?: string;
  remarks?: string;
}

/** Where a backstop or a freewheel works. */
export interface Installation {
  installed_on?: "gearbox" | "motor" | "other";
  other_unit?: string;
  built_into?: "pulley" | "gear" | "other";
  other_place?: string;
  available_space?: string;
  faster_shaft_possible?: boolean;
  transmission_efficiency?: number;
  hours_per_day?: number;
  exposure?: "outdoors" | "indoors" | "enclosed";
  /** The housing's oil splash or mist lubricates the part. */
  machine_oil?: boolean;
  central_lubrication?: boolean;
  lubricant?: string;
  viscosity_mm2s?: number;
  viscosity_at_c?: number;
  site_notes?: string;
}

/** Vulkan's questionnaire asks these of a freewheel too. */
export type AskedOfFreewheels =
  | "incline_deg" | "mounting" | "hub_length_mm" | "reverse_start" | "max_reverse_torque_nm" | "efficiency"
  | "load_torque_nm" | "release" | "dust" | "elastic_element";

/** How a slewing ring is used. */
export interface RingService {
  machine_description?: string;
  purpose?: "new" | "replacement";
  replacement_reason?: string;
  normal_ambient_c?: number;
  /** Any tilt refers the duty to Kaydon. */
  axis_tilt_deg?: number;
  axis_tilt_range_deg?: number;
  /** Of an oscillation, from end to end. */
  swing_deg?: number;
  /** Required L10 life. With `life_hours` too, the longer counts. */
  life_revolutions?: number;
  shock?: boolean;
  shock_description?: string;
}

/** Not checked: a note lists those that are stated. */
export interface RingWishes {
  seals_against?: string;
  turning_sense?: "one-way" | "both-ways";
  preferred_bore_mm?: number;
  max_bore_mm?: number;
  min_outer_mm?: number;
  preferred_outer_mm?: number;
  min_height_mm?: number;
  preferred_height_mm?: number;
  tooth_form?: "full-depth" | "stub";
  gear_pitch?: string;
  pitch_diameter_mm?: number;
  pressure_angle_deg?: number;
  gear_teeth?: number;
  addendum_shift_mm?: number;
  face_width_mm?: number;
  pinion_teeth?: number;
  pinion_addendum_shift_mm?: number;
  pinion_outer_mm?: number;
  pinion_centres?: "adjustable" | "fixed";
  centre_distance_mm?: number;
  inner_hole_size?: string;
  inner_holes?: number;
  inner_hole_style?: "through" | "tapped-through" | "tapped-blind";
  inner_hole_recess?: "counterbored" | "countersunk";
  same_holes?: boolean;
  outer_hole_size?: string;
  outer_holes?: number;
  outer_hole_style?: "through" | "tapped-through" | "tapped-blind";
  outer_hole_recess?: "counterbored" | "countersunk";
  special_requirements?: string;
}
