//! The words of a request to a vendor.

use super::{Arg, Text};

words! {
    CONTACT => "Contact", "Contato";
    PERSON => "Name", "Nome";
    COMPANY => "Company", "Empresa";
    JOB_TITLE => "Job title", "Cargo";
    DEPARTMENT => "Department", "Departamento";
    PHONE => "Phone", "Telefone";
    ADDRESS => "Address", "Endereço";
    CITY => "City", "Cidade";
    STATE => "State", "Estado";
    POSTCODE => "Postcode", "CEP";
    COUNTRY => "Country", "País";
    AUTHOR => "Author", "Autor";
    PROJECT => "Project", "Projeto";
    TAG => "Tag", "Tag";
    DATE => "Date", "Data";

    SELECTION => "Preliminary selection", "Seleção preliminar";
    SERIES => "Series", "Série";
    NOT_TICKED => "No (not ticked)", "Não (não marcado)";
    BLANKS_LEFT_OUT => "Blank items and unticked boxes are left out.", "Itens em branco e caixas desmarcadas foram omitidos.";
    FURTHER_DATA => "Further data", "Outros dados";
    PASSES => "passes the checks made", "atende às verificações feitas";
    TO_BE_CONSULTED => "needs the vendor's word", "exige consulta ao fabricante";
    FAILS => "DOES NOT FIT this duty", "NÃO ATENDE a esta aplicação";
    NOT_JUDGED => "NOT CHECKED, for lack of input", "NÃO VERIFICADO, por falta de dados";
    NO_PART => "no part selected", "nenhum modelo selecionado";
    PLEASE_QUOTE => "Please confirm the selection, or propose one, and quote.", "Favor confirmar a seleção, ou propor uma, e cotar.";
    PASTE_HERE => "[Paste the full request here.]", "[Cole aqui o pedido completo.]";

    VULKAN => "Selection questionnaire", "Questionário de seleção";
    WHERE_IT_GOES => "Where it goes", "Onde será usado";
    MACHINE => "Machine", "Máquina";
    UNIT => "Part of the drive", "Parte do acionamento";
    SEAT => "Seat", "Assento";
    ROOM => "Room for it (enclose a drawing if you can)", "Espaço (anexe um desenho, se possível)";
    OPERATION => "Operation", "Operação";
    SPEED => "Speed", "Rotação";
    POWER => "Power", "Potência";
    WRONG_WAY => "Wrong-way start (needs a much larger size)", "Partida invertida (exige tamanho bem maior)";
    PEAK => "Peak", "Pico";
    LOSSES => "Losses", "Perdas";
    LOAD => "Load", "Carga";
    HOURS => "Hours", "Regime";
    SURROUNDINGS => "Surroundings", "Ambiente";
    EXPOSURE => "Exposure", "Exposição";
    LUBRICATION => "Lubrication", "Lubrificação";
    RELEASE => "Release", "Destravamento";
    TEMPERATURE => "Temperature", "Temperatura";
    SITE => "Site", "Local";
    ELASTICITY => "Elasticity", "Elasticidade";
    QUANTITIES => "Quantities", "Quantidades";
    ENCLOSURES => "Enclosures", "Anexos";

    KAYDON => "Specification data sheet", "Folha de dados";
    QUOTE => "Quote", "Cotação";
    APPLICATION => "Application", "Aplicação";
    AXIS => "Axis", "Eixo";
    RING => "The ring", "O rolamento";
    ENVELOPE => "Envelope", "Dimensões";
    GEAR => "Gear", "Engrenagem";
    PINIONS => "Pinions", "Pinhões";
    HOLES => "Mounting holes", "Furos de fixação";
    LOADS => "Loads", "Cargas";
    MOTION_AND_LIFE => "Motion and life", "Movimento e vida";
    COMMENTS => "Comments", "Comentários";

    MARLAND => "Ordering information", "Dados para pedido";
    MOTORS => "Motors", "Motores";
    SHAFT => "Shaft", "Eixo";
    ARRANGEMENT => "Conveyor profile or general arrangement", "Perfil do transportador ou arranjo geral";

    OMEGA => "Request for an Omega coupling", "Pedido de acoplamento Omega";
    DRIVE => "Drive", "Acionamento";
    SHAFTS => "Shafts", "Eixos";
}

messages! {
    labelled(label: Arg, value: Arg) => "{label}: {value}", "{label}: {value}";
    followed_by(first: Arg, next: Arg) => "{first}; {next}", "{first}; {next}";
    row(noun: Text, number: usize) => "{noun} {number}", "{noun} {number}";
    understood_as(typed: String, value: String) => "{typed} = {value}", "{typed} = {value}";
    date(year: String, month: String, day: String) => "{year}-{month}-{day}", "{day}/{month}/{year}";
    subject(what: Arg) => "Request for a quote: {what}", "Pedido de cotação: {what}";
    addressed(vendor: &'static str, title: Text) => "{vendor}: {title}", "{vendor}: {title}";
    checks_not_made(checks: Vec<Text>) => "Not checked: {checks}.", "Não verificado: {checks}.";
}
