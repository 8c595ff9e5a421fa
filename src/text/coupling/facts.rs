//! Ordering, mounting and care of couplings.

use crate::units::Quantity;

words! {
    SIZE_BY_POWER => "Smallest size by kW/rpm, on load alone", "Menor tamanho por kW/rpm, só pela carga";
    WHICH_DECIDES => "Which method decides", "Qual método decide";
    TORQUE_DECIDES =>
        "Torque: the kW/rpm column is rounded, up to 2 % high.", "O torque: a coluna de kW/rpm é arredondada, até 2 % a mais.";
    EXTENSIONS => "Sleeve extensions", "Luvas de extensão";
    RING => "High-speed ring", "Anel de alta rotação";
    INCLUDED => "Included", "Incluído";
    OPTIONAL => "Optional", "Opcional";
    TO_BE_ORDERED => "Needed: add it to the order", "Necessário: inclua no pedido";
    ELEMENT => "Element", "Elemento";
    MISALIGNMENT => "Misalignment, at best", "Desalinhamento, no melhor caso";
}

messages! {
    from_to(low: Quantity, high: Quantity) => "{low} to {high}", "{low} a {high}";
    past_largest_size() =>
        "This is beyond the largest Omega. Look for an all-metal coupling: gear or grid for high torque, or disc, such as Rexnord's Thomas.",
        "Isto excede o maior Omega. Procure um acoplamento metálico: de engrenagens ou de grade para torque alto, ou de lâminas, como o Thomas da Rexnord.";
    misalignment_extremes(angle: Quantity, offset: Quantity) =>
        "{angle} or {offset} in the whole range; see Rexnord's chart for this size.",
        "{angle} ou {offset} em toda a linha; veja este tamanho no gráfico da Rexnord.";
}
