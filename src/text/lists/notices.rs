//! What is said of a whole list.

use crate::text::{Arg, Message, Text};

messages! {
    no_rows() => "There are no rows under the headings.", "Não há linhas abaixo do cabeçalho.";
    column_doubtful(column: String, field: Text) =>
        "Is column {column} the “{field}”? Its name, unit or content leaves doubt, so it is not used until you choose it.",
        "A coluna {column} é “{field}”? O nome, a unidade ou o conteúdo deixa dúvida, e ela só é usada se você a escolher.";
    column_not_understood(column: String) =>
        "Column {column} is not understood, and may change the selection. Choose what it is, or “Not used”.",
        "A coluna {column} não foi entendida e pode mudar a seleção. Escolha o que ela é, ou “Não usada”.";
    whose_factor(column: String, field: Text) =>
        "Column {column} looks like the motor's service factor, which must not replace the catalogue's. Choose “Not used”, or “{field}” if it is meant for the part.",
        "A coluna {column} parece o fator de serviço do motor, que não deve substituir o do catálogo. Escolha “Não usada”, ou “{field}” se ele for o da peça.";
    column_repeated(column: String, field: Text, taken: String) =>
        "Column {column} also gives “{field}”. Column {taken} is used; is that the right one?",
        "A coluna {column} também informa “{field}”. A coluna {taken} foi usada; é a correta?";
    words_unknown(column: String, words: Arg) =>
        "Column {column} has names that are not known: {words}. Which options are they?",
        "A coluna {column} tem nomes não reconhecidos: {words}. A que opções correspondem?";
    unit_unknown(column: String) => "Which unit is column {column} in?", "Em que unidade está a coluna {column}?";
    unit_inferred(column: String, unit: &'static str) =>
        "Column {column} is read in {unit}, going by the size of its numbers.",
        "A coluna {column} foi lida em {unit}, pela ordem de grandeza dos números.";
    read_as_ratio(column: String) =>
        "Column {column} is read as a ratio, in which 1 is 100 %.", "A coluna {column} foi lida como razão, em que 1 é 100 %.";
    motor_speed_used(column: String) =>
        "Column {column} is taken as the speed of the part, which holds only on the motor's shaft.",
        "A coluna {column} foi tomada como a rotação da peça, o que só vale no eixo do motor.";
    quantity_is_not_motors(column: String) =>
        "Column {column} is read as the parts to order. If it counts the motors of one drive, choose “Number of motors” for it: that takes a larger backstop.",
        "A coluna {column} foi lida como peças a pedir. Se ela conta os motores de um acionamento, escolha “Número de motores” para ela: isso exige um contra-recuo maior.";
    decimal_mark_unknown(example: String) =>
        "Which is the decimal mark? The file's other numbers do not settle how “{example}” reads.",
        "Qual é o separador decimal? Os outros números do arquivo não definem como ler “{example}”.";
    cases_judged_apart(tag: String) =>
        "“{tag}” has several rows. Each is judged alone, and a ring must pass them all: saving to a project joins them.",
        "“{tag}” tem várias linhas. Cada uma é avaliada sozinha, e o rolamento deve atender a todas: salvar em um projeto as reúne.";
    totals_skipped(rows: Arg) => "Rows skipped as totals: {rows}.", "Linhas de totais ignoradas: nº {rows}.";
    headings_skipped(rows: Arg) =>
        "Rows skipped as repeated headings: {rows}.", "Linhas de cabeçalho repetido ignoradas: nº {rows}.";
    remarks_skipped(rows: Arg) =>
        "Rows skipped for having no tag and no value: {rows}.", "Linhas ignoradas por não terem tag nem valor: nº {rows}.";
    columns_unused(columns: Arg) => "Columns not used: {columns}.", "Colunas não usadas: {columns}.";
    sheets_unused(sheets: Arg) =>
        "One sheet is read at a time. These hold lists too: {sheets}.",
        "Uma aba é lida por vez. Estas também têm listas: {sheets}.";
    sheet_unread(sheet: String, cause: Message) =>
        "The sheet “{sheet}” was not read. {cause}", "A aba “{sheet}” não foi lida. {cause}";
    and_more(items: Arg, count: usize) => "{items} and {count} more", "{items} e mais {count}";
    in_option(name: String, cause: Message) => "{name}: {cause}", "{name}: {cause}";
    unknown_option() => "There is no such option.", "Esta opção não existe.";
}
