//! What is wrong with an input. The name of each message is its `code` in the API.

use super::{Message, Text};
use crate::units::Quantity;

words! {
    A_NUMBER => "a number", "um número";
    A_TEXT => "text", "um texto";
    A_FLAG => "true or false", "true ou false";
    A_LIST_OF_OBJECTS => "a list of objects", "uma lista de objetos";
    AN_OBJECT => "an object", "um objeto";
}

messages! {
    number_in_doubt(read: String, other: String) =>
        "This is read as {read}, but you may mean {other}.", "Foi lido como {read}, mas talvez você queira dizer {other}.";
    in_field(field: Text, cause: Message) => "{field}: {cause}", "{field}: {cause}";
    in_row(noun: Text, number: usize, cause: Message) => "{noun} {number}, {cause}", "{noun} {number}, {cause}";
    empty() => "Enter a value.", "Informe um valor.";
    not_a_number(typed: String) => "“{typed}” is not a number.", "“{typed}” não é um número.";
    malformed_number(typed: String) =>
        "“{typed}” cannot be read as one number. Use one decimal mark, and group thousands in threes or not at all.",
        "“{typed}” não pode ser lido como um só número. Use um separador decimal e agrupe os milhares de três em três, ou não agrupe.";
    bad_fraction(typed: String) =>
        "“{typed}” is not one value. Fractions are read for inches and horsepower, as in 2-7/16\" or 1/2 hp.",
        "“{typed}” não é um valor único. Frações valem para polegadas e cv, como 2.7/16\" ou 1/2 cv.";
    bad_ratio(typed: String) =>
        "“{typed}” must end in “:1”. A reduction of 25 is 25:1.", "“{typed}” deve terminar em “:1”. Uma redução de 25 é 25:1.";
    wrong_unit(typed: String, units: Vec<&'static str>) =>
        "“{typed}” is not a unit of this field. Use {units}.", "“{typed}” não é uma unidade deste campo. Use {units}.";
    unexpected_unit(typed: String) =>
        "This is a plain number: remove “{typed}”.", "Este é um número sem unidade: remova “{typed}”.";
    not_finite() => "The value is not a finite number.", "O valor não é um número finito.";
    not_positive() => "Must be greater than zero.", "Deve ser maior que zero.";
    negative() => "Cannot be negative.", "Não pode ser negativo.";
    too_small(limit: Quantity) => "Must be at least {limit}.", "Deve ser no mínimo {limit}.";
    too_large(limit: Quantity) => "Must be at most {limit}.", "Deve ser no máximo {limit}.";
    not_whole() => "Must be a whole number.", "Deve ser um número inteiro.";
    too_long(limit: usize) => "At most {limit} characters.", "No máximo {limit} caracteres.";
    too_many_rows(limit: usize) => "At most {limit} rows.", "No máximo {limit} linhas.";
    wrong_type(expected: Text) => "Must be {expected}.", "Deve ser {expected}.";
    unknown_id(typed: String) => "“{typed}” is not one of the options.", "“{typed}” não é uma das opções.";
    not_one_of(typed: String, options: Vec<&'static str>) =>
        "“{typed}” is not known. Use one of: {options}.", "“{typed}” não é reconhecido. Use um destes: {options}.";
    unknown_key(key: String) => "“{key}” is not a field of this calculator.", "“{key}” não é um campo desta calculadora.";
    repeated_key(key: String) =>
        "“{key}” is given twice, with different values.", "“{key}” aparece duas vezes, com valores diferentes.";
    above_field(other: Text) => "Cannot be more than “{other}”.", "Não pode ser maior que “{other}”.";
}

/// The same codes, worded for one kind of field.
pub(crate) mod particular {
    use crate::units::Quantity;

    messages! {
        too_small(limit: Quantity, ratio: f64, percent: Quantity) =>
            "Must be at least {limit}. A ratio of {ratio} is {percent}.",
            "Deve ser no mínimo {limit}. Uma razão de {ratio} equivale a {percent}.";
        bad_fraction(typed: String) => "“{typed}” is not one value. Type one number.", "“{typed}” não é um valor único. Digite um só número.";
    }
}
