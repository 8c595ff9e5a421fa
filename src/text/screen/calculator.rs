//! Around the form and the answers.

use crate::text::{Arg, Text};

words! {
    DUTY => "Duty", "Aplicação";
    ANSWERS => "Answers", "Resultados";
    EXAMPLE => "Example", "Exemplo";
    EXAMPLE_HELP => "A worked example. Type your own values over it.", "Um exemplo resolvido. Digite seus valores por cima.";
    THEY_ARE_MINE => "They are right", "Estão certos";
    CLEAR => "Clear", "Limpar";
    UNDO_CLEAR => "Undo", "Desfazer";
    CHECK_INPUT => "Check the marked fields", "Corrija os campos marcados";
    FILL_IN => "Fill in the duty", "Preencha a aplicação";
    NOTHING_FITS => "Nothing fits", "Nada atende";
    SEE_ANSWERS => "See why", "Ver mais";
}

messages! {
    still_the_examples(names: Arg) =>
        "Still from the example: {names}.", "Ainda são do exemplo: {names}.";
    it_is(value: String) => "It is {value}", "É {value}";
    confirm_number(field: Text) => "Confirm: {field}", "Confirme: {field}";
    kept_from_request(fields: Vec<Text>) =>
        "Also stated, for the vendor's questionnaire: {fields}.",
        "Também informado, para o questionário do fabricante: {fields}.";
    leading_answer(vendor: &'static str, part: &'static str, verdict: Text) =>
        "{vendor} {part}: {verdict}", "{vendor} {part}: {verdict}";
}
