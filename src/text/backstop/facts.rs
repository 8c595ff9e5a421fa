//! Ordering, mounting and lubrication of backstops.

use crate::text::Arg;
use crate::units::Quantity;

words! {
    LIFE => "Life", "Vida útil";
    EXPECTED_CYCLES => "Expected lock-ups", "Travamentos esperados";
    KEYWAY => "Keyway at the largest bore", "Rasgo de chaveta no furo máximo";
    ORDER_AS => "For a through shaft, order", "Para eixo passante, pedir";
    ORDERING_CODE => "Ordering code", "Código de pedido";
    BLANKS => "Blanks in the code", "Lacunas no código";
    FILL_THE_BLANKS =>
        "They fill in from the shaft diameter and the form's “Ordering code” section.",
        "São preenchidas pelo diâmetro do eixo e pela seção “Código de pedido” do formulário.";
    ARM_N => "Torque arm N, normal", "Braço de torque N, normal";
    ARM_L => "Torque arm L, long", "Braço de torque L, longo";
    ARM_C => "Torque arm C, short", "Braço de torque C, curto";

    ARM_REACTION => "Torque-arm reaction", "Reação no braço de torque";
    RUNOUT => "Largest shaft run-out", "Batimento máximo do eixo";
    STRAIGHTNESS => "Shaft straightness", "Retilineidade do eixo";
    STRAIGHTNESS_LIMIT => "Within 0.25 mm/m (0.003 in/ft)", "Até 0,25 mm por metro";
    KEY => "Key", "Chaveta";
    MARLAND_KEY =>
        "Supplied. Listed in metric only; inch bores and keys (AGMA, American) can be ordered. Fit to ANSI B17.1 or the drawing.",
        "Fornecida. Listada só em mm; há furos e chavetas em polegadas (AGMA, americanas). Ajuste pela ANSI B17.1 ou pelo desenho.";
    TORQUE_ARM => "Torque arm", "Braço de torque";
    MARLAND_ARM =>
        "Best horizontal, and never fixed rigidly. Hold the backstop axially with a collar or an end plate.",
        "De preferência horizontal, e nunca fixado rigidamente. Retenha o contra-recuo axialmente com colar ou tampa.";
    VULKAN_ARM =>
        "Its pin sits in a slot, free to move radially.", "O pino fica em um rasgo oblongo, livre para se mover radialmente.";
    FLOATING_ARM => "Leave it play: a clamped arm damages the bearings.", "Deixe folga: o braço travado danifica os rolamentos.";
    LOCK_PIN =>
        "Give its pin 0.5 to 2 mm of radial and axial play, and hold the hub axially.",
        "Deixe de 0,5 a 2 mm de folga radial e axial no pino e retenha o cubo axialmente.";
    FIT => "Bore / shaft tolerance", "Tolerância do furo / eixo";
    CENTRING => "Centring", "Centragem";
    BY_THE_MACHINE => "By the machine's own bearings.", "Pelos rolamentos da própria máquina.";

    LUBRICANT => "Lubricant", "Lubrificante";
    MARLAND_OIL =>
        "Oil as in Marland's manual; fill it before starting. The labyrinths come greased.",
        "Óleo conforme o manual da Marland; abasteça antes de operar. Os labirintos vêm engraxados.";
    GREASE => "Grease.", "Graxa.";
    GEAR_OIL => "Oil ISO VG 220 EP; the first charge is supplied.", "Óleo ISO VG 220 EP; a primeira carga é fornecida.";
    LIGHT_OIL => "Oil ISO VG 46; it is supplied dry.", "Óleo ISO VG 46; é fornecido sem óleo.";
    LIGHT_OIL_SYSTEM =>
        "Oil ISO VG 46; it is supplied dry and needs an oil supply.",
        "Óleo ISO VG 46; é fornecido sem óleo e requer sistema de lubrificação.";
    NO_LUBRICANT => "None is needed.", "Dispensa lubrificação.";
    SEALED_GREASE => "Sealed, greased bearings. No MoS₂ or EP additives.", "Rolamentos vedados, com graxa. Sem MoS₂ nem aditivos EP.";
    SEALED_GREASE_AND_LABYRINTH =>
        "Sealed bearings, and grade 2 calcium grease in the labyrinth. No MoS₂ or EP additives.",
        "Rolamentos vedados e graxa de cálcio grau 2 no labirinto. Sem MoS₂ nem aditivos EP.";
    OIL_MIST => "The machine's oil mist is enough.", "Basta a névoa de óleo da máquina.";
}

messages! {
    at_least(count: f64) => "{count} or more", "{count} ou mais";
    millimetres(size: Arg) => "{size} mm", "{size} mm";
    arm_size(length: Quantity, weight: Quantity) => "{length}, {weight}", "{length}; {weight}";
    try_cecon() =>
        "Where the layout or the speed rules out a low-speed backstop, ask Marland about its CECON units.",
        "Se o arranjo ou a rotação não permitem um contra-recuo de baixa rotação, consulte a Marland sobre as unidades CECON.";
    only_long_arm() => "This size takes only the long torque arm, L.", "Este tamanho só aceita o braço de torque longo, L.";
}
