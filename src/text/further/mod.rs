//! The questionnaires' further fields, and what the methods say of them.

pub(crate) mod enquiry;
pub(crate) mod installation;
pub(crate) mod ring;

use super::Text;
use crate::units::Quantity;

messages! {
    stated_but_not_checked(fields: Vec<Text>) =>
        "Stated, but not checked here: {fields}. The vendor must confirm.",
        "Informado, mas não verificado aqui: {fields}. O fabricante deve confirmar.";
    needs_shelter() =>
        "The catalogue gives this design no protection from the weather. Enclose it.",
        "O catálogo não indica proteção contra o tempo nesta forma. Enclausure-a.";
    lubricant_needs_approval() =>
        "Have the vendor approve the lubricant: additives such as MoS₂ or EP can make the part slip.",
        "Peça ao fabricante que aprove o lubrificante: aditivos como MoS₂ ou EP podem fazer a peça patinar.";
    shock_belongs_in_the_loads() =>
        "Shock or vibration is stated. Its peaks must be in the load cases, since nothing is added for them.",
        "Há choques ou vibração. Os picos devem estar nos casos de carga, pois nada é acrescido por eles.";
    life_from_revolutions(hours: Quantity) =>
        "The required life is taken as {hours}. An oscillation counts as at least one turn (derived).",
        "A vida requerida adotada é {hours}. Uma oscilação conta como ao menos uma volta (derivado).";
    only_passed_on(fields: Vec<Text>) =>
        "Passed on to the vendor, with no part in this series' checks: {fields}.",
        "Repassado ao fabricante, sem efeito nas verificações desta série: {fields}.";
}
