//! The steps, checks and notes of the backstop methods.

use crate::text::{Message, Text};
use crate::units::Quantity;

words! {
    HOW_TO_SELECT => "How to select", "Como selecionar";
    TABLE_B => "Table B", "Tabela B";
    BY_DUTY_FACTOR => "Selection by duty factor", "Seleção por fator de serviço";
    BY_CYCLES => "Selection by the number of cycles", "Seleção pelo número de ciclos";
    SELECTING_THE_SIZE => "Selecting the backstop size", "Seleção do tamanho do contra-recuo";

    EQUIVALENT_TORQUE => "Equivalent torque", "Torque equivalente";
    PEAK_RATIO => "Peak over nominal torque", "Torque de pico sobre o nominal";
    LIFE_FACTOR => "Life factor", "Fator de vida";
    ALLOWED_TORQUE => "Torque allowed for these cycles", "Torque admissível para esses ciclos";
    SELECTION_TORQUE => "Selection torque", "Torque de seleção";
    LIFTING_POWER => "Power that lifts the load", "Potência de elevação da carga";
    LOAD_TORQUE => "Load torque", "Torque da carga";
    SIZING_TORQUE => "Torque that it is sized on", "Torque usado no dimensionamento";
    EFFICIENCY => "Efficiency", "Rendimento";
    EFFICIENCY_SQUARED => "Efficiency squared", "Rendimento ao quadrado";

    PEAK_TORQUE => "Peak torque", "Torque de pico";
    LIFT_OFF => "Lift-off speed", "Rotação de descolamento";
    TORQUE_REMEDY => "A faster shaft would carry less torque.", "Um eixo mais rápido teria menos torque.";
    SPEED_REMEDY =>
        "It needs a slower shaft, or a high-speed series.", "É preciso um eixo mais lento, ou uma série de alta rotação.";
    BORE_REMEDY => "The shaft would have to be stepped down.", "O eixo teria de ser rebaixado.";
    PEAK_REMEDY => "The reverse torque would have to be limited.", "O torque reverso teria de ser limitado.";
    LIFT_OFF_REMEDY =>
        "The sprags wear below it: use a faster shaft, or a low-speed series.",
        "Abaixo dela os sprags se desgastam: use um eixo mais rápido, ou uma série de baixa rotação.";
}

messages! {
    sized_for_all_motors(motors: f64) =>
        "Sized for all {motors} motors, since one backstop may take the whole reverse torque (derived). On tandem pulleys the primary backstop holds all the motors and the secondary its own.",
        "Dimensionado para os {motors} motores, pois um só contra-recuo pode receber todo o torque reverso (derivado). Em tambores em tandem, o primário segura todos os motores e o secundário, os seus.";
    several_drives() =>
        "Marland asks to be consulted when there is more than one drive.",
        "A Marland pede consulta quando há mais de um acionamento.";
    stall_up_to(percent: Quantity) => "stall torque up to {percent}", "conjugado máximo até {percent}";
    stall_above_table(last: Quantity) =>
        "Marland's table ends at a stall torque of {last}. The factor is extended in proportion, as a provisional value.",
        "A tabela da Marland termina no conjugado máximo de {last}. O fator foi estendido em proporção, como valor provisório.";
    stall_exceeds_peak(stall: Quantity, peak: Quantity) =>
        "The motor's stall torque, {stall}, is above this part's peak torque, {peak}. A jammed machine can return it.",
        "O conjugado máximo do motor, {stall}, supera o torque de pico desta peça, {peak}. Uma máquina travada pode devolvê-lo.";

    machine_needs_consulting(machine: Text) =>
        "Vulkan gives no service factor for “{machine}” and asks to be consulted.",
        "A Vulkan não dá fator de serviço para “{machine}” e pede consulta.";
    machine_not_listed(machine: Text) =>
        "“{machine}” is not in Vulkan's table of service factors. Ask Vulkan for one.",
        "“{machine}” não consta da tabela de fatores de serviço da Vulkan. Peça um à Vulkan.";
    provisional_factor() => "Provisional: the table's highest", "Provisório: o maior da tabela";
    cycles_above_rating() =>
        "No catalogue rates a part for more than 10 million lock-ups. Consult the vendor.",
        "Nenhum catálogo dá capacidade para mais de 10 milhões de travamentos. Consulte o fabricante.";
    life_curve_derived() =>
        "The life factor follows a derived line between the two points Vulkan states. Confirm it on Vulkan's curve.",
        "O fator de vida segue uma reta derivada entre os dois pontos que a Vulkan informa. Confirme na curva da Vulkan.";
    passes_for_short_life(rated: Quantity, cycles: f64) =>
        "This size is rated {rated}. It carries more only for a life of {cycles} lock-ups, by a derived line.",
        "Este tamanho tem {rated} nominais. Só suporta mais por uma vida de {cycles} travamentos, por uma reta derivada.";
    electric_drive_assumed() =>
        "Vulkan's factors assume an electric motor or a turbine.",
        "Os fatores da Vulkan pressupõem motor elétrico ou turbina.";
    special_bore(shaft: Quantity, advice: Message) =>
        "{shaft} is not a standard bore. Ask for a special bore, or {advice}.",
        "{shaft} não é um furo padrão. Peça um furo especial ou {advice}.";
    // Standard bores are metric, and a rounded figure in inches would miss them.
    turn_shaft_down(bore: f64) =>
        "machine the shaft to {bore}\u{a0}mm and check its stress", "usine o eixo para {bore}\u{a0}mm e verifique a tensão nele";
    make_shaft_larger(bore: f64) => "use a shaft of {bore}\u{a0}mm", "use um eixo de {bore}\u{a0}mm";
    doubtful_bore(trusted: Quantity) =>
        "The printed bore of this size is doubtful. Above {trusted}, consult Vulkan.",
        "O furo impresso para este tamanho é duvidoso. Acima de {trusted}, consulte a Vulkan.";
    by_consultation_only() =>
        "This size is supplied by consultation only, and its bore is not printed.",
        "Este tamanho só é fornecido sob consulta, e seu furo não consta do catálogo.";

    doubtful_torque(trusted: Quantity) =>
        "The core of this size is rated {trusted}, below the printed torque. Above that, consult Vulkan.",
        "O núcleo deste tamanho tem capacidade de {trusted}, abaixo do torque impresso. Acima disso, consulte a Vulkan.";
    above_core_speed(core: &'static str, speed: Quantity) =>
        "The printed maximum speed may be too high: its core, {core}, takes {speed}. Confirm it with Vulkan.",
        "A rotação máxima impressa pode estar alta: o núcleo, {core}, admite {speed}. Confirme com a Vulkan.";
    lift_off_margin(trusted: Quantity) =>
        "The printed lift-off speed may be too low. Below {trusted}, consult Vulkan.",
        "A rotação de descolamento impressa pode estar baixa. Abaixo de {trusted}, consulte a Vulkan.";
    service_factor_not_used() =>
        "This series keeps its factor of 1.75, since yours is lower.",
        "Esta série mantém o fator de 1,75, pois o seu é menor.";
    load_exceeds_motors(load: Quantity, motors: Quantity) =>
        "The stated load, {load}, is above the motors' torque, {motors}: a motor is missing or a unit is wrong. It is sized provisionally on the load.",
        "A carga informada, {load}, supera o torque dos motores, {motors}: falta um motor ou há uma unidade errada. O dimensionamento provisório usa a carga.";
    lift_is_no_load() =>
        "A lift of zero or less is no load on a backstop. A downhill conveyor runs away forwards, and only a brake holds that.",
        "Elevação nula ou negativa não carrega o contra-recuo. Um transportador em declive dispara para a frente, e só um freio o segura.";
    bore_past_the_range(largest: Quantity) =>
        "Its bore is not printed, and no part of this catalogue takes over {largest}",
        "O furo não consta, e nenhuma peça deste catálogo aceita mais de {largest}";
    larger_load_used() =>
        "The larger of the stated load torque and the one from lift and throughput is used.",
        "Usa-se o maior entre o torque da carga informado e o calculado pela altura e pela vazão.";
    sized_from_load(load: Quantity, motor: Quantity) =>
        "This size follows from the load torque, {load}, not from the motor's {motor}.",
        "Este tamanho decorre do torque da carga, {load}, e não dos {motor} do motor.";
    load_far_below_motor(load: Quantity, motor: Quantity) =>
        "This size follows from the load torque, {load}, which is far below the motor's {motor}. Confirm the load.",
        "Este tamanho decorre do torque da carga, {load}, muito abaixo dos {motor} do motor. Confirme a carga.";
    lift_needs_throughput() =>
        "Lift and throughput count only together, so the one given is not used.",
        "Altura e vazão só contam juntas; por isso a que foi informada não é usada.";
    efficiency_below_table(own: f64, tabulated: f64) =>
        "Your efficiency, {own}, is below the catalogue's {tabulated}, which lowers the required torque.",
        "Seu rendimento, {own}, é menor que o do catálogo, {tabulated}, o que reduz o torque requerido.";
    efficiency_assumed() =>
        "Vulkan lists no efficiency for this machine or incline, or they are not given, so the upper bound η = 1 is used.",
        "A Vulkan não lista rendimento para esta máquina ou inclinação, ou elas não foram informadas; usa-se o limite superior η = 1.";
    incline_up_to(incline: Quantity) => "belt conveyor up to {incline}", "transportador de correia até {incline}";
    tabulated_for_machine() => "From the table, for this machine", "Da tabela, para esta máquina";
    upper_bound() => "The upper bound", "O limite superior";
}
