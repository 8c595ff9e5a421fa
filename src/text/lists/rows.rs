//! What is said of one row of a list.

use crate::text::{Arg, Message, Text};
use crate::units::Quantity;

words! {
    TAG => "Tag", "Tag";
    INSTALLED_PART => "Installed part", "Peça instalada";
    QUANTITY => "Quantity to order", "Quantidade a pedir";
    INVALID => "Cannot be read", "Erro de leitura";
    UNDERSIZED => "Undersized", "Subdimensionado";
    UNSUITABLE => "Installed part fails", "Peça inadequada";
    NEEDS_INPUT => "Needs data", "Faltam dados";
    NONE_FITS => "No size fits", "Nenhum atende";
    CONSULT => "Consult", "Consultar";
    CHECK => "Check", "Conferir";
    SELECTED => "Selected", "Selecionado";
}

messages! {
    in_list_row(row: String, cause: Message) => "Row {row}. {cause}", "Linha {row}. {cause}";
    in_column(column: String, cause: Message) => "Column {column}, {cause}", "Coluna {column}, {cause}";
    unit_needed(units: Vec<&'static str>) =>
        "No unit is given. Choose the column's unit, or write it in the heading: {units}.",
        "Falta a unidade. Escolha a unidade da coluna ou escreva-a no cabeçalho: {units}.";
    date_for_number(typed: String) =>
        "“{typed}” is a date; the spreadsheet may have made it of a fraction. Format the column as text and type it again.",
        "“{typed}” é uma data; a planilha pode ter convertido uma fração. Formate a coluna como texto e digite de novo.";
    spreadsheet_error(typed: String) => "The cell holds the error {typed}.", "A célula contém o erro {typed}.";
    two_values(typed: String) =>
        "“{typed}” holds two values. Keep the one to size for, or give each its own row.",
        "“{typed}” tem dois valores. Deixe o que deve ser dimensionado ou use uma linha para cada um.";
    values_disagree(typed: String, first: Quantity, second: Quantity) =>
        "The two values of “{typed}” disagree: {first} and {second}.",
        "Os dois valores de “{typed}” divergem: {first} e {second}.";
    ambiguous_number(typed: String, one: Quantity, other: Quantity) =>
        "“{typed}” may be {one} or {other}, as the file uses both decimal marks. Choose the decimal mark.",
        "“{typed}” pode ser {one} ou {other}, pois o arquivo usa os dois separadores decimais. Escolha o separador decimal.";
    number_guessed(typed: String, taken: Quantity, other: Quantity) =>
        "“{typed}” was read as {taken}, and may be {other}. Confirm the decimal mark.",
        "“{typed}” foi lido como {taken} e pode ser {other}. Confirme o separador decimal.";
    word_guessed(typed: String, taken: Text) => "“{typed}” was taken as “{taken}”.", "“{typed}” foi entendido como “{taken}”.";
    not_used_yet(typed: String) =>
        "“{typed}” is not used until you say what this column is.",
        "“{typed}” fica sem uso até você dizer o que é esta coluna.";
    differs_from_column(typed: String, used: String) =>
        "“{typed}” differs from column {used}, which was used. Say which column is right.",
        "“{typed}” difere da coluna {used}, que foi usada. Diga qual coluna é a correta.";
    not_a_quantity(typed: String, most: usize) =>
        "“{typed}” is not a whole number from 1 to {most}. The summary counts one.",
        "“{typed}” não é um número inteiro de 1 a {most}. O resumo conta uma peça.";
    not_yes_or_no(typed: String) => "“{typed}” is neither yes nor no.", "“{typed}” não é sim nem não.";
    motors_disagree(counted: f64, stated: f64) =>
        "the power counts {counted} motors, and the column of motors says {stated}.",
        "a potência indica {counted} motores, e a coluna de motores diz {stated}.";
    one_motor_only() =>
        "the power counts several motors. Give the power that passes through this part.",
        "a potência indica vários motores. Informe a potência que passa por esta peça.";
    row_too_wide(cells: usize, headings: usize) =>
        "The row has {cells} cells under {headings} headings. A value with the separator in it, such as 7,5, needs quotes.",
        "A linha tem {cells} células para {headings} cabeçalhos. Um valor que contém o separador, como 7,5, precisa de aspas.";
    unknown_part(typed: String, hint: Arg) =>
        "“{typed}” is not in these catalogues, so it was not audited.{hint}",
        "“{typed}” não consta destes catálogos e não foi verificada.{hint}";
    similar_parts(names: Vec<&'static str>) => " Similar names: {names}.", " Nomes parecidos: {names}.";
    about_installed(part: &'static str, finding: Message) => "Installed {part}. {finding}", "{part} instalado. {finding}";
    nothing_fits() =>
        "No size passes. The calculator shows what stops the nearest.",
        "Nenhum tamanho atende. A calculadora mostra o que impede o mais próximo.";
    assumed(fields: Vec<Text>) => "Assumed: {fields}.", "Valor adotado: {fields}.";
}
