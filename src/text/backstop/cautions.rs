//! What the drive, the mounting and the environment mean for a backstop.

use crate::units::Quantity;

words! {
    OWN_BEARINGS => "Own bearings", "Rolamentos próprios";
    TORQUE_ARM => "Torque arm", "Braço de torque";
    SEALS => "Sealed against dust", "Vedado contra poeira";
    ANOTHER_DESIGN => "Choose another design.", "Escolha outra forma construtiva.";
}

messages! {
    shaft_end_only() =>
        "This design is taken as closed, for a shaft end only (derived)",
        "Esta forma é considerada fechada, só para ponta de eixo (derivado)";
    has_no_bearings() => "This design has no bearings of its own", "Esta forma não tem rolamentos próprios";
    has_no_torque_arm() => "This design has no torque arm", "Esta forma não tem braço de torque";
    has_no_seals() => "This design has no seals", "Esta forma não tem vedações";

    reverse_start() =>
        "A motor started against the backstop can load it far past its rating. The vendor must size it.",
        "Um motor que parte contra o contra-recuo pode carregá-lo muito além da capacidade. O fabricante deve dimensioná-lo.";
    tandem_rule_borrowed() =>
        "It is sized for its own pulley's motors by Marland's tandem rule. Vulkan prints none: ask Vulkan to confirm.",
        "Foi dimensionado para os motores do próprio tambor pela regra da Marland para tandem. A Vulkan não traz regra: peça confirmação.";
    elastic_element() =>
        "An elastic element in the locked train can cause high torque peaks at lock-up. Tell the vendor about it.",
        "Um elemento elástico no trecho travado pode causar altos picos de torque no travamento. Informe o fabricante.";
    frequent_jogging() =>
        "Frequent jogging can load a backstop far past the motor's rating. The vendor must size such a drive.",
        "Partidas por impulso frequentes podem carregar o contra-recuo muito além do torque do motor. O fabricante deve dimensionar esse acionamento.";
    release_by_pin() =>
        "To release it, secure the load and unscrew the torque-arm pin.",
        "Para destravar, escore a carga e desrosqueie o pino do braço de torque.";
    release_needed() =>
        "The catalogue describes no release for this use. Ask the vendor for one.",
        "O catálogo não descreve destravamento para este uso. Peça um ao fabricante.";
    vertical_oil_level() =>
        "On a vertical shaft, fill with oil until the upper bearing is covered.",
        "Em eixo vertical, abasteça com óleo até cobrir o rolamento superior.";
    vertical_special_cover() =>
        "A vertical shaft needs a special cover. Say so on the order.",
        "O eixo vertical exige uma tampa especial. Informe no pedido.";
    vertical_not_covered() =>
        "The catalogue does not describe this design on a vertical shaft.",
        "O catálogo não descreve esta forma em eixo vertical.";
    dust_labyrinth() =>
        "A grease barrier keeps dust out. Renew its grease regularly.",
        "Uma barreira de graxa impede a entrada de poeira. Renove a graxa regularmente.";
    dust_lips() => "Its seals have dust lips.", "As vedações têm lábios contra poeira.";
    dust_needs_enclosure() =>
        "The catalogue gives this design no dust protection. Enclose it, or choose 261, B2A or Marland ABC.",
        "O catálogo não indica proteção contra poeira nesta forma. Enclausure-a, ou escolha 261, B2A ou Marland ABC.";
    unusual_temperature(ambient: Quantity) =>
        "The catalogue prints no temperature range. At {ambient}, confirm the lubricant and seals with the vendor.",
        "O catálogo não indica faixa de temperatura. A {ambient}, confirme lubrificante e vedações com o fabricante.";
    speeds_rated_cool(ambient: Quantity) =>
        "The speed limits are for an ambient of {ambient}, and may be lower in the heat.",
        "Os limites de rotação valem para ambiente de {ambient} e podem ser menores no calor.";
    ambient_out_of_range(ambient: Quantity, low: Quantity, high: Quantity) =>
        "An ambient of {ambient} is outside {low} to {high}, where standard oil and seals serve (derived). Consult the vendor.",
        "O ambiente de {ambient} está fora de {low} a {high}, faixa em que servem o óleo e as vedações padrão (derivado). Consulte o fabricante.";
    sealed_outdoors() =>
        "It is sealed, but the catalogue does not rate it for weather. Ask for paint that suits the site.",
        "É vedado, mas o catálogo não o classifica para o tempo. Peça pintura adequada ao local.";
    check_shaft_stress() =>
        "State the shaft diameter to have the shaft and its key checked.",
        "Informe o diâmetro do eixo para que o eixo e a chaveta sejam verificados.";
    needs_centring() =>
        "It has no bearings: the machine must keep its rings concentric.",
        "Não tem rolamentos: a máquina deve manter os anéis concêntricos.";
    no_friction_additives() =>
        "Use no lubricant with MoS₂ or EP additives: the sprags would slip.",
        "Não use lubrificante com MoS₂ ou aditivos EP: os sprags patinariam.";
}
