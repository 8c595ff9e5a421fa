//! The words of the list page once a list is open.

use crate::text::{Arg, Text};
use crate::units::Quantity;

words! {
    FILE => "File", "Arquivo";
    COLUMNS => "Columns", "Colunas";
    WORDS => "Names in the list", "Nomes da lista";
    ASSUMED => "Values for rows that lack them", "Valores para as linhas sem o dado";
    MORE_ASSUMED => "More values to assume", "Outros valores a adotar";
    CALCULATOR => "Part to select", "Peça a selecionar";
    SHEET => "Sheet", "Aba";
    HEADINGS => "Headings", "Cabeçalho";
    NO_HEADINGS => "No headings", "Sem cabeçalho";
    DECIMAL_MARK => "Decimal mark", "Separador decimal";
    EITHER_MARK => "Either decimal mark", "Qualquer separador decimal";
    POINT => "Decimal point (1,750.5)", "Ponto decimal (1,750.5)";
    COMMA => "Decimal comma (1.750,5)", "Vírgula decimal (1.750,5)";
    CHOOSE => "Choose…", "Escolha…";
    WHICH_UNIT => "Unit?", "Unidade?";
    NOT_USED => "Not used", "Não usada";
    NOT_SET => "Not set", "Não definido";
    EMPTY_COLUMN => "Empty", "Vazia";

    RESULTS => "Results", "Resultados";
    ROWS => "Rows", "Linhas";
    PROBLEMS => "Problems", "Problemas";
    PROBLEM => "Problem", "Problema";
    NO_PROBLEMS => "No problems in these rows.", "Nenhum problema nestas linhas.";
    CELL => "Cell", "Célula";
    STATUS => "Status", "Situação";
    DUTY => "Duty and notes", "Aplicação e observações";
    ALL_ROWS => "All", "Todas";
    NEEDS_ATTENTION => "Needs attention", "Requer atenção";
    ALL_SERIES => "All", "Todas";
    FIND => "Find a tag or row", "Buscar tag ou linha";

    EXAMPLE =>
        "Tag;Machine;Power (kW);Speed (rpm);Shaft (mm);Stall torque (%);Incline (°);Installed part
CV-101;Belt conveyor;150;55;160;200;12;ABC-1027
CV-102;Belt conveyor;185;50;150;225;14;ABC-900
CV-103;Belt conveyor;2 x 110;62;180;200;10;
CV-104;Belt conveyor;37;1775;50;250;8;
BE-201;Bucket elevator;18.5;38;90;225;;
SC-301;Screw conveyor;11;90/45;60;200;;",
        "Tag;Máquina;Potência (kW);Rotação (rpm);Eixo (mm);Conjugado máximo (%);Inclinação (°);Peça instalada
TC-101;Transportador de correia;150;55;160;200;12;ABC-1027
TC-102;Transportador de correia;185;50;150;225;14;ABC-900
TC-103;Transportador de correia;2 x 110;62;180;200;10;
TC-104;Transportador de correia;37;1775;50;250;8;
EC-201;Elevador de canecas;18,5;38;90;225;;
RT-301;Rosca transportadora;11;90/45;60;200;;";
}

messages! {
    lacking(fields: Vec<Text>) =>
        "Some series need what no column gives: {fields}. Choose the column, or set one value for all rows.",
        "Algumas séries precisam do que nenhuma coluna informa: {fields}. Escolha a coluna ou defina um valor para todas as linhas.";
    sheet_named(name: String) => "Sheet “{name}”", "Aba “{name}”";
    headings_in(row: String) => "Headings in row {row}", "Cabeçalho na linha {row}";
    unit_of(column: String) => "Unit of column {column}", "Unidade da coluna {column}";
    probably(option: Text) => "{option}?", "{option}?";
    read_as(value: Arg) => "Assumed: {value}", "Adotado: {value}";
    counted(label: Text, count: usize) => "{label} ({count})", "{label} ({count})";
    rows_shown(count: usize, total: usize) => "Rows: {count} of {total}", "Linhas: {count} de {total}";
    pick(vendor: &'static str, part: &'static str) => "Pick: {vendor} {part}", "Seleção: {vendor} {part}";
    rows_saved(count: usize) =>
        "Saves the machines shown that have a pick ({count}).",
        "Salva as máquinas exibidas que têm seleção ({count}).";
    rows_held_back(rows: Arg) =>
        "Rows left out for an open question, or for load cases that disagree: no. {rows}.",
        "Linhas não salvas por dúvida em aberto ou por casos de carga divergentes: nº {rows}.";
    too_many_to_save(limit: usize) =>
        "To save rows to a project, filter them to {limit} or fewer.",
        "Para salvar linhas em um projeto, filtre-as para {limit} ou menos.";
    row_number(row: String) => "Row {row}", "Linha {row}";
    of_limit(share: Quantity) => "{share} of its limit", "{share} do limite";
    first_problems(count: usize) =>
        "The first {count} problems. An export lists them all.", "Os primeiros {count} problemas. A exportação traz todos.";
}
