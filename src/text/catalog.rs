//! The words in the tables' cells, and what comparing and replacing parts says.

use super::{Arg, Text};
use crate::units::Quantity;

words! {
    GEARED_RINGS => "Geared rings", "Com engrenagem";
    WORN_RINGS => "Worn rings", "Com desgaste";
    ALL_RINGS => "All rings", "Todos";
    FACTOR_IS_A_GUIDE => "The factor is a guide", "O fator é orientativo";
    MAY_NOT_SUIT => "An elastomer may not suit", "O elastômero pode não servir";
    CONSULT_THE_VENDOR => "Consult Rexnord", "Consulte a Rexnord";

    NOMINAL_TORQUE => "Nominal torque", "Torque nominal";
    PEAK_TORQUE => "Peak torque", "Torque de pico";
    LIFT_OFF_SPEED => "Lift-off speed", "Rotação de descolamento";
    MAX_SPEED => "Maximum speed", "Rotação máxima";
    LARGEST_BORE => "Largest bore", "Furo máximo";
    ARM_LENGTH => "Torque-arm length (261: arm L)", "Comprimento do braço (261: braço L)";
    OWN_BEARINGS => "Own bearings", "Rolamentos próprios";
    THRUST => "Thrust capacity", "Capacidade axial";
    RADIAL => "Radial capacity", "Capacidade radial";
    MOMENT => "Moment rating", "Capacidade de momento";
    TOOTH_LOAD => "Largest tooth load", "Carga máxima no dente";
    OUTER_RING => "outer ring", "anel externo";
    INNER_RING => "inner ring", "anel interno";
}

messages! {
    printed_as(printed: &'static str, used: &'static str) =>
        "printed as {printed}, taken as {used}", "impresso como {printed}, adotado {used}";
    rated_lower(rating: Text, offered: Quantity, installed: Quantity) =>
        "{rating}: {offered}, below the {installed} of the installed part.",
        "{rating}: {offered}, abaixo de {installed} da peça instalada.";
    lifts_off_later(offered: Quantity) =>
        "It must run at {offered} or more, or its sprags wear. The installed part could run slower.",
        "Precisa girar a {offered} ou mais, ou os sprags se desgastam. A peça instalada podia girar mais devagar.";
    standard_bores_only(bores: Arg) =>
        "Its standard bores are {bores}. State the shaft to see whether one fits.",
        "Furos padrão: {bores}. Informe o eixo para saber se algum serve.";
    shaft_unknown() =>
        "The bore of the installed part is not printed. State the shaft.",
        "O furo da peça instalada não consta do catálogo. Informe o eixo.";
    loses_bearings() =>
        "It has no bearings of its own: the machine must centre it.", "Não tem rolamentos próprios: a máquina deve centrá-lo.";
    loses_torque_arm() =>
        "It has no torque arm: its outer ring must be fixed to the machine.",
        "Não tem braço de torque: o anel externo deve ser fixado à máquina.";
    gains_torque_arm() => "It needs an anchor for its torque arm.", "Precisa de um apoio para o braço de torque.";
    other_torque_arm() => "Its torque arm differs: expect to move the anchor.", "O braço de torque é outro: preveja um novo apoio.";
    same_arm_length(long_arm: Quantity, marland: Quantity) =>
        "Vulkan's long arm L, {long_arm}, matches Marland's {marland}. Confirm the anchor on both drawings.",
        "O braço longo L da Vulkan, {long_arm}, equivale ao da Marland, {marland}. Confirme o apoio nos dois desenhos.";
    other_arm_length(long_arm: Quantity, marland: Quantity) =>
        "Vulkan's long arm L is {long_arm} and Marland's arm {marland}: the anchor must move.",
        "O braço longo L da Vulkan tem {long_arm} e o da Marland, {marland}: o apoio deve mudar.";
    other_fixing() => "It is fixed differently: the housing must be adapted.", "A fixação é outra: o alojamento deve ser adaptado.";
    other_lubricant(lubricant: Arg) => "Its lubrication differs. {lubricant}", "A lubrificação é outra. {lubricant}";
    other_bolt_circle(ring: Text, offered: Quantity, installed: Quantity) =>
        "The bolt circle of its {ring} is {offered}, not {installed}.",
        "O círculo de furação do {ring} é {offered}, e não {installed}.";
    other_holes(ring: Text, offered: Arg, installed: Arg) =>
        "The holes of its {ring} differ: {offered}, not {installed}.",
        "Os furos do {ring} são outros: {offered}, e não {installed}.";
    holes(count: f64, size: Arg) => "{count} × {size}", "{count} × {size}";
    through_hole(diameter: Quantity) => "Ø {diameter}", "Ø {diameter}";
    other_gear(offered: Arg, installed: Arg) =>
        "Its gear differs: “{offered}”, not “{installed}”.", "A engrenagem é outra: “{offered}”, e não “{installed}”.";
    other_envelope() =>
        "Its outer diameter, bore or height differs: check the space and the pilots.",
        "Os diâmetros ou a altura diferem: verifique o espaço e as guias.";
    other_teeth() =>
        "Its teeth differ: check the pinion, its position and the ratio.",
        "Os dentes são outros: verifique o pinhão, sua posição e a relação.";
}
