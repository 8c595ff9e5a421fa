//! Labels and help of the fields that several calculators share.

words! {
    DUTY => "Duty", "Aplicação";
    POWER => "Motor power", "Potência do motor";
    POWER_HELP => "Of one motor, from its nameplate.", "De um motor, conforme a placa.";
    SPEED => "Shaft speed", "Rotação do eixo";
    SPEED_HELP => "At the part. After a gearbox: motor ÷ ratio.", "Na peça. Após redutor: motor ÷ relação.";
    SHAFT => "Shaft diameter", "Diâmetro do eixo";
    SHAFT_HELP => "Where the part sits. Inch fractions work: 2-7/16\".", "No assento da peça. Aceita frações: 2.7/16\".";
    MACHINE => "Driven machine", "Máquina acionada";
    MACHINE_HELP => "Sets Vulkan's service factor.", "Define o fator de serviço da Vulkan.";
    SERVICE_FACTOR => "Your own service factor", "Fator de serviço próprio";
    SERVICE_FACTOR_HELP => "Replaces the factor of the vendors' tables.", "Substitui o fator das tabelas dos fabricantes.";
    CYCLES => "Lock-ups over the service life", "Travamentos na vida útil";
    CYCLES_HELP =>
        "Fewer than 10 million may allow a smaller Vulkan size.",
        "Menos de 10 milhões podem permitir um tamanho Vulkan menor.";
    AMBIENT => "Highest ambient temperature", "Temperatura ambiente máxima";
    AMBIENT_HELP => "Around the part, in service.", "Ao redor da peça, em serviço.";
    MIN_AMBIENT => "Lowest ambient temperature", "Temperatura ambiente mínima";
    MIN_AMBIENT_HELP => "Including cold starts.", "Incluindo partidas a frio.";
}
