//! The load chart, the ring's drawing and the load builder's sketch.

use crate::text::Message;
use crate::units::Quantity;

words! {
    CHART => "Load cases against the derived screening line", "Casos de carga e a reta de triagem derivada";
    RADIAL_AS_MOMENT => "Radial load, as moment", "Carga radial, como momento";
    BOLT_LIMIT => "Bolt limit", "Limite dos parafusos";
    NEIGHBOURS => "Neighbouring sizes", "Tamanhos vizinhos";
    RING_CAPTION =>
        "A schematic to scale. The numbers give the order of tightening, a derived star; where they would crowd, only the first are shown.",
        "Esquema em escala. Os números dão a ordem de aperto, uma estrela derivada; se não cabem todos, só os primeiros aparecem.";
    SKETCH => "Your machine, from the side", "Sua máquina, vista de lado";
    SKETCH_CAPTION => "Radii to scale; the lifted load is highlighted.", "Raios em escala; a carga içada está em destaque.";
}

messages! {
    derived_line(part: &'static str) => "{part} (derived line)", "{part} (reta derivada)";
    not_kaydons_curve(factor: f64) =>
        "The lines are derived from the tabulated ratings and divided by the service factor, {factor}. They are not Kaydon's curves: confirm with the vendor.",
        "As retas são derivadas das capacidades tabeladas e divididas pelo fator de serviço, {factor}. Não são as curvas da Kaydon: confirme com o fabricante.";
    case_against_line(part: &'static str, limit: Quantity, case: Message, moment: Quantity, thrust: Quantity) =>
        "Under {thrust}, {part} may take {limit}; the hardest case ({case}) asks {moment}, radial load included.",
        "Sob {thrust}, o {part} admite {limit}; o caso mais severo ({case}) pede {moment}, já com a carga radial.";
    holes_on_circle(count: f64, diameter: Quantity) => "{count} holes on Ø{diameter}", "{count} furos em Ø{diameter}";
    force_at(force: Quantity, arm: Quantity) => "{force} at {arm}", "{force} a {arm}";
}
