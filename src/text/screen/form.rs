//! The controls of a form.

use crate::text::{Message, Text};

words! {
    NOT_STATED => "Not stated", "Não informado";
    HAS_PROBLEM => "Check", "Corrigir";
    REMOVE => "Remove", "Remover";
    SEARCH_THE_LIST => "Search the list…", "Buscar na lista…";
    NO_MATCH => "Nothing in the list matches.", "Nada encontrado na lista.";
}

messages! {
    filled_in(count: usize) => "{count} set", "{count} em uso";
    unit_of(field: Text) => "Unit: {field}", "Unidade: {field}";
    read_as(value: String) => "Read as {value}.", "Lido como {value}.";
    did_you_mean(value: String) => "Did you mean {value}?", "Você quis dizer {value}?";
    search_in(field: Text) => "Search: {field}", "Buscar: {field}";
    more_matches(count: usize) => "{count} more; keep typing.", "Mais {count}; continue digitando.";
    numbered(noun: Text, number: usize) => "{noun} {number}", "{noun} {number}";
    add_row(noun: Text) => "+ {noun}", "+ {noun}";
    row_removed(row: Message) => "Removed: {row}.", "Removido: {row}.";
    remove_row(row: Message) => "Remove: {row}", "Remover: {row}";
}
