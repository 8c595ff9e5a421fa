//! Labels and help of the backstop form.

words! {
    TITLE => "Backstop", "Contra-recuo";
    DRIVE => "Drive", "Acionamento";
    LOAD_AND_LIFE => "Load and life", "Carga e vida útil";
    MOUNTING_AND_ENVIRONMENT => "Mounting and environment", "Montagem e ambiente";
    ORDERING => "Ordering code", "Código de pedido";

    STALL_TORQUE => "Motor stall torque", "Conjugado máximo";
    STALL_TORQUE_HELP => "Breakdown over rated torque: 2.5 is 250 %.", "Cmáx/Cn do motor: 2,5 equivale a 250 %.";
    INCLINE => "Conveyor incline", "Inclinação";
    INCLINE_HELP => "Sets the efficiency for high-speed series.", "Define o rendimento nas séries de alta rotação.";
    MOTORS => "Number of motors", "Número de motores";
    MOTORS_HELP => "One backstop may have to hold them all.", "Um só contra-recuo pode ter de segurar todos.";
    OTHER_DRIVES => "On the secondary pulley of a tandem drive", "No tambor secundário de um acionamento em tandem";
    OTHER_DRIVES_HELP => "Count only this pulley's motors above.", "Conte acima só os motores deste tambor.";
    MIN_SPEED => "Lowest sustained speed", "Menor rotação contínua";
    MIN_SPEED_HELP => "On a variable-speed or creep drive.", "Com inversor de frequência ou marcha lenta.";
    REVERSE_START => "The motor may be started in reverse", "O motor pode partir no sentido inverso";
    JOGGING => "The drive is jogged often", "Há partidas por impulso (jog) frequentes";
    ELASTIC_ELEMENT => "Elastic element in the locked train", "Elemento elástico no trecho travado";
    ELASTIC_ELEMENT_HELP =>
        "Such as a flexible coupling between backstop and load.",
        "Como um acoplamento flexível entre o contra-recuo e a carga.";

    LOAD_TORQUE => "Load torque", "Torque da carga";
    LOAD_TORQUE_HELP =>
        "Static, at this shaft. High-speed series use it instead of power.",
        "Estático, neste eixo. As séries de alta rotação o usam em vez da potência.";
    LIFT => "Lift", "Altura de elevação";
    LIFT_HELP => "With the throughput, it gives the load torque.", "Com a vazão, dá o torque da carga.";
    CAPACITY => "Throughput", "Vazão de material";
    CAPACITY_HELP => "At full load.", "A plena carga.";
    MAX_REVERSE_TORQUE => "Highest reverse torque", "Torque reverso máximo";
    MAX_REVERSE_TORQUE_HELP => "If known. Checked against the peak torque.", "Se conhecido. Comparado ao torque de pico.";
    EFFICIENCY => "Efficiency η", "Rendimento η";
    EFFICIENCY_HELP =>
        "From load to backstop, 0.1 to 1. Replaces Vulkan's value.",
        "Da carga ao contra-recuo, de 0,1 a 1. Substitui o valor da Vulkan.";

    MOUNTING => "Position on the shaft", "Posição no eixo";
    MOUNTING_HELP => "A through shaft rules out closed designs.", "Um eixo passante exclui as formas fechadas.";
    SHAFT_END => "Shaft end", "Ponta de eixo";
    THROUGH_SHAFT => "Through shaft", "Eixo passante";
    OWN_BEARINGS => "Must have its own bearings", "Deve ter rolamentos próprios";
    OWN_BEARINGS_HELP => "The machine cannot centre its rings.", "A máquina não pode centrar os anéis.";
    TORQUE_ARM => "Must have a torque arm", "Deve ter braço de torque";
    TORQUE_ARM_HELP => "There is no housing to fix it to.", "Não há carcaça em que fixá-lo.";
    VERTICAL_SHAFT => "Vertical shaft", "Eixo vertical";
    RELEASE => "Needs to be released", "Precisa ser destravado";
    RELEASE_HELP => "To let the machine turn backwards.", "Para deixar a máquina girar ao contrário.";
    NEVER => "Never", "Nunca";
    EMERGENCY => "In an emergency", "Em emergências";
    OFTEN => "Often", "Com frequência";
    DUST => "Dusty or abrasive surroundings", "Ambiente com poeira ou abrasivos";

    DIRECTION => "Direction of rotation", "Sentido de giro";
    DIRECTION_HELP => "Agree with the vendor which side it is seen from.", "Combine com o fabricante de que lado é visto.";
    CLOCKWISE => "Clockwise", "Horário";
    ANTICLOCKWISE => "Anticlockwise", "Anti-horário";
    HUB_LENGTH => "Hub length", "Comprimento do cubo";
    HUB_LENGTH_HELP => "The length of shaft it sits on.", "O comprimento do assento no eixo.";
    PAINT => "Paint", "Pintura";
    STANDARD_PAINT => "Standard", "Padrão";
    SPECIAL_PAINT => "Special", "Especial";
    NO_PAINT => "None", "Sem pintura";
    ARM_TYPE => "Torque arm of design 261", "Braço de torque da forma 261";
    ARM_TYPE_HELP => "The 2\" and 3\" sizes take only arm L.", "Os tamanhos 2\" e 3\" só aceitam o braço L.";
    ARM_N1 => "N, normal, form 1", "N, normal, forma 1";
    ARM_N2 => "N, normal, form 2", "N, normal, forma 2";
    ARM_L => "L, long", "L, longo";
    ARM_C => "C, short", "C, curto";
    NO_ARM => "None", "Sem braço";
    ARM_POSITION => "Mounting position", "Posição de montagem";
}
