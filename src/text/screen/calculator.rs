//! Around the form and the answers.

use crate::text::Text;

words! {
    DUTY => "Duty", "Aplicação";
    ANSWERS => "Answers", "Resultados";
    EXAMPLE => "Example", "Exemplo";
    EXAMPLE_HELP => "A worked example. Type your own values over it.", "Um exemplo resolvido. Digite seus valores por cima.";
    CLEAR => "Clear", "Limpar";
    UNDO_CLEAR => "Undo", "Desfazer";
    CHECK_INPUT => "Check the marked fields", "Corrija os campos marcados";
    FILL_IN => "Fill in the duty", "Preencha a aplicação";
    NOTHING_FITS => "Nothing fits", "Nada atende";
    SEE_ANSWERS => "See why", "Ver mais";
}

messages! {
    leading_answer(vendor: &'static str, part: &'static str, verdict: Text) =>
        "{vendor} {part}: {verdict}", "{vendor} {part}: {verdict}";
}
