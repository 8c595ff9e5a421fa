//! Why a file cannot be read.

use crate::text::Text;

words! {
    A_PDF => "a PDF", "um PDF";
    A_PICTURE => "a picture", "uma imagem";
    A_WEB_PAGE => "a web page or XML", "uma página web ou XML";
    A_BINARY_WORKBOOK => "a binary workbook (XLSB)", "uma planilha binária (XLSB)";
    ANOTHER_DOCUMENT => "a zip or a document with no sheet", "um zip ou um documento sem planilha";
    BINARY_DATA => "binary data", "um arquivo binário";
    BYTES => "the bytes of a file, such as a Uint8Array", "os bytes de um arquivo, como um Uint8Array";
}

messages! {
    empty_file() => "The file is empty.", "O arquivo está vazio.";
    wrong_file_type(found: Text) =>
        "This is {found}. Save the list as XLSX, XLS, ODS or CSV.", "Isto é {found}. Salve a lista como XLSX, XLS, ODS ou CSV.";
    damaged_file() =>
        "The file is damaged or is not a workbook. Open it in a spreadsheet program and save it again as XLSX or CSV.",
        "O arquivo está danificado ou não é uma planilha. Abra-o em um programa de planilhas e salve-o de novo como XLSX ou CSV.";
    encrypted_file() =>
        "The workbook is protected by a password. Save a copy without it.",
        "A planilha está protegida por senha. Salve uma cópia sem a senha.";
    file_too_large(limit: usize) =>
        "The file is larger than {limit} MB. Split it, or save only the list.",
        "O arquivo tem mais de {limit} MB. Divida-o ou salve só a lista.";
    unpacks_too_large(limit: usize) =>
        "The workbook unpacks to more than {limit} MB. Save only the list, as CSV.",
        "A planilha passa de {limit} MB quando descompactada. Salve só a lista, como CSV.";
    list_too_long(limit: usize) =>
        "The list has more than {limit} rows. Split it.", "A lista tem mais de {limit} linhas. Divida-a.";
    too_many_columns(cell: String, limit: usize) =>
        "Cell {cell} lies beyond the first {limit} columns. Delete the columns that the list does not need.",
        "A célula {cell} fica além das primeiras {limit} colunas. Exclua as colunas de que a lista não precisa.";
    too_many_cells(limit: usize) =>
        "The file spans more than {limit} cells. Save only the list.",
        "O arquivo ocupa mais de {limit} células. Salve só a lista.";
    no_headings() =>
        "No heading was recognised. Name the columns as the template does, such as “Motor power (kW)” and “Shaft speed (rpm)”.",
        "Nenhum cabeçalho foi reconhecido. Nomeie as colunas como no modelo, por exemplo “Potência do motor (kW)” e “Rotação do eixo (rpm)”.";
}
