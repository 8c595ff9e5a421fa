### Brazilian Portuguese, model-translated from en.ftl and the tables under catalogs/.

-name = Português
-numbers = 1.750,5

## Shown while the wasm is not there to speak

page-APP_WAITING = Carregando os catálogos. Se esta mensagem continuar, verifique a conexão e se o navegador está atualizado, e recarregue.
page-FRAME_WAITING = Carregando os catálogos. Se esta mensagem continuar, verifique a conexão e se o JavaScript está ativado.
page-NEEDS_JAVASCRIPT = O Shaftwise calcula no seu navegador e precisa do JavaScript ativado.
page-LOADING = Carregando os catálogos…
page-UNSUPPORTED = O Shaftwise precisa de WebAssembly, que neste navegador falta, é antigo demais ou está desativado. Use uma versão atual do Chrome, Edge, Firefox ou Safari.
page-FAILED = Não foi possível baixar o Shaftwise. Verifique a conexão e recarregue a página.

## Labels and help of the fields that several calculators share

fields-DUTY = Aplicação
fields-POWER = Potência do motor
fields-POWER_HELP = De um motor, conforme a placa.
fields-SPEED = Rotação do eixo
fields-SPEED_HELP = Na peça. Após redutor: motor ÷ relação.
fields-SHAFT = Diâmetro do eixo
fields-SHAFT_HELP = No assento da peça. Aceita frações: 2.7/16".
fields-MACHINE = Máquina acionada
fields-MACHINE_HELP = Define o fator de serviço de algumas séries.
fields-SERVICE_FACTOR = Fator de serviço próprio
fields-SERVICE_FACTOR_HELP = Substitui o fator das tabelas dos fabricantes.
fields-CYCLES = Travamentos na vida útil
fields-CYCLES_HELP = Menos de 10 milhões podem permitir um tamanho menor em algumas séries.
fields-AMBIENT = Temperatura ambiente máxima
fields-AMBIENT_HELP = Ao redor da peça, em serviço.
fields-MIN_AMBIENT = Temperatura ambiente mínima
fields-MIN_AMBIENT_HELP = Incluindo partidas a frio.

## What is wrong with an input

problem-A_NUMBER = um número
problem-A_TEXT = um texto
problem-A_FLAG = true ou false
problem-A_LIST_OF_OBJECTS = uma lista de objetos
problem-AN_OBJECT = um objeto
problem-A_LIST_OF_TAGS = uma lista de códigos de idioma
problem-language_not_loaded = Este idioma não foi carregado. Inclua “{ $tag }” em “locales”, no init().
problem-number_in_doubt = Foi lido como { $read }, mas talvez você queira dizer { $other }.
problem-region_needed = “{ $typed }” pode ser { $one } ou { $other }, conforme o país. Escreva sem separador de milhar, ou indique a região, como em es-CL.
problem-in_field = { $field }: { $cause }
problem-in_row = { $noun } { $number }, { $cause }
problem-empty = Informe um valor.
problem-not_a_number = “{ $typed }” não é um número.
problem-malformed_number = “{ $typed }” não pode ser lido como um só número. Use um separador decimal e agrupe os milhares de três em três, ou não agrupe.
problem-bad_fraction = “{ $typed }” não é um valor único. Frações valem para polegadas e cv, como 2.7/16" ou 1/2 cv.
problem-bad_ratio = “{ $typed }” precisa de 1 em um dos lados dos dois-pontos. Uma redução de 25 é 25:1 ou 1:25.
problem-wrong_unit = “{ $typed }” não é uma unidade deste campo. Use { $units }.
problem-unexpected_unit = Este é um número sem unidade: remova “{ $typed }”.
problem-not_finite = O valor não é um número finito.
problem-not_positive = Deve ser maior que zero.
problem-negative = Não pode ser negativo.
problem-too_small = Deve ser no mínimo { $limit }.
problem-too_large = Deve ser no máximo { $limit }.
problem-not_whole = Deve ser um número inteiro.
problem-too_long = No máximo { $limit } caracteres.
problem-too_many_rows = No máximo { $limit } linhas.
problem-wrong_type = Deve ser { $expected }.
problem-unknown_id = “{ $typed }” não é uma das opções.
problem-not_one_of = “{ $typed }” não é reconhecido. Use um destes: { $options }.
problem-unknown_key = “{ $key }” não é um campo desta calculadora.
problem-repeated_key = “{ $key }” aparece duas vezes, com valores diferentes.
problem-above_field = Não pode ser maior que “{ $other }”.

## The same codes, worded for one kind of field

problem-particular-too_small = Deve ser no mínimo { $limit }. Uma razão de { $ratio } equivale a { $percent }.
problem-particular-bad_fraction = “{ $typed }” não é um valor único. Digite um só número.

## What every method says

outcome-YES = Sim
outcome-NO = Não
outcome-TORQUE = Torque
outcome-SPEED = Rotação
outcome-BORE = Furo
outcome-MOTOR_TORQUE = Torque do motor neste eixo
outcome-SERVICE_FACTOR = Fator de serviço
outcome-REQUIRED_TORQUE = Torque requerido
outcome-ORDERING = Pedido
outcome-MOUNTING = Montagem
outcome-CARE = Lubrificação e cuidados
outcome-SHAFT_SETS_SIZE = O eixo define o tamanho
outcome-SPEED_SETS_SIZE = A rotação define o tamanho
outcome-GAP_SETS_SIZE = A distância entre os eixos define o tamanho
outcome-OPENING_SETS_SIZE = A abertura central define o tamanho
outcome-sentence = { $words }.
outcome-citation = { $vendor }, { $catalogue } ({ $edition }), { $section }
outcome-stated_by_user = Conforme informado
outcome-from_table = Da tabela: { $row }
outcome-over_limit = { $check }: { $demand }, para um limite de { $limit }
outcome-under_limit = { $check }: { $demand }, para um mínimo de { $limit }
outcome-not_met = { $check }: não atende
outcome-remarked = { $words } ({ $remark })
outcome-needs_input = Falta informar: { $fields }.
outcome-smallest_size = É o menor do seu tipo na série.
outcome-smaller_size_fails = O tamanho anterior, { $part }, não atende. { $shortfalls }
outcome-smaller_size_needs_consulting = O tamanho anterior, { $part }, exigiria consulta ao fabricante. { $reason }
outcome-size_not_set_by_load = O tamanho é definido pela verificação “{ $check }”, não pela carga.
outcome-too_weak = O { $part }, menor, não basta: { $limit }.
outcome-too_weak_in = O { $part }, menor, não basta. { $check }: { $limit }.
outcome-smaller_takes = { $cause }: o { $part } vai até { $limit }.
outcome-smaller_needs = { $cause }: o { $part } exige no mínimo { $limit }.
outcome-smaller_is_for_vendor = O { $part }, menor, exigiria consulta ao fabricante.
outcome-chosen_instead_of = Você escolheu este tamanho. A indicação da série é { $part }.
outcome-no_size_passes = Nenhum tamanho atende; o mais próximo é { $part }. { $shortfalls } { $remedies }
outcome-service_factor_below_table = Seu fator de serviço, { $own }, é menor que o do catálogo, { $tabulated }.
outcome-erratum = Errata, { $subject }: { $reason }
outcome-corrected_value = { $column } impresso como { $printed }, adotado { $used }
outcome-discarded_value = { $column } impresso como { $printed }, considerado desconhecido
outcome-doubted_value = { $column } de { $printed }
outcome-passes_only_by_own_value = Só atende pelo que você informou em: { $fields }. Com o valor do catálogo não atenderia; o fabricante deve concordar.

## What the drive, the mounting and the environment mean for a backstop

backstop-cautions-OWN_BEARINGS = Rolamentos próprios
backstop-cautions-TORQUE_ARM = Braço de torque
backstop-cautions-SEALS = Vedado contra poeira
backstop-cautions-ANOTHER_DESIGN = Escolha outra forma construtiva.
backstop-cautions-shaft_end_only = Esta forma é considerada fechada, só para ponta de eixo (derivado)
backstop-cautions-has_no_bearings = Esta forma não tem rolamentos próprios
backstop-cautions-has_no_torque_arm = Esta forma não tem braço de torque
backstop-cautions-has_no_seals = Esta forma não tem vedações
backstop-cautions-reverse_start = Um motor que parte contra o contra-recuo pode carregá-lo muito além da capacidade. O fabricante deve dimensioná-lo.
backstop-cautions-tandem_rule_borrowed = Foi dimensionado para os motores do próprio tambor pela regra da Marland para tandem. A Vulkan não traz regra: peça confirmação.
backstop-cautions-elastic_element = Um elemento elástico no trecho travado pode causar altos picos de torque no travamento. Informe o fabricante.
backstop-cautions-frequent_jogging = Partidas por impulso frequentes podem carregar o contra-recuo muito além do torque do motor. O fabricante deve dimensionar esse acionamento.
backstop-cautions-release_by_pin = Para destravar, escore a carga e desrosqueie o pino do braço de torque.
backstop-cautions-release_needed = O catálogo não descreve destravamento para este uso. Peça um ao fabricante.
backstop-cautions-vertical_oil_level = Em eixo vertical, abasteça com óleo até cobrir o rolamento superior.
backstop-cautions-vertical_special_cover = O eixo vertical exige uma tampa especial. Informe no pedido.
backstop-cautions-vertical_not_covered = O catálogo não descreve esta forma em eixo vertical.
backstop-cautions-dust_labyrinth = Uma barreira de graxa impede a entrada de poeira. Renove a graxa regularmente.
backstop-cautions-dust_lips = As vedações têm lábios contra poeira.
backstop-cautions-dust_needs_enclosure = O catálogo não indica proteção contra poeira nesta forma. Enclausure-a, ou escolha uma forma vedada.
backstop-cautions-unusual_temperature = O catálogo não indica faixa de temperatura. A { $ambient }, confirme lubrificante e vedações com o fabricante.
backstop-cautions-speeds_rated_cool = Os limites de rotação valem para ambiente de { $ambient } e podem ser menores no calor.
backstop-cautions-ambient_out_of_range = O ambiente de { $ambient } está fora de { $low } a { $high }, faixa em que servem o óleo e as vedações padrão (derivado). Consulte o fabricante.
backstop-cautions-sealed_outdoors = É vedado, mas o catálogo não o classifica para o tempo. Peça pintura adequada ao local.
backstop-cautions-check_shaft_stress = Informe o diâmetro do eixo para que o eixo e a chaveta sejam verificados.
backstop-cautions-needs_centring = Não tem rolamentos: a máquina deve manter os anéis concêntricos.
backstop-cautions-no_friction_additives = Não use lubrificante com MoS₂ ou aditivos EP: os sprags patinariam.

## Ordering, mounting and lubrication of backstops

backstop-facts-LIFE = Vida útil
backstop-facts-EXPECTED_CYCLES = Travamentos esperados
backstop-facts-KEYWAY = Rasgo de chaveta no furo máximo
backstop-facts-ORDER_AS = Para eixo passante, pedir
backstop-facts-ORDERING_CODE = Código de pedido
backstop-facts-BLANKS = Lacunas no código
backstop-facts-FILL_THE_BLANKS = São preenchidas pelo diâmetro do eixo e pela seção “Código de pedido” do formulário.
backstop-facts-KEYWAY_IN_CODE = Chaveta no código
backstop-facts-KEYWAY_DISPUTED = A preencher pela Vulkan: o catálogo indica tanto DIN 6885/1 como DIN 6885/3.
backstop-facts-ARM_IN_CODE = Braço no código
backstop-facts-ARM_HAS_NO_CODE = A preencher pela Vulkan: esta forma tem braço próprio, e só os braços da forma 261 têm código.
backstop-facts-ARM_N = Braço de torque N, normal
backstop-facts-ARM_L = Braço de torque L, longo
backstop-facts-ARM_C = Braço de torque C, curto
backstop-facts-ARM_REACTION = Reação no braço de torque
backstop-facts-RUNOUT = Batimento máximo do eixo
backstop-facts-TORQUE_ARM = Braço de torque
backstop-facts-LUBRICANT = Lubrificante
backstop-facts-ALL_PARTS = Todos
backstop-facts-OPTIONS = Fornecimento e opções
backstop-facts-at_least = { $count } ou mais
backstop-facts-millimetres = { $size } mm
backstop-facts-arm_size = { $length }; { $weight }
backstop-facts-try_cecon = Se o arranjo ou a rotação não permitem um contra-recuo de baixa rotação, consulte a Marland sobre as unidades CECON.
backstop-facts-only_long_arm = Este tamanho só aceita o braço de torque longo, L.

## Labels and help of the backstop form

backstop-fields-TITLE = Contra-recuo
backstop-fields-DRIVE = Acionamento
backstop-fields-LOAD_AND_LIFE = Carga e vida útil
backstop-fields-MOUNTING_AND_ENVIRONMENT = Montagem e ambiente
backstop-fields-ORDERING = Código de pedido
backstop-fields-STALL_TORQUE = Conjugado máximo
backstop-fields-STALL_TORQUE_HELP = Cmáx/Cn do motor: 2,5 equivale a 250 %.
backstop-fields-INCLINE = Inclinação
backstop-fields-INCLINE_HELP = Define o rendimento nas séries de alta rotação.
backstop-fields-MOTORS = Número de motores
backstop-fields-MOTORS_HELP = Um só contra-recuo pode ter de segurar todos.
backstop-fields-OTHER_DRIVES = No tambor secundário de um acionamento em tandem
backstop-fields-OTHER_DRIVES_HELP = Conte acima só os motores deste tambor.
backstop-fields-MIN_SPEED = Menor rotação contínua
backstop-fields-MIN_SPEED_HELP = Com inversor de frequência ou marcha lenta.
backstop-fields-REVERSE_START = O motor pode partir no sentido inverso
backstop-fields-JOGGING = Há partidas por impulso (jog) frequentes
backstop-fields-ELASTIC_ELEMENT = Elemento elástico no trecho travado
backstop-fields-ELASTIC_ELEMENT_HELP = Como um acoplamento flexível entre o contra-recuo e a carga.
backstop-fields-LOAD_TORQUE = Torque da carga
backstop-fields-LOAD_TORQUE_HELP = Estático, neste eixo. As séries de alta rotação o usam em vez da potência.
backstop-fields-LIFT = Altura de elevação
backstop-fields-LIFT_HELP = Com a vazão, dá o torque da carga.
backstop-fields-CAPACITY = Vazão de material
backstop-fields-CAPACITY_HELP = A plena carga.
backstop-fields-MAX_REVERSE_TORQUE = Torque reverso máximo
backstop-fields-MAX_REVERSE_TORQUE_HELP = Se conhecido. Comparado ao torque de pico.
backstop-fields-EFFICIENCY = Rendimento η
backstop-fields-EFFICIENCY_HELP = Da carga ao contra-recuo, de 0,1 a 1. Substitui o valor da Vulkan.
backstop-fields-MOUNTING = Posição no eixo
backstop-fields-MOUNTING_HELP = Um eixo passante exclui as formas fechadas.
backstop-fields-SHAFT_END = Ponta de eixo
backstop-fields-THROUGH_SHAFT = Eixo passante
backstop-fields-OWN_BEARINGS = Deve ter rolamentos próprios
backstop-fields-OWN_BEARINGS_HELP = A máquina não pode centrar os anéis.
backstop-fields-TORQUE_ARM = Deve ter braço de torque
backstop-fields-TORQUE_ARM_HELP = Não há carcaça em que fixá-lo.
backstop-fields-VERTICAL_SHAFT = Eixo vertical
backstop-fields-RELEASE = Precisa ser destravado
backstop-fields-RELEASE_HELP = Para deixar a máquina girar ao contrário.
backstop-fields-NEVER = Nunca
backstop-fields-EMERGENCY = Em emergências
backstop-fields-OFTEN = Com frequência
backstop-fields-DUST = Ambiente com poeira ou abrasivos
backstop-fields-DIRECTION = Sentido de giro
backstop-fields-DIRECTION_HELP = Combine com o fabricante de que lado é visto.
backstop-fields-CLOCKWISE = Horário
backstop-fields-ANTICLOCKWISE = Anti-horário
backstop-fields-HUB_LENGTH = Comprimento do cubo
backstop-fields-HUB_LENGTH_HELP = O comprimento do assento no eixo.
backstop-fields-PAINT = Pintura
backstop-fields-STANDARD_PAINT = Padrão
backstop-fields-SPECIAL_PAINT = Especial
backstop-fields-NO_PAINT = Sem pintura
backstop-fields-ARM_TYPE = Braço de torque da forma 261
backstop-fields-ARM_TYPE_HELP = Os tamanhos 2" e 3" só aceitam o braço L.
backstop-fields-ARM_N1 = N, normal, forma 1
backstop-fields-ARM_N2 = N, normal, forma 2
backstop-fields-ARM_L = L, longo
backstop-fields-ARM_C = C, curto
backstop-fields-NO_ARM = Sem braço
backstop-fields-ARM_POSITION = Posição de montagem

## The steps, checks and notes of the backstop methods

backstop-method-HOW_TO_SELECT = Como selecionar
backstop-method-TABLE_B = Tabela B
backstop-method-BY_DUTY_FACTOR = Seleção por fator de serviço
backstop-method-BY_CYCLES = Seleção pelo número de ciclos
backstop-method-SELECTING_THE_SIZE = Seleção do tamanho do contra-recuo
backstop-method-EQUIVALENT_TORQUE = Torque equivalente
backstop-method-PEAK_RATIO = Torque de pico sobre o nominal
backstop-method-LIFE_FACTOR = Fator de vida
backstop-method-ALLOWED_TORQUE = Torque admissível para esses ciclos
backstop-method-SELECTION_TORQUE = Torque de seleção
backstop-method-LIFTING_POWER = Potência de elevação da carga
backstop-method-LOAD_TORQUE = Torque da carga
backstop-method-SIZING_TORQUE = Torque usado no dimensionamento
backstop-method-EFFICIENCY = Rendimento
backstop-method-EFFICIENCY_SQUARED = Rendimento ao quadrado
backstop-method-PEAK_TORQUE = Torque de pico
backstop-method-LIFT_OFF = Rotação de descolamento
backstop-method-TORQUE_REMEDY = Um eixo mais rápido teria menos torque.
backstop-method-SPEED_REMEDY = É preciso um eixo mais lento, ou uma série de alta rotação.
backstop-method-BORE_REMEDY = O eixo teria de ser rebaixado.
backstop-method-PEAK_REMEDY = O torque reverso teria de ser limitado.
backstop-method-LIFT_OFF_REMEDY = Abaixo dela os sprags se desgastam: use um eixo mais rápido, ou uma série de baixa rotação.
backstop-method-sized_for_all_motors = Dimensionado para os { $motors } motores, pois um só contra-recuo pode receber todo o torque reverso (derivado). Em tambores em tandem, o primário segura todos os motores e o secundário, os seus.
backstop-method-several_drives = A Marland pede consulta quando há mais de um acionamento.
backstop-method-stall_up_to = conjugado máximo até { $percent }
backstop-method-stall_above_table = A tabela da Marland termina no conjugado máximo de { $last }. O fator foi estendido em proporção, como valor provisório.
backstop-method-stall_exceeds_peak = O conjugado máximo do motor, { $stall }, supera o torque de pico desta peça, { $peak }. Uma máquina travada pode devolvê-lo.
backstop-method-machine_needs_consulting = A Vulkan não dá fator de serviço para “{ $machine }” e pede consulta.
backstop-method-machine_not_listed = “{ $machine }” não consta da tabela de fatores de serviço da Vulkan. Peça um à Vulkan.
backstop-method-provisional_factor = Provisório: o maior da tabela
backstop-method-cycles_above_rating = Nenhum catálogo dá capacidade para mais de 10 milhões de travamentos. Consulte o fabricante.
backstop-method-life_curve_derived = O fator de vida segue uma reta derivada entre os dois pontos que a Vulkan informa. Confirme na curva da Vulkan.
backstop-method-passes_for_short_life = Este tamanho tem { $rated } nominais. Só suporta mais por uma vida de { $cycles } travamentos, por uma reta derivada.
backstop-method-electric_drive_assumed = Os fatores da Vulkan pressupõem motor elétrico ou turbina.
backstop-method-special_bore = { $shaft } não é um furo padrão. Peça um furo especial ou { $advice }.
backstop-method-turn_shaft_down = usine o eixo para { $bore }{"\u00A0"}mm e verifique a tensão nele
backstop-method-make_shaft_larger = use um eixo de { $bore }{"\u00A0"}mm
backstop-method-doubtful_bore = O furo impresso para este tamanho é duvidoso. Acima de { $trusted }, consulte o fabricante.
backstop-method-by_consultation_only = Este tamanho só é fornecido sob consulta, e seu furo não consta do catálogo.
backstop-method-doubtful_torque = O núcleo deste tamanho tem capacidade de { $trusted }, abaixo do torque impresso. Acima disso, consulte o fabricante.
backstop-method-above_core_speed = A rotação máxima impressa pode estar alta: o núcleo admite { $speed }. Confirme com o fabricante.
backstop-method-lift_off_margin = A rotação de descolamento impressa pode estar baixa. Abaixo de { $trusted }, consulte o fabricante.
backstop-method-lift_off_as_printed = Derivado de uma errata. O catálogo traz { $printed }.
backstop-method-service_factor_not_used = Esta série mantém o fator de 1,75, pois o seu é menor.
backstop-method-load_exceeds_motors = A carga informada, { $load }, supera o torque dos motores, { $motors }: falta um motor ou há uma unidade errada. O dimensionamento provisório usa a carga.
backstop-method-reverse_below_load = O maior torque reverso, { $reverse }, é menor que a carga informada, { $load }, que o contra-recuo segura a cada parada. Um dos dois está errado.
backstop-method-lift_is_no_load = Elevação nula ou negativa não carrega o contra-recuo. Um transportador em declive dispara para a frente, e só um freio o segura.
backstop-method-bore_past_the_range = O furo não consta, e nenhuma peça deste catálogo aceita mais de { $largest }
backstop-method-larger_load_used = Usa-se o maior entre o torque da carga informado e o calculado pela altura e pela vazão.
backstop-method-sized_from_load = Este tamanho decorre do torque da carga, { $load }, e não dos { $motor } do motor.
backstop-method-load_far_below_motor = Este tamanho decorre do torque da carga, { $load }, muito abaixo dos { $motor } do motor. Confirme a carga.
backstop-method-lift_needs_throughput = Altura e vazão só contam juntas; por isso a que foi informada não é usada.
backstop-method-efficiency_below_table = Seu rendimento, { $own }, é menor que o do catálogo, { $tabulated }, o que reduz o torque requerido.
backstop-method-efficiency_assumed = A Vulkan não lista rendimento para esta máquina ou inclinação, ou elas não foram informadas; usa-se o limite superior η = 1.
backstop-method-incline_up_to = transportador de correia até { $incline }
backstop-method-tabulated_for_machine = Da tabela, para esta máquina
backstop-method-upper_bound = O limite superior

## The freewheel calculator's words

freewheel-TITLE = Roda livre
freewheel-INDEXING_AND_LIFE = Indexação e vida útil
freewheel-WITH_A_COUPLING = União de dois eixos
freewheel-DRIVING_SPEED = Rotação de acionamento
freewheel-DRIVING_SPEED_HELP = Com a roda livre travada, transmitindo a potência.
freewheel-OVERRUN_SPEED = Rotação em giro livre
freewheel-OVERRUN_SPEED_HELP = Do anel que gira livre.
freewheel-RING = Anel em giro livre
freewheel-RING_HELP = O anel interno é o montado no eixo.
freewheel-INNER = Interno
freewheel-OUTER = Externo
freewheel-STROKES = Golpes por minuto
freewheel-STROKES_HELP = Na indexação, cada golpe é um travamento.
freewheel-HOURS = Horas de serviço
freewheel-HOURS_HELP = De indexação, em toda a vida útil.
freewheel-SECOND_SHAFT_HELP = No cubo do acoplamento dos conjuntos 228 e 238.
freewheel-INDEXING_CYCLES = Travamentos por indexação
freewheel-INDEXING = Indexação
freewheel-OVERRUN_REMEDY = É preciso uma rotação em giro livre menor.
freewheel-INNER_RING_REMEDY = Deixe em giro livre o anel externo, que admite mais rotação, ou reduza a rotação.
freewheel-DRIVING_REMEDY = O acionamento teria de ser mais lento.
freewheel-DIRECTION = Sentido de giro livre
freewheel-STATE_ON_ORDER = A informar no pedido
freewheel-AXIAL_FLOAT = Deslocamento axial, ±
freewheel-larger_cycles_used = Usa-se o maior entre os travamentos informados e os da indexação.
freewheel-outer_ring_not_rated = Esta forma traz um só limite de rotação e não diz que ele vale para o anel externo. Consulte a Vulkan.
freewheel-drives_above_overrun_limit = O acionamento é mais rápido que o giro livre admissível, { $limit }: o limite é ultrapassado sempre que o acionador para primeiro.
freewheel-no_radial_misalignment = O acoplamento de engrenagens não admite desalinhamento radial
freewheel-offset_not_rated = A Vulkan não indica limite de desalinhamento para este conjunto. Confirme.
freewheel-needs_a_coupling = Para unir dois eixos, esta forma exige um acoplamento à parte. Os conjuntos 228 e 238 já o incluem.
freewheel-unsealed = Não tem vedações; deve trabalhar dentro de uma carcaça com óleo.
freewheel-inner_ring_only = Só o anel interno pode girar livre
freewheel-not_for_indexing = É feita para marcha lenta, não para indexação
freewheel-crawl_torque_derived = A Vulkan não traz método para a VXMS como roda livre. Usa-se o maior entre o fator de serviço e o 1,75 do seu catálogo, sem crédito por poucos ciclos (derivado).

## Ordering, mounting and care of couplings

coupling-facts-SIZE_BY_POWER = Menor tamanho por kW/rpm, só pela carga
coupling-facts-WHICH_DECIDES = Qual método decide
coupling-facts-TORQUE_DECIDES = O torque: a coluna de kW/rpm é arredondada, até 2 % a mais.
coupling-facts-EXTENSIONS = Luvas de extensão
coupling-facts-RING = Anel de alta rotação
coupling-facts-INCLUDED = Incluído
coupling-facts-OPTIONAL = Opcional
coupling-facts-TO_BE_ORDERED = Necessário: inclua no pedido
coupling-facts-ELEMENT = Elemento
coupling-facts-MISALIGNMENT = Desalinhamento, no melhor caso
coupling-facts-from_to = { $low } a { $high }
coupling-facts-past_largest_size = Isto excede o maior Omega. Procure um acoplamento metálico: de engrenagens ou de grade para torque alto, ou de lâminas, como o Thomas da Rexnord.
coupling-facts-misalignment_extremes = { $angle } ou { $offset } em toda a linha; veja este tamanho no gráfico da Rexnord.

## Labels and help of the coupling form

coupling-fields-TITLE = Acoplamento
coupling-fields-DRIVER_AND_LOAD = Acionador e carga
coupling-fields-SPACE_AND_ALIGNMENT = Espaço e alinhamento
coupling-fields-ENVIRONMENT = Ambiente
coupling-fields-APPLICATION = Máquina acionada
coupling-fields-APPLICATION_HELP = Não consta? Busque por “tipo de carga”.
coupling-fields-OTHER_MACHINES = Outras máquinas
coupling-fields-BY_TYPE_OF_LOAD = Por tipo de carga
coupling-fields-DRIVING_SHAFT = Eixo acionador
coupling-fields-DRIVEN_SHAFT = Eixo acionado
coupling-fields-DRIVEN_SHAFT_HELP = O diâmetro no cubo do acoplamento.
coupling-fields-GAP = Distância entre pontas
coupling-fields-GAP_HELP = Entre as pontas dos eixos (DBSE).
coupling-fields-DRIVER = Acionador
coupling-fields-MOTOR = Motor elétrico
coupling-fields-TURBINE = Turbina
coupling-fields-ENGINE = Motor diesel ou a gasolina
coupling-fields-CYLINDERS = Cilindros
coupling-fields-CYLINDERS_HELP = Do motor a combustão.
coupling-fields-FLYWHEEL = O motor a combustão tem volante
coupling-fields-RECIPROCATING = A máquina é alternativa
coupling-fields-RECIPROCATING_HELP = Se o nome da máquina já não o indicar.
coupling-fields-SLEEVE_BEARINGS = Uma das máquinas tem mancais de deslizamento
coupling-fields-OWN_FACTOR_HELP = Substitui o da máquina. Os acréscimos continuam valendo.
coupling-fields-MAX_OUTER = Diâmetro externo máximo
coupling-fields-MAX_OUTER_HELP = O que a proteção e a base deixam livre.
coupling-fields-ANGLE = Desalinhamento angular
coupling-fields-ANGLE_HELP = Entre os dois eixos, em serviço.
coupling-fields-OFFSET = Desalinhamento paralelo
coupling-fields-OFFSET_HELP = O deslocamento radial, em serviço.
coupling-fields-HUMID = Serviço com calor e umidade

## The steps, checks and notes of the coupling method

coupling-method-TORQUE_METHOD = Método 1: torque
coupling-method-POWER_METHOD = Método 2: potência
coupling-method-SERVICE_FACTORS = Fatores de serviço
coupling-method-HIGH_TEMPERATURES = Ajuste para altas temperaturas
coupling-method-MISALIGNMENT_CAPACITY = Capacidade de desalinhamento
coupling-method-APPLICATION_FACTOR = Fator da aplicação
coupling-method-ENGINE_ADDER = Acréscimo por motor a combustão
coupling-method-FLYWHEEL_ADDER = Acréscimo por falta de volante
coupling-method-TEMPERATURE_ADDER = Acréscimo por temperatura
coupling-method-POWER_PER_SPEED = Potência por rotação requerida
coupling-method-DRIVING_BORE = Furo do lado acionador
coupling-method-DRIVEN_BORE = Furo do lado acionado
coupling-method-OUTER_DIAMETER = Diâmetro externo
coupling-method-MISALIGNMENT = Fração dos limites de desalinhamento
coupling-method-TEMPERATURE = Temperatura ambiente
coupling-method-SPEED_REMEDY = É preciso um eixo mais lento.
coupling-method-SMALL_BORE_REMEDY = O eixo precisaria de uma bucha.
coupling-method-GAP_REMEDY = Use espaçador ou luvas de extensão; a Rexnord tem outras mais longas sob consulta.
coupling-method-SHORT_GAP_REMEDY = Use o acoplamento standard, ou afaste as máquinas.
coupling-method-OUTER_REMEDY = É preciso mais espaço ao redor do eixo.
coupling-method-ALIGN_REMEDY = Alinhe melhor as máquinas.
coupling-method-TEMPERATURE_REMEDY = É preciso um acoplamento todo metálico.
coupling-method-application_needs_consulting = A Rexnord pede consulta para “{ $application }”.
coupling-method-elastomer_may_not_suit = Um acoplamento elástico pode não ter a rigidez torcional ou a tolerância térmica para “{ $application }”. Consulte a Rexnord.
coupling-method-factor_is_a_guide = Este fator remete à nota do catálogo: é uma orientação geral, para acionador de torque uniforme.
coupling-method-highest_load_class = Provisório: a maior classe de carga
coupling-method-eight_cylinders_or_more = 8 cilindros ou mais
coupling-method-provisional_adder = Provisório, para menos de 8 cilindros
coupling-method-with_flywheel = Tem volante
coupling-method-no_flywheel = Sem volante
coupling-method-few_cylinders = A Rexnord pede consulta abaixo de 4 cilindros e não indica acréscimo para 4 a 7.
coupling-method-engine_and_reciprocating_machine = A Rexnord pede consulta quando um motor a combustão aciona uma máquina alternativa.
coupling-method-engine_data_not_used = Cilindros e volante só contam quando o acionador é um motor a combustão.
coupling-method-torsional_vibration = Motores a combustão, compressores e bombas podem gerar vibração torcional. Peça uma análise; a Rexnord informa a rigidez do acoplamento.
coupling-method-sleeve_bearings = Mancais de deslizamento podem exigir que a força axial do acoplamento seja limitada. Consulte a Rexnord.
coupling-method-ambient_below = Nenhum para ambiente abaixo de { $limit }
coupling-method-ambient_up_to = ambiente até { $limit }
coupling-method-hsu_element = Para calor com umidade, peça o elemento HSU, que resiste à hidrólise e serve nos cubos standard.
coupling-method-misalignment_needs_consulting = Aqui só se conhecem os limites de desalinhamento de toda a linha, e esta aplicação usa mais de um quarto deles. Confirme para este tamanho com a Rexnord.
coupling-method-read_misalignment_chart = O desalinhamento não é verificado por tamanho: confira no gráfico da Rexnord.
coupling-method-shafts_overhang = A distância é menor que { $flush }; as pontas de eixo ultrapassam os cubos (derivado). Verifique o comprimento delas.
coupling-method-high_speed_ring = Acima de { $limit }, exige o anel de alta rotação opcional.
coupling-method-machined_assembly = Acima de { $limit }, cubos e luvas devem ser usinados montados. Consulte a Rexnord.
coupling-method-no_extension_needed = Esta distância dispensa a luva de extensão.
coupling-method-one_extension = Exige uma luva de extensão.
coupling-method-two_extensions = Exige duas luvas de extensão.
coupling-method-gap_sets_extensions = Informe a distância entre pontas para saber se leva uma luva de extensão ou duas.
coupling-method-reciprocating_machine = A Rexnord pede consulta para máquinas alternativas.
coupling-method-reversed_against_backstop = Um motor que parte ao contrário impõe torque reversivo ao acoplamento, caso em que a Rexnord pede consulta.
coupling-method-torn_element_frees_load = Se o elemento se romper, o acoplamento solta a carga. O freio deve atuar do lado da carga.

## A motor by its poles and its frame

motor-NAMEPLATE = Polos e carcaça
motor-POLES = Polos
motor-POLES_HELP = Em vez da rotação do motor.
motor-FREQUENCY = Frequência da rede
motor-FREQUENCY_HELP = Em geral, 50 ou 60.
motor-FRAME = Carcaça do motor
motor-FRAME_HELP = Em vez do eixo: IEC, como 250S/M, ou NEMA, como 365T.
motor-STALL_UNKNOWN = Não sei o conjugado máximo
motor-MAX_SPEED = Rotação máxima
motor-MAX_SPEED_HELP = Se for maior que a do eixo.
motor-SYNCHRONOUS_SPEED = Rotação síncrona
motor-SPEED_FROM_RATIO = Motor e redutor
screen-motor-USE_IT = Usar essa
screen-motor-other_shaft_speed = Isto dá { $speed }, mas os resultados valem para a rotação do eixo acima.
motor-ASSUMED_SPEED = Rotação do motor a plena carga, adotada
motor-odd_poles = Os polos vêm em pares: 2, 4, 6 ou mais.
motor-unknown_frame = “{ $typed }” não é uma carcaça como 250S/M ou 365T. Corrija, ou informe o eixo no lugar dela.
motor-ambiguous_frame = As duas normas têm carcaça 56. Escreva IEC 56 ou NEMA 56.
motor-below_running_speed = Não pode ser menor que a rotação de trabalho, { $speed }.
motor-above_assumed_speed = Não pode ser maior que as { $speed } dadas pelos polos.
motor-speed_assumed = Pelos polos, adota-se { $rated } para o motor em carga. Os limites de rotação são verificados a { $highest }.
motor-frequency_assumed = Sem a frequência, valem 50 e 60 Hz: motor de { $rated } a { $highest }. Informá-la pode dar um tamanho menor.
motor-speed_above_synchronous = Valem as { $stated } informadas, mas estes polos e esta frequência dão no máximo { $synchronous }. Nessa rotação o torque é maior.
motor-speed_far_below_synchronous = Valem as { $stated } informadas, embora os polos deem cerca de { $synchronous }. Confirme.
motor-stated_speed_used = Vale a rotação informada, não a dos polos e da frequência.
motor-shaft_from_frame = Adota-se eixo do motor de { $shaft }, o normalizado da carcaça { $frame }. Confirme antes de furar o cubo.
motor-frame_has_no_shaft = O eixo da carcaça { $frame } varia com o fabricante. Informe o diâmetro, ou o furo não é verificado.
motor-shaft_differs_from_frame = Vale o eixo informado, de { $stated }, embora a carcaça { $frame } costume ter { $standard }. Confirme.
motor-stated_shaft_used = Vale o eixo informado, não o da carcaça.
motor-driver_is_no_motor = Polos, frequência e carcaça descrevem um motor elétrico, mas foi informado outro acionador.
motor-stall_assumed = Adota-se conjugado máximo de { $percent }. Procure “conjugado máximo” ou Cmáx/Cn na folha de dados do motor: o valor real pode dar um tamanho menor.
motor-stated_stall_used = Há um conjugado máximo informado, e por isso nenhum é adotado.
screen-motor-assumed = Adotado: { $value }.
## Labels, help and errors of the conveyor form

conveyor-fields-TITLE = Transportador
conveyor-fields-MACHINE = Máquina
conveyor-fields-BELT_CONVEYOR = Transportador de correia
conveyor-fields-BUCKET_ELEVATOR = Elevador de canecas
conveyor-fields-SECTIONS = Perfil, do retorno à cabeça
conveyor-fields-SECTIONS_HELP = Comprimento ao longo da correia. Declive é negativo; elevação em branco é trecho plano.
conveyor-fields-SECTION = Trecho
conveyor-fields-LENGTH = Comprimento
conveyor-fields-RUN = Projeção horizontal
conveyor-fields-LIFT = Elevação
conveyor-fields-LIFT_HELP = De um elevador, do pé à descarga.
conveyor-fields-SLOPE = Inclinação
conveyor-fields-BELT_WIDTH = Largura da correia
conveyor-fields-BELT_WIDTH_HELP = Define as massas usuais.
conveyor-fields-BELT_SPEED = Velocidade da correia
conveyor-fields-PULLEY = Diâmetro do tambor
conveyor-fields-PULLEY_HELP = Tambor motriz, com o revestimento.
conveyor-fields-RESISTANCES = Massas e resistências
conveyor-fields-BELT_MASS = Massa da correia
conveyor-fields-BELT_MASS_HELP = De um ramo. Em branco, correia de lona desta largura.
conveyor-fields-IDLER_MASS = Massa dos roletes
conveyor-fields-IDLER_MASS_HELP = Partes girantes, de carga e de retorno somadas.
conveyor-fields-FRICTION = Coeficiente de atrito
conveyor-fields-FRICTION_HELP = O f da ISO 5048.
conveyor-fields-FAVOURABLE = Favorável: limpo e alinhado
conveyor-fields-NORMAL = Normal
conveyor-fields-ADVERSE = Adversa: frio, pegajoso ou gasto
conveyor-fields-LENGTH_FACTOR = Fator de comprimento
conveyor-fields-LENGTH_FACTOR_HELP = C. Em branco, vem do comprimento total.
conveyor-fields-SECONDARY = Resistências secundárias
conveyor-fields-SECONDARY_HELP = Alimentação e tambores. Substitui C.
conveyor-fields-SPECIAL = Resistências especiais
conveyor-fields-SPECIAL_HELP = Raspadores, guias laterais e desviadores.
conveyor-fields-DRIVE = Motor e redutor
conveyor-fields-POWER_HELP = De um motor. Em branco, a potência normalizada seguinte.
conveyor-fields-DRIVE_EFFICIENCY = Rendimento do acionamento
conveyor-fields-DRIVE_EFFICIENCY_HELP = Do eixo do motor até a correia.
conveyor-fields-no_section = Adicione pelo menos um trecho.
conveyor-fields-length_needed = Informe o comprimento deste trecho, ou sua projeção horizontal.
conveyor-fields-lift_above_length = Um trecho não pode subir nem descer mais que seu comprimento, { $length }.
conveyor-fields-measures_disagree = As outras medidas do trecho dão { $implied }. Corrija uma, ou deixe uma em branco.
conveyor-fields-lift_belongs_to_sections = Esta é a elevação de um elevador. Deixe em branco para uma correia, em que cada trecho tem a sua.
conveyor-fields-too_high = Os trechos podem subir e descer no máximo { $limit } ao todo.

## The steps and notes of the conveyor's method

conveyor-method-RESISTANCES = Resistências ao movimento
conveyor-method-HOLDING = Resistências ao movimento, aplicadas à correia parada
conveyor-method-MOVING_MASSES = Massas em movimento
conveyor-method-POWER = Potência no acionamento
conveyor-method-STANDARD_MOTORS = Potências normalizadas
conveyor-method-MATERIAL = Material sobre a correia
conveyor-method-LENGTH = Comprimento do transportador
conveyor-method-RUN = Sua projeção horizontal
conveyor-method-DRIVEN_RUN = Projeção carregada, pior caso do motor
conveyor-method-DRIVEN_LIFT = Elevação carregada, pior caso do motor
conveyor-method-RISING_RUN = Projeção dos trechos em aclive
conveyor-method-RISING_LIFT = Elevação dos trechos em aclive
conveyor-method-FALLING_RUN = Projeção dos trechos em declive
conveyor-method-FALLING_LIFT = Descida dos trechos em declive
conveyor-method-MAIN = Resistência principal
conveyor-method-LIFT = Elevação do material
conveyor-method-DRIVE_FORCE = Força no tambor
conveyor-method-CREDITED_FRICTION = Coeficiente de atrito em repouso
conveyor-method-CREDITED_MASS = Massa considerada para reter a correia
conveyor-method-FRICTION_AT_REST = Atrito que retém a correia
conveyor-method-RUNBACK_FORCE = Força de recuo
conveyor-method-BRAKING_FORCE = Força de frenagem
conveyor-method-RUNBACK_TORQUE = Torque de recuo
conveyor-method-BRAKING_TORQUE = Torque de frenagem
conveyor-method-PULLEY_POWER = Potência no tambor
conveyor-method-REQUIRED_POWER = Potência requerida
conveyor-method-assumed = Adotado
conveyor-method-sum_of_all = Soma de todos os trechos
conveyor-method-sum_of_loaded = Soma dos trechos carregados: { $loaded } de { $all }
conveyor-method-next_rating = A potência normalizada seguinte a { $share } por acionamento
conveyor-method-backstop_needed = É preciso um contra-recuo: parada só com os aclives carregados, a correia recua com { $force }.
conveyor-method-backstop_needed_if_flooded = É preciso um contra-recuo: o atrito retém a carga informada, mas com o dobro dela a correia recua com { $force }.
conveyor-method-no_backstop_needed = Não é preciso contra-recuo: mesmo com o dobro da vazão, o atrito retém a correia com folga de { $margin }.
conveyor-method-elevator_needs_backstop = Um elevador sempre precisa de contra-recuo: as canecas cheias puxam de volta com { $force }.
conveyor-method-backstop_is_optional = Este transportador dispensa contra-recuo. Este é o tamanho caso queira instalar um.
conveyor-method-runs_back_at_pulley = Torque de recuo calculado no eixo do tambor: { $torque }, com tambor de { $pulley } e correia a { $speed }.
conveyor-method-brake_needed = Este transportador precisa de freio: com os declives carregados ele dispara para a frente com { $force }, e nenhum contra-recuo segura isso.
conveyor-method-brake_needed_if_flooded = Este transportador precisa de freio: com o dobro da vazão ele dispara para a frente com { $force }, e nenhum contra-recuo segura isso.
conveyor-method-no_brake_needed = Não dispara para a frente: mesmo com o dobro da vazão, o atrito tem folga de { $margin }.
conveyor-method-motor_too_small = Os motores informados dão { $installed }, e o transportador precisa de { $required }. Peças dimensionadas por eles podem ficar pequenas.
conveyor-method-no_such_gearbox = Nenhum redutor leva os { $motor } do motor aos { $pulley } do tambor. Confira a rotação do motor, a velocidade da correia e o tambor.
conveyor-method-short_conveyor = Abaixo de { $limit }, a ISO 5048 pede as resistências secundárias item a item. Informe a soma delas, ou tome esta potência como estimativa.
conveyor-method-taken_as_level = Nenhum trecho informa elevação, então a correia é tomada como plana.
conveyor-method-too_steep = Um trecho tem { $slope }, inclinação em que o material escorrega em correia lisa. A ISO 5048 não cobre taliscas nem bordas laterais.
conveyor-method-belt_too_wide = Não há massa usual para uma correia de { $width }. Informe a massa da correia.
conveyor-method-length_factor_unused = O fator de comprimento não é usado, pois as resistências secundárias foram informadas.
conveyor-method-not_used_for_elevator = Sem efeito em um elevador de canecas: { $fields }.
conveyor-method-sections_above_elevator = Os trechos sobem { $rise }, mas o elevador foi dimensionado para { $lift }. Corrija a elevação ou remova os trechos.
conveyor-method-not_covered = Tensões da correia, esticamento, escorregamento no tambor e partida não são cobertos.

## Reading a nameplate or a message

sentence-two_powers = O texto traz duas potências diferentes, “{ $first }” e “{ $second }”. Deixe só a do motor.
sentence-many_motors = “{ $typed }”: um tambor leva um ou dois acionamentos. Tire a quantidade e informe os tambores em tandem no acionamento.
sentence-power_twice = “{ $typed }” aparece mais de uma vez. Para dois motores, escreva “2 x { $typed }”; para um, informe só uma vez.
screen-start-FROM_A_MESSAGE = A partir da placa do motor ou da mensagem do cliente
screen-message-EXAMPLE = 100 cv 4 polos carcaça 250S/M, redutor 1:28
screen-message-HELP = Digite ou cole em português, espanhol ou inglês.
screen-message-UNDERSTOOD = Entendido
screen-message-UNREAD = Não usado:
screen-message-NOTHING_UNDERSTOOD = Nada entendido ainda. Escreva cada valor com a unidade ou o nome: 100 cv, 1780 rpm, redução 28.
screen-message-OPEN = Abrir o acionamento
screen-message-still_to_give = Falta informar no acionamento: { $fields }.

## The drive train's words

drive_train-TITLE = Acionamento
drive_train-SHAFTS = Eixos
drive_train-DRIVE_AND_LOAD = Redutor e carga
drive_train-MACHINE_HELP = Define os fatores de serviço dos fabricantes.
drive_train-LAYOUT = Arranjo
drive_train-SINGLE = Um acionamento
drive_train-DUAL = Dois acionamentos em um tambor
drive_train-TANDEM = Tambores em tandem
drive_train-MOTOR_SPEED = Rotação do motor
drive_train-MOTOR_SPEED_HELP = A plena carga.
drive_train-RATIO = Relação de redução
drive_train-RATIO_HELP = Entrada ÷ saída: 25 ou 25:1.
drive_train-MOTOR_SHAFT = Eixo do motor
drive_train-INPUT_SHAFT = Eixo de entrada do redutor
drive_train-INPUT_SHAFT_HELP = Recebe também o contra-recuo de alta rotação.
drive_train-OUTPUT_SHAFT = Eixo de saída do redutor
drive_train-PULLEY_SHAFT = Eixo do tambor
drive_train-PULLEY_SHAFT_HELP = No acoplamento e no contra-recuo de baixa rotação.
drive_train-MOTOR_GAP = Distância no acoplamento do motor
drive_train-OUTPUT_GAP = Distância no acoplamento de saída
drive_train-EFFICIENCY = Rendimento do redutor
drive_train-EFFICIENCY_HELP = Até 1. Nunca reduz o tamanho de um contra-recuo.
drive_train-MIN_MOTOR_SPEED = Menor rotação contínua do motor
drive_train-APPLICATION = Aplicação, para os acoplamentos
drive_train-APPLICATION_HELP = Se a lista da Rexnord tiver um item mais próximo, ou não tiver a máquina.
drive_train-PRIMARY_DRIVES = Acionamentos no tambor primário
drive_train-SECONDARY_DRIVES = Acionamentos no tambor secundário
drive_train-SECONDARY_POWER = Potência de um motor secundário
drive_train-SECONDARY_SHAFT = Eixo do tambor secundário
drive_train-IF_DIFFERENT = Se for diferente do primário.
drive_train-MOTOR_COUPLING = Acoplamento do motor
drive_train-OUTPUT_COUPLING = Acoplamento de saída
drive_train-FAST_BACKSTOP = Contra-recuo de alta rotação
drive_train-SLOW_BACKSTOP = Contra-recuo de baixa rotação
drive_train-PRIMARY_PULLEY = Tambor primário
drive_train-SECONDARY_PULLEY = Tambor secundário
drive_train-TYPICAL_ARRANGEMENTS = Disposições típicas
drive_train-PULLEY_SPEED = Rotação do tambor
drive_train-OUTPUT_POWER = Potência após o redutor
drive_train-HELD_POWER = Potência de todos os motores
drive_train-on_pulley = { $position } · { $pulley }
drive_train-tandem_fields_not_used = Os campos de tandem indicam mais motores do que este arranjo tem, e o contra-recuo não foi dimensionado para eles. Escolha o arranjo “Tambores em tandem” ou apague-os.
drive_train-secondary_shafts_unknown = O motor secundário é diferente; os eixos dele e do redutor não são verificados. Abra a calculadora para informá-los.
drive_train-relies_on_the_train = Só segura a carga através das engrenagens, das chavetas e do acoplamento de saída. Se um deles quebrar, a carga recua; e as folgas aumentam o choque.
drive_train-fast_holds_all_motors = A regra da Marland para tandem vale para eixos de tambor; este é dimensionado para todos os motores (derivado).
drive_train-holds_the_pulley = Segura o tambor diretamente, mesmo que o acionamento falhe. A Marland recomenda este local.
drive_train-sized_without_gearbox_losses = É dimensionado pela potência de placa, sem as perdas do redutor.
drive_train-application_below_machine = A aplicação do acoplamento, “{ $application }”, tem fator { $own }. Em branco, esta máquina teria { $listed }.
drive_train-class_for_jogging = Com jog, vale a classe da Rexnord para partidas frequentes.
drive_train-mount_opposite_the_drive = Monte no eixo do tambor motriz, na ponta oposta ao redutor; se não for possível, numa extensão do eixo de baixa do redutor.
drive_train-mount_inside_the_couplings = Monte um de cada lado, entre o acoplamento de saída e o mancal do tambor.
drive_train-tandem_motors = Tambores em tandem: { $count } × { $power } no primário, { $others } × { $other_power } no secundário. A potência informada é a média dos motores que este contra-recuo segura.
drive_train-both_remarks = { $first } { $second }
drive_train-tandem_primary = Regra da Marland para tandem: os dois tambores levam contra-recuo, e o do primário segura todos os motores.
drive_train-tandem_secondary = Regra da Marland para tandem: este segura os motores do próprio tambor e mantém a correia aderida aos dois.
drive_train-nearest_application = A Rexnord não lista “{ $machine }”. Usa-se o item mais próximo, “{ $application }” (derivado); escolha outro se for mais adequado.
drive_train-nearest_entry = Item mais próximo da Rexnord: { $application }
drive_train-low_gearbox_efficiency = Um rendimento de { $efficiency } no redutor é incomum e reduz este acoplamento. Confirme.
drive_train-motor_in_doubt = A elevação e a vazão exigem { $load }, mais que os { $motors } dos motores. Este acoplamento é dimensionado pelo motor, que pode estar errado.

## The drive, bolts, mounting and care of a slewing ring

slewing-facts-IN_THIS_DUTY = Nesta aplicação
slewing-facts-GOVERNING = Verificação determinante
slewing-facts-FRICTION = Torque de atrito
slewing-facts-PINION = Pinhão conjugado
slewing-facts-OTHER_PINION = Outro pinhão conjugado
slewing-facts-NO_STOCK_PINION = Nenhum no catálogo; fabrique sob medida.
slewing-facts-PINION_SHAFT = Eixo do pinhão
slewing-facts-BENDING_EXCLUDED = A flexão não está incluída.
slewing-facts-PINION_TEETH = Dentes do pinhão
slewing-facts-BACKLASH = Folga entre dentes, típica
slewing-facts-ALLOWANCE = Redução do dente para folga
slewing-facts-QUALITY = Qualidade AGMA
slewing-facts-PINION_DESIGN = Projeto do pinhão
slewing-facts-PINION_DESIGN_VALUE = Temperado, de qualidade igual ou superior à da coroa, em suporte rígido. Se em balanço e muito carregado, abaule os dentes e alivie as pontas.
slewing-facts-SETTING_BACKLASH = Ajuste da folga
slewing-facts-SETTING_BACKLASH_VALUE = No vão pintado de amarelo, onde ela é menor. Meça nas duas pontas do dente para conferir o alinhamento.
slewing-facts-ASK_KAYDON = Fora da tabela: consulte a Kaydon.
slewing-facts-BOLTS = Parafusos
slewing-facts-GRADE = Classe
slewing-facts-GRADE_VALUE = SAE grau 8 ou ISO 10.9, com arruelas lisas temperadas. Sem arruelas de pressão nem trava química.
slewing-facts-GRIP = Comprimento mínimo de aperto
slewing-facts-ENGAGEMENT = Comprimento mínimo de rosca em aço
slewing-facts-TIGHTENING = Aperto
slewing-facts-TIGHTENING_VALUE = Em estrela, a 30, 80 e 100 % da tensão final. Gire o rolamento após cada passe.
slewing-facts-OUTER_ORDER = Ordem dos furos, anel externo
slewing-facts-INNER_ORDER = Ordem dos furos, anel interno
slewing-facts-RUNOUT = Batimento total
slewing-facts-PILOTS = Diâmetros-piloto Di e do
slewing-facts-PLATE = Espessura mínima da chapa
slewing-facts-TUBE = Parede mínima do tubo
slewing-facts-NO_HEIGHT = Depende da altura do anel, no desenho da Kaydon.
slewing-facts-ELEMENT_DIAMETER = Dw, estimado em metade da altura do anel
slewing-facts-DEFLECTION = Deflexão radial máxima
slewing-facts-DISH = Conicidade máxima
slewing-facts-NEEDS_DW = Depende do diâmetro Dw da esfera ou do rolo.
slewing-facts-FLATNESS = Planicidade e deflexão circunferenciais
slewing-facts-FLATNESS_VALUE = Não reproduzidas aqui: veja as Figuras 3-1 e 3-9 da Kaydon. Sem calços nem graute.
slewing-facts-SOFT_SPOT = Tampão de carregamento e marca “G”
slewing-facts-SOFT_SPOT_VALUE = A 90° da região mais carregada.
slewing-facts-RACEWAY_GREASE = Graxa da pista, lítio EP NLGI 1
slewing-facts-GEAR_GREASE = Graxa da engrenagem aberta
slewing-facts-TILT_LIMIT = Substituir se o basculamento aumentar mais de
slewing-facts-friction_estimate = { $torque } ({ $case }). É estimativa: preveja mais no acionamento, também para inércia e vedações.
slewing-facts-pinion = { $name }, { $teeth } dentes, relação { $ratio }:1
slewing-facts-loaded_pinion = { $pinion }, { $torque } em cada um, sem perdas
slewing-facts-shaft_of_pinion = No furo de { $bore } do { $pinion }: { $shear } de torção, o que exige limite de escoamento de { $least_yield }.
slewing-facts-shift_below = Com menos de { $least }, corrija o perfil contra o adelgaçamento.
slewing-facts-runouts = { $axial } axial; { $radial } radial, nos pilotos
slewing-facts-under_size = +0 / −{ $tolerance }
slewing-facts-span = { $low } a { $high }
slewing-facts-tapped_holes = { $count } × { $thread }, furos roscados
slewing-facts-through_holes = { $count } × { $bolt }, furos passantes de { $hole }
slewing-facts-across_face = { $limit } em uma face de { $width } de largura
slewing-facts-every_hours = A cada { $hours }
slewing-facts-every_months = A cada { $months } meses
slewing-facts-every_hours_or_months = A cada { $hours } ou { $months } meses

## Labels, help and errors of the slewing-ring form

slewing-fields-TITLE = Rolamento de giro
slewing-fields-MOTION = Movimento e montagem
slewing-fields-FACTORS = Fatores
slewing-fields-SPACE_AND_ENVIRONMENT = Espaço e ambiente
slewing-fields-LOAD_CASES = Casos de carga
slewing-fields-LOAD_CASES_HELP = Cargas no centro do rolamento, sem o fator de serviço. Um caso parado tem rotação 0.
slewing-fields-CASE = Caso
slewing-fields-TYPE = Tipo
slewing-fields-STATIC = Estático
slewing-fields-NORMAL = Normal
slewing-fields-MAXIMUM = Máximo
slewing-fields-TEST = Teste
slewing-fields-NAME = Nome
slewing-fields-AXIAL = Carga axial
slewing-fields-RADIAL = Carga radial
slewing-fields-MOMENT = Momento
slewing-fields-SPEED = Rotação média
slewing-fields-MAX_SPEED = Rotação de pico
slewing-fields-GEAR_TORQUE = Torque de giro
slewing-fields-ADD_FRICTION = Somar o atrito do rolamento
slewing-fields-TORQUE_WITH_FRICTION = Torque de giro com o atrito deste rolamento
slewing-fields-JIB_CRANES = guindaste giratório de coluna|guindaste de bandeira|guindaste de lança|braço giratório|grua de coluna|turco
slewing-fields-TIME = Tempo
slewing-fields-APPLICATION = Tipo de máquina
slewing-fields-APPLICATION_HELP = Define o fator de serviço da Kaydon. Escolha o mais próximo; guindaste móvel só se o tombamento limita a carga.
slewing-fields-GEAR = Engrenagem
slewing-fields-GEAR_HELP = Se não informada, vale qualquer uma.
slewing-fields-UNGEARED = Sem engrenagem
slewing-fields-INTERNAL = Interna
slewing-fields-EXTERNAL = Externa
slewing-fields-ROTATION = Giro
slewing-fields-ROTATION_HELP = Intermitente, se não informado. Só KH e XR são previstos para giro contínuo.
slewing-fields-INTERMITTENT = Intermitente
slewing-fields-OSCILLATING = Oscilante
slewing-fields-CONTINUOUS = Contínuo
slewing-fields-LIFE = Vida L10 requerida
slewing-fields-LIFE_HELP = Nas rotações e parcelas de tempo dos casos.
slewing-fields-PINIONS = Número de pinhões
slewing-fields-PINIONS_OPPOSED = Pinhões opostos
slewing-fields-PINIONS_OPPOSED_HELP = Dois ou mais, igualmente espaçados, de modo que as reações se anulem.
slewing-fields-AXIAL_DIRECTION = Sentido da carga axial
slewing-fields-AXIAL_DIRECTION_HELP = A carga suspensa fica pendurada nos parafusos.
slewing-fields-COMPRESSION = Compressão
slewing-fields-SUSPENDED = Suspensa
slewing-fields-AXIS = Eixo de giro
slewing-fields-VERTICAL = Vertical
slewing-fields-HORIZONTAL = Horizontal
slewing-fields-INCLINED = Inclinado
slewing-fields-INCLUDED_FACTOR = Fator de segurança já incluído nas cargas
slewing-fields-INCLUDED_FACTOR_HELP = Apenas para registro; não reduz nada.
slewing-fields-FLEXIBILITY = Fator de flexibilidade Ff dos parafusos
slewing-fields-FLEXIBILITY_HELP = 3 para rigidez média; mais se flexível.
slewing-fields-MIN_BORE = Diâmetro interno mínimo
slewing-fields-MAX_OUTER = Diâmetro externo máximo
slewing-fields-MAX_HEIGHT = Altura máxima
slewing-fields-MAX_HEIGHT_HELP = RK, HS, HT e KH não têm altura publicada.
slewing-fields-ELEMENT_DIAMETER = Diâmetro Dw da esfera ou do rolo
slewing-fields-ELEMENT_DIAMETER_HELP = Conforme o desenho da Kaydon.
slewing-fields-no_load_case = Inclua ao menos um caso de carga.
slewing-fields-time_over_100 = As parcelas de tempo somam { $total } aqui e não podem passar de 100 %.
slewing-fields-life_needs_speed = A vida requerida exige rotação em ao menos um caso.
slewing-fields-life_needs_time = A vida requerida exige tempo em um caso com giro.

## The load chart, the ring's drawing and the load builder's sketch

slewing-figures-CHART = Casos de carga e a reta de triagem derivada
slewing-figures-RADIAL_AS_MOMENT = Carga radial, como momento
slewing-figures-BAND = Faixa acima desta reta: consultar
slewing-figures-BY_BOLTS = seus parafusos
slewing-figures-BY_RACEWAY = sua pista
slewing-figures-BOLT_LIMIT = Limite dos parafusos
slewing-figures-NEIGHBOURS = Tamanhos vizinhos
slewing-figures-RING_CAPTION = Esquema em escala. Os furos são numerados no sentido horário, e a ordem de aperto usa esses números.
slewing-figures-SKETCH = Sua máquina, vista de lado
slewing-figures-SKETCH_CAPTION = Raios em escala; a carga içada está em destaque.
slewing-figures-derived_line = { $part } (reta derivada)
slewing-figures-not_kaydons_curve = As retas são derivadas das capacidades tabeladas e divididas pelo fator de serviço, { $factor }. Não são as curvas da Kaydon: confirme com o fabricante.
slewing-figures-band_of_case = Faixa acima desta reta: consultar ({ $case })
slewing-figures-case_against_line = O caso mais severo ({ $case }) pede { $moment } sob { $thrust }. Com as demais cargas desse caso, o { $part } admite { $limit }, limitado por { $weakest }.
slewing-figures-no_moment_to_spare = Sob { $thrust }, o caso mais severo ({ $case }) deixa o { $part } sem margem, mesmo sem momento.
slewing-figures-consult_up_to = Daí até { $limit }, consulte a Kaydon.
slewing-figures-holes_on_circle = { $count } furos em { $diameter }
slewing-figures-force_at = { $force } a { $arm }

## The checks, steps and notes of Kaydon's method

slewing-method-CAPACITY = Capacidade (derivada)
slewing-method-CAPACITY_REMEDY = Reduza o momento ou tente uma série mais pesada.
slewing-method-OUTER_BOLTS = Parafusos do anel externo
slewing-method-INNER_BOLTS = Parafusos do anel interno
slewing-method-BOLTS_REMEDY = Peça à Kaydon outra furação.
slewing-method-TOOTH = Força no dente
slewing-method-TOOTH_REMEDY = Acrescente um pinhão ou reduza o torque de giro.
slewing-method-GEAR_REMEDY = Tente uma série com essa engrenagem.
slewing-method-SPEED_REMEDY = Reduza a rotação.
slewing-method-LIFE = Vida L10
slewing-method-LIFE_REMEDY = Reduza as cargas ou a rotação.
slewing-method-BORE = Diâmetro interno
slewing-method-OUTER_DIAMETER = Diâmetro externo
slewing-method-HEIGHT = Altura
slewing-method-BORE_REMEDY = Aceite um diâmetro interno menor.
slewing-method-OUTER_REMEDY = Admita um diâmetro maior.
slewing-method-HEIGHT_REMEDY = Admita mais altura.
slewing-method-FACTOR_TABLE = seção 2, Tabela 2-4
slewing-method-RATINGS = seção 2, capacidades de carga
slewing-method-SPEED_LIMITS = seção 2, velocidade
slewing-method-FRICTION_SECTION = seção 2, torque de atrito
slewing-method-GEAR_RATING = seção 2, capacidade da engrenagem
slewing-method-STRUCTURE = seção 3, 1.1
slewing-method-BOLTING = seção 3, 1.1.5.1
slewing-method-SERIES_TABLE = seção 4, capacidades dinâmicas
slewing-method-RACEWAY_DIAMETER = Diâmetro da pista
slewing-method-EQUIVALENT_MOMENT = Momento equivalente, na reta de triagem
slewing-method-PINION_REACTION = Reação do pinhão sobre o rolamento
slewing-method-MOMENT_WITH_MARGIN = Momento equivalente, com a margem
slewing-method-RATINGS_USED = Parcela usada das capacidades
slewing-method-OUTER_BOLT_LOAD = Maior carga em parafuso, anel externo
slewing-method-INNER_BOLT_LOAD = Maior carga em parafuso, anel interno
slewing-method-BOLT_SAFETY = Fator de segurança do parafuso, no mínimo 3
slewing-method-RACEWAY_SPEED = Velocidade na pista
slewing-method-SPEED_BY_TIME = Rotação × parcela de tempo
slewing-method-DYNAMIC_USE = Parcela das capacidades dinâmicas
slewing-method-MEAN_SPEED = Rotação média de todos os casos
slewing-method-COMBINED_USE = Parcela combinada dos casos
slewing-method-REVOLUTIONS = Vida L10 em voltas
slewing-method-FRICTION = Maior torque de atrito, estimado
slewing-method-numbered_case = caso { $number }
slewing-method-named_case = caso { $number }, { $name }
slewing-method-from_case = Do { $case }
slewing-method-incomplete_case = Complete o { $case }; informe 0 para carga inexistente.
slewing-method-case_needs_speed = A vida exige a rotação média do { $case }; informe 0 se estiver parado.
slewing-method-continuous_needs_life = O giro contínuo é dimensionado pela vida.
slewing-method-provisional_factor = Provisório
slewing-method-wrong_gear = Sua engrenagem: { $gear }
slewing-method-no_gear_for_torque = Não tem engrenagem para receber o torque
slewing-method-limited_by_tipping = Os fatores da Kaydon para guindastes móveis supõem carga limitada pelo tombamento. Se não for, use os de guindaste de pedestal.
slewing-method-alternate_criteria = A Kaydon dimensiona esta aplicação por outros critérios, não por fator de serviço.
slewing-method-high_radial_load = A carga radial passa de 10 % da axial ({ $case }), o que foge da aplicação normal da Kaydon.
slewing-method-suspended_load = Carga suspensa foge da aplicação normal da Kaydon.
slewing-method-axis_not_vertical = Eixo não vertical foge da aplicação normal da Kaydon.
slewing-method-outside_temperature_range = A graxa, as vedações e os espaçadores padrão servem de { $low } a { $high }.
slewing-method-continuous_rotation = Esta série é prevista para giro intermitente; KH e XR podem girar continuamente.
slewing-method-life_not_rated = Esta série não tem capacidade dinâmica; KH e XR têm.
slewing-method-continuous_gear = A capacidade do dente vale só para serviço intermitente.
slewing-method-capacity_margin = A capacidade está no limite: com { $causes }, o { $case } pede { $moment } contra uma capacidade de { $rating }.
slewing-method-thrust_of_small_ring = a carga axial contada { $factor } vezes, como em todo rolamento tão pequeno
slewing-method-reaction_of_pinion = a reação do pinhão, de { $force }
slewing-method-both_causes = { $first }, e { $second }
slewing-method-height_not_printed = Esta série não tem altura publicada, e o seu limite de { $limit } não pode ser verificado.
slewing-method-one_pinion_opposed = Os pinhões foram informados como opostos, mas o número deles é 1; a reação é contada por inteiro.
slewing-method-swing_while_continuous = O giro foi informado como contínuo, mas também com oscilação de { $swing }. É dimensionado como contínuo.
slewing-method-is_rotation_continuous = O rolamento gira continuamente? A { $speed } ({ $case }) é possível, e ele é dimensionado como intermitente até você informar o giro.
slewing-method-stock_pinion_too_weak = O pinhão de catálogo é mais estreito que esta engrenagem e suporta { $limit } dos { $force } no dente. Fabrique um com { $face } de largura.
slewing-method-few_pinion_teeth = Um pinhão de { $teeth } dentes, menos de { $least }, exige correção do perfil contra o adelgaçamento.
slewing-method-unknown_bolt_circles = Os círculos de furação estão impressos com erro, e os parafusos não podem ser verificados.
slewing-method-derived_screening_line = A triagem usa uma reta derivada da capacidade de momento. Não é a curva da Kaydon: confirme no gráfico de carga do fabricante.
slewing-method-ratings_add_linearly = As capacidades não valem ao mesmo tempo, por isso suas parcelas são somadas. A regra é derivada, não da Kaydon.
slewing-method-held_to_dynamic_ratings = Em giro contínuo, a capacidade é verificada pelos valores dinâmicos, e não pelos intermitentes, mais altos.
slewing-method-reactions_cancel = Os pinhões são opostos, e suas reações não somam carga radial.
slewing-method-ring_section_may_limit = A seção do anel e a fixação podem reduzir as capacidades do XR.
slewing-method-safety_factor_included = As cargas já incluem um fator de segurança de { $factor }; o fator de serviço é aplicado mesmo assim.
slewing-method-low_flexibility_factor = O fator de flexibilidade { $own } é menor que o da Kaydon, { $usual }, e reduz a carga nos parafusos.
slewing-method-pinions_share_equally = Admite-se que os { $pinions } pinhões dividem o torque por igual.
slewing-method-taken_as_parked = Sem rotação, o { $case } conta como parado e não reduz a vida.
slewing-method-no_time_left = Não resta tempo para o { $case }, que assim não reduz a vida.
slewing-method-rest_is_idle = O tempo restante, { $share }, conta como parado.
slewing-method-bolts_govern = Os parafusos, e não a pista, limitam este rolamento.
slewing-method-custom_ranges = A Kaydon também fabrica rolamentos sob medida e os leves WireX, de pista de arame: envie a folha de dados.
slewing-method-check_in_case = { $check }, no { $case }

## Tilt, wind and the drive of a slewing ring

slewing-drive-TILT_AND_WIND = Inclinação e vento sobre áreas
slewing-drive-TILT_OF_BASE = Inclinação da base
slewing-drive-TILT_HELP = Rampa, banda ou flecha.
slewing-drive-AREAS = Áreas expostas ao vento
slewing-drive-AREAS_HELP = A área cheia, pelo seu centro. A carga içada conta ao menos { 0.5 } m² por tonelada, mesmo que não seja listada.
slewing-drive-AREA = Área
slewing-drive-SURFACE = Superfície
slewing-drive-LATTICE = Treliça
slewing-drive-HOUSE = Casa de máquinas
slewing-drive-WORKING_WIND = Vento de serviço
slewing-drive-NORMAL_WIND = Normal, 250 N/m²
slewing-drive-LIGHT_WIND = Leve, 125 N/m²
slewing-drive-HEAVY_WIND = Forte, 500 N/m²
slewing-drive-STORM = Tempestade, fora de serviço
slewing-drive-STORM_HELP = Pela altura acima do solo. As pressões são as da FEM 1.001.
slewing-drive-LOW_STORM = Até 20 m, 800 N/m²
slewing-drive-HIGH_STORM = Até 100 m, 1100 N/m²
slewing-drive-SHELTERED = Nenhuma: fica abrigada
slewing-drive-DRIVE = Calcular o torque e o acionamento
slewing-drive-START_TIME = Tempo de aceleração
slewing-drive-START_TIME_HELP = Em vez do torque de giro.
slewing-drive-PINION_TEETH = Dentes do pinhão
slewing-drive-PINION_TEETH_HELP = Adota-se um pequeno.
slewing-drive-MOTOR_SPEED_HELP = Adotado: 1450 rpm.
slewing-drive-EFFICIENCY = Rendimento do acionamento
slewing-drive-EFFICIENCY_HELP = Adotado: { 0.85 }.
slewing-drive-FRICTION_IS_ADDED = Nos casos com giro, o atrito de cada rolamento é somado a este torque.
slewing-drive-NO_TORQUE_YET = Vento e inclinação também carregam o dentado. Informe o tempo de aceleração para calcular esse torque.
slewing-drive-TORQUE_IS_RAISED = Vento e inclinação carregam o dentado mais do que o torque informado, por isso vale o torque deles. Informe o tempo de aceleração no lugar dele, para somar inércia e atrito.
slewing-drive-IT_IS_INCLINED = Sim, é inclinado
slewing-drive-ONLY_THE_BASE = Não, só a base inclina
slewing-drive-FRICTION = Atrito
slewing-drive-INERTIA = Inércia
slewing-drive-WIND = Vento
slewing-drive-TILT = Inclinação
slewing-drive-TEETH = Dentes
slewing-drive-DRIVES = Acionamentos
slewing-drive-SHARES = Composição do torque
slewing-drive-RING_TORQUE = Torque no rolamento
slewing-drive-PINION_TORQUE = Torque no pinhão
slewing-drive-PINION_SPEED = Rotação do pinhão
slewing-drive-HOLDING_TORQUE = Torque de retenção, no rolamento
slewing-drive-BRAKE_TORQUE = Torque de retenção, no motor
slewing-drive-METHOD = Torque = { 1.3 } · (atrito + J · ω / t) + |Σ F · r| + |Σ W · r| · sen γ, tudo ao mesmo tempo. O fator e o vento são da FEM 1.001, e nada disto é da Kaydon. A potência é a da partida. O torque de retenção não tem fator de segurança nem desconta o atrito.
slewing-drive-NO_DRIVE = O acionamento só é calculado para um rolamento Kaydon dentado, enquanto os casos de carga forem exatamente os dos pesos.
slewing-drive-height_needed = Necessária para a inclinação ou para o vento na carga.
slewing-drive-radius_needed = Necessário para o torque; 0 sobre o eixo.
slewing-drive-speed_needed = Informe a rotação atingida nesse tempo.
slewing-drive-areas_needed = Liste as áreas em que esse vento atua.
slewing-drive-time_needed = Necessário para calcular o acionamento.
slewing-drive-torque_is_worked_out = Informe isto ou o tempo de aceleração, que o calcula.
slewing-drive-storm_too_low = Há uma área a mais de 20 m acima do rolamento.
slewing-drive-above_storm_table = A pressão de tempestade vale até 100 m. Informe isto como força lateral.
slewing-drive-is_axis_inclined = A base inclina { $tilt }. O eixo trabalha normalmente inclinado? Nesse caso a Kaydon deve avaliar o rolamento.
slewing-drive-drive_of = Acionamento do { $part }
slewing-drive-assumed = { $value } (adotado)
slewing-drive-share = { $name } { $torque }
slewing-drive-sum_of_shares = { $total } no total, no { $case }: { $shares }.
slewing-drive-friction_worked = { 1.3 } × { $torque }, pela estimativa da Kaydon
slewing-drive-inertia_worked = { 1.3 } × { $inertia }, até { $speed } em { $time }
slewing-drive-wind_pressures = { $working } N/m² em serviço, { $parked } N/m² fora de serviço
slewing-drive-teeth_of_both = { $ring } no rolamento, { $pinion } no pinhão
slewing-drive-each_of = { $count }, em partes iguais. Os valores do pinhão e do motor são de cada um.

## The load builder and the wear check

slewing-tools-BUILT_FROM = Pesos que geram estes casos
slewing-tools-BUILDER = Montar os casos a partir dos pesos
slewing-tools-WEIGHTS = Pesos sobre o rolamento
slewing-tools-WEIGHTS_HELP = Raios a partir do eixo, negativos atrás dele. Aceita massas: 5 t, 800 kg.
slewing-tools-WEIGHT = Peso
slewing-tools-RADIUS = Raio
slewing-tools-PAYLOAD = Carga içada
slewing-tools-SIDE_FORCES = Vento e forças laterais
slewing-tools-SIDE_FORCES_HELP = Alturas a partir do rolamento. Atuam pelo pior lado.
slewing-tools-FORCE = Força
slewing-tools-HEIGHT = Altura
slewing-tools-TEST_LOAD = Carga de teste
slewing-tools-TEST_LOAD_HELP = Em % da carga içada.
slewing-tools-USE_CASES = Usar estes casos
slewing-tools-NOT_APPLIED = Foram informados outros pesos, que não foram aplicados a estes casos de carga.
slewing-tools-OTHER_LOADS = Estes resultados valem para os casos de carga informados, não para os seus pesos.
slewing-tools-SEE_NEW_CASES = Ver os casos calculados dos pesos
slewing-tools-KEEP_CASES = Manter os casos informados
slewing-tools-UNDO_CASES = Restaurar os casos anteriores
slewing-tools-WEAR = Verificação de desgaste
slewing-tools-HOW_TO_MEASURE = Com um relógio comparador entre os anéis, inverta totalmente o momento, até 25 % da capacidade da máquina. Leia nas mesmas quatro posições marcadas na instalação.
slewing-tools-RING = Rolamento
slewing-tools-RING_HELP = Ou informe os dois campos seguintes.
slewing-tools-ELEMENT = Corpos rolantes
slewing-tools-ELEMENT_HELP = Só para rolamento fora da lista.
slewing-tools-BALLS = Esferas
slewing-tools-ROLLERS = Rolos
slewing-tools-FIRST_READINGS = Basculamento inicial
slewing-tools-LATEST_READINGS = Basculamento atual
slewing-tools-FIRST_0 = Inicial a 0°
slewing-tools-FIRST_90 = Inicial a 90°
slewing-tools-FIRST_180 = Inicial a 180°
slewing-tools-FIRST_270 = Inicial a 270°
slewing-tools-LATEST_0 = Atual a 0°
slewing-tools-LATEST_90 = Atual a 90°
slewing-tools-LATEST_180 = Atual a 180°
slewing-tools-LATEST_270 = Atual a 270°
slewing-tools-KEEP = Manter em serviço. Medir de novo em 700 h ou 12 meses.
slewing-tools-WATCH = Inspecionar com mais frequência: a cada 300 h, ou antes se o desgaste acelerar.
slewing-tools-REPLACE = Substituir o rolamento.
slewing-tools-MEASURE_AGAIN = Medir de novo.
slewing-tools-CHECK_THE_RING = Confira o rolamento e os corpos rolantes.
slewing-tools-BELOW_TABLE = A Tabela 3-22 não traz limite para corpos tão pequenos: consulte a Kaydon.
slewing-tools-use_ring = Usar { $part }
slewing-tools-left_out = Os casos informados trazem mais do que estes: { $fields }. Informe de novo, ou as verificações ficarão sem isso.
slewing-tools-weights_unused = Os pesos ainda não estão em uso.
slewing-tools-no_weight = Inclua ao menos um peso.
slewing-tools-test_needs_payload = Marque um peso como carga içada.
slewing-tools-tilt_increase = O basculamento aumentou { $increase }, a { $position }.
slewing-tools-share_of_tilt_limit = São { $share } dos { $limit } admitidos pela Tabela 3-22 da Kaydon.
slewing-tools-estimated_element = Dw foi estimado em { $diameter }, metade da altura do anel; confirme no desenho da Kaydon.
slewing-tools-stated_element = { $elements } de { $diameter }, conforme informado.
slewing-tools-element_of_duty = { $elements } de { $diameter }, o Dw informado na aplicação.
slewing-tools-two_elements = O Dw é { $here } aqui e { $of_duty } na aplicação; vale o menor.
slewing-tools-no_room_for = Um Dw de { $diameter } não cabe neste rolamento, e por isso não é usado.
slewing-tools-other_elements = O catálogo dá a este rolamento outros corpos: { $elements }.
slewing-tools-worn_by_estimate = Com Dw igual à metade da altura do anel, o limite é { $limit } e o rolamento está gasto: confirme o seu Dw.
slewing-tools-wear_of = Desgaste do { $part } instalado: { $advice }
slewing-tools-tilt_fell = Uma leitura atual é menor que a inicial, o que o desgaste não causa: confira a medição.

## The shaft and its key

seat-SHAFT_AND_KEY = Eixo e chaveta
seat-SHAFT_YIELD = Limite de escoamento do eixo
seat-SHAFT_YIELD_HELP = Do certificado, ou escolha um aço usual.
seat-KEY_YIELD = Limite de escoamento da chaveta
seat-KEY_YIELD_HELP = Ou do cubo, se for menor.
seat-KEY_STANDARD = Norma da chaveta
seat-METRIC_KEY = Métrica, DIN 6885
seat-INCH_KEY = Polegada, ANSI B17.1
seat-KEYS = Número de chavetas
seat-KEYS_HELP = Duas suportam 1,5 vez o que uma suporta.
seat-KEY_LENGTH = Comprimento útil da chaveta
seat-KEY_LENGTH_HELP = Sem as pontas arredondadas. Conta até 1,3 diâmetro do eixo.
seat-USUAL_STEELS = Aços usuais…
seat-TORSION = von Mises, com um quarto a menos pelo rasgo
seat-METHOD_C = pressão pela DIN 6892, método C
seat-SHAFT = Eixo
seat-DRIVEN_SHAFT = Eixo acionado
seat-SHAFT_TORQUE = Maior torque no eixo
seat-SHEAR = Tensão de cisalhamento no eixo
seat-LEAST_SHAFT_YIELD = Escoamento mínimo do eixo
seat-COUNTED_LENGTH = Comprimento da chaveta que trabalha
seat-PRESSURE = Pressão na chaveta
seat-LEAST_KEY_YIELD = Escoamento mínimo de chaveta, eixo e cubo
seat-ARM_FORCE = Força do braço de torque no apoio
seat-required_torque = O torque requerido
seat-reverse_torque = O torque reverso informado
seat-stall_torque = O conjugado máximo dos motores
seat-usual_length = 1,3 diâmetro do eixo, o máximo que conta
seat-hub_length = O comprimento do cubo informado
seat-key_size = { $width } × { $height }
seat-seat_with_key = { $shaft } de { $diameter } pede aço de { $shaft_yield } · chaveta { $key } pede { $key_yield }
seat-seat_without_key = { $shaft } de { $diameter } pede aço de { $shaft_yield } · chaveta não verificada
seat-keyway = Chaveta { $key } ({ $standard }), com rasgo de { $depth } no eixo
seat-torsion_alone = O eixo é verificado só à torção (derivado). Flexão e fadiga não estão incluídas.
seat-key_past_the_table = A chaveta não é verificada: a norma não traz chaveta para eixo de { $diameter }.
seat-low_key_not_checked = A chaveta não é verificada: esta forma usa as chavetas baixas da DIN 6885/3.
seat-shaft_yields = Sob { $torque }, um eixo de { $diameter } precisa de limite de escoamento de { $needed }. { $advice }
seat-state_the_steel = O aço-carbono comum dá no máximo { $plain }: informe o aço, ou use um eixo de { $diameter } ou mais.
seat-steel_too_weak = O seu tem { $stated }: use um aço mais resistente, ou um eixo de { $diameter } ou mais.
seat-key_crushes = A chaveta do eixo de { $diameter } precisa de limite de escoamento de { $needed }, { $available }. { $advice }
seat-above_stated_steel = contra os { $stated } informados
seat-above_any_usual_steel = acima dos { $most } do aço-liga
seat-use_a_longer_key = Bastaria um comprimento útil de { $length }.
seat-use_two_keys = Bastariam duas chavetas com comprimento útil de { $length }.
seat-no_key_will_do = Nem chaveta mais longa nem uma segunda bastariam: é preciso aço mais resistente, eixo maior ou fixação sem chaveta.
seat-hub_shorter_than_key = Esta peça recebe no máximo { $hub } dos { $length } de chaveta considerados. Nesse comprimento, a chaveta pede { $needed }.
seat-steel_without_shaft = Os aços e a chaveta só são verificados com o diâmetro do eixo informado.
seat-arm_force = { $force } no torque requerido
seat-arm_forces = { $force } no torque requerido; { $stalled } no conjugado máximo
seat-on_arm = { $arm }: { $forces }.
seat-arm_at_the_rim = No máximo { $forces }. Supõe o braço na borda do corpo; o raio real está no desenho do fabricante.

## The questionnaires' further fields, and what the methods say of them

questionnaire-stated_but_not_checked = Informado, mas não verificado aqui: { $fields }. O fabricante deve confirmar.
questionnaire-needs_shelter = O catálogo não indica proteção contra o tempo nesta forma. Enclausure-a.
questionnaire-lubricant_needs_approval = Peça ao fabricante que aprove o lubrificante: aditivos como MoS₂ ou EP podem fazer a peça patinar.
questionnaire-shock_belongs_in_the_loads = Há choques ou vibração. Os picos devem estar nos casos de carga, pois nada é acrescido por eles.
questionnaire-life_from_revolutions = A vida requerida adotada é { $hours }. Uma oscilação conta como ao menos uma volta (derivado).
questionnaire-only_passed_on = Repassado ao fabricante, sem efeito nas verificações desta série: { $fields }.

## Labels of the commercial side of a request

questionnaire-enquiry-REFERENCE = Sua referência
questionnaire-enquiry-QUANTITY = Peças neste pedido
questionnaire-enquiry-PER_MONTH = Peças por mês
questionnaire-enquiry-PER_YEAR = Peças por ano
questionnaire-enquiry-DELIVERY = Entrega, em semanas
questionnaire-enquiry-TARGET_PRICE = Preço-alvo por peça
questionnaire-enquiry-QUOTE_BY = Proposta até (data)
questionnaire-enquiry-SPECIFICATION = Especificação anexa
questionnaire-enquiry-DATA_SHEET = Folha de dados anexa
questionnaire-enquiry-DRAWING = Desenho ou croqui anexo
questionnaire-enquiry-OTHER_ENCLOSURES = Outros anexos
questionnaire-enquiry-REMARKS = Observações

## Labels of Vulkan's further questions

questionnaire-installation-INSTALLED_ON = Instalado em
questionnaire-installation-GEARBOX = Redutor
questionnaire-installation-MOTOR = Motor
questionnaire-installation-OTHER = Outro
questionnaire-installation-OTHER_UNIT = Se outro, qual
questionnaire-installation-BUILT_INTO = Embutido em
questionnaire-installation-PULLEY = Polia ou tambor
questionnaire-installation-GEAR = Engrenagem ou roda de corrente
questionnaire-installation-OTHER_PLACE = Outro local, com as medidas
questionnaire-installation-SPACE = Espaço disponível
questionnaire-installation-FASTER_SHAFT = Pode ir em um eixo mais rápido, onde bastaria um tamanho menor
questionnaire-installation-TRANSMISSION_EFFICIENCY = Rendimento do motor até este eixo, de 0,1 a 1
questionnaire-installation-DAILY_HOURS = Operação por dia
questionnaire-installation-EXPOSURE = Trabalha
questionnaire-installation-OUTDOORS = Exposto, ao tempo
questionnaire-installation-INDOORS = Exposto, em local coberto
questionnaire-installation-ENCLOSED = Dentro da carcaça de uma máquina
questionnaire-installation-MACHINE_OIL = É lubrificado por salpico ou névoa de óleo na carcaça
questionnaire-installation-CENTRAL_LUBRICATION = Pode ser ligado a uma lubrificação centralizada
questionnaire-installation-LUBRICANT = Lubrificante a usar
questionnaire-installation-VISCOSITY = Viscosidade, em mm²/s
questionnaire-installation-VISCOSITY_AT = Viscosidade medida a
questionnaire-installation-SITE_NOTES = Acesso e outras condições do local

## Labels of Kaydon's further questions

questionnaire-ring-DESCRIPTION = O que a máquina faz
questionnaire-ring-PURPOSE = O rolamento é para
questionnaire-ring-NEW = Um projeto novo
questionnaire-ring-REPLACEMENT = Substituir um existente
questionnaire-ring-REPLACEMENT_REASON = Se substitui outro, qual e por quê
questionnaire-ring-NORMAL_AMBIENT = Temperatura ambiente usual
questionnaire-ring-TILT = Inclinação em relação à vertical
questionnaire-ring-TILT_RANGE = A inclinação varia ±
questionnaire-ring-SWING = Amplitude, se oscila
questionnaire-ring-REVOLUTIONS = Ou em voltas ou oscilações
questionnaire-ring-SHOCK = Há choques ou vibração
questionnaire-ring-SHOCK_DESCRIPTION = Se houver, de que tipo
questionnaire-ring-SEALS = Vedação necessária contra
questionnaire-ring-SENSE = Gira
questionnaire-ring-ONE_WAY = Em um só sentido
questionnaire-ring-BOTH_WAYS = Nos dois sentidos
questionnaire-ring-PREFERRED_BORE = Diâmetro interno preferido
questionnaire-ring-MAX_BORE = Diâmetro interno máximo
questionnaire-ring-MIN_OUTER = Diâmetro externo mínimo
questionnaire-ring-PREFERRED_OUTER = Diâmetro externo preferido
questionnaire-ring-MIN_HEIGHT = Altura mínima
questionnaire-ring-PREFERRED_HEIGHT = Altura preferida
questionnaire-ring-TOOTH_FORM = Perfil do dente
questionnaire-ring-FULL_DEPTH = Altura normal
questionnaire-ring-STUB = Rebaixado (stub)
questionnaire-ring-PITCH = Módulo ou passo diametral
questionnaire-ring-PITCH_DIAMETER = Diâmetro primitivo
questionnaire-ring-PRESSURE_ANGLE = Ângulo de pressão
questionnaire-ring-TEETH = Dentes da coroa
questionnaire-ring-SHIFT = Correção do perfil
questionnaire-ring-FACE_WIDTH = Largura do dente
questionnaire-ring-PINION_TEETH = Dentes do pinhão
questionnaire-ring-PINION_SHIFT = Correção do perfil do pinhão
questionnaire-ring-PINION_OUTER = Diâmetro externo do pinhão
questionnaire-ring-CENTRES = Posição do pinhão
questionnaire-ring-ADJUSTABLE = Ajustável
questionnaire-ring-FIXED = Fixa
questionnaire-ring-CENTRE_DISTANCE = Distância entre centros, se fixa
questionnaire-ring-INNER_HOLE_SIZE = Anel interno: tamanho dos furos
questionnaire-ring-INNER_HOLES = Anel interno: nº de furos
questionnaire-ring-INNER_HOLE_STYLE = Anel interno: tipo de furo
questionnaire-ring-THROUGH = Liso, passante
questionnaire-ring-TAPPED_THROUGH = Roscado, passante
questionnaire-ring-TAPPED_BLIND = Roscado, cego
questionnaire-ring-INNER_HOLE_RECESS = Anel interno: alojamento da cabeça
questionnaire-ring-COUNTERBORED = Rebaixado
questionnaire-ring-COUNTERSUNK = Escareado
questionnaire-ring-SAME_HOLES = O anel externo tem os mesmos furos
questionnaire-ring-OUTER_HOLE_SIZE = Anel externo: tamanho dos furos
questionnaire-ring-OUTER_HOLES = Anel externo: nº de furos
questionnaire-ring-OUTER_HOLE_STYLE = Anel externo: tipo de furo
questionnaire-ring-OUTER_HOLE_RECESS = Anel externo: alojamento da cabeça
questionnaire-ring-SPECIAL = Exigências de material, torque, precisão, vedação ou revestimento

## The words in the tables' cells, and what comparing and replacing parts says

catalog-GEARED_RINGS = Com engrenagem
catalog-WORN_RINGS = Com desgaste
catalog-ALL_RINGS = Todos
catalog-FACTOR_IS_A_GUIDE = O fator é orientativo
catalog-MAY_NOT_SUIT = O elastômero pode não servir
catalog-CONSULT_THE_VENDOR = Consulte a Rexnord
catalog-NOMINAL_TORQUE = Torque nominal
catalog-PEAK_TORQUE = Torque de pico
catalog-LIFT_OFF_SPEED = Rotação de descolamento
catalog-MAX_SPEED = Rotação máxima
catalog-LARGEST_BORE = Furo máximo
catalog-ARM_LENGTH = Comprimento do braço (261: braço L)
catalog-OWN_BEARINGS = Rolamentos próprios
catalog-THRUST = Capacidade axial
catalog-RADIAL = Capacidade radial
catalog-MOMENT = Capacidade de momento
catalog-TOOTH_LOAD = Carga máxima no dente
catalog-OUTER_RING = anel externo
catalog-INNER_RING = anel interno
catalog-MATCHES = Iguala ou supera
catalog-DOES_THE_DUTY = Atende à aplicação
catalog-FALLS_SHORT = Inferior
catalog-FAILS_THE_DUTY = Não atende
catalog-printed_as = impresso como { $printed }, adotado { $used }
catalog-rated_lower = { $rating }: { $offered }, abaixo de { $installed } da peça instalada.
catalog-lifts_off_later = Precisa girar a { $offered } ou mais, ou os sprags se desgastam. A peça instalada podia girar mais devagar.
catalog-standard_bores_only = Furos padrão: { $bores }. Informe o eixo para saber se algum serve.
catalog-shaft_unknown = O furo da peça instalada não consta do catálogo. Informe o eixo.
catalog-loses_bearings = Não tem rolamentos próprios: a máquina deve centrá-lo.
catalog-loses_torque_arm = Não tem braço de torque: o anel externo deve ser fixado à máquina.
catalog-gains_torque_arm = Precisa de um apoio para o braço de torque.
catalog-other_torque_arm = O braço de torque é outro: preveja um novo apoio.
catalog-same_arm_length = O braço, { $arm }, equivale ao instalado, { $installed }. Confirme o apoio nos dois desenhos.
catalog-other_arm_length = O braço tem { $arm } e o instalado, { $installed }: o apoio deve mudar.
catalog-other_fixing = A fixação é outra: o alojamento deve ser adaptado.
catalog-other_lubricant = A lubrificação é outra. { $lubricant }
catalog-other_bolt_circle = O círculo de furação do { $ring } é { $offered }, e não { $installed }.
catalog-other_holes = Os furos do { $ring } são outros: { $offered }, e não { $installed }.
catalog-holes = { $count } × { $size }
catalog-through_hole = Ø { $diameter }
catalog-other_gear = A engrenagem é outra: “{ $offered }”, e não “{ $installed }”.
catalog-other_envelope = Os diâmetros ou a altura diferem: verifique o espaço e as guias.
catalog-other_teeth = Os dentes são outros: verifique o pinhão, sua posição e a relação.

## A range: what is wrong with its file, and what is said of its own series

range-A_LIST = uma lista
range-A_PAIR = dois números: o conjugado máximo do motor em porcentagem e o seu fator
range-AS_ENTERED = dados próprios, como informados na linha
range-ratings-PART = Peça
range-ratings-TORQUE = Torque nominal
range-ratings-PEAK_TORQUE = Torque de pico
range-ratings-MOMENT = Capacidade de momento
range-ratings-THRUST = Capacidade axial
range-ratings-RADIAL = Capacidade radial
range-ratings-MAX_SPEED = Rotação máxima
range-ratings-LIFT_OFF = Rotação de descolamento
range-ratings-MIN_BORE = Furo mínimo
range-ratings-MAX_BORE = Furo máximo
range-ratings-OUTER_DIAMETER = Diâmetro externo
range-ratings-HEIGHT = Altura total
range-ratings-WEIGHT = Peso
range-marked = { $name } (dados próprios)
range-at = { $place }: { $cause }
range-not_json = O arquivo está danificado ou não é JSON.
range-not_a_range = Isto não é uma linha do Shaftwise: o seu “format” deve ser “shaftwise-range”.
range-newer = A linha é da versão { $version }, e este Shaftwise lê a versão { $known }. Atualize o Shaftwise.
range-no_version = Deve ser o número { $known }.
range-too_large = A linha tem mais de { $limit } MB.
range-too_many_series = No máximo { $limit } séries.
range-too_many_parts = No máximo { $limit } peças, somadas todas as séries.
range-too_many_offers = No máximo { $limit } ofertas.
range-no_rows = Precisa de pelo menos uma linha.
range-not_an_id = Use apenas letras sem acento, algarismos e hifens.
range-id_taken = “{ $id }” é uma série do programa, que uma linha não pode substituir. Escolha outro id.
range-repeated = “{ $name }” aparece duas vezes.
range-unknown_series = Não existe a série “{ $id }”.
range-unknown_part = A série não tem a peça “{ $name }”.
range-offered_twice = “{ $name }” já tem uma oferta anterior, que é a exibida.
range-not_of_this_kind = Não se aplica a este tipo de série.
range-rows_must_rise = O conjugado máximo do motor deve crescer a cada linha, e o fator não pode diminuir.
range-not_a_web_address = Deve ser um endereço completo, começando por https:// ou http://, sem espaços.
range-not_an_email = Deve ser um único endereço de e-mail.
range-not_a_phone = Deve ser um telefone com o código do país, como +55 11 90000-0000.
range-not_a_currency = Devem ser três letras maiúsculas, como BRL ou USD.
range-factor_of_a_thousand = Um valor de { $part } parece errado por um fator de mil. Confira as unidades e o separador decimal.
range-rating_falls = { $part } tem capacidade maior que o tamanho seguinte, { $next }. Confira os dois valores e liste os tamanhos a partir do menor.
range-none_shown = Esta linha não mostra nenhuma série deste tipo.
range-request = Pedido de cotação
range-method-BOLTS = Parafusos
range-method-EQUIVALENT_MOMENT = Momento equivalente
range-method-own_data = Esta série usa dados próprios da linha. As capacidades e o método são os informados, e não foram conferidos com um catálogo.
range-method-no_data_for = Não há dados para verificar: { $fields }. O fabricante deve confirmar.
range-method-no_rating = { $check }: não há limite informado para esta peça. O fabricante deve confirmar.
range-method-of_series = Fator da própria série
range-method-borrowed_factor = A série não informa; da tabela do programa: { $application }
range-method-application_asks_more = O fator de { $factor } é menor que o de { $listed } que a tabela do programa dá para “{ $application }”.
range-method-stall_above_table = A tabela da série termina em um conjugado máximo de { $last }. O fator é estendido em proporção, como valor provisório.
range-method-stall_above_rating = Não há torque de pico informado, e por isso o conjugado máximo do motor, { $stall }, não é verificado; o nominal é { $rated }. O fabricante deve confirmar.
range-method-holds_a_load = Esta máquina sustenta uma carga elevada. Pergunte ao fabricante se o acoplamento continua a sustentá-la caso o elemento se rompa.
range-method-ring_shares_add = As parcelas das capacidades do rolamento são somadas (derivado). Parafusos, engrenagem e vida não são verificados: confirme com o fabricante.
range-method-radial_as_thrust = Sem capacidade radial, a carga radial conta como uma carga axial { $times } vezes maior (derivado).
range-method-mounting_unknown = Uma série própria não informa as dimensões de montagem. Compare os dois desenhos.

## An installed part of another make

range-other-SECTION = Peça de outra marca
range-other-TITLE = Outra marca
range-other-METHOD = Verificação de outra marca
range-other-DERIVED = derivado
range-other-NAMEPLATE = Dados de placa
range-other-MAKE = Outra marca
range-other-MAKE_HELP = Fabricante e modelo, como na placa.
range-other-TORQUE = Outra marca, torque nominal
range-other-TORQUE_HELP = O torque nominal, não o de pico.
range-other-MAX_SPEED = Outra marca, rotação máxima
range-other-MAX_BORE = Outra marca, furo máximo
range-other-method_unknown = O método do fabricante não é conhecido. A peça é reprovada abaixo do torque sem fator, e aprovada a partir do maior torque exigido por um método do programa ou pelo conjugado máximo do motor (derivado).
range-other-between_methods = Os seus { $rated } seguram o torque sem fator, { $plain }, mas não os { $required } da regra mais severa. Só o fabricante pode dizer se basta.
range-other-unlikely_rating = Seus { $rated } passam de cem vezes o que a aplicação pede. Confira a unidade e o separador decimal.
range-other-duty_incomplete = Não pode ser aprovada sem que se informe: { $fields }.
range-other-reverse_above_rating = O torque reverso de { $reverse } supera o nominal de { $rated }, e o torque de pico não é conhecido.
range-other-by_method = O maior exigido por um método: { $vendor }, { $catalogue }
range-other-by_stall = O conjugado máximo dos motores, maior que o exigido por qualquer método
range-other-by_plain_torque = O torque sem fator
range-other-shaft_assumed = Sem eixo informado, a seleção usa o furo máximo da peça instalada, { $bore }.
range-other-rated_lower = Os seus { $rated } são menos que os da peça instalada, mas o seu método é conhecido e os aceita.

## The words of a request to a vendor

document-CONTACT = Contato
document-PERSON = Nome
document-COMPANY = Empresa
document-JOB_TITLE = Cargo
document-DEPARTMENT = Departamento
document-PHONE = Telefone
document-ADDRESS = Endereço
document-CITY = Cidade
document-STATE = Estado
document-POSTCODE = CEP
document-COUNTRY = País
document-AUTHOR = Autor
document-PROJECT = Projeto
document-TAG = Tag
document-DATE = Data
document-SELECTION = Seleção preliminar
document-SERIES = Série
document-NOT_TICKED = Não (não marcado)
document-BLANKS_LEFT_OUT = Itens em branco e caixas desmarcadas foram omitidos.
document-FURTHER_DATA = Outros dados
document-PASSES = atende às verificações feitas
document-TO_BE_CONSULTED = exige consulta ao fabricante
document-FAILS = NÃO ATENDE a esta aplicação
document-NOT_JUDGED = NÃO VERIFICADO, por falta de dados
document-NO_PART = nenhum modelo selecionado
document-PLEASE_QUOTE = Favor confirmar a seleção, ou propor uma, e cotar.
document-PASTE_HERE = [Cole aqui o pedido completo.]
document-VULKAN = Questionário de seleção
document-WHERE_IT_GOES = Onde será usado
document-MACHINE = Máquina
document-UNIT = Parte do acionamento
document-SEAT = Assento
document-ROOM = Espaço (anexe um desenho, se possível)
document-OPERATION = Operação
document-SPEED = Rotação
document-POWER = Potência
document-WRONG_WAY = Partida invertida (exige tamanho bem maior)
document-PEAK = Pico
document-LOSSES = Perdas
document-LOAD = Carga
document-HOURS = Regime
document-SURROUNDINGS = Ambiente
document-EXPOSURE = Exposição
document-LUBRICATION = Lubrificação
document-RELEASE = Destravamento
document-TEMPERATURE = Temperatura
document-SITE = Local
document-ELASTICITY = Elasticidade
document-QUANTITIES = Quantidades
document-ENCLOSURES = Anexos
document-KAYDON = Folha de dados
document-QUOTE = Cotação
document-APPLICATION = Aplicação
document-AXIS = Eixo
document-RING = O rolamento
document-ENVELOPE = Dimensões
document-GEAR = Engrenagem
document-PINIONS = Pinhões
document-HOLES = Furos de fixação
document-LOADS = Cargas
document-MOTION_AND_LIFE = Movimento e vida
document-COMMENTS = Comentários
document-MARLAND = Dados para pedido
document-MOTORS = Motores
document-SHAFT = Eixo
document-ARRANGEMENT = Perfil do transportador ou arranjo geral
document-OMEGA = Pedido de acoplamento Omega
document-DRIVE = Acionamento
document-SHAFTS = Eixos
document-labelled = { $label }: { $value }
document-followed_by = { $first }; { $next }
document-row = { $noun } { $number }
document-understood_as = { $typed } = { $value }
document-date = { $day }/{ $month }/{ $year }
document-subject = Pedido de cotação: { $what }
document-addressed = { $vendor }: { $title }
document-checks_not_made = Não verificado: { $checks }.
document-REPLY_TO = Responder para
document-CALCULATION = Cálculo

## The bill of materials

project-QUANTITY = Quantidade
project-VENDOR = Fabricante
project-PART = Modelo
project-SERIES = Série
project-SHAFTS = Ø do eixo
project-ORDERING_CODE = Código de pedido
project-STATUS = Situação
project-TAGS = Tags
project-CONDITIONS = Condições
project-SELECTED = Selecionado
project-CONSULT = Consultar
project-NO_FIT = Não atende
project-NEEDS_INPUT = Faltam dados
project-TO_REVIEW = Mudou: revisar
project-ALTERNATIVE = alternativa
project-driven_shaft = acionado{"\u00A0"}{ $diameter }
project-shaft_gap = entre{"\u00A0"}pontas{"\u00A0"}{ $gap }

## Around the form and the answers

screen-calculator-DUTY = Aplicação
screen-calculator-ANSWERS = Resultados
screen-calculator-EXAMPLE = Exemplo
screen-calculator-CLEAR = Limpar
screen-calculator-UNDO_CLEAR = Desfazer
screen-calculator-CHECK_INPUT = Corrija os campos marcados
screen-calculator-FILL_IN = Preencha a aplicação
screen-calculator-NOTHING_FITS = Nada atende
screen-calculator-SEE_ANSWERS = Ver mais
screen-calculator-it_is = É { $value }
screen-calculator-DUTY_IS_RIGHT = Os dados estão certos
screen-calculator-CONFIRM_DUTY = Confirme os dados
screen-calculator-open_question = Não confirmado na lista. { $question }
screen-calculator-referred_by_machine = Estes dados são de uma máquina que pede consulta. { $reasons }
screen-calculator-confirm_number = Confirme: { $field }
screen-calculator-leading_answer = { $vendor } { $part }: { $verdict }

## The catalogue, and checking, replacing and comparing parts

screen-catalog-CATALOGUE = Catálogo
screen-catalog-PART_NUMBER = Código da peça
screen-catalog-SEARCH = Buscar peça ou tabela
screen-catalog-MARLAND = Contra-recuos Marland
screen-catalog-VULKAN_LOW = Contra-recuos e rodas livres Vulkan de baixa rotação
screen-catalog-VULKAN_HIGH = Contra-recuos Vulkan de alta rotação
screen-catalog-OMEGA = Acoplamentos Rexnord Omega
screen-catalog-KAYDON = Rolamentos de giro Kaydon
screen-catalog-OTHER_TABLES = Outras tabelas
screen-catalog-TABLE_HELP = Ordene pelo cabeçalho. O traço indica valor que não consta do catálogo.
screen-catalog-RATINGS_AND_DIMENSIONS = Capacidades e dimensões
screen-catalog-CHECK_IT = Verificar em uma aplicação
screen-catalog-CHECK_AS_FREEWHEEL = Verificar como roda livre
screen-catalog-REPLACED_BY_DUTY = Para substituí-lo, verifique-o na sua aplicação: a resposta indica o tamanho que atende.
screen-catalog-REPLACE = Buscar substituto
screen-catalog-COMPARE = Comparar
screen-catalog-SEE_IN_CATALOGUE = Ver no catálogo
screen-catalog-INSTALLED_PART = Verificar peça instalada
screen-catalog-LARGEST_POWER = Potência máxima
screen-catalog-LARGEST_POWER_EACH = Potência máxima de cada motor
screen-catalog-LARGEST_LOAD = Carga máxima
screen-catalog-PROVISIONAL = Provisória: consulte o fabricante
screen-catalog-NO_POWER_PASSES = Não atende com nenhuma potência.
screen-catalog-NO_LOAD_PASSES = Não atende nem com carga menor.
screen-catalog-DUTY_IF_KNOWN = Eixo e aplicação, se conhecidos
screen-catalog-LOADS_IF_KNOWN = Cargas, se conhecidas
screen-catalog-METHODS_DIFFER = Cada fabricante tem seu método: torques iguais não garantem capacidades iguais.
screen-catalog-RING_RATINGS_DIFFER = As séries têm bases de capacidade distintas (KH intermitente, XR dinâmica), e círculos de furação iguais não garantem altura nem guias iguais.
screen-catalog-STATE_THE_DUTY = Informe a aplicação para que cada peça seja avaliada pelo método do seu fabricante.
screen-catalog-BACKSTOPS_THAT_MATCH = Torque, faixa de rotação e furo iguais ou maiores
screen-catalog-RINGS_THAT_MATCH = Mesmos círculos de furação, capacidades iguais ou maiores
screen-catalog-MATCH_OR_SERVE = Peças equivalentes, ou que atendem à aplicação
screen-catalog-NEAR_MISSES = Próximos, mas inferiores à peça instalada
screen-catalog-NONE_MATCHES = Nenhuma outra peça dos catálogos atende. Peça a mesma novamente ou consulte o fabricante.
screen-catalog-SELECT_AFRESH = Selecionar para esta aplicação, sem considerar a peça instalada
screen-catalog-IN_THIS_DUTY = Nesta aplicação
screen-catalog-DIFFERENCES = Diferenças
screen-catalog-CHANGE = Diferença
screen-catalog-PROPERTY = Característica
screen-catalog-ALSO_MATCH = Outros tamanhos que igualam ou superam:
screen-catalog-SEE_THE_CHECKS = Ver as verificações
screen-catalog-COMPARISON = Comparar peças
screen-catalog-ADD_A_PART = Adicionar peça
screen-catalog-FOUR_AT_MOST = O limite é de quatro peças. Remova uma para adicionar outra.
screen-catalog-COMPARISON_HELP = As linhas que diferem estão em negrito. O traço indica valor que não consta do catálogo.
screen-catalog-UNREADABLE_DUTY = A aplicação deste link não pôde ser lida; por isso não há resultados.
screen-catalog-part_count = { $count } peças
screen-catalog-parts_found = Peças encontradas: { $count }
screen-catalog-nothing_named = Nenhuma peça tem nome parecido com “{ $typed }”.
screen-catalog-nearest_named = Nenhuma peça se chama “{ $typed }”. Estas são as mais próximas.
screen-catalog-no_such_table = O catálogo não tem a tabela “{ $id }”.
screen-catalog-no_such_part = “{ $name }” não identifica uma peça.
screen-catalog-times_the_loads = { $multiple } × a informada
screen-catalog-limit_set_by = Definida pela verificação “{ $check }”, mantido o restante da aplicação. Arredondada para baixo.
screen-catalog-at_the_limit = Nesse limite: { $note }
screen-catalog-replacing = Substituir { $vendor } { $part }
screen-catalog-increase = +{ $change }
screen-catalog-shaft_too_large = O eixo, { $shaft }, é maior que o furo máximo da peça instalada, { $bore }. Confira os dois.
screen-catalog-shaft_assumed = Eixo adotado: { $bore }, o furo máximo da peça instalada. Informar o real pode trazer mais opções.

## Titles, legends and text equivalents of the charts and drawings

screen-chart-DUTY = Sua aplicação
screen-chart-SIZES_THAT_PASS = Tamanhos que atendem
screen-chart-RATED_TORQUE = Torque
screen-chart-SPEED = Rotação
screen-chart-LOCK_UPS = Travamentos
screen-chart-LIFE_LINE = Torque admissível (reta derivada)
screen-chart-WORKING_POINT = Ponto de trabalho
screen-chart-TO_SCALE = Esquema em escala, pelas dimensões da tabela.
screen-chart-SIZES_THAT_FAIL = Tamanhos que não atendem
screen-chart-VENDOR_DECIDES = Consulte o fabricante
screen-chart-SIZES = Tamanhos no gráfico
screen-chart-OWN_PICKS = Outras séries, com dados próprios
screen-chart-OTHER_PICKS = Outras séries, cada uma com sua exigência
screen-chart-REACH = Até onde vai?
screen-chart-REACH_SUMMARY = Cada degrau é o tamanho indicado naquela faixa, com o restante da aplicação como informado. Limites arredondados para baixo.
screen-chart-LOAD_MULTIPLE = Múltiplo da carga informada
screen-chart-POWER_OF_EACH = Potência de cada motor
screen-chart-ON_VENDORS_DRAWING = Outras cotas, indicadas no desenho do fabricante
screen-chart-sizes_of = { $vendor } · { $series }
screen-chart-required = Exigido: { $torque }
screen-chart-sizes_passing = Tamanhos que atendem: { $passing } de { $total }.
screen-chart-sizes_referred = A confirmar com o fabricante: { $count }.
screen-chart-nearest_sizes = O gráfico mostra os { $count } mais próximos.
screen-chart-takes = Suporta { $torque }; seu método exige { $required }.
screen-chart-takes_at = Suporta { $torque } de { $from } a { $to }; seu método exige { $required }.
screen-chart-times_the_load = { $multiple } × a carga informada
screen-chart-duty_at = Sua aplicação: { $level }
screen-chart-passes_up_to = Atende até { $limit }.
screen-chart-referred_up_to = Pode ir até { $limit }, se o fabricante confirmar.
screen-chart-lettered = { $letter } = { $value }
screen-chart-life_curve = Curva de vida do Vulkan { $part }
screen-chart-life_summary = Suporta { $nominal } por 10 milhões de travamentos e { $peak } por 800 mil. A aplicação pede { $required } por { $cycles }. A reta entre os dois pontos da Vulkan é derivada.
screen-chart-diameter = Ø{ $value }
screen-chart-part_name = { $vendor } { $part }

## The outline files for CAD, and the notes in them

screen-cad-OUTLINE = Contorno para CAD
screen-cad-NOT_CERTIFIED = Não é um desenho certificado. Peça um ao fabricante antes de fabricar qualquer peça que se ajuste a esta.
screen-cad-FULL_SIZE = Escala 1:1, em mm. Só foi desenhado o que a tabela do catálogo informa. ENVELOPE é o espaço que a peça ocupa, e não a sua forma.
screen-cad-HOLES = A tabela informa o número de furos, e não os ângulos: estão igualmente espaçados a partir do topo. Furos roscados estão no diâmetro nominal.
screen-cad-NO_KEYWAY = O rasgo de chaveta não foi desenhado, pois as tabelas não informam suas medidas.
screen-cad-NO_ARM = O braço de torque não foi desenhado: reserve espaço para ele.
screen-cad-keyway = Um rasgo de chaveta conforme DIN 6885-1: largura de { $width } e profundidade de { $depth }.
screen-cad-largest_bore = O furo é o maior da tabela, { $bore }.
screen-cad-stated_bore = O furo é o do eixo informado, { $bore }.
screen-cad-two_bores = Os furos são de { $left } à esquerda e { $right } à direita. A vista de topo é pela esquerda.
screen-cad-gap = A distância entre as pontas de eixo é de { $gap }.
screen-cad-arm = Do braço de torque há só o comprimento, { $length }, tomado do centro do eixo. Sua seção não foi desenhada.

## Verdicts and other words that every screen uses

screen-common-PASSES = Atende
screen-common-NOT_CHECKED = Não verificado
screen-common-CONSULT = Consultar
screen-common-FAILS = Não atende
screen-common-SELECTED = Selecionado
screen-common-NO_FIT = Não atende
screen-common-NEEDS_INPUT = Faltam dados
screen-common-COPY = Copiar
screen-common-COPIED = Copiado.
screen-common-NOT_COPIED = O navegador não permitiu copiar.
screen-common-DERIVED = derivado
screen-common-DERIVED_MEANING = Regra do Shaftwise, onde o catálogo é omisso. Não é do fabricante.

## The calculation sheet, and what surrounds a questionnaire

screen-documents-SHEET = Memorial
screen-documents-CALCULATION_SHEET = Memorial de cálculo
screen-documents-BACK = ‹ Voltar à calculadora
screen-documents-PRINT = Imprimir
screen-documents-LEADING_PICK = Primeira opção
screen-documents-NOT_REMEMBERED = Estes dados não podem ser salvos neste navegador. Valem até você recarregar ou fechar esta página.
screen-documents-REMEMBERED = Fica salvo neste aparelho e nunca vai em links.
screen-documents-INPUTS = Dados de entrada
screen-documents-DERIVED_DUTY = Dados nesta posição
screen-documents-EXAMPLE = Estes são os dados do exemplo resolvido.
screen-documents-OTHER_SERIES = Outras séries
screen-documents-USED = Uso
screen-documents-BASIS = Base do cálculo
screen-documents-CATALOGUE = Catálogo
screen-documents-ERRATA = Errata
screen-documents-NO_ERRATA = Nenhuma conhecida aqui.
screen-documents-DERIVED = Derivado
screen-documents-WHAT_IS_DERIVED = O que leva a marca “derivado” é regra do Shaftwise, onde o catálogo é omisso, e não do fabricante.
screen-documents-PREPARED_BY = Elaborado por
screen-documents-SIGNATURE = Assinatura e data
screen-documents-REOPEN = Abrir este cálculo:
screen-documents-COPY_AS_TEXT = Copiar texto
screen-documents-EMAIL = Abrir e-mail
screen-documents-NOTHING_IS_SENT = As respostas alteram a seleção. Nada é enviado: você mesmo imprime, copia ou envia o pedido.
screen-documents-TOO_LONG = Longo demais para um link de e-mail: “Abrir e-mail” copia o texto, para você colar na mensagem.
screen-documents-PASTE_IT = Copiado. Cole na mensagem.
screen-documents-COPY_BY_HAND = O navegador não permitiu copiar. Copie o texto abaixo.
screen-documents-AS_TEXT = O pedido em texto
screen-documents-FOLLOW_THE_PICK = Trocar por ela
screen-documents-FINISH = Concluir
screen-documents-ONE_REQUEST_EACH = Cada posição tem seu próprio pedido, preenchido a partir do acionamento.
screen-documents-by_default = Valores padrão: { $values }.
screen-documents-edition = { $vendor }, { $catalogue } ({ $edition })
screen-documents-series_without_pick = Séries sem opção: { $count }.
screen-documents-derived_here = Aqui: { $labels }.

## The conveyor's screen and sheet

screen-conveyor-WHAT_IT_NEEDS = O que o transportador pede
screen-conveyor-MOTOR = Motor
screen-conveyor-PULLEY_SPEED = Rotação do tambor
screen-conveyor-BACKSTOP = Contra-recuo
screen-conveyor-BRAKE = Freio
screen-conveyor-NEEDED = Necessário
screen-conveyor-NOT_NEEDED = Dispensável
screen-conveyor-IF_FLOODED = se a correia for sobrecarregada
screen-conveyor-HOLDS_ITSELF = para reter a carga
screen-conveyor-RUN_BACK = necessário: a carga recua
screen-conveyor-RUN_AWAY = necessário: a carga dispara
screen-conveyor-NO_RATIO = a relação pede a rotação do motor
screen-conveyor-NO_PULLEY = pede o diâmetro do tambor
screen-conveyor-NO_GEARBOX = nenhum redutor a fornece
screen-conveyor-STILL_NEEDED = Falta preencher:
screen-conveyor-ASSUMED = Valores adotados
screen-conveyor-CHOOSE_TO_REPLACE = Você não informou estes. Escolha um para substituí-lo.
screen-conveyor-CONFIRM_ASSUMED = Estes não foram informados. Confirme-os antes do pedido.
screen-conveyor-NOTHING_ASSUMED = Nenhum: todos os valores foram informados.
screen-conveyor-PROFILE = Perfil
screen-conveyor-TO_SCALE = Em escala
screen-conveyor-TAIL = Retorno
screen-conveyor-HEAD = Cabeça
screen-conveyor-MATERIAL = Material
screen-conveyor-TRAVEL = Sentido de marcha
screen-conveyor-RUNS_BACK = Recua ao parar
screen-conveyor-RUNS_AWAY = Dispara ao parar
screen-conveyor-CHOOSE_A_LOADING = Escolha um carregamento para vê-lo no perfil.
screen-conveyor-ELEVATOR_CAPTION = Correia e canecas se equilibram, então só o material conta.
screen-conveyor-FORCES = Força no tambor, por carregamento
screen-conveyor-FORCES_CAPTION = À direita da linha, o que há a vencer; à esquerda, o que ajuda.
screen-conveyor-LOADING = Carregamento
screen-conveyor-EMPTY_BELT = Correia vazia
screen-conveyor-FULL_BELT = Correia cheia
screen-conveyor-WORST_FOR_MOTOR = Pior caso do motor
screen-conveyor-WORST_FOR_BACKSTOP = Pior caso de recuo
screen-conveyor-WORST_FOR_BRAKE = Pior caso de frenagem
screen-conveyor-LIFT = Peso do material
screen-conveyor-FRICTION = Atrito
screen-conveyor-SECONDARY = Secundárias
screen-conveyor-SPECIAL = Especiais
screen-conveyor-NET_FORCE = Resultante
screen-conveyor-GIVEN_AS = Dados por
screen-conveyor-LENGTH_AND_LIFT = Comprimento e elevação
screen-conveyor-RUN_AND_LIFT = Projeção e elevação
screen-conveyor-LENGTH_AND_SLOPE = Comprimento e ângulo
screen-conveyor-RUN_AND_SLOPE = Projeção e ângulo
screen-conveyor-ANY_TWO = Duas medidas quaisquer
screen-conveyor-NO_MOTOR_YET = Ainda sem motor? A calculadora de transportador o obtém do perfil, da vazão e da correia, e depois dimensiona o contra-recuo e os acoplamentos.
screen-conveyor-START_FROM_CONVEYOR = Começar pelo transportador
screen-conveyor-required = { $power } requeridos
screen-conveyor-required_of_rating = { $power } requeridos; IEC { $rating } kW
screen-conveyor-gearbox_ratio = relação de redução { $ratio }
screen-conveyor-profile_in = Perfil · { $loading }
screen-conveyor-sloping = { $number } · { $slope }
screen-conveyor-replace = Substituir: { $field }
screen-conveyor-with_power = { $power } · { $verdict }
## The title block, a project's report and its revisions, and the fitter's card

screen-report-FITTERS_CARD = Ficha do montador
screen-report-INSTALLATION = Ficha de instalação e manutenção
screen-report-NO_CARD = Não há ficha onde não há modelo selecionado:
screen-report-SECURE_THE_LOAD = Antes de qualquer serviço, bloqueie o acionamento e trave a carga.
screen-report-MANUAL_GOVERNS = Resumo do catálogo: prevalece o manual do fabricante.
screen-report-INSTALLED_BY = Instalado por
screen-report-SERIAL_NUMBER = Número de série
screen-report-SCAN = Leia para ver o cálculo
screen-report-TOO_LONG_FOR_QR = Estes dados não cabem em um código QR. O link está no memorial.
screen-report-YOUR_FIRM = Sua empresa, logotipo e CREA
screen-report-FIRM = Empresa
screen-report-FIRM_DETAILS = Endereço e CNPJ
screen-report-REGISTRATION = Registro no CREA
screen-report-ART = ART
screen-report-CLIENT = Cliente
screen-report-NUMBER = Nº do documento
screen-report-CHECKER = Verificado por
screen-report-APPROVER = Aprovado por
screen-report-PREMISES = Premissas
screen-report-LOGO = Logotipo
screen-report-CHOOSE_LOGO = Escolher logotipo
screen-report-REMOVE_LOGO = Remover o logotipo
screen-report-TITLE_BLOCK = Carimbo
screen-report-MORE_OF_THE_BLOCK = Cliente, número, aprovação e premissas
screen-report-REVISIONS_ARE_A_PROJECTS = Estes dados ficam no link da máquina. Para ter a tabela de revisões, salve-a em um projeto e emita o relatório dele.
screen-report-CONCLUSION = Conclusão
screen-report-REPORT = Relatório
screen-report-CALCULATION_REPORT = Relatório de cálculo
screen-report-REVISION = Revisão
screen-report-REVISIONS = Revisões
screen-report-REV = Rev.
screen-report-DESCRIPTION = Descrição
screen-report-DRAFT = Minuta, não emitida
screen-report-ISSUE_TITLE = Emitir uma revisão
screen-report-ISSUE = Emitir
screen-report-ISSUE_HELP = A emissão congela o carimbo, os dados e os resultados. A revisão seguinte lista o que mudou.
screen-report-NEEDS_LABEL = Revisão: informe um número ou uma letra.
screen-report-NEEDS_DESCRIPTION = Descrição: informe a finalidade da emissão, como “Para aprovação”.
screen-report-NEEDS_SELECTIONS = O projeto não tem seleções para emitir.
screen-report-FROZEN = Esta revisão está congelada. Para alterar algo, abra a minuta.
screen-report-NO_SUCH_REVISION = Este projeto não tem essa revisão. A minuta está sendo exibida.
screen-report-SUMMARY = Resumo das seleções
screen-report-APPROVAL = Aprovação
screen-report-SHEETS = Memoriais
screen-report-IN_VOLUMES = Um projeto grande é impresso em volumes. O primeiro traz a capa, o resumo e a lista de materiais.
screen-report-NOT_ORDERED = não será comprado
screen-report-NO_CHANGES = Nada mudou.
screen-report-WHERE = Onde
screen-report-WHAT = O quê
screen-report-BEFORE = Antes
screen-report-AFTER = Depois
screen-report-ADDED = Seleção incluída
screen-report-REMOVED = Seleção excluída
screen-report-OTHER_INPUTS = Outros dados
screen-report-OWN_DATA = Seus dados na linha
screen-report-CHANGED = Alterados
screen-report-OTHERS = Outras
screen-report-TO_REVIEW = O resultado de hoje não é o que foi salvo, por isso o memorial fica de fora. Revise a seleção no projeto.
screen-report-ANSWERED_OTHERWISE = Estes dados já não dão o resultado que foi emitido, por isso o memorial não pode ser reimpresso. Revise a seleção e emita uma nova revisão.
screen-report-logo_help = PNG, JPEG, WebP ou SVG, de até { $most } MB.
screen-report-logo_wrong_type = Logotipo: “{ $name }” não é uma imagem PNG, JPEG, WebP ou SVG.
screen-report-logo_too_large = Logotipo: “{ $name }” tem { $size } MB, e o limite é { $most } MB. Salve uma cópia menor.
screen-report-logo_too_small = Logotipo: “{ $name }” tem { $width } × { $height } pixels e sairia borrado. O lado maior precisa de pelo menos { $least }.
screen-report-logo_unreadable = Logotipo: não foi possível ler “{ $name }” como imagem. O arquivo pode estar danificado ou ser de outro tipo.
screen-report-revision = Rev. { $label }
screen-report-issued = Revisão { $label } emitida.
screen-report-label_taken = Revisão: “{ $label }” já foi emitida.
screen-report-review_first = Antes, revise estas seleções no projeto, pois os resultados mudaram: { $names }.
screen-report-changes_since = Alterações desde a revisão { $label }
screen-report-sheets_from_to = Memoriais { $first } a { $last }
screen-report-what_is_signed = As assinaturas abrangem as seleções deste relatório, { $count } ao todo, com as condições listadas acima. A situação das posições é a seguinte.

## The charts and drawings of couplings and freewheels, and the drive train's screen

screen-drives-WITH_THE_RING = Com anel de alta rotação
screen-drives-MACHINED = Usinado montado
screen-drives-COUPLING_TO_SCALE = Corte em escala; a forma do elemento é esquemática.
screen-drives-COUPLING_AT_LARGEST_GAP = Corte em escala, na maior distância; a forma do elemento é esquemática.
screen-drives-SET_TO_SCALE = Roda livre à esquerda, acoplamento à direita. Em escala, exceto a largura do acoplamento.
screen-drives-THE_TRAIN = Do motor ao tambor
screen-drives-MOTOR = Motor
screen-drives-GEARBOX = Redutor
screen-drives-PULLEY = Tambor
screen-drives-FAST_SHAFT = Eixo de alta
screen-drives-SLOW_SHAFT = Eixo de baixa
screen-drives-ONE_OR_THE_OTHER = Os dois contra-recuos são alternativas. Os torques são os dos motores, sem fatores de serviço.
screen-drives-COUPLINGS = Acoplamentos
screen-drives-FAST_OR_SLOW = Contra-recuo: de alta ou de baixa rotação?
screen-drives-TRADE_OFF = O redutor divide o torque, por isso o de alta rotação é pequeno e leve. O de baixa rotação é o mais seguro.
screen-drives-NOT_OFFERED = Não oferecido aqui
screen-drives-NOT_PRINTED = Não consta
screen-drives-LOWEST_SPEED = Rotação mínima
screen-drives-ANY = Qualquer
screen-drives-OPEN_CALCULATOR = Abrir na calculadora
screen-drives-limits = { $series }: limites de torque e rotação
screen-drives-weight_of_another = Não consta; o { $part } pesa { $weight }
screen-drives-limits_summary = Cada tamanho numerado cobre os torques abaixo da sua linha e as rotações à esquerda do seu canto. A aplicação pede { $torque } a { $speed }.
screen-drives-limits_of = { $part } tem { $torque } nominais, até { $speed }.
screen-drives-gap = Distância { $length }
screen-drives-times = { $count }{"\u00A0"}×{"\u00A0"}{ $what }
screen-drives-named = { $symbol }{"\u00A0"}={"\u00A0"}{ $value }
screen-drives-other_series = Outras séries: { $count }

## The page that builds the snippet for another site

screen-embed-EMBED = Incorporar ao seu site
screen-embed-CALCULATOR = Calculadora
screen-embed-SERIES = Séries que você vende
screen-embed-SERIES_HELP = Sem nenhuma marcada, todas aparecem.
screen-embed-PART_HELP = Para a página de um produto: avalia só este modelo.
screen-embed-PART_NOT_OFFERED = Nenhuma das séries escolhidas tem este modelo.
screen-embed-AS_THE_PAGE = Automático
screen-embed-METRIC = Métricas
screen-embed-US = Americanas
screen-embed-THEME = Tema
screen-embed-LIGHT = Claro
screen-embed-DARK = Escuro
screen-embed-ACCENT = Cor de destaque
screen-embed-NOT_A_COLOUR = Digite uma cor como #7a3410.
screen-embed-SITE = Endereço do Shaftwise
screen-embed-SITE_HELP = Altere se você hospeda a sua cópia.
screen-embed-NOT_AN_ADDRESS = Digite um endereço como https://example.com/shaftwise/, ou um caminho que comece com /.
screen-embed-FORM = Formato do código
screen-embed-SCRIPT = Script (recomendado)
screen-embed-IFRAME = Iframe, para sites que não aceitam scripts
screen-embed-IFRAME_HELP = A segunda linha ajusta a altura do quadro ao conteúdo e informa o idioma da sua página. Se o seu site remover essa linha, escolha um idioma aqui.
screen-embed-CODE = Cole na sua página
screen-embed-PREVIEW = Prévia
screen-embed-KEEP_DUTY = Usar a aplicação abaixo
screen-embed-DROP_DUTY = Usar o exemplo
screen-embed-WHERE_REQUESTS_GO = Para onde vão os pedidos de cotação?
screen-embed-NO_DESTINATION = Preencha ao menos um. Sem nenhum, o visitante só recebe um texto para copiar.
screen-embed-YOUR_EMAIL = Seu e-mail
screen-embed-YOUR_WHATSAPP = Seu WhatsApp
screen-embed-YOUR_FORM = Formulário do seu site
screen-embed-FORM_HELP = Ele precisa preencher os campos a partir do endereço: name, reply, part e message.
screen-embed-NOT_AN_EMAIL = Digite um só endereço, como vendas@example.com.
screen-embed-NOT_A_PHONE = Digite o número com + e o código do país, como +55 11 90000-0000.
screen-embed-NOT_A_PAGE = Digite o endereço completo, como https://example.com/cotacao.
screen-embed-NO_BUTTON = Não mostrar o botão de cotação
screen-embed-STEPS = Passo a passo para o WordPress e outros editores de página
screen-embed-STEP_COPY = Clique em Copiar, acima.
screen-embed-STEP_BLOCK = Edite a sua página e adicione um bloco “HTML personalizado”. Outros editores o chamam de “HTML”, “Incorporar” ou “Código”.
screen-embed-STEP_PASTE = Cole o código nesse bloco e publique a página.
screen-embed-STEP_TRY = Abra a página publicada e envie um pedido para você mesmo.
screen-embed-STEP_FALLBACK = Se a página ficar em branco, o seu editor remove scripts: escolha o iframe em “Formato do código” e cole esse código.
screen-embed-LISTENER = Para programadores: receba o pedido no seu código
screen-embed-faint_on_light = Links nesta cor ficam difíceis de ler no tema claro: o contraste é de { $ratio }:1, e o necessário é { 4.5 }:1. Escolha uma cor mais escura, ou o tema escuro.
screen-embed-faint_on_dark = Links nesta cor ficam difíceis de ler no tema escuro: o contraste é de { $ratio }:1, e o necessário é { 4.5 }:1. Escolha o tema claro, ou uma cor mais clara.
screen-embed-LISTENER_HELP = O evento dispara quando o botão é pressionado. No formato script, preventDefault() impede que o Shaftwise pergunte algo ao visitante.
screen-embed-RANGE_FILE = Endereço do arquivo da sua linha
screen-embed-RANGE_FILE_HELP = Opcional. Mostra os seus preços e as suas séries: exporte o arquivo em Minha linha e publique-o na web.
screen-embed-RANGE_FILE_NEEDED = As suas séries só chegam ao seu site por este arquivo. Exporte-o em Minha linha, publique-o na web e digite o endereço.
screen-embed-RANGE_IN_FRAME = Um iframe só lê uma linha que esteja no site do próprio Shaftwise. Coloque o arquivo lá, ou escolha o script.
screen-embed-PREVIEW_LACKS_RANGE = A prévia não lê arquivos de outro site: os seus preços e as suas séries só aparecem na sua página.

## The page that edits a range

screen-my_range-MY_RANGE = Minha linha
screen-my_range-INTRODUCTION = O que a sua empresa vende ou tem instalado. Aparece nas calculadoras, nas listas e nas suas propostas, e fica neste navegador até você exportar.
screen-my_range-FROM_THE_SITE = Esta linha vem do site. Uma alteração cria uma cópia sua, só neste navegador.
screen-my_range-SAVED = Salvo neste navegador.
screen-my_range-NOT_SAVED = Não foi salvo.
screen-my_range-NOT_SAVED_YET = Ainda não foi salvo. Clique no campo e saia dele.
screen-my_range-REMOVED = A sua linha foi removida deste navegador.
screen-my_range-UNDONE = A alteração foi desfeita.
screen-my_range-CANCEL = Cancelar
screen-my_range-EDIT = Editar
screen-my_range-REMOVE = Remover
screen-my_range-COMPANY = Sua empresa
screen-my_range-COMPANY_HELP = Vai no cabeçalho das propostas. Os pedidos do seu site chegam a este e-mail e a este WhatsApp.
screen-my_range-COMPANY_NAME = Nome da empresa
screen-my_range-TAX_ID = CNPJ
screen-my_range-SITE = Site
screen-my_range-SOLD = Séries que você vende
screen-my_range-SOLD_HELP = Só as marcadas são oferecidas, na ordem em que você as marcar.
screen-my_range-ALL_SOLD = Nenhuma marcada: todas são oferecidas
screen-my_range-OWN_SERIES = Séries próprias
screen-my_range-OWN_SERIES_HELP = Modelos que não estão nos catálogos incluídos, a partir da tabela do fabricante. Sempre aparecem marcados como dados seus.
screen-my_range-ADD_BACKSTOPS = Adicionar contra-recuos
screen-my_range-ADD_COUPLINGS = Adicionar acoplamentos
screen-my_range-ADD_RINGS = Adicionar rolamentos de giro
screen-my_range-VENDOR = Fabricante
screen-my_range-SERIES_NAME = Nome da série
screen-my_range-NAME_NEEDED = Digite um.
screen-my_range-SOURCE = Fonte
screen-my_range-SOURCE_HELP = O catálogo e a edição. É citado nos memoriais.
screen-my_range-METHOD = O fabricante seleciona por
screen-my_range-BY_FACTOR = Fator de serviço
screen-my_range-BY_STALL = Conjugado máximo do motor
screen-my_range-FACTOR = Fator de serviço
screen-my_range-FACTOR_HELP = Deixe em branco se depender da aplicação.
screen-my_range-FACTORS = Fatores por conjugado máximo
screen-my_range-FACTORS_HELP = Uma linha para cada linha da tabela do fabricante: o conjugado máximo em porcentagem, um espaço e o fator. Por exemplo: 200 { 1.3 }
screen-my_range-OWN_BEARINGS = Tem rolamentos próprios
screen-my_range-TORQUE_ARM = Tem braço de torque
screen-my_range-THROUGH_SHAFT = Aceita eixo passante
screen-my_range-NOT_STATED = Não se sabe
screen-my_range-RATINGS = Tabela de capacidades
screen-my_range-IMPORT_RATINGS = Importar a tabela
screen-my_range-SAVE_SERIES = Salvar a série
screen-my_range-GET_TEMPLATE = Baixar uma planilha em branco
screen-my_range-GET_TO_EDIT = Baixar para editar
screen-my_range-PRICES = Lista de preços
screen-my_range-PRICES_HELP = De Excel ou CSV: uma linha por modelo, com código, preço, prazo ou link. Você vê o que foi lido antes de salvar.
screen-my_range-IMPORT_PRICES = Importar lista de preços
screen-my_range-SAVE_PRICES = Salvar os preços
screen-my_range-REMOVE_PRICES = Remover todos os preços
screen-my_range-KEEP_OTHERS = Manter os preços dos modelos que não estão neste arquivo
screen-my_range-PART = Modelo
screen-my_range-SERIES = Série
screen-my_range-CODE = Código
screen-my_range-PRICE = Preço
screen-my_range-CURRENCY = Moeda
screen-my_range-LEAD_DAYS = Prazo (dias)
screen-my_range-LINK = Link do produto
screen-my_range-USUAL_CURRENCY = Moeda, onde não houver
screen-my_range-USUAL_CURRENCY_HELP = Como BRL ou USD.
screen-my_range-CURRENCY_NEEDED = Alguns preços não indicam a moeda. Digite-a acima.
screen-my_range-SHEET = Aba
screen-my_range-NO_COLUMN = Nenhuma coluna
screen-my_range-UNIT = Escolha a unidade
screen-my_range-CHOOSE = Escolha
screen-my_range-DECIMAL_MARK = Separador decimal
screen-my_range-COMMA_IS_DECIMAL = Vírgula
screen-my_range-POINT_IS_DECIMAL = Ponto
screen-my_range-MARK_NEEDED = Alguns números têm duas leituras, uma mil vezes a outra. Escolha acima o separador decimal do arquivo.
screen-my_range-COLUMN_NEEDED = Escolha a coluna acima.
screen-my_range-UNIT_NEEDED = Escolha a unidade acima.
screen-my_range-CELL_LEFT_OUT = O modelo é salvo sem esse dado.
screen-my_range-NO_NAME = Não indica o modelo e fica de fora.
screen-my_range-TO_CORRECT = Corrija antes de salvar
screen-my_range-FILE = A linha em um arquivo
screen-my_range-FILE_HELP = Um só arquivo contém tudo: guarde como cópia de segurança, envie a um colega ou coloque no seu site.
screen-my_range-EXPORT = Exportar range.json
screen-my_range-IMPORT = Importar uma linha
screen-my_range-REMOVE_RANGE = Remover deste navegador
screen-my_range-FILE_REFUSED = Este arquivo não pode ser usado. A sua linha não foi alterada.
screen-my_range-USE_FILE = Usar esta linha
screen-my_range-REPLACE_RANGE = Substituir a minha linha por esta
screen-my_range-SERVING = Como mostrar no seu site
screen-my_range-SERVE_EXPORT = Exporte o arquivo. Depois de publicado, qualquer pessoa pode ler todos os preços.
screen-my_range-SERVE_SITE = Se você hospeda a sua cópia do Shaftwise, coloque o range.json ao lado do index.html. Todo visitante passa a ver a sua linha.
screen-my_range-SERVE_ELEMENT = Para uma calculadora em uma página sua, envie o arquivo ao seu site e digite o endereço dele aqui:
screen-my_range-SERVE_UPDATE = Depois de uma alteração, exporte o arquivo de novo e substitua o antigo.
screen-my_range-some_sold = Séries marcadas: { $count }
screen-my_range-sizes = { $kind } · tamanhos: { $count }
screen-my_range-table_help = Em Excel ou CSV, uma linha por tamanho, a partir do menor. Cada uma precisa do nome e de: { $required }.
screen-my_range-not_a_factor_row = “{ $line }” não é um conjugado máximo e um fator.
screen-my_range-columns_of = As colunas de { $file }
screen-my_range-unit_of = Unidade: { $rating }
screen-my_range-columns_unused = Estas colunas não são usadas, e nenhum limite delas é verificado: { $headings }.
screen-my_range-row_without_ratings = “{ $text }” não tem capacidades e fica de fora.
screen-my_range-to_check = A conferir antes de salvar: { $count }
screen-my_range-in_row = Linha { $row } · { $finding }
screen-my_range-no_such_part = “{ $name }” não corresponde a nenhum modelo e fica de fora.
screen-my_range-in_several_series = “{ $name }” fica de fora, pois existe em várias séries. Indique uma na coluna da série: { $series }.
screen-my_range-priced_twice = “{ $name }” já está na linha { $row }, que é a que vale.
screen-my_range-two_currencies = Está em { $own }, mas a linha indica { $stated }.
screen-my_range-not_a_lead_time = “{ $typed }” não é um número de dias ou semanas.
screen-my_range-offers_found = Modelos a salvar: { $count }
screen-my_range-offers_held = Modelos na lista de preços: { $count }
screen-my_range-file_holds = Empresa: { $company }. Séries próprias: { $series }. Modelos na lista de preços: { $offers }.

## A project's quotation for a customer

screen-quotation-QUOTATION = Proposta comercial
screen-quotation-DOWNLOAD = Baixar XLSX
screen-quotation-NO_COMPANY = Os dados e os preços da sua empresa vêm de:
screen-quotation-CORRECT_THE_TERMS = Corrija o campo marcado para ver a proposta.
screen-quotation-CUSTOMER = Cliente
screen-quotation-REFERENCE = Número
screen-quotation-DATE_HELP = Em branco, é hoje.
screen-quotation-VALID_DAYS = Validade (dias)
screen-quotation-VALID_UNTIL = Válida até
screen-quotation-DISCOUNT = Desconto (%)
screen-quotation-REMARKS = Condições comerciais
screen-quotation-REMARKS_HELP = Pagamento, frete e impostos. Nenhum imposto é somado aos preços.
screen-quotation-OWN_PRICES = Preços só para esta proposta
screen-quotation-OWN_PRICES_HELP = Por peça. Em branco, vale o da lista de preços.
screen-quotation-two_readings = Pode ser { $one } ou { $other }. Digite sem separador de milhar, com até duas casas decimais.
screen-quotation-ITEM = Item
screen-quotation-DESCRIPTION = Descrição
screen-quotation-LEAD_TIME = Prazo
screen-quotation-FROM_STOCK = Em estoque
screen-quotation-ONE_DAY = 1 dia
screen-quotation-UNIT_PRICE = Preço unitário
screen-quotation-AMOUNT = Valor
screen-quotation-SUBTOTAL = Subtotal
screen-quotation-TOTAL = Total
screen-quotation-ON_REQUEST = Sob consulta
screen-quotation-ALTERNATIVE = Alternativa: escolha uma
screen-quotation-NO_PART = Não cotado: não atende
screen-quotation-INCOMPLETE = Não cotado: faltam dados
screen-quotation-CHANGED = Não cotado: a revisar
screen-quotation-TO_BE_CONFIRMED = O fabricante precisa confirmar este modelo para a aplicação antes do pedido.
screen-quotation-days = { $days } dias
screen-quotation-discount = Desconto de { $percent } %
screen-quotation-not_in_totals = Itens fora dos totais: { $items }.
screen-quotation-conditions_of = Item { $item } · { $part }

## A visitor's request for a quote, in the element

screen-enquiry-NAME = Seu nome
screen-enquiry-REPLY = Seu e-mail ou telefone
screen-enquiry-NAME_NEEDED = Digite o seu nome.
screen-enquiry-REPLY_NEEDED = Digite um e-mail ou um telefone para a resposta.
screen-enquiry-BY_EMAIL = Enviar por e-mail
screen-enquiry-BY_WHATSAPP = Enviar por WhatsApp
screen-enquiry-BY_FORM = Continuar no formulário
screen-enquiry-YOU_SEND_IT = A mensagem abre já com o modelo e a sua aplicação, para você conferir e enviar.
screen-enquiry-COPY_IT = Copie o pedido e envie para nós como preferir.
screen-enquiry-CLOSE = Fechar
screen-enquiry-if_nothing_opened = Se nada abriu, copie o texto e envie para { $address }.
screen-enquiry-STOCK_CODE = Código

## The controls of a form

screen-form-NOT_STATED = Não informado
screen-form-USUAL_VALUES = Valores usuais…
screen-form-HAS_PROBLEM = Corrigir
screen-form-REMOVE = Remover
screen-form-SEARCH_THE_LIST = Buscar na lista…
screen-form-NO_MATCH = Nada encontrado na lista.
screen-form-NO_JIB_CRANE = A tabela da Kaydon não traz guindaste giratório de coluna. Estas linhas são as mais próximas, e a escolha é sua.
screen-form-filled_in = { $count } em uso
screen-form-unit_of = Unidade: { $field }
screen-form-read_as = Lido como { $value }.
screen-form-did_you_mean = Você quis dizer { $value }?
screen-form-search_in = Buscar: { $field }
screen-form-more_matches = Mais { $count }; continue digitando.
screen-form-numbered = { $noun } { $number }
screen-form-add_row = + { $noun }
screen-form-row_removed = Removido: { $row }.
screen-form-remove_row = Remover: { $row }

## The start page

screen-start-HEADLINE = Dimensione contra-recuos, rodas{"\u00A0"}livres, acoplamentos e rolamentos{"\u00A0"}de{"\u00A0"}giro
screen-start-PROMISE = Informe o serviço uma só vez e veja a peça Marland, Vulkan, Rexnord ou Kaydon que atende, pelo método do próprio fabricante. Funciona sem internet, e o que você digita fica neste aparelho.
screen-start-HOW_IT_WORKS = Métodos e fontes
screen-start-FROM_A_MACHINE = A partir da máquina
screen-start-FROM_A_MOTOR = A partir do motor ou da carga
screen-start-FROM_A_LIST = A partir de uma lista
screen-start-IN_SERVICE = Verificar ou trocar uma peça instalada
screen-start-PART_NUMBER = Código na plaqueta
screen-start-CONVEYOR = Informe o perfil, a vazão e a correia. Receba o motor, a redução, o torque de recuo e todo o acionamento, de uma correia ou de um elevador de canecas.
screen-start-DRIVE_TRAIN = Informe o motor e o redutor. Receba os dois acoplamentos e o contra-recuo, no eixo de alta ou de baixa, para acionamento simples ou tandem.
screen-start-BACKSTOP = Impede o retorno de um transportador ou elevador.
screen-start-FREEWHEEL = Transmite num sentido e gira livre no outro, ou indexa.
screen-start-COUPLING = Une dois eixos e absorve choques e desalinhamento.
screen-start-SLEWING = Suporta a carga axial e o momento de um guindaste ou mesa giratória.
screen-start-LIST = Uma planta inteira numa planilha, com uma máquina por linha.

## Help

screen-help-HELP = Ajuda
screen-help-INTRODUCTION = O Shaftwise avalia cada tamanho do catálogo pelo método do próprio fabricante e indica o primeiro que atende. Os métodos diferem; por isso, dois fabricantes podem exigir torques diferentes para o mesmo serviço.
screen-help-READING_AN_ANSWER = Como ler uma resposta
screen-help-PASSES = A peça atende a todas as verificações que os seus dados permitem. A seleção continua preliminar: confirme-a com o fabricante.
screen-help-CONSULT = O catálogo não resolve o caso, e a resposta diz por quê. Consulte o fabricante antes de comprar.
screen-help-FAILS = O serviço ultrapassa um dos limites da peça.
screen-help-NOT_CHECKED = Falta um dado de que a verificação precisa. Ela nunca conta como atendida.
screen-help-SOURCES = Fontes
screen-help-IN_ENGLISH = Os capítulos do manual estão em inglês.
screen-help-CONTENTS = Capítulos
screen-help-METHODS = Métodos
screen-help-USING = Como usar
screen-help-ABOUT = Ressalvas e licenças
screen-help-SHAFT_AND_KEY = Eixo e chaveta
screen-help-MOTORS = Motores
screen-help-WHAT_IS_CHECKED = O que é verificado
screen-help-NUMBERS_AND_LINKS = Números e links
screen-help-CHARTS = Gráficos e desenhos
screen-help-DOCUMENTS = Memoriais e cotações
screen-help-LIMITS = Limitações
screen-help-LICENCES = Licenças
screen-help-THIRD_PARTY = Licenças das bibliotecas do Shaftwise
screen-help-ERRATA_INTRODUCTION = Os erros de impressão e as dúvidas de cada tabela, e o que o Shaftwise usa no lugar. Nenhum fabricante os confirmou.
screen-help-WHOLE_TABLE = Toda a tabela
screen-help-SEE_THE_TABLE = Ver a tabela
screen-help-no_such_chapter = A ajuda não tem o capítulo “{ $id }”.

## The header, the footer and the notices of the whole app

screen-frame-SKIP = Ir para o conteúdo
screen-frame-NAVIGATION = Principal
screen-frame-LANGUAGE = Idioma
screen-frame-UNITS = Unidades
screen-frame-METRIC_UNITS = Unidades métricas
screen-frame-US_UNITS = Unidades americanas
screen-frame-DISCLAIMER = Seleção preliminar, a confirmar com o fabricante. Nenhum fabricante tem vínculo com o Shaftwise.
screen-frame-UPDATE_READY = Há uma nova versão. O que você digitou será mantido.
screen-frame-UPDATE = Atualizar
screen-frame-UPDATE_REFUSED = Saiu uma nova versão, que pode corrigir uma seleção, mas não foi possível salvá-la neste aparelho. Você pode usá-la on-line; o Shaftwise passará a precisar de conexão.
screen-frame-USE_ONLINE = Usar on-line
screen-frame-UPDATES_WITHHELD = O site não permite procurar uma nova versão; pode estar faltando uma correção. Faça login nele de novo ou fale com quem o administra.
screen-frame-ONLINE_ONLY = Não foi possível salvar o Shaftwise neste aparelho; ele não abrirá sem conexão.
screen-frame-UNDERSTOOD = Entendi
screen-frame-LOADING = Carregando…
screen-frame-NOT_DOWNLOADED = Não foi possível baixar esta parte do Shaftwise. Verifique a conexão; o que você digitou foi mantido.
screen-frame-TRY_AGAIN = Tentar de novo
screen-frame-NO_SUCH_PAGE = Página inexistente
screen-frame-MANGLED_DUTY = O atributo “duty” não é um objeto JSON; por isso o formulário começa vazio.
screen-frame-language_not_downloaded = Não foi possível baixar o idioma { $name }. Verifique a conexão; o que você digitou foi mantido.
screen-frame-unknown_page = O link indica “{ $route }”, que não é uma página. Escolha uma calculadora acima.

## The list page before a list is open. The worker words the rest

screen-lists-TITLE = Listas
screen-lists-HOW_IT_IS_READ = Como uma lista é lida
screen-lists-HEADING = Dimensione uma lista inteira de equipamentos
screen-lists-INTRODUCTION = Uma máquina por linha. Com a coluna “Peça instalada”, também aponta o que está subdimensionado. O arquivo não sai deste aparelho.
screen-lists-DROP = Solte um arquivo aqui: XLSX, XLS, ODS ou CSV
screen-lists-CHOOSE_FILE = Escolher arquivo
screen-lists-TRY_EXAMPLE = Ver um exemplo
screen-lists-EXAMPLE = Exemplo
screen-lists-PASTE = Ou cole linhas de uma planilha, com o cabeçalho
screen-lists-READ_ROWS = Ler as linhas
screen-lists-PASTED = Linhas coladas
screen-lists-TEMPLATE = Planilha modelo
screen-lists-WORKING = Processando…
screen-lists-CANCEL = Cancelar
screen-lists-ANOTHER = Outra lista
screen-lists-EXPORT = Exportar XLSX
screen-lists-BROKEN = Não foi possível processar a lista. Verifique a conexão e recarregue a página, ou tente um arquivo menor.
screen-lists-OUTDATED = O Shaftwise foi atualizado depois que esta página foi aberta. Recarregue a página para ler listas.
screen-lists-ON_THIS_DEVICE = Listas neste aparelho
screen-lists-REMOVE = Remover
screen-lists-REUSE = Usar as mesmas respostas
screen-lists-KEPT = Esta lista e as suas respostas ficam guardadas neste aparelho.
screen-lists-NOT_KEPT = Este aparelho não conseguiu guardar a lista; recarregar a página a fechará. Exporte-a para não perder o trabalho.
screen-lists-answers = Respostas: { $count }
screen-lists-remove_named = Remover “{ $name }” deste aparelho
screen-lists-same_headings = “{ $name }” tinha o mesmo cabeçalho. As colunas, unidades, nomes e valores adotados podem valer também para esta lista.
screen-lists-no_longer_kept = “{ $name }” não está mais neste aparelho. Abra a lista de novo, e as respostas serão oferecidas.

## Undoing, backups, and what another tab did

screen-projects-OPEN_SAVED = Abrir a seleção salva
screen-projects-CHANGED_ELSEWHERE = A seleção salva foi alterada em outra aba, e esta página não mostra essa alteração.
screen-projects-NOT_THE_SAVED_DUTY = Esta aplicação não é a que está salva, que pode ser mais recente.
screen-projects-CLOSES_UNASKED = Um celular pode fechar a aba sem perguntar.
screen-projects-NO_BACKUP = Ainda sem backup.
screen-projects-KEPT = Este aceitou mantê-los até que seus dados sejam limpos.
screen-projects-NOT_KEPT = Pedimos a este navegador que os mantenha, e ele não aceitou.
screen-projects-last_backup = Último backup: { $date }.
screen-projects-never_exported = Projetos nunca exportados: { $count }.
screen-projects-updated = Atualizado: { $name }.
screen-projects-before_that = Antes disso: { $names }.
screen-projects-others = mais { $count }
screen-projects-update_saves = A atualização salva { $picks }, de outra série.
screen-projects-bad_values = Estes valores faltavam ou estavam errados, e foram omitidos ou redefinidos; confira-os: { $paths }.

## Projects, and saving to them

screen-projects-PROJECTS = Projetos
screen-projects-PROJECT = Projeto
screen-projects-NEW_PROJECT = Novo projeto
screen-projects-NAME = Nome do projeto
screen-projects-UNNAMED = Projeto sem nome
screen-projects-TAG = Tag
screen-projects-SAVE_TO_PROJECT = Salvar no projeto
screen-projects-SAVE = Salvar
screen-projects-CANCEL = Cancelar
screen-projects-REPLACE = Substituir a seleção salva
screen-projects-OPEN = Abrir
screen-projects-DUPLICATE = Duplicar
screen-projects-DELETE = Excluir
screen-projects-UNDO = Desfazer
screen-projects-DISMISS = Fechar
screen-projects-UPDATE = Atualizar a seleção salva
screen-projects-IMPORT = Importar
screen-projects-EXPORT = Exportar
screen-projects-EXPORT_ALL = Exportar tudo
screen-projects-SHOW_MORE = Mostrar mais
screen-projects-BILL = Lista de materiais
screen-projects-PRINT = Imprimir
screen-projects-DOWNLOAD_CSV = Baixar CSV
screen-projects-NO_PART = Sem modelo
screen-projects-BACKSTOP_TO_ORDER = Contra-recuo a comprar
screen-projects-BOTH_BACKSTOPS = Listar ambos
screen-projects-EMPTY = Nada aqui ainda. Use “Salvar no projeto” em um resultado de qualquer calculadora.
screen-projects-BACK_UP = Os projetos ficam salvos só neste navegador, que pode apagar seus dados. O arquivo exportado é o seu backup.
screen-projects-NO_SUCH_PROJECT = Esse projeto não está neste navegador. Se você tem o arquivo, importe-o.
screen-projects-NOTHING_TO_SAVE = Não há aplicação válida para salvar.
screen-projects-DUTY_EDITED = Você alterou a aplicação depois de salvá-la.
screen-projects-UNANSWERED = Esta versão não consegue confirmar o resultado salvo. Abra a seleção e confira.
screen-projects-ALTERNATIVES = Os contra-recuos de alta e de baixa rotação de um acionamento são alternativas. Escolha um no projeto antes de pedir.
screen-projects-BLOCKED = Este navegador bloqueia o armazenamento.
screen-projects-FULL = O armazenamento deste navegador está cheio.
screen-projects-ONLY_IN_THIS_TAB = As alterações só duram enquanto esta aba estiver aberta: exporte para guardá-las.
screen-projects-NOT_JSON = O conteúdo está incompleto ou não é JSON.
screen-projects-FOREIGN = O conteúdo não é de projetos do Shaftwise.
screen-projects-STORED_UNREADABLE = O que este navegador guardou não pôde ser lido e foi mantido intacto.
screen-projects-DOWNLOAD_STORED = Baixar os dados guardados
screen-projects-SET_ASIDE = Arquivar e voltar a salvar
screen-projects-copy_of = { $name } (cópia)
screen-projects-imported_copy = { $name } (importado)
screen-projects-selections = Seleções: { $count }
screen-projects-to_review = A revisar: { $count }
screen-projects-deleted = Excluído: { $name }.
screen-projects-added = Seleções adicionadas: { $count }.
screen-projects-KEEP_BOTH = Manter as duas versões
screen-projects-will_save = A adicionar: { $added }. A alterar: { $changed }. Já salvas: { $same }.
screen-projects-merged = Seleções adicionadas: { $added }. Alteradas: { $changed }. Já salvas: { $same }.
screen-projects-other_order = { $tag }: de { $before } para { $after }
screen-projects-other_duty = { $tag }: continua { $part }, com os dados da lista no lugar dos salvos
screen-projects-imported = Projetos importados: { $added }. Já existentes: { $known }.
screen-projects-not_imported = “{ $file }” não foi importado, e seus projetos não mudaram.
screen-projects-too_large = Ele passa de { $megabytes } MB.
screen-projects-newer = O conteúdo é de um Shaftwise mais novo (formato { $version }). Recarregue a página e aceite a atualização.
screen-projects-damaged = O conteúdo está danificado em “{ $path }”.
screen-projects-bad_quantity = Quantidade: digite um número inteiro de 1 a { $max }.
screen-projects-too_many = Um projeto comporta até { $max } seleções.
screen-projects-pick = { $part } ({ $status })
screen-projects-picks = { $quantity } × { $part } ({ $status })
screen-projects-differs = O resultado de hoje é outro. Salvo: { $saved }. Hoje: { $today }.
screen-projects-saved_as = Salvo: { $picks }

## What a range adds to the answers, and the card of another make

screen-range-OWN_DATA = Dados próprios
screen-range-OWN_DATA_MEANING = Da tabela própria da linha, e não de um catálogo do programa
screen-range-OTHER_MAKES = Outras marcas
screen-range-RANGE_FILE = A linha e o seu arquivo
screen-range-PRODUCT_PAGE = Página do produto
screen-range-LOWEST_PRICE = Menor preço
screen-range-BUILT_IN_ANSWER = As séries do programa continuam respondendo.
screen-range-LAST_GOOD_SERVES = A última linha válida continua em uso, e os seus preços podem estar desatualizados.
screen-range-MAY_BE_OWN = Se for da linha própria de uma empresa, carregue essa linha e abra este link de novo.
screen-range-REPLACEMENT = Substituto entre os nossos:
screen-range-NO_REPLACEMENT = Nenhum tamanho nosso é selecionado para a aplicação como está informada.
screen-range-from_stock = Em estoque
screen-range-next_day = Prazo de 1 dia
screen-range-unreachable = Não foi possível baixar o arquivo.
screen-range-not_stored = Este navegador recusou guardar a linha. O armazenamento pode estar cheio ou bloqueado.
screen-range-own_refused = A linha guardada neste navegador não pode ser usada.
screen-range-site_refused = A linha deste site (range.json) não pode ser usada.
screen-range-named_refused = A linha desta página não pode ser usada.
screen-range-lead_time = Prazo de { $days } dias
screen-range-stock_code = Código { $code }
screen-range-more_problems = Outros problemas: { $count }.
screen-range-needs_range = Isto precisa da série “{ $series }”, de uma linha que não está carregada aqui. Nada se perde: volta a responder quando essa linha for carregada.
## A ring's inspection record

slewing-tools-TILT_WHEN_NEW_UNKNOWN = Sem o basculamento inicial, o desgaste é desconhecido.
slewing-tools-KEEP_IN_RECORD = Guardar estas leituras no registro de inspeções
slewing-tools-SAVE_TO_KEEP = Para guardar leituras datadas, salve o rolamento em um projeto e abra ali as inspeções.
screen-inspections-INSPECTIONS = Inspeções
screen-inspections-RECORD = Registro de inspeções
screen-inspections-CALCULATOR = Abrir a seleção
screen-inspections-RING = Rolamento instalado
screen-inspections-RING_NEEDED = O limite depende do rolamento instalado.
screen-inspections-NEW = Nova inspeção
screen-inspections-CORRECT_ONE = Corrigir uma inspeção
screen-inspections-CORRECT = Corrigir
screen-inspections-SAVE = Salvar a inspeção
screen-inspections-TILT_0 = Leitura a 0°
screen-inspections-TILT_90 = Leitura a 90°
screen-inspections-TILT_180 = Leitura a 180°
screen-inspections-TILT_270 = Leitura a 270°
screen-inspections-HOURS = Horímetro
screen-inspections-HOURS_HELP = Opcional. Duas leituras datam a próxima inspeção.
screen-inspections-WHEN_NEW = O rolamento estava novo
screen-inspections-WHEN_NEW_HELP = O desgaste é contado a partir daqui. As leituras anteriores passam a ser de um rolamento substituído.
screen-inspections-NOTE = Observação
screen-inspections-BAD_DATE = Data: informe o dia da inspeção, hoje ou antes.
screen-inspections-UNDATED = A verificação de desgaste tem leituras que não estão neste registro. Informe a data para guardá-las.
screen-inspections-TAKE_FIRST = Usar as iniciais
screen-inspections-TAKE_LATEST = Usar as atuais
screen-inspections-FIRST_IS_NEW = O rolamento estava novo na primeira inspeção
screen-inspections-READINGS = Basculamento em cada posição
screen-inspections-INCREASE = Maior aumento
screen-inspections-OF_LIMIT = Do limite
screen-inspections-NEW_RING = Rolamento novo
screen-inspections-REPLACED_RING = Já substituído
screen-inspections-CHART = Desgaste e seus limites
screen-inspections-MONTHS = Meses desde a primeira inspeção
screen-inspections-MEASURED = Medido
screen-inspections-EXTRAPOLATION = Extrapolação
screen-inspections-NO_ESTIMATE = Para estimar quando os limites serão atingidos, são necessárias leituras coerentes de três dias diferentes, a primeira do rolamento novo.
screen-inspections-REACHED = Já atingido
screen-inspections-OVERDUE = Atrasada
screen-inspections-ADD_TO_CALENDAR = Adicionar à agenda
screen-inspections-recorded = A inspeção de { $date } está no registro.
screen-inspections-inspection_of = Inspeção de { $date }
screen-inspections-rests_on_earlier = A inspeção de { $date } encontrou mais desgaste que a última, e é ela que vale. Se foi um engano, corrija-a.
screen-inspections-counted_from = Nenhuma inspeção é do rolamento novo. O aumento é contado desde { $date }, e o desgaste real pode ser maior.
screen-inspections-of_installed_ring = Desgaste do rolamento instalado: { $advice }
screen-inspections-was_due = Uma inspeção venceu em { $date }.
screen-inspections-next_on = Próxima inspeção: { $date }
screen-inspections-due_again = As últimas leituras devem ser refeitas.
screen-inspections-due_by_months = { $months } meses após a última. Meça antes se a máquina completar { $hours } de operação.
screen-inspections-due_by_meter = Após { $hours } de operação, no ritmo de { $daily } por dia indicado pelo horímetro.
screen-inspections-due_without_meter = Após { $hours } de operação. Sem duas leituras do horímetro, considera-se operação dia e noite.
screen-inspections-due_by_trend = O desgaste extrapolado atinge o próximo limite nessa data. Meça antes se a máquina completar { $hours } de operação.
screen-inspections-appointment = Medir o basculamento do rolamento de giro: { $machine }, { $project }
screen-inspections-share_of_limit = { $share } do limite
screen-inspections-about = Por volta de { $date }
screen-inspections-not_within = Não em { $years } anos
screen-inspections-only_an_extrapolation = Uma reta a { $rate } por ano. O desgaste costuma acelerar: estas datas não liberam nada nem substituem inspeções.
screen-inspections-watch_line = 75 %, inspecionar mais: { $increase }
screen-inspections-limit_line = 100 %, substituir: { $increase }
screen-inspections-chart_summary = { $count } inspeções, de { $first } a { $last }. Os valores estão na tabela.

## The cards and their reasoning

screen-results-WORKED_IN_METRIC = As fórmulas usam valores métricos.
screen-results-SORT = Ordem
screen-results-BEST_SUITED = Mais adequado
screen-results-SMALLEST = Menor
screen-results-LIGHTEST = Mais leve
screen-results-MOST_MARGIN = Maior margem
screen-results-CATALOGUE_ORDER = Por fabricante
screen-results-OUTER_DIAMETER = Ø externo
screen-results-WEIGHT = Peso
screen-results-SAME_SIZE = Mesmo tamanho em outras formas:
screen-results-HAS_WARNING = Tem um alerta
screen-results-CALCULATION = Cálculo
screen-results-CHECKS = Verificações
screen-results-ALL_SIZES = Tamanhos
screen-results-DIMENSIONS = Dimensões
screen-results-DETAILS = Pedido e cuidados
screen-results-CAUTIONS = Avisos
screen-results-CAUTIONS_AND_ERRATA = Avisos e errata
screen-results-ERRATUM = errata
screen-results-REQUEST_A_QUOTE = Pedir cotação
screen-results-CHECK = Verificação
screen-results-DEMAND = Requerido
screen-results-LIMIT = Limite
screen-results-MARGIN = Margem
screen-results-VERDICT = Resultado
screen-results-PART = Modelo
screen-results-WHY = Motivo
screen-results-NO_ANSWER_YET = Sem resultado até que isto seja corrigido
screen-results-DISMISS_STRAYS = Ignorar o que veio errado no link
screen-results-SEE_ALL_SERIES = Ver todas as séries
screen-results-ALTERNATIVES = Alternativas
screen-results-USE_THIS_ONE = Usar este
screen-results-YOUR_CHOICE = Sua escolha
screen-results-FORGET_CHOICE = Desfazer
screen-results-NOT_CHECKED = Não verificado:
screen-results-FIGURES = Gráficos e desenho
screen-results-series_that_fit = Opção em { $count } de { $total } séries
screen-results-and_provisional = { $fits } · mais { $count } sob consulta
screen-results-only_provisional = Sem resposta firme · { $count } de { $total } séries sob consulta
screen-results-choice_fails = Sua escolha não atende a esta aplicação: { $vendor } { $name }.
screen-results-figures_of = { $vendor } { $part } nesta aplicação
screen-results-in_designs = { $count } formas
screen-results-usage = { $check }: { $demand } de { $limit }
screen-results-up_to = ≤{"\u00A0"}{ $limit }
screen-results-at_least = ≥{"\u00A0"}{ $limit }
screen-results-one_series = 1 série
screen-results-several_series = { $count } séries
screen-results-stopped_by = { $series }, com reprovação em: { $checks }
screen-results-waiting_for = { $series }, falta informar: { $fields }
screen-results-does_it_fit = { $part } atende a esta aplicação?
screen-results-unknown_part = “{ $part }” não é um modelo desta calculadora.
screen-results-pick_of_series = A escolha nesta série é { $part } ({ $verdict }).

## The example, the other machines of a tab, and a drive train's answer in one line

screen-draft-USE_EXAMPLE = Usar este exemplo
screen-draft-EXAMPLE_ENDS = Estes resultados são dos valores em cinza. Ao digitar, só os seus contam.
screen-draft-IS_AN_EXAMPLE = Este é um exemplo resolvido, não uma máquina sua.
screen-draft-TYPED_EARLIER = Voltar ao que você digitou:
screen-draft-REMOVE_ANSWERS = Remover estes
screen-draft-of_the_example = Exemplo: { $answer }
screen-draft-quoted = { $field } “{ $typed }”
screen-draft-kept_from_request = Também informado, para o questionário do fabricante: { $answers }.
screen-draft-position_is = { $position }: { $verdict }
screen-draft-positions_are = { $verdict }: { $count } de { $total } posições

## The words of exported lists and templates

lists-export-LIST = Lista
lists-export-SUMMARY = Resumo
lists-export-GUIDE = Guia
lists-export-NOTES = Observações
lists-export-NOT_CHECKED = Não verificada
lists-export-SEATS_SERIES = Série dos valores de eixo e chaveta
lists-export-INSTALLED_LOAD = Peça instalada, % do limite
lists-export-ASSUMED = adotado
lists-export-UNUSED = ignorada
lists-export-HIDDEN = oculta
lists-export-SERIES = Série
lists-export-SIZE = Tamanho
lists-export-ALTERNATIVES = As séries são alternativas: cada uma conta as peças das linhas que poderia atender.
lists-export-PRELIMINARY = Seleção preliminar, a confirmar com o fabricante.
lists-export-EXAMPLE_TAG = EXEMPLO-1
lists-export-COLUMN = Coluna
lists-export-MEANING = Significado
lists-export-OPTIONS = Opções
lists-export-TAG_HELP = A sua identificação da máquina.
lists-export-QUANTITY_HELP = Quantas peças iguais; uma, se em branco.
lists-export-RATIO_HELP = Só se a rotação da lista for a do motor e a peça ficar depois do redutor: a rotação é dividida por este valor.
lists-export-INSTALLED_HELP = A peça que está na máquina, a verificar nesta aplicação.
lists-export-status_of = Situação ({ $kind })
lists-export-provisional = { $part } (consultar)
lists-export-key_of = { $shaft }, chaveta
lists-export-least_yield_of = { $shaft }, escoamento mínimo ({ $unit })
lists-export-least_key_yield_of = { $shaft }, escoamento mínimo na chaveta ({ $unit })
lists-export-export_failed = Não foi possível gravar o arquivo. Tente CSV.

## Why a file cannot be read

lists-file-A_PDF = um PDF
lists-file-A_PICTURE = uma imagem
lists-file-A_WEB_PAGE = uma página da web ou um XML sem tabela
lists-file-A_BINARY_WORKBOOK = uma planilha binária (XLSB)
lists-file-ANOTHER_DOCUMENT = um zip ou um documento sem planilha
lists-file-BINARY_DATA = um arquivo binário
lists-file-BYTES = os bytes de um arquivo, como um Uint8Array
lists-file-empty_file = O arquivo está vazio.
lists-file-wrong_file_type = Isto é { $found }. Salve a lista como XLSX, XLS, ODS ou CSV.
lists-file-damaged_file = O arquivo está danificado ou não é uma planilha. Abra-o em um programa de planilhas e salve-o de novo como XLSX ou CSV.
lists-file-encrypted_file = A planilha está protegida por senha. Salve uma cópia sem a senha.
lists-file-file_too_large = O arquivo tem mais de { $limit } MB. Divida-o ou salve só a lista.
lists-file-unpacks_too_large = A planilha passa de { $limit } MB quando descompactada. Salve só a lista, como CSV.
lists-file-list_too_long = A lista tem mais de { $limit } linhas. Divida-a.
lists-file-too_many_columns = A célula { $cell } fica além das primeiras { $limit } colunas. Exclua as colunas de que a lista não precisa.
lists-file-too_many_cells = O arquivo ocupa mais de { $limit } células. Salve só a lista.
lists-file-no_headings = Nenhum cabeçalho foi reconhecido. Nomeie as colunas como no modelo, por exemplo “Potência do motor (kW)” e “Rotação do eixo (rpm)”.
lists-file-too_much_text = O arquivo tem mais de { $limit } MB de texto ou formatação, contando cada célula mesclada uma vez por linha. Salve apenas a lista.
lists-file-row_too_long = A linha { $row } tem mais de { $limit } MB. Salve apenas a lista.

## What is said of a whole list

lists-notices-no_rows = Não há linhas abaixo do cabeçalho.
lists-notices-column_doubtful = A coluna { $column } é “{ $field }”? O nome, a unidade ou o conteúdo deixa dúvida, e ela só é usada se você a escolher.
lists-notices-column_not_understood = A coluna { $column } não foi entendida e pode mudar a seleção. Escolha o que ela é, ou “Não usada”.
lists-notices-whose_factor = A coluna { $column } parece o fator de serviço do motor, que não deve substituir o do catálogo. Escolha “Não usada”, ou “{ $field }” se ele for o da peça.
lists-notices-kind_unknown = Qual peça você procura? Os cabeçalhos servem para várias, e estas máquinas raramente levam contra-recuo. Escolha a peça a selecionar.
lists-notices-column_hidden = A coluna { $column } está oculta na planilha e pode estar desatualizada. Escolha “{ $field }” para usá-la, ou “Não usada”.
lists-notices-whose_speed = A coluna { $column } não tem unidade e pode ser a velocidade da correia. Se estiver em rpm, no eixo da peça, escolha “{ $field }”.
lists-notices-speed_before_gearbox = A coluna { $column } parece ser a rotação do motor, e a coluna { $ratio } dá uma redução. Escolha “{ $field }” para ela só se a peça girar nessa rotação.
lists-notices-divide_by_ratio = A peça fica depois do redutor? Então escolha “{ $answer }” para a coluna { $column }.
lists-notices-power_of_all_motors = A coluna { $column } pode ser a potência de todos os motores juntos. Se for, escolha “Não usada” para o número de motores; se for a de cada um, escolha “{ $field }”.
lists-notices-units_by_row = A coluna { $column } dá a unidade de cada linha da coluna { $numbers }.
lists-notices-column_repeated = A coluna { $column } também informa “{ $field }”. A coluna { $taken } foi usada; é a correta?
lists-notices-words_unknown = A coluna { $column } tem nomes não reconhecidos: { $words }. A que opções correspondem?
lists-notices-unit_unknown = Em que unidade está a coluna { $column }?
lists-notices-unit_inferred = A coluna { $column } foi lida em { $unit }, pela ordem de grandeza dos números.
lists-notices-read_as_ratio = A coluna { $column } foi lida como razão, em que 1 é 100 %.
lists-notices-motor_speed_used = A coluna { $column } foi tomada como a rotação da peça, o que só vale no eixo do motor.
lists-notices-quantity_is_not_motors = A coluna { $column } foi lida como peças a pedir. Se ela conta os motores de um acionamento, escolha “Número de motores” para ela: isso exige um contra-recuo maior.
lists-notices-decimal_mark_unknown = Qual é o separador decimal? Os outros números do arquivo não definem como ler “{ $example }”.
lists-notices-cases_judged_apart = “{ $tag }” tem várias linhas. Cada uma é avaliada sozinha, e o rolamento deve atender a todas: salvar em um projeto as reúne.
lists-notices-totals_skipped = Linhas de totais ignoradas: nº { $rows }.
lists-notices-headings_skipped = Linhas de cabeçalho repetido ignoradas: nº { $rows }.
lists-notices-remarks_skipped = Linhas ignoradas por não terem tag nem valor: nº { $rows }.
lists-notices-rows_hidden = Linhas ocultas na planilha, lidas como as demais: nº { $rows }.
lists-notices-rows_struck_out = Linhas não dimensionadas por terem um valor tachado: nº { $rows }.
lists-notices-columns_unused = Colunas não usadas: { $columns }.
lists-notices-sheets_unused = Uma aba é lida por vez. Estas também têm listas: { $sheets }.
lists-notices-sheet_unread = A aba “{ $sheet }” não foi lida. { $cause }
lists-notices-and_more = { $items } e mais { $count }
lists-notices-in_option = { $name }: { $cause }
lists-notices-unknown_option = Esta opção não existe.

## Other makes and required torques in a list

lists-range-required_by = Torque necessário, { $vendor }, { $method } ({ $unit })
lists-range-replacement = Substituto entre os nossos: { $part }.
lists-range-provisional_replacement = Substituto entre os nossos, se o fabricante concordar: { $part }.
## What is said of a conveyor in a list

lists-conveyor-REQUIRED_POWER = Potência requerida
lists-conveyor-MOTOR = Motor
lists-conveyor-PULLEY_SPEED = Rotação do tambor
lists-conveyor-RUNBACK_TORQUE = Torque de recuo
lists-conveyor-NEEDS_BACKSTOP = Precisa de contra-recuo.
lists-conveyor-NEEDS_NO_BACKSTOP = Dispensa contra-recuo.
lists-conveyor-in_unit = { $figure } ({ $unit })
lists-conveyor-runs_back = Recua com { $torque }.
lists-conveyor-figures = Pede { $required }, com motor de { $motor }. { $backstop }
lists-conveyor-primary_pulley_only = As peças são as do tambor primário. Abra a linha para ver o secundário.
lists-conveyor-nothing_fits_at = { $position }: nenhum tamanho atende. Abra a linha para ver o motivo.
lists-conveyor-sized_apart = Outras linhas têm esta tag, e cada uma é dimensionada como um transportador inteiro. Se são seus trechos, informe-os juntos na calculadora.
lists-conveyor-audited_on_our_motor = A peça instalada foi verificada com um motor de { $motor }. Informe a potência do motor existente: um maior exige um contra-recuo maior.

## What is said of one row of a list

lists-rows-TAG = Tag
lists-rows-INSTALLED_PART = Peça instalada
lists-rows-QUANTITY = Quantidade a pedir
lists-rows-RATIO = Dividir a rotação por esta redução
lists-rows-INVALID = Erro de leitura
lists-rows-UNDERSIZED = Subdimensionado
lists-rows-UNSUITABLE = Peça inadequada
lists-rows-NEEDS_INPUT = Faltam dados
lists-rows-NONE_FITS = Nenhum atende
lists-rows-CONSULT = Consultar
lists-rows-CHECK = Conferir
lists-rows-SELECTED = Selecionado
lists-rows-in_list_row = Linha { $row }. { $cause }
lists-rows-in_column = Coluna { $column }, { $cause }
lists-rows-unit_needed = Falta a unidade. Escolha a unidade da coluna ou escreva-a no cabeçalho: { $units }.
lists-rows-date_for_number = “{ $typed }” é uma data; a planilha pode ter convertido uma fração. Formate a coluna como texto e digite de novo.
lists-rows-spreadsheet_error = A célula contém o erro { $typed }.
lists-rows-not_calculated = A fórmula “{ $formula }” foi salva sem o valor. Abra o arquivo em um programa de planilhas, recalcule e salve de novo.
lists-rows-struck_out = “{ $typed }” está tachado. Apague o valor ou retire o tachado.
lists-rows-not_a_ratio = “{ $typed }” não é uma redução que se leia com certeza, como { 31.5 }, ou 1 se não houver.
lists-rows-no_ratio = A linha não tem redução. Escreva 1 se não houver redutor.
lists-rows-no_speed_to_divide = A linha não tem rotação para dividir.
lists-rows-falls = O transportador é em declive e foi dimensionado pelos motores. Ele dispara para a frente, e só um freio o segura: contra-recuo não é freio.
lists-rows-taken_for_backstop = Dimensionado como contra-recuo até você escolher a peça a selecionar.
lists-rows-two_values = “{ $typed }” tem dois valores. Deixe o que deve ser dimensionado ou use uma linha para cada um.
lists-rows-values_disagree = Os dois valores de “{ $typed }” divergem: { $first } e { $second }.
lists-rows-ambiguous_number = “{ $typed }” pode ser { $one } ou { $other }, pois o arquivo usa os dois separadores decimais. Escolha o separador decimal.
lists-rows-number_guessed = “{ $typed }” foi lido como { $taken } e pode ser { $other }. Confirme o separador decimal.
lists-rows-word_guessed = “{ $typed }” foi entendido como “{ $taken }”.
lists-rows-not_used_yet = “{ $typed }” fica sem uso até você dizer o que é esta coluna.
lists-rows-differs_from_column = “{ $typed }” difere da coluna { $used }, que foi usada. Diga qual coluna é a correta.
lists-rows-not_a_quantity = “{ $typed }” não é um número inteiro de 1 a { $most }. O resumo conta uma peça.
lists-rows-unknown_steel = “{ $typed }” não é um limite de escoamento nem um dos aços usuais. Informe o valor, como 275 MPa.
lists-rows-not_yes_or_no = “{ $typed }” não é sim nem não.
lists-rows-motors_disagree = a potência indica { $counted } motores, e a coluna de motores diz { $stated }.
lists-rows-one_motor_only = a potência indica vários motores. Informe a potência que passa por esta peça.
lists-rows-row_too_wide = A linha tem { $cells } células para { $headings } cabeçalhos. Um valor que contém o separador, como 7,5, precisa de aspas.
lists-rows-unknown_part = “{ $typed }” não consta destes catálogos e não foi verificada.{ $hint }
lists-rows-make_alone = A peça instalada não foi verificada: além de “{ $make }”, falta o modelo ou o torque nominal.
lists-rows-part_of_several_series = “{ $typed }” consta de mais de uma série e não foi verificada. Escreva o fabricante antes do nome.
lists-rows-similar_parts = {" "}Nomes parecidos: { $names }.
lists-rows-about_installed = { $part } instalado. { $finding }
lists-rows-nothing_fits = Nenhum tamanho atende. A calculadora mostra o que impede o mais próximo.
lists-rows-assumed = Valor adotado: { $fields }.

## The words of the list page once a list is open

lists-screen-FILE = Arquivo
lists-screen-COLUMNS = Colunas
lists-screen-WORDS = Nomes da lista
lists-screen-ASSUMED = Valores para as linhas sem o dado
lists-screen-MORE_ASSUMED = Outros valores a adotar
lists-screen-CALCULATOR = Peça a selecionar
lists-screen-SHEET = Aba
lists-screen-HEADINGS = Cabeçalho
lists-screen-NO_HEADINGS = Sem cabeçalho
lists-screen-DECIMAL_MARK = Separador decimal
lists-screen-EITHER_MARK = Qualquer separador decimal
lists-screen-POINT = Ponto decimal (1,750.5)
lists-screen-COMMA = Vírgula decimal (1.750,5)
lists-screen-CHOOSE = Escolha…
lists-screen-WHICH_UNIT = Unidade?
lists-screen-NOT_USED = Não usada
lists-screen-NOT_SET = Não definido
lists-screen-EMPTY_COLUMN = Vazia
lists-screen-RESULTS = Resultados
lists-screen-ROWS = Linhas
lists-screen-PROBLEMS = Problemas
lists-screen-PROBLEM = Problema
lists-screen-NO_PROBLEMS = Nenhum problema nestas linhas.
lists-screen-CELL = Célula
lists-screen-STATUS = Situação
lists-screen-DUTY = Aplicação e observações
lists-screen-ALL_ROWS = Todas
lists-screen-NEEDS_ATTENTION = Requer atenção
lists-screen-ALL_SERIES = Todas
lists-screen-FIND = Buscar tag ou linha
lists-screen-NOT_JUDGED = Não avaliada
lists-screen-EXAMPLE =
    Tag;Máquina;Potência (kW);Rotação (rpm);Eixo (mm);Conjugado máximo (%);Inclinação (°);Peça instalada
    TC-101;Transportador de correia;150;55;160;200;12;ABC-1027
    TC-102;Transportador de correia;185;50;150;225;14;ABC-900
    TC-103;Transportador de correia;2 x 110;62;180;200;10;
    TC-104;Transportador de correia;37;1775;50;250;8;
    EC-201;Elevador de canecas;18,5;38;90;225;;
    RT-301;Rosca transportadora;11;90/45;60;200;;
lists-screen-lacking = Algumas séries precisam do que nenhuma coluna informa: { $fields }. Escolha a coluna ou defina um valor para todas as linhas.
lists-screen-sheet_named = Aba “{ $name }”
lists-screen-headings_in = Cabeçalho na linha { $row }
lists-screen-unit_of = Unidade da coluna { $column }
lists-screen-probably = { $option }?
lists-screen-read_as = Adotado: { $value }
lists-screen-counted = { $label } ({ $count })
lists-screen-rows_shown = Linhas: { $count } de { $total }
lists-screen-pick = Seleção: { $vendor } { $part }
lists-screen-provisional_pick = { $vendor } { $part } (provisório)
lists-screen-if_new = Se nova: { $vendor } { $part }
lists-screen-provisional_if_new = Se nova: { $vendor } { $part } (provisório)
lists-screen-rows_saved = Salva as máquinas exibidas que têm seleção ({ $count }).
lists-screen-rows_held_back = Linhas não salvas por dúvida em aberto: nº { $rows }.
lists-screen-rows_disagree = Linhas não salvas porque as de mesma tag divergem: nº { $rows }.
lists-screen-rows_without_pick = Linhas não salvas por não terem seleção: nº { $rows }.
lists-screen-AUDIT_NOT_SAVED = O projeto guarda as seleções. Para os resultados das peças instaladas, exporte a lista.
lists-screen-other_headings = Essas respostas eram de uma aba ou de uma linha de cabeçalho que este arquivo não tem.
lists-screen-too_many_to_save = Para salvar linhas em um projeto, filtre-as para { $limit } ou menos.
lists-screen-row_number = Linha { $row }
lists-screen-of_limit = { $share } do limite
lists-screen-first_problems = Os primeiros { $count } problemas. A exportação traz todos.

## The words that the list reader recognises, in lower case and without accents. A list may mix those of every language

lists-words-HEADING_WORDS =
    make: marca|fabricante
    power: potencia|pot
    speed: rotacao|rot|velocidade|vel
    shaft: eixo
    diameter: diametro
    motor: placa
    poles: polos|polo|polaridade
    frequency: frequencia
    frame: carcaca
    motors: motores
    drive: acionamento|acionamentos
    count: numero
    quantity: qtd|qtde|quant|quantidade
    machine: maquina
    equipment: equipamento
    driven: acionada|acionado|movida|movido
    driving: motriz|motora
    type: tipo
    application: aplicacao
    description: descricao
    torque: conjugado|conj
    max: maximo|maxima|maior
    min: minimo|minima|menor
    incline: inclinacao|aclive
    angle: angulo
    service: servico
    factor: fator
    efficiency: rendimento|eficiencia
    load: carga
    lift: elevacao|desnivel
    height: altura
    capacity: capacidade|vazao
    downhill: declive|descida|descendente|regenerativo|regenerativa
    reverse: reverso|reversa
    cycles: ciclos
    ambient: ambiente
    temperature: temperatura
    installed: instalado|instalada|existente|atual
    part: peca|contra|recuo|contrarrecuo|contrarecuo|acoplamento|rolamento|coroa
    model: modelo|tamanho
    pulley: tambor
    head: cabeca
    output: saida
    bore: furo
    belt: correia
    width: largura
    conveyor: transportador
    code: codigo|cod|identificacao
    name: nome
    gap: afastamento
    distance: distancia
    between: entre
    shafts: eixos
    force: forca|esforco
    overrunning: ultrapassagem
    strokes: golpes
    moment: momento
    tilting: tombamento
    gear: engrenagem|dentado
    life: vida
    time: tempo
    cylinders: cilindros
    misalignment: desalinhamento
    parallel: paralelo
    outer: externo
    yield: escoamento
    strength: limite|tensao
    steel: aco
    key: chaveta
    keys: chavetas
    keyway: rasgo
    hub: cubo
    length: comprimento|comp|compr
    standard: norma|padrao
    unused: ignorada|ignorado
    data: dados|caracteristicas|informacoes|especificacoes|parametros|condicoes
    unit: un|und|unid|unidade|um
    design: projeto
    general: geral|gerais
    technical: tecnicos|tecnicas
    main: principal
    operating: operacao
    width: largura
    brake: freio
    bolt: parafuso
    tightening: aperto
    gearbox: redutor
    fluid: fluido
    liquid: liquido
    product: produto
    oil: oleo
    pressure: pressao
    ratio: reducao|relacao
    creep: lenta|reduzida
    absorbed: absorvida
    consumed: consumida
    required: requerida
    spacer: espacador
    dual: duplo|dupla
    engine: combustao
    reciprocating: alternativa
    shock: choque|choques
    continuous: continuo|continua
    suspended: suspensa|suspenso

lists-words-HEADINGS =
    tag: ativo
    tag: ~referencia
    freewheel installed_part: roda livre installed|roda livre model|~roda livre
    slewing installed_part: giro part installed
    power_kw: power unitaria
    slewing speed_rpm: giro speed
    min_speed_rpm: min speed inversor
    reverse_start: partida reverse
    coupling shaft_mm: ponta shaft motor
    coupling driven_shaft_mm: bomba shaft|ventilador shaft
    stall_torque_percent: cmax|cmax cn|cm cn
    cycles: travamentos
    length_m: distance between centros
    pulley_mm: pulley diameter driving
    overrun_rpm: livre speed|roda livre speed
    overrunning_ring: anel livre
    gap_mm: distance between pontas shaft
    gear_torque_knm: giro torque
    pinions: pinhoes quantity
    pinions_opposed: pinhoes opostos
    life_hours: life util
    name: caso|caso load

lists-words-OPTIONS =
    belt-conveyor: correia transportadora|esteira transportadora|transportadora de correia|tcld
    bucket-elevator: elevador de cacambas
    screw-conveyor: transportador helicoidal|transportador de rosca
    chain-conveyor: transportador de arraste
    stone-crusher: britador
    screw-pump: bomba de parafuso|bomba parafuso
    centrifugal-pump: bomba centrifuga
    slurry-pump: bomba de polpa
    aerial-lift: plataforma elevatoria|plataforma aerea|cesta aerea
    forestry-crane: guindaste florestal
    clarifier: clarificador
    stacker-reclaimer: empilhadeira de patio|recuperadora de patio
    motor: motor eletrico|eletrico
    engine: motor diesel|motor a combustao
    turbine: turbina
    din: metrica|metrico|nbr
    ansi: polegada
    continuous: continua
    suspended: suspenso
    internal: interno|interna
    external: externo|externa

lists-words-HEADING_FILLERS = no|na|nos|de|do|da|dos|das|o|e|em|por|com|valor|adotado
lists-words-OPTION_FILLERS = de|da|do
lists-words-STEEL_FILLERS = aco|abnt|inox|ou|e|de|a
lists-words-POLES = polos
lists-words-NOT_KNOWN = naosei|desconhecido|naosesabe
lists-words-MISSING = nd|ni|si|adefinir|aconfirmar|averificar|naoseaplica|naoinformado|naoinformada|desconhecido|desconhecida
lists-words-YES = sim|s|verdadeiro
lists-words-NO = nao|n|falso
lists-words-NO_PART = nao|nao tem|nao ha|nao possui|nenhum|nenhuma|sem
lists-words-PIECES = un|und|unid|unids|unidade|unidades|pca|peca|pecas
lists-words-TOTALS = total|totais|soma|somatorio|media
lists-words-ANY_SPEED = velocidade|vel
lists-words-MONTHS = jan|fev|mar|abr|mai|jun|jul|ago|set|out|nov|dez
lists-words-UP_TO = a|ate
lists-words-RANGE_HEADINGS =
    part: modelo|tamanho|peca|produto|designacao|referencia
    series: serie
    code: codigo|cod|codigo interno|codigo de estoque|codigo do produto
    price: preco|preco unitario|preco de venda|preco de lista|valor|valor unitario
    currency: moeda
    lead_days: prazo|prazo de entrega|entrega
    url: link do produto|pagina
    torque_nm: torque nominal|conjugado nominal
    peak_torque_nm: torque maximo
    moment_knm: momento|momento de tombamento
    thrust_kn: carga axial
    radial_kn: carga radial
    max_speed_rpm: rotacao maxima|rotacao max|velocidade maxima
    min_bore_mm: furo minimo|furo min|diametro interno
    max_bore_mm: furo maximo|furo max
    outer_diameter_mm: diametro externo
    height_mm: altura
    weight_kg: peso|massa

## catalogs/kaydon

table-kaydon-backlash-catalogue = Slewing Ring Bearings, Catalog 390
table-kaydon-backlash-edition = 11ª edição
table-kaydon-backlash-section = Seção 3, Tabela 3-14
table-kaydon-backlash-title = Folga entre dentes
table-kaydon-bolts-section = Seção 3, 1.1.5.1
table-kaydon-bolts-title = Cargas de prova dos parafusos, SAE J429 grau 8, rosca grossa
table-kaydon-derived_bolts-section = Derivado da seção 3, 1.1.5.1, e da ISO 898-1
table-kaydon-derived_bolts-title = Outras cargas de prova, grau 8 e classe 10.9 (derivadas)
table-kaydon-dt-section = Seção 4, série DT
table-kaydon-dt-title = Rolamentos de giro DT, de oito pontos
table-kaydon-facts-section = Seções 2 a 4; recondicionamento e revestimento
table-kaydon-facts-title = Montagem, cuidados e opções
table-kaydon-facts-equal_grip-name = Comprimento de aperto
table-kaydon-facts-preload-name = Pré-carga
table-kaydon-facts-surface_finish-name = Faces de apoio
table-kaydon-facts-welding-name = Soldagem
table-kaydon-facts-handling-name = Içamento e transporte
table-kaydon-facts-storage-name = Armazenamento
table-kaydon-facts-washing-name = Lavagem
table-kaydon-facts-failure_signs-name = Sinais de falha
table-kaydon-facts-remanufacture-name = Recondicionamento
table-kaydon-facts-availability_stocked-name = Disponibilidade
table-kaydon-facts-coatings-name = Revestimentos
table-kaydon-facts-plating-name = Cromagem Endurakote
table-kaydon-facts-equal_grip-text = Igual em todos os parafusos do anel, ou os curtos ficam sobrecarregados. Use todos os furos e deixe seis filetes livres sob tração.
table-kaydon-facts-preload-text = Interna, no diâmetro, para rigidez e posicionamento repetível.
table-kaydon-facts-surface_finish-text = Usinadas com 250 µin AA (Ra 6,3 µm) ou melhor, sem tinta nem rebarbas, apoiando toda a face do anel.
table-kaydon-facts-welding-text = Soldar no rolamento ou perto dele pode danificá-lo, e nenhuma corrente pode atravessá-lo. Consulte a Kaydon antes de fixá-lo por solda.
table-kaydon-facts-handling-text = Sempre deitado e sem choques. Ice por três pontos equidistantes, com olhais ou cintas têxteis, nunca correntes. Não o desmonte.
table-kaydon-facts-storage-text = Em local coberto, deitado e na embalagem, em pilha de até 0,9 m (3 ft). Troque a graxa se ficar um ano guardado.
table-kaydon-facts-washing-text = Com produto compatível com as vedações. Nunca dirija jato de pressão a elas nem a qualquer abertura.
table-kaydon-facts-failure_signs-text = Ruído, vibração, balanço ou resistência novos; vedação rasgada; dentes, parafusos ou apoios danificados; ter passado de 93 °C (200 °F).
table-kaydon-facts-remanufacture-text = A Kaydon inspeciona o rolamento gasto e orça o reparo: polimento (classe B), reusinagem para corpos maiores (A) ou um anel novo (R).
table-kaydon-facts-availability_stocked-text = Em geral, há em estoque.
table-kaydon-facts-availability_forgings_stocked-text = Acabado a partir de forjados em estoque, em geral com prazo curto.
table-kaydon-facts-availability_forged_to_order-text = Feito sob encomenda, inclusive os forjados: preveja prazo maior.
table-kaydon-facts-availability_made_to_order-text = Feito sob encomenda; o projeto pode ser adaptado.
table-kaydon-facts-coatings-text = Pintura, zinco aspergido ou outro que você especifique, sob pedido.
table-kaydon-facts-plating-text = Em rolamentos de até 1.143 mm (45 in): cromo duro contra corrosão, inclusive nas pistas, sem perda de capacidade. Não serve onde o torque deve ser baixo.
table-kaydon-greases-section = Seção 3, 3.3
table-kaydon-greases-title = Graxas
table-kaydon-holes-section = Derivado dos furos da seção 4
table-kaydon-holes-title = Parafuso adotado para cada furo passante (derivado)
table-kaydon-hs-section = Seção 4, série HS
table-kaydon-hs-title = Rolamentos de giro HS, de quatro pontos
table-kaydon-ht-section = Seção 4, série HT
table-kaydon-ht-title = Rolamentos de giro HT, de quatro pontos
table-kaydon-kh-section = Seção 4, série KH
table-kaydon-kh-title = Rolamentos de giro KH de precisão, capacidades intermitentes e dinâmicas
table-kaydon-mounting-section = Seção 3, 1.1
table-kaydon-mounting-title = Regras de montagem
table-kaydon-mounting-tube-wall-name = Parede mínima do tubo, sobre a altura do anel
table-kaydon-mounting-plate-single-row-name = Espessura mínima da chapa, sobre a altura do anel: uma carreira
table-kaydon-mounting-plate-multi-row-name = Espessura mínima da chapa, sobre a altura do anel: várias carreiras
table-kaydon-mounting-radial-deflection-name = Deflexão radial máxima, sobre Dw · P em polegadas
table-kaydon-mounting-dish-name = Conicidade máxima, sobre Dw · P em polegadas
table-kaydon-mounting-roller-share-name = Fração desses dois limites para rolos
table-kaydon-mounting-element-diameter-name = Estimativa de Dw, sobre a menor altura de anel
table-kaydon-mounting-grip-length-name = Comprimento mínimo de aperto, sobre o diâmetro do parafuso
table-kaydon-mounting-thread-engagement-name = Comprimento mínimo de rosca em aço, sobre o diâmetro do parafuso
table-kaydon-mt-section = Seção 4, série MT
table-kaydon-mt-title = Rolamentos de giro MT, de quatro pontos
table-kaydon-overview-section = Seção 1, visão geral
table-kaydon-overview-title = Maior tamanho e capacidades de cada linha
table-kaydon-pinions-section = Seção 4, tabelas de pinhões
table-kaydon-pinions-title = Pinhões para RK, HS e MT
table-kaydon-rk-section = Seção 4, série RK
table-kaydon-rk-title = Rolamentos de giro RK, flangeados, de quatro pontos
table-kaydon-series-section = Seções 2 e 4
table-kaydon-series-title = Limites e características de cada série
table-kaydon-service_factors-section = Seção 2, Tabela 2-4
table-kaydon-service_factors-title = Fatores de serviço (guindastes móveis: carga limitada pela estabilidade); em branco, valem outros critérios
table-kaydon-service_factors-aerial-lift-name = Plataforma elevatória, cesta aérea ou escada
table-kaydon-service_factors-amusement-ride-name = Brinquedo de parque de diversões
table-kaydon-service_factors-conveyor-name = Transportador
table-kaydon-service_factors-mobile-crane-tyres-name = Guindaste móvel sobre pneus, em obras
table-kaydon-service_factors-mobile-crane-crawler-name = Guindaste sobre esteiras, em obras
table-kaydon-service_factors-mobile-crane-production-name = Guindaste móvel em produção (sucata, estaleiro)
table-kaydon-service_factors-forestry-crane-name = Grua florestal
table-kaydon-service_factors-stacker-crane-name = Guindaste empilhador (inclua as forças dinâmicas)
table-kaydon-service_factors-tower-crane-monitored-name = Guindaste de pedestal ou torre com monitor de carga
table-kaydon-service_factors-tower-crane-impact-name = Guindaste de pedestal ou torre com risco de impacto
table-kaydon-service_factors-offshore-crane-name = Guindaste offshore
table-kaydon-service_factors-excavator-tipping-name = Escavadeira, carga limitada pelo tombamento
table-kaydon-service_factors-excavator-hydraulic-name = Escavadeira, carga limitada pela válvula de alívio
table-kaydon-service_factors-hook-rotator-name = Rotador de gancho ou de garra
table-kaydon-service_factors-index-table-occasional-name = Mesa indexadora ou catraca, uso ocasional (inclua os choques)
table-kaydon-service_factors-index-table-frequent-name = Mesa indexadora ou catraca, uso frequente (inclua os choques)
table-kaydon-service_factors-index-table-impact-name = Mesa indexadora ou catraca, uso frequente com impacto
table-kaydon-service_factors-index-table-continuous-name = Mesa indexadora ou catraca, giro contínuo
table-kaydon-service_factors-robot-occasional-name = Manipulador ou robô, serviço ocasional
table-kaydon-service_factors-robot-frequent-name = Manipulador ou robô, serviço frequente
table-kaydon-service_factors-robot-continuous-name = Manipulador ou robô, serviço contínuo
table-kaydon-service_factors-mining-shovel-name = Escavadeira de mineração
table-kaydon-service_factors-stacker-reclaimer-name = Empilhadeira ou recuperadora de pátio
table-kaydon-service_factors-arc-furnace-name = Siderurgia: forno elétrico a arco
table-kaydon-service_factors-ladle-car-name = Siderurgia: carro de panela
table-kaydon-service_factors-ladle-turret-name = Siderurgia: panela de fundição
table-kaydon-service_factors-steering-pneumatic-name = Direção com pneus a ar (inclua os choques de rodagem)
table-kaydon-service_factors-steering-solid-name = Direção com pneus maciços (inclua os choques de rodagem)
table-kaydon-service_factors-tunnel-borer-name = Tuneladora
table-kaydon-service_factors-clarifier-name = Clarificador, espessador ou distribuidor rotativo
table-kaydon-service_factors-wind-turbine-name = Aerogerador
table-kaydon-tilt-section = Seção 3, Tabela 3-22
table-kaydon-tilt-title = Aumento admissível da folga de basculamento
table-kaydon-tr-section = Seção 4, série TR
table-kaydon-tr-title = Rolamentos de giro TR, de três carreiras de rolos
table-kaydon-upkeep-section = Seção 3, 2.5
table-kaydon-upkeep-title = Plano de inspeção, o que ocorrer primeiro
table-kaydon-upkeep-grease-slow-name = Engraxar a pista, girando o rolamento; todo dia se o giro for rápido
table-kaydon-upkeep-grease-continuous-name = Engraxar a pista todo dia, girando o rolamento
table-kaydon-upkeep-grease-gear-name = Engraxar o engrenamento; mais vezes se rápido ou contínuo
table-kaydon-upkeep-bolts-name = Verificar o aperto dos parafusos; quando não houver mais perda, o projetista pode ampliar o intervalo
table-kaydon-upkeep-seals-name = Inspecionar as vedações
table-kaydon-upkeep-torque-name = Medir o torque de giro
table-kaydon-upkeep-tilt-name = Medir o basculamento em quatro posições
table-kaydon-upkeep-tilt-worn-name = Medir o basculamento quando o desgaste atinge 75 % do limite; mais vezes se ele acelerar
table-kaydon-xr-section = Seção 4, série XR
table-kaydon-xr-title = Rolamentos de giro XR de rolos cruzados, capacidades dinâmicas
table-kaydon-xt-section = Seção 4, série XT
table-kaydon-xt-title = Rolamentos de giro XT, de quatro pontos
table-kaydon-columns-part = Modelo
table-kaydon-columns-gear = Engrenagem
table-kaydon-columns-outer_diameter = Diâmetro externo
table-kaydon-columns-bore = Diâmetro interno
table-kaydon-columns-height = Altura total
table-kaydon-columns-outer_height = Altura do anel externo
table-kaydon-columns-inner_height = Altura do anel interno
table-kaydon-columns-outer_step = Diâmetro do ressalto do anel externo
table-kaydon-columns-outer_ring_bore = Diâmetro interno do anel externo
table-kaydon-columns-inner_ring_diameter = Diâmetro externo do anel interno
table-kaydon-columns-inner_step = Diâmetro do ressalto do anel interno
table-kaydon-columns-weight = Peso aproximado
table-kaydon-columns-outer_bolt_circle = Círculo de furação externo
table-kaydon-columns-outer_holes = Furos no anel externo
table-kaydon-columns-outer_hole_diameter = Furo passante do anel externo
table-kaydon-columns-outer_thread = Rosca do anel externo
table-kaydon-columns-inner_bolt_circle = Círculo de furação interno
table-kaydon-columns-inner_holes = Furos no anel interno
table-kaydon-columns-inner_hole_diameter = Furo passante do anel interno
table-kaydon-columns-inner_thread = Rosca do anel interno
table-kaydon-columns-tooth_form = Perfil do dente (FD normal, SD rebaixado, FS rebaixado Fellows)
table-kaydon-columns-pitch_diameter = Diâmetro primitivo
table-kaydon-columns-diametral_pitch = Passo diametral
table-kaydon-columns-depth_pitch = Passo Fellows da altura do dente
table-kaydon-columns-module = Módulo, mm
table-kaydon-columns-teeth = Número de dentes
table-kaydon-columns-profile_shift = Coeficiente de correção do perfil
table-kaydon-columns-face_width = Largura do dente
table-kaydon-columns-tooth_load = Carga máxima no dente
table-kaydon-columns-radial_rating = Capacidade radial
table-kaydon-columns-axial_rating = Capacidade axial
table-kaydon-columns-moment_rating = Capacidade de momento
table-kaydon-columns-dynamic_axial_rating = Capacidade axial dinâmica
table-kaydon-columns-dynamic_moment_rating = Capacidade de momento dinâmica
table-kaydon-columns-axial_runout = Batimento axial total
table-kaydon-columns-radial_runout = Batimento radial total dos pilotos
table-kaydon-columns-pilot_tolerance = Tolerância dos pilotos Di e do, para menos
table-kaydon-columns-pinion = Pinhão
table-kaydon-columns-length = Comprimento
table-kaydon-columns-hub_diameter = Diâmetro do cubo
table-kaydon-columns-key_width = Largura da chaveta
table-kaydon-columns-fits = Serve em
table-kaydon-columns-bolt = Parafuso
table-kaydon-columns-bolt_diameter = Diâmetro nominal
table-kaydon-columns-proof_load = Carga de prova
table-kaydon-columns-smallest_hole = Menor furo
table-kaydon-columns-largest_hole = Maior furo
table-kaydon-columns-min_backlash = Folga mínima
table-kaydon-columns-max_backlash_1_5 = Folga máxima, Pd 1,5
table-kaydon-columns-max_backlash_1_75 = Folga máxima, Pd 1,75
table-kaydon-columns-max_backlash_2 = Folga máxima, Pd 2
table-kaydon-columns-max_backlash_2_5 = Folga máxima, Pd 2,5
table-kaydon-columns-max_backlash_3_to_5 = Folga máxima, Pd 3 a 5
table-kaydon-columns-element_diameter = Diâmetro da esfera ou do rolo
table-kaydon-columns-ball_tilt = Aumento admissível, esferas
table-kaydon-columns-roller_tilt = Aumento admissível, rolos
table-kaydon-columns-maker = Fabricante
table-kaydon-columns-raceway_grease = Graxa da pista
table-kaydon-columns-gear_grease = Graxa da engrenagem aberta
table-kaydon-columns-id = Código
table-kaydon-columns-name = Descrição
table-kaydon-columns-factor = Fator
table-kaydon-columns-divisor = Divisor
table-kaydon-columns-calculators = Calculadoras
table-kaydon-columns-element = Corpo rolante
table-kaydon-columns-element_rows = Carreiras
table-kaydon-columns-friction = Coeficiente de atrito
table-kaydon-columns-max_pitch_speed = Velocidade máxima na pista
table-kaydon-columns-brief_pitch_speed = Velocidade de pico na pista
table-kaydon-columns-gear_quality = Qualidade AGMA da engrenagem
table-kaydon-columns-min_allowance = Menor redução do dente para folga
table-kaydon-columns-max_allowance = Maior redução do dente para folga
table-kaydon-columns-range = Linha
table-kaydon-columns-applies = Aplica-se a
table-kaydon-columns-hours = Horas de operação
table-kaydon-columns-months = Meses
table-kaydon-columns-group = Grupo
table-kaydon-columns-text = Detalhes
table-kaydon-errata-rk-RK6-22N1Z-outer_holes = A versão sem engrenagem tem 12 furos. Mantém-se o número menor.
table-kaydon-errata-dt-16268001-outer_step = O ressalto impresso é maior que o diâmetro externo.
table-kaydon-errata-dt-16281001-pitch_diameter = 165 dentes de módulo 18 dão 116,929 pol; o diâmetro impresso corresponde a 164 dentes.
table-kaydon-errata-xr-16323001-outer_bolt_circle = O círculo de furação impresso fica dentro do diâmetro interno.
table-kaydon-errata-xr-16326001-inner_step = O ressalto impresso fica por fora do círculo de furação interno e deixaria os parafusos sem apoio.
table-kaydon-errata-xr-16332001-weight = Metade do peso do envelope maciço; os vizinhos pesam cerca de dois terços ou mais.
table-kaydon-errata-tr-16384001-outer_holes = A capacidade condiz com 120 furos. A verificação dos parafusos usa os 90 impressos.
table-kaydon-errata-overview-XR-moment_rating = A tabela da série dá mais ao 16393001: 8.903.140 lbf·ft. A seleção usa a tabela da série.
table-kaydon-errata-overview-TR-axial_rating = Impresso em kg; as demais entradas estão em lb, unidade adotada também aqui.

## catalogs/marland

table-marland-abc-catalogue = Contra-recuos ABC, P-8892-MC-PT-A4
table-marland-abc-section = Dimensões e dados
table-marland-abc-title = Contra-recuos ABC
table-marland-facts-section = Características, observações de montagem e soluções opcionais
table-marland-facts-title = Montagem, cuidados e opções
table-marland-facts-straightness-name = Retilineidade do eixo
table-marland-facts-key-name = Chaveta
table-marland-facts-torque_arm-name = Braço de torque
table-marland-facts-free_direction-name = Antes de montar
table-marland-facts-lubricant-name = Lubrificante
table-marland-facts-upkeep-name = Manutenção
table-marland-facts-mounting_options-name = Para a montagem
table-marland-facts-upkeep_options-name = Para a manutenção
table-marland-facts-load_sharing-name = Divisão de carga
table-marland-facts-straightness-text = Até 0,25 mm por metro
table-marland-facts-key-text = Fornecida. Listada só em mm; há furos e chavetas em polegadas (AGMA, americanas). Ajuste pela ANSI B17.1 ou pelo desenho.
table-marland-facts-torque_arm-text = De preferência horizontal, e nunca fixado rigidamente. Retenha o contra-recuo axialmente com colar ou tampa.
table-marland-facts-free_direction-text = Ele entra no eixo dos dois lados: confira se a seta, que marca o giro livre, aponta no sentido de trabalho do eixo.
table-marland-facts-lubricant-text = Óleo conforme o manual da Marland; abasteça antes de operar. Os labirintos vêm engraxados.
table-marland-facts-upkeep-text = Observe o óleo no indicador de nível; se estiver sujo, drene, lave e reabasteça. Engraxe os labirintos de tempos em tempos para expulsar a sujeira.
table-marland-facts-mounting_options-text = Anéis de contração, colares de retenção e braços de comprimento especial.
table-marland-facts-upkeep_options-text = Vedações especiais, lubrificadores automáticos e preparação para instrumentos de monitoramento.
table-marland-facts-load_sharing-text = Um sistema nas pontas dos braços pode dividir a carga entre contra-recuos.
table-marland-runout-section = Recomendações para o eixo
table-marland-runout-title = Limites de batimento do eixo
table-marland-stall-factors-section = Tabela B
table-marland-stall-factors-title = Fator de serviço pelo conjugado máximo do motor
table-marland-columns-part = Modelo
table-marland-columns-torque = Torque nominal
table-marland-columns-max_speed = Rotação máxima
table-marland-columns-arm_load = Reação no braço de torque
table-marland-columns-max_bore = Furo máximo
table-marland-columns-keyway = Rasgo de chaveta máximo (mm)
table-marland-columns-outer_diameter = Diâmetro externo
table-marland-columns-length = Comprimento total
table-marland-columns-arm_length = Comprimento do braço de torque
table-marland-columns-stall_percent = Conjugado máximo do motor, até (em relação ao nominal)
table-marland-columns-factor = Fator de serviço
table-marland-columns-runout = Batimento máximo do eixo
table-marland-columns-dim_b = Dimensão
table-marland-columns-id = Identificador
table-marland-columns-name = Nome
table-marland-columns-group = Grupo
table-marland-columns-parts = Aplica-se a
table-marland-columns-text = Detalhes
table-marland-errata-abc-ABC-1300-dim_d = D é a metade de C em todos os outros tamanhos.

## catalogs/omega

table-omega-applications-catalogue = Acoplamentos Omega, edição em português
table-omega-applications-edition = sem data
table-omega-applications-section = Fatores de serviço típicos
table-omega-applications-title = Fatores de serviço por aplicação
table-omega-applications-ball-mill-group = Cimento e agregados
table-omega-applications-banbury-mixer-group = Borracha
table-omega-applications-saw-group = Papel e madeira
table-omega-applications-coiler-group = Siderurgia
table-omega-applications-batcher-group = Indústria têxtil
table-omega-applications-variable-density-agitator-group = Agitadores (hélice ou pás)
table-omega-applications-centrifugal-pump-group = Bombas
table-omega-applications-light-feeder-group = Alimentadores
table-omega-applications-centrifugal-compressor-group = Compressores
table-omega-applications-dredge-reel-group = Dragas
table-omega-applications-bucket-elevator-group = Elevadores
table-omega-applications-metal-extruder-group = Extrusoras
table-omega-applications-generator-group = Geradores
table-omega-applications-medium-hoist-group = Gruas, guinchos e guindastes
table-omega-applications-centrifugal-blower-group = Sopradores
table-omega-applications-belt-conveyor-group = Transportadores
table-omega-applications-centrifugal-fan-group = Ventiladores
table-omega-applications-ball-mill-name = Moinho de bolas
table-omega-applications-mining-kiln-name = Forno de mineração
table-omega-applications-cement-kiln-name = Forno de cimento
table-omega-applications-rod-mill-name = Moinho tubular ou de barras
table-omega-applications-stone-crusher-name = Britador de minério ou de rocha
table-omega-applications-rotary-dryer-name = Secador rotativo
table-omega-applications-hammer-mill-name = Moinho ou britador de martelos
table-omega-applications-concrete-mixer-name = Betoneira
table-omega-applications-banbury-mixer-name = Misturador Banbury
table-omega-applications-rubber-calender-name = Calandra de borracha
table-omega-applications-rubber-mill-name = Moinho misturador, refinador, plastificador, laminador ou máquina de pneus
table-omega-applications-tyre-press-name = Prensa de pneus e câmaras
table-omega-applications-rubber-tuber-name = Extrusora de tubos e coador de borracha
table-omega-applications-saw-name = Serra de fita ou circular
table-omega-applications-log-haul-name = Chanfrador, cabeçote triturador, desfibrador ou transportador de toras
table-omega-applications-planer-name = Plaina
table-omega-applications-non-reversing-rolls-name = Rolos não reversíveis
table-omega-applications-reversing-rolls-name = Rolos reversíveis
table-omega-applications-sawdust-conveyor-name = Transportador de serragem
table-omega-applications-slab-conveyor-name = Transportador de tábuas
table-omega-applications-sorting-table-name = Mesa separadora
table-omega-applications-barking-drum-name = Tambor descascador
table-omega-applications-pulp-agitator-name = Agitador de polpa
table-omega-applications-chipper-name = Picador
table-omega-applications-bleacher-name = Branqueador
table-omega-applications-paper-calender-name = Calandra de papel
table-omega-applications-paper-dryer-name = Cilindro secador de papel
table-omega-applications-felt-stretcher-name = Tensor de feltro
table-omega-applications-fourdrinier-name = Máquina Fourdrinier
table-omega-applications-jordan-name = Refinador Jordan
table-omega-applications-paper-press-name = Prensa de papel
table-omega-applications-pulp-grinder-name = Moinho de polpa
table-omega-applications-stock-chest-name = Caixa de transferência de massa
table-omega-applications-centrifugal-stock-pump-name = Bomba de transferência de massa, centrífuga
table-omega-applications-reciprocating-stock-pump-name = Bomba de transferência de massa, alternativa
table-omega-applications-rotary-stock-pump-name = Bomba de transferência de massa, rotativa
table-omega-applications-suction-roll-name = Rolo de sucção
table-omega-applications-paper-winder-name = Enroladeira de papel
table-omega-applications-live-rolls-name = Roletes condutores
table-omega-applications-off-bearing-rolls-name = Roletes de saída (sem mancais)
table-omega-applications-planer-feed-chain-name = Corrente de alimentação da plaina
table-omega-applications-planer-floor-chain-name = Corrente de piso da plaina
table-omega-applications-planer-hoist-name = Guincho de inclinação da plaina
table-omega-applications-chip-feeder-name = Alimentador de cavacos
table-omega-applications-barker-hydraulics-name = Auxiliares hidráulicos do descascador
table-omega-applications-mechanical-barker-name = Descascador mecânico
table-omega-applications-converting-machine-name = Máquina de conversão, exceto fresas e lâminas
table-omega-applications-paper-cutter-name = Fresas e lâminas
table-omega-applications-paper-cylinder-name = Cilindros de máquina de papel
table-omega-applications-felt-whipper-name = Batedor de feltro
table-omega-applications-press-section-name = Prensas
table-omega-applications-paper-reel-name = Enrolador de papel
table-omega-applications-pulp-washer-name = Lavador e espessador
table-omega-applications-coiler-name = Bobinadeira
table-omega-applications-draw-bench-name = Banco de trefilação
table-omega-applications-aligner-name = Alinhador
table-omega-applications-reel-drive-name = Acionamento de carretéis
table-omega-applications-transfer-table-name = Mesa de transferência sem reversão
table-omega-applications-reversing-transfer-table-name = Mesa de transferência com reversão
table-omega-applications-soaking-pit-cover-name = Acionamento da tampa do forno-poço
table-omega-applications-tube-conveyor-name = Rolos do transportador de tubos
table-omega-applications-wire-drawing-name = Trefila de arame
table-omega-applications-batcher-name = Dosador
table-omega-applications-textile-calender-name = Calandra têxtil
table-omega-applications-carding-machine-name = Carda
table-omega-applications-textile-dryer-name = Cilindro secador têxtil
table-omega-applications-dyeing-machine-name = Máquina de tingimento
table-omega-applications-loom-name = Tear
table-omega-applications-mangle-name = Máquina de passar
table-omega-applications-napper-name = Felpadeira
table-omega-applications-soaper-name = Ensaboadeira
table-omega-applications-spinning-machine-name = Máquina de fiação
table-omega-applications-tenter-frame-name = Rama (esticador)
table-omega-applications-textile-winder-name = Enroladeira têxtil
table-omega-applications-variable-density-agitator-name = Agitador, densidade variável
table-omega-applications-liquid-agitator-name = Agitador, líquido puro
table-omega-applications-centrifugal-pump-name = Bomba centrífuga, serviço normal com líquido
table-omega-applications-boiler-feed-pump-name = Bomba centrífuga de alimentação de caldeira
table-omega-applications-slurry-pump-name = Bomba centrífuga de lama
table-omega-applications-dredge-pump-name = Bomba centrífuga de draga
table-omega-applications-reciprocating-pump-name = Bomba alternativa
table-omega-applications-rotary-pump-name = Bomba rotativa, de lóbulos ou de palhetas
table-omega-applications-gear-pump-name = Bomba de engrenagens
table-omega-applications-light-feeder-name = Alimentador, cargas leves
table-omega-applications-heavy-feeder-name = Alimentador, cargas pesadas
table-omega-applications-clarifier-name = Clarificador ou classificador
table-omega-applications-centrifugal-compressor-name = Compressor centrífugo
table-omega-applications-lobe-compressor-name = Compressor de lóbulos ou de palhetas
table-omega-applications-screw-compressor-name = Compressor de parafuso
table-omega-applications-reciprocating-compressor-name = Compressor alternativo
table-omega-applications-axial-compressor-name = Compressor axial
table-omega-applications-car-dumper-name = Descarregador móvel (virador de vagões)
table-omega-applications-dynamometer-name = Dinamômetro
table-omega-applications-dredge-reel-name = Enrolador de cabos de draga
table-omega-applications-dredge-conveyor-name = Transportador de draga
table-omega-applications-dredge-cutter-name = Acionamento do cabeçote cortante de draga ou suporte de transmissão
table-omega-applications-dredge-screen-name = Bomba, acionamento de peneira ou empilhadeira de draga
table-omega-applications-dredge-utility-winch-name = Guincho de serviço de draga
table-omega-applications-dredge-manoeuvring-winch-name = Guincho de manobra de draga
table-omega-applications-bucket-elevator-name = Elevador de canecas
table-omega-applications-goods-elevator-name = Elevador de carga
table-omega-applications-continuous-elevator-name = Elevador de descarga contínua
table-omega-applications-gravity-elevator-name = Elevador de descarga por gravidade
table-omega-applications-escalator-name = Escada rolante
table-omega-applications-metal-extruder-name = Extrusora de metal
table-omega-applications-plastic-extruder-name = Extrusora de plástico
table-omega-applications-generator-name = Gerador, carga uniforme
table-omega-applications-hoist-generator-name = Gerador para guinchos ou serviço ferroviário
table-omega-applications-medium-hoist-name = Guincho principal, serviço médio
table-omega-applications-heavy-hoist-name = Guincho principal, serviço pesado
table-omega-applications-skip-hoist-name = Elevador de caçambas (skip)
table-omega-applications-crane-travel-name = Ponte, translação lateral ou talha
table-omega-applications-printing-press-name = Impressora gráfica
table-omega-applications-centrifugal-blower-name = Soprador centrífugo
table-omega-applications-lobe-blower-name = Soprador de lóbulos ou de palhetas
table-omega-applications-car-puller-name = Extrator móvel (puxador de vagões)
table-omega-applications-belt-conveyor-name = Transportador de correia
table-omega-applications-chain-conveyor-name = Transportador de corrente
table-omega-applications-apron-conveyor-name = Transportador de taliscas
table-omega-applications-assembly-conveyor-name = Transportador de linha de montagem
table-omega-applications-oven-conveyor-name = Transportador de forno
table-omega-applications-reciprocating-conveyor-name = Transportador alternativo
table-omega-applications-screw-conveyor-name = Rosca transportadora
table-omega-applications-centrifugal-fan-name = Ventilador centrífugo, tiragem forçada ou induzida
table-omega-applications-axial-fan-name = Ventilador axial, tiragem forçada ou induzida
table-omega-applications-mine-fan-name = Ventilador de mina
table-omega-applications-propeller-fan-name = Ventilador de hélice
table-omega-applications-cooling-tower-fan-name = Ventilador de torre de resfriamento
table-omega-extended-section = Acoplamento espaçador com luva de extensão
table-omega-extended-title = Acoplamentos Omega com uma ou duas luvas de extensão
table-omega-facts-section = Características, montagem e tipos
table-omega-facts-title = Montagem, cuidados e opções
table-omega-facts-hubs-name = Cubos
table-omega-facts-assembly-name = Sequência de montagem
table-omega-facts-screws-name = Parafusos
table-omega-facts-lubricant-name = Lubrificante
table-omega-facts-inspection-name = Inspeção
table-omega-facts-replacing-name = Troca do elemento
table-omega-facts-stainless-name = Aço inoxidável
table-omega-facts-bores-name = Furos
table-omega-facts-hubs-text = Com furo piloto ou acabado. Inverta-os para mudar a distância entre pontas.
table-omega-facts-assembly-text = Fixe um cubo. Parafuse meio elemento nos dois, o que posiciona o outro cubo, e fixe-o. Gire o eixo 180° e ponha a outra metade; se ele não girar, monte as metades lado a lado.
table-omega-facts-screws-text = Métricos e autotravantes. Aperte-os com o torque das instruções de instalação da Rexnord.
table-omega-facts-lubricant-text = Nenhum.
table-omega-facts-inspection-text = Visual, ou em operação com luz estroboscópica.
table-omega-facts-replacing-text = Sai em duas metades, sem mover cubos nem máquinas.
table-omega-facts-stainless-text = Sapatas e parafusos, sob pedido. As sapatas normais são de aço-carbono revestido.
table-omega-facts-stainless_spacer-text = Sapatas e parafusos constam só para o tipo standard: consulte a Rexnord.
table-omega-facts-bores-text = Piloto, reto ou cônico. Os cubos podem ser de outros materiais.
table-omega-facts-bores_spacer-text = Piloto ou reto; o furo cônico consta só para o tipo standard.
table-omega-load-classes-section = Fatores de serviço
table-omega-load-classes-title = Fatores de serviço por tipo de carga
table-omega-load-classes-uniform-name = Serviço contínuo, carga quase constante
table-omega-load-classes-variable-name = Torque que varia em serviço
table-omega-load-classes-frequent-starts-name = Torque variável com partidas e paradas frequentes
table-omega-load-classes-shock-name = Impactos e grandes oscilações de torque
table-omega-load-classes-heavy-shock-name = Choques pesados ou reversões leves
table-omega-load-classes-reversing-name = Torque reversivo, mesmo sem inverter a rotação
table-omega-nearest-section = Derivado dos fatores de serviço típicos
table-omega-nearest-title = Item mais próximo para máquinas que a Rexnord não lista (derivado)
table-omega-spacer-section = Especificações técnicas
table-omega-spacer-title = Acoplamentos Omega com espaçador
table-omega-standard-title = Acoplamentos Omega standard
table-omega-temperature-section = Ajuste do fator de serviço para altas temperaturas
table-omega-temperature-title = Acréscimos ao fator de serviço por alta temperatura
table-omega-columns-part = Modelo
table-omega-columns-size = Tamanho
table-omega-columns-torque = Torque nominal
table-omega-columns-power_per_speed = Potência nominal por rotação
table-omega-columns-max_speed = Rotação máxima
table-omega-columns-min_bore = Furo mínimo
table-omega-columns-max_bore = Furo máximo
table-omega-columns-min_gap = Distância mínima entre pontas de eixo
table-omega-columns-max_gap = Distância máxima entre pontas de eixo
table-omega-columns-outer_diameter = Diâmetro externo
table-omega-columns-hub_length = Comprimento do cubo
table-omega-columns-hub_diameter = Diâmetro maior do cubo
table-omega-columns-hub_small_diameter = Diâmetro menor do cubo
table-omega-columns-min_length = Comprimento total mínimo
table-omega-columns-length = Comprimento total máximo
table-omega-columns-weight = Peso
table-omega-columns-ring_speed = Rotação máxima com anel de alta rotação
table-omega-columns-machined_speed = Rotação máxima, conjunto usinado montado
table-omega-columns-base_gap = Distância máxima sem luva de extensão
table-omega-columns-one_extension_gap = Distância máxima com uma luva de extensão
table-omega-columns-extension_weight = Peso de uma luva de extensão
table-omega-columns-id = Identificador
table-omega-columns-group = Grupo
table-omega-columns-name = Nome
table-omega-columns-factor = Fator de serviço
table-omega-columns-mark = Nota
table-omega-columns-holds_load = Sustenta carga elevada
table-omega-columns-reciprocating = Máquina alternativa
table-omega-columns-max_temperature = Temperatura ambiente, até
table-omega-columns-max_fahrenheit = Temperatura ambiente, coluna em Fahrenheit
table-omega-columns-adder = Acréscimo ao fator de serviço
table-omega-columns-machine = Máquina acionada
table-omega-columns-application = Aplicação ou tipo de carga mais próximo
table-omega-columns-parts = Aplica-se a
table-omega-columns-text = Detalhes
table-omega-errata-spacer-ES70-M-length = A distância máxima e os dois cubos somam 434 mm, a soma que dá F nos outros tamanhos.
table-omega-errata-extended-ES4-R-M-extension_weight = Mais pesada que a dos dois tamanhos seguintes; provavelmente 0,64 kg. Mantém-se o valor impresso, que é maior.
table-omega-errata-applications-press-section-factor = As prensas constam duas vezes em papel e madeira, com 2,5 e 2,0; adota-se o fator maior.
table-omega-errata-temperature-74-max_fahrenheit = 74 °C equivalem a 165 °F. Adota-se o valor em Celsius.

## catalogs/standards

table-conveyors-length-factors-catalogue = Transportadores de correia, ISO 5048 (DIN 22101)
table-conveyors-length-factors-edition = conforme citada em manuais
table-conveyors-length-factors-section = Resistências secundárias
table-conveyors-length-factors-title = Fator de comprimento de um transportador de correia
table-conveyors-belt-masses-catalogue = Massas usuais de correias e roletes
table-conveyors-belt-masses-edition = de manuais de fabricantes
table-conveyors-belt-masses-section = Correias de lona
table-conveyors-belt-masses-title = Massa usual de uma correia de lona
table-conveyors-elevators-catalogue = Elevadores de canecas
table-conveyors-elevators-section = Potência no eixo da cabeça
table-conveyors-elevators-title = Perdas de um elevador de canecas
table-conveyors-motors-catalogue = Potências de motores, IEC 60072
table-conveyors-motors-section = Potências preferenciais
table-conveyors-motors-title = Potências normalizadas de motores
table-conveyors-columns-length = Comprimento do transportador
table-conveyors-columns-length_factor = Fator de comprimento
table-conveyors-columns-width = Largura da correia até
table-conveyors-columns-belt_mass = Massa da correia
table-conveyors-columns-power_factor = Potência no tambor sobre potência de elevação
table-conveyors-columns-power = Potência nominal
table-standards-ansi-keys-catalogue = Chavetas e rasgos, B17.1
table-standards-ansi-keys-edition = conforme citada em manuais
table-standards-ansi-keys-section = Chaveta por diâmetro de eixo
table-standards-ansi-keys-title = Chavetas em polegadas, ANSI B17.1
table-standards-din-keys-catalogue = Chavetas paralelas, DIN 6885-1 (ISO 773)
table-standards-din-keys-section = Dimensões de chavetas e rasgos
table-standards-din-keys-title = Chavetas métricas, DIN 6885-1
table-standards-shafts-catalogue = Eixos em torção
table-standards-shafts-edition = regra própria
table-standards-shafts-section = Eixos com rasgo de chaveta
table-standards-shafts-title = Resistência de um eixo com rasgo de chaveta
table-standards-columns-keyway_factor = Parte da resistência que resta com o rasgo
table-standards-steels-catalogue = Barras de aço, EN 10025, 10083, 10088 e 10277
table-standards-steels-edition = conforme citadas em manuais
table-standards-steels-section = Limite de escoamento mínimo de barras grossas
table-standards-steels-title = Aços usuais para eixos e chavetas
table-standards-steels-s235-name = S235 ou SAE 1020, laminado a quente
table-standards-steels-stainless-name = Inoxidável 304 ou 316
table-standards-steels-c45-name = C45 ou SAE 1045, normalizado
table-standards-steels-c45-drawn-name = C45 ou SAE 1045, trefilado (aço de chaveta)
table-standards-steels-42crmo4-name = 42CrMo4 ou SAE 4140, temperado e revenido
table-standards-steels-34crnimo6-name = 34CrNiMo6 ou SAE 4340, temperado e revenido
table-standards-columns-over_shaft = Eixo acima de
table-standards-columns-max_shaft = Eixo até
table-standards-columns-width = Largura da chaveta
table-standards-columns-height = Altura da chaveta
table-standards-columns-shaft_depth = Profundidade no eixo
table-standards-columns-hub_depth = Profundidade no cubo
table-standards-columns-id = Id
table-standards-columns-name = Aço
table-standards-columns-yield_strength = Limite de escoamento

## catalogs/vulkan-high

table-vulkan-high-b2a-catalogue = Contra-Recuos e Rodas-Livres de Alta Rotação
table-vulkan-high-b2a-section = Perfil B2A e B2C
table-vulkan-high-b2a-title = Contra-recuos B2A e B2C
table-vulkan-high-bas-section = Perfil BAS e BCS
table-vulkan-high-bas-title = Contra-recuos BAS e BCS
table-vulkan-high-efficiency-section = Seleção do tamanho do contra-recuo
table-vulkan-high-efficiency-title = Rendimento aproximado por tipo de instalação
table-vulkan-high-facts-section = Características, lubrificação e instalação
table-vulkan-high-facts-title = Montagem, cuidados e opções
table-vulkan-high-facts-fit_bore-name = Tolerância do furo / eixo
table-vulkan-high-facts-keyway_standard-name = Rasgo de chaveta
table-vulkan-high-facts-torque_arm-name = Braço de torque
table-vulkan-high-facts-free_direction-name = Definição do sentido
table-vulkan-high-facts-centring-name = Centragem
table-vulkan-high-facts-spigot-name = Guia de centragem
table-vulkan-high-facts-lubricant_fxms-name = Lubrificante
table-vulkan-high-facts-grease-name = Graxa em vez de óleo
table-vulkan-high-facts-retaining_disc-name = Disco de retenção
table-vulkan-high-facts-fit_bore-text = H7 / –
table-vulkan-high-facts-fit_shaft-text = – / h6, j6
table-vulkan-high-facts-keyway_standard-text = DIN 6885/1, com largura JS10.
table-vulkan-high-facts-torque_arm-text = Deixe de 0,5 a 2 mm de folga radial e axial no pino e retenha o cubo axialmente.
table-vulkan-high-facts-free_direction-text = Peça conforme o giro do eixo visto por X no desenho da Vulkan. Passar o braço, os parafusos e as tampas para o outro lado o inverte.
table-vulkan-high-facts-centring-text = Pelos rolamentos da própria máquina.
table-vulkan-high-facts-spigot-text = Centre o anel externo pelo furo, sem que a guia toque a gaiola dos sprags.
table-vulkan-high-facts-lubricant_fxms-text = Dispensa lubrificação.
table-vulkan-high-facts-lubricant_bas-text = Rolamentos vedados, com graxa. Sem MoS₂ nem aditivos EP.
table-vulkan-high-facts-lubricant_b2a-text = Rolamentos vedados e graxa de cálcio grau 2 no labirinto. Sem MoS₂ nem aditivos EP.
table-vulkan-high-facts-lubricant_vxms-text = Basta a névoa de óleo da máquina.
table-vulkan-high-facts-grease-text = Pode servir se ele passar quase todo o tempo em giro livre, como em um motor elétrico.
table-vulkan-high-facts-retaining_disc-text = Em ponta de eixo, um disco com parafuso retém o cubo. Só são fornecidos se constarem do pedido.
table-vulkan-high-fxms-section = Perfil FXMS
table-vulkan-high-fxms-title = Contra-recuos FXMS
table-vulkan-high-vxms-section = Perfil VXMS
table-vulkan-high-vxms-title = Contra-recuos e rodas livres VXMS
table-vulkan-high-columns-part = Modelo
table-vulkan-high-columns-torque = Torque nominal
table-vulkan-high-columns-lift_off_speed = Rotação de descolamento
table-vulkan-high-columns-max_speed = Rotação máxima em giro livre
table-vulkan-high-columns-bores = Furos padrão
table-vulkan-high-columns-outer_diameter = Diâmetro externo
table-vulkan-high-columns-length = Comprimento total
table-vulkan-high-columns-weight = Peso
table-vulkan-high-columns-bolt_circle = Círculo de furação
table-vulkan-high-columns-bolt_count = Número de furos
table-vulkan-high-columns-bolt_thread = Rosca dos parafusos
table-vulkan-high-columns-cage = Tipo
table-vulkan-high-columns-preferred_bores = Furos preferenciais
table-vulkan-high-columns-max_bore = Furo máximo
table-vulkan-high-columns-core = Núcleo
table-vulkan-high-columns-driving_speed = Rotação máxima de acionamento
table-vulkan-high-columns-chamfer = Chanfro a 45°
table-vulkan-high-columns-fb_weight = Peso de FB
table-vulkan-high-columns-id = Identificador
table-vulkan-high-columns-machine = Máquina acionada
table-vulkan-high-columns-max_incline = Inclinação, até
table-vulkan-high-columns-eta = Rendimento
table-vulkan-high-columns-eta_squared = Rendimento ao quadrado
table-vulkan-high-columns-dim_d1 = Dimensão
table-vulkan-high-columns-name = Nome
table-vulkan-high-columns-group = Grupo
table-vulkan-high-columns-parts = Aplica-se a
table-vulkan-high-columns-text = Detalhes
table-vulkan-high-errata-fxms-FXMS_31-17DX = O D do nome está impresso como zero; a tabela BAS grafa estes núcleos com DX.
table-vulkan-high-errata-fxms-FXMS_31-17DX-lift_off_speed = Pode estar baixa demais: os BAS com núcleos DX exigem de 650 a 750 rpm onde esta tabela indica de 440 a 520. Consulte a Vulkan abaixo de 1,6 vez esta rotação.
table-vulkan-high-errata-bas-BAS_100_SXG-torque = O núcleo indicado para o tamanho 100, 240-63, tem torque nominal de 31.500 N·m. Consulte a Vulkan acima desse torque.
table-vulkan-high-errata-bas-BAS_45_SXG-lift_off_speed = Pode estar baixa demais: a tabela FXMS indica 480 rpm para o núcleo 100-40.
table-vulkan-high-errata-bas-BAS_52_SXG-lift_off_speed = Pode estar baixa demais: a tabela FXMS indica 350 rpm para o núcleo 120-50.
table-vulkan-high-errata-bas-BAS_55_SXG-lift_off_speed = Pode estar baixa demais: a tabela FXMS indica 330 rpm para o núcleo 140-50.
table-vulkan-high-errata-bas-BAS_60_SXG-lift_off_speed = Pode estar baixa demais: a tabela FXMS indica 400 rpm para o núcleo 170-63.
table-vulkan-high-errata-bas-BAS_70_SXG-lift_off_speed = Pode estar baixa demais: a tabela FXMS indica 370 rpm para o núcleo 200-63.
table-vulkan-high-errata-bas-BAS_100_SXG-lift_off_speed = Pode estar baixa demais: a tabela FXMS indica 365 rpm para o núcleo 240-63.
table-vulkan-high-errata-bas-BAS_100_SXG-max_speed = Pode estar alta demais: a tabela FXMS indica 1.300 rpm para o núcleo 240-63.
table-vulkan-high-errata-vxms-VXMS_80M-torque = O FXMS 120-50SX, de mesmo corpo, e o RSCI 80M da Stieber têm 5.800 N·m.
table-vulkan-high-errata-vxms-VXMS_100-weight = Provavelmente leve demais: o RSCI 100 da Stieber consta com 28 kg.

## catalogs/vulkan-low

table-vulkan-low-210-catalogue = Contra-Recuos e Rodas-Livres de Baixa Rotação
table-vulkan-low-210-section = Forma 221 e 210
table-vulkan-low-210-title = Forma 210, com rolamentos, sem vedações
table-vulkan-low-220-section = Forma 220
table-vulkan-low-220-title = Forma 220, sem rolamentos
table-vulkan-low-221-title = Forma 221, com rolamentos
table-vulkan-low-222-section = Forma 222
table-vulkan-low-222-title = Forma 222, com rolamentos
table-vulkan-low-228-section = Forma 228
table-vulkan-low-228-title = Forma 228, roda livre com acoplamento elástico
table-vulkan-low-231-section = Forma 231
table-vulkan-low-231-title = Forma 231, sem rolamentos
table-vulkan-low-238-section = Forma 238
table-vulkan-low-238-title = Forma 238, roda livre com acoplamento de engrenagens
table-vulkan-low-242-section = Forma 242 (NFS)
table-vulkan-low-242-title = Forma 242, sem rolamentos
table-vulkan-low-255-section = Forma 255 e 257
table-vulkan-low-255-title = Forma 255, com rolamentos e braço de torque
table-vulkan-low-257-title = Forma 257, com rolamentos e braço de torque
table-vulkan-low-260-section = Forma 260
table-vulkan-low-260-title = Forma 260, sem rolamentos
table-vulkan-low-261-arms-section = Forma 261 com braço de torque
table-vulkan-low-261-arms-title = Braços de torque da forma 261
table-vulkan-low-261-through-section = Forma 261 para eixo passante
table-vulkan-low-261-through-title = Forma 261, para eixo passante
table-vulkan-low-261-section = Forma 261 com tampa
table-vulkan-low-261-title = Forma 261, com tampa
table-vulkan-low-271-section = Forma 271
table-vulkan-low-271-title = Forma 271, com braço de torque, sem rolamentos
table-vulkan-low-facts-section = Observações das formas; manutenção e lubrificação
table-vulkan-low-facts-title = Montagem, cuidados e opções
table-vulkan-low-facts-fit-name = Tolerância do furo / eixo
table-vulkan-low-facts-torque_arm-name = Braço de torque
table-vulkan-low-facts-centring-name = Centragem
table-vulkan-low-facts-bearing_series_63-name = Rolamento equivalente
table-vulkan-low-facts-assembly-name = Montagem e desmontagem
table-vulkan-low-facts-lubricant-name = Lubrificante
table-vulkan-low-facts-oil_filling_255-name = Abastecimento de óleo
table-vulkan-low-facts-oil_change-name = Troca de óleo
table-vulkan-low-facts-regreasing-name = Relubrificação
table-vulkan-low-facts-grease-name = Graxa em vez de óleo
table-vulkan-low-facts-oil_reservoir-name = Reservatório de óleo, formas 1P e 2P
table-vulkan-low-facts-set_coupling_gg-name = Acoplamento
table-vulkan-low-facts-default_bores-name = Furos, se o pedido não indicar
table-vulkan-low-facts-design_225-name = Forma 225
table-vulkan-low-facts-fit-text = H7 / j6, k6
table-vulkan-low-facts-fit_261-text = H7 / h6
table-vulkan-low-facts-torque_arm-text = O pino fica em um rasgo oblongo, livre para se mover radialmente.
table-vulkan-low-facts-torque_arm_261-text = Deixe folga: o braço travado danifica os rolamentos.
table-vulkan-low-facts-centring-text = Pelos rolamentos da própria máquina.
table-vulkan-low-facts-bearing_series_63-text = O furo e o diâmetro externo são os de um rolamento da série 63.
table-vulkan-low-facts-bearing_series_64-text = O furo e o diâmetro externo são os de um rolamento da série 64.
table-vulkan-low-facts-assembly-text = Nunca use pancadas.
table-vulkan-low-facts-lubricant-text = Óleo ISO VG 46; é fornecido sem óleo e requer sistema de lubrificação.
table-vulkan-low-facts-lubricant_bath-text = Óleo ISO VG 46; é fornecido sem óleo.
table-vulkan-low-facts-lubricant_261-text = Óleo ISO VG 220 EP; a primeira carga é fornecida.
table-vulkan-low-facts-lubricant_271-text = Graxa.
table-vulkan-low-facts-oil_filling_255-text = Pelo parafuso superior da tampa, até o meio do visor. Em eixo vertical, retire o visor e cubra o rolamento superior.
table-vulkan-low-facts-oil_filling_257-text = Retire os dois parafusos da tampa e abasteça por cima até sair óleo pelo lado. O eixo vertical exige tampa especial.
table-vulkan-low-facts-oil_filling-text = Gire até um parafuso de óleo ficar em cima, retire os dois e abasteça até sair óleo pelo lado. O eixo vertical exige tampa especial.
table-vulkan-low-facts-oil_change-text = Acompanhe o nível. A cada revisão interna da máquina, lave a unidade e ponha óleo novo.
table-vulkan-low-facts-regreasing-text = Tire toda a graxa velha com solvente e preencha cerca de metade do espaço livre.
table-vulkan-low-facts-grease-text = Em eixo lento, com o aval da Vulkan. Para renová-la, lave com solvente e preencha cerca de metade do espaço livre, também nos rolamentos, se houver.
table-vulkan-low-facts-grease_261-text = Só se puder ser desmontado e limpo a cada dois anos ou 5.000 h, ou antes com umidade ou poeira. Use grau 1, sem EP nem MoS₂.
table-vulkan-low-facts-oil_reservoir-text = Mais óleo, para intervalos maiores e uma reserva se a vedação vazar. Cite-o no pedido: é de série no texto em português e opcional no texto em inglês.
table-vulkan-low-facts-set_coupling_gg-text = Vulkan GG, elástico, com roda livre da forma 222.
table-vulkan-low-facts-set_coupling_gbn-text = Vulkan GBN, elástico.
table-vulkan-low-facts-set_coupling_gear-text = Vulkan NV, de engrenagens (NVD no texto em inglês). Pode ser feito para maior deslocamento axial.
table-vulkan-low-facts-default_bores-text = O furo padrão na roda livre e o mínimo no acoplamento.
table-vulkan-low-facts-design_225-text = Roda livre da forma 222 com acoplamento elástico GSN. O catálogo não traz seus dados: consulte a Vulkan.
table-vulkan-low-machines-section = Seleção por fator de serviço
table-vulkan-low-machines-title = Fatores de serviço por máquina acionada
table-vulkan-low-machines-belt-conveyor-name = Transportador de correia
table-vulkan-low-machines-bucket-elevator-name = Elevador de canecas
table-vulkan-low-machines-screw-conveyor-name = Rosca transportadora
table-vulkan-low-machines-chain-conveyor-name = Transportador de corrente
table-vulkan-low-machines-chip-conveyor-name = Transportador de cavacos
table-vulkan-low-machines-goods-elevator-name = Elevador de carga
table-vulkan-low-machines-light-roller-table-name = Mesa de rolos, serviço leve
table-vulkan-low-machines-heavy-roller-table-name = Mesa de rolos, serviço pesado
table-vulkan-low-machines-screw-pump-name = Bomba de fusos
table-vulkan-low-machines-centrifugal-pump-name = Bomba centrífuga
table-vulkan-low-machines-rotary-pump-name = Bomba rotativa
table-vulkan-low-machines-gear-pump-name = Bomba de engrenagens
table-vulkan-low-machines-reciprocating-pump-name = Bomba alternativa
table-vulkan-low-machines-ball-mill-name = Moinho de bolas
table-vulkan-low-machines-hammer-mill-name = Moinho de martelos
table-vulkan-low-machines-cement-mill-name = Moinho de cimento
table-vulkan-low-machines-stone-crusher-name = Britador
table-vulkan-low-machines-rolling-mill-name = Laminador
table-vulkan-low-machines-rotary-kiln-name = Forno rotativo
table-vulkan-low-machines-rotary-dryer-name = Secador rotativo
table-vulkan-low-machines-rotary-cement-dryer-name = Secador rotativo de cimento
table-vulkan-low-machines-fan-name = Ventilador
table-vulkan-low-machines-light-fan-name = Ventilador leve
table-vulkan-low-machines-exhaust-fan-name = Exaustor
table-vulkan-low-machines-light-blower-name = Soprador leve
table-vulkan-low-machines-screw-compressor-name = Compressor de parafuso
table-vulkan-low-machines-reciprocating-compressor-name = Compressor alternativo
table-vulkan-low-machines-agitator-name = Agitador
table-vulkan-low-machines-light-agitator-name = Agitador leve
table-vulkan-low-machines-mixer-name = Misturador
table-vulkan-low-machines-concrete-mixer-name = Misturador de concreto
table-vulkan-low-machines-cement-mixer-name = Misturador de cimento
table-vulkan-low-machines-centrifuge-name = Centrífuga
table-vulkan-low-machines-light-centrifuge-name = Centrífuga leve
table-vulkan-low-machines-vibrating-machine-name = Máquina vibratória
table-vulkan-low-machines-vibrator-name = Vibrador
table-vulkan-low-machines-gearbox-name = Redutor de velocidade
table-vulkan-low-machines-generator-name = Gerador
table-vulkan-low-machines-auxiliary-generator-name = Gerador auxiliar
table-vulkan-low-machines-welding-generator-name = Máquina de solda
table-vulkan-low-machines-control-mechanism-name = Mecanismo de controle
table-vulkan-low-machines-machine-tool-name = Máquina-ferramenta
table-vulkan-low-machines-woodworking-machine-name = Máquina para madeira
table-vulkan-low-machines-calender-name = Calandra
table-vulkan-low-machines-paper-machine-drive-name = Acionamento principal de máquina de papel
table-vulkan-low-columns-part = Modelo
table-vulkan-low-columns-size = Tamanho
table-vulkan-low-columns-torque = Torque nominal
table-vulkan-low-columns-peak_torque = Torque de pico
table-vulkan-low-columns-inner_speed = Rotação máxima, anel interno em giro livre
table-vulkan-low-columns-outer_speed = Rotação máxima, anel externo em giro livre
table-vulkan-low-columns-bores = Furos padrão
table-vulkan-low-columns-outer_diameter = Diâmetro externo
table-vulkan-low-columns-length = Comprimento total
table-vulkan-low-columns-weight = Peso
table-vulkan-low-columns-inner_inertia = Momento de inércia, anel interno
table-vulkan-low-columns-outer_inertia = Momento de inércia, anel externo
table-vulkan-low-columns-bolt_circle = Círculo de furação
table-vulkan-low-columns-bolt_count = Número de furos
table-vulkan-low-columns-bolt_hole = Diâmetro dos furos de fixação
table-vulkan-low-columns-bolt_thread = Rosca dos parafusos
table-vulkan-low-columns-inertia = Momento de inércia
table-vulkan-low-columns-thread = Rosca e profundidade (mm)
table-vulkan-low-columns-form = Forma
table-vulkan-low-columns-max_bore = Furo máximo
table-vulkan-low-columns-n_length = Comprimento do braço N (normal)
table-vulkan-low-columns-l_length = Comprimento do braço L (longo)
table-vulkan-low-columns-c_length = Comprimento do braço C (curto)
table-vulkan-low-columns-n_weight = Peso do braço N
table-vulkan-low-columns-l_weight = Peso do braço L
table-vulkan-low-columns-c_weight = Peso do braço C
table-vulkan-low-columns-locked_speed = Rotação máxima, travado
table-vulkan-low-columns-coupling_min_bore = Furo mínimo do acoplamento
table-vulkan-low-columns-coupling_max_bore = Furo máximo do acoplamento
table-vulkan-low-columns-id = Identificador
table-vulkan-low-columns-name = Nome
table-vulkan-low-columns-factor = Fator de serviço
table-vulkan-low-columns-listed = Consta da tabela de fatores de serviço
table-vulkan-low-columns-dim_a = Dimensão
table-vulkan-low-columns-group = Grupo
table-vulkan-low-columns-parts = Aplica-se a
table-vulkan-low-columns-text = Detalhes
table-vulkan-low-errata-242 = O texto indica torque de pico de 2,5 vezes o nominal, mas as tabelas dão cerca do dobro ou menos. Adota-se o valor tabelado.
table-vulkan-low-errata-231-231-4-weight = Pesado demais: um cilindro maciço de aço deste tamanho pesa 0,8 kg.
table-vulkan-low-errata-220-220-6_3-peak_torque = Este tamanho tem 520 N·m em algumas formas e 540 N·m em outras; cada uma mantém o valor impresso.
table-vulkan-low-errata-260-260-4000 = O catálogo não traz furo nem dimensões: este tamanho é fornecido somente sob consulta.
table-vulkan-low-errata-271-2 = O rasgo de chaveta é DIN 6885/3 nas notas em português e DIN 6885/1 nas notas em inglês. Confirme antes de usinar o eixo.
table-vulkan-low-errata-255-2 = Os tamanhos 4000 e 6300 constam da tabela comum, mas a nota de rodapé os limita à forma 257.
table-vulkan-low-errata-261-261-3-torque = Há um zero a mais: os tamanhos vizinhos suportam 4.400 e 17.230 N·m, e o tamanho 400, de mesmo corpo, 10.800 N·m.
table-vulkan-low-errata-261-261-2-max_bore = Repete a linha de 3"; o tamanho 160, de mesmo corpo, aceita 70 mm. Consulte a Vulkan acima de 70 mm.
table-vulkan-low-errata-261-261-3-weight = Repete a linha de 2"; o tamanho 400, de mesmo corpo, pesa de 62 a 70 kg.
table-vulkan-low-errata-261-261-16-weight = As duas tabelas da forma 261 indicam 1.795 e 1.695 kg; adota-se o maior peso.
table-vulkan-low-errata-261-through-261-2 = Falta uma célula na linha. O último valor, impresso sob L10, é L11, como na tabela com tampa.
table-vulkan-low-errata-228-228-25_168-peak_torque = Provavelmente 2.200 N·m, como nesta roda livre nas outras formas; mantém-se o valor impresso, que é menor.
table-vulkan-low-errata-238-238-25_115 = O furo de 65 mm do acoplamento está impresso duas vezes, o que desloca as células seguintes. A repetição foi descartada.
table-vulkan-low-errata-238-238-10_110 = Falta uma célula na linha: o peso é desconhecido.
table-vulkan-low-errata-machines-fan-factor = Os ventiladores constam das classes 1,7 e 2,0; adota-se o fator maior.
