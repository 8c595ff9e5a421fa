//! Projects, and saving to them.

use crate::text::{Arg, Text};

words! {
    PROJECTS => "Projects", "Projetos";
    PROJECT => "Project", "Projeto";
    NEW_PROJECT => "New project", "Novo projeto";
    NAME => "Project name", "Nome do projeto";
    UNNAMED => "Unnamed project", "Projeto sem nome";
    TAG => "Tag", "Tag";
    SAVE_TO_PROJECT => "Save to project", "Salvar no projeto";
    SAVE => "Save", "Salvar";
    CANCEL => "Cancel", "Cancelar";
    REPLACE => "Replace the saved selection", "Substituir a seleção salva";
    OPEN => "Open", "Abrir";
    DUPLICATE => "Duplicate", "Duplicar";
    DELETE => "Delete", "Excluir";
    UNDO => "Undo", "Desfazer";
    DISMISS => "Dismiss", "Fechar";
    UPDATE => "Update the saved selection", "Atualizar a seleção salva";
    IMPORT => "Import", "Importar";
    EXPORT => "Export", "Exportar";
    EXPORT_ALL => "Export all", "Exportar tudo";
    SHOW_MORE => "Show more", "Mostrar mais";
    BILL => "Bill of materials", "Lista de materiais";
    PRINT => "Print", "Imprimir";
    DOWNLOAD_CSV => "Download CSV", "Baixar CSV";
    NO_PART => "No part", "Sem modelo";
    BACKSTOP_TO_ORDER => "Backstop to order", "Contra-recuo a comprar";
    BOTH_BACKSTOPS => "List both", "Listar ambos";
    EMPTY =>
        "Nothing here yet. Choose “Save to project” on an answer in any calculator.",
        "Nada aqui ainda. Use “Salvar no projeto” em um resultado de qualquer calculadora.";
    BACK_UP =>
        "Projects save themselves in this browser only, and a browser can erase its storage. An exported file is your backup.",
        "Os projetos ficam salvos só neste navegador, que pode apagar seus dados. O arquivo exportado é o seu backup.";
    NO_SUCH_PROJECT =>
        "That project is not in this browser. If you have its file, import it.",
        "Esse projeto não está neste navegador. Se você tem o arquivo, importe-o.";
    NOTHING_TO_SAVE => "There is no valid duty to save.", "Não há aplicação válida para salvar.";
    DUTY_EDITED => "You have changed the duty since it was saved.", "Você alterou a aplicação depois de salvá-la.";
    UNANSWERED =>
        "This version cannot confirm the saved answer. Open the selection and check it.",
        "Esta versão não consegue confirmar o resultado salvo. Abra a seleção e confira.";
    ALTERNATIVES =>
        "A drive train's fast and slow backstops are alternatives. Choose one in the project before ordering.",
        "Os contra-recuos de alta e de baixa rotação de um acionamento são alternativas. Escolha um no projeto antes de pedir.";
    BLOCKED => "This browser blocks storage.", "Este navegador bloqueia o armazenamento.";
    FULL => "This browser's storage is full.", "O armazenamento deste navegador está cheio.";
    ONLY_IN_THIS_TAB =>
        "Changes last only while this tab is open: export to keep them.",
        "As alterações só duram enquanto esta aba estiver aberta: exporte para guardá-las.";
    NOT_JSON => "It is cut short, or is not JSON.", "O conteúdo está incompleto ou não é JSON.";
    FOREIGN => "It does not hold Shaftwise projects.", "O conteúdo não é de projetos do Shaftwise.";
    STORED_UNREADABLE =>
        "What this browser has stored cannot be read, and was left untouched.",
        "O que este navegador guardou não pôde ser lido e foi mantido intacto.";
    DOWNLOAD_STORED => "Download the stored data", "Baixar os dados guardados";
    SET_ASIDE => "Set it aside and save again", "Arquivar e voltar a salvar";
}

messages! {
    copy_of(name: String) => "{name} (copy)", "{name} (cópia)";
    imported_copy(name: String) => "{name} (imported)", "{name} (importado)";
    selections(count: usize) => "Selections: {count}", "Seleções: {count}";
    to_review(count: usize) => "To review: {count}", "A revisar: {count}";
    deleted(name: Arg) => "Deleted: {name}.", "Excluído: {name}.";
    added(count: usize) => "Selections added: {count}.", "Seleções adicionadas: {count}.";
    imported(added: usize, known: usize) =>
        "Projects imported: {added}. Already here: {known}.", "Projetos importados: {added}. Já existentes: {known}.";
    not_imported(file: String) =>
        "“{file}” was not imported, and your projects are unchanged.", "“{file}” não foi importado, e seus projetos não mudaram.";
    too_large(megabytes: usize) => "It is over {megabytes} MB.", "Ele passa de {megabytes} MB.";
    newer(version: usize) =>
        "It is from a newer Shaftwise (format {version}). Reload this page and accept the update.",
        "O conteúdo é de um Shaftwise mais novo (formato {version}). Recarregue a página e aceite a atualização.";
    damaged(path: String) => "It is damaged at “{path}”.", "O conteúdo está danificado em “{path}”.";
    bad_quantity(max: usize) =>
        "Quantity: type a whole number from 1 to {max}.", "Quantidade: digite um número inteiro de 1 a {max}.";
    too_many(max: usize) => "A project holds up to {max} selections.", "Um projeto comporta até {max} seleções.";
    pick(part: Arg, status: Text) => "{part} ({status})", "{part} ({status})";
    picks(quantity: usize, part: Arg, status: Text) => "{quantity} × {part} ({status})", "{quantity} × {part} ({status})";
    differs(saved: Vec<Arg>, today: Vec<Arg>) =>
        "Today's answer differs. Saved: {saved}. Today: {today}.", "O resultado de hoje é outro. Salvo: {saved}. Hoje: {today}.";
    saved_as(picks: Vec<Arg>) => "Saved: {picks}", "Salvo: {picks}";
}
