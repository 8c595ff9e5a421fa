//! The header, the footer and the notices of the whole app.

words! {
    SKIP => "Skip to the content", "Ir para o conteúdo";
    NAVIGATION => "Main", "Principal";
    LANGUAGE => "Language", "Idioma";
    UNITS => "Units", "Unidades";
    METRIC_UNITS => "Metric units", "Unidades métricas";
    US_UNITS => "US units", "Unidades americanas";
    DISCLAIMER =>
        "A preliminary selection, to be confirmed with the vendor. No vendor is affiliated with Shaftwise.",
        "Seleção preliminar, a confirmar com o fabricante. Nenhum fabricante tem vínculo com o Shaftwise.";
    UPDATE_READY =>
        "A new version is ready. What you typed will be kept; an open list will close.",
        "Há uma nova versão. O que você digitou será mantido; uma lista aberta será fechada.";
    UPDATE => "Update", "Atualizar";
    LOADING => "Loading…", "Carregando…";
    NOT_DOWNLOADED =>
        "This part of Shaftwise could not be downloaded. Check your connection; what you typed is kept.",
        "Não foi possível baixar esta parte do Shaftwise. Verifique a conexão; o que você digitou foi mantido.";
    TRY_AGAIN => "Try again", "Tentar de novo";
    NO_SUCH_PAGE => "No such page", "Página inexistente";
    MANGLED_DUTY =>
        "The “duty” attribute is not a JSON object, so the form starts empty.",
        "O atributo “duty” não é um objeto JSON; por isso o formulário começa vazio.";
}

messages! {
    unknown_page(route: String) =>
        "The link names “{route}”, which is not a page. Choose a calculator above.",
        "O link indica “{route}”, que não é uma página. Escolha uma calculadora acima.";
}
