//! The checks, steps and notes of Kaydon's method.

use crate::text::{Arg, Message, Text};
use crate::units::Quantity;

words! {
    CAPACITY => "Capacity (derived)", "Capacidade (derivada)";
    CAPACITY_REMEDY => "Reduce the moment, or try a heavier series.", "Reduza o momento ou tente uma série mais pesada.";
    OUTER_BOLTS => "Outer ring bolts", "Parafusos do anel externo";
    INNER_BOLTS => "Inner ring bolts", "Parafusos do anel interno";
    BOLTS_REMEDY => "Ask Kaydon for another hole pattern.", "Peça à Kaydon outra furação.";
    TOOTH => "Gear tooth force", "Força no dente";
    TOOTH_REMEDY => "Add a pinion, or reduce the gear torque.", "Acrescente um pinhão ou reduza o torque de giro.";
    GEAR_REMEDY => "Try a series with that gear.", "Tente uma série com essa engrenagem.";
    SPEED_REMEDY => "Turn more slowly.", "Reduza a rotação.";
    LIFE => "L10 life", "Vida L10";
    LIFE_REMEDY => "Reduce the loads or the speed.", "Reduza as cargas ou a rotação.";
    BORE => "Bore", "Diâmetro interno";
    OUTER_DIAMETER => "Outer diameter", "Diâmetro externo";
    HEIGHT => "Height", "Altura";
    BORE_REMEDY => "Accept a smaller bore.", "Aceite um diâmetro interno menor.";
    OUTER_REMEDY => "Allow a larger diameter.", "Admita um diâmetro maior.";
    HEIGHT_REMEDY => "Allow more height.", "Admita mais altura.";

    FACTOR_TABLE => "section 2, Table 2-4", "seção 2, Tabela 2-4";
    RATINGS => "section 2, load ratings", "seção 2, capacidades de carga";
    SPEED_LIMITS => "section 2, speed", "seção 2, velocidade";
    FRICTION_SECTION => "section 2, friction torque", "seção 2, torque de atrito";
    GEAR_RATING => "section 2, gear rating", "seção 2, capacidade da engrenagem";
    STRUCTURE => "section 3, 1.1", "seção 3, 1.1";
    BOLTING => "section 3, 1.1.5.1", "seção 3, 1.1.5.1";
    SERIES_TABLE => "section 4, dynamic ratings", "seção 4, capacidades dinâmicas";

    RACEWAY_DIAMETER => "Raceway diameter", "Diâmetro da pista";
    EQUIVALENT_MOMENT => "Equivalent moment, on the screening line", "Momento equivalente, na reta de triagem";
    PINION_REACTION => "Pinion's reaction on the ring", "Reação do pinhão sobre o rolamento";
    MOMENT_WITH_MARGIN => "Equivalent moment, with the margin", "Momento equivalente, com a margem";
    RATINGS_USED => "Share of the ratings used", "Parcela usada das capacidades";
    OUTER_BOLT_LOAD => "Heaviest bolt load, outer ring", "Maior carga em parafuso, anel externo";
    INNER_BOLT_LOAD => "Heaviest bolt load, inner ring", "Maior carga em parafuso, anel interno";
    BOLT_SAFETY => "Bolt safety factor, at least 3", "Fator de segurança do parafuso, no mínimo 3";
    RACEWAY_SPEED => "Raceway speed", "Velocidade na pista";
    SPEED_BY_TIME => "Speed × time share", "Rotação × parcela de tempo";
    DYNAMIC_USE => "Share of the dynamic ratings", "Parcela das capacidades dinâmicas";
    MEAN_SPEED => "Mean speed over all cases", "Rotação média de todos os casos";
    COMBINED_USE => "Share over all cases", "Parcela combinada dos casos";
    REVOLUTIONS => "L10 life in revolutions", "Vida L10 em voltas";
    FRICTION => "Largest friction torque, estimated", "Maior torque de atrito, estimado";
}

messages! {
    numbered_case(number: usize) => "case {number}", "caso {number}";
    named_case(number: usize, name: Arg) => "case {number}, {name}", "caso {number}, {name}";
    from_case(case: Message) => "From {case}", "Do {case}";
    incomplete_case(case: Message) =>
        "Complete {case}; enter 0 for a load that is absent.", "Complete o {case}; informe 0 para carga inexistente.";
    case_needs_speed(case: Message) =>
        "The life needs the mean speed of {case}; enter 0 if it is parked.",
        "A vida exige a rotação média do {case}; informe 0 se estiver parado.";
    continuous_needs_life() =>
        "Continuous rotation is sized by its life.", "O giro contínuo é dimensionado pela vida.";
    provisional_factor() => "Provisional", "Provisório";
    wrong_gear(gear: Arg) => "Its gear: {gear}", "Sua engrenagem: {gear}";
    no_gear_for_torque() => "It has no gear to take the torque", "Não tem engrenagem para receber o torque";

    limited_by_tipping() =>
        "Kaydon's mobile-crane factors assume that tipping limits the load. If it does not, take a pedestal crane's.",
        "Os fatores da Kaydon para guindastes móveis supõem carga limitada pelo tombamento. Se não for, use os de guindaste de pedestal.";
    alternate_criteria() =>
        "Kaydon sizes this application by other criteria than a service factor.",
        "A Kaydon dimensiona esta aplicação por outros critérios, não por fator de serviço.";
    high_radial_load(case: Message) =>
        "The radial load is over 10 % of the axial ({case}), which is outside Kaydon's normal application.",
        "A carga radial passa de 10 % da axial ({case}), o que foge da aplicação normal da Kaydon.";
    suspended_load() =>
        "A suspended load is outside Kaydon's normal application.", "Carga suspensa foge da aplicação normal da Kaydon.";
    axis_not_vertical() =>
        "An axis that is not vertical is outside Kaydon's normal application.",
        "Eixo não vertical foge da aplicação normal da Kaydon.";
    outside_temperature_range(low: Quantity, high: Quantity) =>
        "The standard grease, seals and spacers serve from {low} to {high}.",
        "A graxa, as vedações e os espaçadores padrão servem de {low} a {high}.";
    continuous_rotation() =>
        "This series is rated for intermittent rotation; KH and XR may turn continuously.",
        "Esta série é prevista para giro intermitente; KH e XR podem girar continuamente.";
    life_not_rated() =>
        "This series has no life rating; KH and XR have.", "Esta série não tem capacidade dinâmica; KH e XR têm.";
    continuous_gear() =>
        "The tooth rating is for intermittent duty only.", "A capacidade do dente vale só para serviço intermitente.";
    capacity_margin(causes: Arg, case: Message, moment: Quantity, rating: Quantity) =>
        "Its capacity is marginal: with {causes}, {case} asks {moment} against a rating of {rating}.",
        "A capacidade está no limite: com {causes}, o {case} pede {moment} contra uma capacidade de {rating}.";
    thrust_of_small_ring(factor: f64) =>
        "the thrust counted {factor} times, as on any ring this small",
        "a carga axial contada {factor} vezes, como em todo rolamento tão pequeno";
    reaction_of_pinion(force: Quantity) => "the pinion's reaction of {force}", "a reação do pinhão, de {force}";
    both_causes(first: Message, second: Message) => "{first}, and {second}", "{first}, e {second}";
    height_not_printed(limit: Quantity) =>
        "This series prints no height, so your limit of {limit} cannot be checked.",
        "Esta série não tem altura publicada, e o seu limite de {limit} não pode ser verificado.";
    one_pinion_opposed() =>
        "The pinions are said to be opposed, but their number is 1, so the reaction is counted in full.",
        "Os pinhões foram informados como opostos, mas o número deles é 1; a reação é contada por inteiro.";
    swing_while_continuous(swing: Quantity) =>
        "The rotation is said to be continuous, but also to swing through {swing}. It is sized as continuous.",
        "O giro foi informado como contínuo, mas também com oscilação de {swing}. É dimensionado como contínuo.";
    is_rotation_continuous(case: Message, speed: Quantity) =>
        "Does the ring turn continuously? At {speed} ({case}) it may, and it is sized as intermittent until you state the rotation.",
        "O rolamento gira continuamente? A {speed} ({case}) é possível, e ele é dimensionado como intermitente até você informar o giro.";
    stock_pinion_too_weak(limit: Quantity, force: Quantity, face: Quantity) =>
        "The stock pinion is narrower than this gear and carries {limit} of the {force} on the tooth. Have one made with a face of {face}.",
        "O pinhão de catálogo é mais estreito que esta engrenagem e suporta {limit} dos {force} no dente. Fabrique um com {face} de largura.";
    few_pinion_teeth(teeth: f64, least: f64) =>
        "A pinion of {teeth} teeth, fewer than {least}, needs a profile shift against undercut.",
        "Um pinhão de {teeth} dentes, menos de {least}, exige correção do perfil contra o adelgaçamento.";
    unknown_bolt_circles() =>
        "Its bolt circles are misprinted, so the bolts cannot be checked.",
        "Os círculos de furação estão impressos com erro, e os parafusos não podem ser verificados.";

    derived_screening_line() =>
        "Capacity is screened on a straight line derived from the moment rating. It is not Kaydon's curve: confirm on the vendor's load chart.",
        "A triagem usa uma reta derivada da capacidade de momento. Não é a curva da Kaydon: confirme no gráfico de carga do fabricante.";
    ratings_add_linearly() =>
        "The ratings do not apply together, so their shares are added. This rule is derived, not Kaydon's.",
        "As capacidades não valem ao mesmo tempo, por isso suas parcelas são somadas. A regra é derivada, não da Kaydon.";
    held_to_dynamic_ratings() =>
        "In continuous rotation the capacity is checked on the dynamic ratings, not the higher intermittent ones.",
        "Em giro contínuo, a capacidade é verificada pelos valores dinâmicos, e não pelos intermitentes, mais altos.";
    reactions_cancel() =>
        "The pinions are opposed, so their reactions add no radial load.",
        "Os pinhões são opostos, e suas reações não somam carga radial.";
    ring_section_may_limit() =>
        "The ring section and the bolting may lower XR's ratings.",
        "A seção do anel e a fixação podem reduzir as capacidades do XR.";
    safety_factor_included(factor: f64) =>
        "The loads already include a safety factor of {factor}; the service factor is applied on top.",
        "As cargas já incluem um fator de segurança de {factor}; o fator de serviço é aplicado mesmo assim.";
    low_flexibility_factor(own: f64, usual: f64) =>
        "A flexibility factor of {own} is below Kaydon's {usual}, and lowers the bolt loads.",
        "O fator de flexibilidade {own} é menor que o da Kaydon, {usual}, e reduz a carga nos parafusos.";
    pinions_share_equally(pinions: f64) =>
        "The {pinions} pinions are taken to share the torque equally.",
        "Admite-se que os {pinions} pinhões dividem o torque por igual.";
    taken_as_parked(case: Message) =>
        "With no speed, {case} is taken as parked and does not shorten the life.",
        "Sem rotação, o {case} conta como parado e não reduz a vida.";
    no_time_left(case: Message) =>
        "No time is left for {case}, so it does not shorten the life.",
        "Não resta tempo para o {case}, que assim não reduz a vida.";
    rest_is_idle(share: Quantity) =>
        "The remaining {share} of the time is taken as standing still.", "O tempo restante, {share}, conta como parado.";
    bolts_govern() =>
        "The bolts, not the raceway, limit this ring.", "Os parafusos, e não a pista, limitam este rolamento.";
    custom_ranges() =>
        "Kaydon also builds rings to order, and light WireX wire-race rings: send it the data sheet.",
        "A Kaydon também fabrica rolamentos sob medida e os leves WireX, de pista de arame: envie a folha de dados.";
    check_in_case(check: Text, case: Message) => "{check}, in {case}", "{check}, no {case}";
}
