### Spanish, in the words of the trade in Chile and Peru. Model-translated from en.ftl and the tables under catalogs/.
###
### It says "usted". A number with a mark is written as { 1.75 }, so that it follows the reader's region. A peak is "punta",
### since "pico" is vulgar in Chile. A bore is an "agujero" and a bolt hole a "perforación".

-name = Español
# Where the region is not known. Nobody takes a space for a decimal mark.
-numbers = 1 750,5
-numbers-AR = 1.750,5
-numbers-BO = 1.750,5
-numbers-CL = 1.750,5
-numbers-CO = 1.750,5
-numbers-CR = 1 750,5
-numbers-CU = 1,750.5
-numbers-DO = 1,750.5
-numbers-EC = 1.750,5
-numbers-ES = 1.750,5
-numbers-GQ = 1.750,5
-numbers-GT = 1,750.5
-numbers-HN = 1,750.5
-numbers-MX = 1,750.5
-numbers-NI = 1,750.5
-numbers-PA = 1,750.5
-numbers-PE = 1,750.5
-numbers-PR = 1,750.5
-numbers-PY = 1.750,5
-numbers-SV = 1,750.5
-numbers-US = 1,750.5
-numbers-UY = 1.750,5
-numbers-VE = 1.750,5

## Shown while the wasm is not there to speak

page-APP_WAITING = Cargando los catálogos. Si este mensaje no desaparece, revise la conexión y que el navegador esté actualizado, y recargue.
page-FRAME_WAITING = Cargando los catálogos. Si este mensaje no desaparece, revise la conexión y que JavaScript esté activado.
page-NEEDS_JAVASCRIPT = Shaftwise calcula en su navegador y necesita JavaScript activado.
page-LOADING = Cargando los catálogos…
page-UNSUPPORTED = Shaftwise necesita WebAssembly, que en este navegador falta, es demasiado antiguo o está desactivado. Use una versión actual de Chrome, Edge, Firefox o Safari.
page-FAILED = No se pudo descargar Shaftwise. Revise la conexión y recargue la página.

## Labels and help of the fields that several calculators share

fields-DUTY = Servicio
fields-POWER = Potencia del motor
fields-POWER_HELP = De un motor, según su placa.
fields-SPEED = Velocidad del eje
fields-SPEED_HELP = En la pieza. Con reductor: motor ÷ i.
fields-SHAFT = Diámetro del eje
fields-SHAFT_HELP = Bajo la pieza. Acepta fracciones: 2-7/16".
fields-MACHINE = Máquina accionada
fields-MACHINE_HELP = Define el factor de servicio de algunas series.
fields-SERVICE_FACTOR = Factor de servicio propio
fields-SERVICE_FACTOR_HELP = Reemplaza el factor de las tablas de los fabricantes.
fields-CYCLES = Bloqueos en la vida útil
fields-CYCLES_HELP = Menos de 10 millones pueden permitir un tamaño menor en algunas series.
fields-AMBIENT = Temperatura ambiente máxima
fields-AMBIENT_HELP = Alrededor de la pieza, en servicio.
fields-MIN_AMBIENT = Temperatura ambiente mínima
fields-MIN_AMBIENT_HELP = Incluidos los arranques en frío.

## What is wrong with an input

problem-A_NUMBER = un número
problem-A_TEXT = un texto
problem-A_FLAG = true o false
problem-A_LIST_OF_OBJECTS = una lista de objetos
problem-AN_OBJECT = un objeto
problem-A_LIST_OF_TAGS = una lista de códigos de idioma
problem-language_not_loaded = Este idioma no está cargado. Incluya “{ $tag }” en “locales”, en init().
problem-number_in_doubt = Se leyó como { $read }, pero quizá quiso decir { $other }.
problem-region_needed = “{ $typed }” puede ser { $one } o { $other }, según el país. Escríbalo sin separador de miles, o indique la región, como en es-CL.
problem-in_field = { $field }: { $cause }
problem-in_row = { $noun } { $number }, { $cause }
problem-empty = Ingrese un valor.
problem-not_a_number = “{ $typed }” no es un número.
problem-malformed_number = “{ $typed }” no se puede leer como un solo número. Use un separador decimal y agrupe los miles de tres en tres, o no los agrupe.
problem-bad_fraction = “{ $typed }” no es un valor único. Las fracciones valen para pulgadas y hp, como 2-7/16" o 1/2 hp.
problem-bad_ratio = “{ $typed }” necesita un 1 a un lado de los dos puntos. Una reducción de 25 es 25:1 o 1:25.
problem-wrong_unit = “{ $typed }” no es una unidad de este campo. Use { $units }.
problem-unexpected_unit = Este número no lleva unidad: quite “{ $typed }”.
problem-not_finite = El valor no es un número finito.
problem-not_positive = Debe ser mayor que cero.
problem-negative = No puede ser negativo.
problem-too_small = Debe ser como mínimo { $limit }.
problem-too_large = Debe ser como máximo { $limit }.
problem-not_whole = Debe ser un número entero.
problem-too_long = Como máximo { $limit } caracteres.
problem-too_many_rows = Como máximo { $limit } filas.
problem-wrong_type = Debe ser { $expected }.
problem-unknown_id = “{ $typed }” no es una de las opciones.
problem-not_one_of = No se reconoce “{ $typed }”. Use uno de estos: { $options }.
problem-unknown_key = “{ $key }” no es un campo de esta calculadora.
problem-repeated_key = “{ $key }” aparece dos veces, con valores distintos.
problem-above_field = No puede ser mayor que “{ $other }”.

## The same codes, worded for one kind of field

problem-particular-too_small = Debe ser como mínimo { $limit }. Una razón de { $ratio } equivale a { $percent }.
problem-particular-bad_fraction = “{ $typed }” no es un valor único. Escriba un solo número.

## What every method says

outcome-YES = Sí
outcome-NO = No
outcome-TORQUE = Torque
outcome-SPEED = Velocidad
outcome-BORE = Agujero
outcome-MOTOR_TORQUE = Torque del motor en este eje
outcome-SERVICE_FACTOR = Factor de servicio
outcome-REQUIRED_TORQUE = Torque requerido
outcome-ORDERING = Pedido
outcome-MOUNTING = Montaje
outcome-CARE = Lubricación y cuidados
outcome-SHAFT_SETS_SIZE = El eje define el tamaño
outcome-SPEED_SETS_SIZE = La velocidad define el tamaño
outcome-GAP_SETS_SIZE = La distancia entre ejes define el tamaño
outcome-OPENING_SETS_SIZE = La abertura central define el tamaño
outcome-sentence = { $words }.
outcome-citation = { $vendor }, { $catalogue } ({ $edition }), { $section }
outcome-stated_by_user = Según lo indicado
outcome-from_table = De la tabla: { $row }
outcome-over_limit = { $check }: { $demand }, para un límite de { $limit }
outcome-under_limit = { $check }: { $demand }, para un mínimo de { $limit }
outcome-not_met = { $check }: no cumple
outcome-remarked = { $words } ({ $remark })
outcome-needs_input = Falta indicar: { $fields }.
outcome-smallest_size = Es el menor de su tipo en la serie.
outcome-smaller_size_fails = El tamaño anterior, { $part }, no cumple. { $shortfalls }
outcome-smaller_size_needs_consulting = El tamaño anterior, { $part }, exigiría consultar al fabricante. { $reason }
outcome-size_not_set_by_load = El tamaño lo define la verificación “{ $check }”, no la carga.
outcome-too_weak = El { $part }, más pequeño, no alcanza: { $limit }.
outcome-too_weak_in = El { $part }, más pequeño, no alcanza. { $check }: { $limit }.
outcome-smaller_takes = { $cause }: el { $part } admite hasta { $limit }.
outcome-smaller_needs = { $cause }: el { $part } exige al menos { $limit }.
outcome-smaller_is_for_vendor = El { $part }, más pequeño, exigiría consultar al fabricante.
outcome-chosen_instead_of = Usted eligió este tamaño. La selección de la serie es { $part }.
outcome-no_size_passes = Ningún tamaño cumple; el más cercano es { $part }. { $shortfalls } { $remedies }
outcome-service_factor_below_table = Su factor de servicio, { $own }, es menor que el del catálogo, { $tabulated }.
outcome-erratum = Errata, { $subject }: { $reason }
outcome-corrected_value = { $column } figura como { $printed }; se adopta { $used }
outcome-discarded_value = { $column } figura como { $printed }; se toma como dato desconocido
outcome-doubted_value = { $column } de { $printed }
outcome-passes_only_by_own_value = Cumple solo por lo que usted ingresó en: { $fields }. Con el valor del catálogo no cumpliría, así que el fabricante debe aprobarlo.

## What the drive, the mounting and the environment mean for a backstop

backstop-cautions-OWN_BEARINGS = Rodamientos propios
backstop-cautions-TORQUE_ARM = Brazo de torque
backstop-cautions-SEALS = Sellado contra el polvo
backstop-cautions-ANOTHER_DESIGN = Elija otra forma constructiva.
backstop-cautions-shaft_end_only = Esta forma se considera cerrada, solo para punta de eje (derivado)
backstop-cautions-has_no_bearings = Esta forma no tiene rodamientos propios
backstop-cautions-has_no_torque_arm = Esta forma no tiene brazo de torque
backstop-cautions-has_no_seals = Esta forma no tiene sellos
backstop-cautions-reverse_start = Un motor que arranca contra el antirretorno puede cargarlo muy por encima de su capacidad. Debe dimensionarlo el fabricante.
backstop-cautions-tandem_rule_borrowed = Se dimensiona para los motores de su propia polea, según la regla de Marland para tándem. Vulkan no publica ninguna: pida a Vulkan que lo confirme.
backstop-cautions-elastic_element = Un elemento elástico en la transmisión bloqueada puede causar puntas de torque altas al bloquear. Infórmelo al fabricante.
backstop-cautions-frequent_jogging = La marcha por impulsos (jog) frecuente puede cargar un antirretorno muy por encima del torque nominal del motor.
backstop-cautions-release_by_pin = Para liberarlo, asegure la carga y desenrosque el pasador del brazo de torque.
backstop-cautions-release_needed = El catálogo no describe cómo liberarlo en este uso. Pida un dispositivo de liberación al fabricante.
backstop-cautions-vertical_oil_level = En un eje vertical, llene con aceite hasta cubrir el rodamiento superior.
backstop-cautions-vertical_special_cover = Un eje vertical requiere una tapa especial. Indíquelo en el pedido.
backstop-cautions-vertical_not_covered = El catálogo no describe esta forma en un eje vertical.
backstop-cautions-dust_labyrinth = Una barrera de grasa impide la entrada de polvo. Renueve la grasa periódicamente.
backstop-cautions-dust_lips = Sus sellos tienen labio guardapolvo.
backstop-cautions-dust_needs_enclosure = El catálogo no indica protección contra el polvo en este diseño. Enciérrelo, o elija un diseño sellado.
backstop-cautions-unusual_temperature = El catálogo no publica un rango de temperatura. A { $ambient }, confirme el lubricante y los sellos con el fabricante.
backstop-cautions-speeds_rated_cool = Los límites de velocidad valen para un ambiente de { $ambient } y pueden ser menores con calor.
backstop-cautions-ambient_out_of_range = Un ambiente de { $ambient } está fuera del rango de { $low } a { $high }, en que sirven el aceite y los sellos estándar (derivado). Consulte al fabricante.
backstop-cautions-sealed_outdoors = Es sellado, pero el catálogo no lo califica para la intemperie. Pida una pintura adecuada al lugar.
backstop-cautions-check_shaft_stress = Verifique el esfuerzo en el eje y su chaveta con el torque requerido.
backstop-cautions-needs_centring = No tiene rodamientos: la máquina debe mantener concéntricos sus anillos.
backstop-cautions-no_friction_additives = No use lubricantes con MoS₂ ni aditivos EP: las levas patinarían.

## Ordering, mounting and lubrication of backstops

backstop-facts-LIFE = Vida útil
backstop-facts-EXPECTED_CYCLES = Bloqueos esperados
backstop-facts-KEYWAY = Chavetero con el agujero máximo
backstop-facts-ORDER_AS = Para eje pasante, pida
backstop-facts-ORDERING_CODE = Código de pedido
backstop-facts-BLANKS = Espacios en blanco del código
backstop-facts-FILL_THE_BLANKS = Se completan con el diámetro del eje y la sección “Código de pedido” del formulario.
backstop-facts-KEYWAY_IN_CODE = Chavetero en el código
backstop-facts-KEYWAY_DISPUTED = Lo debe completar Vulkan: su catálogo da tanto DIN 6885/1 como DIN 6885/3.
backstop-facts-ARM_IN_CODE = Brazo en el código
backstop-facts-ARM_HAS_NO_CODE = Lo debe completar Vulkan: esta forma tiene su propio brazo, y solo los brazos de la forma 261 tienen código.
backstop-facts-ARM_N = Brazo de torque N, normal
backstop-facts-ARM_L = Brazo de torque L, largo
backstop-facts-ARM_C = Brazo de torque C, corto
backstop-facts-ARM_REACTION = Reacción del brazo de torque
backstop-facts-RUNOUT = Excentricidad máxima del eje (run-out)
backstop-facts-TORQUE_ARM = Brazo de torque
backstop-facts-LUBRICANT = Lubricante
backstop-facts-ALL_PARTS = Todos
backstop-facts-OPTIONS = Suministro y opciones
backstop-facts-at_least = { $count } o más
backstop-facts-millimetres = { $size } mm
backstop-facts-arm_size = { $length }, { $weight }
backstop-facts-try_cecon = Si la disposición o la velocidad descartan un antirretorno de baja velocidad, consulte a Marland por sus unidades CECON.
backstop-facts-only_long_arm = Este tamaño solo admite el brazo de torque largo, L.

## Labels and help of the backstop form

backstop-fields-TITLE = Antirretorno
backstop-fields-DRIVE = Accionamiento
backstop-fields-LOAD_AND_LIFE = Carga y vida útil
backstop-fields-MOUNTING_AND_ENVIRONMENT = Montaje y ambiente
backstop-fields-ORDERING = Código de pedido
backstop-fields-STALL_TORQUE = Torque máximo
backstop-fields-STALL_TORQUE_HELP = Tmáx/Tn del motor: { 2.5 } es 250{"\u00A0"}%.
backstop-fields-INCLINE = Inclinación
backstop-fields-INCLINE_HELP = Da la eficiencia en las series de alta.
backstop-fields-MOTORS = Número de motores
backstop-fields-MOTORS_HELP = Un antirretorno puede tener que retenerlos todos.
backstop-fields-OTHER_DRIVES = En la polea secundaria de un accionamiento en tándem
backstop-fields-OTHER_DRIVES_HELP = Cuente arriba solo los motores de esta polea.
backstop-fields-MIN_SPEED = Velocidad mínima sostenida
backstop-fields-MIN_SPEED_HELP = Con variador o accionamiento de marcha lenta.
backstop-fields-REVERSE_START = El motor puede arrancar en reversa
backstop-fields-JOGGING = Hay marcha por impulsos (jog) frecuente
backstop-fields-ELASTIC_ELEMENT = Elemento elástico en la transmisión bloqueada
backstop-fields-ELASTIC_ELEMENT_HELP = Como un acoplamiento flexible entre el antirretorno y la carga.
backstop-fields-LOAD_TORQUE = Torque de la carga
backstop-fields-LOAD_TORQUE_HELP = Estático, en este eje. Las series de alta velocidad lo usan en vez de la potencia.
backstop-fields-LIFT = Altura de elevación
backstop-fields-LIFT_HELP = Con la capacidad, da el torque de la carga.
backstop-fields-CAPACITY = Capacidad de transporte
backstop-fields-CAPACITY_HELP = A plena carga.
backstop-fields-MAX_REVERSE_TORQUE = Torque inverso máximo
backstop-fields-MAX_REVERSE_TORQUE_HELP = Si se conoce. Se compara con el torque de punta.
backstop-fields-EFFICIENCY = Eficiencia η
backstop-fields-EFFICIENCY_HELP = De la carga al antirretorno, de { 0.1 } a 1. Reemplaza el valor de Vulkan.
backstop-fields-MOUNTING = Posición en el eje
backstop-fields-MOUNTING_HELP = Un eje pasante descarta las formas cerradas.
backstop-fields-SHAFT_END = Punta de eje
backstop-fields-THROUGH_SHAFT = Eje pasante
backstop-fields-OWN_BEARINGS = Debe tener rodamientos propios
backstop-fields-OWN_BEARINGS_HELP = La máquina no puede centrar sus anillos.
backstop-fields-TORQUE_ARM = Debe tener brazo de torque
backstop-fields-TORQUE_ARM_HELP = No hay carcasa a la cual fijarlo.
backstop-fields-VERTICAL_SHAFT = Eje vertical
backstop-fields-RELEASE = Necesita liberarse
backstop-fields-RELEASE_HELP = Para que la máquina pueda girar hacia atrás.
backstop-fields-NEVER = Nunca
backstop-fields-EMERGENCY = En una emergencia
backstop-fields-OFTEN = Con frecuencia
backstop-fields-DUST = Ambiente con polvo o abrasivo
backstop-fields-DIRECTION = Sentido de giro
backstop-fields-DIRECTION_HELP = Acuerde con el fabricante desde qué lado se mira.
backstop-fields-CLOCKWISE = Horario
backstop-fields-ANTICLOCKWISE = Antihorario
backstop-fields-HUB_LENGTH = Largo del cubo
backstop-fields-HUB_LENGTH_HELP = El largo de eje en que se asienta.
backstop-fields-PAINT = Pintura
backstop-fields-STANDARD_PAINT = Estándar
backstop-fields-SPECIAL_PAINT = Especial
backstop-fields-NO_PAINT = Sin pintura
backstop-fields-ARM_TYPE = Brazo de torque de la forma 261
backstop-fields-ARM_TYPE_HELP = Los tamaños de 2" y 3" solo admiten el brazo L.
backstop-fields-ARM_N1 = N, normal, tipo 1
backstop-fields-ARM_N2 = N, normal, tipo 2
backstop-fields-ARM_L = L, largo
backstop-fields-ARM_C = C, corto
backstop-fields-NO_ARM = Sin brazo
backstop-fields-ARM_POSITION = Posición de montaje

## The steps, checks and notes of the backstop methods

backstop-method-HOW_TO_SELECT = Cómo seleccionar
backstop-method-TABLE_B = Tabla B
backstop-method-BY_DUTY_FACTOR = Selección por factor de servicio
backstop-method-BY_CYCLES = Selección por número de ciclos
backstop-method-SELECTING_THE_SIZE = Selección del tamaño del antirretorno
backstop-method-EQUIVALENT_TORQUE = Torque equivalente
backstop-method-PEAK_RATIO = Torque de punta sobre el nominal
backstop-method-LIFE_FACTOR = Factor de vida
backstop-method-ALLOWED_TORQUE = Torque admisible para estos ciclos
backstop-method-SELECTION_TORQUE = Torque de selección
backstop-method-LIFTING_POWER = Potencia para elevar la carga
backstop-method-LOAD_TORQUE = Torque de la carga
backstop-method-SIZING_TORQUE = Torque con que se dimensiona
backstop-method-EFFICIENCY = Eficiencia
backstop-method-EFFICIENCY_SQUARED = Eficiencia al cuadrado
backstop-method-PEAK_TORQUE = Torque de punta
backstop-method-LIFT_OFF = Velocidad de despegue
backstop-method-TORQUE_REMEDY = Un eje más rápido llevaría menos torque.
backstop-method-SPEED_REMEDY = Necesita un eje más lento, o una serie de alta velocidad.
backstop-method-BORE_REMEDY = Habría que rebajar el eje.
backstop-method-PEAK_REMEDY = Habría que limitar el torque inverso.
backstop-method-LIFT_OFF_REMEDY = A menor velocidad las levas se desgastan: use un eje más rápido, o una serie de baja velocidad.
backstop-method-sized_for_all_motors = Dimensionado para los { $motors } motores, pues un solo antirretorno puede recibir todo el torque inverso (derivado). Con poleas en tándem, el antirretorno primario retiene todos los motores y el secundario, los suyos.
backstop-method-several_drives = Marland pide que se le consulte cuando hay más de un accionamiento.
backstop-method-stall_up_to = torque máximo hasta { $percent }
backstop-method-stall_above_table = La tabla de Marland termina en un torque máximo de { $last }. El factor se extiende en proporción, como valor provisional.
backstop-method-stall_exceeds_peak = El torque máximo del motor, { $stall }, supera el torque de punta de esta pieza, { $peak }. Una máquina atascada puede devolverlo.
backstop-method-machine_needs_consulting = Vulkan no da un factor de servicio para “{ $machine }” y pide que se le consulte.
backstop-method-machine_not_listed = “{ $machine }” no figura en la tabla de factores de servicio de Vulkan. Pida el factor a Vulkan.
backstop-method-provisional_factor = Provisional: el mayor de la tabla
backstop-method-cycles_above_rating = Las capacidades de Vulkan valen para 10 millones de bloqueos. Para más, consulte a Vulkan.
backstop-method-life_curve_derived = El factor de vida sigue una línea derivada entre los dos puntos que indica Vulkan. Confírmelo en la curva de Vulkan.
backstop-method-passes_for_short_life = La capacidad nominal de este tamaño es { $rated }. Soporta más solo para una vida de { $cycles } bloqueos, según una línea derivada.
backstop-method-electric_drive_assumed = Los factores de Vulkan suponen un motor eléctrico o una turbina.
backstop-method-special_bore = { $shaft } no es un agujero estándar. Pida un agujero especial, o { $advice }.
backstop-method-turn_shaft_down = mecanice el eje a { $bore }{"\u00A0"}mm y verifique su esfuerzo
backstop-method-make_shaft_larger = use un eje de { $bore }{"\u00A0"}mm
backstop-method-doubtful_bore = El agujero publicado para este tamaño es dudoso. Por encima de { $trusted }, consulte al fabricante.
backstop-method-by_consultation_only = Este tamaño se suministra solo previa consulta, y su agujero no está publicado.
backstop-method-doubtful_torque = El núcleo de este tamaño admite { $trusted }, menos que el torque publicado. Por encima de ese valor, consulte al fabricante.
backstop-method-above_core_speed = La velocidad máxima impresa puede ser muy alta: su núcleo admite { $speed }. Confírmela con el fabricante.
backstop-method-lift_off_margin = La velocidad de despegue publicada puede ser demasiado baja. Por debajo de { $trusted }, consulte al fabricante.
backstop-method-lift_off_as_printed = Derivado de una errata. El catálogo indica { $printed }.
backstop-method-service_factor_not_used = Esta serie tiene un factor fijo de { 1.75 }, que su factor de servicio no reemplaza.
backstop-method-load_exceeds_motors = La carga indicada, { $load }, supera el torque de los motores, { $motors }: falta un motor o hay una unidad equivocada. Se dimensiona provisionalmente por la carga.
backstop-method-reverse_below_load = El mayor torque inverso, { $reverse }, es menor que la carga indicada, { $load }, que el antirretorno retiene en cada parada. Uno de los dos está equivocado.
backstop-method-lift_is_no_load = Una altura de elevación nula o negativa no carga un antirretorno. Un transportador descendente se embala hacia adelante, y solo un freno lo retiene.
backstop-method-bore_past_the_range = Su agujero no está publicado, y ninguna pieza de este catálogo admite más de { $largest }
backstop-method-larger_load_used = Se usa el mayor entre el torque de la carga indicado y el que dan la altura y la capacidad.
backstop-method-sized_from_load = Este tamaño resulta del torque de la carga, { $load }, y no del torque del motor, { $motor }.
backstop-method-load_far_below_motor = Este tamaño resulta del torque de la carga, { $load }, muy inferior al del motor, { $motor }. Confirme la carga.
backstop-method-lift_needs_throughput = La altura y la capacidad solo cuentan juntas, así que la indicada no se usa.
backstop-method-efficiency_below_table = Su eficiencia, { $own }, es menor que la del catálogo, { $tabulated }, lo que reduce el torque requerido.
backstop-method-efficiency_assumed = Vulkan no da una eficiencia para esta máquina o inclinación, o no se indicaron; se usa el límite superior, η = 1.
backstop-method-incline_up_to = correa o faja transportadora hasta { $incline }
backstop-method-tabulated_for_machine = De la tabla, para esta máquina
backstop-method-upper_bound = El límite superior

## The freewheel calculator's words

freewheel-TITLE = Rueda libre
freewheel-INDEXING_AND_LIFE = Indexado y vida útil
freewheel-WITH_A_COUPLING = Unión de dos ejes
freewheel-DRIVING_SPEED = Velocidad de arrastre
freewheel-DRIVING_SPEED_HELP = Mientras está bloqueada y transmite la potencia.
freewheel-OVERRUN_SPEED = Velocidad en giro libre
freewheel-OVERRUN_SPEED_HELP = Del anillo que gira libre.
freewheel-RING = Anillo en giro libre
freewheel-RING_HELP = El anillo interior va sobre el eje.
freewheel-INNER = Interior
freewheel-OUTER = Exterior
freewheel-STROKES = Golpes por minuto
freewheel-STROKES_HELP = Para indexado: cada golpe es un bloqueo.
freewheel-HOURS = Horas de servicio
freewheel-HOURS_HELP = De indexado, en toda la vida útil.
freewheel-SECOND_SHAFT_HELP = En el cubo del acoplamiento de los conjuntos 228 y 238.
freewheel-INDEXING_CYCLES = Bloqueos por indexado
freewheel-INDEXING = Indexado
freewheel-OVERRUN_REMEDY = Necesita una velocidad menor en giro libre.
freewheel-INNER_RING_REMEDY = Deje en giro libre el anillo exterior, que admite más velocidad, o reduzca la velocidad en giro libre.
freewheel-DRIVING_REMEDY = Tendría que arrastrar más lento.
freewheel-DIRECTION = Sentido de giro libre
freewheel-STATE_ON_ORDER = Debe indicarse en el pedido
freewheel-AXIAL_FLOAT = Desplazamiento axial, ±
freewheel-larger_cycles_used = Se usa el mayor entre los bloqueos indicados y los del indexado.
freewheel-outer_ring_not_rated = Esta forma publica un solo límite de velocidad y no dice que valga para el anillo exterior. Consulte a Vulkan.
freewheel-drives_above_overrun_limit = Arrastra más rápido que su límite en giro libre, { $limit }: lo supera cada vez que la máquina motriz se detiene primero.
freewheel-no_radial_misalignment = Su acoplamiento de engranajes no admite desalineamiento radial
freewheel-offset_not_rated = Vulkan no publica un límite de desalineamiento para este conjunto. Confírmelo.
freewheel-needs_a_coupling = Para unir dos ejes, esta forma necesita un acoplamiento aparte. Los conjuntos 228 y 238 lo incluyen.
freewheel-unsealed = No tiene sellos, así que debe trabajar dentro de una carcasa con aceite.
freewheel-inner_ring_only = Solo su anillo interior puede girar libre
freewheel-not_for_indexing = Está hecha para accionamientos de marcha lenta, no para indexado
freewheel-crawl_torque_derived = Vulkan no publica un método para la VXMS como rueda libre. Se dimensiona con el mayor entre el factor de servicio y el { 1.75 } de su catálogo, sin rebaja por pocos ciclos (derivado).

## Ordering, mounting and care of couplings

coupling-facts-SIZE_BY_POWER = Tamaño mínimo por kW/rpm, solo por carga
coupling-facts-WHICH_DECIDES = Qué método decide
coupling-facts-TORQUE_DECIDES = El torque: la columna kW/rpm está redondeada, hasta un 2 % por exceso.
coupling-facts-EXTENSIONS = Manguitos de extensión
coupling-facts-RING = Anillo de alta velocidad
coupling-facts-INCLUDED = Incluido
coupling-facts-OPTIONAL = Opcional
coupling-facts-TO_BE_ORDERED = Necesario: agréguelo al pedido
coupling-facts-ELEMENT = Elemento
coupling-facts-MISALIGNMENT = Desalineamiento, como máximo
coupling-facts-from_to = { $low } a { $high }
coupling-facts-past_largest_size = Esto supera al mayor Omega. Busque un acoplamiento metálico: de engranajes o de grilla para torque alto, o de discos, como el Thomas de Rexnord.
coupling-facts-misalignment_extremes = { $angle } o { $offset } en toda la línea; vea el gráfico de Rexnord para este tamaño.

## Labels and help of the coupling form

coupling-fields-TITLE = Acoplamiento
coupling-fields-DRIVER_AND_LOAD = Máquina motriz y carga
coupling-fields-SPACE_AND_ALIGNMENT = Espacio y alineamiento
coupling-fields-ENVIRONMENT = Ambiente
coupling-fields-APPLICATION = Aplicación
coupling-fields-APPLICATION_HELP = ¿No está en la lista? Busque “tipo de carga”.
coupling-fields-OTHER_MACHINES = Otras máquinas
coupling-fields-BY_TYPE_OF_LOAD = Por tipo de carga
coupling-fields-DRIVING_SHAFT = Eje motriz
coupling-fields-DRIVEN_SHAFT = Eje conducido
coupling-fields-DRIVEN_SHAFT_HELP = Su diámetro en el cubo del acoplamiento.
coupling-fields-GAP = Separación entre ejes
coupling-fields-GAP_HELP = Entre las puntas de eje (DBSE).
coupling-fields-DRIVER = Máquina motriz
coupling-fields-MOTOR = Motor eléctrico
coupling-fields-TURBINE = Turbina
coupling-fields-ENGINE = Motor diésel o a gasolina
coupling-fields-CYLINDERS = Cilindros
coupling-fields-CYLINDERS_HELP = De un motor de combustión.
coupling-fields-FLYWHEEL = El motor de combustión tiene volante
coupling-fields-RECIPROCATING = La máquina es reciprocante
coupling-fields-RECIPROCATING_HELP = Si la aplicación no lo dice ya.
coupling-fields-SLEEVE_BEARINGS = Alguna de las máquinas tiene cojinetes de deslizamiento
coupling-fields-OWN_FACTOR_HELP = Reemplaza el de la aplicación. Los incrementos se suman igual.
coupling-fields-MAX_OUTER = Diámetro exterior máximo
coupling-fields-MAX_OUTER_HELP = Lo que dejan libre la guarda y la base.
coupling-fields-ANGLE = Desalineamiento angular
coupling-fields-ANGLE_HELP = Entre los dos ejes, en servicio.
coupling-fields-OFFSET = Desalineamiento paralelo
coupling-fields-OFFSET_HELP = El desplazamiento radial, en servicio.
coupling-fields-HUMID = Servicio con calor y humedad

## The steps, checks and notes of the coupling method

coupling-method-TORQUE_METHOD = Método 1: torque
coupling-method-POWER_METHOD = Método 2: potencia
coupling-method-SERVICE_FACTORS = Factores de servicio
coupling-method-HIGH_TEMPERATURES = Ajuste por temperatura alta
coupling-method-MISALIGNMENT_CAPACITY = Capacidad de desalineamiento
coupling-method-APPLICATION_FACTOR = Factor de la aplicación
coupling-method-ENGINE_ADDER = Incremento por motor de combustión
coupling-method-FLYWHEEL_ADDER = Incremento por volante
coupling-method-TEMPERATURE_ADDER = Incremento por temperatura
coupling-method-POWER_PER_SPEED = Potencia requerida por velocidad
coupling-method-DRIVING_BORE = Agujero del lado motriz
coupling-method-DRIVEN_BORE = Agujero del lado conducido
coupling-method-OUTER_DIAMETER = Diámetro exterior
coupling-method-MISALIGNMENT = Fracción de los límites de desalineamiento
coupling-method-TEMPERATURE = Temperatura ambiente
coupling-method-SPEED_REMEDY = Necesita un eje más lento.
coupling-method-SMALL_BORE_REMEDY = El eje necesitaría un buje.
coupling-method-GAP_REMEDY = Use un espaciador o extensiones; Rexnord tiene más largos a pedido.
coupling-method-SHORT_GAP_REMEDY = Use el acoplamiento estándar, o separe las máquinas.
coupling-method-OUTER_REMEDY = Necesita más espacio alrededor del eje.
coupling-method-ALIGN_REMEDY = Alinee mejor las máquinas.
coupling-method-TEMPERATURE_REMEDY = Necesita un acoplamiento metálico.
coupling-method-application_needs_consulting = Rexnord pide que se le consulte para “{ $application }”.
coupling-method-elastomer_may_not_suit = Un acoplamiento elastomérico puede ser demasiado blando a la torsión, o calentarse demasiado, para “{ $application }”. Consulte a Rexnord.
coupling-method-factor_is_a_guide = Este factor lleva la nota al pie del catálogo: es una guía general, para una máquina motriz de marcha uniforme.
coupling-method-highest_load_class = Provisional: la clase de carga más alta
coupling-method-eight_cylinders_or_more = 8 cilindros o más
coupling-method-provisional_adder = Provisional, para menos de 8 cilindros
coupling-method-with_flywheel = Tiene volante
coupling-method-no_flywheel = Sin volante
coupling-method-few_cylinders = Rexnord pide que se le consulte con menos de 4 cilindros, y no publica un incremento para 4 a 7.
coupling-method-engine_and_reciprocating_machine = Rexnord pide que se le consulte cuando un motor de combustión acciona una máquina reciprocante.
coupling-method-engine_data_not_used = Los cilindros y el volante solo cuentan si la máquina motriz es un motor de combustión.
coupling-method-torsional_vibration = Los motores de combustión, compresores y bombas pueden excitar vibración torsional. Hágala analizar; Rexnord entrega la rigidez del acoplamiento.
coupling-method-sleeve_bearings = Los cojinetes de deslizamiento pueden exigir limitar la fuerza axial del acoplamiento. Consulte a Rexnord.
coupling-method-ambient_below = Ninguno con un ambiente de menos de { $limit }
coupling-method-ambient_up_to = ambiente hasta { $limit }
coupling-method-hsu_element = Para calor con humedad, pida el elemento HSU, que resiste la hidrólisis y calza en los cubos estándar.
coupling-method-misalignment_needs_consulting = Aquí solo se conocen los límites de desalineamiento de toda la línea, y este servicio usa más de un cuarto de ellos. Confírmelo con Rexnord para este tamaño.
coupling-method-read_misalignment_chart = El desalineamiento no se verifica por tamaño: léalo en el gráfico de Rexnord.
coupling-method-shafts_overhang = La separación es menor que { $flush }, así que las puntas de eje sobresalen de los cubos (derivado). Verifique su largo.
coupling-method-high_speed_ring = Por encima de { $limit } necesita el anillo de alta velocidad opcional.
coupling-method-machined_assembly = Por encima de { $limit }, los cubos y manguitos deben mecanizarse en conjunto. Consulte a Rexnord.
coupling-method-no_extension_needed = Esta separación no necesita extensión.
coupling-method-one_extension = Necesita un manguito de extensión.
coupling-method-two_extensions = Necesita dos manguitos de extensión.
coupling-method-gap_sets_extensions = Indique la separación entre ejes para saber si lleva una extensión o dos.
coupling-method-reciprocating_machine = Rexnord pide que se le consulte para máquinas reciprocantes.
coupling-method-reversed_against_backstop = Un motor que arranca en reversa carga el acoplamiento con un torque que se invierte, caso en que Rexnord pide que se le consulte.
coupling-method-torn_element_frees_load = Si el elemento se rompe, el acoplamiento suelta la carga. El freno debe actuar del lado de la carga.

## A motor by its poles and its frame

motor-NAMEPLATE = Polos y carcasa
motor-POLES = Polos
motor-POLES_HELP = En vez de la velocidad del motor.
motor-FREQUENCY = Frecuencia de la red
motor-FREQUENCY_HELP = Por lo general, 50 o 60.
motor-FRAME = Carcasa del motor
motor-FRAME_HELP = En vez del eje: IEC, como 250S/M, o NEMA, como 365T.
motor-STALL_UNKNOWN = No sé el torque máximo
motor-MAX_SPEED = Velocidad máxima
motor-MAX_SPEED_HELP = Si supera la del eje.
motor-SYNCHRONOUS_SPEED = Velocidad síncrona
motor-SPEED_FROM_RATIO = Motor y reductor
screen-motor-USE_IT = Usarla
screen-motor-other_shaft_speed = Esto da { $speed }, pero los resultados son para la velocidad del eje de arriba.
motor-ASSUMED_SPEED = Velocidad del motor a plena carga, supuesta
motor-odd_poles = Los polos van en pares: 2, 4, 6 o más.
motor-unknown_frame = “{ $typed }” no es una carcasa como 250S/M o 365T. Corríjala, o indique el eje en su lugar.
motor-ambiguous_frame = Ambas normas tienen una carcasa 56. Escriba IEC 56 o NEMA 56.
motor-below_running_speed = No puede ser menor que la velocidad de trabajo, { $speed }.
motor-above_assumed_speed = No puede superar las { $speed } que dan los polos.
motor-speed_assumed = Por sus polos, se supone que el motor gira a { $rated } con carga. Los límites de velocidad se verifican a { $highest }.
motor-frequency_assumed = Sin la frecuencia, se cubren 50 y 60 Hz: motor de { $rated } a { $highest }. Indicarla puede dar un tamaño menor.
motor-speed_above_synchronous = Se usan las { $stated } indicadas, pero estos polos y esta frecuencia dan { $synchronous } como máximo. A esa velocidad el torque es mayor.
motor-speed_far_below_synchronous = Se usan las { $stated } indicadas, aunque los polos dan cerca de { $synchronous }. Confírmelo.
motor-stated_speed_used = Se usa la velocidad indicada, no la de los polos y la frecuencia.
motor-shaft_from_frame = Se supone un eje del motor de { $shaft }, el normalizado de la carcasa { $frame }. Confírmelo antes de perforar el cubo.
motor-frame_has_no_shaft = El eje de la carcasa { $frame } varía según el fabricante. Indique su diámetro, o el agujero no se verifica.
motor-shaft_differs_from_frame = Se usa el eje indicado, de { $stated }, aunque la carcasa { $frame } suele tener { $standard }. Confírmelo.
motor-stated_shaft_used = Se usa el eje indicado, no el de la carcasa.
motor-driver_is_no_motor = Polos, frecuencia y carcasa describen un motor eléctrico, pero se indicó otra máquina motriz.
motor-stall_assumed = Se supone un torque máximo de { $percent }. Busque “par máximo”, Tmáx/Tn o Mk/Mn en la hoja de datos del motor: el valor real puede dar un tamaño menor.
motor-stated_stall_used = Hay un torque máximo indicado, así que no se supone ninguno.
screen-motor-assumed = Se supone: { $value }.
## Labels, help and errors of the conveyor form

conveyor-fields-TITLE = Transportador
conveyor-fields-MACHINE = Máquina
conveyor-fields-BELT_CONVEYOR = Correa transportadora
conveyor-fields-BUCKET_ELEVATOR = Elevador de cangilones
conveyor-fields-SECTIONS = Perfil, de la cola a la cabeza
conveyor-fields-SECTIONS_HELP = Longitud sobre la correa. El descenso es negativo; sin elevación, el tramo es horizontal.
conveyor-fields-SECTION = Tramo
conveyor-fields-LENGTH = Longitud
conveyor-fields-RUN = Distancia horizontal
conveyor-fields-LIFT = Elevación
conveyor-fields-LIFT_HELP = De un elevador, del pie a la descarga.
conveyor-fields-SLOPE = Inclinación
conveyor-fields-BELT_WIDTH = Ancho de la correa
conveyor-fields-BELT_WIDTH_HELP = Da las masas habituales.
conveyor-fields-BELT_SPEED = Velocidad de la correa
conveyor-fields-PULLEY = Diámetro de la polea
conveyor-fields-PULLEY_HELP = Polea motriz, con el revestimiento.
conveyor-fields-RESISTANCES = Masas y resistencias
conveyor-fields-BELT_MASS = Masa de la correa
conveyor-fields-BELT_MASS_HELP = De un ramal. En blanco, una correa textil de este ancho.
conveyor-fields-IDLER_MASS = Masa de los polines
conveyor-fields-IDLER_MASS_HELP = Partes giratorias, de carga y de retorno sumadas.
conveyor-fields-FRICTION = Coeficiente de fricción
conveyor-fields-FRICTION_HELP = El f de ISO 5048.
conveyor-fields-FAVOURABLE = Favorable: limpio y alineado
conveyor-fields-NORMAL = Normal
conveyor-fields-ADVERSE = Adversa: frío, pegajoso o gastado
conveyor-fields-LENGTH_FACTOR = Factor de longitud
conveyor-fields-LENGTH_FACTOR_HELP = C. En blanco, según la longitud total.
conveyor-fields-SECONDARY = Resistencias secundarias
conveyor-fields-SECONDARY_HELP = Alimentación y poleas. Reemplaza a C.
conveyor-fields-SPECIAL = Resistencias especiales
conveyor-fields-SPECIAL_HELP = Raspadores, guarderas y desviadores.
conveyor-fields-DRIVE = Motor y reductor
conveyor-fields-POWER_HELP = De un motor. En blanco, la potencia normalizada siguiente.
conveyor-fields-DRIVE_EFFICIENCY = Eficiencia del accionamiento
conveyor-fields-DRIVE_EFFICIENCY_HELP = Del eje del motor a la correa.
conveyor-fields-no_section = Agregue al menos un tramo.
conveyor-fields-length_needed = Indique la longitud de este tramo, o su distancia horizontal.
conveyor-fields-lift_above_length = Un tramo no puede subir ni bajar más que su longitud, { $length }.
conveyor-fields-measures_disagree = Las otras medidas del tramo dan { $implied }. Corrija una, o deje una en blanco.
conveyor-fields-lift_belongs_to_sections = Esta es la elevación de un elevador. Déjela en blanco para una correa, donde cada tramo tiene la suya.
conveyor-fields-too_high = Los tramos pueden subir y bajar como máximo { $limit } en total.

## The steps and notes of the conveyor's method

conveyor-method-RESISTANCES = Resistencias al movimiento
conveyor-method-HOLDING = Resistencias al movimiento, aplicadas a la correa detenida
conveyor-method-MOVING_MASSES = Masas en movimiento
conveyor-method-POWER = Potencia en el accionamiento
conveyor-method-STANDARD_MOTORS = Potencias normalizadas
conveyor-method-MATERIAL = Material sobre la correa
conveyor-method-LENGTH = Longitud del transportador
conveyor-method-RUN = Su distancia horizontal
conveyor-method-DRIVEN_RUN = Distancia cargada, peor caso del motor
conveyor-method-DRIVEN_LIFT = Elevación cargada, peor caso del motor
conveyor-method-RISING_RUN = Distancia de los tramos ascendentes
conveyor-method-RISING_LIFT = Elevación de los tramos ascendentes
conveyor-method-FALLING_RUN = Distancia de los tramos descendentes
conveyor-method-FALLING_LIFT = Descenso de los tramos descendentes
conveyor-method-MAIN = Resistencia principal
conveyor-method-LIFT = Elevación del material
conveyor-method-DRIVE_FORCE = Fuerza en la polea
conveyor-method-CREDITED_FRICTION = Coeficiente de fricción en reposo
conveyor-method-CREDITED_MASS = Masa considerada para retener la correa
conveyor-method-FRICTION_AT_REST = Fricción que retiene la correa
conveyor-method-RUNBACK_FORCE = Fuerza de retroceso
conveyor-method-BRAKING_FORCE = Fuerza de frenado
conveyor-method-RUNBACK_TORQUE = Torque de retroceso
conveyor-method-BRAKING_TORQUE = Torque de frenado
conveyor-method-PULLEY_POWER = Potencia en la polea
conveyor-method-REQUIRED_POWER = Potencia requerida
conveyor-method-assumed = Supuesto
conveyor-method-sum_of_all = Suma de todos los tramos
conveyor-method-sum_of_loaded = Suma de los tramos cargados: { $loaded } de { $all }
conveyor-method-next_rating = La potencia normalizada siguiente a { $share } por accionamiento
conveyor-method-backstop_needed = Se necesita un antirretorno: detenida con solo los tramos ascendentes cargados, la correa retrocede con { $force }.
conveyor-method-backstop_needed_if_flooded = Se necesita un antirretorno: la fricción retiene la carga indicada, pero con el doble la correa retrocede con { $force }.
conveyor-method-no_backstop_needed = No se necesita antirretorno: aun con el doble de la capacidad, la fricción retiene la correa con un margen de { $margin }.
conveyor-method-elevator_needs_backstop = Un elevador siempre necesita antirretorno: los cangilones llenos tiran hacia atrás con { $force }.
conveyor-method-backstop_is_optional = Este transportador no necesita antirretorno. Este es el tamaño si decide instalarlo igual.
conveyor-method-runs_back_at_pulley = Torque de retroceso calculado en el eje de la polea: { $torque }, con polea de { $pulley } y correa a { $speed }.
conveyor-method-brake_needed = Este transportador necesita freno: con los tramos descendentes cargados se embala hacia adelante con { $force }, y ningún antirretorno lo retiene.
conveyor-method-brake_needed_if_flooded = Este transportador necesita freno: con el doble de la capacidad se embala hacia adelante con { $force }, y ningún antirretorno lo retiene.
conveyor-method-no_brake_needed = No se embala hacia adelante: aun con el doble de la capacidad, la fricción tiene un margen de { $margin }.
conveyor-method-motor_too_small = Los motores indicados dan { $installed }, y el transportador necesita { $required }. Las piezas dimensionadas con ellos pueden quedar chicas.
conveyor-method-no_such_gearbox = Ningún reductor lleva las { $motor } del motor a las { $pulley } de la polea. Revise la velocidad del motor, la de la correa y la polea.
conveyor-method-short_conveyor = Bajo { $limit }, ISO 5048 pide las resistencias secundarias una por una. Indique su suma, o tome esta potencia como estimación.
conveyor-method-taken_as_level = Ningún tramo indica elevación, así que la correa se toma como horizontal.
conveyor-method-too_steep = Un tramo tiene { $slope }, inclinación a la que el material resbala en una correa lisa. ISO 5048 no cubre nervios ni bordes laterales.
conveyor-method-belt_too_wide = No hay una masa habitual para una correa de { $width }. Indique la masa de la correa.
conveyor-method-length_factor_unused = El factor de longitud no se usa, porque se indicaron las resistencias secundarias.
conveyor-method-not_used_for_elevator = Sin efecto en un elevador de cangilones: { $fields }.
conveyor-method-sections_above_elevator = Los tramos suben { $rise }, pero el elevador se dimensionó para { $lift }. Corrija la elevación o quite los tramos.
conveyor-method-not_covered = No se cubren las tensiones de la correa, el tensor, el deslizamiento en la polea ni la partida.

## Reading a nameplate or a message

sentence-two_powers = El texto trae dos potencias distintas, “{ $first }” y “{ $second }”. Deje solo la del motor.
sentence-many_motors = “{ $typed }”: una polea lleva uno o dos accionamientos. Quite la cantidad e indique las poleas en tándem en el accionamiento.
sentence-power_twice = “{ $typed }” aparece más de una vez. Para dos motores, escriba “2 x { $typed }”; para uno, indíquelo una sola vez.
screen-start-FROM_A_MESSAGE = A partir de la placa del motor o del mensaje del cliente
screen-message-EXAMPLE = 75 kW 4 polos carcasa 280S, reductor 1:28
screen-message-HELP = Escríbalo o péguelo en español, portugués o inglés.
screen-message-UNDERSTOOD = Entendido
screen-message-UNREAD = Sin usar:
screen-message-NOTHING_UNDERSTOOD = Aún no se entiende nada. Escriba cada valor con su unidad o su nombre: 75 kW, 1480 rpm, reducción 28.
screen-message-OPEN = Abrir el accionamiento
screen-message-still_to_give = Falta indicar en el accionamiento: { $fields }.

## The drive train's words

drive_train-TITLE = Accionamiento
drive_train-SHAFTS = Ejes
drive_train-DRIVE_AND_LOAD = Accionamiento y carga
drive_train-MACHINE_HELP = Define los factores de servicio de los fabricantes.
drive_train-LAYOUT = Disposición
drive_train-SINGLE = Un accionamiento
drive_train-DUAL = Dos accionamientos en una polea
drive_train-TANDEM = Poleas en tándem
drive_train-MOTOR_SPEED = Velocidad del motor
drive_train-MOTOR_SPEED_HELP = A plena carga.
drive_train-RATIO = Reducción
drive_train-RATIO_HELP = Entrada sobre salida: 25 o 25:1.
drive_train-MOTOR_SHAFT = Eje del motor
drive_train-INPUT_SHAFT = Eje de entrada del reductor
drive_train-INPUT_SHAFT_HELP = También lleva el antirretorno de alta.
drive_train-OUTPUT_SHAFT = Eje de salida del reductor
drive_train-PULLEY_SHAFT = Eje de la polea motriz
drive_train-PULLEY_SHAFT_HELP = En el acoplamiento y el antirretorno de baja.
drive_train-MOTOR_GAP = Separación de ejes en alta
drive_train-OUTPUT_GAP = Separación de ejes en baja
drive_train-EFFICIENCY = Eficiencia del reductor
drive_train-EFFICIENCY_HELP = Hasta 1. Nunca reduce el tamaño de un antirretorno.
drive_train-MIN_MOTOR_SPEED = Velocidad mínima sostenida del motor
drive_train-APPLICATION = Aplicación, para los acoplamientos
drive_train-APPLICATION_HELP = Si la lista de Rexnord tiene una entrada más cercana, o no trae la máquina.
drive_train-PRIMARY_DRIVES = Accionamientos en la polea primaria
drive_train-SECONDARY_DRIVES = Accionamientos en la polea secundaria
drive_train-SECONDARY_POWER = Potencia de un motor secundario
drive_train-SECONDARY_SHAFT = Eje de la polea secundaria
drive_train-IF_DIFFERENT = Si difiere del valor de la primaria.
drive_train-MOTOR_COUPLING = Acoplamiento de alta
drive_train-OUTPUT_COUPLING = Acoplamiento de baja
drive_train-FAST_BACKSTOP = Antirretorno de alta
drive_train-SLOW_BACKSTOP = Antirretorno de baja
drive_train-PRIMARY_PULLEY = Polea primaria
drive_train-SECONDARY_PULLEY = Polea secundaria
drive_train-TYPICAL_ARRANGEMENTS = Disposiciones típicas
drive_train-PULLEY_SPEED = Velocidad de la polea
drive_train-OUTPUT_POWER = Potencia a la salida del reductor
drive_train-HELD_POWER = Potencia de todos los motores
drive_train-on_pulley = { $position } · { $pulley }
drive_train-tandem_fields_not_used = Los campos de tándem indican más motores de los que tiene esta disposición, y el antirretorno no se dimensionó para ellos. Elija la disposición “Poleas en tándem” o bórrelos.
drive_train-secondary_shafts_unknown = El motor secundario es distinto, así que no se verifican sus ejes ni los de su reductor. Abra la calculadora para indicarlos.
drive_train-relies_on_the_train = Retiene la carga solo a través de los engranajes, las chavetas y el acoplamiento de baja. Si uno se rompe, la carga retrocede, y su juego aumenta el golpe.
drive_train-fast_holds_all_motors = La regla de Marland para tándem es para ejes de polea, así que este se dimensiona para todos los motores (derivado).
drive_train-holds_the_pulley = Retiene la polea directamente, falle lo que falle en el accionamiento. Marland recomienda esta ubicación.
drive_train-sized_without_gearbox_losses = Se dimensiona con la potencia de placa, sin las pérdidas del reductor.
drive_train-application_below_machine = La aplicación del acoplamiento, “{ $application }”, tiene un factor de { $own }. En blanco, esta máquina tomaría { $listed }.
drive_train-class_for_jogging = Con marcha por impulsos se usa la clase de Rexnord para arranques frecuentes.
drive_train-mount_opposite_the_drive = Móntelo en el eje de la polea motriz, en el extremo opuesto al reductor; si no es posible, en una prolongación del eje lento del reductor.
drive_train-mount_inside_the_couplings = Monte uno a cada lado, entre el acoplamiento de baja y el rodamiento de la polea.
drive_train-tandem_motors = Poleas en tándem: { $count } × { $power } en la primaria, { $others } × { $other_power } en la secundaria. La potencia indicada es el promedio de los motores que retiene este antirretorno.
drive_train-both_remarks = { $first } { $second }
drive_train-tandem_primary = Regla de Marland para tándem: ambas poleas necesitan antirretorno, y el de la primaria retiene todos los motores.
drive_train-tandem_secondary = Regla de Marland para tándem: este retiene los motores de su propia polea y mantiene la adherencia de la correa en ambas.
drive_train-nearest_application = Rexnord no lista “{ $machine }”. Se usa su entrada más cercana, “{ $application }” (derivado); elija otra si se ajusta mejor.
drive_train-nearest_entry = Entrada más cercana de Rexnord: { $application }
drive_train-low_gearbox_efficiency = Una eficiencia del reductor de { $efficiency } es inusualmente baja, y reduce el tamaño de este acoplamiento. Confírmela.
drive_train-motor_in_doubt = La altura y la capacidad exigen { $load }, más que los { $motors } de los motores. Este acoplamiento se dimensiona por el motor, que puede estar mal indicado.

## The drive, bolts, mounting and care of a slewing ring

slewing-facts-IN_THIS_DUTY = En este servicio
slewing-facts-GOVERNING = Verificación determinante
slewing-facts-FRICTION = Torque de fricción
slewing-facts-PINION = Piñón correspondiente
slewing-facts-OTHER_PINION = Otro piñón correspondiente
slewing-facts-NO_STOCK_PINION = No hay en el catálogo; mande a fabricar uno a medida.
slewing-facts-PINION_SHAFT = Eje del piñón
slewing-facts-BENDING_EXCLUDED = No se incluye la flexión.
slewing-facts-PINION_TEETH = Dientes del piñón
slewing-facts-BACKLASH = Juego entre dientes, típico
slewing-facts-ALLOWANCE = Rebaje de los dientes para el juego
slewing-facts-QUALITY = Calidad AGMA
slewing-facts-PINION_DESIGN = Diseño del piñón
slewing-facts-PINION_DESIGN_VALUE = Endurecido, de calidad igual o superior a la de la corona, sobre un soporte rígido. Si va en voladizo y muy cargado, abombe los dientes y rebaje sus cabezas.
slewing-facts-SETTING_BACKLASH = Ajuste del juego entre dientes
slewing-facts-SETTING_BACKLASH_VALUE = En el hueco entre dientes pintado de amarillo, donde es mínimo. Mida en ambos extremos del diente para comprobar el alineamiento.
slewing-facts-ASK_KAYDON = Fuera de la tabla: consulte a Kaydon.
slewing-facts-BOLTS = Pernos
slewing-facts-GRADE = Grado
slewing-facts-GRADE_VALUE = SAE grado 8 o ISO 10.9, con arandelas planas endurecidas. Sin arandelas de presión ni fijador de roscas.
slewing-facts-GRIP = Largo mínimo de apriete
slewing-facts-ENGAGEMENT = Largo mínimo de rosca en acero
slewing-facts-TIGHTENING = Apriete
slewing-facts-TIGHTENING_VALUE = En estrella, al 30, 80 y 100 % de la tensión final. Gire la corona después de cada pasada.
slewing-facts-OUTER_ORDER = Orden de apriete, anillo exterior
slewing-facts-INNER_ORDER = Orden de apriete, anillo interior
slewing-facts-RUNOUT = Excentricidad total (run-out)
slewing-facts-PILOTS = Diámetros de centraje Di y do
slewing-facts-PLATE = Espesor mínimo de la placa
slewing-facts-TUBE = Pared mínima del tubo
slewing-facts-NO_HEIGHT = Requiere la altura de la corona, del plano de Kaydon.
slewing-facts-ELEMENT_DIAMETER = Dw, estimado como la mitad de la altura del anillo
slewing-facts-DEFLECTION = Deflexión radial máxima
slewing-facts-DISH = Conicidad máxima
slewing-facts-NEEDS_DW = Requiere el diámetro Dw de la bola o del rodillo.
slewing-facts-FLATNESS = Planitud y deflexión en el perímetro
slewing-facts-FLATNESS_VALUE = No se reproducen aquí: vea las figuras 3-1 y 3-9 de Kaydon. Sin lainas ni grout.
slewing-facts-SOFT_SPOT = Tapón de carga y marca “G”
slewing-facts-SOFT_SPOT_VALUE = A 90° de la carga más pesada.
slewing-facts-RACEWAY_GREASE = Grasa para la pista, de litio EP NLGI 1
slewing-facts-GEAR_GREASE = Grasa para engranajes abiertos
slewing-facts-TILT_LIMIT = Reemplazar cuando el basculamiento crezca más de
slewing-facts-friction_estimate = { $torque } ({ $case }). Es una estimación: prevea más en el accionamiento, también por la inercia y los sellos.
slewing-facts-pinion = { $name }, { $teeth } dientes, relación { $ratio }:1
slewing-facts-loaded_pinion = { $pinion }, { $torque } en cada uno, sin pérdidas
slewing-facts-shaft_of_pinion = En el agujero de { $bore } del { $pinion }: { $shear } en torsión, lo que exige un límite de fluencia de { $least_yield }.
slewing-facts-shift_below = Con menos de { $least }, corrija el perfil para evitar el socavado.
slewing-facts-runouts = { $axial } axial; { $radial } radial, en los centrajes
slewing-facts-under_size = +0 / −{ $tolerance }
slewing-facts-span = { $low } a { $high }
slewing-facts-tapped_holes = { $count } × { $thread }, perforaciones roscadas
slewing-facts-through_holes = { $count } × { $bolt }, perforaciones pasantes de { $hole }
slewing-facts-across_face = { $limit } en una cara de { $width } de ancho
slewing-facts-every_hours = Cada { $hours }
slewing-facts-every_months = Cada { $months } meses
slewing-facts-every_hours_or_months = Cada { $hours } o { $months } meses

## Labels, help and errors of the slewing-ring form

slewing-fields-TITLE = Corona de giro
slewing-fields-MOTION = Movimiento y montaje
slewing-fields-FACTORS = Factores
slewing-fields-SPACE_AND_ENVIRONMENT = Espacio y ambiente
slewing-fields-LOAD_CASES = Casos de carga
slewing-fields-LOAD_CASES_HELP = Cargas en el centro de la corona, sin el factor de servicio. Velocidad 0 significa detenida.
slewing-fields-CASE = Caso
slewing-fields-TYPE = Tipo
slewing-fields-STATIC = Estático
slewing-fields-NORMAL = Normal
slewing-fields-MAXIMUM = Máximo
slewing-fields-TEST = Prueba
slewing-fields-NAME = Nombre
slewing-fields-AXIAL = Carga axial
slewing-fields-RADIAL = Carga radial
slewing-fields-MOMENT = Momento
slewing-fields-SPEED = Velocidad media
slewing-fields-MAX_SPEED = Velocidad breve
slewing-fields-GEAR_TORQUE = Torque de giro
slewing-fields-ADD_FRICTION = Sumar la fricción de la corona
slewing-fields-TORQUE_WITH_FRICTION = Torque de giro con la fricción de esta corona
slewing-fields-JIB_CRANES = grúa pluma|grúa de pluma|grúa de bandera|grúa de columna|grúa de brazo giratorio|pescante
slewing-fields-TIME = Tiempo de uso
slewing-fields-APPLICATION = Aplicación
slewing-fields-APPLICATION_HELP = Define el factor de servicio de Kaydon. Elija la más cercana; grúa móvil, solo si el vuelco limita su carga.
slewing-fields-GEAR = Dentado
slewing-fields-GEAR_HELP = Déjelo en blanco para aceptar cualquiera.
slewing-fields-UNGEARED = Sin dentado
slewing-fields-INTERNAL = Interior
slewing-fields-EXTERNAL = Exterior
slewing-fields-ROTATION = Giro
slewing-fields-ROTATION_HELP = Solo KH y XR admiten giro continuo.
slewing-fields-INTERMITTENT = Intermitente
slewing-fields-OSCILLATING = Oscilante
slewing-fields-CONTINUOUS = Continuo
slewing-fields-LIFE = Vida L10 requerida
slewing-fields-LIFE_HELP = Con las velocidades y fracciones de tiempo de los casos.
slewing-fields-PINIONS = Número de piñones
slewing-fields-PINIONS_OPPOSED = Piñones opuestos
slewing-fields-PINIONS_OPPOSED_HELP = Dos o más, equidistantes, de modo que sus reacciones se anulen.
slewing-fields-AXIAL_DIRECTION = Sentido de la carga axial
slewing-fields-AXIAL_DIRECTION_HELP = Una carga suspendida cuelga de los pernos.
slewing-fields-COMPRESSION = Compresión
slewing-fields-SUSPENDED = Suspendida
slewing-fields-AXIS = Eje de giro
slewing-fields-VERTICAL = Vertical
slewing-fields-HORIZONTAL = Horizontal
slewing-fields-INCLINED = Inclinado
slewing-fields-INCLUDED_FACTOR = Factor de seguridad ya incluido en las cargas
slewing-fields-INCLUDED_FACTOR_HELP = Solo como registro; no reduce nada.
slewing-fields-FLEXIBILITY = Factor de flexibilidad de los pernos Ff
slewing-fields-FLEXIBILITY_HELP = 3 para una rigidez media; más si es flexible.
slewing-fields-MIN_BORE = Diámetro interior mínimo
slewing-fields-MAX_OUTER = Diámetro exterior máximo
slewing-fields-MAX_HEIGHT = Altura máxima
slewing-fields-MAX_HEIGHT_HELP = RK, HS, HT y KH no publican la altura.
slewing-fields-ELEMENT_DIAMETER = Diámetro de bola o rodillo Dw
slewing-fields-ELEMENT_DIAMETER_HELP = Del plano de Kaydon para la corona.
slewing-fields-no_load_case = Agregue al menos un caso de carga.
slewing-fields-time_over_100 = Las fracciones de tiempo llegan aquí a { $total }, y no pueden pasar de 100 %.
slewing-fields-life_needs_speed = Una vida requerida necesita velocidad en al menos un caso.
slewing-fields-life_needs_time = Una vida requerida necesita algo de tiempo en un caso con giro.

## The load chart, the ring's drawing and the load builder's sketch

slewing-figures-CHART = Casos de carga frente a la línea derivada de preselección
slewing-figures-RADIAL_AS_MOMENT = Carga radial, como momento
slewing-figures-BAND = Franja rayada: consultar
slewing-figures-BY_BOLTS = sus pernos
slewing-figures-BY_RACEWAY = su pista
slewing-figures-BOLT_LIMIT = Límite de los pernos
slewing-figures-NEIGHBOURS = Tamaños vecinos
slewing-figures-RING_CAPTION = Esquema a escala. Los agujeros se numeran en sentido horario, y el orden de apriete usa esos números.
slewing-figures-SKETCH = Su máquina, vista de lado
slewing-figures-SKETCH_CAPTION = Radios a escala; la carga izada está resaltada.
slewing-figures-derived_line = { $part } (línea derivada)
slewing-figures-not_kaydons_curve = Las líneas se derivan de las capacidades tabuladas y se dividen por el factor de servicio, { $factor }. No son las curvas de Kaydon: confirme con el fabricante.
slewing-figures-band_of_case = Franja rayada: consultar ({ $case })
slewing-figures-case_against_line = El caso más exigente ({ $case }) pide { $moment } con { $thrust }. Junto con las demás cargas de ese caso, { $part } admite { $limit }, límite dado por { $weakest }.
slewing-figures-no_moment_to_spare = Con { $thrust }, el caso más exigente ({ $case }) deja a { $part } sin margen, aun sin momento.
slewing-figures-consult_up_to = Desde ahí hasta { $limit }, consulte a Kaydon.
slewing-figures-holes_on_circle = { $count } perforaciones en { $diameter }
slewing-figures-force_at = { $force } a { $arm }

## The checks, steps and notes of Kaydon's method

slewing-method-CAPACITY = Capacidad (derivada)
slewing-method-CAPACITY_REMEDY = Reduzca el momento, o pruebe una serie más pesada.
slewing-method-OUTER_BOLTS = Pernos del anillo exterior
slewing-method-INNER_BOLTS = Pernos del anillo interior
slewing-method-BOLTS_REMEDY = Pida a Kaydon otro patrón de perforaciones.
slewing-method-TOOTH = Fuerza en el diente
slewing-method-TOOTH_REMEDY = Agregue un piñón, o reduzca el torque de giro.
slewing-method-GEAR_REMEDY = Pruebe una serie con ese dentado.
slewing-method-SPEED_REMEDY = Gire más lento.
slewing-method-LIFE = Vida L10
slewing-method-LIFE_REMEDY = Reduzca las cargas o la velocidad.
slewing-method-BORE = Diámetro interior
slewing-method-OUTER_DIAMETER = Diámetro exterior
slewing-method-HEIGHT = Altura
slewing-method-BORE_REMEDY = Acepte un diámetro interior menor.
slewing-method-OUTER_REMEDY = Permita un diámetro mayor.
slewing-method-HEIGHT_REMEDY = Permita más altura.
slewing-method-FACTOR_TABLE = sección 2, tabla 2-4
slewing-method-RATINGS = sección 2, capacidades de carga
slewing-method-SPEED_LIMITS = sección 2, velocidad
slewing-method-FRICTION_SECTION = sección 2, torque de fricción
slewing-method-GEAR_RATING = sección 2, capacidad del dentado
slewing-method-STRUCTURE = sección 3, 1.1
slewing-method-BOLTING = sección 3, 1.1.5.1
slewing-method-SERIES_TABLE = sección 4, capacidades dinámicas
slewing-method-RACEWAY_DIAMETER = Diámetro de la pista
slewing-method-EQUIVALENT_MOMENT = Momento equivalente, en la línea de preselección
slewing-method-PINION_REACTION = Reacción del piñón sobre la corona
slewing-method-MOMENT_WITH_MARGIN = Momento equivalente, con el margen
slewing-method-RATINGS_USED = Fracción usada de las capacidades
slewing-method-OUTER_BOLT_LOAD = Carga máxima por perno, anillo exterior
slewing-method-INNER_BOLT_LOAD = Carga máxima por perno, anillo interior
slewing-method-BOLT_SAFETY = Factor de seguridad de los pernos, mínimo 3
slewing-method-RACEWAY_SPEED = Velocidad en la pista
slewing-method-SPEED_BY_TIME = Velocidad × fracción del tiempo
slewing-method-DYNAMIC_USE = Fracción de las capacidades dinámicas
slewing-method-MEAN_SPEED = Velocidad media de todos los casos
slewing-method-COMBINED_USE = Fracción de todos los casos
slewing-method-REVOLUTIONS = Vida L10 en revoluciones
slewing-method-FRICTION = Torque de fricción máximo, estimado
slewing-method-numbered_case = caso { $number }
slewing-method-named_case = caso { $number }, { $name }
slewing-method-from_case = Del { $case }
slewing-method-incomplete_case = Complete el { $case }; ingrese 0 para una carga que no existe.
slewing-method-case_needs_speed = La vida necesita la velocidad media del { $case }; ingrese 0 si está detenida.
slewing-method-continuous_needs_life = El giro continuo se dimensiona por su vida útil.
slewing-method-provisional_factor = Provisional
slewing-method-wrong_gear = Su dentado: { $gear }
slewing-method-no_gear_for_torque = No tiene dentado que reciba el torque
slewing-method-limited_by_tipping = Los factores de Kaydon para grúas móviles suponen que el vuelco limita la carga. Si no es así, use el de una grúa de pedestal.
slewing-method-alternate_criteria = Kaydon dimensiona esta aplicación con criterios distintos de un factor de servicio.
slewing-method-high_radial_load = La carga radial supera el 10 % de la axial ({ $case }), lo que queda fuera de la aplicación normal de Kaydon.
slewing-method-suspended_load = Una carga suspendida queda fuera de la aplicación normal de Kaydon.
slewing-method-axis_not_vertical = Un eje que no es vertical queda fuera de la aplicación normal de Kaydon.
slewing-method-outside_temperature_range = La grasa, los sellos y los separadores estándar sirven de { $low } a { $high }.
slewing-method-continuous_rotation = Esta serie es para giro intermitente; KH y XR admiten giro continuo.
slewing-method-life_not_rated = Esta serie no tiene vida nominal; KH y XR sí.
slewing-method-continuous_gear = La capacidad del diente vale solo para servicio intermitente.
slewing-method-capacity_margin = Su capacidad está al límite: con { $causes }, el { $case } pide { $moment } frente a una capacidad de { $rating }.
slewing-method-thrust_of_small_ring = la carga axial contada { $factor } veces, como en toda corona tan pequeña
slewing-method-reaction_of_pinion = la reacción del piñón de { $force }
slewing-method-both_causes = { $first }, y { $second }
slewing-method-height_not_printed = Esta serie no publica la altura, así que no se puede verificar su límite de { $limit }.
slewing-method-one_pinion_opposed = Se indica que los piñones son opuestos, pero su número es 1, así que la reacción se cuenta completa.
slewing-method-swing_while_continuous = Se indica giro continuo, pero también una oscilación de { $swing }. Se dimensiona como continuo.
slewing-method-is_rotation_continuous = ¿La corona gira continuamente? A { $speed } ({ $case }) es posible, y se dimensiona como intermitente hasta que indique el giro.
slewing-method-stock_pinion_too_weak = El piñón estándar es más angosto que este dentado y soporta { $limit } de los { $force } sobre el diente. Mande a fabricar uno con { $face } de ancho de cara.
slewing-method-few_pinion_teeth = Un piñón de { $teeth } dientes, menos de { $least }, necesita corrección de perfil para evitar el socavado.
slewing-method-unknown_bolt_circles = Sus círculos de pernos tienen un error de imprenta, así que los pernos no se pueden verificar.
slewing-method-derived_screening_line = La capacidad se preselecciona con una recta derivada de la capacidad de momento. No es la curva de Kaydon: confirme en el gráfico de carga del fabricante.
slewing-method-ratings_add_linearly = Las capacidades no valen a la vez, así que se suman sus fracciones. Esta regla es derivada, no de Kaydon.
slewing-method-held_to_dynamic_ratings = En giro continuo la capacidad se verifica con los valores dinámicos, no con los intermitentes, que son mayores.
slewing-method-reactions_cancel = Los piñones son opuestos, así que sus reacciones no agregan carga radial.
slewing-method-ring_section_may_limit = La sección del anillo y los pernos pueden reducir las capacidades de la XR.
slewing-method-safety_factor_included = Las cargas ya incluyen un factor de seguridad de { $factor }; el factor de servicio se aplica además.
slewing-method-low_flexibility_factor = Un factor de flexibilidad de { $own } es menor que el de Kaydon, { $usual }, y reduce las cargas en los pernos.
slewing-method-pinions_share_equally = Se supone que los { $pinions } piñones comparten el torque por igual.
slewing-method-taken_as_parked = Sin velocidad, el { $case } se toma como detenido y no acorta la vida.
slewing-method-no_time_left = No queda tiempo para el { $case }, así que no acorta la vida.
slewing-method-rest_is_idle = El { $share } restante del tiempo se toma como detenido.
slewing-method-bolts_govern = A esta corona la limitan los pernos, no la pista.
slewing-method-custom_ranges = Kaydon también fabrica coronas a pedido, y coronas livianas WireX con pista de alambre: envíele la hoja de datos.
slewing-method-check_in_case = { $check }, en el { $case }

## Tilt, wind and the drive of a slewing ring

slewing-drive-TILT_AND_WIND = Inclinación y viento sobre áreas
slewing-drive-TILT_OF_BASE = Inclinación de la base
slewing-drive-TILT_HELP = Pendiente, escora o flecha.
slewing-drive-AREAS = Áreas expuestas al viento
slewing-drive-AREAS_HELP = El área llena, por su centro. La carga izada cuenta al menos { 0.5 } m² por tonelada, aunque no se indique.
slewing-drive-AREA = Área
slewing-drive-SURFACE = Superficie
slewing-drive-LATTICE = Celosía
slewing-drive-HOUSE = Casa de máquinas
slewing-drive-WORKING_WIND = Viento de servicio
slewing-drive-NORMAL_WIND = Normal, 250 N/m²
slewing-drive-LIGHT_WIND = Ligero, 125 N/m²
slewing-drive-HEAVY_WIND = Fuerte, 500 N/m²
slewing-drive-STORM = Tormenta, fuera de servicio
slewing-drive-STORM_HELP = Según la altura sobre el suelo. Las presiones son las de FEM 1.001.
slewing-drive-LOW_STORM = Hasta 20 m, 800 N/m²
slewing-drive-HIGH_STORM = Hasta 100 m, 1100 N/m²
slewing-drive-SHELTERED = Ninguna: queda bajo techo
slewing-drive-DRIVE = Calcular el torque y el accionamiento
slewing-drive-START_TIME = Tiempo de aceleración
slewing-drive-START_TIME_HELP = En vez del torque de giro.
slewing-drive-PINION_TEETH = Dientes del piñón
slewing-drive-PINION_TEETH_HELP = Se supone uno pequeño.
slewing-drive-MOTOR_SPEED_HELP = Se supone: 1450 rpm.
slewing-drive-EFFICIENCY = Eficiencia del accionamiento
slewing-drive-EFFICIENCY_HELP = Se supone: { 0.85 }.
slewing-drive-FRICTION_IS_ADDED = En los casos con giro, la fricción de cada corona se suma a este torque.
slewing-drive-NO_TORQUE_YET = El viento y la inclinación también cargan el dentado. Indique el tiempo de aceleración para calcular ese torque.
slewing-drive-TORQUE_IS_RAISED = El viento y la inclinación cargan el dentado más que el torque indicado, así que se usa el de ellos. Indique en su lugar el tiempo de aceleración, para sumar inercia y fricción.
slewing-drive-IT_IS_INCLINED = Sí, es inclinado
slewing-drive-ONLY_THE_BASE = No, solo se inclina la base
slewing-drive-FRICTION = Fricción
slewing-drive-INERTIA = Inercia
slewing-drive-WIND = Viento
slewing-drive-TILT = Inclinación
slewing-drive-TEETH = Dientes
slewing-drive-DRIVES = Accionamientos
slewing-drive-SHARES = Composición del torque
slewing-drive-RING_TORQUE = Torque en la corona
slewing-drive-PINION_TORQUE = Torque en el piñón
slewing-drive-PINION_SPEED = Velocidad del piñón
slewing-drive-HOLDING_TORQUE = Torque de retención, en la corona
slewing-drive-BRAKE_TORQUE = Torque de retención, en el motor
slewing-drive-METHOD = Torque = { 1.3 } · (fricción + J · ω / t) + |Σ F · r| + |Σ W · r| · sen γ, todo a la vez. El factor y el viento son de FEM 1.001, y nada de esto es de Kaydon. La potencia es la del arranque. El torque de retención no lleva factor de seguridad ni descuenta la fricción.
slewing-drive-NO_DRIVE = El accionamiento solo se calcula para una corona Kaydon dentada, mientras los casos de carga sean exactamente los de los pesos.
slewing-drive-height_needed = Se necesita para la inclinación o para el viento en la carga.
slewing-drive-radius_needed = Se necesita para el torque; 0 sobre el eje.
slewing-drive-speed_needed = Indique la velocidad que se alcanza en ese tiempo.
slewing-drive-areas_needed = Indique las áreas sobre las que actúa ese viento.
slewing-drive-time_needed = Se necesita para calcular el accionamiento.
slewing-drive-torque_is_worked_out = Indique esto o el tiempo de aceleración, que lo calcula.
slewing-drive-storm_too_low = Hay un área a más de 20 m sobre la corona.
slewing-drive-above_storm_table = La presión de tormenta vale hasta 100 m. Ingréselo como fuerza lateral.
slewing-drive-is_axis_inclined = La base se inclina { $tilt }. ¿El eje trabaja normalmente inclinado? En ese caso Kaydon debe evaluar la corona.
slewing-drive-drive_of = Accionamiento de la { $part }
slewing-drive-assumed = { $value } (supuesto)
slewing-drive-share = { $name } { $torque }
slewing-drive-sum_of_shares = { $total } en total, en el { $case }: { $shares }.
slewing-drive-friction_worked = { 1.3 } × { $torque }, según la estimación de Kaydon
slewing-drive-inertia_worked = { 1.3 } × { $inertia }, hasta { $speed } en { $time }
slewing-drive-wind_pressures = { $working } N/m² en servicio, { $parked } N/m² fuera de servicio
slewing-drive-teeth_of_both = { $ring } en la corona, { $pinion } en el piñón
slewing-drive-each_of = { $count }, por partes iguales. Los valores del piñón y del motor son de cada uno.

## The load builder and the wear check

slewing-tools-BUILT_FROM = Pesos que dan estos casos
slewing-tools-BUILDER = Armar los casos a partir de pesos
slewing-tools-WEIGHTS = Pesos sobre la corona
slewing-tools-WEIGHTS_HELP = Los radios se miden desde el eje, negativos hacia atrás. Acepta masas: 5 t, 800 kg.
slewing-tools-WEIGHT = Peso
slewing-tools-RADIUS = Radio
slewing-tools-PAYLOAD = Carga izada
slewing-tools-SIDE_FORCES = Viento y fuerzas laterales
slewing-tools-SIDE_FORCES_HELP = Las alturas se miden desde la corona. Actúan desde el lado más desfavorable.
slewing-tools-FORCE = Fuerza
slewing-tools-HEIGHT = Altura
slewing-tools-TEST_LOAD = Carga de prueba
slewing-tools-TEST_LOAD_HELP = Respecto de la carga izada.
slewing-tools-USE_CASES = Usar estos casos
slewing-tools-NOT_APPLIED = Se ingresaron otros pesos, pero no se aplicaron a estos casos de carga.
slewing-tools-OTHER_LOADS = Estos resultados son para los casos de carga indicados, no para sus pesos.
slewing-tools-SEE_NEW_CASES = Ver los casos que dan los pesos
slewing-tools-KEEP_CASES = Mantener los casos indicados
slewing-tools-UNDO_CASES = Restaurar los casos anteriores
slewing-tools-WEAR = Control de desgaste
slewing-tools-HOW_TO_MEASURE = Con un reloj comparador entre los anillos, invierta por completo el momento, dentro del 25 % de la capacidad de la máquina. Mida en las mismas cuatro posiciones marcadas que cuando era nueva.
slewing-tools-RING = Corona
slewing-tools-RING_HELP = O complete los dos campos siguientes.
slewing-tools-ELEMENT = Elementos rodantes
slewing-tools-ELEMENT_HELP = Solo para una corona que no está en la lista.
slewing-tools-BALLS = Bolas
slewing-tools-ROLLERS = Rodillos
slewing-tools-FIRST_READINGS = Basculamiento cuando nueva
slewing-tools-LATEST_READINGS = Basculamiento actual
slewing-tools-FIRST_0 = Inicial a 0°
slewing-tools-FIRST_90 = Inicial a 90°
slewing-tools-FIRST_180 = Inicial a 180°
slewing-tools-FIRST_270 = Inicial a 270°
slewing-tools-LATEST_0 = Actual a 0°
slewing-tools-LATEST_90 = Actual a 90°
slewing-tools-LATEST_180 = Actual a 180°
slewing-tools-LATEST_270 = Actual a 270°
slewing-tools-KEEP = Manténgala en servicio. Vuelva a medir en 700 h o 12 meses.
slewing-tools-WATCH = Inspeccione más seguido: cada 300 h, y antes si el desgaste se acelera.
slewing-tools-REPLACE = Reemplace la corona.
slewing-tools-MEASURE_AGAIN = Vuelva a medir.
slewing-tools-CHECK_THE_RING = Revise la corona y sus elementos.
slewing-tools-BELOW_TABLE = La tabla 3-22 no tiene límite para elementos tan pequeños: consulte a Kaydon.
slewing-tools-use_ring = Usar { $part }
slewing-tools-left_out = Los casos indicados traen más datos que estos: { $fields }. Ingréselos de nuevo, o las verificaciones se harán sin ellos.
slewing-tools-weights_unused = Los pesos aún no están en uso.
slewing-tools-no_weight = Agregue al menos un peso.
slewing-tools-test_needs_payload = Marque un peso como la carga izada.
slewing-tools-tilt_increase = El basculamiento creció { $increase }, a { $position }.
slewing-tools-share_of_tilt_limit = Es el { $share } de los { $limit } que permite la tabla 3-22 de Kaydon.
slewing-tools-estimated_element = Dw se estima en { $diameter }, la mitad de la altura del anillo; confírmelo en el plano de Kaydon.
slewing-tools-stated_element = { $elements } de { $diameter }, según lo indicado.
slewing-tools-element_of_duty = { $elements } de { $diameter }, el Dw indicado en el servicio.
slewing-tools-two_elements = Dw es { $here } aquí y { $of_duty } en el servicio; se usa el menor.
slewing-tools-no_room_for = En esta corona no cabe un Dw de { $diameter }, así que no se usa.
slewing-tools-other_elements = El catálogo indica otros elementos para esta corona: { $elements }.
slewing-tools-worn_by_estimate = Con Dw igual a la mitad de la altura del anillo, el límite es { $limit } y la corona está gastada: asegúrese de su Dw.
slewing-tools-wear_of = Control de desgaste de la { $part } instalada: { $advice }
slewing-tools-tilt_fell = Una lectura actual es menor que la inicial, lo que el desgaste no puede causar: revise el montaje de la medición.

## The shaft and its key

seat-SHAFT_AND_KEY = Eje y chaveta
seat-SHAFT_YIELD = Límite de fluencia del eje
seat-SHAFT_YIELD_HELP = De su certificado, o elija un acero habitual.
seat-KEY_YIELD = Límite de fluencia de la chaveta
seat-KEY_YIELD_HELP = O del cubo, si es más blando.
seat-KEY_STANDARD = Norma de la chaveta
seat-METRIC_KEY = Métrica, DIN 6885
seat-INCH_KEY = En pulgadas, ANSI B17.1
seat-KEYS = Número de chavetas
seat-KEYS_HELP = Dos soportan { 1.5 } veces lo que una.
seat-KEY_LENGTH = Largo útil de la chaveta
seat-KEY_LENGTH_HELP = Sin sus extremos redondos. Cuentan como máximo { 1.3 } diámetros del eje.
seat-USUAL_STEELS = Aceros habituales…
seat-TORSION = von Mises, con un cuarto menos por el chavetero
seat-METHOD_C = presión según DIN 6892, método C
seat-SHAFT = Eje
seat-DRIVEN_SHAFT = Eje conducido
seat-SHAFT_TORQUE = Torque máximo en el eje
seat-SHEAR = Esfuerzo cortante en el eje
seat-LEAST_SHAFT_YIELD = Límite de fluencia mínimo del eje
seat-COUNTED_LENGTH = Largo de chaveta que trabaja
seat-PRESSURE = Presión en la chaveta
seat-LEAST_KEY_YIELD = Límite de fluencia mínimo de chaveta, eje y cubo
seat-ARM_FORCE = Fuerza del brazo de torque sobre su apoyo
seat-required_torque = El torque requerido
seat-reverse_torque = El torque inverso indicado
seat-stall_torque = El torque máximo de los motores
seat-usual_length = { 1.3 } diámetros del eje, lo máximo que cuenta
seat-hub_length = El largo del cubo indicado
seat-key_size = { $width } × { $height }
seat-seat_with_key = { $shaft } de { $diameter } requiere acero de { $shaft_yield } · chaveta { $key } requiere { $key_yield }
seat-seat_without_key = { $shaft } de { $diameter } requiere acero de { $shaft_yield } · chaveta sin verificar
seat-keyway = Chaveta { $key } ({ $standard }), alojada a { $depth } de profundidad en el eje
seat-torsion_alone = El eje se verifica solo a torsión (derivado). No se incluyen la flexión ni la fatiga.
seat-key_past_the_table = La chaveta no se verifica: la norma no lista ninguna para un eje de { $diameter }.
seat-low_key_not_checked = La chaveta no se verifica: esta forma lleva las chavetas bajas de DIN 6885/3.
seat-shaft_yields = Con { $torque }, un eje de { $diameter } necesita un límite de fluencia de { $needed }. { $advice }
seat-state_the_steel = Un acero al carbono da como máximo { $plain }: indique su acero, o use un eje de { $diameter } o más.
seat-steel_too_weak = El suyo tiene { $stated }: use un acero más resistente, o un eje de { $diameter } o más.
seat-key_crushes = La chaveta del eje de { $diameter } necesita un límite de fluencia de { $needed }, { $available }. { $advice }
seat-above_stated_steel = frente a los { $stated } indicados
seat-above_any_usual_steel = más que los { $most } de un acero aleado
seat-use_a_longer_key = Bastaría un largo útil de { $length }.
seat-use_two_keys = Bastarían dos chavetas con un largo útil de { $length }.
seat-no_key_will_do = No bastaría una chaveta más larga ni una segunda: necesita un acero más resistente, un eje mayor o una unión sin chaveta.
seat-hub_shorter_than_key = Esta pieza admite como máximo { $hub } de los { $length } de chaveta que se contaron. Con ese largo, la chaveta necesita { $needed }.
seat-steel_without_shaft = Los aceros y la chaveta solo se verifican cuando se indica el diámetro del eje.
seat-arm_force = { $force } con el torque requerido
seat-arm_forces = { $force } con el torque requerido, { $stalled } con el torque máximo del motor
seat-on_arm = { $arm }: { $forces }.
seat-arm_at_the_rim = Como máximo { $forces }. Esto supone el brazo en el borde del cuerpo; su radio real está en el plano del fabricante.

## The questionnaires' further fields, and what the methods say of them

questionnaire-stated_but_not_checked = Indicado, pero no verificado aquí: { $fields }. El fabricante debe confirmarlo.
questionnaire-needs_shelter = El catálogo no indica protección contra la intemperie en esta forma. Instálela en una carcasa.
questionnaire-lubricant_needs_approval = Pida al fabricante que apruebe el lubricante: aditivos como MoS₂ o EP pueden hacer patinar la pieza.
questionnaire-shock_belongs_in_the_loads = Se indican choques o vibración. Sus valores de punta deben estar en los casos de carga, pues no se agrega nada por ellos.
questionnaire-life_from_revolutions = La vida requerida se toma como { $hours }. Una oscilación cuenta al menos como una vuelta (derivado).
questionnaire-only_passed_on = Se transmite al fabricante, sin intervenir en las verificaciones de esta serie: { $fields }.

## Labels of the commercial side of a request

questionnaire-enquiry-REFERENCE = Su referencia
questionnaire-enquiry-QUANTITY = Piezas en este pedido
questionnaire-enquiry-PER_MONTH = Piezas al mes
questionnaire-enquiry-PER_YEAR = Piezas al año
questionnaire-enquiry-DELIVERY = Plazo de entrega, en semanas
questionnaire-enquiry-TARGET_PRICE = Precio objetivo por pieza
questionnaire-enquiry-QUOTE_BY = Cotizar antes del (fecha)
questionnaire-enquiry-SPECIFICATION = Se adjunta especificación
questionnaire-enquiry-DATA_SHEET = Se adjunta hoja de datos
questionnaire-enquiry-DRAWING = Se adjunta plano o croquis
questionnaire-enquiry-OTHER_ENCLOSURES = Otros adjuntos
questionnaire-enquiry-REMARKS = Observaciones

## Labels of Vulkan's further questions

questionnaire-installation-INSTALLED_ON = Instalado en
questionnaire-installation-GEARBOX = El reductor
questionnaire-installation-MOTOR = El motor
questionnaire-installation-OTHER = Otro equipo
questionnaire-installation-OTHER_UNIT = Si es otro equipo, cuál
questionnaire-installation-BUILT_INTO = Integrado en
questionnaire-installation-PULLEY = Una polea
questionnaire-installation-GEAR = Un engranaje o un piñón de cadena
questionnaire-installation-OTHER_PLACE = Otro lugar, con sus medidas
questionnaire-installation-SPACE = Espacio disponible
questionnaire-installation-FASTER_SHAFT = Podría ir en un eje más rápido, donde bastaría un tamaño menor
questionnaire-installation-TRANSMISSION_EFFICIENCY = Eficiencia del motor a este eje, de { 0.1 } a 1
questionnaire-installation-DAILY_HOURS = Horas de operación al día
questionnaire-installation-EXPOSURE = Trabaja
questionnaire-installation-OUTDOORS = Expuesto, a la intemperie
questionnaire-installation-INDOORS = Expuesto, bajo techo
questionnaire-installation-ENCLOSED = Dentro de la carcasa de una máquina
questionnaire-installation-MACHINE_OIL = Lo lubrica la salpicadura o niebla de aceite de la carcasa
questionnaire-installation-CENTRAL_LUBRICATION = Puede alimentarse de un sistema de lubricación centralizada
questionnaire-installation-LUBRICANT = Lubricante que se usará
questionnaire-installation-VISCOSITY = Viscosidad, en mm²/s
questionnaire-installation-VISCOSITY_AT = Viscosidad medida a
questionnaire-installation-SITE_NOTES = Acceso y otras condiciones en terreno

## Labels of Kaydon's further questions

questionnaire-ring-DESCRIPTION = Qué hace la máquina
questionnaire-ring-PURPOSE = La corona es para
questionnaire-ring-NEW = Un diseño nuevo
questionnaire-ring-REPLACEMENT = Reemplazar una corona existente
questionnaire-ring-REPLACEMENT_REASON = Si reemplaza a otra, cuál y por qué
questionnaire-ring-NORMAL_AMBIENT = Temperatura ambiente habitual
questionnaire-ring-TILT = Inclinación respecto de la vertical
questionnaire-ring-TILT_RANGE = La inclinación varía en ±
questionnaire-ring-SWING = Ángulo de oscilación, si oscila
questionnaire-ring-REVOLUTIONS = O en vueltas u oscilaciones
questionnaire-ring-SHOCK = Hay choques o vibración
questionnaire-ring-SHOCK_DESCRIPTION = Si los hay, de qué tipo
questionnaire-ring-SEALS = Se necesitan sellos contra
questionnaire-ring-SENSE = Gira
questionnaire-ring-ONE_WAY = En un sentido
questionnaire-ring-BOTH_WAYS = En ambos sentidos
questionnaire-ring-PREFERRED_BORE = Diámetro interior preferido
questionnaire-ring-MAX_BORE = Diámetro interior máximo
questionnaire-ring-MIN_OUTER = Diámetro exterior mínimo
questionnaire-ring-PREFERRED_OUTER = Diámetro exterior preferido
questionnaire-ring-MIN_HEIGHT = Altura mínima
questionnaire-ring-PREFERRED_HEIGHT = Altura preferida
questionnaire-ring-TOOTH_FORM = Forma del diente
questionnaire-ring-FULL_DEPTH = Altura completa
questionnaire-ring-STUB = Rebajado (stub)
questionnaire-ring-PITCH = Módulo o paso diametral
questionnaire-ring-PITCH_DIAMETER = Diámetro primitivo
questionnaire-ring-PRESSURE_ANGLE = Ángulo de presión
questionnaire-ring-TEETH = Dientes de la corona
questionnaire-ring-SHIFT = Corrección de perfil
questionnaire-ring-FACE_WIDTH = Ancho de cara
questionnaire-ring-PINION_TEETH = Dientes del piñón
questionnaire-ring-PINION_SHIFT = Corrección de perfil del piñón
questionnaire-ring-PINION_OUTER = Diámetro exterior del piñón
questionnaire-ring-CENTRES = Posición del piñón
questionnaire-ring-ADJUSTABLE = Ajustable
questionnaire-ring-FIXED = Fija
questionnaire-ring-CENTRE_DISTANCE = Distancia entre centros, si es fija
questionnaire-ring-INNER_HOLE_SIZE = Anillo interior: medida de las perforaciones
questionnaire-ring-INNER_HOLES = Anillo interior: perforaciones
questionnaire-ring-INNER_HOLE_STYLE = Anillo interior: tipo de perforación
questionnaire-ring-THROUGH = Lisa, pasante
questionnaire-ring-TAPPED_THROUGH = Roscada, pasante
questionnaire-ring-TAPPED_BLIND = Roscada, ciega
questionnaire-ring-INNER_HOLE_RECESS = Anillo interior: rebaje
questionnaire-ring-COUNTERBORED = Con caja cilíndrica
questionnaire-ring-COUNTERSUNK = Avellanada
questionnaire-ring-SAME_HOLES = El anillo exterior tiene las mismas perforaciones
questionnaire-ring-OUTER_HOLE_SIZE = Anillo exterior: medida de las perforaciones
questionnaire-ring-OUTER_HOLES = Anillo exterior: perforaciones
questionnaire-ring-OUTER_HOLE_STYLE = Anillo exterior: tipo de perforación
questionnaire-ring-OUTER_HOLE_RECESS = Anillo exterior: rebaje
questionnaire-ring-SPECIAL = Materiales, torque, precisión, sellos o recubrimientos especiales

## The words in the tables' cells, and what comparing and replacing parts says

catalog-GEARED_RINGS = Con dentado
catalog-WORN_RINGS = Con desgaste
catalog-ALL_RINGS = Todas
catalog-FACTOR_IS_A_GUIDE = El factor es referencial
catalog-MAY_NOT_SUIT = El elastómero puede no servir
catalog-CONSULT_THE_VENDOR = Consulte a Rexnord
catalog-NOMINAL_TORQUE = Torque nominal
catalog-PEAK_TORQUE = Torque de punta
catalog-LIFT_OFF_SPEED = Velocidad de despegue
catalog-MAX_SPEED = Velocidad máxima
catalog-LARGEST_BORE = Agujero máximo
catalog-ARM_LENGTH = Largo del brazo de torque (261: brazo L)
catalog-OWN_BEARINGS = Rodamientos propios
catalog-THRUST = Capacidad axial
catalog-RADIAL = Capacidad radial
catalog-MOMENT = Capacidad de momento
catalog-TOOTH_LOAD = Carga máxima en el diente
catalog-OUTER_RING = anillo exterior
catalog-INNER_RING = anillo interior
catalog-MATCHES = Equivale
catalog-DOES_THE_DUTY = Sirve para este servicio
catalog-FALLS_SHORT = Es inferior
catalog-FAILS_THE_DUTY = No cumple el servicio
catalog-printed_as = figura como { $printed }; se adopta { $used }
catalog-rated_lower = { $rating }: { $offered }, menos que los { $installed } de la pieza instalada.
catalog-lifts_off_later = Debe girar a { $offered } o más, o sus levas se desgastan. La pieza instalada podía girar más lento.
catalog-standard_bores_only = Sus agujeros estándar son { $bores }. Indique el eje para saber si alguno sirve.
catalog-shaft_unknown = El agujero de la pieza instalada no está publicado. Indique el eje.
catalog-loses_bearings = No tiene rodamientos propios: la máquina debe centrarlo.
catalog-loses_torque_arm = No tiene brazo de torque: su anillo exterior debe fijarse a la máquina.
catalog-gains_torque_arm = Necesita un anclaje para su brazo de torque.
catalog-other_torque_arm = Su brazo de torque es distinto: prevea mover el anclaje.
catalog-same_arm_length = Su brazo, { $arm }, equivale al instalado, { $installed }. Confirme el apoyo en ambos planos.
catalog-other_arm_length = Su brazo mide { $arm } y el instalado, { $installed }: hay que mover el apoyo.
catalog-other_fixing = Se fija de otra manera: hay que adaptar el alojamiento.
catalog-other_lubricant = Su lubricación es distinta. { $lubricant }
catalog-other_bolt_circle = El círculo de pernos de su { $ring } es de { $offered }, no de { $installed }.
catalog-other_holes = Las perforaciones de su { $ring } son distintas: { $offered }, no { $installed }.
catalog-holes = { $count } × { $size }
catalog-through_hole = Ø { $diameter }
catalog-other_gear = Su dentado es distinto: “{ $offered }”, no “{ $installed }”.
catalog-other_envelope = Sus diámetros o su altura son distintos: verifique el espacio y los centrajes.
catalog-other_teeth = Sus dientes son distintos: verifique el piñón, su posición y la relación.

## A range: what is wrong with its file, and what is said of its own series

range-A_LIST = una lista
range-A_PAIR = dos números: el torque máximo del motor en porcentaje y su factor
range-AS_ENTERED = datos propios, según se ingresaron en la gama
range-ratings-PART = Pieza
range-ratings-TORQUE = Torque nominal
range-ratings-PEAK_TORQUE = Torque de punta
range-ratings-MOMENT = Capacidad de momento
range-ratings-THRUST = Capacidad axial
range-ratings-RADIAL = Capacidad radial
range-ratings-MAX_SPEED = Velocidad máxima
range-ratings-LIFT_OFF = Velocidad de despegue
range-ratings-MIN_BORE = Agujero mínimo
range-ratings-MAX_BORE = Agujero máximo
range-ratings-OUTER_DIAMETER = Diámetro exterior
range-ratings-HEIGHT = Altura total
range-ratings-WEIGHT = Peso
range-marked = { $name } (datos propios)
range-at = { $place }: { $cause }
range-not_json = El archivo está dañado o no es JSON.
range-not_a_range = Esto no es una gama de Shaftwise: su “format” debe ser “shaftwise-range”.
range-newer = La gama es de la versión { $version }, y este Shaftwise lee la versión { $known }. Actualice Shaftwise.
range-no_version = Debe ser el número { $known }.
range-too_large = La gama pesa más de { $limit } MB.
range-too_many_series = Como máximo { $limit } series.
range-too_many_parts = Como máximo { $limit } piezas entre todas las series.
range-too_many_offers = Como máximo { $limit } ofertas.
range-no_rows = Necesita al menos una fila.
range-not_an_id = Use solo letras sin tilde, dígitos y guiones.
range-id_taken = “{ $id }” es una serie incluida, que una gama no puede reemplazar. Elija otro id.
range-repeated = “{ $name }” aparece dos veces.
range-unknown_series = No existe la serie “{ $id }”.
range-unknown_part = La serie no tiene la pieza “{ $name }”.
range-offered_twice = “{ $name }” ya tiene una oferta anterior, que es la que se muestra.
range-not_of_this_kind = No corresponde a este tipo de serie.
range-rows_must_rise = El torque máximo del motor debe subir en cada fila, y el factor no puede bajar.
range-not_a_web_address = Debe ser una dirección completa que empiece por https:// o http://, sin espacios.
range-not_an_email = Debe ser una sola dirección de correo.
range-not_a_phone = Debe ser un teléfono con el código del país, como +56 9 0000 0000.
range-not_a_currency = Deben ser tres letras mayúsculas, como CLP o USD.
range-factor_of_a_thousand = Un valor de { $part } parece errado por un factor de mil. Revise las unidades y el separador decimal.
range-rating_falls = { $part } tiene más capacidad que el tamaño siguiente, { $next }. Revise ambos valores y ordene los tamaños desde el menor.
range-none_shown = Esta gama no muestra ninguna serie de este tipo.
range-request = Solicitud de cotización
range-method-BOLTS = Pernos
range-method-EQUIVALENT_MOMENT = Momento equivalente
range-method-own_data = Esta serie usa datos propios de la gama. Sus capacidades y su método son los ingresados, y no se cotejaron con un catálogo.
range-method-no_data_for = No hay datos para verificar: { $fields }. El fabricante debe confirmar.
range-method-no_rating = { $check }: no hay un límite indicado para esta pieza. El fabricante debe confirmar.
range-method-of_series = Factor de la propia serie
range-method-borrowed_factor = La serie no lo indica; de la tabla incluida: { $application }
range-method-application_asks_more = El factor de { $factor } es menor que el de { $listed } que la tabla incluida da para “{ $application }”.
range-method-stall_above_table = La tabla de la serie termina en un torque máximo de { $last }. El factor se extiende en proporción, como valor provisional.
range-method-stall_above_rating = No se indica un torque de punta, por lo que no se verifica el torque máximo del motor, { $stall }; el nominal es { $rated }. El fabricante debe confirmar.
range-method-holds_a_load = Esta máquina sostiene una carga elevada. Pregunte al fabricante si el acoplamiento la sigue sosteniendo si su elemento se rompe.
range-method-ring_shares_add = Las fracciones de las capacidades de la corona se suman (derivado). No se verifican pernos, dentado ni vida: confírmelos con el fabricante.
range-method-radial_as_thrust = Sin capacidad radial, la carga radial cuenta como una carga axial { $times } veces mayor (derivado).
range-method-mounting_unknown = Una serie propia no indica las dimensiones de montaje. Compare ambos planos.

## An installed part of another make

range-other-SECTION = Pieza de otra marca
range-other-TITLE = Otra marca
range-other-METHOD = Verificación de otra marca
range-other-DERIVED = derivado
range-other-NAMEPLATE = Datos de placa
range-other-MAKE = Otra marca
range-other-MAKE_HELP = Fabricante y modelo, como en la placa.
range-other-TORQUE = Otra marca, torque nominal
range-other-TORQUE_HELP = El torque nominal, no el de punta.
range-other-MAX_SPEED = Otra marca, velocidad máxima
range-other-MAX_BORE = Otra marca, agujero máximo
range-other-method_unknown = No se conoce el método de su fabricante. La pieza no cumple bajo el torque sin factor, y cumple desde el mayor torque que exige un método incluido o el torque máximo del motor (derivado).
range-other-between_methods = Sus { $rated } soportan el torque sin factor, { $plain }, pero no los { $required } de la regla más exigente. Solo su fabricante puede decir si basta.
range-other-unlikely_rating = Sus { $rated } superan cien veces lo que pide el servicio. Revise la unidad y el separador decimal.
range-other-duty_incomplete = No puede aprobarse mientras no se indique: { $fields }.
range-other-reverse_above_rating = El torque inverso de { $reverse } supera el nominal de { $rated }, y no se conoce su torque de punta.
range-other-by_method = El mayor que exige un método: { $vendor }, { $catalogue }
range-other-by_stall = El torque máximo de los motores, mayor que el que exige cualquier método
range-other-by_plain_torque = El torque sin factor
range-other-shaft_assumed = Sin eje indicado, se selecciona para el agujero máximo de la pieza instalada, { $bore }.
range-other-rated_lower = Sus { $rated } son menos que los de la pieza instalada, pero su método es conocido y los acepta.

## The words of a request to a vendor

document-CONTACT = Contacto
document-PERSON = Nombre
document-COMPANY = Empresa
document-JOB_TITLE = Cargo
document-DEPARTMENT = Área
document-PHONE = Teléfono
document-ADDRESS = Dirección
document-CITY = Ciudad
document-STATE = Región
document-POSTCODE = Código postal
document-COUNTRY = País
document-AUTHOR = Autor
document-PROJECT = Proyecto
document-TAG = Tag
document-DATE = Fecha
document-SELECTION = Selección preliminar
document-SERIES = Serie
document-NOT_TICKED = No (sin marcar)
document-BLANKS_LEFT_OUT = Se omiten los ítems en blanco y las casillas sin marcar.
document-FURTHER_DATA = Otros datos
document-PASSES = cumple las verificaciones hechas
document-TO_BE_CONSULTED = requiere consulta al fabricante
document-FAILS = NO SIRVE para este servicio
document-NOT_JUDGED = SIN VERIFICAR, por falta de datos
document-NO_PART = ninguna pieza seleccionada
document-PLEASE_QUOTE = Por favor, confirme la selección o proponga otra, y cotice.
document-PASTE_HERE = [Pegue aquí la solicitud completa.]
document-VULKAN = Cuestionario de selección
document-WHERE_IT_GOES = Dónde se instala
document-MACHINE = Máquina
document-UNIT = Parte del accionamiento
document-SEAT = Asiento
document-ROOM = Espacio disponible (adjunte un plano si puede)
document-OPERATION = Operación
document-SPEED = Velocidad
document-POWER = Potencia
document-WRONG_WAY = Arranque en sentido contrario (exige un tamaño mucho mayor)
document-PEAK = Punta
document-LOSSES = Pérdidas
document-LOAD = Carga
document-HOURS = Horas
document-SURROUNDINGS = Entorno
document-EXPOSURE = Exposición
document-LUBRICATION = Lubricación
document-RELEASE = Liberación
document-TEMPERATURE = Temperatura
document-SITE = Lugar
document-ELASTICITY = Elasticidad
document-QUANTITIES = Cantidades
document-ENCLOSURES = Adjuntos
document-KAYDON = Hoja de datos de especificación
document-QUOTE = Cotización
document-APPLICATION = Aplicación
document-AXIS = Eje de giro
document-RING = La corona
document-ENVELOPE = Dimensiones generales
document-GEAR = Dentado
document-PINIONS = Piñones
document-HOLES = Perforaciones de montaje
document-LOADS = Cargas
document-MOTION_AND_LIFE = Movimiento y vida útil
document-COMMENTS = Comentarios
document-MARLAND = Datos para el pedido
document-MOTORS = Motores
document-SHAFT = Eje
document-ARRANGEMENT = Perfil del transportador o disposición general
document-OMEGA = Solicitud de un acoplamiento Omega
document-DRIVE = Accionamiento
document-SHAFTS = Ejes
document-labelled = { $label }: { $value }
document-followed_by = { $first }; { $next }
document-row = { $noun } { $number }
document-understood_as = { $typed } = { $value }
document-date = { $day }/{ $month }/{ $year }
document-subject = Solicitud de cotización: { $what }
document-addressed = { $vendor }: { $title }
document-checks_not_made = Sin verificar: { $checks }.
document-REPLY_TO = Responder a
document-CALCULATION = Cálculo

## The bill of materials

project-QUANTITY = Cantidad
project-VENDOR = Fabricante
project-PART = Modelo
project-SERIES = Serie
project-SHAFTS = Ø del eje
project-ORDERING_CODE = Código de pedido
project-STATUS = Estado
project-TAGS = Tags
project-CONDITIONS = Condiciones
project-SELECTED = Seleccionado
project-CONSULT = Consultar
project-NO_FIT = No cumple
project-NEEDS_INPUT = Faltan datos
project-TO_REVIEW = Cambió: revisar
project-ALTERNATIVE = alternativa
project-driven_shaft = conducido{"\u00A0"}{ $diameter }
project-shaft_gap = separación{"\u00A0"}{ $gap }

## Around the form and the answers

screen-calculator-DUTY = Servicio
screen-calculator-ANSWERS = Resultados
screen-calculator-EXAMPLE = Ejemplo
screen-calculator-CLEAR = Limpiar
screen-calculator-UNDO_CLEAR = Deshacer
screen-calculator-CHECK_INPUT = Revise los campos marcados
screen-calculator-FILL_IN = Complete los datos del servicio
screen-calculator-NOTHING_FITS = Nada cumple
screen-calculator-SEE_ANSWERS = Ver por qué
screen-calculator-it_is = Es { $value }
screen-calculator-DUTY_IS_RIGHT = Los datos son correctos
screen-calculator-CONFIRM_DUTY = Confirme los datos
screen-calculator-open_question = Sin confirmar en la lista. { $question }
screen-calculator-referred_by_machine = Estos datos son de una máquina que requiere consulta. { $reasons }
screen-calculator-confirm_number = Confirme: { $field }
screen-calculator-leading_answer = { $vendor } { $part }: { $verdict }

## The catalogue, and checking, replacing and comparing parts

screen-catalog-CATALOGUE = Catálogo
screen-catalog-PART_NUMBER = Modelo
screen-catalog-SEARCH = Buscar un modelo o una tabla
screen-catalog-MARLAND = Antirretornos Marland
screen-catalog-VULKAN_LOW = Antirretornos y ruedas libres Vulkan de baja velocidad
screen-catalog-VULKAN_HIGH = Antirretornos Vulkan de alta velocidad
screen-catalog-OMEGA = Acoplamientos Rexnord Omega
screen-catalog-KAYDON = Coronas de giro Kaydon
screen-catalog-OTHER_TABLES = Otras tablas
screen-catalog-TABLE_HELP = Un encabezado ordena su columna. Un guion es un valor no publicado.
screen-catalog-RATINGS_AND_DIMENSIONS = Capacidades y dimensiones
screen-catalog-CHECK_IT = Verificar para un servicio
screen-catalog-CHECK_AS_FREEWHEEL = Verificar como rueda libre
screen-catalog-REPLACED_BY_DUTY = Para reemplazarlo, verifíquelo en su servicio: el resultado indica el tamaño que sirve.
screen-catalog-REPLACE = Buscar un reemplazo
screen-catalog-COMPARE = Comparar
screen-catalog-SEE_IN_CATALOGUE = Ver en el catálogo
screen-catalog-INSTALLED_PART = Verificar una pieza instalada
screen-catalog-LARGEST_POWER = Potencia máxima
screen-catalog-LARGEST_POWER_EACH = Potencia máxima de cada motor
screen-catalog-LARGEST_LOAD = Carga máxima
screen-catalog-PROVISIONAL = Provisional: consulte al fabricante
screen-catalog-NO_POWER_PASSES = No cumpliría con ninguna potencia.
screen-catalog-NO_LOAD_PASSES = No cumpliría con ninguna carga menor.
screen-catalog-DUTY_IF_KNOWN = Eje y servicio, si se conocen
screen-catalog-LOADS_IF_KNOWN = Cargas, si se conocen
screen-catalog-METHODS_DIFFER = Cada fabricante califica sus piezas con su propio método, así que torques iguales no prueban igual capacidad.
screen-catalog-RING_RATINGS_DIFFER = Las series se califican con bases distintas (KH intermitente, XR dinámica), y círculos de pernos iguales no prueban igual altura ni centrajes.
screen-catalog-STATE_THE_DUTY = Indique el servicio para evaluar cada pieza con el método de su fabricante.
screen-catalog-BACKSTOPS_THAT_MATCH = Al menos su torque, rango de velocidad y agujero
screen-catalog-RINGS_THAT_MATCH = Los mismos círculos de pernos y al menos sus capacidades
screen-catalog-MATCH_OR_SERVE = Modelos equivalentes, o que sirven para este servicio
screen-catalog-NEAR_MISSES = Cercanos, pero inferiores a la pieza instalada
screen-catalog-NONE_MATCHES = Ninguna otra pieza de los catálogos lo cumple. Pida de nuevo la misma, o consulte al fabricante.
screen-catalog-SELECT_AFRESH = Seleccionar para este servicio, sin considerar lo instalado
screen-catalog-IN_THIS_DUTY = En este servicio
screen-catalog-DIFFERENCES = Diferencias
screen-catalog-CHANGE = Cambio
screen-catalog-PROPERTY = Característica
screen-catalog-ALSO_MATCH = Otros tamaños equivalentes:
screen-catalog-SEE_THE_CHECKS = Ver las verificaciones
screen-catalog-COMPARISON = Comparar piezas
screen-catalog-ADD_A_PART = Agregar una pieza
screen-catalog-FOUR_AT_MOST = Se comparan hasta cuatro piezas. Quite una para agregar otra.
screen-catalog-COMPARISON_HELP = Las líneas que difieren van en negrita. Un guion es un valor no publicado.
screen-catalog-UNREADABLE_DUTY = No se puede leer el servicio de este enlace, así que no se muestran veredictos.
screen-catalog-part_count = { $count } modelos
screen-catalog-parts_found = Modelos encontrados: { $count }
screen-catalog-nothing_named = Ningún modelo tiene un nombre como “{ $typed }”.
screen-catalog-nearest_named = Ningún modelo se llama “{ $typed }”. Estos son los más parecidos.
screen-catalog-no_such_table = El catálogo no tiene la tabla “{ $id }”.
screen-catalog-no_such_part = “{ $name }” no identifica un único modelo.
screen-catalog-times_the_loads = { $multiple } × lo indicado
screen-catalog-limit_set_by = Lo define la verificación “{ $check }”, con el resto del servicio según lo indicado. Redondeado hacia abajo.
screen-catalog-at_the_limit = En ese límite: { $note }
screen-catalog-replacing = Reemplazar { $vendor } { $part }
screen-catalog-increase = +{ $change }
screen-catalog-shaft_too_large = El eje, { $shaft }, es mayor que el agujero máximo de la pieza instalada, { $bore }. Revise ambos.
screen-catalog-shaft_assumed = El eje se toma como { $bore }, el agujero máximo de la pieza instalada. Si lo indica, pueden aparecer más.

## Titles, legends and text equivalents of the charts and drawings

screen-chart-DUTY = Su servicio
screen-chart-SIZES_THAT_PASS = Tamaños que cumplen
screen-chart-RATED_TORQUE = Torque
screen-chart-SPEED = Velocidad
screen-chart-LOCK_UPS = Bloqueos
screen-chart-LIFE_LINE = Torque admisible (línea derivada)
screen-chart-WORKING_POINT = Punto de trabajo
screen-chart-TO_SCALE = Esquema a escala, con las dimensiones de la tabla.
screen-chart-SIZES_THAT_FAIL = Tamaños que no cumplen
screen-chart-VENDOR_DECIDES = Consulte al fabricante
screen-chart-SIZES = Tamaños del gráfico
screen-chart-OWN_PICKS = Otras series, con datos propios
screen-chart-OTHER_PICKS = Otras series, cada una con su exigencia
screen-chart-REACH = ¿Hasta dónde llega?
screen-chart-REACH_SUMMARY = Cada escalón es el tamaño indicado en ese tramo, con el resto del servicio sin cambios. Límites redondeados hacia abajo.
screen-chart-LOAD_MULTIPLE = Múltiplo de la carga indicada
screen-chart-POWER_OF_EACH = Potencia de cada motor
screen-chart-ON_VENDORS_DRAWING = Otras cotas, indicadas en el plano del fabricante
screen-chart-sizes_of = { $vendor } · { $series }
screen-chart-required = Requerido: { $torque }
screen-chart-sizes_passing = Tamaños que cumplen: { $passing } de { $total }.
screen-chart-sizes_referred = Por confirmar con el fabricante: { $count }.
screen-chart-nearest_sizes = El gráfico muestra los { $count } más cercanos.
screen-chart-takes = Admite { $torque }; su método pide { $required }.
screen-chart-takes_at = Admite { $torque } de { $from } a { $to }; su método pide { $required }.
screen-chart-times_the_load = { $multiple } × la carga indicada
screen-chart-duty_at = Su servicio: { $level }
screen-chart-passes_up_to = Cumple hasta { $limit }.
screen-chart-referred_up_to = Puede llegar a { $limit }, si el fabricante lo confirma.
screen-chart-lettered = { $letter } = { $value }
screen-chart-life_curve = Curva de vida de Vulkan { $part }
screen-chart-life_summary = Soporta { $nominal } para 10 millones de bloqueos y { $peak } para { 800000 }. El servicio es de { $required } para { $cycles }. La línea entre los dos puntos de Vulkan es derivada.
screen-chart-diameter = Ø{ $value }
screen-chart-part_name = { $vendor } { $part }

## The outline files for CAD, and the notes in them

screen-cad-OUTLINE = Contorno para CAD
screen-cad-NOT_CERTIFIED = No es un plano certificado. Pida uno al fabricante antes de fabricar cualquier pieza que se ajuste a esta.
screen-cad-FULL_SIZE = Escala 1:1, en mm. Solo se dibuja lo que da la tabla del catálogo. ENVELOPE es el espacio que ocupa la pieza, y no su forma.
screen-cad-HOLES = La tabla da el número de agujeros, y no sus ángulos: están equiespaciados desde arriba. Los roscados tienen su diámetro nominal.
screen-cad-NO_KEYWAY = El chavetero no se dibuja, porque las tablas no dan sus medidas.
screen-cad-NO_ARM = El brazo de torque no se dibuja: deje espacio para él.
screen-cad-keyway = Un chavetero según DIN 6885-1: { $width } de ancho y { $depth } de profundidad.
screen-cad-largest_bore = El agujero es el mayor de la tabla, { $bore }.
screen-cad-stated_bore = El agujero es el del eje indicado, { $bore }.
screen-cad-two_bores = Los agujeros son de { $left } a la izquierda y { $right } a la derecha. La vista de frente es desde la izquierda.
screen-cad-gap = La distancia entre los extremos de los ejes es de { $gap }.
screen-cad-arm = Del brazo de torque solo figura la longitud, { $length }, tomada desde el centro del eje. Su sección no se dibuja.

## Verdicts and other words that every screen uses

screen-common-PASSES = Cumple
screen-common-NOT_CHECKED = Sin verificar
screen-common-CONSULT = Consultar
screen-common-FAILS = No cumple
screen-common-SELECTED = Seleccionado
screen-common-NO_FIT = No cumple
screen-common-NEEDS_INPUT = Faltan datos
screen-common-COPY = Copiar
screen-common-COPIED = Copiado.
screen-common-NOT_COPIED = El navegador no permitió copiar.
screen-common-DERIVED = derivado
screen-common-DERIVED_MEANING = Una regla de Shaftwise, donde el catálogo no dice nada. No es del fabricante.

## The calculation sheet, and what surrounds a questionnaire

screen-documents-SHEET = Memoria
screen-documents-CALCULATION_SHEET = Memoria de cálculo
screen-documents-BACK = ‹ Volver a la calculadora
screen-documents-PRINT = Imprimir
screen-documents-LEADING_PICK = La selección principal
screen-documents-NOT_REMEMBERED = Estos datos no se pueden guardar en este navegador. Duran hasta que recargue o cierre esta página.
screen-documents-REMEMBERED = Se recuerdan en este dispositivo y nunca van en un enlace.
screen-documents-INPUTS = Datos de entrada
screen-documents-DERIVED_DUTY = Servicio en esta posición
screen-documents-EXAMPLE = Estos son los datos del ejemplo resuelto.
screen-documents-OTHER_SERIES = Otras series
screen-documents-USED = Utilización
screen-documents-BASIS = Base
screen-documents-CATALOGUE = Catálogo
screen-documents-ERRATA = Erratas
screen-documents-NO_ERRATA = Ninguna conocida aquí.
screen-documents-DERIVED = Derivado
screen-documents-WHAT_IS_DERIVED = Lo marcado como “derivado” es una regla de Shaftwise, donde el catálogo no dice nada, y no del fabricante.
screen-documents-PREPARED_BY = Elaborado por
screen-documents-SIGNATURE = Firma y fecha
screen-documents-REOPEN = Abrir este cálculo:
screen-documents-COPY_AS_TEXT = Copiar como texto
screen-documents-EMAIL = Borrador de correo
screen-documents-NOTHING_IS_SENT = Sus respuestas cambian la selección. No se envía nada: imprima, copie o envíe usted la solicitud.
screen-documents-TOO_LONG = Es demasiado largo para un enlace de correo: “Borrador de correo” copia el texto, para que lo pegue en el mensaje.
screen-documents-PASTE_IT = Copiado. Péguelo en el mensaje.
screen-documents-COPY_BY_HAND = El navegador no permitió copiar. Copie el texto de abajo.
screen-documents-AS_TEXT = La solicitud como texto
screen-documents-FOLLOW_THE_PICK = Cambiar a esa
screen-documents-FINISH = Finalizar
screen-documents-ONE_REQUEST_EACH = Cada posición tiene su propia solicitud, completada con los datos del accionamiento.
screen-documents-by_default = Con su valor por defecto: { $values }.
screen-documents-edition = { $vendor }, { $catalogue } ({ $edition })
screen-documents-series_without_pick = Series sin selección: { $count }.
screen-documents-derived_here = Aquí: { $labels }.

## The title block, a project's report and its revisions, and the fitter's card

screen-report-FITTERS_CARD = Ficha del montador
screen-report-INSTALLATION = Ficha de instalación y mantenimiento
screen-report-NO_CARD = No hay ficha donde no hay modelo seleccionado:
screen-report-SECURE_THE_LOAD = Antes de cualquier trabajo, bloquee el accionamiento y asegure la carga.
screen-report-MANUAL_GOVERNS = Resumen del catálogo: prevalece el manual del fabricante.
screen-report-INSTALLED_BY = Instalado por
screen-report-SERIAL_NUMBER = Número de serie
screen-report-SCAN = Escanee para ver el cálculo
screen-report-TOO_LONG_FOR_QR = Estos datos no caben en un código QR. El enlace está en la memoria.
screen-report-YOUR_FIRM = Su empresa, logotipo y registro
screen-report-FIRM = Empresa
screen-report-FIRM_DETAILS = Dirección e identificación fiscal
screen-report-REGISTRATION = Registro profesional
screen-report-ART = ART (Brasil)
screen-report-CLIENT = Cliente
screen-report-NUMBER = N.º de documento
screen-report-CHECKER = Revisado por
screen-report-APPROVER = Aprobado por
screen-report-PREMISES = Premisas
screen-report-LOGO = Logotipo
screen-report-CHOOSE_LOGO = Elegir logotipo
screen-report-REMOVE_LOGO = Quitar el logotipo
screen-report-TITLE_BLOCK = Cajetín
screen-report-MORE_OF_THE_BLOCK = Cliente, número, aprobación y premisas
screen-report-REVISIONS_ARE_A_PROJECTS = Estos datos quedan en el enlace de la máquina. Para tener la tabla de revisiones, guárdela en un proyecto y emita su informe.
screen-report-CONCLUSION = Conclusión
screen-report-REPORT = Informe
screen-report-CALCULATION_REPORT = Informe de cálculo
screen-report-REVISION = Revisión
screen-report-REVISIONS = Revisiones
screen-report-REV = Rev.
screen-report-DESCRIPTION = Descripción
screen-report-DRAFT = Borrador, no emitido
screen-report-ISSUE_TITLE = Emitir una revisión
screen-report-ISSUE = Emitir
screen-report-ISSUE_HELP = La emisión congela el cajetín, los datos y los resultados. La revisión siguiente enumera lo que cambió.
screen-report-NEEDS_LABEL = Revisión: indique un número o una letra.
screen-report-NEEDS_DESCRIPTION = Descripción: indique para qué se emite, como “Para aprobación”.
screen-report-NEEDS_SELECTIONS = El proyecto no tiene selecciones que emitir.
screen-report-FROZEN = Esta revisión está congelada. Para cambiar algo, abra el borrador.
screen-report-NO_SUCH_REVISION = Este proyecto no tiene esa revisión. Se muestra el borrador.
screen-report-SUMMARY = Resumen de selecciones
screen-report-APPROVAL = Aprobación
screen-report-SHEETS = Memorias
screen-report-IN_VOLUMES = Un proyecto grande se imprime en tomos. El primero lleva la portada, el resumen y la lista de materiales.
screen-report-NOT_ORDERED = no se pedirá
screen-report-NO_CHANGES = Nada ha cambiado.
screen-report-WHERE = Dónde
screen-report-WHAT = Qué
screen-report-BEFORE = Antes
screen-report-AFTER = Después
screen-report-ADDED = Selección añadida
screen-report-REMOVED = Selección eliminada
screen-report-OTHER_INPUTS = Otros datos
screen-report-OWN_DATA = Sus datos en la gama
screen-report-CHANGED = Modificados
screen-report-OTHERS = Otras
screen-report-TO_REVIEW = El resultado de hoy no es el guardado, por lo que se omite su memoria. Revise la selección en el proyecto.
screen-report-ANSWERED_OTHERWISE = Estos datos ya no dan el resultado que se emitió, por lo que su memoria no puede reimprimirse. Revise la selección y emita una nueva revisión.
screen-report-logo_help = PNG, JPEG, WebP o SVG, de hasta { $most } MB.
screen-report-logo_wrong_type = Logotipo: “{ $name }” no es una imagen PNG, JPEG, WebP o SVG.
screen-report-logo_too_large = Logotipo: “{ $name }” ocupa { $size } MB, y el límite es { $most } MB. Guarde una copia más pequeña.
screen-report-logo_too_small = Logotipo: “{ $name }” tiene { $width } × { $height } píxeles y saldría borroso. El lado mayor necesita al menos { $least }.
screen-report-logo_unreadable = Logotipo: no se puede leer “{ $name }” como imagen. Puede estar dañado o ser de otro tipo.
screen-report-revision = Rev. { $label }
screen-report-issued = Revisión { $label } emitida.
screen-report-label_taken = Revisión: “{ $label }” ya fue emitida.
screen-report-review_first = Antes, revise estas selecciones en el proyecto, pues sus resultados cambiaron: { $names }.
screen-report-changes_since = Cambios desde la revisión { $label }
screen-report-sheets_from_to = Memorias { $first } a { $last }
screen-report-what_is_signed = Las firmas abarcan las selecciones de este informe, { $count } en total, con las condiciones indicadas arriba. El estado de las posiciones es el siguiente.

## The example, the other machines of a tab, and a drive train's answer in one line

screen-draft-USE_EXAMPLE = Usar este ejemplo
screen-draft-EXAMPLE_ENDS = Estos resultados son de los valores en gris. Al escribir, solo cuentan los suyos.
screen-draft-IS_AN_EXAMPLE = Este es un ejemplo resuelto, no una máquina suya.
screen-draft-TYPED_EARLIER = Volver a lo que escribió:
screen-draft-REMOVE_ANSWERS = Quitar estos datos
screen-draft-of_the_example = Ejemplo: { $answer }
screen-draft-quoted = { $field } “{ $typed }”
screen-draft-kept_from_request = También indicado, para el cuestionario del fabricante: { $answers }.
screen-draft-position_is = { $position }: { $verdict }
screen-draft-positions_are = { $verdict }: { $count } de { $total } posiciones

## The conveyor's screen and sheet

screen-conveyor-WHAT_IT_NEEDS = Lo que pide el transportador
screen-conveyor-MOTOR = Motor
screen-conveyor-PULLEY_SPEED = Velocidad de la polea
screen-conveyor-BACKSTOP = Antirretorno
screen-conveyor-BRAKE = Freno
screen-conveyor-NEEDED = Necesario
screen-conveyor-NOT_NEEDED = No hace falta
screen-conveyor-IF_FLOODED = si la correa se sobrecarga
screen-conveyor-HOLDS_ITSELF = para retener la carga
screen-conveyor-RUN_BACK = necesario: la carga retrocede
screen-conveyor-RUN_AWAY = necesario: la carga se embala
screen-conveyor-NO_RATIO = la reducción pide la velocidad del motor
screen-conveyor-NO_PULLEY = pide el diámetro de la polea
screen-conveyor-NO_GEARBOX = ningún reductor la entrega
screen-conveyor-STILL_NEEDED = Falta completar:
screen-conveyor-ASSUMED = Valores supuestos
screen-conveyor-CHOOSE_TO_REPLACE = Usted no los indicó. Elija uno para reemplazarlo.
screen-conveyor-CONFIRM_ASSUMED = Estos no se indicaron. Confírmelos antes de pedir.
screen-conveyor-NOTHING_ASSUMED = Ninguno: todos los valores están indicados.
screen-conveyor-PROFILE = Perfil
screen-conveyor-TO_SCALE = A escala
screen-conveyor-TAIL = Cola
screen-conveyor-HEAD = Cabeza
screen-conveyor-MATERIAL = Material
screen-conveyor-TRAVEL = Sentido de marcha
screen-conveyor-RUNS_BACK = Retrocede al detenerse
screen-conveyor-RUNS_AWAY = Se embala al detenerse
screen-conveyor-CHOOSE_A_LOADING = Elija un caso de carga para verlo en el perfil.
screen-conveyor-ELEVATOR_CAPTION = La correa y los cangilones se equilibran, así que solo cuenta el material.
screen-conveyor-FORCES = Fuerza en la polea, por caso de carga
screen-conveyor-FORCES_CAPTION = A la derecha de la línea, lo que hay que vencer; a la izquierda, lo que ayuda.
screen-conveyor-LOADING = Caso de carga
screen-conveyor-EMPTY_BELT = Correa vacía
screen-conveyor-FULL_BELT = Correa llena
screen-conveyor-WORST_FOR_MOTOR = Peor caso del motor
screen-conveyor-WORST_FOR_BACKSTOP = Peor caso de retroceso
screen-conveyor-WORST_FOR_BRAKE = Peor caso de frenado
screen-conveyor-LIFT = Peso del material
screen-conveyor-FRICTION = Fricción
screen-conveyor-SECONDARY = Secundarias
screen-conveyor-SPECIAL = Especiales
screen-conveyor-NET_FORCE = Resultante
screen-conveyor-GIVEN_AS = Dados por
screen-conveyor-LENGTH_AND_LIFT = Longitud y elevación
screen-conveyor-RUN_AND_LIFT = Distancia y elevación
screen-conveyor-LENGTH_AND_SLOPE = Longitud y ángulo
screen-conveyor-RUN_AND_SLOPE = Distancia y ángulo
screen-conveyor-ANY_TWO = Dos medidas cualesquiera
screen-conveyor-NO_MOTOR_YET = ¿Aún sin motor? La calculadora de transportador lo obtiene del perfil, la capacidad y la correa, y luego dimensiona el antirretorno y los acoplamientos.
screen-conveyor-START_FROM_CONVEYOR = Empezar por el transportador
screen-conveyor-required = { $power } requeridos
screen-conveyor-required_of_rating = { $power } requeridos; IEC { $rating } kW
screen-conveyor-gearbox_ratio = reducción { $ratio }
screen-conveyor-profile_in = Perfil · { $loading }
screen-conveyor-sloping = { $number } · { $slope }
screen-conveyor-replace = Reemplazar: { $field }
screen-conveyor-with_power = { $power } · { $verdict }

## The charts and drawings of couplings and freewheels, and the drive train's screen

screen-drives-WITH_THE_RING = Con el anillo de alta velocidad
screen-drives-MACHINED = Mecanizado en conjunto
screen-drives-COUPLING_TO_SCALE = Corte a escala; la forma del elemento es esquemática.
screen-drives-COUPLING_AT_LARGEST_GAP = Corte a escala, con la separación máxima; la forma del elemento es esquemática.
screen-drives-SET_TO_SCALE = Rueda libre a la izquierda, acoplamiento a la derecha. A escala, salvo el ancho del acoplamiento.
screen-drives-THE_TRAIN = Del motor a la polea motriz
screen-drives-MOTOR = Motor
screen-drives-GEARBOX = Reductor
screen-drives-PULLEY = Polea
screen-drives-FAST_SHAFT = Eje de alta
screen-drives-SLOW_SHAFT = Eje de baja
screen-drives-ONE_OR_THE_OTHER = Los dos antirretornos son alternativas. Los torques son los de los motores, sin factores de servicio.
screen-drives-COUPLINGS = Acoplamientos
screen-drives-FAST_OR_SLOW = Antirretorno: ¿de alta o de baja?
screen-drives-TRADE_OFF = El reductor divide el torque, así que un antirretorno de alta es pequeño y liviano. El de baja es el más seguro.
screen-drives-NOT_OFFERED = No se ofrece aquí
screen-drives-NOT_PRINTED = No publicado
screen-drives-LOWEST_SPEED = Velocidad mínima
screen-drives-ANY = Cualquiera
screen-drives-OPEN_CALCULATOR = Abrir en su calculadora
screen-drives-limits = { $series }: límites de torque y velocidad
screen-drives-weight_of_another = No publicado; { $part } pesa { $weight }
screen-drives-limits_summary = Cada tamaño numerado cubre los torques bajo su línea y las velocidades a la izquierda de su esquina. El servicio es de { $torque } a { $speed }.
screen-drives-limits_of = { $part } admite { $torque } hasta { $speed }.
screen-drives-gap = Separación { $length }
screen-drives-times = { $count }{"\u00A0"}×{"\u00A0"}{ $what }
screen-drives-named = { $symbol }{"\u00A0"}={"\u00A0"}{ $value }
screen-drives-other_series = Otras series: { $count }

## The page that builds the snippet for another site

screen-embed-EMBED = Insertar en su sitio
screen-embed-CALCULATOR = Calculadora
screen-embed-SERIES = Series que usted vende
screen-embed-SERIES_HELP = Si no marca ninguna, se muestran todas.
screen-embed-PART_HELP = Para una página de producto: evalúa solo este modelo.
screen-embed-PART_NOT_OFFERED = Ninguna de las series elegidas tiene este modelo.
screen-embed-AS_THE_PAGE = Automático
screen-embed-METRIC = Métricas
screen-embed-US = De EE. UU.
screen-embed-THEME = Tema
screen-embed-LIGHT = Claro
screen-embed-DARK = Oscuro
screen-embed-ACCENT = Color de acento
screen-embed-NOT_A_COLOUR = Escriba un color como #7a3410.
screen-embed-SITE = Dirección de Shaftwise
screen-embed-SITE_HELP = Cámbiela si aloja su propia copia.
screen-embed-NOT_AN_ADDRESS = Escriba una dirección como https://example.com/shaftwise/, o una ruta que empiece con /.
screen-embed-FORM = Forma del código
screen-embed-SCRIPT = Script (recomendado)
screen-embed-IFRAME = Iframe, para sitios que no permiten scripts
screen-embed-IFRAME_HELP = La segunda línea ajusta la altura del marco a su contenido y le indica el idioma de su página. Si su sitio elimina esa línea, elija un idioma aquí.
screen-embed-CODE = Pegue esto en su página
screen-embed-PREVIEW = Vista previa
screen-embed-KEEP_DUTY = Empezar con el servicio de abajo
screen-embed-DROP_DUTY = Empezar con el ejemplo
screen-embed-WHERE_REQUESTS_GO = ¿Adónde van las solicitudes de cotización?
screen-embed-NO_DESTINATION = Complete al menos uno. Sin ninguno, el visitante solo recibe un texto para copiar.
screen-embed-YOUR_EMAIL = Su correo electrónico
screen-embed-YOUR_WHATSAPP = Su WhatsApp
screen-embed-YOUR_FORM = Formulario de su sitio
screen-embed-FORM_HELP = Debe llenar sus campos a partir de la dirección: name, reply, part y message.
screen-embed-NOT_AN_EMAIL = Escriba una sola dirección, como ventas@example.com.
screen-embed-NOT_A_PHONE = Escriba el número con + y el código del país, como +56 9 0000 0000.
screen-embed-NOT_A_PAGE = Escriba la dirección completa, como https://example.com/cotizar.
screen-embed-NO_BUTTON = No mostrar el botón de cotización
screen-embed-STEPS = Pasos para WordPress y otros editores de páginas
screen-embed-STEP_COPY = Pulse Copiar, arriba.
screen-embed-STEP_BLOCK = Edite su página y añada un bloque “HTML personalizado”. Otros editores lo llaman “HTML”, “Insertar” o “Código”.
screen-embed-STEP_PASTE = Pegue el código en ese bloque y publique la página.
screen-embed-STEP_TRY = Abra la página publicada y envíese una solicitud.
screen-embed-STEP_FALLBACK = Si la página queda en blanco, su editor elimina los scripts: elija el iframe en “Forma del código” y pegue ese código.
screen-embed-LISTENER = Para programadores: reciba la solicitud en su código
screen-embed-faint_on_light = Los enlaces de este color se leen mal en el tema claro: su contraste es de { $ratio }:1, y se necesita { 4.5 }:1. Elija un color más oscuro, o el tema oscuro.
screen-embed-faint_on_dark = Los enlaces de este color se leen mal en el tema oscuro: su contraste es de { $ratio }:1, y se necesita { 4.5 }:1. Elija el tema claro, o un color más claro.
screen-embed-LISTENER_HELP = El evento se dispara al pulsar el botón. Con la forma de script, preventDefault() impide que Shaftwise pregunte nada al visitante.
screen-embed-RANGE_FILE = Dirección del archivo de su gama
screen-embed-RANGE_FILE_HELP = Opcional. Muestra sus precios y sus series: exporte el archivo desde Mi gama y publíquelo en la web.
screen-embed-RANGE_FILE_NEEDED = Sus series solo llegan a su sitio con este archivo. Expórtelo desde Mi gama, publíquelo en la web y escriba su dirección.
screen-embed-RANGE_IN_FRAME = Un iframe solo lee una gama que esté en el sitio del propio Shaftwise. Ponga allí el archivo, o elija el script.
screen-embed-PREVIEW_LACKS_RANGE = La vista previa no lee archivos de otro sitio: sus precios y sus series solo aparecen en su página.

## The page that edits a range

screen-my_range-MY_RANGE = Mi gama
screen-my_range-INTRODUCTION = Lo que su empresa vende o tiene instalado. Aparece en las calculadoras, las listas y sus cotizaciones, y queda en este navegador hasta que lo exporte.
screen-my_range-FROM_THE_SITE = Esta gama viene del sitio. Un cambio crea una copia suya, solo en este navegador.
screen-my_range-SAVED = Guardado en este navegador.
screen-my_range-NOT_SAVED = No se guardó.
screen-my_range-NOT_SAVED_YET = Aún no se guardó. Haga clic en el campo y salga de él.
screen-my_range-REMOVED = Su gama se quitó de este navegador.
screen-my_range-UNDONE = Se deshizo el cambio.
screen-my_range-CANCEL = Cancelar
screen-my_range-EDIT = Editar
screen-my_range-REMOVE = Quitar
screen-my_range-COMPANY = Su empresa
screen-my_range-COMPANY_HELP = Encabeza sus cotizaciones. Las solicitudes de su sitio llegan a este correo y a este WhatsApp.
screen-my_range-COMPANY_NAME = Nombre de la empresa
screen-my_range-TAX_ID = RUT, RUC o CUIT
screen-my_range-SITE = Sitio web
screen-my_range-SOLD = Series que usted vende
screen-my_range-SOLD_HELP = Solo se ofrecen las marcadas, en el orden en que las marque.
screen-my_range-ALL_SOLD = Ninguna marcada: se ofrecen todas
screen-my_range-OWN_SERIES = Series propias
screen-my_range-OWN_SERIES_HELP = Modelos que no están en los catálogos incluidos, a partir de la tabla del fabricante. Siempre se marcan como datos suyos.
screen-my_range-ADD_BACKSTOPS = Añadir antirretornos
screen-my_range-ADD_COUPLINGS = Añadir acoplamientos
screen-my_range-ADD_RINGS = Añadir coronas de giro
screen-my_range-VENDOR = Fabricante
screen-my_range-SERIES_NAME = Nombre de la serie
screen-my_range-NAME_NEEDED = Escriba uno.
screen-my_range-SOURCE = Fuente
screen-my_range-SOURCE_HELP = El catálogo y su edición. Se cita en las memorias.
screen-my_range-METHOD = El fabricante selecciona por
screen-my_range-BY_FACTOR = Factor de servicio
screen-my_range-BY_STALL = Torque máximo del motor
screen-my_range-FACTOR = Factor de servicio
screen-my_range-FACTOR_HELP = Déjelo en blanco si depende del servicio.
screen-my_range-FACTORS = Factores por torque máximo
screen-my_range-FACTORS_HELP = Una línea por cada fila de la tabla del fabricante: el torque máximo en porcentaje, un espacio y su factor. Por ejemplo: 200 { 1.3 }
screen-my_range-OWN_BEARINGS = Tiene rodamientos propios
screen-my_range-TORQUE_ARM = Tiene brazo de torque
screen-my_range-THROUGH_SHAFT = Admite eje pasante
screen-my_range-NOT_STATED = No se sabe
screen-my_range-RATINGS = Tabla de capacidades
screen-my_range-IMPORT_RATINGS = Importar la tabla
screen-my_range-SAVE_SERIES = Guardar la serie
screen-my_range-GET_TEMPLATE = Descargar una plantilla
screen-my_range-GET_TO_EDIT = Descargar para editar
screen-my_range-PRICES = Lista de precios
screen-my_range-PRICES_HELP = De Excel o CSV: una fila por modelo, con su código, precio, plazo o enlace. Verá lo que se leyó antes de guardarlo.
screen-my_range-IMPORT_PRICES = Importar lista de precios
screen-my_range-SAVE_PRICES = Guardar los precios
screen-my_range-REMOVE_PRICES = Quitar todos los precios
screen-my_range-KEEP_OTHERS = Conservar los precios de los modelos que no están en este archivo
screen-my_range-PART = Modelo
screen-my_range-SERIES = Serie
screen-my_range-CODE = Código
screen-my_range-PRICE = Precio
screen-my_range-CURRENCY = Moneda
screen-my_range-LEAD_DAYS = Plazo (días)
screen-my_range-LINK = Enlace del producto
screen-my_range-USUAL_CURRENCY = Moneda, donde no se indique
screen-my_range-USUAL_CURRENCY_HELP = Como CLP, PEN o USD.
screen-my_range-CURRENCY_NEEDED = Algunos precios no indican su moneda. Escríbala arriba.
screen-my_range-SHEET = Hoja
screen-my_range-NO_COLUMN = Ninguna columna
screen-my_range-UNIT = Elija la unidad
screen-my_range-CHOOSE = Elija
screen-my_range-DECIMAL_MARK = Separador decimal
screen-my_range-COMMA_IS_DECIMAL = Coma
screen-my_range-POINT_IS_DECIMAL = Punto
screen-my_range-MARK_NEEDED = Algunos números tienen dos lecturas, una mil veces la otra. Elija arriba el separador decimal del archivo.
screen-my_range-COLUMN_NEEDED = Elija su columna arriba.
screen-my_range-UNIT_NEEDED = Elija su unidad arriba.
screen-my_range-CELL_LEFT_OUT = El modelo se guarda sin ese dato.
screen-my_range-NO_NAME = No indica el modelo y se omite.
screen-my_range-TO_CORRECT = Corrija esto antes de guardar
screen-my_range-FILE = La gama en un archivo
screen-my_range-FILE_HELP = Un solo archivo lo contiene todo: guárdelo como respaldo, envíelo a un colega o póngalo en su sitio.
screen-my_range-EXPORT = Exportar range.json
screen-my_range-IMPORT = Importar una gama
screen-my_range-REMOVE_RANGE = Quitar de este navegador
screen-my_range-FILE_REFUSED = Este archivo no se puede usar. Su gama no cambió.
screen-my_range-USE_FILE = Usar esta gama
screen-my_range-REPLACE_RANGE = Reemplazar mi gama por esta
screen-my_range-SERVING = Cómo mostrarla en su sitio
screen-my_range-SERVE_EXPORT = Exporte el archivo. Una vez publicado, cualquiera puede leer todos sus precios.
screen-my_range-SERVE_SITE = Si aloja su propia copia de Shaftwise, ponga range.json junto a su index.html. Todos los visitantes verán su gama.
screen-my_range-SERVE_ELEMENT = Para una calculadora en una página suya, suba el archivo a su sitio y escriba su dirección aquí:
screen-my_range-SERVE_UPDATE = Después de un cambio, vuelva a exportar el archivo y reemplace el anterior.
screen-my_range-some_sold = Series marcadas: { $count }
screen-my_range-sizes = { $kind } · tamaños: { $count }
screen-my_range-table_help = En Excel o CSV, una fila por tamaño, desde el menor. Cada una necesita su nombre y: { $required }.
screen-my_range-not_a_factor_row = “{ $line }” no es un torque máximo y un factor.
screen-my_range-columns_of = Las columnas de { $file }
screen-my_range-unit_of = Unidad: { $rating }
screen-my_range-columns_unused = Estas columnas no se usan, y no se verifica ningún límite de ellas: { $headings }.
screen-my_range-row_without_ratings = “{ $text }” no tiene capacidades y se omite.
screen-my_range-to_check = Por revisar antes de guardar: { $count }
screen-my_range-in_row = Fila { $row } · { $finding }
screen-my_range-no_such_part = “{ $name }” no corresponde a ningún modelo y se omite.
screen-my_range-in_several_series = “{ $name }” se omite, porque está en varias series. Indique una en la columna de la serie: { $series }.
screen-my_range-priced_twice = “{ $name }” ya está en la fila { $row }, que es la que vale.
screen-my_range-two_currencies = Está en { $own }, pero su fila indica { $stated }.
screen-my_range-not_a_lead_time = “{ $typed }” no es un número de días o semanas.
screen-my_range-offers_found = Modelos por guardar: { $count }
screen-my_range-offers_held = Modelos en la lista de precios: { $count }
screen-my_range-file_holds = Empresa: { $company }. Series propias: { $series }. Modelos en la lista de precios: { $offers }.

## A project's quotation for a customer

screen-quotation-QUOTATION = Cotización
screen-quotation-DOWNLOAD = Descargar XLSX
screen-quotation-NO_COMPANY = Los datos y los precios de su empresa vienen de:
screen-quotation-CORRECT_THE_TERMS = Corrija el campo marcado para ver la cotización.
screen-quotation-CUSTOMER = Cliente
screen-quotation-REFERENCE = Número
screen-quotation-DATE_HELP = En blanco, es hoy.
screen-quotation-VALID_DAYS = Validez (días)
screen-quotation-VALID_UNTIL = Válida hasta
screen-quotation-DISCOUNT = Descuento (%)
screen-quotation-REMARKS = Condiciones comerciales
screen-quotation-REMARKS_HELP = Pago, flete e impuestos. No se suma ningún impuesto a los precios.
screen-quotation-OWN_PRICES = Precios solo para esta cotización
screen-quotation-OWN_PRICES_HELP = Por unidad. En blanco, vale el de la lista de precios.
screen-quotation-two_readings = Puede ser { $one } o { $other }. Escríbalo sin separador de miles y con dos decimales como máximo.
screen-quotation-ITEM = Ítem
screen-quotation-DESCRIPTION = Descripción
screen-quotation-LEAD_TIME = Plazo
screen-quotation-FROM_STOCK = En stock
screen-quotation-ONE_DAY = 1 día
screen-quotation-UNIT_PRICE = Precio unitario
screen-quotation-AMOUNT = Importe
screen-quotation-SUBTOTAL = Subtotal
screen-quotation-TOTAL = Total
screen-quotation-ON_REQUEST = A consultar
screen-quotation-ALTERNATIVE = Alternativa: elija una
screen-quotation-NO_PART = No cotizado: no cumple
screen-quotation-INCOMPLETE = No cotizado: faltan datos
screen-quotation-CHANGED = No cotizado: por revisar
screen-quotation-TO_BE_CONFIRMED = El fabricante debe confirmar este modelo para el servicio antes del pedido.
screen-quotation-days = { $days } días
screen-quotation-discount = Descuento de { $percent } %
screen-quotation-not_in_totals = Ítems fuera de los totales: { $items }.
screen-quotation-conditions_of = Ítem { $item } · { $part }

## A visitor's request for a quote, in the element

screen-enquiry-NAME = Su nombre
screen-enquiry-REPLY = Su correo o teléfono
screen-enquiry-NAME_NEEDED = Escriba su nombre.
screen-enquiry-REPLY_NEEDED = Escriba un correo o un teléfono para la respuesta.
screen-enquiry-BY_EMAIL = Enviar por correo
screen-enquiry-BY_WHATSAPP = Enviar por WhatsApp
screen-enquiry-BY_FORM = Continuar en el formulario
screen-enquiry-YOU_SEND_IT = El mensaje se abre con el modelo y su servicio, para que usted lo revise y lo envíe.
screen-enquiry-COPY_IT = Copie la solicitud y envíenosla como prefiera.
screen-enquiry-CLOSE = Cerrar
screen-enquiry-if_nothing_opened = Si no se abrió nada, copie el texto y envíelo a { $address }.
screen-enquiry-STOCK_CODE = Código

## The controls of a form

screen-form-NOT_STATED = Sin indicar
screen-form-USUAL_VALUES = Valores habituales…
screen-form-HAS_PROBLEM = Revisar
screen-form-REMOVE = Quitar
screen-form-SEARCH_THE_LIST = Buscar en la lista…
screen-form-NO_MATCH = Nada coincide en la lista.
screen-form-NO_JIB_CRANE = La tabla de Kaydon no trae grúas pluma. Estas filas son las más cercanas, y la elección es suya.
screen-form-filled_in = Datos: { $count }
screen-form-unit_of = Unidad: { $field }
screen-form-read_as = Se leyó como { $value }.
screen-form-did_you_mean = ¿Quiso decir { $value }?
screen-form-search_in = Buscar: { $field }
screen-form-more_matches = { $count } más; siga escribiendo.
screen-form-numbered = { $noun } { $number }
screen-form-add_row = + { $noun }
screen-form-row_removed = Se quitó: { $row }.
screen-form-remove_row = Quitar: { $row }

## The start page

screen-start-HEADLINE = Dimensione antirretornos, ruedas{"\u00A0"}libres, acoplamientos y coronas{"\u00A0"}de{"\u00A0"}giro
screen-start-PROMISE = Indique el servicio una sola vez y vea la pieza Marland, Vulkan, Rexnord o Kaydon que cumple, según el método de su fabricante. Funciona sin conexión, y lo que escribe queda en este dispositivo.
screen-start-HOW_IT_WORKS = Métodos y fuentes
screen-start-FROM_A_MACHINE = A partir de la máquina
screen-start-FROM_A_MOTOR = A partir del motor o de la carga
screen-start-FROM_A_LIST = A partir de una lista
screen-start-IN_SERVICE = Verificar o cambiar una pieza instalada
screen-start-PART_NUMBER = Código en la placa
screen-start-CONVEYOR = Indique el perfil, la capacidad y la correa. Obtenga el motor, la reducción, el torque de retroceso y todo el accionamiento, de una correa o un elevador de cangilones.
screen-start-DRIVE_TRAIN = Indique el motor y el reductor. Obtenga los dos acoplamientos y el antirretorno, en el eje rápido o en el lento, para un accionamiento simple o en tándem.
screen-start-BACKSTOP = Impide que un transportador o un elevador retroceda.
screen-start-FREEWHEEL = Transmite en un sentido y gira libre en el otro, o indexa.
screen-start-COUPLING = Une dos ejes y absorbe golpes y desalineación.
screen-start-SLEWING = Soporta la carga axial y el momento de una grúa o mesa giratoria.
screen-start-LIST = Toda una planta en una planilla, con una máquina por fila.

## Help

screen-help-HELP = Ayuda
screen-help-INTRODUCTION = Shaftwise evalúa cada tamaño del catálogo según el método de su fabricante y propone el primero que cumple. Los métodos difieren, así que dos fabricantes pueden exigir torques distintos para un mismo servicio.
screen-help-READING_AN_ANSWER = Cómo leer una respuesta
screen-help-PASSES = La pieza cumple todas las verificaciones que sus datos permiten. La selección sigue siendo preliminar: confírmela con el fabricante.
screen-help-CONSULT = El catálogo no resuelve el caso, y la respuesta dice por qué. Consulte al fabricante antes de comprar.
screen-help-FAILS = El servicio supera uno de los límites de la pieza.
screen-help-NOT_CHECKED = Falta un dato que la verificación necesita. Nunca cuenta como cumplida.
screen-help-SOURCES = Fuentes
screen-help-IN_ENGLISH = Los capítulos del manual están en inglés.
screen-help-CONTENTS = Capítulos
screen-help-METHODS = Métodos
screen-help-USING = Cómo se usa
screen-help-ABOUT = Salvedades y licencias
screen-help-SHAFT_AND_KEY = Eje y chaveta
screen-help-MOTORS = Motores
screen-help-WHAT_IS_CHECKED = Qué se verifica
screen-help-NUMBERS_AND_LINKS = Números y enlaces
screen-help-CHARTS = Gráficos y dibujos
screen-help-DOCUMENTS = Memorias y cotizaciones
screen-help-LIMITS = Limitaciones
screen-help-LICENCES = Licencias
screen-help-THIRD_PARTY = Licencias de las bibliotecas de Shaftwise
screen-help-ERRATA_INTRODUCTION = Los errores de imprenta y las dudas de cada tabla, y lo que Shaftwise usa en su lugar. Ningún fabricante los ha confirmado.
screen-help-WHOLE_TABLE = Toda la tabla
screen-help-SEE_THE_TABLE = Ver la tabla
screen-help-no_such_chapter = La ayuda no tiene el capítulo “{ $id }”.

## The header, the footer and the notices of the whole app

screen-frame-SKIP = Ir al contenido
screen-frame-NAVIGATION = Principal
screen-frame-LANGUAGE = Idioma
screen-frame-UNITS = Unidades
screen-frame-METRIC_UNITS = Unidades métricas
screen-frame-US_UNITS = Unidades de EE. UU.
screen-frame-DISCLAIMER = Selección preliminar, por confirmar con el fabricante. Ningún fabricante tiene vínculo con Shaftwise.
screen-frame-UPDATE_READY = Hay una versión nueva. Lo que escribió se conservará.
screen-frame-UPDATE = Actualizar
screen-frame-UPDATE_REFUSED = Hay una versión nueva, que puede corregir una selección, pero no se pudo guardar en este dispositivo. Puede usarla en línea; Shaftwise necesitará entonces conexión.
screen-frame-USE_ONLINE = Usarla en línea
screen-frame-UPDATES_WITHHELD = El sitio no permite buscar una versión nueva, así que puede faltarle una corrección. Vuelva a iniciar sesión en él o consulte a su administrador.
screen-frame-ONLINE_ONLY = No se pudo guardar Shaftwise en este dispositivo, así que no abrirá sin conexión.
screen-frame-UNDERSTOOD = Entendido
screen-frame-LOADING = Cargando…
screen-frame-NOT_DOWNLOADED = No se pudo descargar esta parte de Shaftwise. Revise la conexión; lo que escribió se conserva.
screen-frame-TRY_AGAIN = Reintentar
screen-frame-NO_SUCH_PAGE = La página no existe
screen-frame-MANGLED_DUTY = El atributo “duty” no es un objeto JSON, así que el formulario empieza vacío.
screen-frame-language_not_downloaded = No se pudo descargar el idioma { $name }. Revise la conexión; lo que escribió se conserva.
screen-frame-unknown_page = El enlace indica “{ $route }”, que no es una página. Elija una calculadora arriba.

## The list page before a list is open. The worker words the rest

screen-lists-TITLE = Listas
screen-lists-HOW_IT_IS_READ = Cómo se lee una lista
screen-lists-HEADING = Dimensione toda una lista de equipos
screen-lists-INTRODUCTION = Una máquina por fila. Con una columna “Pieza instalada”, también señala lo subdimensionado. El archivo nunca sale de este dispositivo.
screen-lists-DROP = Suelte aquí un archivo: XLSX, XLS, ODS o CSV
screen-lists-CHOOSE_FILE = Elegir un archivo
screen-lists-TRY_EXAMPLE = Probar un ejemplo
screen-lists-EXAMPLE = Ejemplo
screen-lists-PASTE = O pegue filas de una hoja de cálculo, con sus encabezados
screen-lists-READ_ROWS = Leer las filas
screen-lists-PASTED = Filas pegadas
screen-lists-TEMPLATE = Plantilla
screen-lists-WORKING = Procesando…
screen-lists-CANCEL = Cancelar
screen-lists-ANOTHER = Otra lista
screen-lists-EXPORT = Exportar XLSX
screen-lists-BROKEN = No se pudo procesar la lista. Revise la conexión y recargue la página, o pruebe con un archivo más pequeño.
screen-lists-OUTDATED = Shaftwise se actualizó después de abrir esta página. Recárguela para leer listas.
screen-lists-ON_THIS_DEVICE = Listas en este dispositivo
screen-lists-REMOVE = Quitar
screen-lists-REUSE = Usar las mismas respuestas
screen-lists-KEPT = Esta lista y sus respuestas quedan guardadas en este dispositivo.
screen-lists-NOT_KEPT = Este dispositivo no pudo guardar la lista, así que al recargar la página se cerrará. Expórtela para no perder su trabajo.
screen-lists-answers = Respuestas: { $count }
screen-lists-remove_named = Quitar “{ $name }” de este dispositivo
screen-lists-same_headings = “{ $name }” tenía los mismos encabezados. Sus columnas, unidades, nombres y valores supuestos pueden usarse también en esta lista.
screen-lists-no_longer_kept = “{ $name }” ya no está en este dispositivo. Ábrala de nuevo y se le ofrecerán sus respuestas.

## Undoing, backups, and what another tab did

screen-projects-OPEN_SAVED = Abrir la selección guardada
screen-projects-CHANGED_ELSEWHERE = La selección guardada se cambió en otra pestaña, y esta página no muestra ese cambio.
screen-projects-NOT_THE_SAVED_DUTY = Este servicio no es el guardado, que puede ser más reciente.
screen-projects-CLOSES_UNASKED = Un teléfono puede cerrar la pestaña sin preguntar.
screen-projects-NO_BACKUP = Aún no hay respaldo.
screen-projects-KEPT = Este aceptó conservarlos hasta que se borren sus datos.
screen-projects-NOT_KEPT = Se pidió a este navegador que los conserve, y no aceptó.
screen-projects-last_backup = Último respaldo: { $date }.
screen-projects-never_exported = Proyectos nunca exportados: { $count }.
screen-projects-updated = Se actualizó: { $name }.
screen-projects-before_that = Antes: { $names }.
screen-projects-others = { $count } más
screen-projects-update_saves = La actualización guarda { $picks }, de otra serie.
screen-projects-bad_values = Estos valores faltaban o eran incorrectos, y se omitieron o restablecieron; revíselos: { $paths }.

## Projects, and saving to them

screen-projects-PROJECTS = Proyectos
screen-projects-PROJECT = Proyecto
screen-projects-NEW_PROJECT = Proyecto nuevo
screen-projects-NAME = Nombre del proyecto
screen-projects-UNNAMED = Proyecto sin nombre
screen-projects-TAG = Tag
screen-projects-SAVE_TO_PROJECT = Guardar en proyecto
screen-projects-SAVE = Guardar
screen-projects-CANCEL = Cancelar
screen-projects-REPLACE = Reemplazar la selección guardada
screen-projects-OPEN = Abrir
screen-projects-DUPLICATE = Duplicar
screen-projects-DELETE = Eliminar
screen-projects-UNDO = Deshacer
screen-projects-DISMISS = Cerrar
screen-projects-UPDATE = Actualizar la selección guardada
screen-projects-IMPORT = Importar
screen-projects-EXPORT = Exportar
screen-projects-EXPORT_ALL = Exportar todo
screen-projects-SHOW_MORE = Mostrar más
screen-projects-BILL = Lista de materiales
screen-projects-PRINT = Imprimir
screen-projects-DOWNLOAD_CSV = Descargar CSV
screen-projects-NO_PART = Sin pieza
screen-projects-BACKSTOP_TO_ORDER = Antirretorno por pedir
screen-projects-BOTH_BACKSTOPS = Listar ambos
screen-projects-EMPTY = Aún no hay nada. Elija “Guardar en proyecto” en un resultado de cualquier calculadora.
screen-projects-BACK_UP = Los proyectos se guardan automáticamente solo en este navegador, y un navegador puede borrar su almacenamiento. Un archivo exportado es su respaldo.
screen-projects-NO_SUCH_PROJECT = Ese proyecto no está en este navegador. Si tiene su archivo, impórtelo.
screen-projects-NOTHING_TO_SAVE = No hay un servicio válido que guardar.
screen-projects-DUTY_EDITED = Usted cambió el servicio después de guardarlo.
screen-projects-UNANSWERED = Esta versión no puede confirmar el resultado guardado. Abra la selección y revísela.
screen-projects-ALTERNATIVES = Los antirretornos de alta y de baja de un accionamiento son alternativas. Elija uno en el proyecto antes de hacer el pedido.
screen-projects-BLOCKED = Este navegador bloquea el almacenamiento.
screen-projects-FULL = El almacenamiento de este navegador está lleno.
screen-projects-ONLY_IN_THIS_TAB = Los cambios duran solo mientras esta pestaña esté abierta: exporte para conservarlos.
screen-projects-NOT_JSON = Está incompleto, o no es JSON.
screen-projects-FOREIGN = No contiene proyectos de Shaftwise.
screen-projects-STORED_UNREADABLE = Lo que este navegador tiene guardado no se puede leer, y se dejó intacto.
screen-projects-DOWNLOAD_STORED = Descargar los datos guardados
screen-projects-SET_ASIDE = Apartarlos y volver a guardar
screen-projects-copy_of = { $name } (copia)
screen-projects-imported_copy = { $name } (importado)
screen-projects-selections = Selecciones: { $count }
screen-projects-to_review = Por revisar: { $count }
screen-projects-deleted = Se eliminó: { $name }.
screen-projects-added = Selecciones agregadas: { $count }.
screen-projects-KEEP_BOTH = Conservar ambas versiones
screen-projects-will_save = Por agregar: { $added }. Por cambiar: { $changed }. Ya guardadas: { $same }.
screen-projects-merged = Selecciones agregadas: { $added }. Cambiadas: { $changed }. Ya guardadas: { $same }.
screen-projects-other_order = { $tag }: de { $before } a { $after }
screen-projects-other_duty = { $tag }: sigue { $part }, con los datos de la lista en lugar de los guardados
screen-projects-imported = Proyectos importados: { $added }. Ya estaban aquí: { $known }.
screen-projects-not_imported = “{ $file }” no se importó, y sus proyectos no cambiaron.
screen-projects-too_large = Pesa más de { $megabytes } MB.
screen-projects-newer = Es de una versión más nueva de Shaftwise (formato { $version }). Recargue esta página y acepte la actualización.
screen-projects-damaged = Está dañado en “{ $path }”.
screen-projects-bad_quantity = Cantidad: escriba un número entero de 1 a { $max }.
screen-projects-too_many = Un proyecto admite hasta { $max } selecciones.
screen-projects-pick = { $part } ({ $status })
screen-projects-picks = { $quantity } × { $part } ({ $status })
screen-projects-differs = El resultado de hoy es distinto. Guardado: { $saved }. Hoy: { $today }.
screen-projects-saved_as = Guardado: { $picks }

## What a range adds to the answers, and the card of another make

screen-range-OWN_DATA = Datos propios
screen-range-OWN_DATA_MEANING = De la tabla propia de la gama, y no de un catálogo incluido
screen-range-OTHER_MAKES = Otras marcas
screen-range-RANGE_FILE = La gama y su archivo
screen-range-PRODUCT_PAGE = Página del producto
screen-range-LOWEST_PRICE = Menor precio
screen-range-BUILT_IN_ANSWER = Las series incluidas siguen respondiendo.
screen-range-LAST_GOOD_SERVES = Sigue en uso la última gama válida, por lo que sus precios pueden estar desactualizados.
screen-range-MAY_BE_OWN = Si pertenece a la gama propia de una empresa, cargue esa gama y abra de nuevo este enlace.
screen-range-REPLACEMENT = Su reemplazo entre los nuestros:
screen-range-NO_REPLACEMENT = Ningún tamaño nuestro se selecciona para el servicio tal como está indicado.
screen-range-from_stock = En stock
screen-range-next_day = Plazo de 1 día
screen-range-unreachable = No se pudo descargar su archivo.
screen-range-not_stored = Este navegador no permitió guardar la gama. Su almacenamiento puede estar lleno o bloqueado.
screen-range-own_refused = No se puede usar la gama guardada en este navegador.
screen-range-site_refused = No se puede usar la gama de este sitio (range.json).
screen-range-named_refused = No se puede usar la gama de esta página.
screen-range-lead_time = Plazo de { $days } días
screen-range-stock_code = Código { $code }
screen-range-more_problems = Otros problemas: { $count }.
screen-range-needs_range = Esto necesita la serie “{ $series }”, de una gama que no está cargada aquí. No se pierde nada: vuelve a responder cuando se cargue esa gama.
## A ring's inspection record

slewing-tools-TILT_WHEN_NEW_UNKNOWN = Sin el basculamiento cuando nueva, el desgaste se desconoce.
slewing-tools-KEEP_IN_RECORD = Guardar estas lecturas en el registro de inspecciones
slewing-tools-SAVE_TO_KEEP = Para conservar lecturas con fecha, guarde la corona en un proyecto y abra allí sus inspecciones.
screen-inspections-INSPECTIONS = Inspecciones
screen-inspections-RECORD = Registro de inspecciones
screen-inspections-CALCULATOR = Abrir la selección
screen-inspections-RING = Corona instalada
screen-inspections-RING_NEEDED = El límite depende de la corona instalada.
screen-inspections-NEW = Inspección nueva
screen-inspections-CORRECT_ONE = Corregir una inspección
screen-inspections-CORRECT = Corregir
screen-inspections-SAVE = Guardar la inspección
screen-inspections-TILT_0 = Lectura a 0°
screen-inspections-TILT_90 = Lectura a 90°
screen-inspections-TILT_180 = Lectura a 180°
screen-inspections-TILT_270 = Lectura a 270°
screen-inspections-HOURS = Horómetro
screen-inspections-HOURS_HELP = Opcional. Dos lecturas fijan la próxima inspección.
screen-inspections-WHEN_NEW = La corona estaba nueva
screen-inspections-WHEN_NEW_HELP = El desgaste se cuenta desde aquí. Las lecturas anteriores pasan a ser de una corona reemplazada.
screen-inspections-NOTE = Observación
screen-inspections-BAD_DATE = Fecha: indique el día de la inspección, hoy o antes.
screen-inspections-UNDATED = El control de desgaste tiene lecturas que no están en este registro. Indique su fecha para guardarlas.
screen-inspections-TAKE_FIRST = Usar las iniciales
screen-inspections-TAKE_LATEST = Usar las actuales
screen-inspections-FIRST_IS_NEW = La corona estaba nueva en la primera inspección
screen-inspections-READINGS = Basculamiento en cada posición
screen-inspections-INCREASE = Mayor aumento
screen-inspections-OF_LIMIT = Del límite
screen-inspections-NEW_RING = Corona nueva
screen-inspections-REPLACED_RING = Ya reemplazada
screen-inspections-CHART = Desgaste y sus límites
screen-inspections-MONTHS = Meses desde la primera inspección
screen-inspections-MEASURED = Medido
screen-inspections-EXTRAPOLATION = Extrapolación
screen-inspections-NO_ESTIMATE = Para estimar cuándo se alcanzan los límites se necesitan lecturas coherentes de tres días distintos, la primera de la corona nueva.
screen-inspections-REACHED = Ya alcanzado
screen-inspections-OVERDUE = Vencida
screen-inspections-ADD_TO_CALENDAR = Agregar al calendario
screen-inspections-recorded = La inspección del { $date } está en el registro.
screen-inspections-inspection_of = Inspección del { $date }
screen-inspections-rests_on_earlier = La inspección del { $date } halló más desgaste que la última, y es la que cuenta. Si fue un error, corríjala.
screen-inspections-counted_from = Ninguna inspección es de la corona nueva. El aumento se cuenta desde el { $date }, y el desgaste real puede ser mayor.
screen-inspections-of_installed_ring = Desgaste de la corona instalada: { $advice }
screen-inspections-was_due = Una inspección venció el { $date }.
screen-inspections-next_on = Próxima inspección: { $date }
screen-inspections-due_again = Las últimas lecturas deben repetirse.
screen-inspections-due_by_months = { $months } meses después de la última. Mida antes si la máquina completa { $hours } de marcha.
screen-inspections-due_by_meter = Tras { $hours } de marcha, al ritmo de { $daily } por día que indica el horómetro.
screen-inspections-due_without_meter = Tras { $hours } de marcha. Sin dos lecturas del horómetro, se supone marcha de día y de noche.
screen-inspections-due_by_trend = El desgaste extrapolado alcanza su próximo límite en esa fecha. Mida antes si la máquina completa { $hours } de marcha.
screen-inspections-appointment = Medir el basculamiento de la corona de giro: { $machine }, { $project }
screen-inspections-share_of_limit = { $share } del límite
screen-inspections-about = Hacia el { $date }
screen-inspections-not_within = No en { $years } años
screen-inspections-only_an_extrapolation = Una recta a { $rate } por año. El desgaste suele acelerarse: estas fechas no autorizan nada ni reemplazan inspecciones.
screen-inspections-watch_line = 75 %, inspeccionar más: { $increase }
screen-inspections-limit_line = 100 %, reemplazar: { $increase }
screen-inspections-chart_summary = { $count } inspecciones, del { $first } al { $last }. Los valores están en la tabla.

## The cards and their reasoning

screen-results-WORKED_IN_METRIC = Las fórmulas usan valores métricos.
screen-results-SORT = Ordenar
screen-results-BEST_SUITED = Más adecuado
screen-results-SMALLEST = Más pequeño
screen-results-LIGHTEST = Más liviano
screen-results-MOST_MARGIN = Mayor margen
screen-results-CATALOGUE_ORDER = Por fabricante
screen-results-OUTER_DIAMETER = Ø exterior
screen-results-WEIGHT = Peso
screen-results-SAME_SIZE = El mismo tamaño en otras formas:
screen-results-HAS_WARNING = Tiene una advertencia
screen-results-CALCULATION = Cálculo
screen-results-CHECKS = Verificaciones
screen-results-ALL_SIZES = Tamaños
screen-results-DIMENSIONS = Dimensiones
screen-results-DETAILS = Pedido y cuidados
screen-results-CAUTIONS = Advertencias
screen-results-CAUTIONS_AND_ERRATA = Advertencias y erratas
screen-results-ERRATUM = errata
screen-results-REQUEST_A_QUOTE = Pedir cotización
screen-results-CHECK = Verificación
screen-results-DEMAND = Servicio
screen-results-LIMIT = Límite
screen-results-MARGIN = Margen
screen-results-VERDICT = Veredicto
screen-results-PART = Modelo
screen-results-WHY = Por qué
screen-results-NO_ANSWER_YET = No hay resultado hasta corregir esto
screen-results-DISMISS_STRAYS = Ignorar los errores del enlace
screen-results-SEE_ALL_SERIES = Ver todas las series
screen-results-ALTERNATIVES = Alternativas
screen-results-USE_THIS_ONE = Usar este
screen-results-YOUR_CHOICE = Su elección
screen-results-FORGET_CHOICE = Deshacer
screen-results-NOT_CHECKED = Sin verificar:
screen-results-FIGURES = Gráficos y dibujo
screen-results-series_that_fit = Hay opción en { $count } de { $total } series
screen-results-and_provisional = { $fits } · { $count } más a consultar
screen-results-only_provisional = Sin respuesta firme · { $count } de { $total } series a consultar
screen-results-choice_fails = Su elección no sirve para este servicio: { $vendor } { $name }.
screen-results-figures_of = { $vendor } { $part } en este servicio
screen-results-in_designs = { $count } formas
screen-results-usage = { $check }: { $demand } de { $limit }
screen-results-up_to = ≤{"\u00A0"}{ $limit }
screen-results-at_least = ≥{"\u00A0"}{ $limit }
screen-results-one_series = 1 serie
screen-results-several_series = { $count } series
screen-results-stopped_by = { $series }, sin tamaño por: { $checks }
screen-results-waiting_for = { $series }, a la espera de: { $fields }
screen-results-does_it_fit = ¿Sirve { $part } para este servicio?
screen-results-unknown_part = “{ $part }” no es un modelo de esta calculadora.
screen-results-pick_of_series = La selección de esta serie es { $part } ({ $verdict }).

## The words of exported lists and templates

lists-export-LIST = Lista
lists-export-SUMMARY = Resumen
lists-export-GUIDE = Guía
lists-export-NOTES = Notas
lists-export-NOT_CHECKED = Sin verificar
lists-export-SEATS_SERIES = Serie de los valores de eje y chaveta
lists-export-INSTALLED_LOAD = Pieza instalada, % de su límite
lists-export-ASSUMED = supuesto
lists-export-UNUSED = ignorada
lists-export-HIDDEN = oculta
lists-export-SERIES = Serie
lists-export-SIZE = Tamaño
lists-export-ALTERNATIVES = Las series son alternativas: cada una cuenta las piezas de las filas que podría atender.
lists-export-PRELIMINARY = Selección preliminar, por confirmar con el fabricante.
lists-export-EXAMPLE_TAG = EJEMPLO-1
lists-export-COLUMN = Columna
lists-export-MEANING = Significado
lists-export-OPTIONS = Opciones
lists-export-TAG_HELP = El nombre que usted da a la máquina.
lists-export-QUANTITY_HELP = Cuántas piezas iguales; una si está en blanco.
lists-export-RATIO_HELP = Solo si la velocidad de la lista es la del motor y la pieza va después del reductor: la velocidad se divide por este valor.
lists-export-INSTALLED_HELP = La pieza que hoy tiene la máquina, para verificarla frente al servicio.
lists-export-status_of = Estado ({ $kind })
lists-export-provisional = { $part } (consultar)
lists-export-key_of = { $shaft }, chaveta
lists-export-least_yield_of = { $shaft }, límite de fluencia mínimo ({ $unit })
lists-export-least_key_yield_of = { $shaft }, límite de fluencia mínimo en la chaveta ({ $unit })
lists-export-export_failed = No se pudo escribir el archivo. Pruebe con CSV.

## Why a file cannot be read

lists-file-A_PDF = un PDF
lists-file-A_PICTURE = una imagen
lists-file-A_WEB_PAGE = una página web o un XML sin tabla
lists-file-A_BINARY_WORKBOOK = un libro binario (XLSB)
lists-file-ANOTHER_DOCUMENT = un zip o un documento sin hojas
lists-file-BINARY_DATA = un archivo binario
lists-file-BYTES = los bytes de un archivo, como un Uint8Array
lists-file-empty_file = El archivo está vacío.
lists-file-wrong_file_type = Esto es { $found }. Guarde la lista como XLSX, XLS, ODS o CSV.
lists-file-damaged_file = El archivo está dañado o no es un libro de cálculo. Ábralo en un programa de hojas de cálculo y guárdelo de nuevo como XLSX o CSV.
lists-file-encrypted_file = El libro está protegido con contraseña. Guarde una copia sin ella.
lists-file-file_too_large = El archivo pesa más de { $limit } MB. Divídalo, o guarde solo la lista.
lists-file-unpacks_too_large = Descomprimido, el libro pesa más de { $limit } MB. Guarde solo la lista, como CSV.
lists-file-list_too_long = La lista tiene más de { $limit } filas. Divídala.
lists-file-too_many_columns = La celda { $cell } está más allá de las primeras { $limit } columnas. Elimine las columnas que la lista no necesita.
lists-file-too_many_cells = El archivo abarca más de { $limit } celdas. Guarde solo la lista.
lists-file-no_headings = No se reconoció ningún encabezado. Nombre las columnas como en la plantilla, por ejemplo “Potencia del motor (kW)” y “Velocidad del eje (rpm)”.
lists-file-too_much_text = El archivo tiene más de { $limit } MB de texto o formato, contando cada celda combinada una vez por fila. Guarde solo la lista.
lists-file-row_too_long = La fila { $row } ocupa más de { $limit } MB. Guarde solo la lista.

## What is said of a whole list

lists-notices-no_rows = No hay filas bajo los encabezados.
lists-notices-column_doubtful = ¿La columna { $column } es “{ $field }”? Su nombre, unidad o contenido deja dudas, así que no se usa hasta que usted la elija.
lists-notices-column_not_understood = La columna { $column } no se entiende, y podría cambiar la selección. Elija qué es, o “No se usa”.
lists-notices-whose_factor = La columna { $column } parece ser el factor de servicio del motor, que no debe reemplazar al del catálogo. Elija “No se usa”, o “{ $field }” si es para la pieza.
lists-notices-kind_unknown = ¿Qué pieza busca? Los encabezados sirven para varias, y estas máquinas rara vez llevan antirretorno. Elija la pieza a seleccionar.
lists-notices-column_hidden = La columna { $column } está oculta en el libro y puede estar desactualizada. Elija “{ $field }” para usarla, o “No se usa”.
lists-notices-whose_speed = La columna { $column } no tiene unidad y puede ser la velocidad de la correa. Si está en rpm, en el eje de la pieza, elija “{ $field }”.
lists-notices-speed_before_gearbox = La columna { $column } parece ser la velocidad del motor, y la columna { $ratio } da una relación. Elija “{ $field }” para ella solo si la pieza gira a esa velocidad.
lists-notices-divide_by_ratio = ¿La pieza va después del reductor? Entonces elija “{ $answer }” para la columna { $column }.
lists-notices-power_of_all_motors = La columna { $column } puede ser la potencia de todos los motores juntos. Si es así, elija “No se usa” para el número de motores; si es la de cada uno, elija “{ $field }”.
lists-notices-units_by_row = La columna { $column } da la unidad de cada fila de la columna { $numbers }.
lists-notices-column_repeated = La columna { $column } también da “{ $field }”. Se usa la columna { $taken }; ¿es la correcta?
lists-notices-words_unknown = La columna { $column } tiene nombres que no se reconocen: { $words }. ¿Qué opciones son?
lists-notices-unit_unknown = ¿En qué unidad está la columna { $column }?
lists-notices-unit_inferred = La columna { $column } se lee en { $unit }, por el tamaño de sus números.
lists-notices-read_as_ratio = La columna { $column } se lee como una razón, en la que 1 es 100 %.
lists-notices-motor_speed_used = La columna { $column } se toma como la velocidad de la pieza, lo que solo vale en el eje del motor.
lists-notices-quantity_is_not_motors = La columna { $column } se lee como las piezas por pedir. Si cuenta los motores de un accionamiento, elija “Número de motores”: eso exige un antirretorno mayor.
lists-notices-decimal_mark_unknown = ¿Cuál es el separador decimal? Los demás números del archivo no aclaran cómo se lee “{ $example }”.
lists-notices-cases_judged_apart = “{ $tag }” tiene varias filas. Cada una se evalúa por separado, y una corona debe cumplirlas todas: al guardar en un proyecto se unen.
lists-notices-totals_skipped = Filas omitidas por ser totales: { $rows }.
lists-notices-headings_skipped = Filas omitidas por repetir los encabezados: { $rows }.
lists-notices-remarks_skipped = Filas omitidas por no tener tag ni valores: { $rows }.
lists-notices-rows_hidden = Filas ocultas en el libro, leídas como las demás: { $rows }.
lists-notices-rows_struck_out = Filas no dimensionadas por tener un valor tachado: { $rows }.
lists-notices-columns_unused = Columnas que no se usan: { $columns }.
lists-notices-sheets_unused = Se lee una hoja a la vez. Estas también tienen listas: { $sheets }.
lists-notices-sheet_unread = La hoja “{ $sheet }” no se leyó. { $cause }
lists-notices-and_more = { $items } y { $count } más
lists-notices-in_option = { $name }: { $cause }
lists-notices-unknown_option = Esa opción no existe.

## Other makes and required torques in a list

lists-range-required_by = Torque requerido, { $vendor }, { $method } ({ $unit })
lists-range-replacement = Su reemplazo entre los nuestros: { $part }.
lists-range-provisional_replacement = Su reemplazo entre los nuestros, si el fabricante lo aprueba: { $part }.
## What is said of a conveyor in a list

lists-conveyor-REQUIRED_POWER = Potencia requerida
lists-conveyor-MOTOR = Motor
lists-conveyor-PULLEY_SPEED = Velocidad de la polea
lists-conveyor-RUNBACK_TORQUE = Torque de retroceso
lists-conveyor-NEEDS_BACKSTOP = Necesita antirretorno.
lists-conveyor-NEEDS_NO_BACKSTOP = No necesita antirretorno.
lists-conveyor-in_unit = { $figure } ({ $unit })
lists-conveyor-runs_back = Retrocede con { $torque }.
lists-conveyor-figures = Pide { $required }, con motor de { $motor }. { $backstop }
lists-conveyor-primary_pulley_only = Las piezas son las de la polea primaria. Abra la fila para ver la secundaria.
lists-conveyor-nothing_fits_at = { $position }: ningún tamaño sirve. Abra la fila para ver el motivo.
lists-conveyor-sized_apart = Otras filas tienen este tag, y cada una se dimensiona como un transportador completo. Si son sus tramos, indíquelos juntos en la calculadora.
lists-conveyor-audited_on_our_motor = La pieza instalada se verificó con un motor de { $motor }. Indique la potencia del que está montado: uno mayor exige un antirretorno mayor.

## What is said of one row of a list

lists-rows-TAG = Tag
lists-rows-INSTALLED_PART = Pieza instalada
lists-rows-QUANTITY = Cantidad a pedir
lists-rows-RATIO = Dividir la velocidad por esta relación
lists-rows-INVALID = No se puede leer
lists-rows-UNDERSIZED = Subdimensionada
lists-rows-UNSUITABLE = Pieza inadecuada
lists-rows-NEEDS_INPUT = Faltan datos
lists-rows-NONE_FITS = Ningún tamaño cumple
lists-rows-CONSULT = Consultar
lists-rows-CHECK = Revisar
lists-rows-SELECTED = Seleccionado
lists-rows-in_list_row = Fila { $row }. { $cause }
lists-rows-in_column = Columna { $column }, { $cause }
lists-rows-unit_needed = No se indica la unidad. Elija la unidad de la columna, o escríbala en el encabezado: { $units }.
lists-rows-date_for_number = “{ $typed }” es una fecha; la hoja de cálculo pudo crearla a partir de una fracción. Dé formato de texto a la columna y escríbalo de nuevo.
lists-rows-spreadsheet_error = La celda contiene el error { $typed }.
lists-rows-not_calculated = La fórmula “{ $formula }” se guardó sin su valor. Abra el archivo en una hoja de cálculo, recalcúlelo y guárdelo de nuevo.
lists-rows-struck_out = “{ $typed }” está tachado. Borre el valor o quite el tachado.
lists-rows-not_a_ratio = “{ $typed }” no es una reducción que se lea con certeza, como { 31.5 }, o 1 si no la hay.
lists-rows-no_ratio = La fila no tiene reducción. Escriba 1 si no hay reductor.
lists-rows-no_speed_to_divide = La fila no tiene velocidad que dividir.
lists-rows-falls = El transportador es descendente y se dimensionó por sus motores. Se embala hacia adelante, y solo un freno lo retiene: un antirretorno no es un freno.
lists-rows-taken_for_backstop = Dimensionado como antirretorno hasta que elija la pieza a seleccionar.
lists-rows-two_values = “{ $typed }” tiene dos valores. Deje el que sirve para dimensionar, o dé a cada uno su fila.
lists-rows-values_disagree = Los dos valores de “{ $typed }” no coinciden: { $first } y { $second }.
lists-rows-ambiguous_number = “{ $typed }” puede ser { $one } o { $other }, pues el archivo usa ambos separadores decimales. Elija el separador decimal.
lists-rows-number_guessed = “{ $typed }” se leyó como { $taken }, y puede ser { $other }. Confirme el separador decimal.
lists-rows-word_guessed = “{ $typed }” se tomó como “{ $taken }”.
lists-rows-not_used_yet = “{ $typed }” no se usa hasta que usted indique qué es esta columna.
lists-rows-differs_from_column = “{ $typed }” difiere de la columna { $used }, que fue la usada. Indique cuál columna es la correcta.
lists-rows-not_a_quantity = “{ $typed }” no es un número entero de 1 a { $most }. El resumen cuenta una.
lists-rows-unknown_steel = “{ $typed }” no es una resistencia ni uno de los aceros habituales. Indique su límite de fluencia, como 275 MPa.
lists-rows-not_yes_or_no = “{ $typed }” no es ni sí ni no.
lists-rows-motors_disagree = la potencia cuenta { $counted } motores, y la columna de motores dice { $stated }.
lists-rows-one_motor_only = la potencia cuenta varios motores. Indique la potencia que pasa por esta pieza.
lists-rows-row_too_wide = La fila tiene { $cells } celdas bajo { $headings } encabezados. Un valor que contiene el separador, como 7,5, necesita comillas.
lists-rows-unknown_part = “{ $typed }” no está en estos catálogos, así que no se verificó.{ $hint }
lists-rows-make_alone = La pieza instalada no se verificó: además de “{ $make }”, falta el modelo o el torque nominal.
lists-rows-part_of_several_series = “{ $typed }” está en más de una serie, así que no se verificó. Escriba el fabricante antes del nombre.
lists-rows-similar_parts = {" "}Nombres parecidos: { $names }.
lists-rows-about_installed = Pieza instalada: { $part }. { $finding }
lists-rows-nothing_fits = Ningún tamaño cumple. La calculadora muestra qué descarta al más cercano.
lists-rows-assumed = Se supuso: { $fields }.

## The words of the list page once a list is open

lists-screen-FILE = Archivo
lists-screen-COLUMNS = Columnas
lists-screen-WORDS = Nombres en la lista
lists-screen-ASSUMED = Valores para las filas que no los tienen
lists-screen-MORE_ASSUMED = Más valores por suponer
lists-screen-CALCULATOR = Pieza por seleccionar
lists-screen-SHEET = Hoja
lists-screen-HEADINGS = Encabezados
lists-screen-NO_HEADINGS = Sin encabezados
lists-screen-DECIMAL_MARK = Separador decimal
lists-screen-EITHER_MARK = Cualquier separador decimal
lists-screen-POINT = Punto decimal (1,750.5)
lists-screen-COMMA = Coma decimal (1.750,5)
lists-screen-CHOOSE = Elija…
lists-screen-WHICH_UNIT = ¿Unidad?
lists-screen-NOT_USED = No se usa
lists-screen-NOT_SET = Sin definir
lists-screen-EMPTY_COLUMN = Vacía
lists-screen-RESULTS = Resultados
lists-screen-ROWS = Filas
lists-screen-PROBLEMS = Problemas
lists-screen-PROBLEM = Problema
lists-screen-NO_PROBLEMS = No hay problemas en estas filas.
lists-screen-CELL = Celda
lists-screen-STATUS = Estado
lists-screen-DUTY = Servicio y notas
lists-screen-ALL_ROWS = Todas
lists-screen-NEEDS_ATTENTION = Requieren atención
lists-screen-ALL_SERIES = Todas
lists-screen-FIND = Buscar un tag o una fila
lists-screen-NOT_JUDGED = Sin evaluar
lists-screen-EXAMPLE =
    Tag;Máquina;Potencia (kW);Velocidad (rpm);Eje (mm);Torque máximo (%);Inclinación (°);Pieza instalada
    CV-101;Correa transportadora;150;55;160;200;12;ABC-1027
    CV-102;Faja transportadora;185;50;150;225;14;ABC-900
    CV-103;Correa transportadora;2 x 110;62;180;200;10;
    CV-104;Faja transportadora;37;1775;50;250;8;
    EC-201;Elevador de cangilones;{ 18.5 };38;90;225;;
    TS-301;Transportador de tornillo;11;90/45;60;200;;
lists-screen-lacking = Algunas series necesitan datos que ninguna columna da: { $fields }. Elija la columna, o fije un valor para todas las filas.
lists-screen-sheet_named = Hoja “{ $name }”
lists-screen-headings_in = Encabezados en la fila { $row }
lists-screen-unit_of = Unidad de la columna { $column }
lists-screen-probably = ¿{ $option }?
lists-screen-read_as = Se supone: { $value }
lists-screen-counted = { $label } ({ $count })
lists-screen-rows_shown = Filas: { $count } de { $total }
lists-screen-pick = Selección: { $vendor } { $part }
lists-screen-provisional_pick = { $vendor } { $part } (provisional)
lists-screen-if_new = Si es nueva: { $vendor } { $part }
lists-screen-provisional_if_new = Si es nueva: { $vendor } { $part } (provisional)
lists-screen-rows_saved = Guarda las máquinas mostradas que tienen una selección ({ $count }).
lists-screen-rows_held_back = Filas excluidas por una pregunta pendiente o un supuesto: n.º { $rows }.
lists-screen-rows_disagree = Filas excluidas porque las del mismo tag no coinciden: n.º { $rows }.
lists-screen-rows_without_pick = Filas excluidas por no tener selección: n.º { $rows }.
lists-screen-AUDIT_NOT_SAVED = El proyecto guarda las selecciones. Para los resultados de las piezas instaladas, exporte la lista.
lists-screen-other_headings = Esas respuestas eran de una hoja o una fila de encabezados que este archivo no tiene.
lists-screen-too_many_to_save = Para guardar filas en un proyecto, fíltrelas a { $limit } o menos.
lists-screen-row_number = Fila { $row }
lists-screen-of_limit = { $share } de su límite
lists-screen-first_problems = Los primeros { $count } problemas. La exportación los incluye todos.

## The words that the list reader recognises, in lower case and without accents. A list may mix those of every language

lists-words-HEADING_WORDS =
    make: marca|fabricante
    power: potencia|pot
    speed: velocidad|vel|veloc|revoluciones
    shaft: eje
    shafts: ejes
    diameter: diametro
    motor: placa
    poles: polos|polo
    frequency: frecuencia
    frame: carcasa|carcaza|armazon
    motors: motores
    drive: accionamiento|accionamientos
    count: numero|nro
    quantity: cantidad|cant|cdad
    machine: maquina
    equipment: equipo
    driven: accionada|accionado|conducida|conducido
    driving: motriz|conductor
    type: tipo
    application: aplicacion
    description: descripcion
    torque: par
    max: maximo|maxima|mayor
    min: minimo|minima|menor
    incline: inclinacion|pendiente
    angle: angulo
    service: servicio
    efficiency: eficiencia|rendimiento
    load: carga
    lift: elevacion|desnivel|levante
    height: altura
    capacity: capacidad|tonelaje|flujo
    downhill: descendente|descenso|bajada|regenerativo|regenerativa
    reverse: inverso|inversa|reversa|retroceso
    cycles: ciclos|bloqueos
    ambient: ambiente|ambiental
    temperature: temperatura
    installed: instalado|instalada|existente
    part: pieza|antirretorno|antiretorno|antirretroceso|acoplamiento|acople|rodamiento|corona|tornamesa
    model: modelo|tamano
    pulley: polea|tambor
    width: ancho
    head: cabeza
    output: salida
    bore: agujero|perforacion
    conveyor: transportador|transportadora|correa|faja|cinta|banda
    code: codigo|cod|identificacion
    name: nombre
    gap: separacion
    distance: distancia
    between: entre
    force: fuerza
    strokes: golpes
    moment: momento
    tilting: vuelco|volcante|volteo
    gear: dentado|engranaje
    life: vida
    time: tiempo
    cylinders: cilindros
    misalignment: desalineamiento|desalineacion
    parallel: paralelo|paralela
    outer: exterior
    yield: fluencia
    strength: limite|esfuerzo|resistencia
    steel: acero
    key: chaveta
    keys: chavetas
    keyway: chavetero
    hub: cubo|maza
    length: largo|longitud
    standard: norma
    unused: ignorada|ignorado
    data: datos|caracteristicas|informacion|especificaciones|parametros|condiciones
    unit: un|und|unid|unidad
    design: diseno
    general: generales
    technical: tecnicos|tecnicas
    main: principal
    width: ancho
    brake: freno
    bolt: perno|pernos
    tightening: apriete
    gearbox: reductor
    fluid: fluido
    liquid: liquido
    product: producto
    oil: aceite
    pressure: presion
    ratio: relacion|reduccion
    creep: lenta|reducida
    absorbed: absorbida
    consumed: consumida
    demand: demanda|demandada
    required: requerida
    spacer: espaciador
    dual: doble
    engine: combustion
    reciprocating: reciprocante|alternativa|alternativo
    shock: choque|choques|impacto|impactos
    continuous: continuo|continua
    suspended: suspendida|suspendido

lists-words-HEADINGS =
    tag: activo|~referencia
    installed_part: pieza actual|modelo actual
    freewheel installed_part: rueda libre instalada|modelo de rueda libre|~rueda libre
    slewing installed_part: corona de giro instalada|modelo de corona de giro
    quantity: cantidad de antirretornos|cantidad de acoplamientos|cantidad de piezas|cantidad de equipos
    power_kw: potencia unitaria|potencia de cada motor
    speed_rpm: velocidad de giro|velocidad de rotacion|velocidad de operacion
    backstop speed_rpm: ~velocidad de la polea motriz|~velocidad del eje de la polea motriz|~velocidad de salida del reductor
    backstop shaft_mm: ~eje de la polea motriz|~diametro del eje de la polea motriz|~eje de la polea de cabeza
    coupling shaft_mm: punta de eje del motor
    coupling driven_shaft_mm: eje de la bomba|eje del ventilador
    min_speed_rpm: velocidad minima con variador|velocidad minima vdf
    reverse_start: partida en reversa|arranque en reversa
    stall_torque_percent: torque de ruptura|torque de ruptura del motor
    overrun_rpm: velocidad libre|velocidad de sobregiro|velocidad de rueda libre
    overrunning_ring: anillo libre
    length_m: distancia entre centros
    pulley_mm: diametro de la polea motriz
    gap_mm: distancia entre puntas de eje
    gear_torque_knm: torque en el dentado
    time_percent: fraccion del tiempo
    pinions: cantidad de pinones
    rotation: rotacion|tipo de giro
    life_hours: vida util
    name: caso|caso de carga

lists-words-OPTIONS =
    belt-conveyor: correa|faja|correa transportadora|faja transportadora|cinta transportadora|banda transportadora|transportador de correa|transportador de faja|transportador de cinta|transportador de banda
    bucket-elevator: elevador de capachos
    screw-conveyor: tornillo transportador|tornillo sinfin|sinfin|transportador helicoidal|gusano transportador
    chain-conveyor: transportador de rastras|transportador de arrastre
    apron-conveyor: transportador de placas
    stone-crusher: chancador|chancadora|trituradora
    hammer-mill: chancador de martillos|chancadora de martillos
    concrete-mixer: mezcladora de hormigon|mezcladora de concreto|betonera|hormigonera
    goods-elevator: ascensor de carga|montacargas
    rotary-kiln: horno rotativo
    centrifugal-pump: bomba centrifuga
    slurry-pump: bomba de pulpa|bomba de lodos|bomba de relaves
    aerial-lift: alzahombre|plataforma elevadora
    clarifier: clarificador|espesador
    stacker-reclaimer: apilador|recuperador
    motor: electrico
    engine: motor diesel|motor de combustion
    continuous: continua
    suspended: suspendido|colgante
    din: metrica|metrico
    ansi: pulgada

lists-words-HEADING_FILLERS = de|del|el|la|los|las|en|al|o|por|con|para|valor|supuesto
lists-words-OPTION_FILLERS = de|del
lists-words-STEEL_FILLERS = acero|inox|o|y|de
lists-words-POLES = polos
lists-words-NOT_KNOWN = nose|nolose|desconocido|nosesabe
lists-words-MISSING = nd|sd|si|pordefinir|porconfirmar|noaplica|sindato|sindatos|sininformacion|desconocido|desconocida
lists-words-YES = si|s|verdadero
lists-words-NO = no|n|falso
lists-words-NO_PART = no|no tiene|no hay|no instalado|ninguno|ninguna|sin
lists-words-PIECES = u|un|und|unid|unidad|unidades|pza|pzas|pieza|piezas|c/u
lists-words-TOTALS = total|totales|suma|sumatoria|promedio
lists-words-ANY_SPEED = velocidad|vel|veloc
lists-words-MONTHS = ene|feb|mar|abr|may|jun|jul|ago|sep|sept|set|oct|nov|dic
lists-words-UP_TO = a|hasta
lists-words-RANGE_HEADINGS =
    part: modelo|tamano|pieza|producto|designacion|referencia|numero de parte
    series: serie
    code: codigo|cod|codigo de producto
    price: precio|precio unitario|precio de venta|precio de lista
    currency: moneda
    lead_days: plazo|plazo de entrega|entrega
    url: enlace del producto|enlace
    torque_nm: par|par nominal|torque nominal
    peak_torque_nm: par maximo|torque maximo
    moment_knm: momento|momento de vuelco
    thrust_kn: carga axial
    radial_kn: carga radial
    max_speed_rpm: velocidad maxima|velocidad max
    min_bore_mm: agujero minimo|diametro interior
    max_bore_mm: agujero maximo
    outer_diameter_mm: diametro exterior
    height_mm: altura
    weight_kg: peso|masa

## catalogs/kaydon

table-kaydon-backlash-catalogue = Slewing Ring Bearings, Catalog 390
table-kaydon-backlash-edition = 11.ª edición
table-kaydon-backlash-section = Sección 3, tabla 3-14
table-kaydon-backlash-title = Juego entre dientes
table-kaydon-bolts-section = Sección 3, 1.1.5.1
table-kaydon-bolts-title = Cargas de prueba de pernos, SAE J429 grado 8, rosca gruesa
table-kaydon-derived_bolts-section = Derivado de la sección 3, 1.1.5.1, y de ISO 898-1
table-kaydon-derived_bolts-title = Otras cargas de prueba, grado 8 y clase 10.9 (derivadas)
table-kaydon-dt-section = Sección 4, serie DT
table-kaydon-dt-title = Coronas DT, de bolas con ocho puntos de contacto
table-kaydon-facts-section = Secciones 2 a 4; reacondicionamiento y recubrimientos
table-kaydon-facts-title = Montaje, cuidados y opciones
table-kaydon-facts-equal_grip-name = Largo de apriete
table-kaydon-facts-preload-name = Precarga
table-kaydon-facts-surface_finish-name = Caras de apoyo
table-kaydon-facts-welding-name = Soldadura
table-kaydon-facts-handling-name = Izaje y transporte
table-kaydon-facts-storage-name = Almacenamiento
table-kaydon-facts-washing-name = Lavado
table-kaydon-facts-failure_signs-name = Señales de falla
table-kaydon-facts-remanufacture-name = Reacondicionamiento
table-kaydon-facts-availability_stocked-name = Disponibilidad
table-kaydon-facts-coatings-name = Recubrimientos
table-kaydon-facts-plating-name = Recubrimiento Endurakote
table-kaydon-facts-equal_grip-text = Igual para todos los pernos de un anillo, o los cortos se sobrecargan. Use todas las perforaciones, y deje seis hilos libres bajo tensión.
table-kaydon-facts-preload-text = Diametral y de fábrica, para dar rigidez y un posicionamiento repetible.
table-kaydon-facts-surface_finish-text = Mecanizadas a 250 µin AA (Ra { 6.3 } µm) o más fino, sin pintura ni rebabas, y bajo toda la cara del anillo.
table-kaydon-facts-welding-text = Soldar en la corona o cerca de ella puede dañarla, y no debe pasar corriente por ella. Consulte a Kaydon antes de fijar un anillo con soldadura.
table-kaydon-facts-handling-text = Manténgala horizontal y sin golpes. Ícela de tres puntos equidistantes, con cáncamos o eslingas textiles, nunca con cadenas. No la desarme.
table-kaydon-facts-storage-text = Bajo techo, horizontal y en su envoltorio, en pilas de no más de 3 pies ({ 0.9 } m). Cambie la grasa si espera un año.
table-kaydon-facts-washing-text = Con un limpiador compatible con los sellos. Nunca dirija un chorro a presión hacia ellos ni hacia una abertura.
table-kaydon-facts-failure_signs-text = Ruido, vibración, bamboleo o resistencia nuevos; un sello roto; dientes, pernos o soportes dañados; haber superado 93 °C (200 °F).
table-kaydon-facts-remanufacture-text = Kaydon inspecciona una corona gastada y cotiza su reparación: pulido (clase B), remecanizado para elementos mayores (A), o un anillo nuevo (R).
table-kaydon-facts-availability_stocked-text = Normalmente en stock.
table-kaydon-facts-availability_forgings_stocked-text = Se termina a partir de forjas en stock, normalmente en poco tiempo.
table-kaydon-facts-availability_forged_to_order-text = Se fabrica a pedido, incluidas las forjas: prevea un plazo mayor.
table-kaydon-facts-availability_made_to_order-text = Se fabrica a pedido, así que el diseño se puede adaptar.
table-kaydon-facts-coatings-text = Pintura, zinc proyectado o el que usted especifique, a pedido.
table-kaydon-facts-plating-text = En coronas de hasta 45 pulg ({ 1143 } mm): cromo duro contra la corrosión, incluidas las pistas, sin perder capacidad. No donde importe un torque bajo.
table-kaydon-greases-section = Sección 3, 3.3
table-kaydon-greases-title = Grasas
table-kaydon-holes-section = Derivado de las perforaciones de la sección 4
table-kaydon-holes-title = Perno adoptado para cada perforación pasante (derivado)
table-kaydon-hs-section = Sección 4, serie HS
table-kaydon-hs-title = Coronas HS, de bolas con cuatro puntos de contacto
table-kaydon-ht-section = Sección 4, serie HT
table-kaydon-ht-title = Coronas HT, de bolas con cuatro puntos de contacto
table-kaydon-kh-section = Sección 4, serie KH
table-kaydon-kh-title = Coronas KH de precisión, capacidades intermitentes y dinámicas
table-kaydon-mounting-section = Sección 3, 1.1
table-kaydon-mounting-title = Reglas de montaje
table-kaydon-mounting-tube-wall-name = Pared mínima del tubo, sobre la altura de la corona
table-kaydon-mounting-plate-single-row-name = Espesor mínimo de la placa, sobre la altura de la corona: una hilera
table-kaydon-mounting-plate-multi-row-name = Espesor mínimo de la placa, sobre la altura de la corona: varias hileras
table-kaydon-mounting-radial-deflection-name = Deflexión radial máxima, sobre Dw · P en pulgadas
table-kaydon-mounting-dish-name = Conicidad máxima, sobre Dw · P en pulgadas
table-kaydon-mounting-roller-share-name = Fracción de esos dos límites para rodillos
table-kaydon-mounting-element-diameter-name = Estimación de Dw, sobre la altura del anillo más bajo
table-kaydon-mounting-grip-length-name = Largo mínimo de apriete, sobre el diámetro del perno
table-kaydon-mounting-thread-engagement-name = Largo mínimo de rosca en acero, sobre el diámetro del perno
table-kaydon-mt-section = Sección 4, serie MT
table-kaydon-mt-title = Coronas MT, de bolas con cuatro puntos de contacto
table-kaydon-overview-section = Sección 1, resumen de productos
table-kaydon-overview-title = Tamaño y capacidades máximas de cada línea
table-kaydon-pinions-section = Sección 4, tablas de piñones
table-kaydon-pinions-title = Piñones para RK, HS y MT
table-kaydon-rk-section = Sección 4, serie RK
table-kaydon-rk-title = Coronas RK con brida, de bolas con cuatro puntos de contacto
table-kaydon-series-section = Secciones 2 y 4
table-kaydon-series-title = Límites y características de cada serie
table-kaydon-service_factors-section = Sección 2, tabla 2-4
table-kaydon-service_factors-title = Factores de servicio (grúas móviles: carga limitada por la estabilidad); en blanco, rigen otros criterios
table-kaydon-service_factors-aerial-lift-name = Alzahombre, plataforma elevadora o escala
table-kaydon-service_factors-amusement-ride-name = Juego mecánico
table-kaydon-service_factors-conveyor-name = Transportador
table-kaydon-service_factors-mobile-crane-tyres-name = Grúa móvil sobre neumáticos, servicio de construcción
table-kaydon-service_factors-mobile-crane-crawler-name = Grúa sobre orugas, servicio de construcción
table-kaydon-service_factors-mobile-crane-production-name = Grúa móvil, servicio de producción (chatarra, astillero)
table-kaydon-service_factors-forestry-crane-name = Grúa forestal
table-kaydon-service_factors-stacker-crane-name = Grúa apiladora (incluya las fuerzas dinámicas)
table-kaydon-service_factors-tower-crane-monitored-name = Grúa de pedestal o torre con monitoreo de carga
table-kaydon-service_factors-tower-crane-impact-name = Grúa de pedestal o torre con riesgo de impacto
table-kaydon-service_factors-offshore-crane-name = Grúa costa afuera
table-kaydon-service_factors-excavator-tipping-name = Excavadora, carga limitada por el vuelco
table-kaydon-service_factors-excavator-hydraulic-name = Excavadora, carga limitada por la válvula de alivio
table-kaydon-service_factors-hook-rotator-name = Rotador de gancho o de garra
table-kaydon-service_factors-index-table-occasional-name = Mesa indexadora o giratoria, uso ocasional (incluya los choques)
table-kaydon-service_factors-index-table-frequent-name = Mesa indexadora o giratoria, uso frecuente (incluya los choques)
table-kaydon-service_factors-index-table-impact-name = Mesa indexadora o giratoria, uso frecuente con impacto
table-kaydon-service_factors-index-table-continuous-name = Mesa indexadora o giratoria, giro continuo
table-kaydon-service_factors-robot-occasional-name = Manipulador o robot, servicio ocasional
table-kaydon-service_factors-robot-frequent-name = Manipulador o robot, servicio frecuente
table-kaydon-service_factors-robot-continuous-name = Manipulador o robot, servicio continuo
table-kaydon-service_factors-mining-shovel-name = Pala minera
table-kaydon-service_factors-stacker-reclaimer-name = Apilador o recuperador
table-kaydon-service_factors-arc-furnace-name = Acería: horno de arco eléctrico
table-kaydon-service_factors-ladle-car-name = Acería: carro portacuchara
table-kaydon-service_factors-ladle-turret-name = Acería: cuchara de colada
table-kaydon-service_factors-steering-pneumatic-name = Dirección, neumáticos con aire (incluya los choques del traslado)
table-kaydon-service_factors-steering-solid-name = Dirección, neumáticos macizos (incluya los choques del traslado)
table-kaydon-service_factors-tunnel-borer-name = Tuneladora
table-kaydon-service_factors-clarifier-name = Clarificador, espesador o distribuidor rotatorio
table-kaydon-service_factors-wind-turbine-name = Aerogenerador
table-kaydon-tilt-section = Sección 3, tabla 3-22
table-kaydon-tilt-title = Aumento admisible del basculamiento
table-kaydon-tr-section = Sección 4, serie TR
table-kaydon-tr-title = Coronas TR, de tres hileras de rodillos
table-kaydon-upkeep-section = Sección 3, 2.5
table-kaydon-upkeep-title = Plan de inspección, lo que ocurra primero
table-kaydon-upkeep-grease-slow-name = Engrasar la pista, girando la corona; a diario si gira rápido
table-kaydon-upkeep-grease-continuous-name = Engrasar la pista a diario, girando la corona
table-kaydon-upkeep-grease-gear-name = Engrasar el engrane; más seguido si el giro es rápido o continuo
table-kaydon-upkeep-bolts-name = Revisar la tensión de los pernos; si ya no hay pérdida, el diseñador puede fijar un intervalo mayor
table-kaydon-upkeep-seals-name = Inspeccionar los sellos
table-kaydon-upkeep-torque-name = Medir el torque de giro
table-kaydon-upkeep-tilt-name = Medir el basculamiento en cuatro posiciones
table-kaydon-upkeep-tilt-worn-name = Medir el basculamiento cuando el desgaste llegue al 75 % del límite; más seguido si se acelera
table-kaydon-xr-section = Sección 4, serie XR
table-kaydon-xr-title = Coronas XR, de rodillos cruzados, capacidades dinámicas
table-kaydon-xt-section = Sección 4, serie XT
table-kaydon-xt-title = Coronas XT, de bolas con cuatro puntos de contacto
table-kaydon-columns-part = Modelo
table-kaydon-columns-gear = Dentado
table-kaydon-columns-outer_diameter = Diámetro exterior
table-kaydon-columns-bore = Diámetro interior
table-kaydon-columns-height = Altura total
table-kaydon-columns-outer_height = Altura del anillo exterior
table-kaydon-columns-inner_height = Altura del anillo interior
table-kaydon-columns-outer_step = Diámetro del resalte del anillo exterior
table-kaydon-columns-outer_ring_bore = Diámetro interior del anillo exterior
table-kaydon-columns-inner_ring_diameter = Diámetro exterior del anillo interior
table-kaydon-columns-inner_step = Diámetro del resalte del anillo interior
table-kaydon-columns-weight = Peso aproximado
table-kaydon-columns-outer_bolt_circle = Círculo de pernos exterior
table-kaydon-columns-outer_holes = Perforaciones del anillo exterior
table-kaydon-columns-outer_hole_diameter = Perforación pasante del anillo exterior
table-kaydon-columns-outer_thread = Rosca del anillo exterior
table-kaydon-columns-inner_bolt_circle = Círculo de pernos interior
table-kaydon-columns-inner_holes = Perforaciones del anillo interior
table-kaydon-columns-inner_hole_diameter = Perforación pasante del anillo interior
table-kaydon-columns-inner_thread = Rosca del anillo interior
table-kaydon-columns-tooth_form = Forma del diente (FD altura completa, SD rebajado, FS rebajado Fellows)
table-kaydon-columns-pitch_diameter = Diámetro primitivo
table-kaydon-columns-diametral_pitch = Paso diametral
table-kaydon-columns-depth_pitch = Paso de altura Fellows
table-kaydon-columns-module = Módulo, mm
table-kaydon-columns-teeth = Dientes
table-kaydon-columns-profile_shift = Coeficiente de corrección de perfil
table-kaydon-columns-face_width = Ancho de cara
table-kaydon-columns-tooth_load = Carga máxima en el diente
table-kaydon-columns-radial_rating = Capacidad radial
table-kaydon-columns-axial_rating = Capacidad axial
table-kaydon-columns-moment_rating = Capacidad de momento
table-kaydon-columns-dynamic_axial_rating = Capacidad axial dinámica
table-kaydon-columns-dynamic_moment_rating = Capacidad dinámica de momento
table-kaydon-columns-axial_runout = Alabeo axial, total
table-kaydon-columns-radial_runout = Excentricidad radial de los centrajes, total
table-kaydon-columns-pilot_tolerance = Tolerancia de los centrajes Di y do, bajo la medida
table-kaydon-columns-pinion = Piñón
table-kaydon-columns-length = Largo
table-kaydon-columns-hub_diameter = Diámetro del cubo
table-kaydon-columns-key_width = Ancho de la chaveta
table-kaydon-columns-fits = Sirve para
table-kaydon-columns-bolt = Perno
table-kaydon-columns-bolt_diameter = Diámetro nominal
table-kaydon-columns-proof_load = Carga de prueba
table-kaydon-columns-smallest_hole = Perforación mínima
table-kaydon-columns-largest_hole = Perforación máxima
table-kaydon-columns-min_backlash = Juego mínimo
table-kaydon-columns-max_backlash_1_5 = Juego máximo, Pd { 1.5 }
table-kaydon-columns-max_backlash_1_75 = Juego máximo, Pd { 1.75 }
table-kaydon-columns-max_backlash_2 = Juego máximo, Pd 2
table-kaydon-columns-max_backlash_2_5 = Juego máximo, Pd { 2.5 }
table-kaydon-columns-max_backlash_3_to_5 = Juego máximo, Pd 3 a 5
table-kaydon-columns-element_diameter = Diámetro de bola o rodillo
table-kaydon-columns-ball_tilt = Aumento admisible, bolas
table-kaydon-columns-roller_tilt = Aumento admisible, rodillos
table-kaydon-columns-maker = Fabricante
table-kaydon-columns-raceway_grease = Grasa para la pista
table-kaydon-columns-gear_grease = Grasa para engranajes abiertos
table-kaydon-columns-id = Código
table-kaydon-columns-name = Descripción
table-kaydon-columns-factor = Factor
table-kaydon-columns-divisor = Divisor
table-kaydon-columns-calculators = Calculadoras
table-kaydon-columns-element = Elemento rodante
table-kaydon-columns-element_rows = Hileras
table-kaydon-columns-friction = Coeficiente de fricción
table-kaydon-columns-max_pitch_speed = Velocidad máxima en la pista
table-kaydon-columns-brief_pitch_speed = Velocidad breve máxima en la pista
table-kaydon-columns-gear_quality = Calidad AGMA del dentado
table-kaydon-columns-min_allowance = Rebaje mínimo para el juego
table-kaydon-columns-max_allowance = Rebaje máximo para el juego
table-kaydon-columns-range = Línea
table-kaydon-columns-applies = Se aplica a
table-kaydon-columns-hours = Horas de operación
table-kaydon-columns-months = Meses
table-kaydon-columns-group = Grupo
table-kaydon-columns-text = Detalles
table-kaydon-errata-rk-RK6-22N1Z-outer_holes = Su versión sin dentado tiene 12 perforaciones. Se mantiene el número menor.
table-kaydon-errata-dt-16268001-outer_step = El resalte publicado es mayor que el diámetro exterior.
table-kaydon-errata-dt-16281001-pitch_diameter = 165 dientes de módulo 18 dan { 116.929 } pulg; el diámetro publicado corresponde a 164 dientes.
table-kaydon-errata-xr-16323001-outer_bolt_circle = El círculo de pernos publicado queda dentro del diámetro interior.
table-kaydon-errata-xr-16326001-inner_step = El resalte publicado queda fuera del círculo de pernos interior y dejaría a los pernos sin cara de apoyo.
table-kaydon-errata-xr-16332001-weight = Es la mitad del peso de su volumen macizo; sus vecinas pesan cerca de dos tercios o más.
table-kaydon-errata-tr-16384001-outer_holes = Su capacidad corresponde a 120 perforaciones. La verificación de los pernos usa las 90 publicadas.
table-kaydon-errata-overview-XR-moment_rating = La tabla de la serie da más para la 16393001: { 8903140 } lbf·ft. La selección usa la tabla de la serie.
table-kaydon-errata-overview-TR-axial_rating = Figura en kg; todas las demás entradas están en lb, y esta también se toma así.

## catalogs/marland

table-marland-abc-catalogue = Antirretornos ABC, P-8892-MC-PT-A4
table-marland-abc-section = Dimensiones y datos
table-marland-abc-title = Antirretornos ABC
table-marland-facts-section = Características, notas de montaje y soluciones opcionales
table-marland-facts-title = Montaje, cuidados y opciones
table-marland-facts-straightness-name = Rectitud del eje
table-marland-facts-key-name = Chaveta
table-marland-facts-torque_arm-name = Brazo de torque
table-marland-facts-free_direction-name = Antes de montar
table-marland-facts-lubricant-name = Lubricante
table-marland-facts-upkeep-name = Mantenimiento
table-marland-facts-mounting_options-name = Para el montaje
table-marland-facts-upkeep_options-name = Para el mantenimiento
table-marland-facts-load_sharing-name = Reparto de la carga
table-marland-facts-straightness-text = Dentro de { 0.25 } mm/m ({ 0.003 } pulg/pie)
table-marland-facts-key-text = Incluida. La tabla es solo métrica; se pueden pedir agujeros y chavetas en pulgadas (AGMA, norma estadounidense). Ajuste según ANSI B17.1 o el plano.
table-marland-facts-torque_arm-text = De preferencia horizontal, y nunca fijado de forma rígida. Retenga axialmente el antirretorno con un collarín o una placa de extremo.
table-marland-facts-free_direction-text = Entra en el eje por ambos lados, así que verifique que su flecha, el sentido de giro libre, apunte en el sentido en que gira el eje.
table-marland-facts-lubricant-text = Aceite según el manual de Marland; llénelo antes de arrancar. Los laberintos vienen engrasados.
table-marland-facts-upkeep-text = Vigile el aceite en el visor de nivel; si está sucio, drene, enjuague y rellene. Reengrase los laberintos de vez en cuando para expulsar la suciedad.
table-marland-facts-mounting_options-text = Discos de contracción, collarines de retención y brazos de largo especial.
table-marland-facts-upkeep_options-text = Sellos especiales, lubricadores automáticos y preparación para equipos de monitoreo.
table-marland-facts-load_sharing-text = Un sistema en los extremos de los brazos puede repartir la carga entre antirretornos.
table-marland-runout-section = Recomendaciones para el eje
table-marland-runout-title = Límites de excentricidad del eje
table-marland-stall-factors-section = Tabla B
table-marland-stall-factors-title = Factor de servicio según el torque máximo del motor
table-marland-columns-part = Modelo
table-marland-columns-torque = Torque nominal
table-marland-columns-max_speed = Velocidad máxima
table-marland-columns-arm_load = Reacción del brazo de torque
table-marland-columns-max_bore = Agujero máximo
table-marland-columns-keyway = Chavetero máximo (mm)
table-marland-columns-outer_diameter = Diámetro exterior
table-marland-columns-length = Largo total
table-marland-columns-arm_length = Largo del brazo de torque
table-marland-columns-stall_percent = Torque máximo, hasta (sobre el nominal)
table-marland-columns-factor = Factor de servicio
table-marland-columns-runout = Excentricidad máxima del eje (run-out)
table-marland-columns-dim_b = Cota
table-marland-columns-id = Identificador
table-marland-columns-name = Nombre
table-marland-columns-group = Grupo
table-marland-columns-parts = Se aplica a
table-marland-columns-text = Detalles
table-marland-errata-abc-ABC-1300-dim_d = D es la mitad de C en todos los demás tamaños.

## catalogs/omega

table-omega-applications-catalogue = Acoplamientos Omega, edición en portugués
table-omega-applications-edition = sin fecha
table-omega-applications-section = Factores de servicio típicos
table-omega-applications-title = Factores de servicio por aplicación
table-omega-applications-ball-mill-group = Cemento y áridos
table-omega-applications-banbury-mixer-group = Caucho
table-omega-applications-saw-group = Papel y madera
table-omega-applications-coiler-group = Acero
table-omega-applications-batcher-group = Textil
table-omega-applications-variable-density-agitator-group = Agitadores (de hélice o paletas)
table-omega-applications-centrifugal-pump-group = Bombas
table-omega-applications-light-feeder-group = Alimentadores
table-omega-applications-centrifugal-compressor-group = Compresores
table-omega-applications-dredge-reel-group = Dragas
table-omega-applications-bucket-elevator-group = Elevadores
table-omega-applications-metal-extruder-group = Extrusoras
table-omega-applications-generator-group = Generadores
table-omega-applications-medium-hoist-group = Grúas y polipastos
table-omega-applications-centrifugal-blower-group = Sopladores
table-omega-applications-belt-conveyor-group = Transportadores
table-omega-applications-centrifugal-fan-group = Ventiladores
table-omega-applications-ball-mill-name = Molino de bolas
table-omega-applications-mining-kiln-name = Horno de minería
table-omega-applications-cement-kiln-name = Horno de cemento
table-omega-applications-rod-mill-name = Molino tubular o de barras
table-omega-applications-stone-crusher-name = Chancador de mineral o piedra
table-omega-applications-rotary-dryer-name = Secador rotatorio
table-omega-applications-hammer-mill-name = Molino o chancador de martillos
table-omega-applications-concrete-mixer-name = Mezcladora de hormigón o concreto
table-omega-applications-banbury-mixer-name = Mezclador Banbury
table-omega-applications-rubber-calender-name = Calandria de caucho
table-omega-applications-rubber-mill-name = Molino mezclador, refinador, plastificador, laminador o máquina de neumáticos
table-omega-applications-tyre-press-name = Prensa de neumáticos y cámaras
table-omega-applications-rubber-tuber-name = Extrusora de tubos y filtradora
table-omega-applications-saw-name = Sierra de cinta o circular
table-omega-applications-log-haul-name = Canteadora, sierra principal, triturador o transportador de trozas
table-omega-applications-planer-name = Cepilladora
table-omega-applications-non-reversing-rolls-name = Rodillos, no reversibles
table-omega-applications-reversing-rolls-name = Rodillos, reversibles
table-omega-applications-sawdust-conveyor-name = Transportador de aserrín
table-omega-applications-slab-conveyor-name = Transportador de costaneras
table-omega-applications-sorting-table-name = Mesa de clasificación
table-omega-applications-barking-drum-name = Tambor descortezador
table-omega-applications-pulp-agitator-name = Agitador de pulpa de celulosa
table-omega-applications-chipper-name = Astillador
table-omega-applications-bleacher-name = Blanqueador
table-omega-applications-paper-calender-name = Calandria de papel
table-omega-applications-paper-dryer-name = Cilindro secador de papel
table-omega-applications-felt-stretcher-name = Tensor de fieltro
table-omega-applications-fourdrinier-name = Máquina Fourdrinier
table-omega-applications-jordan-name = Refinador Jordan
table-omega-applications-paper-press-name = Prensa de papel
table-omega-applications-pulp-grinder-name = Desfibrador
table-omega-applications-stock-chest-name = Tanque de pasta
table-omega-applications-centrifugal-stock-pump-name = Bomba de pasta, centrífuga
table-omega-applications-reciprocating-stock-pump-name = Bomba de pasta, reciprocante
table-omega-applications-rotary-stock-pump-name = Bomba de pasta, rotatoria
table-omega-applications-suction-roll-name = Rodillo de succión
table-omega-applications-paper-winder-name = Bobinadora de papel
table-omega-applications-live-rolls-name = Rodillos vivos
table-omega-applications-off-bearing-rolls-name = Rodillos de salida
table-omega-applications-planer-feed-chain-name = Cadena de alimentación de cepilladora
table-omega-applications-planer-floor-chain-name = Cadena de piso de cepilladora
table-omega-applications-planer-hoist-name = Elevador basculante de cepilladora
table-omega-applications-chip-feeder-name = Alimentador de astillas
table-omega-applications-barker-hydraulics-name = Auxiliares hidráulicos de descortezador
table-omega-applications-mechanical-barker-name = Descortezador mecánico
table-omega-applications-converting-machine-name = Máquina convertidora, salvo cortadoras y cuchillas
table-omega-applications-paper-cutter-name = Cortadoras y cuchillas
table-omega-applications-paper-cylinder-name = Cilindros de máquina papelera
table-omega-applications-felt-whipper-name = Batidor de fieltro
table-omega-applications-press-section-name = Prensas
table-omega-applications-paper-reel-name = Enrolladora de papel
table-omega-applications-pulp-washer-name = Lavador y espesador de celulosa
table-omega-applications-coiler-name = Bobinadora
table-omega-applications-draw-bench-name = Banco de estirado
table-omega-applications-aligner-name = Alineador
table-omega-applications-reel-drive-name = Accionamiento de carrete
table-omega-applications-transfer-table-name = Mesa de transferencia, no reversible
table-omega-applications-reversing-transfer-table-name = Mesa de transferencia, reversible
table-omega-applications-soaking-pit-cover-name = Accionamiento de tapa de horno de foso
table-omega-applications-tube-conveyor-name = Rodillos transportadores de tubos
table-omega-applications-wire-drawing-name = Trefiladora
table-omega-applications-batcher-name = Enrolladora de tela
table-omega-applications-textile-calender-name = Calandria textil
table-omega-applications-carding-machine-name = Carda
table-omega-applications-textile-dryer-name = Cilindro secador textil
table-omega-applications-dyeing-machine-name = Máquina de teñido
table-omega-applications-loom-name = Telar
table-omega-applications-mangle-name = Exprimidora
table-omega-applications-napper-name = Perchadora
table-omega-applications-soaper-name = Enjabonadora
table-omega-applications-spinning-machine-name = Hiladora
table-omega-applications-tenter-frame-name = Rama tensora
table-omega-applications-textile-winder-name = Bobinadora textil
table-omega-applications-variable-density-agitator-name = Agitador, densidad variable
table-omega-applications-liquid-agitator-name = Agitador, líquido puro
table-omega-applications-centrifugal-pump-name = Bomba centrífuga, servicio normal con líquidos
table-omega-applications-boiler-feed-pump-name = Bomba centrífuga de alimentación de caldera
table-omega-applications-slurry-pump-name = Bomba centrífuga de pulpa o lodos
table-omega-applications-dredge-pump-name = Bomba centrífuga de draga
table-omega-applications-reciprocating-pump-name = Bomba reciprocante
table-omega-applications-rotary-pump-name = Bomba rotatoria, de lóbulos o paletas
table-omega-applications-gear-pump-name = Bomba de engranajes
table-omega-applications-light-feeder-name = Alimentador, cargas livianas
table-omega-applications-heavy-feeder-name = Alimentador, cargas pesadas
table-omega-applications-clarifier-name = Clarificador o clasificador
table-omega-applications-centrifugal-compressor-name = Compresor centrífugo
table-omega-applications-lobe-compressor-name = Compresor de lóbulos o paletas
table-omega-applications-screw-compressor-name = Compresor de tornillo
table-omega-applications-reciprocating-compressor-name = Compresor reciprocante
table-omega-applications-axial-compressor-name = Compresor axial
table-omega-applications-car-dumper-name = Descargador móvil (volcador de vagones)
table-omega-applications-dynamometer-name = Dinamómetro
table-omega-applications-dredge-reel-name = Carrete de cable de draga
table-omega-applications-dredge-conveyor-name = Transportador de draga
table-omega-applications-dredge-cutter-name = Cabezal cortador o jig de draga
table-omega-applications-dredge-screen-name = Bomba, harnero o apilador de draga
table-omega-applications-dredge-utility-winch-name = Winche de servicio de draga
table-omega-applications-dredge-manoeuvring-winch-name = Winche de maniobra de draga
table-omega-applications-bucket-elevator-name = Elevador de cangilones
table-omega-applications-goods-elevator-name = Montacargas (ascensor de carga)
table-omega-applications-continuous-elevator-name = Elevador, descarga continua
table-omega-applications-gravity-elevator-name = Elevador, descarga por gravedad
table-omega-applications-escalator-name = Escalera mecánica
table-omega-applications-metal-extruder-name = Extrusora de metales
table-omega-applications-plastic-extruder-name = Extrusora de plásticos
table-omega-applications-generator-name = Generador, carga uniforme
table-omega-applications-hoist-generator-name = Generador, servicio de izaje o ferroviario
table-omega-applications-medium-hoist-name = Izaje principal, servicio medio
table-omega-applications-heavy-hoist-name = Izaje principal, servicio pesado
table-omega-applications-skip-hoist-name = Izaje de skip
table-omega-applications-crane-travel-name = Traslación de puente, de carro o de polipasto
table-omega-applications-printing-press-name = Prensa de imprenta
table-omega-applications-centrifugal-blower-name = Soplador centrífugo
table-omega-applications-lobe-blower-name = Soplador de lóbulos o paletas
table-omega-applications-car-puller-name = Extractor móvil (arrastrador de vagones)
table-omega-applications-belt-conveyor-name = Correa o faja transportadora
table-omega-applications-chain-conveyor-name = Transportador de cadena
table-omega-applications-apron-conveyor-name = Transportador de tablillas o de placas
table-omega-applications-assembly-conveyor-name = Transportador de línea de montaje
table-omega-applications-oven-conveyor-name = Transportador de horno
table-omega-applications-reciprocating-conveyor-name = Transportador reciprocante
table-omega-applications-screw-conveyor-name = Transportador de tornillo
table-omega-applications-centrifugal-fan-name = Ventilador centrífugo, de tiro forzado o inducido
table-omega-applications-axial-fan-name = Ventilador axial, de tiro forzado o inducido
table-omega-applications-mine-fan-name = Ventilador de mina
table-omega-applications-propeller-fan-name = Ventilador de hélice
table-omega-applications-cooling-tower-fan-name = Ventilador de torre de enfriamiento
table-omega-extended-section = Acoplamiento espaciador con manguito de extensión
table-omega-extended-title = Acoplamientos Omega con uno o dos manguitos de extensión
table-omega-facts-section = Características, montaje y tipos
table-omega-facts-title = Montaje, cuidados y opciones
table-omega-facts-hubs-name = Cubos
table-omega-facts-assembly-name = Montaje
table-omega-facts-screws-name = Tornillos
table-omega-facts-lubricant-name = Lubricante
table-omega-facts-inspection-name = Inspección
table-omega-facts-replacing-name = Cambio del elemento
table-omega-facts-stainless-name = Acero inoxidable
table-omega-facts-bores-name = Agujeros
table-omega-facts-hubs-text = Con agujero piloto o terminado. Inviértalos para cambiar la separación.
table-omega-facts-assembly-text = Fije un cubo. Atornille medio elemento a ambos, lo que ubica el otro cubo, y fíjelo. Gire el eje 180° y agregue la segunda mitad; si no puede girar, monte las mitades una junto a la otra.
table-omega-facts-screws-text = Métricos y autoblocantes. Apriételos al torque de las instrucciones de instalación de Rexnord.
table-omega-facts-lubricant-text = Ninguno.
table-omega-facts-inspection-text = Visual, o en marcha con luz estroboscópica.
table-omega-facts-replacing-text = Sale en dos mitades; los cubos y las máquinas quedan en su lugar.
table-omega-facts-stainless-text = Zapatas y tornillos, a pedido. Las zapatas habituales son de acero al carbono recubierto.
table-omega-facts-stainless_spacer-text = Las zapatas y los tornillos figuran solo para el tipo estándar: consulte a Rexnord.
table-omega-facts-bores-text = Piloto, cilíndrico o cónico. Los cubos pueden ser de otros materiales.
table-omega-facts-bores_spacer-text = Piloto o cilíndrico; los agujeros cónicos figuran solo para el tipo estándar.
table-omega-load-classes-section = Factores de servicio
table-omega-load-classes-title = Factores de servicio por tipo de carga
table-omega-load-classes-uniform-name = Marcha estable, la carga varía poco
table-omega-load-classes-variable-name = El torque varía durante la marcha
table-omega-load-classes-frequent-starts-name = Torque variable con arranques y paradas frecuentes
table-omega-load-classes-shock-name = Cargas de choque y grandes variaciones de torque
table-omega-load-classes-heavy-shock-name = Choques fuertes o inversiones leves
table-omega-load-classes-reversing-name = Torque que se invierte, aun con un solo sentido de giro
table-omega-nearest-section = Derivado de los factores de servicio típicos
table-omega-nearest-title = Entrada más cercana para las máquinas que Rexnord no lista (derivada)
table-omega-spacer-section = Especificaciones técnicas
table-omega-spacer-title = Acoplamientos Omega con espaciador
table-omega-standard-title = Acoplamientos Omega estándar
table-omega-temperature-section = Ajuste del factor de servicio por temperatura alta
table-omega-temperature-title = Incrementos del factor de servicio por temperatura alta
table-omega-columns-part = Modelo
table-omega-columns-size = Tamaño
table-omega-columns-torque = Torque nominal
table-omega-columns-power_per_speed = Potencia nominal por velocidad
table-omega-columns-max_speed = Velocidad máxima
table-omega-columns-min_bore = Agujero mínimo
table-omega-columns-max_bore = Agujero máximo
table-omega-columns-min_gap = Separación mínima entre puntas de eje
table-omega-columns-max_gap = Separación máxima entre puntas de eje
table-omega-columns-outer_diameter = Diámetro exterior
table-omega-columns-hub_length = Largo del cubo
table-omega-columns-hub_diameter = Diámetro mayor del cubo
table-omega-columns-hub_small_diameter = Diámetro menor del cubo
table-omega-columns-min_length = Largo total mínimo
table-omega-columns-length = Largo total máximo
table-omega-columns-weight = Peso
table-omega-columns-ring_speed = Velocidad máxima con el anillo de alta velocidad
table-omega-columns-machined_speed = Velocidad máxima, mecanizado en conjunto
table-omega-columns-base_gap = Separación máxima sin extensión
table-omega-columns-one_extension_gap = Separación máxima con una extensión
table-omega-columns-extension_weight = Peso de una extensión
table-omega-columns-id = Identificador
table-omega-columns-group = Grupo
table-omega-columns-name = Nombre
table-omega-columns-factor = Factor de servicio
table-omega-columns-mark = Nota al pie
table-omega-columns-holds_load = Sostiene una carga izada
table-omega-columns-reciprocating = Máquina reciprocante
table-omega-columns-max_temperature = Temperatura ambiente, hasta
table-omega-columns-max_fahrenheit = Temperatura ambiente, columna en Fahrenheit
table-omega-columns-adder = Se suma al factor de servicio
table-omega-columns-machine = Máquina accionada
table-omega-columns-application = Aplicación o tipo de carga más cercano
table-omega-columns-parts = Se aplica a
table-omega-columns-text = Detalles
table-omega-errata-spacer-ES70-M-length = La separación máxima y los dos cubos suman 434 mm, la suma que da F en los demás tamaños.
table-omega-errata-extended-ES4-R-M-extension_weight = Pesa más que la de los dos tamaños siguientes; probablemente { 0.64 } kg. Se mantiene el valor publicado, que es mayor.
table-omega-errata-applications-press-section-factor = Las prensas figuran dos veces en papel y madera, con { 2.5 } y { 2.0 }; se usa el factor mayor.
table-omega-errata-temperature-74-max_fahrenheit = 74 °C son 165 °F. Se usa el valor en Celsius.

## catalogs/standards

table-conveyors-length-factors-catalogue = Correas transportadoras, ISO 5048 (DIN 22101)
table-conveyors-length-factors-edition = según la citan los manuales
table-conveyors-length-factors-section = Resistencias secundarias
table-conveyors-length-factors-title = Factor de longitud de una correa transportadora
table-conveyors-belt-masses-catalogue = Masas habituales de correas y polines
table-conveyors-belt-masses-edition = de manuales de fabricantes
table-conveyors-belt-masses-section = Correas textiles
table-conveyors-belt-masses-title = Masa habitual de una correa textil
table-conveyors-elevators-catalogue = Elevadores de cangilones
table-conveyors-elevators-section = Potencia en el eje de cabeza
table-conveyors-elevators-title = Pérdidas de un elevador de cangilones
table-conveyors-motors-catalogue = Potencias de motores, IEC 60072
table-conveyors-motors-section = Potencias preferentes
table-conveyors-motors-title = Potencias normalizadas de motores
table-conveyors-columns-length = Longitud del transportador
table-conveyors-columns-length_factor = Factor de longitud
table-conveyors-columns-width = Ancho de la correa hasta
table-conveyors-columns-belt_mass = Masa de la correa
table-conveyors-columns-power_factor = Potencia en la polea sobre potencia de elevación
table-conveyors-columns-power = Potencia nominal
table-standards-ansi-keys-catalogue = Chavetas y chaveteros, B17.1
table-standards-ansi-keys-edition = según la citan los manuales
table-standards-ansi-keys-section = Tamaño de la chaveta según el diámetro del eje
table-standards-ansi-keys-title = Chavetas en pulgadas, ANSI B17.1
table-standards-din-keys-catalogue = Chavetas paralelas, DIN 6885-1 (ISO 773)
table-standards-din-keys-section = Medidas de chavetas y chaveteros
table-standards-din-keys-title = Chavetas métricas, DIN 6885-1
table-standards-shafts-catalogue = Ejes en torsión
table-standards-shafts-edition = regla propia
table-standards-shafts-section = Ejes con chavetero
table-standards-shafts-title = Resistencia de un eje con chavetero
table-standards-columns-keyway_factor = Parte de la resistencia que deja el chavetero
table-standards-steels-catalogue = Barras de acero, EN 10025, 10083, 10088 y 10277
table-standards-steels-edition = según las citan los manuales
table-standards-steels-section = Límite de fluencia mínimo de barras gruesas
table-standards-steels-title = Aceros habituales para ejes y chavetas
table-standards-steels-s235-name = S235 o SAE 1020, laminado en caliente
table-standards-steels-stainless-name = Inoxidable 304 o 316
table-standards-steels-c45-name = C45 o SAE 1045, normalizado
table-standards-steels-c45-drawn-name = C45 o SAE 1045, trefilado (acero para chavetas)
table-standards-steels-42crmo4-name = 42CrMo4 o SAE 4140, templado y revenido
table-standards-steels-34crnimo6-name = 34CrNiMo6 o SAE 4340, templado y revenido
table-standards-columns-over_shaft = Eje de más de
table-standards-columns-max_shaft = Eje hasta
table-standards-columns-width = Ancho de la chaveta
table-standards-columns-height = Altura de la chaveta
table-standards-columns-shaft_depth = Profundidad en el eje
table-standards-columns-hub_depth = Profundidad en el cubo
table-standards-columns-id = Identificador
table-standards-columns-name = Acero
table-standards-columns-yield_strength = Límite de fluencia

## catalogs/vulkan-high

table-vulkan-high-b2a-catalogue = Antirretornos y ruedas libres de alta velocidad
table-vulkan-high-b2a-section = Perfil B2A y B2C
table-vulkan-high-b2a-title = Antirretornos B2A y B2C
table-vulkan-high-bas-section = Perfil BAS y BCS
table-vulkan-high-bas-title = Antirretornos BAS y BCS
table-vulkan-high-efficiency-section = Selección del tamaño del antirretorno
table-vulkan-high-efficiency-title = Eficiencia aproximada por tipo de instalación
table-vulkan-high-facts-section = Características, lubricación e instalación
table-vulkan-high-facts-title = Montaje, cuidados y opciones
table-vulkan-high-facts-fit_bore-name = Tolerancia de agujero / eje
table-vulkan-high-facts-keyway_standard-name = Chavetero
table-vulkan-high-facts-torque_arm-name = Brazo de torque
table-vulkan-high-facts-free_direction-name = Elección del sentido
table-vulkan-high-facts-centring-name = Centrado
table-vulkan-high-facts-spigot-name = Resalte de centraje
table-vulkan-high-facts-lubricant_fxms-name = Lubricante
table-vulkan-high-facts-grease-name = Grasa en vez de aceite
table-vulkan-high-facts-retaining_disc-name = Disco de retención
table-vulkan-high-facts-fit_bore-text = H7 / –
table-vulkan-high-facts-fit_shaft-text = – / h6, j6
table-vulkan-high-facts-keyway_standard-text = DIN 6885/1, con el ancho en JS10.
table-vulkan-high-facts-torque_arm-text = Deje a su pasador de { 0.5 } a 2 mm de juego radial y axial, y retenga axialmente el cubo.
table-vulkan-high-facts-free_direction-text = Pídalo según el giro del eje visto desde X en el plano de Vulkan. Pasar el brazo, los pernos y las tapas al otro lado lo invierte.
table-vulkan-high-facts-centring-text = Por los rodamientos de la propia máquina.
table-vulkan-high-facts-spigot-text = Centre el anillo exterior por su diámetro interior, sin que el resalte toque la jaula de las levas.
table-vulkan-high-facts-lubricant_fxms-text = No necesita.
table-vulkan-high-facts-lubricant_bas-text = Rodamientos sellados y engrasados. Sin MoS₂ ni aditivos EP.
table-vulkan-high-facts-lubricant_b2a-text = Rodamientos sellados, y grasa cálcica grado 2 en el laberinto. Sin MoS₂ ni aditivos EP.
table-vulkan-high-facts-lubricant_vxms-text = Basta la niebla de aceite de la máquina.
table-vulkan-high-facts-grease-text = Puede servir si gira libre casi todo el tiempo, como en un motor eléctrico.
table-vulkan-high-facts-retaining_disc-text = En una punta de eje, un disco y su tornillo retienen el cubo. Solo vienen si se piden.
table-vulkan-high-fxms-section = Perfil FXMS
table-vulkan-high-fxms-title = Antirretornos FXMS
table-vulkan-high-vxms-section = Perfil VXMS
table-vulkan-high-vxms-title = Antirretornos y ruedas libres VXMS
table-vulkan-high-columns-part = Modelo
table-vulkan-high-columns-torque = Torque nominal
table-vulkan-high-columns-lift_off_speed = Velocidad de despegue
table-vulkan-high-columns-max_speed = Velocidad máxima en giro libre
table-vulkan-high-columns-bores = Agujeros estándar
table-vulkan-high-columns-outer_diameter = Diámetro exterior
table-vulkan-high-columns-length = Largo total
table-vulkan-high-columns-weight = Peso
table-vulkan-high-columns-bolt_circle = Círculo de pernos
table-vulkan-high-columns-bolt_count = Número de perforaciones
table-vulkan-high-columns-bolt_thread = Rosca de los pernos
table-vulkan-high-columns-cage = Tipo
table-vulkan-high-columns-preferred_bores = Agujeros preferentes
table-vulkan-high-columns-max_bore = Agujero máximo
table-vulkan-high-columns-core = Núcleo
table-vulkan-high-columns-driving_speed = Velocidad máxima de arrastre
table-vulkan-high-columns-chamfer = Chaflán a 45°
table-vulkan-high-columns-fb_weight = Peso del FB
table-vulkan-high-columns-id = Identificador
table-vulkan-high-columns-machine = Máquina accionada
table-vulkan-high-columns-max_incline = Inclinación, hasta
table-vulkan-high-columns-eta = Eficiencia
table-vulkan-high-columns-eta_squared = Eficiencia al cuadrado
table-vulkan-high-columns-dim_d1 = Cota
table-vulkan-high-columns-name = Nombre
table-vulkan-high-columns-group = Grupo
table-vulkan-high-columns-parts = Se aplica a
table-vulkan-high-columns-text = Detalles
table-vulkan-high-errata-fxms-FXMS_31-17DX = La D del nombre figura como un cero; la tabla BAS escribe estos núcleos con DX.
table-vulkan-high-errata-fxms-FXMS_31-17DX-lift_off_speed = Puede ser demasiado baja: las unidades BAS con núcleos DX necesitan de 650 a 750 rpm donde esta tabla da de 440 a 520. Consulte a Vulkan por debajo de { 1.6 } veces esta velocidad.
table-vulkan-high-errata-bas-BAS_100_SXG-torque = El núcleo indicado para el tamaño 100, el 240-63, admite { 31500 } N·m. Consulte a Vulkan por encima de ese torque.
table-vulkan-high-errata-bas-BAS_45_SXG-lift_off_speed = Puede ser demasiado baja: la tabla FXMS da 480 rpm para el núcleo 100-40.
table-vulkan-high-errata-bas-BAS_52_SXG-lift_off_speed = Puede ser demasiado baja: la tabla FXMS da 350 rpm para el núcleo 120-50.
table-vulkan-high-errata-bas-BAS_55_SXG-lift_off_speed = Puede ser demasiado baja: la tabla FXMS da 330 rpm para el núcleo 140-50.
table-vulkan-high-errata-bas-BAS_60_SXG-lift_off_speed = Puede ser demasiado baja: la tabla FXMS da 400 rpm para el núcleo 170-63.
table-vulkan-high-errata-bas-BAS_70_SXG-lift_off_speed = Puede ser demasiado baja: la tabla FXMS da 370 rpm para el núcleo 200-63.
table-vulkan-high-errata-bas-BAS_100_SXG-lift_off_speed = Puede ser demasiado baja: la tabla FXMS da 365 rpm para el núcleo 240-63.
table-vulkan-high-errata-bas-BAS_100_SXG-max_speed = Puede ser demasiado alta: la tabla FXMS da { 1300 } rpm para el núcleo 240-63.
table-vulkan-high-errata-vxms-VXMS_80M-torque = El FXMS 120-50SX, del mismo cuerpo, y el RSCI 80M de Stieber admiten { 5800 } N·m.
table-vulkan-high-errata-vxms-VXMS_100-weight = Probablemente demasiado liviano: el RSCI 100 de Stieber figura con 28 kg.

## catalogs/vulkan-low

table-vulkan-low-210-catalogue = Antirretornos y ruedas libres de baja velocidad
table-vulkan-low-210-section = Formas 221 y 210
table-vulkan-low-210-title = Forma 210, con rodamientos, sin sellos
table-vulkan-low-220-section = Forma 220
table-vulkan-low-220-title = Forma 220, sin rodamientos
table-vulkan-low-221-title = Forma 221, con rodamientos
table-vulkan-low-222-section = Forma 222
table-vulkan-low-222-title = Forma 222, con rodamientos
table-vulkan-low-228-section = Forma 228
table-vulkan-low-228-title = Forma 228, rueda libre con acoplamiento elástico
table-vulkan-low-231-section = Forma 231
table-vulkan-low-231-title = Forma 231, sin rodamientos
table-vulkan-low-238-section = Forma 238
table-vulkan-low-238-title = Forma 238, rueda libre con acoplamiento de engranajes
table-vulkan-low-242-section = Forma 242 (NFS)
table-vulkan-low-242-title = Forma 242, sin rodamientos
table-vulkan-low-255-section = Formas 255 y 257
table-vulkan-low-255-title = Forma 255, con rodamientos y brazo de torque
table-vulkan-low-257-title = Forma 257, con rodamientos y brazo de torque
table-vulkan-low-260-section = Forma 260
table-vulkan-low-260-title = Forma 260, sin rodamientos
table-vulkan-low-261-arms-section = Forma 261 con brazo de torque
table-vulkan-low-261-arms-title = Brazos de torque para la forma 261
table-vulkan-low-261-through-section = Forma 261 para eje pasante
table-vulkan-low-261-through-title = Forma 261, para eje pasante
table-vulkan-low-261-section = Forma 261 con tapa
table-vulkan-low-261-title = Forma 261, con tapa
table-vulkan-low-271-section = Forma 271
table-vulkan-low-271-title = Forma 271, con brazo de torque, sin rodamientos
table-vulkan-low-facts-section = Notas de las formas; mantenimiento y lubricación
table-vulkan-low-facts-title = Montaje, cuidados y opciones
table-vulkan-low-facts-fit-name = Tolerancia de agujero / eje
table-vulkan-low-facts-torque_arm-name = Brazo de torque
table-vulkan-low-facts-centring-name = Centrado
table-vulkan-low-facts-bearing_series_63-name = Rodamiento equivalente
table-vulkan-low-facts-assembly-name = Montaje y desmontaje
table-vulkan-low-facts-lubricant-name = Lubricante
table-vulkan-low-facts-oil_filling_255-name = Llenado de aceite
table-vulkan-low-facts-oil_change-name = Cambio de aceite
table-vulkan-low-facts-regreasing-name = Reengrase
table-vulkan-low-facts-grease-name = Grasa en vez de aceite
table-vulkan-low-facts-oil_reservoir-name = Depósito de aceite, tipos 1P y 2P
table-vulkan-low-facts-set_coupling_gg-name = Acoplamiento
table-vulkan-low-facts-default_bores-name = Agujeros, salvo que se pidan otros
table-vulkan-low-facts-design_225-name = Forma 225
table-vulkan-low-facts-fit-text = H7 / j6, k6
table-vulkan-low-facts-fit_261-text = H7 / h6
table-vulkan-low-facts-torque_arm-text = Su pasador va en una ranura, libre para moverse radialmente.
table-vulkan-low-facts-torque_arm_261-text = Déjele juego: un brazo apretado daña los rodamientos.
table-vulkan-low-facts-centring-text = Por los rodamientos de la propia máquina.
table-vulkan-low-facts-bearing_series_63-text = Su agujero y su diámetro exterior son los de un rodamiento de la serie 63.
table-vulkan-low-facts-bearing_series_64-text = Su agujero y su diámetro exterior son los de un rodamiento de la serie 64.
table-vulkan-low-facts-assembly-text = Nunca lo monte ni lo desmonte a golpes.
table-vulkan-low-facts-lubricant-text = Aceite ISO VG 46; se entrega sin aceite y necesita alimentación de aceite.
table-vulkan-low-facts-lubricant_bath-text = Aceite ISO VG 46; se entrega sin aceite.
table-vulkan-low-facts-lubricant_261-text = Aceite ISO VG 220 EP; se incluye la primera carga.
table-vulkan-low-facts-lubricant_271-text = Grasa.
table-vulkan-low-facts-oil_filling_255-text = Por el tornillo superior de la tapa, hasta la mitad del visor. En un eje vertical, retire el visor y cubra el rodamiento superior.
table-vulkan-low-facts-oil_filling_257-text = Retire ambos tornillos de la tapa, y llene por arriba hasta que el aceite asome por el costado. Un eje vertical requiere una tapa especial.
table-vulkan-low-facts-oil_filling-text = Deje un tornillo de aceite arriba, retire ambos, y llene hasta que el aceite asome por el costado. Un eje vertical requiere una tapa especial.
table-vulkan-low-facts-oil_change-text = Vigile el nivel. En cada mantenimiento mayor de la máquina, lave la unidad y ponga aceite nuevo.
table-vulkan-low-facts-regreasing-text = Retire toda la grasa vieja con solvente, y luego llene cerca de la mitad del espacio libre.
table-vulkan-low-facts-grease-text = En un eje lento, si Vulkan lo aprueba. Para renovarla, lave con solvente y llene cerca de la mitad del espacio libre, también en los rodamientos, si los hay.
table-vulkan-low-facts-grease_261-text = Solo si se puede desarmar y limpiar cada dos años o { 5000 } h, antes con humedad o polvo. Use grado 1, sin EP ni MoS₂.
table-vulkan-low-facts-oil_reservoir-text = Más aceite, para intervalos más largos y como reserva si un sello gotea. Indíquelo en el pedido: es estándar en el texto en portugués y opcional en el texto en inglés.
table-vulkan-low-facts-set_coupling_gg-text = Vulkan GG, elástico, sobre una rueda libre de forma 222.
table-vulkan-low-facts-set_coupling_gbn-text = Vulkan GBN, elástico.
table-vulkan-low-facts-set_coupling_gear-text = Acoplamiento de engranajes Vulkan NV (NVD en el texto en inglés). Puede fabricarse para un desplazamiento axial mayor.
table-vulkan-low-facts-default_bores-text = El agujero estándar de la rueda libre, y el mínimo del acoplamiento.
table-vulkan-low-facts-design_225-text = Una rueda libre de forma 222 con un acoplamiento elástico GSN. No se publican capacidades: consulte a Vulkan.
table-vulkan-low-machines-section = Selección por factor de servicio
table-vulkan-low-machines-title = Factores de servicio por máquina accionada
table-vulkan-low-machines-belt-conveyor-name = Correa o faja transportadora
table-vulkan-low-machines-bucket-elevator-name = Elevador de cangilones
table-vulkan-low-machines-screw-conveyor-name = Transportador de tornillo
table-vulkan-low-machines-chain-conveyor-name = Transportador de cadena
table-vulkan-low-machines-chip-conveyor-name = Transportador de astillas o virutas
table-vulkan-low-machines-goods-elevator-name = Montacargas (ascensor de carga)
table-vulkan-low-machines-light-roller-table-name = Mesa de rodillos, servicio liviano
table-vulkan-low-machines-heavy-roller-table-name = Mesa de rodillos, servicio pesado
table-vulkan-low-machines-screw-pump-name = Bomba de tornillo
table-vulkan-low-machines-centrifugal-pump-name = Bomba centrífuga
table-vulkan-low-machines-rotary-pump-name = Bomba rotatoria
table-vulkan-low-machines-gear-pump-name = Bomba de engranajes
table-vulkan-low-machines-reciprocating-pump-name = Bomba reciprocante
table-vulkan-low-machines-ball-mill-name = Molino de bolas
table-vulkan-low-machines-hammer-mill-name = Molino de martillos
table-vulkan-low-machines-cement-mill-name = Molino de cemento
table-vulkan-low-machines-stone-crusher-name = Chancador de piedra
table-vulkan-low-machines-rolling-mill-name = Laminador
table-vulkan-low-machines-rotary-kiln-name = Horno rotatorio
table-vulkan-low-machines-rotary-dryer-name = Secador rotatorio
table-vulkan-low-machines-rotary-cement-dryer-name = Secador rotatorio de cemento
table-vulkan-low-machines-fan-name = Ventilador
table-vulkan-low-machines-light-fan-name = Ventilador, servicio liviano
table-vulkan-low-machines-exhaust-fan-name = Extractor de aire
table-vulkan-low-machines-light-blower-name = Soplador, servicio liviano
table-vulkan-low-machines-screw-compressor-name = Compresor de tornillo
table-vulkan-low-machines-reciprocating-compressor-name = Compresor reciprocante
table-vulkan-low-machines-agitator-name = Agitador
table-vulkan-low-machines-light-agitator-name = Agitador, servicio liviano
table-vulkan-low-machines-mixer-name = Mezclador
table-vulkan-low-machines-concrete-mixer-name = Mezcladora de hormigón o concreto
table-vulkan-low-machines-cement-mixer-name = Mezclador de cemento
table-vulkan-low-machines-centrifuge-name = Centrífuga
table-vulkan-low-machines-light-centrifuge-name = Centrífuga, servicio liviano
table-vulkan-low-machines-vibrating-machine-name = Máquina vibratoria
table-vulkan-low-machines-vibrator-name = Vibrador
table-vulkan-low-machines-gearbox-name = Reductor
table-vulkan-low-machines-generator-name = Generador
table-vulkan-low-machines-auxiliary-generator-name = Generador auxiliar
table-vulkan-low-machines-welding-generator-name = Generador de soldadura
table-vulkan-low-machines-control-mechanism-name = Mecanismo de control
table-vulkan-low-machines-machine-tool-name = Máquina herramienta
table-vulkan-low-machines-woodworking-machine-name = Máquina para madera
table-vulkan-low-machines-calender-name = Calandria
table-vulkan-low-machines-paper-machine-drive-name = Accionamiento principal de máquina papelera
table-vulkan-low-columns-part = Modelo
table-vulkan-low-columns-size = Tamaño
table-vulkan-low-columns-torque = Torque nominal
table-vulkan-low-columns-peak_torque = Torque de punta
table-vulkan-low-columns-inner_speed = Velocidad máxima, anillo interior en giro libre
table-vulkan-low-columns-outer_speed = Velocidad máxima, anillo exterior en giro libre
table-vulkan-low-columns-bores = Agujeros estándar
table-vulkan-low-columns-outer_diameter = Diámetro exterior
table-vulkan-low-columns-length = Largo total
table-vulkan-low-columns-weight = Peso
table-vulkan-low-columns-inner_inertia = Momento de inercia, anillo interior
table-vulkan-low-columns-outer_inertia = Momento de inercia, anillo exterior
table-vulkan-low-columns-bolt_circle = Círculo de pernos
table-vulkan-low-columns-bolt_count = Número de perforaciones
table-vulkan-low-columns-bolt_hole = Diámetro de las perforaciones
table-vulkan-low-columns-bolt_thread = Rosca de los pernos
table-vulkan-low-columns-inertia = Momento de inercia
table-vulkan-low-columns-thread = Rosca y profundidad (mm)
table-vulkan-low-columns-form = Tipo
table-vulkan-low-columns-max_bore = Agujero máximo
table-vulkan-low-columns-n_length = Largo del brazo N (normal)
table-vulkan-low-columns-l_length = Largo del brazo L (largo)
table-vulkan-low-columns-c_length = Largo del brazo C (corto)
table-vulkan-low-columns-n_weight = Peso del brazo N
table-vulkan-low-columns-l_weight = Peso del brazo L
table-vulkan-low-columns-c_weight = Peso del brazo C
table-vulkan-low-columns-locked_speed = Velocidad máxima, bloqueada
table-vulkan-low-columns-coupling_min_bore = Agujero mínimo del acoplamiento
table-vulkan-low-columns-coupling_max_bore = Agujero máximo del acoplamiento
table-vulkan-low-columns-id = Identificador
table-vulkan-low-columns-name = Nombre
table-vulkan-low-columns-factor = Factor de servicio
table-vulkan-low-columns-listed = En la tabla de factores de servicio
table-vulkan-low-columns-dim_a = Cota
table-vulkan-low-columns-group = Grupo
table-vulkan-low-columns-parts = Se aplica a
table-vulkan-low-columns-text = Detalles
table-vulkan-low-errata-242 = El texto da un torque de punta de { 2.5 } veces el nominal, pero las tablas dan cerca del doble o menos. Se usa el valor tabulado.
table-vulkan-low-errata-231-231-4-weight = Demasiado pesado: un cilindro macizo de acero de este tamaño pesa { 0.8 } kg.
table-vulkan-low-errata-220-220-6_3-peak_torque = Este tamaño figura con 520 N·m en unas formas y con 540 N·m en otras; cada una conserva su valor publicado.
table-vulkan-low-errata-260-260-4000 = No se publican el agujero ni las dimensiones: este tamaño se suministra solo previa consulta.
table-vulkan-low-errata-271-2 = El chavetero es DIN 6885/3 en las notas en portugués y DIN 6885/1 en las notas en inglés. Confírmelo antes de mecanizar el eje.
table-vulkan-low-errata-255-2 = Los tamaños 4000 y 6300 aparecen en la tabla común, pero su nota al pie los limita a la forma 257.
table-vulkan-low-errata-261-261-3-torque = Sobra un cero: sus vecinos soportan { 4400 } y { 17230 } N·m, y el tamaño 400, del mismo cuerpo, soporta { 10800 } N·m.
table-vulkan-low-errata-261-261-2-max_bore = Repite la fila de 3"; el tamaño 160, del mismo cuerpo, admite 70 mm. Consulte a Vulkan por encima de 70 mm.
table-vulkan-low-errata-261-261-3-weight = Repite la fila de 2"; el tamaño 400, del mismo cuerpo, pesa de 62 a 70 kg.
table-vulkan-low-errata-261-261-16-weight = Las dos tablas de la forma 261 dan { 1795 } y { 1695 } kg; se usa el mayor.
table-vulkan-low-errata-261-through-261-2 = A la fila le falta una celda. Su último valor, publicado bajo L10, es L11, como en la tabla con tapa.
table-vulkan-low-errata-228-228-25_168-peak_torque = Probablemente { 2200 } N·m, como para esta rueda libre en las otras formas; se mantiene el valor publicado, que es menor.
table-vulkan-low-errata-238-238-25_115 = El agujero de 65 mm del acoplamiento figura dos veces, lo que desplaza las celdas siguientes. Se descarta la repetición.
table-vulkan-low-errata-238-238-10_110 = A la fila le falta una celda: su peso se desconoce.
table-vulkan-low-errata-machines-fan-factor = Los ventiladores figuran con { 1.7 } y con { 2.0 }; se usa el factor mayor.
