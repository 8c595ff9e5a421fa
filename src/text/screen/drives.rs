//! The charts and drawings of couplings and freewheels, and the drive train's screen.

use crate::text::{Arg, Text};
use crate::units::Quantity;

words! {
    WITH_THE_RING => "With the high-speed ring", "Com anel de alta rotação";
    MACHINED => "Machined as an assembly", "Usinado montado";
    COUPLING_TO_SCALE =>
        "A section to scale; the element's shape is schematic.", "Corte em escala; a forma do elemento é esquemática.";
    COUPLING_AT_LARGEST_GAP =>
        "A section to scale, at the largest gap; the element's shape is schematic.",
        "Corte em escala, na maior distância; a forma do elemento é esquemática.";
    SET_TO_SCALE =>
        "Freewheel on the left, coupling on the right. To scale, except the coupling's width.",
        "Roda livre à esquerda, acoplamento à direita. Em escala, exceto a largura do acoplamento.";

    THE_TRAIN => "From motor to pulley", "Do motor ao tambor";
    MOTOR => "Motor", "Motor";
    GEARBOX => "Gearbox", "Redutor";
    PULLEY => "Pulley", "Tambor";
    FAST_SHAFT => "Fast shaft", "Eixo de alta";
    SLOW_SHAFT => "Slow shaft", "Eixo de baixa";
    ONE_OR_THE_OTHER =>
        "The two backstops are alternatives. Torques are the motors', before service factors.",
        "Os dois contra-recuos são alternativas. Os torques são os dos motores, sem fatores de serviço.";
    COUPLINGS => "Couplings", "Acoplamentos";
    FAST_OR_SLOW => "Backstop: fast or slow?", "Contra-recuo: de alta ou de baixa rotação?";
    TRADE_OFF =>
        "The gearbox divides the torque, so a fast backstop is small and light. The slow one is the safer.",
        "O redutor divide o torque, por isso o de alta rotação é pequeno e leve. O de baixa rotação é o mais seguro.";
    NOT_OFFERED => "Not offered here", "Não oferecido aqui";
    NOT_PRINTED => "Not printed", "Não consta";
    LOWEST_SPEED => "Lowest speed", "Rotação mínima";
    ANY => "Any", "Qualquer";
    OPEN_CALCULATOR => "Open in its calculator", "Abrir na calculadora";
}

messages! {
    limits(series: Text) => "{series}: torque and speed limits", "{series}: limites de torque e rotação";
    weight_of_another(part: String, weight: Arg) =>
        "Not printed; {part} weighs {weight}", "Não consta; o {part} pesa {weight}";
    limits_summary(torque: Quantity, speed: Quantity) =>
        "Each numbered size covers the torques below its line and the speeds left of its corner. The duty is {torque} at {speed}.",
        "Cada tamanho numerado cobre os torques abaixo da sua linha e as rotações à esquerda do seu canto. A aplicação pede {torque} a {speed}.";
    limits_of(part: &'static str, torque: Quantity, speed: Quantity) =>
        "{part} is rated {torque} up to {speed}.", "{part} tem {torque} nominais, até {speed}.";
    gap(length: Quantity) => "Gap {length}", "Distância {length}";
    times(count: usize, what: Arg) => "{count}\u{a0}×\u{a0}{what}", "{count}\u{a0}×\u{a0}{what}";
    named(symbol: &'static str, value: f64) => "{symbol}\u{a0}=\u{a0}{value}", "{symbol}\u{a0}=\u{a0}{value}";
    other_series(count: usize) => "Other series that fit: {count}", "Outras séries com opção: {count}";
}
