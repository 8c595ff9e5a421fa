//! The calculation sheet, and what surrounds a questionnaire.

use crate::text::Arg;
use crate::text::Text;

words! {
    SHEET => "Sheet", "Memorial";
    CALCULATION_SHEET => "Calculation sheet", "Memorial de cálculo";
    BACK => "‹ Back to the calculator", "‹ Voltar à calculadora";
    PRINT => "Print", "Imprimir";
    LEADING_PICK => "The leading pick", "Primeira opção";
    NOT_REMEMBERED =>
        "These details cannot be saved in this browser. They last until you leave this calculator.",
        "Estes dados não podem ser salvos neste navegador. Valem até você sair desta calculadora.";
    REMEMBERED => "Remembered on this device, and never put in a link.", "Fica salvo neste aparelho e nunca vai em links.";

    INPUTS => "Inputs", "Dados de entrada";
    DERIVED_DUTY => "Duty at this position", "Dados nesta posição";
    EXAMPLE => "These are the inputs of the worked example.", "Estes são os dados do exemplo resolvido.";
    OTHER_SERIES => "Other series", "Outras séries";
    USED => "Used", "Uso";
    BASIS => "Basis", "Base do cálculo";
    CATALOGUE => "Catalogue", "Catálogo";
    ERRATA => "Errata", "Errata";
    NO_ERRATA => "None known here.", "Nenhuma conhecida aqui.";
    DERIVED => "Derived", "Derivado";
    WHAT_IS_DERIVED =>
        "Whatever is marked “derived” is a rule of Shaftwise, where the catalogue is silent, and not the vendor's.",
        "O que leva a marca “derivado” é regra do Shaftwise, onde o catálogo é omisso, e não do fabricante.";
    PREPARED_BY => "Prepared by", "Elaborado por";
    CHECKED_BY => "Checked by", "Verificado por";
    SIGNATURE => "Signature and date", "Assinatura e data";
    REOPEN => "Open this calculation:", "Abrir este cálculo:";

    COPY_AS_TEXT => "Copy as text", "Copiar texto";
    EMAIL => "E-mail draft", "Abrir e-mail";
    NOTHING_IS_SENT =>
        "Your answers change the selection. Nothing is sent: print, copy or e-mail the request yourself.",
        "As respostas alteram a seleção. Nada é enviado: você mesmo imprime, copia ou envia o pedido.";
    TOO_LONG =>
        "Too long for an e-mail link: “E-mail draft” copies the text, for you to paste into the message.",
        "Longo demais para um link de e-mail: “Abrir e-mail” copia o texto, para você colar na mensagem.";
    PASTE_IT => "Copied. Paste it into the message.", "Copiado. Cole na mensagem.";
    COPY_BY_HAND => "The browser did not allow copying. Copy the text below.", "O navegador não permitiu copiar. Copie o texto abaixo.";
    AS_TEXT => "The request as text", "O pedido em texto";
    FOLLOW_THE_PICK => "Switch to it", "Trocar por ela";
    FINISH => "Finish", "Concluir";
    ONE_REQUEST_EACH =>
        "Each position has its own request, filled in from the train.",
        "Cada posição tem seu próprio pedido, preenchido a partir do acionamento.";
}

messages! {
    by_default(values: Arg) => "Left at their defaults: {values}.", "Valores padrão: {values}.";
    edition(vendor: &'static str, catalogue: Text, edition: Text) =>
        "{vendor}, {catalogue} ({edition})", "{vendor}, {catalogue} ({edition})";
    series_without_pick(count: usize) => "Series with no pick: {count}.", "Séries sem opção: {count}.";
    derived_here(labels: Arg) => "Here: {labels}.", "Aqui: {labels}.";
}
