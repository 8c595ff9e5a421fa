//! Titles, legends and text equivalents of the charts and drawings.

use crate::units::Quantity;

words! {
    DUTY => "Your duty", "Sua aplicação";
    SIZES_THAT_PASS => "Sizes that pass", "Tamanhos que atendem";
    OTHER_SIZES => "Other sizes", "Demais tamanhos";
    RATINGS => "Rated torque and speed range of every size", "Torque nominal e faixa de rotação de cada tamanho";
    RATED_TORQUE => "Torque", "Torque";
    SPEED => "Speed", "Rotação";
    LOCK_UPS => "Lock-ups", "Travamentos";
    LIFE_LINE => "Allowed torque (derived line)", "Torque admissível (reta derivada)";
    WORKING_POINT => "Working point", "Ponto de trabalho";
    TO_SCALE => "A schematic to scale, from the table's dimensions.", "Esquema em escala, pelas dimensões da tabela.";
}

messages! {
    ratings_summary(speed: Quantity, torque: Quantity, passing: usize, total: usize) =>
        "Each line is one size. The duty is {torque} at {speed}; each vendor's method asks for its own torque. Sizes that pass: {passing} of {total}.",
        "Cada linha é um tamanho. A aplicação pede {torque} a {speed}; o método de cada fabricante leva a um torque próprio. Tamanhos que atendem: {passing} de {total}.";
    rating_of(part: &'static str, torque: Quantity, from: Quantity, to: Quantity) =>
        "{part} is rated {torque} from {from} to {to}.", "{part} tem {torque} nominais, de {from} a {to}.";
    life_curve(part: &'static str) => "Life curve of Vulkan {part}", "Curva de vida do Vulkan {part}";
    life_summary(nominal: Quantity, peak: Quantity, required: Quantity, cycles: f64) =>
        "It may carry {nominal} for 10 million lock-ups and {peak} for 800,000. The duty is {required} for {cycles}. The line between Vulkan's two points is derived.",
        "Suporta {nominal} por 10 milhões de travamentos e {peak} por 800 mil. A aplicação pede {required} por {cycles}. A reta entre os dois pontos da Vulkan é derivada.";
    diameter(value: Quantity) => "Ø{value}", "Ø{value}";
    part_name(vendor: &'static str, part: &'static str) => "{vendor} {part}", "{vendor} {part}";
}
