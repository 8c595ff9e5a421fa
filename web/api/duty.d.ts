// A number is in the unit that ends its name. An absent field is no error: a series that needs it answers `needs-input`.

export type Duty = BackstopDuty;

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

export interface BackstopDuty {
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
