//! The steps, checks and notes of the coupling method.

use crate::text::Text;
use crate::units::Quantity;

words! {
    TORQUE_METHOD => "Method 1: torque", "Método 1: torque";
    POWER_METHOD => "Method 2: power", "Método 2: potência";
    SERVICE_FACTORS => "Service factors", "Fatores de serviço";
    HIGH_TEMPERATURES => "Adjustment for high temperatures", "Ajuste para altas temperaturas";
    MISALIGNMENT_CAPACITY => "Misalignment capacity", "Capacidade de desalinhamento";

    APPLICATION_FACTOR => "Application factor", "Fator da aplicação";
    ENGINE_ADDER => "Engine adder", "Acréscimo por motor a combustão";
    FLYWHEEL_ADDER => "Flywheel adder", "Acréscimo por falta de volante";
    TEMPERATURE_ADDER => "Temperature adder", "Acréscimo por temperatura";
    POWER_PER_SPEED => "Required power per speed", "Potência por rotação requerida";

    DRIVING_BORE => "Driving bore", "Furo do lado acionador";
    DRIVEN_BORE => "Driven bore", "Furo do lado acionado";
    OUTER_DIAMETER => "Outer diameter", "Diâmetro externo";
    MISALIGNMENT => "Share of the misalignment limits", "Fração dos limites de desalinhamento";
    TEMPERATURE => "Ambient temperature", "Temperatura ambiente";

    SPEED_REMEDY => "It needs a slower shaft.", "É preciso um eixo mais lento.";
    SMALL_BORE_REMEDY => "The shaft would need a bush.", "O eixo precisaria de uma bucha.";
    GAP_REMEDY =>
        "Use a spacer or extensions; Rexnord has longer ones on request.",
        "Use espaçador ou luvas de extensão; a Rexnord tem outras mais longas sob consulta.";
    SHORT_GAP_REMEDY =>
        "Use the standard coupling, or move the machines apart.", "Use o acoplamento standard, ou afaste as máquinas.";
    OUTER_REMEDY => "It needs more room around the shaft.", "É preciso mais espaço ao redor do eixo.";
    ALIGN_REMEDY => "Align the machines better.", "Alinhe melhor as máquinas.";
    TEMPERATURE_REMEDY => "It needs an all-metal coupling.", "É preciso um acoplamento todo metálico.";
}

messages! {
    application_needs_consulting(application: Text) =>
        "Rexnord asks to be consulted on “{application}”.", "A Rexnord pede consulta para “{application}”.";
    elastomer_may_not_suit(application: Text) =>
        "An elastomer coupling may be too soft in torsion, or run too hot, for “{application}”. Consult Rexnord.",
        "Um acoplamento elástico pode não ter a rigidez torcional ou a tolerância térmica para “{application}”. Consulte a Rexnord.";
    factor_is_a_guide() =>
        "This factor carries the catalogue's footnote: it is a general guide, for a smooth driver.",
        "Este fator remete à nota do catálogo: é uma orientação geral, para acionador de torque uniforme.";
    highest_load_class() => "Provisional: the highest load class", "Provisório: a maior classe de carga";
    eight_cylinders_or_more() => "8 cylinders or more", "8 cilindros ou mais";
    provisional_adder() => "Provisional, for fewer than 8 cylinders", "Provisório, para menos de 8 cilindros";
    with_flywheel() => "It has a flywheel", "Tem volante";
    no_flywheel() => "No flywheel", "Sem volante";
    few_cylinders() =>
        "Rexnord asks to be consulted under 4 cylinders, and prints no adder for 4 to 7.",
        "A Rexnord pede consulta abaixo de 4 cilindros e não indica acréscimo para 4 a 7.";
    engine_and_reciprocating_machine() =>
        "Rexnord asks to be consulted when an engine drives a reciprocating machine.",
        "A Rexnord pede consulta quando um motor a combustão aciona uma máquina alternativa.";
    engine_data_not_used() =>
        "Cylinders and flywheel count only when the driver is an engine.",
        "Cilindros e volante só contam quando o acionador é um motor a combustão.";
    torsional_vibration() =>
        "Engines, compressors and pumps can excite torsional vibration. Have it analysed; Rexnord gives the coupling's stiffness.",
        "Motores a combustão, compressores e bombas podem gerar vibração torcional. Peça uma análise; a Rexnord informa a rigidez do acoplamento.";
    sleeve_bearings() =>
        "Sleeve bearings may need the coupling's axial force limited. Consult Rexnord.",
        "Mancais de deslizamento podem exigir que a força axial do acoplamento seja limitada. Consulte a Rexnord.";
    ambient_below(limit: Quantity) => "None for an ambient below {limit}", "Nenhum para ambiente abaixo de {limit}";
    ambient_up_to(limit: Quantity) => "ambient up to {limit}", "ambiente até {limit}";
    hsu_element() =>
        "For heat with humidity, ask for the HSU element, which resists hydrolysis and fits the standard hubs.",
        "Para calor com umidade, peça o elemento HSU, que resiste à hidrólise e serve nos cubos standard.";
    misalignment_needs_consulting() =>
        "Only the whole range's misalignment limits are known here, and this duty uses over a quarter of them. Confirm it for this size with Rexnord.",
        "Aqui só se conhecem os limites de desalinhamento de toda a linha, e esta aplicação usa mais de um quarto deles. Confirme para este tamanho com a Rexnord.";
    read_misalignment_chart() =>
        "Misalignment is not checked by size: read it on Rexnord's chart.",
        "O desalinhamento não é verificado por tamanho: confira no gráfico da Rexnord.";

    shafts_overhang(flush: Quantity) =>
        "The gap is under {flush}, so the shaft ends stand out past the hubs (derived). Check their length.",
        "A distância é menor que {flush}; as pontas de eixo ultrapassam os cubos (derivado). Verifique o comprimento delas.";
    high_speed_ring(limit: Quantity) =>
        "Above {limit} it needs the optional high-speed ring.", "Acima de {limit}, exige o anel de alta rotação opcional.";
    machined_assembly(limit: Quantity) =>
        "Above {limit}, hubs and sleeves must be machined as an assembly. Consult Rexnord.",
        "Acima de {limit}, cubos e luvas devem ser usinados montados. Consulte a Rexnord.";
    no_extension_needed() => "This gap needs no extension.", "Esta distância dispensa a luva de extensão.";
    one_extension() => "It needs one sleeve extension.", "Exige uma luva de extensão.";
    two_extensions() => "It needs two sleeve extensions.", "Exige duas luvas de extensão.";
    gap_sets_extensions() =>
        "Give the shaft gap to learn whether it takes one extension or two.",
        "Informe a distância entre pontas para saber se leva uma luva de extensão ou duas.";
    reciprocating_machine() =>
        "Rexnord asks to be consulted on reciprocating machines.", "A Rexnord pede consulta para máquinas alternativas.";
    reversed_against_backstop() =>
        "A motor started in reverse loads the coupling with reversing torque, on which Rexnord asks to be consulted.",
        "Um motor que parte ao contrário impõe torque reversivo ao acoplamento, caso em que a Rexnord pede consulta.";
    torn_element_frees_load() =>
        "If the element tears, the coupling frees the load. The brake must act on the load's side of it.",
        "Se o elemento se romper, o acoplamento solta a carga. O freio deve atuar do lado da carga.";
}
