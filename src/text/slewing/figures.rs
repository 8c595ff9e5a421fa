//! The load chart, the ring's drawing and the load builder's sketch.

use crate::text::{Message, Text};
use crate::units::Quantity;

words! {
    CHART => "Load cases against the derived screening line", "Casos de carga e a reta de triagem derivada";
    RADIAL_AS_MOMENT => "Radial load, as moment", "Carga radial, como momento";
    BAND => "Band above this line: consult", "Faixa acima desta reta: consultar";
    BY_BOLTS => "its bolts", "seus parafusos";
    BY_RACEWAY => "its raceway", "sua pista";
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
    band_of_case(case: Message) => "Band above this line: consult ({case})", "Faixa acima desta reta: consultar ({case})";
    case_against_line(part: &'static str, limit: Quantity, weakest: Text, case: Message, moment: Quantity, thrust: Quantity) =>
        "The hardest case ({case}) asks {moment} under {thrust}. Beside that case's other loads, {part} may take {limit}, limited by {weakest}.",
        "O caso mais severo ({case}) pede {moment} sob {thrust}. Com as demais cargas desse caso, o {part} admite {limit}, limitado por {weakest}.";
    no_moment_to_spare(part: &'static str, case: Message, thrust: Quantity) =>
        "Under {thrust}, the hardest case ({case}) leaves {part} no margin, even with no moment.",
        "Sob {thrust}, o caso mais severo ({case}) deixa o {part} sem margem, mesmo sem momento.";
    consult_up_to(limit: Quantity) =>
        "From there to {limit}, ask Kaydon.", "Daí até {limit}, consulte a Kaydon.";
    holes_on_circle(count: f64, diameter: Quantity) => "{count} holes on Ø{diameter}", "{count} furos em Ø{diameter}";
    force_at(force: Quantity, arm: Quantity) => "{force} at {arm}", "{force} a {arm}";
}
