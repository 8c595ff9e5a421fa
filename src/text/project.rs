//! The bill of materials.

use crate::text::Arg;

words! {
    QUANTITY => "Quantity", "Quantidade";
    VENDOR => "Vendor", "Fabricante";
    PART => "Part", "Modelo";
    SERIES => "Series", "Série";
    SHAFTS => "Shaft Ø", "Ø do eixo";
    ORDERING_CODE => "Ordering code", "Código de pedido";
    STATUS => "Status", "Situação";
    TAGS => "Tags", "Tags";
    CONDITIONS => "Conditions", "Condições";
    SELECTED => "Selected", "Selecionado";
    CONSULT => "Consult", "Consultar";
    NO_FIT => "No fit", "Não atende";
    NEEDS_INPUT => "Needs input", "Faltam dados";
    TO_REVIEW => "Changed: review", "Mudou: revisar";
    ALTERNATIVE => "alternative", "alternativa";
}

messages! {
    driven_shaft(diameter: Arg) => "driven\u{a0}{diameter}", "acionado\u{a0}{diameter}";
    shaft_gap(gap: Arg) => "gap\u{a0}{gap}", "entre\u{a0}pontas\u{a0}{gap}";
}
