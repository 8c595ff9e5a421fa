// Generated from the forms by `make types`.
// A number is in the unit that ends its name. An absent field is no error: a series that needs it answers `needs-input`.

export type Duty = BackstopDuty | FreewheelDuty | CouplingDuty | SlewingDuty | ConveyorDuty | DriveTrainDuty;

export interface BackstopDuty {
  kind: "backstop";
  /** Driven machine. Sets some series' service factor. */
  machine?:
    | "belt-conveyor" | "bucket-elevator" | "screw-conveyor" | "chain-conveyor" | "chip-conveyor" | "goods-elevator"
    | "light-roller-table" | "heavy-roller-table" | "screw-pump" | "centrifugal-pump" | "rotary-pump" | "gear-pump"
    | "reciprocating-pump" | "ball-mill" | "hammer-mill" | "cement-mill" | "stone-crusher" | "rolling-mill"
    | "rotary-kiln" | "rotary-dryer" | "rotary-cement-dryer" | "fan" | "light-fan" | "exhaust-fan" | "light-blower"
    | "screw-compressor" | "reciprocating-compressor" | "agitator" | "light-agitator" | "mixer" | "concrete-mixer"
    | "cement-mixer" | "centrifuge" | "light-centrifuge" | "vibrating-machine" | "vibrator" | "gearbox" | "generator"
    | "auxiliary-generator" | "welding-generator" | "control-mechanism" | "machine-tool" | "woodworking-machine"
    | "calender" | "paper-machine-drive";
  /** Motor power. Of one motor, from its nameplate. */
  power_kw?: number;
  /** Shaft speed. At the part. After a gearbox: motor ÷ ratio. */
  speed_rpm?: number;
  /** Shaft diameter. Where the part sits. Inch fractions work: 2-7/16". */
  shaft_mm?: number;
  /** Motor stall torque. Breakdown over rated torque: 2.5 is 250 %. */
  stall_torque_percent?: number;
  /** I don't know the stall torque. */
  stall_unknown?: boolean;
  /** Conveyor incline. Sets the efficiency for high-speed series. */
  incline_deg?: number;
  /** Number of motors. One backstop may have to hold them all. Default `1`. */
  motors?: number;
  /** On the secondary pulley of a tandem drive. Count only this pulley's motors above. */
  other_drives?: boolean;
  /** Lowest sustained speed. On a variable-speed or creep drive. */
  min_speed_rpm?: number;
  /** Highest speed. If above the shaft speed. */
  max_speed_rpm?: number;
  /** The motor may be started in reverse. */
  reverse_start?: boolean;
  /** The drive is jogged often. */
  frequent_jogging?: boolean;
  /** Elastic element in the locked train. Such as a flexible coupling between backstop and load. */
  elastic_element?: boolean;
  /** Load torque. Static, at this shaft. High-speed series use it instead of power. */
  load_torque_nm?: number;
  /** Lift. With the throughput, it gives the load torque. */
  lift_m?: number;
  /** Throughput. At full load. */
  capacity_tph?: number;
  /** Highest reverse torque. If known. Checked against the peak torque. */
  max_reverse_torque_nm?: number;
  /** Lock-ups over the service life. Fewer than 10 million may allow a smaller size in some series. */
  cycles?: number;
  /** Your own service factor. Replaces the factor of the vendors' tables. */
  service_factor?: number;
  /** Efficiency η. From load to backstop, 0.1 to 1. Replaces Vulkan's value. */
  efficiency?: number;
  /** Yield strength of the shaft. From its certificate, or choose a usual steel. */
  shaft_yield_mpa?: number;
  /** Yield strength of the key. Or of the hub, if that is softer. */
  key_yield_mpa?: number;
  /** Key standard. Default `din`. */
  key_standard?: "din" | "ansi";
  /** Number of keys. Two carry 1.5 times as much as one. Default `1`. */
  keys?: number;
  /** Bearing length of the key. Without its round ends. At most 1.3 shaft diameters count. */
  key_length_mm?: number;
  /** Position on the shaft. A through shaft rules out closed designs. */
  mounting?: "shaft-end" | "through-shaft";
  /** Must have its own bearings. The machine cannot centre its rings. */
  own_bearings?: boolean;
  /** Must have a torque arm. There is no housing to fix it to. */
  torque_arm?: boolean;
  /** Vertical shaft. */
  vertical_shaft?: boolean;
  /** Needs to be released. To let the machine turn backwards. Default `never`. */
  release?: "never" | "emergency" | "often";
  /** Dusty or abrasive surroundings. */
  dust?: boolean;
  /** Lowest ambient temperature. Including cold starts. */
  min_ambient_c?: number;
  /** Highest ambient temperature. Around the part, in service. */
  ambient_c?: number;
  /** Direction of rotation. Agree with the vendor which side it is seen from. */
  direction?: "clockwise" | "anticlockwise";
  /** Hub length. The length of shaft it sits on. */
  hub_length_mm?: number;
  /** Paint. Default `standard`. */
  paint?: "standard" | "special" | "none";
  /** Torque arm of design 261. The 2" and 3" sizes take only arm L. */
  arm_type?: "n1" | "n2" | "l" | "c" | "none";
  /** Mounting position. Default `0`. */
  arm_position?: "0" | "90" | "180" | "270";
  /** Other make. Its maker and model, as on the nameplate. */
  other_make?: string;
  /** Other make, rated torque. The nominal torque, not the peak. */
  other_torque_nm?: number;
  /** Other make, maximum speed. */
  other_max_speed_rpm?: number;
  /** Other make, largest bore. */
  other_max_bore_mm?: number;
  /** Installed on. */
  installed_on?: "gearbox" | "motor" | "other";
  /** If something else, what. */
  other_unit?: string;
  /** Built into. */
  built_into?: "pulley" | "gear" | "other";
  /** Other place, with its sizes. */
  other_place?: string;
  /** Space available. */
  available_space?: string;
  /** It could go on a faster shaft, where a smaller size would do. */
  faster_shaft_possible?: boolean;
  /** Efficiency from the motor to this shaft, 0.1 to 1. */
  transmission_efficiency?: number;
  /** Running time a day. */
  hours_per_day?: number;
  /** It works. */
  exposure?: "outdoors" | "indoors" | "enclosed";
  /** Oil splash or mist in the housing lubricates it. */
  machine_oil?: boolean;
  /** It can be fed by a central lubrication system. */
  central_lubrication?: boolean;
  /** Lubricant to be used. */
  lubricant?: string;
  /** Viscosity, in mm²/s. */
  viscosity_mm2s?: number;
  /** Viscosity measured at. */
  viscosity_at_c?: number;
  /** Access and other conditions on site. */
  site_notes?: string;
  /** Your reference. */
  reference?: string;
  /** Pieces in this order. */
  order_quantity?: number;
  /** Pieces a month. */
  pieces_per_month?: number;
  /** Pieces a year. */
  pieces_per_year?: number;
  /** Delivery, in weeks. */
  delivery_weeks?: number;
  /** Target price of one piece. */
  target_price?: string;
  /** Quote wanted by (date). */
  quote_by?: string;
  /** Specification enclosed. */
  encloses_specification?: boolean;
  /** Data sheet enclosed. */
  encloses_data_sheet?: boolean;
  /** Drawing or sketch enclosed. */
  encloses_drawing?: boolean;
  /** Other enclosures. */
  other_enclosures?: string;
  /** Remarks. */
  remarks?: string;
}

export interface FreewheelDuty {
  kind: "freewheel";
  /** Driven machine. Sets some series' service factor. */
  machine?:
    | "belt-conveyor" | "bucket-elevator" | "screw-conveyor" | "chain-conveyor" | "chip-conveyor" | "goods-elevator"
    | "light-roller-table" | "heavy-roller-table" | "screw-pump" | "centrifugal-pump" | "rotary-pump" | "gear-pump"
    | "reciprocating-pump" | "ball-mill" | "hammer-mill" | "cement-mill" | "stone-crusher" | "rolling-mill"
    | "rotary-kiln" | "rotary-dryer" | "rotary-cement-dryer" | "fan" | "light-fan" | "exhaust-fan" | "light-blower"
    | "screw-compressor" | "reciprocating-compressor" | "agitator" | "light-agitator" | "mixer" | "concrete-mixer"
    | "cement-mixer" | "centrifuge" | "light-centrifuge" | "vibrating-machine" | "vibrator" | "gearbox" | "generator"
    | "auxiliary-generator" | "welding-generator" | "control-mechanism" | "machine-tool" | "woodworking-machine"
    | "calender" | "paper-machine-drive";
  /** Motor power. Of one motor, from its nameplate. */
  power_kw?: number;
  /** Driving speed. While it is locked and carries the power. */
  speed_rpm?: number;
  /** Overrunning speed. Of the ring that runs free. */
  overrun_rpm?: number;
  /** Shaft diameter. Where the part sits. Inch fractions work: 2-7/16". */
  shaft_mm?: number;
  /** Overrunning ring. The inner ring sits on the shaft. Default `inner`. */
  overrunning_ring?: "inner" | "outer";
  /** Strokes a minute. For indexing: each stroke is one lock-up. */
  strokes_per_minute?: number;
  /** Hours of service. Of indexing, over the whole life. */
  life_hours?: number;
  /** Lock-ups over the service life. Fewer than 10 million may allow a smaller size in some series. */
  cycles?: number;
  /** Your own service factor. Replaces the factor of the vendors' tables. */
  service_factor?: number;
  /** Driven shaft. In the coupling hub of sets 228 and 238. */
  driven_shaft_mm?: number;
  /** Parallel misalignment. The radial offset, in service. */
  offset_mm?: number;
  /** Yield strength of the shaft. From its certificate, or choose a usual steel. */
  shaft_yield_mpa?: number;
  /** Yield strength of the key. Or of the hub, if that is softer. */
  key_yield_mpa?: number;
  /** Key standard. Default `din`. */
  key_standard?: "din" | "ansi";
  /** Number of keys. Two carry 1.5 times as much as one. Default `1`. */
  keys?: number;
  /** Bearing length of the key. Without its round ends. At most 1.3 shaft diameters count. */
  key_length_mm?: number;
  /** Must have its own bearings. The machine cannot centre its rings. */
  own_bearings?: boolean;
  /** Vertical shaft. */
  vertical_shaft?: boolean;
  /** Lowest ambient temperature. Including cold starts. */
  min_ambient_c?: number;
  /** Highest ambient temperature. Around the part, in service. */
  ambient_c?: number;
  /** Conveyor incline. Sets the efficiency for high-speed series. */
  incline_deg?: number;
  /** Position on the shaft. A through shaft rules out closed designs. */
  mounting?: "shaft-end" | "through-shaft";
  /** Hub length. The length of shaft it sits on. */
  hub_length_mm?: number;
  /** Needs to be released. To let the machine turn backwards. Default `never`. */
  release?: "never" | "emergency" | "often";
  /** Dusty or abrasive surroundings. */
  dust?: boolean;
  /** The motor may be started in reverse. */
  reverse_start?: boolean;
  /** Elastic element in the locked train. Such as a flexible coupling between backstop and load. */
  elastic_element?: boolean;
  /** Highest reverse torque. If known. Checked against the peak torque. */
  max_reverse_torque_nm?: number;
  /** Load torque. Static, at this shaft. High-speed series use it instead of power. */
  load_torque_nm?: number;
  /** Efficiency η. From load to backstop, 0.1 to 1. Replaces Vulkan's value. */
  efficiency?: number;
  /** Installed on. */
  installed_on?: "gearbox" | "motor" | "other";
  /** If something else, what. */
  other_unit?: string;
  /** Built into. */
  built_into?: "pulley" | "gear" | "other";
  /** Other place, with its sizes. */
  other_place?: string;
  /** Space available. */
  available_space?: string;
  /** It could go on a faster shaft, where a smaller size would do. */
  faster_shaft_possible?: boolean;
  /** Efficiency from the motor to this shaft, 0.1 to 1. */
  transmission_efficiency?: number;
  /** Running time a day. */
  hours_per_day?: number;
  /** It works. */
  exposure?: "outdoors" | "indoors" | "enclosed";
  /** Oil splash or mist in the housing lubricates it. */
  machine_oil?: boolean;
  /** It can be fed by a central lubrication system. */
  central_lubrication?: boolean;
  /** Lubricant to be used. */
  lubricant?: string;
  /** Viscosity, in mm²/s. */
  viscosity_mm2s?: number;
  /** Viscosity measured at. */
  viscosity_at_c?: number;
  /** Access and other conditions on site. */
  site_notes?: string;
  /** Your reference. */
  reference?: string;
  /** Pieces in this order. */
  order_quantity?: number;
  /** Pieces a month. */
  pieces_per_month?: number;
  /** Pieces a year. */
  pieces_per_year?: number;
  /** Delivery, in weeks. */
  delivery_weeks?: number;
  /** Target price of one piece. */
  target_price?: string;
  /** Quote wanted by (date). */
  quote_by?: string;
  /** Specification enclosed. */
  encloses_specification?: boolean;
  /** Data sheet enclosed. */
  encloses_data_sheet?: boolean;
  /** Drawing or sketch enclosed. */
  encloses_drawing?: boolean;
  /** Other enclosures. */
  other_enclosures?: string;
  /** Remarks. */
  remarks?: string;
}

export interface CouplingDuty {
  kind: "coupling";
  /** Application. Not listed? Search for “type of load”. */
  application?:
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
    | "wire-drawing" | "batcher" | "textile-calender" | "carding-machine" | "textile-dryer" | "dyeing-machine" | "loom"
    | "mangle" | "napper" | "soaper" | "spinning-machine" | "tenter-frame" | "textile-winder"
    | "variable-density-agitator" | "liquid-agitator" | "centrifugal-pump" | "boiler-feed-pump" | "slurry-pump"
    | "dredge-pump" | "reciprocating-pump" | "rotary-pump" | "gear-pump" | "light-feeder" | "heavy-feeder"
    | "centrifugal-compressor" | "lobe-compressor" | "screw-compressor" | "reciprocating-compressor"
    | "axial-compressor" | "dredge-reel" | "dredge-conveyor" | "dredge-cutter" | "dredge-screen"
    | "dredge-utility-winch" | "dredge-manoeuvring-winch" | "bucket-elevator" | "goods-elevator"
    | "continuous-elevator" | "gravity-elevator" | "escalator" | "metal-extruder" | "plastic-extruder" | "generator"
    | "hoist-generator" | "medium-hoist" | "heavy-hoist" | "skip-hoist" | "crane-travel" | "centrifugal-blower"
    | "lobe-blower" | "belt-conveyor" | "chain-conveyor" | "apron-conveyor" | "assembly-conveyor" | "oven-conveyor"
    | "reciprocating-conveyor" | "screw-conveyor" | "centrifugal-fan" | "axial-fan" | "mine-fan" | "propeller-fan"
    | "cooling-tower-fan" | "clarifier" | "car-dumper" | "dynamometer" | "printing-press" | "car-puller" | "uniform"
    | "variable" | "frequent-starts" | "shock" | "heavy-shock" | "reversing";
  /** Motor power. Of one motor, from its nameplate. */
  power_kw?: number;
  /** Shaft speed. At the part. After a gearbox: motor ÷ ratio. */
  speed_rpm?: number;
  /** Driving shaft. Where the part sits. Inch fractions work: 2-7/16". */
  shaft_mm?: number;
  /** Driven shaft. Its diameter at the coupling's hub. */
  driven_shaft_mm?: number;
  /** Shaft gap. Between the shaft ends (DBSE). */
  gap_mm?: number;
  /** Poles. Instead of the motor's speed. */
  poles?: number;
  /** Supply frequency. Usually 50 or 60. */
  frequency_hz?: number;
  /** Motor frame. Instead of its shaft: IEC such as 250S/M, or NEMA such as 365T. */
  motor_frame?: string;
  /** Driver. Default `motor`. */
  driver?: "motor" | "turbine" | "engine";
  /** Cylinders. Of an engine. */
  cylinders?: number;
  /** The engine has a flywheel. Default `true`. */
  flywheel?: boolean;
  /** The machine is reciprocating. If the application does not say so already. */
  reciprocating?: boolean;
  /** The motor may be started in reverse. */
  reverse_start?: boolean;
  /** Either machine has sleeve bearings. */
  sleeve_bearings?: boolean;
  /** Your own service factor. Replaces the application's. The adders still apply. */
  service_factor?: number;
  /** Highest speed. If above the shaft speed. */
  max_speed_rpm?: number;
  /** Yield strength of the shaft. From its certificate, or choose a usual steel. */
  shaft_yield_mpa?: number;
  /** Yield strength of the key. Or of the hub, if that is softer. */
  key_yield_mpa?: number;
  /** Key standard. Default `din`. */
  key_standard?: "din" | "ansi";
  /** Number of keys. Two carry 1.5 times as much as one. Default `1`. */
  keys?: number;
  /** Bearing length of the key. Without its round ends. At most 1.3 shaft diameters count. */
  key_length_mm?: number;
  /** Largest outer diameter. What the guard and the base leave free. */
  max_outer_mm?: number;
  /** Angular misalignment. Between the two axes, in service. */
  angle_deg?: number;
  /** Parallel misalignment. The radial offset, in service. */
  offset_mm?: number;
  /** Highest ambient temperature. Around the part, in service. */
  ambient_c?: number;
  /** Lowest ambient temperature. Including cold starts. */
  min_ambient_c?: number;
  /** Hot and humid service. */
  hot_and_humid?: boolean;
  /** Other make. Its maker and model, as on the nameplate. */
  other_make?: string;
  /** Other make, rated torque. The nominal torque, not the peak. */
  other_torque_nm?: number;
  /** Other make, maximum speed. */
  other_max_speed_rpm?: number;
  /** Other make, largest bore. */
  other_max_bore_mm?: number;
  /** Your reference. */
  reference?: string;
  /** Pieces in this order. */
  order_quantity?: number;
  /** Pieces a month. */
  pieces_per_month?: number;
  /** Pieces a year. */
  pieces_per_year?: number;
  /** Delivery, in weeks. */
  delivery_weeks?: number;
  /** Target price of one piece. */
  target_price?: string;
  /** Quote wanted by (date). */
  quote_by?: string;
  /** Specification enclosed. */
  encloses_specification?: boolean;
  /** Data sheet enclosed. */
  encloses_data_sheet?: boolean;
  /** Drawing or sketch enclosed. */
  encloses_drawing?: boolean;
  /** Other enclosures. */
  other_enclosures?: string;
  /** Remarks. */
  remarks?: string;
}

export interface LoadCase {
  /** Axial load. */
  axial_kn?: number;
  /** Radial load. Default `0`. */
  radial_kn?: number;
  /** Moment. */
  moment_knm?: number;
  /** Gear torque. */
  gear_torque_knm?: number;
  /** Mean speed. */
  speed_rpm?: number;
  /** Brief speed. */
  max_speed_rpm?: number;
  /** Time share. */
  time_percent?: number;
  /** Type. */
  type?: "static" | "normal" | "maximum" | "test";
  /** Name. */
  name?: string;
  /** Add the ring's friction. */
  add_friction?: boolean;
}

export interface SlewingDuty {
  kind: "slewing";
  /** Application. Sets Kaydon's service factor. Take the nearest; a mobile crane only if tipping limits its load. */
  application?:
    | "aerial-lift" | "amusement-ride" | "conveyor" | "mobile-crane-tyres" | "mobile-crane-crawler"
    | "mobile-crane-production" | "forestry-crane" | "stacker-crane" | "tower-crane-monitored" | "tower-crane-impact"
    | "offshore-crane" | "excavator-tipping" | "excavator-hydraulic" | "hook-rotator" | "index-table-occasional"
    | "index-table-frequent" | "index-table-impact" | "index-table-continuous" | "robot-occasional" | "robot-frequent"
    | "robot-continuous" | "mining-shovel" | "stacker-reclaimer" | "arc-furnace" | "ladle-car" | "ladle-turret"
    | "steering-pneumatic" | "steering-solid" | "tunnel-borer" | "clarifier" | "wind-turbine";
  /** Gear. Leave blank to accept any. */
  gear?: "none" | "internal" | "external";
  /** Load cases. Loads at the ring's centre, without the service factor. Speed 0 means parked. */
  load_cases?: LoadCase[];
  /** Rotation. Intermittent unless stated. Only KH and XR are rated to turn continuously. */
  rotation?: "intermittent" | "oscillating" | "continuous";
  /** Required L10 life. At the speeds and time shares of the cases. */
  life_hours?: number;
  /** Number of pinions. Default `1`. */
  pinions?: number;
  /** Opposed pinions. Two or more, evenly spaced, so that their reactions cancel. */
  pinions_opposed?: boolean;
  /** Axial load direction. A suspended load hangs from the bolts. Default `compression`. */
  axial_direction?: "compression" | "suspended";
  /** Axis of rotation. Default `vertical`. */
  axis?: "vertical" | "horizontal" | "inclined";
  /** Your own service factor. Replaces the factor of the vendors' tables. */
  service_factor?: number;
  /** Safety factor already in the loads. For the record; it reduces nothing. */
  included_safety_factor?: number;
  /** Bolt flexibility factor Ff. 3 for average stiffness; more if flexible. Default `3`. */
  flexibility_factor?: number;
  /** Smallest bore. */
  min_bore_mm?: number;
  /** Largest outer diameter. */
  max_outer_mm?: number;
  /** Largest height. RK, HS, HT and KH print no height. */
  max_height_mm?: number;
  /** Ball or roller diameter Dw. From Kaydon's drawing of the ring. */
  element_diameter_mm?: number;
  /** Lowest ambient temperature. Including cold starts. */
  min_ambient_c?: number;
  /** Highest ambient temperature. Around the part, in service. */
  ambient_c?: number;
  /** What the machine does. */
  machine_description?: string;
  /** The ring is for. */
  purpose?: "new" | "replacement";
  /** If it replaces one, which and why. */
  replacement_reason?: string;
  /** Usual ambient temperature. */
  normal_ambient_c?: number;
  /** Tilt from the vertical. */
  axis_tilt_deg?: number;
  /** Tilt varies by ±. */
  axis_tilt_range_deg?: number;
  /** Swing, if it oscillates. */
  swing_deg?: number;
  /** Or in turns or oscillations. */
  life_revolutions?: number;
  /** There is shock or vibration. */
  shock?: boolean;
  /** If so, of what kind. */
  shock_description?: string;
  /** Seals needed against. */
  seals_against?: string;
  /** It turns. */
  turning_sense?: "one-way" | "both-ways";
  /** Preferred bore. */
  preferred_bore_mm?: number;
  /** Largest bore. */
  max_bore_mm?: number;
  /** Smallest outer diameter. */
  min_outer_mm?: number;
  /** Preferred outer diameter. */
  preferred_outer_mm?: number;
  /** Smallest height. */
  min_height_mm?: number;
  /** Preferred height. */
  preferred_height_mm?: number;
  /** Tooth form. */
  tooth_form?: "full-depth" | "stub";
  /** Module or diametral pitch. */
  gear_pitch?: string;
  /** Pitch diameter. */
  pitch_diameter_mm?: number;
  /** Pressure angle. */
  pressure_angle_deg?: number;
  /** Teeth of the ring. */
  gear_teeth?: number;
  /** Addendum modification. */
  addendum_shift_mm?: number;
  /** Face width. */
  face_width_mm?: number;
  /** Teeth of the pinion. */
  pinion_teeth?: number;
  /** Pinion's addendum modification. */
  pinion_addendum_shift_mm?: number;
  /** Pinion's outer diameter. */
  pinion_outer_mm?: number;
  /** Pinion's position. */
  pinion_centres?: "adjustable" | "fixed";
  /** Centre distance, if fixed. */
  centre_distance_mm?: number;
  /** Inner ring: hole size. */
  inner_hole_size?: string;
  /** Inner ring: holes. */
  inner_holes?: number;
  /** Inner ring: type of hole. */
  inner_hole_style?: "through" | "tapped-through" | "tapped-blind";
  /** Inner ring: recess. */
  inner_hole_recess?: "counterbored" | "countersunk";
  /** The outer ring has the same holes. */
  same_holes?: boolean;
  /** Outer ring: hole size. */
  outer_hole_size?: string;
  /** Outer ring: holes. */
  outer_holes?: number;
  /** Outer ring: type of hole. */
  outer_hole_style?: "through" | "tapped-through" | "tapped-blind";
  /** Outer ring: recess. */
  outer_hole_recess?: "counterbored" | "countersunk";
  /** Special materials, torque, precision, seals or coatings. */
  special_requirements?: string;
  /** Lubricant to be used. */
  lubricant?: string;
  /** Access and other conditions on site. */
  site_notes?: string;
  /** Your reference. */
  reference?: string;
  /** Pieces in this order. */
  order_quantity?: number;
  /** Pieces a month. */
  pieces_per_month?: number;
  /** Pieces a year. */
  pieces_per_year?: number;
  /** Delivery, in weeks. */
  delivery_weeks?: number;
  /** Target price of one piece. */
  target_price?: string;
  /** Quote wanted by (date). */
  quote_by?: string;
  /** Specification enclosed. */
  encloses_specification?: boolean;
  /** Data sheet enclosed. */
  encloses_data_sheet?: boolean;
  /** Drawing or sketch enclosed. */
  encloses_drawing?: boolean;
  /** Other enclosures. */
  other_enclosures?: string;
  /** Remarks. */
  remarks?: string;
}

export interface Section {
  /** Length. */
  length_m?: number;
  /** Horizontal run. */
  run_m?: number;
  /** Lift. */
  lift_m?: number;
  /** Slope. */
  slope_deg?: number;
}

export interface ConveyorDuty {
  kind: "conveyor";
  /** Machine. Default `belt-conveyor`. */
  machine?: "belt-conveyor" | "bucket-elevator";
  /** Profile, from tail to head. Length along the belt. Downhill is negative, and a blank lift is level. */
  sections?: Section[];
  /** Lift. Of an elevator, from boot to discharge. */
  lift_m?: number;
  /** Throughput. At full load. */
  capacity_tph?: number;
  /** Belt width. Gives the usual masses. */
  belt_width_mm?: number;
  /** Belt speed. */
  belt_speed_mps?: number;
  /** Pulley diameter. Drive pulley, over its lagging. */
  pulley_mm?: number;
  /** Motor speed. At full load. */
  motor_speed_rpm?: number;
  /** Motor stall torque. Breakdown over rated torque: 2.5 is 250 %. */
  stall_torque_percent?: number;
  /** I don't know the stall torque. */
  stall_unknown?: boolean;
  /** Belt mass. Of one strand. If blank, a fabric belt of this width. */
  belt_kg_m?: number;
  /** Idler mass. Rotating parts, carrying and return together. */
  idlers_kg_m?: number;
  /** Friction factor. The f of ISO 5048. Default `0.02`. */
  friction?: number;
  /** Length factor. C. If blank, from the whole length. */
  length_factor?: number;
  /** Secondary resistances. Feed point and pulleys. Replaces C. */
  secondary_n?: number;
  /** Special resistances. Cleaners, skirts and ploughs. Default `0`. */
  special_n?: number;
  /** Layout. Default `single`. */
  layout?: "single" | "dual" | "tandem";
  /** Motor power. Of one motor. If blank, the next standard rating. */
  power_kw?: number;
  /** Drive efficiency. From the motor's shaft to the belt. Default `0.92`. */
  drive_efficiency?: number;
  /** Gearbox efficiency. Up to 1. It never makes a backstop smaller. Default `1`. */
  gearbox_efficiency?: number;
  /** Lowest sustained motor speed. On a variable-speed or creep drive. */
  min_motor_speed_rpm?: number;
  /** Application, for the couplings. If Rexnord's list has a closer entry, or lacks the machine. */
  application?:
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
    | "wire-drawing" | "batcher" | "textile-calender" | "carding-machine" | "textile-dryer" | "dyeing-machine" | "loom"
    | "mangle" | "napper" | "soaper" | "spinning-machine" | "tenter-frame" | "textile-winder"
    | "variable-density-agitator" | "liquid-agitator" | "centrifugal-pump" | "boiler-feed-pump" | "slurry-pump"
    | "dredge-pump" | "reciprocating-pump" | "rotary-pump" | "gear-pump" | "light-feeder" | "heavy-feeder"
    | "centrifugal-compressor" | "lobe-compressor" | "screw-compressor" | "reciprocating-compressor"
    | "axial-compressor" | "dredge-reel" | "dredge-conveyor" | "dredge-cutter" | "dredge-screen"
    | "dredge-utility-winch" | "dredge-manoeuvring-winch" | "bucket-elevator" | "goods-elevator"
    | "continuous-elevator" | "gravity-elevator" | "escalator" | "metal-extruder" | "plastic-extruder" | "generator"
    | "hoist-generator" | "medium-hoist" | "heavy-hoist" | "skip-hoist" | "crane-travel" | "centrifugal-blower"
    | "lobe-blower" | "belt-conveyor" | "chain-conveyor" | "apron-conveyor" | "assembly-conveyor" | "oven-conveyor"
    | "reciprocating-conveyor" | "screw-conveyor" | "centrifugal-fan" | "axial-fan" | "mine-fan" | "propeller-fan"
    | "cooling-tower-fan" | "clarifier" | "car-dumper" | "dynamometer" | "printing-press" | "car-puller" | "uniform"
    | "variable" | "frequent-starts" | "shock" | "heavy-shock" | "reversing";
  /** The motor may be started in reverse. */
  reverse_start?: boolean;
  /** The drive is jogged often. */
  frequent_jogging?: boolean;
  /** Poles. Instead of the motor's speed. */
  poles?: number;
  /** Supply frequency. Usually 50 or 60. */
  frequency_hz?: number;
  /** Motor frame. Instead of its shaft: IEC such as 250S/M, or NEMA such as 365T. */
  motor_frame?: string;
  /** Motor shaft. */
  motor_shaft_mm?: number;
  /** Gearbox input shaft. It also carries a fast backstop. */
  input_shaft_mm?: number;
  /** Gearbox output shaft. */
  output_shaft_mm?: number;
  /** Pulley shaft. At the coupling and the slow backstop. */
  pulley_shaft_mm?: number;
  /** Gap at the motor coupling. Between the shaft ends (DBSE). */
  motor_gap_mm?: number;
  /** Gap at the output coupling. Between the shaft ends (DBSE). */
  output_gap_mm?: number;
  /** Yield strength of the shaft. From its certificate, or choose a usual steel. */
  shaft_yield_mpa?: number;
  /** Yield strength of the key. Or of the hub, if that is softer. */
  key_yield_mpa?: number;
  /** Key standard. Default `din`. */
  key_standard?: "din" | "ansi";
  /** Number of keys. Two carry 1.5 times as much as one. Default `1`. */
  keys?: number;
  /** Bearing length of the key. Without its round ends. At most 1.3 shaft diameters count. */
  key_length_mm?: number;
  /** Drives on the primary pulley. Default `1`. */
  primary_drives?: number;
  /** Drives on the secondary pulley. Default `1`. */
  secondary_drives?: number;
  /** Power of a secondary motor. If it differs from the primary's. */
  secondary_power_kw?: number;
  /** Secondary pulley shaft. If it differs from the primary's. */
  secondary_shaft_mm?: number;
  /** Highest ambient temperature. Around the part, in service. */
  ambient_c?: number;
  /** Lowest ambient temperature. Including cold starts. */
  min_ambient_c?: number;
  /** Dusty or abrasive surroundings. */
  dust?: boolean;
  /** Hot and humid service. */
  hot_and_humid?: boolean;
}

export interface DriveTrainDuty {
  kind: "drive-train";
  /** Driven machine. Sets the vendors' service factors. */
  machine?:
    | "belt-conveyor" | "bucket-elevator" | "screw-conveyor" | "chain-conveyor" | "chip-conveyor" | "goods-elevator"
    | "light-roller-table" | "heavy-roller-table" | "screw-pump" | "centrifugal-pump" | "rotary-pump" | "gear-pump"
    | "reciprocating-pump" | "ball-mill" | "hammer-mill" | "cement-mill" | "stone-crusher" | "rolling-mill"
    | "rotary-kiln" | "rotary-dryer" | "rotary-cement-dryer" | "fan" | "light-fan" | "exhaust-fan" | "light-blower"
    | "screw-compressor" | "reciprocating-compressor" | "agitator" | "light-agitator" | "mixer" | "concrete-mixer"
    | "cement-mixer" | "centrifuge" | "light-centrifuge" | "vibrating-machine" | "vibrator" | "gearbox" | "generator"
    | "auxiliary-generator" | "welding-generator" | "control-mechanism" | "machine-tool" | "woodworking-machine"
    | "calender" | "paper-machine-drive";
  /** Layout. Default `single`. */
  layout?: "single" | "dual" | "tandem";
  /** Motor power. Of one motor, from its nameplate. */
  power_kw?: number;
  /** Motor speed. At full load. */
  motor_speed_rpm?: number;
  /** Gearbox ratio. Input over output speed: 25 or 25:1. */
  ratio?: number;
  /** Motor stall torque. Breakdown over rated torque: 2.5 is 250 %. */
  stall_torque_percent?: number;
  /** I don't know the stall torque. */
  stall_unknown?: boolean;
  /** Poles. Instead of the motor's speed. */
  poles?: number;
  /** Supply frequency. Usually 50 or 60. */
  frequency_hz?: number;
  /** Motor frame. Instead of its shaft: IEC such as 250S/M, or NEMA such as 365T. */
  motor_frame?: string;
  /** Motor shaft. */
  motor_shaft_mm?: number;
  /** Gearbox input shaft. It also carries a fast backstop. */
  input_shaft_mm?: number;
  /** Gearbox output shaft. */
  output_shaft_mm?: number;
  /** Pulley shaft. At the coupling and the slow backstop. */
  pulley_shaft_mm?: number;
  /** Gap at the motor coupling. Between the shaft ends (DBSE). */
  motor_gap_mm?: number;
  /** Gap at the output coupling. Between the shaft ends (DBSE). */
  output_gap_mm?: number;
  /** Yield strength of the shaft. From its certificate, or choose a usual steel. */
  shaft_yield_mpa?: number;
  /** Yield strength of the key. Or of the hub, if that is softer. */
  key_yield_mpa?: number;
  /** Key standard. Default `din`. */
  key_standard?: "din" | "ansi";
  /** Number of keys. Two carry 1.5 times as much as one. Default `1`. */
  keys?: number;
  /** Bearing length of the key. Without its round ends. At most 1.3 shaft diameters count. */
  key_length_mm?: number;
  /** Gearbox efficiency. Up to 1. It never makes a backstop smaller. Default `1`. */
  gearbox_efficiency?: number;
  /** Lowest sustained motor speed. On a variable-speed or creep drive. */
  min_motor_speed_rpm?: number;
  /** Conveyor incline. Sets the efficiency for high-speed series. */
  incline_deg?: number;
  /** Lift. With the throughput, it gives the load torque. */
  lift_m?: number;
  /** Throughput. At full load. */
  capacity_tph?: number;
  /** Application, for the couplings. If Rexnord's list has a closer entry, or lacks the machine. */
  application?:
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
    | "wire-drawing" | "batcher" | "textile-calender" | "carding-machine" | "textile-dryer" | "dyeing-machine" | "loom"
    | "mangle" | "napper" | "soaper" | "spinning-machine" | "tenter-frame" | "textile-winder"
    | "variable-density-agitator" | "liquid-agitator" | "centrifugal-pump" | "boiler-feed-pump" | "slurry-pump"
    | "dredge-pump" | "reciprocating-pump" | "rotary-pump" | "gear-pump" | "light-feeder" | "heavy-feeder"
    | "centrifugal-compressor" | "lobe-compressor" | "screw-compressor" | "reciprocating-compressor"
    | "axial-compressor" | "dredge-reel" | "dredge-conveyor" | "dredge-cutter" | "dredge-screen"
    | "dredge-utility-winch" | "dredge-manoeuvring-winch" | "bucket-elevator" | "goods-elevator"
    | "continuous-elevator" | "gravity-elevator" | "escalator" | "metal-extruder" | "plastic-extruder" | "generator"
    | "hoist-generator" | "medium-hoist" | "heavy-hoist" | "skip-hoist" | "crane-travel" | "centrifugal-blower"
    | "lobe-blower" | "belt-conveyor" | "chain-conveyor" | "apron-conveyor" | "assembly-conveyor" | "oven-conveyor"
    | "reciprocating-conveyor" | "screw-conveyor" | "centrifugal-fan" | "axial-fan" | "mine-fan" | "propeller-fan"
    | "cooling-tower-fan" | "clarifier" | "car-dumper" | "dynamometer" | "printing-press" | "car-puller" | "uniform"
    | "variable" | "frequent-starts" | "shock" | "heavy-shock" | "reversing";
  /** The motor may be started in reverse. */
  reverse_start?: boolean;
  /** The drive is jogged often. */
  frequent_jogging?: boolean;
  /** Drives on the primary pulley. Default `1`. */
  primary_drives?: number;
  /** Drives on the secondary pulley. Default `1`. */
  secondary_drives?: number;
  /** Power of a secondary motor. If it differs from the primary's. */
  secondary_power_kw?: number;
  /** Secondary pulley shaft. If it differs from the primary's. */
  secondary_shaft_mm?: number;
  /** Highest ambient temperature. Around the part, in service. */
  ambient_c?: number;
  /** Lowest ambient temperature. Including cold starts. */
  min_ambient_c?: number;
  /** Dusty or abrasive surroundings. */
  dust?: boolean;
  /** Hot and humid service. */
  hot_and_humid?: boolean;
}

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
  | "wire-drawing" | "batcher" | "textile-calender" | "carding-machine" | "textile-dryer" | "dyeing-machine" | "loom"
  | "mangle" | "napper" | "soaper" | "spinning-machine" | "tenter-frame" | "textile-winder"
  | "variable-density-agitator" | "liquid-agitator" | "centrifugal-pump" | "boiler-feed-pump" | "slurry-pump"
  | "dredge-pump" | "reciprocating-pump" | "rotary-pump" | "gear-pump" | "light-feeder" | "heavy-feeder" | "clarifier"
  | "centrifugal-compressor" | "lobe-compressor" | "screw-compressor" | "reciprocating-compressor" | "axial-compressor"
  | "car-dumper" | "dynamometer" | "dredge-reel" | "dredge-conveyor" | "dredge-cutter" | "dredge-screen"
  | "dredge-utility-winch" | "dredge-manoeuvring-winch" | "bucket-elevator" | "goods-elevator" | "continuous-elevator"
  | "gravity-elevator" | "escalator" | "metal-extruder" | "plastic-extruder" | "generator" | "hoist-generator"
  | "medium-hoist" | "heavy-hoist" | "skip-hoist" | "crane-travel" | "printing-press" | "centrifugal-blower"
  | "lobe-blower" | "car-puller" | "belt-conveyor" | "chain-conveyor" | "apron-conveyor" | "assembly-conveyor"
  | "oven-conveyor" | "reciprocating-conveyor" | "screw-conveyor" | "centrifugal-fan" | "axial-fan" | "mine-fan"
  | "propeller-fan" | "cooling-tower-fan";

export type LoadClass =
  | "uniform" | "variable" | "frequent-starts" | "shock" | "heavy-shock" | "reversing";

export type Machine = NonNullable<BackstopDuty["machine"]>;

export type SlewingApplication = NonNullable<SlewingDuty["application"]>;

/** The commercial side of a request. */
export type Enquiry = Pick<
  BackstopDuty,
  | "reference" | "order_quantity" | "pieces_per_month" | "pieces_per_year" | "delivery_weeks" | "target_price"
  | "quote_by" | "encloses_specification" | "encloses_data_sheet" | "encloses_drawing" | "other_enclosures"
  | "remarks"
>;

/** Where a backstop or a freewheel works. */
export type Installation = Pick<
  BackstopDuty,
  | "installed_on" | "other_unit" | "built_into" | "other_place" | "available_space" | "faster_shaft_possible"
  | "hours_per_day" | "exposure" | "machine_oil" | "central_lubrication" | "lubricant" | "viscosity_mm2s"
  | "viscosity_at_c" | "site_notes"
>;

/** How a slewing ring is used. */
export type RingService = Pick<
  SlewingDuty,
  | "machine_description" | "purpose" | "replacement_reason" | "normal_ambient_c" | "axis_tilt_deg"
  | "axis_tilt_range_deg" | "swing_deg" | "life_revolutions" | "shock" | "shock_description"
>;

/** What is wished of a slewing ring. */
export type RingWishes = Pick<
  SlewingDuty,
  | "seals_against" | "turning_sense" | "preferred_bore_mm" | "max_bore_mm" | "min_outer_mm" | "preferred_outer_mm"
  | "min_height_mm" | "preferred_height_mm" | "tooth_form" | "gear_pitch" | "pitch_diameter_mm"
  | "pressure_angle_deg" | "gear_teeth" | "addendum_shift_mm" | "face_width_mm" | "pinion_teeth"
  | "pinion_addendum_shift_mm" | "pinion_outer_mm" | "pinion_centres" | "centre_distance_mm" | "inner_hole_size"
  | "inner_holes" | "inner_hole_style" | "inner_hole_recess" | "same_holes" | "outer_hole_size" | "outer_holes"
  | "outer_hole_style" | "outer_hole_recess" | "special_requirements"
>;

/** Vulkan's questionnaire asks these of a freewheel too. */
export type AskedOfFreewheels =
  | "incline_deg" | "mounting" | "hub_length_mm" | "reverse_start" | "max_reverse_torque_nm" | "efficiency"
  | "load_torque_nm" | "release" | "dust" | "elastic_element";
