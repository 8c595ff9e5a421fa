//! The freewheel calculator's words.

use crate::units::Quantity;

words! {
    TITLE => "Freewheel", "Roda livre";
    INDEXING_AND_LIFE => "Indexing and life", "Indexação e vida útil";
    WITH_A_COUPLING => "Joining two shafts", "União de dois eixos";

    DRIVING_SPEED => "Driving speed", "Rotação de acionamento";
    DRIVING_SPEED_HELP => "While it is locked and carries the power.", "Com a roda livre travada, transmitindo a potência.";
    OVERRUN_SPEED => "Overrunning speed", "Rotação em giro livre";
    OVERRUN_SPEED_HELP => "Of the ring that runs free.", "Do anel que gira livre.";
    RING => "Overrunning ring", "Anel em giro livre";
    RING_HELP => "The inner ring sits on the shaft.", "O anel interno é o montado no eixo.";
    INNER => "Inner", "Interno";
    OUTER => "Outer", "Externo";
    STROKES => "Strokes a minute", "Golpes por minuto";
    STROKES_HELP => "For indexing: each stroke is one lock-up.", "Na indexação, cada golpe é um travamento.";
    HOURS => "Hours of service", "Horas de serviço";
    HOURS_HELP => "Of indexing, over the whole life.", "De indexação, em toda a vida útil.";
    SECOND_SHAFT_HELP => "In the coupling hub of sets 228 and 238.", "No cubo do acoplamento dos conjuntos 228 e 238.";

    INDEXING_CYCLES => "Lock-ups from indexing", "Travamentos por indexação";
    INDEXING => "Indexing", "Indexação";
    OVERRUN_REMEDY => "It needs a lower overrunning speed.", "É preciso uma rotação em giro livre menor.";
    INNER_RING_REMEDY =>
        "Let the outer ring overrun, which may run faster, or overrun more slowly.",
        "Deixe em giro livre o anel externo, que admite mais rotação, ou reduza a rotação.";
    DRIVING_REMEDY => "It would have to drive more slowly.", "O acionamento teria de ser mais lento.";
    DIRECTION => "Direction of free rotation", "Sentido de giro livre";
    STATE_ON_ORDER => "To be stated on the order", "A informar no pedido";
    AXIAL_FLOAT => "Axial displacement, ±", "Deslocamento axial, ±";
}

messages! {
    larger_cycles_used() =>
        "The larger of the stated lock-ups and those from indexing is used.",
        "Usa-se o maior entre os travamentos informados e os da indexação.";
    outer_ring_not_rated() =>
        "This design prints one speed limit and does not say that it holds for the outer ring. Consult Vulkan.",
        "Esta forma traz um só limite de rotação e não diz que ele vale para o anel externo. Consulte a Vulkan.";
    drives_above_overrun_limit(limit: Quantity) =>
        "It drives faster than it may overrun, {limit}: it passes that limit whenever the driver stops first.",
        "O acionamento é mais rápido que o giro livre admissível, {limit}: o limite é ultrapassado sempre que o acionador para primeiro.";
    no_radial_misalignment() =>
        "Its gear coupling takes no radial misalignment", "O acoplamento de engrenagens não admite desalinhamento radial";
    offset_not_rated() =>
        "Vulkan prints no limit for this set's misalignment. Confirm it.",
        "A Vulkan não indica limite de desalinhamento para este conjunto. Confirme.";
    needs_a_coupling() =>
        "To join two shafts, this design needs a separate coupling. Sets 228 and 238 include one.",
        "Para unir dois eixos, esta forma exige um acoplamento à parte. Os conjuntos 228 e 238 já o incluem.";
    unsealed() =>
        "It has no seals, so it must run inside an oiled housing.",
        "Não tem vedações; deve trabalhar dentro de uma carcaça com óleo.";
    inner_ring_only() => "Only its inner ring may overrun", "Só o anel interno pode girar livre";
    not_for_indexing() => "It is made for crawl drives, not for indexing", "É feita para marcha lenta, não para indexação";
    crawl_torque_derived() =>
        "Vulkan prints no method for VXMS as a freewheel. It is sized with the higher of the service factor and its catalogue's 1.75, with no credit for few cycles (derived).",
        "A Vulkan não traz método para a VXMS como roda livre. Usa-se o maior entre o fator de serviço e o 1,75 do seu catálogo, sem crédito por poucos ciclos (derivado).";
}
