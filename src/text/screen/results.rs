//! The cards and their reasoning.

use crate::text::{Message, Text};
use crate::units::Quantity;

words! {
    WORKED_IN_METRIC => "The formulas take metric values.", "As fórmulas usam valores métricos.";
    SORT => "Sort", "Ordem";
    SMALLEST => "Smallest", "Menor";
    LIGHTEST => "Lightest", "Mais leve";
    MOST_MARGIN => "Most margin", "Maior margem";
    CATALOGUE_ORDER => "By vendor", "Por fabricante";
    OUTER_DIAMETER => "Outer Ø", "Ø externo";
    WEIGHT => "Weight", "Peso";
    SAME_SIZE => "Same size in other designs:", "Mesmo tamanho em outras formas:";
    HAS_WARNING => "Has a warning", "Tem um alerta";
    CALCULATION => "Calculation", "Cálculo";
    CHECKS => "Checks", "Verificações";
    ALL_SIZES => "All sizes", "Tamanhos";
    DIMENSIONS => "Dimensions", "Dimensões";
    DETAILS => "Ordering and care", "Pedido e cuidados";
    CAUTIONS => "Cautions", "Avisos";
    CAUTIONS_AND_ERRATA => "Cautions and errata", "Avisos e errata";
    ERRATUM => "erratum", "errata";
    REQUEST_A_QUOTE => "Request a quote", "Pedir cotação";
    CHECK => "Check", "Verificação";
    DEMAND => "Duty", "Requerido";
    LIMIT => "Limit", "Limite";
    MARGIN => "Margin", "Margem";
    VERDICT => "Verdict", "Resultado";
    PART => "Part", "Modelo";
    WHY => "Why", "Motivo";
    NO_ANSWER_YET => "No answer until this is corrected", "Sem resultado até que isto seja corrigido";
    DISMISS_STRAYS => "Ignore what the link got wrong", "Ignorar o que veio errado no link";
    SEE_ALL_SERIES => "See all series", "Ver todas as séries";
    FIGURES => "Charts and drawing", "Gráficos e desenho";
    SHOW => "Show", "Mostrar";
}

messages! {
    series_that_fit(count: usize, total: usize) => "A fit in {count} of {total} series", "Opção em {count} de {total} séries";
    in_designs(count: usize) => "{count} designs", "{count} formas";
    usage(check: Text, demand: Quantity, limit: Quantity) => "{check}: {demand} of {limit}", "{check}: {demand} de {limit}";
    up_to(limit: Quantity) => "≤\u{a0}{limit}", "≤\u{a0}{limit}";
    at_least(limit: Quantity) => "≥\u{a0}{limit}", "≥\u{a0}{limit}";
    one_series() => "1 series", "1 série";
    several_series(count: usize) => "{count} series", "{count} séries";
    stopped_by(series: Message, checks: Vec<Text>) => "{series}, stopped by: {checks}", "{series}, com reprovação em: {checks}";
    waiting_for(series: Message, fields: Vec<Text>) => "{series}, waiting for: {fields}", "{series}, falta informar: {fields}";
    does_it_fit(part: String) => "Does {part} fit this duty?", "{part} atende a esta aplicação?";
    unknown_part(part: String) => "“{part}” is not a part of this calculator.", "“{part}” não é um modelo desta calculadora.";
    pick_of_series(part: &'static str, verdict: Text) =>
        "The pick of this series is {part} ({verdict}).", "A escolha nesta série é {part} ({verdict}).";
}
