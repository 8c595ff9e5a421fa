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
    KEYWAY_IN_CODE => "Keyway in the code", "Chaveta no código";
    KEYWAY_DISPUTED =>
        "For Vulkan to fill in: its catalogue gives both DIN 6885/1 and DIN 6885/3.",
        "A preencher pela Vulkan: o catálogo indica tanto DIN 6885/1 como DIN 6885/3.";
    ARM_IN_CODE => "Arm in the code", "Braço no código";
    ARM_HAS_NO_CODE =>
        "For Vulkan to fill in: this design has its own arm, and only the arms of design 261 have codes.",
        "A preencher pela Vulkan: esta forma tem braço próprio, e só os braços da forma 261 têm código.";
    ARM_N => "Torque arm N, normal", "Braço de torque N, normal";
    ARM_L => "Torque arm L, long", "Braço de torque L, longo";
    ARM_C => "Torque arm C, short", "Braço de torque C, curto";

    ARM_REACTION => "Torque-arm reaction", "Reação no braço de torque";
    RUNOUT => "Largest shaft run-out", "Batimento máximo do eixo";
    TORQUE_ARM => "Torque arm", "Braço de torque";
    LUBRICANT => "Lubricant", "Lubrificante";
    ALL_PARTS => "All", "Todos";
    OPTIONS => "Supply and options", "Fornecimento e opções";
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
