//! Labels and help of the coupling form.

words! {
    TITLE => "Coupling", "Acoplamento";
    DRIVER_AND_LOAD => "Driver and load", "Acionador e carga";
    SPACE_AND_ALIGNMENT => "Space and alignment", "Espaço e alinhamento";
    ENVIRONMENT => "Environment", "Ambiente";

    APPLICATION => "Application", "Máquina acionada";
    APPLICATION_HELP =>
        "Not listed? Search for “type of load”.",
        "Não consta? Busque por “tipo de carga”.";
    OTHER_MACHINES => "Other machines", "Outras máquinas";
    BY_TYPE_OF_LOAD => "By type of load", "Por tipo de carga";
    DRIVING_SHAFT => "Driving shaft", "Eixo acionador";
    DRIVEN_SHAFT => "Driven shaft", "Eixo acionado";
    DRIVEN_SHAFT_HELP => "Its diameter at the coupling's hub.", "O diâmetro no cubo do acoplamento.";
    GAP => "Shaft gap", "Distância entre pontas";
    GAP_HELP => "Between the shaft ends (DBSE).", "Entre as pontas dos eixos (DBSE).";

    DRIVER => "Driver", "Acionador";
    MOTOR => "Electric motor", "Motor elétrico";
    TURBINE => "Turbine", "Turbina";
    ENGINE => "Diesel or petrol engine", "Motor diesel ou a gasolina";
    CYLINDERS => "Cylinders", "Cilindros";
    CYLINDERS_HELP => "Of an engine.", "Do motor a combustão.";
    FLYWHEEL => "The engine has a flywheel", "O motor a combustão tem volante";
    RECIPROCATING => "The machine is reciprocating", "A máquina é alternativa";
    RECIPROCATING_HELP => "If the application does not say so already.", "Se o nome da máquina já não o indicar.";
    SLEEVE_BEARINGS => "Either machine has sleeve bearings", "Uma das máquinas tem mancais de deslizamento";
    OWN_FACTOR_HELP =>
        "Replaces the application's. The adders still apply.", "Substitui o da máquina. Os acréscimos continuam valendo.";

    MAX_OUTER => "Largest outer diameter", "Diâmetro externo máximo";
    MAX_OUTER_HELP => "What the guard and the base leave free.", "O que a proteção e a base deixam livre.";
    ANGLE => "Angular misalignment", "Desalinhamento angular";
    ANGLE_HELP => "Between the two axes, in service.", "Entre os dois eixos, em serviço.";
    OFFSET => "Parallel misalignment", "Desalinhamento paralelo";
    OFFSET_HELP => "The radial offset, in service.", "O deslocamento radial, em serviço.";
    HUMID => "Hot and humid service", "Serviço com calor e umidade";
}
