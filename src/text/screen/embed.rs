//! The page that builds the snippet for another site.

words! {
    EMBED => "Embed in your site", "Incorporar ao seu site";
    CALCULATOR => "Calculator", "Calculadora";
    SERIES => "Series you sell", "Séries que você vende";
    SERIES_HELP => "With none ticked, all are shown.", "Sem nenhuma marcada, todas aparecem.";
    PART_HELP => "For a product page: judges only this part.", "Para a página de um produto: avalia só este modelo.";
    PART_NOT_OFFERED => "None of the chosen series has this part.", "Nenhuma das séries escolhidas tem este modelo.";
    AS_THE_PAGE => "Automatic", "Automático";
    METRIC => "Metric", "Métricas";
    US => "US", "Americanas";
    THEME => "Theme", "Tema";
    LIGHT => "Light", "Claro";
    DARK => "Dark", "Escuro";
    ACCENT => "Accent colour", "Cor de destaque";
    NOT_A_COLOUR => "Type a colour such as #7a3410.", "Digite uma cor como #7a3410.";
    SITE => "Address of Shaftwise", "Endereço do Shaftwise";
    SITE_HELP => "Change it if you host your own copy.", "Altere se você hospeda a sua cópia.";
    NOT_AN_ADDRESS => "Type an address that starts with https:// or /.", "Digite um endereço que comece com https:// ou /.";
    FORM => "Form of the code", "Formato do código";
    SCRIPT => "Script (recommended)", "Script (recomendado)";
    IFRAME => "Iframe, for sites that allow no scripts", "Iframe, para sites que não aceitam scripts";
    IFRAME_HELP =>
        "The second line is optional: it fits the frame's height to its content.",
        "A segunda linha é opcional: ela ajusta a altura do quadro ao conteúdo.";
    CODE => "Paste this in your page", "Cole na sua página";
    PREVIEW => "Preview", "Prévia";
    KEEP_DUTY => "Start from the duty below", "Usar a aplicação abaixo";
    DROP_DUTY => "Start from the example", "Usar o exemplo";
}
