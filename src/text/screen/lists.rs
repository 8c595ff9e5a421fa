//! The list page before a list is open. The worker words the rest.

words! {
    TITLE => "Lists", "Listas";
    HEADING => "Size a whole equipment list", "Dimensione uma lista inteira de equipamentos";
    INTRODUCTION =>
        "One machine to a row. With an “Installed part” column, it also flags what is undersized. The file never leaves this device.",
        "Uma máquina por linha. Com a coluna “Peça instalada”, também aponta o que está subdimensionado. O arquivo não sai deste aparelho.";
    DROP => "Drop a file here: XLSX, XLS, ODS or CSV", "Solte um arquivo aqui: XLSX, XLS, ODS ou CSV";
    CHOOSE_FILE => "Choose a file", "Escolher arquivo";
    TRY_EXAMPLE => "Try an example", "Ver um exemplo";
    EXAMPLE => "Example", "Exemplo";
    PASTE => "Or paste rows from a spreadsheet, with their headings", "Ou cole linhas de uma planilha, com o cabeçalho";
    READ_ROWS => "Read the rows", "Ler as linhas";
    PASTED => "Pasted rows", "Linhas coladas";
    TEMPLATE => "Template", "Planilha modelo";
    WORKING => "Working…", "Processando…";
    CANCEL => "Cancel", "Cancelar";
    ANOTHER => "Another list", "Outra lista";
    EXPORT => "Export XLSX", "Exportar XLSX";
    BROKEN =>
        "The list could not be processed. Check the connection, or try a smaller file.",
        "Não foi possível processar a lista. Verifique a conexão ou tente um arquivo menor.";
}
