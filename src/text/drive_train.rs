//! The drive train's words.

use super::Text;

use crate::units::Quantity;

words! {
    TITLE => "Drive train", "Acionamento";
    SHAFTS => "Shafts", "Eixos";
    DRIVE_AND_LOAD => "Drive and load", "Redutor e carga";

    MACHINE_HELP => "Sets the vendors' service factors.", "Define os fatores de serviço dos fabricantes.";
    LAYOUT => "Layout", "Arranjo";
    SINGLE => "One drive", "Um acionamento";
    DUAL => "Two drives on a pulley", "Dois acionamentos em um tambor";
    TANDEM => "Tandem pulleys", "Tambores em tandem";
    MOTOR_SPEED => "Motor speed", "Rotação do motor";
    MOTOR_SPEED_HELP => "At full load.", "A plena carga.";
    RATIO => "Gearbox ratio", "Relação de redução";
    RATIO_HELP => "Input over output speed: 25 or 25:1.", "Entrada ÷ saída: 25 ou 25:1.";
    MOTOR_SHAFT => "Motor shaft", "Eixo do motor";
    INPUT_SHAFT => "Gearbox input shaft", "Eixo de entrada do redutor";
    INPUT_SHAFT_HELP => "It also carries a fast backstop.", "Recebe também o contra-recuo de alta rotação.";
    OUTPUT_SHAFT => "Gearbox output shaft", "Eixo de saída do redutor";
    PULLEY_SHAFT => "Pulley shaft", "Eixo do tambor";
    PULLEY_SHAFT_HELP => "At the coupling and the slow backstop.", "No acoplamento e no contra-recuo de baixa rotação.";
    MOTOR_GAP => "Gap at the motor coupling", "Distância no acoplamento do motor";
    OUTPUT_GAP => "Gap at the output coupling", "Distância no acoplamento de saída";
    EFFICIENCY => "Gearbox efficiency", "Rendimento do redutor";
    EFFICIENCY_HELP => "Up to 1. It never makes a backstop smaller.", "Até 1. Nunca reduz o tamanho de um contra-recuo.";
    MIN_MOTOR_SPEED => "Lowest sustained motor speed", "Menor rotação contínua do motor";
    APPLICATION => "Application, for the couplings", "Aplicação, para os acoplamentos";
    APPLICATION_HELP =>
        "If Rexnord's list has a closer entry, or lacks the machine.",
        "Se a lista da Rexnord tiver um item mais próximo, ou não tiver a máquina.";
    PRIMARY_DRIVES => "Drives on the primary pulley", "Acionamentos no tambor primário";
    SECONDARY_DRIVES => "Drives on the secondary pulley", "Acionamentos no tambor secundário";
    SECONDARY_POWER => "Power of a secondary motor", "Potência de um motor secundário";
    SECONDARY_SHAFT => "Secondary pulley shaft", "Eixo do tambor secundário";
    IF_DIFFERENT => "If it differs from the primary's.", "Se for diferente do primário.";

    MOTOR_COUPLING => "Motor coupling", "Acoplamento do motor";
    OUTPUT_COUPLING => "Output coupling", "Acoplamento de saída";
    FAST_BACKSTOP => "Fast backstop", "Contra-recuo de alta rotação";
    SLOW_BACKSTOP => "Slow backstop", "Contra-recuo de baixa rotação";
    PRIMARY_PULLEY => "Primary pulley", "Tambor primário";
    SECONDARY_PULLEY => "Secondary pulley", "Tambor secundário";

    TYPICAL_ARRANGEMENTS => "Typical arrangements", "Disposições típicas";
    PULLEY_SPEED => "Pulley speed", "Rotação do tambor";
    OUTPUT_POWER => "Power after the gearbox", "Potência após o redutor";
    HELD_POWER => "Power of all the motors", "Potência de todos os motores";
}

messages! {
    on_pulley(position: Text, pulley: Text) => "{position} · {pulley}", "{position} · {pulley}";
    tandem_fields_not_used() =>
        "The tandem fields count only with the layout “Tandem pulleys”.",
        "Os campos de tandem só contam com o arranjo “Tambores em tandem”.";
    secondary_shafts_unknown() =>
        "The secondary motor differs, so its shafts and its gearbox's are not checked. Open the calculator to give them.",
        "O motor secundário é diferente; os eixos dele e do redutor não são verificados. Abra a calculadora para informá-los.";
    relies_on_the_train() =>
        "It holds the load only through the gears, keys and output coupling. If one breaks the load runs back, and their backlash adds to the shock.",
        "Só segura a carga através das engrenagens, das chavetas e do acoplamento de saída. Se um deles quebrar, a carga recua; e as folgas aumentam o choque.";
    fast_holds_all_motors() =>
        "Marland's tandem rule is for pulley shafts, so this one is sized for all the motors (derived).",
        "A regra da Marland para tandem vale para eixos de tambor; este é dimensionado para todos os motores (derivado).";
    holds_the_pulley() =>
        "It holds the pulley directly, whatever fails in the drive. Marland recommends this place.",
        "Segura o tambor diretamente, mesmo que o acionamento falhe. A Marland recomenda este local.";
    sized_without_gearbox_losses() =>
        "It is sized on the nameplate power, without the gearbox's losses.",
        "É dimensionado pela potência de placa, sem as perdas do redutor.";
    application_below_machine(application: Text, own: f64, listed: f64) =>
        "The coupling application, “{application}”, has a factor of {own}. Left blank, this machine would take {listed}.",
        "A aplicação do acoplamento, “{application}”, tem fator {own}. Em branco, esta máquina teria {listed}.";
    class_for_jogging() =>
        "A jogged drive takes Rexnord's class for frequent starts.",
        "Com jog, vale a classe da Rexnord para partidas frequentes.";
    mount_opposite_the_drive() =>
        "Mount it on the drive pulley's shaft, at the end away from the gearbox; failing that, on an extension of the gearbox's slow shaft.",
        "Monte no eixo do tambor motriz, na ponta oposta ao redutor; se não for possível, numa extensão do eixo de baixa do redutor.";
    mount_inside_the_couplings() =>
        "Mount one on each side, between the output coupling and the pulley's bearing.",
        "Monte um de cada lado, entre o acoplamento de saída e o mancal do tambor.";
    tandem_motors(count: f64, power: Quantity, others: f64, other_power: Quantity) =>
        "Tandem pulleys: {count} × {power} on the primary, {others} × {other_power} on the secondary. The power stated is the mean of the motors that this backstop holds.",
        "Tambores em tandem: {count} × {power} no primário, {others} × {other_power} no secundário. A potência informada é a média dos motores que este contra-recuo segura.";
    tandem_primary() =>
        "Marland's tandem rule: both pulleys need a backstop, and the primary's holds all the motors.",
        "Regra da Marland para tandem: os dois tambores levam contra-recuo, e o do primário segura todos os motores.";
    tandem_secondary() =>
        "Marland's tandem rule: this one holds its own pulley's motors and keeps the belt gripping both.",
        "Regra da Marland para tandem: este segura os motores do próprio tambor e mantém a correia aderida aos dois.";
    nearest_application(machine: Text, application: Text) =>
        "Rexnord does not list “{machine}”. Its nearest entry, “{application}”, is used (derived); choose another if it suits better.",
        "A Rexnord não lista “{machine}”. Usa-se o item mais próximo, “{application}” (derivado); escolha outro se for mais adequado.";
    nearest_entry(application: Text) => "Rexnord's nearest entry: {application}", "Item mais próximo da Rexnord: {application}";
    low_gearbox_efficiency(efficiency: f64) =>
        "A gearbox efficiency of {efficiency} is unusually low, and makes this coupling smaller. Confirm it.",
        "Um rendimento de {efficiency} no redutor é incomum e reduz este acoplamento. Confirme.";
    motor_in_doubt(load: Quantity, motors: Quantity) =>
        "The lift and throughput take {load}, more than the motors' {motors}. This coupling is sized on the motor, which may be wrong.",
        "A elevação e a vazão exigem {load}, mais que os {motors} dos motores. Este acoplamento é dimensionado pelo motor, que pode estar errado.";
}
