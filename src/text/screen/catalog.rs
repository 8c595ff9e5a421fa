//! The catalogue, and checking, replacing and comparing parts.

use crate::text::{Arg, Text};
use crate::units::Quantity;

words! {
    CATALOGUE => "Catalogue", "Catálogo";
    PART_NUMBER => "Part number", "Código da peça";
    SEARCH => "Find a part or a table", "Buscar peça ou tabela";
    MARLAND => "Marland backstops", "Contra-recuos Marland";
    VULKAN_LOW => "Vulkan low-speed backstops and freewheels", "Contra-recuos e rodas livres Vulkan de baixa rotação";
    VULKAN_HIGH => "Vulkan high-speed backstops", "Contra-recuos Vulkan de alta rotação";
    OMEGA => "Rexnord Omega couplings", "Acoplamentos Rexnord Omega";
    KAYDON => "Kaydon slewing rings", "Rolamentos de giro Kaydon";
    OTHER_TABLES => "Other tables", "Outras tabelas";
    TABLE_HELP =>
        "A heading sorts its column. A dash is a value that is not printed.",
        "Ordene pelo cabeçalho. O traço indica valor que não consta do catálogo.";
    RATINGS_AND_DIMENSIONS => "Ratings and dimensions", "Capacidades e dimensões";
    CHECK_IT => "Check against a duty", "Verificar em uma aplicação";
    CHECK_AS_FREEWHEEL => "Check as a freewheel", "Verificar como roda livre";
    REPLACED_BY_DUTY =>
        "To replace it, check it in your duty: the answer names the size that fits.",
        "Para substituí-lo, verifique-o na sua aplicação: a resposta indica o tamanho que atende.";
    REPLACE => "Find a replacement", "Buscar substituto";
    COMPARE => "Compare", "Comparar";
    SEE_IN_CATALOGUE => "See in the catalogue", "Ver no catálogo";

    INSTALLED_PART => "Check an installed part", "Verificar peça instalada";
    LARGEST_POWER => "Largest power", "Potência máxima";
    LARGEST_POWER_EACH => "Largest power of each motor", "Potência máxima de cada motor";
    LARGEST_LOAD => "Largest load", "Carga máxima";
    PROVISIONAL => "Provisional: consult the vendor", "Provisória: consulte o fabricante";
    NO_POWER_PASSES => "No power would make it pass.", "Não atende com nenhuma potência.";
    NO_LOAD_PASSES => "No smaller load would make it pass.", "Não atende nem com carga menor.";

    DUTY_IF_KNOWN => "Shaft and duty, if known", "Eixo e aplicação, se conhecidos";
    LOADS_IF_KNOWN => "Loads, if known", "Cargas, se conhecidas";
    METHODS_DIFFER =>
        "Each vendor rates its parts by its own method, so equal torques do not prove equal capacity.",
        "Cada fabricante tem seu método: torques iguais não garantem capacidades iguais.";
    RING_RATINGS_DIFFER =>
        "The series are rated on different bases (KH intermittent, XR dynamic), and equal bolt circles do not prove equal height or pilots.",
        "As séries têm bases de capacidade distintas (KH intermitente, XR dinâmica), e círculos de furação iguais não garantem altura nem guias iguais.";
    STATE_THE_DUTY =>
        "State the duty to have each part judged by its vendor's method.",
        "Informe a aplicação para que cada peça seja avaliada pelo método do seu fabricante.";
    BACKSTOPS_THAT_MATCH => "At least its torque, speed range and bore", "Torque, faixa de rotação e furo iguais ou maiores";
    RINGS_THAT_MATCH => "The same bolt circles and at least its ratings", "Mesmos círculos de furação, capacidades iguais ou maiores";
    NEAR_MISSES => "Close, but short of the installed part", "Próximos, mas inferiores à peça instalada";
    NONE_MATCHES =>
        "No other part in the catalogues does. Order the same part again, or ask the vendor.",
        "Nenhuma outra peça dos catálogos atende. Peça a mesma novamente ou consulte o fabricante.";
    MATCHES => "Matches", "Iguala ou supera";
    FALLS_SHORT => "Falls short", "Inferior";
    FAILS_THE_DUTY => "Fails the duty", "Não atende";
    SELECT_AFRESH => "Select for this duty, whatever is installed", "Selecionar para esta aplicação, sem considerar a peça instalada";
    IN_THIS_DUTY => "In this duty", "Nesta aplicação";
    DIFFERENCES => "Differences", "Diferenças";
    CHANGE => "Change", "Diferença";
    PROPERTY => "Property", "Característica";
    ALSO_MATCH => "Other sizes that match:", "Outros tamanhos que igualam ou superam:";
    SEE_THE_CHECKS => "See the checks", "Ver as verificações";

    COMPARISON => "Compare parts", "Comparar peças";
    ADD_A_PART => "Add a part", "Adicionar peça";
    FOUR_AT_MOST =>
        "Up to four parts are compared. Remove one to add another.", "O limite é de quatro peças. Remova uma para adicionar outra.";
    COMPARISON_HELP =>
        "Lines that differ are in bold. A dash is a value that is not printed.",
        "As linhas que diferem estão em negrito. O traço indica valor que não consta do catálogo.";
    UNREADABLE_DUTY =>
        "The duty in this link cannot be read, so no verdicts are shown.",
        "A aplicação deste link não pôde ser lida; por isso não há resultados.";
}

messages! {
    part_count(count: usize) => "{count} parts", "{count} peças";
    parts_found(count: usize) => "Parts found: {count}", "Peças encontradas: {count}";
    nothing_named(typed: String) => "No part is named like “{typed}”.", "Nenhuma peça tem nome parecido com “{typed}”.";
    no_such_table(id: String) => "The catalogue has no table “{id}”.", "O catálogo não tem a tabela “{id}”.";
    no_such_part(name: String) => "“{name}” names no single part.", "“{name}” não identifica uma peça.";
    times_the_loads(multiple: Quantity) => "{multiple} × as stated", "{multiple} × a informada";
    limit_set_by(check: Text) =>
        "Set by the check “{check}”, with the rest of the duty as stated. Rounded down.",
        "Definida pela verificação “{check}”, mantido o restante da aplicação. Arredondada para baixo.";
    at_the_limit(note: Arg) => "At that limit: {note}", "Nesse limite: {note}";
    replacing(vendor: &'static str, part: &'static str) => "Replace {vendor} {part}", "Substituir {vendor} {part}";
    increase(change: Quantity) => "+{change}", "+{change}";
    shaft_too_large(shaft: Quantity, bore: Quantity) =>
        "The shaft, {shaft}, is larger than the installed part's largest bore, {bore}. Check both.",
        "O eixo, {shaft}, é maior que o furo máximo da peça instalada, {bore}. Confira os dois.";
    shaft_assumed(bore: Arg) =>
        "The shaft is taken as {bore}, the largest bore of the installed part. Stating it may find more.",
        "Eixo adotado: {bore}, o furo máximo da peça instalada. Informar o real pode trazer mais opções.";
}
