//! What every method says.

use super::{Arg, Message, Text};

words! {
    YES => "Yes", "Sim";
    NO => "No", "Não";
    TORQUE => "Torque", "Torque";
    SPEED => "Speed", "Rotação";
    BORE => "Bore", "Furo";
    MOTOR_TORQUE => "Motor torque at this shaft", "Torque do motor neste eixo";
    SERVICE_FACTOR => "Service factor", "Fator de serviço";
    REQUIRED_TORQUE => "Required torque", "Torque requerido";
    ORDERING => "Ordering", "Pedido";
    MOUNTING => "Mounting", "Montagem";
    CARE => "Lubrication and care", "Lubrificação e cuidados";
}

messages! {
    sentence(words: Message) => "{words}.", "{words}.";
    citation(vendor: &'static str, catalogue: Text, edition: Text, section: Text) =>
        "{vendor}, {catalogue} ({edition}), {section}", "{vendor}, {catalogue} ({edition}), {section}";
    stated_by_user() => "As stated", "Conforme informado";
    from_table(row: Arg) => "From the table: {row}", "Da tabela: {row}";
    over_limit(check: Text, demand: Arg, limit: Arg) =>
        "{check}: {demand} against a limit of {limit}", "{check}: {demand}, para um limite de {limit}";
    under_limit(check: Text, demand: Arg, limit: Arg) =>
        "{check}: {demand} against a minimum of {limit}", "{check}: {demand}, para um mínimo de {limit}";
    not_met(check: Text) => "{check}: not met", "{check}: não atende";
    remarked(words: Message, remark: Message) => "{words} ({remark})", "{words} ({remark})";
    needs_input(fields: Vec<Text>) => "Needs: {fields}.", "Falta informar: {fields}.";
    smallest_size() => "It is the smallest of its type in the series.", "É o menor do seu tipo na série.";
    smaller_size_fails(part: &'static str, shortfalls: Arg) =>
        "The next smaller, {part}, fails. {shortfalls}", "O tamanho anterior, {part}, não atende. {shortfalls}";
    smaller_size_needs_consulting(part: &'static str, reason: Message) =>
        "The next smaller, {part}, would need the vendor's word. {reason}",
        "O tamanho anterior, {part}, exigiria consulta ao fabricante. {reason}";
    size_not_set_by_load(check: Text) =>
        "The size is set by the check “{check}”, not by the load.",
        "O tamanho é definido pela verificação “{check}”, não pela carga.";
    no_size_passes(part: &'static str, shortfalls: Arg, remedies: Arg) =>
        "No size passes; the nearest is {part}. {shortfalls} {remedies}",
        "Nenhum tamanho atende; o mais próximo é {part}. {shortfalls} {remedies}";
    service_factor_below_table(own: f64, tabulated: f64) =>
        "Your service factor, {own}, is below the catalogue's {tabulated}.",
        "Seu fator de serviço, {own}, é menor que o do catálogo, {tabulated}.";
    erratum(subject: Arg, reason: Text) => "Erratum, {subject}: {reason}", "Errata, {subject}: {reason}";
    corrected_value(column: Text, printed: Arg, used: Arg) =>
        "{column} printed as {printed}, taken as {used}", "{column} impresso como {printed}, adotado {used}";
    discarded_value(column: Text, printed: Arg) =>
        "{column} printed as {printed}, taken as unknown", "{column} impresso como {printed}, considerado desconhecido";
    doubted_value(column: Text, printed: Arg) => "{column} of {printed}", "{column} de {printed}";
    passes_only_by_own_value(fields: Vec<Text>) =>
        "It passes only by what you entered for: {fields}. It would not with the catalogue's value, so the vendor must agree.",
        "Só atende pelo que você informou em: {fields}. Com o valor do catálogo não atenderia; o fabricante deve concordar.";
}
