//! The shaft and its key.

use super::{Arg, Message, Text};
use crate::units::Quantity;

words! {
    SHAFT_AND_KEY => "Shaft and key", "Eixo e chaveta";
    SHAFT_YIELD => "Yield strength of the shaft", "Limite de escoamento do eixo";
    SHAFT_YIELD_HELP =>
        "From its certificate, or choose a usual steel.", "Do certificado, ou escolha um aço usual.";
    KEY_YIELD => "Yield strength of the key", "Limite de escoamento da chaveta";
    KEY_YIELD_HELP => "Or of the hub, if that is softer.", "Ou do cubo, se for menor.";
    KEY_STANDARD => "Key standard", "Norma da chaveta";
    METRIC_KEY => "Metric, DIN 6885", "Métrica, DIN 6885";
    INCH_KEY => "Inch, ANSI B17.1", "Polegada, ANSI B17.1";
    KEYS => "Number of keys", "Número de chavetas";
    KEYS_HELP => "Two carry 1.5 times as much as one.", "Duas suportam 1,5 vez o que uma suporta.";
    KEY_LENGTH => "Bearing length of the key", "Comprimento útil da chaveta";
    KEY_LENGTH_HELP =>
        "Without its round ends. At most 1.3 shaft diameters count.",
        "Sem as pontas arredondadas. Conta até 1,3 diâmetro do eixo.";
    USUAL_STEELS => "Usual steels…", "Aços usuais…";

    TORSION => "our rule for the shaft in torsion, with a quarter off for the keyway", "regra própria para o eixo em torção, com um quarto a menos pelo rasgo";
    METHOD_C => "pressure by DIN 6892, method C", "pressão pela DIN 6892, método C";
    SHAFT => "Shaft", "Eixo";
    DRIVEN_SHAFT => "Driven shaft", "Eixo acionado";
    SHAFT_TORQUE => "Largest torque on the shaft", "Maior torque no eixo";
    SHEAR => "Shear stress in the shaft", "Tensão de cisalhamento no eixo";
    LEAST_SHAFT_YIELD => "Least yield strength of the shaft", "Escoamento mínimo do eixo";
    COUNTED_LENGTH => "Key length that bears", "Comprimento da chaveta que trabalha";
    PRESSURE => "Pressure on the key", "Pressão na chaveta";
    LEAST_KEY_YIELD => "Least yield strength of key, shaft and hub", "Escoamento mínimo de chaveta, eixo e cubo";
    ARM_FORCE => "Force of the torque arm on its support", "Força do braço de torque no apoio";
}

messages! {
    required_torque() => "The required torque", "O torque requerido";
    reverse_torque() => "The stated reverse torque", "O torque reverso informado";
    stall_torque() => "The motors' stall torque", "O conjugado máximo dos motores";
    usual_length() => "1.3 shaft diameters, the most that counts", "1,3 diâmetro do eixo, o máximo que conta";
    hub_length() => "The stated hub length", "O comprimento do cubo informado";
    key_size(width: Arg, height: Arg) => "{width} × {height}", "{width} × {height}";
    seat_with_key(shaft: Text, diameter: Arg, shaft_yield: Quantity, key: Message, key_yield: Quantity) =>
        "{shaft} {diameter} needs steel of {shaft_yield} · key {key} needs {key_yield}",
        "{shaft} de {diameter} pede aço de {shaft_yield} · chaveta {key} pede {key_yield}";
    seat_without_key(shaft: Text, diameter: Arg, shaft_yield: Quantity) =>
        "{shaft} {diameter} needs steel of {shaft_yield} · key not checked",
        "{shaft} de {diameter} pede aço de {shaft_yield} · chaveta não verificada";
    keyway(key: Message, standard: Text, depth: Arg) =>
        "Key {key} ({standard}), seated {depth} deep in the shaft", "Chaveta {key} ({standard}), com rasgo de {depth} no eixo";
    torsion_alone() =>
        "The shaft is checked in torsion alone (derived). Bending and fatigue are not included.",
        "O eixo é verificado só à torção (derivado). Flexão e fadiga não estão incluídas.";
    key_past_the_table(diameter: Quantity) =>
        "The key is not checked: the standard lists none for a shaft of {diameter}.",
        "A chaveta não é verificada: a norma não traz chaveta para eixo de {diameter}.";
    low_key_not_checked() =>
        "The key is not checked: this design takes the low keys of DIN 6885/3.",
        "A chaveta não é verificada: esta forma usa as chavetas baixas da DIN 6885/3.";
    shaft_yields(diameter: Quantity, torque: Quantity, needed: Quantity, advice: Message) =>
        "Under {torque}, a shaft of {diameter} needs a yield strength of {needed}. {advice}",
        "Sob {torque}, um eixo de {diameter} precisa de limite de escoamento de {needed}. {advice}";
    state_the_steel(plain: Quantity, diameter: Quantity) =>
        "Plain carbon steel gives {plain} at most: state its steel, or use a shaft of {diameter} or more.",
        "O aço-carbono comum dá no máximo {plain}: informe o aço, ou use um eixo de {diameter} ou mais.";
    steel_too_weak(stated: Quantity, diameter: Quantity) =>
        "Yours has {stated}: use a stronger steel, or a shaft of {diameter} or more.",
        "O seu tem {stated}: use um aço mais resistente, ou um eixo de {diameter} ou mais.";
    key_crushes(diameter: Quantity, needed: Quantity, available: Message, advice: Message) =>
        "The key on the {diameter} shaft needs a yield strength of {needed}, {available}. {advice}",
        "A chaveta do eixo de {diameter} precisa de limite de escoamento de {needed}, {available}. {advice}";
    above_stated_steel(stated: Quantity) => "against the stated {stated}", "contra os {stated} informados";
    above_any_usual_steel(most: Quantity) => "above the {most} of alloy steel", "acima dos {most} do aço-liga";
    use_a_longer_key(length: Quantity) => "A bearing length of {length} would do.", "Bastaria um comprimento útil de {length}.";
    use_two_keys(length: Quantity) =>
        "Two keys with a bearing length of {length} would do.", "Bastariam duas chavetas com comprimento útil de {length}.";
    no_key_will_do() =>
        "Neither a longer key nor a second one would do: it needs stronger steel, a larger shaft or a keyless fit.",
        "Nem chaveta mais longa nem uma segunda bastariam: é preciso aço mais resistente, eixo maior ou fixação sem chaveta.";
    hub_shorter_than_key(hub: Quantity, length: Quantity, needed: Quantity) =>
        "This part takes at most {hub} of the {length} of key that were counted. Over that length the key needs {needed}.",
        "Esta peça recebe no máximo {hub} dos {length} de chaveta considerados. Nesse comprimento, a chaveta pede {needed}.";
    steel_without_shaft() =>
        "The steels and the key are checked only once a shaft diameter is stated.",
        "Os aços e a chaveta só são verificados com o diâmetro do eixo informado.";
    arm_force(force: Quantity) => "{force} at the required torque", "{force} no torque requerido";
    arm_forces(force: Quantity, stalled: Quantity) =>
        "{force} at the required torque, {stalled} at the stall torque", "{force} no torque requerido; {stalled} no conjugado máximo";
    on_arm(arm: Text, forces: Message) => "{arm}: {forces}.", "{arm}: {forces}.";
    arm_at_the_rim(forces: Message) =>
        "At most {forces}. This takes the arm at the body's rim; its true radius is on the vendor's drawing.",
        "No máximo {forces}. Supõe o braço na borda do corpo; o raio real está no desenho do fabricante.";
}
