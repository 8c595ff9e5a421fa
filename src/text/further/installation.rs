//! Labels of Vulkan's further questions.

words! {
    INSTALLED_ON => "Installed on", "Instalado em";
    GEARBOX => "The gearbox", "Redutor";
    MOTOR => "The motor", "Motor";
    OTHER => "Something else", "Outro";
    OTHER_UNIT => "If something else, what", "Se outro, qual";
    BUILT_INTO => "Built into", "Embutido em";
    PULLEY => "A pulley", "Polia ou tambor";
    GEAR => "A gear or a sprocket", "Engrenagem ou roda de corrente";
    OTHER_PLACE => "Other place, with its sizes", "Outro local, com as medidas";
    SPACE => "Space available", "Espaço disponível";
    FASTER_SHAFT =>
        "It could go on a faster shaft, where a smaller size would do", "Pode ir em um eixo mais rápido, onde bastaria um tamanho menor";
    TRANSMISSION_EFFICIENCY => "Efficiency from the motor to this shaft, 0.1 to 1", "Rendimento do motor até este eixo, de 0,1 a 1";
    DAILY_HOURS => "Running time a day", "Operação por dia";
    EXPOSURE => "It works", "Trabalha";
    OUTDOORS => "Exposed, outdoors", "Exposto, ao tempo";
    INDOORS => "Exposed, under cover", "Exposto, em local coberto";
    ENCLOSED => "Inside a machine's housing", "Dentro da carcaça de uma máquina";
    MACHINE_OIL =>
        "Oil splash or mist in the housing lubricates it", "É lubrificado por salpico ou névoa de óleo na carcaça";
    CENTRAL_LUBRICATION =>
        "It can be fed by a central lubrication system", "Pode ser ligado a uma lubrificação centralizada";
    LUBRICANT => "Lubricant to be used", "Lubrificante a usar";
    VISCOSITY => "Viscosity, in mm²/s", "Viscosidade, em mm²/s";
    VISCOSITY_AT => "Viscosity measured at", "Viscosidade medida a";
    SITE_NOTES => "Access and other conditions on site", "Acesso e outras condições do local";
}
