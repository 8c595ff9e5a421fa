//! Labels of the commercial side of a request.

words! {
    REFERENCE => "Your reference", "Sua referência";
    QUANTITY => "Pieces in this order", "Peças neste pedido";
    PER_MONTH => "Pieces a month", "Peças por mês";
    PER_YEAR => "Pieces a year", "Peças por ano";
    DELIVERY => "Delivery, in weeks", "Entrega, em semanas";
    TARGET_PRICE => "Target price of one piece", "Preço-alvo por peça";
    QUOTE_BY => "Quote wanted by (date)", "Proposta até (data)";
    SPECIFICATION => "Specification enclosed", "Especificação anexa";
    DATA_SHEET => "Data sheet enclosed", "Folha de dados anexa";
    DRAWING => "Drawing or sketch enclosed", "Desenho ou croqui anexo";
    OTHER_ENCLOSURES => "Other enclosures", "Outros anexos";
    REMARKS => "Remarks", "Observações";
}
