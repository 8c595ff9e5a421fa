import js from "@eslint/js";
import globals from "globals";

const buildConstants = { WASM_PATH: "readonly", WORKS_OFFLINE: "readonly", STYLE_PATH: "readonly", SCREENS_STYLE_PATH: "readonly", LANGUAGES: "readonly", BUILD: "readonly" };

export default [
  { ignores: ["build/", "dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["web/**", "examples/**"], languageOptions: { globals: { ...globals.browser, ...buildConstants } } },
  { files: ["web/lists-worker.js"], languageOptions: { globals: { LISTS_DIGEST: "readonly" } } },
  { files: ["web/sw.js"], languageOptions: { globals: globals.serviceworker } },
  // These run in Node and hand functions to a page.
  { ignores: ["web/**", "examples/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
