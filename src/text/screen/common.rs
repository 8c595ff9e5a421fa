//! Verdicts and other words that every screen uses.

words! {
    PASSES => "Passes", "Atende";
    NOT_CHECKED => "Not checked", "Não verificado";
    CONSULT => "Consult", "Consultar";
    FAILS => "Fails", "Não atende";
    SELECTED => "Selected", "Selecionado";
    NO_FIT => "No fit", "Não atende";
    NEEDS_INPUT => "Needs input", "Faltam dados";
    COPY => "Copy", "Copiar";
    COPIED => "Copied.", "Copiado.";
    NOT_COPIED => "The browser did not allow copying.", "O navegador não permitiu copiar.";
    DERIVED => "derived", "derivado";
    DERIVED_MEANING =>
        "A rule of Shaftwise, where the catalogue is silent. It is not the vendor's.",
        "Regra do Shaftwise, onde o catálogo é omisso. Não é do fabricante.";
}
