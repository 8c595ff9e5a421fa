//! The words of exported lists and templates.

use crate::text::Text;

words! {
    LIST => "List", "Lista";
    SUMMARY => "Summary", "Resumo";
    GUIDE => "Guide", "Guia";
    NOTES => "Notes", "Observações";
    INSTALLED_LOAD => "Installed part, % of its limit", "Peça instalada, % do limite";
    ASSUMED => "assumed", "adotado";
    UNUSED => "unused", "ignorada";
    SERIES => "Series", "Série";
    SIZE => "Size", "Tamanho";
    ALTERNATIVES =>
        "The series are alternatives: each counts the parts for the rows that it could serve.",
        "As séries são alternativas: cada uma conta as peças das linhas que poderia atender.";
    PRELIMINARY =>
        "A preliminary selection, to be confirmed with the vendor.", "Seleção preliminar, a confirmar com o fabricante.";
    EXAMPLE_TAG => "EXAMPLE-1", "EXEMPLO-1";
    COLUMN => "Column", "Coluna";
    MEANING => "Meaning", "Significado";
    OPTIONS => "Options", "Opções";
    TAG_HELP => "Your name for the machine.", "A sua identificação da máquina.";
    QUANTITY_HELP => "How many such parts; one if blank.", "Quantas peças iguais; uma, se em branco.";
    INSTALLED_HELP =>
        "The part now on the machine, to be checked against the duty.",
        "A peça que está na máquina, a verificar nesta aplicação.";
}

messages! {
    status_of(kind: Text) => "Status ({kind})", "Situação ({kind})";
    provisional(part: &'static str) => "{part} (consult)", "{part} (consultar)";
    export_failed() => "The file could not be written. Try CSV.", "Não foi possível gravar o arquivo. Tente CSV.";
}
