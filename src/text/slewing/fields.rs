//! Labels, help and errors of the slewing-ring form.

use crate::units::Quantity;

words! {
    TITLE => "Slewing ring", "Rolamento de giro";
    MOTION => "Motion and mounting", "Movimento e montagem";
    FACTORS => "Factors", "Fatores";
    SPACE_AND_ENVIRONMENT => "Space and environment", "Espaço e ambiente";

    LOAD_CASES => "Load cases", "Casos de carga";
    LOAD_CASES_HELP =>
        "Loads at the ring's centre, without the service factor. Speed 0 means parked.",
        "Cargas no centro do rolamento, sem o fator de serviço. Um caso parado tem rotação 0.";
    CASE => "Case", "Caso";
    TYPE => "Type", "Tipo";
    STATIC => "Static", "Estático";
    NORMAL => "Normal", "Normal";
    MAXIMUM => "Maximum", "Máximo";
    TEST => "Test", "Teste";
    NAME => "Name", "Nome";
    AXIAL => "Axial load", "Carga axial";
    RADIAL => "Radial load", "Carga radial";
    MOMENT => "Moment", "Momento";
    SPEED => "Mean speed", "Rotação média";
    MAX_SPEED => "Brief speed", "Rotação de pico";
    GEAR_TORQUE => "Gear torque", "Torque de giro";
    TIME => "Time share", "Tempo";

    APPLICATION => "Application", "Tipo de máquina";
    APPLICATION_HELP =>
        "Sets Kaydon's service factor. Take the nearest; a mobile crane only if tipping limits its load.",
        "Define o fator de serviço da Kaydon. Escolha o mais próximo; guindaste móvel só se o tombamento limita a carga.";
    GEAR => "Gear", "Engrenagem";
    GEAR_HELP => "Leave blank to accept any.", "Se não informada, vale qualquer uma.";
    UNGEARED => "No gear", "Sem engrenagem";
    INTERNAL => "Internal", "Interna";
    EXTERNAL => "External", "Externa";
    ROTATION => "Rotation", "Giro";
    ROTATION_HELP =>
        "Intermittent unless stated. Only KH and XR are rated to turn continuously.",
        "Intermitente, se não informado. Só KH e XR são previstos para giro contínuo.";
    INTERMITTENT => "Intermittent", "Intermitente";
    OSCILLATING => "Oscillating", "Oscilante";
    CONTINUOUS => "Continuous", "Contínuo";
    LIFE => "Required L10 life", "Vida L10 requerida";
    LIFE_HELP => "At the speeds and time shares of the cases.", "Nas rotações e parcelas de tempo dos casos.";
    PINIONS => "Number of pinions", "Número de pinhões";
    PINIONS_OPPOSED => "Opposed pinions", "Pinhões opostos";
    PINIONS_OPPOSED_HELP =>
        "Two or more, evenly spaced, so that their reactions cancel.",
        "Dois ou mais, igualmente espaçados, de modo que as reações se anulem.";
    AXIAL_DIRECTION => "Axial load direction", "Sentido da carga axial";
    AXIAL_DIRECTION_HELP => "A suspended load hangs from the bolts.", "A carga suspensa fica pendurada nos parafusos.";
    COMPRESSION => "Compression", "Compressão";
    SUSPENDED => "Suspended", "Suspensa";
    AXIS => "Axis of rotation", "Eixo de giro";
    VERTICAL => "Vertical", "Vertical";
    HORIZONTAL => "Horizontal", "Horizontal";
    INCLINED => "Inclined", "Inclinado";
    INCLUDED_FACTOR => "Safety factor already in the loads", "Fator de segurança já incluído nas cargas";
    INCLUDED_FACTOR_HELP => "For the record; it reduces nothing.", "Apenas para registro; não reduz nada.";
    FLEXIBILITY => "Bolt flexibility factor Ff", "Fator de flexibilidade Ff dos parafusos";
    FLEXIBILITY_HELP => "3 for average stiffness; more if flexible.", "3 para rigidez média; mais se flexível.";
    MIN_BORE => "Smallest bore", "Diâmetro interno mínimo";
    MAX_OUTER => "Largest outer diameter", "Diâmetro externo máximo";
    MAX_HEIGHT => "Largest height", "Altura máxima";
    MAX_HEIGHT_HELP => "RK, HS, HT and KH print no height.", "RK, HS, HT e KH não têm altura publicada.";
    ELEMENT_DIAMETER => "Ball or roller diameter Dw", "Diâmetro Dw da esfera ou do rolo";
    ELEMENT_DIAMETER_HELP => "From Kaydon's drawing of the ring.", "Conforme o desenho da Kaydon.";
}

messages! {
    no_load_case() => "Add at least one load case.", "Inclua ao menos um caso de carga.";
    time_over_100(total: Quantity) =>
        "The time shares reach {total} here, and cannot pass 100 %.",
        "As parcelas de tempo somam {total} aqui e não podem passar de 100 %.";
    life_needs_speed() =>
        "A required life needs a speed in at least one case.", "A vida requerida exige rotação em ao menos um caso.";
    life_needs_time() =>
        "A required life needs some time in a turning case.", "A vida requerida exige tempo em um caso com giro.";
}
