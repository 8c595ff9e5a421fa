//! The example, the other machines of a tab, and a drive train's answer in one line.

use crate::text::{Arg, Text};

words! {
    USE_EXAMPLE => "Use this example", "Usar este exemplo";
    EXAMPLE_ENDS =>
        "These answers are for the values in grey. Once you type, only your own count.",
        "Estes resultados são dos valores em cinza. Ao digitar, só os seus contam.";
    IS_AN_EXAMPLE =>
        "This is a worked example, not a machine of yours.", "Este é um exemplo resolvido, não uma máquina sua.";
    TYPED_EARLIER => "Back to what you typed:", "Voltar ao que você digitou:";
    REMOVE_ANSWERS => "Remove these", "Remover estes";
}

messages! {
    of_the_example(answer: Arg) => "Example: {answer}", "Exemplo: {answer}";
    quoted(field: Text, typed: String) => "{field} “{typed}”", "{field} “{typed}”";
    kept_from_request(answers: Arg) =>
        "Also stated, for the vendor's questionnaire: {answers}.",
        "Também informado, para o questionário do fabricante: {answers}.";
    position_is(position: Arg, verdict: Text) => "{position}: {verdict}", "{position}: {verdict}";
    positions_are(verdict: Text, count: usize, total: usize) =>
        "{verdict}: {count} of {total} positions", "{verdict}: {count} de {total} posições";
}
