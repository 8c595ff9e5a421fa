// The only sentences outside Rust: those shown while the wasm is not there to speak.

const MESSAGES = {
  en: {
    loading: "Loading the catalogues…",
    unsupported: "Shaftwise needs WebAssembly, which this browser lacks or has turned off. Try a current Chrome, Edge, Firefox or Safari.",
    failed: "Shaftwise could not be downloaded. Check your connection and reload the page.",
  },
  "pt-BR": {
    loading: "Carregando os catálogos…",
    unsupported: "O Shaftwise precisa de WebAssembly, que este navegador não tem ou desativou. Use uma versão atual do Chrome, Edge, Firefox ou Safari.",
    failed: "Não foi possível baixar o Shaftwise. Verifique a conexão e recarregue a página.",
  },
};

/**
 * @param {keyof typeof MESSAGES.en} key
 * @param {string} language Any language tag.
 */
export function sentence(key, language) {
  const locale = /^pt\b/i.test(language) ? "pt-BR" : "en";
  const paragraph = document.createElement("p");
  paragraph.lang = locale;
  paragraph.textContent = MESSAGES[locale][key];
  paragraph.setAttribute("role", key === "loading" ? "status" : "alert");
  return paragraph;
}

/**
 * Says why the wasm did not start.
 * @param {string} language
 */
export function failureSentence(language) {
  return sentence(canRunWasm() ? "failed" : "unsupported", language);
}

/** Compiling an empty module also detects a content security policy that forbids wasm. */
function canRunWasm() {
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)));
  } catch {
    return false;
  }
}
