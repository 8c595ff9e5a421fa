### The source of every text. docs/extending.md says how to add one, and how to add a language.
###
### A key is the item's path below `text` in Rust, with `-` for `::`. A name in capitals is a fixed text; any other is a
### function. The comment above a function states the code that programs know it by, and its arguments in order.

-name = English
-numbers = 1,750.5

## Shown while the wasm is not there to speak

page-APP_WAITING = Loading the catalogues. If this message stays, check your connection and that your browser is up to date, then reload.
page-FRAME_WAITING = Loading the catalogues. If this message stays, check your connection and that JavaScript is on.
page-NEEDS_JAVASCRIPT = Shaftwise calculates in your browser and needs JavaScript turned on.
page-LOADING = Loading the catalogues…
page-UNSUPPORTED = Shaftwise needs WebAssembly, which in this browser is missing, too old or turned off. Try a current Chrome, Edge, Firefox or Safari.
page-FAILED = Shaftwise could not be downloaded. Check your connection and reload the page.

## Labels and help of the fields that several calculators share

fields-DUTY = Duty
fields-POWER = Motor power
fields-POWER_HELP = Of one motor, from its nameplate.
fields-SPEED = Shaft speed
fields-SPEED_HELP = At the part. After a gearbox: motor ÷ ratio.
fields-SHAFT = Shaft diameter
fields-SHAFT_HELP = Where the part sits. Inch fractions work: 2-7/16".
fields-MACHINE = Driven machine
fields-MACHINE_HELP = Sets some series' service factor.
fields-SERVICE_FACTOR = Your own service factor
fields-SERVICE_FACTOR_HELP = Replaces the factor of the vendors' tables.
fields-CYCLES = Lock-ups over the service life
fields-CYCLES_HELP = Fewer than 10 million may allow a smaller size in some series.
fields-AMBIENT = Highest ambient temperature
fields-AMBIENT_HELP = Around the part, in service.
fields-MIN_AMBIENT = Lowest ambient temperature
fields-MIN_AMBIENT_HELP = Including cold starts.

## What is wrong with an input

problem-A_NUMBER = a number
problem-A_TEXT = text
problem-A_FLAG = true or false
problem-A_LIST_OF_OBJECTS = a list of objects
problem-AN_OBJECT = an object
problem-A_LIST_OF_TAGS = a list of language tags

# code: language-not-loaded
# $tag: &'static str
problem-language_not_loaded = This language is not loaded. Name “{ $tag }” in the “locales” of init().

# code: number-in-doubt
# $read: String, $other: String
problem-number_in_doubt = This is read as { $read }, but you may mean { $other }.

# code: ambiguous-number
# $typed: String, $one: String, $other: String
problem-region_needed = “{ $typed }” may be { $one } or { $other }, depending on the country. Write it with no thousands mark, or name the region, as in es-CL.

# code: in-field
# $field: Text, $cause: Message
problem-in_field = { $field }: { $cause }

# code: in-row
# $noun: Text, $number: usize, $cause: Message
problem-in_row = { $noun } { $number }, { $cause }

# code: empty
problem-empty = Enter a value.

# code: not-a-number
# $typed: String
problem-not_a_number = “{ $typed }” is not a number.

# code: malformed-number
# $typed: String
problem-malformed_number = “{ $typed }” cannot be read as one number. Use one decimal mark, and group thousands in threes or not at all.

# code: bad-fraction
# $typed: String
problem-bad_fraction = “{ $typed }” is not one value. Fractions are read for inches and horsepower, as in 2-7/16" or 1/2 hp.

# code: bad-ratio
# $typed: String
problem-bad_ratio = “{ $typed }” needs a 1 on one side of its colon. A reduction of 25 is 25:1 or 1:25.

# code: wrong-unit
# $typed: String, $units: Vec<&'static str>
problem-wrong_unit = “{ $typed }” is not a unit of this field. Use { $units }.

# code: unexpected-unit
# $typed: String
problem-unexpected_unit = This is a plain number: remove “{ $typed }”.

# code: not-finite
problem-not_finite = The value is not a finite number.

# code: not-positive
problem-not_positive = Must be greater than zero.

# code: negative
problem-negative = Cannot be negative.

# code: too-small
# $limit: Quantity
problem-too_small = Must be at least { $limit }.

# code: too-large
# $limit: Quantity
problem-too_large = Must be at most { $limit }.

# code: not-whole
problem-not_whole = Must be a whole number.

# code: too-long
# $limit: usize
problem-too_long = At most { $limit } characters.

# code: too-many-rows
# $limit: usize
problem-too_many_rows = At most { $limit } rows.

# code: wrong-type
# $expected: Text
problem-wrong_type = Must be { $expected }.

# code: unknown-id
# $typed: String
problem-unknown_id = “{ $typed }” is not one of the options.

# code: not-one-of
# $typed: String, $options: Vec<&'static str>
problem-not_one_of = “{ $typed }” is not known. Use one of: { $options }.

# code: unknown-key
# $key: String
problem-unknown_key = “{ $key }” is not a field of this calculator.

# code: repeated-key
# $key: String
problem-repeated_key = “{ $key }” is given twice, with different values.

# code: above-field
# $other: Text
problem-above_field = Cannot be more than “{ $other }”.

## The same codes, worded for one kind of field

# code: too-small
# $limit: Quantity, $ratio: f64, $percent: Quantity
problem-particular-too_small = Must be at least { $limit }. A ratio of { $ratio } is { $percent }.

# code: bad-fraction
# $typed: String
problem-particular-bad_fraction = “{ $typed }” is not one value. Type one number.

## What every method says

outcome-YES = Yes
outcome-NO = No
outcome-TORQUE = Torque
outcome-SPEED = Speed
outcome-BORE = Bore
outcome-MOTOR_TORQUE = Motor torque at this shaft
outcome-SERVICE_FACTOR = Service factor
outcome-REQUIRED_TORQUE = Required torque
outcome-ORDERING = Ordering
outcome-MOUNTING = Mounting
outcome-CARE = Lubrication and care
outcome-SHAFT_SETS_SIZE = The shaft sets this size
outcome-SPEED_SETS_SIZE = The speed sets this size
outcome-GAP_SETS_SIZE = The gap between the shafts sets this size
outcome-OPENING_SETS_SIZE = The opening sets this size

# code: sentence
# $words: Message
outcome-sentence = { $words }.

# code: citation
# $vendor: &'static str, $catalogue: Text, $edition: Text, $section: Text
outcome-citation = { $vendor }, { $catalogue } ({ $edition }), { $section }

# code: stated-by-user
outcome-stated_by_user = As stated

# code: from-table
# $row: Arg
outcome-from_table = From the table: { $row }

# code: over-limit
# $check: Text, $demand: Arg, $limit: Arg
outcome-over_limit = { $check }: { $demand } against a limit of { $limit }

# code: under-limit
# $check: Text, $demand: Arg, $limit: Arg
outcome-under_limit = { $check }: { $demand } against a minimum of { $limit }

# code: not-met
# $check: Text
outcome-not_met = { $check }: not met

# code: remarked
# $words: Message, $remark: Message
outcome-remarked = { $words } ({ $remark })

# code: needs-input
# $fields: Vec<Text>
outcome-needs_input = Needs: { $fields }.

# code: smallest-size
outcome-smallest_size = It is the smallest of its type in the series.

# code: smaller-size-fails
# $part: &'static str, $shortfalls: Arg
outcome-smaller_size_fails = The next smaller, { $part }, fails. { $shortfalls }

# code: smaller-size-needs-consulting
# $part: &'static str, $reason: Message
outcome-smaller_size_needs_consulting = The next smaller, { $part }, would need the vendor's word. { $reason }

# code: size-not-set-by-load
# $check: Text
outcome-size_not_set_by_load = The size is set by the check “{ $check }”, not by the load.

# code: too-weak
# $part: &'static str, $limit: Quantity
outcome-too_weak = The smaller { $part } is too weak: { $limit }.

# code: too-weak-in
# $part: &'static str, $check: Text, $limit: Quantity
outcome-too_weak_in = The smaller { $part } is too weak. { $check }: { $limit }.

# code: smaller-takes
# $cause: Text, $part: &'static str, $limit: Quantity
outcome-smaller_takes = { $cause }: { $part } takes up to { $limit }.

# code: smaller-needs
# $cause: Text, $part: &'static str, $limit: Quantity
outcome-smaller_needs = { $cause }: { $part } needs at least { $limit }.

# code: smaller-is-for-vendor
# $part: &'static str
outcome-smaller_is_for_vendor = The smaller { $part } would need the vendor's word.

# code: chosen-size
# $part: &'static str
outcome-chosen_instead_of = You chose this size. The series' own pick is { $part }.

# code: no-size-passes
# $part: &'static str, $shortfalls: Arg, $remedies: Arg
outcome-no_size_passes = No size passes; the nearest is { $part }. { $shortfalls } { $remedies }

# code: service-factor-below-table
# $own: f64, $tabulated: f64
outcome-service_factor_below_table = Your service factor, { $own }, is below the catalogue's { $tabulated }.

# code: erratum
# $subject: Arg, $reason: Text
outcome-erratum = Erratum, { $subject }: { $reason }

# code: corrected-value
# $column: Text, $printed: Arg, $used: Arg
outcome-corrected_value = { $column } printed as { $printed }, taken as { $used }

# code: discarded-value
# $column: Text, $printed: Arg
outcome-discarded_value = { $column } printed as { $printed }, taken as unknown

# code: doubted-value
# $column: Text, $printed: Arg
outcome-doubted_value = { $column } of { $printed }

# code: passes-only-by-own-value
# $fields: Vec<Text>
outcome-passes_only_by_own_value = It passes only by what you entered for: { $fields }. It would not with the catalogue's value, so the vendor must agree.

## What the drive, the mounting and the environment mean for a backstop

backstop-cautions-OWN_BEARINGS = Own bearings
backstop-cautions-TORQUE_ARM = Torque arm
backstop-cautions-SEALS = Sealed against dust
backstop-cautions-ANOTHER_DESIGN = Choose another design.

# code: shaft-end-only
backstop-cautions-shaft_end_only = This design is taken as closed, for a shaft end only (derived)

# code: has-no-bearings
backstop-cautions-has_no_bearings = This design has no bearings of its own

# code: has-no-torque-arm
backstop-cautions-has_no_torque_arm = This design has no torque arm

# code: has-no-seals
backstop-cautions-has_no_seals = This design has no seals

# code: reverse-start
backstop-cautions-reverse_start = A motor started against the backstop can load it far past its rating. The vendor must size it.

# code: tandem-rule-borrowed
backstop-cautions-tandem_rule_borrowed = It is sized for its own pulley's motors by Marland's tandem rule. Vulkan prints none: ask Vulkan to confirm.

# code: elastic-element
backstop-cautions-elastic_element = An elastic element in the locked train can cause high torque peaks at lock-up. Tell the vendor about it.

# code: frequent-jogging
backstop-cautions-frequent_jogging = Frequent jogging can load a backstop far past the motor's rating. The vendor must size such a drive.

# code: release-by-pin
backstop-cautions-release_by_pin = To release it, secure the load and unscrew the torque-arm pin.

# code: release-needed
backstop-cautions-release_needed = The catalogue describes no release for this use. Ask the vendor for one.

# code: vertical-oil-level
backstop-cautions-vertical_oil_level = On a vertical shaft, fill with oil until the upper bearing is covered.

# code: vertical-special-cover
backstop-cautions-vertical_special_cover = A vertical shaft needs a special cover. Say so on the order.

# code: vertical-not-covered
backstop-cautions-vertical_not_covered = The catalogue does not describe this design on a vertical shaft.

# code: dust-labyrinth
backstop-cautions-dust_labyrinth = A grease barrier keeps dust out. Renew its grease regularly.

# code: dust-lips
backstop-cautions-dust_lips = Its seals have dust lips.

# code: dust-needs-enclosure
backstop-cautions-dust_needs_enclosure = The catalogue gives this design no dust protection. Enclose it, or choose a sealed design.

# code: unusual-temperature
# $ambient: Quantity
backstop-cautions-unusual_temperature = The catalogue prints no temperature range. At { $ambient }, confirm the lubricant and seals with the vendor.

# code: speeds-rated-cool
# $ambient: Quantity
backstop-cautions-speeds_rated_cool = The speed limits are for an ambient of { $ambient }, and may be lower in the heat.

# code: ambient-out-of-range
# $ambient: Quantity, $low: Quantity, $high: Quantity
backstop-cautions-ambient_out_of_range = An ambient of { $ambient } is outside { $low } to { $high }, where standard oil and seals serve (derived). Consult the vendor.

# code: sealed-outdoors
backstop-cautions-sealed_outdoors = It is sealed, but the catalogue does not rate it for weather. Ask for paint that suits the site.

# code: check-shaft-stress
backstop-cautions-check_shaft_stress = State the shaft diameter to have the shaft and its key checked.

# code: needs-centring
backstop-cautions-needs_centring = It has no bearings: the machine must keep its rings concentric.

# code: no-friction-additives
backstop-cautions-no_friction_additives = Use no lubricant with MoS₂ or EP additives: the sprags would slip.

## Ordering, mounting and lubrication of backstops

backstop-facts-LIFE = Life
backstop-facts-EXPECTED_CYCLES = Expected lock-ups
backstop-facts-KEYWAY = Keyway at the largest bore
backstop-facts-ORDER_AS = For a through shaft, order
backstop-facts-ORDERING_CODE = Ordering code
backstop-facts-BLANKS = Blanks in the code
backstop-facts-FILL_THE_BLANKS = They fill in from the shaft diameter and the form's “Ordering code” section.
backstop-facts-KEYWAY_IN_CODE = Keyway in the code
backstop-facts-KEYWAY_DISPUTED = For Vulkan to fill in: its catalogue gives both DIN 6885/1 and DIN 6885/3.
backstop-facts-ARM_IN_CODE = Arm in the code
backstop-facts-ARM_HAS_NO_CODE = For Vulkan to fill in: this design has its own arm, and only the arms of design 261 have codes.
backstop-facts-ARM_N = Torque arm N, normal
backstop-facts-ARM_L = Torque arm L, long
backstop-facts-ARM_C = Torque arm C, short
backstop-facts-ARM_REACTION = Torque-arm reaction
backstop-facts-RUNOUT = Largest shaft run-out
backstop-facts-TORQUE_ARM = Torque arm
backstop-facts-LUBRICANT = Lubricant
backstop-facts-ALL_PARTS = All
backstop-facts-OPTIONS = Supply and options

# code: at-least
# $count: f64
backstop-facts-at_least = { $count } or more

# code: millimetres
# $size: Arg
backstop-facts-millimetres = { $size } mm

# code: arm-size
# $length: Quantity, $weight: Quantity
backstop-facts-arm_size = { $length }, { $weight }

# code: try-cecon
backstop-facts-try_cecon = Where the layout or the speed rules out a low-speed backstop, ask Marland about its CECON units.

# code: only-long-arm
backstop-facts-only_long_arm = This size takes only the long torque arm, L.

## Labels and help of the backstop form

backstop-fields-TITLE = Backstop
backstop-fields-DRIVE = Drive
backstop-fields-LOAD_AND_LIFE = Load and life
backstop-fields-MOUNTING_AND_ENVIRONMENT = Mounting and environment
backstop-fields-ORDERING = Ordering code
backstop-fields-STALL_TORQUE = Motor stall torque
backstop-fields-STALL_TORQUE_HELP = Breakdown over rated torque: 2.5 is 250 %.
backstop-fields-INCLINE = Conveyor incline
backstop-fields-INCLINE_HELP = Sets the efficiency for high-speed series.
backstop-fields-MOTORS = Number of motors
backstop-fields-MOTORS_HELP = One backstop may have to hold them all.
backstop-fields-OTHER_DRIVES = On the secondary pulley of a tandem drive
backstop-fields-OTHER_DRIVES_HELP = Count only this pulley's motors above.
backstop-fields-MIN_SPEED = Lowest sustained speed
backstop-fields-MIN_SPEED_HELP = On a variable-speed or creep drive.
backstop-fields-REVERSE_START = The motor may be started in reverse
backstop-fields-JOGGING = The drive is jogged often
backstop-fields-ELASTIC_ELEMENT = Elastic element in the locked train
backstop-fields-ELASTIC_ELEMENT_HELP = Such as a flexible coupling between backstop and load.
backstop-fields-LOAD_TORQUE = Load torque
backstop-fields-LOAD_TORQUE_HELP = Static, at this shaft. High-speed series use it instead of power.
backstop-fields-LIFT = Lift
backstop-fields-LIFT_HELP = With the throughput, it gives the load torque.
backstop-fields-CAPACITY = Throughput
backstop-fields-CAPACITY_HELP = At full load.
backstop-fields-MAX_REVERSE_TORQUE = Highest reverse torque
backstop-fields-MAX_REVERSE_TORQUE_HELP = If known. Checked against the peak torque.
backstop-fields-EFFICIENCY = Efficiency η
backstop-fields-EFFICIENCY_HELP = From load to backstop, 0.1 to 1. Replaces Vulkan's value.
backstop-fields-MOUNTING = Position on the shaft
backstop-fields-MOUNTING_HELP = A through shaft rules out closed designs.
backstop-fields-SHAFT_END = Shaft end
backstop-fields-THROUGH_SHAFT = Through shaft
backstop-fields-OWN_BEARINGS = Must have its own bearings
backstop-fields-OWN_BEARINGS_HELP = The machine cannot centre its rings.
backstop-fields-TORQUE_ARM = Must have a torque arm
backstop-fields-TORQUE_ARM_HELP = There is no housing to fix it to.
backstop-fields-VERTICAL_SHAFT = Vertical shaft
backstop-fields-RELEASE = Needs to be released
backstop-fields-RELEASE_HELP = To let the machine turn backwards.
backstop-fields-NEVER = Never
backstop-fields-EMERGENCY = In an emergency
backstop-fields-OFTEN = Often
backstop-fields-DUST = Dusty or abrasive surroundings
backstop-fields-DIRECTION = Direction of rotation
backstop-fields-DIRECTION_HELP = Agree with the vendor which side it is seen from.
backstop-fields-CLOCKWISE = Clockwise
backstop-fields-ANTICLOCKWISE = Anticlockwise
backstop-fields-HUB_LENGTH = Hub length
backstop-fields-HUB_LENGTH_HELP = The length of shaft it sits on.
backstop-fields-PAINT = Paint
backstop-fields-STANDARD_PAINT = Standard
backstop-fields-SPECIAL_PAINT = Special
backstop-fields-NO_PAINT = None
backstop-fields-ARM_TYPE = Torque arm of design 261
backstop-fields-ARM_TYPE_HELP = The 2" and 3" sizes take only arm L.
backstop-fields-ARM_N1 = N, normal, form 1
backstop-fields-ARM_N2 = N, normal, form 2
backstop-fields-ARM_L = L, long
backstop-fields-ARM_C = C, short
backstop-fields-NO_ARM = None
backstop-fields-ARM_POSITION = Mounting position

## The steps, checks and notes of the backstop methods

backstop-method-HOW_TO_SELECT = How to select
backstop-method-TABLE_B = Table B
backstop-method-BY_DUTY_FACTOR = Selection by duty factor
backstop-method-BY_CYCLES = Selection by the number of cycles
backstop-method-SELECTING_THE_SIZE = Selecting the backstop size
backstop-method-EQUIVALENT_TORQUE = Equivalent torque
backstop-method-PEAK_RATIO = Peak over nominal torque
backstop-method-LIFE_FACTOR = Life factor
backstop-method-ALLOWED_TORQUE = Torque allowed for these cycles
backstop-method-SELECTION_TORQUE = Selection torque
backstop-method-LIFTING_POWER = Power that lifts the load
backstop-method-LOAD_TORQUE = Load torque
backstop-method-SIZING_TORQUE = Torque that it is sized on
backstop-method-EFFICIENCY = Efficiency
backstop-method-EFFICIENCY_SQUARED = Efficiency squared
backstop-method-PEAK_TORQUE = Peak torque
backstop-method-LIFT_OFF = Lift-off speed
backstop-method-TORQUE_REMEDY = A faster shaft would carry less torque.
backstop-method-SPEED_REMEDY = It needs a slower shaft, or a high-speed series.
backstop-method-BORE_REMEDY = The shaft would have to be stepped down.
backstop-method-PEAK_REMEDY = The reverse torque would have to be limited.
backstop-method-LIFT_OFF_REMEDY = The sprags wear below it: use a faster shaft, or a low-speed series.

# code: sized-for-all-motors
# $motors: f64
backstop-method-sized_for_all_motors = Sized for all { $motors } motors, since one backstop may take the whole reverse torque (derived). On tandem pulleys the primary backstop holds all the motors and the secondary its own.

# code: several-drives
backstop-method-several_drives = Marland asks to be consulted when there is more than one drive.

# code: stall-up-to
# $percent: Quantity
backstop-method-stall_up_to = stall torque up to { $percent }

# code: stall-above-table
# $last: Quantity
backstop-method-stall_above_table = Marland's table ends at a stall torque of { $last }. The factor is extended in proportion, as a provisional value.

# code: stall-exceeds-peak
# $stall: Quantity, $peak: Quantity
backstop-method-stall_exceeds_peak = The motor's stall torque, { $stall }, is above this part's peak torque, { $peak }. A jammed machine can return it.

# code: machine-needs-consulting
# $machine: Text
backstop-method-machine_needs_consulting = Vulkan gives no service factor for “{ $machine }” and asks to be consulted.

# code: machine-not-listed
# $machine: Text
backstop-method-machine_not_listed = “{ $machine }” is not in Vulkan's table of service factors. Ask Vulkan for one.

# code: provisional-factor
backstop-method-provisional_factor = Provisional: the table's highest

# code: cycles-above-rating
backstop-method-cycles_above_rating = No catalogue rates a part for more than 10 million lock-ups. Consult the vendor.

# code: life-curve-derived
backstop-method-life_curve_derived = The life factor follows a derived line between the two points Vulkan states. Confirm it on Vulkan's curve.

# code: passes-for-short-life
# $rated: Quantity, $cycles: f64
backstop-method-passes_for_short_life = This size is rated { $rated }. It carries more only for a life of { $cycles } lock-ups, by a derived line.

# code: electric-drive-assumed
backstop-method-electric_drive_assumed = Vulkan's factors assume an electric motor or a turbine.

# code: special-bore
# $shaft: Quantity, $advice: Message
backstop-method-special_bore = { $shaft } is not a standard bore. Ask for a special bore, or { $advice }.

# Standard bores are metric, and a rounded figure in inches would miss them.
# code: turn-shaft-down
# $bore: f64
backstop-method-turn_shaft_down = machine the shaft to { $bore }{"\u00A0"}mm and check its stress

# code: make-shaft-larger
# $bore: f64
backstop-method-make_shaft_larger = use a shaft of { $bore }{"\u00A0"}mm

# code: doubtful-bore
# $trusted: Quantity
backstop-method-doubtful_bore = The printed bore of this size is doubtful. Above { $trusted }, consult the vendor.

# code: by-consultation-only
backstop-method-by_consultation_only = This size is supplied by consultation only, and its bore is not printed.

# code: doubtful-torque
# $trusted: Quantity
backstop-method-doubtful_torque = The core of this size is rated { $trusted }, below the printed torque. Above that, consult the vendor.

# code: above-core-speed
# $speed: Quantity
backstop-method-above_core_speed = The printed maximum speed may be too high: its core takes { $speed }. Confirm it with the vendor.

# code: lift-off-margin
# $trusted: Quantity
backstop-method-lift_off_margin = The printed lift-off speed may be too low. Below { $trusted }, consult the vendor.

# code: lift-off-as-printed
# $printed: Quantity
backstop-method-lift_off_as_printed = Derived from an erratum. The catalogue prints { $printed }.

# code: service-factor-not-used
backstop-method-service_factor_not_used = This series keeps its factor of 1.75, since yours is lower.

# code: load-exceeds-motors
# $load: Quantity, $motors: Quantity
backstop-method-load_exceeds_motors = The stated load, { $load }, is above the motors' torque, { $motors }: a motor is missing or a unit is wrong. It is sized provisionally on the load.

# code: reverse-below-load
# $reverse: Quantity, $load: Quantity
backstop-method-reverse_below_load = The largest reverse torque, { $reverse }, is below the stated load, { $load }, which the backstop holds at every stop. One of the two is wrong.

# code: lift-is-no-load
backstop-method-lift_is_no_load = A lift of zero or less is no load on a backstop. A downhill conveyor runs away forwards, and only a brake holds that.

# code: bore-past-the-range
# $largest: Quantity
backstop-method-bore_past_the_range = Its bore is not printed, and no part of this catalogue takes over { $largest }

# code: larger-load-used
backstop-method-larger_load_used = The larger of the stated load torque and the one from lift and throughput is used.

# code: sized-from-load
# $load: Quantity, $motor: Quantity
backstop-method-sized_from_load = This size follows from the load torque, { $load }, not from the motor's { $motor }.

# code: load-far-below-motor
# $load: Quantity, $motor: Quantity
backstop-method-load_far_below_motor = This size follows from the load torque, { $load }, which is far below the motor's { $motor }. Confirm the load.

# code: lift-needs-throughput
backstop-method-lift_needs_throughput = Lift and throughput count only together, so the one given is not used.

# code: efficiency-below-table
# $own: f64, $tabulated: f64
backstop-method-efficiency_below_table = Your efficiency, { $own }, is below the catalogue's { $tabulated }, which lowers the required torque.

# code: efficiency-assumed
backstop-method-efficiency_assumed = Vulkan lists no efficiency for this machine or incline, or they are not given, so the upper bound η = 1 is used.

# code: incline-up-to
# $incline: Quantity
backstop-method-incline_up_to = belt conveyor up to { $incline }

# code: tabulated-for-machine
backstop-method-tabulated_for_machine = From the table, for this machine

# code: upper-bound
backstop-method-upper_bound = The upper bound

## The freewheel calculator's words

freewheel-TITLE = Freewheel
freewheel-INDEXING_AND_LIFE = Indexing and life
freewheel-WITH_A_COUPLING = Joining two shafts
freewheel-DRIVING_SPEED = Driving speed
freewheel-DRIVING_SPEED_HELP = While it is locked and carries the power.
freewheel-OVERRUN_SPEED = Overrunning speed
freewheel-OVERRUN_SPEED_HELP = Of the ring that runs free.
freewheel-RING = Overrunning ring
freewheel-RING_HELP = The inner ring sits on the shaft.
freewheel-INNER = Inner
freewheel-OUTER = Outer
freewheel-STROKES = Strokes a minute
freewheel-STROKES_HELP = For indexing: each stroke is one lock-up.
freewheel-HOURS = Hours of service
freewheel-HOURS_HELP = Of indexing, over the whole life.
freewheel-SECOND_SHAFT_HELP = In the coupling hub of sets 228 and 238.
freewheel-INDEXING_CYCLES = Lock-ups from indexing
freewheel-INDEXING = Indexing
freewheel-OVERRUN_REMEDY = It needs a lower overrunning speed.
freewheel-INNER_RING_REMEDY = Let the outer ring overrun, which may run faster, or overrun more slowly.
freewheel-DRIVING_REMEDY = It would have to drive more slowly.
freewheel-DIRECTION = Direction of free rotation
freewheel-STATE_ON_ORDER = To be stated on the order
freewheel-AXIAL_FLOAT = Axial displacement, ±

# code: larger-cycles-used
freewheel-larger_cycles_used = The larger of the stated lock-ups and those from indexing is used.

# code: outer-ring-not-rated
freewheel-outer_ring_not_rated = This design prints one speed limit and does not say that it holds for the outer ring. Consult Vulkan.

# code: drives-above-overrun-limit
# $limit: Quantity
freewheel-drives_above_overrun_limit = It drives faster than it may overrun, { $limit }: it passes that limit whenever the driver stops first.

# code: no-radial-misalignment
freewheel-no_radial_misalignment = Its gear coupling takes no radial misalignment

# code: offset-not-rated
freewheel-offset_not_rated = Vulkan prints no limit for this set's misalignment. Confirm it.

# code: needs-a-coupling
freewheel-needs_a_coupling = To join two shafts, this design needs a separate coupling. Sets 228 and 238 include one.

# code: unsealed
freewheel-unsealed = It has no seals, so it must run inside an oiled housing.

# code: inner-ring-only
freewheel-inner_ring_only = Only its inner ring may overrun

# code: not-for-indexing
freewheel-not_for_indexing = It is made for crawl drives, not for indexing

# code: crawl-torque-derived
freewheel-crawl_torque_derived = Vulkan prints no method for VXMS as a freewheel. It is sized with the higher of the service factor and its catalogue's 1.75, with no credit for few cycles (derived).

## Ordering, mounting and care of couplings

coupling-facts-SIZE_BY_POWER = Smallest size by kW/rpm, on load alone
coupling-facts-WHICH_DECIDES = Which method decides
coupling-facts-TORQUE_DECIDES = Torque: the kW/rpm column is rounded, up to 2 % high.
coupling-facts-EXTENSIONS = Sleeve extensions
coupling-facts-RING = High-speed ring
coupling-facts-INCLUDED = Included
coupling-facts-OPTIONAL = Optional
coupling-facts-TO_BE_ORDERED = Needed: add it to the order
coupling-facts-ELEMENT = Element
coupling-facts-MISALIGNMENT = Misalignment, at best

# code: from-to
# $low: Quantity, $high: Quantity
coupling-facts-from_to = { $low } to { $high }

# code: past-largest-size
coupling-facts-past_largest_size = This is beyond the largest Omega. Look for an all-metal coupling: gear or grid for high torque, or disc, such as Rexnord's Thomas.

# code: misalignment-extremes
# $angle: Quantity, $offset: Quantity
coupling-facts-misalignment_extremes = { $angle } or { $offset } in the whole range; see Rexnord's chart for this size.

## Labels and help of the coupling form

coupling-fields-TITLE = Coupling
coupling-fields-DRIVER_AND_LOAD = Driver and load
coupling-fields-SPACE_AND_ALIGNMENT = Space and alignment
coupling-fields-ENVIRONMENT = Environment
coupling-fields-APPLICATION = Application
coupling-fields-APPLICATION_HELP = Not listed? Search for “type of load”.
coupling-fields-OTHER_MACHINES = Other machines
coupling-fields-BY_TYPE_OF_LOAD = By type of load
coupling-fields-DRIVING_SHAFT = Driving shaft
coupling-fields-DRIVEN_SHAFT = Driven shaft
coupling-fields-DRIVEN_SHAFT_HELP = Its diameter at the coupling's hub.
coupling-fields-GAP = Shaft gap
coupling-fields-GAP_HELP = Between the shaft ends (DBSE).
coupling-fields-DRIVER = Driver
coupling-fields-MOTOR = Electric motor
coupling-fields-TURBINE = Turbine
coupling-fields-ENGINE = Diesel or petrol engine
coupling-fields-CYLINDERS = Cylinders
coupling-fields-CYLINDERS_HELP = Of an engine.
coupling-fields-FLYWHEEL = The engine has a flywheel
coupling-fields-RECIPROCATING = The machine is reciprocating
coupling-fields-RECIPROCATING_HELP = If the application does not say so already.
coupling-fields-SLEEVE_BEARINGS = Either machine has sleeve bearings
coupling-fields-OWN_FACTOR_HELP = Replaces the application's. The adders still apply.
coupling-fields-MAX_OUTER = Largest outer diameter
coupling-fields-MAX_OUTER_HELP = What the guard and the base leave free.
coupling-fields-ANGLE = Angular misalignment
coupling-fields-ANGLE_HELP = Between the two axes, in service.
coupling-fields-OFFSET = Parallel misalignment
coupling-fields-OFFSET_HELP = The radial offset, in service.
coupling-fields-HUMID = Hot and humid service

## The steps, checks and notes of the coupling method

coupling-method-TORQUE_METHOD = Method 1: torque
coupling-method-POWER_METHOD = Method 2: power
coupling-method-SERVICE_FACTORS = Service factors
coupling-method-HIGH_TEMPERATURES = Adjustment for high temperatures
coupling-method-MISALIGNMENT_CAPACITY = Misalignment capacity
coupling-method-APPLICATION_FACTOR = Application factor
coupling-method-ENGINE_ADDER = Engine adder
coupling-method-FLYWHEEL_ADDER = Flywheel adder
coupling-method-TEMPERATURE_ADDER = Temperature adder
coupling-method-POWER_PER_SPEED = Required power per speed
coupling-method-DRIVING_BORE = Driving bore
coupling-method-DRIVEN_BORE = Driven bore
coupling-method-OUTER_DIAMETER = Outer diameter
coupling-method-MISALIGNMENT = Share of the misalignment limits
coupling-method-TEMPERATURE = Ambient temperature
coupling-method-SPEED_REMEDY = It needs a slower shaft.
coupling-method-SMALL_BORE_REMEDY = The shaft would need a bush.
coupling-method-GAP_REMEDY = Use a spacer or extensions; Rexnord has longer ones on request.
coupling-method-SHORT_GAP_REMEDY = Use the standard coupling, or move the machines apart.
coupling-method-OUTER_REMEDY = It needs more room around the shaft.
coupling-method-ALIGN_REMEDY = Align the machines better.
coupling-method-TEMPERATURE_REMEDY = It needs an all-metal coupling.

# code: application-needs-consulting
# $application: Text
coupling-method-application_needs_consulting = Rexnord asks to be consulted on “{ $application }”.

# code: elastomer-may-not-suit
# $application: Text
coupling-method-elastomer_may_not_suit = An elastomer coupling may be too soft in torsion, or run too hot, for “{ $application }”. Consult Rexnord.

# code: factor-is-a-guide
coupling-method-factor_is_a_guide = This factor carries the catalogue's footnote: it is a general guide, for a smooth driver.

# code: highest-load-class
coupling-method-highest_load_class = Provisional: the highest load class

# code: eight-cylinders-or-more
coupling-method-eight_cylinders_or_more = 8 cylinders or more

# code: provisional-adder
coupling-method-provisional_adder = Provisional, for fewer than 8 cylinders

# code: with-flywheel
coupling-method-with_flywheel = It has a flywheel

# code: no-flywheel
coupling-method-no_flywheel = No flywheel

# code: few-cylinders
coupling-method-few_cylinders = Rexnord asks to be consulted under 4 cylinders, and prints no adder for 4 to 7.

# code: engine-and-reciprocating-machine
coupling-method-engine_and_reciprocating_machine = Rexnord asks to be consulted when an engine drives a reciprocating machine.

# code: engine-data-not-used
coupling-method-engine_data_not_used = Cylinders and flywheel count only when the driver is an engine.

# code: torsional-vibration
coupling-method-torsional_vibration = Engines, compressors and pumps can excite torsional vibration. Have it analysed; Rexnord gives the coupling's stiffness.

# code: sleeve-bearings
coupling-method-sleeve_bearings = Sleeve bearings may need the coupling's axial force limited. Consult Rexnord.

# code: ambient-below
# $limit: Quantity
coupling-method-ambient_below = None for an ambient below { $limit }

# code: ambient-up-to
# $limit: Quantity
coupling-method-ambient_up_to = ambient up to { $limit }

# code: hsu-element
coupling-method-hsu_element = For heat with humidity, ask for the HSU element, which resists hydrolysis and fits the standard hubs.

# code: misalignment-needs-consulting
coupling-method-misalignment_needs_consulting = Only the whole range's misalignment limits are known here, and this duty uses over a quarter of them. Confirm it for this size with Rexnord.

# code: read-misalignment-chart
coupling-method-read_misalignment_chart = Misalignment is not checked by size: read it on Rexnord's chart.

# code: shafts-overhang
# $flush: Quantity
coupling-method-shafts_overhang = The gap is under { $flush }, so the shaft ends stand out past the hubs (derived). Check their length.

# code: high-speed-ring
# $limit: Quantity
coupling-method-high_speed_ring = Above { $limit } it needs the optional high-speed ring.

# code: machined-assembly
# $limit: Quantity
coupling-method-machined_assembly = Above { $limit }, hubs and sleeves must be machined as an assembly. Consult Rexnord.

# code: no-extension-needed
coupling-method-no_extension_needed = This gap needs no extension.

# code: one-extension
coupling-method-one_extension = It needs one sleeve extension.

# code: two-extensions
coupling-method-two_extensions = It needs two sleeve extensions.

# code: gap-sets-extensions
coupling-method-gap_sets_extensions = Give the shaft gap to learn whether it takes one extension or two.

# code: reciprocating-machine
coupling-method-reciprocating_machine = Rexnord asks to be consulted on reciprocating machines.

# code: reversed-against-backstop
coupling-method-reversed_against_backstop = A motor started in reverse loads the coupling with reversing torque, on which Rexnord asks to be consulted.

# code: torn-element-frees-load
coupling-method-torn_element_frees_load = If the element tears, the coupling frees the load. The brake must act on the load's side of it.

## A motor by its poles and its frame

motor-NAMEPLATE = Poles and frame
motor-POLES = Poles
motor-POLES_HELP = Instead of the motor's speed.
motor-FREQUENCY = Supply frequency
motor-FREQUENCY_HELP = Usually 50 or 60.
motor-FRAME = Motor frame
motor-FRAME_HELP = Instead of its shaft: IEC such as 250S/M, or NEMA such as 365T.
motor-STALL_UNKNOWN = I don't know the stall torque
motor-MAX_SPEED = Highest speed
motor-MAX_SPEED_HELP = If above the shaft speed.
motor-SYNCHRONOUS_SPEED = Synchronous speed
motor-SPEED_FROM_RATIO = Motor speed and ratio
screen-motor-USE_IT = Use it
# $speed: Quantity
screen-motor-other_shaft_speed = These give { $speed }, but the answers are for the shaft speed above.
motor-ASSUMED_SPEED = Motor speed at full load, assumed
# code: odd-poles
motor-odd_poles = Poles come in pairs: 2, 4, 6 or more.
# code: unknown-frame
# $typed: String
motor-unknown_frame = “{ $typed }” is not a frame such as 250S/M or 365T. Correct it, or give the shaft instead.
# code: ambiguous-frame
motor-ambiguous_frame = Both standards have a frame 56. Write IEC 56 or NEMA 56.
# code: below-running-speed
# $speed: Quantity
motor-below_running_speed = Cannot be below the running speed, { $speed }.
# code: above-assumed-speed
# $speed: Quantity
motor-above_assumed_speed = Cannot be above the { $speed } that the poles give.
# code: speed-assumed
# $rated: Quantity, $highest: Quantity
motor-speed_assumed = From its poles, the motor is assumed to run at { $rated } under load. Speed limits are checked at { $highest }.
# code: frequency-assumed
# $rated: Quantity, $highest: Quantity
motor-frequency_assumed = No frequency is stated, so this covers 50 and 60 Hz: a motor at { $rated } to { $highest }. Stating it may give a smaller size.
# code: speed-above-synchronous
# $stated: Quantity, $synchronous: Quantity
motor-speed_above_synchronous = The stated { $stated } is used, but these poles and this frequency give { $synchronous } at most. At that speed the torque is larger.
# code: speed-far-below-synchronous
# $stated: Quantity, $synchronous: Quantity
motor-speed_far_below_synchronous = The stated { $stated } is used, though the poles give about { $synchronous }. Confirm it.
# code: stated-speed-used
motor-stated_speed_used = The stated speed is used, not that of the poles and the frequency.
# code: shaft-from-frame
# $frame: String, $shaft: Quantity
motor-shaft_from_frame = The motor shaft is assumed to be { $shaft }, the standard one of frame { $frame }. Confirm it before boring the hub.
# code: frame-has-no-shaft
# $frame: String
motor-frame_has_no_shaft = Makers differ on the shaft of frame { $frame }. Give its diameter, or the bore is not checked.
# code: shaft-differs-from-frame
# $frame: String, $standard: Quantity, $stated: Quantity
motor-shaft_differs_from_frame = The stated shaft of { $stated } is used, though frame { $frame } usually has { $standard }. Confirm it.
# code: stated-shaft-used
motor-stated_shaft_used = The stated shaft is used, not that of the frame.
# code: driver-is-no-motor
motor-driver_is_no_motor = Poles, frequency and frame describe an electric motor, but another driver is stated.
# code: stall-assumed
# $percent: Quantity
motor-stall_assumed = The stall torque is assumed to be { $percent }. Look for “breakdown torque”, Tb/Tn or Mk/Mn on the motor's data sheet: the real one may give a smaller size.
# code: stated-stall-used
motor-stated_stall_used = A stall torque is stated, so none is assumed.
# $value: Arg
screen-motor-assumed = Assumed: { $value }.
## Labels, help and errors of the conveyor form

conveyor-fields-TITLE = Conveyor
conveyor-fields-MACHINE = Machine
conveyor-fields-BELT_CONVEYOR = Belt conveyor
conveyor-fields-BUCKET_ELEVATOR = Bucket elevator
conveyor-fields-SECTIONS = Profile, from tail to head
conveyor-fields-SECTIONS_HELP = Length along the belt. Downhill is negative, and a blank lift is level.
conveyor-fields-SECTION = Section
conveyor-fields-LENGTH = Length
conveyor-fields-RUN = Horizontal run
conveyor-fields-LIFT = Lift
conveyor-fields-LIFT_HELP = Of an elevator, from boot to discharge.
conveyor-fields-SLOPE = Slope
conveyor-fields-BELT_WIDTH = Belt width
conveyor-fields-BELT_WIDTH_HELP = Gives the usual masses.
conveyor-fields-BELT_SPEED = Belt speed
conveyor-fields-PULLEY = Pulley diameter
conveyor-fields-PULLEY_HELP = Drive pulley, over its lagging.
conveyor-fields-RESISTANCES = Masses and resistances
conveyor-fields-BELT_MASS = Belt mass
conveyor-fields-BELT_MASS_HELP = Of one strand. If blank, a fabric belt of this width.
conveyor-fields-IDLER_MASS = Idler mass
conveyor-fields-IDLER_MASS_HELP = Rotating parts, carrying and return together.
conveyor-fields-FRICTION = Friction factor
conveyor-fields-FRICTION_HELP = The f of ISO 5048.
conveyor-fields-FAVOURABLE = Favourable: clean and aligned
conveyor-fields-NORMAL = Normal
conveyor-fields-ADVERSE = Adverse: cold, sticky or worn
conveyor-fields-LENGTH_FACTOR = Length factor
conveyor-fields-LENGTH_FACTOR_HELP = C. If blank, from the whole length.
conveyor-fields-SECONDARY = Secondary resistances
conveyor-fields-SECONDARY_HELP = Feed point and pulleys. Replaces C.
conveyor-fields-SPECIAL = Special resistances
conveyor-fields-SPECIAL_HELP = Cleaners, skirts and ploughs.
conveyor-fields-DRIVE = Motor and gearbox
conveyor-fields-POWER_HELP = Of one motor. If blank, the next standard rating.
conveyor-fields-DRIVE_EFFICIENCY = Drive efficiency
conveyor-fields-DRIVE_EFFICIENCY_HELP = From the motor's shaft to the belt.

# code: no-section
conveyor-fields-no_section = Add at least one section.

# code: length-needed
conveyor-fields-length_needed = Give this section's length, or its horizontal run.

# code: lift-above-length
# $length: Quantity
conveyor-fields-lift_above_length = A section cannot rise or fall by more than its length, { $length }.

# code: measures-disagree
# $implied: Quantity
conveyor-fields-measures_disagree = The section's other measures give { $implied }. Correct one, or leave one blank.

# code: lift-belongs-to-sections
conveyor-fields-lift_belongs_to_sections = This is an elevator's lift. Leave it blank for a belt, whose sections each have their own.

# code: too-large
# $limit: Quantity
conveyor-fields-too_high = The sections may rise and fall by at most { $limit } in all.

## The steps and notes of the conveyor's method

conveyor-method-RESISTANCES = Resistances to motion
conveyor-method-HOLDING = Resistances to motion, applied to a stopped belt
conveyor-method-MOVING_MASSES = Moving masses
conveyor-method-POWER = Power at the drive
conveyor-method-STANDARD_MOTORS = Standard ratings
conveyor-method-MATERIAL = Material on the belt
conveyor-method-LENGTH = Length of the conveyor
conveyor-method-RUN = Its horizontal run
conveyor-method-DRIVEN_RUN = Loaded run, worst for the motor
conveyor-method-DRIVEN_LIFT = Loaded lift, worst for the motor
conveyor-method-RISING_RUN = Run of the rising sections
conveyor-method-RISING_LIFT = Lift of the rising sections
conveyor-method-FALLING_RUN = Run of the falling sections
conveyor-method-FALLING_LIFT = Drop of the falling sections
conveyor-method-MAIN = Main resistance
conveyor-method-LIFT = Lifting the material
conveyor-method-DRIVE_FORCE = Force at the pulley
conveyor-method-CREDITED_FRICTION = Friction factor at rest
conveyor-method-CREDITED_MASS = Mass trusted to hold the belt
conveyor-method-FRICTION_AT_REST = Friction that holds the belt
conveyor-method-RUNBACK_FORCE = Run-back force
conveyor-method-BRAKING_FORCE = Braking force
conveyor-method-RUNBACK_TORQUE = Run-back torque
conveyor-method-BRAKING_TORQUE = Braking torque
conveyor-method-PULLEY_POWER = Power at the pulley
conveyor-method-REQUIRED_POWER = Required power

# code: assumed
conveyor-method-assumed = Assumed

# code: sum-of-sections
conveyor-method-sum_of_all = Sum of all the sections

# code: sum-of-loaded-sections
# $loaded: usize, $all: usize
conveyor-method-sum_of_loaded = Sum of the loaded sections: { $loaded } of { $all }

# code: next-standard-rating
# $share: Quantity
conveyor-method-next_rating = The next standard rating from { $share } for each drive

# code: backstop-needed
# $force: Quantity
conveyor-method-backstop_needed = A backstop is needed: stopped with only its rising sections loaded, the belt runs back with { $force }.

# code: backstop-needed-if-flooded
# $force: Quantity
conveyor-method-backstop_needed_if_flooded = A backstop is needed: friction holds the stated load, but a belt flooded to twice that runs back with { $force }.

# code: no-backstop-needed
# $margin: Quantity
conveyor-method-no_backstop_needed = No backstop is needed: even at twice the throughput, friction holds the belt with { $margin } to spare.

# code: backstop-needed
# $force: Quantity
conveyor-method-elevator_needs_backstop = An elevator always needs a backstop: its full buckets pull back with { $force }.

# code: backstop-optional
conveyor-method-backstop_is_optional = This conveyor needs no backstop. This is the size if you fit one anyway.

# code: runs-back-at-pulley
# $torque: Quantity, $pulley: Quantity, $speed: Quantity
conveyor-method-runs_back_at_pulley = Calculated run-back torque on the pulley shaft: { $torque }, with a pulley of { $pulley } and a belt speed of { $speed }.

# code: brake-needed
# $force: Quantity
conveyor-method-brake_needed = This conveyor needs a brake: with its falling sections loaded it runs away forwards with { $force }, and no backstop holds that.

# code: brake-needed
# $force: Quantity
conveyor-method-brake_needed_if_flooded = This conveyor needs a brake: flooded to twice the throughput it runs away forwards with { $force }, and no backstop holds that.

# code: no-brake-needed
# $margin: Quantity
conveyor-method-no_brake_needed = It does not run away forwards: even at twice the throughput, friction has { $margin } to spare.

# code: motor-too-small
# $installed: Quantity, $required: Quantity
conveyor-method-motor_too_small = The stated motors give { $installed }, and the conveyor needs { $required }. Parts sized on them may be too small.

# code: no-such-gearbox
# $motor: Quantity, $pulley: Quantity
conveyor-method-no_such_gearbox = No gearbox reduces the motor's { $motor } to the pulley's { $pulley }. Check the motor speed, the belt speed and the pulley.

# code: short-conveyor
# $limit: Quantity
conveyor-method-short_conveyor = Under { $limit }, ISO 5048 asks for the secondary resistances item by item. State their sum, or take this power as an estimate.

# code: taken-as-level
conveyor-method-taken_as_level = No section states a lift, so the belt is taken as level.

# code: steep-section
# $slope: Quantity
conveyor-method-too_steep = A section slopes at { $slope }, where material slides on a smooth belt. ISO 5048 does not cover cleats or sidewalls.

# code: belt-too-wide
# $width: Quantity
conveyor-method-belt_too_wide = There is no usual mass for a belt of { $width }. State the belt's mass.

# code: length-factor-unused
conveyor-method-length_factor_unused = The length factor is not used, since the secondary resistances are stated.

# code: not-used-for-elevator
# $fields: Vec<Text>
conveyor-method-not_used_for_elevator = Not used for a bucket elevator: { $fields }.

# code: sections-above-elevator
# $rise: Quantity, $lift: Quantity
conveyor-method-sections_above_elevator = The sections rise { $rise }, but the elevator is sized for a lift of { $lift }. Correct the lift, or remove the sections.

# code: conveyor-limits
conveyor-method-not_covered = Belt tensions, take-up, slip at the pulley and starting are not covered.

## Reading a nameplate or a message

# code: two-powers
# $first: String, $second: String
sentence-two_powers = The text gives two different powers, “{ $first }” and “{ $second }”. Keep only that of the motor.
# code: many-motors
# $typed: String
sentence-many_motors = “{ $typed }”: a pulley takes one or two drives. Leave the number out, then state the tandem pulleys in the drive train.

# code: power-twice
# $typed: String
sentence-power_twice = “{ $typed }” is given more than once. For two motors write “2 x { $typed }”; for one, give it once.
screen-start-FROM_A_MESSAGE = Size from a nameplate or a customer's message
screen-message-EXAMPLE = 100 hp, 4 poles, frame 405T, gearbox 28:1
screen-message-HELP = Type or paste it in English, Portuguese or Spanish.
screen-message-UNDERSTOOD = Understood
screen-message-UNREAD = Not used:
screen-message-NOTHING_UNDERSTOOD = Nothing understood yet. Give each value its unit or its name: 75 kW, 1780 rpm, ratio 28.
screen-message-OPEN = Open the drive train
# $fields: Vec<Text>
screen-message-still_to_give = Still to give in the drive train: { $fields }.

## The drive train's words

drive_train-TITLE = Drive train
drive_train-SHAFTS = Shafts
drive_train-DRIVE_AND_LOAD = Drive and load
drive_train-MACHINE_HELP = Sets the vendors' service factors.
drive_train-LAYOUT = Layout
drive_train-SINGLE = One drive
drive_train-DUAL = Two drives on a pulley
drive_train-TANDEM = Tandem pulleys
drive_train-MOTOR_SPEED = Motor speed
drive_train-MOTOR_SPEED_HELP = At full load.
drive_train-RATIO = Gearbox ratio
drive_train-RATIO_HELP = Input over output speed: 25 or 25:1.
drive_train-MOTOR_SHAFT = Motor shaft
drive_train-INPUT_SHAFT = Gearbox input shaft
drive_train-INPUT_SHAFT_HELP = It also carries a fast backstop.
drive_train-OUTPUT_SHAFT = Gearbox output shaft
drive_train-PULLEY_SHAFT = Pulley shaft
drive_train-PULLEY_SHAFT_HELP = At the coupling and the slow backstop.
drive_train-MOTOR_GAP = Gap at the motor coupling
drive_train-OUTPUT_GAP = Gap at the output coupling
drive_train-EFFICIENCY = Gearbox efficiency
drive_train-EFFICIENCY_HELP = Up to 1. It never makes a backstop smaller.
drive_train-MIN_MOTOR_SPEED = Lowest sustained motor speed
drive_train-APPLICATION = Application, for the couplings
drive_train-APPLICATION_HELP = If Rexnord's list has a closer entry, or lacks the machine.
drive_train-PRIMARY_DRIVES = Drives on the primary pulley
drive_train-SECONDARY_DRIVES = Drives on the secondary pulley
drive_train-SECONDARY_POWER = Power of a secondary motor
drive_train-SECONDARY_SHAFT = Secondary pulley shaft
drive_train-IF_DIFFERENT = If it differs from the primary's.
drive_train-MOTOR_COUPLING = Motor coupling
drive_train-OUTPUT_COUPLING = Output coupling
drive_train-FAST_BACKSTOP = Fast backstop
drive_train-SLOW_BACKSTOP = Slow backstop
drive_train-PRIMARY_PULLEY = Primary pulley
drive_train-SECONDARY_PULLEY = Secondary pulley
drive_train-TYPICAL_ARRANGEMENTS = Typical arrangements
drive_train-PULLEY_SPEED = Pulley speed
drive_train-OUTPUT_POWER = Power after the gearbox
drive_train-HELD_POWER = Power of all the motors

# code: on-pulley
# $position: Text, $pulley: Text
drive_train-on_pulley = { $position } · { $pulley }

# code: tandem-fields-not-used
drive_train-tandem_fields_not_used = The tandem fields tell of more motors than this layout has, and the backstop is not sized for them. Choose the layout “Tandem pulleys”, or clear them.

# code: secondary-shafts-unknown
drive_train-secondary_shafts_unknown = The secondary motor differs, so its shafts and its gearbox's are not checked. Open the calculator to give them.

# code: relies-on-the-train
drive_train-relies_on_the_train = It holds the load only through the gears, keys and output coupling. If one breaks the load runs back, and their backlash adds to the shock.

# code: fast-holds-all-motors
drive_train-fast_holds_all_motors = Marland's tandem rule is for pulley shafts, so this one is sized for all the motors (derived).

# code: holds-the-pulley
drive_train-holds_the_pulley = It holds the pulley directly, whatever fails in the drive. Marland recommends this place.

# code: sized-without-gearbox-losses
drive_train-sized_without_gearbox_losses = It is sized on the nameplate power, without the gearbox's losses.

# code: application-below-machine
# $application: Text, $own: f64, $listed: f64
drive_train-application_below_machine = The coupling application, “{ $application }”, has a factor of { $own }. Left blank, this machine would take { $listed }.

# code: class-for-jogging
drive_train-class_for_jogging = A jogged drive takes Rexnord's class for frequent starts.

# code: mount-opposite-the-drive
drive_train-mount_opposite_the_drive = Mount it on the drive pulley's shaft, at the end away from the gearbox; failing that, on an extension of the gearbox's slow shaft.

# code: mount-inside-the-couplings
drive_train-mount_inside_the_couplings = Mount one on each side, between the output coupling and the pulley's bearing.

# code: tandem-motors
# $count: f64, $power: Quantity, $others: f64, $other_power: Quantity
drive_train-tandem_motors = Tandem pulleys: { $count } × { $power } on the primary, { $others } × { $other_power } on the secondary. The power stated is the mean of the motors that this backstop holds.


# code: remarks
# $first: Message, $second: Message
drive_train-both_remarks = { $first } { $second }
# code: tandem-primary
drive_train-tandem_primary = Marland's tandem rule: both pulleys need a backstop, and the primary's holds all the motors.

# code: tandem-secondary
drive_train-tandem_secondary = Marland's tandem rule: this one holds its own pulley's motors and keeps the belt gripping both.

# code: nearest-application
# $machine: Text, $application: Text
drive_train-nearest_application = Rexnord does not list “{ $machine }”. Its nearest entry, “{ $application }”, is used (derived); choose another if it suits better.

# code: nearest-entry
# $application: Text
drive_train-nearest_entry = Rexnord's nearest entry: { $application }

# code: low-gearbox-efficiency
# $efficiency: f64
drive_train-low_gearbox_efficiency = A gearbox efficiency of { $efficiency } is unusually low, and makes this coupling smaller. Confirm it.

# code: motor-in-doubt
# $load: Quantity, $motors: Quantity
drive_train-motor_in_doubt = The lift and throughput take { $load }, more than the motors' { $motors }. This coupling is sized on the motor, which may be wrong.

## The drive, bolts, mounting and care of a slewing ring

slewing-facts-IN_THIS_DUTY = In this duty
slewing-facts-GOVERNING = Governing check
slewing-facts-FRICTION = Friction torque
slewing-facts-PINION = Mating pinion
slewing-facts-OTHER_PINION = Other mating pinion
slewing-facts-NO_STOCK_PINION = None in the catalogue; have one made to match.
slewing-facts-PINION_SHAFT = Pinion's shaft
slewing-facts-BENDING_EXCLUDED = Bending is not included.
slewing-facts-PINION_TEETH = Teeth of the pinion
slewing-facts-BACKLASH = Backlash, typical
slewing-facts-ALLOWANCE = Backlash allowance in the teeth
slewing-facts-QUALITY = AGMA quality
slewing-facts-PINION_DESIGN = Pinion design
slewing-facts-PINION_DESIGN_VALUE = Hardened, of the ring's quality or better, on a stiff mount. If overhung and heavily loaded, crown the teeth and relieve their tips.
slewing-facts-SETTING_BACKLASH = Setting the backlash
slewing-facts-SETTING_BACKLASH_VALUE = At the tooth gap painted yellow, where it is least. Measure at both ends of the tooth to prove the alignment.
slewing-facts-ASK_KAYDON = Outside the table: ask Kaydon.
slewing-facts-BOLTS = Bolts
slewing-facts-GRADE = Grade
slewing-facts-GRADE_VALUE = SAE grade 8 or ISO 10.9, on hardened flat washers. No lock washers or thread locker.
slewing-facts-GRIP = Least clamped length
slewing-facts-ENGAGEMENT = Least thread engagement in steel
slewing-facts-TIGHTENING = Tightening
slewing-facts-TIGHTENING_VALUE = In a star, at 30, 80 and 100 % of the final tension. Turn the ring after each pass.
slewing-facts-OUTER_ORDER = Hole order, outer ring
slewing-facts-INNER_ORDER = Hole order, inner ring
slewing-facts-RUNOUT = Run-out, total
slewing-facts-PILOTS = Pilot diameters Di and do
slewing-facts-PLATE = Least plate thickness
slewing-facts-TUBE = Least tube wall
slewing-facts-NO_HEIGHT = Needs the ring height, from Kaydon's drawing.
slewing-facts-ELEMENT_DIAMETER = Dw, estimated as half the ring height
slewing-facts-DEFLECTION = Largest radial deflection
slewing-facts-DISH = Largest dish
slewing-facts-NEEDS_DW = Needs the ball or roller diameter Dw.
slewing-facts-FLATNESS = Flatness and deflection round the ring
slewing-facts-FLATNESS_VALUE = Not reproduced here: read Kaydon's Figures 3-1 and 3-9. No shims or grout.
slewing-facts-SOFT_SPOT = Loading plug and mark “G”
slewing-facts-SOFT_SPOT_VALUE = At 90° to the heaviest load.
slewing-facts-RACEWAY_GREASE = Raceway grease, lithium EP NLGI 1
slewing-facts-GEAR_GREASE = Open-gear grease
slewing-facts-TILT_LIMIT = Replace when tilt has grown by over

# code: friction-estimate
# $torque: Quantity, $case: Message
slewing-facts-friction_estimate = { $torque } ({ $case }). An estimate: allow more in the drive, also for inertia and seals.

# code: pinion
# $name: &'static str, $teeth: f64, $ratio: f64
slewing-facts-pinion = { $name }, { $teeth } teeth, ratio { $ratio }:1

# code: loaded-pinion
# $pinion: Message, $torque: Quantity
slewing-facts-loaded_pinion = { $pinion }, { $torque } on each before losses

# code: shaft-of-pinion
# $pinion: &'static str, $bore: Quantity, $shear: Quantity, $least_yield: Quantity
slewing-facts-shaft_of_pinion = In the { $bore } bore of { $pinion }: { $shear } in torsion, which needs a yield strength of { $least_yield }.

# code: shift-below
# $least: f64
slewing-facts-shift_below = With fewer than { $least }, shift the profile against undercut.

# code: runouts
# $axial: Quantity, $radial: Quantity
slewing-facts-runouts = { $axial } axial; { $radial } radial, at the pilots

# code: under-size
# $tolerance: Quantity
slewing-facts-under_size = +0 / −{ $tolerance }

# code: span
# $low: Quantity, $high: Quantity
slewing-facts-span = { $low } to { $high }

# code: tapped-holes
# $count: f64, $thread: &'static str
slewing-facts-tapped_holes = { $count } × { $thread }, tapped holes

# code: through-holes
# $count: f64, $bolt: String, $hole: Quantity
slewing-facts-through_holes = { $count } × { $bolt }, through holes of { $hole }

# code: across-face
# $limit: Quantity, $width: Quantity
slewing-facts-across_face = { $limit } across a face { $width } wide

# code: every-hours
# $hours: Quantity
slewing-facts-every_hours = Every { $hours }

# code: every-months
# $months: f64
slewing-facts-every_months = Every { $months } months

# code: every-hours-or-months
# $hours: Quantity, $months: f64
slewing-facts-every_hours_or_months = Every { $hours } or { $months } months

## Labels, help and errors of the slewing-ring form

slewing-fields-TITLE = Slewing ring
slewing-fields-MOTION = Motion and mounting
slewing-fields-FACTORS = Factors
slewing-fields-SPACE_AND_ENVIRONMENT = Space and environment
slewing-fields-LOAD_CASES = Load cases
slewing-fields-LOAD_CASES_HELP = Loads at the ring's centre, without the service factor. Speed 0 means parked.
slewing-fields-CASE = Case
slewing-fields-TYPE = Type
slewing-fields-STATIC = Static
slewing-fields-NORMAL = Normal
slewing-fields-MAXIMUM = Maximum
slewing-fields-TEST = Test
slewing-fields-NAME = Name
slewing-fields-AXIAL = Axial load
slewing-fields-RADIAL = Radial load
slewing-fields-MOMENT = Moment
slewing-fields-SPEED = Mean speed
slewing-fields-MAX_SPEED = Brief speed
slewing-fields-GEAR_TORQUE = Gear torque
slewing-fields-ADD_FRICTION = Add the ring's friction
slewing-fields-TORQUE_WITH_FRICTION = Gear torque with this ring's friction
slewing-fields-JIB_CRANES = jib cranes|pillar jib crane|column jib crane|wall jib crane|slewing jib|davit crane
slewing-fields-TIME = Time share
slewing-fields-APPLICATION = Application
slewing-fields-APPLICATION_HELP = Sets Kaydon's service factor. Take the nearest; a mobile crane only if tipping limits its load.
slewing-fields-GEAR = Gear
slewing-fields-GEAR_HELP = Leave blank to accept any.
slewing-fields-UNGEARED = No gear
slewing-fields-INTERNAL = Internal
slewing-fields-EXTERNAL = External
slewing-fields-ROTATION = Rotation
slewing-fields-ROTATION_HELP = Intermittent unless stated. Only KH and XR are rated to turn continuously.
slewing-fields-INTERMITTENT = Intermittent
slewing-fields-OSCILLATING = Oscillating
slewing-fields-CONTINUOUS = Continuous
slewing-fields-LIFE = Required L10 life
slewing-fields-LIFE_HELP = At the speeds and time shares of the cases.
slewing-fields-PINIONS = Number of pinions
slewing-fields-PINIONS_OPPOSED = Opposed pinions
slewing-fields-PINIONS_OPPOSED_HELP = Two or more, evenly spaced, so that their reactions cancel.
slewing-fields-AXIAL_DIRECTION = Axial load direction
slewing-fields-AXIAL_DIRECTION_HELP = A suspended load hangs from the bolts.
slewing-fields-COMPRESSION = Compression
slewing-fields-SUSPENDED = Suspended
slewing-fields-AXIS = Axis of rotation
slewing-fields-VERTICAL = Vertical
slewing-fields-HORIZONTAL = Horizontal
slewing-fields-INCLINED = Inclined
slewing-fields-INCLUDED_FACTOR = Safety factor already in the loads
slewing-fields-INCLUDED_FACTOR_HELP = For the record; it reduces nothing.
slewing-fields-FLEXIBILITY = Bolt flexibility factor Ff
slewing-fields-FLEXIBILITY_HELP = 3 for average stiffness; more if flexible.
slewing-fields-MIN_BORE = Smallest bore
slewing-fields-MAX_OUTER = Largest outer diameter
slewing-fields-MAX_HEIGHT = Largest height
slewing-fields-MAX_HEIGHT_HELP = RK, HS, HT and KH print no height.
slewing-fields-ELEMENT_DIAMETER = Ball or roller diameter Dw
slewing-fields-ELEMENT_DIAMETER_HELP = From Kaydon's drawing of the ring.

# code: no-load-case
slewing-fields-no_load_case = Add at least one load case.

# code: time-over-100
# $total: Quantity
slewing-fields-time_over_100 = The time shares reach { $total } here, and cannot pass 100 %.

# code: life-needs-speed
slewing-fields-life_needs_speed = A required life needs a speed in at least one case.

# code: life-needs-time
slewing-fields-life_needs_time = A required life needs some time in a turning case.

## The load chart, the ring's drawing and the load builder's sketch

slewing-figures-CHART = Load cases against the derived screening line
slewing-figures-RADIAL_AS_MOMENT = Radial load, as moment
slewing-figures-BAND = Band above this line: consult
slewing-figures-BY_BOLTS = its bolts
slewing-figures-BY_RACEWAY = its raceway
slewing-figures-BOLT_LIMIT = Bolt limit
slewing-figures-NEIGHBOURS = Neighbouring sizes
slewing-figures-RING_CAPTION = A schematic to scale. The holes are numbered clockwise, and the order of tightening names them by these numbers.
slewing-figures-SKETCH = Your machine, from the side
slewing-figures-SKETCH_CAPTION = Radii to scale; the lifted load is highlighted.

# code: derived-line
# $part: &'static str
slewing-figures-derived_line = { $part } (derived line)

# code: not-kaydons-curve
# $factor: f64
slewing-figures-not_kaydons_curve = The lines are derived from the tabulated ratings and divided by the service factor, { $factor }. They are not Kaydon's curves: confirm with the vendor.

# code: band-of-case
# $case: Message
slewing-figures-band_of_case = Band above this line: consult ({ $case })

# code: case-against-line
# $part: &'static str, $limit: Quantity, $weakest: Text, $case: Message, $moment: Quantity, $thrust: Quantity
slewing-figures-case_against_line = The hardest case ({ $case }) asks { $moment } under { $thrust }. Beside that case's other loads, { $part } may take { $limit }, limited by { $weakest }.

# code: no-moment-to-spare
# $part: &'static str, $case: Message, $thrust: Quantity
slewing-figures-no_moment_to_spare = Under { $thrust }, the hardest case ({ $case }) leaves { $part } no margin, even with no moment.

# code: consult-up-to
# $limit: Quantity
slewing-figures-consult_up_to = From there to { $limit }, ask Kaydon.

# code: holes-on-circle
# $count: f64, $diameter: Arg
slewing-figures-holes_on_circle = { $count } holes on { $diameter }

# code: force-at
# $force: Quantity, $arm: Quantity
slewing-figures-force_at = { $force } at { $arm }

## The checks, steps and notes of Kaydon's method

slewing-method-CAPACITY = Capacity (derived)
slewing-method-CAPACITY_REMEDY = Reduce the moment, or try a heavier series.
slewing-method-OUTER_BOLTS = Outer ring bolts
slewing-method-INNER_BOLTS = Inner ring bolts
slewing-method-BOLTS_REMEDY = Ask Kaydon for another hole pattern.
slewing-method-TOOTH = Gear tooth force
slewing-method-TOOTH_REMEDY = Add a pinion, or reduce the gear torque.
slewing-method-GEAR_REMEDY = Try a series with that gear.
slewing-method-SPEED_REMEDY = Turn more slowly.
slewing-method-LIFE = L10 life
slewing-method-LIFE_REMEDY = Reduce the loads or the speed.
slewing-method-BORE = Bore
slewing-method-OUTER_DIAMETER = Outer diameter
slewing-method-HEIGHT = Height
slewing-method-BORE_REMEDY = Accept a smaller bore.
slewing-method-OUTER_REMEDY = Allow a larger diameter.
slewing-method-HEIGHT_REMEDY = Allow more height.
slewing-method-FACTOR_TABLE = section 2, Table 2-4
slewing-method-RATINGS = section 2, load ratings
slewing-method-SPEED_LIMITS = section 2, speed
slewing-method-FRICTION_SECTION = section 2, friction torque
slewing-method-GEAR_RATING = section 2, gear rating
slewing-method-STRUCTURE = section 3, 1.1
slewing-method-BOLTING = section 3, 1.1.5.1
slewing-method-SERIES_TABLE = section 4, dynamic ratings
slewing-method-RACEWAY_DIAMETER = Raceway diameter
slewing-method-EQUIVALENT_MOMENT = Equivalent moment, on the screening line
slewing-method-PINION_REACTION = Pinion's reaction on the ring
slewing-method-MOMENT_WITH_MARGIN = Equivalent moment, with the margin
slewing-method-RATINGS_USED = Share of the ratings used
slewing-method-OUTER_BOLT_LOAD = Heaviest bolt load, outer ring
slewing-method-INNER_BOLT_LOAD = Heaviest bolt load, inner ring
slewing-method-BOLT_SAFETY = Bolt safety factor, at least 3
slewing-method-RACEWAY_SPEED = Raceway speed
slewing-method-SPEED_BY_TIME = Speed × time share
slewing-method-DYNAMIC_USE = Share of the dynamic ratings
slewing-method-MEAN_SPEED = Mean speed over all cases
slewing-method-COMBINED_USE = Share over all cases
slewing-method-REVOLUTIONS = L10 life in revolutions
slewing-method-FRICTION = Largest friction torque, estimated

# code: numbered-case
# $number: usize
slewing-method-numbered_case = case { $number }

# code: named-case
# $number: usize, $name: Arg
slewing-method-named_case = case { $number }, { $name }

# code: from-case
# $case: Message
slewing-method-from_case = From { $case }

# code: incomplete-case
# $case: Message
slewing-method-incomplete_case = Complete { $case }; enter 0 for a load that is absent.

# code: case-needs-speed
# $case: Message
slewing-method-case_needs_speed = The life needs the mean speed of { $case }; enter 0 if it is parked.

# code: continuous-needs-life
slewing-method-continuous_needs_life = Continuous rotation is sized by its life.

# code: provisional-factor
slewing-method-provisional_factor = Provisional

# code: wrong-gear
# $gear: Arg
slewing-method-wrong_gear = Its gear: { $gear }

# code: no-gear-for-torque
slewing-method-no_gear_for_torque = It has no gear to take the torque

# code: limited-by-tipping
slewing-method-limited_by_tipping = Kaydon's mobile-crane factors assume that tipping limits the load. If it does not, take a pedestal crane's.

# code: alternate-criteria
slewing-method-alternate_criteria = Kaydon sizes this application by other criteria than a service factor.

# code: high-radial-load
# $case: Message
slewing-method-high_radial_load = The radial load is over 10 % of the axial ({ $case }), which is outside Kaydon's normal application.

# code: suspended-load
slewing-method-suspended_load = A suspended load is outside Kaydon's normal application.

# code: axis-not-vertical
slewing-method-axis_not_vertical = An axis that is not vertical is outside Kaydon's normal application.

# code: outside-temperature-range
# $low: Quantity, $high: Quantity
slewing-method-outside_temperature_range = The standard grease, seals and spacers serve from { $low } to { $high }.

# code: continuous-rotation
slewing-method-continuous_rotation = This series is rated for intermittent rotation; KH and XR may turn continuously.

# code: life-not-rated
slewing-method-life_not_rated = This series has no life rating; KH and XR have.

# code: continuous-gear
slewing-method-continuous_gear = The tooth rating is for intermittent duty only.

# code: capacity-margin
# $causes: Arg, $case: Message, $moment: Quantity, $rating: Quantity
slewing-method-capacity_margin = Its capacity is marginal: with { $causes }, { $case } asks { $moment } against a rating of { $rating }.

# code: thrust-of-small-ring
# $factor: f64
slewing-method-thrust_of_small_ring = the thrust counted { $factor } times, as on any ring this small

# code: reaction-of-pinion
# $force: Quantity
slewing-method-reaction_of_pinion = the pinion's reaction of { $force }

# code: both-causes
# $first: Message, $second: Message
slewing-method-both_causes = { $first }, and { $second }

# code: height-not-printed
# $limit: Quantity
slewing-method-height_not_printed = This series prints no height, so your limit of { $limit } cannot be checked.

# code: one-pinion-opposed
slewing-method-one_pinion_opposed = The pinions are said to be opposed, but their number is 1, so the reaction is counted in full.

# code: swing-while-continuous
# $swing: Quantity
slewing-method-swing_while_continuous = The rotation is said to be continuous, but also to swing through { $swing }. It is sized as continuous.

# code: is-rotation-continuous
# $case: Message, $speed: Quantity
slewing-method-is_rotation_continuous = Does the ring turn continuously? At { $speed } ({ $case }) it may, and it is sized as intermittent until you state the rotation.

# code: stock-pinion-too-weak
# $limit: Quantity, $force: Quantity, $face: Quantity
slewing-method-stock_pinion_too_weak = The stock pinion is narrower than this gear and carries { $limit } of the { $force } on the tooth. Have one made with a face of { $face }.

# code: few-pinion-teeth
# $teeth: f64, $least: f64
slewing-method-few_pinion_teeth = A pinion of { $teeth } teeth, fewer than { $least }, needs a profile shift against undercut.

# code: unknown-bolt-circles
slewing-method-unknown_bolt_circles = Its bolt circles are misprinted, so the bolts cannot be checked.

# code: derived-screening-line
slewing-method-derived_screening_line = Capacity is screened on a straight line derived from the moment rating. It is not Kaydon's curve: confirm on the vendor's load chart.

# code: ratings-add-linearly
slewing-method-ratings_add_linearly = The ratings do not apply together, so their shares are added. This rule is derived, not Kaydon's.

# code: held-to-dynamic-ratings
slewing-method-held_to_dynamic_ratings = In continuous rotation the capacity is checked on the dynamic ratings, not the higher intermittent ones.

# code: reactions-cancel
slewing-method-reactions_cancel = The pinions are opposed, so their reactions add no radial load.

# code: ring-section-may-limit
slewing-method-ring_section_may_limit = The ring section and the bolting may lower XR's ratings.

# code: safety-factor-included
# $factor: f64
slewing-method-safety_factor_included = The loads already include a safety factor of { $factor }; the service factor is applied on top.

# code: low-flexibility-factor
# $own: f64, $usual: f64
slewing-method-low_flexibility_factor = A flexibility factor of { $own } is below Kaydon's { $usual }, and lowers the bolt loads.

# code: pinions-share-equally
# $pinions: f64
slewing-method-pinions_share_equally = The { $pinions } pinions are taken to share the torque equally.

# code: taken-as-parked
# $case: Message
slewing-method-taken_as_parked = With no speed, { $case } is taken as parked and does not shorten the life.

# code: no-time-left
# $case: Message
slewing-method-no_time_left = No time is left for { $case }, so it does not shorten the life.

# code: rest-is-idle
# $share: Quantity
slewing-method-rest_is_idle = The remaining { $share } of the time is taken as standing still.

# code: bolts-govern
slewing-method-bolts_govern = The bolts, not the raceway, limit this ring.

# code: custom-ranges
slewing-method-custom_ranges = Kaydon also builds rings to order, and light WireX wire-race rings: send it the data sheet.

# code: check-in-case
# $check: Text, $case: Message
slewing-method-check_in_case = { $check }, in { $case }

## Tilt, wind and the drive of a slewing ring

slewing-drive-TILT_AND_WIND = Tilt, and wind on areas
slewing-drive-TILT_OF_BASE = Tilt of the base
slewing-drive-TILT_HELP = Slope, heel or sag.
slewing-drive-AREAS = Areas in the wind
slewing-drive-AREAS_HELP = The solid area, by its centre. A lifted load counts at least { 0.5 } m² a tonne, even if it is not listed.
slewing-drive-AREA = Area
slewing-drive-SURFACE = Surface
slewing-drive-LATTICE = Lattice
slewing-drive-HOUSE = Machine house
slewing-drive-WORKING_WIND = Wind at work
slewing-drive-NORMAL_WIND = Normal, 250 N/m²
slewing-drive-LIGHT_WIND = Light, 125 N/m²
slewing-drive-HEAVY_WIND = Heavy, 500 N/m²
slewing-drive-STORM = Storm, when parked
slewing-drive-STORM_HELP = By the height above the ground. The pressures are FEM 1.001's.
slewing-drive-LOW_STORM = Up to 20 m, 800 N/m²
slewing-drive-HIGH_STORM = Up to 100 m, 1100 N/m²
slewing-drive-SHELTERED = None: it is parked under cover
slewing-drive-DRIVE = Work out the torque and the drive
slewing-drive-START_TIME = Time to reach speed
slewing-drive-START_TIME_HELP = Instead of the gear torque.
slewing-drive-PINION_TEETH = Teeth of the pinion
slewing-drive-PINION_TEETH_HELP = A small one is assumed.
slewing-drive-MOTOR_SPEED_HELP = Assumed: 1450 rpm.
slewing-drive-EFFICIENCY = Efficiency of the drive
slewing-drive-EFFICIENCY_HELP = Assumed: { 0.85 }.
slewing-drive-FRICTION_IS_ADDED = In the cases that turn, each ring's own friction is added to this torque.
slewing-drive-NO_TORQUE_YET = Wind and tilt load the gear too. Give the time to reach speed, and their torque is worked out.
slewing-drive-TORQUE_IS_RAISED = Wind and tilt put more on the gear than the torque that you gave, so theirs is used. Give the time to reach speed instead, to add inertia and friction.
slewing-drive-IT_IS_INCLINED = Yes, it is inclined
slewing-drive-ONLY_THE_BASE = No, only the base tilts
slewing-drive-FRICTION = Friction
slewing-drive-INERTIA = Inertia
slewing-drive-WIND = Wind
slewing-drive-TILT = Tilt
slewing-drive-TEETH = Teeth
slewing-drive-DRIVES = Drives
slewing-drive-SHARES = What makes up the torque
slewing-drive-RING_TORQUE = Torque on the ring
slewing-drive-PINION_TORQUE = Pinion torque
slewing-drive-PINION_SPEED = Pinion speed
slewing-drive-HOLDING_TORQUE = Holding torque, on the ring
slewing-drive-BRAKE_TORQUE = Holding torque, at the motor
slewing-drive-METHOD = Torque = { 1.3 } · (friction + J · ω / t) + |Σ F · r| + |Σ W · r| · sin γ, all at once. The factor and the wind are FEM 1.001's, and none of this is Kaydon's. The power is that while starting. The holding torque has no safety factor, and takes no credit for friction.
slewing-drive-NO_DRIVE = A drive is worked out only for a geared Kaydon ring, while the load cases are just those of the weights.
# code: height-needed
slewing-drive-height_needed = Needed for the tilt, or for the wind on the load.
# code: radius-needed
slewing-drive-radius_needed = Needed for the torque; 0 on the axis.
# code: speed-needed
slewing-drive-speed_needed = Give the speed that is reached in that time.
# code: areas-needed
slewing-drive-areas_needed = List the areas that this wind acts on.
# code: time-needed
slewing-drive-time_needed = Needed to work out the drive.
# code: torque-is-worked-out
slewing-drive-torque_is_worked_out = Give this or the time to reach speed, which works it out.
# code: storm-too-low
slewing-drive-storm_too_low = An area stands more than 20 m above the ring.
# code: above-storm-table
slewing-drive-above_storm_table = The storm's pressure is known up to 100 m. Enter this as a side force.
# code: is-axis-inclined
# $tilt: Quantity
slewing-drive-is_axis_inclined = The base tilts by { $tilt }. Is the axis inclined in normal work? Kaydon must then judge the ring.
# code: drive-of
# $part: &'static str
slewing-drive-drive_of = Drive of { $part }
# code: drive-assumed
# $value: Arg
slewing-drive-assumed = { $value } (assumed)
# code: torque-share
# $name: Text, $torque: Quantity
slewing-drive-share = { $name } { $torque }
# code: sum-of-shares
# $case: Message, $total: Quantity, $shares: Arg
slewing-drive-sum_of_shares = { $total } in all, in { $case }: { $shares }.
# code: friction-worked
# $torque: Quantity
slewing-drive-friction_worked = { 1.3 } × { $torque }, by Kaydon's estimate
# code: inertia-worked
# $inertia: Quantity, $speed: Quantity, $time: Quantity
slewing-drive-inertia_worked = { 1.3 } × { $inertia }, to { $speed } in { $time }
# code: wind-pressures
# $working: f64, $parked: f64
slewing-drive-wind_pressures = { $working } N/m² at work, { $parked } N/m² parked
# code: teeth-of-both
# $pinion: f64, $ring: f64
slewing-drive-teeth_of_both = { $ring } on the ring, { $pinion } on the pinion
# code: each-of-drives
# $count: f64
slewing-drive-each_of = { $count }, sharing equally. The pinion's and the motor's figures are for each.

## The load builder and the wear check

slewing-tools-BUILT_FROM = Weights that give these cases
slewing-tools-BUILDER = Build the cases from weights
slewing-tools-WEIGHTS = Weights on the ring
slewing-tools-WEIGHTS_HELP = Radii run from the axis, negative behind it. Masses work too: 5 t, 800 kg.
slewing-tools-WEIGHT = Weight
slewing-tools-RADIUS = Radius
slewing-tools-PAYLOAD = Lifted load
slewing-tools-SIDE_FORCES = Wind and side forces
slewing-tools-SIDE_FORCES_HELP = Heights run from the ring. They act from the worse side.
slewing-tools-FORCE = Force
slewing-tools-HEIGHT = Height
slewing-tools-TEST_LOAD = Test load
slewing-tools-TEST_LOAD_HELP = Of the lifted load.
slewing-tools-USE_CASES = Use these cases
slewing-tools-NOT_APPLIED = Other weights were entered, but were not applied to these load cases.
slewing-tools-OTHER_LOADS = These answers are for the load cases as stated, not for your weights.
slewing-tools-SEE_NEW_CASES = See the cases from the weights
slewing-tools-KEEP_CASES = Keep the stated cases
slewing-tools-UNDO_CASES = Restore the earlier cases
slewing-tools-WEAR = Wear check
slewing-tools-HOW_TO_MEASURE = With a dial gauge between the rings, reverse the moment fully, within 25 % of the machine's rating. Read at the same four marked positions as when new.
slewing-tools-RING = Ring
slewing-tools-RING_HELP = Or give the two fields that follow.
slewing-tools-ELEMENT = Rolling elements
slewing-tools-ELEMENT_HELP = Only for a ring that is not listed.
slewing-tools-BALLS = Balls
slewing-tools-ROLLERS = Rollers
slewing-tools-FIRST_READINGS = Tilt when new
slewing-tools-LATEST_READINGS = Tilt now
slewing-tools-FIRST_0 = First at 0°
slewing-tools-FIRST_90 = First at 90°
slewing-tools-FIRST_180 = First at 180°
slewing-tools-FIRST_270 = First at 270°
slewing-tools-LATEST_0 = Latest at 0°
slewing-tools-LATEST_90 = Latest at 90°
slewing-tools-LATEST_180 = Latest at 180°
slewing-tools-LATEST_270 = Latest at 270°
slewing-tools-KEEP = Keep in service. Measure again in 700 h or 12 months.
slewing-tools-WATCH = Inspect more often: every 300 h, and sooner as wear speeds up.
slewing-tools-REPLACE = Replace the ring.
slewing-tools-MEASURE_AGAIN = Measure again.
slewing-tools-CHECK_THE_RING = Check the ring and its elements.
slewing-tools-BELOW_TABLE = Table 3-22 has no limit for elements this small: ask Kaydon.

# code: use-ring
# $part: &'static str
slewing-tools-use_ring = Use { $part }

# code: left-out
# $fields: Vec<Text>
slewing-tools-left_out = The stated cases give more than these do: { $fields }. Enter that again, or the checks will go without it.

# code: weights-unused
slewing-tools-weights_unused = The weights are not in use yet.

# code: no-weight
slewing-tools-no_weight = Add at least one weight.

# code: test-needs-payload
slewing-tools-test_needs_payload = Mark a weight as the lifted load.

# code: tilt-increase
# $increase: Quantity, $position: Quantity
slewing-tools-tilt_increase = The tilt has grown by { $increase }, at { $position }.

# code: share-of-tilt-limit
# $share: Quantity, $limit: Quantity
slewing-tools-share_of_tilt_limit = That is { $share } of the { $limit } that Kaydon's Table 3-22 allows.

# code: estimated-element
# $diameter: Quantity
slewing-tools-estimated_element = Dw is estimated at { $diameter }, half the ring height; confirm it on Kaydon's drawing.

# code: stated-element
# $elements: Text, $diameter: Quantity
slewing-tools-stated_element = { $elements } of { $diameter }, as you stated.

# code: element-of-duty
# $elements: Text, $diameter: Quantity
slewing-tools-element_of_duty = { $elements } of { $diameter }, the Dw stated in the duty.

# code: two-elements
# $here: Quantity, $of_duty: Quantity
slewing-tools-two_elements = Dw is { $here } here and { $of_duty } in the duty; the smaller is used.

# code: no-room-for
# $diameter: Quantity
slewing-tools-no_room_for = This ring has no room for a Dw of { $diameter }, so that is not used.

# code: other-elements
# $elements: Text
slewing-tools-other_elements = The catalogue gives this ring other elements: { $elements }.

# code: worn-by-estimate
# $limit: Quantity
slewing-tools-worn_by_estimate = With Dw at half the ring height the limit is { $limit }, and the ring is worn out: be sure of your Dw.

# code: wear-of
# $part: &'static str, $advice: Text
slewing-tools-wear_of = Wear check of the installed { $part }: { $advice }

# code: tilt-fell
slewing-tools-tilt_fell = A latest reading is below the first, which wear cannot cause: check the set-up.

## The shaft and its key

seat-SHAFT_AND_KEY = Shaft and key
seat-SHAFT_YIELD = Yield strength of the shaft
seat-SHAFT_YIELD_HELP = From its certificate, or choose a usual steel.
seat-KEY_YIELD = Yield strength of the key
seat-KEY_YIELD_HELP = Or of the hub, if that is softer.
seat-KEY_STANDARD = Key standard
seat-METRIC_KEY = Metric, DIN 6885
seat-INCH_KEY = Inch, ANSI B17.1
seat-KEYS = Number of keys
seat-KEYS_HELP = Two carry 1.5 times as much as one.
seat-KEY_LENGTH = Bearing length of the key
seat-KEY_LENGTH_HELP = Without its round ends. At most 1.3 shaft diameters count.
seat-USUAL_STEELS = Usual steels…
seat-TORSION = von Mises, with a quarter off for the keyway
seat-METHOD_C = pressure by DIN 6892, method C
seat-SHAFT = Shaft
seat-DRIVEN_SHAFT = Driven shaft
seat-SHAFT_TORQUE = Largest torque on the shaft
seat-SHEAR = Shear stress in the shaft
seat-LEAST_SHAFT_YIELD = Least yield strength of the shaft
seat-COUNTED_LENGTH = Key length that bears
seat-PRESSURE = Pressure on the key
seat-LEAST_KEY_YIELD = Least yield strength of key, shaft and hub
seat-ARM_FORCE = Force of the torque arm on its support

# code: required-torque
seat-required_torque = The required torque

# code: reverse-torque
seat-reverse_torque = The stated reverse torque

# code: stall-torque
seat-stall_torque = The motors' stall torque

# code: usual-length
seat-usual_length = 1.3 shaft diameters, the most that counts

# code: hub-length
seat-hub_length = The stated hub length

# code: key-size
# $width: Arg, $height: Arg
seat-key_size = { $width } × { $height }

# code: seat-with-key
# $shaft: Text, $diameter: Arg, $shaft_yield: Quantity, $key: Message, $key_yield: Quantity
seat-seat_with_key = { $shaft } { $diameter } needs steel of { $shaft_yield } · key { $key } needs { $key_yield }

# code: seat-without-key
# $shaft: Text, $diameter: Arg, $shaft_yield: Quantity
seat-seat_without_key = { $shaft } { $diameter } needs steel of { $shaft_yield } · key not checked

# code: keyway
# $key: Message, $standard: Text, $depth: Arg
seat-keyway = Key { $key } ({ $standard }), seated { $depth } deep in the shaft

# code: torsion-alone
seat-torsion_alone = The shaft is checked in torsion alone (derived). Bending and fatigue are not included.

# code: key-past-the-table
# $diameter: Quantity
seat-key_past_the_table = The key is not checked: the standard lists none for a shaft of { $diameter }.

# code: low-key-not-checked
seat-low_key_not_checked = The key is not checked: this design takes the low keys of DIN 6885/3.

# code: shaft-yields
# $diameter: Quantity, $torque: Quantity, $needed: Quantity, $advice: Message
seat-shaft_yields = Under { $torque }, a shaft of { $diameter } needs a yield strength of { $needed }. { $advice }

# code: state-the-steel
# $plain: Quantity, $diameter: Quantity
seat-state_the_steel = Plain carbon steel gives { $plain } at most: state its steel, or use a shaft of { $diameter } or more.

# code: steel-too-weak
# $stated: Quantity, $diameter: Quantity
seat-steel_too_weak = Yours has { $stated }: use a stronger steel, or a shaft of { $diameter } or more.

# code: key-crushes
# $diameter: Quantity, $needed: Quantity, $available: Message, $advice: Message
seat-key_crushes = The key on the { $diameter } shaft needs a yield strength of { $needed }, { $available }. { $advice }

# code: above-stated-steel
# $stated: Quantity
seat-above_stated_steel = against the stated { $stated }

# code: above-any-usual-steel
# $most: Quantity
seat-above_any_usual_steel = above the { $most } of alloy steel

# code: use-a-longer-key
# $length: Quantity
seat-use_a_longer_key = A bearing length of { $length } would do.

# code: use-two-keys
# $length: Quantity
seat-use_two_keys = Two keys with a bearing length of { $length } would do.

# code: no-key-will-do
seat-no_key_will_do = Neither a longer key nor a second one would do: it needs stronger steel, a larger shaft or a keyless fit.

# code: hub-shorter-than-key
# $hub: Quantity, $length: Quantity, $needed: Quantity
seat-hub_shorter_than_key = This part takes at most { $hub } of the { $length } of key that were counted. Over that length the key needs { $needed }.

# code: steel-without-shaft
seat-steel_without_shaft = The steels and the key are checked only once a shaft diameter is stated.

# code: arm-force
# $force: Quantity
seat-arm_force = { $force } at the required torque

# code: arm-forces
# $force: Quantity, $stalled: Quantity
seat-arm_forces = { $force } at the required torque, { $stalled } at the stall torque

# code: on-arm
# $arm: Text, $forces: Message
seat-on_arm = { $arm }: { $forces }.

# code: arm-at-the-rim
# $forces: Message
seat-arm_at_the_rim = At most { $forces }. This takes the arm at the body's rim; its true radius is on the vendor's drawing.

## The questionnaires' further fields, and what the methods say of them

# code: stated-but-not-checked
# $fields: Vec<Text>
questionnaire-stated_but_not_checked = Stated, but not checked here: { $fields }. The vendor must confirm.

# code: needs-shelter
questionnaire-needs_shelter = The catalogue gives this design no protection from the weather. Enclose it.

# code: lubricant-needs-approval
questionnaire-lubricant_needs_approval = Have the vendor approve the lubricant: additives such as MoS₂ or EP can make the part slip.

# code: shock-belongs-in-the-loads
questionnaire-shock_belongs_in_the_loads = Shock or vibration is stated. Its peaks must be in the load cases, since nothing is added for them.

# code: life-from-revolutions
# $hours: Quantity
questionnaire-life_from_revolutions = The required life is taken as { $hours }. An oscillation counts as at least one turn (derived).

# code: only-passed-on
# $fields: Vec<Text>
questionnaire-only_passed_on = Passed on to the vendor, with no part in this series' checks: { $fields }.

## Labels of the commercial side of a request

questionnaire-enquiry-REFERENCE = Your reference
questionnaire-enquiry-QUANTITY = Pieces in this order
questionnaire-enquiry-PER_MONTH = Pieces a month
questionnaire-enquiry-PER_YEAR = Pieces a year
questionnaire-enquiry-DELIVERY = Delivery, in weeks
questionnaire-enquiry-TARGET_PRICE = Target price of one piece
questionnaire-enquiry-QUOTE_BY = Quote wanted by (date)
questionnaire-enquiry-SPECIFICATION = Specification enclosed
questionnaire-enquiry-DATA_SHEET = Data sheet enclosed
questionnaire-enquiry-DRAWING = Drawing or sketch enclosed
questionnaire-enquiry-OTHER_ENCLOSURES = Other enclosures
questionnaire-enquiry-REMARKS = Remarks

## Labels of Vulkan's further questions

questionnaire-installation-INSTALLED_ON = Installed on
questionnaire-installation-GEARBOX = The gearbox
questionnaire-installation-MOTOR = The motor
questionnaire-installation-OTHER = Something else
questionnaire-installation-OTHER_UNIT = If something else, what
questionnaire-installation-BUILT_INTO = Built into
questionnaire-installation-PULLEY = A pulley
questionnaire-installation-GEAR = A gear or a sprocket
questionnaire-installation-OTHER_PLACE = Other place, with its sizes
questionnaire-installation-SPACE = Space available
questionnaire-installation-FASTER_SHAFT = It could go on a faster shaft, where a smaller size would do
questionnaire-installation-TRANSMISSION_EFFICIENCY = Efficiency from the motor to this shaft, 0.1 to 1
questionnaire-installation-DAILY_HOURS = Running time a day
questionnaire-installation-EXPOSURE = It works
questionnaire-installation-OUTDOORS = Exposed, outdoors
questionnaire-installation-INDOORS = Exposed, under cover
questionnaire-installation-ENCLOSED = Inside a machine's housing
questionnaire-installation-MACHINE_OIL = Oil splash or mist in the housing lubricates it
questionnaire-installation-CENTRAL_LUBRICATION = It can be fed by a central lubrication system
questionnaire-installation-LUBRICANT = Lubricant to be used
questionnaire-installation-VISCOSITY = Viscosity, in mm²/s
questionnaire-installation-VISCOSITY_AT = Viscosity measured at
questionnaire-installation-SITE_NOTES = Access and other conditions on site

## Labels of Kaydon's further questions

questionnaire-ring-DESCRIPTION = What the machine does
questionnaire-ring-PURPOSE = The ring is for
questionnaire-ring-NEW = A new design
questionnaire-ring-REPLACEMENT = Replacing an existing ring
questionnaire-ring-REPLACEMENT_REASON = If it replaces one, which and why
questionnaire-ring-NORMAL_AMBIENT = Usual ambient temperature
questionnaire-ring-TILT = Tilt from the vertical
questionnaire-ring-TILT_RANGE = Tilt varies by ±
questionnaire-ring-SWING = Swing, if it oscillates
questionnaire-ring-REVOLUTIONS = Or in turns or oscillations
questionnaire-ring-SHOCK = There is shock or vibration
questionnaire-ring-SHOCK_DESCRIPTION = If so, of what kind
questionnaire-ring-SEALS = Seals needed against
questionnaire-ring-SENSE = It turns
questionnaire-ring-ONE_WAY = One way
questionnaire-ring-BOTH_WAYS = Both ways
questionnaire-ring-PREFERRED_BORE = Preferred bore
questionnaire-ring-MAX_BORE = Largest bore
questionnaire-ring-MIN_OUTER = Smallest outer diameter
questionnaire-ring-PREFERRED_OUTER = Preferred outer diameter
questionnaire-ring-MIN_HEIGHT = Smallest height
questionnaire-ring-PREFERRED_HEIGHT = Preferred height
questionnaire-ring-TOOTH_FORM = Tooth form
questionnaire-ring-FULL_DEPTH = Full depth
questionnaire-ring-STUB = Stub
questionnaire-ring-PITCH = Module or diametral pitch
questionnaire-ring-PITCH_DIAMETER = Pitch diameter
questionnaire-ring-PRESSURE_ANGLE = Pressure angle
questionnaire-ring-TEETH = Teeth of the ring
questionnaire-ring-SHIFT = Addendum modification
questionnaire-ring-FACE_WIDTH = Face width
questionnaire-ring-PINION_TEETH = Teeth of the pinion
questionnaire-ring-PINION_SHIFT = Pinion's addendum modification
questionnaire-ring-PINION_OUTER = Pinion's outer diameter
questionnaire-ring-CENTRES = Pinion's position
questionnaire-ring-ADJUSTABLE = Adjustable
questionnaire-ring-FIXED = Fixed
questionnaire-ring-CENTRE_DISTANCE = Centre distance, if fixed
questionnaire-ring-INNER_HOLE_SIZE = Inner ring: hole size
questionnaire-ring-INNER_HOLES = Inner ring: holes
questionnaire-ring-INNER_HOLE_STYLE = Inner ring: type of hole
questionnaire-ring-THROUGH = Plain, through
questionnaire-ring-TAPPED_THROUGH = Tapped, through
questionnaire-ring-TAPPED_BLIND = Tapped, blind
questionnaire-ring-INNER_HOLE_RECESS = Inner ring: recess
questionnaire-ring-COUNTERBORED = Counterbored
questionnaire-ring-COUNTERSUNK = Countersunk
questionnaire-ring-SAME_HOLES = The outer ring has the same holes
questionnaire-ring-OUTER_HOLE_SIZE = Outer ring: hole size
questionnaire-ring-OUTER_HOLES = Outer ring: holes
questionnaire-ring-OUTER_HOLE_STYLE = Outer ring: type of hole
questionnaire-ring-OUTER_HOLE_RECESS = Outer ring: recess
questionnaire-ring-SPECIAL = Special materials, torque, precision, seals or coatings

## The words in the tables' cells, and what comparing and replacing parts says

catalog-GEARED_RINGS = Geared rings
catalog-WORN_RINGS = Worn rings
catalog-ALL_RINGS = All rings
catalog-FACTOR_IS_A_GUIDE = The factor is a guide
catalog-MAY_NOT_SUIT = An elastomer may not suit
catalog-CONSULT_THE_VENDOR = Consult Rexnord
catalog-NOMINAL_TORQUE = Nominal torque
catalog-PEAK_TORQUE = Peak torque
catalog-LIFT_OFF_SPEED = Lift-off speed
catalog-MAX_SPEED = Maximum speed
catalog-LARGEST_BORE = Largest bore
catalog-ARM_LENGTH = Torque-arm length (261: arm L)
catalog-OWN_BEARINGS = Own bearings
catalog-THRUST = Thrust capacity
catalog-RADIAL = Radial capacity
catalog-MOMENT = Moment rating
catalog-TOOTH_LOAD = Largest tooth load
catalog-OUTER_RING = outer ring
catalog-INNER_RING = inner ring
catalog-MATCHES = Matches
catalog-DOES_THE_DUTY = Does this duty
catalog-FALLS_SHORT = Falls short
catalog-FAILS_THE_DUTY = Fails the duty

# code: printed-as
# $printed: &'static str, $used: &'static str
catalog-printed_as = printed as { $printed }, taken as { $used }

# code: rated-lower
# $rating: Text, $offered: Quantity, $installed: Quantity
catalog-rated_lower = { $rating }: { $offered }, below the { $installed } of the installed part.

# code: lifts-off-later
# $offered: Quantity
catalog-lifts_off_later = It must run at { $offered } or more, or its sprags wear. The installed part could run slower.

# code: standard-bores-only
# $bores: Arg
catalog-standard_bores_only = Its standard bores are { $bores }. State the shaft to see whether one fits.

# code: shaft-unknown
catalog-shaft_unknown = The bore of the installed part is not printed. State the shaft.

# code: loses-bearings
catalog-loses_bearings = It has no bearings of its own: the machine must centre it.

# code: loses-torque-arm
catalog-loses_torque_arm = It has no torque arm: its outer ring must be fixed to the machine.

# code: gains-torque-arm
catalog-gains_torque_arm = It needs an anchor for its torque arm.

# code: other-torque-arm
catalog-other_torque_arm = Its torque arm differs: expect to move the anchor.

# code: same-arm-length
# $arm: Quantity, $installed: Quantity
catalog-same_arm_length = Its arm, { $arm }, matches the installed { $installed }. Confirm the anchor on both drawings.

# code: other-arm-length
# $arm: Quantity, $installed: Quantity
catalog-other_arm_length = Its arm is { $arm } long and the installed one { $installed }: the anchor must move.

# code: other-fixing
catalog-other_fixing = It is fixed differently: the housing must be adapted.

# code: other-lubricant
# $lubricant: Arg
catalog-other_lubricant = Its lubrication differs. { $lubricant }

# code: other-bolt-circle
# $ring: Text, $offered: Quantity, $installed: Quantity
catalog-other_bolt_circle = The bolt circle of its { $ring } is { $offered }, not { $installed }.

# code: other-holes
# $ring: Text, $offered: Arg, $installed: Arg
catalog-other_holes = The holes of its { $ring } differ: { $offered }, not { $installed }.

# code: holes
# $count: f64, $size: Arg
catalog-holes = { $count } × { $size }

# code: through-hole
# $diameter: Quantity
catalog-through_hole = Ø { $diameter }

# code: other-gear
# $offered: Arg, $installed: Arg
catalog-other_gear = Its gear differs: “{ $offered }”, not “{ $installed }”.

# code: other-envelope
catalog-other_envelope = Its outer diameter, bore or height differs: check the space and the pilots.

# code: other-teeth
catalog-other_teeth = Its teeth differ: check the pinion, its position and the ratio.

## A range: what is wrong with its file, and what is said of its own series

range-A_LIST = a list
range-A_PAIR = two numbers: a stall torque in percent, and its factor
range-AS_ENTERED = own data, as entered in the range
range-ratings-PART = Part
range-ratings-TORQUE = Nominal torque
range-ratings-PEAK_TORQUE = Peak torque
range-ratings-MOMENT = Moment rating
range-ratings-THRUST = Thrust rating
range-ratings-RADIAL = Radial rating
range-ratings-MAX_SPEED = Maximum speed
range-ratings-LIFT_OFF = Lift-off speed
range-ratings-MIN_BORE = Smallest bore
range-ratings-MAX_BORE = Largest bore
range-ratings-OUTER_DIAMETER = Outer diameter
range-ratings-HEIGHT = Overall height
range-ratings-WEIGHT = Weight

# code: own-series
# $name: Arg
range-marked = { $name } (own data)

# code: in-range
# $place: String, $cause: Message
range-at = { $place }: { $cause }

# code: not-json
range-not_json = The file is damaged, or is not JSON.

# code: not-a-range
range-not_a_range = This is not a Shaftwise range: its “format” must be “shaftwise-range”.

# code: newer-range
# $version: f64, $known: usize
range-newer = The range is of version { $version }, and this Shaftwise reads version { $known }. Update Shaftwise.

# code: bad-version
# $known: usize
range-no_version = Must be the number { $known }.

# code: range-too-large
# $limit: usize
range-too_large = The range is larger than { $limit } MB.

# code: too-many-series
# $limit: usize
range-too_many_series = At most { $limit } series.

# code: too-many-parts
# $limit: usize
range-too_many_parts = At most { $limit } parts in all the series together.

# code: too-many-offers
# $limit: usize
range-too_many_offers = At most { $limit } offers.

# code: no-rows
range-no_rows = Needs at least one row.

# code: not-an-id
range-not_an_id = Use only letters without accents, digits and hyphens.

# code: id-taken
# $id: String
range-id_taken = “{ $id }” is a built-in series, which a range cannot replace. Choose another id.

# code: repeated-name
# $name: String
range-repeated = “{ $name }” appears twice.

# code: unknown-series
# $id: String
range-unknown_series = There is no series “{ $id }”.

# code: unknown-part
# $name: String
range-unknown_part = The series has no part “{ $name }”.

# code: offered-twice
# $name: String
range-offered_twice = “{ $name }” has an earlier offer, which is the one shown.

# code: not-of-this-kind
range-not_of_this_kind = Does not apply to this kind of series.

# code: rows-must-rise
range-rows_must_rise = The stall torque must rise from row to row, and the factor must not fall.

# code: not-a-web-address
range-not_a_web_address = Must be a whole address that starts with https:// or http://, with no spaces.

# code: not-an-email
range-not_an_email = Must be one e-mail address.

# code: not-a-phone
range-not_a_phone = Must be a telephone number with its country code, such as +55 11 90000-0000.

# code: not-a-currency
range-not_a_currency = Must be three capitals, such as USD or BRL.

# code: factor-of-a-thousand
# $part: String
range-factor_of_a_thousand = A rating of { $part } looks wrong by a factor of a thousand. Check its units and its decimal mark.

# code: rating-falls
# $part: String, $next: String
range-rating_falls = { $part } is rated higher than the next size, { $next }. Check both ratings, and list the sizes from the smallest.
# code: none-shown
range-none_shown = This range shows no series of this kind.

# code: request-heading
range-request = Request for a quote

range-method-BOLTS = Bolts
range-method-EQUIVALENT_MOMENT = Equivalent moment

# code: own-data
range-method-own_data = This series is the range's own data. Its ratings and its method are as entered, and were not compared with a catalogue.

# code: no-data
# $fields: Vec<Text>
range-method-no_data_for = There is no data to check this against: { $fields }. The maker must confirm.

# code: no-rating
# $check: Text
range-method-no_rating = { $check }: no rating is given for this part. The maker must confirm.

# code: factor-of-series
range-method-of_series = The series' own factor

# code: borrowed-factor
# $application: Text
range-method-borrowed_factor = The series gives none, so from the built-in table: { $application }

# code: service-factor-below-table
# $application: Text, $listed: f64, $factor: f64
range-method-application_asks_more = The factor of { $factor } is below the { $listed } that the built-in table gives for “{ $application }”.

# code: stall-above-table
# $last: Quantity
range-method-stall_above_table = The series' table ends at a stall torque of { $last }. The factor is extended in proportion, as a provisional value.

# code: stall-above-rating
# $stall: Quantity, $rated: Quantity
range-method-stall_above_rating = No peak torque is given, so the motor's stall torque of { $stall } is not checked; the nominal torque is { $rated }. The maker must confirm.

# code: coupling-holds-load
range-method-holds_a_load = This machine holds a raised load. Ask the maker whether the coupling keeps holding it if its element breaks.

# code: ratings-add-linearly
range-method-ring_shares_add = The shares of the ring's ratings are added (derived). Its bolts, gear and life are not checked: confirm them with the maker.

# code: radial-as-thrust
# $times: f64
range-method-radial_as_thrust = With no radial rating, a radial load counts as { $times } times as much thrust (derived).

# code: mounting-unknown
range-method-mounting_unknown = An own series gives no mounting dimensions. Compare the two drawings.

## An installed part of another make

range-other-SECTION = Part of another make
range-other-TITLE = Another make
range-other-METHOD = Check of another make
range-other-DERIVED = derived
range-other-NAMEPLATE = Nameplate ratings
range-other-MAKE = Other make
range-other-MAKE_HELP = Its maker and model, as on the nameplate.
range-other-TORQUE = Other make, rated torque
range-other-TORQUE_HELP = The nominal torque, not the peak.
range-other-MAX_SPEED = Other make, maximum speed
range-other-MAX_BORE = Other make, largest bore

# code: method-unknown
range-other-method_unknown = Its maker's method is not known. It fails below the plain torque, and passes from the largest torque that a built-in method or the motor's stall asks for (derived).

# code: between-methods
# $rated: Quantity, $plain: Quantity, $required: Quantity
range-other-between_methods = Its { $rated } hold the plain torque of { $plain }, but not the { $required } of the strictest rule. Only its maker can say whether that is enough.

# code: unlikely-rating
# $rated: Quantity
range-other-unlikely_rating = Its { $rated } are over a hundred times what the duty asks for. Check the unit and the decimal mark.

# code: duty-incomplete
# $fields: Vec<Text>
range-other-duty_incomplete = It cannot pass until this is stated: { $fields }.

# code: reverse-above-rating
# $reverse: Quantity, $rated: Quantity
range-other-reverse_above_rating = The reverse torque of { $reverse } is above its rated { $rated }, and its peak torque is not known.

# code: by-method
# $vendor: &'static str, $catalogue: Text
range-other-by_method = The largest that a method asks for: { $vendor }, { $catalogue }

# code: by-stall
range-other-by_stall = The motors' stall torque, which is above what any method asks for

# code: by-plain-torque
range-other-by_plain_torque = The plain torque, with no factor

# code: shaft-assumed
# $bore: Quantity
range-other-shaft_assumed = No shaft is stated, so it is selected for the installed part's largest bore, { $bore }.

# code: rated-lower
# $rated: Quantity
range-other-rated_lower = Its { $rated } are less than the installed part's, but its own method is known and accepts them.

## The words of a request to a vendor

document-CONTACT = Contact
document-PERSON = Name
document-COMPANY = Company
document-JOB_TITLE = Job title
document-DEPARTMENT = Department
document-PHONE = Phone
document-ADDRESS = Address
document-CITY = City
document-STATE = State
document-POSTCODE = Postcode
document-COUNTRY = Country
document-AUTHOR = Author
document-PROJECT = Project
document-TAG = Tag
document-DATE = Date
document-SELECTION = Preliminary selection
document-SERIES = Series
document-NOT_TICKED = No (not ticked)
document-BLANKS_LEFT_OUT = Blank items and unticked boxes are left out.
document-FURTHER_DATA = Further data
document-PASSES = passes the checks made
document-TO_BE_CONSULTED = needs the vendor's word
document-FAILS = DOES NOT FIT this duty
document-NOT_JUDGED = NOT CHECKED, for lack of input
document-NO_PART = no part selected
document-PLEASE_QUOTE = Please confirm the selection, or propose one, and quote.
document-PASTE_HERE = [Paste the full request here.]
document-VULKAN = Selection questionnaire
document-WHERE_IT_GOES = Where it goes
document-MACHINE = Machine
document-UNIT = Part of the drive
document-SEAT = Seat
document-ROOM = Room for it (enclose a drawing if you can)
document-OPERATION = Operation
document-SPEED = Speed
document-POWER = Power
document-WRONG_WAY = Wrong-way start (needs a much larger size)
document-PEAK = Peak
document-LOSSES = Losses
document-LOAD = Load
document-HOURS = Hours
document-SURROUNDINGS = Surroundings
document-EXPOSURE = Exposure
document-LUBRICATION = Lubrication
document-RELEASE = Release
document-TEMPERATURE = Temperature
document-SITE = Site
document-ELASTICITY = Elasticity
document-QUANTITIES = Quantities
document-ENCLOSURES = Enclosures
document-KAYDON = Specification data sheet
document-QUOTE = Quote
document-APPLICATION = Application
document-AXIS = Axis
document-RING = The ring
document-ENVELOPE = Envelope
document-GEAR = Gear
document-PINIONS = Pinions
document-HOLES = Mounting holes
document-LOADS = Loads
document-MOTION_AND_LIFE = Motion and life
document-COMMENTS = Comments
document-MARLAND = Ordering information
document-MOTORS = Motors
document-SHAFT = Shaft
document-ARRANGEMENT = Conveyor profile or general arrangement
document-OMEGA = Request for an Omega coupling
document-DRIVE = Drive
document-SHAFTS = Shafts

# code: labelled
# $label: Arg, $value: Arg
document-labelled = { $label }: { $value }

# code: followed-by
# $first: Arg, $next: Arg
document-followed_by = { $first }; { $next }

# code: row
# $noun: Text, $number: usize
document-row = { $noun } { $number }

# code: understood-as
# $typed: String, $value: String
document-understood_as = { $typed } = { $value }

# code: date
# $year: String, $month: String, $day: String
document-date = { $year }-{ $month }-{ $day }

# code: subject
# $what: Arg
document-subject = Request for a quote: { $what }

# code: addressed
# $vendor: &'static str, $title: Text
document-addressed = { $vendor }: { $title }

# code: checks-not-made
# $checks: Vec<Text>
document-checks_not_made = Not checked: { $checks }.
document-REPLY_TO = Reply to
document-CALCULATION = Calculation

## The bill of materials

project-QUANTITY = Quantity
project-VENDOR = Vendor
project-PART = Part
project-SERIES = Series
project-SHAFTS = Shaft Ø
project-ORDERING_CODE = Ordering code
project-STATUS = Status
project-TAGS = Tags
project-CONDITIONS = Conditions
project-SELECTED = Selected
project-CONSULT = Consult
project-NO_FIT = No fit
project-NEEDS_INPUT = Needs input
project-TO_REVIEW = Changed: review
project-ALTERNATIVE = alternative

# code: driven-shaft
# $diameter: Arg
project-driven_shaft = driven{"\u00A0"}{ $diameter }

# code: shaft-gap
# $gap: Arg
project-shaft_gap = gap{"\u00A0"}{ $gap }

## Around the form and the answers

screen-calculator-DUTY = Duty
screen-calculator-ANSWERS = Answers
screen-calculator-EXAMPLE = Example
screen-calculator-CLEAR = Clear
screen-calculator-UNDO_CLEAR = Undo
screen-calculator-CHECK_INPUT = Check the marked fields
screen-calculator-FILL_IN = Fill in the duty
screen-calculator-NOTHING_FITS = Nothing fits
screen-calculator-SEE_ANSWERS = See why

# $value: String
screen-calculator-it_is = It is { $value }
screen-calculator-DUTY_IS_RIGHT = The duty is right
screen-calculator-CONFIRM_DUTY = Confirm the duty

# $question: String
screen-calculator-open_question = Not confirmed in the list. { $question }

# $reasons: String
screen-calculator-referred_by_machine = This duty is part of a machine that needs consulting. { $reasons }

# $field: Text
screen-calculator-confirm_number = Confirm: { $field }

# $vendor: &'static str, $part: &'static str, $verdict: Text
screen-calculator-leading_answer = { $vendor } { $part }: { $verdict }

## The catalogue, and checking, replacing and comparing parts

screen-catalog-CATALOGUE = Catalogue
screen-catalog-PART_NUMBER = Part number
screen-catalog-SEARCH = Find a part or a table
screen-catalog-MARLAND = Marland backstops
screen-catalog-VULKAN_LOW = Vulkan low-speed backstops and freewheels
screen-catalog-VULKAN_HIGH = Vulkan high-speed backstops
screen-catalog-OMEGA = Rexnord Omega couplings
screen-catalog-KAYDON = Kaydon slewing rings
screen-catalog-OTHER_TABLES = Other tables
screen-catalog-TABLE_HELP = A heading sorts its column. A dash is a value that is not printed.
screen-catalog-RATINGS_AND_DIMENSIONS = Ratings and dimensions
screen-catalog-CHECK_IT = Check against a duty
screen-catalog-CHECK_AS_FREEWHEEL = Check as a freewheel
screen-catalog-REPLACED_BY_DUTY = To replace it, check it in your duty: the answer names the size that fits.
screen-catalog-REPLACE = Find a replacement
screen-catalog-COMPARE = Compare
screen-catalog-SEE_IN_CATALOGUE = See in the catalogue
screen-catalog-INSTALLED_PART = Check an installed part
screen-catalog-LARGEST_POWER = Largest power
screen-catalog-LARGEST_POWER_EACH = Largest power of each motor
screen-catalog-LARGEST_LOAD = Largest load
screen-catalog-PROVISIONAL = Provisional: consult the vendor
screen-catalog-NO_POWER_PASSES = No power would make it pass.
screen-catalog-NO_LOAD_PASSES = No smaller load would make it pass.
screen-catalog-DUTY_IF_KNOWN = Shaft and duty, if known
screen-catalog-LOADS_IF_KNOWN = Loads, if known
screen-catalog-METHODS_DIFFER = Each vendor rates its parts by its own method, so equal torques do not prove equal capacity.
screen-catalog-RING_RATINGS_DIFFER = The series are rated on different bases (KH intermittent, XR dynamic), and equal bolt circles do not prove equal height or pilots.
screen-catalog-STATE_THE_DUTY = State the duty to have each part judged by its vendor's method.
screen-catalog-BACKSTOPS_THAT_MATCH = At least its torque, speed range and bore
screen-catalog-RINGS_THAT_MATCH = The same bolt circles and at least its ratings
screen-catalog-MATCH_OR_SERVE = Parts that match it, or do this duty
screen-catalog-NEAR_MISSES = Close, but short of the installed part
screen-catalog-NONE_MATCHES = No other part in the catalogues does. Order the same part again, or ask the vendor.
screen-catalog-SELECT_AFRESH = Select for this duty, whatever is installed
screen-catalog-IN_THIS_DUTY = In this duty
screen-catalog-DIFFERENCES = Differences
screen-catalog-CHANGE = Change
screen-catalog-PROPERTY = Property
screen-catalog-ALSO_MATCH = Other sizes that match:
screen-catalog-SEE_THE_CHECKS = See the checks
screen-catalog-COMPARISON = Compare parts
screen-catalog-ADD_A_PART = Add a part
screen-catalog-FOUR_AT_MOST = Up to four parts are compared. Remove one to add another.
screen-catalog-COMPARISON_HELP = Lines that differ are in bold. A dash is a value that is not printed.
screen-catalog-UNREADABLE_DUTY = The duty in this link cannot be read, so no verdicts are shown.

# $count: usize
screen-catalog-part_count = { $count } parts

# $count: usize
screen-catalog-parts_found = Parts found: { $count }

# $typed: String
screen-catalog-nothing_named = No part is named like “{ $typed }”.

# $typed: String
screen-catalog-nearest_named = No part is named “{ $typed }”. These are the nearest.

# $id: String
screen-catalog-no_such_table = The catalogue has no table “{ $id }”.

# $name: String
screen-catalog-no_such_part = “{ $name }” names no single part.

# $multiple: Quantity
screen-catalog-times_the_loads = { $multiple } × as stated

# $check: Text
screen-catalog-limit_set_by = Set by the check “{ $check }”, with the rest of the duty as stated. Rounded down.

# $note: Arg
screen-catalog-at_the_limit = At that limit: { $note }

# $vendor: &'static str, $part: &'static str
screen-catalog-replacing = Replace { $vendor } { $part }

# $change: Quantity
screen-catalog-increase = +{ $change }

# $shaft: Quantity, $bore: Quantity
screen-catalog-shaft_too_large = The shaft, { $shaft }, is larger than the installed part's largest bore, { $bore }. Check both.

# $bore: Arg
screen-catalog-shaft_assumed = The shaft is taken as { $bore }, the largest bore of the installed part. Stating it may find more.

## Titles, legends and text equivalents of the charts and drawings

screen-chart-DUTY = Your duty
screen-chart-SIZES_THAT_PASS = Sizes that pass
screen-chart-RATED_TORQUE = Torque
screen-chart-SPEED = Speed
screen-chart-LOCK_UPS = Lock-ups
screen-chart-LIFE_LINE = Allowed torque (derived line)
screen-chart-WORKING_POINT = Working point
screen-chart-TO_SCALE = A schematic to scale, from the table's dimensions.
screen-chart-SIZES_THAT_FAIL = Sizes that fail
screen-chart-VENDOR_DECIDES = Consult the vendor
screen-chart-SIZES = Sizes in the chart
screen-chart-OWN_PICKS = Other series, from own data
screen-chart-OTHER_PICKS = Other series, each with its own requirement
screen-chart-REACH = How far can this go?
screen-chart-REACH_SUMMARY = Each step is the size to take there, with the rest of the duty as stated. Limits are rounded down.
screen-chart-LOAD_MULTIPLE = Multiple of the stated load
screen-chart-POWER_OF_EACH = Power of each motor
screen-chart-ON_VENDORS_DRAWING = Other letters, shown on the vendor's drawing

# $vendor: &'static str, $series: Text
screen-chart-sizes_of = { $vendor } · { $series }

# $torque: Quantity
screen-chart-required = Required: { $torque }

# $passing: usize, $total: usize
screen-chart-sizes_passing = Sizes that pass: { $passing } of { $total }.

# $count: usize
screen-chart-sizes_referred = For the vendor to decide: { $count }.

# $count: usize
screen-chart-nearest_sizes = The nearest { $count } are drawn.

# $torque: Quantity, $required: Quantity
screen-chart-takes = It takes { $torque }; its method asks for { $required }.

# $torque: Quantity, $from: Quantity, $to: Quantity, $required: Quantity
screen-chart-takes_at = It takes { $torque } from { $from } to { $to }; its method asks for { $required }.

# $multiple: Quantity
screen-chart-times_the_load = { $multiple } × the stated load

# $level: Arg
screen-chart-duty_at = Your duty: { $level }

# $limit: Arg
screen-chart-passes_up_to = It passes up to { $limit }.

# $limit: Arg
screen-chart-referred_up_to = It may go up to { $limit }, if the vendor agrees.

# $letter: &'static str, $value: Arg
screen-chart-lettered = { $letter } = { $value }

# $part: &'static str
screen-chart-life_curve = Life curve of Vulkan { $part }

# $nominal: Quantity, $peak: Quantity, $required: Quantity, $cycles: f64
screen-chart-life_summary = It may carry { $nominal } for 10 million lock-ups and { $peak } for 800,000. The duty is { $required } for { $cycles }. The line between Vulkan's two points is derived.

# $value: Quantity
screen-chart-diameter = Ø{ $value }

# $vendor: &'static str, $part: &'static str
screen-chart-part_name = { $vendor } { $part }

## The outline files for CAD, and the notes in them

screen-cad-OUTLINE = Outline for CAD
screen-cad-NOT_CERTIFIED = Not a certified drawing. Ask the vendor for one before you make anything to fit this part.
screen-cad-FULL_SIZE = Full size, in mm. Only what the catalogue's table gives is drawn. ENVELOPE is the room that the part takes, and not its shape.
screen-cad-HOLES = The table gives the number of holes and not their angles: they are drawn evenly spaced from the top. Tapped holes are at their nominal diameter.
screen-cad-NO_KEYWAY = The keyway is not drawn, since the tables do not give its size.
screen-cad-NO_ARM = The torque arm is not drawn: allow room for it.

# $width: Quantity, $depth: Quantity
screen-cad-keyway = One keyway to DIN 6885-1: { $width } wide and { $depth } deep.

# $bore: Quantity
screen-cad-largest_bore = The bore is the largest that is listed, { $bore }.

# $bore: Quantity
screen-cad-stated_bore = The bore is that of the stated shaft, { $bore }.

# $left: Quantity, $right: Quantity
screen-cad-two_bores = The bores are { $left } on the left and { $right } on the right. The end view is from the left.

# $gap: Quantity
screen-cad-gap = The shaft ends are { $gap } apart.

# $length: Quantity
screen-cad-arm = The torque arm is only its length, { $length }, taken from the shaft's centre. Its section is not drawn.

## Verdicts and other words that every screen uses

screen-common-PASSES = Passes
screen-common-NOT_CHECKED = Not checked
screen-common-CONSULT = Consult
screen-common-FAILS = Fails
screen-common-SELECTED = Selected
screen-common-NO_FIT = No fit
screen-common-NEEDS_INPUT = Needs input
screen-common-COPY = Copy
screen-common-COPIED = Copied.
screen-common-NOT_COPIED = The browser did not allow copying.
screen-common-DERIVED = derived
screen-common-DERIVED_MEANING = A rule of Shaftwise, where the catalogue is silent. It is not the vendor's.

## The calculation sheet, and what surrounds a questionnaire

screen-documents-SHEET = Sheet
screen-documents-CALCULATION_SHEET = Calculation sheet
screen-documents-BACK = ‹ Back to the calculator
screen-documents-PRINT = Print
screen-documents-LEADING_PICK = The leading pick
screen-documents-NOT_REMEMBERED = These details cannot be saved in this browser. They last until you reload or close this page.
screen-documents-REMEMBERED = Remembered on this device, and never put in a link.
screen-documents-INPUTS = Inputs
screen-documents-DERIVED_DUTY = Duty at this position
screen-documents-EXAMPLE = These are the inputs of the worked example.
screen-documents-OTHER_SERIES = Other series
screen-documents-USED = Used
screen-documents-BASIS = Basis
screen-documents-CATALOGUE = Catalogue
screen-documents-ERRATA = Errata
screen-documents-NO_ERRATA = None known here.
screen-documents-DERIVED = Derived
screen-documents-WHAT_IS_DERIVED = Whatever is marked “derived” is a rule of Shaftwise, where the catalogue is silent, and not the vendor's.
screen-documents-PREPARED_BY = Prepared by
screen-documents-SIGNATURE = Signature and date
screen-documents-REOPEN = Open this calculation:
screen-documents-COPY_AS_TEXT = Copy as text
screen-documents-EMAIL = E-mail draft
screen-documents-NOTHING_IS_SENT = Your answers change the selection. Nothing is sent: print, copy or e-mail the request yourself.
screen-documents-TOO_LONG = Too long for an e-mail link: “E-mail draft” copies the text, for you to paste into the message.
screen-documents-PASTE_IT = Copied. Paste it into the message.
screen-documents-COPY_BY_HAND = The browser did not allow copying. Copy the text below.
screen-documents-AS_TEXT = The request as text
screen-documents-FOLLOW_THE_PICK = Switch to it
screen-documents-FINISH = Finish
screen-documents-ONE_REQUEST_EACH = Each position has its own request, filled in from the train.

# $values: Arg
screen-documents-by_default = Left at their defaults: { $values }.

# $vendor: &'static str, $catalogue: Text, $edition: Text
screen-documents-edition = { $vendor }, { $catalogue } ({ $edition })

# $count: usize
screen-documents-series_without_pick = Series with no pick: { $count }.

# $labels: Arg
screen-documents-derived_here = Here: { $labels }.

## The conveyor's screen and sheet

screen-conveyor-WHAT_IT_NEEDS = What the conveyor needs
screen-conveyor-MOTOR = Motor
screen-conveyor-PULLEY_SPEED = Pulley speed
screen-conveyor-BACKSTOP = Backstop
screen-conveyor-BRAKE = Brake
screen-conveyor-NEEDED = Needed
screen-conveyor-NOT_NEEDED = Not needed
screen-conveyor-IF_FLOODED = if the belt floods
screen-conveyor-HOLDS_ITSELF = to hold the load
screen-conveyor-RUN_BACK = needed: the load runs back
screen-conveyor-RUN_AWAY = needed: the load runs away
screen-conveyor-NO_RATIO = the ratio needs the motor speed
screen-conveyor-NO_PULLEY = needs the pulley diameter
screen-conveyor-NO_GEARBOX = no gearbox gives it
screen-conveyor-STILL_NEEDED = Still to fill in:
screen-conveyor-ASSUMED = Assumed values
screen-conveyor-CHOOSE_TO_REPLACE = You did not state these. Choose one to replace it.
screen-conveyor-CONFIRM_ASSUMED = These were not stated. Confirm them before ordering.
screen-conveyor-NOTHING_ASSUMED = None: every value is stated.
screen-conveyor-PROFILE = Profile
screen-conveyor-TO_SCALE = Drawn to scale
screen-conveyor-TAIL = Tail
screen-conveyor-HEAD = Head
screen-conveyor-MATERIAL = Material
screen-conveyor-TRAVEL = Travel
screen-conveyor-RUNS_BACK = Runs back when stopped
screen-conveyor-RUNS_AWAY = Runs away when stopped
screen-conveyor-CHOOSE_A_LOADING = Choose a loading to see it on the profile.
screen-conveyor-ELEVATOR_CAPTION = Belt and buckets balance, so only the material counts.
screen-conveyor-FORCES = Force at the pulley, by loading
screen-conveyor-FORCES_CAPTION = Right of the line is to be overcome; left of it helps.
screen-conveyor-LOADING = Loading
screen-conveyor-EMPTY_BELT = Empty belt
screen-conveyor-FULL_BELT = Full belt
screen-conveyor-WORST_FOR_MOTOR = Worst for the motor
screen-conveyor-WORST_FOR_BACKSTOP = Worst for run-back
screen-conveyor-WORST_FOR_BRAKE = Worst for braking
screen-conveyor-LIFT = Material's weight
screen-conveyor-FRICTION = Friction
screen-conveyor-SECONDARY = Secondary
screen-conveyor-SPECIAL = Special
screen-conveyor-NET_FORCE = Net
screen-conveyor-GIVEN_AS = Given as
screen-conveyor-LENGTH_AND_LIFT = Length and lift
screen-conveyor-RUN_AND_LIFT = Horizontal run and lift
screen-conveyor-LENGTH_AND_SLOPE = Length and angle
screen-conveyor-RUN_AND_SLOPE = Horizontal run and angle
screen-conveyor-ANY_TWO = Any two measures
screen-conveyor-NO_MOTOR_YET = No motor yet? The conveyor calculator works it out from the profile, the throughput and the belt, and then sizes the backstop and the couplings.
screen-conveyor-START_FROM_CONVEYOR = Start from the conveyor

# $power: Quantity
screen-conveyor-required = { $power } required

# $power: Quantity, $rating: f64
screen-conveyor-required_of_rating = { $power } required; IEC { $rating } kW

# $ratio: f64
screen-conveyor-gearbox_ratio = gearbox ratio { $ratio }

# $loading: Text
screen-conveyor-profile_in = Profile · { $loading }

# $number: usize, $slope: Quantity
screen-conveyor-sloping = { $number } · { $slope }

# $field: Text
screen-conveyor-replace = Replace: { $field }

# $power: Quantity, $verdict: Arg
screen-conveyor-with_power = { $power } · { $verdict }
## The title block, a project's report and its revisions, and the fitter's card

screen-report-FITTERS_CARD = Fitter's card
screen-report-INSTALLATION = Installation and maintenance card
screen-report-NO_CARD = There is no card where there is no part:
screen-report-SECURE_THE_LOAD = Before any work, lock the drive out and secure the load.
screen-report-MANUAL_GOVERNS = A summary of the catalogue: the vendor's manual governs.
screen-report-INSTALLED_BY = Installed by
screen-report-SERIAL_NUMBER = Serial number
screen-report-SCAN = Scan for its duty
screen-report-TOO_LONG_FOR_QR = This duty is too long for a QR code. Its sheet has the link.
screen-report-YOUR_FIRM = Your firm, logo and registration
screen-report-FIRM = Firm
screen-report-FIRM_DETAILS = Address and tax number
screen-report-REGISTRATION = Engineer's registration
screen-report-ART = ART (Brazil)
screen-report-CLIENT = Client
screen-report-NUMBER = Document number
screen-report-CHECKER = Checked by
screen-report-APPROVER = Approved by
screen-report-PREMISES = Premises
screen-report-LOGO = Logo
screen-report-CHOOSE_LOGO = Choose a logo
screen-report-REMOVE_LOGO = Remove the logo
screen-report-TITLE_BLOCK = Title block
screen-report-MORE_OF_THE_BLOCK = Client, number, approval and premises
screen-report-REVISIONS_ARE_A_PROJECTS = These are kept in the machine's link. For a table of revisions, save it to a project and issue that project's report.
screen-report-CONCLUSION = Conclusion
screen-report-REPORT = Report
screen-report-CALCULATION_REPORT = Calculation report
screen-report-REVISION = Revision
screen-report-REVISIONS = Revisions
screen-report-REV = Rev.
screen-report-DESCRIPTION = Description
screen-report-DRAFT = Draft, not issued
screen-report-ISSUE_TITLE = Issue a revision
screen-report-ISSUE = Issue
screen-report-ISSUE_HELP = Issuing freezes the title block, the inputs and the answers. The next revision lists what changed.
screen-report-NEEDS_LABEL = Revision: give it a number or a letter.
screen-report-NEEDS_DESCRIPTION = Description: say what it is issued for, such as “For approval”.
screen-report-NEEDS_SELECTIONS = The project has no selections to issue.
screen-report-FROZEN = This revision is frozen. To change anything, go to the draft.
screen-report-NO_SUCH_REVISION = This project has no such revision. The draft is shown.
screen-report-SUMMARY = Summary of selections
screen-report-APPROVAL = Approval
screen-report-SHEETS = Sheets
screen-report-IN_VOLUMES = A large project prints in volumes. The first has the cover, the summary and the bill.
screen-report-NOT_ORDERED = not to be ordered
screen-report-NO_CHANGES = Nothing has changed.
screen-report-WHERE = Where
screen-report-WHAT = What
screen-report-BEFORE = Before
screen-report-AFTER = After
screen-report-ADDED = Selection added
screen-report-REMOVED = Selection removed
screen-report-OTHER_INPUTS = Other entries
screen-report-OWN_DATA = Its data in the range
screen-report-CHANGED = Changed
screen-report-OTHERS = Others
screen-report-TO_REVIEW = Today's answer is not the saved one, so its sheet is left out. Review the selection in the project.
screen-report-ANSWERED_OTHERWISE = This duty no longer gets the answer that was issued, so its sheet cannot be printed again. Review the selection and issue a new revision.

# $most: usize
screen-report-logo_help = PNG, JPEG, WebP or SVG, up to { $most } MB.

# $name: String
screen-report-logo_wrong_type = Logo: “{ $name }” is not a PNG, JPEG, WebP or SVG picture.

# $name: String, $size: f64, $most: usize
screen-report-logo_too_large = Logo: “{ $name }” has { $size } MB, and the limit is { $most } MB. Save a smaller copy.

# $name: String, $width: f64, $height: f64, $least: f64
screen-report-logo_too_small = Logo: “{ $name }” has { $width } × { $height } pixels, and would print blurred. Its longer side needs at least { $least }.

# $name: String
screen-report-logo_unreadable = Logo: “{ $name }” cannot be read as a picture. It may be damaged, or another kind of file.

# $label: String
screen-report-revision = Rev. { $label }

# $label: String
screen-report-issued = Revision { $label } is issued.

# $label: String
screen-report-label_taken = Revision: “{ $label }” has been issued already.

# $names: Vec<Arg>
screen-report-review_first = First review these in the project, since their answers have changed: { $names }.

# $label: String
screen-report-changes_since = Changes since revision { $label }

# $first: usize, $last: usize
screen-report-sheets_from_to = Sheets { $first } to { $last }

# $count: usize
screen-report-what_is_signed = The signatures cover the selections of this report, { $count } in all, with the conditions listed above. Their positions stand as follows.

## The charts and drawings of couplings and freewheels, and the drive train's screen

screen-drives-WITH_THE_RING = With the high-speed ring
screen-drives-MACHINED = Machined as an assembly
screen-drives-COUPLING_TO_SCALE = A section to scale; the element's shape is schematic.
screen-drives-COUPLING_AT_LARGEST_GAP = A section to scale, at the largest gap; the element's shape is schematic.
screen-drives-SET_TO_SCALE = Freewheel on the left, coupling on the right. To scale, except the coupling's width.
screen-drives-THE_TRAIN = From motor to pulley
screen-drives-MOTOR = Motor
screen-drives-GEARBOX = Gearbox
screen-drives-PULLEY = Pulley
screen-drives-FAST_SHAFT = Fast shaft
screen-drives-SLOW_SHAFT = Slow shaft
screen-drives-ONE_OR_THE_OTHER = The two backstops are alternatives. Torques are the motors', before service factors.
screen-drives-COUPLINGS = Couplings
screen-drives-FAST_OR_SLOW = Backstop: fast or slow?
screen-drives-TRADE_OFF = The gearbox divides the torque, so a fast backstop is small and light. The slow one is the safer.
screen-drives-NOT_OFFERED = Not offered here
screen-drives-NOT_PRINTED = Not printed
screen-drives-LOWEST_SPEED = Lowest speed
screen-drives-ANY = Any
screen-drives-OPEN_CALCULATOR = Open in its calculator

# $series: Text
screen-drives-limits = { $series }: torque and speed limits

# $part: Arg, $weight: Arg
screen-drives-weight_of_another = Not printed; { $part } weighs { $weight }

# $torque: Quantity, $speed: Quantity
screen-drives-limits_summary = Each numbered size covers the torques below its line and the speeds left of its corner. The duty is { $torque } at { $speed }.

# $part: &'static str, $torque: Quantity, $speed: Quantity
screen-drives-limits_of = { $part } is rated { $torque } up to { $speed }.

# $length: Arg
screen-drives-gap = Gap { $length }

# $count: usize, $what: Arg
screen-drives-times = { $count }{"\u00A0"}×{"\u00A0"}{ $what }

# $symbol: &'static str, $value: f64
screen-drives-named = { $symbol }{"\u00A0"}={"\u00A0"}{ $value }

# $count: usize
screen-drives-other_series = Other series: { $count }

## The page that builds the snippet for another site

screen-embed-EMBED = Embed in your site
screen-embed-CALCULATOR = Calculator
screen-embed-SERIES = Series you sell
screen-embed-SERIES_HELP = With none ticked, all are shown.
screen-embed-PART_HELP = For a product page: judges only this part.
screen-embed-PART_NOT_OFFERED = None of the chosen series has this part.
screen-embed-AS_THE_PAGE = Automatic
screen-embed-METRIC = Metric
screen-embed-US = US
screen-embed-THEME = Theme
screen-embed-LIGHT = Light
screen-embed-DARK = Dark
screen-embed-ACCENT = Accent colour
screen-embed-NOT_A_COLOUR = Type a colour such as #7a3410.
screen-embed-SITE = Address of Shaftwise
screen-embed-SITE_HELP = Change it if you host your own copy.
screen-embed-NOT_AN_ADDRESS = Type an address such as https://example.com/shaftwise/, or a path that starts with /.
screen-embed-FORM = Form of the code
screen-embed-SCRIPT = Script (recommended)
screen-embed-IFRAME = Iframe, for sites that allow no scripts
screen-embed-IFRAME_HELP = The second line fits the frame's height to its content, and tells it your page's language. If your site drops that line, choose a language here.
screen-embed-CODE = Paste this in your page
screen-embed-PREVIEW = Preview
screen-embed-KEEP_DUTY = Start from the duty below
screen-embed-DROP_DUTY = Start from the example
screen-embed-WHERE_REQUESTS_GO = Where should requests for a quote go?
screen-embed-NO_DESTINATION = Fill in at least one. With none, the visitor only gets a text to copy.
screen-embed-YOUR_EMAIL = Your e-mail
screen-embed-YOUR_WHATSAPP = Your WhatsApp
screen-embed-YOUR_FORM = Your site's form
screen-embed-FORM_HELP = It must be set up to fill its fields from the address: name, reply, part and message.
screen-embed-NOT_AN_EMAIL = Type one address, such as sales@example.com.
screen-embed-NOT_A_PHONE = Type the number with + and its country code, such as +55 11 90000-0000.
screen-embed-NOT_A_PAGE = Type a whole address, such as https://example.com/quote.
screen-embed-NO_BUTTON = Show no button for quotes
screen-embed-STEPS = Steps for WordPress and other page editors
screen-embed-STEP_COPY = Press Copy, above.
screen-embed-STEP_BLOCK = Edit your page, and add a “Custom HTML” block. Other editors call it “HTML”, “Embed” or “Code”.
screen-embed-STEP_PASTE = Paste the code into that block, and publish the page.
screen-embed-STEP_TRY = Open the published page, and send yourself a request.
screen-embed-STEP_FALLBACK = If the page stays blank, your editor removes scripts: choose the iframe under “Form of the code”, and paste that instead.
screen-embed-LISTENER = For programmers: take the request in your own code

# $ratio: f64
screen-embed-faint_on_light = Links in this colour are hard to read in the light theme: their contrast is { $ratio }:1, and { 4.5 }:1 is needed. Choose a darker colour, or the dark theme.

# $ratio: f64
screen-embed-faint_on_dark = Links in this colour are hard to read in the dark theme: their contrast is { $ratio }:1, and { 4.5 }:1 is needed. Choose the light theme, or a lighter colour.
screen-embed-LISTENER_HELP = The event fires when the button is pressed. With the script form, preventDefault() stops Shaftwise from asking the visitor anything.
screen-embed-RANGE_FILE = Address of your range file
screen-embed-RANGE_FILE_HELP = Optional. Shows your prices and your own series: export the file from My range, and put it on the web.
screen-embed-RANGE_FILE_NEEDED = Your own series reach your site only through this file. Export it from My range, put it on the web, and type its address.
screen-embed-RANGE_IN_FRAME = An iframe reads a range only from Shaftwise's own site. Put the file there, or choose the script.
screen-embed-PREVIEW_LACKS_RANGE = The preview cannot read a file on another site, so your prices and your own series show only in your page.

## The page that edits a range

screen-my_range-MY_RANGE = My range
screen-my_range-INTRODUCTION = What your company sells or owns. It shows in the calculators, the lists and your quotations, and stays in this browser until you export it.
screen-my_range-FROM_THE_SITE = This range comes from the site. A change makes a copy of your own, in this browser only.
screen-my_range-SAVED = Saved in this browser.
screen-my_range-NOT_SAVED = Not saved.
screen-my_range-NOT_SAVED_YET = Not saved yet. Click in the box, then leave it.
screen-my_range-REMOVED = Your range was removed from this browser.
screen-my_range-UNDONE = The change was undone.
screen-my_range-CANCEL = Cancel
screen-my_range-EDIT = Edit
screen-my_range-REMOVE = Remove
screen-my_range-COMPANY = Your company
screen-my_range-COMPANY_HELP = Heads your quotations. Requests from your site go to this e-mail and this WhatsApp.
screen-my_range-COMPANY_NAME = Company name
screen-my_range-TAX_ID = Tax number
screen-my_range-SITE = Website
screen-my_range-SOLD = Series you sell
screen-my_range-SOLD_HELP = Only the ticked ones are offered, in the order that you tick them.
screen-my_range-ALL_SOLD = None ticked, so all are offered
screen-my_range-OWN_SERIES = Your own series
screen-my_range-OWN_SERIES_HELP = Parts that are not in the built-in catalogues, from their maker's table. They are always marked as your data.
screen-my_range-ADD_BACKSTOPS = Add backstops
screen-my_range-ADD_COUPLINGS = Add couplings
screen-my_range-ADD_RINGS = Add slewing rings
screen-my_range-VENDOR = Maker
screen-my_range-SERIES_NAME = Name of the series
screen-my_range-NAME_NEEDED = Type one.
screen-my_range-SOURCE = Source
screen-my_range-SOURCE_HELP = The catalogue and its edition. Sheets cite it.
screen-my_range-METHOD = The maker selects by
screen-my_range-BY_FACTOR = A service factor
screen-my_range-BY_STALL = The motor's stall torque
screen-my_range-FACTOR = Service factor
screen-my_range-FACTOR_HELP = Leave it blank if it depends on the duty.
screen-my_range-FACTORS = Factors by stall torque
screen-my_range-FACTORS_HELP = One line for each row of the maker's table: the stall torque in percent, a space, and its factor. For example: 200 { 1.3 }
screen-my_range-OWN_BEARINGS = Has its own bearings
screen-my_range-TORQUE_ARM = Has a torque arm
screen-my_range-THROUGH_SHAFT = Fits a through shaft
screen-my_range-NOT_STATED = Not known
screen-my_range-RATINGS = Table of ratings
screen-my_range-IMPORT_RATINGS = Import the table
screen-my_range-SAVE_SERIES = Save the series
screen-my_range-GET_TEMPLATE = Download a template
screen-my_range-GET_TO_EDIT = Download to edit
screen-my_range-PRICES = Price list
screen-my_range-PRICES_HELP = From Excel or CSV: a row for each part, with its stock code, price, lead time or link. You see what was read before it is saved.
screen-my_range-IMPORT_PRICES = Import a price list
screen-my_range-SAVE_PRICES = Save the prices
screen-my_range-REMOVE_PRICES = Remove all prices
screen-my_range-KEEP_OTHERS = Keep the prices of parts that are not in this file
screen-my_range-PART = Part
screen-my_range-SERIES = Series
screen-my_range-CODE = Stock code
screen-my_range-PRICE = Price
screen-my_range-CURRENCY = Currency
screen-my_range-LEAD_DAYS = Lead time (days)
screen-my_range-LINK = Product link
screen-my_range-USUAL_CURRENCY = Currency, where none is stated
screen-my_range-USUAL_CURRENCY_HELP = Such as USD or EUR.
screen-my_range-CURRENCY_NEEDED = Some prices name no currency. Type it above.
screen-my_range-SHEET = Sheet
screen-my_range-NO_COLUMN = No column
screen-my_range-UNIT = Choose the unit
screen-my_range-CHOOSE = Choose
screen-my_range-DECIMAL_MARK = Decimal mark
screen-my_range-COMMA_IS_DECIMAL = Comma
screen-my_range-POINT_IS_DECIMAL = Point
screen-my_range-MARK_NEEDED = Some numbers can be read in two ways, a thousand times apart. Choose the file's decimal mark above.
screen-my_range-COLUMN_NEEDED = Choose its column above.
screen-my_range-UNIT_NEEDED = Choose its unit above.
screen-my_range-CELL_LEFT_OUT = The part is saved without it.
screen-my_range-NO_NAME = It names no part, and is left out.
screen-my_range-TO_CORRECT = Correct this before saving
screen-my_range-FILE = The range as a file
screen-my_range-FILE_HELP = One file holds it all: keep it as a backup, send it to a colleague, or put it on your site.
screen-my_range-EXPORT = Export range.json
screen-my_range-IMPORT = Import a range
screen-my_range-REMOVE_RANGE = Remove from this browser
screen-my_range-FILE_REFUSED = This file cannot be used. Your range is unchanged.
screen-my_range-USE_FILE = Use this range
screen-my_range-REPLACE_RANGE = Replace my range with it
screen-my_range-SERVING = How to show it on your site
screen-my_range-SERVE_EXPORT = Export the file. Once it is on the web, anyone can read all its prices.
screen-my_range-SERVE_SITE = If you host your own copy of Shaftwise, put range.json beside its index.html. Every visitor then gets your range.
screen-my_range-SERVE_ELEMENT = For a calculator in a page of yours, upload the file to your site, and type its address here:
screen-my_range-SERVE_UPDATE = After a change, export the file again and replace the old one.

# $count: usize
screen-my_range-some_sold = Series ticked: { $count }

# $kind: Text, $count: usize
screen-my_range-sizes = { $kind } · sizes: { $count }

# $required: Vec<Text>
screen-my_range-table_help = In Excel or CSV, a row for each size, from the smallest. Each needs its name and: { $required }.

# $line: String
screen-my_range-not_a_factor_row = “{ $line }” is not a stall torque and a factor.

# $file: String
screen-my_range-columns_of = The columns of { $file }

# $rating: Text
screen-my_range-unit_of = Unit: { $rating }

# $headings: Vec<String>
screen-my_range-columns_unused = These columns are not used, so no limit in them is checked: { $headings }.

# $text: String
screen-my_range-row_without_ratings = “{ $text }” has no ratings, and is left out.

# $count: usize
screen-my_range-to_check = To check before saving: { $count }

# $row: String, $finding: Arg
screen-my_range-in_row = Row { $row } · { $finding }

# $name: String
screen-my_range-no_such_part = “{ $name }” matches no part, and is left out.

# $name: String, $series: Vec<&'static str>
screen-my_range-in_several_series = “{ $name }” is left out, since several series have it. Name one in a column for the series: { $series }.

# $name: String, $row: String
screen-my_range-priced_twice = “{ $name }” is already in row { $row }, which is the one that counts.

# $own: String, $stated: String
screen-my_range-two_currencies = It is in { $own }, but its row says { $stated }.

# $typed: String
screen-my_range-not_a_lead_time = “{ $typed }” is not a number of days or weeks.

# $count: usize
screen-my_range-offers_found = Parts to be saved: { $count }

# $count: usize
screen-my_range-offers_held = Parts in the price list: { $count }

# $company: String, $series: usize, $offers: usize
screen-my_range-file_holds = Company: { $company }. Own series: { $series }. Parts in the price list: { $offers }.


## A project's quotation for a customer

screen-quotation-QUOTATION = Quotation
screen-quotation-DOWNLOAD = Download XLSX
screen-quotation-NO_COMPANY = Your company's details and prices come from:
screen-quotation-CORRECT_THE_TERMS = Correct the marked field to see the quotation.
screen-quotation-CUSTOMER = Customer
screen-quotation-REFERENCE = Number
screen-quotation-DATE_HELP = Today, if blank.
screen-quotation-VALID_DAYS = Valid for (days)
screen-quotation-VALID_UNTIL = Valid until
screen-quotation-DISCOUNT = Discount (%)
screen-quotation-REMARKS = Commercial terms
screen-quotation-REMARKS_HELP = Payment, freight and taxes. No tax is added to the prices.
screen-quotation-OWN_PRICES = Prices for this quotation only
screen-quotation-OWN_PRICES_HELP = For one piece. A blank takes the price list's.

# $one: String, $other: String
screen-quotation-two_readings = This may mean { $one } or { $other }. Type it with no thousands mark, and at most two decimals.
screen-quotation-ITEM = Item
screen-quotation-DESCRIPTION = Description
screen-quotation-LEAD_TIME = Lead time
screen-quotation-FROM_STOCK = From stock
screen-quotation-ONE_DAY = 1 day
screen-quotation-UNIT_PRICE = Unit price
screen-quotation-AMOUNT = Amount
screen-quotation-SUBTOTAL = Subtotal
screen-quotation-TOTAL = Total
screen-quotation-ON_REQUEST = On request
screen-quotation-ALTERNATIVE = Alternative: choose one
screen-quotation-NO_PART = Not quoted: does not fit
screen-quotation-INCOMPLETE = Not quoted: the duty is incomplete
screen-quotation-CHANGED = Not quoted: to be reviewed
screen-quotation-TO_BE_CONFIRMED = The maker must confirm this part for the duty before it is ordered.

# $days: f64
screen-quotation-days = { $days } days

# $percent: f64
screen-quotation-discount = Discount of { $percent } %

# $items: Vec<String>
screen-quotation-not_in_totals = Items that the totals leave out: { $items }.

# $item: usize, $part: Arg
screen-quotation-conditions_of = Item { $item } · { $part }


## A visitor's request for a quote, in the element

screen-enquiry-NAME = Your name
screen-enquiry-REPLY = Your e-mail or phone
screen-enquiry-NAME_NEEDED = Type your name.
screen-enquiry-REPLY_NEEDED = Type an e-mail address or a phone number for the reply.
screen-enquiry-BY_EMAIL = Send by e-mail
screen-enquiry-BY_WHATSAPP = Send by WhatsApp
screen-enquiry-BY_FORM = Continue to the form
screen-enquiry-YOU_SEND_IT = The message opens with the part and your duty filled in, for you to check and send.
screen-enquiry-COPY_IT = Copy the request, and send it to us in the way that you prefer.
screen-enquiry-CLOSE = Close

# $address: String
screen-enquiry-if_nothing_opened = If nothing opened, copy the text and send it to { $address }.
screen-enquiry-STOCK_CODE = Stock code

## The controls of a form

screen-form-NOT_STATED = Not stated
screen-form-USUAL_VALUES = Usual values…
screen-form-HAS_PROBLEM = Check
screen-form-REMOVE = Remove
screen-form-SEARCH_THE_LIST = Search the list…
screen-form-NO_MATCH = Nothing in the list matches.
screen-form-NO_JIB_CRANE = Kaydon's table has no jib crane. These rows are the nearest, and the choice is yours.

# $count: usize
screen-form-filled_in = { $count } set

# $field: Text
screen-form-unit_of = Unit: { $field }

# $value: String
screen-form-read_as = Read as { $value }.

# $value: String
screen-form-did_you_mean = Did you mean { $value }?

# $field: Text
screen-form-search_in = Search: { $field }

# $count: usize
screen-form-more_matches = { $count } more; keep typing.

# $noun: Text, $number: usize
screen-form-numbered = { $noun } { $number }

# $noun: Text
screen-form-add_row = + { $noun }

# $row: Message
screen-form-row_removed = Removed: { $row }.

# $row: Message
screen-form-remove_row = Remove: { $row }

## The start page

screen-start-HEADLINE = Size backstops, freewheels, couplings and slewing rings
screen-start-PROMISE = State the duty once and see the Marland, Vulkan, Rexnord or Kaydon part that fits, by its vendor's own method. It works offline, and what you type stays on this device.
screen-start-HOW_IT_WORKS = Methods and sources
screen-start-FROM_A_MACHINE = Size from a machine
screen-start-FROM_A_MOTOR = Size from a motor or a load
screen-start-FROM_A_LIST = Size from a list
screen-start-IN_SERVICE = Check or replace an installed part
screen-start-PART_NUMBER = Part number on the nameplate
screen-start-CONVEYOR = Give the profile, the throughput and the belt. Get the motor, the ratio, the run-back torque and the whole drive, for a belt or a bucket elevator.
screen-start-DRIVE_TRAIN = Give the motor and the gearbox. Get both couplings and the backstop, on the fast shaft or the slow one, for a single drive or a tandem.
screen-start-BACKSTOP = Keeps a conveyor or an elevator from running back.
screen-start-FREEWHEEL = Drives one way and overruns the other, or indexes.
screen-start-COUPLING = Joins two shafts, and takes up shock and misalignment.
screen-start-SLEWING = Carries the thrust and moment of a crane or a turntable.
screen-start-LIST = A whole plant from a spreadsheet, one machine to a row.

## Help

screen-help-HELP = Help
screen-help-INTRODUCTION = Shaftwise judges every size in a catalogue by its vendor's own method, and offers the first that passes. The methods differ, so two vendors may require different torques for one duty.
screen-help-READING_AN_ANSWER = How to read an answer
screen-help-PASSES = The part meets every check that your duty allows. The selection is still preliminary: confirm it with the vendor.
screen-help-CONSULT = The catalogue cannot settle the case, and the answer says why. Ask the vendor before you order.
screen-help-FAILS = The duty is past one of the part's limits.
screen-help-NOT_CHECKED = A figure that the check needs is missing. It never counts as passed.
screen-help-SOURCES = Sources
screen-help-IN_ENGLISH = The manual's chapters are in English.
screen-help-CONTENTS = Chapters
screen-help-METHODS = Methods
screen-help-USING = Using Shaftwise
screen-help-ABOUT = Caveats and licences
screen-help-SHAFT_AND_KEY = Shaft and key
screen-help-MOTORS = Motors
screen-help-WHAT_IS_CHECKED = What is checked
screen-help-NUMBERS_AND_LINKS = Numbers and links
screen-help-CHARTS = Charts and drawings
screen-help-DOCUMENTS = Sheets and requests
screen-help-LIMITS = Limits
screen-help-LICENCES = Licences
screen-help-THIRD_PARTY = Licences of the libraries in Shaftwise
screen-help-ERRATA_INTRODUCTION = The misprints and doubts found in each table, and what Shaftwise uses instead. No vendor has confirmed them.
screen-help-WHOLE_TABLE = Whole table
screen-help-SEE_THE_TABLE = See the table

# $id: String
screen-help-no_such_chapter = Help has no chapter “{ $id }”.

## The header, the footer and the notices of the whole app

screen-frame-SKIP = Skip to the content
screen-frame-NAVIGATION = Main
screen-frame-LANGUAGE = Language
screen-frame-UNITS = Units
screen-frame-METRIC_UNITS = Metric units
screen-frame-US_UNITS = US units
screen-frame-DISCLAIMER = A preliminary selection, to be confirmed with the vendor. No vendor is affiliated with Shaftwise.
screen-frame-UPDATE_READY = A new version is ready. What you typed will be kept.
screen-frame-UPDATE = Update
screen-frame-UPDATE_REFUSED = A new version is out, and may correct a selection, but it could not be saved on this device. You can use it online; Shaftwise will then need a connection.
screen-frame-USE_ONLINE = Use it online
screen-frame-UPDATES_WITHHELD = The site refuses to say whether a new version is out, so you may be missing a correction. Sign in to it again, or ask whoever runs it.
screen-frame-ONLINE_ONLY = Shaftwise could not be saved on this device, so it will not open without a connection.
screen-frame-UNDERSTOOD = OK
screen-frame-LOADING = Loading…
screen-frame-NOT_DOWNLOADED = This part of Shaftwise could not be downloaded. Check your connection; what you typed is kept.
screen-frame-TRY_AGAIN = Try again
screen-frame-NO_SUCH_PAGE = No such page
screen-frame-MANGLED_DUTY = The “duty” attribute is not a JSON object, so the form starts empty.

# $name: &'static str
screen-frame-language_not_downloaded = { $name } could not be downloaded. Check your connection; what you typed is kept.

# $route: String
screen-frame-unknown_page = The link names “{ $route }”, which is not a page. Choose a calculator above.

## The list page before a list is open. The worker words the rest

screen-lists-TITLE = Lists
screen-lists-HOW_IT_IS_READ = How a list is read
screen-lists-HEADING = Size a whole equipment list
screen-lists-INTRODUCTION = One machine to a row. With an “Installed part” column, it also flags what is undersized. The file never leaves this device.
screen-lists-DROP = Drop a file here: XLSX, XLS, ODS or CSV
screen-lists-CHOOSE_FILE = Choose a file
screen-lists-TRY_EXAMPLE = Try an example
screen-lists-EXAMPLE = Example
screen-lists-PASTE = Or paste rows from a spreadsheet, with their headings
screen-lists-READ_ROWS = Read the rows
screen-lists-PASTED = Pasted rows
screen-lists-TEMPLATE = Template
screen-lists-WORKING = Working…
screen-lists-CANCEL = Cancel
screen-lists-ANOTHER = Another list
screen-lists-EXPORT = Export XLSX
screen-lists-BROKEN = The list could not be processed. Check the connection and reload the page, or try a smaller file.
screen-lists-OUTDATED = Shaftwise has been updated since this page was opened. Reload the page to read lists.
screen-lists-ON_THIS_DEVICE = Lists on this device
screen-lists-REMOVE = Remove
screen-lists-REUSE = Use the same answers
screen-lists-KEPT = This list and your answers are kept on this device.
screen-lists-NOT_KEPT = This device could not keep the list, so reloading the page will close it. Export it to keep your work.

# $count: usize
screen-lists-answers = Answers: { $count }

# $name: Arg
screen-lists-remove_named = Remove “{ $name }” from this device

# $name: Arg
screen-lists-same_headings = “{ $name }” had the same headings. Its columns, units, names and assumed values can be used for this list too.

# $name: Arg
screen-lists-no_longer_kept = “{ $name }” is no longer on this device. Bring it in again, and its answers will be offered.

## Undoing, backups, and what another tab did

screen-projects-OPEN_SAVED = Open the saved selection
screen-projects-CHANGED_ELSEWHERE = The saved selection was changed in another tab, and this page does not show that change.
screen-projects-NOT_THE_SAVED_DUTY = This duty is not the saved one, which may be newer.
screen-projects-CLOSES_UNASKED = A phone may close the tab without asking.
screen-projects-NO_BACKUP = No backup yet.
screen-projects-KEPT = This one has agreed to keep them until its data is cleared.
screen-projects-NOT_KEPT = This one was asked to keep them, and has not agreed.

# $date: Arg
screen-projects-last_backup = Last backup: { $date }.

# $count: usize
screen-projects-never_exported = Projects never exported: { $count }.

# $name: Arg
screen-projects-updated = Updated: { $name }.

# $names: Vec<Arg>
screen-projects-before_that = Before that: { $names }.

# $count: usize
screen-projects-others = { $count } more

# $picks: Vec<Arg>
screen-projects-update_saves = An update saves { $picks }, of another series.

# $paths: Vec<Arg>
screen-projects-bad_values = These values were missing or wrong, and were left out or reset, so check them: { $paths }.

## Projects, and saving to them

screen-projects-PROJECTS = Projects
screen-projects-PROJECT = Project
screen-projects-NEW_PROJECT = New project
screen-projects-NAME = Project name
screen-projects-UNNAMED = Unnamed project
screen-projects-TAG = Tag
screen-projects-SAVE_TO_PROJECT = Save to project
screen-projects-SAVE = Save
screen-projects-CANCEL = Cancel
screen-projects-REPLACE = Replace the saved selection
screen-projects-OPEN = Open
screen-projects-DUPLICATE = Duplicate
screen-projects-DELETE = Delete
screen-projects-UNDO = Undo
screen-projects-DISMISS = Dismiss
screen-projects-UPDATE = Update the saved selection
screen-projects-IMPORT = Import
screen-projects-EXPORT = Export
screen-projects-EXPORT_ALL = Export all
screen-projects-SHOW_MORE = Show more
screen-projects-BILL = Bill of materials
screen-projects-PRINT = Print
screen-projects-DOWNLOAD_CSV = Download CSV
screen-projects-NO_PART = No part
screen-projects-BACKSTOP_TO_ORDER = Backstop to order
screen-projects-BOTH_BACKSTOPS = List both
screen-projects-EMPTY = Nothing here yet. Choose “Save to project” on an answer in any calculator.
screen-projects-BACK_UP = Projects save themselves in this browser only, and a browser can erase its storage. An exported file is your backup.
screen-projects-NO_SUCH_PROJECT = That project is not in this browser. If you have its file, import it.
screen-projects-NOTHING_TO_SAVE = There is no valid duty to save.
screen-projects-DUTY_EDITED = You have changed the duty since it was saved.
screen-projects-UNANSWERED = This version cannot confirm the saved answer. Open the selection and check it.
screen-projects-ALTERNATIVES = A drive train's fast and slow backstops are alternatives. Choose one in the project before ordering.
screen-projects-BLOCKED = This browser blocks storage.
screen-projects-FULL = This browser's storage is full.
screen-projects-ONLY_IN_THIS_TAB = Changes last only while this tab is open: export to keep them.
screen-projects-NOT_JSON = It is cut short, or is not JSON.
screen-projects-FOREIGN = It does not hold Shaftwise projects.
screen-projects-STORED_UNREADABLE = What this browser has stored cannot be read, and was left untouched.
screen-projects-DOWNLOAD_STORED = Download the stored data
screen-projects-SET_ASIDE = Set it aside and save again

# $name: String
screen-projects-copy_of = { $name } (copy)

# $name: String
screen-projects-imported_copy = { $name } (imported)

# $count: usize
screen-projects-selections = Selections: { $count }

# $count: usize
screen-projects-to_review = To review: { $count }

# $name: Arg
screen-projects-deleted = Deleted: { $name }.

# $count: usize
screen-projects-added = Selections added: { $count }.
screen-projects-KEEP_BOTH = Keep both versions

# $added: usize, $changed: usize, $same: usize
screen-projects-will_save = To add: { $added }. To change: { $changed }. Already saved: { $same }.

# $added: usize, $changed: usize, $same: usize
screen-projects-merged = Selections added: { $added }. Changed: { $changed }. Already saved: { $same }.

# $tag: String, $before: String, $after: String
screen-projects-other_order = { $tag }: from { $before } to { $after }

# $tag: String, $part: String
screen-projects-other_duty = { $tag }: still { $part }, with the list’s duty in place of the saved one

# $added: usize, $known: usize
screen-projects-imported = Projects imported: { $added }. Already here: { $known }.

# $file: String
screen-projects-not_imported = “{ $file }” was not imported, and your projects are unchanged.

# $megabytes: usize
screen-projects-too_large = It is over { $megabytes } MB.

# $version: usize
screen-projects-newer = It is from a newer Shaftwise (format { $version }). Reload this page and accept the update.

# $path: String
screen-projects-damaged = It is damaged at “{ $path }”.

# $max: usize
screen-projects-bad_quantity = Quantity: type a whole number from 1 to { $max }.

# $max: usize
screen-projects-too_many = A project holds up to { $max } selections.

# $part: Arg, $status: Text
screen-projects-pick = { $part } ({ $status })

# $quantity: usize, $part: Arg, $status: Text
screen-projects-picks = { $quantity } × { $part } ({ $status })

# $saved: Vec<Arg>, $today: Vec<Arg>
screen-projects-differs = Today's answer differs. Saved: { $saved }. Today: { $today }.

# $picks: Vec<Arg>
screen-projects-saved_as = Saved: { $picks }

## What a range adds to the answers, and the card of another make

screen-range-OWN_DATA = Own data
screen-range-OWN_DATA_MEANING = From the range's own table, and not from a built-in catalogue
screen-range-OTHER_MAKES = Other makes
screen-range-RANGE_FILE = A range and its file
screen-range-PRODUCT_PAGE = Product page
screen-range-LOWEST_PRICE = Lowest price
screen-range-BUILT_IN_ANSWER = The built-in series still answer.
screen-range-LAST_GOOD_SERVES = The last good range is still in use, so its prices may be out of date.
screen-range-MAY_BE_OWN = If it belongs to a company's own range, load that range and open this link again.
screen-range-REPLACEMENT = Its replacement among ours:
screen-range-NO_REPLACEMENT = No size of ours is selected for this duty as it is stated.
screen-range-from_stock = In stock
screen-range-next_day = Lead time 1 day
screen-range-unreachable = Its file could not be downloaded.
screen-range-not_stored = This browser refused to store the range. Its storage may be full or blocked.
screen-range-own_refused = The range kept in this browser cannot be used.
screen-range-site_refused = This site's range (range.json) cannot be used.
screen-range-named_refused = This page's range cannot be used.

# $days: f64
screen-range-lead_time = Lead time { $days } days

# $code: String
screen-range-stock_code = Code { $code }

# $count: usize
screen-range-more_problems = Further problems: { $count }.

# $series: String
screen-range-needs_range = This needs the series “{ $series }”, from a range that is not loaded here. Nothing is lost: it answers again once that range is loaded.
## A ring's inspection record

slewing-tools-TILT_WHEN_NEW_UNKNOWN = The wear is unknown without the tilt when new.
slewing-tools-KEEP_IN_RECORD = Keep these readings in the inspection record
slewing-tools-SAVE_TO_KEEP = To keep dated readings, save the ring to a project and open its inspections there.
screen-inspections-INSPECTIONS = Inspections
screen-inspections-RECORD = Inspection record
screen-inspections-CALCULATOR = Open the selection
screen-inspections-RING = Installed ring
screen-inspections-RING_NEEDED = The limit depends on which ring is installed.
screen-inspections-NEW = New inspection
screen-inspections-CORRECT_ONE = Correct an inspection
screen-inspections-CORRECT = Correct
screen-inspections-SAVE = Save the inspection
screen-inspections-TILT_0 = Tilt at 0°
screen-inspections-TILT_90 = Tilt at 90°
screen-inspections-TILT_180 = Tilt at 180°
screen-inspections-TILT_270 = Tilt at 270°
screen-inspections-HOURS = Hour meter
screen-inspections-HOURS_HELP = Optional. Two readings date the next inspection.
screen-inspections-WHEN_NEW = The ring was new
screen-inspections-WHEN_NEW_HELP = Wear is counted from here. Earlier readings are then those of a replaced ring.
screen-inspections-NOTE = Note
screen-inspections-BAD_DATE = Date: give the day of the inspection, today or earlier.
screen-inspections-UNDATED = The wear check has readings that are not in this record. Give them a date to keep them.
screen-inspections-TAKE_FIRST = Take those when new
screen-inspections-TAKE_LATEST = Take the latest
screen-inspections-FIRST_IS_NEW = The ring was new at the first inspection
screen-inspections-READINGS = Tilt at each position
screen-inspections-INCREASE = Largest increase
screen-inspections-OF_LIMIT = Of the limit
screen-inspections-NEW_RING = New ring
screen-inspections-REPLACED_RING = Since replaced
screen-inspections-CHART = Wear against its limits
screen-inspections-MONTHS = Months since the first inspection
screen-inspections-MEASURED = Measured
screen-inspections-EXTRAPOLATION = Extrapolation
screen-inspections-NO_ESTIMATE = An estimate of when the limits are reached needs sound readings from three different days, the first of the new ring.
screen-inspections-REACHED = Already reached
screen-inspections-OVERDUE = Overdue
screen-inspections-ADD_TO_CALENDAR = Add to a calendar

# $date: Arg
screen-inspections-recorded = The inspection of { $date } is in the record.

# $date: Arg
screen-inspections-inspection_of = Inspection of { $date }

# $date: Arg
screen-inspections-rests_on_earlier = The inspection of { $date } found more wear than the latest, and it counts. If it was a slip, correct it.

# $date: Arg
screen-inspections-counted_from = No inspection is of the new ring. The increase is counted from { $date }, so the real wear may be greater.

# $advice: Text
screen-inspections-of_installed_ring = Wear of the installed ring: { $advice }

# $date: Arg
screen-inspections-was_due = An inspection was due on { $date }.

# $date: Arg
screen-inspections-next_on = Next inspection: { $date }

screen-inspections-due_again = The latest readings are to be taken again.

# $months: f64, $hours: Quantity
screen-inspections-due_by_months = { $months } months after the last. Measure sooner if the machine runs { $hours } before then.

# $hours: Quantity, $daily: Quantity
screen-inspections-due_by_meter = After { $hours } of running, at the { $daily } a day that the hour meter shows.

# $hours: Quantity
screen-inspections-due_without_meter = After { $hours } of running. Without two readings of the hour meter, the machine is taken to run day and night.

# $hours: Quantity
screen-inspections-due_by_trend = The extrapolated wear reaches its next limit then. Measure sooner if the machine runs { $hours } before that.

# $machine: Arg, $project: Arg
screen-inspections-appointment = Measure the slewing ring's tilt: { $machine }, { $project }

# $share: Quantity
screen-inspections-share_of_limit = { $share } of the limit

# $date: Arg
screen-inspections-about = About { $date }

# $years: usize
screen-inspections-not_within = Not within { $years } years

# $rate: Quantity
screen-inspections-only_an_extrapolation = A straight line at { $rate } a year. Wear often speeds up, so these dates clear nothing and replace no inspection.

# $increase: Quantity
screen-inspections-watch_line = 75 %, inspect more often: { $increase }

# $increase: Quantity
screen-inspections-limit_line = 100 %, replace: { $increase }

# $count: usize, $first: Arg, $last: Arg
screen-inspections-chart_summary = { $count } inspections, from { $first } to { $last }. The table has their values.

## The cards and their reasoning

screen-results-WORKED_IN_METRIC = The formulas take metric values.
screen-results-SORT = Sort
screen-results-BEST_SUITED = Best suited
screen-results-SMALLEST = Smallest
screen-results-LIGHTEST = Lightest
screen-results-MOST_MARGIN = Most margin
screen-results-CATALOGUE_ORDER = By vendor
screen-results-OUTER_DIAMETER = Outer Ø
screen-results-WEIGHT = Weight
screen-results-SAME_SIZE = Same size in other designs:
screen-results-HAS_WARNING = Has a warning
screen-results-CALCULATION = Calculation
screen-results-CHECKS = Checks
screen-results-ALL_SIZES = All sizes
screen-results-DIMENSIONS = Dimensions
screen-results-DETAILS = Ordering and care
screen-results-CAUTIONS = Cautions
screen-results-CAUTIONS_AND_ERRATA = Cautions and errata
screen-results-ERRATUM = erratum
screen-results-REQUEST_A_QUOTE = Request a quote
screen-results-CHECK = Check
screen-results-DEMAND = Duty
screen-results-LIMIT = Limit
screen-results-MARGIN = Margin
screen-results-VERDICT = Verdict
screen-results-PART = Part
screen-results-WHY = Why
screen-results-NO_ANSWER_YET = No answer until this is corrected
screen-results-DISMISS_STRAYS = Ignore what the link got wrong
screen-results-SEE_ALL_SERIES = See all series
screen-results-ALTERNATIVES = Alternatives
screen-results-USE_THIS_ONE = Use this one
screen-results-YOUR_CHOICE = Your choice
screen-results-FORGET_CHOICE = Undo
screen-results-NOT_CHECKED = Not checked:
screen-results-FIGURES = Charts and drawing

# $count: usize, $total: usize
screen-results-series_that_fit = A fit in { $count } of { $total } series

# $fits: Message, $count: usize
screen-results-and_provisional = { $fits } · { $count } more for the vendor to confirm

# $count: usize, $total: usize
screen-results-only_provisional = No firm answer · { $count } of { $total } series to consult

# $vendor: &'static str, $name: Arg
screen-results-choice_fails = Your choice does not fit this duty: { $vendor } { $name }.

# $vendor: &'static str, $part: &'static str
screen-results-figures_of = { $vendor } { $part } in this duty

# $count: usize
screen-results-in_designs = { $count } designs

# $check: Text, $demand: Quantity, $limit: Quantity
screen-results-usage = { $check }: { $demand } of { $limit }

# $limit: Quantity
screen-results-up_to = ≤{"\u00A0"}{ $limit }

# $limit: Quantity
screen-results-at_least = ≥{"\u00A0"}{ $limit }
screen-results-one_series = 1 series

# $count: usize
screen-results-several_series = { $count } series

# $series: Message, $checks: Vec<Text>
screen-results-stopped_by = { $series }, stopped by: { $checks }

# $series: Message, $fields: Vec<Text>
screen-results-waiting_for = { $series }, waiting for: { $fields }

# $part: String
screen-results-does_it_fit = Does { $part } fit this duty?

# $part: String
screen-results-unknown_part = “{ $part }” is not a part of this calculator.

# $part: &'static str, $verdict: Text
screen-results-pick_of_series = The pick of this series is { $part } ({ $verdict }).

## The example, the other machines of a tab, and a drive train's answer in one line

screen-draft-USE_EXAMPLE = Use this example
screen-draft-EXAMPLE_ENDS = These answers are for the values in grey. Once you type, only your own count.
screen-draft-IS_AN_EXAMPLE = This is a worked example, not a machine of yours.
screen-draft-TYPED_EARLIER = Back to what you typed:
screen-draft-REMOVE_ANSWERS = Remove these

# $answer: Arg
screen-draft-of_the_example = Example: { $answer }

# $field: Text, $typed: String
screen-draft-quoted = { $field } “{ $typed }”

# $answers: Arg
screen-draft-kept_from_request = Also stated, for the vendor's questionnaire: { $answers }.

# $position: Arg, $verdict: Text
screen-draft-position_is = { $position }: { $verdict }

# $verdict: Text, $count: usize, $total: usize
screen-draft-positions_are = { $verdict }: { $count } of { $total } positions

## The words of exported lists and templates

lists-export-LIST = List
lists-export-SUMMARY = Summary
lists-export-GUIDE = Guide
lists-export-NOTES = Notes
lists-export-NOT_CHECKED = Not checked
lists-export-SEATS_SERIES = Series of the shaft and key figures
lists-export-INSTALLED_LOAD = Installed part, % of its limit
lists-export-ASSUMED = assumed
lists-export-UNUSED = unused
lists-export-HIDDEN = hidden
lists-export-SERIES = Series
lists-export-SIZE = Size
lists-export-ALTERNATIVES = The series are alternatives: each counts the parts for the rows that it could serve.
lists-export-PRELIMINARY = A preliminary selection, to be confirmed with the vendor.
lists-export-EXAMPLE_TAG = EXAMPLE-1
lists-export-COLUMN = Column
lists-export-MEANING = Meaning
lists-export-OPTIONS = Options
lists-export-TAG_HELP = Your name for the machine.
lists-export-QUANTITY_HELP = How many such parts; one if blank.
lists-export-RATIO_HELP = Only if the speed listed is the motor's and the part is after the gearbox: the speed is divided by this.
lists-export-INSTALLED_HELP = The part now on the machine, to be checked against the duty.

# code: status-of
# $kind: Text
lists-export-status_of = Status ({ $kind })

# code: provisional
# $part: &'static str
lists-export-provisional = { $part } (consult)

# code: key-of
# $shaft: Text
lists-export-key_of = { $shaft }, key

# code: least-yield-of
# $shaft: Text, $unit: &'static str
lists-export-least_yield_of = { $shaft }, least yield strength ({ $unit })

# code: least-key-yield-of
# $shaft: Text, $unit: &'static str
lists-export-least_key_yield_of = { $shaft }, least yield strength at the key ({ $unit })

# code: export-failed
lists-export-export_failed = The file could not be written. Try CSV.

## Why a file cannot be read

lists-file-A_PDF = a PDF
lists-file-A_PICTURE = a picture
lists-file-A_WEB_PAGE = a web page or XML with no table
lists-file-A_BINARY_WORKBOOK = a binary workbook (XLSB)
lists-file-ANOTHER_DOCUMENT = a zip or a document with no sheet
lists-file-BINARY_DATA = binary data
lists-file-BYTES = the bytes of a file, such as a Uint8Array

# code: empty-file
lists-file-empty_file = The file is empty.

# code: wrong-file-type
# $found: Text
lists-file-wrong_file_type = This is { $found }. Save the list as XLSX, XLS, ODS or CSV.

# code: damaged-file
lists-file-damaged_file = The file is damaged or is not a workbook. Open it in a spreadsheet program and save it again as XLSX or CSV.

# code: encrypted-file
lists-file-encrypted_file = The workbook is protected by a password. Save a copy without it.

# code: file-too-large
# $limit: usize
lists-file-file_too_large = The file is larger than { $limit } MB. Split it, or save only the list.

# code: unpacks-too-large
# $limit: usize
lists-file-unpacks_too_large = The workbook unpacks to more than { $limit } MB. Save only the list, as CSV.

# code: list-too-long
# $limit: usize
lists-file-list_too_long = The list has more than { $limit } rows. Split it.

# code: too-many-columns
# $cell: String, $limit: usize
lists-file-too_many_columns = Cell { $cell } lies beyond the first { $limit } columns. Delete the columns that the list does not need.

# code: too-many-cells
# $limit: usize
lists-file-too_many_cells = The file spans more than { $limit } cells. Save only the list.

# code: no-headings
lists-file-no_headings = No heading was recognised. Name the columns as the template does, such as “Motor power (kW)” and “Shaft speed (rpm)”.

# code: too-much-text
# $limit: usize
lists-file-too_much_text = The file holds more than { $limit } MB of text or formatting, counting a merged cell once for each of its rows. Save only the list.

# code: row-too-long
# $row: usize, $limit: usize
lists-file-row_too_long = Row { $row } is longer than { $limit } MB. Save only the list.

## What is said of a whole list

# code: no-rows
lists-notices-no_rows = There are no rows under the headings.

# code: column-doubtful
# $column: String, $field: Text
lists-notices-column_doubtful = Is column { $column } the “{ $field }”? Its name, unit or content leaves doubt, so it is not used until you choose it.

# code: column-not-understood
# $column: String
lists-notices-column_not_understood = Column { $column } is not understood, and may change the selection. Choose what it is, or “Not used”.

# code: whose-factor
# $column: String, $field: Text
lists-notices-whose_factor = Column { $column } looks like the motor's service factor, which must not replace the catalogue's. Choose “Not used”, or “{ $field }” if it is meant for the part.

# code: kind-unknown
lists-notices-kind_unknown = Which part is wanted? The headings suit several, and these machines seldom need a backstop. Choose the part to select.

# code: column-hidden
# $column: String, $field: Text
lists-notices-column_hidden = Column { $column } is hidden in the workbook, so it may be out of date. Choose “{ $field }” to use it, or “Not used”.

# code: whose-speed
# $column: String, $field: Text
lists-notices-whose_speed = Column { $column } has no unit, and may be the speed of the belt. If it is in rpm, on the shaft of the part, choose “{ $field }”.

# code: speed-before-gearbox
# $column: String, $ratio: String, $field: Text
lists-notices-speed_before_gearbox = Column { $column } looks like the motor's speed, and column { $ratio } gives a ratio. Choose “{ $field }” for it only if the part turns that fast.

# code: divide-by-ratio
# $column: String, $answer: Text
lists-notices-divide_by_ratio = Is the part after the gearbox? Then choose “{ $answer }” for column { $column }.

# code: power-of-all-motors
# $column: String, $field: Text
lists-notices-power_of_all_motors = Column { $column } may be the power of all the motors together. If so, choose “Not used” for the number of motors; if it is that of each, choose “{ $field }”.

# code: units-by-row
# $column: String, $numbers: String
lists-notices-units_by_row = Column { $column } gives the unit of each row of column { $numbers }.

# code: column-repeated
# $column: String, $field: Text, $taken: String
lists-notices-column_repeated = Column { $column } also gives “{ $field }”. Column { $taken } is used; is that the right one?

# code: words-unknown
# $column: String, $words: Arg
lists-notices-words_unknown = Column { $column } has names that are not known: { $words }. Which options are they?

# code: unit-unknown
# $column: String
lists-notices-unit_unknown = Which unit is column { $column } in?

# code: unit-inferred
# $column: String, $unit: &'static str
lists-notices-unit_inferred = Column { $column } is read in { $unit }, going by the size of its numbers.

# code: read-as-ratio
# $column: String
lists-notices-read_as_ratio = Column { $column } is read as a ratio, in which 1 is 100 %.

# code: motor-speed-used
# $column: String
lists-notices-motor_speed_used = Column { $column } is taken as the speed of the part, which holds only on the motor's shaft.

# code: quantity-is-not-motors
# $column: String
lists-notices-quantity_is_not_motors = Column { $column } is read as the parts to order. If it counts the motors of one drive, choose “Number of motors” for it: that takes a larger backstop.

# code: decimal-mark-unknown
# $example: String
lists-notices-decimal_mark_unknown = Which is the decimal mark? The file's other numbers do not settle how “{ $example }” reads.

# code: cases-judged-apart
# $tag: String
lists-notices-cases_judged_apart = “{ $tag }” has several rows. Each is judged alone, and a ring must pass them all: saving to a project joins them.

# code: totals-skipped
# $rows: Arg
lists-notices-totals_skipped = Rows skipped as totals: { $rows }.

# code: headings-skipped
# $rows: Arg
lists-notices-headings_skipped = Rows skipped as repeated headings: { $rows }.

# code: remarks-skipped
# $rows: Arg
lists-notices-remarks_skipped = Rows skipped for having no tag and no value: { $rows }.

# code: rows-hidden
# $rows: Arg
lists-notices-rows_hidden = Rows that are hidden in the workbook, and read like the others: { $rows }.

# code: rows-struck-out
# $rows: Arg
lists-notices-rows_struck_out = Rows not sized for a value that is struck out: { $rows }.

# code: columns-unused
# $columns: Arg
lists-notices-columns_unused = Columns not used: { $columns }.

# code: sheets-unused
# $sheets: Arg
lists-notices-sheets_unused = One sheet is read at a time. These hold lists too: { $sheets }.

# code: sheet-unread
# $sheet: String, $cause: Message
lists-notices-sheet_unread = The sheet “{ $sheet }” was not read. { $cause }

# code: and-more
# $items: Arg, $count: usize
lists-notices-and_more = { $items } and { $count } more

# code: in-option
# $name: String, $cause: Message
lists-notices-in_option = { $name }: { $cause }

# code: unknown-option
lists-notices-unknown_option = There is no such option.

## Other makes and required torques in a list

# code: required-by
# $vendor: &'static str, $method: Arg, $unit: &'static str
lists-range-required_by = Required torque, { $vendor }, { $method } ({ $unit })

# code: replacement
# $part: Arg
lists-range-replacement = Its replacement among ours: { $part }.

# code: provisional-replacement
# $part: Arg
lists-range-provisional_replacement = Its replacement among ours, if its vendor agrees: { $part }.
## What is said of a conveyor in a list

lists-conveyor-REQUIRED_POWER = Required power
lists-conveyor-MOTOR = Motor
lists-conveyor-PULLEY_SPEED = Pulley speed
lists-conveyor-RUNBACK_TORQUE = Run-back torque
lists-conveyor-NEEDS_BACKSTOP = It needs a backstop.
lists-conveyor-NEEDS_NO_BACKSTOP = It needs no backstop.

# code: figure-in-unit
# $figure: Text, $unit: &'static str
lists-conveyor-in_unit = { $figure } ({ $unit })

# code: runs-back
# $torque: Quantity
lists-conveyor-runs_back = It runs back with { $torque }.

# code: conveyor-figures
# $required: Quantity, $motor: Quantity, $backstop: Arg
lists-conveyor-figures = It takes { $required }, with a motor of { $motor }. { $backstop }

# code: primary-pulley-only
lists-conveyor-primary_pulley_only = The picks are for the primary pulley. Open the row for the secondary one.

# code: nothing-fits-at-position
# $position: Arg
lists-conveyor-nothing_fits_at = { $position }: no size fits. Open the row to see why.

# code: sections-sized-apart
lists-conveyor-sized_apart = Other rows have this tag, and each is sized as a whole conveyor. If they are its sections, give them together in the calculator.

# code: audited-on-assumed-motor
# $motor: Quantity
lists-conveyor-audited_on_our_motor = The installed part was judged with a motor of { $motor }. Give the power of the one that is there: a larger one needs a larger backstop.

## What is said of one row of a list

lists-rows-TAG = Tag
lists-rows-INSTALLED_PART = Installed part
lists-rows-QUANTITY = Quantity to order
lists-rows-RATIO = Divide the speed by this ratio
lists-rows-INVALID = Cannot be read
lists-rows-UNDERSIZED = Undersized
lists-rows-UNSUITABLE = Installed part fails
lists-rows-NEEDS_INPUT = Needs data
lists-rows-NONE_FITS = No size fits
lists-rows-CONSULT = Consult
lists-rows-CHECK = Check
lists-rows-SELECTED = Selected

# code: in-list-row
# $row: String, $cause: Message
lists-rows-in_list_row = Row { $row }. { $cause }

# code: in-column
# $column: String, $cause: Message
lists-rows-in_column = Column { $column }, { $cause }

# code: unit-needed
# $units: Vec<&'static str>
lists-rows-unit_needed = No unit is given. Choose the column's unit, or write it in the heading: { $units }.

# code: date-for-number
# $typed: String
lists-rows-date_for_number = “{ $typed }” is a date; the spreadsheet may have made it of a fraction. Format the column as text and type it again.

# code: spreadsheet-error
# $typed: String
lists-rows-spreadsheet_error = The cell holds the error { $typed }.

# code: not-calculated
# $formula: String
lists-rows-not_calculated = The formula “{ $formula }” was saved without its value. Open the file in a spreadsheet program, recalculate it and save it again.

# code: struck-out
# $typed: String
lists-rows-struck_out = “{ $typed }” is struck out. Delete it, or remove the line through it.

# code: not-a-ratio
# $typed: String
lists-rows-not_a_ratio = “{ $typed }” is not a reduction that can be read for certain, such as { 31.5 } or 1 for none.

# code: no-ratio
lists-rows-no_ratio = The row has no ratio. Write 1 if it has no gearbox.

# code: no-speed-to-divide
lists-rows-no_speed_to_divide = The row has no speed to divide.

# code: runs-downhill
lists-rows-falls = The conveyor runs downhill, and is sized on its motors. It runs away forwards, which only a brake holds: a backstop is no brake.

# code: taken-for-backstop
lists-rows-taken_for_backstop = Sized as a backstop until you choose the part to select.

# code: two-values
# $typed: String
lists-rows-two_values = “{ $typed }” holds two values. Keep the one to size for, or give each its own row.

# code: values-disagree
# $typed: String, $first: Quantity, $second: Quantity
lists-rows-values_disagree = The two values of “{ $typed }” disagree: { $first } and { $second }.

# code: ambiguous-number
# $typed: String, $one: Quantity, $other: Quantity
lists-rows-ambiguous_number = “{ $typed }” may be { $one } or { $other }, as the file uses both decimal marks. Choose the decimal mark.

# code: number-guessed
# $typed: String, $taken: Quantity, $other: Quantity
lists-rows-number_guessed = “{ $typed }” was read as { $taken }, and may be { $other }. Confirm the decimal mark.

# code: word-guessed
# $typed: String, $taken: Text
lists-rows-word_guessed = “{ $typed }” was taken as “{ $taken }”.

# code: not-used-yet
# $typed: String
lists-rows-not_used_yet = “{ $typed }” is not used until you say what this column is.

# code: differs-from-column
# $typed: String, $used: String
lists-rows-differs_from_column = “{ $typed }” differs from column { $used }, which was used. Say which column is right.

# code: not-a-quantity
# $typed: String, $most: usize
lists-rows-not_a_quantity = “{ $typed }” is not a whole number from 1 to { $most }. The summary counts one.

# code: unknown-steel
# $typed: String
lists-rows-unknown_steel = “{ $typed }” is neither a strength nor one of the usual steels. Give its yield strength, such as 275 MPa.

# code: not-yes-or-no
# $typed: String
lists-rows-not_yes_or_no = “{ $typed }” is neither yes nor no.

# code: motors-disagree
# $counted: f64, $stated: f64
lists-rows-motors_disagree = the power counts { $counted } motors, and the column of motors says { $stated }.

# code: one-motor-only
lists-rows-one_motor_only = the power counts several motors. Give the power that passes through this part.

# code: row-too-wide
# $cells: usize, $headings: usize
lists-rows-row_too_wide = The row has { $cells } cells under { $headings } headings. A value with the separator in it, such as 7,5, needs quotes.

# code: unknown-part
# $typed: String, $hint: Arg
lists-rows-unknown_part = “{ $typed }” is not in these catalogues, so it was not audited.{ $hint }

# code: make-alone
# $make: String
lists-rows-make_alone = The installed part was not audited: “{ $make }” needs a model or a rated torque beside it.
# code: part-of-several-series
# $typed: String
lists-rows-part_of_several_series = “{ $typed }” is in more than one series, so it was not audited. Put its maker before it.

# code: similar-parts
# $names: Vec<&'static str>
lists-rows-similar_parts = {" "}Similar names: { $names }.

# code: about-installed
# $part: Arg, $finding: Message
lists-rows-about_installed = Installed { $part }. { $finding }

# code: nothing-fits
lists-rows-nothing_fits = No size passes. The calculator shows what stops the nearest.

# code: assumed
# $fields: Vec<Text>
lists-rows-assumed = Assumed: { $fields }.

## The words of the list page once a list is open

lists-screen-FILE = File
lists-screen-COLUMNS = Columns
lists-screen-WORDS = Names in the list
lists-screen-ASSUMED = Values for rows that lack them
lists-screen-MORE_ASSUMED = More values to assume
lists-screen-CALCULATOR = Part to select
lists-screen-SHEET = Sheet
lists-screen-HEADINGS = Headings
lists-screen-NO_HEADINGS = No headings
lists-screen-DECIMAL_MARK = Decimal mark
lists-screen-EITHER_MARK = Either decimal mark
lists-screen-POINT = Decimal point (1,750.5)
lists-screen-COMMA = Decimal comma (1.750,5)
lists-screen-CHOOSE = Choose…
lists-screen-WHICH_UNIT = Unit?
lists-screen-NOT_USED = Not used
lists-screen-NOT_SET = Not set
lists-screen-EMPTY_COLUMN = Empty
lists-screen-RESULTS = Results
lists-screen-ROWS = Rows
lists-screen-PROBLEMS = Problems
lists-screen-PROBLEM = Problem
lists-screen-NO_PROBLEMS = No problems in these rows.
lists-screen-CELL = Cell
lists-screen-STATUS = Status
lists-screen-DUTY = Duty and notes
lists-screen-ALL_ROWS = All
lists-screen-NEEDS_ATTENTION = Needs attention
lists-screen-ALL_SERIES = All
lists-screen-FIND = Find a tag or row
lists-screen-NOT_JUDGED = Not judged
lists-screen-EXAMPLE =
    Tag;Machine;Power (kW);Speed (rpm);Shaft (mm);Stall torque (%);Incline (°);Installed part
    CV-101;Belt conveyor;150;55;160;200;12;ABC-1027
    CV-102;Belt conveyor;185;50;150;225;14;ABC-900
    CV-103;Belt conveyor;2 x 110;62;180;200;10;
    CV-104;Belt conveyor;37;1775;50;250;8;
    BE-201;Bucket elevator;18.5;38;90;225;;
    SC-301;Screw conveyor;11;90/45;60;200;;

# $fields: Vec<Text>
lists-screen-lacking = Some series need what no column gives: { $fields }. Choose the column, or set one value for all rows.

# $name: String
lists-screen-sheet_named = Sheet “{ $name }”

# $row: String
lists-screen-headings_in = Headings in row { $row }

# $column: String
lists-screen-unit_of = Unit of column { $column }

# $option: Text
lists-screen-probably = { $option }?

# $value: Arg
lists-screen-read_as = Assumed: { $value }

# $label: Text, $count: usize
lists-screen-counted = { $label } ({ $count })

# $count: usize, $total: usize
lists-screen-rows_shown = Rows: { $count } of { $total }

# $vendor: &'static str, $part: &'static str
lists-screen-pick = Pick: { $vendor } { $part }

# $vendor: &'static str, $part: &'static str
lists-screen-provisional_pick = { $vendor } { $part } (provisional)

# $vendor: &'static str, $part: &'static str
lists-screen-if_new = If new: { $vendor } { $part }

# $vendor: &'static str, $part: &'static str
lists-screen-provisional_if_new = If new: { $vendor } { $part } (provisional)

# $count: usize
lists-screen-rows_saved = Saves the machines shown that have a pick ({ $count }).

# $rows: Arg
lists-screen-rows_held_back = Rows left out for an open question or a guess: no. { $rows }.

# $rows: Arg
lists-screen-rows_disagree = Rows left out because those with the same tag disagree: no. { $rows }.

# $rows: Arg
lists-screen-rows_without_pick = Rows left out for having no pick: no. { $rows }.
lists-screen-AUDIT_NOT_SAVED = A project keeps the picks. For the verdicts on the installed parts, export the list.
lists-screen-other_headings = Those answers were for a sheet or a row of headings that this file does not have.

# $limit: usize
lists-screen-too_many_to_save = To save rows to a project, filter them to { $limit } or fewer.

# $row: String
lists-screen-row_number = Row { $row }

# $share: Quantity
lists-screen-of_limit = { $share } of its limit

# $count: usize
lists-screen-first_problems = The first { $count } problems. An export lists them all.

## The words that the list reader recognises, in lower case and without accents. A list may mix those of every language

# The other spellings of an English word of the headings.
lists-words-HEADING_WORDS =
    make: manufacturer|maker|brand
    power: pwr
    diameter: diam|dia
    motor: nameplate
    poles: pole
    frequency: freq|hz|hertz
    drive: drives
    count: number|num|n|nr
    quantity: qty
    equipment: equip
    max: maximum|highest
    min: minimum|lowest
    incline: inclination|inclin|slope
    lift: rise
    capacity: throughput|tonnage
    downhill: decline|declined|descending|regenerative
    ambient: amb
    temperature: temp
    installed: existing|current
    part: backstop|holdback|coupling|freewheel|clutch|bearing
    model: size
    code: id|identifier
    gap: dbse|bse
    slewing: slew|swing
    overrunning: overrun|freewheeling
    tilting: overturning
    outer: outside
    strength: stress
    unused: ignored
    data: details|information|info|specification|specifications|specs|characteristics|parameters|conditions|requirements
    unit: units|uom|uofm
    ratio: reduction
    gearbox: reducer
    equipment: eq|eqpt|eqt

# The headings of a field, beside its key and its label; words may come in any order. A kind before the key keeps the line
# to that kind. `~` marks a heading that another column may have a better claim to, and `?` one that is asked about.
lists-words-HEADINGS =
    tag: tag count|equipment tag|equipment code|equipment count|machine tag|conveyor tag|asset|asset count|~code|~name
    tag: ~equipment name|~conveyor|~conveyor count|~conveyor code|~item|~item count|~ref|~reference
    installed_part: installed|installed model|installed part model|installed part count|part model|~part
    slewing installed_part: installed slewing ring|installed slewing part|installed ring
    quantity: quantity|part quantity|equipment quantity|machine quantity|backstops quantity|couplings quantity
    machine: machine type|equipment type|driven equipment|~equipment|~application|~description|~type|~service
    machine: ~equipment description|~conveyor type
    application: application type|~machine|~driven machine|~machine type|~equipment type|~driven equipment
    application: ~equipment|~description|~type|~service|~equipment description
    power_kw: power|drive power|motor rating power|motor model power|power each|power unit
    power_kw: ~installed power|~installed motor power|~motor|~motor rating|?total power|?total installed power
    motors: motor count|drive count|installed motors|installed motors count|?drive
    motors: motors quantity|motor quantity|drive quantity|installed motors quantity
    motors: motors count quantity|motor count quantity|drive count quantity
    speed_rpm: speed|shaft speed|part speed|part shaft speed|operating speed|count speed
    backstop speed_rpm: ~pulley speed|~head shaft speed|~head pulley speed|~pulley shaft speed|~output speed
    backstop speed_rpm: ?motor speed
    freewheel speed_rpm: ?motor speed
    coupling speed_rpm: ~motor speed
    slewing speed_rpm: rotation speed|slewing speed
    max_speed_rpm: peak speed
    poles: motor poles|poles count|motor poles count|poles quantity
    frequency_hz: motor frequency|mains frequency|line frequency
    motor_frame: frame|frame model|motor frame model|iec frame|nema frame|frame iec nema
    min_speed_rpm: min speed|min shaft speed|vfd min speed
    shaft_mm: shaft|shaft diameter|shaft model|part shaft|part shaft diameter|bore|bore diameter|part bore|?diameter
    shaft_mm: d shaft
    backstop shaft_mm: ~head shaft|~head shaft diameter|~pulley shaft|~pulley shaft diameter|~output shaft
    coupling shaft_mm: driving shaft|driving shaft diameter|driver shaft|motor shaft|motor shaft diameter|shaft 1
    driven_shaft_mm: driven shaft diameter|machine shaft|machine shaft diameter|shaft 2|driven bore
    coupling driven_shaft_mm: pump shaft|fan shaft
    shaft_yield_mpa: shaft yield|shaft material|shaft steel|shaft steel grade|shaft material yield
    shaft_yield_mpa: ~yield|~yield strength|~yield point|~steel|~steel grade
    key_yield_mpa: key yield|key material|key steel|hub yield|hub yield strength
    key_length_mm: key length|effective key length|keyway length|keyway key length
    keys: keys|keys quantity|key quantity|key count
    key_standard: keyway standard|keyway key standard
    stall_torque_percent: stall|max torque|motor max torque|breakdown|breakdown torque|motor breakdown torque
    stall_torque_percent: pull out torque|tmax tn|mmax mn|tb tn|stall torque ratio
    incline_deg: incline angle|belt incline|max incline
    backstop incline_deg: ~angle
    service_factor: sf|fs|f|service factor sf|service factor fs
    lift_m: lift height|vertical lift
    conveyor lift_m: ~height|elevation change|?elevation
    length_m: conveyor length|center distance|centre distance|centers|centres|?belt length
    run_m: horizontal length|horizontal distance
    slope_deg: incline angle|belt incline|~angle
    belt_speed_mps: conveyor speed|~speed
    belt_width_mm: width|conveyor width
    pulley_mm: drive pulley|drive pulley diameter|head pulley|head pulley diameter
    conveyor pulley_shaft_mm: pulley shaft diameter|head shaft|head shaft diameter|~shaft|~shaft diameter
    belt_kg_m: belt weight
    capacity_tph: material capacity|design capacity
    max_reverse_torque_nm: reverse torque
    other_make: installed make|installed part make|part make|installed make model
    other_torque_nm: installed torque|installed part torque|installed torque rating|part torque rating|?part torque
    other_max_speed_rpm: installed max speed|installed part max speed|?part max speed
    other_max_bore_mm: installed max bore|installed part max bore|part max bore|max bore
    cycles: cycles count|cycles quantity|lock ups
    ambient_c: ambient temperature|max ambient|max temperature|~temperature
    min_ambient_c: min temperature
    overrun_rpm: overrunning speed|max overrunning speed
    overrunning_ring: overrunning race
    strokes_per_minute: strokes|strokes min
    gap_mm: shaft gap|gap between shafts|distance between shafts|distance between shaft ends
    angle_deg: angular misalignment|angular
    offset_mm: parallel misalignment|parallel offset|radial misalignment
    cylinders: cylinders count|cylinders quantity
    axial_kn: axial load|axial force|thrust|thrust load|fa|axial load fa
    radial_kn: radial load|radial force|fr|radial load fr|horizontal load|side load
    moment_knm: tilting moment|moment load|m|moment m
    gear_torque_knm: slewing torque
    gear: gear type
    pinions: pinions quantity
    pinions_opposed: opposed pinions
    time_percent: time share
    life_hours: required life|l10
    max_outer_mm: max od
    name: load case|case

# What the trade calls an option, beside its id and its label.
lists-words-OPTIONS =
    belt-conveyor: overland conveyor
    screw-conveyor: auger
    chain-conveyor: redler|drag conveyor
    stone-crusher: crusher
    goods-elevator: freight elevator
    rotary-kiln: kiln
    motor: electric motor|electric
    engine: diesel|diesel engine
    anticlockwise: counterclockwise|counter clockwise|ccw
    clockwise: cw
    din: metric|iso
    ansi: inch|imperial|asme
    suspended: hanging

# Words that a heading may have or lack.
lists-words-HEADING_FILLERS = of|the|a|an|in|at|on|for|per|rated|nominal|nom|value|assumed|s
# Words that the name of an option may have or lack.
lists-words-OPTION_FILLERS = of|the
# Words that may stand beside the grade of a steel, and say no more than it does.
lists-words-STEEL_FILLERS = steel|aisi|sae|din|en|ss|or|and
# What follows the number of a motor's poles, the longer words first.
lists-words-POLES = poles|pole|p
# A stall torque that nobody knows, without its spaces, points and apostrophes.
lists-words-NOT_KNOWN = unknown|notknown|dontknow|idontknow
# A cell whose value is not known, without its spaces, points and slashes.
lists-words-MISSING = na|tbd|tbc|tba|null|unknown|notapplicable
# A ticked box, then an unticked one.
lists-words-YES = yes|y|true
lists-words-NO = no|n|false
# Nothing is installed.
lists-words-NO_PART = none|no|not installed|not fitted
# What a quantity is counted in.
lists-words-PIECES = pc|pcs|piece|pieces|ea|each|unit|units|off|nos|set|sets
# The first word of a row that is no machine.
lists-words-TOTALS = total|totals|subtotal|sub-total|sum|average
# A speed that need not be one of rotation.
lists-words-ANY_SPEED = speed|velocity
# As a spreadsheet writes them in a date.
lists-words-MONTHS = jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec
# Between the two ends of a range.
lists-words-UP_TO = to

# The whole headings of a price list or a table of ratings, by the member of a range that each gives.
lists-words-RANGE_HEADINGS =
    part: part|model|size|designation|product|part number|part no|model number
    series: series
    code: stock code|code|sku|item code|stock number|product code
    price: price|unit price|list price|sale price|selling price
    currency: currency
    lead_days: lead time|lead days|delivery|delivery time
    url: product link|link|url|product page|product url
    torque_nm: torque|rated torque|torque rating|torque capacity
    moment_knm: moment|tilting moment
    thrust_kn: thrust|axial load|axial rating
    radial_kn: radial load
    max_speed_rpm: max speed|max rpm
    lift_off_rpm: lift off
    min_bore_mm: min bore|minimum bore|inner diameter
    max_bore_mm: max bore|maximum bore
    outer_diameter_mm: outside diameter|od
    height_mm: height
    weight_kg: mass
